cluster:
  list: list-clusters ClusterStates=STARTING,BOOTSTRAPPING,RUNNING,WAITING,TERMINATING
  details: [describe-cluster ClusterId=<Id>]
  parts:
    - list-bootstrap-actions ClusterId=<Id> as BootstrapActions
  id: Id
  name: Name
  arn: ClusterArn
  arns: elasticmapreduce:cluster/*
  state: Status.State
  created: Status.Timeline.CreationDateTime
  tags: Tags
  prefixes: [j-]
  volatile: [NormalizedInstanceHours, Status.State, Status.StateChangeReason]
  columns: [Name, Id, State, ReleaseLabel, Created]
  links:
    ServiceRole: iam:role
    AutoScalingRole: iam:role
    Ec2InstanceAttributes.IamInstanceProfile: iam:instance-profile
    Ec2InstanceAttributes.Ec2SubnetId: ec2:subnet
    Ec2InstanceAttributes.RequestedEc2SubnetIds: ec2:subnet
    Ec2InstanceAttributes.EmrManagedMasterSecurityGroup: ec2:security-group
    Ec2InstanceAttributes.AdditionalMasterSecurityGroups: ec2:security-group
    Ec2InstanceAttributes.ServiceAccessSecurityGroup: ec2:security-group
    Ec2InstanceAttributes.AdditionalSlaveSecurityGroups: ec2:security-group
    Ec2InstanceAttributes.EmrManagedSlaveSecurityGroup: ec2:security-group
    Ec2InstanceAttributes.Ec2KeyName: ec2:key-pair
    CustomAmiId: ec2:image
    LogUri: s3:bucket
    BootstrapActions.ScriptPath: s3:bucket if ScriptPath=s3*
    LogEncryptionKmsKeyId: kms:key,kms:alias
    MonitoringConfiguration.CloudWatchLogConfiguration.EncryptionKeyArn: kms:key,kms:alias
    MonitoringConfiguration.CloudWatchLogConfiguration.LogGroupName: logs:log-group
    SecurityConfiguration: emr:security-configuration
    OutpostArn: outposts:outpost
  problems:
    - when: Status.State=TERMINATING and Status.StateChangeReason.Code matches FAILURE|ERROR|TIMEOUT
      say: "it is ending after a failure: <Status.StateChangeReason.Message?>"
  cloudformation: AWS::EMR::Cluster
  metrics:
    - namespace: AWS/ElasticMapReduce
      dimensions: {JobFlowId: <Id>}
      main: [IsIdle, AppsRunning]
      levels:
        count: [IsIdle, AppsRunning, AppsPending, CoreNodesRunning]
        percent: [HDFSUtilization, YARNMemoryAvailablePercentage]
security-configuration:
  list: list-security-configurations
  parts:
    - describe-security-configuration Name=<Name> as Settings
  id: Name
  name: Name
  created: CreationDateTime
  links:
    Settings.SecurityConfiguration.EncryptionConfiguration.AtRestEncryptionConfiguration.*.AwsKmsKey: kms:key,kms:alias
    Settings.SecurityConfiguration.EncryptionConfiguration.AtRestEncryptionConfiguration.*.Overrides.AwsKmsKey:
      - kms:key,kms:alias
    Settings.SecurityConfiguration.EncryptionConfiguration.*.*.S3Object: s3:bucket
    Settings.SecurityConfiguration.AuthorizationConfiguration.EmrFsConfiguration.RoleMappings.Role: iam:role
  cloudformation: AWS::EMR::SecurityConfiguration
studio:
  list: list-studios
  details: [describe-studio StudioId=<StudioId>]
  id: StudioId
  name: Name
  arn: arn:<partition>:elasticmapreduce:<region>:<account>:studio/<StudioId>
  created: CreationTime
  tags: Tags
  prefixes: [es-]
  links:
    VpcId: ec2:vpc
    SubnetIds: ec2:subnet
    EngineSecurityGroupId: ec2:security-group
    WorkspaceSecurityGroupId: ec2:security-group
    ServiceRole: iam:role
    UserRole: iam:role
    DefaultS3Location: s3:bucket
    EncryptionKeyArn: kms:key,kms:alias
    IdcInstanceArn: sso-admin:instance
  cloudformation: AWS::EMR::Studio
