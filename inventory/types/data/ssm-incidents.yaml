response-plan:
  list: list-response-plans
  details: [get-response-plan arn=<arn>]
  id: name
  owner: arn
  name: name
  arn: arn
  arns: ssm-incidents:response-plan/*
  notEnabled: ["*/replication set"]
  cloudformation: AWS::SSMIncidents::ResponsePlan
