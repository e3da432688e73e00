filter:
  list: list-filters
  id: name
  owner: ownerId
  name: name
  arn: arn
  arns: inspector2:owner/*/filter/*
  created: createdAt
  tags: Tags
  cloudformation: AWS::InspectorV2::Filter
cis-scan-configuration:
  list: list-cis-scan-configurations
  id: <scanConfigurationArn from />
  owner: ownerId
  arn: scanConfigurationArn
  arns: inspector2:owner/*/cis-configuration/*
  tags: Tags
  cloudformation: AWS::InspectorV2::CisScanConfiguration
