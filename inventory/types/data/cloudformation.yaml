stack:
  list: describe-stacks
  details: [list-stack-resources StackName=<StackId> as Resources]
  id: StackName
  name: StackName
  arn: StackId
  arns: cloudformation:stack/*/*
  state: StackStatus
  created: CreationTime
  tags: Tags
  dead: [StackStatus=DELETE_COMPLETE]
  volatile: [DriftInformation, Resources.DriftInformation]
  cloudformation: AWS::CloudFormation::Stack
  columns: [Name, State, Drift=DriftInformation.StackDriftStatus, Changed=<LastUpdatedTime|CreationTime>]
  links:
    NotificationARNs: sns:topic
    ParentId: cloudformation:stack
    RoleARN: iam:role
    RollbackConfiguration.RollbackTriggers.Arn: cloudwatch:alarm
    RootId: cloudformation:stack
  problems:
    - {when: StackStatus~FAILED, say: "its state is <StackStatus>: <StackStatusReason?>"}
    - when: StackStatus~ROLLBACK and StackStatus!~FAILED
      say: "its last change failed, and its state is <StackStatus>: <StackStatusReason?>"
    - when: StackStatus=CREATE_IN_PROGRESS and CreationTime<-1d and (LastUpdatedTime= or LastUpdatedTime<-1d)
      say: "its creation has taken more than a day"
    - when: StackStatus~UPDATE and StackStatus~IN_PROGRESS and LastUpdatedTime<-1d
      say: "it has been <StackStatus> for more than a day"
    - {when: StackStatus=DELETE_IN_PROGRESS and DeletionTime<-1d, say: "its deletion has taken more than a day"}
    - each: Resources
      when: (StackStatus~FAILED or StackStatus~ROLLBACK) and Resources.ResourceStatus~FAILED
      say: "<Resources.LogicalResourceId> is <Resources.ResourceStatus>: <Resources.ResourceStatusReason?>"
stack-set:
  list: list-stack-sets Status=ACTIVE
  details: [describe-stack-set StackSetName=<StackSetName>]
  id: StackSetName
  name: StackSetName
  arn: StackSetARN
  arns: cloudformation:stackset/*:*
  state: Status
  tags: Tags
  dead: [Status=DELETED]
  volatile: [StackSetDriftDetectionDetails, LastDriftCheckTimestamp]
  cloudformation: AWS::CloudFormation::StackSet
  columns: [Name, State, PermissionModel, DriftStatus]
  links:
    AdministrationRoleARN: iam:role
    ExecutionRoleName: iam:role
    OrganizationalUnitIds: organizations:organizational-unit if OrganizationalUnitIds=ou-*
    StackSetOutputBucketPath: s3:bucket
stack-instance:
  list: list-stack-instances
  id: <StackSetName>/<Account>/<Region>
  state: Status
  volatile: [DriftStatus, LastDriftCheckTimestamp]
  columns: [StackSetName, Details.Account, Details.Region, State]
  links:
    StackSetName: cloudformation:stack-set
    StackId: cloudformation:stack
  problems:
    - when: Status=INOPERABLE or StackInstanceStatus.DetailedStatus in FAILED,FAILED_IMPORT,INOPERABLE
      say: "its last operation failed: <StatusReason?>"
