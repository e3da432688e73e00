stage:
  list: list-stages
  parts:
    - get-stage arn=<arn> as Settings
  id: <arn from />
  name: name
  arn: arn
  arns: ivs:stage/*
  tags: Tags
  volatile: [activeSessionId]
  links:
    Settings.autoParticipantRecordingConfiguration.storageConfigurationArn: ivs-realtime:storage-configuration
  cloudformation: AWS::IVS::Stage
storage-configuration:
  list: list-storage-configurations
  id: <arn from />
  name: name
  arn: arn
  arns: ivs:storage-configuration/*
  tags: Tags
  links:
    s3.bucketName: s3:bucket
  cloudformation: AWS::IVS::StorageConfiguration
