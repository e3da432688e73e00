profile:
  list: list-profiles
  id: Id
  owner: Arn
  name: Name
  arn: Arn
  arns: route53profiles:profile/*
  cloudformation: AWS::Route53Profiles::Profile
  parts:
    - list-profile-resource-associations ProfileId=<Id> as Resources
  links:
    Resources.ResourceArn:
      - route53:hosted-zone,ec2:vpc-endpoint,route53resolver:resolver-rule,route53resolver:firewall-rule-group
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
  links:
    ProfileId: route53profiles:profile
    ResourceId: ec2:vpc
