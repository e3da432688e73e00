vector-bucket:
  list: list-vector-buckets
  details: [get-vector-bucket vectorBucketArn=<vectorBucketArn>]
  id: vectorBucketName
  name: vectorBucketName
  arn: vectorBucketArn
  arns: s3vectors:bucket/*
  created: creationTime
  cloudformation: AWS::S3Vectors::VectorBucket
  links:
    encryptionConfiguration.kmsKeyArn: kms:key,kms:alias
index:
  list: list-indexes -i list-vector-buckets
  details: [get-index indexArn=<indexArn>]
  id: <indexArn from />
  name: indexName
  arn: indexArn
  arns: s3vectors:bucket/*/index/*
  created: creationTime
  cloudformation: AWS::S3Vectors::Index
  links:
    vectorBucketArn: s3vectors:vector-bucket
    vectorBucketName: s3vectors:vector-bucket
    encryptionConfiguration.kmsKeyArn: kms:key,kms:alias
