application:
  list: list-applications
  details: [get-application applicationName=<application>]
  id: application
  name: application
  arn: arn:<partition>:codedeploy:<region>:<account>:application:<application>
  created: createTime
  cloudformation: AWS::CodeDeploy::Application
deployment-group:
  list: list-deployment-groups
  details: [get-deployment-group applicationName=<applicationName> deploymentGroupName=<deploymentGroup>]
  id: <applicationName>/<deploymentGroup>
  name: deploymentGroup
  arn: arn:<partition>:codedeploy:<region>:<account>:deploymentgroup:<applicationName>/<deploymentGroup>
  volatile: [lastAttemptedDeployment, lastSuccessfulDeployment]
  cloudformation: AWS::CodeDeploy::DeploymentGroup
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
