repository:
  list: list-repositories
  details: [get-repository repositoryName=<repositoryName>]
  id: repositoryName
  name: repositoryName
  arn: arn:<partition>:codecommit:<region>:<account>:<repositoryName>
  created: creationDate
  aliases: [repositoryId, cloneUrlHttp, cloneUrlSsh]
  cloudformation: AWS::CodeCommit::Repository
  parts:
    - get-repository-triggers repositoryName=<repositoryName> as Triggers
  columns: [Name, defaultBranch, lastModifiedDate]
  links:
    kmsKeyId: kms:key,kms:alias
    Triggers.destinationArn: sns:topic,lambda:function
approval-rule-template:
  list: list-approval-rule-templates
  details: [get-approval-rule-template approvalRuleTemplateName=<approvalRuleTemplateName>]
  id: approvalRuleTemplateName
  name: approvalRuleTemplateName
  created: creationDate
