gateway:
  list: list-gateways
  id: GatewayId
  name: GatewayName
  arn: GatewayARN
  arns: storagegateway:gateway/*
  prefixes: [sgw-]
  parts:
    - describe-gateway-information GatewayARN=<GatewayARN> as Gateway if GatewayOperationalState=ACTIVE
  links:
    Ec2InstanceId: ec2:instance
    Gateway.CloudWatchLogGroupARN: logs:log-group
file-share:
  list: list-file-shares
  id: FileShareId
  arn: FileShareARN
  arns: storagegateway:share/*
  state: FileShareStatus
  prefixes: [share-]
  parts:
    - describe-nfs-file-shares FileShareARNList=<FileShareARN> as Nfs if FileShareType=NFS
    - describe-smb-file-shares FileShareARNList=<FileShareARN> as Smb if FileShareType=SMB
  links:
    GatewayARN: storagegateway:gateway
    Nfs.LocationARN: s3:bucket,s3control:access-point
    Smb.LocationARN: s3:bucket,s3control:access-point
    Nfs.Role: iam:role
    Smb.Role: iam:role
    Nfs.KMSKey: kms:key,kms:alias
    Smb.KMSKey: kms:key,kms:alias
    Nfs.AuditDestinationARN: logs:log-group
    Smb.AuditDestinationARN: logs:log-group
  problems:
    - {when: FileShareStatus=UNAVAILABLE, say: it is unavailable}
volume:
  list: list-volumes
  id: VolumeId
  arn: VolumeARN
  arns: storagegateway:gateway/*/volume/*
  volatile: [VolumeAttachmentStatus]
  cloudformation: AWS::StorageGateway::Volume
  parts:
    - describe-cachedi-scsi-volumes VolumeARNs=<VolumeARN> as Cached if VolumeType=CACHED*
    - describe-storedi-scsi-volumes VolumeARNs=<VolumeARN> as Stored if VolumeType=STORED*
  links:
    GatewayARN: storagegateway:gateway
    Cached.KMSKey: kms:key,kms:alias
    Stored.KMSKey: kms:key,kms:alias
    Cached.SourceSnapshotId: ec2:snapshot
    Stored.SourceSnapshotId: ec2:snapshot
tape:
  list: describe-tapes
  id: TapeBarcode
  arn: TapeARN
  arns: storagegateway:tape/*
  state: TapeStatus
  created: TapeCreatedDate
  volatile: [Progress, TapeUsedInBytes]
  cloudformation: AWS::StorageGateway::Tape
  links:
    GatewayARN: storagegateway:gateway
    KMSKey: kms:key,kms:alias
