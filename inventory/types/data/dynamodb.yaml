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
