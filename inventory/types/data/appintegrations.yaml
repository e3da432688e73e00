application:
  list: list-applications
  id: Id
  name: Name
  arn: Arn
  arns: app-integrations:application/*
  created: CreatedTime
  cloudformation: AWS::AppIntegrations::Application
data-integration:
  list: list-data-integrations
  details: [get-data-integration Identifier=<Name>]
  id: Name
  name: Name
  arn: Arn
  arns: app-integrations:data-integration/*
  tags: Tags
  cloudformation: AWS::AppIntegrations::DataIntegration
  links:
    SourceURI: s3:bucket if SourceURI=s3://*
    KmsKey: kms:key,kms:alias
event-integration:
  list: list-event-integrations
  id: Name
  name: Name
  arn: EventIntegrationArn
  arns: app-integrations:event-integration/*
  tags: Tags
  cloudformation: AWS::AppIntegrations::EventIntegration
  links:
    EventBridgeBus: events:event-bus
