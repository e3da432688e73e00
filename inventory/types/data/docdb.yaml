db-cluster:
  list: describe-db-clusters
  id: DBClusterIdentifier
  name: DBClusterIdentifier
  arn: DBClusterArn
  arns: rds:cluster:*
  state: Status
  created: ClusterCreateTime
  aliases: [Endpoint, ReaderEndpoint]
  skip: [Engine!=docdb]
  volatile: [LatestRestorableTime, EarliestRestorableTime, PercentProgress]
  cloudformation: AWS::DocDB::DBCluster
  columns: [Name, State, Version=EngineVersion, MultiAZ, Encrypted=StorageEncrypted]
  links:
    AssociatedRoles.RoleArn: iam:role
    DBClusterParameterGroup: rds:db-cluster-parameter-group
    DBSubnetGroup: rds:db-subnet-group
    EnabledCloudwatchLogsExports: logs:log-group via /aws/docdb/<DBClusterIdentifier>/<value>
    KmsKeyId: kms:key,kms:alias
    MasterUserSecret.KmsKeyId: kms:key,kms:alias
    MasterUserSecret.SecretArn: secretsmanager:secret
    ReplicationSourceIdentifier: docdb:db-cluster
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
  problems:
    - {when: Status matches failed|^inaccessible|^incompatible, say: "its state is <Status>"}
  metrics:
    - namespace: AWS/DocDB
      dimensions: {DBClusterIdentifier: <DBClusterIdentifier>}
      cpu: CPUUtilization
      main: [cpu, DatabaseConnections]
      levels:
        percent: [CPUUtilization, BufferCacheHitRatio]
        count: [DatabaseConnections]
        bytes: [FreeableMemory]
        /s: [ReadIOPS, WriteIOPS]
db-instance:
  list: describe-db-instances
  id: DBInstanceIdentifier
  name: DBInstanceIdentifier
  arn: DBInstanceArn
  arns: rds:db:*
  state: DBInstanceStatus
  created: InstanceCreateTime
  aliases: [Endpoint.Address]
  skip: [Engine!=docdb]
  volatile: [LatestRestorableTime, CertificateDetails.ValidTill]
  cloudformation: AWS::DocDB::DBInstance
  columns: [Name, Cluster=DBClusterIdentifier, State, Class=DBInstanceClass, Zone=AvailabilityZone]
  links:
    DBClusterIdentifier: docdb:db-cluster
    DBSubnetGroup.DBSubnetGroupName: rds:db-subnet-group
    DBSubnetGroup.Subnets.SubnetIdentifier: ec2:subnet
    DBSubnetGroup.VpcId: ec2:vpc
    KmsKeyId: kms:key,kms:alias
    PendingModifiedValues.DBSubnetGroupName: rds:db-subnet-group
    PerformanceInsightsKMSKeyId: kms:key,kms:alias
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
  notLinks:
    "*CACertificateIdentifier": one of AWS's authorities
  problems:
    - when: DBInstanceStatus matches failed|storage-full|^inaccessible|^incompatible
      say: "its state is <DBInstanceStatus>"
  metrics:
    - namespace: AWS/DocDB
      dimensions: {DBInstanceIdentifier: <DBInstanceIdentifier>}
      cpu: CPUUtilization
      main: [cpu, DatabaseConnections]
      levels:
        percent: [CPUUtilization, BufferCacheHitRatio]
        count: [DatabaseConnections]
        bytes: [FreeableMemory]
        /s: [ReadIOPS, WriteIOPS]
