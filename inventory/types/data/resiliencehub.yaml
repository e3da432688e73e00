app:
  list: list-apps
  details: [describe-app appArn=<appArn>]
  id: <appArn from />
  name: name
  arn: appArn
  arns: resiliencehub:app/*
  state: status
  created: creationTime
  tags: Tags
  volatile: [lastAppComplianceEvaluationTime, lastDriftEvaluationTime, lastResiliencyScoreEvaluationTime]
  cloudformation: AWS::ResilienceHub::App
  links:
    eventSubscriptions.snsTopicArn: sns:topic
    permissionModel.crossAccountRoleArns: iam:role
    permissionModel.invokerRoleName: iam:role via <value after />
    policyArn: resiliencehub:resiliency-policy
resiliency-policy:
  list: list-resiliency-policies
  id: <policyArn from />
  name: policyName
  arn: policyArn
  arns: resiliencehub:resiliency-policy/*
  created: creationTime
  tags: Tags
  cloudformation: AWS::ResilienceHub::ResiliencyPolicy
