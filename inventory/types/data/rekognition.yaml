project:
  list: describe-projects
  id: <ProjectArn from />
  arn: ProjectArn
  arns: rekognition:project/*/*
  state: Status
  created: CreationTimestamp
  # Where AWS lacks the feature, its denial has no message. IAM's denials have one.
  notOffered: [AccessDeniedException/(no message)]
  cloudformation: AWS::Rekognition::Project
stream-processor:
  list: list-stream-processors
  details: [describe-stream-processor Name=<Name>]
  id: Name
  name: Name
  arn: StreamProcessorArn
  arns: rekognition:streamprocessor/*
  state: Status
  created: CreationTimestamp
  # Where AWS lacks the feature, its denial has no message. IAM's denials have one.
  notOffered: [AccessDeniedException/(no message)]
  cloudformation: AWS::Rekognition::StreamProcessor
collection:
  list: list-collections
  id: CollectionId
  arn: arn:<partition>:rekognition:<region>:<account>:collection/<CollectionId>
  cloudformation: AWS::Rekognition::Collection
