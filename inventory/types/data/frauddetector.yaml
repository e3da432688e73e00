# A new customer's denial has no message. IAM's denials have one.
notEnabled:
  - AccessDeniedException/(no message)
detector:
  list: get-detectors
  id: detectorId
  arn: arn
  arns: frauddetector:detector/*
  created: createdTime
  cloudformation: AWS::FraudDetector::Detector
  links:
    eventTypeName: frauddetector:event-type
event-type:
  list: get-event-types
  id: name
  name: name
  arn: arn
  arns: frauddetector:event-type/*
  created: createdTime
  volatile: [ingestedEventStatistics]
  cloudformation: AWS::FraudDetector::EventType
model:
  list: get-models
  id: <modelType>/<modelId>
  arn: arn
  arns: frauddetector:model/*
  created: createdTime
  parts:
    - describe-model-versions modelId=<modelId> modelType=<modelType> as Versions
  links:
    eventTypeName: frauddetector:event-type
    Versions.externalEventsDetail.dataAccessRoleArn: iam:role
    Versions.externalEventsDetail.dataLocation: s3:bucket
