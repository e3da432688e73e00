notEnabled:
  - InvalidOperationException/admin
  - AccessDeniedException/only * admin
policy:
  list: list-policies
  details: [get-policy PolicyId=<PolicyId>]
  id: PolicyId
  name: PolicyName
  arn: PolicyArn
  arns: fms:policy/*
  state: PolicyStatus
  cloudformation: AWS::FMS::Policy
  links:
    ResourceSetIds: fms:resource-set
resource-set:
  list: list-resource-sets
  id: Id
  name: Name
  arn: arn:<partition>:fms:<region>:<account>:resource-set/<Id>
  state: ResourceSetStatus
  cloudformation: AWS::FMS::ResourceSet
