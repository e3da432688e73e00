application:
  list: list-applications
  details: [describe-application ApplicationName=<ApplicationName>]
  id: ApplicationName
  name: ApplicationName
  arn: ApplicationARN
  arns: kinesisanalytics:application/*
  state: ApplicationStatus
  created: CreateTimestamp
  columns: [Name, State, RuntimeEnvironment, Created]
  links:
    ServiceExecutionRole: iam:role
    CloudWatchLoggingOptionDescriptions.RoleARN: iam:role
    CloudWatchLoggingOptionDescriptions.LogStreamARN: logs:log-group
    ApplicationConfigurationDescription.VpcConfigurationDescriptions.VpcId: ec2:vpc
    ApplicationConfigurationDescription.VpcConfigurationDescriptions.SubnetIds: ec2:subnet
    ApplicationConfigurationDescription.VpcConfigurationDescriptions.SecurityGroupIds: ec2:security-group
    ApplicationConfigurationDescription.ApplicationEncryptionConfigurationDescription.KeyId: kms:key,kms:alias
    ApplicationConfigurationDescription.ApplicationCodeConfigurationDescription.CodeContentDescription.S3ApplicationCodeLocationDescription.BucketARN:
      - s3:bucket
    ApplicationConfigurationDescription.ZeppelinApplicationConfigurationDescription.CustomArtifactsConfigurationDescription.S3ContentLocationDescription.BucketARN:
      - s3:bucket
    ApplicationConfigurationDescription.ZeppelinApplicationConfigurationDescription.DeployAsApplicationConfigurationDescription.S3ContentLocationDescription.BucketARN:
      - s3:bucket
    ApplicationConfigurationDescription.ZeppelinApplicationConfigurationDescription.CatalogConfigurationDescription.GlueDataCatalogConfigurationDescription.DatabaseARN:
      - glue:database
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.InputDescriptions.InputProcessingConfigurationDescription.InputLambdaProcessorDescription.ResourceARN:
      - lambda:function
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.OutputDescriptions.LambdaOutputDescription.ResourceARN:
      - lambda:function
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.InputDescriptions.KinesisStreamsInputDescription.ResourceARN:
      - kinesis:stream
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.OutputDescriptions.KinesisStreamsOutputDescription.ResourceARN:
      - kinesis:stream
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.InputDescriptions.KinesisFirehoseInputDescription.ResourceARN:
      - firehose:delivery-stream
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.OutputDescriptions.KinesisFirehoseOutputDescription.ResourceARN:
      - firehose:delivery-stream
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.InputDescriptions.InputProcessingConfigurationDescription.InputLambdaProcessorDescription.RoleARN:
      - iam:role
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.OutputDescriptions.LambdaOutputDescription.RoleARN:
      - iam:role
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.OutputDescriptions.KinesisStreamsOutputDescription.RoleARN:
      - iam:role
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.OutputDescriptions.KinesisFirehoseOutputDescription.RoleARN:
      - iam:role
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.InputDescriptions.KinesisStreamsInputDescription.RoleARN:
      - iam:role
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.InputDescriptions.KinesisFirehoseInputDescription.RoleARN:
      - iam:role
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.ReferenceDataSourceDescriptions.S3ReferenceDataSourceDescription.BucketARN:
      - s3:bucket
    ApplicationConfigurationDescription.SqlApplicationConfigurationDescription.ReferenceDataSourceDescriptions.S3ReferenceDataSourceDescription.ReferenceRoleARN:
      - iam:role
  notLinks:
    "*.SnapshotName": Flink's own, which is no type
  cloudformation: AWS::KinesisAnalyticsV2::Application
