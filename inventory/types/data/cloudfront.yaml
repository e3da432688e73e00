distribution:
  list: list-distributions
  id: Id
  arn: ARN
  arns: cloudfront:distribution/*
  state: Status
  aliases: [DomainName]
  cloudformation: AWS::CloudFront::Distribution
  parts:
    - get-distribution-config Id=<Id> as Config
  columns: [Id, Host=<Aliases.Items|DomainName>, State, Enabled, Origin=Origins.Items.Id]
  links:
    CacheBehaviors.Items.CachePolicyId: cloudfront:cache-policy
    CacheBehaviors.Items.FunctionAssociations.Items.FunctionARN: cloudfront:function
    CacheBehaviors.Items.LambdaFunctionAssociations.Items.LambdaFunctionARN: lambda:function
    CacheBehaviors.Items.OriginRequestPolicyId: cloudfront:origin-request-policy
    CacheBehaviors.Items.RealtimeLogConfigArn: cloudfront:realtime-log-config
    CacheBehaviors.Items.ResponseHeadersPolicyId: cloudfront:response-headers-policy
    CacheBehaviors.Items.TrustedKeyGroups.Items: cloudfront:key-group
    DefaultCacheBehavior.CachePolicyId: cloudfront:cache-policy
    DefaultCacheBehavior.FunctionAssociations.Items.FunctionARN: cloudfront:function
    DefaultCacheBehavior.LambdaFunctionAssociations.Items.LambdaFunctionARN: lambda:function
    DefaultCacheBehavior.OriginRequestPolicyId: cloudfront:origin-request-policy
    DefaultCacheBehavior.RealtimeLogConfigArn: cloudfront:realtime-log-config
    DefaultCacheBehavior.ResponseHeadersPolicyId: cloudfront:response-headers-policy
    DefaultCacheBehavior.TrustedKeyGroups.Items: cloudfront:key-group
    Origins.Items.DomainName:
      - s3:bucket sends if DomainName=*.s3.*|*.s3-*
      - elbv2:load-balancer,elb:load-balancer sends if DomainName=*.elb.*
      - apigateway:rest-api,apigatewayv2:api via <value before .> sends
        if DomainName=*.execute-api.* and DomainName!=d-*
      - lambda:function-url sends if DomainName=*.lambda-url.*
      - ec2:instance sends if DomainName=ec2-*.amazonaws.com
      - route53:record-set whose Type=A|AAAA|CNAME sends if DomainName!=*.amazonaws.com|*.on.aws
      - apigateway:domain-name sends if DomainName=d-*.execute-api.*
    Origins.Items.CustomOriginConfig.OriginMtlsConfig.ClientCertificateArn: acm:certificate
    Origins.Items.OriginAccessControlId: cloudfront:origin-access-control
    Origins.Items.S3OriginConfig.OriginAccessIdentity: cloudfront:origin-access-identity via <value after />
    Origins.Items.VpcOriginConfig.VpcOriginId: cloudfront:vpc-origin sends
    ViewerCertificate.ACMCertificateArn: acm:certificate
    ViewerCertificate.Certificate: acm:certificate,iam:server-certificate
    ViewerCertificate.IAMCertificateId: iam:server-certificate
    WebACLId: wafv2:cloudfront-web-acl,waf:web-acl
    Config.Logging.Bucket: s3:bucket
    Config.ContinuousDeploymentPolicyId: cloudfront:continuous-deployment-policy
  notLinks:
    Config.*Behavior*: the listing has it too
    Config.Origins.*: the listing has it too
    Config.ViewerCertificate.*: the listing has it too
  metrics:
    - namespace: AWS/CloudFront
      dimensions: {DistributionId: <Id>, Region: Global}
      main: [Requests, 5xxErrorRate, BytesDownloaded]
      levels: {percent: [4xxErrorRate, 5xxErrorRate, TotalErrorRate, CacheHitRate], ms: [OriginLatency]}
      amounts: {count: [Requests], bytes: [BytesDownloaded, BytesUploaded]}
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
  columns: [Name, State, Runtime=FunctionConfig.Runtime, Changed=FunctionMetadata.LastModifiedTime]
  links:
    FunctionConfig.KeyValueStoreAssociations.Items.KeyValueStoreARN: cloudfront:key-value-store
  metrics:
    - namespace: AWS/CloudFront
      dimensions: {FunctionName: <Name>, Region: Global}
      main: [FunctionInvocations, FunctionExecutionErrors]
      levels: {percent: [FunctionComputeUtilization]}
      amounts: {count: [FunctionInvocations, FunctionExecutionErrors, FunctionValidationErrors, FunctionThrottles]}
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
  links:
    KeyGroup.KeyGroupConfig.Items: cloudfront:public-key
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
  links:
    EndPoints.KinesisStreamConfig.RoleARN: iam:role
    EndPoints.KinesisStreamConfig.StreamARN: kinesis:stream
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
  links:
    OriginEndpointArn: elbv2:load-balancer,ec2:instance sends
streaming-distribution:
  list: list-streaming-distributions
  id: Id
  arn: ARN
  arns: cloudfront:streaming-distribution/*
  state: Status
  cloudformation: AWS::CloudFront::StreamingDistribution
  parts:
    - get-streaming-distribution-config Id=<Id> as Config
  links:
    S3Origin.DomainName: s3:bucket sends
    S3Origin.OriginAccessIdentity: cloudfront:origin-access-identity via <value after />
    Config.Logging.Bucket: s3:bucket
continuous-deployment-policy:
  list: list-continuous-deployment-policies
  id: ContinuousDeploymentPolicy.Id
  arn: arn:<partition>:cloudfront::<account>:continuous-deployment-policy/<ContinuousDeploymentPolicy.Id>
  tags: none
  cloudformation: AWS::CloudFront::ContinuousDeploymentPolicy
  links:
    ContinuousDeploymentPolicy.ContinuousDeploymentPolicyConfig.StagingDistributionDnsNames.Items:
      cloudfront:distribution
distribution-tenant:
  list: list-distribution-tenants
  id: Id
  name: Name
  arn: Arn
  arns: cloudfront:distribution-tenant/*
  state: Status
  created: CreatedTime
  cloudformation: AWS::CloudFront::DistributionTenant
  links:
    DistributionId: cloudfront:distribution sends
    Customizations.Certificate.Arn: acm:certificate
    Customizations.WebAcl.Arn: wafv2:cloudfront-web-acl
field-level-encryption-profile:
  list: list-field-level-encryption-profiles
  id: Id
  name: Name
  arn: arn:<partition>:cloudfront::<account>:field-level-encryption-profile/<Id>
  tags: none
  cloudformation: AWS::CloudFront::FieldLevelEncryptionProfile
  links:
    EncryptionEntities.Items.PublicKeyId: cloudfront:public-key
