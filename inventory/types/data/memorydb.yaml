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
  columns: [Name, State, NodeType, NumberOfShards, Version=<EngineVersion>]
  links:
    ACLName: memorydb:acl
    KmsKeyId: kms:key,kms:alias
    ParameterGroupName: memorydb:parameter-group
    SubnetGroupName: memorydb:subnet-group
    SecurityGroups.SecurityGroupId: ec2:security-group
    SnsTopicArn: sns:topic
  problems:
    - {when: Status~failed or Status~incompatible, say: its status is <Status>}
  metrics:
    - namespace: AWS/MemoryDB
      dimensions: {ClusterName: <Name>}
      cpu: CPUUtilization
      main: [cpu, CurrConnections, DatabaseMemoryUsagePercentage]
      levels:
        percent: [CPUUtilization, EngineCPUUtilization, DatabaseMemoryUsagePercentage]
        count: [CurrConnections, CurrItems]
        bytes: [BytesUsedForMemoryDB, FreeableMemory]
      amounts: {count: [Evictions, KeyspaceHits, KeyspaceMisses]}
snapshot:
  list: describe-snapshots
  id: Name
  name: Name
  arn: ARN
  arns: memorydb:snapshot/*
  state: Status
  cloudformation: AWS::MemoryDB::Snapshot
  links:
    KmsKeyId: kms:key,kms:alias
    ClusterConfiguration.Name: memorydb:cluster
    ClusterConfiguration.ParameterGroupName: memorydb:parameter-group
    ClusterConfiguration.SubnetGroupName: memorydb:subnet-group
    ClusterConfiguration.TopicArn: sns:topic
    ClusterConfiguration.VpcId: ec2:vpc
  problems:
    - {when: Status=failed, say: it failed}
acl:
  list: describe-acls
  id: Name
  name: Name
  arn: ARN
  arns: memorydb:acl/*
  state: Status
  default: [Name=open-access]
  cloudformation: AWS::MemoryDB::ACL
  links:
    UserNames: memorydb:user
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
  links:
    VpcId: ec2:vpc
    Subnets.Identifier: ec2:subnet
