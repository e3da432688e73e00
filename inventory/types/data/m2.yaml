application:
  list: list-applications
  details: [get-application applicationId=<applicationId>]
  id: applicationId
  name: name
  arn: applicationArn
  arns: m2:app/*
  state: status
  created: creationTime
  tags: Tags
  volatile: [lastStartTime]
  cloudformation: AWS::M2::Application
  links:
    environmentId: m2:environment
    roleArn: iam:role
    kmsKeyId: kms:key,kms:alias
    logGroups.logGroupName: logs:log-group
    listenerArns: elbv2:listener
    targetGroupArns: elbv2:target-group
    loadBalancerDnsName: elbv2:load-balancer
  problems:
    - {when: status=Failed, say: "it failed: <statusReason?>"}
environment:
  list: list-environments
  details: [get-environment environmentId=<environmentId>]
  id: environmentId
  name: name
  arn: environmentArn
  arns: m2:env/*
  state: status
  created: creationTime
  tags: Tags
  cloudformation: AWS::M2::Environment
  links:
    securityGroupIds: ec2:security-group
    subnetIds: ec2:subnet
    vpcId: ec2:vpc
    kmsKeyId: kms:key,kms:alias
    loadBalancerArn: elbv2:load-balancer
    storageConfigurations.efs.fileSystemId: efs:file-system
    storageConfigurations.fsx.fileSystemId: fsx:file-system
  problems:
    - {when: "status in Failed,UnHealthy", say: "its status is <status>: <statusReason?>"}
