delivery-stream:
  list: list-delivery-streams
  details: [describe-delivery-stream DeliveryStreamName=<DeliveryStreamName>]
  id: DeliveryStreamName
  name: DeliveryStreamName
  arn: arn:<partition>:firehose:<region>:<account>:deliverystream/<DeliveryStreamName>
  state: DeliveryStreamStatus
  created: CreateTimestamp
  volatile: [VersionId]
  cloudformation: AWS::KinesisFirehose::DeliveryStream
  columns: [Name, State, Input=DeliveryStreamType, Created]
  links:
    Destinations.AmazonOpenSearchServerlessDestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.AmazonOpenSearchServerlessDestinationDescription.CollectionEndpoint: opensearchserverless:collection
    Destinations.AmazonOpenSearchServerlessDestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.AmazonOpenSearchServerlessDestinationDescription.RoleARN: iam:role
    Destinations.AmazonOpenSearchServerlessDestinationDescription.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.AmazonOpenSearchServerlessDestinationDescription.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.AmazonOpenSearchServerlessDestinationDescription.S3DestinationDescription.RoleARN: iam:role
    Destinations.AmazonOpenSearchServerlessDestinationDescription.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.AmazonOpenSearchServerlessDestinationDescription.VpcConfigurationDescription.RoleARN: iam:role
    Destinations.AmazonOpenSearchServerlessDestinationDescription.VpcConfigurationDescription.SecurityGroupIds:
      ec2:security-group
    Destinations.AmazonOpenSearchServerlessDestinationDescription.VpcConfigurationDescription.SubnetIds: ec2:subnet
    Destinations.AmazonOpenSearchServerlessDestinationDescription.VpcConfigurationDescription.VpcId: ec2:vpc
    Destinations.AmazonopensearchserviceDestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.AmazonopensearchserviceDestinationDescription.DomainARN: opensearch:domain
    Destinations.AmazonopensearchserviceDestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.AmazonopensearchserviceDestinationDescription.RoleARN: iam:role
    Destinations.AmazonopensearchserviceDestinationDescription.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.AmazonopensearchserviceDestinationDescription.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.AmazonopensearchserviceDestinationDescription.S3DestinationDescription.RoleARN: iam:role
    Destinations.AmazonopensearchserviceDestinationDescription.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.AmazonopensearchserviceDestinationDescription.VpcConfigurationDescription.RoleARN: iam:role
    Destinations.AmazonopensearchserviceDestinationDescription.VpcConfigurationDescription.SecurityGroupIds:
      ec2:security-group
    Destinations.AmazonopensearchserviceDestinationDescription.VpcConfigurationDescription.SubnetIds: ec2:subnet
    Destinations.AmazonopensearchserviceDestinationDescription.VpcConfigurationDescription.VpcId: ec2:vpc
    Destinations.ElasticsearchDestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.ElasticsearchDestinationDescription.DomainARN: opensearch:domain
    Destinations.ElasticsearchDestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.ElasticsearchDestinationDescription.RoleARN: iam:role
    Destinations.ElasticsearchDestinationDescription.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.ElasticsearchDestinationDescription.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.ElasticsearchDestinationDescription.S3DestinationDescription.RoleARN: iam:role
    Destinations.ElasticsearchDestinationDescription.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.ElasticsearchDestinationDescription.VpcConfigurationDescription.RoleARN: iam:role
    Destinations.ElasticsearchDestinationDescription.VpcConfigurationDescription.SecurityGroupIds: ec2:security-group
    Destinations.ElasticsearchDestinationDescription.VpcConfigurationDescription.SubnetIds: ec2:subnet
    Destinations.ElasticsearchDestinationDescription.VpcConfigurationDescription.VpcId: ec2:vpc
    Destinations.ExtendedS3DestinationDescription.BucketARN: s3:bucket
    Destinations.ExtendedS3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.ExtendedS3DestinationDescription.RoleARN: iam:role
    Destinations.ExtendedS3DestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.ExtendedS3DestinationDescription.DataFormatConversionConfiguration.SchemaConfiguration.DatabaseName:
      glue:database
    Destinations.ExtendedS3DestinationDescription.DataFormatConversionConfiguration.SchemaConfiguration.RoleARN:
      iam:role
    Destinations.ExtendedS3DestinationDescription.DataFormatConversionConfiguration.SchemaConfiguration.TableName:
      glue:table via <DatabaseName>/<value>
    Destinations.ExtendedS3DestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.ExtendedS3DestinationDescription.S3BackupDescription.BucketARN: s3:bucket
    Destinations.ExtendedS3DestinationDescription.S3BackupDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.ExtendedS3DestinationDescription.S3BackupDescription.RoleARN: iam:role
    Destinations.ExtendedS3DestinationDescription.S3BackupDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.HttpEndpointDestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.HttpEndpointDestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.HttpEndpointDestinationDescription.RoleARN: iam:role
    Destinations.HttpEndpointDestinationDescription.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.HttpEndpointDestinationDescription.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.HttpEndpointDestinationDescription.S3DestinationDescription.RoleARN: iam:role
    Destinations.HttpEndpointDestinationDescription.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.HttpEndpointDestinationDescription.SecretsManagerConfiguration.RoleARN: iam:role
    Destinations.HttpEndpointDestinationDescription.SecretsManagerConfiguration.SecretARN: secretsmanager:secret
    Destinations.IcebergDestinationDescription.CatalogConfiguration.WarehouseLocation: s3:bucket
    Destinations.IcebergDestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.IcebergDestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.IcebergDestinationDescription.RoleARN: iam:role
    Destinations.IcebergDestinationDescription.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.IcebergDestinationDescription.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.IcebergDestinationDescription.S3DestinationDescription.RoleARN: iam:role
    Destinations.IcebergDestinationDescription.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.RedshiftDestinationDescription.ClusterJDBCURL: redshift:cluster
    Destinations.RedshiftDestinationDescription.RoleARN: iam:role
    Destinations.RedshiftDestinationDescription.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.RedshiftDestinationDescription.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.RedshiftDestinationDescription.S3DestinationDescription.RoleARN: iam:role
    Destinations.RedshiftDestinationDescription.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.RedshiftDestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.RedshiftDestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.RedshiftDestinationDescription.S3BackupDescription.BucketARN: s3:bucket
    Destinations.RedshiftDestinationDescription.S3BackupDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.RedshiftDestinationDescription.S3BackupDescription.RoleARN: iam:role
    Destinations.RedshiftDestinationDescription.S3BackupDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.RedshiftDestinationDescription.SecretsManagerConfiguration.RoleARN: iam:role
    Destinations.RedshiftDestinationDescription.SecretsManagerConfiguration.SecretARN: secretsmanager:secret
    Destinations.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN: kms:key,kms:alias
    Destinations.S3DestinationDescription.RoleARN: iam:role
    Destinations.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.SnowflakeDestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.SnowflakeDestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.SnowflakeDestinationDescription.RoleARN: iam:role
    Destinations.SnowflakeDestinationDescription.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.SnowflakeDestinationDescription.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.SnowflakeDestinationDescription.S3DestinationDescription.RoleARN: iam:role
    Destinations.SnowflakeDestinationDescription.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.SnowflakeDestinationDescription.SecretsManagerConfiguration.RoleARN: iam:role
    Destinations.SnowflakeDestinationDescription.SecretsManagerConfiguration.SecretARN: secretsmanager:secret
    Destinations.SnowflakeDestinationDescription.SnowflakeVpcConfiguration.PrivateLinkVpceId: ec2:vpc-endpoint
    Destinations.SplunkDestinationDescription.CloudWatchLoggingOptions.LogGroupName: logs:log-group
    Destinations.SplunkDestinationDescription.ProcessingConfiguration.Processors.Parameters.ParameterValue:
      - lambda:function if ParameterName=LambdaArn
      - iam:role if ParameterName=RoleArn
    Destinations.SplunkDestinationDescription.S3DestinationDescription.BucketARN: s3:bucket
    Destinations.SplunkDestinationDescription.S3DestinationDescription.EncryptionConfiguration.KMSEncryptionConfig.AWSKMSKeyARN:
      kms:key,kms:alias
    Destinations.SplunkDestinationDescription.S3DestinationDescription.RoleARN: iam:role
    Destinations.SplunkDestinationDescription.S3DestinationDescription.CloudWatchLoggingOptions.LogGroupName:
      logs:log-group
    Destinations.SplunkDestinationDescription.SecretsManagerConfiguration.RoleARN: iam:role
    Destinations.SplunkDestinationDescription.SecretsManagerConfiguration.SecretARN: secretsmanager:secret
    DeliveryStreamEncryptionConfiguration.KeyARN: kms:key,kms:alias
    Source.DatabaseSourceDescription.DatabaseSourceAuthenticationConfiguration.SecretsManagerConfiguration.RoleARN:
      iam:role
    Source.DatabaseSourceDescription.DatabaseSourceAuthenticationConfiguration.SecretsManagerConfiguration.SecretARN:
      secretsmanager:secret
    Source.KinesisStreamSourceDescription.KinesisStreamARN: kinesis:stream
    Source.KinesisStreamSourceDescription.RoleARN: iam:role
    Source.MSKSourceDescription.AuthenticationConfiguration.RoleARN: iam:role
    Source.MSKSourceDescription.MSKClusterARN: kafka:cluster
  notLinks:
    "*.SnowflakeRole": a role in Snowflake
    "*.TopicName": a Kafka topic
  problems:
    - {when: DeliveryStreamStatus~FAILED, say: "its state is <DeliveryStreamStatus>: <FailureDescription.Details?>"}
    - when: DeliveryStreamEncryptionConfiguration.Status~FAILED
      say: "its encryption could not be changed: <DeliveryStreamEncryptionConfiguration.FailureDescription.Details?>"
  metrics:
    - namespace: AWS/Firehose
      dimensions: {DeliveryStreamName: <DeliveryStreamName>}
      main: [IncomingRecords, DeliveryToS3.DataFreshness]
      levels: {s: [DeliveryToS3.DataFreshness]}
      amounts:
        count: [IncomingRecords, ThrottledRecords, DeliveryToS3.Records, DataReadFromKinesisStream.Records]
        bytes: [IncomingBytes, DeliveryToS3.Bytes]
