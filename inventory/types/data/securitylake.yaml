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
  links:
    encryptionConfiguration.kmsKeyId: kms:key,kms:alias if kmsKeyId!=S3_MANAGED_KEY
    replicationConfiguration.roleArn: iam:role
    s3BucketArn: s3:bucket
  problems:
    - {when: createStatus=FAILED, say: it could not be created}
    - {when: updateStatus.status=FAILED, say: "its last update failed: <updateStatus.exception.reason?>"}
subscriber:
  list: list-subscribers
  id: subscriberId
  name: subscriberName
  arn: subscriberArn
  arns: securitylake:subscriber/*
  state: subscriberStatus
  created: createdAt
  cloudformation: AWS::SecurityLake::Subscriber
  links:
    sources.customLogSource.provider.roleArn: iam:role
    roleArn: iam:role
    s3BucketArn: s3:bucket
    sources.customLogSource.provider.location: s3:bucket
    sources.customLogSource.attributes.crawlerArn: glue:crawler
    sources.customLogSource.attributes.databaseArn: glue:database
    sources.customLogSource.attributes.tableArn: glue:table
    resourceShareArn: ram:resource-share
    subscriberEndpoint: sqs:queue if subscriberEndpoint=arn:*
