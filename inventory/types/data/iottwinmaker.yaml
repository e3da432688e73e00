workspace:
  list: list-workspaces
  details: [get-workspace workspaceId=<workspaceId>]
  id: workspaceId
  arn: arn
  arns: iottwinmaker:workspace/*
  created: creationDateTime
  links:
    role: iam:role
    s3Location: s3:bucket
  cloudformation: AWS::IoTTwinMaker::Workspace
