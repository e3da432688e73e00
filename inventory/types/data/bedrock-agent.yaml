agent:
  list: list-agents
  details: [get-agent agentId=<agentId>]
  id: agentId
  name: agentName
  arn: arn:<partition>:bedrock:<region>:<account>:agent/<agentId>
  state: agentStatus
  created: createdAt
  cloudformation: AWS::Bedrock::Agent
  parts:
    - list-agent-knowledge-bases agentId=<agentId> agentVersion=DRAFT as KnowledgeBases
    - get-agent-action-group agentId=<agentId> agentVersion=DRAFT as ActionGroups
  columns: [Name, Id, State, updatedAt]
  links:
    guardrailConfiguration.guardrailIdentifier: bedrock:guardrail
    agentResourceRoleArn: iam:role
    customOrchestration.executor.lambda: lambda:function
    customerEncryptionKeyArn: kms:key,kms:alias
    foundationModel:
      bedrock:inference-profile,bedrock:provisioned-model
        if foundationModel=*:application-inference-profile/*|*:provisioned-model/*
    promptOverrideConfiguration.overrideLambda: lambda:function
    ActionGroups.actionGroupExecutor.lambda: lambda:function
    ActionGroups.apiSchema.s3.s3BucketName: s3:bucket
    KnowledgeBases.knowledgeBaseId: bedrock-agent:knowledge-base
  notLinks:
    ActionGroups.functionSchema.*: what the model may ask for
  problems:
    - {when: agentStatus=FAILED, say: "its state is <agentStatus>: <failureReasons?>"}
agent-alias:
  list: list-agent-aliases
  id: <agentId>/<agentAliasId>
  name: agentAliasName
  arn: arn:<partition>:bedrock:<region>:<account>:agent-alias/<agentId>/<agentAliasId>
  state: agentAliasStatus
  created: createdAt
  default: [agentAliasId=TSTALIASID]
  cloudformation: AWS::Bedrock::AgentAlias
  links:
    agentId: bedrock-agent:agent
    routingConfiguration.provisionedThroughput: bedrock:provisioned-model
  problems:
    - {when: agentAliasStatus=FAILED, say: "its state is <agentAliasStatus>"}
knowledge-base:
  list: list-knowledge-bases
  details: [get-knowledge-base knowledgeBaseId=<knowledgeBaseId>]
  id: knowledgeBaseId
  name: name
  arn: arn:<partition>:bedrock:<region>:<account>:knowledge-base/<knowledgeBaseId>
  state: status
  created: createdAt
  cloudformation: AWS::Bedrock::KnowledgeBase
  columns: [Name, Id, State, Store=storageConfiguration.type]
  links:
    knowledgeBaseConfiguration.kendraKnowledgeBaseConfiguration.kendraIndexArn: kendra:index
    knowledgeBaseConfiguration.managedKnowledgeBaseConfiguration.serverSideEncryptionConfiguration.kmsKeyArn:
      kms:key,kms:alias
    knowledgeBaseConfiguration.managedKnowledgeBaseConfiguration.supplementalDataStorageConfiguration.storageLocations.s3Location.uri:
      s3:bucket
    knowledgeBaseConfiguration.sqlKnowledgeBaseConfiguration.redshiftConfiguration.queryEngineConfiguration.provisionedConfiguration.authConfiguration.usernamePasswordSecretArn:
      secretsmanager:secret
    knowledgeBaseConfiguration.sqlKnowledgeBaseConfiguration.redshiftConfiguration.queryEngineConfiguration.provisionedConfiguration.clusterIdentifier:
      redshift:cluster
    knowledgeBaseConfiguration.sqlKnowledgeBaseConfiguration.redshiftConfiguration.queryEngineConfiguration.serverlessConfiguration.authConfiguration.usernamePasswordSecretArn:
      secretsmanager:secret
    knowledgeBaseConfiguration.sqlKnowledgeBaseConfiguration.redshiftConfiguration.queryEngineConfiguration.serverlessConfiguration.workgroupArn:
      redshift-serverless:workgroup
    knowledgeBaseConfiguration.vectorKnowledgeBaseConfiguration.supplementalDataStorageConfiguration.storageLocations.s3Location.uri:
      s3:bucket
    roleArn: iam:role
    storageConfiguration.mongoDbAtlasConfiguration.credentialsSecretArn: secretsmanager:secret
    storageConfiguration.neptuneAnalyticsConfiguration.graphArn: neptune-graph:graph
    storageConfiguration.opensearchManagedClusterConfiguration.domainArn: opensearch:domain
    storageConfiguration.opensearchServerlessConfiguration.collectionArn: opensearchserverless:collection
    storageConfiguration.pineconeConfiguration.credentialsSecretArn: secretsmanager:secret
    storageConfiguration.rdsConfiguration.credentialsSecretArn: secretsmanager:secret
    storageConfiguration.rdsConfiguration.resourceArn: rds:db-cluster
    storageConfiguration.redisEnterpriseCloudConfiguration.credentialsSecretArn: secretsmanager:secret
    storageConfiguration.s3VectorsConfiguration.indexArn: s3vectors:index
    storageConfiguration.s3VectorsConfiguration.vectorBucketArn: s3vectors:vector-bucket
  problems:
    - when: status in FAILED,DELETE_UNSUCCESSFUL,UPDATE_UNSUCCESSFUL
      say: "its state is <status>: <failureReasons?>"
data-source:
  list: list-data-sources
  details: [get-data-source dataSourceId=<dataSourceId> knowledgeBaseId=<knowledgeBaseId>]
  id: <knowledgeBaseId>/<dataSourceId>
  name: name
  state: status
  created: createdAt
  cloudformation: AWS::Bedrock::DataSource
  links:
    knowledgeBaseId: bedrock-agent:knowledge-base
    dataSourceConfiguration.confluenceConfiguration.sourceConfiguration.credentialsSecretArn: secretsmanager:secret
    dataSourceConfiguration.s3Configuration.bucketArn: s3:bucket
    dataSourceConfiguration.salesforceConfiguration.sourceConfiguration.credentialsSecretArn: secretsmanager:secret
    dataSourceConfiguration.sharePointConfiguration.sourceConfiguration.credentialsSecretArn: secretsmanager:secret
    serverSideEncryptionConfiguration.kmsKeyArn: kms:key,kms:alias
    vectorIngestionConfiguration.customTransformationConfiguration.intermediateStorage.s3Location.uri: s3:bucket
    vectorIngestionConfiguration.customTransformationConfiguration.transformations.transformationFunction.transformationLambdaConfiguration.lambdaArn:
      lambda:function
  problems:
    - {when: "status in FAILED,DELETE_UNSUCCESSFUL", say: "its state is <status>: <failureReasons?>"}
flow:
  list: list-flows
  details: [get-flow flowIdentifier=<id>]
  id: id
  name: name
  arn: arn
  arns: bedrock:flow/*
  state: status
  created: createdAt
  cloudformation: AWS::Bedrock::Flow
  links:
    executionRoleArn: iam:role
    customerEncryptionKeyArn: kms:key,kms:alias
    definition.nodes.configuration.agent.agentAliasArn: bedrock-agent:agent-alias
    definition.nodes.configuration.knowledgeBase.knowledgeBaseId: bedrock-agent:knowledge-base
    definition.nodes.configuration.knowledgeBase.guardrailConfiguration.guardrailIdentifier: bedrock:guardrail
    definition.nodes.configuration.lambdaFunction.lambdaArn: lambda:function
    definition.nodes.configuration.lex.botAliasArn: lexv2-models:bot-alias
    definition.nodes.configuration.prompt.sourceConfiguration.resource.promptArn: bedrock-agent:prompt
    definition.nodes.configuration.prompt.guardrailConfiguration.guardrailIdentifier: bedrock:guardrail
    definition.nodes.configuration.retrieval.serviceConfiguration.s3.bucketName: s3:bucket
    definition.nodes.configuration.storage.serviceConfiguration.s3.bucketName: s3:bucket
    definition.nodes.configuration.loop.definition.nodes.configuration.lambdaFunction.lambdaArn: lambda:function
  problems:
    - {when: status=Failed, say: "its state is <status>: <validations.message?>"}
prompt:
  list: list-prompts
  details: [get-prompt promptIdentifier=<id>]
  id: id
  name: name
  arn: arn
  arns: bedrock:prompt/*
  created: createdAt
  cloudformation: AWS::Bedrock::Prompt
  links:
    customerEncryptionKeyArn: kms:key,kms:alias
    variants.genAiResource.agent.agentIdentifier: bedrock-agent:agent-alias
