# The checks of the bundle @security. Each has the format of a saved query in the user's config.yaml.
# A control's number is that of the CIS AWS Foundations Benchmark 7.0. The mapping is model-labelled.
description: what is open to others, unencrypted, or easy to take over
queries:
  # --- Open to anyone
  # AWS's own verdict on the policy comes first. The policy's text covers servers that give no verdict.
  # Of the four settings of Block Public Access, only these two close what is already open.
  public-buckets:
    description: buckets that a policy or an ACL opens to anyone
    severity: critical
    id: Name
    remedy: Turn on Block Public Access for the bucket, and serve public files through CloudFront.
    command: >-
      s3 list-buckets
      -w '(Name in (s3 get-bucket-policy-status -w IsPublic=true -- Bucket)
      or Name in (s3 get-bucket-policy --let Who=principals({Policy}) -w Who=* -- Bucket))
      and PublicAccessBlock.RestrictPublicBuckets!=true
      and _Account not in (s3control get-public-access-block -w RestrictPublicBuckets=true -- _Account)
      or Name in (s3 get-bucket-acl -w Grantee.URI~/groups/global/ -- Bucket)
      and PublicAccessBlock.IgnorePublicAcls!=true
      and _Account not in (s3control get-public-access-block -w IgnorePublicAcls=true -- _Account)'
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
  public-database-snapshots:
    description: snapshots of databases and their clusters that anyone can restore
    severity: critical
    id: Id
    remedy: Make the snapshot private, and replace any secret that it holds.
    command: >-
      database-snapshots -w 'Sharing.DBSnapshotAttributes.AttributeValues=all
      or Sharing.DBClusterSnapshotAttributes.AttributeValues=all' -- Id Type Created
  public-images:
    description: your own machine images that anyone can launch
    severity: critical
    id: Id
    remedy: Make the image private, and replace any secret that it holds.
    command: >-
      images -w Public=true -- Id Name Created
  public-queues:
    description: queues whose policy allows anyone
    severity: high
    id: Id
    remedy: Name the principals in the policy, or add a condition on the sender's ARN or account.
    command: >-
      queues --let 'Allowed=principals({Attributes.Policy})' -w 'Allowed=*' -- Id Allowed
  public-topics:
    description: topics whose policy allows anyone
    severity: high
    id: Id
    remedy: Name the principals in the policy, or add a condition on the sender's ARN or account.
    command: >-
      topics --let 'Allowed=principals({Attributes.Policy})' -w 'Allowed=*' -- Id Allowed
  public-functions:
    description: functions whose policy allows anyone, as an open function URL does
    severity: high
    id: Id
    remedy: Remove the permission, or grant it to a named account or service.
    command: >-
      functions --let 'Allowed=principals({Policy})' -w 'Allowed=*' -- Id Allowed
  public-repositories:
    description: private image repositories whose policy allows anyone
    severity: high
    id: Id
    remedy: Name the accounts in the policy, or add a condition on your organization.
    command: >-
      repositories --let 'Allowed=principals({policyText})' -w 'Allowed=*' -- Id Allowed
  public-roles:
    description: roles that anyone may assume
    severity: critical
    id: Id
    remedy: Name the principals in the trust policy, and look in CloudTrail for who has assumed the role.
    command: >-
      roles --let 'Allowed=principals({AssumeRolePolicyDocument})' -w 'Allowed=*' -- Id Allowed
  cross-account-roles:
    description: roles that another account may assume
    severity: low
    id: Id
    remedy: Remove the accounts that you do not know from the trust policy, and accept the rest with --accept.
    command: >-
      roles --let 'Allowed=principals({AssumeRolePolicyDocument})'
      -w 'any Allowed (Allowed matches "^(arn:[^:]*:(iam|sts)::)?\d{12}|^o-" and Allowed!~{_Account})'
      -- Id Allowed
  public-databases:
    description: RDS instances that have a public address
    severity: high
    id: DBInstanceIdentifier
    remedy: Turn off public access, and reach the database from inside its VPC.
    control: CIS 3.2.3
    command: >-
      rds describe-db-instances -w PubliclyAccessible=true
      -- ^DBInstanceIdentifier$ ^Engine$ ^Endpoint.Address$

  # --- Networks
  # The world is any network of /3 or wider, so that its halves count too, and 2000::/3, which is all public IPv6.
  open-ssh:
    description: security group rules that open port 22 to the world
    severity: high
    id: GroupId
    remedy: Narrow the rule to known addresses, or remove it and connect through Session Manager.
    control: CIS 6.3, 6.4
    command: >-
      ec2 describe-security-groups --each IpPermissions
      -w 'IpPermissions.IpProtocol=-1
      or IpPermissions.IpProtocol in tcp,6 and IpPermissions.FromPort<=22 and IpPermissions.ToPort>=22'
      -w 'IpPermissions.IpRanges.CidrIp matches /[0-3]$ or IpPermissions.Ipv6Ranges.CidrIpv6 matches /[0-3]$
      or IpPermissions.PrefixListIds.PrefixListId in (ec2:prefix-list -w "Entries.Cidr matches /[0-3]$" -- Id)'
      -- ^GroupName$ ^GroupId$ ^IpPermissions.IpProtocol$ ^IpPermissions.FromPort$ ^IpPermissions.ToPort$
      ^IpPermissions.IpRanges.CidrIp$ ^IpPermissions.Ipv6Ranges.CidrIpv6$ ^IpPermissions.PrefixListIds.PrefixListId$
  open-rdp:
    description: security group rules that open port 3389 to the world
    severity: high
    id: GroupId
    remedy: Narrow the rule to known addresses, or remove it and connect through Session Manager.
    control: CIS 6.3, 6.4
    command: >-
      ec2 describe-security-groups --each IpPermissions
      -w 'IpPermissions.IpProtocol=-1
      or IpPermissions.IpProtocol in tcp,6,udp,17 and IpPermissions.FromPort<=3389 and IpPermissions.ToPort>=3389'
      -w 'IpPermissions.IpRanges.CidrIp matches /[0-3]$ or IpPermissions.Ipv6Ranges.CidrIpv6 matches /[0-3]$
      or IpPermissions.PrefixListIds.PrefixListId in (ec2:prefix-list -w "Entries.Cidr matches /[0-3]$" -- Id)'
      -- ^GroupName$ ^GroupId$ ^IpPermissions.IpProtocol$ ^IpPermissions.FromPort$ ^IpPermissions.ToPort$
      ^IpPermissions.IpRanges.CidrIp$ ^IpPermissions.Ipv6Ranges.CidrIpv6$ ^IpPermissions.PrefixListIds.PrefixListId$
  open-smb:
    description: security group rules that open port 445 to the world
    severity: high
    id: GroupId
    remedy: Narrow the rule to known addresses, and share files over a VPN.
    control: CIS 6.1.2
    command: >-
      ec2 describe-security-groups --each IpPermissions
      -w 'IpPermissions.IpProtocol=-1
      or IpPermissions.IpProtocol in tcp,6,udp,17 and IpPermissions.FromPort<=445 and IpPermissions.ToPort>=445'
      -w 'IpPermissions.IpRanges.CidrIp matches /[0-3]$ or IpPermissions.Ipv6Ranges.CidrIpv6 matches /[0-3]$
      or IpPermissions.PrefixListIds.PrefixListId in (ec2:prefix-list -w "Entries.Cidr matches /[0-3]$" -- Id)'
      -- ^GroupName$ ^GroupId$ ^IpPermissions.IpProtocol$ ^IpPermissions.FromPort$ ^IpPermissions.ToPort$
      ^IpPermissions.IpRanges.CidrIp$ ^IpPermissions.Ipv6Ranges.CidrIpv6$ ^IpPermissions.PrefixListIds.PrefixListId$
  # The first rule that matches decides. The join sets each rule beside the others of its ACL.
  open-acl-ssh:
    description: network ACL rules that let the world in on port 22
    severity: medium
    id: NetworkAclId
    remedy: Narrow the rule to known addresses, or deny the port in a rule with a lower number.
    control: CIS 6.2
    command: >-
      ec2 describe-network-acls --each Entries --join 'Acl=NetworkAclId in (ec2 describe-network-acls -- NetworkAclId)'
      -w 'any Entries (Egress=false and RuleAction=allow
      and (CidrBlock matches /[0-3]$ or Ipv6CidrBlock matches /[0-3]$)
      and (Protocol=-1 or Protocol=6 and PortRange.From<=22 and PortRange.To>=22))'
      -w 'not any Acl.Entries (Egress=false and RuleNumber<{Entries.RuleNumber}
      and CidrBlock={Entries.CidrBlock} and Ipv6CidrBlock={Entries.Ipv6CidrBlock}
      and (Protocol=-1 or Protocol=6 and PortRange.From<=22 and PortRange.To>=22))'
      -- ^NetworkAclId$ ^VpcId$ ^Entries.RuleNumber$ ^Entries.CidrBlock$ ^Entries.Ipv6CidrBlock$
  open-acl-rdp:
    description: network ACL rules that let the world in on port 3389
    severity: medium
    id: NetworkAclId
    remedy: Narrow the rule to known addresses, or deny the port in a rule with a lower number.
    control: CIS 6.2
    command: >-
      ec2 describe-network-acls --each Entries --join 'Acl=NetworkAclId in (ec2 describe-network-acls -- NetworkAclId)'
      -w 'any Entries (Egress=false and RuleAction=allow
      and (CidrBlock matches /[0-3]$ or Ipv6CidrBlock matches /[0-3]$)
      and (Protocol=-1 or Protocol=6 and PortRange.From<=3389 and PortRange.To>=3389))'
      -w 'not any Acl.Entries (Egress=false and RuleNumber<{Entries.RuleNumber}
      and CidrBlock={Entries.CidrBlock} and Ipv6CidrBlock={Entries.Ipv6CidrBlock}
      and (Protocol=-1 or Protocol=6 and PortRange.From<=3389 and PortRange.To>=3389))'
      -- ^NetworkAclId$ ^VpcId$ ^Entries.RuleNumber$ ^Entries.CidrBlock$ ^Entries.Ipv6CidrBlock$
  default-groups-with-rules:
    description: default security groups that allow any traffic
    severity: low
    id: Id
    remedy: Move what uses the group to groups of its own, then remove all its rules.
    control: CIS 6.5
    command: >-
      security-groups -w Name=default -w 'IpPermissions!= or IpPermissionsEgress!=' -- Id VpcId
  vpcs-without-flow-logs:
    description: VPCs that have no flow log
    severity: low
    id: Id
    remedy: Create a flow log for the VPC, at least of the rejected traffic.
    control: CIS 4.7
    command: >-
      vpcs -w ec2:flow-log/Id= -- Id Name ^CidrBlock$

  # --- Instances and functions
  imdsv1:
    description: instances whose metadata service needs no token
    severity: medium
    id: InstanceId
    remedy: Require a token for metadata, once the software on the instance sends one.
    control: CIS 6.7
    command: >-
      ec2 describe-instances -w MetadataOptions.HttpTokens=optional -w MetadataOptions.HttpEndpoint!=disabled
      -w State.Name!=terminated
      -- ^InstanceId$ ^Tags.Name$ ^State.Name$
  instances-without-role:
    description: instances that have no IAM role
    severity: low
    id: Id
    remedy: Attach an instance profile with a role, so that the software on the instance needs no stored key.
    control: CIS 2.16
    command: >-
      instances -w 'IamInstanceProfile.Arn= or IamInstanceProfile.Arn in (iam:instance-profile -w Roles= -- Arn)'
      -- Id Name State
  # A name such as SECRET_ARN only points to a secret. Variables that Lambda could not decrypt are a finding too.
  secrets-in-variables:
    description: functions with a variable whose name suggests a secret
    severity: medium
    id: Id
    remedy: Replace the secret, keep the new one in Secrets Manager, and put only its name in the variable.
    command: >-
      functions --let 'Variables=keys({Environment.Variables})'
      -w 'any Variables (Variables matches "(?i)secret|passw|(^|_)(pass|pwd)$|token$|(api|access|private)_?key"
      and Variables not matches "(?i)(arn|name|id|path|file|param|parameter|url|endpoint|region|ttl|length)s?$")
      or Environment.Error.ErrorCode!='
      -- Id Variables Environment.Error.ErrorCode

  # --- The root user and passwords
  root-keys:
    description: accounts whose root user has an access key
    severity: critical
    id: _Account
    remedy: Delete the root user's keys, and give what used them a role.
    control: CIS 2.4
    command: >-
      iam get-account-summary -w SummaryMap.AccountAccessKeysPresent!=0 -- _Account
  root-without-mfa:
    description: accounts whose root user can sign in without MFA
    severity: critical
    id: _Account
    remedy: Give the root user an MFA device, or in a member account remove its password.
    control: CIS 2.5
    command: >-
      iam get-account-summary -w SummaryMap.AccountMFAEnabled!=1 -w SummaryMap.AccountPasswordPresent!=0 -- _Account
  short-passwords:
    description: accounts that allow passwords of under 14 characters
    severity: medium
    id: _Account
    remedy: Set a password policy with a minimum length of 14.
    control: CIS 2.8
    command: >-
      iam get-account-password-policy -w 'not MinimumPasswordLength>=14' -- _Account MinimumPasswordLength
  reusable-passwords:
    description: accounts that let a user repeat one of the last 24 passwords
    severity: low
    id: _Account
    remedy: Set a password policy that remembers 24 passwords.
    control: CIS 2.9
    command: >-
      iam get-account-password-policy -w 'not PasswordReusePrevention>=24' -- _Account PasswordReusePrevention

  # --- Users, roles and policies
  passwords-without-mfa:
    description: IAM users who can sign in to the console without MFA
    severity: high
    id: Id
    remedy: Give the user an MFA device, or delete the password.
    control: CIS 2.10
    command: >-
      users -w LoginProfile!= -w MfaDevices= -- Id PasswordLastUsed
  users-without-mfa:
    description: IAM users with no MFA device
    severity: low
    id: UserName
    remedy: Give the user an MFA device, or move a person to Identity Center and a program to a role.
    command: >-
      iam list-mfa-devices -i list-users -w SerialNumber= -- ^UserName$ _Parent.PasswordLastUsed
  idle-passwords:
    description: console passwords that have not been used for 45 days
    severity: medium
    id: Id
    remedy: Delete the user's password.
    control: CIS 2.11
    command: >-
      users -w 'LoginProfile.CreateDate<-45d' -w 'not PasswordLastUsed>=-45d' -- Id PasswordLastUsed
  idle-access-keys:
    description: active access keys that have not been used for 45 days
    severity: medium
    id: Id
    remedy: Deactivate the key, and delete it once nothing has missed it.
    control: CIS 2.11
    command: >-
      iam:access-key -w State=Active -w 'Created<-45d' -w 'not LastUsed.LastUsedDate>=-45d'
      -- Id UserName LastUsed.LastUsedDate
  old-access-keys:
    description: active access keys older than 90 days
    severity: medium
    id: AccessKeyId
    remedy: Create a new key, move its users over, and deactivate the old one.
    control: CIS 2.12
    command: >-
      iam list-access-keys -i list-users -w Status=Active -w CreateDate<-90d --sort CreateDate
      -- ^UserName$ ^AccessKeyId$ ^CreateDate$
  users-with-policies:
    description: IAM users with a policy of their own, inline or attached
    severity: low
    id: Id
    remedy: Move the policy to a group, and put the user in it.
    control: CIS 2.13
    command: >-
      users -w 'UserPolicyList!= or AttachedManagedPolicies!='
      -- Id UserPolicyList.PolicyName AttachedManagedPolicies.PolicyName
  # The action lists AWS's own policies too, which the noun leaves out.
  admin-policies:
    description: attached policies that allow every action on every resource
    severity: high
    id: PolicyName
    remedy: Attach policies that allow only what is needed, then detach this one.
    control: CIS 2.14
    command: >-
      iam list-policies -p OnlyAttached=true -w 'AttachmentCount>0'
      -w 'any DefaultVersion.Document.Statement (Effect=Allow and Action in *,*:* and Resource=*)'
      -- ^PolicyName$ ^AttachmentCount$ ^Arn$
  inline-admin-policies:
    description: roles, users and groups with an inline policy that allows everything
    severity: high
    id: Arn
    remedy: Replace the policy by one that allows only what is needed.
    command: >-
      inventory --type iam:role,iam:user,iam:group --each Inline=RolePolicyList,UserPolicyList,GroupPolicyList
      -w 'any Inline.PolicyDocument.Statement (Effect=Allow and Action in *,*:* and Resource=*)'
      --let Policy={Inline.PolicyName} -- Arn ^Policy$
  # AWS manages the roles under these two paths.
  unused-roles:
    description: roles that have not been used for 90 days
    severity: low
    id: RoleName
    remedy: Delete the role, unless it is kept for emergencies.
    command: >-
      iam list-roles -w Path!~^/aws-service-role/ -w Path!~^/aws-reserved/ -w CreateDate<-90d
      -w 'RoleLastUsed.LastUsedDate= or RoleLastUsed.LastUsedDate<-90d'
      -- ^RoleName$ ^CreateDate$ ^RoleLastUsed.LastUsedDate$
  no-support-role:
    description: accounts with no role for working with AWS Support
    severity: low
    id: _Account
    remedy: Attach the policy AWSSupportAccess to a role for those who handle incidents.
    control: CIS 2.15
    command: >-
      roles -w 'AttachedManagedPolicies.PolicyArn~:aws:policy/AWSSupportAccess$'
      --keep-empty --count --by _Account --having Count=0
  expired-server-certificates:
    description: expired certificates that are stored in IAM
    severity: low
    id: Id
    remedy: Delete the certificate, so that nobody deploys it by mistake.
    control: CIS 2.17
    command: >-
      iam:server-certificate -w 'Expiration<now' -- Id Expiration

  # --- Stored data
  buckets-allowing-http:
    description: buckets whose policy does not deny plain HTTP
    severity: medium
    id: Id
    remedy: Add a statement that denies s3:* to everyone where aws:SecureTransport is false.
    control: CIS 3.1.1
    command: >-
      buckets -w 'not any Policy.Statement (Effect=Deny and Condition.*.aws:SecureTransport=false
      and (Principal=* or Principal.AWS=*) and Action in s3:*,* and Resource matches ^[^/]*/?\*$)'
      -- Id BucketRegion
  unblocked-buckets:
    description: buckets for which neither they nor the account block all public access
    severity: medium
    id: Id
    remedy: Turn on all four settings of Block Public Access, for the account if no bucket must be public.
    control: CIS 3.1.4
    command: >-
      buckets -w 'not any PublicAccessBlock (BlockPublicAcls=true and IgnorePublicAcls=true
      and BlockPublicPolicy=true and RestrictPublicBuckets=true)'
      -w '_Account not in (s3control get-public-access-block -w BlockPublicAcls=true -w IgnorePublicAcls=true
      -w BlockPublicPolicy=true -w RestrictPublicBuckets=true -- _Account)'
      -- Id BucketRegion
  unencrypted-volumes:
    description: volumes that are not encrypted
    severity: medium
    id: VolumeId
    remedy: Replace the volume by one made from an encrypted copy of its snapshot.
    command: >-
      ec2 describe-volumes -w Encrypted=false
      -- ^VolumeId$ ^Tags.Name$ ^Size$ ^Attachments.InstanceId$
  no-default-encryption:
    description: regions that do not encrypt new volumes by default
    severity: medium
    id: _Region
    remedy: Turn on EBS encryption by default in the region.
    control: CIS 6.1.1
    command: >-
      ec2 get-ebs-encryption-by-default -w EbsEncryptionByDefault!=true -- _Region
  # StorageEncrypted is false where the key is AWS's own, as with the type sse-rds.
  unencrypted-databases:
    description: RDS instances whose storage is not encrypted
    severity: medium
    id: DBInstanceIdentifier
    remedy: Restore the database from an encrypted copy of a snapshot.
    control: CIS 3.2.1
    command: >-
      rds describe-db-instances -w StorageEncrypted=false -w StorageEncryptionType!~^sse-
      -- ^DBInstanceIdentifier$ ^Engine$ ^AllocatedStorage$
  # RDS Custom does not have the setting.
  databases-without-upgrades:
    description: RDS instances that do not get minor upgrades by themselves
    severity: low
    id: DBInstanceIdentifier
    remedy: Turn on automatic minor version upgrades.
    control: CIS 3.2.2
    command: >-
      rds describe-db-instances -w AutoMinorVersionUpgrade=false -w Engine!~^custom-
      -- ^DBInstanceIdentifier$ ^Engine$ ^EngineVersion$
  unencrypted-file-systems:
    description: EFS file systems that are not encrypted
    severity: medium
    id: Id
    remedy: Copy the files to a new, encrypted file system.
    control: CIS 3.3.1
    command: >-
      file-systems -w Encrypted!=true -- Id Name
  # AWS cannot rotate imported material by itself, nor that of a custom key store.
  unrotated-keys:
    description: your own symmetric KMS keys that are not rotated
    severity: low
    id: Id
    remedy: Turn on automatic rotation for the key.
    control: CIS 4.6
    command: >-
      keys -w KeyManager=CUSTOMER -w State=Enabled -w KeySpec=SYMMETRIC_DEFAULT -w Origin=AWS_KMS
      -w Rotation.KeyRotationEnabled!=true -- Id Description

  # --- Records and monitors
  # The action lists the trails of other regions and of the organization too, which the noun leaves out.
  no-trail:
    description: regions in which no trail is logging
    severity: high
    id: _Region
    remedy: Create a trail for all regions, or start the one that was stopped.
    command: >-
      cloudtrail describe-trails -w Status.IsLogging=true
      --keep-empty --count --by _Account,_Region --having Count=0
  unvalidated-trails:
    description: trails whose logs cannot be checked for tampering
    severity: low
    id: Id
    remedy: Turn on log file validation for the trail.
    control: CIS 4.2
    command: >-
      trails -w LogFileValidationEnabled!=true -- Id S3BucketName
  trails-without-key:
    description: trails whose logs are not encrypted with a KMS key
    severity: low
    id: Id
    remedy: Give the trail a KMS key, so that reading its logs takes a second permission.
    control: CIS 4.5
    command: >-
      trails -w KmsKeyId= -- Id S3BucketName
  no-object-write-log:
    description: regions in which no trail logs the writes of objects in every bucket
    severity: low
    id: _Region
    remedy: Add S3 data events for writes to a trail. AWS bills each event.
    control: CIS 4.8
    command: >-
      cloudtrail describe-trails -w Status.IsLogging=true
      -w 'any Selectors (ReadWriteType!=ReadOnly and DataResources.Values matches "^arn:[^:]*:s3(:::)?$"
      or FieldSelectors.Equals=AWS::S3::Object and all FieldSelectors (Field in eventCategory,resources.type
      or Field=readOnly and Equals=false or Equals= and StartsWith= and EndsWith= and Field!=readOnly))'
      --keep-empty --count --by _Account,_Region --having Count=0
  no-object-read-log:
    description: regions in which no trail logs the reads of objects in every bucket
    severity: low
    id: _Region
    remedy: Add S3 data events for reads to a trail. AWS bills each event.
    control: CIS 4.9
    command: >-
      cloudtrail describe-trails -w Status.IsLogging=true
      -w 'any Selectors (ReadWriteType!=WriteOnly and DataResources.Values matches "^arn:[^:]*:s3(:::)?$"
      or FieldSelectors.Equals=AWS::S3::Object and all FieldSelectors (Field in eventCategory,resources.type
      or Field=readOnly and Equals=true or Equals= and StartsWith= and EndsWith= and Field!=readOnly))'
      --keep-empty --count --by _Account,_Region --having Count=0
  no-config-recorder:
    description: regions in which AWS Config is not recording
    severity: medium
    id: _Region
    remedy: Set up a configuration recorder in the region, or start or repair the one that it has.
    control: CIS 4.3
    command: >-
      config describe-configuration-recorder-status -w recording=true -w lastStatus!=Failure
      --keep-empty --count --by _Account,_Region --having Count=0
  no-access-analyzer:
    description: regions with no active analyzer of external access
    severity: low
    id: _Region
    remedy: Create an external access analyzer in IAM Access Analyzer. It costs nothing.
    control: CIS 2.18
    command: >-
      accessanalyzer:analyzer -w State=ACTIVE -w 'Details.type in ACCOUNT,ORGANIZATION'
      --keep-empty --count --by _Account,_Region --having Count=0
  no-security-hub:
    description: regions in which Security Hub is off
    severity: low
    id: _Region
    remedy: Turn on Security Hub in the region.
    control: CIS 5.16
    command: >-
      securityhub:hub --keep-empty --count --by _Account,_Region --having Count=0
