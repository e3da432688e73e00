notEnabled:
  - UnsupportedUserEditionException
  - PreconditionNotMetException
  - AccessDeniedException/disabled QuickSight
  - ResourceNotFoundException/directory information
  - ResourceNotFoundException/account information
  - ResourceNotFoundException/account not found
dashboard:
  list: list-dashboards AwsAccountId=<account>
  id: DashboardId
  name: Name
  arn: Arn
  arns: quicksight:dashboard/*
  created: CreatedTime
  volatile: [LastPublishedTime]
  cloudformation: AWS::QuickSight::Dashboard
analysis:
  list: list-analyses AwsAccountId=<account>
  id: AnalysisId
  name: Name
  arn: Arn
  arns: quicksight:analysis/*
  state: Status
  created: CreatedTime
  dead: [Status=DELETED]
  cloudformation: AWS::QuickSight::Analysis
data-set:
  list: list-data-sets AwsAccountId=<account>
  id: DataSetId
  name: Name
  arn: Arn
  arns: quicksight:dataset/*
  created: CreatedTime
  cloudformation: AWS::QuickSight::DataSet
data-source:
  list: list-data-sources AwsAccountId=<account>
  id: DataSourceId
  name: Name
  arn: Arn
  arns: quicksight:datasource/*
  state: Status
  created: CreatedTime
  dead: [Status=DELETED]
  volatile: [LastCredentialVerifiedAt]
  cloudformation: AWS::QuickSight::DataSource
template:
  list: list-templates AwsAccountId=<account>
  id: TemplateId
  name: Name
  arn: Arn
  arns: quicksight:template/*
  created: CreatedTime
  cloudformation: AWS::QuickSight::Template
folder:
  list: list-folders AwsAccountId=<account>
  id: FolderId
  name: Name
  arn: Arn
  arns: quicksight:folder/*
  created: CreatedTime
  cloudformation: AWS::QuickSight::Folder
vpc-connection:
  list: list-vpc-connections AwsAccountId=<account>
  id: VPCConnectionId
  name: Name
  arn: Arn
  arns: quicksight:vpcConnection/*
  state: Status
  created: CreatedTime
  dead: [Status=DELETED]
  cloudformation: AWS::QuickSight::VPCConnection
