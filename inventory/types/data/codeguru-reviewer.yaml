repository-association:
  list: list-repository-associations
  details: [describe-repository-association AssociationArn=<AssociationArn>]
  id: AssociationId
  name: Name
  arn: AssociationArn
  arns: codeguru-reviewer:association:*
  state: State
  created: CreatedTimeStamp
  tags: Tags
  cloudformation: AWS::CodeGuruReviewer::RepositoryAssociation
  links:
    ConnectionArn: codeconnections:connection
    Name: codecommit:repository if ProviderType=CodeCommit
    KMSKeyDetails.KMSKeyId: kms:key,kms:alias
    S3RepositoryDetails.BucketName: s3:bucket
  problems:
    - {when: State=Failed, say: "its state is <State>: <StateReason?>"}
