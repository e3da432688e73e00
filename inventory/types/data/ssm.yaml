parameter:
  list: describe-parameters
  id: Name
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:parameter/<Name without />
  cloudformation: AWS::SSM::Parameter
document:
  list: list-documents Filters=Key=Owner,Values=Self
  id: Name
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:document/<Name>
  created: CreatedDate
  tags: Tags
  cloudformation: AWS::SSM::Document
association:
  list: list-associations
  details: [describe-association AssociationId=<AssociationId>]
  id: AssociationId
  name: AssociationName
  arn: arn:<partition>:ssm:<region>:<account>:association/<AssociationId>
  volatile: [LastExecutionDate, LastSuccessfulExecutionDate, Overview, Status]
  cloudformation: AWS::SSM::Association
maintenance-window:
  list: describe-maintenance-windows
  id: WindowId
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:maintenancewindow/<WindowId>
  prefixes: [mw-]
  volatile: [NextExecutionTime]
  cloudformation: AWS::SSM::MaintenanceWindow
patch-baseline:
  list: describe-patch-baselines Filters=Key=OWNER,Values=Self
  id: BaselineId
  name: BaselineName
  arn: arn:<partition>:ssm:<region>:<account>:patchbaseline/<BaselineId>
  prefixes: [pb-]
  skip: [BaselineId=arn:*]
  cloudformation: AWS::SSM::PatchBaseline
activation:
  list: describe-activations
  id: ActivationId
  created: CreatedDate
  tags: Tags
  dead: [Expired=true]
  volatile: [RegistrationsCount]
resource-data-sync:
  list: list-resource-data-sync
  id: SyncName
  name: SyncName
  arn: arn:<partition>:ssm:<region>:<account>:resource-data-sync/<SyncName>
  created: SyncCreatedTime
  tags: none
  volatile: [LastStatus, LastSuccessfulSyncTime, LastSyncStatusMessage, LastSyncTime]
  cloudformation: AWS::SSM::ResourceDataSync
managed-instance:
  list: describe-instance-information
  id: InstanceId
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:managed-instance/<InstanceId>
  state: PingStatus
  created: RegistrationDate
  prefixes: [mi-]
  skip: [ResourceType=EC2Instance]
  volatile:
    - LastAssociationExecutionDate
    - LastPingDateTime
    - LastSuccessfulAssociationExecutionDate
    - PingStatus
    - AssociationOverview
    - AssociationStatus
    - IsLatestVersion
    - AgentVersion
maintenance-window-task:
  list: describe-maintenance-window-tasks
  id: WindowTaskId
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:windowtask/<WindowTaskId>
  tags: none
  cloudformation: AWS::SSM::MaintenanceWindowTask
maintenance-window-target:
  list: describe-maintenance-window-targets
  id: WindowTargetId
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:windowtarget/<WindowTargetId>
  tags: none
  cloudformation: AWS::SSM::MaintenanceWindowTarget
