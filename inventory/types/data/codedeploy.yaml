application:
  list: list-applications
  details: [get-application applicationName=<application>]
  id: application
  name: application
  arn: arn:<partition>:codedeploy:<region>:<account>:application:<application>
  created: createTime
  cloudformation: AWS::CodeDeploy::Application
  columns: [Name, computePlatform, Created]
deployment-group:
  list: list-deployment-groups
  details: [get-deployment-group applicationName=<applicationName> deploymentGroupName=<deploymentGroup>]
  id: <applicationName>/<deploymentGroup>
  name: deploymentGroup
  arn: arn:<partition>:codedeploy:<region>:<account>:deploymentgroup:<applicationName>/<deploymentGroup>
  volatile: [lastAttemptedDeployment, lastSuccessfulDeployment]
  cloudformation: AWS::CodeDeploy::DeploymentGroup
  columns:
    - applicationName
    - Name
    - Deployment=lastAttemptedDeployment.status
    - Started=lastAttemptedDeployment.createTime
  links:
    applicationName: codedeploy:application
    alarmConfiguration.alarms.name: cloudwatch:alarm
    autoScalingGroups.name: autoscaling:auto-scaling-group
    deploymentConfigName: codedeploy:deployment-config if deploymentConfigName!=CodeDeployDefault.*
    ecsServices.clusterName: ecs:cluster
    ecsServices.serviceName: ecs:service via <clusterName>/<value>
    loadBalancerInfo.elbInfoList.name: elb:load-balancer
    loadBalancerInfo.targetGroupInfoList.name: elbv2:target-group
    loadBalancerInfo.targetGroupPairInfoList.prodTrafficRoute.listenerArns: elbv2:listener
    loadBalancerInfo.targetGroupPairInfoList.targetGroups.name: elbv2:target-group
    loadBalancerInfo.targetGroupPairInfoList.testTrafficRoute.listenerArns: elbv2:listener
    serviceRoleArn: iam:role
    targetRevision.s3Location.bucket: s3:bucket
    triggerConfigurations.triggerTargetArn: sns:topic
  problems:
    - when: lastAttemptedDeployment.status=Failed
      say: "its last deployment failed: <lastAttemptedDeployment.deploymentId?>"
deployment-config:
  list: list-deployment-configs
  details: [get-deployment-config deploymentConfigName=<deploymentConfig>]
  id: deploymentConfig
  name: deploymentConfig
  arn: arn:<partition>:codedeploy:<region>:<account>:deploymentconfig:<deploymentConfig>
  created: createTime
  tags: none
  skip: [deploymentConfig=CodeDeployDefault.*]
  cloudformation: AWS::CodeDeploy::DeploymentConfig
