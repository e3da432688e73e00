source-server:
  list: describe-source-servers
  id: sourceServerID
  arn: arn
  arns: drs:source-server/*
  tags: Tags
  volatile: [dataReplicationInfo, lifeCycle]
recovery-instance:
  list: describe-recovery-instances
  id: recoveryInstanceID
  arn: arn
  arns: drs:recovery-instance/*
  tags: Tags
  volatile: [dataReplicationInfo, failback]
source-network:
  list: describe-source-networks
  id: sourceNetworkID
  arn: arn
  arns: drs:source-network/*
  tags: Tags
  volatile: [lastRecovery]
  cloudformation: AWS::DRS::SourceNetwork
