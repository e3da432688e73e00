channel-group:
  list: list-channel-groups
  id: ChannelGroupName
  name: ChannelGroupName
  arn: Arn
  arns: mediapackagev2:channelGroup/*
  created: CreatedAt
  cloudformation: AWS::MediaPackageV2::ChannelGroup
channel:
  list: list-channels
  id: <ChannelGroupName>/<ChannelName>
  name: ChannelName
  arn: Arn
  arns: mediapackagev2:channelGroup/*/channel/*
  created: CreatedAt
  cloudformation: AWS::MediaPackageV2::Channel
  links:
    ChannelGroupName: mediapackagev2:channel-group
origin-endpoint:
  list: list-origin-endpoints
  details:
    - get-origin-endpoint ChannelGroupName=<ChannelGroupName> ChannelName=<ChannelName> OriginEndpointName=<OriginEndpointName>
  id: <ChannelGroupName>/<ChannelName>/<OriginEndpointName>
  name: OriginEndpointName
  arn: Arn
  arns: mediapackagev2:channelGroup/*/channel/*/originEndpoint/*
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::MediaPackageV2::OriginEndpoint
  links:
    ChannelGroupName: mediapackagev2:channel-group
    ChannelName: mediapackagev2:channel via <ChannelGroupName>/<value>
    Segment.Encryption.SpekeKeyProvider.RoleArn: iam:role
    Segment.Encryption.SpekeKeyProvider.CertificateArn: acm:certificate
