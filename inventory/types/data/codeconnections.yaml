connection:
  list: list-connections
  id: <ConnectionArn from />
  owner: OwnerAccountId
  name: ConnectionName
  arn: ConnectionArn
  arns: code*connections:connection/*
  state: ConnectionStatus
  cloudformation: AWS::CodeConnections::Connection
  columns: [Name, ProviderType, State]
  links:
    HostArn: codeconnections:host
  problems:
    - {when: ConnectionStatus=ERROR, say: "its state is <ConnectionStatus>"}
host:
  list: list-hosts
  id: <HostArn from />
  name: Name
  arn: HostArn
  arns: code*connections:host/*
  state: Status
  cloudformation: AWS::CodeConnections::Host
  links:
    VpcConfiguration.SecurityGroupIds: ec2:security-group
    VpcConfiguration.SubnetIds: ec2:subnet
    VpcConfiguration.VpcId: ec2:vpc
  notLinks:
    VpcConfiguration.TlsCertificate: a certificate's text
  problems:
    - {when: Status~FAILED, say: "its state is <Status>: <StatusMessage?>"}
repository-link:
  list: list-repository-links
  id: RepositoryLinkId
  arn: RepositoryLinkArn
  arns: codeconnections:repository-link/*
  links:
    ConnectionArn: codeconnections:connection
    EncryptionKeyArn: kms:key,kms:alias
