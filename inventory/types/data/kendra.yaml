index:
  list: list-indices
  details: [describe-index Id=<Id>]
  id: Id
  name: Name
  arn: arn:<partition>:kendra:<region>:<account>:index/<Id>
  state: Status
  created: CreatedAt
  volatile: [IndexStatistics]
  links:
    RoleArn: iam:role
    ServerSideEncryptionConfiguration.KmsKeyId: kms:key,kms:alias
    UserTokenConfigurations.JwtTokenTypeConfiguration.SecretManagerArn: secretsmanager:secret
  problems:
    - when: Status=FAILED
      say: "it has failed: <ErrorMessage?>"
  cloudformation: AWS::Kendra::Index
data-source:
  list: list-data-sources -i list-indices:Id
  details: [describe-data-source Id=<Id> IndexId=<IndexId>]
  id: <IndexId>/<Id>
  name: Name
  arn: arn:<partition>:kendra:<region>:<account>:index/<IndexId>/data-source/<Id>
  state: Status
  created: CreatedAt
  links:
    IndexId: kendra:index
    RoleArn: iam:role
    CustomDocumentEnrichmentConfiguration.RoleArn: iam:role
    VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.AlfrescoConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.BoxConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.ConfluenceConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.DatabaseConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.FsxConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.GitHubConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.JiraConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.QuipConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.SharePointConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    Configuration.SlackConfiguration.VpcConfiguration.SubnetIds: ec2:subnet
    VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.AlfrescoConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.BoxConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.ConfluenceConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.DatabaseConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.FsxConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.GitHubConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.JiraConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.QuipConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.SharePointConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.SlackConfiguration.VpcConfiguration.SecurityGroupIds: ec2:security-group
    Configuration.AlfrescoConfiguration.SecretArn: secretsmanager:secret
    Configuration.DatabaseConfiguration.ConnectionConfiguration.SecretArn: secretsmanager:secret
    Configuration.BoxConfiguration.SecretArn: secretsmanager:secret
    Configuration.ConfluenceConfiguration.SecretArn: secretsmanager:secret
    Configuration.FsxConfiguration.SecretArn: secretsmanager:secret
    Configuration.GitHubConfiguration.SecretArn: secretsmanager:secret
    Configuration.GoogleDriveConfiguration.SecretArn: secretsmanager:secret
    Configuration.JiraConfiguration.SecretArn: secretsmanager:secret
    Configuration.OneDriveConfiguration.SecretArn: secretsmanager:secret
    Configuration.QuipConfiguration.SecretArn: secretsmanager:secret
    Configuration.SalesforceConfiguration.SecretArn: secretsmanager:secret
    Configuration.ServiceNowConfiguration.SecretArn: secretsmanager:secret
    Configuration.SharePointConfiguration.SecretArn: secretsmanager:secret
    Configuration.SlackConfiguration.SecretArn: secretsmanager:secret
    Configuration.ConfluenceConfiguration.ProxyConfiguration.Credentials: secretsmanager:secret
    Configuration.WebCrawlerConfiguration.AuthenticationConfiguration.BasicAuthentication.Credentials:
      - secretsmanager:secret
    Configuration.SharePointConfiguration.ProxyConfiguration.Credentials: secretsmanager:secret
    Configuration.WebCrawlerConfiguration.ProxyConfiguration.Credentials: secretsmanager:secret
    Configuration.S3Configuration.BucketName: s3:bucket
    Configuration.AlfrescoConfiguration.SslCertificateS3Path.Bucket: s3:bucket
    Configuration.OneDriveConfiguration.OneDriveUsers.OneDriveUserS3Path.Bucket: s3:bucket
    Configuration.SharePointConfiguration.SslCertificateS3Path.Bucket: s3:bucket
    Configuration.GitHubConfiguration.OnPremiseConfiguration.SslCertificateS3Path.Bucket: s3:bucket
    Configuration.TemplateConfiguration.Template.connectionConfiguration.repositoryEndpointMetadata.BucketName:
      - s3:bucket
    Configuration.TemplateConfiguration.Template.secretArn: secretsmanager:secret
    Configuration.FsxConfiguration.FileSystemId: fsx:file-system
    Configuration.DatabaseConfiguration.ConnectionConfiguration.DatabaseHost: rds:db-instance,rds:db-cluster
    CustomDocumentEnrichmentConfiguration.PreExtractionHookConfiguration.LambdaArn: lambda:function
    CustomDocumentEnrichmentConfiguration.PostExtractionHookConfiguration.LambdaArn: lambda:function
    CustomDocumentEnrichmentConfiguration.PreExtractionHookConfiguration.S3Bucket: s3:bucket
    CustomDocumentEnrichmentConfiguration.PostExtractionHookConfiguration.S3Bucket: s3:bucket
  problems:
    - when: Status=FAILED
      say: "it has failed: <ErrorMessage?>"
  cloudformation: AWS::Kendra::DataSource
