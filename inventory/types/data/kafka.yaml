configuration:
  list: list-configurations
  id: Name
  name: Name
  arn: Arn
  arns: kafka:configuration/*/*
  state: State
  created: CreationTime
  tags: none
  cloudformation: AWS::MSK::Configuration
replicator:
  list: list-replicators
  details: [describe-replicator ReplicatorArn=<ReplicatorArn>]
  id: ReplicatorName
  name: ReplicatorName
  arn: ReplicatorArn
  arns: kafka:replicator/*/*
  state: ReplicatorState
  created: CreationTime
  tags: Tags
  cloudformation: AWS::MSK::Replicator
vpc-connection:
  list: list-vpc-connections
  details: [describe-vpc-connection Arn=<VpcConnectionArn>]
  id: <VpcConnectionArn from />
  arn: VpcConnectionArn
  arns: kafka:vpc-connection/*/*/*
  state: State
  created: CreationTime
  tags: Tags
  cloudformation: AWS::MSK::VpcConnection
cluster:
  list: list-clusters-v2
  id: ClusterName
  name: ClusterName
  arn: ClusterArn
  arns: kafka:cluster/*/*
  state: State
  created: CreationTime
  tags: Tags
  volatile: [CurrentVersion, ActiveOperationArn]
  cloudformation: AWS::MSK::Cluster
