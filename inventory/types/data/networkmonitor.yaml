monitor:
  list: list-monitors
  details: [get-monitor monitorName=<monitorName>]
  id: monitorName
  name: monitorName
  arn: monitorArn
  arns: networkmonitor:monitor/*
  state: state
  created: createdAt
  tags: Tags
  cloudformation: AWS::NetworkMonitor::Monitor
  links:
    probes.sourceArn: ec2:subnet
    probes.vpcId: ec2:vpc
  problems:
    - {when: state=ERROR, say: it is in error}
