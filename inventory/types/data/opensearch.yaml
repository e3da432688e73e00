domain:
  list: list-domain-names
  details: [describe-domain DomainName=<DomainName>]
  id: DomainName
  name: DomainName
  arn: arn:<partition>:es:<region>:<account>:domain/<DomainName>
  state: DomainProcessingStatus
  aliases: [Endpoint, Endpoints]
  dead: [Deleted=true]
  volatile: [ServiceSoftwareOptions, ChangeProgressDetails]
  cloudformation: AWS::OpenSearchService::Domain
  config: AWS::OpenSearch::Domain
application:
  list: list-applications
  details: [get-application id=<id>]
  id: id
  name: name
  arn: arn
  arns: opensearch:application/*
  state: status
  created: createdAt
  cloudformation: AWS::OpenSearchService::Application
vpc-endpoint:
  list: describe-vpc-endpoints
  id: VpcEndpointId
  owner: VpcEndpointOwner
  state: Status
