file-system:
  list: describe-file-systems
  details: [describe-file-system-policy FileSystemId=<FileSystemId>]
  parts:
    - describe-backup-policy FileSystemId=<FileSystemId> as BackupPolicy
    - describe-lifecycle-configuration FileSystemId=<FileSystemId> as Lifecycle
    - describe-replication-configurations FileSystemId=<FileSystemId> as Replication
  id: FileSystemId
  name: Name
  arn: FileSystemArn
  arns: elasticfilesystem:file-system/*
  state: LifeCycleState
  created: CreationTime
  tags: Tags
  prefixes: [fs-]
  dead: [LifeCycleState=deleted]
  volatile: [SizeInBytes]
  columns: [Name, Id, State, Bytes=<SizeInBytes.Value>, Encrypted]
  links:
    KmsKeyId: kms:key,kms:alias
    Replication.Destinations.FileSystemId: efs:file-system
    Replication.Destinations.RoleArn: iam:role
  problems:
    - when: LifeCycleState=error
      say: it has failed, and cannot be recovered
  cloudformation: AWS::EFS::FileSystem
  metrics:
    - namespace: AWS/EFS
      dimensions: {FileSystemId: <FileSystemId>}
      main: [TotalIOBytes, ClientConnections]
      levels: {percent: [PercentIOLimit], bytes: [BurstCreditBalance], bytes/s: [PermittedThroughput]}
      amounts: {bytes: [TotalIOBytes, DataReadIOBytes, DataWriteIOBytes, MetadataIOBytes], count: [ClientConnections]}
    - namespace: AWS/EFS
      dimensions: {FileSystemId: <FileSystemId>, StorageClass: Total}
      levels: {bytes: [StorageBytes]}
mount-target:
  list: describe-mount-targets
  details: [describe-mount-target-security-groups MountTargetId=<MountTargetId> as SecurityGroups]
  id: MountTargetId
  state: LifeCycleState
  aliases: [IpAddress]
  prefixes: [fsmt-]
  dead: [LifeCycleState=deleted]
  columns: [Id, FileSystem=file-system/, State, IpAddress]
  links:
    FileSystemId: efs:file-system
    VpcId: ec2:vpc
    SubnetId: ec2:subnet
    NetworkInterfaceId: ec2:network-interface
    SecurityGroups.SecurityGroup: ec2:security-group
  problems:
    - when: LifeCycleState=error
      say: it has failed
  cloudformation: AWS::EFS::MountTarget
access-point:
  list: describe-access-points
  id: AccessPointId
  name: Name
  arn: AccessPointArn
  arns: elasticfilesystem:access-point/*
  state: LifeCycleState
  tags: Tags
  prefixes: [fsap-]
  dead: [LifeCycleState=deleted]
  columns: [Name, Id, State, RootDirectory.Path]
  links:
    FileSystemId: efs:file-system
  problems:
    - when: LifeCycleState=error
      say: it has failed
  cloudformation: AWS::EFS::AccessPoint
