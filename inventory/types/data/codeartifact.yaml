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
  links:
    encryptionKey: kms:key,kms:alias
  notLinks:
    s3BucketArn: a bucket of AWS's
repository:
  list: list-repositories
  details: [describe-repository domain=<domainName> domainOwner=<domainOwner> repository=<name>]
  id: <domainName>/<name>
  name: name
  arn: arn
  arns: codeartifact:repository/*/*
  created: createdTime
  cloudformation: AWS::CodeArtifact::Repository
  columns: [domainName, Name, description]
  links:
    domainName: codeartifact:domain
    upstreams.repositoryName: codeartifact:repository via <domainName>/<value>
