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
  links:
    automatedReasoningPolicy.policies: bedrock:automated-reasoning-policy
    kmsKeyArn: kms:key,kms:alias
  notLinks:
    topicPolicy.topics.name: a subject of conversation
  problems:
    - {when: status=FAILED, say: "its state is <status>: <statusReasons?>"}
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
  links:
    baseModelArn: bedrock:custom-model if baseModelArn=*:custom-model/*
    customizationConfig.rftConfig.graderConfig.lambdaGrader.lambdaArn: lambda:function
    modelKmsKeyArn: kms:key,kms:alias
    outputDataConfig.s3Uri: s3:bucket
    trainingDataConfig.invocationLogsConfig.invocationLogSource.s3Uri: s3:bucket
    trainingDataConfig.s3Uri: s3:bucket
    validationDataConfig.validators.s3Uri: s3:bucket
  problems:
    - {when: modelStatus=Failed, say: "its state is <modelStatus>: <failureMessage?>"}
imported-model:
  list: list-imported-models
  details: [get-imported-model modelIdentifier=<modelName>]
  id: modelName
  name: modelName
  arn: modelArn
  arns: bedrock:imported-model/*
  created: creationTime
  links:
    modelDataSource.s3DataSource.s3Uri: s3:bucket
    modelKmsKeyArn: kms:key,kms:alias
custom-model-deployment:
  list: list-custom-model-deployments
  id: <customModelDeploymentArn from />
  name: customModelDeploymentName
  arn: customModelDeploymentArn
  arns: bedrock:custom-model-deployment/*
  state: status
  created: createdAt
  links:
    modelArn: bedrock:custom-model
  problems:
    - {when: status=Failed, say: "its state is <status>: <failureMessage?>"}
automated-reasoning-policy:
  list: list-automated-reasoning-policies
  details: [get-automated-reasoning-policy policyArn=<policyArn>]
  id: policyId
  name: name
  arn: policyArn
  arns: bedrock:automated-reasoning-policy/*
  created: createdAt
  cloudformation: AWS::Bedrock::AutomatedReasoningPolicy
  links:
    kmsKeyArn: kms:key,kms:alias
provisioned-model:
  list: list-provisioned-model-throughputs
  id: <provisionedModelArn from />
  name: provisionedModelName
  arn: provisionedModelArn
  arns: bedrock:provisioned-model/*
  state: status
  created: creationTime
  links:
    desiredModelArn: bedrock:custom-model if desiredModelArn=*:custom-model/*
    modelArn: bedrock:custom-model if modelArn=*:custom-model/*
  problems:
    - {when: status=Failed, say: "its state is <status>"}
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
