workspace:
  list: list-workspaces
  details: [describe-workspace workspaceId=<id>]
  id: id
  name: name
  arn: arn:<partition>:grafana:<region>:<account>:/workspaces/<id>
  state: status
  created: created
  tags: Tags
  columns: [Name, Id, State, grafanaVersion]
  links:
    workspaceRoleArn: iam:role
    organizationRoleName: iam:role
    vpcConfiguration.subnetIds: ec2:subnet
    vpcConfiguration.securityGroupIds: ec2:security-group
    kmsKeyId: kms:key,kms:alias
    networkAccessControl.prefixListIds: ec2:prefix-list
    networkAccessControl.vpceIds: ec2:vpc-endpoint
    organizationalUnits: organizations:organizational-unit
    stackSetName: cloudformation:stack-set
  problems:
    - when: status~FAILED or status=DEGRADED
      say: "its state is <status>: <degradedWorkspaceReason?>"
  cloudformation: AWS::Grafana::Workspace
