source-server:
  list: describe-source-servers
  id: sourceServerID
  arn: arn
  arns: drs:source-server/*
  tags: Tags
  volatile: [dataReplicationInfo, lifeCycle]
  parts:
    - get-replication-configuration sourceServerID=<sourceServerID> as Replication
    - get-launch-configuration sourceServerID=<sourceServerID> as Launch
  links:
    sourceNetworkID: drs:source-network
    sourceProperties.identificationHints.awsInstanceID: ec2:instance
    Launch.launchIntoInstanceProperties.launchIntoEC2InstanceID: ec2:instance
    Replication.ebsEncryptionKeyArn: kms:key,kms:alias
    Replication.replicationServersSecurityGroupsIDs: ec2:security-group
    Replication.stagingAreaSubnetId: ec2:subnet
    Launch.ec2LaunchTemplateID: ec2:launch-template
  problems:
    - when: dataReplicationInfo.dataReplicationState=STALLED
      say: "its replication has stalled: <dataReplicationInfo.dataReplicationError.error?>"
recovery-instance:
  list: describe-recovery-instances
  id: recoveryInstanceID
  arn: arn
  arns: drs:recovery-instance/*
  tags: Tags
  volatile: [dataReplicationInfo, failback]
  links:
    ec2InstanceID: ec2:instance
    recoveryInstanceProperties.disks.ebsVolumeID: ec2:volume
    sourceServerID: drs:source-server
source-network:
  list: describe-source-networks
  id: sourceNetworkID
  arn: arn
  arns: drs:source-network/*
  tags: Tags
  volatile: [lastRecovery]
  cloudformation: AWS::DRS::SourceNetwork
  links:
    cfnStackName: cloudformation:stack
    launchedVpcID: ec2:vpc
    sourceVpcID: ec2:vpc
  problems:
    - {when: replicationStatus=ERROR, say: "its state is <replicationStatus>: <replicationStatusDetails?>"}
