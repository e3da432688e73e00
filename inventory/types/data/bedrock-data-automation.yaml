# Where AWS lacks the feature, its denial has no message. IAM's denials have one.
notOffered:
  - AccessDeniedException/(no message)
project:
  list: list-data-automation-projects
  details: [get-data-automation-project projectArn=<projectArn> projectStage=<projectStage>]
  # One ARN has a row for each stage.
  id: <projectArn from />/<projectStage? without LIVE>
  name: projectName
  arn: projectArn
  arns: bedrock:data-automation-project/*
  state: status
  created: creationTime
  skip: [projectArn=arn:*:bedrock:*:aws:*]
  cloudformation: AWS::Bedrock::DataAutomationProject
  links:
    customOutputConfiguration.blueprints.blueprintArn:
      bedrock-data-automation:blueprint if blueprintArn!=arn:*:aws:blueprint/*
    customOutputConfiguration.document.fallbackBlueprints.blueprintArn:
      bedrock-data-automation:blueprint if blueprintArn!=arn:*:aws:blueprint/*
    kmsKeyId: kms:key,kms:alias
  problems:
    - {when: status=FAILED, say: "its state is <status>"}
blueprint:
  list: list-blueprints
  details: [get-blueprint blueprintArn=<blueprintArn> blueprintStage=<blueprintStage>]
  id: <blueprintArn from />/<blueprintStage? without LIVE>
  name: blueprintName
  arn: blueprintArn
  arns: bedrock:blueprint/*
  created: creationTime
  skip: [blueprintArn=arn:*:bedrock:*:aws:*]
  cloudformation: AWS::Bedrock::Blueprint
  links:
    kmsKeyId: kms:key,kms:alias
    optimizationSamples.assetS3Object.s3Uri: s3:bucket
    optimizationSamples.groundTruthS3Object.s3Uri: s3:bucket
