# The listing has neither tags nor state.
function:
  list: list-functions
  details: [get-policy FunctionName=<FunctionName>]
  id: FunctionName
  name: FunctionName
  arn: FunctionArn
  arns: lambda:function:*
  volatile: [RuntimeVersionConfig, RevisionId]
  cloudformation: AWS::Lambda::Function
  parts:
    - get-function FunctionName=<FunctionName> as Function
    - list-versions-by-function FunctionName=<FunctionName> as Versions
    - list-function-event-invoke-configs FunctionName=<FunctionName> as InvokeConfigs
    - list-function-url-configs FunctionName=<FunctionName> as Urls
    - list-provisioned-concurrency-configs FunctionName=<FunctionName> as ProvisionedConcurrency
    - get-function-code-signing-config FunctionName=<FunctionName> as CodeSigning if PackageType!=Image
  columns: [Name, Runtime, MemorySize, Timeout, Modified=<LastModified before T>]
  links:
    Role: iam:role
    Versions.Role: iam:role
    VpcConfig.VpcId: ec2:vpc
    Versions.VpcConfig.VpcId: ec2:vpc
    VpcConfig.SubnetIds: ec2:subnet
    Versions.VpcConfig.SubnetIds: ec2:subnet
    VpcConfig.SecurityGroupIds: ec2:security-group
    Versions.VpcConfig.SecurityGroupIds: ec2:security-group
    KMSKeyArn: kms:key,kms:alias
    Versions.KMSKeyArn: kms:key,kms:alias
    DurableConfig.KMSKeyArn: kms:key,kms:alias
    Versions.DurableConfig.KMSKeyArn: kms:key,kms:alias
    Function.Code.SourceKMSKeyArn: kms:key,kms:alias
    DeadLetterConfig.TargetArn: sqs:queue,sns:topic
    Versions.DeadLetterConfig.TargetArn: sqs:queue,sns:topic
    LoggingConfig.LogGroup: logs:log-group
    Versions.LoggingConfig.LogGroup: logs:log-group
    FunctionName: logs:log-group via /aws/lambda/<value> if LoggingConfig.LogGroup=
    Layers.Arn: lambda:layer
    Versions.Layers.Arn: lambda:layer
    FileSystemConfigs.Arn: efs:access-point,s3files:access-point
    Versions.FileSystemConfigs.Arn: efs:access-point,s3files:access-point
    CapacityProviderConfig.LambdaManagedInstancesCapacityProviderConfig.CapacityProviderArn: lambda:capacity-provider
    Versions.CapacityProviderConfig.LambdaManagedInstancesCapacityProviderConfig.CapacityProviderArn:
      - lambda:capacity-provider
    MasterArn: lambda:function
    SigningProfileVersionArn: signer:signing-profile
    Function.Code.ImageUri: ecr:repository
    Function.Code.ResolvedS3Object.S3Bucket: s3:bucket
    InvokeConfigs.DestinationConfig.OnFailure.Destination:
      - sqs:queue,sns:topic,lambda:function,s3:bucket,events:event-bus
    InvokeConfigs.DestinationConfig.OnSuccess.Destination:
      - sqs:queue,sns:topic,lambda:function,s3:bucket,events:event-bus
    CodeSigning.CodeSigningConfigArn: lambda:code-signing-config
  notLinks:
    Function.*: repeats the listing
    Versions.Function*: the function itself
    InvokeConfigs.Function*: the function itself
    Urls.Function*: the function itself
    ProvisionedConcurrency.Function*: the function itself
    CodeSigning.Function*: the function itself
  problems:
    - {when: Function.State=Failed, say: "it cannot be invoked: <Function.StateReason?>"}
    - {when: Function.LastUpdateStatus=Failed, say: "its last update failed: <Function.LastUpdateStatusReason?>"}
    - {when: Function.State=Inactive and Function.StateReasonCode!=Idle, say: "it is inactive: <Function.StateReason?>"}
    - {when: Environment.Error.ErrorCode!=, say: "its variables could not be applied: <Environment.Error.Message?>"}
  metrics:
    - namespace: AWS/Lambda
      dimensions: {FunctionName: <FunctionName>}
      main: [Invocations, Errors, Duration]
      levels: {ms: [Duration, IteratorAge, AsyncEventAge], count: [ConcurrentExecutions]}
      amounts:
        count: [Invocations, Errors, Throttles, DeadLetterErrors, DestinationDeliveryFailures, AsyncEventsDropped]
alias:
  list: list-aliases
  id: <FunctionName>/<Name>
  name: Name
  arn: AliasArn
  arns: lambda:function:*:*
  tags: none
  cloudformation: AWS::Lambda::Alias
  columns: [FunctionName, Name, FunctionVersion, Description]
  links:
    FunctionName: lambda:function sends
layer:
  list: list-layers
  id: LayerName
  name: LayerName
  arn: LayerArn
  arns: lambda:layer:*
  # No created: the listing has only the time of the latest version.
  tags: none
  aliases: [LatestMatchingVersion.LayerVersionArn]
  columns: [Name, Version=<LatestMatchingVersion.Version>, LatestMatchingVersion.CompatibleRuntimes]
event-source-mapping:
  list: list-event-source-mappings
  id: UUID
  arn: arn:<partition>:lambda:<region>:<account>:event-source-mapping:<UUID>
  state: State
  volatile: [LastProcessingResult]
  cloudformation: AWS::Lambda::EventSourceMapping
  columns: [Function=<FunctionArn from :function:>, Source=<EventSourceArn after :>, State, BatchSize]
  links:
    FunctionArn:
      - lambda:function
      - lambda:alias,lambda:function if FunctionArn=*:function:*:*
    EventSourceArn:
      - sqs:queue,kinesis:stream,kinesis:stream-consumer if EventSourceArn=*:sqs:*|*:kinesis:*
      - kafka:cluster,mq:broker,docdb:db-cluster if EventSourceArn=*:kafka:*|*:mq:*|*:rds:*
      - dynamodb:table via <value before /stream/> if EventSourceArn=*:dynamodb:*
    DestinationConfig.OnFailure.Destination: sqs:queue,sns:topic,s3:bucket
    DestinationConfig.OnSuccess.Destination: sqs:queue,sns:topic,s3:bucket
    KMSKeyArn: kms:key,kms:alias
    SourceAccessConfigurations.URI:
      - ec2:subnet via <value after :> if Type=VPC_SUBNET
      - ec2:security-group via <value after :> if Type=VPC_SECURITY_GROUP
      - secretsmanager:secret if URI=arn:*:secretsmanager:*
    AmazonManagedKafkaEventSourceConfig.SchemaRegistryConfig.AccessConfigs.URI: secretsmanager:secret
    SelfManagedKafkaEventSourceConfig.SchemaRegistryConfig.AccessConfigs.URI: secretsmanager:secret
    AmazonManagedKafkaEventSourceConfig.SchemaRegistryConfig.SchemaRegistryURI: glue:registry if SchemaRegistryURI=arn:*
    SelfManagedKafkaEventSourceConfig.SchemaRegistryConfig.SchemaRegistryURI: glue:registry if SchemaRegistryURI=arn:*
  notLinks:
    Queues: names inside a broker
    Topics: names inside a broker
  problems:
    - {when: LastProcessingResult~PROBLEM, say: "its last batch failed: <LastProcessingResult>"}
    - {when: FilterCriteriaError.ErrorCode!=, say: "its filters cannot be read: <FilterCriteriaError.Message?>"}
function-url:
  list: list-function-url-configs
  id: <FunctionArn from :function:>
  created: CreationTime
  aliases: [FunctionUrl]
  cloudformation: AWS::Lambda::Url
  columns: [Id, AuthType, FunctionUrl]
  links:
    FunctionArn:
      - lambda:function sends if FunctionArn!=*:function:*:*
      - lambda:alias,lambda:function sends if FunctionArn=*:function:*:*
    FunctionName: lambda:function
code-signing-config:
  list: list-code-signing-configs
  id: CodeSigningConfigId
  arn: CodeSigningConfigArn
  arns: lambda:code-signing-config:*
  cloudformation: AWS::Lambda::CodeSigningConfig
  links:
    AllowedPublishers.SigningProfileVersionArns: signer:signing-profile
capacity-provider:
  list: list-capacity-providers
  id: <CapacityProviderArn after :>
  name: <CapacityProviderArn after :>
  arn: CapacityProviderArn
  arns: lambda:capacity-provider:*
  state: State
  cloudformation: AWS::Lambda::CapacityProvider
  links:
    PermissionsConfig.CapacityProviderOperatorRoleArn: iam:role
    VpcConfig.SubnetIds: ec2:subnet
    VpcConfig.SecurityGroupIds: ec2:security-group
    KmsKeyArn: kms:key,kms:alias
    TelemetryConfig.LoggingConfig.LogGroup: logs:log-group
  problems:
    - {when: State=Failed, say: it failed}
