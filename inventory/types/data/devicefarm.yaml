project:
  list: list-projects
  id: <arn after :>
  name: name
  arn: arn
  arns: devicefarm:project:*
  created: created
  cloudformation: AWS::DeviceFarm::Project
  links:
    executionRoleArn: iam:role
    vpcConfig.securityGroupIds: ec2:security-group
    vpcConfig.subnetIds: ec2:subnet
    vpcConfig.vpcId: ec2:vpc
test-grid-project:
  list: list-test-grid-projects
  id: <arn after :>
  name: name
  arn: arn
  arns: devicefarm:testgrid-project:*
  created: created
  cloudformation: AWS::DeviceFarm::TestGridProject
  links:
    vpcConfig.securityGroupIds: ec2:security-group
    vpcConfig.subnetIds: ec2:subnet
    vpcConfig.vpcId: ec2:vpc
