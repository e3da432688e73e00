instance:
  list: list-instances
  id: <InstanceArn from />
  owner: OwnerAccountId
  name: Name
  arn: InstanceArn
  arns: sso:instance/*
  state: Status
  created: CreatedDate
  skip: [OwnerAccountId!=<account>]
  cloudformation: AWS::SSO::Instance
permission-set:
  list: list-permission-sets
  needs: list-instances if OwnerAccountId=<account>
  details:
    - describe-permission-set InstanceArn=<InstanceArn> PermissionSetArn=<PermissionSet>
    - list-managed-policies-in-permission-set InstanceArn=<InstanceArn> PermissionSetArn=<PermissionSet> as ManagedPolicies
  id: <PermissionSet after />
  name: Name
  arn: PermissionSet
  arns: sso:permissionSet/*/*
  created: CreatedDate
  cloudformation: AWS::SSO::PermissionSet
application:
  list: list-applications
  needs: list-instances if OwnerAccountId=<account>
  id: <ApplicationArn from />
  name: Name
  arn: ApplicationArn
  arns: sso:application/*/*
  state: Status
  created: CreatedDate
  cloudformation: AWS::SSO::Application
