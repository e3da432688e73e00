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
  parts:
    - describe-logging-status ClusterIdentifier=<ClusterIdentifier> as Logging
  columns: [Name, State, NodeType, Nodes=<NumberOfNodes>, Public=<PubliclyAccessible>]
  links:
    ClusterParameterGroups.ParameterGroupName: redshift:parameter-group
    ClusterSnapshotCopyStatus.SnapshotCopyGrantName: redshift:snapshot-copy-grant
    ClusterSubnetGroupName: redshift:subnet-group
    SnapshotScheduleIdentifier: redshift:snapshot-schedule
    CustomDomainCertificateArn: acm:certificate
    DefaultIamRoleArn: iam:role
    IamRoles.IamRoleArn: iam:role
    ElasticIpStatus.ElasticIp: ec2:elastic-ip
    Logging.BucketName: s3:bucket
    Logging.LogExports: logs:log-group via /aws/redshift/cluster/<ClusterIdentifier>/<value>
    Endpoint.VpcEndpoints.NetworkInterfaces.NetworkInterfaceId: ec2:network-interface
    Endpoint.VpcEndpoints.NetworkInterfaces.SubnetId: ec2:subnet
    Endpoint.VpcEndpoints.VpcEndpointId: ec2:vpc-endpoint
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
    Endpoint.VpcEndpoints.VpcId: ec2:vpc
    VpcId: ec2:vpc
    KmsKeyId: kms:key,kms:alias
    MasterPasswordSecretKmsKeyId: kms:key,kms:alias
    MasterPasswordSecretArn: secretsmanager:secret
  notLinks:
    "*NodeRole": leader or compute
    "*ClusterSecurityGroupName": a retired kind of group, outside VPCs
    HsmStatus.*: a certificate that Redshift keeps
  problems:
    - when: ClusterStatus in hardware-failure,storage-full or ClusterStatus~incompatible
      say: its status is <ClusterStatus>
    - {when: ClusterAvailabilityStatus=Failed, say: it takes no queries}
  metrics:
    - namespace: AWS/Redshift
      dimensions: {ClusterIdentifier: <ClusterIdentifier>}
      cpu: CPUUtilization
      main: [cpu, DatabaseConnections, PercentageDiskSpaceUsed]
      levels:
        percent: [CPUUtilization, PercentageDiskSpaceUsed]
        count: [DatabaseConnections, HealthStatus]
        /s: [ReadIOPS, WriteIOPS]
        s: [ReadLatency, WriteLatency]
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
  columns: [Name, Source=<ClusterIdentifier>, State, Created]
  links:
    VpcId: ec2:vpc
    KmsKeyId: kms:key,kms:alias
    MasterPasswordSecretKmsKeyId: kms:key,kms:alias
    MasterPasswordSecretArn: secretsmanager:secret
    ClusterIdentifier: redshift:cluster
  notLinks:
    SnapshotArn: the snapshot itself
  problems:
    - {when: Status=failed, say: it failed}
subnet-group:
  list: describe-cluster-subnet-groups
  id: ClusterSubnetGroupName
  name: ClusterSubnetGroupName
  arn: arn:<partition>:redshift:<region>:<account>:subnetgroup:<ClusterSubnetGroupName>
  state: SubnetGroupStatus
  tags: Tags
  default: [ClusterSubnetGroupName=default]
  cloudformation: AWS::Redshift::ClusterSubnetGroup
  links:
    VpcId: ec2:vpc
    Subnets.SubnetIdentifier: ec2:subnet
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
  links:
    SnsTopicArn: sns:topic
    SourceIdsList:
      - redshift:cluster if SourceType=cluster
      - redshift:snapshot if SourceType=cluster-snapshot
      - redshift:parameter-group if SourceType=cluster-parameter-group
      - redshift:scheduled-action if SourceType=scheduled-action
  problems:
    - {when: "Status in no-permission,topic-not-exist", say: "it cannot publish to its topic: <Status>"}
endpoint:
  list: describe-endpoint-access
  id: EndpointName
  name: EndpointName
  state: EndpointStatus
  created: EndpointCreateTime
  cloudformation: AWS::Redshift::EndpointAccess
  links:
    VpcEndpoint.NetworkInterfaces.NetworkInterfaceId: ec2:network-interface
    VpcEndpoint.NetworkInterfaces.SubnetId: ec2:subnet
    VpcEndpoint.VpcEndpointId: ec2:vpc-endpoint
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
    VpcEndpoint.VpcId: ec2:vpc
    ClusterIdentifier: redshift:cluster
    SubnetGroupName: redshift:subnet-group
scheduled-action:
  list: describe-scheduled-actions
  id: ScheduledActionName
  name: ScheduledActionName
  state: State
  volatile: [NextInvocations]
  cloudformation: AWS::Redshift::ScheduledAction
  links:
    IamRole: iam:role
    TargetAction.PauseCluster.ClusterIdentifier: redshift:cluster
    TargetAction.ResizeCluster.ClusterIdentifier: redshift:cluster
    TargetAction.ResumeCluster.ClusterIdentifier: redshift:cluster
snapshot-schedule:
  list: describe-snapshot-schedules
  id: ScheduleIdentifier
  name: ScheduleIdentifier
  arn: arn:<partition>:redshift:<region>:<account>:snapshotschedule:<ScheduleIdentifier>
  tags: Tags
  volatile: [NextInvocations]
  cloudformation: AWS::Redshift::SnapshotSchedule
  links:
    AssociatedClusters.ClusterIdentifier: redshift:cluster
snapshot-copy-grant:
  list: describe-snapshot-copy-grants
  id: SnapshotCopyGrantName
  name: SnapshotCopyGrantName
  arn: arn:<partition>:redshift:<region>:<account>:snapshotcopygrant:<SnapshotCopyGrantName>
  tags: Tags
  cloudformation: AWS::Redshift::SnapshotCopyGrant
  links:
    KmsKeyId: kms:key,kms:alias
reserved-node:
  list: describe-reserved-nodes
  id: ReservedNodeId
  state: State
  created: StartTime
  dead: [State=retired]
