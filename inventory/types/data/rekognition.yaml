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
  links:
    Input.KinesisVideoStream.Arn: kinesisvideo:stream
    Output.KinesisDataStream.Arn: kinesis:stream
    KmsKeyId: kms:key,kms:alias
    NotificationChannel.SNSTopicArn: sns:topic
    Output.S3Destination.Bucket: s3:bucket
    RoleArn: iam:role
    Settings.FaceSearch.CollectionId: rekognition:collection
  problems:
    - {when: Status=FAILED, say: "it failed: <StatusMessage?>"}
collection:
  list: list-collections
  id: CollectionId
  arn: arn:<partition>:rekognition:<region>:<account>:collection/<CollectionId>
  cloudformation: AWS::Rekognition::Collection
