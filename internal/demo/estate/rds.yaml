operations:
  DescribeDBClusterSnapshots: {from: cluster-snapshots, into: DBClusterSnapshots}
  DescribeDBClusters: {from: clusters, into: DBClusters, by: {DBClusterIdentifier: cluster}}
  DescribeDBInstances:
    from: databases
    into: DBInstances
    by: {DBInstanceIdentifier: database}
    filters: {db-instance-id: DBInstanceIdentifier, engine: Engine}
  DescribeDBSnapshots: {from: snapshots, into: DBSnapshots, by: {DBInstanceIdentifier: source, SnapshotType: type}}
  DescribeEvents: {from: events, into: Events, by: {StartTime: start, EndTime: end}, accepts: [Duration]}
keys:
  cluster: {fields: [DBClusterIdentifier, DBClusterArn], missing: DBClusterNotFoundFault}
  source: {fields: [DBInstanceIdentifier]}
  type: {fields: [SnapshotType]}
  start: {fields: [Date], match: since}
  end: {fields: [Date], match: before}
  database: {fields: [DBInstanceIdentifier, DBInstanceArn], missing: DBInstanceNotFound}
common:
  snapshots: {DBSnapshotArn: "arn:aws:rds:$region:$account:snapshot:$DBSnapshotIdentifier", Status: available, Engine: postgres}
  databases:
    DBInstanceArn: arn:aws:rds:$region:$account:db:$DBInstanceIdentifier
    DBInstanceStatus: available
    AvailabilityZone: ${region}a
    Endpoint: {Address: $DBInstanceIdentifier.c9example.$region.rds.amazonaws.com, Port: $_port}
    StorageType: gp3
    StorageEncrypted: true
    PubliclyAccessible: false
places:
  111111111111/us-east-1:
    databases:
      - {DBInstanceIdentifier: prod-orders, Engine: postgres, EngineVersion: "16.8", DBInstanceClass: db.r6g.large, AllocatedStorage: 200, MultiAZ: true,
        BackupRetentionPeriod: 14, _port: 5432, InstanceCreateTime: 2025-03-17T16:00:00Z, TagList: {Env: prod, Team: web},
        VpcSecurityGroups: [{VpcSecurityGroupId: sg-0bd3b3153febd854e, Status: active}],
        DBSubnetGroup: {DBSubnetGroupName: private, VpcId: vpc-032d4122807d354d4, Subnets: [{SubnetIdentifier: subnet-0503913744d213e76}, {SubnetIdentifier: subnet-00c0bb3bc5d64c27b}]}}
      - {DBInstanceIdentifier: dev-orders, Engine: postgres, EngineVersion: "17.4", DBInstanceClass: db.t4g.micro, AllocatedStorage: 20, MultiAZ: false,
        DBInstanceStatus: stopped, StorageType: gp2, StorageEncrypted: false, BackupRetentionPeriod: 1, _port: 5432,
        InstanceCreateTime: 2025-05-06T09:30:00Z, TagList: {Env: dev, Team: web}}
      - {DBInstanceIdentifier: old-reports, Engine: postgres, EngineVersion: "13.7", DBInstanceClass: db.t3.medium, AllocatedStorage: 50, MultiAZ: false,
        PubliclyAccessible: true, BackupRetentionPeriod: 0, _port: 5432, InstanceCreateTime: 2025-01-27T14:00:00Z, TagList: {Team: data}}
      - {DBInstanceIdentifier: ledger-1, DBClusterIdentifier: ledger, Engine: aurora-postgresql, EngineVersion: "13.15", DBInstanceClass: db.r6g.large,
        AllocatedStorage: 1, StorageType: aurora, MultiAZ: false, BackupRetentionPeriod: 7, _port: 5432, InstanceCreateTime: 2025-04-08T12:10:00Z, TagList: {Team: web}}
    clusters:
      - {DBClusterIdentifier: ledger, DBClusterArn: "arn:aws:rds:$region:$account:cluster:ledger", Status: available, Engine: aurora-postgresql,
        EngineVersion: "13.15", MultiAZ: false, StorageEncrypted: true, Endpoint: ledger.cluster-c9example.$region.rds.amazonaws.com,
        DBClusterMembers: [{DBInstanceIdentifier: ledger-1, IsClusterWriter: true}], ClusterCreateTime: 2025-04-08T12:00:00Z, TagList: {Team: web}}
    cluster-snapshots:
      - {DBClusterSnapshotIdentifier: "rds:ledger-2026-03-03-04-30", DBClusterIdentifier: ledger, SnapshotType: automated, Status: available,
        DBClusterSnapshotArn: "arn:aws:rds:$region:$account:cluster-snapshot:rds:ledger-2026-03-03-04-30", Engine: aurora-postgresql,
        StorageEncrypted: true, SnapshotCreateTime: 2026-03-03T04:30:00Z}
    snapshots:
      - {DBSnapshotIdentifier: before-upgrade, DBInstanceIdentifier: prod-orders, SnapshotType: manual, AllocatedStorage: 200, Encrypted: true,
        SnapshotCreateTime: 2025-10-04T05:00:00Z}
      - {DBSnapshotIdentifier: "rds:prod-orders-2026-03-03-04-10", DBInstanceIdentifier: prod-orders, SnapshotType: automated, AllocatedStorage: 200,
        Encrypted: true, SnapshotCreateTime: 2026-03-03T04:10:00Z}
    events:
      - {SourceIdentifier: prod-orders, SourceType: db-instance, Date: now-42m, Message: Backing up DB instance}
      - {SourceIdentifier: old-reports, SourceType: db-instance, Date: now-9m, Message: "Free storage is low: 4% of the volume is left. Add storage, or delete data."}
  222222222222/eu-west-1:
    databases:
      - {DBInstanceIdentifier: prod-catalog, Engine: mysql, EngineVersion: 8.4.5, DBInstanceClass: db.m6g.large, AllocatedStorage: 100, MultiAZ: true,
        BackupRetentionPeriod: 7, _port: 3306, InstanceCreateTime: 2025-10-13T12:45:00Z, TagList: {Env: prod, Team: web}}
