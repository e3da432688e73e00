workspace:
  list: describe-workspaces
  id: WorkspaceId
  name: WorkspaceName
  arn: arn:<partition>:workspaces:<region>:<account>:workspace/<WorkspaceId>
  state: State
  aliases: [IpAddress]
  prefixes: [ws-]
  dead: [State=TERMINATED]
  cloudformation: AWS::WorkSpaces::Workspace
  columns: [Id, UserName, State, Compute=<WorkspaceProperties.ComputeTypeName>, Mode=<WorkspaceProperties.RunningMode>]
  links:
    BundleId: workspaces:bundle
    DirectoryId: workspaces:directory
    SubnetId: ec2:subnet
    VolumeEncryptionKey: kms:key,kms:alias
    RelatedWorkspaces.WorkspaceId: workspaces:workspace
  problems:
    - {when: "State in ERROR,IMPAIRED,UNHEALTHY", say: "its state is <State>: <ErrorMessage?>"}
  metrics:
    - namespace: AWS/WorkSpaces
      dimensions: {WorkspaceId: <WorkspaceId>}
      cpu: CPUUsage
      main: [cpu, UserConnected]
      levels:
        percent: [CPUUsage, MemoryUsage, RootVolumeDiskUsage, UserVolumeDiskUsage]
        count: [UserConnected, Available, Unhealthy]
        ms: [InSessionLatency]
      amounts: {count: [ConnectionAttempt, ConnectionSuccess, ConnectionFailure]}
connection-alias:
  list: describe-connection-aliases
  id: AliasId
  owner: OwnerAccountId
  arn: arn:<partition>:workspaces:<region>:<account>:connectionalias/<AliasId>
  state: State
  cloudformation: AWS::WorkSpaces::ConnectionAlias
  links:
    Associations.ResourceId: workspaces:directory
directory:
  list: describe-workspace-directories
  id: DirectoryId
  name: DirectoryName
  arn: arn:<partition>:workspaces:<region>:<account>:directory/<DirectoryId>
  state: State
  cloudformation: AWS::WorkSpaces::Directory
  links:
    DirectoryId: ds:directory if DirectoryId=d-*
    ActiveDirectoryConfig.ServiceAccountSecretArn: secretsmanager:secret
    MicrosoftEntraConfig.ApplicationConfigSecretArn: secretsmanager:secret
    CertificateBasedAuthProperties.CertificateAuthorityArn: acm-pca:certificate-authority
    IDCConfig.ApplicationArn: sso-admin:application
    IDCConfig.InstanceArn: sso-admin:instance
    IamRoleId: iam:role
    WorkspaceCreationProperties.InstanceIamRoleArn: iam:role
    ipGroupIds: workspaces:ip-group
    SubnetIds: ec2:subnet
    WorkspaceAccessProperties.AccessEndpointConfig.AccessEndpoints.VpcEndpointId: ec2:vpc-endpoint
    WorkspaceCreationProperties.CustomSecurityGroupId: ec2:security-group
    WorkspaceSecurityGroupId: ec2:security-group
  problems:
    - {when: State=ERROR, say: "it is in error: <ErrorMessage?>"}
bundle:
  list: describe-workspace-bundles
  id: BundleId
  name: Name
  arn: arn:<partition>:workspaces:<region>:<account>:workspacebundle/<BundleId>
  state: State
  created: CreationTime
  prefixes: [wsb-]
  links:
    ImageId: workspaces:image
image:
  list: describe-workspace-images
  id: ImageId
  name: Name
  arn: arn:<partition>:workspaces:<region>:<account>:workspaceimage/<ImageId>
  state: State
  created: Created
  prefixes: [wsi-]
  volatile: [Updates]
  problems:
    - {when: State=ERROR, say: "it is in error: <ErrorMessage?>"}
ip-group:
  list: describe-ip-groups
  id: groupId
  name: groupName
  arn: arn:<partition>:workspaces:<region>:<account>:workspaceipgroup/<groupId>
  prefixes: [wsipg-]
pool:
  list: describe-workspaces-pools
  id: PoolId
  name: PoolName
  arn: PoolArn
  arns: workspaces:workspacespool/*
  state: State
  created: CreatedAt
  volatile: [CapacityStatus.AvailableUserSessions, CapacityStatus.ActiveUserSessions, CapacityStatus.ActualUserSessions]
  # A region without pools points to this page, and names no action as IAM would.
  notOffered: [AccessDeniedException/workspaces-access-control.html]
  cloudformation: AWS::WorkSpaces::WorkspacesPool
  links:
    BundleId: workspaces:bundle
    DirectoryId: workspaces:directory
    ApplicationSettings.S3BucketName: s3:bucket
  problems:
    - {when: Errors.ErrorCode!=, say: "it has an error: <Errors.ErrorMessage|Errors.ErrorCode>"}
