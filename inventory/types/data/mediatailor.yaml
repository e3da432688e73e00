channel:
  list: list-channels
  id: ChannelName
  name: ChannelName
  arn: Arn
  arns: mediatailor:channel/*
  state: ChannelState
  created: CreationTime
  tags: Tags
  cloudformation: AWS::MediaTailor::Channel
  links:
    FillerSlate.SourceLocationName: mediatailor:source-location
playback-configuration:
  list: list-playback-configurations
  id: Name
  name: Name
  arn: PlaybackConfigurationArn
  arns: mediatailor:playbackConfiguration/*
  tags: Tags
  cloudformation: AWS::MediaTailor::PlaybackConfiguration
source-location:
  list: list-source-locations
  id: SourceLocationName
  name: SourceLocationName
  arn: Arn
  arns: mediatailor:sourceLocation/*
  created: CreationTime
  tags: Tags
  cloudformation: AWS::MediaTailor::SourceLocation
  links:
    AccessConfiguration.SecretsManagerAccessTokenConfiguration.SecretArn: secretsmanager:secret
    HttpConfiguration.BaseUrl: s3:bucket if BaseUrl=*.s3*.amazonaws.com*
