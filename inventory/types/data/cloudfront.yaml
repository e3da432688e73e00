distribution:
  list: list-distributions
  id: Id
  arn: ARN
  arns: cloudfront:distribution/*
  state: Status
  aliases: [DomainName]
  cloudformation: AWS::CloudFront::Distribution
# Each function is listed for both stages.
function:
  list: list-functions
  id: Name
  name: Name
  arn: FunctionMetadata.FunctionARN
  arns: cloudfront:function/*
  state: Status
  created: FunctionMetadata.CreatedTime
  skip: [FunctionMetadata.Stage=LIVE]
  cloudformation: AWS::CloudFront::Function
cache-policy:
  list: list-cache-policies Type=custom
  id: CachePolicy.Id
  name: CachePolicy.CachePolicyConfig.Name
  arn: arn:<partition>:cloudfront::<account>:cache-policy/<CachePolicy.Id>
  tags: none
  cloudformation: AWS::CloudFront::CachePolicy
origin-request-policy:
  list: list-origin-request-policies Type=custom
  id: OriginRequestPolicy.Id
  name: OriginRequestPolicy.OriginRequestPolicyConfig.Name
  arn: arn:<partition>:cloudfront::<account>:origin-request-policy/<OriginRequestPolicy.Id>
  tags: none
  cloudformation: AWS::CloudFront::OriginRequestPolicy
response-headers-policy:
  list: list-response-headers-policies Type=custom
  id: ResponseHeadersPolicy.Id
  name: ResponseHeadersPolicy.ResponseHeadersPolicyConfig.Name
  arn: arn:<partition>:cloudfront::<account>:response-headers-policy/<ResponseHeadersPolicy.Id>
  tags: none
  cloudformation: AWS::CloudFront::ResponseHeadersPolicy
origin-access-control:
  list: list-origin-access-controls
  id: Id
  name: Name
  arn: arn:<partition>:cloudfront::<account>:origin-access-control/<Id>
  tags: none
  cloudformation: AWS::CloudFront::OriginAccessControl
origin-access-identity:
  list: list-cloud-front-origin-access-identities
  id: Id
  arn: arn:<partition>:cloudfront::<account>:origin-access-identity/<Id>
  tags: none
  aliases: [S3CanonicalUserId]
  cloudformation: AWS::CloudFront::CloudFrontOriginAccessIdentity
key-group:
  list: list-key-groups
  id: KeyGroup.Id
  name: KeyGroup.KeyGroupConfig.Name
  cloudformation: AWS::CloudFront::KeyGroup
public-key:
  list: list-public-keys
  id: Id
  name: Name
  created: CreatedTime
  cloudformation: AWS::CloudFront::PublicKey
key-value-store:
  list: list-key-value-stores
  id: Id
  name: Name
  arn: ARN
  arns: cloudfront:key-value-store/*
  state: Status
  cloudformation: AWS::CloudFront::KeyValueStore
realtime-log-config:
  list: list-realtime-log-configs
  id: Name
  name: Name
  arn: ARN
  arns: cloudfront:realtime-log-config/*
  tags: none
  cloudformation: AWS::CloudFront::RealtimeLogConfig
vpc-origin:
  list: list-vpc-origins
  id: Id
  owner: AccountId
  name: Name
  arn: Arn
  arns: cloudfront:vpcorigin/*
  state: Status
  created: CreatedTime
  cloudformation: AWS::CloudFront::VpcOrigin
streaming-distribution:
  list: list-streaming-distributions
  id: Id
  arn: ARN
  arns: cloudfront:streaming-distribution/*
  state: Status
  cloudformation: AWS::CloudFront::StreamingDistribution
continuous-deployment-policy:
  list: list-continuous-deployment-policies
  id: ContinuousDeploymentPolicy.Id
  arn: arn:<partition>:cloudfront::<account>:continuous-deployment-policy/<ContinuousDeploymentPolicy.Id>
  tags: none
  cloudformation: AWS::CloudFront::ContinuousDeploymentPolicy
distribution-tenant:
  list: list-distribution-tenants
  id: Id
  name: Name
  arn: Arn
  arns: cloudfront:distribution-tenant/*
  state: Status
  created: CreatedTime
  cloudformation: AWS::CloudFront::DistributionTenant
field-level-encryption-profile:
  list: list-field-level-encryption-profiles
  id: Id
  name: Name
  arn: arn:<partition>:cloudfront::<account>:field-level-encryption-profile/<Id>
  tags: none
  cloudformation: AWS::CloudFront::FieldLevelEncryptionProfile
