domain:
  list: list-domains
  details: [describe-domain domain=<name>]
  id: name
  owner: owner
  name: name
  arn: arn
  arns: codeartifact:domain/*
  state: status
  created: createdTime
  dead: [status=Deleted]
  volatile: [assetSizeBytes, repositoryCount]
  cloudformation: AWS::CodeArtifact::Domain
repository:
  list: list-repositories
  details: [describe-repository domain=<domainName> domainOwner=<domainOwner> repository=<name>]
  id: <domainName>/<name>
  name: name
  arn: arn
  arns: codeartifact:repository/*/*
  created: createdTime
  cloudformation: AWS::CodeArtifact::Repository
