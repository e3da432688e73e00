channel:
  list: list-channels
  details: [get-channel arn=<arn>]
  id: <arn from />
  name: name
  arn: arn
  arns: ivs:channel/*
  tags: Tags
  links:
    recordingConfigurationArn: ivs:recording-configuration
  cloudformation: AWS::IVS::Channel
recording-configuration:
  list: list-recording-configurations
  id: <arn from />
  name: name
  arn: arn
  arns: ivs:recording-configuration/*
  state: state
  tags: Tags
  links:
    destinationConfiguration.s3.bucketName: s3:bucket
  problems:
    - when: state=CREATE_FAILED
      say: it could not be created
  cloudformation: AWS::IVS::RecordingConfiguration
playback-key-pair:
  list: list-playback-key-pairs
  id: <arn from />
  name: name
  arn: arn
  arns: ivs:playback-key/*
  tags: Tags
  cloudformation: AWS::IVS::PlaybackKeyPair
