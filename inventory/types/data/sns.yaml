topic:
  list: list-topics
  details: [get-topic-attributes TopicArn=<TopicArn>]
  id: <TopicArn after :>
  name: <TopicArn after :>
  arn: TopicArn
  arns: sns:*
  cloudformation: AWS::SNS::Topic
  columns: [Name, Subscriptions=<Attributes.SubscriptionsConfirmed>, Pending=<Attributes.SubscriptionsPending>]
  links:
    Attributes.KmsMasterKeyId: kms:key,kms:alias
    Attributes.ApplicationSuccessFeedbackRoleArn: iam:role
    Attributes.ApplicationFailureFeedbackRoleArn: iam:role
    Attributes.FirehoseSuccessFeedbackRoleArn: iam:role
    Attributes.FirehoseFailureFeedbackRoleArn: iam:role
    Attributes.HTTPSuccessFeedbackRoleArn: iam:role
    Attributes.HTTPFailureFeedbackRoleArn: iam:role
    Attributes.LambdaSuccessFeedbackRoleArn: iam:role
    Attributes.LambdaFailureFeedbackRoleArn: iam:role
    Attributes.SQSSuccessFeedbackRoleArn: iam:role
    Attributes.SQSFailureFeedbackRoleArn: iam:role
  metrics:
    - namespace: AWS/SNS
      dimensions: {TopicName: "<TopicArn after :>"}
      main: [NumberOfMessagesPublished, NumberOfNotificationsFailed]
      levels: {bytes: [PublishSize]}
      amounts: {count: [NumberOfMessagesPublished, NumberOfNotificationsDelivered, NumberOfNotificationsFailed]}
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
  columns: [Topic=<TopicArn after :>, Protocol, Endpoint]
  links:
    Attributes.RedrivePolicy.deadLetterTargetArn: sqs:queue
    Attributes.SubscriptionRoleArn: iam:role
    TopicArn: sns:topic
    Endpoint:
      - sqs:queue if Protocol=sqs
      - lambda:function if Protocol=lambda
      - lambda:alias,lambda:function if Endpoint=*:function:*:*
      - firehose:delivery-stream if Protocol=firehose
# A subscription has no ARN until it is confirmed.
pending-subscription:
  list: list-subscriptions
  id: <TopicArn after :>/<Protocol>/<Endpoint>
  owner: Owner
  name: Endpoint
  skip: [SubscriptionArn!=PendingConfirmation]
  columns: [Topic=<TopicArn after :>, Protocol, Endpoint]
  links:
    TopicArn: sns:topic
    Endpoint:
      - sqs:queue if Protocol=sqs
      - lambda:function if Protocol=lambda
      - lambda:alias,lambda:function if Endpoint=*:function:*:*
      - firehose:delivery-stream if Protocol=firehose
platform-application:
  list: list-platform-applications
  id: <PlatformApplicationArn from />
  name: <PlatformApplicationArn after />
  arn: PlatformApplicationArn
  arns: sns:app/*
  tags: none
  notOffered: [InvalidParameter/not supported]
  links:
    Attributes.EventEndpointCreated: sns:topic
    Attributes.EventEndpointDeleted: sns:topic
    Attributes.EventEndpointUpdated: sns:topic
    Attributes.EventDeliveryFailure: sns:topic
    Attributes.SuccessFeedbackRoleArn: iam:role
    Attributes.FailureFeedbackRoleArn: iam:role
  problems:
    - {when: Attributes.Enabled=false, say: "it is disabled, as happens when its credentials are refused"}
