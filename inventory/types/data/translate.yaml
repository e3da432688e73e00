terminology:
  list: list-terminologies
  id: Name
  name: Name
  arn: Arn
  arns: translate:terminology/*
  created: CreatedAt
  volatile: [SizeBytes]
  cloudformation: AWS::Translate::Terminology
  links:
    EncryptionKey.Id: kms:key,kms:alias
parallel-data:
  list: list-parallel-data
  id: Name
  name: Name
  arn: Arn
  arns: translate:parallel-data/*
  state: Status
  created: CreatedAt
  cloudformation: AWS::Translate::ParallelData
  links:
    ParallelDataConfig.S3Uri: s3:bucket
    EncryptionKey.Id: kms:key,kms:alias
  problems:
    - {when: Status=FAILED, say: "it failed: <Message?>"}
