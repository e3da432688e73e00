cluster:
  list: describe-clusters ShowShardDetails=true
  id: Name
  name: Name
  arn: ARN
  arns: memorydb:cluster/*
  state: Status
  aliases: [ClusterEndpoint.Address]
  volatile: [EnginePatchVersion]
  cloudformation: AWS::MemoryDB::Cluster
snapshot:
  list: describe-snapshots
  id: Name
  name: Name
  arn: ARN
  arns: memorydb:snapshot/*
  state: Status
  cloudformation: AWS::MemoryDB::Snapshot
acl:
  list: describe-acls
  id: Name
  name: Name
  arn: ARN
  arns: memorydb:acl/*
  state: Status
  default: [Name=open-access]
  cloudformation: AWS::MemoryDB::ACL
user:
  list: describe-users
  id: Name
  name: Name
  arn: ARN
  arns: memorydb:user/*
  state: Status
  default: [Name=default]
  cloudformation: AWS::MemoryDB::User
parameter-group:
  list: describe-parameter-groups
  id: Name
  name: Name
  arn: ARN
  arns: memorydb:parametergroup/*
  default: [Name=default.*]
  cloudformation: AWS::MemoryDB::ParameterGroup
subnet-group:
  list: describe-subnet-groups
  id: Name
  name: Name
  arn: ARN
  arns: memorydb:subnetgroup/*
  default: [Name=default]
  cloudformation: AWS::MemoryDB::SubnetGroup
