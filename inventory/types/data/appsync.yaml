graphql-api:
  list: list-graphql-apis
  id: apiId
  name: name
  arn: arn
  arns: appsync:apis/*
  tags: Tags
  aliases: [uris]
  cloudformation: AWS::AppSync::GraphQLApi
  parts:
    - list-source-api-associations apiId=<apiId> as SourceApis if apiType=MERGED
  columns: [Name, Id, authenticationType, visibility]
  links:
    additionalAuthenticationProviders.lambdaAuthorizerConfig.authorizerUri: lambda:function
    additionalAuthenticationProviders.userPoolConfig.userPoolId: cognito-idp:user-pool
    apiId: logs:log-group via /aws/appsync/apis/<value> if logConfig.cloudWatchLogsRoleArn!=
    lambdaAuthorizerConfig.authorizerUri: lambda:function
    logConfig.cloudWatchLogsRoleArn: iam:role
    mergedApiExecutionRoleArn: iam:role
    userPoolConfig.userPoolId: cognito-idp:user-pool
    wafWebAclArn: wafv2:web-acl
    SourceApis.sourceApiArn: appsync:graphql-api sends
  metrics:
    - namespace: AWS/AppSync
      dimensions: {GraphQLAPIId: <apiId>}
      main: [5XXError, Latency]
      levels: {ms: [Latency]}
      amounts: {count: [4XXError, 5XXError]}
data-source:
  list: list-data-sources
  id: <apiId>/<name>
  name: name
  arn: dataSourceArn
  arns: appsync:apis/*/datasources/*
  tags: none
  cloudformation: AWS::AppSync::DataSource
  columns: [Api=graphql-api/, Name, Details.type]
  links:
    apiId: appsync:graphql-api receives
    dynamodbConfig.tableName: dynamodb:table via arn:<partition>:dynamodb:<awsRegion>:<account>:table/<value> sends
    dynamodbConfig.deltaSyncConfig.deltaSyncTableName: dynamodb:table
    elasticsearchConfig.endpoint: opensearch:domain sends
    eventBridgeConfig.eventBusArn: events:event-bus sends
    httpConfig.endpoint:
      - s3:bucket sends if endpoint=*.s3.*
      - elbv2:load-balancer,elb:load-balancer sends if endpoint=*.elb.*
    lambdaConfig.lambdaFunctionArn: lambda:function sends
    openSearchServiceConfig.endpoint: opensearch:domain sends
    relationalDatabaseConfig.rdsHttpEndpointConfig.awsSecretStoreArn: secretsmanager:secret
    relationalDatabaseConfig.rdsHttpEndpointConfig.dbClusterIdentifier: rds:db-cluster sends
    serviceRoleArn: iam:role
function:
  list: list-functions
  id: <apiId>/<functionId>
  name: name
  arn: functionArn
  arns: appsync:apis/*/functions/*
  tags: none
  cloudformation: AWS::AppSync::FunctionConfiguration
  links:
    apiId: appsync:graphql-api
    dataSourceName: appsync:data-source via <apiId>/<value>
    syncConfig.lambdaConflictHandlerConfig.lambdaConflictHandlerArn: lambda:function
  notLinks:
    functionId: its own
domain-name:
  list: list-domain-names
  id: domainName
  name: domainName
  arn: domainNameArn
  arns: appsync:domainnames/*
  tags: Tags
  cloudformation: AWS::AppSync::DomainName
  parts:
    - get-api-association domainName=<domainName> as Association
  links:
    certificateArn: acm:certificate
    Association.apiId: appsync:graphql-api,appsync:event-api sends
event-api:
  list: list-apis
  id: apiId
  name: name
  arn: apiArn
  arns: appsync:apis/*
  created: created
  tags: Tags
  cloudformation: AWS::AppSync::Api
  links:
    apiId: logs:log-group via /aws/appsync/apis/<value> if eventConfig.logConfig.cloudWatchLogsRoleArn!=
    eventConfig.authProviders.cognitoConfig.userPoolId: cognito-idp:user-pool
    eventConfig.authProviders.lambdaAuthorizerConfig.authorizerUri: lambda:function
    eventConfig.logConfig.cloudWatchLogsRoleArn: iam:role
    wafWebAclArn: wafv2:web-acl
