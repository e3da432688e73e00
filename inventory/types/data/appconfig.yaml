application:
  list: list-applications
  id: Id
  name: Name
  arn: arn:<partition>:appconfig:<region>:<account>:application/<Id>
  cloudformation: AWS::AppConfig::Application
environment:
  list: list-environments
  id: <ApplicationId>/<Id>
  name: Name
  arn: arn:<partition>:appconfig:<region>:<account>:application/<ApplicationId>/environment/<Id>
  state: State
  cloudformation: AWS::AppConfig::Environment
  links:
    ApplicationId: appconfig:application
    Monitors.AlarmArn: cloudwatch:alarm
    Monitors.AlarmRoleArn: iam:role
  problems:
    - {when: "State in ROLLING_BACK,ROLLED_BACK", say: "its last deployment failed, and its state is <State>"}
configuration-profile:
  list: list-configuration-profiles
  details: [get-configuration-profile ApplicationId=<ApplicationId> ConfigurationProfileId=<Id>]
  id: <ApplicationId>/<Id>
  name: Name
  arn: arn:<partition>:appconfig:<region>:<account>:application/<ApplicationId>/configurationprofile/<Id>
  cloudformation: AWS::AppConfig::ConfigurationProfile
  links:
    ApplicationId: appconfig:application
    LocationUri:
      - s3:bucket if LocationUri=s3://*
      - ssm:parameter via <value from ://> if LocationUri=ssm-parameter://*|arn:*:parameter/*
      - ssm:document via <value from ://> if LocationUri=ssm-document://*|arn:*:document/*
      - secretsmanager:secret via <value from ://> if LocationUri=secretsmanager://*
      - codepipeline:pipeline via <value from ://> if LocationUri=codepipeline://*
    KmsKeyArn: kms:key,kms:alias
    KmsKeyIdentifier: kms:key,kms:alias
    RetrievalRoleArn: iam:role
    Validators.Content: lambda:function if Content=arn:*
deployment-strategy:
  list: list-deployment-strategies
  id: Id
  name: Name
  arn: arn:<partition>:appconfig:<region>:<account>:deploymentstrategy/<Id>
  skip: [Id=AppConfig.*]
  cloudformation: AWS::AppConfig::DeploymentStrategy
extension:
  list: list-extensions
  id: Id
  name: Name
  arn: Arn
  arns: appconfig:extension/*/*
  skip: [Arn=arn:*:appconfig:*::extension/*]
  cloudformation: AWS::AppConfig::Extension
  parts:
    - get-extension ExtensionIdentifier=<Id> as Extension
  links:
    Extension.Actions.*.Uri: lambda:function,sns:topic,sqs:queue,events:event-bus
    Extension.Actions.*.RoleArn: iam:role
extension-association:
  list: list-extension-associations
  id: Id
  arn: arn:<partition>:appconfig:<region>:<account>:extensionassociation/<Id>
  cloudformation: AWS::AppConfig::ExtensionAssociation
  parts:
    - get-extension-association ExtensionAssociationId=<Id> as Association
  links:
    ExtensionArn: appconfig:extension if ExtensionArn!=arn:*::extension/*
    ResourceArn: appconfig:application,appconfig:environment,appconfig:configuration-profile
    Association.Parameters.topicArn: sns:topic
    Association.Parameters.queueArn: sqs:queue
