bucket:
  list: list-buckets
  details:
    - get-bucket-tagging Bucket=<Name>
    - get-bucket-policy Bucket=<Name>
    - get-bucket-encryption Bucket=<Name> as Encryption
    - get-bucket-versioning Bucket=<Name> as Versioning
    - get-public-access-block Bucket=<Name> as PublicAccessBlock
    - get-bucket-logging Bucket=<Name> as Logging
    - get-bucket-notification-configuration Bucket=<Name> as Notifications
    - get-bucket-replication Bucket=<Name> as Replication
    - get-bucket-lifecycle-configuration Bucket=<Name> as Lifecycle
  id: Name
  name: Name
  arn: arn:<partition>:s3:::<Name>
  created: CreationDate
  region: BucketRegion
  tags: Tags
  cloudformation: AWS::S3::Bucket
  parts:
    - get-bucket-policy-status Bucket=<Name> as PolicyStatus
    - get-bucket-acl Bucket=<Name> as Acl
    - get-bucket-ownership-controls Bucket=<Name> as Ownership
    - get-bucket-website Bucket=<Name> as Website
    - get-bucket-cors Bucket=<Name> as Cors
    - get-object-lock-configuration Bucket=<Name> as ObjectLock
    - list-bucket-inventory-configurations Bucket=<Name> as Inventories
    - list-bucket-analytics-configurations Bucket=<Name> as Analytics
  columns: [Name, BucketRegion, Created]
  links:
    Encryption.Rules.ApplyServerSideEncryptionByDefault.KMSMasterKeyID: kms:key,kms:alias
    Replication.Rules.Destination.EncryptionConfiguration.ReplicaKmsKeyID: kms:key,kms:alias
    Inventories.Destination.S3BucketDestination.Encryption.SSEKMS.KeyId: kms:key,kms:alias
    Logging.TargetBucket: s3:bucket
    Replication.Rules.Destination.Bucket: s3:bucket
    Inventories.Destination.S3BucketDestination.Bucket: s3:bucket
    Analytics.StorageClassAnalysis.DataExport.Destination.S3BucketDestination.Bucket: s3:bucket
    Replication.Role: iam:role
    Notifications.LambdaFunctionConfigurations.LambdaFunctionArn:
      - lambda:function
      - lambda:alias,lambda:function if LambdaFunctionArn=*:function:*:*
    Notifications.QueueConfigurations.QueueArn: sqs:queue
    Notifications.TopicConfigurations.TopicArn: sns:topic
  notLinks:
    BucketArn: the bucket itself
  metrics:
    - namespace: AWS/S3
      dimensions: {BucketName: <Name>, StorageType: AllStorageTypes}
      daily: true
      main: [NumberOfObjects]
      levels: {count: [NumberOfObjects]}
    - namespace: AWS/S3
      dimensions: {BucketName: <Name>}
      across: {StorageType: [StandardStorage]}
      shares: true
      daily: true
      main: [BucketSizeBytes]
      levels: {bytes: [BucketSizeBytes]}
# Other S3 servers answer with their ordinary buckets.
directory-bucket:
  list: list-directory-buckets
  id: Name
  name: Name
  arn: arn:<partition>:s3express:<region>:<account>:bucket/<Name>
  created: CreationDate
  skip: [Name!=*--x-s3]
  cloudformation: AWS::S3Express::DirectoryBucket
  parts:
    - get-bucket-encryption Bucket=<Name> as Encryption
  links:
    Encryption.Rules.ApplyServerSideEncryptionByDefault.KMSMasterKeyID: kms:key,kms:alias
  notLinks:
    BucketArn: the bucket itself
