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
listener:
  list: list-listeners
  details: [get-listener listenerIdentifier=<id> serviceIdentifier=<serviceIdentifier>]
  id: <serviceIdentifier>/<id>
  name: name
  arn: arn
  arns: vpc-lattice:service/*/listener/*
  created: createdAt
  cloudformation: AWS::VpcLattice::Listener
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
service-network-service-association:
  list: list-service-network-service-associations -i list-service-networks:id
  id: <serviceNetworkIdentifier>/<id>
  owner: createdBy
  arn: arn
  arns: vpc-lattice:servicenetworkserviceassociation/*
  state: status
  created: createdAt
  cloudformation: AWS::VpcLattice::ServiceNetworkServiceAssociation
