file-system:
  list: describe-file-systems
  id: FileSystemId
  arn: ResourceARN
  arns: fsx:file-system/*
  state: Lifecycle
  created: CreationTime
  tags: Tags
  aliases: [DNSName]
  prefixes: [fs-]
  volatile: [AdministrativeActions, WindowsConfiguration.MaintenanceOperationsInProgress]
  cloudformation: AWS::FSx::FileSystem
backup:
  list: describe-backups
  id: BackupId
  arn: ResourceARN
  arns: fsx:backup/*
  state: Lifecycle
  created: CreationTime
  tags: Tags
  prefixes: [backup-]
  default: [Type=AUTOMATIC]
  dead: [Lifecycle=DELETED]
  volatile: [ProgressPercent, FileSystem.AdministrativeActions, Volume.AdministrativeActions, SizeInBytes]
  cloudformation: AWS::FSx::Backup
snapshot:
  list: describe-snapshots
  id: SnapshotId
  name: Name
  arn: ResourceARN
  arns: fsx:snapshot/*/*
  state: Lifecycle
  created: CreationTime
  tags: Tags
  prefixes: [fsvolsnap-]
  volatile: [AdministrativeActions]
  cloudformation: AWS::FSx::Snapshot
storage-virtual-machine:
  list: describe-storage-virtual-machines
  id: StorageVirtualMachineId
  name: Name
  arn: ResourceARN
  arns: fsx:storage-virtual-machine/*/*
  state: Lifecycle
  created: CreationTime
  tags: Tags
  prefixes: [svm-]
  cloudformation: AWS::FSx::StorageVirtualMachine
volume:
  list: describe-volumes
  id: VolumeId
  name: Name
  arn: ResourceARN
  arns: fsx:volume/*/*
  state: Lifecycle
  created: CreationTime
  tags: Tags
  prefixes: [fsvol-]
  volatile: [AdministrativeActions]
  cloudformation: AWS::FSx::Volume
file-cache:
  list: describe-file-caches
  id: FileCacheId
  arn: ResourceARN
  arns: fsx:file-cache/*
  state: Lifecycle
  created: CreationTime
  prefixes: [fc-]
  cloudformation: AWS::FSx::FileCache
data-repository-association:
  list: describe-data-repository-associations
  id: AssociationId
  arn: ResourceARN
  arns: fsx:association/*/*
  state: Lifecycle
  created: CreationTime
  tags: Tags
  prefixes: [dra-]
  cloudformation: AWS::FSx::DataRepositoryAssociation
