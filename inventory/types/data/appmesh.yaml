mesh:
  list: list-meshes
  id: meshName
  owner: resourceOwner
  name: meshName
  arn: arn
  arns: appmesh:mesh/*
  created: createdAt
  cloudformation: AWS::AppMesh::Mesh
virtual-node:
  list: list-virtual-nodes
  details: [describe-virtual-node meshName=<meshName> virtualNodeName=<virtualNodeName>]
  id: <meshName>/<virtualNodeName>
  owner: resourceOwner
  name: virtualNodeName
  arn: arn
  arns: appmesh:mesh/*/virtualNode/*
  state: status.status
  created: createdAt
  cloudformation: AWS::AppMesh::VirtualNode
virtual-router:
  list: list-virtual-routers
  id: <meshName>/<virtualRouterName>
  owner: resourceOwner
  name: virtualRouterName
  arn: arn
  arns: appmesh:mesh/*/virtualRouter/*
  created: createdAt
  cloudformation: AWS::AppMesh::VirtualRouter
virtual-service:
  list: list-virtual-services
  id: <meshName>/<virtualServiceName>
  owner: resourceOwner
  name: virtualServiceName
  arn: arn
  arns: appmesh:mesh/*/virtualService/*
  created: createdAt
  cloudformation: AWS::AppMesh::VirtualService
virtual-gateway:
  list: list-virtual-gateways
  details: [describe-virtual-gateway meshName=<meshName> virtualGatewayName=<virtualGatewayName>]
  id: <meshName>/<virtualGatewayName>
  owner: resourceOwner
  name: virtualGatewayName
  arn: arn
  arns: appmesh:mesh/*/virtualGateway/*
  state: status.status
  created: createdAt
  cloudformation: AWS::AppMesh::VirtualGateway
route:
  list: list-routes
  details: [describe-route meshName=<meshName> virtualRouterName=<virtualRouterName> routeName=<routeName>]
  id: <meshName>/<virtualRouterName>/<routeName>
  owner: resourceOwner
  name: routeName
  arn: arn
  arns: appmesh:mesh/*/virtualRouter/*/route/*
  state: status.status
  created: createdAt
  cloudformation: AWS::AppMesh::Route
gateway-route:
  list: list-gateway-routes
  id: <meshName>/<virtualGatewayName>/<gatewayRouteName>
  owner: resourceOwner
  name: gatewayRouteName
  arn: arn
  arns: appmesh:mesh/*/virtualGateway/*/gatewayRoute/*
  created: createdAt
  cloudformation: AWS::AppMesh::GatewayRoute
