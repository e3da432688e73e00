service:
  list: list-services
  details: [get-service serviceIdentifier=<id>]
  id: id
  owner: arn
  name: name
  arn: arn
  arns: vpc-lattice:service/*
  state: status
  created: createdAt
  prefixes: [svc-]
  cloudformation: AWS::VpcLattice::Service
  parts:
    - list-access-log-subscriptions resourceIdentifier=<id> as AccessLogs
  columns: [Name, Id, State, customDomainName]
  links:
    certificateArn: acm:certificate
    AccessLogs.destinationArn: logs:log-group,s3:bucket,firehose:delivery-stream
  problems:
    - {when: status~FAILED, say: "its status is <status>: <failureMessage?>"}
service-network:
  list: list-service-networks
  id: id
  owner: arn
  name: name
  arn: arn
  arns: vpc-lattice:servicenetwork/*
  created: createdAt
  prefixes: [sn-]
  cloudformation: AWS::VpcLattice::ServiceNetwork
  parts:
    - list-access-log-subscriptions resourceIdentifier=<id> as AccessLogs
  links:
    AccessLogs.destinationArn: logs:log-group,s3:bucket,firehose:delivery-stream
target-group:
  list: list-target-groups
  details: [get-target-group targetGroupIdentifier=<id>]
  id: id
  name: name
  arn: arn
  arns: vpc-lattice:targetgroup/*
  state: status
  created: createdAt
  prefixes: [tg-]
  cloudformation: AWS::VpcLattice::TargetGroup
  parts:
    - list-targets targetGroupIdentifier=<id> as Targets
  links:
    vpcIdentifier: ec2:vpc
    config.vpcIdentifier: ec2:vpc
    serviceArns: vpc-lattice:service
    Targets.id:
      - ec2:instance sends if type=INSTANCE
      - lambda:function sends if type=LAMBDA
      - elbv2:load-balancer sends if type=ALB
      - ec2:network-interface sends if type=IP
  problems:
    - {each: Targets, when: Targets.status=UNHEALTHY, say: "<Targets.id> is unhealthy: <Targets.reasonCode?>"}
    - {when: status~FAILED, say: "its status is <status>: <failureMessage?>"}
listener:
  list: list-listeners
  details: [get-listener listenerIdentifier=<id> serviceIdentifier=<serviceIdentifier>]
  id: <serviceIdentifier>/<id>
  name: name
  arn: arn
  arns: vpc-lattice:service/*/listener/*
  created: createdAt
  cloudformation: AWS::VpcLattice::Listener
  links:
    serviceId: vpc-lattice:service receives
    defaultAction.forward.targetGroups.targetGroupIdentifier: vpc-lattice:target-group sends
resource-gateway:
  list: list-resource-gateways
  details: [get-resource-gateway resourceGatewayIdentifier=<id>]
  id: id
  name: name
  arn: arn
  arns: vpc-lattice:resourcegateway/*
  state: status
  created: createdAt
  cloudformation: AWS::VpcLattice::ResourceGateway
  links:
    securityGroupIds: ec2:security-group
    subnetIds: ec2:subnet
    vpcIdentifier: ec2:vpc
    vpcId: ec2:vpc
  problems:
    - {when: status~FAILED, say: its status is <status>}
resource-configuration:
  list: list-resource-configurations
  details: [get-resource-configuration resourceConfigurationIdentifier=<id>]
  id: id
  owner: arn
  name: name
  arn: arn
  arns: vpc-lattice:resourceconfiguration/*
  state: status
  created: createdAt
  cloudformation: AWS::VpcLattice::ResourceConfiguration
  links:
    resourceGatewayId: vpc-lattice:resource-gateway
    resourceConfigurationGroupId: vpc-lattice:resource-configuration
    resourceConfigurationDefinition.arnResource.arn: rds:db-instance,rds:db-cluster
  problems:
    - {when: status~FAILED, say: its status is <status>}
service-network-vpc-association:
  list: list-service-network-vpc-associations -i list-service-networks:id
  details: [get-service-network-vpc-association serviceNetworkVpcAssociationIdentifier=<id>]
  id: <serviceNetworkIdentifier>/<id>
  owner: createdBy
  arn: arn
  arns: vpc-lattice:servicenetworkvpcassociation/*
  state: status
  created: createdAt
  cloudformation: AWS::VpcLattice::ServiceNetworkVpcAssociation
  links:
    serviceNetworkId: vpc-lattice:service-network
    vpcId: ec2:vpc
    securityGroupIds: ec2:security-group
  problems:
    - {when: status~FAILED, say: "its status is <status>: <failureMessage?>"}
service-network-service-association:
  list: list-service-network-service-associations -i list-service-networks:id
  id: <serviceNetworkIdentifier>/<id>
  owner: createdBy
  arn: arn
  arns: vpc-lattice:servicenetworkserviceassociation/*
  state: status
  created: createdAt
  cloudformation: AWS::VpcLattice::ServiceNetworkServiceAssociation
  links:
    serviceId: vpc-lattice:service
    serviceNetworkId: vpc-lattice:service-network
  problems:
    - {when: status~FAILED, say: its status is <status>}
