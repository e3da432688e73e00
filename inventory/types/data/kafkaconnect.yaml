connector:
  list: list-connectors
  parts:
    - describe-connector connectorArn=<connectorArn> as Settings
  id: connectorName
  name: connectorName
  arn: connectorArn
  arns: kafkaconnect:connector/*/*
  state: connectorState
  created: creationTime
  links:
    serviceExecutionRoleArn: iam:role
    kafkaCluster.apacheKafkaCluster.vpc.subnets: ec2:subnet
    kafkaCluster.apacheKafkaCluster.vpc.securityGroups: ec2:security-group
    logDelivery.workerLogDelivery.cloudWatchLogs.logGroup: logs:log-group
    logDelivery.workerLogDelivery.firehose.deliveryStream: firehose:delivery-stream
    logDelivery.workerLogDelivery.s3.bucket: s3:bucket
    Settings.connectorConfiguration.s3.bucket.name: s3:bucket
    plugins.customPlugin.customPluginArn: kafkaconnect:custom-plugin
    workerConfiguration.workerConfigurationArn: kafkaconnect:worker-configuration
  notLinks:
    Settings.*: repeats the listing
  problems:
    - when: connectorState=FAILED
      say: "it has failed: <Settings.stateDescription.message?>"
  cloudformation: AWS::KafkaConnect::Connector
custom-plugin:
  list: list-custom-plugins
  id: name
  name: name
  arn: customPluginArn
  arns: kafkaconnect:custom-plugin/*/*
  state: customPluginState
  created: creationTime
  links:
    latestRevision.location.s3Location.bucketArn: s3:bucket
  problems:
    - when: customPluginState~FAILED
      say: its state is <customPluginState>
  cloudformation: AWS::KafkaConnect::CustomPlugin
worker-configuration:
  list: list-worker-configurations
  id: name
  name: name
  arn: workerConfigurationArn
  arns: kafkaconnect:worker-configuration/*/*
  state: workerConfigurationState
  created: creationTime
  cloudformation: AWS::KafkaConnect::WorkerConfiguration
