organization:
  list: describe-organization
  id: Id
  arn: Arn
  arns: organizations:organization/o-*
  tags: none
  prefixes: [o-]
  skip: [MasterAccountId!=<account>]
  cloudformation: AWS::Organizations::Organization
  links:
    MasterAccountId: organizations:account
account:
  list: list-accounts
  needs: describe-organization if MasterAccountId=<account>
  id: Id
  name: Name
  arn: Arn
  arns: organizations:account/o-*/*
  state: State|Status
  created: JoinedTimestamp
  cloudformation: AWS::Organizations::Account
  columns: [Name, Id, State, Email]
organizational-unit:
  list: list-organizational-units-for-parent
  needs: describe-organization if MasterAccountId=<account>
  id: Id
  name: Name
  arn: Arn
  arns: organizations:ou/o-*/ou-*
  prefixes: [ou-]
  cloudformation: AWS::Organizations::OrganizationalUnit
  links:
    ParentId: organizations:organizational-unit if ParentId=ou-*
# Service control policies.
policy:
  list: list-policies Filter=SERVICE_CONTROL_POLICY
  needs: describe-organization if MasterAccountId=<account>
  details:
    - describe-policy PolicyId=<Id>
    - list-targets-for-policy PolicyId=<Id> as Targets
  id: Id
  name: Name
  arn: Arn
  arns: organizations:policy/o-*/*/p-*
  prefixes: [p-]
  default: [AwsManaged=true]
  cloudformation: AWS::Organizations::Policy
  links:
    Targets.TargetId: organizations:account,organizations:organizational-unit if TargetId!=r-*
tag-policy:
  list: list-policies Filter=TAG_POLICY
  needs: describe-organization if MasterAccountId=<account>
  details:
    - describe-policy PolicyId=<Id>
    - list-targets-for-policy PolicyId=<Id> as Targets
  id: Id
  name: Name
  arn: Arn
  arns: organizations:policy/*/tag_policy/*
  links:
    Targets.TargetId: organizations:account,organizations:organizational-unit if TargetId!=r-*
backup-policy:
  list: list-policies Filter=BACKUP_POLICY
  needs: describe-organization if MasterAccountId=<account>
  details:
    - describe-policy PolicyId=<Id>
    - list-targets-for-policy PolicyId=<Id> as Targets
  id: Id
  name: Name
  arn: Arn
  arns: organizations:policy/*/backup_policy/*
  links:
    Targets.TargetId: organizations:account,organizations:organizational-unit if TargetId!=r-*
resource-control-policy:
  list: list-policies Filter=RESOURCE_CONTROL_POLICY
  needs: describe-organization if MasterAccountId=<account>
  details:
    - describe-policy PolicyId=<Id>
    - list-targets-for-policy PolicyId=<Id> as Targets
  id: Id
  name: Name
  arn: Arn
  arns: organizations:policy/*/resource_control_policy/*
  default: [AwsManaged=true]
  links:
    Targets.TargetId: organizations:account,organizations:organizational-unit if TargetId!=r-*
