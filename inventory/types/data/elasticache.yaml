cache-cluster:
  list: describe-cache-clusters
  id: CacheClusterId
  name: CacheClusterId
  arn: ARN
  arns: elasticache:cluster:*
  state: CacheClusterStatus
  created: CacheClusterCreateTime
  aliases: [CacheNodes.Endpoint.Address, ConfigurationEndpoint.Address]
  columns: [Name, State, "Runs=<Engine> <EngineVersion?>", CacheNodeType, Nodes=<NumCacheNodes>]
  links:
    ReplicationGroupId: elasticache:replication-group
    CacheSubnetGroupName: elasticache:subnet-group
    CacheParameterGroup.CacheParameterGroupName: elasticache:parameter-group
    SecurityGroups.SecurityGroupId: ec2:security-group
    NotificationConfiguration.TopicArn: sns:topic
    LogDeliveryConfigurations.DestinationDetails.CloudWatchLogsDetails.LogGroup: logs:log-group
    PendingModifiedValues.LogDeliveryConfigurations.DestinationDetails.CloudWatchLogsDetails.LogGroup: logs:log-group
    LogDeliveryConfigurations.DestinationDetails.KinesisFirehoseDetails.DeliveryStream: firehose:delivery-stream
    PendingModifiedValues.LogDeliveryConfigurations.DestinationDetails.KinesisFirehoseDetails.DeliveryStream:
      - firehose:delivery-stream
    PreferredOutpostArn: outposts:outpost
  notLinks:
    CacheSecurityGroups.*: of EC2-Classic, which is gone
  problems:
    - when: CacheClusterStatus matches failed|incompatible
      say: its state is <CacheClusterStatus>
    - each: LogDeliveryConfigurations
      when: LogDeliveryConfigurations.Status=error
      say: "its logs are not delivered: <LogDeliveryConfigurations.Message?>"
  cloudformation: AWS::ElastiCache::CacheCluster
  metrics:
    - namespace: AWS/ElastiCache
      dimensions: {CacheClusterId: <CacheClusterId>}
      cpu: CPUUtilization
      main: [cpu, CurrConnections, Evictions]
      levels:
        percent: [CPUUtilization, EngineCPUUtilization, DatabaseMemoryUsagePercentage]
        count: [CurrConnections, CurrItems]
        bytes: [FreeableMemory, SwapUsage]
        s: [ReplicationLag]
      amounts: {count: [CacheHits, CacheMisses, Evictions, NewConnections], bytes: [NetworkBytesIn, NetworkBytesOut]}
replication-group:
  list: describe-replication-groups
  id: ReplicationGroupId
  name: ReplicationGroupId
  arn: ARN
  arns: elasticache:replicationgroup:*
  state: Status
  created: ReplicationGroupCreateTime
  aliases: [ConfigurationEndpoint.Address, NodeGroups.PrimaryEndpoint.Address, NodeGroups.ReaderEndpoint.Address]
  columns: [Name, State, Engine, CacheNodeType, MultiAZ]
  links:
    MemberClusters: elasticache:cache-cluster
    GlobalReplicationGroupInfo.GlobalReplicationGroupId: elasticache:global-replication-group
    UserGroupIds: elasticache:user-group
    PendingModifiedValues.UserGroups.UserGroupIdsToAdd: elasticache:user-group
    KmsKeyId: kms:key,kms:alias
    LogDeliveryConfigurations.DestinationDetails.CloudWatchLogsDetails.LogGroup: logs:log-group
    PendingModifiedValues.LogDeliveryConfigurations.DestinationDetails.CloudWatchLogsDetails.LogGroup: logs:log-group
    LogDeliveryConfigurations.DestinationDetails.KinesisFirehoseDetails.DeliveryStream: firehose:delivery-stream
    PendingModifiedValues.LogDeliveryConfigurations.DestinationDetails.KinesisFirehoseDetails.DeliveryStream:
      - firehose:delivery-stream
  notLinks:
    "*MemberRole": primary or replica
    "*.CurrentRole": primary or replica
  problems:
    - when: Status matches failed|incompatible
      say: its state is <Status>
    - each: LogDeliveryConfigurations
      when: LogDeliveryConfigurations.Status=error
      say: "its logs are not delivered: <LogDeliveryConfigurations.Message?>"
  cloudformation: AWS::ElastiCache::ReplicationGroup
  metrics:
    - namespace: AWS/ElastiCache
      each: MemberClusters
      dimensions: {CacheClusterId: <value>}
      cpu: CPUUtilization
      main: [cpu, CurrConnections, Evictions]
      levels:
        percent: [CPUUtilization, EngineCPUUtilization, DatabaseMemoryUsagePercentage]
        count: [CurrConnections, CurrItems]
        bytes: [FreeableMemory, SwapUsage]
        s: [ReplicationLag]
      amounts: {count: [CacheHits, CacheMisses, Evictions, NewConnections], bytes: [NetworkBytesIn, NetworkBytesOut]}
serverless-cache:
  list: describe-serverless-caches
  id: ServerlessCacheName
  name: ServerlessCacheName
  arn: ARN
  arns: elasticache:serverlesscache:*
  state: Status
  created: CreateTime
  aliases: [Endpoint.Address]
  columns: [Name, State, "Runs=<Engine> <FullEngineVersion?>", Created]
  links:
    SubnetIds: ec2:subnet
    SecurityGroupIds: ec2:security-group
    KmsKeyId: kms:key,kms:alias
    UserGroupId: elasticache:user-group
  problems:
    - when: Status~failed
      say: its state is <Status>
  cloudformation: AWS::ElastiCache::ServerlessCache
  metrics:
    - namespace: AWS/ElastiCache
      dimensions: {clusterId: <ServerlessCacheName>}
      main: [ElastiCacheProcessingUnits, BytesUsedForCache]
      levels: {bytes: [BytesUsedForCache], count: [CurrConnections, CurrItems]}
      amounts: {count: [ElastiCacheProcessingUnits, TotalCmdsCount, ThrottledCmds, Evictions]}
serverless-cache-snapshot:
  list: describe-serverless-cache-snapshots
  id: ServerlessCacheSnapshotName
  name: ServerlessCacheSnapshotName
  arn: ARN
  arns: elasticache:serverlesscachesnapshot:*
  state: Status
  created: CreateTime
  default: [SnapshotType=automated]
  links:
    ServerlessCacheConfiguration.ServerlessCacheName: elasticache:serverless-cache
    KmsKeyId: kms:key,kms:alias
  problems:
    - when: Status=failed
      say: it failed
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
  columns: [Name, State, SnapshotSource, Of=<ReplicationGroupId|CacheClusterId>]
  links:
    CacheClusterId: elasticache:cache-cluster
    NodeSnapshots.CacheClusterId: elasticache:cache-cluster
    ReplicationGroupId: elasticache:replication-group
    CacheSubnetGroupName: elasticache:subnet-group
    CacheParameterGroupName: elasticache:parameter-group
    VpcId: ec2:vpc
    KmsKeyId: kms:key,kms:alias
    TopicArn: sns:topic
  problems:
    - when: SnapshotStatus=failed
      say: it failed
  cloudformation: AWS::ElastiCache::Snapshot
subnet-group:
  list: describe-cache-subnet-groups
  id: CacheSubnetGroupName
  name: CacheSubnetGroupName
  arn: ARN
  arns: elasticache:subnetgroup:*
  default: [CacheSubnetGroupName=default]
  columns: [Name, Vpc=vpc/, Subnets.SubnetAvailabilityZone.Name]
  links:
    VpcId: ec2:vpc
    Subnets.SubnetIdentifier: ec2:subnet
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
  links:
    UserIds: elasticache:user by UserId
    PendingChanges.UserIdsToAdd: elasticache:user by UserId
  cloudformation: AWS::ElastiCache::UserGroup
global-replication-group:
  list: describe-global-replication-groups
  home: any
  id: GlobalReplicationGroupId
  name: GlobalReplicationGroupId
  arn: ARN
  arns: elasticache:globalreplicationgroup:*
  state: Status
  links:
    Members.ReplicationGroupId:
      - elasticache:replication-group via arn:<partition>:elasticache:<ReplicationGroupRegion>:<account>:replicationgroup:<value>
  notLinks:
    Members.Role: primary or secondary
  cloudformation: AWS::ElastiCache::GlobalReplicationGroup
reserved-cache-node:
  list: describe-reserved-cache-nodes
  id: ReservedCacheNodeId
  arn: ReservationARN
  arns: elasticache:reserved-instance:*
  state: State
  created: StartTime
  dead: [State=retired]
