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
  links:
    configuration.edi.inputLocation.bucketName: s3:bucket
    configuration.edi.outputLocation.bucketName: s3:bucket
    configuration.edi.transformerId: b2bi:transformer
    instructionsDocuments.bucketName: s3:bucket
partnership:
  list: list-partnerships
  id: partnershipId
  name: name
  arn: arn:<partition>:b2bi:<region>:<account>:partnership/<partnershipId>
  created: createdAt
  cloudformation: AWS::B2BI::Partnership
  links:
    profileId: b2bi:profile
    capabilities: b2bi:capability
profile:
  list: list-profiles
  id: profileId
  name: name
  arn: arn:<partition>:b2bi:<region>:<account>:profile/<profileId>
  created: createdAt
  cloudformation: AWS::B2BI::Profile
  links:
    logGroupName: logs:log-group
transformer:
  list: list-transformers
  id: transformerId
  name: name
  arn: arn:<partition>:b2bi:<region>:<account>:transformer/<transformerId>
  state: status
  created: createdAt
  cloudformation: AWS::B2BI::Transformer
  links:
    sampleDocument: s3:bucket if sampleDocument=s3://*
    sampleDocuments.bucketName: s3:bucket
