connector:
  list: list-connectors
  id: <Arn from />
  arn: Arn
  arns: pca-connector-ad:connector/*
  state: Status
  created: CreatedAt
  cloudformation: AWS::PCAConnectorAD::Connector
  links:
    CertificateAuthorityArn: acm-pca:certificate-authority
    VpcInformation.SecurityGroupIds: ec2:security-group
    DirectoryId: ds:directory
  problems:
    - {when: Status=FAILED, say: "it failed: <StatusReason?>"}
directory-registration:
  list: list-directory-registrations
  id: <Arn from />
  arn: Arn
  arns: pca-connector-ad:directory-registration/*
  state: Status
  created: CreatedAt
  cloudformation: AWS::PCAConnectorAD::DirectoryRegistration
  links:
    DirectoryId: ds:directory
  problems:
    - {when: Status=FAILED, say: "it failed: <StatusReason?>"}
