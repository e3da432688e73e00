notEnabled:
  - UnsupportedUserEditionException
  - PreconditionNotMetException
  - AccessDeniedException/disabled QuickSight
  - ResourceNotFoundException/directory information
  - ResourceNotFoundException/account information
  - ResourceNotFoundException/account not found
dashboard:
  list: list-dashboards AwsAccountId=<account>
  id: DashboardId
  name: Name
  arn: Arn
  arns: quicksight:dashboard/*
  created: CreatedTime
  volatile: [LastPublishedTime]
  cloudformation: AWS::QuickSight::Dashboard
  parts:
    - describe-dashboard AwsAccountId=<account> DashboardId=<DashboardId> as Dashboard
  links:
    Dashboard.Version.DataSetArns: quicksight:data-set
    Dashboard.Version.SourceEntityArn: quicksight:analysis,quicksight:template
  notLinks:
    Dashboard.Version.Sheets*: parts of QuickSight's own
    Dashboard.Version.TopicArns: parts of QuickSight's own
analysis:
  list: list-analyses AwsAccountId=<account>
  id: AnalysisId
  name: Name
  arn: Arn
  arns: quicksight:analysis/*
  state: Status
  created: CreatedTime
  dead: [Status=DELETED]
  cloudformation: AWS::QuickSight::Analysis
  parts:
    - describe-analysis AwsAccountId=<account> AnalysisId=<AnalysisId> as Analysis
  links:
    Analysis.DataSetArns: quicksight:data-set
  notLinks:
    Analysis.Sheets*: parts of QuickSight's own
    Analysis.TopicArns: parts of QuickSight's own
  problems:
    - {when: Status~FAILED, say: its status is <Status>}
data-set:
  list: list-data-sets AwsAccountId=<account>
  id: DataSetId
  name: Name
  arn: Arn
  arns: quicksight:dataset/*
  created: CreatedTime
  cloudformation: AWS::QuickSight::DataSet
  links:
    RowLevelPermissionDataSet.Arn: quicksight:data-set
data-source:
  list: list-data-sources AwsAccountId=<account>
  id: DataSourceId
  name: Name
  arn: Arn
  arns: quicksight:datasource/*
  state: Status
  created: CreatedTime
  dead: [Status=DELETED]
  volatile: [LastCredentialVerifiedAt]
  cloudformation: AWS::QuickSight::DataSource
  links:
    AlternateDataSourceParameters.AthenaParameters.ConsumerAccountRoleArn: iam:role
    AlternateDataSourceParameters.AthenaParameters.RoleArn: iam:role
    AlternateDataSourceParameters.RedshiftParameters.IAMParameters.RoleArn: iam:role
    AlternateDataSourceParameters.S3KnowledgeBaseParameters.RoleArn: iam:role
    AlternateDataSourceParameters.S3Parameters.RoleArn: iam:role
    DataSourceParameters.AthenaParameters.ConsumerAccountRoleArn: iam:role
    DataSourceParameters.AthenaParameters.RoleArn: iam:role
    DataSourceParameters.RedshiftParameters.IAMParameters.RoleArn: iam:role
    DataSourceParameters.S3KnowledgeBaseParameters.RoleArn: iam:role
    DataSourceParameters.S3Parameters.RoleArn: iam:role
    AlternateDataSourceParameters.S3Parameters.ManifestFileLocation.Bucket: s3:bucket
    DataSourceParameters.S3Parameters.ManifestFileLocation.Bucket: s3:bucket
    AlternateDataSourceParameters.S3KnowledgeBaseParameters.BucketUrl: s3:bucket
    DataSourceParameters.S3KnowledgeBaseParameters.BucketUrl: s3:bucket
    AlternateDataSourceParameters.DatabricksParameters.OAuthParameters.IdentityProviderCACertificatesBundleS3Uri:
      - s3:bucket
    AlternateDataSourceParameters.SnowflakeParameters.OAuthParameters.IdentityProviderCACertificatesBundleS3Uri:
      - s3:bucket
    AlternateDataSourceParameters.StarburstParameters.OAuthParameters.IdentityProviderCACertificatesBundleS3Uri:
      - s3:bucket
    DataSourceParameters.DatabricksParameters.OAuthParameters.IdentityProviderCACertificatesBundleS3Uri: s3:bucket
    DataSourceParameters.SnowflakeParameters.OAuthParameters.IdentityProviderCACertificatesBundleS3Uri: s3:bucket
    DataSourceParameters.StarburstParameters.OAuthParameters.IdentityProviderCACertificatesBundleS3Uri: s3:bucket
    AlternateDataSourceParameters.DatabricksParameters.OAuthParameters.IdentityProviderVpcConnectionProperties.VpcConnectionArn:
      - quicksight:vpc-connection
    AlternateDataSourceParameters.SnowflakeParameters.OAuthParameters.IdentityProviderVpcConnectionProperties.VpcConnectionArn:
      - quicksight:vpc-connection
    AlternateDataSourceParameters.StarburstParameters.OAuthParameters.IdentityProviderVpcConnectionProperties.VpcConnectionArn:
      - quicksight:vpc-connection
    DataSourceParameters.DatabricksParameters.OAuthParameters.IdentityProviderVpcConnectionProperties.VpcConnectionArn:
      - quicksight:vpc-connection
    DataSourceParameters.SnowflakeParameters.OAuthParameters.IdentityProviderVpcConnectionProperties.VpcConnectionArn:
      - quicksight:vpc-connection
    DataSourceParameters.StarburstParameters.OAuthParameters.IdentityProviderVpcConnectionProperties.VpcConnectionArn:
      - quicksight:vpc-connection
    VpcConnectionProperties.VpcConnectionArn: quicksight:vpc-connection
    SecretArn: secretsmanager:secret
    AlternateDataSourceParameters.AthenaParameters.WorkGroup: athena:work-group
    DataSourceParameters.AthenaParameters.WorkGroup: athena:work-group
    AlternateDataSourceParameters.S3TablesParameters.TableBucketArn: s3tables:table-bucket
    DataSourceParameters.S3TablesParameters.TableBucketArn: s3tables:table-bucket
    AlternateDataSourceParameters.FMKBParameters.KnowledgeBaseArn: bedrock-agent:knowledge-base
    DataSourceParameters.FMKBParameters.KnowledgeBaseArn: bedrock-agent:knowledge-base
    AlternateDataSourceParameters.QBusinessParameters.ApplicationArn: qbusiness:application
    DataSourceParameters.QBusinessParameters.ApplicationArn: qbusiness:application
    AlternateDataSourceParameters.RdsParameters.InstanceId: rds:db-instance
    DataSourceParameters.RdsParameters.InstanceId: rds:db-instance
    AlternateDataSourceParameters.RedshiftParameters.ClusterId: redshift:cluster
    DataSourceParameters.RedshiftParameters.ClusterId: redshift:cluster
    AlternateDataSourceParameters.AmazonElasticsearchParameters.Domain: opensearch:domain
    DataSourceParameters.AmazonElasticsearchParameters.Domain: opensearch:domain
    AlternateDataSourceParameters.AmazonOpenSearchParameters.Domain: opensearch:domain
    DataSourceParameters.AmazonOpenSearchParameters.Domain: opensearch:domain
    DataSourceParameters.AuroraParameters.Host: rds:db-instance,rds:db-cluster if Host=*.rds.amazonaws.com
    DataSourceParameters.AuroraPostgreSqlParameters.Host: rds:db-instance,rds:db-cluster if Host=*.rds.amazonaws.com
    DataSourceParameters.MariaDbParameters.Host: rds:db-instance,rds:db-cluster if Host=*.rds.amazonaws.com
    DataSourceParameters.MySqlParameters.Host: rds:db-instance,rds:db-cluster if Host=*.rds.amazonaws.com
    DataSourceParameters.OracleParameters.Host: rds:db-instance,rds:db-cluster if Host=*.rds.amazonaws.com
    DataSourceParameters.PostgreSqlParameters.Host: rds:db-instance,rds:db-cluster if Host=*.rds.amazonaws.com
    DataSourceParameters.SqlServerParameters.Host: rds:db-instance,rds:db-cluster if Host=*.rds.amazonaws.com
  notLinks:
    "*DatabaseAccessControlRole": a role inside the database
  problems:
    - {when: Status~FAILED, say: "its status is <Status>: <ErrorInfo.Message?>"}
template:
  list: list-templates AwsAccountId=<account>
  id: TemplateId
  name: Name
  arn: Arn
  arns: quicksight:template/*
  created: CreatedTime
  cloudformation: AWS::QuickSight::Template
  notLinks:
    describe-template: it names only parts of QuickSight's own
folder:
  list: list-folders AwsAccountId=<account>
  id: FolderId
  name: Name
  arn: Arn
  arns: quicksight:folder/*
  created: CreatedTime
  cloudformation: AWS::QuickSight::Folder
vpc-connection:
  list: list-vpc-connections AwsAccountId=<account>
  id: VPCConnectionId
  name: Name
  arn: Arn
  arns: quicksight:vpcConnection/*
  state: Status
  created: CreatedTime
  dead: [Status=DELETED]
  cloudformation: AWS::QuickSight::VPCConnection
  links:
    NetworkInterfaces.NetworkInterfaceId: ec2:network-interface
    NetworkInterfaces.SubnetId: ec2:subnet
    RoleArn: iam:role
    SecurityGroupIds: ec2:security-group
    VPCId: ec2:vpc
  problems:
    - {when: Status~FAILED, say: its status is <Status>}
