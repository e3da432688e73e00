packaging-group:
  list: list-packaging-groups
  id: Id
  arn: Arn
  arns: mediapackage-vod:packaging-groups/*
  created: CreatedAt
  tags: Tags
  volatile: [ApproximateAssetCount]
  cloudformation: AWS::MediaPackage::PackagingGroup
  links:
    Authorization.SecretsRoleArn: iam:role
    Authorization.CdnIdentifierSecret: secretsmanager:secret
    EgressAccessLogs.LogGroupName: logs:log-group
packaging-configuration:
  list: list-packaging-configurations
  id: Id
  arn: Arn
  arns: mediapackage-vod:packaging-configurations/*
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::MediaPackage::PackagingConfiguration
  links:
    PackagingGroupId: mediapackage-vod:packaging-group
    CmafPackage.Encryption.SpekeKeyProvider.RoleArn: iam:role
    DashPackage.Encryption.SpekeKeyProvider.RoleArn: iam:role
    HlsPackage.Encryption.SpekeKeyProvider.RoleArn: iam:role
    MssPackage.Encryption.SpekeKeyProvider.RoleArn: iam:role
