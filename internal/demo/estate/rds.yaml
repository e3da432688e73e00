operations:
  DescribeDBInstances:
    from: databases
    into: DBInstances
    by: {DBInstanceIdentifier: database}
    filters: {db-instance-id: DBInstanceIdentifier, engine: Engine}
keys:
  database: {fields: [DBInstanceIdentifier, DBInstanceArn], missing: DBInstanceNotFound}
common:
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
        BackupRetentionPeriod: 14, _port: 5432, InstanceCreateTime: 2025-03-17T16:00:00Z, TagList: {Env: prod, Team: web}}
      - {DBInstanceIdentifier: dev-orders, Engine: postgres, EngineVersion: "17.4", DBInstanceClass: db.t4g.micro, AllocatedStorage: 20, MultiAZ: false,
        DBInstanceStatus: stopped, StorageType: gp2, StorageEncrypted: false, BackupRetentionPeriod: 1, _port: 5432,
        InstanceCreateTime: 2025-05-06T09:30:00Z, TagList: {Env: dev, Team: web}}
  222222222222/eu-west-1:
    databases:
      - {DBInstanceIdentifier: prod-catalog, Engine: mysql, EngineVersion: 8.4.5, DBInstanceClass: db.m6g.large, AllocatedStorage: 100, MultiAZ: true,
        BackupRetentionPeriod: 7, _port: 3306, InstanceCreateTime: 2025-10-13T12:45:00Z, TagList: {Env: prod, Team: web}}
