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
  columns: [Name, State, EngineVersion, Nodes=<ClusterConfig.InstanceCount> <ClusterConfig.InstanceType>]
  links:
    CognitoOptions.IdentityPoolId: cognito-identity:identity-pool
    CognitoOptions.UserPoolId: cognito-idp:user-pool
    CognitoOptions.RoleArn: iam:role
    DomainEndpointOptions.CustomEndpointCertificateArn: acm:certificate
    EncryptionAtRestOptions.KmsKeyId: kms:key,kms:alias
    IdentityCenterOptions.IdentityCenterApplicationARN: sso-admin:application
    IdentityCenterOptions.IdentityCenterInstanceARN: sso-admin:instance
    LogPublishingOptions.*.CloudWatchLogsLogGroupArn: logs:log-group
    VPCOptions.SecurityGroupIds: ec2:security-group
    VPCOptions.SubnetIds: ec2:subnet
    VPCOptions.VPCId: ec2:vpc
  problems:
    - {when: DomainProcessingStatus=Isolated, say: "it is isolated, and takes no requests"}
    - when: ChangeProgressDetails.ConfigChangeStatus=ValidationFailed
      say: "its last change failed validation: <ChangeProgressDetails.Message?>"
  metrics:
    - namespace: AWS/ES
      dimensions: {DomainName: <DomainName>, ClientId: <account>}
      cpu: CPUUtilization
      main: [cpu, JVMMemoryPressure, SearchRate]
      levels:
        percent: [CPUUtilization, JVMMemoryPressure]
        count: [ClusterStatus.green, ClusterStatus.yellow, ClusterStatus.red, Nodes, SearchableDocuments, SearchRate,
          IndexingRate]
        ms: [SearchLatency, IndexingLatency]
        MiB: [FreeStorageSpace]
      amounts: {count: [2xx, 4xx, 5xx]}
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
  links:
    dataSources.dataSourceArn: opensearch:domain,opensearchserverless:collection
    dataSources.iamRoleForDataSourceArn: iam:role
    iamIdentityCenterOptions.iamRoleForIdentityCenterApplicationArn: iam:role
    kmsKeyArn: kms:key,kms:alias
    iamIdentityCenterOptions.iamIdentityCenterApplicationArn: sso-admin:application
    iamIdentityCenterOptions.iamIdentityCenterInstanceArn: sso-admin:instance
  problems:
    - {when: status=FAILED, say: it failed}
vpc-endpoint:
  list: describe-vpc-endpoints
  id: VpcEndpointId
  owner: VpcEndpointOwner
  state: Status
  links:
    DomainArn: opensearch:domain
    VpcOptions.SecurityGroupIds: ec2:security-group
    VpcOptions.SubnetIds: ec2:subnet
    VpcOptions.VPCId: ec2:vpc
  problems:
    - {when: Status~FAILED, say: its status is <Status>}
