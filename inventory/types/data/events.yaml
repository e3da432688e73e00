event-bus:
  list: list-event-buses
  details: [describe-event-bus Name=<Name>]
  id: Name
  name: Name
  arn: Arn
  arns: events:event-bus/*
  created: CreationTime
  default: [Name=default]
  columns: [Name, Description, Created]
  links:
    KmsKeyIdentifier: kms:key,kms:alias
    DeadLetterConfig.Arn: sqs:queue
  cloudformation: AWS::Events::EventBus
rule:
  list: list-rules -i list-event-buses
  details: [list-targets-by-rule Rule=<Name> EventBusName=<EventBusName> as Targets]
  id: <Arn from />
  name: Name
  arn: Arn
  arns: events:rule/*
  state: State
  default: [ManagedBy!=]
  columns: [Name, Bus=<EventBusName>, State, When=<ScheduleExpression|EventPattern.source|EventPattern.detail-type>]
  links:
    EventBusName: events:event-bus
    RoleArn: iam:role
    Targets.RoleArn: iam:role
    Targets.Arn:
      - lambda:function,sqs:queue,sns:topic,logs:log-group if Arn=arn:*:lambda:*|arn:*:sqs:*|arn:*:sns:*|arn:*:logs:*
      - lambda:alias if Arn=*:function:*:*
      - stepfunctions:state-machine,ecs:cluster,batch:job-queue if Arn=arn:*:states:*|arn:*:ecs:*|arn:*:batch:*
      - events:event-bus,events:api-destination if Arn=*:event-bus/*|*:api-destination/*
      - kinesis:stream,firehose:delivery-stream if Arn=arn:*:kinesis:*|arn:*:firehose:*
      - codebuild:project,codepipeline:pipeline if Arn=arn:*:codebuild:*|arn:*:codepipeline:*
      - redshift:cluster,redshift-serverless:workgroup if Arn=arn:*:redshift*
      - glue:workflow,sagemaker:pipeline if Arn=arn:*:glue:*|arn:*:sagemaker:*
      - imagebuilder:image-pipeline,ssm-incidents:response-plan if Arn=*:image-pipeline/*|*:response-plan/*
      - ssm:document if Arn=arn:*:ssm:*:<account>:document/*
    Targets.DeadLetterConfig.Arn: sqs:queue
    Targets.EcsParameters.TaskDefinitionArn: ecs:task-definition
    Targets.EcsParameters.NetworkConfiguration.awsvpcConfiguration.Subnets: ec2:subnet
    Targets.EcsParameters.NetworkConfiguration.awsvpcConfiguration.SecurityGroups: ec2:security-group
    Targets.EcsParameters.CapacityProviderStrategy.capacityProvider: ecs:capacity-provider if capacityProvider!=FARGATE*
    Targets.BatchParameters.JobDefinition: batch:job-definition
    Targets.RedshiftDataParameters.SecretManagerArn: secretsmanager:secret
    Targets.RunCommandParameters.RunCommandTargets.Values: ec2:instance,ssm:managed-instance if Key=InstanceIds
  cloudformation: AWS::Events::Rule
  metrics:
    - namespace: AWS/Events
      if: Arn!=*:rule/*/*
      dimensions: {RuleName: <Name>}
      main: [Invocations, FailedInvocations]
      amounts: {count: [Invocations, FailedInvocations, TriggeredRules, ThrottledRules, MatchedEvents]}
    - namespace: AWS/Events
      if: Arn=*:rule/*/*
      dimensions: {EventBusName: <EventBusName>, RuleName: <Name>}
      main: [Invocations, FailedInvocations]
      amounts: {count: [Invocations, FailedInvocations, TriggeredRules, ThrottledRules, MatchedEvents]}
archive:
  list: list-archives
  details: [describe-archive ArchiveName=<ArchiveName>]
  id: ArchiveName
  name: ArchiveName
  arn: arn:<partition>:events:<region>:<account>:archive/<ArchiveName>
  state: State
  created: CreationTime
  tags: none
  volatile: [SizeBytes, EventCount]
  columns: [Name, State, EventCount, SizeBytes, RetentionDays]
  links:
    EventSourceArn: events:event-bus
    KmsKeyIdentifier: kms:key,kms:alias
  problems:
    - when: State~FAILED
      say: "its state is <State>: <StateReason?>"
  cloudformation: AWS::Events::Archive
connection:
  list: list-connections
  parts:
    - describe-connection Name=<Name> as Settings
  id: Name
  name: Name
  arn: ConnectionArn
  arns: events:connection/*
  state: ConnectionState
  created: CreationTime
  tags: none
  volatile: [LastAuthorizedTime]
  links:
    Settings.KmsKeyIdentifier: kms:key,kms:alias
    Settings.SecretArn: secretsmanager:secret
    Settings.AuthParameters.ConnectivityParameters.ResourceParameters.ResourceConfigurationArn:
      - vpc-lattice:resource-configuration
    Settings.InvocationConnectivityParameters.ResourceParameters.ResourceConfigurationArn:
      - vpc-lattice:resource-configuration
  problems:
    - when: ConnectionState=DEAUTHORIZED or ConnectionState=FAILED_CONNECTIVITY
      say: "its state is <ConnectionState>: <StateReason?>"
  cloudformation: AWS::Events::Connection
api-destination:
  list: list-api-destinations
  id: Name
  name: Name
  arn: ApiDestinationArn
  arns: events:api-destination/*
  state: ApiDestinationState
  created: CreationTime
  tags: none
  columns: [Name, State, HttpMethod, InvocationEndpoint]
  links:
    ConnectionArn: events:connection
  cloudformation: AWS::Events::ApiDestination
endpoint:
  list: list-endpoints
  id: Name
  name: Name
  arn: Arn
  arns: events:endpoint/*
  state: State
  created: CreationTime
  tags: none
  links:
    EventBuses.EventBusArn: events:event-bus sends
    RoleArn: iam:role
    RoutingConfig.FailoverConfig.Primary.HealthCheck: route53:health-check via <value after />
  problems:
    - when: State~FAILED
      say: "its state is <State>: <StateReason?>"
  cloudformation: AWS::Events::Endpoint
