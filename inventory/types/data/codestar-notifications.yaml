notification-rule:
  list: list-notification-rules
  details: [describe-notification-rule Arn=<Arn>]
  id: Id
  name: Name
  arn: Arn
  arns: codestar-notifications:notificationrule/*
  state: Status
  created: CreatedTimestamp
  tags: Tags
  cloudformation: AWS::CodeStarNotifications::NotificationRule
  links:
    Resource: codepipeline:pipeline,codebuild:project,codecommit:repository,codedeploy:application
    Targets.TargetAddress: sns:topic,chatbot:slack-channel-configuration,chatbot:microsoft-teams-channel-configuration
  problems:
    - {each: Targets, when: Targets.TargetStatus=UNREACHABLE, say: "it cannot reach <Targets.TargetAddress>"}
