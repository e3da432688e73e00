global-network:
  list: describe-global-networks
  id: GlobalNetworkId
  owner: GlobalNetworkArn
  arn: GlobalNetworkArn
  arns: networkmanager:global-network/*
  state: State
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::GlobalNetwork
core-network:
  list: list-core-networks
  id: CoreNetworkId
  owner: OwnerAccountId
  arn: CoreNetworkArn
  arns: networkmanager:core-network/*
  state: State
  tags: Tags
  cloudformation: AWS::NetworkManager::CoreNetwork
site:
  list: get-sites
  id: <GlobalNetworkId>/<SiteId>
  arn: SiteArn
  arns: networkmanager:site/*/*
  state: State
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::Site
device:
  list: get-devices
  id: <GlobalNetworkId>/<DeviceId>
  arn: DeviceArn
  arns: networkmanager:device/*/*
  state: State
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::Device
link:
  list: get-links
  id: <GlobalNetworkId>/<LinkId>
  arn: LinkArn
  arns: networkmanager:link/*/*
  state: State
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::Link
attachment:
  list: list-attachments
  id: AttachmentId
  owner: OwnerAccountId
  arn: arn:<partition>:networkmanager::<OwnerAccountId|account>:attachment/<AttachmentId>
  state: State
  created: CreatedAt
  tags: Tags
connect-peer:
  list: list-connect-peers
  details: [get-connect-peer ConnectPeerId=<ConnectPeerId>]
  id: ConnectPeerId
  arn: arn:<partition>:networkmanager::<account>:connect-peer/<ConnectPeerId>
  state: ConnectPeerState
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::ConnectPeer
