discoverer:
  list: list-discoverers
  id: DiscovererId
  arn: DiscovererArn
  arns: schemas:discoverer/*
  state: State
  tags: Tags
  cloudformation: AWS::EventSchemas::Discoverer
  links:
    SourceArn: events:event-bus
registry:
  list: list-registries Scope=LOCAL
  id: RegistryName
  name: RegistryName
  arn: RegistryArn
  arns: schemas:registry/*
  tags: Tags
  cloudformation: AWS::EventSchemas::Registry
