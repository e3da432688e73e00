group:
  list: list-groups
  id: Id
  name: Name
  arn: Arn
  arns: synthetics:group:*
  cloudformation: AWS::Synthetics::Group
  parts:
    - list-group-resources GroupIdentifier=<Id> as Members
  links:
    Members.Resource: synthetics:canary
canary:
  list: describe-canaries
  id: Name
  name: Name
  arn: arn:<partition>:synthetics:<region>:<account>:canary:<Name>
  state: Status.State
  created: Timeline.Created
  tags: Tags
  volatile: [Timeline, Status.StateReason]
  cloudformation: AWS::Synthetics::Canary
  columns: [Name, State, Every=<Schedule.Expression>, RuntimeVersion]
  links:
    ArtifactConfig.S3Encryption.KmsKeyArn: kms:key,kms:alias
    KmsKeyArn: kms:key,kms:alias
    ArtifactS3Location: s3:bucket via <value before />
    EngineArn: lambda:function
    EngineConfigs.EngineArn: lambda:function
    Code.SourceLocationArn: lambda:layer
    ExecutionRoleArn: iam:role
    MultiLocationConfig.Replicas.VpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.SecurityGroupIds: ec2:security-group
    MultiLocationConfig.Replicas.VpcConfig.SubnetIds: ec2:subnet
    VpcConfig.SubnetIds: ec2:subnet
    MultiLocationConfig.Replicas.VpcConfig.VpcId: ec2:vpc
    VpcConfig.VpcId: ec2:vpc
  problems:
    - {when: Status.State=ERROR, say: "it is in error: <Status.StateReason?>"}
  metrics:
    - namespace: CloudWatchSynthetics
      dimensions: {CanaryName: <Name>}
      main: [SuccessPercent, Duration]
      levels: {percent: [SuccessPercent], ms: [Duration]}
      amounts: {count: [Failed, 2xx, 4xx, 5xx]}
