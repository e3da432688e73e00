notEnabled:
  - "*/landing zone"
  - AccessDeniedException/management account
  - "*/AWSControlTowerAdmin"
enabled-control:
  list: list-enabled-controls
  id: <arn from />
  name: <controlIdentifier after />
  arn: arn
  arns: controltower:enabledcontrol/*
  state: statusSummary.status
  volatile: [statusSummary.lastOperationIdentifier]
  cloudformation: AWS::ControlTower::EnabledControl
enabled-baseline:
  list: list-enabled-baselines
  id: <arn from />
  arn: arn
  arns: controltower:enabledbaseline/*
  state: statusSummary.status
  volatile: [statusSummary.lastOperationIdentifier]
  cloudformation: AWS::ControlTower::EnabledBaseline
