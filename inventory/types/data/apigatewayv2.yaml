api:
  list: get-apis
  id: ApiId
  name: Name
  arn: arn:<partition>:apigateway:<region>::/apis/<ApiId>
  created: CreatedDate
  tags: Tags
  aliases: [ApiEndpoint]
  cloudformation: AWS::ApiGatewayV2::Api
  columns: [Name, Id, Kind=ProtocolType, Created]
  metrics:
    - namespace: AWS/ApiGateway
      if: ProtocolType=HTTP
      dimensions: {ApiId: <ApiId>}
      main: [Count, 5xx, Latency]
      levels: {ms: [Latency, IntegrationLatency]}
      amounts: {count: [Count, 4xx, 5xx], bytes: [DataProcessed]}
    - namespace: AWS/ApiGateway
      if: ProtocolType=WEBSOCKET
      dimensions: {ApiId: <ApiId>}
      main: [ConnectCount, MessageCount, ExecutionError]
      levels: {ms: [IntegrationLatency]}
      amounts: {count: [ConnectCount, MessageCount, ClientError, ExecutionError, IntegrationError]}
stage:
  list: get-stages
  id: <ApiId>/<StageName>
  name: StageName
  arn: arn:<partition>:apigateway:<region>::/apis/<ApiId>/stages/<StageName>
  created: CreatedDate
  tags: Tags
  volatile: [LastDeploymentStatusMessage]
  cloudformation: AWS::ApiGatewayV2::Stage
  columns: [ApiId, Name, AutoDeploy, LastUpdatedDate]
  links:
    ApiId: apigatewayv2:api
    StageName: logs:log-group via /aws/apigateway/<ApiId>/<value> if DefaultRouteSettings.LoggingLevel=INFO|ERROR
    AccessLogSettings.DestinationArn: logs:log-group,firehose:delivery-stream
    ClientCertificateId: apigateway:client-certificate
  problems:
    - {when: LastDeploymentStatusMessage~failed, say: "its last deployment failed: <LastDeploymentStatusMessage>"}
  metrics:
    - namespace: AWS/ApiGateway
      dimensions: {ApiId: <ApiId>, Stage: <StageName>}
      main: [Count, 5xx, Latency]
      levels: {ms: [Latency, IntegrationLatency]}
      amounts: {count: [Count, 4xx, 5xx], bytes: [DataProcessed]}
route:
  list: get-routes
  id: <ApiId>/<RouteId>
  name: RouteKey
  arn: arn:<partition>:apigateway:<region>::/apis/<ApiId>/routes/<RouteId>
  tags: none
  cloudformation: AWS::ApiGatewayV2::Route
  columns: [ApiId, Name, AuthorizationType, Target]
  links:
    ApiId: apigatewayv2:api receives
    AuthorizerId: apigatewayv2:authorizer via <ApiId>/<value>
    Target: apigatewayv2:integration via <ApiId>/<value after /> sends
integration:
  list: get-integrations
  id: <ApiId>/<IntegrationId>
  arn: arn:<partition>:apigateway:<region>::/apis/<ApiId>/integrations/<IntegrationId>
  tags: none
  cloudformation: AWS::ApiGatewayV2::Integration
  columns: [Id, IntegrationType, Target=<IntegrationSubtype|IntegrationUri after :function:>]
  links:
    ApiId: apigatewayv2:api
    ConnectionId: apigatewayv2:vpc-link,apigateway:vpc-link
    CredentialsArn: iam:role if CredentialsArn=arn:*:role/*
    IntegrationUri:
      - lambda:function sends if IntegrationUri=arn:*:lambda:*
      - elbv2:listener,servicediscovery:service sends if ConnectionType=VPC_LINK and IntegrationUri=arn:*
      - elbv2:load-balancer,elb:load-balancer sends if IntegrationUri=http*.elb.*
      - sqs:queue via <value after /> sends if IntegrationUri=arn:*:sqs:path/*
    RequestParameters.QueueUrl: sqs:queue sends if QueueUrl=http*
    RequestParameters.StateMachineArn: stepfunctions:state-machine sends if StateMachineArn=arn:*
    RequestParameters.StreamName: kinesis:stream sends if StreamName!=$*
    RequestParameters.EventBusName: events:event-bus sends if EventBusName!=$*
authorizer:
  list: get-authorizers
  id: <ApiId>/<AuthorizerId>
  name: Name
  arn: arn:<partition>:apigateway:<region>::/apis/<ApiId>/authorizers/<AuthorizerId>
  tags: none
  cloudformation: AWS::ApiGatewayV2::Authorizer
  columns: [ApiId, Name, AuthorizerType, IdentitySource]
  links:
    ApiId: apigatewayv2:api
    AuthorizerCredentialsArn: iam:role
    AuthorizerUri: lambda:function
    JwtConfiguration.Issuer: cognito-idp:user-pool via <value after /> if Issuer=https://cognito-idp.*
vpc-link:
  list: get-vpc-links
  id: VpcLinkId
  name: Name
  arn: arn:<partition>:apigateway:<region>::/vpclinks/<VpcLinkId>
  state: VpcLinkStatus
  created: CreatedDate
  tags: Tags
  cloudformation: AWS::ApiGatewayV2::VpcLink
  columns: [Name, Id, State, Created]
  links:
    SecurityGroupIds: ec2:security-group
    SubnetIds: ec2:subnet
  problems:
    - {when: VpcLinkStatus=FAILED, say: "its state is <VpcLinkStatus>: <VpcLinkStatusMessage?>"}
api-mapping:
  list: get-api-mappings
  id: <DomainName>/<ApiMappingId>
  cloudformation: AWS::ApiGatewayV2::ApiMapping
  columns: [DomainName, ApiMappingKey, ApiId, Stage]
  links:
    DomainName: apigateway:domain-name receives
    ApiId: apigatewayv2:api,apigateway:rest-api sends
    Stage: apigatewayv2:stage,apigateway:stage via <ApiId>/<value>
