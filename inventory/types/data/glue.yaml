database:
  list: get-databases
  id: Name
  owner: CatalogId
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:database/<Name>
  created: CreateTime
  default: [Name=default]
  columns: [Name, LocationUri, Created]
  links:
    LocationUri: s3:bucket if LocationUri=s3*
    TargetDatabase.DatabaseName: glue:database via arn:<partition>:glue:<Region|region>:<CatalogId>:database/<value>
    FederatedDatabase.ConnectionName: glue:connection if ConnectionName!=aws:*
    CreateTableDefaultPermissions.Principal.DataLakePrincipalIdentifier:
      - iam:role,iam:user if DataLakePrincipalIdentifier=arn:*:iam:*
  cloudformation: AWS::Glue::Database
table:
  list: get-tables
  id: <DatabaseName>/<Name>
  owner: CatalogId
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:table/<DatabaseName>/<Name>
  created: CreateTime
  tags: none
  volatile:
    - IcebergTableMetadata.LastColumnId
    - IcebergTableMetadata.LastPartitionId
    - LastAccessTime
    - LastAnalyzedTime
    - ViewDefinition.LastRefreshType
    - UpdateTime
    - VersionId
    - Parameters.averageRecordSize
    - Parameters.objectCount
    - Parameters.recordCount
    - Parameters.sizeKey
    - Parameters.transient_lastDdlTime
    - Parameters.metadata_location
    - Parameters.previous_metadata_location
    - StorageDescriptor.Parameters.averageRecordSize
    - StorageDescriptor.Parameters.objectCount
    - StorageDescriptor.Parameters.recordCount
    - StorageDescriptor.Parameters.sizeKey
    - ViewDefinition.SubObjectsStatistics
  columns:
    - Database=<DatabaseName>
    - Name
    - Format=<Parameters.table_type|Parameters.classification|TableType>
    - UpdateTime
  links:
    DatabaseName: glue:database
    StorageDescriptor.Location: s3:bucket if Location=s3*
    StorageDescriptor.AdditionalLocations: s3:bucket
    StorageDescriptor.SchemaReference.SchemaId.SchemaArn: glue:schema
    StorageDescriptor.Parameters.streamARN: kinesis:stream
    Parameters.connectionName: glue:connection
    FederatedTable.ConnectionName: glue:connection if ConnectionName!=aws:*
    TargetTable.Name: glue:table via arn:<partition>:glue:<Region|region>:<CatalogId>:table/<DatabaseName>/<value>
    ViewDefinition.Definer: iam:role
    ViewDefinition.SubObjects: glue:table
  cloudformation: AWS::Glue::Table
connection:
  list: get-connections HidePassword=true
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:connection/<Name>
  state: Status
  created: CreationTime
  volatile: [LastConnectionValidationTime]
  columns: [Name, ConnectionType, State, Created]
  links:
    PhysicalConnectionRequirements.SubnetId: ec2:subnet
    PhysicalConnectionRequirements.SecurityGroupIdList: ec2:security-group
    AuthenticationConfiguration.SecretArn: secretsmanager:secret
    ConnectionProperties.SECRET_ID: secretsmanager:secret
    AuthenticationConfiguration.KmsKeyArn: kms:key,kms:alias
    ConnectionProperties.ROLE_ARN: iam:role
    ConnectionProperties.CUSTOM_JDBC_CERT: s3:bucket
    ConnectionProperties.JDBC_DRIVER_JAR_URI: s3:bucket
    ConnectionProperties.KAFKA_CUSTOM_CERT: s3:bucket
    ConnectionProperties.KAFKA_CLIENT_KEYSTORE: s3:bucket
    ConnectionProperties.JDBC_CONNECTION_URL: rds:db-instance,rds:db-cluster,rds:db-proxy,redshift:cluster
    ConnectionProperties.HOST: rds:db-instance,rds:db-cluster,rds:db-proxy,redshift:cluster
    AthenaProperties.spill_bucket: s3:bucket
    AthenaProperties.lambda_function_arn: lambda:function
  problems:
    - when: Status=FAILED
      say: "it has failed: <StatusReason?>"
  cloudformation: AWS::Glue::Connection
crawler:
  list: get-crawlers
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:crawler/<Name>
  state: State
  created: CreationTime
  volatile: [CrawlElapsedTime, LastCrawl, State]
  columns: [Name, State, Database=<DatabaseName>, LastRun=<LastCrawl.Status>]
  links:
    Role: iam:role via <value after />
    DatabaseName: glue:database
    Targets.CatalogTargets.DatabaseName: glue:database
    Targets.CatalogTargets.Tables: glue:table via <DatabaseName>/<value>
    Targets.S3Targets.Path:
      - s3:bucket via <value before /> if Path!=s3*://*
      - s3:bucket if Path=s3*://*
    Targets.DeltaTargets.DeltaTables: s3:bucket
    Targets.HudiTargets.Paths: s3:bucket
    Targets.IcebergTargets.Paths: s3:bucket
    Targets.DynamoDBTargets.Path: dynamodb:table
    Targets.S3Targets.EventQueueArn: sqs:queue
    Targets.S3Targets.DlqEventQueueArn: sqs:queue
    Targets.CatalogTargets.EventQueueArn: sqs:queue
    Targets.CatalogTargets.DlqEventQueueArn: sqs:queue
    Targets.S3Targets.ConnectionName: glue:connection
    Targets.CatalogTargets.ConnectionName: glue:connection
    Targets.DeltaTargets.ConnectionName: glue:connection
    Targets.HudiTargets.ConnectionName: glue:connection
    Targets.IcebergTargets.ConnectionName: glue:connection
    Targets.JdbcTargets.ConnectionName: glue:connection
    Targets.LineageTargets.ConnectionName: glue:connection
    Targets.MongoDBTargets.ConnectionName: glue:connection
    CrawlerSecurityConfiguration: glue:security-configuration
    LastCrawl.LogGroup: logs:log-group
  problems:
    - when: LastCrawl.Status=FAILED
      say: "its last run failed: <LastCrawl.ErrorMessage?>"
  cloudformation: AWS::Glue::Crawler
job:
  list: get-jobs
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:job/<Name>
  created: CreatedOn
  columns: [Name, Kind=<Command.Name>, GlueVersion, "Workers=<NumberOfWorkers|MaxCapacity> <WorkerType?>"]
  links:
    Role: iam:role via <value after />
    Command.ScriptLocation: s3:bucket
    Command.Name:
      - logs:log-group via /aws-glue/jobs/output if Name!=pythonshell
      - logs:log-group via /aws-glue/jobs/error if Name!=pythonshell
      - logs:log-group via /aws-glue/python-jobs/output if Name=pythonshell
      - logs:log-group via /aws-glue/python-jobs/error if Name=pythonshell
    DefaultArguments.--TempDir: s3:bucket
    DefaultArguments.--spark-event-logs-path: s3:bucket
    DefaultArguments.--extra-py-files: s3:bucket
    DefaultArguments.--extra-jars: s3:bucket
    DefaultArguments.--extra-files: s3:bucket
    NonOverridableArguments.--TempDir: s3:bucket
    NonOverridableArguments.--spark-event-logs-path: s3:bucket
    NonOverridableArguments.--extra-py-files: s3:bucket
    NonOverridableArguments.--extra-jars: s3:bucket
    NonOverridableArguments.--extra-files: s3:bucket
    DefaultArguments.--continuous-log-logGroup: logs:log-group
    NonOverridableArguments.--continuous-log-logGroup: logs:log-group
    CodeGenConfigurationNodes.*.*.Path: s3:bucket
    CodeGenConfigurationNodes.*.*.Paths: s3:bucket
    Connections.Connections: glue:connection
    SecurityConfiguration: glue:security-configuration
  cloudformation: AWS::Glue::Job
trigger:
  list: get-triggers
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:trigger/<Name>
  state: State
  columns: [Name, Details.Type, State, Schedule]
  links:
    Actions.JobName: glue:job
    Predicate.Conditions.JobName: glue:job
    Actions.CrawlerName: glue:crawler
    Predicate.Conditions.CrawlerName: glue:crawler
    Actions.SecurityConfiguration: glue:security-configuration
    WorkflowName: glue:workflow
  cloudformation: AWS::Glue::Trigger
workflow:
  list: list-workflows
  details: [get-workflow Name=<Workflow>]
  id: Workflow
  name: Workflow
  arn: arn:<partition>:glue:<region>:<account>:workflow/<Workflow>
  created: CreatedOn
  volatile: [LastRun]
  columns: [Name, LastRun.Status, LastRun.StartedOn]
  links:
    BlueprintDetails.BlueprintName: glue:blueprint
  notLinks:
    Graph.*: the history of runs
    LastRun.*: the history of runs
  problems:
    - when: LastRun.Status=ERROR
      say: "its last run failed: <LastRun.ErrorMessage?>"
    - when: LastRun.Statistics.FailedActions>0
      say: "actions of its last run failed: <LastRun.Statistics.FailedActions>"
  cloudformation: AWS::Glue::Workflow
dev-endpoint:
  list: get-dev-endpoints
  id: EndpointName
  name: EndpointName
  arn: arn:<partition>:glue:<region>:<account>:devEndpoint/<EndpointName>
  state: Status
  created: CreatedTimestamp
  notOffered: [AccessDeniedException/not available, InvalidInputException/disabled, "*/not supported"]
  links:
    RoleArn: iam:role
    VpcId: ec2:vpc
    SubnetId: ec2:subnet
    SecurityGroupIds: ec2:security-group
    ExtraJarsS3Path: s3:bucket
    ExtraPythonLibsS3Path: s3:bucket
    SecurityConfiguration: glue:security-configuration
  problems:
    - when: Status=FAILED
      say: "it has failed: <FailureReason?>"
  cloudformation: AWS::Glue::DevEndpoint
ml-transform:
  list: get-ml-transforms
  id: TransformId
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:mlTransform/<TransformId>
  state: Status
  created: CreatedOn
  links:
    Role: iam:role via <value after />
    InputRecordTables.TableName: glue:table via <DatabaseName>/<value>
    InputRecordTables.ConnectionName: glue:connection
    TransformEncryption.MlUserDataEncryption.KmsKeyId: kms:key,kms:alias
    TransformEncryption.TaskRunSecurityConfigurationName: glue:security-configuration
  cloudformation: AWS::Glue::MLTransform
security-configuration:
  list: get-security-configurations
  id: Name
  name: Name
  created: CreatedTimeStamp
  links:
    EncryptionConfiguration.CloudWatchEncryption.KmsKeyArn: kms:key,kms:alias
    EncryptionConfiguration.DataQualityEncryption.KmsKeyArn: kms:key,kms:alias
    EncryptionConfiguration.JobBookmarksEncryption.KmsKeyArn: kms:key,kms:alias
    EncryptionConfiguration.S3Encryption.KmsKeyArn: kms:key,kms:alias
  cloudformation: AWS::Glue::SecurityConfiguration
registry:
  list: list-registries
  id: RegistryName
  name: RegistryName
  arn: RegistryArn
  arns: glue:registry/*
  state: Status
  created: CreatedTime
  cloudformation: AWS::Glue::Registry
schema:
  list: list-schemas
  id: <RegistryName>/<SchemaName>
  name: SchemaName
  arn: SchemaArn
  arns: glue:schema/*
  state: SchemaStatus
  created: CreatedTime
  links:
    RegistryName: glue:registry
  cloudformation: AWS::Glue::Schema
data-quality-ruleset:
  list: list-data-quality-rulesets
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:dataQualityRuleset/<Name>
  created: CreatedOn
  links:
    TargetTable.TableName: glue:table via <DatabaseName>/<value>
  cloudformation: AWS::Glue::DataQualityRuleset
blueprint:
  list: list-blueprints
  details: [get-blueprint Name=<Blueprint>]
  id: Blueprint
  name: Blueprint
  arn: arn:<partition>:glue:<region>:<account>:blueprint/<Blueprint>
  state: Status
  created: CreatedOn
  volatile: [LastActiveDefinition]
  links:
    BlueprintLocation: s3:bucket
    LastActiveDefinition.BlueprintLocation: s3:bucket
  problems:
    - when: Status=FAILED
      say: "it has failed: <ErrorMessage?>"
  cloudformation: AWS::Glue::Blueprint
