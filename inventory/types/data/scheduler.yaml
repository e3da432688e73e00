schedule:
  list: list-schedules
  details: [get-schedule Name=<Name> GroupName=<GroupName>]
  id: <GroupName>/<Name>
  name: Name
  arn: Arn
  arns: scheduler:schedule/*/*
  state: State
  created: CreationDate
  tags: none
  cloudformation: AWS::Scheduler::Schedule
  columns: [Name, State, Schedule=<ScheduleExpression>, Calls=<Target.Arn after :>]
  links:
    GroupName: scheduler:schedule-group
    KmsKeyArn: kms:key,kms:alias
    Target.RoleArn: iam:role
    Target.DeadLetterConfig.Arn: sqs:queue
    Target.EcsParameters.TaskDefinitionArn: ecs:task-definition
    Target.EcsParameters.NetworkConfiguration.AwsvpcConfiguration.Subnets: ec2:subnet
    Target.EcsParameters.NetworkConfiguration.AwsvpcConfiguration.SecurityGroups: ec2:security-group
    Target.Arn:
      - sqs:queue if Arn=arn:*:sqs:* and Arn!=*:aws-sdk:*
      - sns:topic if Arn=arn:*:sns:* and Arn!=*:aws-sdk:*
      - lambda:function if Arn=arn:*:lambda:* and Arn!=*:aws-sdk:*
      - kinesis:stream if Arn=arn:*:kinesis:* and Arn!=*:aws-sdk:*
      - firehose:delivery-stream if Arn=arn:*:firehose:* and Arn!=*:aws-sdk:*
      - events:event-bus if Arn=arn:*:events:* and Arn!=*:aws-sdk:*
      - stepfunctions:state-machine if Arn=arn:*:states:* and Arn!=*:aws-sdk:*
      - ecs:cluster if Arn=arn:*:ecs:* and Arn!=*:aws-sdk:*
      - codebuild:project if Arn=arn:*:codebuild:* and Arn!=*:aws-sdk:*
      - codepipeline:pipeline if Arn=arn:*:codepipeline:* and Arn!=*:aws-sdk:*
      - sagemaker:pipeline if Arn=arn:*:sagemaker:* and Arn!=*:aws-sdk:*
      - lambda:alias,lambda:function if Arn=*:function:*:*
    Target.Input.FunctionName: lambda:function if Target.Arn=*:aws-sdk:lambda:*
    Target.Input.QueueUrl: sqs:queue if Target.Arn=*:aws-sdk:sqs:*
    Target.Input.TopicArn: sns:topic if Target.Arn=*:aws-sdk:sns:*
    Target.Input.InstanceIds: ec2:instance if Target.Arn=*:aws-sdk:ec2:*
    Target.Input.StateMachineArn: stepfunctions:state-machine if Target.Arn=*:aws-sdk:sfn:*
    Target.Input.DbInstanceIdentifier: rds:db-instance if Target.Arn=*:aws-sdk:rds:*
    Target.Input.DbClusterIdentifier: rds:db-cluster if Target.Arn=*:aws-sdk:rds:*
schedule-group:
  list: list-schedule-groups
  id: Name
  name: Name
  arn: Arn
  arns: scheduler:schedule-group/*
  state: State
  created: CreationDate
  default: [Name=default]
  cloudformation: AWS::Scheduler::ScheduleGroup
