domain:
  list: list-domains
  details: [get-domain DomainName=<DomainName>]
  id: DomainName
  name: DomainName
  arn: arn:<partition>:profile:<region>:<account>:domains/<DomainName>
  created: CreatedAt
  tags: Tags
  volatile: [Stats]
  cloudformation: AWS::CustomerProfiles::Domain
  links:
    DeadLetterQueueUrl: sqs:queue
    DefaultEncryptionKey: kms:key,kms:alias
    Matching.ExportingConfig.S3Exporting.S3BucketName: s3:bucket
    RuleBasedMatching.ExportingConfig.S3Exporting.S3BucketName: s3:bucket
