user-pool:
  list: list-user-pools
  details: [describe-user-pool UserPoolId=<Id>]
  id: Id
  name: Name
  arn: arn:<partition>:cognito-idp:<region>:<account>:userpool/<Id>
  state: Status
  created: CreationDate
  tags: UserPoolTags
  volatile: [EstimatedNumberOfUsers]
  cloudformation: AWS::Cognito::UserPool
  parts:
    - get-log-delivery-configuration UserPoolId=<Id> as Logging
  columns: [Name, Id, Users=EstimatedNumberOfUsers, Mfa=MfaConfiguration, Created]
  links:
    LambdaConfig.CreateAuthChallenge: lambda:function
    LambdaConfig.CustomEmailSender.LambdaArn: lambda:function
    LambdaConfig.CustomMessage: lambda:function
    LambdaConfig.CustomSMSSender.LambdaArn: lambda:function
    LambdaConfig.DefineAuthChallenge: lambda:function
    LambdaConfig.InboundFederation.LambdaArn: lambda:function
    LambdaConfig.KMSKeyID: kms:key,kms:alias
    LambdaConfig.PostAuthentication: lambda:function
    LambdaConfig.PostConfirmation: lambda:function
    LambdaConfig.PreAuthentication: lambda:function
    LambdaConfig.PreSignUp: lambda:function
    LambdaConfig.PreTokenGeneration: lambda:function
    LambdaConfig.PreTokenGenerationConfig.LambdaArn: lambda:function
    LambdaConfig.UserMigration: lambda:function
    LambdaConfig.VerifyAuthChallengeResponse: lambda:function
    EmailConfiguration.ConfigurationSet: ses:configuration-set
    EmailConfiguration.SourceArn: ses:identity
    KeyConfiguration.KmsKeyArn: kms:key,kms:alias
    SmsConfiguration.EumsSms.CallerArn: iam:role
    SmsConfiguration.SnsCallerArn: iam:role
    Logging.LogConfigurations.CloudWatchLogsConfiguration.LogGroupArn: logs:log-group
    Logging.LogConfigurations.FirehoseConfiguration.StreamArn: firehose:delivery-stream
    Logging.LogConfigurations.S3Configuration.BucketArn: s3:bucket
  problems:
    - {when: EmailConfigurationFailure!=, say: "it cannot send email: <EmailConfigurationFailure>"}
    - when: SmsConfigurationFailure!= and SmsConfigurationFailure!=SNSSandbox
      say: "it cannot send text messages: <SmsConfigurationFailure>"
# The detail call would return the client's secret.
user-pool-client:
  list: list-user-pool-clients
  id: <UserPoolId>/<ClientId>
  name: ClientName
  cloudformation: AWS::Cognito::UserPoolClient
  columns: [Pool=user-pool/, Name, ClientId]
  links:
    UserPoolId: cognito-idp:user-pool
  notLinks:
    describe-user-pool-client: it would return the client's secret
group:
  list: list-groups
  id: <UserPoolId>/<GroupName>
  name: GroupName
  created: CreationDate
  cloudformation: AWS::Cognito::UserPoolGroup
  links:
    RoleArn: iam:role
    UserPoolId: cognito-idp:user-pool
identity-provider:
  list: list-identity-providers
  id: <UserPoolId>/<ProviderName>
  name: ProviderName
  created: CreationDate
  cloudformation: AWS::Cognito::UserPoolIdentityProvider
  links:
    UserPoolId: cognito-idp:user-pool
resource-server:
  list: list-resource-servers
  id: <UserPoolId>/<Identifier>
  name: Name
  cloudformation: AWS::Cognito::UserPoolResourceServer
  links:
    UserPoolId: cognito-idp:user-pool
