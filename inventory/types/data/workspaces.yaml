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
connection-alias:
  list: describe-connection-aliases
  id: AliasId
  owner: OwnerAccountId
  arn: arn:<partition>:workspaces:<region>:<account>:connectionalias/<AliasId>
  state: State
  cloudformation: AWS::WorkSpaces::ConnectionAlias
directory:
  list: describe-workspace-directories
  id: DirectoryId
  name: DirectoryName
  arn: arn:<partition>:workspaces:<region>:<account>:directory/<DirectoryId>
  state: State
  cloudformation: AWS::WorkSpaces::Directory
bundle:
  list: describe-workspace-bundles
  id: BundleId
  name: Name
  arn: arn:<partition>:workspaces:<region>:<account>:workspacebundle/<BundleId>
  state: State
  created: CreationTime
  prefixes: [wsb-]
image:
  list: describe-workspace-images
  id: ImageId
  name: Name
  arn: arn:<partition>:workspaces:<region>:<account>:workspaceimage/<ImageId>
  state: State
  created: Created
  prefixes: [wsi-]
  volatile: [Updates]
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
