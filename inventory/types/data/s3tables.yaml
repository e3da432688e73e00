table-bucket:
  list: list-table-buckets
  id: name
  name: name
  arn: arn
  arns: s3tables:bucket/*
  created: createdAt
  cloudformation: AWS::S3Tables::TableBucket
  parts:
    - get-table-bucket-encryption tableBucketARN=<arn> as Encryption
    - get-table-bucket-replication tableBucketARN=<arn> as Replication
  links:
    Encryption.kmsKeyArn: kms:key,kms:alias
    Replication.configuration.role: iam:role
    Replication.configuration.rules.destinations.destinationTableBucketARN: s3tables:table-bucket
  notLinks:
    tableBucketId: the bucket itself
table:
  list: list-tables
  details: [get-table tableArn=<tableARN>]
  id: <tableARN from />
  name: name
  arn: tableARN
  arns: s3tables:bucket/*/table/*
  created: createdAt
  cloudformation: AWS::S3Tables::Table
  parts:
    - get-table-encryption tableBucketARN=<tableBucketARN> namespace=<namespace> name=<name> as Encryption
  links:
    tableBucketARN: s3tables:table-bucket
    Encryption.kmsKeyArn: kms:key,kms:alias
    namespace: s3tables:namespace via <tableBucketARN after />/<value>
    managedTableInformation.replicationInformation.sourceTableARN: s3tables:table
  notLinks:
    tableBucketId: repeats the ARN
namespace:
  list: list-namespaces
  id: <tableBucketARN after />/<namespace>
  created: createdAt
  cloudformation: AWS::S3Tables::Namespace
  links:
    tableBucketARN: s3tables:table-bucket
  notLinks:
    tableBucketId: repeats the ARN
