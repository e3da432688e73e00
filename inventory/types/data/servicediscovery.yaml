namespace:
  list: list-namespaces
  id: Id
  owner: ResourceOwner
  name: Name
  arn: Arn
  arns: servicediscovery:namespace/*
  created: CreateDate
  prefixes: [ns-]
  columns: [Name, Id, Details.Type, Created]
  links:
    Properties.DnsProperties.HostedZoneId: route53:hosted-zone
service:
  list: list-services
  id: Id
  owner: Arn
  name: Name
  arn: Arn
  arns: servicediscovery:service/*
  created: CreateDate
  prefixes: [srv-]
  volatile: [InstanceCount]
  cloudformation: AWS::ServiceDiscovery::Service
  parts:
    - get-service Id=<Id> as Service
  links:
    Service.NamespaceId: servicediscovery:namespace
instance:
  list: list-instances
  id: <ServiceId>/<Id>
  cloudformation: AWS::ServiceDiscovery::Instance
  links:
    ServiceId: servicediscovery:service
    Attributes.AWS_EC2_INSTANCE_ID: ec2:instance
    Attributes.AWS_ALIAS_DNS_NAME: elbv2:load-balancer,elb:load-balancer
    Attributes.AWS_HEALTH_CHECK_ID: route53:health-check
    Attributes.ECS_SERVICE_NAME: ecs:service via <Attributes.ECS_CLUSTER_NAME>/<value>
