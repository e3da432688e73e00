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
  links:
    GlobalNetworkId: networkmanager:global-network
site:
  list: get-sites
  id: <GlobalNetworkId>/<SiteId>
  arn: SiteArn
  arns: networkmanager:site/*/*
  state: State
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::Site
  links:
    GlobalNetworkId: networkmanager:global-network
device:
  list: get-devices
  id: <GlobalNetworkId>/<DeviceId>
  arn: DeviceArn
  arns: networkmanager:device/*/*
  state: State
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::Device
  links:
    GlobalNetworkId: networkmanager:global-network
    SiteId: networkmanager:site via <GlobalNetworkId>/<value>
    AWSLocation.SubnetArn: ec2:subnet
link:
  list: get-links
  id: <GlobalNetworkId>/<LinkId>
  arn: LinkArn
  arns: networkmanager:link/*/*
  state: State
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::Link
  links:
    GlobalNetworkId: networkmanager:global-network
    SiteId: networkmanager:site via <GlobalNetworkId>/<value>
attachment:
  list: list-attachments
  id: AttachmentId
  owner: OwnerAccountId
  arn: arn:<partition>:networkmanager::<OwnerAccountId|account>:attachment/<AttachmentId>
  state: State
  created: CreatedAt
  tags: Tags
  parts:
    - get-vpc-attachment AttachmentId=<AttachmentId> as Vpc if AttachmentType=VPC
  links:
    CoreNetworkId: networkmanager:core-network
    Vpc.SubnetArns: ec2:subnet
    ResourceArn: ec2:vpc,ec2:vpn-connection,ec2:transit-gateway-route-table,directconnect:gateway
  problems:
    - {when: "State in FAILED,REJECTED", say: "its state is <State>: <LastModificationErrors.Message?>"}
connect-peer:
  list: list-connect-peers
  details: [get-connect-peer ConnectPeerId=<ConnectPeerId>]
  id: ConnectPeerId
  arn: arn:<partition>:networkmanager::<account>:connect-peer/<ConnectPeerId>
  state: ConnectPeerState
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::NetworkManager::ConnectPeer
  links:
    ConnectAttachmentId: networkmanager:attachment
    CoreNetworkId: networkmanager:core-network
    SubnetArn: ec2:subnet
  problems:
    - {when: ConnectPeerState=FAILED, say: "it failed: <LastModificationErrors.Message?>"}
