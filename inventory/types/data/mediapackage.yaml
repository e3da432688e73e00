channel:
  list: list-channels
  id: Id
  arn: Arn
  arns: mediapackage:channels/*
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::MediaPackage::Channel
  links:
    EgressAccessLogs.LogGroupName: logs:log-group
    IngressAccessLogs.LogGroupName: logs:log-group
origin-endpoint:
  list: list-origin-endpoints
  id: Id
  arn: Arn
  arns: mediapackage:origin_endpoints/*
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::MediaPackage::OriginEndpoint
  links:
    ChannelId: mediapackage:channel
    Authorization.SecretsRoleArn: iam:role
    CmafPackage.Encryption.SpekeKeyProvider.RoleArn: iam:role
    DashPackage.Encryption.SpekeKeyProvider.RoleArn: iam:role
    HlsPackage.Encryption.SpekeKeyProvider.RoleArn: iam:role
    MssPackage.Encryption.SpekeKeyProvider.RoleArn: iam:role
    Authorization.CdnIdentifierSecret: secretsmanager:secret
    CmafPackage.Encryption.SpekeKeyProvider.CertificateArn: acm:certificate
    DashPackage.Encryption.SpekeKeyProvider.CertificateArn: acm:certificate
    HlsPackage.Encryption.SpekeKeyProvider.CertificateArn: acm:certificate
    MssPackage.Encryption.SpekeKeyProvider.CertificateArn: acm:certificate
