# AWS keeps no time of creation: LaunchTime is that of the latest start, which an attachment outlasts.
instance:
  list: describe-instances
  parts:
    - describe-instance-status InstanceIds=<InstanceId> as StatusChecks if State.Name=running
    - describe-instance-attribute InstanceId=<InstanceId> Attribute=disableApiTermination as TerminationProtection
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
  columns: [Name, Id, State, InstanceType, Address=<PrivateIpAddress>]
  links:
    ImageId: ec2:image
    VpcId: ec2:vpc
    NetworkInterfaces.VpcId: ec2:vpc
    SubnetId: ec2:subnet
    NetworkInterfaces.SubnetId: ec2:subnet
    SecurityGroups.GroupId: ec2:security-group
    NetworkInterfaces.Groups.GroupId: ec2:security-group
    NetworkInterfaces.NetworkInterfaceId: ec2:network-interface
    BlockDeviceMappings.Ebs.VolumeId: ec2:volume
    IamInstanceProfile.Arn: iam:instance-profile
    KeyName: ec2:key-pair
    Placement.GroupName: ec2:placement-group
    Placement.HostId: ec2:host
    Placement.HostResourceGroupArn: resource-groups:group
    CapacityReservationSpecification.CapacityReservationTarget.CapacityReservationResourceGroupArn:
      - resource-groups:group
    CapacityReservationId: ec2:capacity-reservation
    CapacityReservationSpecification.CapacityReservationTarget.CapacityReservationId: ec2:capacity-reservation
    SpotInstanceRequestId: ec2:spot-instance-request
    Licenses.LicenseConfigurationArn: license-manager:license-configuration
    OutpostArn: outposts:outpost
  notLinks:
    SecondaryInterfaces.SecondarySubnetId: no subnet of a VPC
  problems:
    - when: StatusChecks.SystemStatus.Status=impaired
      say: its host fails the system status check
    - when: StatusChecks.InstanceStatus.Status=impaired
      say: it fails the instance status check
    - when: StatusChecks.AttachedEbsStatus.Status=impaired
      say: an attached volume fails its status check
    - when: StatusChecks.ApplicationStatus.Status=impaired
      say: it fails the application status check
    - each: StatusChecks.Events
      when: not StatusChecks.Events.Description matches ^.(Completed|Canceled)
      say: "AWS has scheduled <StatusChecks.Events.Code> for <StatusChecks.Events.NotBefore?>: <StatusChecks.Events.Description?>"
    - when: State.Name=stopped and StateReason.Code matches ^(Server.(Int|Ins|Sch)|Client.(Int|Inv|Vol))
      say: "it was stopped by a fault: <StateReason.Message|StateReason.Code>"
  cloudformation: AWS::EC2::Instance
  metrics:
    - namespace: AWS/EC2
      dimensions: {InstanceId: <InstanceId>}
      cpu: CPUUtilization
      main: [cpu, NetworkIn, NetworkOut]
      levels:
        percent: [CPUUtilization]
        count: [CPUCreditBalance, StatusCheckFailed, StatusCheckFailed_Instance, StatusCheckFailed_System]
      amounts:
        bytes: [NetworkIn, NetworkOut, EBSReadBytes, EBSWriteBytes]
        count: [NetworkPacketsIn, NetworkPacketsOut, EBSReadOps, EBSWriteOps, CPUCreditUsage, MetadataNoToken]
volume:
  list: describe-volumes
  parts:
    - describe-volume-status VolumeIds=<VolumeId> as StatusChecks if State=in-use
  id: VolumeId
  arn: arn:<partition>:ec2:<region>:<account>:volume/<VolumeId>
  state: State
  created: CreateTime
  tags: Tags
  prefixes: [vol-]
  dead: [State=deleted]
  columns: [Name, Id, State, Size, Instance=instance/, VolumeType]
  links:
    Attachments.InstanceId: ec2:instance
    Attachments.AssociatedResource: ecs:task
    SnapshotId: ec2:snapshot
    SourceVolumeId: ec2:volume
    KmsKeyId: kms:key,kms:alias
    OutpostArn: outposts:outpost
  problems:
    - when: State=error
      say: its storage has failed
    - when: StatusChecks.VolumeStatus.Status=impaired
      say: "it fails its status check: <StatusChecks.Events.Description?>"
    - when: StatusChecks.VolumeStatus.Status=warning
      say: "it is slower than it should be: <StatusChecks.Events.Description?>"
  cloudformation: AWS::EC2::Volume
  metrics:
    - namespace: AWS/EBS
      dimensions: {VolumeId: <VolumeId>}
      main: [VolumeReadOps, VolumeWriteOps, VolumeQueueLength]
      levels: {percent: [BurstBalance], count: [VolumeQueueLength]}
      amounts:
        count: [VolumeReadOps, VolumeWriteOps]
        bytes: [VolumeReadBytes, VolumeWriteBytes]
        s: [VolumeIdleTime, VolumeTotalReadTime, VolumeTotalWriteTime]
# Emulators ignore OwnerIds, and answer with the snapshots of public images too.
snapshot:
  list: describe-snapshots OwnerIds=self
  parts:
    - describe-snapshot-attribute SnapshotId=<SnapshotId> Attribute=createVolumePermission as Permissions
  id: SnapshotId
  arn: arn:<partition>:ec2:<region>::snapshot/<SnapshotId>
  state: State
  created: StartTime
  tags: Tags
  prefixes: [snap-]
  skip: [OwnerId!= and OwnerId!=<account>]
  volatile: [Progress, FullSnapshotSizeInBytes]
  columns: [Name, Id, State, GiB=<VolumeSize>, Created]
  links:
    VolumeId: ec2:volume if VolumeId!=vol-ffffffff
    KmsKeyId: kms:key,kms:alias
    AssociatedKmsKeys.KmsKeyId: kms:key,kms:alias
    OutpostArn: outposts:outpost
  notLinks:
    Permissions.SnapshotId: its own ID
    DataEncryptionKeyId: a data key, which KMS does not keep
  problems:
    - when: State=error
      say: "it failed: <StateMessage?>"
  cloudformation: AWS::EC2::Snapshot
image:
  list: describe-images Owners=self
  parts:
    - describe-image-attribute ImageId=<ImageId> Attribute=launchPermission as Permissions
  id: ImageId
  name: Name
  arn: arn:<partition>:ec2:<region>::image/<ImageId>
  state: State
  created: CreationDate
  tags: Tags
  prefixes: [ami-]
  dead: [State=deregistered]
  volatile: [LastLaunchedTime, ScanResults]
  columns: [Name, Id, State, Public, Created]
  links:
    BlockDeviceMappings.Ebs.SnapshotId: ec2:snapshot
    BlockDeviceMappings.Ebs.KmsKeyId: kms:key,kms:alias
    SourceImageId: ec2:image
    SourceInstanceId: ec2:instance
  notLinks:
    Permissions.*: repeats the image's own fields
    ImageWatermarks.SourceImageId: a mark that copies inherit
  problems:
    - when: State=failed or State=error or State=invalid
      say: "its state is <State>: <StateReason.Message?>"
vpc:
  list: describe-vpcs
  parts:
    - describe-vpc-attribute VpcId=<VpcId> Attribute=enableDnsSupport as DnsSupport
    - describe-vpc-attribute VpcId=<VpcId> Attribute=enableDnsHostnames as DnsHostnames
  id: VpcId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:vpc/<VpcId>
  state: State
  tags: Tags
  networks: [CidrBlock, CidrBlockAssociationSet.CidrBlock, Ipv6CidrBlockAssociationSet.Ipv6CidrBlock]
  prefixes: [vpc-]
  default: [IsDefault=true]
  columns: [Name, Id, State, CidrBlock, IsDefault]
  links:
    DhcpOptionsId: ec2:dhcp-options if DhcpOptionsId!=default
    Ipv6CidrBlockAssociationSet.Ipv6Pool: ec2:ipv6-pool if Ipv6Pool=ipv6pool-*
    NetworkFirewallAssociations.FirewallArn: network-firewall:firewall
  notLinks:
    "*.VpcId": its own ID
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
  columns: [Name, Id, CidrBlock, Zone=<AvailabilityZone>, Free=<AvailableIpAddressCount>]
  links:
    VpcId: ec2:vpc
    OutpostArn: outposts:outpost
  problems:
    - when: CidrBlock!= and AvailableIpAddressCount<5 or CidrBlock matches /(1.|2[0-5])$ and AvailableIpAddressCount<16
      say: "it is short of addresses: <AvailableIpAddressCount> free in <CidrBlock>"
    - when: State matches ^(failed|unavailable)
      say: its state is <State>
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
  columns: [Name, Id, Vpc=vpc/, Description]
  links:
    VpcId: ec2:vpc
    IpPermissions.UserIdGroupPairs.GroupId: ec2:security-group
    IpPermissionsEgress.UserIdGroupPairs.GroupId: ec2:security-group
    IpPermissions.UserIdGroupPairs.VpcPeeringConnectionId: ec2:vpc-peering-connection
    IpPermissionsEgress.UserIdGroupPairs.VpcPeeringConnectionId: ec2:vpc-peering-connection
    IpPermissions.PrefixListIds.PrefixListId: ec2:prefix-list
    IpPermissionsEgress.PrefixListIds.PrefixListId: ec2:prefix-list
  notLinks:
    SecurityGroupArn: its own ARN
    "*.UserIdGroupPairs.VpcId": the other group's VPC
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
  columns: [Id, State, Address=<PrivateIpAddress>, UsedFor=<Description|Attachment.InstanceId>]
  links:
    VpcId: ec2:vpc
    SubnetId: ec2:subnet
    AssociatedSubnets: ec2:subnet
    Groups.GroupId: ec2:security-group
    Attachment.InstanceId: ec2:instance
    Association.AllocationId: ec2:elastic-ip
    PrivateIpAddresses.Association.AllocationId: ec2:elastic-ip
    OutpostArn: outposts:outpost
  cloudformation: AWS::EC2::NetworkInterface
elastic-ip:
  list: describe-addresses
  id: AllocationId|PublicIp
  arn: arn:<partition>:ec2:<region>:<account>:elastic-ip/<AllocationId>
  tags: Tags
  aliases: [PublicIp]
  prefixes: [eipalloc-]
  columns: [Name, PublicIp, Private=<PrivateIpAddress>, AttachedTo=<InstanceId|NetworkInterfaceId>]
  links:
    InstanceId: ec2:instance
    NetworkInterfaceId: ec2:network-interface
    SubnetId: ec2:subnet
    PublicIpv4Pool: ec2:public-ipv4-pool if PublicIpv4Pool=ipv4pool-*
  cloudformation: AWS::EC2::EIP
route-table:
  list: describe-route-tables
  id: RouteTableId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:route-table/<RouteTableId>
  tags: Tags
  prefixes: [rtb-]
  default: [Associations.Main=true and VpcId=<defaultVpc.VpcId>]
  columns: [Name, Id, Vpc=vpc/, Subnets=subnet/]
  links:
    VpcId: ec2:vpc
    Associations.SubnetId: ec2:subnet
    Associations.GatewayId: ec2:internet-gateway,ec2:vpn-gateway
    Associations.PublicIpv4Pool: ec2:public-ipv4-pool
    PropagatingVgws.GatewayId: ec2:vpn-gateway
    Routes.GatewayId: ec2:internet-gateway,ec2:vpn-gateway,ec2:vpc-endpoint if GatewayId=*-*
    Routes.NatGatewayId: ec2:nat-gateway
    Routes.TransitGatewayId: ec2:transit-gateway
    Routes.VpcPeeringConnectionId: ec2:vpc-peering-connection
    Routes.EgressOnlyInternetGatewayId: ec2:egress-only-internet-gateway
    Routes.CarrierGatewayId: ec2:carrier-gateway
    Routes.LocalGatewayId: ec2:local-gateway
    Routes.InstanceId: ec2:instance
    Routes.NetworkInterfaceId: ec2:network-interface
    Routes.DestinationPrefixListId: ec2:prefix-list if GatewayId!=vpce-*
    Routes.CoreNetworkArn: networkmanager:core-network
    Routes.IgwFirewall.FirewallArn: network-firewall:firewall
  problems:
    - each: Routes
      when: Routes.State=blackhole
      say: the route to <Routes.DestinationCidrBlock|Routes.DestinationIpv6CidrBlock|Routes.DestinationPrefixListId> has lost its target
  cloudformation: AWS::EC2::RouteTable
network-acl:
  list: describe-network-acls
  id: NetworkAclId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:network-acl/<NetworkAclId>
  tags: Tags
  prefixes: [acl-]
  default: [IsDefault=true]
  columns: [Name, Id, IsDefault, Vpc=vpc/]
  links:
    VpcId: ec2:vpc
    Associations.SubnetId: ec2:subnet
  cloudformation: AWS::EC2::NetworkAcl
internet-gateway:
  list: describe-internet-gateways
  id: InternetGatewayId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:internet-gateway/<InternetGatewayId>
  tags: Tags
  prefixes: [igw-]
  default: [Attachments.VpcId=<defaultVpc.VpcId>]
  columns: [Name, Id, Vpc=vpc/]
  links:
    Attachments.VpcId: ec2:vpc
  cloudformation: AWS::EC2::InternetGateway
egress-only-internet-gateway:
  list: describe-egress-only-internet-gateways
  id: EgressOnlyInternetGatewayId
  arn: arn:<partition>:ec2:<region>:<account>:egress-only-internet-gateway/<EgressOnlyInternetGatewayId>
  tags: Tags
  prefixes: [eigw-]
  columns: [Name, Id, Vpc=vpc/]
  links:
    Attachments.VpcId: ec2:vpc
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
  columns: [Name, Id, State, Address=<NatGatewayAddresses.PublicIp|NatGatewayAddresses.PrivateIp>]
  links:
    VpcId: ec2:vpc
    SubnetId: ec2:subnet
    RouteTableId: ec2:route-table
    NatGatewayAddresses.AllocationId: ec2:elastic-ip
    NatGatewayAddresses.NetworkInterfaceId: ec2:network-interface
    AttachedAppliances.VpcEndpointId: ec2:vpc-endpoint
  problems:
    - when: State=failed
      say: "it failed: <FailureMessage?>"
  cloudformation: AWS::EC2::NatGateway
  metrics:
    - namespace: AWS/NATGateway
      dimensions: {NatGatewayId: <NatGatewayId>}
      main: [BytesOutToDestination, ActiveConnectionCount, ErrorPortAllocation]
      levels: {count: [ActiveConnectionCount]}
      amounts:
        bytes: [BytesInFromDestination, BytesInFromSource, BytesOutToDestination, BytesOutToSource]
        count: [ConnectionAttemptCount, ConnectionEstablishedCount, ErrorPortAllocation, IdleTimeoutCount,
          PacketsDropCount]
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
  columns: [Name, Id, KeyType, Created]
  cloudformation: AWS::EC2::KeyPair
launch-template:
  list: describe-launch-templates
  details:
    - describe-launch-template-versions LaunchTemplateId=<LaunchTemplateId> Versions=$Default as DefaultVersion
    - describe-launch-template-versions LaunchTemplateId=<LaunchTemplateId> Versions=$Latest as LatestVersion if LatestVersionNumber!=<DefaultVersionNumber>
  parts:
    - describe-launch-template-versions LaunchTemplateId=<LaunchTemplateId> as Versions
  id: LaunchTemplateId
  name: LaunchTemplateName
  arn: arn:<partition>:ec2:<region>:<account>:launch-template/<LaunchTemplateId>
  created: CreateTime
  tags: Tags
  prefixes: [lt-]
  namedIn: [LaunchTemplateName]
  columns: [Name, Id, Default=<DefaultVersionNumber>, Latest=<LatestVersionNumber>, Created]
  links:
    DefaultVersion.LaunchTemplateData.ImageId: ec2:image if ImageId=ami-*
    LatestVersion.LaunchTemplateData.ImageId: ec2:image if ImageId=ami-*
    Versions.LaunchTemplateData.ImageId:
      - ec2:image if ImageId=ami-*
      - ssm:parameter via <value from ssm:> if ImageId=resolve:ssm:* and ImageId!=*:/aws/*
    DefaultVersion.LaunchTemplateData.SecurityGroupIds: ec2:security-group
    DefaultVersion.LaunchTemplateData.SecurityGroups: ec2:security-group
    DefaultVersion.LaunchTemplateData.NetworkInterfaces.Groups: ec2:security-group
    LatestVersion.LaunchTemplateData.SecurityGroupIds: ec2:security-group
    LatestVersion.LaunchTemplateData.SecurityGroups: ec2:security-group
    LatestVersion.LaunchTemplateData.NetworkInterfaces.Groups: ec2:security-group
    Versions.LaunchTemplateData.SecurityGroupIds: ec2:security-group
    Versions.LaunchTemplateData.SecurityGroups: ec2:security-group
    Versions.LaunchTemplateData.NetworkInterfaces.Groups: ec2:security-group
    DefaultVersion.LaunchTemplateData.NetworkInterfaces.SubnetId: ec2:subnet
    LatestVersion.LaunchTemplateData.NetworkInterfaces.SubnetId: ec2:subnet
    Versions.LaunchTemplateData.NetworkInterfaces.SubnetId: ec2:subnet
    DefaultVersion.LaunchTemplateData.BlockDeviceMappings.Ebs.SnapshotId: ec2:snapshot
    LatestVersion.LaunchTemplateData.BlockDeviceMappings.Ebs.SnapshotId: ec2:snapshot
    Versions.LaunchTemplateData.BlockDeviceMappings.Ebs.SnapshotId: ec2:snapshot
    DefaultVersion.LaunchTemplateData.BlockDeviceMappings.Ebs.KmsKeyId: kms:key,kms:alias
    LatestVersion.LaunchTemplateData.BlockDeviceMappings.Ebs.KmsKeyId: kms:key,kms:alias
    Versions.LaunchTemplateData.BlockDeviceMappings.Ebs.KmsKeyId: kms:key,kms:alias
    DefaultVersion.LaunchTemplateData.IamInstanceProfile.Arn: iam:instance-profile
    DefaultVersion.LaunchTemplateData.IamInstanceProfile.Name: iam:instance-profile
    LatestVersion.LaunchTemplateData.IamInstanceProfile.Arn: iam:instance-profile
    LatestVersion.LaunchTemplateData.IamInstanceProfile.Name: iam:instance-profile
    Versions.LaunchTemplateData.IamInstanceProfile.Arn: iam:instance-profile
    Versions.LaunchTemplateData.IamInstanceProfile.Name: iam:instance-profile
    DefaultVersion.LaunchTemplateData.KeyName: ec2:key-pair
    LatestVersion.LaunchTemplateData.KeyName: ec2:key-pair
    Versions.LaunchTemplateData.KeyName: ec2:key-pair
    Versions.LaunchTemplateData.NetworkInterfaces.NetworkInterfaceId: ec2:network-interface
    Versions.LaunchTemplateData.Placement.GroupId: ec2:placement-group
    Versions.LaunchTemplateData.Placement.GroupName: ec2:placement-group
    Versions.LaunchTemplateData.Placement.HostId: ec2:host
    Versions.LaunchTemplateData.Placement.HostResourceGroupArn: resource-groups:group
    Versions.LaunchTemplateData.CapacityReservationSpecification.CapacityReservationTarget.CapacityReservationResourceGroupArn:
      - resource-groups:group
    Versions.LaunchTemplateData.CapacityReservationSpecification.CapacityReservationTarget.CapacityReservationId:
      - ec2:capacity-reservation
    Versions.LaunchTemplateData.LicenseSpecifications.LicenseConfigurationArn: license-manager:license-configuration
  notLinks:
    "*.SecondarySubnetId": no subnet of a VPC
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
  columns: [Name, Id, State, Strategy]
  links:
    ParentGroupId: ec2:placement-group
  cloudformation: AWS::EC2::PlacementGroup
vpc-endpoint:
  list: describe-vpc-endpoints
  parts:
    - describe-vpc-endpoint-connection-notifications Filters=Name=vpc-endpoint-id,Values=<VpcEndpointId> as Notifications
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
  columns: [Id, Service=<ServiceName after .>, Kind=<VpcEndpointType>, State, Vpc=vpc/]
  links:
    VpcId: ec2:vpc
    SubnetIds: ec2:subnet
    Ipv4Prefixes.SubnetId: ec2:subnet
    Ipv6Prefixes.SubnetId: ec2:subnet
    Groups.GroupId: ec2:security-group
    RouteTableIds: ec2:route-table
    NetworkInterfaceIds: ec2:network-interface
    ServiceName: ec2:vpc-endpoint-service via <value after .> if ServiceName=*.vpce-svc-*
    ServiceNetworkArn: vpc-lattice:service-network
    ResourceConfigurationArn: vpc-lattice:resource-configuration
    Notifications.ConnectionNotificationArn: sns:topic
  problems:
    - when: State=Failed or State=Rejected or State=Expired
      say: "its state is <State>: <FailureReason|LastError.Message?>"
  cloudformation: AWS::EC2::VPCEndpoint
  metrics:
    - namespace: AWS/PrivateLinkEndpoints
      if: VpcEndpointType!=Gateway
      dimensions: {Endpoint Type: <VpcEndpointType>, Service Name: <ServiceName>, VPC Endpoint Id: <VpcEndpointId>,
        VPC Id: <VpcId>}
      main: [BytesProcessed, ActiveConnections]
      levels: {count: [ActiveConnections]}
      amounts: {bytes: [BytesProcessed], count: [NewConnections, PacketsDropped, RstPacketsReceived]}
vpc-endpoint-service:
  list: describe-vpc-endpoint-service-configurations
  details: [describe-vpc-endpoint-service-permissions ServiceId=<ServiceId> as AllowedPrincipals]
  parts:
    - describe-vpc-endpoint-connection-notifications Filters=Name=service-id,Values=<ServiceId> as Notifications
  id: ServiceId
  name: ServiceName
  arn: arn:<partition>:ec2:<region>:<account>:vpc-endpoint-service/<ServiceId>
  state: ServiceState
  tags: Tags
  prefixes: [vpce-svc-]
  dead: [ServiceState=Deleted]
  columns: [Id, State, PrivateDnsName, LoadBalancer=load-balancer/]
  links:
    NetworkLoadBalancerArns: elbv2:load-balancer sends
    GatewayLoadBalancerArns: elbv2:load-balancer sends
    AllowedPrincipals.Principal: iam:role,iam:user if Principal=*:role/*|*:user/*
    Notifications.ConnectionNotificationArn: sns:topic
  problems:
    - when: ServiceState=Failed
      say: it failed
    - when: PrivateDnsNameConfiguration.State=failed
      say: its private DNS name could not be verified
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
  columns: [Id, State, Requester=<RequesterVpcInfo.VpcId>, Accepter=<AccepterVpcInfo.VpcId>]
  links:
    RequesterVpcInfo.VpcId: ec2:vpc
    AccepterVpcInfo.VpcId: ec2:vpc
  cloudformation: AWS::EC2::VPCPeeringConnection
flow-log:
  list: describe-flow-logs
  id: FlowLogId
  arn: arn:<partition>:ec2:<region>:<account>:vpc-flow-log/<FlowLogId>
  state: FlowLogStatus
  created: CreationTime
  tags: Tags
  prefixes: [fl-]
  columns: [Id, ResourceId, Traffic=<TrafficType>, To=<LogDestinationType>]
  links:
    ResourceId:
      - ec2:vpc,ec2:subnet,ec2:network-interface,ec2:transit-gateway,ec2:transit-gateway-attachment,ec2:nat-gateway
    LogGroupName: logs:log-group
    LogDestination: s3:bucket,logs:log-group,firehose:delivery-stream
    DeliverLogsPermissionArn: iam:role
    DeliverCrossAccountRole: iam:role
  problems:
    - when: DeliverLogsStatus=FAILED
      say: "its logs are not delivered: <DeliverLogsErrorMessage?>"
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
  columns: [Name, Id, State, MaxEntries]
  problems:
    - when: State~failed
      say: "its state is <State>: <StateMessage?>"
  cloudformation: AWS::EC2::PrefixList
customer-gateway:
  list: describe-customer-gateways
  id: CustomerGatewayId
  arn: arn:<partition>:ec2:<region>:<account>:customer-gateway/<CustomerGatewayId>
  state: State
  tags: Tags
  prefixes: [cgw-]
  dead: [State=deleted]
  columns: [Name, Id, State, IpAddress, BgpAsn]
  links:
    CertificateArn: acm:certificate
  cloudformation: AWS::EC2::CustomerGateway
vpn-gateway:
  list: describe-vpn-gateways
  id: VpnGatewayId
  arn: arn:<partition>:ec2:<region>:<account>:vpn-gateway/<VpnGatewayId>
  state: State
  tags: Tags
  prefixes: [vgw-]
  dead: [State=deleted]
  columns: [Name, Id, State, Vpc=vpc/]
  links:
    VpcAttachments.VpcId: ec2:vpc if State!=detached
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
  columns: [Name, Id, State, Gateway=<TransitGatewayId|VpnGatewayId>]
  links:
    CustomerGatewayId: ec2:customer-gateway
    VpnGatewayId: ec2:vpn-gateway
    TransitGatewayId: ec2:transit-gateway
    VpnConcentratorId: ec2:vpn-concentrator
    Options.TransportTransitGatewayAttachmentId: ec2:transit-gateway-attachment
    Options.TunnelOptions.LogOptions.CloudWatchLogOptions.LogGroupArn: logs:log-group
    Options.TunnelOptions.LogOptions.CloudWatchLogOptions.BgpLogGroupArn: logs:log-group
    VgwTelemetry.CertificateArn: acm:certificate
    PreSharedKeyArn: secretsmanager:secret
    CoreNetworkArn: networkmanager:core-network
    CoreNetworkAttachmentArn: networkmanager:attachment
  problems:
    - each: VgwTelemetry
      when: State=available and VgwTelemetry.Status=DOWN
      say: "the tunnel at <VgwTelemetry.OutsideIpAddress> is down: <VgwTelemetry.StatusMessage?>"
  cloudformation: AWS::EC2::VPNConnection
  metrics:
    - namespace: AWS/VPN
      dimensions: {VpnId: <VpnConnectionId>}
      main: [TunnelState, TunnelDataIn, TunnelDataOut]
      levels: {count: [TunnelState]}
      amounts: {bytes: [TunnelDataIn, TunnelDataOut]}
vpn-concentrator:
  list: describe-vpn-concentrators
  id: VpnConcentratorId
  arn: arn:<partition>:ec2:<region>:<account>:vpn-concentrator/<VpnConcentratorId>
  state: State
  tags: Tags
  prefixes: [vcn-]
  links:
    TransitGatewayId: ec2:transit-gateway
    TransitGatewayAttachmentId: ec2:transit-gateway-attachment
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
  links:
    VpcId: ec2:vpc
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
  columns: [Name, Id, State, ClientCidrBlock]
  links:
    VpcId: ec2:vpc
    TargetNetworks.VpcId: ec2:vpc
    TargetNetworks.TargetNetworkId: ec2:subnet
    SecurityGroupIds: ec2:security-group
    TargetNetworks.SecurityGroups: ec2:security-group
    ServerCertificateArn: acm:certificate
    AuthenticationOptions.MutualAuthentication.ClientRootCertificateChain: acm:certificate
    AuthenticationOptions.ActiveDirectory.DirectoryId: ds:directory
    AuthenticationOptions.FederatedAuthentication.SamlProviderArn: iam:saml-provider
    AuthenticationOptions.FederatedAuthentication.SelfServiceSamlProviderArn: iam:saml-provider
    ClientConnectOptions.LambdaFunctionArn: lambda:function
    ConnectionLogOptions.CloudwatchLogGroup: logs:log-group
    TransitGatewayConfiguration.TransitGatewayId: ec2:transit-gateway
    TransitGatewayConfiguration.TransitGatewayAttachmentId: ec2:transit-gateway-attachment
  cloudformation: AWS::EC2::ClientVpnEndpoint
  metrics:
    - namespace: AWS/ClientVPN
      dimensions: {Endpoint: <ClientVpnEndpointId>}
      main: [ActiveConnectionsCount, AuthenticationFailures]
      levels: {count: [ActiveConnectionsCount]}
      amounts: {bytes: [IngressBytes, EgressBytes], count: [AuthenticationFailures]}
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
  columns: [Name, Id, State, Owner]
  links:
    Options.AssociationDefaultRouteTableId: ec2:transit-gateway-route-table
    Options.PropagationDefaultRouteTableId: ec2:transit-gateway-route-table
  cloudformation: AWS::EC2::TransitGateway
  metrics:
    - namespace: AWS/TransitGateway
      dimensions: {TransitGateway: <TransitGatewayId>}
      main: [BytesIn, BytesOut]
      amounts:
        bytes: [BytesIn, BytesOut]
        count: [PacketsIn, PacketsOut, PacketDropCountBlackhole, PacketDropCountNoRoute]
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
  columns: [Name, Id, State, ResourceId]
  links:
    TransitGatewayId: ec2:transit-gateway
    VpcId: ec2:vpc
    SubnetIds: ec2:subnet
    ResourceId:
      - ec2:vpc,ec2:vpn-connection,ec2:transit-gateway,ec2:transit-gateway-attachment,ec2:vpn-concentrator,directconnect:gateway
    Association.TransitGatewayRouteTableId: ec2:transit-gateway-route-table
    Association.TransitGatewayPolicyTableId: ec2:transit-gateway-policy-table
  problems:
    - when: State=failing
      say: it is failing
  cloudformation: AWS::EC2::TransitGatewayAttachment
  metrics:
    - namespace: AWS/TransitGateway
      dimensions: {TransitGateway: <TransitGatewayId>, TransitGatewayAttachment: <TransitGatewayAttachmentId>}
      main: [BytesIn, BytesOut]
      amounts:
        bytes: [BytesIn, BytesOut]
        count: [PacketsIn, PacketsOut, PacketDropCountBlackhole, PacketDropCountNoRoute]
transit-gateway-route-table:
  list: describe-transit-gateway-route-tables
  details:
    - search-transit-gateway-routes TransitGatewayRouteTableId=<TransitGatewayRouteTableId> Filters=Name=type,Values=static as StaticRoutes
  parts:
    - get-transit-gateway-route-table-propagations TransitGatewayRouteTableId=<TransitGatewayRouteTableId> as Propagations
  id: TransitGatewayRouteTableId
  arn: arn:<partition>:ec2:<region>:<account>:transit-gateway-route-table/<TransitGatewayRouteTableId>
  state: State
  created: CreationTime
  tags: Tags
  prefixes: [tgw-rtb-]
  dead: [State=deleted]
  columns: [Name, Id, State, Default=<DefaultAssociationRouteTable>]
  links:
    TransitGatewayId: ec2:transit-gateway
    StaticRoutes.TransitGatewayAttachments.TransitGatewayAttachmentId: ec2:transit-gateway-attachment
    Propagations.TransitGatewayAttachmentId: ec2:transit-gateway-attachment
    StaticRoutes.PrefixListId: ec2:prefix-list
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
  links:
    TransitGatewayAttachmentId: ec2:transit-gateway-attachment
  cloudformation: AWS::EC2::TransitGatewayConnectPeer
transit-gateway-multicast-domain:
  list: describe-transit-gateway-multicast-domains
  parts:
    - get-transit-gateway-multicast-domain-associations TransitGatewayMulticastDomainId=<TransitGatewayMulticastDomainId> as Associations
  id: TransitGatewayMulticastDomainId
  owner: OwnerId
  arn: TransitGatewayMulticastDomainArn
  arns: ec2:transit-gateway-multicast-domain/*
  state: State
  created: CreationTime
  tags: Tags
  prefixes: [tgw-mcast-domain-]
  dead: [State=deleted]
  links:
    TransitGatewayId: ec2:transit-gateway
    Associations.TransitGatewayAttachmentId: ec2:transit-gateway-attachment
    Associations.Subnet.SubnetId: ec2:subnet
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
  links:
    TransitGatewayId: ec2:transit-gateway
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
  columns: [Id, State, InstanceType, Zone=<AvailabilityZone>, Free=<AvailableInstanceCount>/<TotalInstanceCount>]
  links:
    CapacityReservationFleetId: ec2:capacity-reservation-fleet
    InterruptionInfo.SourceCapacityReservationId: ec2:capacity-reservation
    PlacementGroupArn: ec2:placement-group
    OutpostArn: outposts:outpost
  problems:
    - when: State=payment-failed
      say: its payment failed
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
  links:
    InstanceTypeSpecifications.CapacityReservationId: ec2:capacity-reservation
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
  columns: [Name, Id, State, Family=<HostProperties.InstanceFamily>, Zone=<AvailabilityZone>]
  links:
    OutpostArn: outposts:outpost
  problems:
    - when: State=permanent-failure or State=under-assessment
      say: its hardware is in the state <State>
  cloudformation: AWS::EC2::Host
reserved-instance:
  list: describe-reserved-instances
  id: ReservedInstancesId
  arn: arn:<partition>:ec2:<region>:<account>:reserved-instances/<ReservedInstancesId>
  state: State
  created: Start
  tags: Tags
  dead: [State=retired|payment-failed|queued-deleted]
  columns: [InstanceType, Count=<InstanceCount>, State, Class=<OfferingClass>, End]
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
  links:
    LaunchTemplateConfigs.LaunchTemplateSpecification.LaunchTemplateId: ec2:launch-template
    LaunchTemplateConfigs.LaunchTemplateSpecification.LaunchTemplateName: ec2:launch-template
    LaunchTemplateConfigs.Overrides.ImageId: ec2:image if ImageId=ami-*
    LaunchTemplateConfigs.Overrides.SubnetId: ec2:subnet
    LaunchTemplateConfigs.Overrides.BlockDeviceMappings.Ebs.SnapshotId: ec2:snapshot
    LaunchTemplateConfigs.Overrides.BlockDeviceMappings.Ebs.KmsKeyId: kms:key,kms:alias
    LaunchTemplateConfigs.Overrides.Placement.GroupName: ec2:placement-group
  notLinks:
    Errors.*: only instant fleets have it, and they are left out
    Instances.*: only instant fleets have it, and they are left out
  problems:
    - when: ActivityStatus=error
      say: it cannot launch its instances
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
  links:
    SpotFleetRequestConfig.IamFleetRole: iam:role
    SpotFleetRequestConfig.LaunchSpecifications.ImageId: ec2:image
    SpotFleetRequestConfig.LaunchSpecifications.SubnetId: ec2:subnet
    SpotFleetRequestConfig.LaunchSpecifications.NetworkInterfaces.SubnetId: ec2:subnet
    SpotFleetRequestConfig.LaunchTemplateConfigs.Overrides.SubnetId: ec2:subnet
    SpotFleetRequestConfig.LaunchSpecifications.SecurityGroups.GroupId: ec2:security-group
    SpotFleetRequestConfig.LaunchSpecifications.NetworkInterfaces.Groups: ec2:security-group
    SpotFleetRequestConfig.LaunchSpecifications.SecurityGroups.GroupName: ec2:security-group if GroupId=
    SpotFleetRequestConfig.LaunchSpecifications.NetworkInterfaces.NetworkInterfaceId: ec2:network-interface
    SpotFleetRequestConfig.LaunchSpecifications.BlockDeviceMappings.Ebs.SnapshotId: ec2:snapshot
    SpotFleetRequestConfig.LaunchSpecifications.BlockDeviceMappings.Ebs.KmsKeyId: kms:key,kms:alias
    SpotFleetRequestConfig.LaunchSpecifications.IamInstanceProfile.Arn: iam:instance-profile
    SpotFleetRequestConfig.LaunchSpecifications.IamInstanceProfile.Name: iam:instance-profile
    SpotFleetRequestConfig.LaunchSpecifications.KeyName: ec2:key-pair
    SpotFleetRequestConfig.LaunchSpecifications.Placement.GroupName: ec2:placement-group
    SpotFleetRequestConfig.LaunchTemplateConfigs.LaunchTemplateSpecification.LaunchTemplateId: ec2:launch-template
    SpotFleetRequestConfig.LaunchTemplateConfigs.LaunchTemplateSpecification.LaunchTemplateName: ec2:launch-template
    SpotFleetRequestConfig.LoadBalancersConfig.ClassicLoadBalancersConfig.ClassicLoadBalancers.Name: elb:load-balancer
    SpotFleetRequestConfig.LoadBalancersConfig.TargetGroupsConfig.TargetGroups.Arn: elbv2:target-group
  problems:
    - when: ActivityStatus=error
      say: it cannot launch its instances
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
  columns: [Id, State, Details.Type, InstanceId, Status.Code]
  links:
    InstanceId: ec2:instance
    LaunchSpecification.ImageId: ec2:image
    LaunchSpecification.SubnetId: ec2:subnet
    LaunchSpecification.NetworkInterfaces.SubnetId: ec2:subnet
    LaunchSpecification.SecurityGroups.GroupId: ec2:security-group
    LaunchSpecification.NetworkInterfaces.Groups: ec2:security-group
    LaunchSpecification.SecurityGroups.GroupName: ec2:security-group if GroupId=
    LaunchSpecification.NetworkInterfaces.NetworkInterfaceId: ec2:network-interface
    LaunchSpecification.BlockDeviceMappings.Ebs.SnapshotId: ec2:snapshot
    LaunchSpecification.BlockDeviceMappings.Ebs.KmsKeyId: kms:key,kms:alias
    LaunchSpecification.IamInstanceProfile.Arn: iam:instance-profile
    LaunchSpecification.IamInstanceProfile.Name: iam:instance-profile
    LaunchSpecification.KeyName: ec2:key-pair
    LaunchSpecification.Placement.GroupName: ec2:placement-group
  problems:
    - when: Fault.Code!=
      say: "it failed: <Fault.Message|Fault.Code>"
fpga-image:
  list: describe-fpga-images Owners=self
  id: FpgaImageId
  name: Name
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:fpga-image/<FpgaImageId>
  state: State.Code
  created: CreateTime
  tags: Tags
  prefixes: [afi-]
  problems:
    - when: State.Code=failed
      say: "it failed: <State.Message?>"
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
  links:
    VpcId: ec2:vpc
    SubnetId: ec2:subnet
    SecurityGroupIds: ec2:security-group
    NetworkInterfaceIds: ec2:network-interface
  problems:
    - when: State~failed
      say: "its state is <State>: <StateMessage?>"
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
  links:
    AssociationTarget.InstanceIds: ec2:instance
    AssociationTarget.DedicatedHostIds: ec2:host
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
  links:
    PrivateDefaultScopeId: ec2:ipam-scope
    PublicDefaultScopeId: ec2:ipam-scope
    DefaultResourceDiscoveryId: ec2:ipam-resource-discovery
  problems:
    - when: State~failed
      say: "its state is <State>: <StateMessage?>"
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
  links:
    IpamArn: ec2:ipam
    IpamScopeArn: ec2:ipam-scope
    SourceIpamPoolId: ec2:ipam-pool
    SourceResource.ResourceId: ec2:vpc
  problems:
    - when: State~failed
      say: "its state is <State>: <StateMessage?>"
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
  links:
    IpamArn: ec2:ipam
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
  links:
    OutpostArn: outposts:outpost
local-gateway-route-table:
  list: describe-local-gateway-route-tables
  parts:
    - describe-local-gateway-route-table-vpc-associations Filters=Name=local-gateway-route-table-id,Values=<LocalGatewayRouteTableId> as VpcAssociations
  id: LocalGatewayRouteTableId
  owner: OwnerId
  arn: LocalGatewayRouteTableArn
  arns: ec2:local-gateway-route-table/*
  state: State
  tags: Tags
  prefixes: [lgw-rtb-]
  links:
    LocalGatewayId: ec2:local-gateway
    OutpostArn: outposts:outpost
    VpcAssociations.VpcId: ec2:vpc if State!=disassociated
  cloudformation: AWS::EC2::LocalGatewayRouteTable
network-insights-path:
  list: describe-network-insights-paths
  id: NetworkInsightsPathId
  arn: NetworkInsightsPathArn
  arns: ec2:network-insights-path/*
  created: CreatedDate
  tags: Tags
  prefixes: [nip-]
  links:
    Source:
      - ec2:instance,ec2:network-interface,ec2:internet-gateway,ec2:vpn-gateway,ec2:transit-gateway
      - ec2:transit-gateway-attachment,ec2:vpc-endpoint,ec2:vpc-endpoint-service,ec2:vpc-peering-connection
    Destination:
      - ec2:instance,ec2:network-interface,ec2:internet-gateway,ec2:vpn-gateway,ec2:transit-gateway
      - ec2:transit-gateway-attachment,ec2:vpc-endpoint,ec2:vpc-endpoint-service,ec2:vpc-peering-connection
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
  links:
    NetworkInterfaceId: ec2:network-interface
    TrafficMirrorFilterId: ec2:traffic-mirror-filter
    TrafficMirrorTargetId: ec2:traffic-mirror-target
  cloudformation: AWS::EC2::TrafficMirrorSession
traffic-mirror-target:
  list: describe-traffic-mirror-targets
  id: TrafficMirrorTargetId
  owner: OwnerId
  arn: arn:<partition>:ec2:<region>:<OwnerId|account>:traffic-mirror-target/<TrafficMirrorTargetId>
  tags: Tags
  prefixes: [tmt-]
  links:
    NetworkInterfaceId: ec2:network-interface
    NetworkLoadBalancerArn: elbv2:load-balancer
    GatewayLoadBalancerEndpointId: ec2:vpc-endpoint
  cloudformation: AWS::EC2::TrafficMirrorTarget
verified-access-instance:
  list: describe-verified-access-instances
  parts:
    - describe-verified-access-instance-logging-configurations VerifiedAccessInstanceIds=<VerifiedAccessInstanceId> as Logging
  id: VerifiedAccessInstanceId
  arn: arn:<partition>:ec2:<region>:<account>:verified-access-instance/<VerifiedAccessInstanceId>
  created: CreationTime
  tags: Tags
  prefixes: [vai-]
  links:
    VerifiedAccessTrustProviders.VerifiedAccessTrustProviderId: ec2:verified-access-trust-provider
    Logging.AccessLogs.CloudWatchLogs.LogGroup: logs:log-group
    Logging.AccessLogs.KinesisDataFirehose.DeliveryStream: firehose:delivery-stream
    Logging.AccessLogs.S3.BucketName: s3:bucket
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
  links:
    VerifiedAccessInstanceId: ec2:verified-access-instance
    SseSpecification.KmsKeyArn: kms:key,kms:alias
  cloudformation: AWS::EC2::VerifiedAccessGroup
verified-access-endpoint:
  list: describe-verified-access-endpoints
  id: VerifiedAccessEndpointId
  arn: arn:<partition>:ec2:<region>:<account>:verified-access-endpoint/<VerifiedAccessEndpointId>
  state: Status.Code
  created: CreationTime
  tags: Tags
  prefixes: [vae-]
  links:
    VerifiedAccessInstanceId: ec2:verified-access-instance
    VerifiedAccessGroupId: ec2:verified-access-group
    CidrOptions.SubnetIds: ec2:subnet
    LoadBalancerOptions.SubnetIds: ec2:subnet
    RdsOptions.SubnetIds: ec2:subnet
    SecurityGroupIds: ec2:security-group
    DomainCertificateArn: acm:certificate
    SseSpecification.KmsKeyArn: kms:key,kms:alias
    LoadBalancerOptions.LoadBalancerArn: elbv2:load-balancer sends
    NetworkInterfaceOptions.NetworkInterfaceId: ec2:network-interface sends
    RdsOptions.RdsDbInstanceArn: rds:db-instance sends
    RdsOptions.RdsDbClusterArn: rds:db-cluster sends
    RdsOptions.RdsDbProxyArn: rds:db-proxy sends
  cloudformation: AWS::EC2::VerifiedAccessEndpoint
verified-access-trust-provider:
  list: describe-verified-access-trust-providers
  id: VerifiedAccessTrustProviderId
  arn: arn:<partition>:ec2:<region>:<account>:verified-access-trust-provider/<VerifiedAccessTrustProviderId>
  created: CreationTime
  tags: Tags
  prefixes: [vatp-]
  links:
    SseSpecification.KmsKeyArn: kms:key,kms:alias
  cloudformation: AWS::EC2::VerifiedAccessTrustProvider
route-server:
  list: describe-route-servers
  parts:
    - get-route-server-associations RouteServerId=<RouteServerId> as Associations
    - get-route-server-propagations RouteServerId=<RouteServerId> as Propagations
  id: RouteServerId
  arn: arn:<partition>:ec2:<region>:<account>:route-server/<RouteServerId>
  state: State
  tags: Tags
  prefixes: [rs-]
  dead: [State=deleted]
  links:
    SnsTopicArn: sns:topic
    Associations.VpcId: ec2:vpc
    Propagations.RouteTableId: ec2:route-table
  cloudformation: AWS::EC2::RouteServer
route-server-endpoint:
  list: describe-route-server-endpoints
  id: RouteServerEndpointId
  arn: arn:<partition>:ec2:<region>:<account>:route-server-endpoint/<RouteServerEndpointId>
  state: State
  tags: Tags
  prefixes: [rse-]
  dead: [State=deleted]
  links:
    RouteServerId: ec2:route-server
    VpcId: ec2:vpc
    SubnetId: ec2:subnet
    EniId: ec2:network-interface
  problems:
    - when: State~failed
      say: "its state is <State>: <FailureReason?>"
  cloudformation: AWS::EC2::RouteServerEndpoint
route-server-peer:
  list: describe-route-server-peers
  id: RouteServerPeerId
  arn: arn:<partition>:ec2:<region>:<account>:route-server-peer/<RouteServerPeerId>
  state: State
  tags: Tags
  prefixes: [rsp-]
  dead: [State=deleted]
  links:
    RouteServerId: ec2:route-server
    RouteServerEndpointId: ec2:route-server-endpoint
    VpcId: ec2:vpc
    SubnetId: ec2:subnet
    EndpointEniId: ec2:network-interface
  problems:
    - when: State~failed
      say: "its state is <State>: <FailureReason?>"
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
  links:
    ResourceArn: ec2:vpc,ec2:subnet
  problems:
    - when: State~failed
      say: "its state is <State>: <Reason?>"
  cloudformation: AWS::EC2::VPCBlockPublicAccessExclusion
