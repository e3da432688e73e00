state-machine:
  list: list-state-machines
  details: [describe-state-machine stateMachineArn=<stateMachineArn>]
  id: name
  name: name
  arn: stateMachineArn
  arns: states:stateMachine:*
  state: status
  created: creationDate
  cloudformation: AWS::StepFunctions::StateMachine
  columns: [Name, Details.type, State, Logging=<loggingConfiguration.level>, Created]
  links:
    roleArn: iam:role
    encryptionConfiguration.kmsKeyId: kms:key,kms:alias
    loggingConfiguration.destinations.cloudWatchLogsLogGroup.logGroupArn: logs:log-group
    definition.States.*.Resource: lambda:function,stepfunctions:activity
    definition.States.*.Branches.States.*.Resource: lambda:function,stepfunctions:activity
    definition.States.*.ItemProcessor.States.*.Resource: lambda:function,stepfunctions:activity
    definition.States.*.Iterator.States.*.Resource: lambda:function,stepfunctions:activity
    definition.States.*.Parameters.FunctionName: lambda:function
    definition.States.*.Arguments.FunctionName: lambda:function
    definition.States.*.Branches.States.*.Parameters.FunctionName: lambda:function
    definition.States.*.Branches.States.*.Arguments.FunctionName: lambda:function
    definition.States.*.ItemProcessor.States.*.Parameters.FunctionName: lambda:function
    definition.States.*.ItemProcessor.States.*.Arguments.FunctionName: lambda:function
    definition.States.*.Iterator.States.*.Parameters.FunctionName: lambda:function
    definition.States.*.Iterator.States.*.Arguments.FunctionName: lambda:function
    definition.States.*.Parameters.QueueUrl: sqs:queue
    definition.States.*.Arguments.QueueUrl: sqs:queue
    definition.States.*.Branches.States.*.Parameters.QueueUrl: sqs:queue
    definition.States.*.Branches.States.*.Arguments.QueueUrl: sqs:queue
    definition.States.*.ItemProcessor.States.*.Parameters.QueueUrl: sqs:queue
    definition.States.*.ItemProcessor.States.*.Arguments.QueueUrl: sqs:queue
    definition.States.*.Iterator.States.*.Parameters.QueueUrl: sqs:queue
    definition.States.*.Iterator.States.*.Arguments.QueueUrl: sqs:queue
    definition.States.*.Parameters.TopicArn: sns:topic
    definition.States.*.Arguments.TopicArn: sns:topic
    definition.States.*.Branches.States.*.Parameters.TopicArn: sns:topic
    definition.States.*.Branches.States.*.Arguments.TopicArn: sns:topic
    definition.States.*.ItemProcessor.States.*.Parameters.TopicArn: sns:topic
    definition.States.*.ItemProcessor.States.*.Arguments.TopicArn: sns:topic
    definition.States.*.Iterator.States.*.Parameters.TopicArn: sns:topic
    definition.States.*.Iterator.States.*.Arguments.TopicArn: sns:topic
    definition.States.*.Parameters.StateMachineArn: stepfunctions:state-machine
    definition.States.*.Arguments.StateMachineArn: stepfunctions:state-machine
    definition.States.*.Parameters.Bucket: s3:bucket
    definition.States.*.Arguments.Bucket: s3:bucket
    definition.States.*.ItemReader.Parameters.Bucket: s3:bucket
    definition.States.*.ItemReader.Arguments.Bucket: s3:bucket
    definition.States.*.ResultWriter.Parameters.Bucket: s3:bucket
    definition.States.*.ResultWriter.Arguments.Bucket: s3:bucket
    definition.States.*.Parameters.TableName: dynamodb:table
    definition.States.*.Arguments.TableName: dynamodb:table
    definition.States.*.Parameters.TaskDefinition: ecs:task-definition
    definition.States.*.Arguments.TaskDefinition: ecs:task-definition
    definition.States.*.Parameters.NetworkConfiguration.AwsvpcConfiguration.Subnets: ec2:subnet
    definition.States.*.Arguments.NetworkConfiguration.AwsvpcConfiguration.Subnets: ec2:subnet
    definition.States.*.Parameters.NetworkConfiguration.AwsvpcConfiguration.SecurityGroups: ec2:security-group
    definition.States.*.Arguments.NetworkConfiguration.AwsvpcConfiguration.SecurityGroups: ec2:security-group
    definition.States.*.Credentials.RoleArn: iam:role
  metrics:
    - namespace: AWS/States
      dimensions: {StateMachineArn: <stateMachineArn>}
      main: [ExecutionsStarted, ExecutionsFailed, ExecutionTime]
      levels: {ms: [ExecutionTime]}
      amounts:
        count: [ExecutionsStarted, ExecutionsSucceeded, ExecutionsFailed, ExecutionsAborted, ExecutionsTimedOut,
          ExecutionThrottled]
activity:
  list: list-activities
  details: [describe-activity activityArn=<activityArn>]
  id: name
  name: name
  arn: activityArn
  arns: states:activity:*
  created: creationDate
  cloudformation: AWS::StepFunctions::Activity
  links:
    encryptionConfiguration.kmsKeyId: kms:key,kms:alias
