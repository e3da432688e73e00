parameter:
  list: describe-parameters
  id: Name
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:parameter/<Name without />
  cloudformation: AWS::SSM::Parameter
  columns: [Name, Details.Type, Version, LastModifiedDate]
  links:
    KeyId: kms:key,kms:alias
document:
  list: list-documents Filters=Key=Owner,Values=Self
  id: Name
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:document/<Name>
  created: CreatedDate
  tags: Tags
  cloudformation: AWS::SSM::Document
  columns: [Name, DocumentType, Version=<DocumentVersion>, Created]
  links:
    Requires.Name: ssm:document
association:
  list: list-associations
  details: [describe-association AssociationId=<AssociationId>]
  id: AssociationId
  name: AssociationName
  arn: arn:<partition>:ssm:<region>:<account>:association/<AssociationId>
  volatile: [LastExecutionDate, LastSuccessfulExecutionDate, Overview, Status]
  cloudformation: AWS::SSM::Association
  columns: [Name, Document=<Name>, Result=<Overview.Status>]
  links:
    InstanceId: ec2:instance,ssm:managed-instance
    AlarmConfiguration.Alarms.Name: cloudwatch:alarm
    TargetLocations.TargetLocationAlarmConfiguration.Alarms.Name: cloudwatch:alarm
    TriggeredAlarms.Name: cloudwatch:alarm
    AssociationDispatchAssumeRole: iam:role
    TargetLocations.ExecutionRoleName: iam:role
    Parameters.AutomationAssumeRole: iam:role
    OutputLocation.S3Location.OutputS3BucketName: s3:bucket
    CalendarNames: ssm:document
    Name: ssm:document if Name!=AWS*|Amazon*
    Targets.Values: ec2:instance,ssm:managed-instance if Key=InstanceIds|instanceids and Values=i-*|mi-*
  problems:
    - {when: Overview.Status=Failed, say: "its last run failed: <Overview.DetailedStatus?>"}
maintenance-window:
  list: describe-maintenance-windows
  id: WindowId
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:maintenancewindow/<WindowId>
  prefixes: [mw-]
  volatile: [NextExecutionTime]
  cloudformation: AWS::SSM::MaintenanceWindow
  columns: [Name, Enabled, Schedule, NextExecutionTime]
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
  links:
    IamRole: iam:role via <value after />
resource-data-sync:
  list: list-resource-data-sync
  id: SyncName
  name: SyncName
  arn: arn:<partition>:ssm:<region>:<account>:resource-data-sync/<SyncName>
  created: SyncCreatedTime
  tags: none
  volatile: [LastStatus, LastSuccessfulSyncTime, LastSyncStatusMessage, LastSyncTime]
  cloudformation: AWS::SSM::ResourceDataSync
  links:
    S3Destination.BucketName: s3:bucket
    S3Destination.AWSKMSKeyARN: kms:key,kms:alias
  problems:
    - {when: LastStatus=Failed, say: "its last sync failed: <LastSyncStatusMessage?>"}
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
  columns: [Id, State, PlatformName, AgentVersion, IPAddress]
  links:
    InstanceId: ec2:instance if InstanceId=i-*
    ActivationId: ssm:activation
    IamRole: iam:role via <value after />
maintenance-window-task:
  list: describe-maintenance-window-tasks
  id: WindowTaskId
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:windowtask/<WindowTaskId>
  tags: none
  cloudformation: AWS::SSM::MaintenanceWindowTask
  parts:
    - get-maintenance-window-task WindowId=<WindowId> WindowTaskId=<WindowTaskId> as Task
  links:
    Targets.Values:
      - ec2:instance,ssm:managed-instance if Key=InstanceIds|instanceids and Values=i-*|mi-*
      - ssm:maintenance-window-target if Key=WindowTargetIds
    WindowId: ssm:maintenance-window
    AlarmConfiguration.Alarms.Name: cloudwatch:alarm
    TaskArn:
      - lambda:function if Type=LAMBDA
      - stepfunctions:state-machine if Type=STEP_FUNCTIONS
      - ssm:document if Type=RUN_COMMAND|AUTOMATION and TaskArn!=AWS*|Amazon*
    ServiceRoleArn: iam:role
    Task.TaskInvocationParameters.RunCommand.ServiceRoleArn: iam:role
    Task.TaskInvocationParameters.Automation.Parameters.AutomationAssumeRole: iam:role
    LoggingInfo.S3BucketName: s3:bucket
    Task.TaskInvocationParameters.RunCommand.OutputS3BucketName: s3:bucket
    Task.TaskInvocationParameters.RunCommand.CloudWatchOutputConfig.CloudWatchLogGroupName: logs:log-group
    Task.TaskInvocationParameters.RunCommand.NotificationConfig.NotificationArn: sns:topic
  notLinks:
    Task.*.StepFunctions.Name: the name that an execution gets
    Task.ServiceRoleArn: repeats the listing
    Task.LoggingInfo.S3BucketName: repeats the listing
maintenance-window-target:
  list: describe-maintenance-window-targets
  id: WindowTargetId
  name: Name
  arn: arn:<partition>:ssm:<region>:<account>:windowtarget/<WindowTargetId>
  tags: none
  cloudformation: AWS::SSM::MaintenanceWindowTarget
  links:
    Targets.Values:
      - ec2:instance,ssm:managed-instance if Key=InstanceIds|instanceids and Values=i-*|mi-*
      - resource-groups:group if Key=resource-groups:Name
    WindowId: ssm:maintenance-window
