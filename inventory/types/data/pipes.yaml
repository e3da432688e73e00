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
      - sqs:queue if Target=arn:*:sqs:*
      - sns:topic if Target=arn:*:sns:*
      - lambda:function if Target=arn:*:lambda:*
      - logs:log-group if Target=arn:*:logs:*
      - kinesis:stream if Target=arn:*:kinesis:*
      - firehose:delivery-stream if Target=arn:*:firehose:*
      - events:event-bus,events:api-destination if Target=arn:*:events:*
      - stepfunctions:state-machine if Target=arn:*:states:*
      - ecs:cluster if Target=arn:*:ecs:*
      - batch:job-queue if Target=arn:*:batch:*
      - redshift:cluster if Target=arn:*:redshift:*
      - sagemaker:pipeline if Target=arn:*:sagemaker:*
      - timestream-write:table if Target=arn:*:timestream:*
      - lambda:alias,lambda:function if Target=*:function:*:*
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
