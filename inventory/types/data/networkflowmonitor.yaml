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
scope:
  list: list-scopes
  details: [get-scope scopeId=<scopeId>]
  id: scopeId
  arn: scopeArn
  arns: networkflowmonitor:scope/*
  state: status
  cloudformation: AWS::NetworkFlowMonitor::Scope
