configuration-manager:
  list: list-configuration-managers
  details: [get-configuration-manager ManagerArn=<ManagerArn>]
  id: <ManagerArn from />
  name: Name
  arn: ManagerArn
  arns: ssm-quicksetup:configuration-manager/*
  created: CreatedAt
  cloudformation: AWS::SSMQuickSetup::ConfigurationManager
  links:
    ConfigurationDefinitions.LocalDeploymentAdministrationRoleArn: iam:role
    ConfigurationDefinitions.LocalDeploymentExecutionRoleName: iam:role
