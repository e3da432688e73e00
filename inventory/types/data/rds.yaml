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
  parts:
    - describe-pending-maintenance-actions ResourceIdentifier=<DBInstanceArn> as Maintenance
  columns: [Name, State, Engine, Version=<EngineVersion>, Class=<DBInstanceClass>, MultiAZ]
  links:
    DBClusterIdentifier: rds:db-cluster
    ReadReplicaSourceDBClusterIdentifier: rds:db-cluster
    ReadReplicaDBClusterIdentifiers: rds:db-cluster
    ReadReplicaSourceDBInstanceIdentifier: rds:db-instance
    ReadReplicaDBInstanceIdentifiers: rds:db-instance
    DBSubnetGroup.DBSubnetGroupName: rds:db-subnet-group
    PendingModifiedValues.DBSubnetGroupName: rds:db-subnet-group
    DBSubnetGroup.VpcId: ec2:vpc
    DBSubnetGroup.Subnets.SubnetIdentifier: ec2:subnet
    DBParameterGroups.DBParameterGroupName: rds:db-parameter-group
    OptionGroupMemberships.OptionGroupName: rds:option-group
    CustomIamInstanceProfile: iam:instance-profile
    EnhancedMonitoringResourceArn: logs:log-group via <value before :log-stream:>
    EnabledCloudwatchLogsExports:
      - logs:log-group via /aws/rds/instance/<DBInstanceIdentifier>/<value> if DBClusterIdentifier=
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
    KmsKeyId: kms:key,kms:alias
    PerformanceInsightsKMSKeyId: kms:key,kms:alias
    ActivityStreamKmsKeyId: kms:key,kms:alias
    MasterUserSecret.KmsKeyId: kms:key,kms:alias
    MasterUserSecret.SecretArn: secretsmanager:secret
    DomainMemberships.AuthSecretArn: secretsmanager:secret
    MonitoringRoleArn: iam:role
    AssociatedRoles.RoleArn: iam:role
    DomainMemberships.IAMRoleName: iam:role
    DomainMemberships.Domain: ds:directory
    ActivityStreamKinesisStreamName: kinesis:stream
  notLinks:
    "*CACertificateIdentifier": one of AWS's authorities
    "*DBSecurityGroupName": a retired kind of group, outside VPCs
  problems:
    - when: DBInstanceStatus in failed,storage-full,restore-error,insufficient-capacity,upgrade-failed
      say: its status is <DBInstanceStatus>
    - {when: DBInstanceStatus~incompatible or DBInstanceStatus~inaccessible, say: its status is <DBInstanceStatus>}
    - each: StatusInfos
      when: StatusInfos.Normal=false and StatusInfos.Status!=stopped
      say: "<StatusInfos.StatusType> is in the state <StatusInfos.Status>: <StatusInfos.Message?>"
    - {when: MasterUserSecret.SecretStatus=impaired, say: its master password's secret cannot be rotated}
    - each: AssociatedRoles
      when: AssociatedRoles.Status=INVALID
      say: it cannot assume the role <AssociatedRoles.RoleArn after />
  metrics:
    - namespace: AWS/RDS
      dimensions: {DBInstanceIdentifier: <DBInstanceIdentifier>}
      cpu: CPUUtilization
      main: [cpu, DatabaseConnections, FreeableMemory]
      levels:
        percent: [CPUUtilization, BurstBalance]
        count: [DatabaseConnections, DiskQueueDepth, CPUCreditBalance]
        bytes: [FreeableMemory, FreeStorageSpace, FreeLocalStorage, SwapUsage]
        /s: [ReadIOPS, WriteIOPS]
        s: [ReadLatency, WriteLatency, ReplicaLag]
        ms: [AuroraReplicaLag]
        bytes/s: [ReadThroughput, WriteThroughput, NetworkReceiveThroughput, NetworkTransmitThroughput]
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
  parts:
    - describe-pending-maintenance-actions ResourceIdentifier=<DBClusterArn> as Maintenance
  columns: [Name, State, Engine, Version=<EngineVersion>, MultiAZ]
  links:
    DBClusterMembers.DBInstanceIdentifier: rds:db-instance
    ReplicationSourceIdentifier: rds:db-cluster,rds:db-instance
    ReadReplicaIdentifiers: rds:db-cluster,rds:db-instance
    GlobalClusterIdentifier: rds:global-cluster
    DBSubnetGroup: rds:db-subnet-group
    DBClusterParameterGroup: rds:db-cluster-parameter-group
    DBClusterOptionGroupMemberships.DBClusterOptionGroupName: rds:option-group
    RdsCustomClusterConfiguration.InterconnectSubnetId: ec2:subnet
    PendingModifiedValues.RdsCustomClusterConfiguration.InterconnectSubnetId: ec2:subnet
    RdsCustomClusterConfiguration.TransitGatewayMulticastDomainId: ec2:transit-gateway-multicast-domain
    EnabledCloudwatchLogsExports: logs:log-group via /aws/rds/cluster/<DBClusterIdentifier>/<value>
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
    KmsKeyId: kms:key,kms:alias
    PerformanceInsightsKMSKeyId: kms:key,kms:alias
    ActivityStreamKmsKeyId: kms:key,kms:alias
    MasterUserSecret.KmsKeyId: kms:key,kms:alias
    MasterUserSecret.SecretArn: secretsmanager:secret
    DomainMemberships.AuthSecretArn: secretsmanager:secret
    MonitoringRoleArn: iam:role
    AssociatedRoles.RoleArn: iam:role
    DomainMemberships.IAMRoleName: iam:role
    DomainMemberships.Domain: ds:directory
    ActivityStreamKinesisStreamName: kinesis:stream
  problems:
    - {when: Status~failed or Status~incompatible or Status~inaccessible, say: its status is <Status>}
    - each: StatusInfos
      when: StatusInfos.Normal=false and StatusInfos.Status!=stopped
      say: "<StatusInfos.StatusType> is in the state <StatusInfos.Status>: <StatusInfos.Message?>"
    - {when: MasterUserSecret.SecretStatus=impaired, say: its master password's secret cannot be rotated}
    - each: AssociatedRoles
      when: AssociatedRoles.Status=INVALID
      say: it cannot assume the role <AssociatedRoles.RoleArn after />
  metrics:
    - namespace: AWS/RDS
      dimensions: {DBClusterIdentifier: <DBClusterIdentifier>}
      cpu: CPUUtilization
      main: [cpu, DatabaseConnections]
      levels:
        percent: [CPUUtilization, ACUUtilization, BufferCacheHitRatio]
        count: [DatabaseConnections, ServerlessDatabaseCapacity, VolumeReadIOPs, VolumeWriteIOPs]
        bytes: [FreeableMemory, VolumeBytesUsed]
        ms: [AuroraReplicaLagMaximum, CommitLatency]
        /s: [Deadlocks]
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
  parts:
    - describe-db-snapshot-attributes DBSnapshotIdentifier=<DBSnapshotIdentifier> as Sharing if SnapshotType=manual
  columns: [Name, Source=<DBInstanceIdentifier>, State, GiB=<AllocatedStorage>, Created]
  links:
    DBInstanceIdentifier: rds:db-instance if DbiResourceId=
    DbiResourceId: rds:db-instance
    SourceDBSnapshotIdentifier: rds:db-snapshot
    OptionGroupName: rds:option-group
    KmsKeyId: kms:key,kms:alias
    VpcId: ec2:vpc
  notLinks:
    Sharing.DBSnapshotIdentifier: the snapshot itself
  problems:
    - {when: Status~failed or Status~incompatible, say: its status is <Status>}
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
  parts:
    - describe-db-cluster-snapshot-attributes DBClusterSnapshotIdentifier=<DBClusterSnapshotIdentifier> as Sharing if SnapshotType=manual
  columns: [Name, Source=<DBClusterIdentifier>, State, GiB=<AllocatedStorage>, Created]
  links:
    DBClusterIdentifier: rds:db-cluster,docdb:db-cluster,neptune:db-cluster
    SourceDBClusterSnapshotArn: rds:db-cluster-snapshot
    KmsKeyId: kms:key,kms:alias
    VpcId: ec2:vpc
  notLinks:
    Sharing.DBClusterSnapshotIdentifier: the snapshot itself
  problems:
    - {when: Status~failed or Status~incompatible, say: its status is <Status>}
db-subnet-group:
  list: describe-db-subnet-groups
  id: DBSubnetGroupName
  name: DBSubnetGroupName
  arn: DBSubnetGroupArn
  arns: rds:subgrp:*
  state: SubnetGroupStatus
  default: [DBSubnetGroupName=default|default-vpc-*]
  cloudformation: AWS::RDS::DBSubnetGroup
  columns: [Name, State, VpcId, DBSubnetGroupDescription]
  links:
    VpcId: ec2:vpc
    Subnets.SubnetIdentifier: ec2:subnet
  problems:
    - {when: SubnetGroupStatus!=Complete and SubnetGroupStatus!=, say: its status is <SubnetGroupStatus>}
db-parameter-group:
  list: describe-db-parameter-groups
  id: DBParameterGroupName
  name: DBParameterGroupName
  arn: DBParameterGroupArn
  arns: rds:pg:*
  default: [DBParameterGroupName=default.*]
  cloudformation: AWS::RDS::DBParameterGroup
  parts:
    - describe-db-parameters DBParameterGroupName=<DBParameterGroupName> Source=user as Parameters
  columns: [Name, Family=<DBParameterGroupFamily>, Description]
db-cluster-parameter-group:
  list: describe-db-cluster-parameter-groups
  id: DBClusterParameterGroupName
  name: DBClusterParameterGroupName
  arn: DBClusterParameterGroupArn
  arns: rds:cluster-pg:*
  default: [DBClusterParameterGroupName=default.*]
  cloudformation: AWS::RDS::DBClusterParameterGroup
  parts:
    - describe-db-cluster-parameters DBClusterParameterGroupName=<DBClusterParameterGroupName> Source=user as Parameters
  columns: [Name, Family=<DBParameterGroupFamily>, Description]
  links:
    Parameters.ParameterValue: iam:role if ParameterValue=arn:*:role/*
option-group:
  list: describe-option-groups
  id: OptionGroupName
  name: OptionGroupName
  arn: OptionGroupArn
  arns: rds:og:*
  default: [OptionGroupName=default:*]
  cloudformation: AWS::RDS::OptionGroup
  columns: [Name, EngineName, MajorEngineVersion, Options.OptionName]
  links:
    VpcId: ec2:vpc
    Options.VpcSecurityGroupMemberships.VpcSecurityGroupId: ec2:security-group
    SourceOptionGroup: rds:option-group
    Options.OptionSettings.Value:
      - iam:role if Value=arn:*:role/*
      - s3:bucket if Value=arn:*:s3:::*
      - kms:key,kms:alias if Value=arn:*:kms:*
      - secretsmanager:secret if Value=arn:*:secretsmanager:*
      - efs:file-system if Name=EFS_ID
  notLinks:
    "*DBSecurityGroupName": a retired kind of group, outside VPCs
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
  parts:
    - describe-db-proxy-targets DBProxyName=<DBProxyName> as Targets
  columns: [Name, State, EngineFamily, RequireTLS, Created]
  links:
    RoleArn: iam:role
    Auth.SecretArn: secretsmanager:secret
    VpcId: ec2:vpc
    VpcSubnetIds: ec2:subnet
    VpcSecurityGroupIds: ec2:security-group
    DBProxyName: logs:log-group via /aws/rds/proxy/<value>
    Targets.RdsResourceId:
      - rds:db-instance sends if Type=RDS_INSTANCE
      - rds:db-cluster sends if Type=TRACKED_CLUSTER
  problems:
    - {when: "Status in incompatible-network,insufficient-resource-limits", say: its status is <Status>}
    - each: Targets
      when: Targets.TargetHealth.State=UNAVAILABLE and Targets.TargetHealth.Reason!=PENDING_PROXY_CAPACITY
      say: "<Targets.RdsResourceId> is unavailable: <Targets.TargetHealth.Description|Targets.TargetHealth.Reason?>"
  metrics:
    - namespace: AWS/RDS
      dimensions: {ProxyName: <DBProxyName>}
      main: [ClientConnections, DatabaseConnections]
      levels: {count: [ClientConnections, DatabaseConnections, DatabaseConnectionsCurrentlySessionPinned]}
      amounts: {count: [QueryRequests]}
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
  links:
    DBProxyName: rds:db-proxy sends
    VpcId: ec2:vpc
    VpcSubnetIds: ec2:subnet
    VpcSecurityGroupIds: ec2:security-group
  problems:
    - {when: "Status in incompatible-network,insufficient-resource-limits", say: its status is <Status>}
event-subscription:
  list: describe-event-subscriptions
  id: CustSubscriptionId
  name: CustSubscriptionId
  arn: EventSubscriptionArn
  arns: rds:es:*
  state: Status
  created: SubscriptionCreationTime
  cloudformation: AWS::RDS::EventSubscription
  columns: [Name, State, Enabled, SourceType, Topic=<SnsTopicArn after :>]
  links:
    SnsTopicArn: sns:topic
    SourceIdsList:
      - rds:db-instance,docdb:db-instance,neptune:db-instance if SourceType=db-instance
      - rds:db-cluster,docdb:db-cluster,neptune:db-cluster if SourceType=db-cluster
      - rds:db-snapshot if SourceType=db-snapshot
      - rds:db-cluster-snapshot if SourceType=db-cluster-snapshot
      - rds:db-parameter-group if SourceType=db-parameter-group
      - rds:db-proxy if SourceType=db-proxy
      - rds:blue-green-deployment if SourceType=blue-green-deployment
  problems:
    - {when: "Status in no-permission,topic-not-exist", say: "it cannot publish to its topic: <Status>"}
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
  links:
    GlobalClusterMembers.DBClusterArn: rds:db-cluster,docdb:db-cluster,neptune:db-cluster
db-shard-group:
  list: describe-db-shard-groups
  id: DBShardGroupIdentifier
  name: DBShardGroupIdentifier
  arn: DBShardGroupArn
  arns: rds:shard-group:*
  state: Status
  tags: Tags
  cloudformation: AWS::RDS::DBShardGroup
  links:
    DBClusterIdentifier: rds:db-cluster
blue-green-deployment:
  list: describe-blue-green-deployments
  id: BlueGreenDeploymentIdentifier
  name: BlueGreenDeploymentName
  arn: arn:<partition>:rds:<region>:<account>:deployment:<BlueGreenDeploymentIdentifier>
  state: Status
  created: CreateTime
  tags: Tags
  links:
    Source: rds:db-instance,rds:db-cluster
    Target: rds:db-instance,rds:db-cluster
    SwitchoverDetails.SourceMember: rds:db-instance,rds:db-cluster
    SwitchoverDetails.TargetMember: rds:db-instance,rds:db-cluster
  problems:
    - when: Status in INVALID_CONFIGURATION,SWITCHOVER_FAILED,PROVISIONING_FAILED
      say: "its status is <Status>: <StatusDetails?>"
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
  links:
    SourceArn: rds:db-instance,rds:db-cluster
    TargetArn: redshift-serverless:namespace
    KMSKeyId: kms:key,kms:alias
  problems:
    - {when: "Status in failed,needs_attention", say: "its status is <Status>: <Errors.ErrorMessage|ErrorMessage?>"}
reserved-db-instance:
  list: describe-reserved-db-instances
  id: ReservedDBInstanceId
  arn: ReservedDBInstanceArn
  arns: rds:ri:*
  state: State
  created: StartTime
  dead: [State=retired]
  columns: [Id, State, Class=<DBInstanceClass>, Count=<DBInstanceCount>, Created]
  problems:
    - {when: State=payment-failed, say: its payment failed}
