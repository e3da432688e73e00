# Smaller regions answer so whatever the caller may do. IAM's denials have another code.
notOffered:
  - ValidationException/don't have the permissions to perform the requested operation
guardrail:
  list: list-guardrails
  details: [get-guardrail guardrailIdentifier=<id>]
  id: id
  name: name
  arn: arn
  arns: bedrock:guardrail/*
  state: status
  created: createdAt
  cloudformation: AWS::Bedrock::Guardrail
custom-model:
  list: list-custom-models
  details: [get-custom-model modelIdentifier=<modelName>]
  id: modelName
  owner: ownerAccountId
  name: modelName
  arn: modelArn
  arns: bedrock:custom-model/*
  state: modelStatus
  created: creationTime
imported-model:
  list: list-imported-models
  details: [get-imported-model modelIdentifier=<modelName>]
  id: modelName
  name: modelName
  arn: modelArn
  arns: bedrock:imported-model/*
  created: creationTime
custom-model-deployment:
  list: list-custom-model-deployments
  id: <customModelDeploymentArn from />
  name: customModelDeploymentName
  arn: customModelDeploymentArn
  arns: bedrock:custom-model-deployment/*
  state: status
  created: createdAt
automated-reasoning-policy:
  list: list-automated-reasoning-policies
  details: [get-automated-reasoning-policy policyArn=<policyArn>]
  id: policyId
  name: name
  arn: policyArn
  arns: bedrock:automated-reasoning-policy/*
  created: createdAt
  cloudformation: AWS::Bedrock::AutomatedReasoningPolicy
provisioned-model:
  list: list-provisioned-model-throughputs
  id: <provisionedModelArn from />
  name: provisionedModelName
  arn: provisionedModelArn
  arns: bedrock:provisioned-model/*
  state: status
  created: creationTime
inference-profile:
  list: list-inference-profiles typeEquals=APPLICATION
  id: inferenceProfileId
  name: inferenceProfileName
  arn: inferenceProfileArn
  arns: bedrock:application-inference-profile/*
  state: status
  created: createdAt
  cloudformation: AWS::Bedrock::ApplicationInferenceProfile
prompt-router:
  list: list-prompt-routers type=custom
  id: <promptRouterArn from />
  name: promptRouterName
  arn: promptRouterArn
  arns: bedrock:prompt-router/*
  state: status
  created: createdAt
  cloudformation: AWS::Bedrock::IntelligentPromptRouter
