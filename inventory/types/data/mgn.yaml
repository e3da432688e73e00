source-server:
  list: describe-source-servers
  id: sourceServerID
  arn: arn
  arns: mgn:source-server/*
  state: lifeCycle.state
  tags: Tags
  volatile: [dataReplicationInfo, lifeCycle]
  links:
    applicationID: mgn:application
    connectorAction.credentialsSecretArn: secretsmanager:secret
    launchedInstance.ec2InstanceID: ec2:instance
  problems:
    - when: dataReplicationInfo.dataReplicationState=STALLED
      say: "its replication has stalled: <dataReplicationInfo.dataReplicationError.error?>"
application:
  list: list-applications
  id: applicationID
  name: name
  arn: arn
  arns: mgn:application/*
  created: creationDateTime
  tags: Tags
  cloudformation: AWS::MGN::Application
  links:
    waveID: mgn:wave
wave:
  list: list-waves
  id: waveID
  name: name
  arn: arn
  arns: mgn:wave/*
  created: creationDateTime
  tags: Tags
  cloudformation: AWS::MGN::Wave
