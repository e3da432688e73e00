connection:
  list: list-connections
  id: <ConnectionArn from />
  owner: OwnerAccountId
  name: ConnectionName
  arn: ConnectionArn
  arns: code*connections:connection/*
  state: ConnectionStatus
  cloudformation: AWS::CodeConnections::Connection
host:
  list: list-hosts
  id: <HostArn from />
  name: Name
  arn: HostArn
  arns: code*connections:host/*
  state: Status
  cloudformation: AWS::CodeConnections::Host
repository-link:
  list: list-repository-links
  id: RepositoryLinkId
  arn: RepositoryLinkArn
  arns: codeconnections:repository-link/*
