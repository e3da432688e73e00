broker:
  list: list-brokers
  details: [describe-broker BrokerId=<BrokerId>]
  id: BrokerId
  name: BrokerName
  arn: BrokerArn
  arns: mq:broker:*:*
  state: BrokerState
  created: Created
  tags: Tags
  prefixes: [b-]
  cloudformation: AWS::AmazonMQ::Broker
  columns: [Name, State, EngineType, HostInstanceType, DeploymentMode]
  links:
    Configurations.Current.Id: mq:configuration
    Configurations.Pending.Id: mq:configuration
    DataReplicationMetadata.DataReplicationCounterpart.BrokerId: mq:broker
    PendingDataReplicationMetadata.DataReplicationCounterpart.BrokerId: mq:broker
    EncryptionOptions.KmsKeyId: kms:key,kms:alias
    Logs.GeneralLogGroup: logs:log-group
    Logs.AuditLogGroup: logs:log-group
    SecurityGroups: ec2:security-group
    PendingSecurityGroups: ec2:security-group
    SubnetIds: ec2:subnet
  notLinks:
    "*DataReplicationRole": primary or replica
    "*LdapServerMetadata.*": names in an LDAP directory
  problems:
    - when: BrokerState in CREATION_FAILED,CRITICAL_ACTION_REQUIRED
      say: "its state is <BrokerState>: <ActionsRequired.ActionRequiredInfo?>"
configuration:
  list: list-configurations
  id: Id
  name: Name
  arn: Arn
  arns: mq:configuration:*
  created: Created
  tags: Tags
  prefixes: [c-]
  cloudformation: AWS::AmazonMQ::Configuration
