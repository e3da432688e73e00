repository:
  list: describe-repositories
  details:
    - get-repository-policy repositoryName=<repositoryName>
    - get-lifecycle-policy repositoryName=<repositoryName>
  id: repositoryName
  name: repositoryName
  arn: repositoryArn
  arns: ecr:repository/*
  created: createdAt
  aliases: [repositoryUri]
  volatile: [lastEvaluatedAt]
  columns: [Name, Tagging=<imageTagMutability>, ScanOnPush=<imageScanningConfiguration.scanOnPush>, Created]
  links:
    encryptionConfiguration.kmsKey: kms:key,kms:alias
  cloudformation: AWS::ECR::Repository
  metrics:
    - namespace: AWS/ECR
      dimensions: {RepositoryName: <repositoryName>}
      main: [RepositoryPullCount]
      amounts: {count: [RepositoryPullCount]}
pull-through-cache-rule:
  list: describe-pull-through-cache-rules
  id: ecrRepositoryPrefix
  created: createdAt
  columns: [Id, upstreamRegistryUrl, Created]
  links:
    credentialArn: secretsmanager:secret
    customRoleArn: iam:role
    upstreamRoleArn: iam:role
  cloudformation: AWS::ECR::PullThroughCacheRule
repository-creation-template:
  list: describe-repository-creation-templates
  id: prefix
  created: createdAt
  links:
    customRoleArn: iam:role
    encryptionConfiguration.kmsKey: kms:key,kms:alias
  cloudformation: AWS::ECR::RepositoryCreationTemplate
