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
    - list-instance-storage-configs InstanceId=<Id> ResourceType=CALL_RECORDINGS as CallRecordings
    - list-instance-storage-configs InstanceId=<Id> ResourceType=CHAT_TRANSCRIPTS as ChatTranscripts
    - list-instance-storage-configs InstanceId=<Id> ResourceType=SCHEDULED_REPORTS as ScheduledReports
    - list-instance-storage-configs InstanceId=<Id> ResourceType=ATTACHMENTS as Attachments
    - list-instance-storage-configs InstanceId=<Id> ResourceType=CONTACT_EVALUATIONS as ContactEvaluations
    - list-instance-storage-configs InstanceId=<Id> ResourceType=SCREEN_RECORDINGS as ScreenRecordings
    - list-instance-storage-configs InstanceId=<Id> ResourceType=EMAIL_MESSAGES as EmailMessages
    - list-instance-storage-configs InstanceId=<Id> ResourceType=MEDIA_STREAMS as MediaStreams
    - list-instance-storage-configs InstanceId=<Id> ResourceType=CONTACT_TRACE_RECORDS as ContactTraceRecords
    - list-instance-storage-configs InstanceId=<Id> ResourceType=AGENT_EVENTS as AgentEvents
  links:
    InstanceAlias: logs:log-group via /aws/connect/<value>
    ServiceRole: iam:role
    Instance.ServiceRole: iam:role
    Functions.LambdaFunction: lambda:function
    CallRecordings.S3Config.BucketName: s3:bucket
    CallRecordings.S3Config.EncryptionConfig.KeyId: kms:key,kms:alias
    ChatTranscripts.S3Config.BucketName: s3:bucket
    ChatTranscripts.S3Config.EncryptionConfig.KeyId: kms:key,kms:alias
    ScheduledReports.S3Config.BucketName: s3:bucket
    ScheduledReports.S3Config.EncryptionConfig.KeyId: kms:key,kms:alias
    Attachments.S3Config.BucketName: s3:bucket
    Attachments.S3Config.EncryptionConfig.KeyId: kms:key,kms:alias
    ContactEvaluations.S3Config.BucketName: s3:bucket
    ContactEvaluations.S3Config.EncryptionConfig.KeyId: kms:key,kms:alias
    ScreenRecordings.S3Config.BucketName: s3:bucket
    ScreenRecordings.S3Config.EncryptionConfig.KeyId: kms:key,kms:alias
    EmailMessages.S3Config.BucketName: s3:bucket
    EmailMessages.S3Config.EncryptionConfig.KeyId: kms:key,kms:alias
    MediaStreams.KinesisVideoStreamConfig.EncryptionConfig.KeyId: kms:key,kms:alias
    ContactTraceRecords.KinesisStreamConfig.StreamArn: kinesis:stream
    AgentEvents.KinesisStreamConfig.StreamArn: kinesis:stream
    ContactTraceRecords.KinesisFirehoseConfig.FirehoseArn: firehose:delivery-stream
  notLinks:
    MediaStreams.S3Config.*: these never go to a bucket
    ContactTraceRecords.S3Config.*: these never go to a bucket
    AgentEvents.S3Config.*: these never go to a bucket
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
