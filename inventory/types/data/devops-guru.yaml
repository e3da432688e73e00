notification-channel:
  list: list-notification-channels
  id: Id
  cloudformation: AWS::DevOpsGuru::NotificationChannel
  links:
    Config.Sns.TopicArn: sns:topic
