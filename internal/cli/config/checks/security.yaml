# The checks of the bundle @security. Each has the format of a saved query in the user's config.yaml.
description: what is open to others, unencrypted, or easy to take over
queries:
  # AWS's own verdict on the policy comes first. The policy's text covers servers that give no verdict.
  public-buckets:
    description: buckets whose policy or ACL is public
    severity: critical
    id: Name
    remedy: Turn on Block Public Access for the bucket, and serve public files through CloudFront.
    command: >-
      s3 list-buckets
      -w 'Name in (s3 get-bucket-policy-status -w IsPublic=true -- Bucket)
      or Name in (s3 get-bucket-policy --each Policy.Statement -w Effect=Allow -w "Condition not exists"
      -w "Principal=* or Principal.AWS=*" -- Bucket)
      or Name in (s3 get-bucket-acl -w Grantee.URI~/groups/global/ -- Bucket)'
      -- ^Name$ ^BucketRegion$ ^CreationDate$
  # The subquery confirms each hit, as emulators ignore RestorableByUserIds.
  public-snapshots:
    description: your own snapshots that anyone can restore
    severity: critical
    id: SnapshotId
    remedy: Make the snapshot private, and replace any secret that it holds.
    command: >-
      ec2 describe-snapshots -p OwnerIds=self -p RestorableByUserIds=all
      -w 'SnapshotId in (ec2 describe-snapshot-attribute -p Attribute=createVolumePermission
      -i describe-snapshots -p OwnerIds=self -p RestorableByUserIds=all -w Group=all -- _Parent.SnapshotId)'
      -- ^SnapshotId$ ^Tags.Name$ ^VolumeSize$ ^StartTime$
  open-ssh:
    description: security group rules that open port 22 to the world
    severity: high
    id: GroupId
    remedy: Narrow the rule to known addresses, or remove it and connect through Session Manager.
    command: >-
      ec2 describe-security-groups --each IpPermissions
      -w 'IpPermissions.IpProtocol in tcp,6,-1'
      -w 'IpPermissions.IpProtocol=-1 or IpPermissions.FromPort<=22'
      -w 'IpPermissions.IpProtocol=-1 or IpPermissions.ToPort>=22'
      -w 'IpPermissions.IpRanges.CidrIp~/0$ or IpPermissions.Ipv6Ranges.CidrIpv6~/0$'
      -- ^GroupName$ ^GroupId$ ^IpPermissions.IpProtocol$ ^IpPermissions.FromPort$ ^IpPermissions.ToPort$
      ^IpPermissions.IpRanges.CidrIp$ ^IpPermissions.Ipv6Ranges.CidrIpv6$
  open-rdp:
    description: security group rules that open port 3389 to the world
    severity: high
    id: GroupId
    remedy: Narrow the rule to known addresses, or remove it and connect through Session Manager.
    command: >-
      ec2 describe-security-groups --each IpPermissions
      -w 'IpPermissions.IpProtocol in tcp,6,udp,17,-1'
      -w 'IpPermissions.IpProtocol=-1 or IpPermissions.FromPort<=3389'
      -w 'IpPermissions.IpProtocol=-1 or IpPermissions.ToPort>=3389'
      -w 'IpPermissions.IpRanges.CidrIp~/0$ or IpPermissions.Ipv6Ranges.CidrIpv6~/0$'
      -- ^GroupName$ ^GroupId$ ^IpPermissions.IpProtocol$ ^IpPermissions.FromPort$ ^IpPermissions.ToPort$
      ^IpPermissions.IpRanges.CidrIp$ ^IpPermissions.Ipv6Ranges.CidrIpv6$
  public-databases:
    description: RDS instances that have a public address
    severity: high
    id: DBInstanceIdentifier
    remedy: Turn off public access, and reach the database from inside its VPC.
    command: >-
      rds describe-db-instances -w PubliclyAccessible=true
      -- ^DBInstanceIdentifier$ ^Engine$ ^Endpoint.Address$
  imdsv1:
    description: instances whose metadata service needs no token
    severity: medium
    id: InstanceId
    remedy: Require a token for metadata, once the software on the instance sends one.
    command: >-
      ec2 describe-instances -w MetadataOptions.HttpTokens=optional -w MetadataOptions.HttpEndpoint!=disabled
      -w State.Name!=terminated
      -- ^InstanceId$ ^Tags.Name$ ^State.Name$
  unencrypted-volumes:
    description: volumes that are not encrypted
    severity: medium
    id: VolumeId
    remedy: Replace the volume by one made from an encrypted copy of its snapshot.
    command: >-
      ec2 describe-volumes -w Encrypted=false
      -- ^VolumeId$ ^Tags.Name$ ^Size$ ^Attachments.InstanceId$
  unencrypted-databases:
    description: RDS instances whose storage is not encrypted
    severity: medium
    id: DBInstanceIdentifier
    remedy: Restore the database from an encrypted copy of a snapshot.
    command: >-
      rds describe-db-instances -w StorageEncrypted=false
      -- ^DBInstanceIdentifier$ ^Engine$ ^AllocatedStorage$
  users-without-mfa:
    description: IAM users with no MFA device
    severity: medium
    id: UserName
    remedy: Give the user an MFA device, or move the person to Identity Center.
    command: iam list-mfa-devices -i list-users -w SerialNumber= -- ^UserName$ _Parent.PasswordLastUsed
  old-access-keys:
    description: active access keys older than 90 days
    severity: medium
    id: AccessKeyId
    remedy: Create a new key, move its users over, and deactivate the old one.
    command: >-
      iam list-access-keys -i list-users -w Status=Active -w CreateDate<-90d --sort CreateDate
      -- ^UserName$ ^AccessKeyId$ ^CreateDate$
  unused-roles:
    description: roles that have not been used for 90 days
    severity: low
    id: RoleName
    remedy: Delete the role, unless it is kept for emergencies.
    command: >-
      iam list-roles -w Path!~^/aws-service-role/ -w CreateDate<-90d
      -w 'RoleLastUsed.LastUsedDate= or RoleLastUsed.LastUsedDate<-90d'
      -- ^RoleName$ ^CreateDate$ ^RoleLastUsed.LastUsedDate$
