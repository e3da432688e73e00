environment:
  list: list-environments
  details: [get-environment id=<id>]
  id: id
  name: name
  arn: arn
  arns: thinclient:environment/*
  created: createdAt
  cloudformation: AWS::WorkSpacesThinClient::Environment
  links:
    kmsKeyArn: kms:key,kms:alias
    desktopArn: workspaces:directory,workspaces-web:portal,appstream:stack
