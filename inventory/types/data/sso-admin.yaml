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
  parts:
    - describe-instance InstanceArn=<InstanceArn> as Instance
  links:
    Instance.EncryptionConfigurationDetails.KmsKeyArn: kms:key,kms:alias
    Instance.NetworkConfigurationDetails.RestrictSourceVpcs: ec2:vpc
  problems:
    - {when: Status=CREATE_FAILED, say: "it could not be created: <StatusReason?>"}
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
  parts:
    - >-
        list-customer-managed-policy-references-in-permission-set InstanceArn=<InstanceArn>
        PermissionSetArn=<PermissionSet> as CustomerPolicies
  columns: [Name, SessionDuration, ManagedPolicies.Name]
  links:
    InstanceArn: sso-admin:instance
    CustomerPolicies.Name: iam:policy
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
  links:
    InstanceArn: sso-admin:instance
