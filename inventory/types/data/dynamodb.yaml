table:
  list: list-tables
  details: [describe-table TableName=<TableName>]
  id: TableName
  name: TableName
  arn: arn:<partition>:dynamodb:<region>:<account>:table/<TableName>
  state: TableStatus
  created: CreationDateTime
  aliases: [TableId]
  volatile:
    - ItemCount
    - TableSizeBytes
    - GlobalSecondaryIndexes.ItemCount
    - GlobalSecondaryIndexes.IndexSizeBytes
    - LocalSecondaryIndexes.ItemCount
    - LocalSecondaryIndexes.IndexSizeBytes
    - ProvisionedThroughput.NumberOfDecreasesToday
    - GlobalSecondaryIndexes.ProvisionedThroughput.NumberOfDecreasesToday
    - Replicas.ReplicaStatusPercentProgress
    - VectorIndexes.IndexSizeBytes
    - VectorIndexes.ItemCount
    - ProvisionedThroughput.LastDecreaseDateTime
    - ProvisionedThroughput.LastIncreaseDateTime
    - GlobalSecondaryIndexes.ProvisionedThroughput.LastDecreaseDateTime
    - GlobalSecondaryIndexes.ProvisionedThroughput.LastIncreaseDateTime
  cloudformation: AWS::DynamoDB::Table
  parts:
    - describe-continuous-backups TableName=<TableName> as Backups
    - describe-time-to-live TableName=<TableName> as TimeToLive
    - describe-kinesis-streaming-destination TableName=<TableName> as Kinesis
    - get-resource-policy ResourceArn=arn:<partition>:dynamodb:<region>:<account>:table/<TableName> as ResourcePolicy
  columns: [Name, State, Items=ItemCount, Bytes=TableSizeBytes, Billing=BillingModeSummary.BillingMode]
  links:
    ArchivalSummary.ArchivalBackupArn: dynamodb:backup
    Replicas.KMSMasterKeyId: kms:key,kms:alias
    Replicas.ReplicaArn: dynamodb:table
    RestoreSummary.SourceBackupArn: dynamodb:backup
    RestoreSummary.SourceTableArn: dynamodb:table
    SSEDescription.KMSMasterKeyArn: kms:key,kms:alias
    Kinesis.KinesisDataStreamDestinations.StreamArn: kinesis:stream if DestinationStatus!=DISABLED
  problems:
    - when: TableStatus in INACCESSIBLE_ENCRYPTION_CREDENTIALS,ARCHIVING,ARCHIVED,REPLICATION_NOT_AUTHORIZED
      say: "its state is <TableStatus>: <ArchivalSummary.ArchivalReason?>"
    - each: Replicas
      when: Replicas.ReplicaStatus not in ACTIVE,CREATING,UPDATING,DELETING and Replicas.ReplicaStatus!=
      say: "its replica in <Replicas.RegionName> is <Replicas.ReplicaStatus>: <Replicas.ReplicaStatusDescription?>"
  metrics:
    - namespace: AWS/DynamoDB
      dimensions: {TableName: <TableName>}
      main: [ConsumedReadCapacityUnits, ConsumedWriteCapacityUnits]
      levels: {count: [ProvisionedReadCapacityUnits, ProvisionedWriteCapacityUnits]}
      amounts:
        count: [ConsumedReadCapacityUnits, ConsumedWriteCapacityUnits, ReadThrottleEvents, WriteThrottleEvents,
          ConditionalCheckFailedRequests, TransactionConflict, TimeToLiveDeletedItemCount]
    - namespace: AWS/DynamoDB
      dimensions: {TableName: <TableName>}
      across: {Operation: []}
      levels: {ms: [SuccessfulRequestLatency]}
      amounts: {count: [ThrottledRequests, SystemErrors, ReturnedItemCount]}
backup:
  list: list-backups
  id: <BackupArn from />
  name: BackupName
  arn: BackupArn
  arns: dynamodb:table/*/backup/*
  state: BackupStatus
  created: BackupCreationDateTime
  tags: none
  default: [BackupType=SYSTEM]
  dead: [BackupStatus=DELETED]
  volatile: [BackupSizeBytes]
  parts:
    - describe-backup BackupArn=<BackupArn> as Backup
  columns: [Name, TableName, State, Bytes=BackupSizeBytes, Created]
  links:
    TableArn: dynamodb:table
    Backup.SourceTableFeatureDetails.SSEDescription.KMSMasterKeyArn: kms:key,kms:alias
