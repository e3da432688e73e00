cache-cluster:
  list: describe-cache-clusters
  id: CacheClusterId
  name: CacheClusterId
  arn: ARN
  arns: elasticache:cluster:*
  state: CacheClusterStatus
  created: CacheClusterCreateTime
  aliases: [CacheNodes.Endpoint.Address, ConfigurationEndpoint.Address]
  cloudformation: AWS::ElastiCache::CacheCluster
replication-group:
  list: describe-replication-groups
  id: ReplicationGroupId
  name: ReplicationGroupId
  arn: ARN
  arns: elasticache:replicationgroup:*
  state: Status
  created: ReplicationGroupCreateTime
  aliases: [ConfigurationEndpoint.Address, NodeGroups.PrimaryEndpoint.Address, NodeGroups.ReaderEndpoint.Address]
  cloudformation: AWS::ElastiCache::ReplicationGroup
serverless-cache:
  list: describe-serverless-caches
  id: ServerlessCacheName
  name: ServerlessCacheName
  arn: ARN
  arns: elasticache:serverlesscache:*
  state: Status
  created: CreateTime
  aliases: [Endpoint.Address]
  cloudformation: AWS::ElastiCache::ServerlessCache
serverless-cache-snapshot:
  list: describe-serverless-cache-snapshots
  id: ServerlessCacheSnapshotName
  name: ServerlessCacheSnapshotName
  arn: ARN
  arns: elasticache:serverlesscachesnapshot:*
  state: Status
  created: CreateTime
  default: [SnapshotType=automated]
  cloudformation: AWS::ElastiCache::ServerlessCacheSnapshot
snapshot:
  list: describe-snapshots
  id: SnapshotName
  name: SnapshotName
  arn: ARN
  arns: elasticache:snapshot:*
  state: SnapshotStatus
  created: <earliest NodeSnapshots.SnapshotCreateTime>
  default: [SnapshotSource=automated]
  cloudformation: AWS::ElastiCache::Snapshot
subnet-group:
  list: describe-cache-subnet-groups
  id: CacheSubnetGroupName
  name: CacheSubnetGroupName
  arn: ARN
  arns: elasticache:subnetgroup:*
  default: [CacheSubnetGroupName=default]
  cloudformation: AWS::ElastiCache::SubnetGroup
parameter-group:
  list: describe-cache-parameter-groups
  id: CacheParameterGroupName
  name: CacheParameterGroupName
  arn: ARN
  arns: elasticache:parametergroup:*
  default: [CacheParameterGroupName=default.*]
  cloudformation: AWS::ElastiCache::ParameterGroup
user:
  list: describe-users
  id: UserId
  name: UserName
  arn: ARN
  arns: elasticache:user:*
  state: Status
  default: [UserId=default|default.*]
  cloudformation: AWS::ElastiCache::User
user-group:
  list: describe-user-groups
  id: UserGroupId
  name: UserGroupId
  arn: ARN
  arns: elasticache:usergroup:*
  state: Status
  default: [UserGroupId=default.*]
  cloudformation: AWS::ElastiCache::UserGroup
global-replication-group:
  list: describe-global-replication-groups
  home: any
  id: GlobalReplicationGroupId
  name: GlobalReplicationGroupId
  arn: ARN
  arns: elasticache:globalreplicationgroup:*
  state: Status
  cloudformation: AWS::ElastiCache::GlobalReplicationGroup
reserved-cache-node:
  list: describe-reserved-cache-nodes
  id: ReservedCacheNodeId
  arn: ReservationARN
  arns: elasticache:reserved-instance:*
  state: State
  created: StartTime
  dead: [State=retired]
