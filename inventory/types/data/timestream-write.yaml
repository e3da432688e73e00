database:
  list: list-databases
  id: DatabaseName
  name: DatabaseName
  arn: Arn
  arns: timestream:database/*
  created: CreationTime
  cloudformation: AWS::Timestream::Database
  links:
    KmsKeyId: kms:key,kms:alias
table:
  list: list-tables
  id: <DatabaseName>/<TableName>
  name: TableName
  arn: Arn
  arns: timestream:database/*/table/*
  state: TableStatus
  created: CreationTime
  cloudformation: AWS::Timestream::Table
  links:
    DatabaseName: timestream-write:database
    MagneticStoreWriteProperties.MagneticStoreRejectedDataLocation.S3Configuration.BucketName: s3:bucket
    MagneticStoreWriteProperties.MagneticStoreRejectedDataLocation.S3Configuration.KmsKeyId: kms:key,kms:alias
