project:
  list: batch-get-projects
  id: name
  name: name
  arn: arn
  arns: codebuild:project/*
  created: created
  tags: Tags
  cloudformation: AWS::CodeBuild::Project
  columns: [Name, From=source.type, Image=<environment.image after />, lastModified]
  links:
    artifacts.location: s3:bucket via <value before /> if type=S3
    buildBatchConfig.restrictions.fleetsAllowed: codebuild:fleet
    buildBatchConfig.serviceRole: iam:role
    cache.location: s3:bucket via <value before /> if type=S3
    encryptionKey: kms:key,kms:alias
    environment.image: ecr:repository if image=*.dkr.ecr.*
    environment.certificate: s3:bucket via <value before />
    environment.dockerServer.securityGroupIds: ec2:security-group
    environment.environmentVariables.value:
      - ssm:parameter if type=PARAMETER_STORE
      - secretsmanager:secret if type=SECRETS_MANAGER and value=arn:*
      - secretsmanager:secret via <value before :> if type=SECRETS_MANAGER and value!=arn:*
    environment.fleet.fleetArn: codebuild:fleet
    environment.registryCredential.credential: secretsmanager:secret
    fileSystemLocations.location: efs:file-system via <value before .>
    logsConfig.cloudWatchLogs.groupName: logs:log-group
    logsConfig.s3Logs.location: s3:bucket via <value before />
    name:
      logs:log-group via /aws/codebuild/<value>
        if logsConfig.cloudWatchLogs.groupName= and logsConfig.cloudWatchLogs.status!=DISABLED
    resourceAccessRole: iam:role
    secondaryArtifacts.location: s3:bucket via <value before /> if type=S3
    secondarySources.auth.resource: codeconnections:connection,secretsmanager:secret if resource=arn:*
    secondarySources.buildspec: s3:bucket via <value before /> if buildspec=arn:*
    secondarySources.location:
      - s3:bucket via <value before /> if type=S3
      - codecommit:repository via <value after /> if type=CODECOMMIT
    serviceRole: iam:role
    source.auth.resource: codeconnections:connection,secretsmanager:secret if resource=arn:*
    source.buildspec: s3:bucket via <value before /> if buildspec=arn:*
    source.location:
      - s3:bucket via <value before /> if type=S3
      - codecommit:repository via <value after /> if type=CODECOMMIT
    vpcConfig.securityGroupIds: ec2:security-group
    vpcConfig.subnets: ec2:subnet
    vpcConfig.vpcId: ec2:vpc
  problems:
    - {when: webhook.status=CREATE_FAILED, say: "its webhook could not be made: <webhook.statusMessage?>"}
  metrics:
    - namespace: AWS/CodeBuild
      dimensions: {ProjectName: <name>}
      main: [Builds, FailedBuilds, Duration]
      levels: {s: [Duration]}
      amounts: {count: [Builds, SucceededBuilds, FailedBuilds]}
report-group:
  list: batch-get-report-groups
  id: <arn from />
  name: name
  arn: arn
  arns: codebuild:report-group/*
  state: status
  created: created
  tags: Tags
  cloudformation: AWS::CodeBuild::ReportGroup
  links:
    exportConfig.s3Destination.bucket: s3:bucket
    exportConfig.s3Destination.encryptionKey: kms:key,kms:alias
fleet:
  list: batch-get-fleets
  id: id
  name: name
  arn: arn
  arns: codebuild:fleet/*:*
  created: created
  tags: Tags
  cloudformation: AWS::CodeBuild::Fleet
  links:
    fleetServiceRole: iam:role
    imageId: ec2:image if imageId=ami-*
    vpcConfig.securityGroupIds: ec2:security-group
    vpcConfig.subnets: ec2:subnet
    vpcConfig.vpcId: ec2:vpc
  problems:
    - when: status.statusCode in CREATE_FAILED,UPDATE_ROLLBACK_FAILED
      say: "its state is <status.statusCode>: <status.message?>"
source-credential:
  list: list-source-credentials
  id: <arn from />
  arn: arn
  arns: codebuild:token/*
  tags: none
  cloudformation: AWS::CodeBuild::SourceCredential
  links:
    resource: codeconnections:connection,secretsmanager:secret if resource=arn:*
