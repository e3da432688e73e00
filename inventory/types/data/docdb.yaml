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
