collaboration:
  list: list-collaborations
  id: id
  owner: creatorAccountId
  name: name
  arn: arn
  arns: cleanrooms:collaboration/*
  created: createTime
  cloudformation: AWS::CleanRooms::Collaboration
membership:
  list: list-memberships
  details: [get-membership membershipIdentifier=<id>]
  id: id
  arn: arn
  arns: cleanrooms:membership/*
  state: status
  created: createTime
  cloudformation: AWS::CleanRooms::Membership
  links:
    collaborationArn: cleanrooms:collaboration
    defaultJobResultConfiguration.outputConfiguration.s3.bucket: s3:bucket
    defaultJobResultConfiguration.roleArn: iam:role
    defaultResultConfiguration.outputConfiguration.s3.bucket: s3:bucket
    defaultResultConfiguration.roleArn: iam:role
configured-table:
  list: list-configured-tables
  details: [get-configured-table configuredTableIdentifier=<id>]
  id: id
  name: name
  arn: arn
  arns: cleanrooms:configuredtable/*
  created: createTime
  cloudformation: AWS::CleanRooms::ConfiguredTable
  links:
    tableReference.athena.workGroup: athena:work-group
    tableReference.athena.outputLocation: s3:bucket
    tableReference.glue.tableName: glue:table via <databaseName>/<value>
    tableReference.snowflake.secretArn: secretsmanager:secret
