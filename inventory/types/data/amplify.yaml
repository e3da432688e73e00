app:
  list: list-apps
  id: appId
  name: name
  arn: appArn
  arns: amplify:apps/*
  created: createTime
  tags: Tags
  volatile: [productionBranch.lastDeployTime]
  cloudformation: AWS::Amplify::App
  columns: [Name, Id, platform, Branch=productionBranch.branchName, Deployment=productionBranch.status]
  links:
    computeRoleArn: iam:role
    iamServiceRoleArn: iam:role
    wafConfiguration.webAclArn: wafv2:cloudfront-web-acl
  problems:
    - {when: productionBranch.status=FAILED, say: "the last deployment of <productionBranch.branchName> failed"}
branch:
  list: list-branches
  id: <appId>/<branchName>
  name: branchName
  arn: branchArn
  arns: amplify:apps/*/branches/*
  created: createTime
  tags: Tags
  volatile: [activeJobId, totalNumberOfJobs]
  cloudformation: AWS::Amplify::Branch
  columns: [App=app/, Name, stage, enableAutoBuild, updateTime]
  links:
    appId: amplify:app
    backend.stackArn: cloudformation:stack
    computeRoleArn: iam:role
domain-association:
  list: list-domain-associations
  id: <appId>/<domainName>
  name: domainName
  arn: domainAssociationArn
  arns: amplify:apps/*/domains/*
  state: domainStatus
  cloudformation: AWS::Amplify::Domain
  links:
    appId: amplify:app
    subDomains.subDomainSetting.branchName: amplify:branch via <appId>/<value> sends
    autoSubDomainIAMRole: iam:role
    certificate.customCertificateArn: acm:certificate
  problems:
    - {when: domainStatus=FAILED, say: "its state is <domainStatus>: <statusReason?>"}
