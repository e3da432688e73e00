# AWS keeps no time of creation: LaunchTime is that of the latest start, which an attachment outlasts.
instance:
  list: describe-instances
  id: InstanceId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:instance/<InstanceId>
  state: State.Name
  created: <earliest LaunchTime|NetworkInterfaces.Attachment.AttachTime|BlockDeviceMappings.Ebs.AttachTime>
  tags: Tags
  aliases:
    - PrivateIpAddress
    - PublicIpAddress
    - Ipv6Address
    - PrivateDnsName
    - PublicDnsName
    - NetworkInterfaces.PrivateIpAddresses.PrivateIpAddress
    - NetworkInterfaces.Ipv6Addresses.Ipv6Address
  prefixes: [i-]
  dead: [State.Name=terminated]
  cloudformation: AWS::EC2::Instance
volume:
  list: describe-volumes
  id: VolumeId
  arn: arn:<partition>:ec2:<region>:<account>:volume/<VolumeId>
  state: State
  created: CreateTime
  tags: Tags
  prefixes: [vol-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::Volume
# Emulators ignore OwnerIds, and answer with the snapshots of public images too.
snapshot:
  list: describe-snapshots OwnerIds=self
  id: SnapshotId
  arn: arn:<partition>:ec2:<region>::snapshot/<SnapshotId>
  state: State
  created: StartTime
  tags: Tags
  prefixes: [snap-]
  skip: [OwnerId!= and OwnerId!=<account>]
  volatile: [Progress, FullSnapshotSizeInBytes]
  cloudformation: AWS::EC2::Snapshot
image:
  list: describe-images Owners=self
  id: ImageId
  name: Name
  arn: arn:<partition>:ec2:<region>::image/<ImageId>
  state: State
  created: CreationDate
  tags: Tags
  prefixes: [ami-]
  dead: [State=deregistered]
  volatile: [LastLaunchedTime, ScanResults]
vpc:
  list: describe-vpcs
  id: VpcId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:vpc/<VpcId>
  state: State
  tags: Tags
  networks: [CidrBlock, CidrBlockAssociationSet.CidrBlock, Ipv6CidrBlockAssociationSet.Ipv6CidrBlock]
  prefixes: [vpc-]
  default: [IsDefault=true]
  cloudformation: AWS::EC2::VPC
subnet:
  list: describe-subnets
  id: SubnetId
  owner: OwnerId
  arn: SubnetArn
  arns: ec2:subnet/*
  state: State
  tags: Tags
  networks: [CidrBlock, Ipv6CidrBlockAssociationSet.Ipv6CidrBlock]
  prefixes: [subnet-]
  default: [DefaultForAz=true]
  volatile: [AvailableIpAddressCount]
  cloudformation: AWS::EC2::Subnet
security-group:
  list: describe-security-groups
  id: GroupId
  owner: OwnerId
  name: GroupName
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:security-group/<GroupId>
  tags: Tags
  prefixes: [sg-]
  default: [GroupName=default]
  cloudformation: AWS::EC2::SecurityGroup
network-interface:
  list: describe-network-interfaces
  id: NetworkInterfaceId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:network-interface/<NetworkInterfaceId>
  state: Status
  tags: Tags
  aliases:
    - PrivateIpAddress
    - PrivateIpAddresses.PrivateIpAddress
    - Association.PublicIp
    - PrivateIpAddresses.Association.PublicIp
    - Ipv6Addresses.Ipv6Address
    - PrivateDnsName
  networks: [Ipv4Prefixes.Ipv4Prefix, Ipv6Prefixes.Ipv6Prefix]
  prefixes: [eni-]
  cloudformation: AWS::EC2::NetworkInterface
elastic-ip:
  list: describe-addresses
  id: AllocationId|PublicIp
  arn: arn:<partition>:ec2:<region>:<account>:elastic-ip/<AllocationId>
  tags: Tags
  aliases: [PublicIp]
  prefixes: [eipalloc-]
  cloudformation: AWS::EC2::EIP
route-table:
  list: describe-route-tables
  id: RouteTableId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:route-table/<RouteTableId>
  tags: Tags
  prefixes: [rtb-]
  default: [Associations.Main=true and VpcId=<defaultVpc.VpcId>]
  cloudformation: AWS::EC2::RouteTable
network-acl:
  list: describe-network-acls
  id: NetworkAclId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:network-acl/<NetworkAclId>
  tags: Tags
  prefixes: [acl-]
  default: [IsDefault=true]
  cloudformation: AWS::EC2::NetworkAcl
internet-gateway:
  list: describe-internet-gateways
  id: InternetGatewayId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:internet-gateway/<InternetGatewayId>
  tags: Tags
  prefixes: [igw-]
  default: [Attachments.VpcId=<defaultVpc.VpcId>]
  cloudformation: AWS::EC2::InternetGateway
egress-only-internet-gateway:
  list: describe-egress-only-internet-gateways
  id: EgressOnlyInternetGatewayId
  arn: arn:<partition>:ec2:<region>:<account>:egress-only-internet-gateway/<EgressOnlyInternetGatewayId>
  tags: Tags
  prefixes: [eigw-]
  cloudformation: AWS::EC2::EgressOnlyInternetGateway
nat-gateway:
  list: describe-nat-gateways
  id: NatGatewayId
  arn: arn:<partition>:ec2:<region>:<account>:natgateway/<NatGatewayId>
  state: State
  created: CreateTime
  tags: Tags
  aliases: [NatGatewayAddresses.PublicIp, NatGatewayAddresses.PrivateIp]
  prefixes: [nat-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::NatGateway
dhcp-options:
  list: describe-dhcp-options
  id: DhcpOptionsId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:dhcp-options/<DhcpOptionsId>
  tags: Tags
  prefixes: [dopt-]
  default:
    - DhcpOptionsId=<defaultVpc.DhcpOptionsId>
    - Tags= and DhcpConfigurations.Values.Value=AmazonProvidedDNS and DhcpConfigurations.Values.Value=ec2.internal|<region>.compute.internal
  cloudformation: AWS::EC2::DHCPOptions
key-pair:
  list: describe-key-pairs
  id: KeyPairId
  name: KeyName
  arn: arn:<partition>:ec2:<region>:<account>:key-pair/<KeyName>
  created: CreateTime
  tags: Tags
  prefixes: [key-]
  namedIn: [KeyName]
  cloudformation: AWS::EC2::KeyPair
launch-template:
  list: describe-launch-templates
  details:
    - describe-launch-template-versions LaunchTemplateId=<LaunchTemplateId> Versions=$Default as DefaultVersion
    - describe-launch-template-versions LaunchTemplateId=<LaunchTemplateId> Versions=$Latest as LatestVersion if LatestVersionNumber!=<DefaultVersionNumber>
  id: LaunchTemplateId
  name: LaunchTemplateName
  arn: arn:<partition>:ec2:<region>:<account>:launch-template/<LaunchTemplateId>
  created: CreateTime
  tags: Tags
  prefixes: [lt-]
  namedIn: [LaunchTemplateName]
  cloudformation: AWS::EC2::LaunchTemplate
placement-group:
  list: describe-placement-groups
  id: GroupId
  owner: GroupArn
  name: GroupName
  arn: arn:<partition>:ec2:<region>:<account>:placement-group/<GroupName>
  state: State
  tags: Tags
  prefixes: [pg-]
  dead: [State=deleted]
  namedIn: [Placement.GroupName, PlacementGroup]
  cloudformation: AWS::EC2::PlacementGroup
vpc-endpoint:
  list: describe-vpc-endpoints
  id: VpcEndpointId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:vpc-endpoint/<VpcEndpointId>
  state: State
  created: CreationTimestamp
  tags: Tags
  aliases: [DnsEntries.DnsName]
  prefixes: [vpce-]
  dead: [State=Deleted|deleted]
  volatile: [LastError]
  cloudformation: AWS::EC2::VPCEndpoint
vpc-endpoint-service:
  list: describe-vpc-endpoint-service-configurations
  details: [describe-vpc-endpoint-service-permissions ServiceId=<ServiceId> as AllowedPrincipals]
  id: ServiceId
  name: ServiceName
  arn: arn:<partition>:ec2:<region>:<account>:vpc-endpoint-service/<ServiceId>
  state: ServiceState
  tags: Tags
  prefixes: [vpce-svc-]
  dead: [ServiceState=Deleted]
  cloudformation: AWS::EC2::VPCEndpointService
vpc-peering-connection:
  list: describe-vpc-peering-connections
  id: VpcPeeringConnectionId
  owner: RequesterVpcInfo.OwnerId
  arn: arn:<partition>:ec2:<region>:<RequesterVpcInfo.OwnerId|account>:vpc-peering-connection/<VpcPeeringConnectionId>
  state: Status.Code
  tags: Tags
  prefixes: [pcx-]
  dead: [Status.Code=deleted|rejected|expired|failed]
  cloudformation: AWS::EC2::VPCPeeringConnection
flow-log:
  list: describe-flow-logs
  id: FlowLogId
  arn: arn:<partition>:ec2:<region>:<account>:vpc-flow-log/<FlowLogId>
  state: FlowLogStatus
  created: CreationTime
  tags: Tags
  prefixes: [fl-]
  cloudformation: AWS::EC2::FlowLog
prefix-list:
  list: describe-managed-prefix-lists
  details: [get-managed-prefix-list-entries PrefixListId=<PrefixListId> as Entries]
  id: PrefixListId
  owner: OwnerId
  name: PrefixListName
  arn: PrefixListArn
  arns: ec2:prefix-list/*
  state: State
  tags: Tags
  prefixes: [pl-]
  dead: [State=delete-complete]
  skip: [OwnerId=AWS|aws]
  cloudformation: AWS::EC2::PrefixList
customer-gateway:
  list: describe-customer-gateways
  id: CustomerGatewayId
  arn: arn:<partition>:ec2:<region>:<account>:customer-gateway/<CustomerGatewayId>
  state: State
  tags: Tags
  prefixes: [cgw-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::CustomerGateway
vpn-gateway:
  list: describe-vpn-gateways
  id: VpnGatewayId
  arn: arn:<partition>:ec2:<region>:<account>:vpn-gateway/<VpnGatewayId>
  state: State
  tags: Tags
  prefixes: [vgw-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::VPNGateway
vpn-connection:
  list: describe-vpn-connections
  id: VpnConnectionId
  arn: arn:<partition>:ec2:<region>:<account>:vpn-connection/<VpnConnectionId>
  state: State
  tags: Tags
  prefixes: [vpn-]
  dead: [State=deleted]
  volatile: [VgwTelemetry]
  cloudformation: AWS::EC2::VPNConnection
vpn-concentrator:
  list: describe-vpn-concentrators
  id: VpnConcentratorId
  arn: arn:<partition>:ec2:<region>:<account>:vpn-concentrator/<VpnConcentratorId>
  state: State
  tags: Tags
  prefixes: [vcn-]
  cloudformation: AWS::EC2::VPNConcentrator
carrier-gateway:
  list: describe-carrier-gateways
  id: CarrierGatewayId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:carrier-gateway/<CarrierGatewayId>
  state: State
  tags: Tags
  prefixes: [cagw-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::CarrierGateway
client-vpn-endpoint:
  list: describe-client-vpn-endpoints
  details: [describe-client-vpn-target-networks ClientVpnEndpointId=<ClientVpnEndpointId> as TargetNetworks]
  id: ClientVpnEndpointId
  arn: arn:<partition>:ec2:<region>:<account>:client-vpn-endpoint/<ClientVpnEndpointId>
  state: Status.Code
  created: CreationTime
  tags: Tags
  networks: [ClientCidrBlock]
  prefixes: [cvpn-endpoint-]
  dead: [Status.Code=deleted]
  cloudformation: AWS::EC2::ClientVpnEndpoint
transit-gateway:
  list: describe-transit-gateways
  id: TransitGatewayId
  owner: OwnerId
  arn: TransitGatewayArn
  arns: ec2:transit-gateway/*
  state: State
  created: CreationTime
  tags: Tags
  prefixes: [tgw-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::TransitGateway
transit-gateway-attachment:
  list: describe-transit-gateway-attachments
  join: describe-transit-gateway-vpc-attachments on TransitGatewayAttachmentId
  id: TransitGatewayAttachmentId
  owner: ResourceOwnerId
  arn: arn:<partition>:ec2:<region>:<ResourceOwnerId|account>:transit-gateway-attachment/<TransitGatewayAttachmentId>
  state: State
  created: CreationTime
  tags: Tags
  prefixes: [tgw-attach-]
  dead: [State=deleted|failed|rejected]
  cloudformation: AWS::EC2::TransitGatewayAttachment
transit-gateway-route-table:
  list: describe-transit-gateway-route-tables
  details:
    - search-transit-gateway-routes TransitGatewayRouteTableId=<TransitGatewayRouteTableId> Filters=Name=type,Values=static as StaticRoutes
  id: TransitGatewayRouteTableId
  arn: arn:<partition>:ec2:<region>:<account>:transit-gateway-route-table/<TransitGatewayRouteTableId>
  state: State
  created: CreationTime
  tags: Tags
  prefixes: [tgw-rtb-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::TransitGatewayRouteTable
transit-gateway-connect-peer:
  list: describe-transit-gateway-connect-peers
  id: TransitGatewayConnectPeerId
  arn: arn:<partition>:ec2:<region>:<account>:transit-gateway-connect-peer/<TransitGatewayConnectPeerId>
  state: State
  created: CreationTime
  tags: Tags
  prefixes: [tgw-connect-peer-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::TransitGatewayConnectPeer
transit-gateway-multicast-domain:
  list: describe-transit-gateway-multicast-domains
  id: TransitGatewayMulticastDomainId
  owner: OwnerId
  arn: TransitGatewayMulticastDomainArn
  arns: ec2:transit-gateway-multicast-domain/*
  state: State
  created: CreationTime
  tags: Tags
  prefixes: [tgw-mcast-domain-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::TransitGatewayMulticastDomain
transit-gateway-policy-table:
  list: describe-transit-gateway-policy-tables
  id: TransitGatewayPolicyTableId
  arn: arn:<partition>:ec2:<region>:<account>:transit-gateway-policy-table/<TransitGatewayPolicyTableId>
  state: State
  created: CreationTime
  tags: Tags
  prefixes: [tgw-ptb-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::TransitGatewayPolicyTable
capacity-reservation:
  list: describe-capacity-reservations
  id: CapacityReservationId
  owner: OwnerId
  arn: CapacityReservationArn
  arns: ec2:capacity-reservation/*
  state: State
  created: CreateDate
  tags: Tags
  prefixes: [cr-]
  dead: [State=cancelled|expired|failed]
  volatile: [AvailableInstanceCount, CapacityAllocations]
  cloudformation: AWS::EC2::CapacityReservation
capacity-reservation-fleet:
  list: describe-capacity-reservation-fleets
  id: CapacityReservationFleetId
  arn: CapacityReservationFleetArn
  arns: ec2:capacity-reservation-fleet/*
  state: State
  created: CreateTime
  tags: Tags
  prefixes: [crf-]
  dead: [State=cancelled|expired|failed]
  volatile: [TotalFulfilledCapacity, InstanceTypeSpecifications.FulfilledCapacity]
  cloudformation: AWS::EC2::CapacityReservationFleet
host:
  list: describe-hosts
  id: HostId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:dedicated-host/<HostId>
  state: State
  created: AllocationTime
  tags: Tags
  prefixes: [h-]
  dead: [State=released|released-permanent-failure]
  volatile: [AvailableCapacity, Instances]
  cloudformation: AWS::EC2::Host
reserved-instance:
  list: describe-reserved-instances
  id: ReservedInstancesId
  arn: arn:<partition>:ec2:<region>:<account>:reserved-instances/<ReservedInstancesId>
  state: State
  created: Start
  tags: Tags
  dead: [State=retired|payment-failed|queued-deleted]
fleet:
  list: describe-fleets
  id: FleetId
  arn: arn:<partition>:ec2:<region>:<account>:fleet/<FleetId>
  state: FleetState
  created: CreateTime
  tags: Tags
  prefixes: [fleet-]
  dead: [FleetState=deleted]
  skip: [Type=instant]
  volatile: [FulfilledCapacity, FulfilledOnDemandCapacity, ActivityStatus]
  cloudformation: AWS::EC2::EC2Fleet
spot-fleet-request:
  list: describe-spot-fleet-requests
  id: SpotFleetRequestId
  arn: arn:<partition>:ec2:<region>:<account>:spot-fleet-request/<SpotFleetRequestId>
  state: SpotFleetRequestState
  created: CreateTime
  tags: Tags
  prefixes: [sfr-]
  dead: [SpotFleetRequestState=cancelled|failed]
  volatile: [ActivityStatus, SpotFleetRequestConfig.FulfilledCapacity]
  cloudformation: AWS::EC2::SpotFleet
spot-instance-request:
  list: describe-spot-instance-requests
  id: SpotInstanceRequestId
  arn: arn:<partition>:ec2:<region>:<account>:spot-instances-request/<SpotInstanceRequestId>
  state: State
  created: CreateTime
  tags: Tags
  prefixes: [sir-]
  dead: [State=closed|cancelled|failed]
  volatile: [Status]
fpga-image:
  list: describe-fpga-images Owners=self
  id: FpgaImageId
  name: Name
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:fpga-image/<FpgaImageId>
  state: State.Code
  created: CreateTime
  tags: Tags
  prefixes: [afi-]
  cloudformation: AWS::EC2::FpgaImage
instance-connect-endpoint:
  list: describe-instance-connect-endpoints
  id: InstanceConnectEndpointId
  arn: InstanceConnectEndpointArn
  arns: ec2:instance-connect-endpoint/*
  state: State
  created: CreatedAt
  tags: Tags
  prefixes: [eice-]
  dead: [State=delete-complete]
  cloudformation: AWS::EC2::InstanceConnectEndpoint
instance-event-window:
  list: describe-instance-event-windows
  id: InstanceEventWindowId
  name: Name
  arn: arn:<partition>:ec2:<region>:<account>:instance-event-window/<InstanceEventWindowId>
  state: State
  tags: Tags
  prefixes: [iew-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::InstanceEventWindow
ipam:
  list: describe-ipams
  id: IpamId
  arn: IpamArn
  arns: ec2:ipam/*
  state: State
  tags: Tags
  prefixes: [ipam-]
  dead: [State=delete-complete]
  cloudformation: AWS::EC2::IPAM
ipam-pool:
  list: describe-ipam-pools
  details: [get-ipam-pool-cidrs IpamPoolId=<IpamPoolId> as Cidrs]
  id: IpamPoolId
  owner: OwnerId
  arn: IpamPoolArn
  arns: ec2:ipam-pool/*
  state: State
  tags: Tags
  networks: [Cidrs.Cidr]
  prefixes: [ipam-pool-]
  dead: [State=delete-complete]
  cloudformation: AWS::EC2::IPAMPool
ipam-scope:
  list: describe-ipam-scopes
  id: IpamScopeId
  arn: IpamScopeArn
  arns: ec2:ipam-scope/*
  state: State
  tags: Tags
  prefixes: [ipam-scope-]
  default: [IsDefault=true]
  dead: [State=delete-complete]
  cloudformation: AWS::EC2::IPAMScope
ipam-resource-discovery:
  list: describe-ipam-resource-discoveries
  id: IpamResourceDiscoveryId
  owner: OwnerId
  arn: IpamResourceDiscoveryArn
  arns: ec2:ipam-resource-discovery/*
  state: State
  tags: Tags
  prefixes: [ipam-res-disco-]
  default: [IsDefault=true]
  dead: [State=delete-complete]
  cloudformation: AWS::EC2::IPAMResourceDiscovery
public-ipv4-pool:
  list: describe-public-ipv4-pools
  id: PoolId
  arn: arn:<partition>:ec2:<region>:<account>:ipv4pool-ec2/<PoolId>
  tags: Tags
  prefixes: [ipv4pool-ec2-]
  volatile: [TotalAvailableAddressCount, PoolAddressRanges.AvailableAddressCount]
ipv6-pool:
  list: describe-ipv6-pools
  id: PoolId
  arn: arn:<partition>:ec2:<region>:<account>:ipv6pool-ec2/<PoolId>
  tags: Tags
  networks: [PoolCidrBlocks.Cidr]
  prefixes: [ipv6pool-ec2-]
local-gateway:
  list: describe-local-gateways
  id: LocalGatewayId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:local-gateway/<LocalGatewayId>
  state: State
  tags: Tags
  prefixes: [lgw-]
local-gateway-route-table:
  list: describe-local-gateway-route-tables
  id: LocalGatewayRouteTableId
  owner: OwnerId
  arn: LocalGatewayRouteTableArn
  arns: ec2:local-gateway-route-table/*
  state: State
  tags: Tags
  prefixes: [lgw-rtb-]
  cloudformation: AWS::EC2::LocalGatewayRouteTable
network-insights-path:
  list: describe-network-insights-paths
  id: NetworkInsightsPathId
  arn: NetworkInsightsPathArn
  arns: ec2:network-insights-path/*
  created: CreatedDate
  tags: Tags
  prefixes: [nip-]
  cloudformation: AWS::EC2::NetworkInsightsPath
network-insights-access-scope:
  list: describe-network-insights-access-scopes
  id: NetworkInsightsAccessScopeId
  arn: NetworkInsightsAccessScopeArn
  arns: ec2:network-insights-access-scope/*
  created: CreatedDate
  tags: Tags
  prefixes: [nis-]
  cloudformation: AWS::EC2::NetworkInsightsAccessScope
traffic-mirror-filter:
  list: describe-traffic-mirror-filters
  id: TrafficMirrorFilterId
  arn: arn:<partition>:ec2:<region>:<account>:traffic-mirror-filter/<TrafficMirrorFilterId>
  tags: Tags
  prefixes: [tmf-]
  cloudformation: AWS::EC2::TrafficMirrorFilter
traffic-mirror-session:
  list: describe-traffic-mirror-sessions
  id: TrafficMirrorSessionId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:traffic-mirror-session/<TrafficMirrorSessionId>
  tags: Tags
  prefixes: [tms-]
  cloudformation: AWS::EC2::TrafficMirrorSession
traffic-mirror-target:
  list: describe-traffic-mirror-targets
  id: TrafficMirrorTargetId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:traffic-mirror-target/<TrafficMirrorTargetId>
  tags: Tags
  prefixes: [tmt-]
  cloudformation: AWS::EC2::TrafficMirrorTarget
verified-access-instance:
  list: describe-verified-access-instances
  id: VerifiedAccessInstanceId
  arn: arn:<partition>:ec2:<region>:<account>:verified-access-instance/<VerifiedAccessInstanceId>
  created: CreationTime
  tags: Tags
  prefixes: [vai-]
  cloudformation: AWS::EC2::VerifiedAccessInstance
verified-access-group:
  list: describe-verified-access-groups
  id: VerifiedAccessGroupId
  owner: Owner
  arn: VerifiedAccessGroupArn
  arns: ec2:verified-access-group/*
  created: CreationTime
  tags: Tags
  prefixes: [vagr-]
  cloudformation: AWS::EC2::VerifiedAccessGroup
verified-access-endpoint:
  list: describe-verified-access-endpoints
  id: VerifiedAccessEndpointId
  arn: arn:<partition>:ec2:<region>:<account>:verified-access-endpoint/<VerifiedAccessEndpointId>
  state: Status.Code
  created: CreationTime
  tags: Tags
  prefixes: [vae-]
  cloudformation: AWS::EC2::VerifiedAccessEndpoint
verified-access-trust-provider:
  list: describe-verified-access-trust-providers
  id: VerifiedAccessTrustProviderId
  arn: arn:<partition>:ec2:<region>:<account>:verified-access-trust-provider/<VerifiedAccessTrustProviderId>
  created: CreationTime
  tags: Tags
  prefixes: [vatp-]
  cloudformation: AWS::EC2::VerifiedAccessTrustProvider
route-server:
  list: describe-route-servers
  id: RouteServerId
  arn: arn:<partition>:ec2:<region>:<account>:route-server/<RouteServerId>
  state: State
  tags: Tags
  prefixes: [rs-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::RouteServer
route-server-endpoint:
  list: describe-route-server-endpoints
  id: RouteServerEndpointId
  arn: arn:<partition>:ec2:<region>:<account>:route-server-endpoint/<RouteServerEndpointId>
  state: State
  tags: Tags
  prefixes: [rse-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::RouteServerEndpoint
route-server-peer:
  list: describe-route-server-peers
  id: RouteServerPeerId
  arn: arn:<partition>:ec2:<region>:<account>:route-server-peer/<RouteServerPeerId>
  state: State
  tags: Tags
  prefixes: [rsp-]
  dead: [State=deleted]
  cloudformation: AWS::EC2::RouteServerPeer
vpc-block-public-access-exclusion:
  list: describe-vpc-block-public-access-exclusions
  id: ExclusionId
  arn: arn:<partition>:ec2:<region>:<account>:vpc-block-public-access-exclusion/<ExclusionId>
  state: State
  created: CreationTimestamp
  tags: Tags
  prefixes: [vpcbpa-exclude-]
  dead: [State=delete-complete]
  cloudformation: AWS::EC2::VPCBlockPublicAccessExclusion
