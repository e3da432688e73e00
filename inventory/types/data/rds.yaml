db-instance:
  list: describe-db-instances
  id: DBInstanceIdentifier
  name: DBInstanceIdentifier
  arn: DBInstanceArn
  arns: rds:db:*
  state: DBInstanceStatus
  created: InstanceCreateTime
  tags: Tags
  aliases: [Endpoint.Address, DbiResourceId]
  prefixes: [db-]
  skip: [Engine=docdb|neptune]
  volatile:
    - LatestRestorableTime
    - CertificateDetails.ValidTill
    - PercentProgress
    - StorageOperationPercentProgress
    - AdditionalStorageVolumes.StorageOperationPercentProgress
    - IsStorageConfigUpgradeAvailable
  cloudformation: AWS::RDS::DBInstance
db-cluster:
  list: describe-db-clusters
  id: DBClusterIdentifier
  name: DBClusterIdentifier
  arn: DBClusterArn
  arns: rds:cluster:*
  state: Status
  created: ClusterCreateTime
  tags: Tags
  aliases: [Endpoint, ReaderEndpoint, DbClusterResourceId]
  prefixes: [cluster-]
  skip: [Engine=docdb|neptune]
  volatile:
    - LatestRestorableTime
    - EarliestRestorableTime
    - EarliestBacktrackTime
    - BacktrackConsumedChangeRecords
    - Capacity
    - PercentProgress
    - CertificateDetails.ValidTill
    - ServerlessV2PlatformVersion
    - IOOptimizedNextAllowedModificationTime
  cloudformation: AWS::RDS::DBCluster
db-snapshot:
  list: describe-db-snapshots
  id: DBSnapshotIdentifier
  name: DBSnapshotIdentifier
  arn: DBSnapshotArn
  arns: rds:snapshot:*
  state: Status
  created: SnapshotCreateTime
  tags: Tags
  default: [SnapshotType=automated]
  volatile: [FullSnapshotSizeInBytes, PercentProgress]
  cloudformation: AWS::RDS::DBSnapshot
  config: AWS::RDS::DBSnapshot
db-cluster-snapshot:
  list: describe-db-cluster-snapshots
  id: DBClusterSnapshotIdentifier
  name: DBClusterSnapshotIdentifier
  arn: DBClusterSnapshotArn
  arns: rds:cluster-snapshot:*
  state: Status
  created: SnapshotCreateTime
  tags: Tags
  default: [SnapshotType=automated]
  config: AWS::RDS::DBClusterSnapshot
  volatile: [PercentProgress]
db-subnet-group:
  list: describe-db-subnet-groups
  id: DBSubnetGroupName
  name: DBSubnetGroupName
  arn: DBSubnetGroupArn
  arns: rds:subgrp:*
  state: SubnetGroupStatus
  default: [DBSubnetGroupName=default|default-vpc-*]
  cloudformation: AWS::RDS::DBSubnetGroup
db-parameter-group:
  list: describe-db-parameter-groups
  id: DBParameterGroupName
  name: DBParameterGroupName
  arn: DBParameterGroupArn
  arns: rds:pg:*
  default: [DBParameterGroupName=default.*]
  cloudformation: AWS::RDS::DBParameterGroup
db-cluster-parameter-group:
  list: describe-db-cluster-parameter-groups
  id: DBClusterParameterGroupName
  name: DBClusterParameterGroupName
  arn: DBClusterParameterGroupArn
  arns: rds:cluster-pg:*
  default: [DBClusterParameterGroupName=default.*]
  cloudformation: AWS::RDS::DBClusterParameterGroup
option-group:
  list: describe-option-groups
  id: OptionGroupName
  name: OptionGroupName
  arn: OptionGroupArn
  arns: rds:og:*
  default: [OptionGroupName=default:*]
  cloudformation: AWS::RDS::OptionGroup
db-proxy:
  list: describe-db-proxies
  id: DBProxyName
  name: DBProxyName
  arn: DBProxyArn
  arns: rds:db-proxy:*
  state: Status
  created: CreatedDate
  aliases: [Endpoint]
  cloudformation: AWS::RDS::DBProxy
db-proxy-endpoint:
  list: describe-db-proxy-endpoints
  id: DBProxyEndpointName
  name: DBProxyEndpointName
  arn: DBProxyEndpointArn
  arns: rds:db-proxy-endpoint:*
  state: Status
  created: CreatedDate
  aliases: [Endpoint]
  skip: [IsDefault=true]
  cloudformation: AWS::RDS::DBProxyEndpoint
event-subscription:
  list: describe-event-subscriptions
  id: CustSubscriptionId
  name: CustSubscriptionId
  arn: EventSubscriptionArn
  arns: rds:es:*
  state: Status
  created: SubscriptionCreationTime
  cloudformation: AWS::RDS::EventSubscription
global-cluster:
  list: describe-global-clusters
  home: any
  id: GlobalClusterIdentifier
  name: GlobalClusterIdentifier
  arn: GlobalClusterArn
  arns: rds:global-cluster:*
  state: Status
  tags: Tags
  volatile: [GlobalClusterMembers.SynchronizationStatus]
  cloudformation: AWS::RDS::GlobalCluster
db-shard-group:
  list: describe-db-shard-groups
  id: DBShardGroupIdentifier
  name: DBShardGroupIdentifier
  arn: DBShardGroupArn
  arns: rds:shard-group:*
  state: Status
  tags: Tags
  cloudformation: AWS::RDS::DBShardGroup
blue-green-deployment:
  list: describe-blue-green-deployments
  id: BlueGreenDeploymentIdentifier
  name: BlueGreenDeploymentName
  arn: arn:<partition>:rds:<region>:<account>:deployment:<BlueGreenDeploymentIdentifier>
  state: Status
  created: CreateTime
  tags: Tags
integration:
  list: describe-integrations
  id: IntegrationName
  name: IntegrationName
  arn: IntegrationArn
  arns: rds:integration:*
  state: Status
  created: CreateTime
  tags: Tags
  cloudformation: AWS::RDS::Integration
reserved-db-instance:
  list: describe-reserved-db-instances
  id: ReservedDBInstanceId
  arn: ReservedDBInstanceArn
  arns: rds:ri:*
  state: State
  created: StartTime
  dead: [State=retired]
