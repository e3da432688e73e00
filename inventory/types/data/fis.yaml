experiment-template:
  list: list-experiment-templates
  details: [get-experiment-template id=<id>]
  id: id
  arn: arn
  arns: fis:experiment-template/*
  created: creationTime
  tags: Tags
  cloudformation: AWS::FIS::ExperimentTemplate
  links:
    experimentReportConfiguration.dataSources.cloudWatchDashboards.dashboardIdentifier: cloudwatch:dashboard
    experimentReportConfiguration.outputs.s3Configuration.bucketName: s3:bucket
    logConfiguration.cloudWatchLogsConfiguration.logGroupArn: logs:log-group
    logConfiguration.s3Configuration.bucketName: s3:bucket
    roleArn: iam:role
    stopConditions.value: cloudwatch:alarm
    targets.*.resourceArns:
      ec2:instance,ec2:volume,ec2:subnet,iam:role,autoscaling:auto-scaling-group,lambda:function,s3:bucket,dynamodb:table,rds:db-instance,rds:db-cluster,ecs:cluster,ecs:task,eks:cluster,eks:nodegroup,ec2:transit-gateway
