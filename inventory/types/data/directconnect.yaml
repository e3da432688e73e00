connection:
  list: describe-connections
  id: connectionId
  owner: ownerAccount
  name: connectionName
  arn: arn:<partition>:directconnect:<region>:<account>:dxcon/<connectionId>
  state: connectionState
  tags: Tags
  prefixes: [dxcon-]
  dead: [connectionState=deleted]
  volatile: [rateLimiterStatus.remaining]
  cloudformation: AWS::DirectConnect::Connection
lag:
  list: describe-lags
  id: lagId
  owner: ownerAccount
  name: lagName
  arn: arn:<partition>:directconnect:<region>:<account>:dxlag/<lagId>
  state: lagState
  tags: Tags
  prefixes: [dxlag-]
  dead: [lagState=deleted]
  volatile: [rateLimiterStatus.remaining, connections.rateLimiterStatus.remaining]
  cloudformation: AWS::DirectConnect::Lag
virtual-interface:
  list: describe-virtual-interfaces
  id: virtualInterfaceId
  owner: ownerAccount
  name: virtualInterfaceName
  arn: arn:<partition>:directconnect:<region>:<account>:dxvif/<virtualInterfaceId>
  state: virtualInterfaceState
  tags: Tags
  prefixes: [dxvif-]
  dead: [virtualInterfaceState=deleted]
  volatile: [bgpPeers.bgpStatus]
gateway:
  list: describe-direct-connect-gateways
  details:
    - describe-direct-connect-gateway-associations directConnectGatewayId=<directConnectGatewayId> as Associations
  home: any
  id: directConnectGatewayId
  owner: ownerAccount
  name: directConnectGatewayName
  arn: arn:<partition>:directconnect::<ownerAccount|account>:dx-gateway/<directConnectGatewayId>
  state: directConnectGatewayState
  tags: Tags
  dead: [directConnectGatewayState=deleted]
  cloudformation: AWS::DirectConnect::DirectConnectGateway
