global: true
percent-encodes: true
operations:
  GetAccessKeyLastUsed: {from: keys, by: {AccessKeyId: access key}}
  GetAccountPasswordPolicy: {from: passwords, into: PasswordPolicy}
  GetAccountSummary: {from: summaries}
  GetCredentialReport: {from: reports}
  GetLoginProfile: {from: users, by: {UserName: user}, needs: {LoginProfile: NoSuchEntity}, requires: {UserName: ValidationError}}
  GetPolicy: {from: managed, into: Policy, by: {PolicyArn: managed policy}}
  GetPolicyVersion: {from: managed, into: PolicyVersion, by: {PolicyArn: managed policy, VersionId: version}}
  GetRole: {from: roles, into: Role, by: {RoleName: role}}
  GetRolePolicy: {from: policies, by: {RoleName: parent role, PolicyName: policy}}
  GetUser: {from: users, into: User, by: {UserName: user}, requires: {UserName: ValidationError}}
  ListAccessKeys: {from: keys, into: AccessKeyMetadata, by: {UserName: parent user}, requires: {UserName: ValidationError}}
  ListAttachedRolePolicies: {from: managed, into: AttachedPolicies, by: {RoleName: role of policy}}
  ListGroups: {from: groups, into: Groups, by: {PathPrefix: path}}
  ListInstanceProfiles: {from: profiles, into: InstanceProfiles, by: {PathPrefix: path}}
  ListMFADevices: {from: devices, into: MFADevices, by: {UserName: parent user}, requires: {UserName: ValidationError}}
  ListPolicies: {from: managed, into: Policies, by: {Scope: scope, PathPrefix: path}, accepts: [OnlyAttached]}
  ListRolePolicies: {from: policies, into: PolicyNames, take: PolicyName, by: {RoleName: parent role}}
  ListRoles: {from: roles, into: Roles, by: {PathPrefix: path}, omits: [Tags, RoleLastUsed]}
  ListUsers: {from: users, into: Users, by: {PathPrefix: path}, omits: [Tags]}
keys:
  access key: {fields: [AccessKeyId], missing: NoSuchEntity}
  user: {fields: [UserName], missing: NoSuchEntity}
  parent user: {fields: [UserName], in: users, via: UserName, missing: NoSuchEntity}
  role of policy: {fields: [RoleName], in: roles, via: _roles, missing: NoSuchEntity}
  managed policy: {fields: [Arn], missing: NoSuchEntity}
  version: {fields: [VersionId], missing: NoSuchEntity}
  scope: {fields: [_scope]}
  role: {fields: [RoleName], missing: NoSuchEntity}
  parent role: {fields: [RoleName], in: roles, via: RoleName, missing: NoSuchEntity}
  policy: {fields: [PolicyName], missing: NoSuchEntity}
  path: {fields: [Path], match: prefix}
common:
  users: {Path: /, Arn: "arn:aws:iam::$account:user$Path$UserName"}
  groups: {Path: /, Arn: "arn:aws:iam::$account:group$Path$GroupName"}
  keys: {Status: Active, AccessKeyLastUsed: {ServiceName: N/A, Region: N/A}}
  devices: {SerialNumber: "arn:aws:iam::$account:mfa/$UserName"}
  managed: {Path: /, _owner: $account, _scope: [All, Local], Arn: "arn:aws:iam::$_owner:policy/$PolicyName", PolicyArn: $Arn, DefaultVersionId: v1, IsAttachable: true,
    VersionId: v1, IsDefaultVersion: true, Document: {Version: "2012-10-17", Statement: [{Effect: Allow, Action: $_action, Resource: $_resource}]}}
  roles:
    Path: /
    Arn: arn:aws:iam::$account:role$Path$RoleName
    MaxSessionDuration: 3600
    AssumeRolePolicyDocument: {Version: "2012-10-17", Statement: [{Effect: Allow, Principal: {Service: lambda.amazonaws.com}, Action: "sts:AssumeRole"}]}
  policies:
    PolicyDocument: {Version: "2012-10-17", Statement: [{Effect: Allow, Action: $_action, Resource: $_resource}]}
places:
  everywhere:
    summaries:
      - {SummaryMap: {AccountAccessKeysPresent: 0, AccountMFAEnabled: 1, AccountPasswordPresent: 1}}
    passwords:
      - {MinimumPasswordLength: 12, PasswordReusePrevention: 24}
    roles:
      - {RoleName: read-only, RoleId: AROAEXAMPLEREADONLY01, Description: Inventory and audits, CreateDate: 2025-03-05T09:00:00Z,
        AssumeRolePolicyDocument: {Version: "2012-10-17", Statement: [{Effect: Allow, Principal: {AWS: "arn:aws:iam::111111111111:root"}, Action: "sts:AssumeRole"}]}}
  111111111111:
    roles:
      - {RoleName: dev-orders, RoleId: AROAEXAMPLEORDERS0002, Description: Runs the order function, CreateDate: 2025-05-06T10:11:00Z}
      - {RoleName: prod-orders, RoleId: AROAEXAMPLEORDERS0001, Description: Runs the order function, CreateDate: 2025-03-18T10:00:50Z,
        RoleLastUsed: {LastUsedDate: today-1d+23h, Region: us-east-1}, Tags: {Team: web}}
      - {RoleName: prod-thumbnails, RoleId: AROAEXAMPLETHUMBS0001, Description: Resizes uploaded images, CreateDate: 2025-01-21T09:40:10Z,
        RoleLastUsed: {LastUsedDate: today-140d+8h, Region: us-east-1}}
      - &web {RoleName: prod-web, RoleId: AROAEXAMPLEWEBSRV0001, Description: Runs the web servers, CreateDate: 2026-01-12T09:10:00Z,
        Path: /, Arn: "arn:aws:iam::$account:role/prod-web", RoleLastUsed: {LastUsedDate: today-1d+23h, Region: us-east-1}, Tags: {Team: web},
        AssumeRolePolicyDocument: {Version: "2012-10-17", Statement: [{Effect: Allow, Principal: {Service: ec2.amazonaws.com}, Action: "sts:AssumeRole"}]}}
      - {RoleName: deploy, RoleId: AROAEXAMPLEDEPLOY0001, Description: Rolls out services, CreateDate: 2025-03-25T14:00:00Z,
        RoleLastUsed: {LastUsedDate: today-1d+16h, Region: us-east-1},
        AssumeRolePolicyDocument: {Version: "2012-10-17", Statement: [{Effect: Allow, Principal: {AWS: "arn:aws:iam::$account:user/deploy"}, Action: "sts:AssumeRole"}]}}
    profiles:
      - {InstanceProfileName: prod-web, InstanceProfileId: AIPAEXAMPLEWEBSRV0001, Path: /, Arn: "arn:aws:iam::$account:instance-profile/prod-web",
        CreateDate: 2026-01-12T09:11:00Z, Roles: [*web]}
    managed:
      - {PolicyName: read-assets, PolicyId: ANPAEXAMPLEASSETS0001, AttachmentCount: 2, CreateDate: 2026-01-12T09:05:00Z, UpdateDate: 2026-01-12T09:05:00Z,
        _roles: [prod-web, deploy], _action: "s3:GetObject", _resource: "arn:aws:s3:::example-prod-assets/*"}
      - {PolicyName: AmazonSSMManagedInstanceCore, PolicyId: ANPAEXAMPLESSMCORE001, _owner: aws, _scope: [All, AWS], AttachmentCount: 1,
        CreateDate: 2019-03-15T17:22:00Z, UpdateDate: 2019-05-23T16:54:00Z, _roles: [prod-web], _action: "ssm:UpdateInstanceInformation", _resource: "*"}
      - {PolicyName: ReadOnlyAccess, PolicyId: ANPAEXAMPLEREADONLY01, _owner: aws, _scope: [All, AWS], AttachmentCount: 1,
        CreateDate: 2015-02-06T18:39:00Z, UpdateDate: 2026-02-11T17:30:00Z, _roles: [read-only], _action: ["ec2:Describe*", "s3:List*"], _resource: "*"}
    groups:
      - {GroupName: operators, GroupId: AGPAEXAMPLEOPERATOR01, CreateDate: 2025-01-06T09:30:00Z}
    users:
      - {UserName: break-glass, UserId: AIDAEXAMPLEBREAKGL001, CreateDate: 2025-01-06T09:35:00Z, PasswordLastUsed: today-200d+10h, Tags: {Team: security},
        LoginProfile: {UserName: $UserName, CreateDate: $CreateDate}}
      - {UserName: contractor, UserId: AIDAEXAMPLECONTRAC001, CreateDate: 2025-06-30T16:00:00Z, PasswordLastUsed: today-12d+15h,
        LoginProfile: {UserName: $UserName, CreateDate: $CreateDate}}
      - {UserName: deploy, UserId: AIDAEXAMPLEDEPLOY0001, CreateDate: 2025-01-20T08:00:00Z, Tags: {Team: platform}}
      - {UserName: on-call, UserId: AIDAEXAMPLEONCALL0001, CreateDate: 2025-02-03T11:00:00Z, PasswordLastUsed: today-1d+7h, Tags: {Team: platform},
        LoginProfile: {UserName: $UserName, CreateDate: $CreateDate}}
    devices:
      - {UserName: break-glass, EnableDate: 2025-01-06T09:40:00Z}
      - {UserName: on-call, EnableDate: 2025-02-03T11:10:00Z}
    keys:
      - {UserName: contractor, AccessKeyId: AKIAEXAMPLECONTRAC01, CreateDate: 2025-06-30T16:05:00Z,
        AccessKeyLastUsed: {LastUsedDate: today-210d+9h, ServiceName: s3, Region: us-east-1}}
      - {UserName: contractor, AccessKeyId: AKIAEXAMPLECONTRAC02, CreateDate: 2025-08-11T10:00:00Z}
      - {UserName: deploy, AccessKeyId: AKIAEXAMPLEDEPLOY001, CreateDate: 2025-01-20T08:05:00Z,
        AccessKeyLastUsed: {LastUsedDate: today-1d+16h, ServiceName: cloudformation, Region: us-east-1}}
      - {UserName: on-call, AccessKeyId: AKIAEXAMPLEONCALL001, CreateDate: 2025-02-03T11:15:00Z, Status: Inactive,
        AccessKeyLastUsed: {LastUsedDate: today-21d+9h, ServiceName: ec2, Region: us-east-1}}
      - {UserName: on-call, AccessKeyId: AKIAEXAMPLEONCALL002, CreateDate: today-20d+9h,
        AccessKeyLastUsed: {LastUsedDate: today-1d+7h, ServiceName: ec2, Region: us-east-1}}
    reports:
      - ReportFormat: text/csv
        GeneratedTime: today+0h
        Content: |
          user,arn,user_creation_time,password_enabled,password_last_used,mfa_active,access_key_1_active,access_key_1_last_rotated,access_key_1_last_used_date,access_key_2_active,access_key_2_last_rotated,access_key_2_last_used_date
          <root_account>,arn:aws:iam::$account:root,2025-01-06T09:00:00Z,true,today-300d+9h,true,false,N/A,N/A,false,N/A,N/A
          break-glass,arn:aws:iam::$account:user/break-glass,2025-01-06T09:35:00Z,true,today-200d+10h,true,false,N/A,N/A,false,N/A,N/A
          contractor,arn:aws:iam::$account:user/contractor,2025-06-30T16:00:00Z,true,today-12d+15h,false,true,2025-06-30T16:05:00Z,today-210d+9h,true,2025-08-11T10:00:00Z,N/A
          deploy,arn:aws:iam::$account:user/deploy,2025-01-20T08:00:00Z,false,N/A,false,true,2025-01-20T08:05:00Z,today-1d+16h,false,N/A,N/A
          on-call,arn:aws:iam::$account:user/on-call,2025-02-03T11:00:00Z,true,today-1d+7h,true,false,2025-02-03T11:15:00Z,today-21d+9h,true,today-20d+9h,today-1d+7h
    policies:
      - {RoleName: deploy, PolicyName: roll-out, _action: ["ecs:RegisterTaskDefinition", "ecs:UpdateService"], _resource: "*"}
      - {RoleName: dev-orders, PolicyName: all-queues, _action: "sqs:*", _resource: "*"}
      - {RoleName: prod-orders, PolicyName: send-orders, _action: "sqs:SendMessage", _resource: "arn:aws:sqs:us-east-1:$account:prod-orders"}
      - {RoleName: prod-orders, PolicyName: write-logs, _action: "logs:PutLogEvents", _resource: "*"}
      - {RoleName: prod-thumbnails, PolicyName: read-assets, _action: "s3:GetObject", _resource: "arn:aws:s3:::example-prod-assets/*"}
  333333333333:
    roles:
      - {RoleName: prod-ingest, RoleId: AROAEXAMPLEINGEST0001, Description: Loads the data lake, CreateDate: 2025-03-04T08:00:00Z}
    policies:
      - {RoleName: prod-ingest, PolicyName: write-lake, _action: "s3:PutObject", _resource: "arn:aws:s3:::example-data-lake/*"}
