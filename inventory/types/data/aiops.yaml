investigation-group:
  list: list-investigation-groups
  details: [get-investigation-group identifier=<name>]
  id: name
  name: name
  arn: arn
  arns: aiops:investigation-group/*
  created: createdAt
  cloudformation: AWS::AIOps::InvestigationGroup
  links:
    crossAccountConfigurations.sourceRoleArn: iam:role
    encryptionConfiguration.kmsKeyId: kms:key,kms:alias
    roleArn: iam:role
