channel:
  list: list-channels
  details: [describe-channel ChannelId=<Id>]
  id: Id
  name: Name
  arn: Arn
  arns: medialive:channel:*
  state: State
  tags: Tags
  dead: [State=DELETED]
  cloudformation: AWS::MediaLive::Channel
  columns: [Name, Id, State, ChannelClass, Pipelines=<PipelinesRunningCount>]
  links:
    RoleArn: iam:role
    ChannelSecurityGroups: medialive:input-security-group
    InputAttachments.InputId: medialive:input
    Destinations.MediaConnectRouterSettings.SecretArn:
      - secretsmanager:secret
      - secretsmanager:secret
    Destinations.SrtSettings.EncryptionPassphraseSecretArn:
      - secretsmanager:secret
      - secretsmanager:secret
    Vpc.NetworkInterfaceIds: ec2:network-interface
    Vpc.SecurityGroupIds: ec2:security-group
    Vpc.SubnetIds: ec2:subnet
    LinkedChannelSettings.FollowerChannelSettings.PrimaryChannelArn:
      - medialive:channel
      - medialive:channel
    Destinations.Settings.Url: s3:bucket via <value from ://> if Url=s3://*|s3ssl://*
    Destinations.MediaPackageSettings.ChannelId: mediapackage:channel
    Destinations.MediaPackageSettings.ChannelName: mediapackagev2:channel via <ChannelGroup>/<value>
    Destinations.MultiplexSettings.MultiplexId: medialive:multiplex
  problems:
    - {when: "State in CREATE_FAILED,UPDATE_FAILED", say: its state is <State>}
input:
  list: list-inputs
  id: Id
  name: Name
  arn: Arn
  arns: medialive:input:*
  state: State
  tags: Tags
  dead: [State=DELETED]
  cloudformation: AWS::MediaLive::Input
  links:
    RoleArn: iam:role
    SecurityGroups: medialive:input-security-group
    RouterSettings.SecretArn: secretsmanager:secret
    SrtSettings.SrtCallerSources.Decryption.PassphraseSecretArn: secretsmanager:secret
    SrtSettings.SrtListenerSettings.Decryption.PassphraseSecretArn: secretsmanager:secret
    MediaConnectFlows.FlowArn: mediaconnect:flow
    InputPartnerIds: medialive:input
    Destinations.Vpc.NetworkInterfaceId: ec2:network-interface
    Sources.Url: s3:bucket via <value from ://> if Url=s3://*|s3ssl://*
input-security-group:
  list: list-input-security-groups
  id: Id
  arn: Arn
  arns: medialive:inputSecurityGroup:*
  state: State
  tags: Tags
  dead: [State=DELETED]
  cloudformation: AWS::MediaLive::InputSecurityGroup
multiplex:
  list: list-multiplexes
  details: [describe-multiplex MultiplexId=<Id>]
  id: Id
  name: Name
  arn: Arn
  arns: medialive:multiplex:*
  state: State
  tags: Tags
  dead: [State=DELETED]
  cloudformation: AWS::MediaLive::Multiplex
  problems:
    - {when: State=CREATE_FAILED, say: it could not be created}
