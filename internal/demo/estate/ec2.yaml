operations:
  DescribeInstances:
    from: instances
    into: Reservations.Instances
    group: ReservationId
    by: {InstanceIds: instance}
    filters: {tag-key: Tags, instance-id: InstanceId, instance-state-name: State.Name, instance-type: InstanceType, image-id: ImageId,
      availability-zone: Placement.AvailabilityZone, vpc-id: VpcId, subnet-id: SubnetId, private-ip-address: PrivateIpAddress,
      ip-address: PublicIpAddress, instance.group-id: SecurityGroups.GroupId, instance.group-name: SecurityGroups.GroupName,
      block-device-mapping.volume-id: BlockDeviceMappings.Ebs.VolumeId}
  DescribeRegions:
    from: regions
    into: Regions
    by: {RegionNames: region}
    filters: {region-name: RegionName, opt-in-status: OptInStatus}
    accepts: [AllRegions]
  DescribeSecurityGroups:
    from: groups
    into: SecurityGroups
    by: {GroupIds: security group}
    filters: {tag-key: Tags, group-id: GroupId, group-name: GroupName, vpc-id: VpcId, ip-permission.cidr: IpPermissions.IpRanges.CidrIp,
      ip-permission.from-port: IpPermissions.FromPort, ip-permission.to-port: IpPermissions.ToPort}
  DescribeSnapshots:
    from: snapshots
    into: Snapshots
    by: {SnapshotIds: snapshot, OwnerIds: owner}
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
  DescribeVpcs:
    from: vpcs
    into: Vpcs
    by: {VpcIds: VPC}
    filters: {tag-key: Tags, vpc-id: VpcId, cidr: CidrBlock, state: State, is-default: IsDefault}
keys:
  instance: {fields: [InstanceId], missing: InvalidInstanceID.NotFound}
  region: {fields: [RegionName], missing: InvalidParameterValue}
  security group: {fields: [GroupId], missing: InvalidGroup.NotFound}
  snapshot: {fields: [SnapshotId], missing: InvalidSnapshot.NotFound}
  owner: {fields: [OwnerId], self: self}
  subnet: {fields: [SubnetId], missing: InvalidSubnetID.NotFound}
  volume: {fields: [VolumeId], missing: InvalidVolume.NotFound}
  modification of: {fields: [VolumeId], missing: InvalidVolumeModification.NotFound}
  VPC: {fields: [VpcId], missing: InvalidVpcID.NotFound}
common:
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
  snapshots: {OwnerId: $account, State: completed, Progress: 100%, Encrypted: true, StorageTier: standard}
places:
  everywhere:
    regions: [{RegionName: eu-west-1}, {RegionName: us-east-1}, {RegionName: us-west-2}]
  111111111111/us-east-1:
    vpcs:
      - {VpcId: vpc-032d4122807d354d4, CidrBlock: 10.0.0.0/16, Tags: {Name: main}}
      - {VpcId: vpc-0ff2681aec70d38f9, CidrBlock: 10.1.0.0/16, Tags: {Name: lab}}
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
    instances:
      - {InstanceId: i-083faebaaee69fb78, ReservationId: r-072455e0afc49fa4d, InstanceType: m6i.large, LaunchTime: 2026-01-12T09:30:00Z,
        Tags: {Name: prod-web-1, Env: prod, Team: web, Backup: daily}, PrivateIpAddress: 10.0.1.21, _zone: a,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-0503913744d213e76, SecurityGroups: [{GroupId: sg-08a9ff11e72e69ade, GroupName: web}],
        _root: vol-0e83d9dcf4378da31, _eni: eni-00da9b01a3f5a6f55}
      - {InstanceId: i-0b132a7f7d17d8311, ReservationId: r-0fbfbeb514fbbcc12, InstanceType: m6i.large, LaunchTime: 2026-01-12T09:34:00Z,
        Tags: {Name: prod-web-2, Env: prod, Team: web}, PrivateIpAddress: 10.0.2.22, _zone: b,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-00c0bb3bc5d64c27b, SecurityGroups: [{GroupId: sg-08a9ff11e72e69ade, GroupName: web}],
        _root: vol-0cee127ad6edd45c3, _eni: eni-0cd370229937b5ee5}
      - {InstanceId: i-02f2dd96e539512cd, ReservationId: r-0c24d2e8ef9f95907, InstanceType: c6i.xlarge, LaunchTime: 2025-09-03T14:05:00Z,
        Tags: {Name: prod-worker, Env: prod, Team: data}, PrivateIpAddress: 10.0.1.37, _zone: a,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-0503913744d213e76, SecurityGroups: [{GroupId: sg-0aec8d0e79260bf47, GroupName: internal}],
        _root: vol-02a91a5f216caf7af, _eni: eni-05806a07bbb128063}
      - {InstanceId: i-00b8c99e930c6d27a, ReservationId: r-0c24d2e8ef9f95907, InstanceType: c6i.xlarge, LaunchTime: 2025-09-03T14:05:00Z,
        Tags: {Name: dev-worker, Env: dev, Team: data}, PrivateIpAddress: 10.0.1.38, _zone: a,
        VpcId: vpc-032d4122807d354d4, SubnetId: subnet-0503913744d213e76, SecurityGroups: [{GroupId: sg-0aec8d0e79260bf47, GroupName: internal}],
        _root: vol-012ef9ecdc2a656c8, _eni: eni-01ffd4963f44355a1, State: {Code: 80, Name: stopped}}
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
        Description: Copy of the export, Tags: {Name: old-export}}
  111111111111/us-west-2:
    vpcs:
      - {VpcId: vpc-09486eb043b98ddae, CidrBlock: 10.2.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0e2c312eacf221a74, VpcId: vpc-09486eb043b98ddae, AvailabilityZone: us-west-2a, CidrBlock: 10.2.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-06cb182b376faec93, GroupName: internal, VpcId: vpc-09486eb043b98ddae, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.2.0.0/16}]}]}
    instances:
      - {InstanceId: i-0620b83b56ab15dd0, ReservationId: r-0570e68e27e6137e3, InstanceType: m6i.large, LaunchTime: 2025-10-08T12:00:00Z,
        Tags: {Name: prod-standby, Env: prod, Team: web}, PrivateIpAddress: 10.2.1.14, _zone: a,
        VpcId: vpc-09486eb043b98ddae, SubnetId: subnet-0e2c312eacf221a74, SecurityGroups: [{GroupId: sg-06cb182b376faec93, GroupName: internal}],
        _root: vol-04a035f2c0b64a855, _eni: eni-0b4da208acddc9e0a, State: {Code: 80, Name: stopped}}
    volumes:
      - {VolumeId: vol-04a035f2c0b64a855, VolumeType: gp3, Size: 30, Iops: 3000, Throughput: 125, CreateTime: 2025-10-08T12:00:00Z,
        _instance: i-0620b83b56ab15dd0, _zone: a, Tags: {Name: prod-standby-root}}
  111111111111/eu-west-1:
    vpcs:
      - {VpcId: vpc-060ad9095d5b4a048, CidrBlock: 10.3.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-004ddb2ab581b73ee, VpcId: vpc-060ad9095d5b4a048, AvailabilityZone: eu-west-1a, CidrBlock: 10.3.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-08de211040207362a, GroupName: internal, VpcId: vpc-060ad9095d5b4a048, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.3.0.0/16}]}]}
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
      - {VpcId: vpc-0f90abd4df5aa28e2, CidrBlock: 10.20.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-00e663de3ebe71563, VpcId: vpc-0f90abd4df5aa28e2, AvailabilityZone: us-east-1a, CidrBlock: 10.20.1.0/24,
        AvailableIpAddressCount: 249, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-07aeba9ca9e0426f7, GroupName: internal, VpcId: vpc-0f90abd4df5aa28e2, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.20.0.0/16}]}]}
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
      - {VpcId: vpc-0c00a31b8e0ae2683, CidrBlock: 10.21.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0882cafba9047c7a0, VpcId: vpc-0c00a31b8e0ae2683, AvailabilityZone: eu-west-1a, CidrBlock: 10.21.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-018128ee224622486, GroupName: internal, VpcId: vpc-0c00a31b8e0ae2683, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.21.0.0/16}]}]}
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
      - {VpcId: vpc-0338a29da5fb637c4, CidrBlock: 10.30.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0ad4fe317410e8c71, VpcId: vpc-0338a29da5fb637c4, AvailabilityZone: us-west-2a, CidrBlock: 10.30.1.0/24,
        AvailableIpAddressCount: 249, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-0fd58397b2c7bcfc5, GroupName: internal, VpcId: vpc-0338a29da5fb637c4, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.30.0.0/16}]}]}
    instances:
      - {InstanceId: i-0248facd1dc100a45, ReservationId: r-01ce7fd6123fdb436, InstanceType: r6i.2xlarge, LaunchTime: 2025-07-15T03:30:00Z,
        Tags: {Name: prod-etl, Env: prod, Team: data}, PrivateIpAddress: 10.30.1.40, _zone: a,
        VpcId: vpc-0338a29da5fb637c4, SubnetId: subnet-0ad4fe317410e8c71, SecurityGroups: [{GroupId: sg-0fd58397b2c7bcfc5, GroupName: internal}],
        _root: vol-007f54040551fe2fd, _eni: eni-0bf24cec33b108ead}
      - {InstanceId: i-03deb56293a84e334, ReservationId: r-0aa3037d8214826a5, InstanceType: t3.xlarge, LaunchTime: 2025-12-09T15:45:00Z,
        Tags: {Name: dev-notebook, Env: dev, Team: data}, PrivateIpAddress: 10.30.1.41, _zone: a,
        VpcId: vpc-0338a29da5fb637c4, SubnetId: subnet-0ad4fe317410e8c71, SecurityGroups: [{GroupId: sg-0fd58397b2c7bcfc5, GroupName: internal}],
        _root: vol-0316233802887acfb, _eni: eni-015c5be4ae4ff74d5, State: {Code: 80, Name: stopped}}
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
      - {VpcId: vpc-0920203ff03b0bc16, CidrBlock: 10.40.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0a909451c1c8e5665, VpcId: vpc-0920203ff03b0bc16, AvailabilityZone: eu-west-1a, CidrBlock: 10.40.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-0b854642928676c44, GroupName: internal, VpcId: vpc-0920203ff03b0bc16, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.40.0.0/16}]}]}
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
      - {VpcId: vpc-06f67c04d18e3c400, CidrBlock: 10.50.0.0/16, Tags: {Name: main}}
    subnets:
      - {SubnetId: subnet-0d3c62053ec706693, VpcId: vpc-06f67c04d18e3c400, AvailabilityZone: us-east-1a, CidrBlock: 10.50.1.0/24,
        AvailableIpAddressCount: 250, Tags: {Name: private-a}}
    groups:
      - {GroupId: sg-0961023efe87269a6, GroupName: internal, VpcId: vpc-06f67c04d18e3c400, Description: Application traffic,
        IpPermissions: [{IpProtocol: tcp, FromPort: 8080, ToPort: 8080, IpRanges: [{CidrIp: 10.50.0.0/16}]}]}
    instances:
      - {InstanceId: i-09b0852d4cbd015b1, ReservationId: r-0c50238d0118a54b2, InstanceType: t3.large, LaunchTime: 2025-05-19T09:55:00Z,
        Tags: {Name: log-scanner, Env: shared, Team: security}, PrivateIpAddress: 10.50.1.9, _zone: a,
        VpcId: vpc-06f67c04d18e3c400, SubnetId: subnet-0d3c62053ec706693, SecurityGroups: [{GroupId: sg-0961023efe87269a6, GroupName: internal}],
        _root: vol-0beeb1bab1c11123b, _eni: eni-090017a989db8f00a}
    volumes:
      - {VolumeId: vol-0beeb1bab1c11123b, VolumeType: gp3, Size: 60, Iops: 3000, Throughput: 125, CreateTime: 2025-05-19T09:55:00Z,
        _instance: i-09b0852d4cbd015b1, _zone: a, Tags: {Name: log-scanner-root}}
