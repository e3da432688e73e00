profile:
  list: list-profiles
  id: Id
  owner: Arn
  name: Name
  arn: Arn
  arns: route53profiles:profile/*
  cloudformation: AWS::Route53Profiles::Profile
profile-association:
  list: list-profile-associations
  id: Id
  owner: OwnerId
  name: Name
  arn: arn:<partition>:route53profiles:<region>:<OwnerId|account>:profile-association/<Id>
  state: Status
  created: CreationTime
  dead: [Status=DELETED]
  cloudformation: AWS::Route53Profiles::ProfileAssociation
