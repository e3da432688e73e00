application:
  list: describe-applications
  id: ApplicationName
  name: ApplicationName
  arn: ApplicationArn
  arns: elasticbeanstalk:application/*
  created: DateCreated
  cloudformation: AWS::ElasticBeanstalk::Application
environment:
  list: describe-environments IncludeDeleted=false
  id: EnvironmentId
  name: EnvironmentName
  arn: EnvironmentArn
  arns: elasticbeanstalk:environment/*/*
  state: Status
  created: DateCreated
  aliases: [CNAME]
  prefixes: [e-]
  dead: [Status=Terminated]
  volatile: [Health, HealthStatus, AbortableOperationInProgress]
  cloudformation: AWS::ElasticBeanstalk::Environment
