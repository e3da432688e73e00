room:
  list: list-rooms
  id: id
  name: name
  arn: arn
  arns: ivschat:room/*
  created: createTime
  tags: Tags
  links:
    loggingConfigurationIdentifiers: ivschat:logging-configuration
    messageReviewHandler.uri: lambda:function
  cloudformation: AWS::IVSChat::Room
logging-configuration:
  list: list-logging-configurations
  id: id
  name: name
  arn: arn
  arns: ivschat:logging-configuration/*
  state: state
  created: createTime
  tags: Tags
  links:
    destinationConfiguration.cloudWatchLogs.logGroupName: logs:log-group
    destinationConfiguration.firehose.deliveryStreamName: firehose:delivery-stream
    destinationConfiguration.s3.bucketName: s3:bucket
  problems:
    - when: state~FAILED
      say: its state is <state>
  cloudformation: AWS::IVSChat::LoggingConfiguration
