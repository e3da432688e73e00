namespace:
  list: list-namespaces
  id: Id
  owner: ResourceOwner
  name: Name
  arn: Arn
  arns: servicediscovery:namespace/*
  created: CreateDate
  prefixes: [ns-]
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
instance:
  list: list-instances
  id: <ServiceId>/<Id>
  cloudformation: AWS::ServiceDiscovery::Instance
