# Where AWS lacks the feature, its denial has no message. IAM's denials have one.
notOffered:
  - AccessDeniedException/(no message)
capability:
  list: list-capabilities
  details: [get-capability capabilityId=<capabilityId>]
  id: capabilityId
  name: name
  arn: arn:<partition>:b2bi:<region>:<account>:capability/<capabilityId>
  created: createdAt
  cloudformation: AWS::B2BI::Capability
partnership:
  list: list-partnerships
  id: partnershipId
  name: name
  arn: arn:<partition>:b2bi:<region>:<account>:partnership/<partnershipId>
  created: createdAt
  cloudformation: AWS::B2BI::Partnership
profile:
  list: list-profiles
  id: profileId
  name: name
  arn: arn:<partition>:b2bi:<region>:<account>:profile/<profileId>
  created: createdAt
  cloudformation: AWS::B2BI::Profile
transformer:
  list: list-transformers
  id: transformerId
  name: name
  arn: arn:<partition>:b2bi:<region>:<account>:transformer/<transformerId>
  state: status
  created: createdAt
  cloudformation: AWS::B2BI::Transformer
