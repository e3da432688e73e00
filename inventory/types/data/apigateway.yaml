rest-api:
  list: get-rest-apis
  details: [get-resources restApiId=<id> embed=methods as Resources]
  id: id
  name: name
  arn: arn:<partition>:apigateway:<region>::/restapis/<id>
  state: apiStatus
  created: createdDate
  tags: Tags
  cloudformation: AWS::ApiGateway::RestApi
  columns: [Name, Id, "Kind=REST <endpointConfiguration.types?>", Created]
  links:
    endpointConfiguration.vpcEndpointIds: ec2:vpc-endpoint
    Resources.resourceMethods.*.methodIntegration.uri:
      - lambda:function sends if uri=arn:*:lambda:path/*
      - elbv2:load-balancer,elb:load-balancer sends if uri=http*.elb.*
      - sqs:queue via <value after /> sends if uri=arn:*:sqs:path/*
      - s3:bucket via <value from :path/> sends if uri=arn:*:s3:path/*
    Resources.resourceMethods.*.methodIntegration.integrationTarget: elbv2:load-balancer,elbv2:listener sends
    Resources.resourceMethods.*.methodIntegration.credentials: iam:role if credentials=arn:*:role/*
    Resources.resourceMethods.*.methodIntegration.connectionId: apigateway:vpc-link,apigatewayv2:vpc-link
  problems:
    - {when: apiStatus=FAILED, say: "its state is <apiStatus>: <apiStatusMessage?>"}
  metrics:
    - namespace: AWS/ApiGateway
      dimensions: {ApiName: <name>}
      main: [Count, 5XXError, Latency]
      levels: {ms: [Latency, IntegrationLatency]}
      amounts: {count: [Count, 4XXError, 5XXError, CacheHitCount, CacheMissCount]}
stage:
  list: get-stages
  id: <restApiId>/<stageName>
  name: stageName
  arn: arn:<partition>:apigateway:<region>::/restapis/<restApiId>/stages/<stageName>
  created: createdDate
  tags: Tags
  cloudformation: AWS::ApiGateway::Stage
  parts:
    - get-account as AccountSettings
  columns: [Api=rest-api/, Name, deploymentId, lastUpdatedDate]
  links:
    restApiId: apigateway:rest-api sends
    accessLogSettings.destinationArn: logs:log-group,firehose:delivery-stream
    clientCertificateId: apigateway:client-certificate
    stageName:
      logs:log-group via API-Gateway-Execution-Logs_<restApiId>/<value> if methodSettings.*.loggingLevel=INFO|ERROR
    webAclArn: wafv2:web-acl,waf-regional:web-acl
    AccountSettings.cloudwatchRoleArn: iam:role
authorizer:
  list: get-authorizers
  id: <restApiId>/<id>
  name: name
  arn: arn:<partition>:apigateway:<region>::/restapis/<restApiId>/authorizers/<id>
  tags: none
  cloudformation: AWS::ApiGateway::Authorizer
  columns: [Api=rest-api/, Name, Details.type, authorizerResultTtlInSeconds]
  links:
    restApiId: apigateway:rest-api
    authorizerCredentials: iam:role
    authorizerUri: lambda:function
    providerARNs: cognito-idp:user-pool
api-key:
  list: get-api-keys
  id: id
  name: name
  arn: arn:<partition>:apigateway:<region>::/apikeys/<id>
  created: createdDate
  tags: Tags
  cloudformation: AWS::ApiGateway::ApiKey
  columns: [Name, Id, enabled, Created]
  links:
    stageKeys:
      - apigateway:stage
      - apigateway:rest-api via <value before />
usage-plan:
  list: get-usage-plans
  id: id
  name: name
  arn: arn:<partition>:apigateway:<region>::/usageplans/<id>
  tags: Tags
  cloudformation: AWS::ApiGateway::UsagePlan
  columns: [Name, Id, Rate=throttle.rateLimit, Burst=throttle.burstLimit, Limit=<quota.limit>/<quota.period>]
  links:
    apiStages.apiId: apigateway:rest-api
    apiStages.stage: apigateway:stage via <apiId>/<value>
domain-name:
  list: get-domain-names
  id: <domainName>+<domainNameId?>
  name: domainName
  arn: arn:<partition>:apigateway:<region>::/domainnames/<domainName>+<domainNameId?>
  state: domainNameStatus
  tags: Tags
  aliases: [regionalDomainName, distributionDomainName]
  cloudformation: AWS::ApiGateway::DomainName
  columns: [Name, State, Endpoint=endpointConfiguration.types, securityPolicy]
  links:
    certificateArn: acm:certificate
    endpointConfiguration.vpcEndpointIds: ec2:vpc-endpoint
    mutualTlsAuthentication.truststoreUri: s3:bucket
    ownershipVerificationCertificateArn: acm:certificate
    regionalCertificateArn: acm:certificate
  notLinks:
    "*ertificateName": a label beside the certificate's ARN
  problems:
    - when: domainNameStatus in FAILED,PENDING_CERTIFICATE_REIMPORT,PENDING_OWNERSHIP_VERIFICATION
      say: "its state is <domainNameStatus>: <domainNameStatusMessage?>"
vpc-link:
  list: get-vpc-links
  id: id
  name: name
  arn: arn:<partition>:apigateway:<region>::/vpclinks/<id>
  state: status
  tags: Tags
  cloudformation: AWS::ApiGateway::VpcLink
  columns: [Name, Id, State, Target=load-balancer/]
  links:
    targetArns: elbv2:load-balancer sends
  problems:
    - {when: status=FAILED, say: "its state is <status>: <statusMessage?>"}
client-certificate:
  list: get-client-certificates
  id: clientCertificateId
  arn: arn:<partition>:apigateway:<region>::/clientcertificates/<clientCertificateId>
  created: createdDate
  tags: Tags
  cloudformation: AWS::ApiGateway::ClientCertificate
  notLinks:
    pemEncodedCertificate: its own text
  problems:
    - {when: expirationDate>now and expirationDate<+30d, say: "it expires at <expirationDate>"}
base-path-mapping:
  list: get-base-path-mappings
  id: <domainName>/<basePath>
  cloudformation: AWS::ApiGateway::BasePathMapping
  columns: [domainName, basePath, Api=rest-api/, stage]
  links:
    domainName: apigateway:domain-name receives
    restApiId: apigateway:rest-api sends
    stage: apigateway:stage via <restApiId>/<value>
