domain:
  list: list-domains
  details: [get-domain identifier=<id>]
  id: id
  owner: arn
  name: name
  arn: arn
  arns: datazone:domain/*
  state: status
  created: createdAt
  tags: Tags
  dead: [status=DELETED]
  cloudformation: AWS::DataZone::Domain
