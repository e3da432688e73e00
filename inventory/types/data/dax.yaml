cluster:
  list: describe-clusters
  id: ClusterName
  name: ClusterName
  arn: ClusterArn
  arns: dax:cache/*
  state: Status
  aliases: [ClusterDiscoveryEndpoint.Address]
  cloudformation: AWS::DAX::Cluster
  columns: [Name, State, NodeType, Active=<ActiveNodes>/<TotalNodes>]
  links:
    IamRoleArn: iam:role
    NotificationConfiguration.TopicArn: sns:topic
    ParameterGroup.ParameterGroupName: dax:parameter-group
    SecurityGroups.SecurityGroupIdentifier: ec2:security-group
    SubnetGroup: dax:subnet-group
parameter-group:
  list: describe-parameter-groups
  id: ParameterGroupName
  name: ParameterGroupName
  default: [ParameterGroupName=default.*]
  cloudformation: AWS::DAX::ParameterGroup
subnet-group:
  list: describe-subnet-groups
  id: SubnetGroupName
  name: SubnetGroupName
  default: [SubnetGroupName=default]
  cloudformation: AWS::DAX::SubnetGroup
  links:
    Subnets.SubnetIdentifier: ec2:subnet
    VpcId: ec2:vpc
