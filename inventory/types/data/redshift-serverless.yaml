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
  links:
    adminPasswordSecretArn: secretsmanager:secret
    adminPasswordSecretKmsKeyId: kms:key,kms:alias
    kmsKeyId: kms:key,kms:alias if kmsKeyId!=AWS_OWNED_KMS_KEY
    defaultIamRoleArn: iam:role
    iamRoles: iam:role via <value from iamRoleArn=>
    logExports: logs:log-group via /aws/redshift/<namespaceName>/<value>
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
  columns: [Name, State, namespaceName, baseCapacity, Public=<publiclyAccessible>]
  links:
    namespaceName: redshift-serverless:namespace
    customDomainCertificateArn: acm:certificate
    endpoint.vpcEndpoints.networkInterfaces.networkInterfaceId: ec2:network-interface
    endpoint.vpcEndpoints.networkInterfaces.subnetId: ec2:subnet
    subnetIds: ec2:subnet
    endpoint.vpcEndpoints.vpcEndpointId: ec2:vpc-endpoint
    endpoint.vpcEndpoints.vpcId: ec2:vpc
    crossAccountVpcs: ec2:vpc
    securityGroupIds: ec2:security-group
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
  links:
    adminPasswordSecretArn: secretsmanager:secret
    adminPasswordSecretKmsKeyId: kms:key,kms:alias
    kmsKeyId: kms:key,kms:alias if kmsKeyId!=AWS_OWNED_KMS_KEY
    namespaceArn: redshift-serverless:namespace
  problems:
    - {when: status=FAILED, say: it failed}
