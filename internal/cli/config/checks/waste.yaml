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
      ec2 describe-addresses -w AssociationId= -w InstanceId= -w NetworkInterfaceId=
      -- ^PublicIp$ ^AllocationId$ ^Tags.Name$
  orphaned-snapshots:
    description: snapshots whose volume is gone, and that no image uses
    severity: low
    id: SnapshotId
    remedy: Delete the snapshot if nobody needs to restore from it.
    command: >-
      ec2 describe-snapshots -p OwnerIds=self
      -w 'VolumeId not in (ec2 describe-volumes -- VolumeId)'
      -w 'SnapshotId not in (ec2 describe-images -p Owners=self -- BlockDeviceMappings.Ebs.SnapshotId)'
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
    description: volumes of stopped instances
    severity: low
    id: VolumeId
    remedy: If the instance will not run again, keep an image of it and terminate it.
    command: >-
      ec2 describe-volumes --join 'Instance=Attachments.InstanceId in (ec2 describe-instances -- InstanceId)'
      -w Instance.State.Name=stopped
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
    description: target groups with no targets
    severity: low
    id: TargetGroupArn
    remedy: Register targets, or delete the group and the rules that forward to it.
    command: elbv2 describe-target-health -w Target.Id= -- ^TargetGroupArn$
  logs-kept-forever:
    description: log groups that never expire, largest first
    severity: low
    id: logGroupName
    remedy: Set a retention period on the log group.
    command: >-
      logs describe-log-groups -w retentionInDays= --sort storedBytes:desc
      -- ^logGroupName$ ^storedBytes$ ^creationTime$
  unattached-groups:
    description: security groups that no interface, rule or template names
    severity: low
    id: GroupId
    remedy: Delete the group if no deployment is about to use it.
    command: >-
      ec2 describe-security-groups -w GroupName!=default
      -w 'GroupId not in (ec2 describe-network-interfaces -- Groups.GroupId)'
      -w 'GroupId not in (ec2 describe-security-groups -- IpPermissions.UserIdGroupPairs.GroupId)'
      -w 'GroupId not in (ec2 describe-security-groups -- IpPermissionsEgress.UserIdGroupPairs.GroupId)'
      -w 'GroupId not in (ec2 describe-launch-template-versions -- LaunchTemplateData.SecurityGroupIds)'
      -w 'GroupId not in (ec2 describe-launch-template-versions -- LaunchTemplateData.NetworkInterfaces.Groups)'
      -w 'GroupName not in (ec2 describe-launch-template-versions -- LaunchTemplateData.SecurityGroups)'
      -- ^GroupName$ ^GroupId$ ^VpcId$
