instance:
  list: list-instances
  details: [describe-instance InstanceId=<Id>]
  id: Id
  arn: Arn
  arns: connect:instance/*
  state: InstanceStatus
  created: CreatedTime
  cloudformation: AWS::Connect::Instance
  parts:
    - list-lambda-functions InstanceId=<Id> as Functions
    - list-instance-storage-configs InstanceId=<Id> as Storage
  links:
    InstanceAlias: logs:log-group via /aws/connect/<value>
    ServiceRole: iam:role
    Instance.ServiceRole: iam:role
    Functions.LambdaFunction: lambda:function
    Storage.S3Config.BucketName: s3:bucket
    Storage.S3Config.EncryptionConfig.KeyId: kms:key,kms:alias
    Storage.KinesisVideoStreamConfig.EncryptionConfig.KeyId: kms:key,kms:alias
    Storage.KinesisStreamConfig.StreamArn: kinesis:stream
    Storage.KinesisFirehoseConfig.FirehoseArn: firehose:delivery-stream
  problems:
    - {when: InstanceStatus=CREATION_FAILED, say: "its state is <InstanceStatus>: <Instance.StatusReason.Message?>"}
phone-number:
  list: list-phone-numbers-v2
  id: PhoneNumberId
  arn: PhoneNumberArn
  arns: connect:phone-number/*
  cloudformation: AWS::Connect::PhoneNumber
  links:
    InstanceId: connect:instance
queue:
  list: list-queues QueueTypes=STANDARD
  id: <InstanceId>/<Id>
  name: Name
  arn: Arn
  arns: connect:instance/*/queue/*
  cloudformation: AWS::Connect::Queue
  parts:
    - describe-queue InstanceId=<InstanceId> QueueId=<Id> as Queue
  links:
    InstanceId: connect:instance
    Queue.OutboundCallerConfig.OutboundCallerIdNumberId: connect:phone-number
    Queue.OutboundCallerConfig.OutboundFlowId: connect:contact-flow via <InstanceId>/<value>
  notLinks:
    Queue.Name: its own
    Queue.Queue*: its own
contact-flow:
  list: list-contact-flows
  id: <InstanceId>/<Id>
  name: Name
  arn: Arn
  arns: connect:instance/*/contact-flow/*
  state: ContactFlowState
  cloudformation: AWS::Connect::ContactFlow
  links:
    InstanceId: connect:instance
routing-profile:
  list: list-routing-profiles
  id: <InstanceId>/<Id>
  name: Name
  arn: Arn
  arns: connect:instance/*/routing-profile/*
  cloudformation: AWS::Connect::RoutingProfile
  parts:
    - describe-routing-profile InstanceId=<InstanceId> RoutingProfileId=<Id> as Profile
  links:
    InstanceId: connect:instance
    Profile.AssociatedManualAssignmentQueueIds: connect:queue via <InstanceId>/<value>
    Profile.AssociatedQueueIds: connect:queue via <InstanceId>/<value>
    Profile.DefaultOutboundQueueId: connect:queue via <InstanceId>/<value>
