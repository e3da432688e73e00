domain:
  list: describe-domains
  id: DomainName
  name: DomainName
  arn: ARN
  arns: cloudsearch:domain/*
  tags: none
  dead: [Deleted=true]
