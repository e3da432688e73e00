db-cluster:
  list: describe-db-clusters
  id: DBClusterIdentifier
  name: DBClusterIdentifier
  arn: DBClusterArn
  arns: rds:cluster:*
  state: Status
  created: ClusterCreateTime
  aliases: [Endpoint, ReaderEndpoint]
  skip: [Engine!=neptune]
  volatile: [LatestRestorableTime, EarliestRestorableTime, PercentProgress]
  cloudformation: AWS::Neptune::DBCluster
  columns: [Name, State, EngineVersion, MultiAZ, Created]
  links:
    AssociatedRoles.RoleArn: iam:role
    DBClusterMembers.DBInstanceIdentifier: neptune:db-instance
    DBClusterParameterGroup: rds:db-cluster-parameter-group
    DBSubnetGroup: rds:db-subnet-group
    GlobalClusterIdentifier: rds:global-cluster
    KmsKeyId: kms:key,kms:alias
    ReadReplicaIdentifiers: neptune:db-cluster
    ReplicationSourceIdentifier: neptune:db-cluster
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
    EnabledCloudwatchLogsExports: logs:log-group via /aws/neptune/<DBClusterIdentifier>/<value>
  problems:
    - {when: Status~failed or Status~incompatible or Status~inaccessible, say: its status is <Status>}
  metrics:
    - namespace: AWS/Neptune
      dimensions: {DBClusterIdentifier: <DBClusterIdentifier>}
      cpu: CPUUtilization
      main: [cpu, TotalRequestsPerSec]
      levels:
        percent: [CPUUtilization]
        bytes: [FreeableMemory]
        /s: [TotalRequestsPerSec, GremlinRequestsPerSec, SparqlRequestsPerSec]
db-instance:
  list: describe-db-instances
  id: DBInstanceIdentifier
  name: DBInstanceIdentifier
  arn: DBInstanceArn
  arns: rds:db:*
  state: DBInstanceStatus
  created: InstanceCreateTime
  aliases: [Endpoint.Address]
  skip: [Engine!=neptune]
  volatile: [LatestRestorableTime]
  cloudformation: AWS::Neptune::DBInstance
  columns: [Name, State, Class=<DBInstanceClass>, Cluster=<DBClusterIdentifier>]
  links:
    DBClusterIdentifier: neptune:db-cluster
    DBParameterGroups.DBParameterGroupName: rds:db-parameter-group
    DBSubnetGroup.DBSubnetGroupName: rds:db-subnet-group
    PendingModifiedValues.DBSubnetGroupName: rds:db-subnet-group
    DBSubnetGroup.Subnets.SubnetIdentifier: ec2:subnet
    DBSubnetGroup.VpcId: ec2:vpc
    DomainMemberships.IAMRoleName: iam:role
    MonitoringRoleArn: iam:role
    KmsKeyId: kms:key,kms:alias
    PerformanceInsightsKMSKeyId: kms:key,kms:alias
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
    OptionGroupMemberships.OptionGroupName: rds:option-group
    EnhancedMonitoringResourceArn: logs:log-group via <value before :log-stream:>
  notLinks:
    "*CACertificateIdentifier": one of AWS's authorities
    "*DBSecurityGroupName": a retired kind of group, outside VPCs
  problems:
    - when: DBInstanceStatus in failed,storage-full,restore-error or DBInstanceStatus~incompatible
      say: its status is <DBInstanceStatus>
    - {when: DBInstanceStatus~inaccessible, say: its status is <DBInstanceStatus>}
  metrics:
    - namespace: AWS/Neptune
      dimensions: {DBInstanceIdentifier: <DBInstanceIdentifier>}
      cpu: CPUUtilization
      main: [cpu, TotalRequestsPerSec]
      levels:
        percent: [CPUUtilization]
        bytes: [FreeableMemory]
        /s: [TotalRequestsPerSec, GremlinRequestsPerSec, SparqlRequestsPerSec]
