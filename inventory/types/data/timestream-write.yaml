database:
  list: list-databases
  id: DatabaseName
  name: DatabaseName
  arn: Arn
  arns: timestream:database/*
  created: CreationTime
  cloudformation: AWS::Timestream::Database
table:
  list: list-tables
  id: <DatabaseName>/<TableName>
  name: TableName
  arn: Arn
  arns: timestream:database/*/table/*
  state: TableStatus
  created: CreationTime
  cloudformation: AWS::Timestream::Table
