work-group:
  list: list-work-groups
  details: [get-work-group WorkGroup=<Name>]
  id: Name
  name: Name
  arn: arn:<partition>:athena:<region>:<account>:workgroup/<Name>
  state: State
  created: CreationTime
  default: [Name=primary]
  volatile: [CreationTime]
  cloudformation: AWS::Athena::WorkGroup
  columns: [Name, State, Engine=<EngineVersion.EffectiveEngineVersion without Athena>, Created]
  links:
    IdentityCenterApplicationArn: sso-admin:application
    Configuration.CustomerContentEncryptionConfiguration.KmsKey: kms:key,kms:alias
    Configuration.ExecutionRole: iam:role
    Configuration.IdentityCenterConfiguration.IdentityCenterInstanceArn: sso-admin:instance
    Configuration.ManagedQueryResultsConfiguration.EncryptionConfiguration.KmsKey: kms:key,kms:alias
    Configuration.MonitoringConfiguration.CloudWatchLoggingConfiguration.LogGroup: logs:log-group
    Configuration.MonitoringConfiguration.ManagedLoggingConfiguration.KmsKey: kms:key,kms:alias
    Configuration.MonitoringConfiguration.S3LoggingConfiguration.KmsKey: kms:key,kms:alias
    Configuration.MonitoringConfiguration.S3LoggingConfiguration.LogLocation: s3:bucket
    Configuration.ResultConfiguration.EncryptionConfiguration.KmsKey: kms:key,kms:alias
    Configuration.ResultConfiguration.OutputLocation: s3:bucket
data-catalog:
  list: list-data-catalogs
  details: [get-data-catalog Name=<CatalogName> if CatalogName!=AwsDataCatalog]
  id: CatalogName
  name: CatalogName
  arn: arn:<partition>:athena:<region>:<account>:datacatalog/<CatalogName>
  state: Status
  default: [CatalogName=AwsDataCatalog]
  dead: [Status=DELETE_COMPLETE]
  cloudformation: AWS::Athena::DataCatalog
  links:
    Parameters.function: lambda:function
    Parameters.metadata-function: lambda:function
    Parameters.record-function: lambda:function
    Parameters.connection-arn: glue:connection
  problems:
    - {when: Status~FAILED, say: "its state is <Status>: <Error?>"}
named-query:
  list: list-named-queries -i list-work-groups
  details: [get-named-query NamedQueryId=<NamedQueryId>]
  id: NamedQueryId
  name: Name
  cloudformation: AWS::Athena::NamedQuery
  columns: [Name, WorkGroup, Database]
  links:
    WorkGroup: athena:work-group
    Database: glue:database
prepared-statement:
  list: list-prepared-statements
  details: [get-prepared-statement WorkGroup=<WorkGroup> StatementName=<StatementName>]
  id: <WorkGroup>/<StatementName>
  name: StatementName
  cloudformation: AWS::Athena::PreparedStatement
  links:
    WorkGroup: athena:work-group
capacity-reservation:
  list: list-capacity-reservations
  id: Name
  name: Name
  arn: arn:<partition>:athena:<region>:<account>:capacity-reservation/<Name>
  state: Status
  created: CreationTime
  dead: [Status=CANCELLED]
  volatile: [LastAllocation, LastSuccessfulAllocationTime]
  cloudformation: AWS::Athena::CapacityReservation
  problems:
    - {when: Status=FAILED, say: "its state is <Status>: <LastAllocation.StatusMessage?>"}
