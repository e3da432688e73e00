file-system:
  list: list-file-systems
  details: [get-file-system fileSystemId=<fileSystemId>]
  id: fileSystemId
  name: name
  arn: fileSystemArn
  arns: s3files:file-system/*
  state: status
  created: creationTime
  tags: Tags
  dead: [status=deleted]
  cloudformation: AWS::S3Files::FileSystem
  parts:
    - list-mount-targets fileSystemId=<fileSystemId> as MountTargets
  links:
    bucket: s3:bucket
    roleArn: iam:role
    kmsKeyId: kms:key,kms:alias
    MountTargets.subnetId: ec2:subnet
    MountTargets.vpcId: ec2:vpc
    MountTargets.networkInterfaceId: ec2:network-interface
  problems:
    - {when: status=error, say: "it is in error: <statusMessage?>"}
access-point:
  list: list-access-points
  id: <fileSystemId>/<accessPointId>
  name: name
  arn: accessPointArn
  arns: s3files:file-system/*/access-point/*
  state: status
  dead: [status=deleted]
  cloudformation: AWS::S3Files::AccessPoint
  links:
    fileSystemId: s3files:file-system
