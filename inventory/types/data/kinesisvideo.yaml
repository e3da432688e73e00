stream:
  list: list-streams
  parts:
    - describe-notification-configuration StreamName=<StreamName> as Notifications
    - describe-image-generation-configuration StreamName=<StreamName> as ImageGeneration
  id: StreamName
  name: StreamName
  arn: StreamARN
  arns: kinesisvideo:stream/*/*
  state: Status
  created: CreationTime
  links:
    KmsKeyId: kms:key,kms:alias
    Notifications.DestinationConfig.Uri: sns:topic
    ImageGeneration.DestinationConfig.Uri: s3:bucket
  cloudformation: AWS::KinesisVideo::Stream
signaling-channel:
  list: list-signaling-channels
  id: ChannelName
  name: ChannelName
  arn: ChannelARN
  arns: kinesisvideo:channel/*/*
  state: ChannelStatus
  created: CreationTime
  cloudformation: AWS::KinesisVideo::SignalingChannel
