monitor:
  list: list-monitors
  details: [get-monitor monitorName=<monitorName>]
  id: monitorName
  name: monitorName
  arn: monitorArn
  arns: networkflowmonitor:monitor/*
  state: monitorStatus
  created: createdAt
  cloudformation: AWS::NetworkFlowMonitor::Monitor
  links:
    localResources.identifier: ec2:vpc,ec2:subnet,eks:cluster if identifier=arn:*|vpc-*|subnet-*
    remoteResources.identifier: ec2:vpc,ec2:subnet,eks:cluster if identifier=arn:*|vpc-*|subnet-*
  problems:
    - {when: monitorStatus=ERROR, say: it is in error}
scope:
  list: list-scopes
  details: [get-scope scopeId=<scopeId>]
  id: scopeId
  arn: scopeArn
  arns: networkflowmonitor:scope/*
  state: status
  cloudformation: AWS::NetworkFlowMonitor::Scope
