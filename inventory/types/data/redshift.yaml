cluster:
  list: describe-clusters
  id: ClusterIdentifier
  name: ClusterIdentifier
  arn: arn:<partition>:redshift:<region>:<account>:cluster:<ClusterIdentifier>
  state: ClusterStatus
  created: ClusterCreateTime
  tags: Tags
  aliases: [Endpoint.Address]
  volatile:
    - LoggingPublishStatus.S3Tables.LastIngestionTimes
    - NextMaintenanceWindowStartTime
    - ClusterAvailabilityStatus
    - ExpectedNextSnapshotScheduleTime
    - DataTransferProgress
    - RestoreStatus
    - ClusterRevisionNumber
    - PendingActions
    - ElasticResizeNumberOfNodeOptions
    - CustomDomainCertificateExpiryDate
    - TotalStorageCapacityInMegaBytes
  cloudformation: AWS::Redshift::Cluster
snapshot:
  list: describe-cluster-snapshots
  id: SnapshotIdentifier
  owner: OwnerAccount
  name: SnapshotIdentifier
  arn: arn:<partition>:redshift:<region>:<account>:snapshot:<ClusterIdentifier>/<SnapshotIdentifier>
  state: Status
  created: SnapshotCreateTime
  tags: Tags
  default: [SnapshotType=automated]
  volatile:
    - ManualSnapshotRemainingDays
    - BackupProgressInMegaBytes
    - EstimatedSecondsToCompletion
    - ActualIncrementalBackupSizeInMegaBytes
    - CurrentBackupRateInMegaBytesPerSecond
    - ElapsedTimeInSeconds
    - TotalBackupSizeInMegaBytes
  cloudformation: AWS::Redshift::Snapshot
subnet-group:
  list: describe-cluster-subnet-groups
  id: ClusterSubnetGroupName
  name: ClusterSubnetGroupName
  arn: arn:<partition>:redshift:<region>:<account>:subnetgroup:<ClusterSubnetGroupName>
  state: SubnetGroupStatus
  tags: Tags
  default: [ClusterSubnetGroupName=default]
  cloudformation: AWS::Redshift::ClusterSubnetGroup
parameter-group:
  list: describe-cluster-parameter-groups
  id: ParameterGroupName
  name: ParameterGroupName
  arn: arn:<partition>:redshift:<region>:<account>:parametergroup:<ParameterGroupName>
  tags: Tags
  default: [ParameterGroupName=default.*]
  cloudformation: AWS::Redshift::ClusterParameterGroup
event-subscription:
  list: describe-event-subscriptions
  id: CustSubscriptionId
  name: CustSubscriptionId
  arn: arn:<partition>:redshift:<region>:<account>:eventsubscription:<CustSubscriptionId>
  state: Status
  created: SubscriptionCreationTime
  tags: Tags
  cloudformation: AWS::Redshift::EventSubscription
endpoint:
  list: describe-endpoint-access
  id: EndpointName
  name: EndpointName
  state: EndpointStatus
  created: EndpointCreateTime
  cloudformation: AWS::Redshift::EndpointAccess
scheduled-action:
  list: describe-scheduled-actions
  id: ScheduledActionName
  name: ScheduledActionName
  state: State
  volatile: [NextInvocations]
  cloudformation: AWS::Redshift::ScheduledAction
snapshot-schedule:
  list: describe-snapshot-schedules
  id: ScheduleIdentifier
  name: ScheduleIdentifier
  arn: arn:<partition>:redshift:<region>:<account>:snapshotschedule:<ScheduleIdentifier>
  tags: Tags
  volatile: [NextInvocations]
  cloudformation: AWS::Redshift::SnapshotSchedule
snapshot-copy-grant:
  list: describe-snapshot-copy-grants
  id: SnapshotCopyGrantName
  name: SnapshotCopyGrantName
  arn: arn:<partition>:redshift:<region>:<account>:snapshotcopygrant:<SnapshotCopyGrantName>
  tags: Tags
  cloudformation: AWS::Redshift::SnapshotCopyGrant
reserved-node:
  list: describe-reserved-nodes
  id: ReservedNodeId
  state: State
  created: StartTime
  dead: [State=retired]
