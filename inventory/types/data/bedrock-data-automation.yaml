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
