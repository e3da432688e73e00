application:
  list: list-applications
  details: [get-application applicationId=<id>]
  id: id
  name: name
  arn: arn
  arns: emr-serverless:/applications/*
  state: state
  created: createdAt
  tags: Tags
  dead: [state=TERMINATED]
  columns: [Name, Id, State, Details.type, releaseLabel]
  links:
    networkConfiguration.subnetIds: ec2:subnet
    networkConfiguration.securityGroupIds: ec2:security-group
    imageConfiguration.imageUri: ecr:repository
    workerTypeSpecifications.*.imageConfiguration.imageUri: ecr:repository
    diskEncryptionConfiguration.encryptionKeyArn: kms:key,kms:alias
    monitoringConfiguration.cloudWatchLoggingConfiguration.encryptionKeyArn: kms:key,kms:alias
    monitoringConfiguration.managedPersistenceMonitoringConfiguration.encryptionKeyArn: kms:key,kms:alias
    monitoringConfiguration.s3MonitoringConfiguration.encryptionKeyArn: kms:key,kms:alias
    monitoringConfiguration.cloudWatchLoggingConfiguration.logGroupName: logs:log-group
    monitoringConfiguration.cloudWatchLoggingConfiguration.enabled:
      - logs:log-group via /aws/emr-serverless if enabled=true and logGroupName=
    monitoringConfiguration.s3MonitoringConfiguration.logUri: s3:bucket
    identityCenterConfiguration.identityCenterInstanceArn: sso-admin:instance
    identityCenterConfiguration.identityCenterApplicationArn: sso-admin:application
  cloudformation: AWS::EMRServerless::Application
