cluster:
  list: describe-clusters
  id: ClusterId
  arn: arn:<partition>:cloudhsm:<region>:<account>:cluster/<ClusterId>
  state: State
  created: CreateTimestamp
  tags: Tags
  prefixes: [cluster-]
  dead: [State=DELETED]
  cloudformation: AWS::CloudHSM::Cluster
  links:
    ClusterId: logs:log-group via /aws/cloudhsm/<value>
    Hsms.EniId: ec2:network-interface
    Hsms.SubnetId: ec2:subnet
    SecurityGroup: ec2:security-group
    SourceBackupId: cloudhsmv2:backup
    VpcId: ec2:vpc
    SubnetMapping: ec2:subnet
  notLinks:
    Certificates.*: the text of its own certificates
  problems:
    - {when: State=DEGRADED, say: "its state is <State>: <StateMessage?>"}
    - {each: Hsms, when: Hsms.State=DEGRADED, say: "<Hsms.HsmId> is degraded: <Hsms.StateMessage?>"}
backup:
  list: describe-backups
  id: BackupId
  arn: BackupArn
  arns: cloudhsm:backup/*
  state: BackupState
  created: CreateTimestamp
  tags: Tags
  prefixes: [backup-]
  dead: [BackupState=DELETED]
  links:
    ClusterId: cloudhsmv2:cluster
    SourceBackup: cloudhsmv2:backup
    SourceCluster: cloudhsmv2:cluster
  problems:
    - {when: BackupState=PENDING_DELETION, say: "it is about to be deleted"}
