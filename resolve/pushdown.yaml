# The conditions that AWS can test in awsq's place. Times are in windows.yaml. Each operation may have:
#
#   filters     column: the name of a filter that keeps the rows with one of its values there; Tags has the start of
#               the names of tag filters
#   parameters  column: a parameter that does the same
#   upper       the columns of text that AWS writes in upper case; it writes the others in lower case
#   cased       the columns of text that people write. They are never sent, but a long scan gets a hint
#   prefixes    column: a parameter that keeps the rows which start with its text; for a hint
#   terms       column: a parameter that keeps the rows which contain its quoted text; for a hint
#   oneFilter   a call takes only one filter
#   unless      parameters beside which nothing is sent
#   differs     columns that need not hold the parameter of the same name, so that a listed resource cannot be judged
#               by them
#
# An entry must never change the rows. So it names no parameter that fails for an ID that does not exist (InstanceIds),
# that brings in rows which AWS hides without it, or that the reply repeats in its rows. It names no enum that AWS
# sends in another spelling than its model has (Platform, an endpoint's State), and no filter for which moto, the
# usual emulator, silently leaves out rows (an instance's availability-zone).
acm:
  ListCertificates: {parameters: {Status: CertificateStatuses}}
backup:
  ListBackupJobs: {parameters: {State: ByState}}
  ListCopyJobs: {parameters: {State: ByState}}
  ListRestoreJobs: {parameters: {Status: ByStatus}}
cloudformation:
  DescribeStackResourceDrifts: {parameters: {StackResourceDriftStatus: StackResourceDriftStatusFilters}}
  ListStacks: {parameters: {StackStatus: StackStatusFilter}}
cloudtrail:
  ListImports: {parameters: {ImportStatus: ImportStatus}}
  ListQueries: {parameters: {QueryStatus: QueryStatus}}
  LookupEvents:
    filters: {AccessKeyId: AccessKeyId, EventId: EventId, EventSource: EventSource, ReadOnly: ReadOnly,
      EventName: EventName, Username: Username, Resources.ResourceName: ResourceName,
      Resources.ResourceType: ResourceType}
    upper: [AccessKeyId]
    cased: [EventName, Username, Resources.ResourceName, Resources.ResourceType]
    oneFilter: true
    unless: [EventCategory]
cloudwatch:
  DescribeAlarmHistory: {parameters: {HistoryItemType: HistoryItemType, AlarmName: AlarmName}, cased: [AlarmName]}
  DescribeAlarms:
    parameters: {StateValue: StateValue}
    prefixes: {AlarmName: AlarmNamePrefix}
    unless: [ChildrenOfAlarmName, ParentsOfAlarmName]
  ListDashboards: {prefixes: {DashboardName: DashboardNamePrefix}}
  ListMetrics: {parameters: {Namespace: Namespace, MetricName: MetricName}, cased: [Namespace, MetricName]}
docdb:
  DescribeDBClusters: {filters: {DBClusterIdentifier: db-cluster-id}}
  DescribeDBInstances: {filters: {DBInstanceIdentifier: db-instance-id, DBClusterIdentifier: db-cluster-id}}
ec2:
  DescribeAddresses:
    filters: {AllocationId: allocation-id, AssociationId: association-id, InstanceId: instance-id,
      NetworkInterfaceId: network-interface-id, NetworkInterfaceOwnerId: network-interface-owner-id,
      PublicIp: public-ip, Tags: "tag:"}
  DescribeCapacityReservationBillingRequests: {filters: {Status: status}}
  DescribeCapacityReservations: {filters: {OwnerId: owner-id}}
  DescribeCarrierGateways:
    filters: {CarrierGatewayId: carrier-gateway-id, State: state, OwnerId: owner-id, VpcId: vpc-id, Tags: "tag:"}
  DescribeCustomerGateways: {filters: {CustomerGatewayId: customer-gateway-id, Tags: "tag:"}}
  DescribeDhcpOptions: {filters: {DhcpOptionsId: dhcp-options-id, OwnerId: owner-id, Tags: "tag:"}}
  DescribeFastSnapshotRestores:
    filters: {AvailabilityZoneId: availability-zone-id, OwnerId: owner-id, SnapshotId: snapshot-id, State: state}
  DescribeFlowLogs: {filters: {FlowLogId: flow-log-id, ResourceId: resource-id, Tags: "tag:"}}
  DescribeHosts: {filters: {HostReservationId: host-reservation-id, State: state}}
  DescribeIamInstanceProfileAssociations: {filters: {InstanceId: instance-id}}
  DescribeImages:
    filters: {Architecture: architecture, ImageId: image-id, OwnerId: owner-id, SourceImageId: source-image-id,
      SourceInstanceId: source-instance-id, State: state, Name: name,
      BlockDeviceMappings.Ebs.SnapshotId: block-device-mapping.snapshot-id, Tags: "tag:"}
    cased: [Name]
  DescribeInstanceConnectEndpoints:
    filters: {InstanceConnectEndpointId: instance-connect-endpoint-id, State: state, SubnetId: subnet-id, VpcId: vpc-id,
      Tags: "tag:"}
  DescribeInstanceImageMetadata:
    filters: {InstanceId: instance-id, InstanceType: instance-type, OwnerId: owner-id, ZoneId: zone-id, Tags: "tag:"}
  DescribeInstanceStatus:
    filters: {AvailabilityZoneId: availability-zone-id, InstanceStatus.Status: instance-status.status,
      SystemStatus.Status: system-status.status, InstanceState.Name: instance-state-name,
      AvailabilityZone: availability-zone}
  DescribeInstanceTopology: {filters: {ZoneId: zone-id}}
  DescribeInstanceTypeOfferings: {filters: {InstanceType: instance-type, Location: location}}
  DescribeInstanceTypes: {filters: {InstanceType: instance-type}}
  DescribeInstances:
    filters: {Architecture: architecture, CapacityReservationId: capacity-reservation-id, ImageId: image-id,
      InstanceId: instance-id, InstanceLifecycle: instance-lifecycle, InstanceType: instance-type,
      MetadataOptions.HttpTokens: metadata-options.http-tokens, OwnerId: owner-id, ReservationId: reservation-id,
      SpotInstanceRequestId: spot-instance-request-id, SubnetId: subnet-id, VpcId: vpc-id,
      State.Name: instance-state-name, PrivateIpAddress: private-ip-address, PublicIpAddress: ip-address,
      SecurityGroups.GroupId: instance.group-id, BlockDeviceMappings.Ebs.VolumeId: block-device-mapping.volume-id,
      KeyName: key-name, Tags: "tag:"}
    cased: [KeyName]
  DescribeInternetGateways:
    filters: {InternetGatewayId: internet-gateway-id, OwnerId: owner-id, Attachments.VpcId: attachment.vpc-id,
      Tags: "tag:"}
  DescribeKeyPairs: {filters: {KeyPairId: key-pair-id, KeyName: key-name, Tags: "tag:"}, cased: [KeyName]}
  DescribeLaunchTemplates:
    filters: {LaunchTemplateName: launch-template-name, Tags: "tag:"}
    cased: [LaunchTemplateName]
  DescribeLocalGatewayRouteTableVpcAssociations:
    filters: {LocalGatewayId: local-gateway-id, LocalGatewayRouteTableId: local-gateway-route-table-id,
      LocalGatewayRouteTableVpcAssociationId: local-gateway-route-table-vpc-association-id, OwnerId: owner-id,
      VpcId: vpc-id}
  DescribeLocalGatewayRouteTables:
    filters: {LocalGatewayId: local-gateway-id, LocalGatewayRouteTableId: local-gateway-route-table-id,
      OwnerId: owner-id}
  DescribeLocalGatewayVirtualInterfaceGroups:
    filters: {LocalGatewayId: local-gateway-id,
      LocalGatewayVirtualInterfaceGroupId: local-gateway-virtual-interface-group-id, OwnerId: owner-id}
  DescribeLocalGatewayVirtualInterfaces:
    filters: {LocalGatewayId: local-gateway-id, LocalGatewayVirtualInterfaceId: local-gateway-virtual-interface-id,
      OwnerId: owner-id}
  DescribeLocalGateways: {filters: {LocalGatewayId: local-gateway-id, OwnerId: owner-id}}
  DescribeLockedSnapshots: {filters: {LockState: lock-state}}
  DescribeManagedPrefixLists: {filters: {PrefixListId: prefix-list-id}}
  DescribeNatGateways:
    filters: {NatGatewayId: nat-gateway-id, State: state, SubnetId: subnet-id, VpcId: vpc-id, Tags: "tag:"}
  DescribeNetworkAcls:
    filters: {NetworkAclId: network-acl-id, OwnerId: owner-id, VpcId: vpc-id,
      Associations.SubnetId: association.subnet-id, Tags: "tag:"}
  DescribeNetworkInterfaces:
    filters: {Association.AllocationId: association.allocation-id,
      Association.AssociationId: association.association-id, Attachment.AttachmentId: attachment.attachment-id,
      Attachment.InstanceId: attachment.instance-id, AvailabilityZoneId: availability-zone-id,
      NetworkInterfaceId: network-interface-id, OwnerId: owner-id, Status: status, SubnetId: subnet-id, VpcId: vpc-id,
      AvailabilityZone: availability-zone, PrivateIpAddress: private-ip-address,
      PrivateIpAddresses.PrivateIpAddress: addresses.private-ip-address, Association.PublicIp: association.public-ip,
      Groups.GroupId: group-id, Description: description, Tags: "tag:"}
    cased: [Description]
  DescribePlacementGroups: {filters: {State: state, Tags: "tag:"}}
  DescribePrefixLists: {filters: {PrefixListId: prefix-list-id}}
  DescribeReplaceRootVolumeTasks: {filters: {InstanceId: instance-id}}
  DescribeReservedInstances:
    filters: {AvailabilityZoneId: availability-zone-id, InstanceType: instance-type,
      ReservedInstancesId: reserved-instances-id, Tags: "tag:"}
  DescribeReservedInstancesOfferings:
    filters: {AvailabilityZoneId: availability-zone-id, InstanceType: instance-type,
      ReservedInstancesOfferingId: reserved-instances-offering-id}
  DescribeRouteTables:
    filters: {OwnerId: owner-id, RouteTableId: route-table-id, VpcId: vpc-id,
      Associations.SubnetId: association.subnet-id, Tags: "tag:"}
  DescribeSecurityGroupRules: {filters: {GroupId: group-id, SecurityGroupRuleId: security-group-rule-id, Tags: "tag:"}}
  DescribeSecurityGroupVpcAssociations:
    filters: {GroupId: group-id, GroupOwnerId: group-owner-id, State: state, VpcId: vpc-id, VpcOwnerId: vpc-owner-id}
  DescribeSecurityGroups:
    filters: {GroupId: group-id, OwnerId: owner-id, VpcId: vpc-id, GroupName: group-name, Tags: "tag:"}
    cased: [GroupName]
  DescribeSnapshotTierStatus: {filters: {SnapshotId: snapshot-id, VolumeId: volume-id}}
  DescribeSnapshots:
    filters: {OwnerId: owner-id, SnapshotId: snapshot-id, StorageTier: storage-tier, VolumeId: volume-id, State: status,
      Encrypted: encrypted, Description: description, Tags: "tag:"}
    cased: [Description]
  DescribeSpotInstanceRequests:
    filters: {InstanceId: instance-id, LaunchedAvailabilityZoneId: launched-availability-zone-id,
      SpotInstanceRequestId: spot-instance-request-id, State: state, Tags: "tag:"}
  DescribeSpotPriceHistory:
    filters: {AvailabilityZoneId: availability-zone-id, InstanceType: instance-type,
      AvailabilityZone: availability-zone}
  DescribeSubnets:
    filters: {AvailabilityZoneId: availability-zone-id, OwnerId: owner-id, State: state, SubnetId: subnet-id,
      VpcId: vpc-id, AvailabilityZone: availability-zone, Tags: "tag:"}
  DescribeTags: {filters: {ResourceId: resource-id, Key: key, Value: value}, cased: [Key, Value]}
  DescribeTrafficMirrorFilterRules:
    filters: {TrafficMirrorFilterRuleId: traffic-mirror-filter-rule-id, TrafficMirrorFilterId: traffic-mirror-filter-id}
  DescribeTrafficMirrorFilters: {filters: {TrafficMirrorFilterId: traffic-mirror-filter-id}}
  DescribeTrafficMirrorSessions:
    filters: {NetworkInterfaceId: network-interface-id, OwnerId: owner-id,
      TrafficMirrorFilterId: traffic-mirror-filter-id, TrafficMirrorSessionId: traffic-mirror-session-id,
      TrafficMirrorTargetId: traffic-mirror-target-id}
  DescribeTrafficMirrorTargets:
    filters: {NetworkInterfaceId: network-interface-id, OwnerId: owner-id,
      TrafficMirrorTargetId: traffic-mirror-target-id}
  DescribeTransitGatewayAttachments:
    filters: {Association.TransitGatewayRouteTableId: association.transit-gateway-route-table-id,
      ResourceId: resource-id, ResourceOwnerId: resource-owner-id,
      TransitGatewayAttachmentId: transit-gateway-attachment-id, TransitGatewayId: transit-gateway-id,
      TransitGatewayOwnerId: transit-gateway-owner-id}
  DescribeTransitGatewayConnectPeers:
    filters: {State: state, TransitGatewayAttachmentId: transit-gateway-attachment-id,
      TransitGatewayConnectPeerId: transit-gateway-connect-peer-id}
  DescribeTransitGatewayConnects:
    filters: {TransitGatewayAttachmentId: transit-gateway-attachment-id, TransitGatewayId: transit-gateway-id,
      TransportTransitGatewayAttachmentId: transport-transit-gateway-attachment-id}
  DescribeTransitGatewayMulticastDomains:
    filters: {State: state, TransitGatewayId: transit-gateway-id,
      TransitGatewayMulticastDomainId: transit-gateway-multicast-domain-id}
  DescribeTransitGatewayPeeringAttachments:
    filters: {TransitGatewayAttachmentId: transit-gateway-attachment-id, Tags: "tag:"}
  DescribeTransitGatewayRouteTables:
    filters: {State: state, TransitGatewayId: transit-gateway-id,
      TransitGatewayRouteTableId: transit-gateway-route-table-id}
  DescribeTransitGatewayVpcAttachments:
    filters: {TransitGatewayAttachmentId: transit-gateway-attachment-id, TransitGatewayId: transit-gateway-id,
      VpcId: vpc-id}
  DescribeTransitGateways: {filters: {OwnerId: owner-id, State: state, TransitGatewayId: transit-gateway-id}}
  DescribeVolumeStatus: {filters: {VolumeStatus.Status: volume-status.status}}
  DescribeVolumes:
    filters: {AvailabilityZoneId: availability-zone-id, SnapshotId: snapshot-id, VolumeId: volume-id,
      VolumeType: volume-type, State: status, AvailabilityZone: availability-zone, Encrypted: encrypted,
      Attachments.InstanceId: attachment.instance-id, Tags: "tag:"}
  DescribeVolumesModifications: {filters: {ModificationState: modification-state, VolumeId: volume-id}}
  DescribeVpcEndpointConnectionNotifications:
    filters: {ConnectionNotificationId: connection-notification-id, ServiceId: service-id,
      VpcEndpointId: vpc-endpoint-id}
  DescribeVpcEndpointConnections: {filters: {ServiceId: service-id, VpcEndpointId: vpc-endpoint-id}}
  DescribeVpcEndpointServiceConfigurations: {filters: {ServiceId: service-id, Tags: "tag:"}}
  DescribeVpcEndpoints: {filters: {VpcId: vpc-id, VpcEndpointId: vpc-endpoint-id, Tags: "tag:"}}
  DescribeVpcPeeringConnections:
    filters: {AccepterVpcInfo.OwnerId: accepter-vpc-info.owner-id, AccepterVpcInfo.VpcId: accepter-vpc-info.vpc-id,
      RequesterVpcInfo.OwnerId: requester-vpc-info.owner-id, RequesterVpcInfo.VpcId: requester-vpc-info.vpc-id,
      VpcPeeringConnectionId: vpc-peering-connection-id, Tags: "tag:"}
  DescribeVpcs: {filters: {OwnerId: owner-id, State: state, VpcId: vpc-id, Tags: "tag:"}}
  DescribeVpnConnections:
    filters: {CustomerGatewayId: customer-gateway-id, State: state, VpnConnectionId: vpn-connection-id,
      VpnGatewayId: vpn-gateway-id, TransitGatewayId: transit-gateway-id, Tags: "tag:"}
  DescribeVpnGateways: {filters: {State: state, VpnGatewayId: vpn-gateway-id, Tags: "tag:"}}
ecs:
  ListServiceDeployments: {parameters: {status: status}}
elasticache:
  DescribeEvents: {parameters: {SourceType: SourceType}}
emr:
  ListClusters: {parameters: {Status.State: ClusterStates}}
  ListSteps: {parameters: {Status.State: StepStates}}
events:
  ListRules: {prefixes: {Name: NamePrefix}}
glue:
  # Through a resource link, a table has the name of the database that the link leads to.
  GetPartitions: {differs: [DatabaseName, TableName]}
  GetTable: {differs: [DatabaseName]}
  GetTables: {differs: [DatabaseName]}
iam:
  ListPolicies: {prefixes: {Path: PathPrefix}}
  ListRoles: {prefixes: {Path: PathPrefix}}
  ListUsers: {prefixes: {Path: PathPrefix}}
lambda:
  ListDurableExecutionsByFunction: {parameters: {Status: Statuses}}
logs:
  DescribeExportTasks: {parameters: {status.code: statusCode}}
  DescribeLogGroups:
    parameters: {logGroupClass: logGroupClass}
    prefixes: {logGroupName: logGroupNamePrefix}
    unless: [logGroupIdentifiers, logGroupNamePattern]
  DescribeLogStreams: {prefixes: {logStreamName: logStreamNamePrefix}, unless: [orderBy]}
  DescribeQueries: {parameters: {status: status}}
  FilterLogEvents: {prefixes: {logStreamName: logStreamNamePrefix}, terms: {message: filterPattern}}
  ListLogGroups: {parameters: {logGroupClass: logGroupClass}}
  ListScheduledQueries: {parameters: {state: state}}
organizations:
  ListCreateAccountStatus: {parameters: {State: States}}
rds:
  # RDS stores identifiers in lower case. What it shares with other accounts is named by ARN, and its filters miss that.
  DescribeDBClusterEndpoints: {filters: {DBClusterEndpointIdentifier: db-cluster-endpoint-id}}
  DescribeDBClusterSnapshots:
    filters: {DBClusterSnapshotIdentifier: db-cluster-snapshot-id, DBClusterIdentifier: db-cluster-id, Engine: engine}
    unless: [IncludeShared, IncludePublic, SnapshotType]
  DescribeDBClusters:
    filters: {DBClusterIdentifier: db-cluster-id, Engine: engine}
    unless: [IncludeShared, DBClusterIdentifier]
  DescribeDBEngineVersions:
    filters: {Engine: engine, DBParameterGroupFamily: db-parameter-group-family}
    unless: [DefaultOnly]
  DescribeDBInstanceAutomatedBackups: {filters: {DBInstanceIdentifier: db-instance-id}}
  DescribeDBInstances:
    filters: {DBInstanceIdentifier: db-instance-id, DBClusterIdentifier: db-cluster-id, Engine: engine}
    unless: [DBInstanceIdentifier]
  DescribeDBSnapshots:
    filters: {DBSnapshotIdentifier: db-snapshot-id, DBInstanceIdentifier: db-instance-id, Engine: engine}
    unless: [IncludeShared, IncludePublic, SnapshotType, DBInstanceIdentifier, DBSnapshotIdentifier]
  DescribeEvents: {parameters: {SourceType: SourceType}}
s3:
  # Old buckets may have capitals in their names.
  ListBuckets: {prefixes: {Name: Prefix}}
  ListMultipartUploads: {prefixes: {Key: Prefix}}
  ListObjectVersions: {prefixes: {Key: Prefix}}
  ListObjects: {prefixes: {Key: Prefix}}
  ListObjectsV2: {prefixes: {Key: Prefix}}
sagemaker:
  ListAutoMLJobs: {parameters: {AutoMLJobStatus: StatusEquals}}
  ListCompilationJobs: {parameters: {CompilationJobStatus: StatusEquals}}
  ListEndpoints: {parameters: {EndpointStatus: StatusEquals}}
  ListHyperParameterTuningJobs: {parameters: {HyperParameterTuningJobStatus: StatusEquals}}
  ListLabelingJobs: {parameters: {LabelingJobStatus: StatusEquals}}
  ListNotebookInstances: {parameters: {NotebookInstanceStatus: StatusEquals}}
  ListProcessingJobs: {parameters: {ProcessingJobStatus: StatusEquals}}
  ListTransformJobs: {parameters: {TransformJobStatus: StatusEquals}}
stepfunctions:
  ListExecutions: {parameters: {status: statusFilter}}
