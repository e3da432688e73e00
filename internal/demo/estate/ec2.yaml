operations:
  DescribeAddresses:
    from: addresses
    into: Addresses
    by: {AllocationIds: allocation, PublicIps: address}
    filters: {tag-key: Tags, public-ip: PublicIp, instance-id: InstanceId, allocation-id: AllocationId}
  DescribeAvailabilityZones: {from: zones, into: AvailabilityZones, accepts: [AllAvailabilityZones]}
  DescribeImages:
    from: images
    into: Images
    by: {ImageIds: image, Owners: owner}
    filters: {tag-key: Tags, name: Name, image-id: ImageId, state: State, is-public: Public}
  DescribeInstanceAttribute: {from: attributes, by: {InstanceId: parent instance, Attribute: attribute}}
  DescribeInstanceStatus:
    from: statuses
    into: InstanceStatuses
    by: {InstanceIds: parent instance}
    hides: {IncludeAllInstances: _idle}
    filters: {instance-state-name: InstanceState.Name, instance-status.status: InstanceStatus.Status}
  DescribeInstanceTypes: {from: types, into: InstanceTypes, by: {InstanceTypes: instance type}}
  DescribeInstances:
    from: instances
    into: Reservations.Instances
    group: ReservationId
    by: {InstanceIds: instance}
    filters: {tag-key: Tags, instance-id: InstanceId, instance-state-name: State.Name, instance-type: InstanceType, image-id: ImageId,
      availability-zone: Placement.AvailabilityZone, vpc-id: VpcId, subnet-id: SubnetId, private-ip-address: PrivateIpAddress,
      ip-address: PublicIpAddress, instance.group-id: SecurityGroups.GroupId, instance.group-name: SecurityGroups.GroupName,
      block-device-mapping.volume-id: BlockDeviceMappings.Ebs.VolumeId}
  DescribeInternetGateways:
    from: gateways
    into: InternetGateways
    by: {InternetGatewayIds: internet gateway}
    filters: {tag-key: Tags, attachment.vpc-id: Attachments.VpcId}
  DescribeKeyPairs: {from: keys, into: KeyPairs, by: {KeyNames: key pair}}
  DescribeLaunchTemplateVersions:
    from: templates
    into: LaunchTemplateVersions
    by: {LaunchTemplateId: launch template, LaunchTemplateName: launch template, Versions: version}
  DescribeLaunchTemplates: {from: templates, into: LaunchTemplates, by: {LaunchTemplateIds: launch template, LaunchTemplateNames: launch template}}
  DescribeNatGateways: {from: nats, into: NatGateways, by: {NatGatewayIds: NAT gateway}}
  DescribeNetworkAcls: {from: acls, into: NetworkAcls, filters: {vpc-id: VpcId}}
  DescribeNetworkInterfaces:
    from: interfaces
    into: NetworkInterfaces
    by: {NetworkInterfaceIds: network interface}
    filters: {vpc-id: VpcId, subnet-id: SubnetId, status: Status, group-id: Groups.GroupId, attachment.instance-id: Attachment.InstanceId,
      addresses.private-ip-address: PrivateIpAddresses.PrivateIpAddress, private-ip-address: PrivateIpAddress}
  DescribeRegions:
    from: regions
    into: Regions
    by: {RegionNames: region}
    filters: {region-name: RegionName, opt-in-status: OptInStatus}
    accepts: [AllRegions]
  DescribeRouteTables:
    from: routes
    into: RouteTables
    by: {RouteTableIds: route table}
    filters: {tag-key: Tags, vpc-id: VpcId, association.subnet-id: Associations.SubnetId}
  DescribeSecurityGroupRules: {from: rules, into: SecurityGroupRules, filters: {group-id: GroupId}}
  DescribeSecurityGroups:
    from: groups
    into: SecurityGroups
    by: {GroupIds: security group}
    filters: {tag-key: Tags, group-id: GroupId, group-name: GroupName, vpc-id: VpcId, ip-permission.cidr: IpPermissions.IpRanges.CidrIp,
      ip-permission.from-port: IpPermissions.FromPort, ip-permission.to-port: IpPermissions.ToPort}
  DescribeSnapshotAttribute: {from: permissions, by: {SnapshotId: parent snapshot, Attribute: attribute}}
  DescribeSnapshots:
    from: snapshots
    into: Snapshots
    by: {SnapshotIds: snapshot, OwnerIds: owner, RestorableByUserIds: user}
    filters: {tag-key: Tags, snapshot-id: SnapshotId, volume-id: VolumeId, status: State, owner-id: OwnerId, encrypted: Encrypted}
  DescribeSubnets:
    from: subnets
    into: Subnets
    by: {SubnetIds: subnet}
    filters: {tag-key: Tags, subnet-id: SubnetId, vpc-id: VpcId, availability-zone: AvailabilityZone, cidr-block: CidrBlock, state: State}
  DescribeVolumes:
    from: volumes
    into: Volumes
    by: {VolumeIds: volume}
    filters: {tag-key: Tags, volume-id: VolumeId, volume-type: VolumeType, status: State, size: Size, encrypted: Encrypted,
      availability-zone: AvailabilityZone, attachment.instance-id: Attachments.InstanceId, attachment.device: Attachments.Device}
  DescribeVolumesModifications:
    from: modifications
    into: VolumesModifications
    by: {VolumeIds: modification of}
    filters: {volume-id: VolumeId, modification-state: ModificationState, target-volume-type: TargetVolumeType}
  DescribeVpcEndpoints: {from: endpoints, into: VpcEndpoints, filters: {vpc-id: VpcId}}
  DescribeVpcs:
    from: vpcs
    into: Vpcs
    by: {VpcIds: VPC}
    filters: {tag-key: Tags, vpc-id: VpcId, cidr: CidrBlock, state: State, is-default: IsDefault}
  GetEbsEncryptionByDefault: {from: settings}
keys:
  address: {fields: [PublicIp], missing: InvalidAddress.NotFound}
  allocation: {fields: [AllocationId], missing: InvalidAllocationID.NotFound}
  attribute: {fields: [_attribute], sample: true}
  image: {fields: [ImageId], missing: InvalidAMIID.NotFound}
  instance type: {fields: [InstanceType], sample: true}
  internet gateway: {fields: [InternetGatewayId], missing: InvalidInternetGatewayID.NotFound}
  key pair: {fields: [KeyName], missing: InvalidKeyPair.NotFound}
  launch template: {fields: [LaunchTemplateId, LaunchTemplateName], missing: InvalidLaunchTemplateId.NotFound}
  NAT gateway: {fields: [NatGatewayId], missing: NatGatewayNotFound}
  network interface: {fields: [NetworkInterfaceId], missing: InvalidNetworkInterfaceID.NotFound}
  parent instance: {fields: [InstanceId], in: instances, via: InstanceId, missing: InvalidInstanceID.NotFound}
  parent snapshot: {fields: [SnapshotId], in: snapshots, via: SnapshotId, missing: InvalidSnapshot.NotFound}
  route table: {fields: [RouteTableId], missing: InvalidRouteTableID.NotFound}
  user: {fields: [OwnerId, _sharedWith], self: self}
  version: {fields: [VersionNumber, _aliases]}
  instance: {fields: [InstanceId], missing: InvalidInstanceID.NotFound}
  region: {fields: [RegionName], missing: InvalidParameterValue}
  security group: {fields: [GroupId], missing: InvalidGroup.NotFound}
  snapshot: {fields: [SnapshotId], missing: InvalidSnapshot.NotFound}
  owner: {fields: [OwnerId], self: self}
  subnet: {fields: [SubnetId], missing: InvalidSubnetID.NotFound}
  volume: {fields: [VolumeId], missing: InvalidVolume.NotFound}
  modification of: {fields: [VolumeId], missing: InvalidVolumeModification.NotFound}
  VPC: {fields: [VpcId], missing: InvalidVpcID.NotFound}
derived:
  attributes:
    from: instances
    as:
      - {InstanceId: $InstanceId, _attribute: disableApiTermination, DisableApiTermination: {Value: false}}
      - {InstanceId: $InstanceId, _attribute: groupSet, Groups: $SecurityGroups}
      - {InstanceId: $InstanceId, _attribute: instanceType, InstanceType: {Value: $InstanceType}}
      - {InstanceId: $InstanceId, _attribute: userData, UserData: {Value: IyEvYmluL3NoCnN5c3RlbWN0bCBzdGFydCBhcHAK}}
  permissions:
    from: snapshots
    as: [{SnapshotId: $SnapshotId, _attribute: createVolumePermission, CreateVolumePermissions: $_permissions}]
  interfaces:
    from: instances
    as:
      - {NetworkInterfaceId: $_eni, SubnetId: $SubnetId, VpcId: $VpcId, _zone: $_zone, PrivateIpAddress: $PrivateIpAddress, Groups: $SecurityGroups,
        Association: $_association, PrivateIpAddresses: $_addresses, Attachment: {InstanceId: $InstanceId, DeviceIndex: 0, Status: attached}}
  statuses:
    from: instances
    as:
      - {InstanceId: $InstanceId, InstanceState: $State, AvailabilityZone: $region$_zone, _idle: $_idle, _check: $_check, Events: $_events}
  acls:
    from: vpcs
    as:
      - {NetworkAclId: "acl-0${_serial}", VpcId: $VpcId, IsDefault: true, OwnerId: $account, Entries: [
          {RuleNumber: 100, Egress: false, Protocol: "-1", CidrBlock: 0.0.0.0/0, RuleAction: allow},
          {RuleNumber: 100, Egress: true, Protocol: "-1", CidrBlock: 0.0.0.0/0, RuleAction: allow}]}
common:
  addresses: {Domain: vpc, NetworkBorderGroup: $region}
  zones: {ZoneName: $region$_zone, RegionName: $region, State: available, ZoneType: availability-zone, OptInStatus: opt-in-not-required}
  images: {OwnerId: $account, State: available, Architecture: x86_64, Public: false, RootDeviceType: ebs}
  interfaces:
    OwnerId: $account
    Status: in-use
    InterfaceType: interface
    VpcId: vpc-032d4122807d354d4
    AvailabilityZone: $region$_zone
    PrivateIpAddresses: [{PrivateIpAddress: $PrivateIpAddress, Primary: true}]
  statuses: {_check: ok, InstanceStatus: {Status: $_check}, SystemStatus: {Status: $_check}}
  templates: {VersionNumber: 1, DefaultVersion: true, DefaultVersionNumber: 1, LatestVersionNumber: 1, _aliases: [$Latest, $Default]}
  rules: {GroupOwnerId: $account}
  regions: {Endpoint: ec2.$RegionName.amazonaws.com, OptInStatus: opt-in-not-required}
  vpcs: {OwnerId: $account, State: available, IsDefault: false, InstanceTenancy: default}
  subnets: {OwnerId: $account, State: available, MapPublicIpOnLaunch: false, SubnetArn: "arn:aws:ec2:$region:$account:subnet/$SubnetId"}
  groups:
    OwnerId: $account
    IpPermissionsEgress: [{IpProtocol: "-1", IpRanges: [{CidrIp: 0.0.0.0/0}]}]
    Tags: {Name: $GroupName}
  instances:
    OwnerId: $account
    State: {Code: 16, Name: running}
    ImageId: ami-0c7217cdde317cfec
    Architecture: x86_64
    PlatformDetails: Linux/UNIX
    Placement: {AvailabilityZone: $region$_zone, Tenancy: default}
    MetadataOptions: {HttpTokens: required, HttpEndpoint: enabled}
    KeyName: ops
    PrivateDnsName: $InstanceId.ec2.internal
    RootDeviceName: /dev/xvda
    RootDeviceType: ebs
    BlockDeviceMappings: [{DeviceName: /dev/xvda, Ebs: {VolumeId: $_root, Status: attached, DeleteOnTermination: true}}]
    NetworkInterfaces:
      - {NetworkInterfaceId: $_eni, SubnetId: $SubnetId, VpcId: $VpcId, Status: in-use, Attachment: {DeviceIndex: 0, Status: attached},
        PrivateIpAddress: $PrivateIpAddress, PrivateIpAddresses: [{PrivateIpAddress: $PrivateIpAddress, Primary: true}]}
  volumes:
    State: in-use
    Encrypted: true
    AvailabilityZone: $region$_zone
    _device: /dev/xvda
    Attachments: [{InstanceId: $_instance, VolumeId: $VolumeId, Device: $_device, State: attached}]
  snapshots: {OwnerId: $account, State: completed, Progress: 100%, Encrypted: true, StorageTier: standard, _permissions: []}
places:
  everywhere:
    settings:
      - {EbsEncryptionByDefault: true}
    regions: [{RegionName: eu-west-1}, {RegionName: us-east-1}, {RegionName: us-west-2}]
    zones: [{_zone: a, ZoneId: az1}, {_zone: b, ZoneId: az2}, {_zone: c, ZoneId: az3}]
    types:
      - {InstanceType: c6i.xlarge, VCpuInfo: {DefaultVCpus: 4}, MemoryInfo: {SizeInMiB: 8192}, ProcessorInfo: {SupportedArchitectures: [x86_64]},
        NetworkInfo: {NetworkPerformance: Up to 12.5 Gigabit}}
      - {InstanceType: m6i.large, VCpuInfo: {DefaultVCpus: 2}, MemoryInfo: {SizeInMiB: 8192}, ProcessorInfo: {SupportedArchitectures: [x86_64]},
        NetworkInfo: {NetworkPerformance: Up to 12.5 Gigabit}}
      - {InstanceType: r6i.xlarge, VCpuInfo: {DefaultVCpus: 4}, MemoryInfo: {SizeInMiB: 32768}, ProcessorInfo: {SupportedArchitectures: [x86_64]},
        NetworkInfo: {NetworkPerformance: Up to 12.5 Gigabit}}
      - {InstanceType: t3.micro, VCpuInfo: {DefaultVCpus: 2}, MemoryInfo: {SizeInMiB: 1024}, ProcessorInfo: {SupportedArchitectures: [x86_64]},
        NetworkInfo: {NetworkPerformance: Up to 5 Gigabit}}
      - {InstanceType: t3.small, VCpuInfo: {DefaultVCpus: 2}, MemoryInfo: {SizeInMiB: 2048}, ProcessorInfo: {SupportedArchitectures: [x86_64]},
        NetworkInfo: {NetworkPerformance: Up to 5 Gigabit}}
  111111111111/us-east-1:
    vpcs:
      - {VpcId: vpc-032d4122807d354d4, _serial: a1fd32cae732e18a, CidrBlock: 10.0.0.0/16, Tags: {Name: main}}
      - {VpcId: vpc-0ff2681aec70d38f9, _serial: a7fa4fd630a387a8, CidrBlock: 10.1.0.0/16, Tags: {Name: lab}}
    subnets:
      - {SubnetId: subnet-0e4cc58090b78a0f0, VpcId: vpc-032d4122807d354d4, AvailabilityZone: us-east-1a, CidrBlock: 10.0.0.0/24,
        AvailableIpAddressCount: 247, MapPublicIpOnLaunch: true, Tags: {Name: public-a}}
      - {SubnetId: subnet-0503913744d213e76, VpcId: vpc-032d4122807d354d4, AvailabilityZone: us-east-1a, CidrBlock: 10.0.1.0/24,
        AvailableIpAddressCount: 231, Tags: {Name: private-a}}
      - {SubnetId: subnet-00c0bb3bc5d64c27b, VpcId: vpc-032d4122807d354d4, AvailabilityZone: us-east-1b, CidrBlock: 10.0.2.0/24,
        AvailableIpAddressCount: 238, Tags: {Name: private-b}}
      - {SubnetId: subnet-0056fa8c939cbeeb5, VpcId: vpc-0ff2681aec70d38f9, AvailabilityZone: us-east-1a, CidrBlock: 10.1.0.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: lab-a}}
    groups:
      - {GroupId: sg-08a9ff11e72e69ade, GroupName: web, VpcId: vpc-032d4122807d354d4, Description: HTTPS from the network,
        IpPermissions: [{IpProtocol: tcp, FromPort: 443, ToPort: 443, IpRanges: [{CidrIp: 10.0.0.0/16}]}]}
      - {GroupId: sg-0aec8d0e79260bf47, GroupName: internal, VpcId: vpc-032d4122807d354d4, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.0.0.0/16}]}]}
      - {GroupId: sg-08a653a59ccbc8d20, GroupName: vpn, VpcId: vpc-032d4122807d354d4, Description: VPN clients,
        IpPermissions: [{IpProtocol: tcp, FromPort: 443, ToPort: 443, IpRanges: [{CidrIp: 0.0.0.0/0}]}]}
      - {GroupId: sg-03b82a525b6c0f22a, GroupName: open-ssh, VpcId: vpc-0ff2681aec70d38f9, Description: SSH from anywhere,
        IpPermissions: [{IpProtocol: tcp, FromPort: 22, ToPort: 22, IpRanges: [{CidrIp: 0.0.0.0/0}]}]}
      - {GroupId: sg-0bae162a325103ebd, GroupName: load-balancer, VpcId: vpc-032d4122807d354d4, Description: Public web traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 80, ToPort: 80, IpRanges: [{CidrIp: 0.0.0.0/0}]},
          {IpProtocol: tcp, FromPort: 443, ToPort: 443, IpRanges: [{CidrIp: 0.0.0.0/0}]},
          {IpProtocol: tcp, FromPort: 22, ToPort: 22, IpRanges: [{CidrIp: 10.0.0.0/24}]}]}
      - {GroupId: sg-0bd3b3153febd854e, GroupName: database, VpcId: vpc-032d4122807d354d4, Description: PostgreSQL from the applications,
        IpPermissions: [{IpProtocol: tcp, FromPort: 5432, ToPort: 5432,
          UserIdGroupPairs: [{GroupId: sg-0aec8d0e79260bf47, UserId: $account}, {GroupId: sg-0fab0051d13469953, UserId: $account}]}]}
      - {GroupId: sg-0fab0051d13469953, GroupName: admin, VpcId: vpc-032d4122807d354d4, Description: Named in the database's rule, IpPermissions: []}
      - {GroupId: sg-081e515cc8e989285, GroupName: batch, VpcId: vpc-032d4122807d354d4, Description: Named in a launch template,
        IpPermissions: [{IpProtocol: udp, FromPort: 0, ToPort: 1024, IpRanges: [{CidrIp: 0.0.0.0/0}]}]}
      - {GroupId: sg-07c41d9e2b6a58f30, GroupName: functions, VpcId: vpc-0ff2681aec70d38f9, Description: Named by an idle function, IpPermissions: []}
      - {GroupId: sg-019999b4fd38d27bd, GroupName: legacy-ftp, VpcId: vpc-0ff2681aec70d38f9, Description: File transfer,
        IpPermissions: [{IpProtocol: tcp, FromPort: 20, ToPort: 25, IpRanges: [{CidrIp: 0.0.0.0/0}]}]}
      - {GroupId: sg-09eaff6f2d9d6bf76, GroupName: wide-open, VpcId: vpc-0ff2681aec70d38f9, Description: Left from a load test,
        IpPermissions: [{IpProtocol: "-1", IpRanges: [{CidrIp: 0.0.0.0/0}]}]}
      - {GroupId: sg-0c47e19b5d20a83f6, GroupName: remote-desktop, VpcId: vpc-0ff2681aec70d38f9, Description: RDP from anywhere,
        IpPermissions: [{IpProtocol: tcp, FromPort: 3389, ToPort: 3389, IpRanges: [{CidrIp: 0.0.0.0/0}]}]}
      - {GroupId: sg-03b63d19cbb4348bb, GroupName: ssh-ipv6, VpcId: vpc-0ff2681aec70d38f9, Description: SSH over IPv6,
        IpPermissions: [{IpProtocol: tcp, FromPort: 22, ToPort: 22, Ipv6Ranges: [{CidrIpv6: "::/0"}]}]}
      - {GroupId: sg-0420e291bc62e8af7, GroupName: default, VpcId: vpc-032d4122807d354d4, Description: default VPC security group, Tags: {},
        IpPermissions: [{IpProtocol: "-1", UserIdGroupPairs: [{GroupId: sg-0420e291bc62e8af7, UserId: $account}]}]}
    addresses:
      - {PublicIp: 203.0.113.10, AllocationId: eipalloc-040ec8fe19030bbd5, AssociationId: eipassoc-00395b65354d8fd02, InstanceId: i-01c3c3fdbad6675d7,
        NetworkInterfaceId: eni-082cc5772c8c805ee, PrivateIpAddress: 10.0.0.10, Tags: {Name: vpn}}
      - {PublicIp: 203.0.113.11, AllocationId: eipalloc-0df3092becc4de8c3, AssociationId: eipassoc-0f8a2c6f1f7990a7d, InstanceId: i-01c3c3fdbad6675d7,
        NetworkInterfaceId: eni-082cc5772c8c805ee, PrivateIpAddress: 10.0.0.11, Tags: {Name: vpn-partner}}
      - {PublicIp: 203.0.113.20, AllocationId: eipalloc-03db327dc69003b3a, AssociationId: eipassoc-0ac41eb7e99f2f946,
        NetworkInterfaceId: eni-04f6caf6fe987397e, PrivateIpAddress: 10.0.0.200, Tags: {Name: nat}}
      - {PublicIp: 203.0.113.77, AllocationId: eipalloc-0896563bfcf2d6b01, Tags: {Name: old-bastion}}
    interfaces:
      - {NetworkInterfaceId: eni-096c68fc8d55f129f, SubnetId: subnet-0503913744d213e76, _zone: a, PrivateIpAddress: 10.0.1.5,
        Groups: [{GroupId: sg-08a653a59ccbc8d20, GroupName: vpn}], Attachment: {InstanceId: i-01c3c3fdbad6675d7, DeviceIndex: 1, Status: attached}}
      - {NetworkInterfaceId: eni-04f6caf6fe987397e, SubnetId: subnet-0e4cc58090b78a0f0, _zone: a, PrivateIpAddress: 10.0.0.200, InterfaceType: natGateway,
        Association: {PublicIp: 203.0.113.20}, RequesterManaged: true, Description: Interface for NAT Gateway nat-02966a0fa4d5a9a00}
      - {NetworkInterfaceId: eni-0f78598b26bffd892, SubnetId: subnet-0e4cc58090b78a0f0, _zone: a, PrivateIpAddress: 10.0.0.143, RequesterManaged: true,
        Association: {PublicIp: 203.0.113.43}, Groups: [{GroupId: sg-0bae162a325103ebd, GroupName: load-balancer}], Description: ELB app/prod-web/a6f758564194ce93}
      - {NetworkInterfaceId: eni-0b120d67d15dac6da, SubnetId: subnet-0503913744d213e76, _zone: a, PrivateIpAddress: 10.0.1.210, RequesterManaged: true,
        Groups: [{GroupId: sg-0bd3b3153febd854e, GroupName: database}], Description: RDSNetworkInterface}
      - {NetworkInterfaceId: eni-04a5f0f1ef18aa5dd, SubnetId: subnet-0056fa8c939cbeeb5, VpcId: vpc-0ff2681aec70d38f9, _zone: a, PrivateIpAddress: 10.1.0.40,
        Status: available, Groups: [{GroupId: sg-019999b4fd38d27bd, GroupName: legacy-ftp}], Description: Kept for the FTP server}
    gateways:
      - {InternetGatewayId: igw-05c48312ab687a0bc, OwnerId: $account, Attachments: [{VpcId: vpc-032d4122807d354d4, State: attached}], Tags: {Name: main}}
    nats:
      - {NatGatewayId: nat-02966a0fa4d5a9a00, State: available, VpcId: vpc-032d4122807d354d4, SubnetId: subnet-0e4cc58090b78a0f0, ConnectivityType: public,
        CreateTime: 2025-01-14T10:20:00Z, Tags: {Name: main},
        NatGatewayAddresses: [{AllocationId: eipalloc-03db327dc69003b3a, NetworkInterfaceId: eni-04f6caf6fe987397e, PrivateIp: 10.0.0.200, PublicIp: 203.0.113.20}]}
    routes:
      - {RouteTableId: rtb-0f258d15b263bdab5, VpcId: vpc-032d4122807d354d4, OwnerId: $account, Tags: {Name: public}, Associations: [{SubnetId: subnet-0e4cc58090b78a0f0, Main: false}],
        Routes: [{DestinationCidrBlock: 10.0.0.0/16, GatewayId: local, State: active}, {DestinationCidrBlock: 0.0.0.0/0, GatewayId: igw-05c48312ab687a0bc, State: active}]}
      - {RouteTableId: rtb-0c78bd3365b01d8a7, VpcId: vpc-032d4122807d354d4, OwnerId: $account, Tags: {Name: private},
        Associations: [{SubnetId: subnet-0503913744d213e76, Main: false}, {SubnetId: subnet-00c0bb3bc5d64c27b, Main: false}],
        Routes: [{DestinationCidrBlock: 10.0.0.0/16, GatewayId: local, State: active}, {DestinationCidrBlock: 0.0.0.0/0, NatGatewayId: nat-02966a0fa4d5a9a00, State: active}]}
      - {RouteTableId: rtb-0f0fe212f0dbbab76, VpcId: vpc-0ff2681aec70d38f9, OwnerId: $account, Associations: [{Main: true}],
        Routes: [{DestinationCidrBlock: 10.1.0.0/16, GatewayId: local, State: active}]}
    endpoints:
      - {VpcEndpointId: vpce-02ca020b9c60e9cc7, ServiceName: com.amazonaws.$region.s3, VpcEndpointType: Gateway, State: Available, VpcId: vpc-032d4122807d354d4,
        RouteTableIds: [rtb-0c78bd3365b01d8a7], CreationTimestamp: 2025-01-14T10:25:00Z}
    keys:
      - {KeyName: ops, KeyPairId: key-0cd0c5af0c5b70bfc, KeyType: ed25519, CreateTime: 2025-01-14T09:00:00Z}
      - {KeyName: contractor, KeyPairId: key-0d1318ac2288d45fd, KeyType: rsa, CreateTime: 2025-06-30T16:20:00Z}
    images:
      - {ImageId: ami-0c7217cdde317cfec, Name: base-2025-02, CreationDate: "2025-02-10T08:00:00.000Z", Tags: {Team: platform}}
      - {ImageId: ami-0305129a57c8a648e, Name: batch-2026-01, CreationDate: "2026-01-09T08:00:00.000Z"}
      - {ImageId: ami-05d1e7a94b3c68f20, Name: workshop-2025-09, CreationDate: "2025-09-22T13:00:00.000Z", Public: true}
    templates:
      - {LaunchTemplateId: lt-0a5d547e11b82549a, LaunchTemplateName: prod-web, CreateTime: 2026-01-12T09:20:00Z,
        LaunchTemplateData: {ImageId: ami-0c7217cdde317cfec, InstanceType: m6i.large, KeyName: ops, SecurityGroupIds: [sg-08a9ff11e72e69ade],
          IamInstanceProfile: {Arn: "arn:aws:iam::$account:instance-profile/prod-web"}}}
      - {LaunchTemplateId: lt-06b95e190a200cb83, LaunchTemplateName: batch, CreateTime: 2026-01-09T08:30:00Z,
        LaunchTemplateData: {ImageId: ami-0305129a57c8a648e, InstanceType: c6i.xlarge, SecurityGroupIds: [sg-081e515cc8e989285]}}
    rules:
      - {SecurityGroupRuleId: sgr-07b2f4d81c6e935a0, GroupId: sg-0c47e19b5d20a83f6, IsEgress: false, IpProtocol: tcp, FromPort: 3389, ToPort: 3389, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0e58a3c07d914b2f6, GroupId: sg-0c47e19b5d20a83f6, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0a2956e05b36e54e8, GroupId: sg-08a9ff11e72e69ade, IsEgress: false, IpProtocol: tcp, FromPort: 443, ToPort: 443, CidrIpv4: 10.0.0.0/16}
      - {SecurityGroupRuleId: sgr-0992543cdf4c7ef52, GroupId: sg-08a9ff11e72e69ade, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0d72fb9d39f47c52f, GroupId: sg-0aec8d0e79260bf47, IsEgress: false, IpProtocol: tcp, FromPort: 8080, ToPort: 8080, CidrIpv4: 10.0.0.0/16}
      - {SecurityGroupRuleId: sgr-0f4f5cf9253b97c6a, GroupId: sg-0aec8d0e79260bf47, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-07136c7fabf216830, GroupId: sg-08a653a59ccbc8d20, IsEgress: false, IpProtocol: tcp, FromPort: 443, ToPort: 443, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-061496494f507817f, GroupId: sg-08a653a59ccbc8d20, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0a2dfcab9fa922625, GroupId: sg-03b82a525b6c0f22a, IsEgress: false, IpProtocol: tcp, FromPort: 22, ToPort: 22, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0651d2a26e5b4a40d, GroupId: sg-03b82a525b6c0f22a, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0fa01849f3ec6a297, GroupId: sg-0bae162a325103ebd, IsEgress: false, IpProtocol: tcp, FromPort: 80, ToPort: 80, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0f587ef6fddce5313, GroupId: sg-0bae162a325103ebd, IsEgress: false, IpProtocol: tcp, FromPort: 443, ToPort: 443, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0b3c19c3cc26b6f72, GroupId: sg-0bae162a325103ebd, IsEgress: false, IpProtocol: tcp, FromPort: 22, ToPort: 22, CidrIpv4: 10.0.0.0/24}
      - {SecurityGroupRuleId: sgr-08e6dc9d2e277bb4e, GroupId: sg-0bae162a325103ebd, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0b7b5adb360f839d7, GroupId: sg-0bd3b3153febd854e, IsEgress: false, IpProtocol: tcp, FromPort: 5432, ToPort: 5432, ReferencedGroupInfo: {GroupId: sg-0aec8d0e79260bf47}}
      - {SecurityGroupRuleId: sgr-0920d52513a244152, GroupId: sg-0bd3b3153febd854e, IsEgress: false, IpProtocol: tcp, FromPort: 5432, ToPort: 5432, ReferencedGroupInfo: {GroupId: sg-0fab0051d13469953}}
      - {SecurityGroupRuleId: sgr-081e09e94dda91b51, GroupId: sg-0bd3b3153febd854e, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-059b24f1178c07abd, GroupId: sg-0fab0051d13469953, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-054d9f3330e9f948f, GroupId: sg-081e515cc8e989285, IsEgress: false, IpProtocol: udp, FromPort: 0, ToPort: 1024, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0a81e718655c6f479, GroupId: sg-081e515cc8e989285, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-01b988607b051b0ae, GroupId: sg-019999b4fd38d27bd, IsEgress: false, IpProtocol: tcp, FromPort: 20, ToPort: 25, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-0173b2ff5457a9096, GroupId: sg-019999b4fd38d27bd, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-01ae7cec8b1cb1e64, GroupId: sg-09eaff6f2d9d6bf76, IsEgress: false, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-07d0774968c6bceb1, GroupId: sg-09eaff6f2d9d6bf76, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-097e2b2c963cee6de, GroupId: sg-03b63d19cbb4348bb, IsEgress: false, IpProtocol: tcp, FromPort: 22, ToPort: 22, CidrIpv6: "::/0"}
      - {SecurityGroupRuleId: sgr-074d94cf271507347, GroupId: sg-03b63d19cbb4348bb, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
      - {SecurityGroupRuleId: sgr-01fa69e86a03d75c5, GroupId: sg-0420e291bc62e8af7, IsEgress: false, IpProtocol: "-1", FromPort: -1, ToPort: -1, ReferencedGroupInfo: {GroupId: sg-0420e291bc62e8af7}}
      - {SecurityGroupRuleId: sgr-015f372a5c6732031, GroupId: sg-0420e291bc62e8af7, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
    instances:
      - {InstanceId: i-083faebaaee69fb78, ReservationId: r-072455e0afc49fa4d, InstanceType: m6i.large, LaunchTime: 2026-01-12T09:30:00Z,
        Tags: {Name: prod-web-1, Env: prod, Team: web, Backup: daily}, PrivateIpAddress: 10.0.1.21, _zone: a,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-0503913744d213e76, SecurityGroups: [{GroupId: sg-08a9ff11e72e69ade, GroupName: web}],
        _root: vol-0e83d9dcf4378da31, _eni: eni-00da9b01a3f5a6f55, IamInstanceProfile: &profile {Arn: "arn:aws:iam::$account:instance-profile/prod-web"}}
      - {InstanceId: i-0b132a7f7d17d8311, ReservationId: r-0fbfbeb514fbbcc12, InstanceType: m6i.large, LaunchTime: 2026-01-12T09:34:00Z,
        Tags: {Name: prod-web-2, Env: prod, Team: web}, PrivateIpAddress: 10.0.2.22, _zone: b,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-00c0bb3bc5d64c27b, SecurityGroups: [{GroupId: sg-08a9ff11e72e69ade, GroupName: web}],
        _root: vol-0cee127ad6edd45c3, _eni: eni-0cd370229937b5ee5, IamInstanceProfile: *profile, _check: impaired,
        _events: [{Code: system-reboot, Description: Scheduled reboot, NotBefore: today+6d+2h}]}
      - {InstanceId: i-02f2dd96e539512cd, ReservationId: r-0c24d2e8ef9f95907, InstanceType: c6i.xlarge, LaunchTime: 2025-09-03T14:05:00Z,
        Tags: {Name: prod-worker, Env: prod, Team: data}, PrivateIpAddress: 10.0.1.37, _zone: a,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-0503913744d213e76, SecurityGroups: [{GroupId: sg-0aec8d0e79260bf47, GroupName: internal}],
        _root: vol-02a91a5f216caf7af, _eni: eni-05806a07bbb128063}
      - {InstanceId: i-00b8c99e930c6d27a, ReservationId: r-0c24d2e8ef9f95907, InstanceType: c6i.xlarge, LaunchTime: 2025-09-03T14:05:00Z,
        Tags: {Name: dev-worker, Env: dev, Team: data}, PrivateIpAddress: 10.0.1.38, _zone: a,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-0503913744d213e76, SecurityGroups: [{GroupId: sg-0aec8d0e79260bf47, GroupName: internal}],
        _root: vol-012ef9ecdc2a656c8, _eni: eni-01ffd4963f44355a1, State: {Code: 80, Name: stopped}, _idle: true, _check: not-applicable}
      - {InstanceId: i-0921d5cef3773494f, ReservationId: r-0ed943ff0a5417a94, InstanceType: r6i.xlarge, LaunchTime: 2025-04-22T07:48:00Z,
        Tags: {Name: prod-search, Env: prod, Team: data, Backup: daily}, PrivateIpAddress: 10.0.2.50, _zone: b,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-00c0bb3bc5d64c27b, SecurityGroups: [{GroupId: sg-0aec8d0e79260bf47, GroupName: internal}],
        _root: vol-023272656a8365e4e, _eni: eni-00d11e21cdb623671,
        BlockDeviceMappings: [{DeviceName: /dev/xvda, Ebs: {VolumeId: $_root, Status: attached, DeleteOnTermination: true}},
          {DeviceName: /dev/sdf, Ebs: {VolumeId: vol-00aac65f1a206ec17, Status: attached, DeleteOnTermination: false}}]}
      - {InstanceId: i-01c3c3fdbad6675d7, ReservationId: r-0a7b4b18d57ced4a7, InstanceType: t3.small, LaunchTime: 2025-02-17T11:12:00Z,
        Tags: {Name: vpn-gateway, Env: shared, Team: platform, Backup: weekly}, PrivateIpAddress: 10.0.0.10, _zone: a,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-0e4cc58090b78a0f0, SecurityGroups: [{GroupId: sg-08a653a59ccbc8d20, GroupName: vpn}],
        _root: vol-0b254d27f3f39c9cb, _eni: eni-082cc5772c8c805ee, PublicIpAddress: 203.0.113.10, Ipv6Address: "2001:db8:0:1::10", SourceDestCheck: false,
        _association: {PublicIp: 203.0.113.10}, _addresses: [{PrivateIpAddress: 10.0.0.10, Primary: true, Association: {PublicIp: 203.0.113.10}},
          {PrivateIpAddress: 10.0.0.11, Primary: false, Association: {PublicIp: 203.0.113.11}}],
        NetworkInterfaces: [
          {NetworkInterfaceId: $_eni, SubnetId: $SubnetId, VpcId: $VpcId, Status: in-use, Attachment: {DeviceIndex: 0, Status: attached},
            PrivateIpAddress: 10.0.0.10, Association: {PublicIp: 203.0.113.10}, Ipv6Addresses: [{Ipv6Address: "2001:db8:0:1::10", IsPrimaryIpv6: true}],
            PrivateIpAddresses: [{PrivateIpAddress: 10.0.0.10, Primary: true, Association: {PublicIp: 203.0.113.10}},
              {PrivateIpAddress: 10.0.0.11, Primary: false, Association: {PublicIp: 203.0.113.11}}]},
          {NetworkInterfaceId: eni-096c68fc8d55f129f, SubnetId: subnet-0503913744d213e76, VpcId: $VpcId, Status: in-use, Attachment: {DeviceIndex: 1, Status: attached},
            PrivateIpAddress: 10.0.1.5, PrivateIpAddresses: [{PrivateIpAddress: 10.0.1.5, Primary: true}]}]}
      - {InstanceId: i-0b5361b83e5b542c5, ReservationId: r-07df9eae34f4e6e0a, InstanceType: t3.micro, LaunchTime: 2025-06-30T16:41:00Z,
        Tags: {Env: dev}, PrivateIpAddress: 10.1.0.99, _zone: a,
        VpcId: vpc-0ff2681aec70d38f9, SubnetId: subnet-0056fa8c939cbeeb5, SecurityGroups: [{GroupId: sg-03b82a525b6c0f22a, GroupName: open-ssh}],
        _root: vol-0abd603257009fbce, _eni: eni-0e13838bbabc3c467, MetadataOptions: {HttpTokens: optional, HttpEndpoint: enabled}}
    volumes:
      - {VolumeId: vol-0e83d9dcf4378da31, VolumeType: gp3, Size: 30, Iops: 3000, Throughput: 125, CreateTime: 2026-01-12T09:30:00Z,
        _instance: i-083faebaaee69fb78, _zone: a, Tags: {Name: prod-web-1-root}}
      - {VolumeId: vol-0cee127ad6edd45c3, VolumeType: gp3, Size: 30, Iops: 3000, Throughput: 125, CreateTime: 2026-01-12T09:34:00Z,
        _instance: i-0b132a7f7d17d8311, _zone: b, Tags: {Name: prod-web-2-root}}
      - {VolumeId: vol-02a91a5f216caf7af, VolumeType: gp2, Size: 50, Iops: 150, CreateTime: 2025-09-03T14:05:00Z,
        _instance: i-02f2dd96e539512cd, _zone: a, Tags: {Name: prod-worker-root}}
      - {VolumeId: vol-012ef9ecdc2a656c8, VolumeType: gp2, Size: 50, Iops: 150, CreateTime: 2025-09-03T14:05:00Z,
        _instance: i-00b8c99e930c6d27a, _zone: a, Tags: {Name: dev-worker-root}}
      - {VolumeId: vol-023272656a8365e4e, VolumeType: gp3, Size: 20, Iops: 3000, Throughput: 125, CreateTime: 2025-04-22T07:48:00Z,
        _instance: i-0921d5cef3773494f, _zone: b, Tags: {Name: prod-search-root}}
      - {VolumeId: vol-0b254d27f3f39c9cb, VolumeType: gp3, Size: 8, Iops: 3000, Throughput: 125, CreateTime: 2025-02-17T11:12:00Z,
        _instance: i-01c3c3fdbad6675d7, _zone: a, Tags: {Name: vpn-gateway-root}}
      - {VolumeId: vol-0abd603257009fbce, VolumeType: gp2, Size: 8, Iops: 100, CreateTime: 2025-06-30T16:41:00Z,
        _instance: i-0b5361b83e5b542c5, _zone: a}
      - {VolumeId: vol-00aac65f1a206ec17, VolumeType: gp3, Size: 500, Iops: 6000, Throughput: 250, CreateTime: 2025-04-22T07:52:00Z,
        _instance: i-0921d5cef3773494f, _device: /dev/sdf, _zone: b, Tags: {Name: prod-search-data}}
      - {VolumeId: vol-02ed43c68f2734dbf, VolumeType: gp2, Size: 200, Iops: 600, CreateTime: 2025-03-10T13:20:00Z,
        State: available, Attachments: [], Encrypted: false, _zone: a, Tags: {Name: old-export}}
    modifications:
      - {VolumeId: vol-00aac65f1a206ec17, ModificationState: optimizing, Progress: 64, StartTime: 2026-03-02T08:15:00Z,
        OriginalVolumeType: gp2, OriginalSize: 300, OriginalIops: 900, TargetVolumeType: gp3, TargetSize: 500, TargetIops: 6000}
      - {VolumeId: vol-0b254d27f3f39c9cb, ModificationState: completed, Progress: 100, StartTime: 2026-02-09T10:00:00Z, EndTime: 2026-02-09T10:06:00Z,
        OriginalVolumeType: gp2, OriginalSize: 8, OriginalIops: 100, TargetVolumeType: gp3, TargetSize: 8, TargetIops: 3000}
    snapshots:
      - {SnapshotId: snap-01032652fea349071, VolumeId: vol-00aac65f1a206ec17, VolumeSize: 300, StartTime: 2025-11-01T02:00:00Z,
        Description: Before the index rebuild, Tags: {Name: prod-search-data, DeleteOn: "2025-12-01"}}
      - {SnapshotId: snap-0561310726e5d6293, VolumeId: vol-0e83d9dcf4378da31, VolumeSize: 30, StartTime: 2026-02-01T02:00:00Z,
        Description: Kept for audit, Tags: {Name: prod-web-1-root, DeleteOn: "2099-01-01"}}
      - {SnapshotId: snap-009fce739a5badbde, VolumeId: vol-02ed43c68f2734dbf, VolumeSize: 200, StartTime: 2025-03-11T09:25:00Z, Encrypted: false,
        Description: Copy of the export, Tags: {Name: old-export}, _sharedWith: ["333333333333"],
        _permissions: [{UserId: "333333333333"}]}
      - {SnapshotId: snap-04eb09e86548693fc, VolumeId: vol-0d0f509e14df86154, VolumeSize: 100, StartTime: 2025-06-02T03:00:00Z,
        Description: Last copy of the wiki, Tags: {Name: old-wiki}}
      - {SnapshotId: snap-0b9d241f09a8d64fe, VolumeId: vol-0b254d27f3f39c9cb, VolumeSize: 8, StartTime: 2025-09-18T12:30:00Z, Encrypted: false,
        Description: Shared for a support case, Tags: {Name: vpn-debug}, _sharedWith: [all], _permissions: [{Group: all}]}
  111111111111/us-west-2:
    vpcs:
      - {VpcId: vpc-09486eb043b98ddae, _serial: a4f250d7c97ff1c2, CidrBlock: 10.2.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0e2c312eacf221a74, VpcId: vpc-09486eb043b98ddae, AvailabilityZone: us-west-2a, CidrBlock: 10.2.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-06cb182b376faec93, GroupName: internal, VpcId: vpc-09486eb043b98ddae, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.2.0.0/16}]}]}
    rules:
      - {SecurityGroupRuleId: sgr-010c3344f1ffc4da8, GroupId: sg-06cb182b376faec93, IsEgress: false, IpProtocol: tcp, FromPort: 8080, ToPort: 8080, CidrIpv4: 10.2.0.0/16}
      - {SecurityGroupRuleId: sgr-04cee18658ffda39e, GroupId: sg-06cb182b376faec93, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
    instances:
      - {InstanceId: i-0620b83b56ab15dd0, ReservationId: r-0570e68e27e6137e3, InstanceType: m6i.large, LaunchTime: 2025-10-08T12:00:00Z,
        Tags: {Name: prod-standby, Env: prod, Team: web}, PrivateIpAddress: 10.2.1.14, _zone: a,
        VpcId: vpc-09486eb043b98ddae, SubnetId: subnet-0e2c312eacf221a74, SecurityGroups: [{GroupId: sg-06cb182b376faec93, GroupName: internal}],
        _root: vol-04a035f2c0b64a855, _eni: eni-0b4da208acddc9e0a, State: {Code: 80, Name: stopped}, _idle: true, _check: not-applicable}
    volumes:
      - {VolumeId: vol-04a035f2c0b64a855, VolumeType: gp3, Size: 30, Iops: 3000, Throughput: 125, CreateTime: 2025-10-08T12:00:00Z,
        _instance: i-0620b83b56ab15dd0, _zone: a, Tags: {Name: prod-standby-root}}
  111111111111/eu-west-1:
    vpcs:
      - {VpcId: vpc-060ad9095d5b4a048, _serial: a1ae3dbdbad6edfd, CidrBlock: 10.3.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-004ddb2ab581b73ee, VpcId: vpc-060ad9095d5b4a048, AvailabilityZone: eu-west-1a, CidrBlock: 10.3.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-08de211040207362a, GroupName: internal, VpcId: vpc-060ad9095d5b4a048, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.3.0.0/16}]}]}
    rules:
      - {SecurityGroupRuleId: sgr-03ef63b2d9515bdec, GroupId: sg-08de211040207362a, IsEgress: false, IpProtocol: tcp, FromPort: 8080, ToPort: 8080, CidrIpv4: 10.3.0.0/16}
      - {SecurityGroupRuleId: sgr-0d2b46531622daf30, GroupId: sg-08de211040207362a, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
    instances:
      - {InstanceId: i-05a73b7b846d7ec7d, ReservationId: r-07c0c52ac58e2a5ab, InstanceType: c6i.large, LaunchTime: 2026-02-16T06:20:00Z,
        Tags: {Name: build-runner, Env: shared, Team: platform}, PrivateIpAddress: 10.3.1.61, _zone: a,
        VpcId: vpc-060ad9095d5b4a048, SubnetId: subnet-004ddb2ab581b73ee, SecurityGroups: [{GroupId: sg-08de211040207362a, GroupName: internal}],
        _root: vol-002c0ff5cd3d65c2d, _eni: eni-0a3cb9f3a8c784ca9}
    volumes:
      - {VolumeId: vol-002c0ff5cd3d65c2d, VolumeType: gp3, Size: 100, Iops: 3000, Throughput: 125, CreateTime: 2026-02-16T06:20:00Z,
        _instance: i-05a73b7b846d7ec7d, _zone: a, Tags: {Name: build-runner-root}}
  222222222222/us-east-1:
    vpcs:
      - {VpcId: vpc-0f90abd4df5aa28e2, _serial: a14b5283459dae52, CidrBlock: 10.20.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-00e663de3ebe71563, VpcId: vpc-0f90abd4df5aa28e2, AvailabilityZone: us-east-1a, CidrBlock: 10.20.1.0/24,
        AvailableIpAddressCount: 249, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-07aeba9ca9e0426f7, GroupName: internal, VpcId: vpc-0f90abd4df5aa28e2, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.20.0.0/16}]}]}
    rules:
      - {SecurityGroupRuleId: sgr-075f54f8c1c038106, GroupId: sg-07aeba9ca9e0426f7, IsEgress: false, IpProtocol: tcp, FromPort: 8080, ToPort: 8080, CidrIpv4: 10.20.0.0/16}
      - {SecurityGroupRuleId: sgr-0169738bfdea6821f, GroupId: sg-07aeba9ca9e0426f7, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
    instances:
      - {InstanceId: i-0fa8b6b6d14296900, ReservationId: r-0a57cba040d299fad, InstanceType: m7i.large, LaunchTime: 2026-02-03T10:10:00Z,
        Tags: {Name: prod-checkout-1, Env: prod, Team: web}, PrivateIpAddress: 10.20.1.11, _zone: a,
        VpcId: vpc-0f90abd4df5aa28e2, SubnetId: subnet-00e663de3ebe71563, SecurityGroups: [{GroupId: sg-07aeba9ca9e0426f7, GroupName: internal}],
        _root: vol-093b70d766c15bbcc, _eni: eni-09158aa2b21ec34eb}
      - {InstanceId: i-0022e615d6b77018a, ReservationId: r-0c81f2b346f0fac9d, InstanceType: m7i.large, LaunchTime: 2026-02-03T10:14:00Z,
        Tags: {Name: prod-checkout-2, Env: prod, Team: web}, PrivateIpAddress: 10.20.1.12, _zone: a,
        VpcId: vpc-0f90abd4df5aa28e2, SubnetId: subnet-00e663de3ebe71563, SecurityGroups: [{GroupId: sg-07aeba9ca9e0426f7, GroupName: internal}],
        _root: vol-0ee585a19785f66d4, _eni: eni-0428dc760ec3b0665}
    volumes:
      - {VolumeId: vol-093b70d766c15bbcc, VolumeType: gp3, Size: 40, Iops: 3000, Throughput: 125, CreateTime: 2026-02-03T10:10:00Z,
        _instance: i-0fa8b6b6d14296900, _zone: a, Tags: {Name: prod-checkout-1-root}}
      - {VolumeId: vol-0ee585a19785f66d4, VolumeType: gp3, Size: 40, Iops: 3000, Throughput: 125, CreateTime: 2026-02-03T10:14:00Z,
        _instance: i-0022e615d6b77018a, _zone: a, Tags: {Name: prod-checkout-2-root}}
  222222222222/eu-west-1:
    vpcs:
      - {VpcId: vpc-0c00a31b8e0ae2683, _serial: a677bcdb8488a8f4, CidrBlock: 10.21.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0882cafba9047c7a0, VpcId: vpc-0c00a31b8e0ae2683, AvailabilityZone: eu-west-1a, CidrBlock: 10.21.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-018128ee224622486, GroupName: internal, VpcId: vpc-0c00a31b8e0ae2683, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.21.0.0/16}]}]}
    rules:
      - {SecurityGroupRuleId: sgr-0dee3b65bc3a64681, GroupId: sg-018128ee224622486, IsEgress: false, IpProtocol: tcp, FromPort: 8080, ToPort: 8080, CidrIpv4: 10.21.0.0/16}
      - {SecurityGroupRuleId: sgr-05811663dc0291b6a, GroupId: sg-018128ee224622486, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
    instances:
      - {InstanceId: i-063b0664f829cce78, ReservationId: r-0f2cc36747f06fa73, InstanceType: m7i.large, LaunchTime: 2026-02-04T08:02:00Z,
        Tags: {Name: prod-checkout-eu, Env: prod, Team: web}, PrivateIpAddress: 10.21.1.11, _zone: a,
        VpcId: vpc-0c00a31b8e0ae2683, SubnetId: subnet-0882cafba9047c7a0, SecurityGroups: [{GroupId: sg-018128ee224622486, GroupName: internal}],
        _root: vol-09d6ce95d5d619769, _eni: eni-0ab645bf520fa0cb1}
    volumes:
      - {VolumeId: vol-09d6ce95d5d619769, VolumeType: gp2, Size: 40, Iops: 120, CreateTime: 2026-02-04T08:02:00Z,
        _instance: i-063b0664f829cce78, _zone: a, Tags: {Name: prod-checkout-eu-root}}
  333333333333/us-west-2:
    vpcs:
      - {VpcId: vpc-0338a29da5fb637c4, _serial: aef0cc21b388ce6f, CidrBlock: 10.30.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0ad4fe317410e8c71, VpcId: vpc-0338a29da5fb637c4, AvailabilityZone: us-west-2a, CidrBlock: 10.30.1.0/24,
        AvailableIpAddressCount: 249, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-0fd58397b2c7bcfc5, GroupName: internal, VpcId: vpc-0338a29da5fb637c4, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.30.0.0/16}]}]}
    rules:
      - {SecurityGroupRuleId: sgr-0c1507f7d38acfab0, GroupId: sg-0fd58397b2c7bcfc5, IsEgress: false, IpProtocol: tcp, FromPort: 8080, ToPort: 8080, CidrIpv4: 10.30.0.0/16}
      - {SecurityGroupRuleId: sgr-0dce5487acfa63532, GroupId: sg-0fd58397b2c7bcfc5, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
    instances:
      - {InstanceId: i-0248facd1dc100a45, ReservationId: r-01ce7fd6123fdb436, InstanceType: r6i.2xlarge, LaunchTime: 2025-07-15T03:30:00Z,
        Tags: {Name: prod-etl, Env: prod, Team: data}, PrivateIpAddress: 10.30.1.40, _zone: a,
        VpcId: vpc-0338a29da5fb637c4, SubnetId: subnet-0ad4fe317410e8c71, SecurityGroups: [{GroupId: sg-0fd58397b2c7bcfc5, GroupName: internal}],
        _root: vol-007f54040551fe2fd, _eni: eni-0bf24cec33b108ead}
      - {InstanceId: i-03deb56293a84e334, ReservationId: r-0aa3037d8214826a5, InstanceType: t3.xlarge, LaunchTime: 2025-12-09T15:45:00Z,
        Tags: {Name: dev-notebook, Env: dev, Team: data}, PrivateIpAddress: 10.30.1.41, _zone: a,
        VpcId: vpc-0338a29da5fb637c4, SubnetId: subnet-0ad4fe317410e8c71, SecurityGroups: [{GroupId: sg-0fd58397b2c7bcfc5, GroupName: internal}],
        _root: vol-0316233802887acfb, _eni: eni-015c5be4ae4ff74d5, State: {Code: 80, Name: stopped}, _idle: true, _check: not-applicable}
    volumes:
      - {VolumeId: vol-007f54040551fe2fd, VolumeType: gp2, Size: 400, Iops: 1200, CreateTime: 2025-07-15T03:30:00Z,
        _instance: i-0248facd1dc100a45, _zone: a, Tags: {Name: prod-etl-root}}
      - {VolumeId: vol-0316233802887acfb, VolumeType: gp3, Size: 100, Iops: 3000, Throughput: 125, CreateTime: 2025-12-09T15:45:00Z,
        _instance: i-03deb56293a84e334, _zone: a, Tags: {Name: dev-notebook-root}}
    snapshots:
      - {SnapshotId: snap-032468033876cc2a4, VolumeId: vol-007f54040551fe2fd, VolumeSize: 400, StartTime: 2025-08-01T01:00:00Z,
        Description: Before the upgrade, Tags: {Name: prod-etl-root, DeleteOn: "2025-09-01"}}
  444444444444/eu-west-1:
    vpcs:
      - {VpcId: vpc-0920203ff03b0bc16, _serial: a202649e881e7834, CidrBlock: 10.40.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0a909451c1c8e5665, VpcId: vpc-0920203ff03b0bc16, AvailabilityZone: eu-west-1a, CidrBlock: 10.40.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-0b854642928676c44, GroupName: internal, VpcId: vpc-0920203ff03b0bc16, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.40.0.0/16}]}]}
    rules:
      - {SecurityGroupRuleId: sgr-0bbf0e30220eb599b, GroupId: sg-0b854642928676c44, IsEgress: false, IpProtocol: tcp, FromPort: 8080, ToPort: 8080, CidrIpv4: 10.40.0.0/16}
      - {SecurityGroupRuleId: sgr-0b62eca3a0643f527, GroupId: sg-0b854642928676c44, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
    instances:
      - {InstanceId: i-0e546d937827fd095, ReservationId: r-0412c1f95f9c8a544, InstanceType: t3.medium, LaunchTime: 2026-01-27T13:05:00Z,
        Tags: {Name: dev-preview, Env: dev, Team: web}, PrivateIpAddress: 10.40.1.7, _zone: a,
        VpcId: vpc-0920203ff03b0bc16, SubnetId: subnet-0a909451c1c8e5665, SecurityGroups: [{GroupId: sg-0b854642928676c44, GroupName: internal}],
        _root: vol-021afefa4de74c10c, _eni: eni-0e3c6505c7d7c7606}
    volumes:
      - {VolumeId: vol-021afefa4de74c10c, VolumeType: gp2, Size: 20, Iops: 100, CreateTime: 2026-01-27T13:05:00Z,
        _instance: i-0e546d937827fd095, _zone: a, Tags: {Name: dev-preview-root}}
  555555555555/us-east-1:
    vpcs:
      - {VpcId: vpc-06f67c04d18e3c400, _serial: af198a7397821758, CidrBlock: 10.50.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0d3c62053ec706693, VpcId: vpc-06f67c04d18e3c400, AvailabilityZone: us-east-1a, CidrBlock: 10.50.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-0961023efe87269a6, GroupName: internal, VpcId: vpc-06f67c04d18e3c400, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.50.0.0/16}]}]}
    rules:
      - {SecurityGroupRuleId: sgr-0b9d9684c8fc0fe00, GroupId: sg-0961023efe87269a6, IsEgress: false, IpProtocol: tcp, FromPort: 8080, ToPort: 8080, CidrIpv4: 10.50.0.0/16}
      - {SecurityGroupRuleId: sgr-05054cee61226147d, GroupId: sg-0961023efe87269a6, IsEgress: true, IpProtocol: "-1", FromPort: -1, ToPort: -1, CidrIpv4: 0.0.0.0/0}
    instances:
      - {InstanceId: i-09b0852d4cbd015b1, ReservationId: r-0c50238d0118a54b2, InstanceType: t3.large, LaunchTime: 2025-05-19T09:55:00Z,
        Tags: {Name: log-scanner, Env: shared, Team: security}, PrivateIpAddress: 10.50.1.9, _zone: a,
        VpcId: vpc-06f67c04d18e3c400, SubnetId: subnet-0d3c62053ec706693, SecurityGroups: [{GroupId: sg-0961023efe87269a6, GroupName: internal}],
        _root: vol-0beeb1bab1c11123b, _eni: eni-090017a989db8f00a}
    volumes:
      - {VolumeId: vol-0beeb1bab1c11123b, VolumeType: gp3, Size: 60, Iops: 3000, Throughput: 125, CreateTime: 2025-05-19T09:55:00Z,
        _instance: i-09b0852d4cbd015b1, _zone: a, Tags: {Name: log-scanner-root}}
