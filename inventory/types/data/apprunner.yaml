service:
  list: list-services
  details: [describe-service ServiceArn=<ServiceArn>]
  id: ServiceId
  name: ServiceName
  arn: ServiceArn
  arns: apprunner:service/*/*
  state: Status
  created: CreatedAt
  dead: [Status=DELETED]
  cloudformation: AWS::AppRunner::Service
  columns: [Name, State, ServiceUrl]
  links:
    ServiceId:
      - logs:log-group via /aws/apprunner/<ServiceName>/<value>/application
      - logs:log-group via /aws/apprunner/<ServiceName>/<value>/service
    AutoScalingConfigurationSummary.AutoScalingConfigurationName: apprunner:auto-scaling-configuration
    InstanceConfiguration.InstanceRoleArn: iam:role
    NetworkConfiguration.EgressConfiguration.VpcConnectorArn: apprunner:vpc-connector
    SourceConfiguration.AuthenticationConfiguration.AccessRoleArn: iam:role
    SourceConfiguration.AuthenticationConfiguration.ConnectionArn: apprunner:connection
    SourceConfiguration.ImageRepository.ImageIdentifier: ecr:repository if ImageRepositoryType=ECR
    EncryptionConfiguration.KmsKey: kms:key,kms:alias
    ObservabilityConfiguration.ObservabilityConfigurationArn: apprunner:observability-configuration
    SourceConfiguration.CodeRepository.CodeConfiguration.CodeConfigurationValues.RuntimeEnvironmentSecrets:
      secretsmanager:secret,ssm:parameter
    SourceConfiguration.ImageRepository.ImageConfiguration.RuntimeEnvironmentSecrets:
      secretsmanager:secret,ssm:parameter
  problems:
    - {when: Status~FAILED, say: "its state is <Status>"}
connection:
  list: list-connections
  id: ConnectionName
  name: ConnectionName
  arn: ConnectionArn
  arns: apprunner:connection/*/*
  state: Status
  created: CreatedAt
  dead: [Status=DELETED]
  problems:
    - {when: Status=ERROR, say: "its state is <Status>"}
vpc-connector:
  list: list-vpc-connectors
  id: <VpcConnectorArn from />
  name: VpcConnectorName
  arn: VpcConnectorArn
  arns: apprunner:vpcconnector/*/*/*
  state: Status
  created: CreatedAt
  dead: [Status=INACTIVE|inactive]
  cloudformation: AWS::AppRunner::VpcConnector
  links:
    SecurityGroups: ec2:security-group
    Subnets: ec2:subnet
vpc-ingress-connection:
  list: list-vpc-ingress-connections
  details: [describe-vpc-ingress-connection VpcIngressConnectionArn=<VpcIngressConnectionArn>]
  id: <VpcIngressConnectionArn from />
  name: VpcIngressConnectionName
  arn: VpcIngressConnectionArn
  arns: apprunner:vpcingressconnection/*/*
  state: Status
  created: CreatedAt
  cloudformation: AWS::AppRunner::VpcIngressConnection
  links:
    ServiceArn: apprunner:service sends
    IngressVpcConfiguration.VpcEndpointId: ec2:vpc-endpoint
    IngressVpcConfiguration.VpcId: ec2:vpc
  problems:
    - {when: Status~FAILED, say: "its state is <Status>"}
auto-scaling-configuration:
  list: list-auto-scaling-configurations LatestOnly=true
  id: AutoScalingConfigurationName
  name: AutoScalingConfigurationName
  arn: AutoScalingConfigurationArn
  arns: apprunner:autoscalingconfiguration/*/*/*
  state: Status
  # No created: CreatedAt is the time of the latest revision.
  default: [AutoScalingConfigurationName=DefaultConfiguration]
  dead: [Status=INACTIVE|inactive]
  cloudformation: AWS::AppRunner::AutoScalingConfiguration
observability-configuration:
  list: list-observability-configurations LatestOnly=true
  details: [describe-observability-configuration ObservabilityConfigurationArn=<ObservabilityConfigurationArn>]
  id: ObservabilityConfigurationName
  name: ObservabilityConfigurationName
  arn: ObservabilityConfigurationArn
  arns: apprunner:observabilityconfiguration/*/*/*
  default: [ObservabilityConfigurationName=DefaultConfiguration]
  cloudformation: AWS::AppRunner::ObservabilityConfiguration
