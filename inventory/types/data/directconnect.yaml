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
  columns: [Name, Id, State, bandwidth, location]
  links:
    lagId: directconnect:lag
    macSecKeys.secretARN: secretsmanager:secret
  problems:
    - {when: "connectionState in down,rejected", say: "its state is <connectionState>"}
  metrics:
    - namespace: AWS/DX
      dimensions: {ConnectionId: <connectionId>}
      main: [ConnectionState, ConnectionBpsIngress, ConnectionBpsEgress]
      levels: {count: [ConnectionState], bit/s: [ConnectionBpsIngress, ConnectionBpsEgress]}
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
  links:
    connections.macSecKeys.secretARN: secretsmanager:secret
    macSecKeys.secretARN: secretsmanager:secret
  problems:
    - {when: lagState=down, say: "its state is <lagState>"}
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
  columns: [Name, Id, State, Kind=virtualInterfaceType, vlan, Bgp=bgpPeers.bgpStatus]
  links:
    connectionId: directconnect:connection,directconnect:lag
    directConnectGatewayId: directconnect:gateway
    virtualGatewayId: ec2:vpn-gateway
  problems:
    - {when: "virtualInterfaceState in down,rejected", say: "its state is <virtualInterfaceState>"}
    - each: bgpPeers
      when: bgpPeers.bgpStatus=down and bgpPeers.bgpPeerState=available
      say: "BGP with <bgpPeers.customerAddress> is down"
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
  links:
    Associations.associatedCoreNetwork.id: networkmanager:core-network
    Associations.associatedGateway.id: ec2:vpn-gateway,ec2:transit-gateway
    Associations.virtualGatewayId: ec2:vpn-gateway
  problems:
    - {when: stateChangeError!=, say: "its last change failed: <stateChangeError>"}
