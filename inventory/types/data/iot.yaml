thing:
  list: list-things
  id: thingName
  name: thingName
  arn: thingArn
  arns: iot:thing/*
  tags: none
  columns: [Name, thingTypeName, version]
  links:
    thingTypeName: iot:thing-type
  cloudformation: AWS::IoT::Thing
thing-group:
  list: list-thing-groups
  details: [describe-thing-group thingGroupName=<groupName>]
  id: groupName
  name: groupName
  arn: groupArn
  arns: iot:thinggroup/*
  state: status
  created: thingGroupMetadata.creationDate
  links:
    thingGroupMetadata.parentGroupName: iot:thing-group
  cloudformation: AWS::IoT::ThingGroup
thing-type:
  list: list-thing-types
  id: thingTypeName
  name: thingTypeName
  arn: thingTypeArn
  arns: iot:thingtype/*
  created: thingTypeMetadata.creationDate
  cloudformation: AWS::IoT::ThingType
billing-group:
  list: list-billing-groups
  details: [describe-billing-group billingGroupName=<groupName>]
  id: groupName
  name: groupName
  arn: groupArn
  arns: iot:billinggroup/*
  created: billingGroupMetadata.creationDate
  cloudformation: AWS::IoT::BillingGroup
authorizer:
  list: list-authorizers
  details: [describe-authorizer authorizerName=<authorizerName>]
  id: authorizerName
  name: authorizerName
  arn: authorizerArn
  arns: iot:authorizer/*
  state: status
  created: creationDate
  links:
    authorizerFunctionArn: lambda:function
  cloudformation: AWS::IoT::Authorizer
role-alias:
  list: list-role-aliases
  details: [describe-role-alias roleAlias=<roleAlias>]
  id: roleAlias
  name: roleAlias
  arn: arn:<partition>:iot:<region>:<account>:rolealias/<roleAlias>
  created: creationDate
  links:
    roleArn: iam:role
  cloudformation: AWS::IoT::RoleAlias
provisioning-template:
  list: list-provisioning-templates
  details: [describe-provisioning-template templateName=<templateName>]
  id: templateName
  name: templateName
  arn: templateArn
  arns: iot:provisioningtemplate/*
  created: creationDate
  links:
    provisioningRoleArn: iam:role
    preProvisioningHook.targetArn: lambda:function
  cloudformation: AWS::IoT::ProvisioningTemplate
security-profile:
  list: list-security-profiles
  details: [describe-security-profile securityProfileName=<name>]
  id: name
  name: name
  arn: arn
  arns: iot:securityprofile/*
  created: creationDate
  links:
    alertTargets.SNS.alertTargetArn: sns:topic
    alertTargets.SNS.roleArn: iam:role
    metricsExportConfig.roleArn: iam:role
  notLinks:
    metricsExportConfig.mqttTopic: of MQTT, not SNS
  cloudformation: AWS::IoT::SecurityProfile
mitigation-action:
  list: list-mitigation-actions
  details: [describe-mitigation-action actionName=<actionName>]
  id: actionName
  name: actionName
  arn: actionArn
  arns: iot:mitigationaction/*
  created: creationDate
  links:
    roleArn: iam:role
    actionParams.enableIoTLoggingParams.roleArnForLogging: iam:role
    actionParams.publishFindingToSnsParams.topicArn: sns:topic
    actionParams.addThingsToThingGroupParams.thingGroupNames: iot:thing-group
  cloudformation: AWS::IoT::MitigationAction
scheduled-audit:
  list: list-scheduled-audits
  id: scheduledAuditName
  name: scheduledAuditName
  arn: scheduledAuditArn
  arns: iot:scheduledaudit/*
  cloudformation: AWS::IoT::ScheduledAudit
job-template:
  list: list-job-templates
  details: [describe-job-template jobTemplateId=<jobTemplateId>]
  id: jobTemplateId
  arn: jobTemplateArn
  arns: iot:jobtemplate/*
  created: createdAt
  links:
    presignedUrlConfig.roleArn: iam:role
    documentSource: s3:bucket
  cloudformation: AWS::IoT::JobTemplate
fleet-metric:
  list: list-fleet-metrics
  details: [describe-fleet-metric metricName=<metricName>]
  id: metricName
  name: metricName
  arn: metricArn
  arns: iot:fleetmetric/*
  created: creationDate
  cloudformation: AWS::IoT::FleetMetric
policy:
  list: list-policies
  details: [get-policy policyName=<policyName>]
  id: policyName
  name: policyName
  arn: policyArn
  arns: iot:policy/*
  created: creationDate
  cloudformation: AWS::IoT::Policy
certificate:
  list: list-certificates
  parts:
    - describe-certificate certificateId=<certificateId> as Settings
    - list-attached-policies target=<certificateArn> as Policies
    - list-principal-things principal=<certificateArn> as Things
  id: certificateId
  arn: certificateArn
  arns: iot:cert/*
  state: status
  created: creationDate
  tags: none
  links:
    Settings.caCertificateId: iot:ca-certificate
    Policies.policyArn: iot:policy
    Things.thing: iot:thing
  notLinks:
    Settings.certificate*: its own
  problems:
    - when: status=ACTIVE and Settings.validity.notAfter<+30d
      say: it is valid only until <Settings.validity.notAfter>
  cloudformation: AWS::IoT::Certificate
ca-certificate:
  list: list-ca-certificates
  details: [describe-ca-certificate certificateId=<certificateId>]
  id: certificateId
  arn: certificateArn
  arns: iot:cacert/*
  state: status
  created: creationDate
  links:
    registrationConfig.roleArn: iam:role
    registrationConfig.templateName: iot:provisioning-template
  notLinks:
    certificateDescription.*: its own
  problems:
    - when: status=ACTIVE and certificateDescription.validity.notAfter<+30d
      say: it is valid only until <certificateDescription.validity.notAfter>
  cloudformation: AWS::IoT::CACertificate
topic-rule:
  list: list-topic-rules
  details: [get-topic-rule ruleName=<ruleName>]
  id: ruleName
  name: ruleName
  arn: ruleArn
  arns: iot:rule/*
  created: createdAt
  columns: [Name, topicPattern, ruleDisabled]
  links:
    actions.cloudwatchAlarm.roleArn: iam:role
    actions.cloudwatchLogs.roleArn: iam:role
    actions.cloudwatchMetric.roleArn: iam:role
    actions.dynamoDB.roleArn: iam:role
    actions.dynamoDBv2.roleArn: iam:role
    actions.elasticsearch.roleArn: iam:role
    actions.firehose.roleArn: iam:role
    actions.http.auth.sigv4.roleArn: iam:role
    actions.influxDB.roleArn: iam:role
    actions.iotAnalytics.roleArn: iam:role
    actions.iotEvents.roleArn: iam:role
    actions.iotSiteWise.roleArn: iam:role
    actions.kinesis.roleArn: iam:role
    actions.location.roleArn: iam:role
    actions.openSearch.roleArn: iam:role
    actions.republish.roleArn: iam:role
    actions.s3.roleArn: iam:role
    actions.sns.roleArn: iam:role
    actions.sqs.roleArn: iam:role
    actions.stepFunctions.roleArn: iam:role
    actions.timestream.roleArn: iam:role
    errorAction.cloudwatchAlarm.roleArn: iam:role
    errorAction.cloudwatchLogs.roleArn: iam:role
    errorAction.cloudwatchMetric.roleArn: iam:role
    errorAction.dynamoDB.roleArn: iam:role
    errorAction.dynamoDBv2.roleArn: iam:role
    errorAction.elasticsearch.roleArn: iam:role
    errorAction.firehose.roleArn: iam:role
    errorAction.http.auth.sigv4.roleArn: iam:role
    errorAction.influxDB.roleArn: iam:role
    errorAction.iotAnalytics.roleArn: iam:role
    errorAction.iotEvents.roleArn: iam:role
    errorAction.iotSiteWise.roleArn: iam:role
    errorAction.kinesis.roleArn: iam:role
    errorAction.location.roleArn: iam:role
    errorAction.openSearch.roleArn: iam:role
    errorAction.republish.roleArn: iam:role
    errorAction.s3.roleArn: iam:role
    errorAction.sns.roleArn: iam:role
    errorAction.sqs.roleArn: iam:role
    errorAction.stepFunctions.roleArn: iam:role
    errorAction.timestream.roleArn: iam:role
    actions.cloudwatchAlarm.alarmName: cloudwatch:alarm
    errorAction.cloudwatchAlarm.alarmName: cloudwatch:alarm
    actions.cloudwatchLogs.logGroupName: logs:log-group
    errorAction.cloudwatchLogs.logGroupName: logs:log-group
    actions.dynamoDB.tableName: dynamodb:table
    actions.dynamoDBv2.putItem.tableName: dynamodb:table
    errorAction.dynamoDB.tableName: dynamodb:table
    errorAction.dynamoDBv2.putItem.tableName: dynamodb:table
    actions.elasticsearch.endpoint: opensearch:domain
    actions.openSearch.endpoint: opensearch:domain
    errorAction.elasticsearch.endpoint: opensearch:domain
    errorAction.openSearch.endpoint: opensearch:domain
    actions.firehose.deliveryStreamName: firehose:delivery-stream
    errorAction.firehose.deliveryStreamName: firehose:delivery-stream
    actions.influxDB.destinationArn: iot:topic-rule-destination
    actions.kafka.destinationArn: iot:topic-rule-destination
    errorAction.influxDB.destinationArn: iot:topic-rule-destination
    errorAction.kafka.destinationArn: iot:topic-rule-destination
    actions.kinesis.streamName: kinesis:stream
    errorAction.kinesis.streamName: kinesis:stream
    actions.lambda.functionArn: lambda:function
    errorAction.lambda.functionArn: lambda:function
    actions.location.trackerName: location:tracker
    errorAction.location.trackerName: location:tracker
    actions.s3.bucketName: s3:bucket
    errorAction.s3.bucketName: s3:bucket
    actions.sns.targetArn: sns:topic
    errorAction.sns.targetArn: sns:topic
    actions.sqs.queueUrl: sqs:queue
    errorAction.sqs.queueUrl: sqs:queue
    actions.stepFunctions.stateMachineName: stepfunctions:state-machine
    errorAction.stepFunctions.stateMachineName: stepfunctions:state-machine
    actions.timestream.tableName: timestream-write:table via <databaseName>/<value>
    errorAction.timestream.tableName: timestream-write:table via <databaseName>/<value>
  notLinks:
    "*.topic": of MQTT or Kafka, not SNS
    "*.responseTopic": of MQTT or Kafka, not SNS
  cloudformation: AWS::IoT::TopicRule
topic-rule-destination:
  list: list-topic-rule-destinations
  id: <arn from />
  arn: arn
  arns: iot:ruledestination/*/*
  state: status
  created: createdAt
  tags: none
  links:
    vpcDestinationSummary.roleArn: iam:role
    vpcDestinationSummary.vpcId: ec2:vpc
    vpcDestinationSummary.subnetIds: ec2:subnet
    vpcDestinationSummary.securityGroups: ec2:security-group
    influxDBSummary.secretId: secretsmanager:secret
  problems:
    - when: status=ERROR
      say: "it could not be confirmed: <statusReason?>"
  cloudformation: AWS::IoT::TopicRuleDestination
domain-configuration:
  list: list-domain-configurations
  details: [describe-domain-configuration domainConfigurationName=<domainConfigurationName>]
  id: domainConfigurationName
  name: domainConfigurationName
  arn: domainConfigurationArn
  arns: iot:domainconfiguration/*/*
  state: domainConfigurationStatus
  default: [domainConfigurationName=iot:*]
  volatile: [lastStatusChangeDate]
  links:
    authorizerConfig.defaultAuthorizerName: iot:authorizer
    serverCertificates.serverCertificateArn: acm:certificate
    serverCertificateConfig.ocspAuthorizedResponderArn: acm:certificate
    clientCertificateConfig.clientCertificateCallbackArn: lambda:function
    serverCertificateConfig.ocspLambdaArn: lambda:function
  problems:
    - each: serverCertificates
      when: serverCertificates.serverCertificateStatus=INVALID
      say: "its certificate is invalid: <serverCertificates.serverCertificateStatusDetail?>"
  cloudformation: AWS::IoT::DomainConfiguration
