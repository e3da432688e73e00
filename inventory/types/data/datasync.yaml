agent:
  list: list-agents
  details: [describe-agent AgentArn=<AgentArn>]
  id: <AgentArn from />
  name: Name
  arn: AgentArn
  arns: datasync:agent/*
  state: Status
  created: CreationTime
  prefixes: [agent-]
  volatile: [LastConnectionTime]
  cloudformation: AWS::DataSync::Agent
  links:
    PrivateLinkConfig.SecurityGroupArns: ec2:security-group
    PrivateLinkConfig.SubnetArns: ec2:subnet
    PrivateLinkConfig.VpcEndpointId: ec2:vpc-endpoint
  problems:
    - {when: Status=OFFLINE, say: "its state is <Status>"}
task:
  list: list-tasks
  details: [describe-task TaskArn=<TaskArn>]
  id: <TaskArn from />
  name: Name
  arn: TaskArn
  arns: datasync:task/*
  state: Status
  created: CreationTime
  prefixes: [task-]
  cloudformation: AWS::DataSync::Task
  columns: [Name, Id, State, Mode=TaskMode]
  links:
    CloudWatchLogGroupArn: logs:log-group
    DestinationLocationArn: datasync:location
    DestinationNetworkInterfaceArns: ec2:network-interface
    ManifestConfig.Source.S3.BucketAccessRoleArn: iam:role
    ManifestConfig.Source.S3.S3BucketArn: s3:bucket
    SourceLocationArn: datasync:location
    SourceNetworkInterfaceArns: ec2:network-interface
    TaskReportConfig.Destination.S3.BucketAccessRoleArn: iam:role
    TaskReportConfig.Destination.S3.S3BucketArn: s3:bucket
  problems:
    - {when: Status=UNAVAILABLE, say: "its state is <Status>: <ErrorDetail?>"}
location:
  list: list-locations
  id: <LocationArn from />
  arn: LocationArn
  arns: datasync:location/*
  prefixes: [loc-]
  parts:
    - describe-location-s3 LocationArn=<LocationArn> as S3 if LocationUri=s3://*
    - describe-location-efs LocationArn=<LocationArn> as Efs if LocationUri=efs://*
    - describe-location-fsx-windows LocationArn=<LocationArn> as Windows if LocationUri=fsxw://*
    - describe-location-fsx-lustre LocationArn=<LocationArn> as Lustre if LocationUri=fsxl://*
    - describe-location-fsx-ontap LocationArn=<LocationArn> as Ontap if LocationUri=fsxn*
    - describe-location-fsx-open-zfs LocationArn=<LocationArn> as OpenZfs if LocationUri=fsxz://*
    - describe-location-nfs LocationArn=<LocationArn> as Nfs if LocationUri=nfs://*
    - describe-location-smb LocationArn=<LocationArn> as Smb if LocationUri=smb://*
    - describe-location-hdfs LocationArn=<LocationArn> as Hdfs if LocationUri=hdfs://*
    - describe-location-object-storage LocationArn=<LocationArn> as ObjectStorage if LocationUri=object-storage://*
    - describe-location-azure-blob LocationArn=<LocationArn> as AzureBlob if LocationUri=azure-blob://*
  columns: [Id, LocationUri]
  links:
    LocationUri: s3:bucket if LocationUri=s3://*
    S3.S3Config.BucketAccessRoleArn: iam:role
    Efs.FileSystemAccessRoleArn: iam:role
    S3.AgentArns: datasync:agent
    Nfs.OnPremConfig.AgentArns: datasync:agent
    Smb.AgentArns: datasync:agent
    Hdfs.AgentArns: datasync:agent
    ObjectStorage.AgentArns: datasync:agent
    AzureBlob.AgentArns: datasync:agent
    Efs.Ec2Config.SecurityGroupArns: ec2:security-group
    Windows.SecurityGroupArns: ec2:security-group
    Lustre.SecurityGroupArns: ec2:security-group
    Ontap.SecurityGroupArns: ec2:security-group
    OpenZfs.SecurityGroupArns: ec2:security-group
    Efs.Ec2Config.SubnetArn: ec2:subnet
    Efs.AccessPointArn: efs:access-point
    Ontap.FsxFilesystemArn: fsx:file-system
    Ontap.StorageVirtualMachineArn: fsx:storage-virtual-machine
    Windows.CmkSecretConfig.KmsKeyArn: kms:key,kms:alias
    Ontap.Protocol.SMB.CmkSecretConfig.KmsKeyArn: kms:key,kms:alias
    Smb.CmkSecretConfig.KmsKeyArn: kms:key,kms:alias
    Hdfs.CmkSecretConfig.KmsKeyArn: kms:key,kms:alias
    ObjectStorage.CmkSecretConfig.KmsKeyArn: kms:key,kms:alias
    AzureBlob.CmkSecretConfig.KmsKeyArn: kms:key,kms:alias
    OpenZfs.Protocol.SMB.CmkSecretConfig.KmsKeyArn: kms:key,kms:alias
    Windows.CustomSecretConfig.SecretAccessRoleArn: iam:role
    Ontap.Protocol.SMB.CustomSecretConfig.SecretAccessRoleArn: iam:role
    Smb.CustomSecretConfig.SecretAccessRoleArn: iam:role
    Hdfs.CustomSecretConfig.SecretAccessRoleArn: iam:role
    ObjectStorage.CustomSecretConfig.SecretAccessRoleArn: iam:role
    AzureBlob.CustomSecretConfig.SecretAccessRoleArn: iam:role
    OpenZfs.Protocol.SMB.CustomSecretConfig.SecretAccessRoleArn: iam:role
    Windows.CmkSecretConfig.SecretArn: secretsmanager:secret
    Windows.CustomSecretConfig.SecretArn: secretsmanager:secret
    Windows.ManagedSecretConfig.SecretArn: secretsmanager:secret
    Ontap.Protocol.SMB.CmkSecretConfig.SecretArn: secretsmanager:secret
    Ontap.Protocol.SMB.CustomSecretConfig.SecretArn: secretsmanager:secret
    Ontap.Protocol.SMB.ManagedSecretConfig.SecretArn: secretsmanager:secret
    Smb.CmkSecretConfig.SecretArn: secretsmanager:secret
    Smb.CustomSecretConfig.SecretArn: secretsmanager:secret
    Smb.ManagedSecretConfig.SecretArn: secretsmanager:secret
    Hdfs.CmkSecretConfig.SecretArn: secretsmanager:secret
    Hdfs.CustomSecretConfig.SecretArn: secretsmanager:secret
    Hdfs.ManagedSecretConfig.SecretArn: secretsmanager:secret
    ObjectStorage.CmkSecretConfig.SecretArn: secretsmanager:secret
    ObjectStorage.CustomSecretConfig.SecretArn: secretsmanager:secret
    ObjectStorage.ManagedSecretConfig.SecretArn: secretsmanager:secret
    AzureBlob.CmkSecretConfig.SecretArn: secretsmanager:secret
    AzureBlob.CustomSecretConfig.SecretArn: secretsmanager:secret
    AzureBlob.ManagedSecretConfig.SecretArn: secretsmanager:secret
