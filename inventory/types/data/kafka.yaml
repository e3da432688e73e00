configuration:
  list: list-configurations
  id: Name
  name: Name
  arn: Arn
  arns: kafka:configuration/*/*
  state: State
  created: CreationTime
  tags: none
  cloudformation: AWS::MSK::Configuration
replicator:
  list: list-replicators
  details: [describe-replicator ReplicatorArn=<ReplicatorArn>]
  id: ReplicatorName
  name: ReplicatorName
  arn: ReplicatorArn
  arns: kafka:replicator/*/*
  state: ReplicatorState
  created: CreationTime
  tags: Tags
  links:
    KafkaClustersSummary.AmazonMskCluster.MskClusterArn: kafka:cluster
    ReplicatorResourceArn: kafka:replicator
    ServiceExecutionRoleArn: iam:role
    KafkaClusters.VpcConfig.SubnetIds: ec2:subnet
    KafkaClusters.VpcConfig.SecurityGroupIds: ec2:security-group
    KafkaClusters.ClientAuthentication.MTLS.SecretArn: secretsmanager:secret
    KafkaClusters.ClientAuthentication.SaslScram.SecretArn: secretsmanager:secret
    KafkaClusters.ClientAuthentication.SaslOAuthBearer.ClientCredentials.TokenRequestSecretArn: secretsmanager:secret
    KafkaClusters.ClientAuthentication.SaslOAuthBearer.TokenEndpointTlsCertificateArn: secretsmanager:secret
    KafkaClusters.ClientAuthentication.SaslOAuthBearer.ClientCredentialsAssertion.TokenRequestSecretArn:
      - secretsmanager:secret
    KafkaClusters.ClientAuthentication.SaslOAuthBearer.IamJwtBearer.TokenRequestSecretArn: secretsmanager:secret
    KafkaClusters.EncryptionInTransit.RootCaCertificate: secretsmanager:secret
    LogDelivery.ReplicatorLogDelivery.CloudWatchLogs.LogGroup: logs:log-group
    LogDelivery.ReplicatorLogDelivery.Firehose.DeliveryStream: firehose:delivery-stream
    LogDelivery.ReplicatorLogDelivery.S3.Bucket: s3:bucket
  problems:
    - when: ReplicatorState=FAILED
      say: "it has failed: <StateInfo.Message?>"
  cloudformation: AWS::MSK::Replicator
vpc-connection:
  list: list-vpc-connections
  details: [describe-vpc-connection Arn=<VpcConnectionArn>]
  id: <VpcConnectionArn from />
  arn: VpcConnectionArn
  arns: kafka:vpc-connection/*/*/*
  state: State
  created: CreationTime
  tags: Tags
  links:
    TargetClusterArn: kafka:cluster
    VpcId: ec2:vpc
    Subnets: ec2:subnet
    SecurityGroups: ec2:security-group
  problems:
    - when: State=FAILED or State=REJECTED
      say: its state is <State>
  cloudformation: AWS::MSK::VpcConnection
cluster:
  list: list-clusters-v2
  parts:
    - list-scram-secrets ClusterArn=<ClusterArn> as ScramSecrets if Provisioned.ClientAuthentication.Sasl.Scram.Enabled=true
  id: ClusterName
  name: ClusterName
  arn: ClusterArn
  arns: kafka:cluster/*/*
  state: State
  created: CreationTime
  tags: Tags
  volatile: [CurrentVersion, ActiveOperationArn]
  columns:
    - Name
    - State
    - Kafka=<Provisioned.CurrentBrokerSoftwareInfo.KafkaVersion|ClusterType>
    - Brokers=<Provisioned.NumberOfBrokerNodes> <Provisioned.BrokerNodeGroupInfo.InstanceType?>
  links:
    Provisioned.BrokerNodeGroupInfo.ClientSubnets: ec2:subnet
    Serverless.VpcConfigs.SubnetIds: ec2:subnet
    Provisioned.BrokerNodeGroupInfo.SecurityGroups: ec2:security-group
    Serverless.VpcConfigs.SecurityGroupIds: ec2:security-group
    Provisioned.ClientAuthentication.Tls.CertificateAuthorityArnList: acm-pca:certificate-authority
    Provisioned.CurrentBrokerSoftwareInfo.ConfigurationArn: kafka:configuration
    Provisioned.EncryptionInfo.EncryptionAtRest.DataVolumeKMSKeyId: kms:key,kms:alias
    Provisioned.LoggingInfo.BrokerLogs.CloudWatchLogs.LogGroup: logs:log-group
    Provisioned.LoggingInfo.AuthorizerLogs.CloudWatchLogs.LogGroup: logs:log-group
    Provisioned.LoggingInfo.BrokerLogs.Firehose.DeliveryStream: firehose:delivery-stream
    Provisioned.LoggingInfo.AuthorizerLogs.Firehose.DeliveryStream: firehose:delivery-stream
    Provisioned.LoggingInfo.BrokerLogs.S3.Bucket: s3:bucket
    Provisioned.LoggingInfo.AuthorizerLogs.S3.Bucket: s3:bucket
    ScramSecrets.SecretArn: secretsmanager:secret
  problems:
    - when: State=FAILED
      say: "it has failed: <StateInfo.Message?>"
  cloudformation: AWS::MSK::Cluster
