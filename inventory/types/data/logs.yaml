log-group:
  list: describe-log-groups
  id: logGroupName
  name: logGroupName
  arn: arn:<partition>:logs:<region>:<account>:log-group:<logGroupName>
  created: creationTime
  aliases: [arn]
  volatile: [storedBytes]
  cloudformation: AWS::Logs::LogGroup
  parts:
    - get-data-protection-policy logGroupIdentifier=<logGroupName> as DataProtection if dataProtectionStatus=ACTIVATED
  columns: [Name, Days=<retentionInDays>, storedBytes, Created]
  links:
    kmsKeyId: kms:key,kms:alias
    DataProtection.policyDocument.Statement.Operation.Audit.FindingsDestination.CloudWatchLogs.LogGroup: logs:log-group
    DataProtection.policyDocument.Statement.Operation.Audit.FindingsDestination.Firehose.DeliveryStream:
      - firehose:delivery-stream
    DataProtection.policyDocument.Statement.Operation.Audit.FindingsDestination.S3.Bucket: s3:bucket
  notLinks:
    DataProtection.logGroupIdentifier: the group itself
    logGroupArn: the group itself
  metrics:
    - namespace: AWS/Logs
      dimensions: {LogGroupName: <logGroupName>}
      main: [IncomingBytes, IncomingLogEvents]
      amounts: {bytes: [IncomingBytes], count: [IncomingLogEvents]}
metric-filter:
  list: describe-metric-filters
  id: <logGroupName>/<filterName>
  name: filterName
  created: creationTime
  cloudformation: AWS::Logs::MetricFilter
  columns: [logGroupName, Name, Metric=<metricTransformations.metricName>]
  links:
    logGroupName: logs:log-group
subscription-filter:
  list: describe-subscription-filters
  id: <logGroupName>/<filterName>
  name: filterName
  created: creationTime
  cloudformation: AWS::Logs::SubscriptionFilter
  columns: [logGroupName, Name, Destination=<destinationArn after :>]
  links:
    logGroupName: logs:log-group
    destinationArn:
      - lambda:function,kinesis:stream,firehose:delivery-stream,logs:destination
      - lambda:alias,lambda:function if destinationArn=*:function:*:*
    roleArn: iam:role
destination:
  list: describe-destinations
  id: destinationName
  name: destinationName
  arn: arn
  arns: logs:destination:*
  created: creationTime
  cloudformation: AWS::Logs::Destination
  links:
    roleArn: iam:role
    targetArn: kinesis:stream,firehose:delivery-stream
resource-policy:
  list: describe-resource-policies
  id: resourceArn|policyName
  name: policyName
  cloudformation: AWS::Logs::ResourcePolicy
  links:
    resourceArn: logs:log-group
query-definition:
  list: describe-query-definitions
  id: queryDefinitionId
  name: name
  cloudformation: AWS::Logs::QueryDefinition
  links:
    logGroupNames: logs:log-group
delivery:
  list: describe-deliveries
  id: id
  arn: arn
  arns: logs:delivery:*
  cloudformation: AWS::Logs::Delivery
  links:
    deliverySourceName: logs:delivery-source
    deliveryDestinationArn: logs:delivery-destination
delivery-source:
  list: describe-delivery-sources
  id: name
  name: name
  arn: arn
  arns: logs:delivery-source:*
  state: status
  cloudformation: AWS::Logs::DeliverySource
  links:
    resourceArns: "*"
delivery-destination:
  list: describe-delivery-destinations
  id: name
  name: name
  arn: arn
  arns: logs:delivery-destination:*
  cloudformation: AWS::Logs::DeliveryDestination
  links:
    deliveryDestinationConfiguration.destinationResourceArn: logs:log-group,s3:bucket,firehose:delivery-stream
    roleArn: iam:role
anomaly-detector:
  list: list-log-anomaly-detectors
  id: <anomalyDetectorArn after :>
  name: detectorName
  arn: anomalyDetectorArn
  arns: logs:anomaly-detector:*
  state: anomalyDetectorStatus
  created: creationTimeStamp
  dead: [anomalyDetectorStatus=DELETED]
  cloudformation: AWS::Logs::LogAnomalyDetector
  links:
    logGroupArnList: logs:log-group
    kmsKeyId: kms:key,kms:alias
  problems:
    - {when: anomalyDetectorStatus=FAILED, say: it failed}
account-policy:
  list: describe-account-policies
  id: <policyType>/<policyName>
  name: policyName
  cloudformation: AWS::Logs::AccountPolicy
  links:
    policyDocument.DestinationArn: lambda:function,kinesis:stream,firehose:delivery-stream,logs:destination
    policyDocument.RoleArn: iam:role
    policyDocument.Statement.Operation.Audit.FindingsDestination.CloudWatchLogs.LogGroup: logs:log-group
    policyDocument.Statement.Operation.Audit.FindingsDestination.Firehose.DeliveryStream: firehose:delivery-stream
    policyDocument.Statement.Operation.Audit.FindingsDestination.S3.Bucket: s3:bucket
