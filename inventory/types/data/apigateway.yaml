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
stage:
  list: get-stages
  id: <restApiId>/<stageName>
  name: stageName
  arn: arn:<partition>:apigateway:<region>::/restapis/<restApiId>/stages/<stageName>
  created: createdDate
  tags: Tags
  cloudformation: AWS::ApiGateway::Stage
authorizer:
  list: get-authorizers
  id: <restApiId>/<id>
  name: name
  arn: arn:<partition>:apigateway:<region>::/restapis/<restApiId>/authorizers/<id>
  tags: none
  cloudformation: AWS::ApiGateway::Authorizer
api-key:
  list: get-api-keys
  id: id
  name: name
  arn: arn:<partition>:apigateway:<region>::/apikeys/<id>
  created: createdDate
  tags: Tags
  cloudformation: AWS::ApiGateway::ApiKey
usage-plan:
  list: get-usage-plans
  id: id
  name: name
  arn: arn:<partition>:apigateway:<region>::/usageplans/<id>
  tags: Tags
  cloudformation: AWS::ApiGateway::UsagePlan
domain-name:
  list: get-domain-names
  id: <domainName>+<domainNameId?>
  name: domainName
  arn: arn:<partition>:apigateway:<region>::/domainnames/<domainName>+<domainNameId?>
  state: domainNameStatus
  tags: Tags
  aliases: [regionalDomainName, distributionDomainName]
  cloudformation: AWS::ApiGateway::DomainName
vpc-link:
  list: get-vpc-links
  id: id
  name: name
  arn: arn:<partition>:apigateway:<region>::/vpclinks/<id>
  state: status
  tags: Tags
  cloudformation: AWS::ApiGateway::VpcLink
client-certificate:
  list: get-client-certificates
  id: clientCertificateId
  arn: arn:<partition>:apigateway:<region>::/clientcertificates/<clientCertificateId>
  created: createdDate
  tags: Tags
  cloudformation: AWS::ApiGateway::ClientCertificate
base-path-mapping:
  list: get-base-path-mappings
  id: <domainName>/<basePath>
  cloudformation: AWS::ApiGateway::BasePathMapping
