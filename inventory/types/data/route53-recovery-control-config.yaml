cluster:
  list: list-clusters
  id: <ClusterArn from />
  owner: Owner
  name: Name
  arn: ClusterArn
  arns: route53-recovery-control:cluster/*
  state: Status
  cloudformation: AWS::Route53RecoveryControl::Cluster
control-panel:
  list: list-control-panels
  id: <ControlPanelArn from />
  owner: Owner
  name: Name
  arn: ControlPanelArn
  arns: route53-recovery-control:controlpanel/*
  state: Status
  default: [DefaultControlPanel=true]
  cloudformation: AWS::Route53RecoveryControl::ControlPanel
  links:
    ClusterArn: route53-recovery-control-config:cluster
routing-control:
  list: list-routing-controls
  id: <RoutingControlArn from />
  owner: Owner
  name: Name
  arn: RoutingControlArn
  arns: route53-recovery-control:controlpanel/*/routingcontrol/*
  state: Status
  tags: none
  cloudformation: AWS::Route53RecoveryControl::RoutingControl
  links:
    ControlPanelArn: route53-recovery-control-config:control-panel
