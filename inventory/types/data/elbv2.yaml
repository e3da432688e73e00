load-balancer:
  list: describe-load-balancers
  details: [describe-load-balancer-attributes LoadBalancerArn=<LoadBalancerArn> as Attributes]
  id: LoadBalancerName
  name: LoadBalancerName
  arn: LoadBalancerArn
  arns: elasticloadbalancing:loadbalancer/*/*/*
  state: State.Code
  created: CreatedTime
  aliases: [DNSName]
  columns: [Name, Kind=<Type>, State, Scheme, Created]
  links:
    VpcId: ec2:vpc
    AvailabilityZones.SubnetId: ec2:subnet
    AvailabilityZones.LoadBalancerAddresses.AllocationId: ec2:elastic-ip
    AvailabilityZones.OutpostId: outposts:outpost
    SecurityGroups: ec2:security-group
    IpamPools.Ipv4IpamPoolId: ec2:ipam-pool
    Attributes.Value: s3:bucket if Key=*.s3.bucket
  problems:
    - when: State.Code=failed or State.Code=active_impaired
      say: "its state is <State.Code>: <State.Reason?>"
  cloudformation: AWS::ElasticLoadBalancingV2::LoadBalancer
  metrics:
    - namespace: AWS/ApplicationELB
      if: Type=application
      dimensions: {LoadBalancer: "<LoadBalancerArn from :loadbalancer/>"}
      main: [RequestCount, HTTPCode_ELB_5XX_Count, TargetResponseTime]
      levels: {s: [TargetResponseTime], count: [ConsumedLCUs]}
      amounts:
        count: [RequestCount, HTTPCode_ELB_4XX_Count, HTTPCode_ELB_5XX_Count, HTTPCode_Target_2XX_Count,
          HTTPCode_Target_3XX_Count, HTTPCode_Target_4XX_Count, HTTPCode_Target_5XX_Count, TargetConnectionErrorCount,
          ActiveConnectionCount, NewConnectionCount, RejectedConnectionCount]
        bytes: [ProcessedBytes]
    - namespace: AWS/NetworkELB
      if: Type=network
      dimensions: {LoadBalancer: "<LoadBalancerArn from :loadbalancer/>"}
      main: [NewFlowCount, ActiveFlowCount]
      levels: {count: [ActiveFlowCount, ConsumedLCUs]}
      amounts:
        count: [NewFlowCount, TCP_Client_Reset_Count, TCP_ELB_Reset_Count, TCP_Target_Reset_Count]
        bytes: [ProcessedBytes]
    - namespace: AWS/GatewayELB
      if: Type=gateway
      dimensions: {LoadBalancer: "<LoadBalancerArn from :loadbalancer/>"}
      main: [NewFlowCount, ActiveFlowCount]
      levels: {count: [ActiveFlowCount, ConsumedLCUs]}
      amounts: {count: [NewFlowCount], bytes: [ProcessedBytes]}
target-group:
  list: describe-target-groups
  details: [describe-target-health TargetGroupArn=<TargetGroupArn> as Targets]
  parts:
    - describe-target-group-attributes TargetGroupArn=<TargetGroupArn> as Attributes
  id: TargetGroupName
  name: TargetGroupName
  arn: TargetGroupArn
  arns: elasticloadbalancing:targetgroup/*/*
  volatile: [Targets.TargetHealth, Targets.AnomalyDetection]
  columns: [Name, Via=<Protocol>:<Port>, Kind=<TargetType>, Targets.TargetHealth.State]
  links:
    VpcId: ec2:vpc
    LoadBalancerArns: elbv2:load-balancer
    Targets.Target.Id:
      - ec2:instance sends if TargetType=instance
      - ecs:task,ec2:instance,ec2:network-interface sends if TargetType=ip
      - lambda:function sends if TargetType=lambda
      - lambda:alias if Id=*:function:*:*
      - elbv2:load-balancer sends if TargetType=alb
  targets:
    each: Targets
    id: Target.Id
    at: <Target.Id>:<Target.Port?>
    health: TargetHealth.State
    reason: <TargetHealth.Description|TargetHealth.Reason>
  problems:
    - each: Targets
      when: Targets.TargetHealth.State=unhealthy
      say: "the target <Targets.Target.Id>:<Targets.Target.Port?> is unhealthy: <Targets.TargetHealth.Description|Targets.TargetHealth.Reason?>"
  cloudformation: AWS::ElasticLoadBalancingV2::TargetGroup
  metrics:
    - namespace: AWS/ApplicationELB
      if: Protocol!=TCP*|TLS|UDP|QUIC|GENEVE
      each: LoadBalancerArns
      dimensions: {TargetGroup: "<TargetGroupArn after :>", LoadBalancer: "<value from :loadbalancer/>"}
      main: [RequestCount, HealthyHostCount, UnHealthyHostCount]
      levels: {count: [HealthyHostCount, UnHealthyHostCount], s: [TargetResponseTime]}
      amounts:
        count: [RequestCount, RequestCountPerTarget, HTTPCode_Target_2XX_Count, HTTPCode_Target_3XX_Count,
          HTTPCode_Target_4XX_Count, HTTPCode_Target_5XX_Count, TargetConnectionErrorCount]
    - namespace: AWS/NetworkELB
      if: Protocol=TCP*|TLS|UDP|QUIC
      each: LoadBalancerArns
      dimensions: {TargetGroup: "<TargetGroupArn after :>", LoadBalancer: "<value from :loadbalancer/>"}
      main: [HealthyHostCount, UnHealthyHostCount]
      levels: {count: [HealthyHostCount, UnHealthyHostCount]}
    - namespace: AWS/GatewayELB
      if: Protocol=GENEVE
      each: LoadBalancerArns
      dimensions: {TargetGroup: "<TargetGroupArn after :>", LoadBalancer: "<value from :loadbalancer/>"}
      main: [HealthyHostCount, UnHealthyHostCount]
      levels: {count: [HealthyHostCount, UnHealthyHostCount]}
listener:
  list: describe-listeners
  parts:
    - describe-listener-certificates ListenerArn=<ListenerArn> as AllCertificates if Protocol=HTTPS|TLS
  id: <ListenerArn from />
  arn: ListenerArn
  arns: elasticloadbalancing:listener/*
  columns: [LoadBalancer=load-balancer/, Protocol, Port, Action=<DefaultActions.Type>, TargetGroup=target-group/]
  links:
    LoadBalancerArn: elbv2:load-balancer receives
    DefaultActions.TargetGroupArn: elbv2:target-group sends
    DefaultActions.ForwardConfig.TargetGroups.TargetGroupArn: elbv2:target-group sends
    Certificates.CertificateArn: acm:certificate,iam:server-certificate
    AllCertificates.CertificateArn: acm:certificate,iam:server-certificate
    DefaultActions.AuthenticateCognitoConfig.UserPoolArn: cognito-idp:user-pool
    DefaultActions.AuthenticateCognitoConfig.UserPoolClientId: cognito-idp:user-pool-client by ClientId
    MutualAuthentication.TrustStoreArn: elbv2:trust-store
  cloudformation: AWS::ElasticLoadBalancingV2::Listener
# A listener's default rule is part of the listener.
listener-rule:
  list: describe-rules
  id: <RuleArn from />
  arn: RuleArn
  arns: elasticloadbalancing:listener-rule/*
  skip: [IsDefault=true]
  columns: [Priority, Conditions.Values, Action=<Actions.Type>, TargetGroup=target-group/]
  links:
    ListenerArn: elbv2:listener receives
    Actions.TargetGroupArn: elbv2:target-group sends
    Actions.ForwardConfig.TargetGroups.TargetGroupArn: elbv2:target-group sends
    Actions.AuthenticateCognitoConfig.UserPoolArn: cognito-idp:user-pool
    Actions.AuthenticateCognitoConfig.UserPoolClientId: cognito-idp:user-pool-client by ClientId
  cloudformation: AWS::ElasticLoadBalancingV2::ListenerRule
trust-store:
  list: describe-trust-stores
  id: Name
  name: Name
  arn: TrustStoreArn
  arns: elasticloadbalancing:truststore/*/*
  state: Status
  cloudformation: AWS::ElasticLoadBalancingV2::TrustStore
