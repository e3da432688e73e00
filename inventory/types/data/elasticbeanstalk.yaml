application:
  list: describe-applications
  parts:
    - describe-application-versions ApplicationName=<ApplicationName> as ApplicationVersions
  id: ApplicationName
  name: ApplicationName
  arn: ApplicationArn
  arns: elasticbeanstalk:application/*
  created: DateCreated
  columns: [Name, Description, Created]
  links:
    ResourceLifecycleConfig.ServiceRole: iam:role
    ApplicationVersions.ImageBuildConfiguration.CodeBuildServiceRole: iam:role
    ApplicationVersions.SourceBundle.S3Bucket: s3:bucket
    ApplicationVersions.ImageSource.Uri: ecr:repository if Uri=*.dkr.ecr.*
  cloudformation: AWS::ElasticBeanstalk::Application
environment:
  list: describe-environments IncludeDeleted=false
  parts:
    - describe-configuration-settings ApplicationName=<ApplicationName> EnvironmentName=<EnvironmentName> as Settings
    - describe-environment-resources EnvironmentId=<EnvironmentId> as Members
  id: EnvironmentId
  name: EnvironmentName
  arn: EnvironmentArn
  arns: elasticbeanstalk:environment/*/*
  state: Status
  created: DateCreated
  aliases: [CNAME]
  prefixes: [e-]
  dead: [Status=Terminated]
  volatile: [Health, HealthStatus, AbortableOperationInProgress]
  columns: [Application=<ApplicationName>, Name, State, Health, VersionLabel]
  links:
    ApplicationName: elasticbeanstalk:application
    OperationsRole: iam:role
    EnvironmentLinks.EnvironmentName: elasticbeanstalk:environment
    Members.LoadBalancers.Name: elbv2:load-balancer,elb:load-balancer sends
    Members.AutoScalingGroups.Name: autoscaling:auto-scaling-group
    Members.Instances.Id: ec2:instance
    Members.LaunchTemplates.Id: ec2:launch-template
    Members.LaunchConfigurations.Name: autoscaling:launch-configuration
    Members.Queues.URL: sqs:queue
    Members.Cluster.ClusterArn: eks:cluster,ecs:cluster
    Settings.OptionSettings.Value:
      - ec2:vpc if OptionName=VPCId
      - ec2:subnet if OptionName=Subnets|ELBSubnets|DBSubnets
      - ec2:security-group if OptionName=SecurityGroups|ManagedSecurityGroup
      - iam:role if OptionName=ServiceRole|ServiceRoleForManagedUpdates
      - iam:instance-profile if OptionName=IamInstanceProfile
      - ec2:image if OptionName=ImageId
      - ec2:key-pair if OptionName=EC2KeyName
      - acm:certificate,iam:server-certificate if OptionName=SSLCertificateArns|SSLCertificateId
      - s3:bucket if OptionName=AccessLogsS3Bucket
      - sns:topic if OptionName=Notification*Topic*ARN
      - sqs:queue if OptionName=WorkerQueueURL
      - rds:db-snapshot if OptionName=DBSnapshotIdentifier
      - secretsmanager:secret,ssm:parameter if Namespace=*:environmentsecrets
  notLinks:
    Members.Queues.Name: the queue's purpose
  problems:
    - when: Status=Ready and Health=Red
      say: "its health is red: <HealthStatus?>"
    - when: Status=Ready and Health=Yellow
      say: "its health is yellow: <HealthStatus?>"
  cloudformation: AWS::ElasticBeanstalk::Environment
