certificate:
  list: describe-certificates
  id: CertificateIdentifier
  name: CertificateIdentifier
  arn: CertificateArn
  arns: dms:cert:*
  created: CertificateCreationDate
  cloudformation: AWS::DMS::Certificate
  links:
    KmsKeyId: kms:key,kms:alias
  problems:
    - {when: ValidToDate>now and ValidToDate<+30d, say: "it expires at <ValidToDate>"}
endpoint:
  list: describe-endpoints
  id: EndpointIdentifier
  name: EndpointIdentifier
  arn: EndpointArn
  arns: dms:endpoint:*
  state: Status
  cloudformation: AWS::DMS::Endpoint
  columns: [Name, EndpointType, EngineName, State]
  links:
    CertificateArn: dms:certificate
    DmsTransferSettings.BucketName: s3:bucket
    DmsTransferSettings.ServiceAccessRoleArn: iam:role
    DocDbSettings.KmsKeyId: kms:key,kms:alias
    DocDbSettings.SecretsManagerAccessRoleArn: iam:role
    DocDbSettings.SecretsManagerSecretId: secretsmanager:secret
    DynamoDbSettings.ServiceAccessRoleArn: iam:role
    ElasticsearchSettings.EndpointUri: opensearch:domain
    ElasticsearchSettings.ServiceAccessRoleArn: iam:role
    GcpMySQLSettings.SecretsManagerAccessRoleArn: iam:role
    GcpMySQLSettings.SecretsManagerSecretId: secretsmanager:secret
    IBMDb2Settings.SecretsManagerAccessRoleArn: iam:role
    IBMDb2Settings.SecretsManagerSecretId: secretsmanager:secret
    KafkaSettings.SslCaCertificateArn: dms:certificate
    KafkaSettings.SslClientCertificateArn: dms:certificate
    KafkaSettings.SslClientKeyArn: dms:certificate
    KinesisSettings.ServiceAccessRoleArn: iam:role
    KinesisSettings.StreamArn: kinesis:stream
    KmsKeyId: kms:key,kms:alias
    MicrosoftSQLServerSettings.SecretsManagerAccessRoleArn: iam:role
    MicrosoftSQLServerSettings.SecretsManagerSecretId: secretsmanager:secret
    MongoDbSettings.KmsKeyId: kms:key,kms:alias
    MongoDbSettings.SecretsManagerAccessRoleArn: iam:role
    MongoDbSettings.SecretsManagerSecretId: secretsmanager:secret
    MySQLSettings.SecretsManagerAccessRoleArn: iam:role
    MySQLSettings.SecretsManagerSecretId: secretsmanager:secret
    MySQLSettings.ServiceAccessRoleArn: iam:role
    NeptuneSettings.S3BucketName: s3:bucket
    NeptuneSettings.ServiceAccessRoleArn: iam:role
    OracleSettings.SecretsManagerAccessRoleArn: iam:role
    OracleSettings.SecretsManagerOracleAsmAccessRoleArn: iam:role
    OracleSettings.SecretsManagerOracleAsmSecretId: secretsmanager:secret
    OracleSettings.SecretsManagerSecretId: secretsmanager:secret
    PostgreSQLSettings.SecretsManagerAccessRoleArn: iam:role
    PostgreSQLSettings.SecretsManagerSecretId: secretsmanager:secret
    PostgreSQLSettings.ServiceAccessRoleArn: iam:role
    RedisSettings.SslCaCertificateArn: dms:certificate
    RedshiftSettings.BucketName: s3:bucket
    RedshiftSettings.SecretsManagerAccessRoleArn: iam:role
    RedshiftSettings.SecretsManagerSecretId: secretsmanager:secret
    RedshiftSettings.ServerSideEncryptionKmsKeyId: kms:key,kms:alias
    RedshiftSettings.ServiceAccessRoleArn: iam:role
    S3Settings.BucketName: s3:bucket
    S3Settings.ServerSideEncryptionKmsKeyId: kms:key,kms:alias
    S3Settings.ServiceAccessRoleArn: iam:role
    ServerName:
      rds:db-instance,rds:db-cluster,rds:db-proxy,docdb:db-cluster,redshift:cluster if ServerName=*.amazonaws.com
    ServiceAccessRoleArn: iam:role
    SybaseSettings.SecretsManagerAccessRoleArn: iam:role
    SybaseSettings.SecretsManagerSecretId: secretsmanager:secret
    TimestreamSettings.DatabaseName: timestream-write:database
  notLinks:
    KafkaSettings.Topic: a Kafka topic
    "*GeoJsonFunctionName": a function in the database
replication-config:
  list: describe-replication-configs
  id: ReplicationConfigIdentifier
  name: ReplicationConfigIdentifier
  arn: ReplicationConfigArn
  arns: dms:replication-config:*
  created: ReplicationConfigCreateTime
  cloudformation: AWS::DMS::ReplicationConfig
  links:
    ComputeConfig.KmsKeyId: kms:key,kms:alias
    ComputeConfig.ReplicationSubnetGroupId: dms:replication-subnet-group
    ComputeConfig.VpcSecurityGroupIds: ec2:security-group
    SourceEndpointArn: dms:endpoint
    TargetEndpointArn: dms:endpoint
data-provider:
  list: describe-data-providers
  id: DataProviderName
  name: DataProviderName
  arn: DataProviderArn
  arns: dms:data-provider:*
  created: DataProviderCreationTime
  cloudformation: AWS::DMS::DataProvider
  links:
    Settings.DocDbSettings.CertificateArn: dms:certificate
    Settings.IbmDb2LuwSettings.CertificateArn: dms:certificate
    Settings.IbmDb2LuwSettings.S3AccessRoleArn: iam:role
    Settings.IbmDb2LuwSettings.S3Path: s3:bucket
    Settings.IbmDb2zOsSettings.CertificateArn: dms:certificate
    Settings.IbmDb2zOsSettings.S3AccessRoleArn: iam:role
    Settings.IbmDb2zOsSettings.S3Path: s3:bucket
    Settings.MariaDbSettings.CertificateArn: dms:certificate
    Settings.MariaDbSettings.S3AccessRoleArn: iam:role
    Settings.MariaDbSettings.S3Path: s3:bucket
    Settings.MicrosoftSqlServerSettings.CertificateArn: dms:certificate
    Settings.MicrosoftSqlServerSettings.S3AccessRoleArn: iam:role
    Settings.MicrosoftSqlServerSettings.S3Path: s3:bucket
    Settings.MongoDbSettings.CertificateArn: dms:certificate
    Settings.MySqlSettings.CertificateArn: dms:certificate
    Settings.MySqlSettings.S3AccessRoleArn: iam:role
    Settings.MySqlSettings.S3Path: s3:bucket
    Settings.OracleSettings.CertificateArn: dms:certificate
    Settings.OracleSettings.S3AccessRoleArn: iam:role
    Settings.OracleSettings.S3Path: s3:bucket
    Settings.OracleSettings.SecretsManagerOracleAsmAccessRoleArn: iam:role
    Settings.OracleSettings.SecretsManagerOracleAsmSecretId: secretsmanager:secret
    Settings.OracleSettings.SecretsManagerSecurityDbEncryptionAccessRoleArn: iam:role
    Settings.OracleSettings.SecretsManagerSecurityDbEncryptionSecretId: secretsmanager:secret
    Settings.PostgreSqlSettings.CertificateArn: dms:certificate
    Settings.PostgreSqlSettings.S3AccessRoleArn: iam:role
    Settings.PostgreSqlSettings.S3Path: s3:bucket
    Settings.RedshiftSettings.S3AccessRoleArn: iam:role
    Settings.RedshiftSettings.S3Path: s3:bucket
    Settings.SybaseAseSettings.CertificateArn: dms:certificate
instance-profile:
  list: describe-instance-profiles
  id: InstanceProfileName
  name: InstanceProfileName
  arn: InstanceProfileArn
  arns: dms:instance-profile:*
  created: InstanceProfileCreationTime
  cloudformation: AWS::DMS::InstanceProfile
  links:
    KmsKeyArn: kms:key,kms:alias
    SubnetGroupIdentifier: dms:replication-subnet-group
    VpcSecurityGroups: ec2:security-group
migration-project:
  list: describe-migration-projects
  id: MigrationProjectName
  name: MigrationProjectName
  arn: MigrationProjectArn
  arns: dms:migration-project:*
  created: MigrationProjectCreationTime
  cloudformation: AWS::DMS::MigrationProject
  links:
    InstanceProfileArn: dms:instance-profile
    SchemaConversionApplicationAttributes.S3BucketPath: s3:bucket
    SchemaConversionApplicationAttributes.S3BucketRoleArn: iam:role
    SourceDataProviderDescriptors.DataProviderArn: dms:data-provider
    SourceDataProviderDescriptors.SecretsManagerAccessRoleArn: iam:role
    SourceDataProviderDescriptors.SecretsManagerSecretId: secretsmanager:secret
    TargetDataProviderDescriptors.DataProviderArn: dms:data-provider
    TargetDataProviderDescriptors.SecretsManagerAccessRoleArn: iam:role
    TargetDataProviderDescriptors.SecretsManagerSecretId: secretsmanager:secret
replication-instance:
  list: describe-replication-instances
  id: ReplicationInstanceIdentifier
  name: ReplicationInstanceIdentifier
  arn: ReplicationInstanceArn
  arns: dms:rep:*
  state: ReplicationInstanceStatus
  created: InstanceCreateTime
  cloudformation: AWS::DMS::ReplicationInstance
  columns: [Name, State, Class=ReplicationInstanceClass, Version=EngineVersion, MultiAZ]
  links:
    KerberosAuthenticationSettings.KeyCacheSecretIamArn: iam:role
    KerberosAuthenticationSettings.KeyCacheSecretId: secretsmanager:secret
    KmsKeyId: kms:key,kms:alias
    ReplicationInstanceIdentifier: logs:log-group via dms-tasks-<value>
    ReplicationSubnetGroup.ReplicationSubnetGroupIdentifier: dms:replication-subnet-group
    ReplicationSubnetGroup.Subnets.SubnetIdentifier: ec2:subnet
    ReplicationSubnetGroup.VpcId: ec2:vpc
    VpcSecurityGroups.VpcSecurityGroupId: ec2:security-group
  problems:
    - when: ReplicationInstanceStatus matches ^(failed|storage-full|incompatible|inaccessible)
      say: "its state is <ReplicationInstanceStatus>"
replication-task:
  list: describe-replication-tasks
  id: ReplicationTaskIdentifier
  name: ReplicationTaskIdentifier
  arn: ReplicationTaskArn
  arns: dms:task:*
  state: Status
  created: ReplicationTaskCreationDate
  volatile: [ReplicationTaskStats, RecoveryCheckpoint, LastFailureMessage]
  cloudformation: AWS::DMS::ReplicationTask
  columns:
    - Name
    - State
    - MigrationType
    - Loaded=<ReplicationTaskStats.FullLoadProgressPercent>%
    - Errors=ReplicationTaskStats.TablesErrored
  links:
    ReplicationInstanceArn: dms:replication-instance
    SourceEndpointArn: dms:endpoint
    TargetEndpointArn: dms:endpoint
    TargetReplicationInstanceArn: dms:replication-instance
    ReplicationTaskSettings.Logging.CloudWatchLogGroup: logs:log-group
  problems:
    - {when: "Status in failed,failed-move", say: "its state is <Status>: <LastFailureMessage?>"}
    - when: Status=running and ReplicationTaskStats.TablesErrored>0
      say: "tables with errors: <ReplicationTaskStats.TablesErrored>"
replication-subnet-group:
  list: describe-replication-subnet-groups
  id: ReplicationSubnetGroupIdentifier
  name: ReplicationSubnetGroupIdentifier
  arn: arn:<partition>:dms:<region>:<account>:subgrp:<ReplicationSubnetGroupIdentifier>
  state: SubnetGroupStatus
  cloudformation: AWS::DMS::ReplicationSubnetGroup
  links:
    Subnets.SubnetIdentifier: ec2:subnet
    VpcId: ec2:vpc
event-subscription:
  list: describe-event-subscriptions
  id: CustSubscriptionId
  name: CustSubscriptionId
  arn: arn:<partition>:dms:<region>:<account>:es:<CustSubscriptionId>
  state: Status
  created: SubscriptionCreationTime
  cloudformation: AWS::DMS::EventSubscription
  links:
    SnsTopicArn: sns:topic
    SourceIdsList:
      - dms:replication-instance if SourceType=replication-instance
      - dms:replication-task if SourceType=replication-task
  problems:
    - {when: "Status in no-permission,topic-not-exist", say: "its state is <Status>"}
