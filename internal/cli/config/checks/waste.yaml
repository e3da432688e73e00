# The checks of the bundle @waste. Each has the format of a saved query in the user's config.yaml.
description: what costs money and serves nothing
queries:
  unattached-volumes:
    description: volumes that are attached to nothing
    severity: medium
    id: VolumeId
    remedy: Take a snapshot if the data may still be needed, and delete the volume.
    command: >-
      ec2 describe-volumes --where State=available
      -- ^VolumeId$ ^Tags.Name$ ^Size$ ^VolumeType$ ^AvailabilityZone$ ^CreateTime$
  unattached-addresses:
    description: Elastic IP addresses that nothing uses
    severity: low
    id: PublicIp
    remedy: Release the address, unless a DNS record or an allow list still names it.
    command: >-
      ec2 describe-addresses -w AssociationId= -w InstanceId= -w NetworkInterfaceId= -w ServiceManaged=
      -- ^PublicIp$ ^AllocationId$ ^Tags.Name$
  # A copy's volume ID is arbitrary. AWS Backup and Data Lifecycle Manager delete their own snapshots.
  orphaned-snapshots:
    description: snapshots whose volume is gone, and that are no copy, not shared and not in use
    severity: low
    id: SnapshotId
    remedy: Delete the snapshot if nobody needs to restore from it, and no Image Builder recipe names it.
    command: >-
      ec2 describe-snapshots -p OwnerIds=self -w VolumeId!=vol-ffffffff -w 'Description not matches ^.?Copied'
      -w Tags.aws:backup:source-resource= -w Tags.aws:dlm:lifecycle-policy-id=
      -w 'SnapshotId in (snapshots -w volume/Id= -w UsedBy= -w Permissions.CreateVolumePermissions=
      --skip-type imagebuilder,storagegateway -- Id)'
      -- ^SnapshotId$ ^Tags.Name$ ^VolumeSize$ ^StartTime$ ^VolumeId$
  expired-snapshots:
    description: your own snapshots whose DeleteOn tag is today or earlier
    severity: low
    id: SnapshotId
    remedy: Delete the snapshot, or give its DeleteOn tag a later date.
    command: >-
      ec2 describe-snapshots -p OwnerIds=self --where Tags.DeleteOn<=today
      -- ^SnapshotId$ ^Tags.Name$ ^Tags.DeleteOn$ ^VolumeId$ ^VolumeSize$ ^StartTime$
  stopped-volumes:
    description: volumes that only stopped instances have
    severity: low
    id: VolumeId
    remedy: If the instance will not run again, keep an image of it and terminate it.
    command: >-
      ec2 describe-volumes --join 'Instance=Attachments.InstanceId in (ec2 describe-instances -- InstanceId)'
      -w Instance.State.Name=stopped -w 'all Instance (State.Name=stopped)'
      -- ^VolumeId$ ^Size$ ^VolumeType$ ^Instance.InstanceId$ ^Instance.Tags.Name$
  gp2:
    description: gp2 volumes, with size, IOPS and attachment
    severity: low
    id: VolumeId
    remedy: Change the type to gp3, which costs less. Give a large volume the IOPS and throughput that it has now.
    command: >-
      ec2 describe-volumes --where VolumeType=gp2
      -- ^VolumeId$ ^Tags.Name$ ^Size$ ^Iops$ ^Attachments.InstanceId$ ^Attachments.Device$
  empty-target-groups:
    description: target groups with no targets, and no service or scaling group that would add some
    severity: low
    id: TargetGroupArn
    remedy: Register targets, or delete the group and the rules that forward to it.
    command: >-
      elbv2 describe-target-health -w Target.Id=
      -w 'TargetGroupArn in (target-groups -w Targets= -w service/Id= -w auto-scaling-group/Id=
      -w deployment-group/Id= -- Arn)'
      -- ^TargetGroupArn$
  logs-kept-forever:
    description: log groups that never expire, largest first
    severity: low
    id: logGroupName
    remedy: Set a retention period on the log group.
    command: >-
      logs describe-log-groups -w retentionInDays= --sort storedBytes:desc
      -- ^logGroupName$ ^storedBytes$ ^creationTime$
  # Whatever runs has an interface. The other links are to what keeps a group for later. UsedBy= would read over a
  # hundred types, and one that is denied, or that an emulator lacks, would leave every group unknown.
  unattached-groups:
    description: security groups that no interface, rule, template, function, service or job names
    severity: low
    id: GroupId
    remedy: >-
      Delete the group if no deployment is about to use it. First ask every service: awsq security-groups -w UsedBy=
    command: >-
      ec2 describe-security-groups -w GroupName!=default
      -w 'GroupId not in (ec2 describe-security-groups -w Peer!={GroupId}
      --each Peer=IpPermissions.UserIdGroupPairs.GroupId,IpPermissionsEgress.UserIdGroupPairs.GroupId -- Peer)'
      -w 'GroupId in (security-groups -w "network-interface/Id= and instance/Id= and load-balancer/Id= and database/Id=
      and database-cluster/Id= and cache/Id= and launch-template/Id= and launch-configuration/Id=
      and spot-fleet-request/Id= and nodegroup/Id= and function/Id= and event-source-mapping/Id= and service/Id=
      and compute-environment/Id= and codebuild:project/Id= and connection/Id= and application/Id= and model/Id=
      and notebook-instance/Id= and canary/Id= and rule/Id= and schedule/Id= and pipe/Id= and state-machine/Id=" -- Id)'
      -- ^GroupName$ ^GroupId$ ^VpcId$
  idle-instances:
    description: running instances that stayed under 5% CPU and sent under 1 GB in 14 days
    severity: medium
    id: Id
    remedy: Ask the owner what the instance is for. Stop it, or give it a smaller type.
    command: >-
      instances --since 14d -w State=running -w LaunchTime<-14d
      -w Metrics.cpu.Max<5 -w 'not Metrics.NetworkOut.Sum>=1000000000'
      -- ^Id$ ^Name$ InstanceType$ Metrics.cpu.Max
  # A replica or a cluster's reader may stand by without connections.
  idle-databases:
    description: RDS instances that had no connection in 14 days, apart from replicas and clusters
    severity: medium
    id: Id
    remedy: Take a final snapshot and delete the database, unless a monthly job needs it.
    command: >-
      databases --since 14d -w State=available -w Created<-14d -w DBClusterIdentifier=
      -w ReadReplicaSourceDBInstanceIdentifier= -w ReadReplicaSourceDBClusterIdentifier=
      -w Metrics.DatabaseConnections.Max=0
      -- ^Id$ Engine$ DBInstanceClass$
  idle-database-clusters:
    description: RDS clusters that had no connection in 14 days, apart from replicas
    severity: medium
    id: Id
    remedy: Take a final snapshot and delete the cluster, unless a monthly job needs it.
    command: >-
      database-clusters --since 14d -w State=available -w Created<-14d -w ReplicationSourceIdentifier=
      -w GlobalClusterIdentifier= -w Metrics.DatabaseConnections.Max=0
      -- ^Id$ Engine$ ^Created$
  # A redirect is not in RequestCount, and only an application or classic load balancer has that metric.
  idle-load-balancers:
    description: load balancers that carried no traffic in 14 days
    severity: medium
    id: Name
    remedy: Delete the load balancer and its DNS records, unless it stands by for a failover.
    command: >-
      load-balancers --since 14d -w Created<-14d
      -w 'not (Metrics.RequestCount.Sum>0 or Metrics.NewFlowCount.Sum>0 or Metrics.ProcessedBytes.Sum>0)'
      -- ^Name$ ^Type$ ^Created$
  idle-nat-gateways:
    description: NAT gateways that sent nothing on in 14 days
    severity: medium
    id: Id
    remedy: Remove the routes to the gateway, delete it, and release its address.
    command: >-
      nat-gateways --since 14d -w State=available -w Created<-14d
      -w 'Metrics.BytesOutToDestination.Sum= or Metrics.BytesOutToDestination.Sum=0'
      -- ^Id$ ^Name$ ^Created$
  # A distribution's function reports its invocations in the viewers' regions.
  unused-functions:
    description: functions that were neither invoked nor changed in 90 days
    severity: low
    id: Name
    remedy: Delete the function, unless it waits for something rare, such as an alarm or a change to a stack.
    command: >-
      functions --since 90d -w LastModified<-90d -w 'Metrics.Invocations.Sum= or Metrics.Invocations.Sum=0'
      -w distribution/Id=
      -- ^Name$ Runtime$ LastModified$
  unused-images:
    description: images that nothing names, that are not shared, and that were not launched in 90 days
    severity: low
    id: Id
    remedy: Deregister the image and delete its snapshots, unless it is a backup.
    command: >-
      images -w Created<-90d -w 'not LastLaunchedTime>=-90d' -w Public!=true -w Tags.aws:backup:source-resource=
      -w Permissions.LaunchPermissions= -w UsedBy=
      -- ^Id$ ^Name$ ^Created$
  unused-key-pairs:
    description: key pairs that no instance, template or service names
    severity: low
    id: Id
    remedy: Delete the key pair, unless a script launches instances with it.
    command: key-pairs -w UsedBy= -- ^Id$ ^Name$ ^Created$
  unattached-interfaces:
    description: your own network interfaces that are attached to nothing, and that no template or route names
    severity: low
    id: Id
    remedy: Delete the interface, unless it keeps an address for later.
    command: >-
      network-interfaces -w State=available -w RequesterManaged!=true -w InterfaceType!=lambda
      -w launch-template/Id= -w route-table/Id=
      -- ^Id$ ^Address$ Details.Description$
  # AWS gives the day only in the text "User initiated (2026-01-31 09:30:00 GMT)". A warm pool is stopped on purpose.
  long-stopped-instances:
    description: instances that have been stopped for more than 90 days
    severity: low
    id: Id
    remedy: Keep an image of the instance, and terminate it. Its volumes and addresses are billed until then.
    command: >-
      instances --let "StoppedOn=split(split({StateTransitionReason}, '(', 2), ' ', 1)"
      -w State=stopped -w StoppedOn<-90d -w Tags.aws:autoscaling:groupName=
      -- ^Id$ ^Name$ ^StoppedOn$
  endless-uploads:
    description: buckets that keep the parts of unfinished uploads for ever
    severity: low
    id: Name
    remedy: Add a lifecycle rule for the whole bucket that aborts incomplete multipart uploads after a week.
    command: >-
      buckets -w 'not any Lifecycle (Status=Enabled and AbortIncompleteMultipartUpload.DaysAfterInitiation>0
      and Prefix= and Filter.Prefix= and Filter.And.Prefix=)'
      -- ^Name$ ^Created$
  unused-certificates:
    description: certificates over 30 days old that nothing uses, and that were never exported
    severity: low
    id: Id
    remedy: Delete the certificate, unless a deployment is about to use it.
    command: certificates -w InUse=false -w Exported!=true -w Created<-30d -w UsedBy= -- ^Id$ ^Name$ ^State$
  unused-secrets:
    description: secrets that nobody read in 90 days, apart from replicas and those that a service keeps
    severity: low
    id: Name
    remedy: >-
      Schedule the secret for deletion, unless it is kept for emergencies, or a program that runs for months read it
      when it started.
    command: >-
      secrets -w Created<-90d -w 'not LastAccessedDate>=-90d' -w OwningService= -w PrimaryRegion= -w DeletedDate=
      -- ^Name$ LastAccessedDate$
