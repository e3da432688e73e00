hub:
  list: describe-hub
  id: <HubArn from />
  arn: HubArn
  arns: securityhub:hub/default
  created: SubscribedAt
  cloudformation: AWS::SecurityHub::Hub
standard:
  list: get-enabled-standards
  id: <StandardsSubscriptionArn from />
  arn: StandardsSubscriptionArn
  arns: securityhub:subscription/*
  state: StandardsStatus
  tags: none
  cloudformation: AWS::SecurityHub::Standard
  problems:
    - when: StandardsStatus in FAILED,INCOMPLETE
      say: "its status is <StandardsStatus>: <StandardsStatusReason.StatusReasonCode?>"
action-target:
  list: describe-action-targets
  id: <ActionTargetArn after />
  name: Name
  arn: ActionTargetArn
  arns: securityhub:action/custom/*
  tags: none
  cloudformation: AWS::SecurityHub::ActionTarget
insight:
  list: get-insights
  id: <InsightArn after />
  name: Name
  arn: InsightArn
  arns: securityhub:insight/*
  tags: none
  cloudformation: AWS::SecurityHub::Insight
automation-rule:
  list: list-automation-rules
  id: <RuleArn from />
  name: RuleName
  arn: RuleArn
  arns: securityhub:automation-rule/*
  state: RuleStatus
  created: CreatedAt
  notEnabled:
    - AccessDeniedException/only * administrator
    - AccessDeniedException/account * is not authorized to perform this operation
  cloudformation: AWS::SecurityHub::AutomationRule
