source-server:
  list: describe-source-servers
  id: sourceServerID
  arn: arn
  arns: mgn:source-server/*
  state: lifeCycle.state
  tags: Tags
  volatile: [dataReplicationInfo, lifeCycle]
application:
  list: list-applications
  id: applicationID
  name: name
  arn: arn
  arns: mgn:application/*
  created: creationDateTime
  tags: Tags
  cloudformation: AWS::MGN::Application
wave:
  list: list-waves
  id: waveID
  name: name
  arn: arn
  arns: mgn:wave/*
  created: creationDateTime
  tags: Tags
  cloudformation: AWS::MGN::Wave
