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
  columns: [Name, Id, Kind=FileSystemType, State, GiB=StorageCapacity]
  links:
    KmsKeyId: kms:key,kms:alias
    LustreConfiguration.DataRepositoryConfiguration.ExportPath: s3:bucket
    LustreConfiguration.DataRepositoryConfiguration.ImportPath: s3:bucket
    LustreConfiguration.LogConfiguration.Destination: logs:log-group
    NetworkInterfaceIds: ec2:network-interface
    OntapConfiguration.PreferredSubnetId: ec2:subnet
    OntapConfiguration.RouteTableIds: ec2:route-table
    OpenZFSConfiguration.PreferredSubnetId: ec2:subnet
    OpenZFSConfiguration.RouteTableIds: ec2:route-table
    SubnetIds: ec2:subnet
    VpcId: ec2:vpc
    WindowsConfiguration.ActiveDirectoryId: ds:directory
    WindowsConfiguration.AuditLogConfiguration.AuditLogDestination: logs:log-group,firehose:delivery-stream
    WindowsConfiguration.FsrmConfiguration.EventLogDestination: logs:log-group,firehose:delivery-stream
    WindowsConfiguration.PreferredSubnetId: ec2:subnet
    WindowsConfiguration.SelfManagedActiveDirectoryConfiguration.DomainJoinServiceAccountSecret: secretsmanager:secret
  notLinks:
    "*AdministrativeActions.*": a record of changes
  problems:
    - when: Lifecycle in FAILED,MISCONFIGURED,MISCONFIGURED_UNAVAILABLE
      say: "its state is <Lifecycle>: <FailureDetails.Message?>"
  metrics:
    - namespace: AWS/FSx
      dimensions: {FileSystemId: <FileSystemId>}
      main: [DataReadBytes, DataWriteBytes]
      amounts:
        bytes: [DataReadBytes, DataWriteBytes]
        count: [DataReadOperations, DataWriteOperations, MetadataOperations]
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
  links:
    FileSystem.FileSystemId: fsx:file-system
    FileSystem.KmsKeyId: kms:key,kms:alias
    FileSystem.OntapConfiguration.PreferredSubnetId: ec2:subnet
    FileSystem.OpenZFSConfiguration.PreferredSubnetId: ec2:subnet
    FileSystem.SubnetIds: ec2:subnet
    FileSystem.VpcId: ec2:vpc
    FileSystem.WindowsConfiguration.PreferredSubnetId: ec2:subnet
    DirectoryInformation.ActiveDirectoryId: ds:directory
    KmsKeyId: kms:key,kms:alias
    SourceBackupId: fsx:backup
    Volume.FileSystemId: fsx:file-system
    Volume.VolumeId: fsx:volume
  notLinks:
    "*AdministrativeActions.*": a record of changes
    Volume.OpenZFSConfiguration.*: the volume as it was
  problems:
    - {when: Lifecycle=FAILED, say: "its state is <Lifecycle>: <FailureDetails.Message?>"}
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
  links:
    VolumeId: fsx:volume
  notLinks:
    "*AdministrativeActions.*": a record of changes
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
  links:
    ActiveDirectoryConfiguration.SelfManagedActiveDirectoryConfiguration.DomainJoinServiceAccountSecret:
      secretsmanager:secret
    FileSystemId: fsx:file-system
  problems:
    - {when: "Lifecycle in FAILED,MISCONFIGURED", say: "its state is <Lifecycle>: <LifecycleTransitionReason.Message?>"}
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
  columns: [Name, Id, VolumeType, State]
  links:
    FileSystemId: fsx:file-system
    OntapConfiguration.StorageVirtualMachineId: fsx:storage-virtual-machine
    OpenZFSConfiguration.DestinationSnapshot: fsx:snapshot
    OpenZFSConfiguration.OriginSnapshot.SnapshotARN: fsx:snapshot
    OpenZFSConfiguration.ParentVolumeId: fsx:volume
    OpenZFSConfiguration.RestoreToSnapshot: fsx:snapshot
    OpenZFSConfiguration.SourceSnapshotARN: fsx:snapshot
  notLinks:
    "*AdministrativeActions.*": a record of changes
  problems:
    - {when: "Lifecycle in FAILED,MISCONFIGURED", say: "its state is <Lifecycle>: <LifecycleTransitionReason.Message?>"}
file-cache:
  list: describe-file-caches
  id: FileCacheId
  arn: ResourceARN
  arns: fsx:file-cache/*
  state: Lifecycle
  created: CreationTime
  prefixes: [fc-]
  cloudformation: AWS::FSx::FileCache
  links:
    KmsKeyId: kms:key,kms:alias
    LustreConfiguration.LogConfiguration.Destination: logs:log-group
    NetworkInterfaceIds: ec2:network-interface
    SubnetIds: ec2:subnet
    VpcId: ec2:vpc
  problems:
    - {when: Lifecycle=FAILED, say: "its state is <Lifecycle>: <FailureDetails.Message?>"}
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
  links:
    DataRepositoryPath: s3:bucket if DataRepositoryPath=s3://*
    FileCacheId: fsx:file-cache
    FileSystemId: fsx:file-system
  problems:
    - {when: "Lifecycle in FAILED,MISCONFIGURED", say: "its state is <Lifecycle>: <FailureDetails.Message?>"}
