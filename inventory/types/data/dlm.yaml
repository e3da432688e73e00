lifecycle-policy:
  list: get-lifecycle-policies
  details: [get-lifecycle-policy PolicyId=<PolicyId>]
  id: PolicyId
  arn: PolicyArn
  arns: dlm:policy/*
  state: State
  created: DateCreated
  tags: Tags
  prefixes: [policy-]
  cloudformation: AWS::DLM::LifecyclePolicy
  columns: [Id, Description, State, PolicyType]
  links:
    ExecutionRoleArn: iam:role
    PolicyDetails.Actions.CrossRegionCopy.EncryptionConfiguration.CmkArn: kms:key,kms:alias
    PolicyDetails.Schedules.CreateRule.Scripts.ExecutionHandler: ssm:document if ExecutionHandler!=AWS*
    PolicyDetails.Schedules.CrossRegionCopyRules.CmkArn: kms:key,kms:alias
  problems:
    - {when: State=ERROR, say: "its state is <State>: <StatusMessage?>"}
