notEnabled:
  - ResourceNotFoundException
  - "*/not enabled"
  - "*/account * not authorized to perform this operation"
  - "*/delegated Security Lake administrator"
data-lake:
  list: list-data-lakes
  id: <dataLakeArn from />
  arn: dataLakeArn
  arns: securitylake:data-lake/default
  cloudformation: AWS::SecurityLake::DataLake
subscriber:
  list: list-subscribers
  id: subscriberId
  name: subscriberName
  arn: subscriberArn
  arns: securitylake:subscriber/*
  state: subscriberStatus
  created: createdAt
  cloudformation: AWS::SecurityLake::Subscriber
