notOffered:
  - ValidationException/not supported
namespace:
  list: list-namespaces
  id: namespaceId
  name: namespaceName
  arn: namespaceArn
  arns: redshift-serverless:namespace/*
  state: status
  created: creationDate
  volatile: [s3TablePublishStatus.lastIngestionTimes]
  cloudformation: AWS::RedshiftServerless::Namespace
workgroup:
  list: list-workgroups
  id: workgroupId
  name: workgroupName
  arn: workgroupArn
  arns: redshift-serverless:workgroup/*
  state: status
  created: creationDate
  volatile: [patchVersion, workgroupVersion, customDomainCertificateExpiryTime]
  cloudformation: AWS::RedshiftServerless::Workgroup
snapshot:
  list: list-snapshots
  id: snapshotName
  owner: ownerAccount
  name: snapshotName
  arn: snapshotArn
  arns: redshift-serverless:snapshot/*
  state: status
  created: snapshotCreateTime
  dead: [status=DELETED]
  volatile:
    - elapsedTimeInSeconds
    - backupProgressInMegaBytes
    - estimatedSecondsToCompletion
    - actualIncrementalBackupSizeInMegaBytes
    - currentBackupRateInMegaBytesPerSecond
    - snapshotRemainingDays
    - totalBackupSizeInMegaBytes
  cloudformation: AWS::RedshiftServerless::Snapshot
