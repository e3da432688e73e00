gateway:
  list: list-gateways
  details: [get-gateway gatewayIdentifier=<gatewayId>]
  id: gatewayId
  name: name
  arn: arn:<partition>:bedrock-agentcore:<region>:<account>:gateway/<gatewayId>
  state: status
  created: createdAt
  cloudformation: AWS::BedrockAgentCore::Gateway
  links:
    authorizerConfiguration.customJWTAuthorizer.certificateConfigurations.s3.uri: s3:bucket
    authorizerConfiguration.customJWTAuthorizer.certificateConfigurations.secretsManager.secretArn:
      secretsmanager:secret
    authorizerConfiguration.customJWTAuthorizer.privateEndpoint.managedVpcResource.subnetIds: ec2:subnet
    authorizerConfiguration.customJWTAuthorizer.privateEndpoint.managedVpcResource.vpcIdentifier: ec2:vpc
    authorizerConfiguration.customJWTAuthorizer.privateEndpoint.managedVpcResource.securityGroupIds: ec2:security-group
    authorizerConfiguration.customJWTAuthorizer.privateEndpoint.selfManagedLatticeResource.resourceConfigurationIdentifier:
      vpc-lattice:resource-configuration
    authorizerConfiguration.customJWTAuthorizer.privateEndpointOverrides.privateEndpoint.managedVpcResource.subnetIds:
      ec2:subnet
    authorizerConfiguration.customJWTAuthorizer.privateEndpointOverrides.privateEndpoint.managedVpcResource.vpcIdentifier:
      ec2:vpc
    authorizerConfiguration.customJWTAuthorizer.privateEndpointOverrides.privateEndpoint.managedVpcResource.securityGroupIds:
      ec2:security-group
    authorizerConfiguration.customJWTAuthorizer.privateEndpointOverrides.privateEndpoint.selfManagedLatticeResource.resourceConfigurationIdentifier:
      vpc-lattice:resource-configuration
    customTransformConfiguration.lambda.arn: lambda:function
    interceptorConfigurations.interceptor.lambda.arn: lambda:function
    kmsKeyArn: kms:key,kms:alias
    policyEngineConfiguration.arn: bedrock-agentcore-control:policy-engine
    roleArn: iam:role
    webAclArn: wafv2:web-acl
    workloadIdentityDetails.workloadIdentityArn: bedrock-agentcore-control:workload-identity
  problems:
    - {when: status=FAILED or status~UNSUCCESSFUL, say: "its state is <status>: <statusReasons?>"}
memory:
  list: list-memories
  details: [get-memory memoryId=<id>]
  id: id
  name: name
  arn: arn
  arns: bedrock-agentcore:memory/*
  state: status
  created: createdAt
  cloudformation: AWS::BedrockAgentCore::Memory
  links:
    encryptionKeyArn: kms:key,kms:alias
    memoryExecutionRoleArn: iam:role
    strategies.configuration.selfManagedConfiguration.invocationConfiguration.payloadDeliveryBucketName: s3:bucket
    strategies.configuration.selfManagedConfiguration.invocationConfiguration.topicArn: sns:topic
    streamDeliveryResources.resources.kinesis.dataStreamArn: kinesis:stream
  problems:
    - {when: status~FAILED, say: "its state is <status>: <failureReason?>"}
workload-identity:
  list: list-workload-identities
  details: [get-workload-identity name=<name>]
  id: name
  name: name
  arn: workloadIdentityArn
  arns: bedrock-agentcore:workload-identity-directory/*/workload-identity/*
  created: createdTime
  cloudformation: AWS::BedrockAgentCore::WorkloadIdentity
gateway-target:
  list: list-gateway-targets
  details: [get-gateway-target gatewayIdentifier=<gatewayIdentifier> targetId=<targetId>]
  id: <gatewayIdentifier>/<targetId>
  name: name
  state: status
  created: createdAt
  volatile: [lastSynchronizedAt]
  cloudformation: AWS::BedrockAgentCore::GatewayTarget
  links:
    gatewayIdentifier: bedrock-agentcore-control:gateway receives
    targetConfiguration.http.agentcoreRuntime.arn: bedrock-agentcore-control:agent-runtime sends
    targetConfiguration.http.agentcoreRuntime.schema.source.s3.uri: s3:bucket
    targetConfiguration.http.passthrough.schema.source.s3.uri: s3:bucket
    targetConfiguration.mcp.apiGateway.restApiId: apigateway:rest-api sends
    targetConfiguration.mcp.lambda.lambdaArn: lambda:function sends
    targetConfiguration.mcp.lambda.toolSchema.s3.uri: s3:bucket
    targetConfiguration.mcp.mcpServer.mcpToolSchema.s3.uri: s3:bucket
    targetConfiguration.mcp.openApiSchema.s3.uri: s3:bucket
    targetConfiguration.mcp.smithyModel.s3.uri: s3:bucket
    certificateConfigurations.s3.uri: s3:bucket
    certificateConfigurations.secretsManager.secretArn: secretsmanager:secret
    privateEndpoint.managedVpcResource.subnetIds: ec2:subnet
    privateEndpoint.managedVpcResource.vpcIdentifier: ec2:vpc
    privateEndpoint.managedVpcResource.securityGroupIds: ec2:security-group
    privateEndpoint.selfManagedLatticeResource.resourceConfigurationIdentifier: vpc-lattice:resource-configuration
    privateEndpointManagedResources.resourceGatewayArn: vpc-lattice:resource-gateway
  problems:
    - {when: status=FAILED or status~UNSUCCESSFUL, say: "its state is <status>: <statusReasons?>"}
agent-runtime:
  list: list-agent-runtimes
  details: [get-agent-runtime agentRuntimeId=<agentRuntimeId>]
  id: agentRuntimeId
  name: agentRuntimeName
  arn: agentRuntimeArn
  arns: bedrock-agentcore:runtime/*
  state: status
  created: createdAt
  cloudformation: AWS::BedrockAgentCore::Runtime
  links:
    agentRuntimeId: logs:log-group via /aws/bedrock-agentcore/runtimes/<value>-DEFAULT
    roleArn: iam:role
    agentRuntimeArtifact.codeConfiguration.code.s3.bucket: s3:bucket
    agentRuntimeArtifact.containerConfiguration.containerUri: ecr:repository
    authorizerConfiguration.customJWTAuthorizer.certificateConfigurations.s3.uri: s3:bucket
    authorizerConfiguration.customJWTAuthorizer.certificateConfigurations.secretsManager.secretArn:
      secretsmanager:secret
    authorizerConfiguration.customJWTAuthorizer.privateEndpoint.managedVpcResource.subnetIds: ec2:subnet
    authorizerConfiguration.customJWTAuthorizer.privateEndpoint.managedVpcResource.vpcIdentifier: ec2:vpc
    authorizerConfiguration.customJWTAuthorizer.privateEndpoint.managedVpcResource.securityGroupIds: ec2:security-group
    authorizerConfiguration.customJWTAuthorizer.privateEndpoint.selfManagedLatticeResource.resourceConfigurationIdentifier:
      vpc-lattice:resource-configuration
    authorizerConfiguration.customJWTAuthorizer.privateEndpointOverrides.privateEndpoint.managedVpcResource.subnetIds:
      ec2:subnet
    authorizerConfiguration.customJWTAuthorizer.privateEndpointOverrides.privateEndpoint.managedVpcResource.vpcIdentifier:
      ec2:vpc
    authorizerConfiguration.customJWTAuthorizer.privateEndpointOverrides.privateEndpoint.managedVpcResource.securityGroupIds:
      ec2:security-group
    authorizerConfiguration.customJWTAuthorizer.privateEndpointOverrides.privateEndpoint.selfManagedLatticeResource.resourceConfigurationIdentifier:
      vpc-lattice:resource-configuration
    filesystemConfigurations.efsAccessPoint.accessPointArn: efs:access-point
    filesystemConfigurations.s3BucketMount.bucket: s3:bucket
    filesystemConfigurations.s3FilesAccessPoint.accessPointArn: s3files:access-point
    networkConfiguration.networkModeConfig.securityGroups: ec2:security-group
    networkConfiguration.networkModeConfig.subnets: ec2:subnet
    workloadIdentityDetails.workloadIdentityArn: bedrock-agentcore-control:workload-identity
  problems:
    - {when: status~FAILED, say: "its state is <status>: <failureReason?>"}
browser:
  list: list-browsers type=CUSTOM
  details: [get-browser browserId=<browserId>]
  id: browserId
  name: name
  arn: browserArn
  arns: bedrock-agentcore:browser-custom/*
  state: status
  created: createdAt
  dead: [status=DELETED]
  cloudformation: AWS::BedrockAgentCore::BrowserCustom
  links:
    networkConfiguration.vpcConfig.securityGroups: ec2:security-group
    networkConfiguration.vpcConfig.subnets: ec2:subnet
    certificates.location.secretsManager.secretArn: secretsmanager:secret
    enterprisePolicies.location.s3.bucket: s3:bucket
    executionRoleArn: iam:role
    filesystemConfigurations.efsConfiguration.accessPointArn: efs:access-point
    filesystemConfigurations.efsConfiguration.fileSystemArn: efs:file-system
    filesystemConfigurations.s3FilesConfiguration.accessPointArn: s3files:access-point
    filesystemConfigurations.s3FilesConfiguration.fileSystemArn: s3files:file-system
    recording.s3Location.bucket: s3:bucket
  problems:
    - {when: status~FAILED, say: "its state is <status>: <failureReason?>"}
code-interpreter:
  list: list-code-interpreters type=CUSTOM
  details: [get-code-interpreter codeInterpreterId=<codeInterpreterId>]
  id: codeInterpreterId
  name: name
  arn: codeInterpreterArn
  arns: bedrock-agentcore:code-interpreter-custom/*
  state: status
  created: createdAt
  dead: [status=DELETED]
  cloudformation: AWS::BedrockAgentCore::CodeInterpreterCustom
  links:
    networkConfiguration.vpcConfig.securityGroups: ec2:security-group
    networkConfiguration.vpcConfig.subnets: ec2:subnet
    certificates.location.secretsManager.secretArn: secretsmanager:secret
    executionRoleArn: iam:role
    filesystemConfigurations.efsConfiguration.accessPointArn: efs:access-point
    filesystemConfigurations.efsConfiguration.fileSystemArn: efs:file-system
    filesystemConfigurations.s3FilesConfiguration.accessPointArn: s3files:access-point
    filesystemConfigurations.s3FilesConfiguration.fileSystemArn: s3files:file-system
  problems:
    - {when: status~FAILED, say: "its state is <status>: <failureReason?>"}
policy-engine:
  list: list-policy-engines
  id: policyEngineId
  name: name
  arn: policyEngineArn
  arns: bedrock-agentcore:policy-engine/*
  state: status
  created: createdAt
  cloudformation: AWS::BedrockAgentCore::PolicyEngine
  links:
    encryptionKeyArn: kms:key,kms:alias
  problems:
    - {when: status~FAILED, say: "its state is <status>: <statusReasons?>"}
