# The join adds the tags, and the inline and attached policies.
role:
  list: list-roles
  join: get-account-authorization-details Filter=Role on Arn
  id: RoleName
  name: RoleName
  arn: Arn
  arns: iam:role/*
  created: CreateDate
  tags: Tags
  aliases: [RoleId]
  prefixes: [AROA]
  default: [Path=/aws-service-role/*|/aws-reserved/*]
  volatile: [RoleLastUsed, InstanceProfileList.Roles]
  columns: [Name, RoleLastUsed.LastUsedDate, Created]
  links:
    AttachedManagedPolicies.PolicyArn: iam:policy if PolicyArn!=arn:*:iam::aws:*
    PermissionsBoundary.PermissionsBoundaryArn: iam:policy if PermissionsBoundaryArn!=arn:*:iam::aws:*
  notLinks:
    InstanceProfileList.*: the role itself
  gathers:
    Statements:
      fields: &statement [Source, Sid, Effect, Action, NotAction, Resource, NotResource, Condition.*]
      from:
        - calls: [list-role-policies RoleName=<RoleName>, get-role-policy RoleName=<RoleName> PolicyName=<PolicyName>]
          items: PolicyDocument.Statement
          set: {Source: inline/<PolicyName>}
        - calls:
            - list-attached-role-policies RoleName=<RoleName>
            - &policy get-policy PolicyArn=<PolicyArn>
            - &version get-policy-version PolicyArn=<PolicyArn> VersionId=<DefaultVersionId>
          items: Document.Statement
          set: {Source: attached/<PolicyName>}
  cloudformation: AWS::IAM::Role
user:
  list: list-users
  join: get-account-authorization-details Filter=User on Arn
  parts:
    - list-access-keys UserName=<UserName> as AccessKeys
    - list-mfa-devices UserName=<UserName> as MfaDevices
    - get-login-profile UserName=<UserName> as LoginProfile
  id: UserName
  name: UserName
  arn: Arn
  arns: iam:user/*
  created: CreateDate
  tags: Tags
  aliases: [UserId]
  prefixes: [AIDA]
  volatile: [PasswordLastUsed]
  columns: [Name, GroupList, PasswordLastUsed, Created]
  links:
    GroupList: iam:group
    AttachedManagedPolicies.PolicyArn: iam:policy if PolicyArn!=arn:*:iam::aws:*
    PermissionsBoundary.PermissionsBoundaryArn: iam:policy if PermissionsBoundaryArn!=arn:*:iam::aws:*
  notLinks:
    "*Role*": only roles have it
  gathers:
    Statements:
      fields: *statement
      from:
        - calls: [list-user-policies UserName=<UserName>, get-user-policy UserName=<UserName> PolicyName=<PolicyName>]
          items: PolicyDocument.Statement
          set: {Source: inline/<PolicyName>}
        - calls: [list-attached-user-policies UserName=<UserName>, *policy, *version]
          items: Document.Statement
          set: {Source: attached/<PolicyName>}
        - calls:
            - &groups list-groups-for-user UserName=<UserName>
            - &inline list-group-policies GroupName=<GroupName>
            - &inlinePolicy get-group-policy GroupName=<GroupName> PolicyName=<PolicyName>
          items: PolicyDocument.Statement
          set: {Source: group/<GroupName>/inline/<PolicyName>}
        - calls: [*groups, &attached list-attached-group-policies GroupName=<GroupName>, *policy, *version]
          items: Document.Statement
          set: {Source: group/<GroupName>/attached/<PolicyName>}
  cloudformation: AWS::IAM::User
group:
  list: list-groups
  join: get-account-authorization-details Filter=Group on Arn
  id: GroupName
  name: GroupName
  arn: Arn
  arns: iam:group/*
  created: CreateDate
  tags: none
  aliases: [GroupId]
  prefixes: [AGPA]
  columns: [Name, AttachedManagedPolicies.PolicyName, Created]
  links:
    AttachedManagedPolicies.PolicyArn: iam:policy if PolicyArn!=arn:*:iam::aws:*
  notLinks:
    "*Role*": only roles have it
  gathers:
    Statements:
      fields: *statement
      from:
        - {calls: [*inline, *inlinePolicy], items: PolicyDocument.Statement, set: {Source: inline/<PolicyName>}}
        - {calls: [*attached, *policy, *version], items: Document.Statement, set: {Source: attached/<PolicyName>}}
  cloudformation: AWS::IAM::Group
policy:
  list: list-policies Scope=Local
  details:
    - get-policy PolicyArn=<Arn>
    - get-policy-version PolicyArn=<Arn> VersionId=<DefaultVersionId> as DefaultVersion
  id: PolicyName
  name: PolicyName
  arn: Arn
  arns: iam:policy/*
  created: CreateDate
  tags: Tags
  aliases: [PolicyId]
  prefixes: [ANPA]
  columns: [Name, Attached=<AttachmentCount>, Version=<DefaultVersionId>, UpdateDate]
  cloudformation: AWS::IAM::ManagedPolicy
  config: AWS::IAM::Policy
instance-profile:
  list: list-instance-profiles
  details: [get-instance-profile InstanceProfileName=<InstanceProfileName>]
  id: InstanceProfileName
  name: InstanceProfileName
  arn: Arn
  arns: iam:instance-profile/*
  created: CreateDate
  tags: Tags
  aliases: [InstanceProfileId]
  prefixes: [AIPA]
  volatile: [Roles.RoleLastUsed]
  columns: [Name, Role=<Roles.RoleName>, Created]
  links:
    Roles.Arn: iam:role
  notLinks:
    Roles.Role*: repeats Roles.Arn
  cloudformation: AWS::IAM::InstanceProfile
access-key:
  list: list-access-keys -i list-users
  parts:
    - get-access-key-last-used AccessKeyId=<AccessKeyId> as LastUsed
  id: AccessKeyId
  state: Status
  created: CreateDate
  prefixes: [AKIA]
  columns: [Id, UserName, State, Created, LastUsed.LastUsedDate]
  links:
    UserName: iam:user
  cloudformation: AWS::IAM::AccessKey
oidc-provider:
  list: list-open-id-connect-providers
  details: [get-open-id-connect-provider OpenIDConnectProviderArn=<Arn>]
  id: <Arn from />
  arn: Arn
  arns: iam:oidc-provider/*
  created: CreateDate
  tags: Tags
  links:
    IdentityCenterInstanceArn: sso-admin:instance
  cloudformation: AWS::IAM::OIDCProvider
saml-provider:
  list: list-saml-providers
  details: [get-saml-provider SAMLProviderArn=<Arn>]
  id: <Arn from />
  arn: Arn
  arns: iam:saml-provider/*
  created: CreateDate
  tags: Tags
  default: [Arn=*/AWSSSO_*_DO_NOT_DELETE]
  links:
    IdentityCenterInstanceArn: sso-admin:instance
  cloudformation: AWS::IAM::SAMLProvider
server-certificate:
  list: list-server-certificates
  id: ServerCertificateName
  name: ServerCertificateName
  arn: Arn
  arns: iam:server-certificate/*
  created: UploadDate
  aliases: [ServerCertificateId]
  prefixes: [ASCA]
  columns: [Name, Path, Expiration, Created]
  problems:
    - when: Expiration<now
      say: it expired at <Expiration>
    - when: Expiration>=now and Expiration<+30d
      say: it expires at <Expiration>
  cloudformation: AWS::IAM::ServerCertificate
virtual-mfa-device:
  list: list-virtual-mfa-devices
  id: <SerialNumber from />
  arn: SerialNumber
  arns: iam:mfa/*
  created: EnableDate
  volatile: [User.PasswordLastUsed]
  columns: [Id, User.UserName, Created]
  links:
    User.Arn: iam:user if Arn!=*:root
  cloudformation: AWS::IAM::VirtualMFADevice
