notEnabled:
  - "*/replication set"
  - ValidationException/account not found
contact:
  list: list-contacts
  details: [get-contact ContactId=<ContactArn>]
  id: Alias
  owner: ContactArn
  name: DisplayName
  arn: ContactArn
  arns: ssm-contacts:contact/*
  cloudformation: AWS::SSMContacts::Contact
  links:
    Plan.RotationIds: ssm-contacts:rotation
    Plan.Stages.Targets.ContactTargetInfo.ContactId: ssm-contacts:contact
rotation:
  list: list-rotations
  id: <RotationArn from />
  name: Name
  arn: RotationArn
  arns: ssm-contacts:rotation/*
  cloudformation: AWS::SSMContacts::Rotation
  links:
    ContactIds: ssm-contacts:contact
