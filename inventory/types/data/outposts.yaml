outpost:
  list: list-outposts
  id: OutpostId
  owner: OwnerId
  name: Name
  arn: OutpostArn
  arns: outposts:outpost/*
  state: LifeCycleStatus
  tags: Tags
  cloudformation: AWS::Outposts::Outpost
  links:
    SiteId: outposts:site
site:
  list: list-sites
  id: SiteId
  owner: AccountId
  name: Name
  arn: SiteArn
  arns: outposts:site/*
  tags: Tags
  cloudformation: AWS::Outposts::Site
