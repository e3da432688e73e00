space:
  list: list-spaces
  details: [get-space spaceId=<spaceId>]
  id: spaceId
  name: name
  arn: arn
  arns: repostspace:space/*
  state: status
  created: createDateTime
  links:
    userKMSKey: kms:key,kms:alias
    customerRoleArn: iam:role
    applicationArn: sso-admin:application
