topic:
  list: list-topics
  details: [get-topic-attributes TopicArn=<TopicArn>]
  id: <TopicArn after :>
  name: <TopicArn after :>
  arn: TopicArn
  arns: sns:*
  cloudformation: AWS::SNS::Topic
subscription:
  list: list-subscriptions
  details: [get-subscription-attributes SubscriptionArn=<SubscriptionArn>]
  id: <SubscriptionArn after :>
  owner: Owner
  name: Endpoint
  arn: SubscriptionArn
  arns: sns:*:*
  tags: none
  skip: [SubscriptionArn!=arn:*]
  cloudformation: AWS::SNS::Subscription
# A subscription has no ARN until it is confirmed.
pending-subscription:
  list: list-subscriptions
  id: <TopicArn after :>/<Protocol>/<Endpoint>
  owner: Owner
  name: Endpoint
  skip: [SubscriptionArn!=PendingConfirmation]
platform-application:
  list: list-platform-applications
  id: <PlatformApplicationArn from />
  name: <PlatformApplicationArn after />
  arn: PlatformApplicationArn
  arns: sns:app/*
  tags: none
  notOffered: [InvalidParameter/not supported]
