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
  links:
    parentIdentifier: controltower:enabled-control
    targetIdentifier: organizations:organizational-unit,organizations:account
  problems:
    - {when: statusSummary.status=FAILED, say: "its state is <statusSummary.status>"}
enabled-baseline:
  list: list-enabled-baselines
  id: <arn from />
  arn: arn
  arns: controltower:enabledbaseline/*
  state: statusSummary.status
  volatile: [statusSummary.lastOperationIdentifier]
  cloudformation: AWS::ControlTower::EnabledBaseline
  links:
    targetIdentifier: organizations:organizational-unit,organizations:account
    parentIdentifier: controltower:enabled-baseline
  problems:
    - {when: statusSummary.status=FAILED, say: "its state is <statusSummary.status>"}
