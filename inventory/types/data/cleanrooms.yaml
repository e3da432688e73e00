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
configured-table:
  list: list-configured-tables
  details: [get-configured-table configuredTableIdentifier=<id>]
  id: id
  name: name
  arn: arn
  arns: cleanrooms:configuredtable/*
  created: createTime
  cloudformation: AWS::CleanRooms::ConfiguredTable
