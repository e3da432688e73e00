gateway:
  list: list-gateways
  details: [get-gateway GatewayArn=<GatewayArn>]
  id: <GatewayArn from />
  arn: GatewayArn
  arns: backup-gateway:gateway/*
  volatile: [LastSeenTime, NextUpdateAvailabilityTime]
  links:
    HypervisorId: backup-gateway:hypervisor
    VpcEndpoint: ec2:vpc-endpoint if VpcEndpoint=vpce-*
hypervisor:
  list: list-hypervisors
  details: [get-hypervisor HypervisorArn=<HypervisorArn>]
  id: <HypervisorArn from />
  name: Name
  arn: HypervisorArn
  arns: backup-gateway:hypervisor/*
  state: State
  volatile: [LastSuccessfulMetadataSyncTime, LatestMetadataSyncStatus, LatestMetadataSyncStatusMessage]
  cloudformation: AWS::BackupGateway::Hypervisor
  links:
    KmsKeyArn: kms:key,kms:alias
    LogGroupArn: logs:log-group
  problems:
    - {when: "State in OFFLINE,ERROR", say: "its state is <State>"}
