pipe:
  list: list-pipes
  details: [describe-pipe Name=<Name>]
  id: Name
  name: Name
  arn: Arn
  arns: pipes:pipe/*
  state: CurrentState
  created: CreationTime
  tags: Tags
  cloudformation: AWS::Pipes::Pipe
  columns: [Name, State, From=<Source after :>, To=<Target after :>]
  links:
    Source:
      - sqs:queue,kinesis:stream,kafka:cluster,mq:broker if Source=arn:* and Source!=*:dynamodb:*
      - dynamodb:table via <value before /stream/> if Source=*:dynamodb:*
    Enrichment: lambda:function,stepfunctions:state-machine,events:api-destination if Enrichment!=*:execute-api:*
    Target:
      - sqs:queue,sns:topic,lambda:function,logs:log-group,kinesis:stream,firehose:delivery-stream
      - events:event-bus,events:api-destination,stepfunctions:state-machine
      - ecs:cluster,batch:job-queue,redshift:cluster,sagemaker:pipeline,timestream-write:table
    KmsKeyIdentifier: kms:key,kms:alias
    RoleArn: iam:role
    TargetParameters.EcsTaskParameters.Overrides.ExecutionRoleArn: iam:role
    TargetParameters.EcsTaskParameters.Overrides.TaskRoleArn: iam:role
    LogConfiguration.CloudwatchLogsLogDestination.LogGroupArn: logs:log-group
    LogConfiguration.FirehoseLogDestination.DeliveryStreamArn: firehose:delivery-stream
    LogConfiguration.S3LogDestination.BucketName: s3:bucket
    SourceParameters.DynamoDBStreamParameters.DeadLetterConfig.Arn: sqs:queue,sns:topic
    SourceParameters.KinesisStreamParameters.DeadLetterConfig.Arn: sqs:queue,sns:topic
    SourceParameters.ActiveMQBrokerParameters.Credentials.BasicAuth: secretsmanager:secret
    SourceParameters.ManagedStreamingKafkaParameters.Credentials.ClientCertificateTlsAuth: secretsmanager:secret
    SourceParameters.ManagedStreamingKafkaParameters.Credentials.SaslScram512Auth: secretsmanager:secret
    SourceParameters.RabbitMQBrokerParameters.Credentials.BasicAuth: secretsmanager:secret
    SourceParameters.SelfManagedKafkaParameters.Credentials.BasicAuth: secretsmanager:secret
    SourceParameters.SelfManagedKafkaParameters.Credentials.ClientCertificateTlsAuth: secretsmanager:secret
    SourceParameters.SelfManagedKafkaParameters.Credentials.SaslScram256Auth: secretsmanager:secret
    SourceParameters.SelfManagedKafkaParameters.Credentials.SaslScram512Auth: secretsmanager:secret
    SourceParameters.SelfManagedKafkaParameters.ServerRootCaCertificate: secretsmanager:secret
    TargetParameters.RedshiftDataParameters.SecretManagerArn: secretsmanager:secret
    SourceParameters.SelfManagedKafkaParameters.Vpc.SecurityGroup: ec2:security-group
    TargetParameters.EcsTaskParameters.NetworkConfiguration.awsvpcConfiguration.SecurityGroups: ec2:security-group
    SourceParameters.SelfManagedKafkaParameters.Vpc.Subnets: ec2:subnet
    TargetParameters.EcsTaskParameters.NetworkConfiguration.awsvpcConfiguration.Subnets: ec2:subnet
    TargetParameters.EcsTaskParameters.TaskDefinitionArn: ecs:task-definition
    TargetParameters.BatchJobParameters.JobDefinition: batch:job-definition
  notLinks:
    SourceParameters.*.QueueName: a name inside a broker
    SourceParameters.*.TopicName: a name inside a broker
  problems:
    - {when: CurrentState~FAILED, say: "its state is <CurrentState>: <StateReason?>"}
