flow:
  list: list-flows
  details: [describe-flow flowName=<flowName>]
  id: flowName
  name: flowName
  arn: flowArn
  arns: appflow:flow/*
  state: flowStatus
  created: createdAt
  tags: Tags
  dead: [flowStatus=Deleted]
  volatile: [lastRunExecutionDetails, lastRunMetadataCatalogDetails]
  cloudformation: AWS::AppFlow::Flow
  links:
    destinationFlowConfigList.destinationConnectorProperties.CustomConnector.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.CustomerProfiles.domainName: customer-profiles:domain
    destinationFlowConfigList.destinationConnectorProperties.EventBridge.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Honeycode.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Marketo.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Redshift.intermediateBucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Redshift.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.S3.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.SAPOData.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.SAPOData.successResponseHandlingConfig.bucketName:
      s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Salesforce.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Snowflake.intermediateBucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Snowflake.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Upsolver.bucketName: s3:bucket
    destinationFlowConfigList.destinationConnectorProperties.Zendesk.errorHandlingConfig.bucketName: s3:bucket
    destinationFlowConfigList.connectorProfileName: appflow:connector-profile
    kmsArn: kms:key,kms:alias
    metadataCatalogConfig.glueDataCatalog.databaseName: glue:database
    metadataCatalogConfig.glueDataCatalog.roleArn: iam:role
    sourceFlowConfig.sourceConnectorProperties.S3.bucketName: s3:bucket
    sourceFlowConfig.connectorProfileName: appflow:connector-profile
  problems:
    - {when: flowStatus=Errored, say: "its state is <flowStatus>: <flowStatusMessage?>"}
    - when: lastRunExecutionDetails.mostRecentExecutionStatus=Error
      say: "its last run failed: <lastRunExecutionDetails.mostRecentExecutionMessage?>"
connector-profile:
  list: describe-connector-profiles
  id: connectorProfileName
  name: connectorProfileName
  arn: connectorProfileArn
  arns: appflow:connectorprofile/*
  created: createdAt
  tags: none
  cloudformation: AWS::AppFlow::ConnectorProfile
  links:
    connectorProfileProperties.Redshift.bucketName: s3:bucket
    connectorProfileProperties.Redshift.roleArn: iam:role
    connectorProfileProperties.Redshift.clusterIdentifier: redshift:cluster
    connectorProfileProperties.Redshift.dataApiRoleArn: iam:role
    connectorProfileProperties.Redshift.workgroupName: redshift-serverless:workgroup
    connectorProfileProperties.Snowflake.bucketName: s3:bucket
    credentialsArn: secretsmanager:secret
  problems:
    - when: privateConnectionProvisioningState.status=FAILED
      say: "its private connection failed: <privateConnectionProvisioningState.failureMessage?>"
