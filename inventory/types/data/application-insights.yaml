application:
  list: list-applications
  id: ResourceGroupName
  arn: arn:<partition>:applicationinsights:<region>:<account>:application/resource-group/<ResourceGroupName>
  state: LifeCycle
  cloudformation: AWS::ApplicationInsights::Application
  links:
    OpsItemSNSTopicArn: sns:topic
    ResourceGroupName: resource-groups:group
    SNSNotificationArn: sns:topic
