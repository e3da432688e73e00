server:
  list: list-servers
  details: [describe-server ServerId=<ServerId>]
  id: ServerId
  arn: Arn
  arns: transfer:server/*
  state: State
  tags: Tags
  prefixes: [s-]
  cloudformation: AWS::Transfer::Server
  parts:
    - list-accesses ServerId=<ServerId> as Accesses if IdentityProviderType=AWS_DIRECTORY_SERVICE
  columns: [Id, State, EndpointType, Domain, Users=<UserCount>]
  links:
    LoggingRole:
      - iam:role
      - iam:role
    IdentityProviderDetails.InvocationRole: iam:role
    WorkflowDetails.OnPartialUpload.ExecutionRole: iam:role
    WorkflowDetails.OnUpload.ExecutionRole: iam:role
    Accesses.Role: iam:role
    Certificate: acm:certificate
    EndpointDetails.AddressAllocationIds: ec2:elastic-ip
    EndpointDetails.SecurityGroupIds: ec2:security-group
    EndpointDetails.SubnetIds: ec2:subnet
    EndpointDetails.VpcEndpointId: ec2:vpc-endpoint
    EndpointDetails.VpcId: ec2:vpc
    IdentityProviderDetails.DirectoryId: ds:directory
    IdentityProviderDetails.Function: lambda:function
    IdentityProviderDetails.Url: apigateway:rest-api
    StructuredLogDestinations: logs:log-group
    WorkflowDetails.OnPartialUpload.WorkflowId: transfer:workflow
    WorkflowDetails.OnUpload.WorkflowId: transfer:workflow
    Accesses.HomeDirectory: s3:bucket,efs:file-system via <value without />
  problems:
    - {when: State~FAILED, say: its state is <State>}
  metrics:
    - namespace: AWS/Transfer
      dimensions: {ServerId: <ServerId>}
      main: [BytesIn, BytesOut]
      amounts: {bytes: [BytesIn, BytesOut], count: [FilesIn, FilesOut]}
user:
  list: list-users
  details: [describe-user ServerId=<ServerId> UserName=<UserName>]
  id: <ServerId>/<UserName>
  name: UserName
  arn: Arn
  arns: transfer:user/*/*
  tags: Tags
  cloudformation: AWS::Transfer::User
  columns: [Name, ServerId, HomeDirectory]
  links:
    ServerId: transfer:server
    Role: iam:role
    HomeDirectory: s3:bucket,efs:file-system via <value without />
    HomeDirectoryMappings.Target: s3:bucket,efs:file-system via <value without />
connector:
  list: list-connectors
  details: [describe-connector ConnectorId=<ConnectorId>]
  id: ConnectorId
  arn: Arn
  arns: transfer:connector/*
  state: Status
  tags: Tags
  cloudformation: AWS::Transfer::Connector
  links:
    AccessRole: iam:role
    LoggingRole: iam:role
    As2Config.BasicAuthSecretId: secretsmanager:secret
    SftpConfig.UserSecretId: secretsmanager:secret
    As2Config.LocalProfileId: transfer:profile
    As2Config.PartnerProfileId: transfer:profile
    As2Config.AsyncMdnConfig.ServerIds: transfer:server
    EgressConfig.VpcLattice.ResourceConfigurationArn: vpc-lattice:resource-configuration
  problems:
    - {when: Status=ERRORED, say: "it is in error: <ErrorMessage?>"}
workflow:
  list: list-workflows
  details: [describe-workflow WorkflowId=<WorkflowId>]
  id: WorkflowId
  arn: Arn
  arns: transfer:workflow/*
  tags: Tags
  cloudformation: AWS::Transfer::Workflow
  links:
    OnExceptionSteps.CopyStepDetails.DestinationFileLocation.EfsFileLocation.FileSystemId: efs:file-system
    OnExceptionSteps.DecryptStepDetails.DestinationFileLocation.EfsFileLocation.FileSystemId: efs:file-system
    Steps.CopyStepDetails.DestinationFileLocation.EfsFileLocation.FileSystemId: efs:file-system
    Steps.DecryptStepDetails.DestinationFileLocation.EfsFileLocation.FileSystemId: efs:file-system
    OnExceptionSteps.CopyStepDetails.DestinationFileLocation.S3FileLocation.Bucket: s3:bucket
    OnExceptionSteps.DecryptStepDetails.DestinationFileLocation.S3FileLocation.Bucket: s3:bucket
    Steps.CopyStepDetails.DestinationFileLocation.S3FileLocation.Bucket: s3:bucket
    Steps.DecryptStepDetails.DestinationFileLocation.S3FileLocation.Bucket: s3:bucket
    OnExceptionSteps.CustomStepDetails.Target: lambda:function
    Steps.CustomStepDetails.Target: lambda:function
certificate:
  list: list-certificates
  id: CertificateId
  arn: Arn
  arns: transfer:certificate/*
  state: Status
  cloudformation: AWS::Transfer::Certificate
  notLinks:
    describe-certificate: it has the certificate's own text
  problems:
    - {when: Status!=INACTIVE and InactiveDate<+30d, say: it is valid only until <InactiveDate before T>}
profile:
  list: list-profiles
  details: [describe-profile ProfileId=<ProfileId>]
  id: ProfileId
  arn: Arn
  arns: transfer:profile/*
  cloudformation: AWS::Transfer::Profile
  links:
    CertificateIds: transfer:certificate
agreement:
  list: list-agreements
  details: [describe-agreement AgreementId=<AgreementId> ServerId=<ServerId>]
  id: <ServerId>/<AgreementId>
  arn: Arn
  arns: transfer:agreement/*/*
  state: Status
  tags: Tags
  cloudformation: AWS::Transfer::Agreement
  links:
    LocalProfileId:
      - transfer:profile
      - transfer:profile
    PartnerProfileId:
      - transfer:profile
      - transfer:profile
    ServerId: transfer:server
    AccessRole: iam:role
    BaseDirectory: s3:bucket via <value without />
    CustomDirectories.FailedFilesDirectory: s3:bucket via <value without />
    CustomDirectories.MdnFilesDirectory: s3:bucket via <value without />
    CustomDirectories.PayloadFilesDirectory: s3:bucket via <value without />
    CustomDirectories.StatusFilesDirectory: s3:bucket via <value without />
    CustomDirectories.TemporaryFilesDirectory: s3:bucket via <value without />
web-app:
  list: list-web-apps
  details: [describe-web-app WebAppId=<WebAppId>]
  id: WebAppId
  arn: Arn
  arns: transfer:webapp/*
  tags: Tags
  cloudformation: AWS::Transfer::WebApp
  links:
    DescribedEndpointDetails.Vpc.SubnetIds: ec2:subnet
    DescribedEndpointDetails.Vpc.VpcEndpointId: ec2:vpc-endpoint
    DescribedEndpointDetails.Vpc.VpcId: ec2:vpc
    DescribedIdentityProviderDetails.IdentityCenterConfig.Role: iam:role
    DescribedIdentityProviderDetails.IdentityCenterConfig.ApplicationArn: sso-admin:application
    DescribedIdentityProviderDetails.IdentityCenterConfig.InstanceArn: sso-admin:instance
