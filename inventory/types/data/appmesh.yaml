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
  links:
    meshName: appmesh:mesh
    spec.backendDefaults.clientPolicy.tls.validation.trust.acm.certificateAuthorityArns: acm-pca:certificate-authority
    spec.backends.virtualService.virtualServiceName: appmesh:virtual-service via <meshName>/<value>
    spec.backends.virtualService.clientPolicy.tls.validation.trust.acm.certificateAuthorityArns:
      acm-pca:certificate-authority
    spec.listeners.tls.certificate.acm.certificateArn: acm:certificate
    spec.serviceDiscovery.awsCloudMap.namespaceName: servicediscovery:namespace
virtual-router:
  list: list-virtual-routers
  id: <meshName>/<virtualRouterName>
  owner: resourceOwner
  name: virtualRouterName
  arn: arn
  arns: appmesh:mesh/*/virtualRouter/*
  created: createdAt
  cloudformation: AWS::AppMesh::VirtualRouter
  links:
    meshName: appmesh:mesh
virtual-service:
  list: list-virtual-services
  id: <meshName>/<virtualServiceName>
  owner: resourceOwner
  name: virtualServiceName
  arn: arn
  arns: appmesh:mesh/*/virtualService/*
  created: createdAt
  cloudformation: AWS::AppMesh::VirtualService
  parts:
    - describe-virtual-service meshName=<meshName> virtualServiceName=<virtualServiceName> as Service
  links:
    meshName: appmesh:mesh
    Service.spec.provider.virtualNode.virtualNodeName: appmesh:virtual-node via <meshName>/<value> sends
    Service.spec.provider.virtualRouter.virtualRouterName: appmesh:virtual-router via <meshName>/<value> sends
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
  links:
    meshName: appmesh:mesh
    spec.listeners.tls.certificate.acm.certificateArn: acm:certificate
    spec.backendDefaults.clientPolicy.tls.validation.trust.acm.certificateAuthorityArns: acm-pca:certificate-authority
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
  links:
    meshName: appmesh:mesh
    virtualRouterName: appmesh:virtual-router via <meshName>/<value> receives
    spec.grpcRoute.action.weightedTargets.virtualNode: appmesh:virtual-node via <meshName>/<value> sends
    spec.http2Route.action.weightedTargets.virtualNode: appmesh:virtual-node via <meshName>/<value> sends
    spec.httpRoute.action.weightedTargets.virtualNode: appmesh:virtual-node via <meshName>/<value> sends
    spec.tcpRoute.action.weightedTargets.virtualNode: appmesh:virtual-node via <meshName>/<value> sends
gateway-route:
  list: list-gateway-routes
  id: <meshName>/<virtualGatewayName>/<gatewayRouteName>
  owner: resourceOwner
  name: gatewayRouteName
  arn: arn
  arns: appmesh:mesh/*/virtualGateway/*/gatewayRoute/*
  created: createdAt
  cloudformation: AWS::AppMesh::GatewayRoute
  parts:
    - describe-gateway-route meshName=<meshName> virtualGatewayName=<virtualGatewayName> gatewayRouteName=<gatewayRouteName>
      as Route
  links:
    meshName: appmesh:mesh
    virtualGatewayName: appmesh:virtual-gateway via <meshName>/<value> receives
    Route.spec.grpcRoute.action.target.virtualService.virtualServiceName:
      appmesh:virtual-service via <meshName>/<value> sends
    Route.spec.http2Route.action.target.virtualService.virtualServiceName:
      appmesh:virtual-service via <meshName>/<value> sends
    Route.spec.httpRoute.action.target.virtualService.virtualServiceName:
      appmesh:virtual-service via <meshName>/<value> sends
