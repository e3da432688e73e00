database:
  list: get-databases
  id: Name
  owner: CatalogId
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:database/<Name>
  created: CreateTime
  default: [Name=default]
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
  cloudformation: AWS::Glue::Table
connection:
  list: get-connections HidePassword=true
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:connection/<Name>
  state: Status
  created: CreationTime
  volatile: [LastConnectionValidationTime]
  cloudformation: AWS::Glue::Connection
crawler:
  list: get-crawlers
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:crawler/<Name>
  state: State
  created: CreationTime
  volatile: [CrawlElapsedTime, LastCrawl, State]
  cloudformation: AWS::Glue::Crawler
job:
  list: get-jobs
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:job/<Name>
  created: CreatedOn
  cloudformation: AWS::Glue::Job
trigger:
  list: get-triggers
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:trigger/<Name>
  state: State
  cloudformation: AWS::Glue::Trigger
workflow:
  list: list-workflows
  details: [get-workflow Name=<Workflow>]
  id: Workflow
  name: Workflow
  arn: arn:<partition>:glue:<region>:<account>:workflow/<Workflow>
  created: CreatedOn
  volatile: [LastRun]
  cloudformation: AWS::Glue::Workflow
dev-endpoint:
  list: get-dev-endpoints
  id: EndpointName
  name: EndpointName
  arn: arn:<partition>:glue:<region>:<account>:devEndpoint/<EndpointName>
  state: Status
  created: CreatedTimestamp
  notOffered: [AccessDeniedException/not available, InvalidInputException/disabled, "*/not supported"]
  cloudformation: AWS::Glue::DevEndpoint
ml-transform:
  list: get-ml-transforms
  id: TransformId
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:mlTransform/<TransformId>
  state: Status
  created: CreatedOn
  cloudformation: AWS::Glue::MLTransform
security-configuration:
  list: get-security-configurations
  id: Name
  name: Name
  created: CreatedTimeStamp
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
  cloudformation: AWS::Glue::Schema
data-quality-ruleset:
  list: list-data-quality-rulesets
  id: Name
  name: Name
  arn: arn:<partition>:glue:<region>:<account>:dataQualityRuleset/<Name>
  created: CreatedOn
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
  cloudformation: AWS::Glue::Blueprint
