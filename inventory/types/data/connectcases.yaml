domain:
  list: list-domains
  details: [get-domain domainId=<domainId>]
  id: domainId
  name: name
  arn: domainArn
  arns: cases:domain/*
  created: createdTime
  cloudformation: AWS::Cases::Domain
  problems:
    - {when: domainStatus=CreationFailed, say: "its state is <domainStatus>"}
