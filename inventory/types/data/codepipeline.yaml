pipeline:
  list: list-pipelines
  details: [get-pipeline name=<name>]
  id: name
  name: name
  arn: arn:<partition>:codepipeline:<region>:<account>:<name>
  created: created
  cloudformation: AWS::CodePipeline::Pipeline
  parts:
    - get-pipeline-state name=<name> as StageStates
  columns: [Name, version, pipelineType, updated]
  links:
    roleArn: iam:role
    stages.actions.roleArn: iam:role
    stages.beforeEntry.conditions.rules.roleArn: iam:role
    stages.onFailure.conditions.rules.roleArn: iam:role
    stages.onSuccess.conditions.rules.roleArn: iam:role
    artifactStore.location: s3:bucket
    artifactStore.encryptionKey.id: kms:key,kms:alias
    artifactStores.*.location: s3:bucket
    stages.actions.configuration.S3Bucket: s3:bucket
    stages.actions.configuration.BucketName: s3:bucket
    artifactStores.*.encryptionKey.id: kms:key,kms:alias
    stages.actions.configuration.KMSEncryptionKeyARN: kms:key,kms:alias
    stages.actions.configuration.ProjectName: codebuild:project
    stages.actions.configuration.FunctionName: lambda:function
    stages.beforeEntry.conditions.rules.configuration.FunctionName: lambda:function
    stages.onFailure.conditions.rules.configuration.FunctionName: lambda:function
    stages.onSuccess.conditions.rules.configuration.FunctionName: lambda:function
    stages.beforeEntry.conditions.rules.configuration.AlarmName: cloudwatch:alarm
    stages.onFailure.conditions.rules.configuration.AlarmName: cloudwatch:alarm
    stages.onSuccess.conditions.rules.configuration.AlarmName: cloudwatch:alarm
    stages.actions.configuration.RoleArn: iam:role
    stages.actions.configuration.AdministrationRoleArn: iam:role
    stages.actions.configuration.NotificationArn: sns:topic
    stages.actions.configuration.ConnectionArn: codeconnections:connection
    stages.actions.configuration.StackName: cloudformation:stack
    stages.actions.configuration.StackSetName: cloudformation:stack-set
    stages.actions.configuration.StateMachineArn: stepfunctions:state-machine
    stages.actions.configuration.ServiceName: ecs:service via <ClusterName>/<value>
    stages.actions.configuration.DeploymentGroupName: codedeploy:deployment-group via <ApplicationName>/<value>
    stages.actions.configuration.EnvironmentName: elasticbeanstalk:environment
    stages.actions.configuration.RepositoryName:
      - codecommit:repository if BranchName!=
      - ecr:repository if BranchName=
    stages.actions.configuration.ECRRepositoryName: ecr:repository
    stages.actions.configuration.VpcId: ec2:vpc
    stages.actions.configuration.Subnets: ec2:subnet
    stages.actions.configuration.SecurityGroupIds: ec2:security-group
  problems:
    - each: StageStates
      when: StageStates.latestExecution.status=Failed
      say: "the stage <StageStates.stageName> failed: <StageStates.actionStates.latestExecution.errorDetails.message?>"
webhook:
  list: list-webhooks
  id: <arn after :>
  arn: arn
  arns: codepipeline:webhook:*
  tags: Tags
  volatile: [lastTriggered]
  cloudformation: AWS::CodePipeline::Webhook
  links:
    definition.targetPipeline: codepipeline:pipeline
  problems:
    - {when: errorCode!=, say: "it reports <errorCode>: <errorMessage?>"}
