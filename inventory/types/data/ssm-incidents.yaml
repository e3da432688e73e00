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
  links:
    incidentTemplate.notificationTargets.snsTopicArn: sns:topic
    chatChannel.chatbotSns: sns:topic
    actions.ssmAutomation.roleArn: iam:role
    integrations.pagerDutyConfiguration.secretId: secretsmanager:secret
    engagements: ssm-contacts:contact
    actions.ssmAutomation.documentName: ssm:document if documentName!=AWS*
