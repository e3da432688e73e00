application:
  list: list-applications
  details: [get-application application=<id>]
  id: id
  owner: arn
  name: name
  arn: arn
  arns: servicecatalog:/applications/*
  created: creationTime
  tags: Tags
  cloudformation: AWS::ServiceCatalogAppRegistry::Application
  links:
    integrations.applicationTagResourceGroup.arn: resource-groups:group
    integrations.resourceGroup.arn: resource-groups:group
attribute-group:
  list: list-attribute-groups
  id: id
  owner: arn
  name: name
  arn: arn
  arns: servicecatalog:/attribute-groups/*
  created: creationTime
  cloudformation: AWS::ServiceCatalogAppRegistry::AttributeGroup
