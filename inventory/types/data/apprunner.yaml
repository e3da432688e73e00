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
connection:
  list: list-connections
  id: ConnectionName
  name: ConnectionName
  arn: ConnectionArn
  arns: apprunner:connection/*/*
  state: Status
  created: CreatedAt
  dead: [Status=DELETED]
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
