load-balancer:
  list: describe-load-balancers
  details: [describe-load-balancer-attributes LoadBalancerName=<LoadBalancerName> as Attributes]
  parts:
    - describe-instance-health LoadBalancerName=<LoadBalancerName> as Targets
  id: LoadBalancerName
  name: LoadBalancerName
  arn: arn:<partition>:elasticloadbalancing:<region>:<account>:loadbalancer/<LoadBalancerName>
  created: CreatedTime
  aliases: [DNSName]
  columns: [Name, Kind='classic', State, Scheme, Created]
  links:
    Instances.InstanceId: ec2:instance sends
    VPCId: ec2:vpc
    Subnets: ec2:subnet
    SecurityGroups: ec2:security-group
    ListenerDescriptions.Listener.SSLCertificateId: acm:certificate,iam:server-certificate
    Attributes.AccessLog.S3BucketName: s3:bucket
  targets: {each: Targets, id: InstanceId, at: InstanceId, health: State, reason: Description}
  problems:
    - each: Targets
      when: Targets.State=OutOfService and not Targets.Description~progress
      say: "the instance <Targets.InstanceId> is out of service: <Targets.Description?>"
  cloudformation: AWS::ElasticLoadBalancing::LoadBalancer
  metrics:
    - namespace: AWS/ELB
      dimensions: {LoadBalancerName: <LoadBalancerName>}
      main: [RequestCount, HTTPCode_ELB_5XX, Latency]
      levels: {s: [Latency], count: [HealthyHostCount, UnHealthyHostCount, SurgeQueueLength]}
      amounts:
        count: [RequestCount, HTTPCode_ELB_4XX, HTTPCode_ELB_5XX, HTTPCode_Backend_2XX, HTTPCode_Backend_4XX,
          HTTPCode_Backend_5XX, BackendConnectionErrors, SpilloverCount]
