plan:
  list: list-plans-in-region
  details: [get-plan arn=<arn>]
  id: name
  owner: owner
  name: name
  arn: arn
  arns: arc-region-switch:plan/*
  cloudformation: AWS::ARCRegionSwitch::Plan
