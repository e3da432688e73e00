matching-workflow:
  list: list-matching-workflows
  details: [get-matching-workflow workflowName=<workflowName>]
  id: workflowName
  name: workflowName
  arn: workflowArn
  arns: entityresolution:matchingworkflow/*
  created: createdAt
  tags: Tags
  links:
    roleArn: iam:role
    inputSourceConfig.inputSourceARN: glue:table
    inputSourceConfig.schemaName: entityresolution:schema-mapping
    outputSourceConfig.outputS3Path: s3:bucket
    resolutionTechniques.providerProperties.intermediateSourceConfiguration.intermediateS3Path: s3:bucket
    outputSourceConfig.KMSArn: kms:key,kms:alias
    outputSourceConfig.customerProfilesIntegrationConfig.domainArn: customer-profiles:domain
  cloudformation: AWS::EntityResolution::MatchingWorkflow
id-mapping-workflow:
  list: list-id-mapping-workflows
  details: [get-id-mapping-workflow workflowName=<workflowName>]
  id: workflowName
  name: workflowName
  arn: workflowArn
  arns: entityresolution:idmappingworkflow/*
  created: createdAt
  tags: Tags
  links:
    roleArn: iam:role
    inputSourceConfig.inputSourceARN: glue:table,entityresolution:id-namespace,entityresolution:matching-workflow
    inputSourceConfig.schemaName: entityresolution:schema-mapping
    outputSourceConfig.outputS3Path: s3:bucket
    idMappingTechniques.providerProperties.intermediateSourceConfiguration.intermediateS3Path: s3:bucket
    outputSourceConfig.KMSArn: kms:key,kms:alias
  cloudformation: AWS::EntityResolution::IdMappingWorkflow
id-namespace:
  list: list-id-namespaces
  details: [get-id-namespace idNamespaceName=<idNamespaceName>]
  id: idNamespaceName
  name: idNamespaceName
  arn: idNamespaceArn
  arns: entityresolution:idnamespace/*
  created: createdAt
  tags: Tags
  links:
    roleArn: iam:role
    inputSourceConfig.inputSourceARN: glue:table,entityresolution:matching-workflow
    inputSourceConfig.schemaName: entityresolution:schema-mapping
  cloudformation: AWS::EntityResolution::IdNamespace
schema-mapping:
  list: list-schema-mappings
  id: schemaName
  name: schemaName
  arn: schemaArn
  arns: entityresolution:schemamapping/*
  created: createdAt
  cloudformation: AWS::EntityResolution::SchemaMapping
