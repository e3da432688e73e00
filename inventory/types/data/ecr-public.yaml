repository:
  list: describe-repositories
  parts:
    - get-repository-policy repositoryName=<repositoryName> as Policy
  id: repositoryName
  name: repositoryName
  arn: repositoryArn
  arns: ecr-public:repository/*
  created: createdAt
  aliases: [repositoryUri]
  columns: [Name, Uri=<repositoryUri>]
  cloudformation: AWS::ECR::PublicRepository
