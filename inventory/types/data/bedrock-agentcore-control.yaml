gateway:
  list: list-gateways
  details: [get-gateway gatewayIdentifier=<gatewayId>]
  id: gatewayId
  name: name
  arn: arn:<partition>:bedrock-agentcore:<region>:<account>:gateway/<gatewayId>
  state: status
  created: createdAt
  cloudformation: AWS::BedrockAgentCore::Gateway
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
policy-engine:
  list: list-policy-engines
  id: policyEngineId
  name: name
  arn: policyEngineArn
  arns: bedrock-agentcore:policy-engine/*
  state: status
  created: createdAt
  cloudformation: AWS::BedrockAgentCore::PolicyEngine
