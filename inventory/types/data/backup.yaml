backup-vault:
  list: list-backup-vaults
  details: [get-backup-vault-access-policy BackupVaultName=<BackupVaultName>]
  id: BackupVaultName
  name: BackupVaultName
  arn: BackupVaultArn
  arns: backup:backup-vault:*
  state: VaultState
  created: CreationDate
  default: [BackupVaultName=Default|aws/efs/automatic-backup-vault]
  volatile: [NumberOfRecoveryPoints]
  cloudformation: AWS::Backup::BackupVault
  parts:
    - get-backup-vault-notifications BackupVaultName=<BackupVaultName> as Notifications
  columns: [Name, Points=NumberOfRecoveryPoints, Locked, Created]
  links:
    EncryptionKeyArn: kms:key,kms:alias
    Notifications.SNSTopicArn: sns:topic
  problems:
    - {when: VaultState=FAILED, say: "its state is <VaultState>"}
backup-plan:
  list: list-backup-plans
  details: [get-backup-plan BackupPlanId=<BackupPlanId>]
  id: BackupPlanId
  name: BackupPlanName
  arn: BackupPlanArn
  arns: backup:backup-plan:*
  created: CreationDate
  volatile: [LastExecutionDate]
  cloudformation: AWS::Backup::BackupPlan
  columns: [Name, Schedule=BackupPlan.Rules.ScheduleExpression, LastExecutionDate]
  links:
    BackupPlan.Rules.TargetBackupVaultName: backup:backup-vault
    BackupPlan.Rules.CopyActions.DestinationBackupVaultArn: backup:backup-vault
    BackupPlan.Rules.TargetLogicallyAirGappedBackupVaultArn: backup:backup-vault
    BackupPlan.ScanSettings.ScannerRoleArn: iam:role
backup-selection:
  list: list-backup-selections
  details: [get-backup-selection BackupPlanId=<BackupPlanId> SelectionId=<SelectionId>]
  id: <BackupPlanId>/<SelectionId>
  name: SelectionName
  created: CreationDate
  cloudformation: AWS::Backup::BackupSelection
  columns: [Plan=backup-plan/, Name, Role=<IamRoleArn after />, Created]
  links:
    BackupPlanId: backup:backup-plan
    IamRoleArn: iam:role
    BackupSelection.IamRoleArn: iam:role
    BackupSelection.Resources:
      ec2:instance,ec2:volume,s3:bucket,dynamodb:table,efs:file-system,fsx:file-system,fsx:volume,rds:db-instance,rds:db-cluster,docdb:db-cluster,neptune:db-cluster,redshift:cluster,storagegateway:volume,cloudformation:stack,eks:cluster
framework:
  list: list-frameworks
  id: FrameworkName
  name: FrameworkName
  arn: FrameworkArn
  arns: backup:framework:*-*
  created: CreationTime
  cloudformation: AWS::Backup::Framework
  problems:
    - {when: DeploymentStatus=FAILED, say: "its state is <DeploymentStatus>"}
report-plan:
  list: list-report-plans
  id: ReportPlanName
  name: ReportPlanName
  arn: ReportPlanArn
  arns: backup:report-plan:*-*
  created: CreationTime
  volatile: [LastAttemptedExecutionTime, LastSuccessfulExecutionTime]
  cloudformation: AWS::Backup::ReportPlan
  links:
    ReportDeliveryChannel.S3BucketName: s3:bucket
    ReportSetting.FrameworkArns: backup:framework
restore-testing-plan:
  list: list-restore-testing-plans
  id: RestoreTestingPlanName
  name: RestoreTestingPlanName
  arn: RestoreTestingPlanArn
  arns: backup:restore-testing-plan:*-*
  created: CreationTime
  volatile: [LastExecutionTime]
  cloudformation: AWS::Backup::RestoreTestingPlan
  parts:
    - list-restore-testing-selections RestoreTestingPlanName=<RestoreTestingPlanName> as Selections
  links:
    Selections.IamRoleArn: iam:role
legal-hold:
  list: list-legal-holds
  id: LegalHoldId
  name: Title
  arn: LegalHoldArn
  arns: backup:legal-hold:*
  state: Status
  created: CreationDate
  dead: [Status=CANCELED]
  cloudformation: AWS::Backup::LegalHold
