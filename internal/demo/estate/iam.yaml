global: true
operations:
  GetRole: {from: roles, into: Role, by: {RoleName: role}}
  GetRolePolicy: {from: policies, by: {RoleName: parent role, PolicyName: policy}}
  ListRolePolicies: {from: policies, into: PolicyNames, take: PolicyName, by: {RoleName: parent role}}
  ListRoles: {from: roles, into: Roles, by: {PathPrefix: path}}
keys:
  role: {fields: [RoleName], missing: NoSuchEntity}
  parent role: {fields: [RoleName], in: roles, via: RoleName, missing: NoSuchEntity}
  policy: {fields: [PolicyName], missing: NoSuchEntity}
  path: {fields: [Path], prefix: true}
common:
  roles:
    Path: /
    Arn: arn:aws:iam::$account:role$Path$RoleName
    MaxSessionDuration: 3600
    AssumeRolePolicyDocument: {Version: "2012-10-17", Statement: [{Effect: Allow, Principal: {Service: lambda.amazonaws.com}, Action: "sts:AssumeRole"}]}
  policies:
    PolicyDocument: {Version: "2012-10-17", Statement: [{Effect: Allow, Action: $_action, Resource: $_resource}]}
places:
  everywhere:
    roles:
      - {RoleName: read-only, RoleId: AROAEXAMPLEREADONLY01, Description: Inventory and audits, CreateDate: 2025-03-05T09:00:00Z,
        AssumeRolePolicyDocument: {Version: "2012-10-17", Statement: [{Effect: Allow, Principal: {AWS: "arn:aws:iam::111111111111:root"}, Action: "sts:AssumeRole"}]}}
  111111111111:
    roles:
      - {RoleName: dev-orders, RoleId: AROAEXAMPLEORDERS0002, Description: Runs the order function, CreateDate: 2025-05-06T10:11:00Z}
      - {RoleName: prod-orders, RoleId: AROAEXAMPLEORDERS0001, Description: Runs the order function, CreateDate: 2025-03-18T10:00:50Z}
      - {RoleName: prod-thumbnails, RoleId: AROAEXAMPLETHUMBS0001, Description: Resizes uploaded images, CreateDate: 2025-01-21T09:40:10Z}
    policies:
      - {RoleName: dev-orders, PolicyName: all-queues, _action: "sqs:*", _resource: "*"}
      - {RoleName: prod-orders, PolicyName: send-orders, _action: "sqs:SendMessage", _resource: "arn:aws:sqs:us-east-1:$account:prod-orders"}
      - {RoleName: prod-orders, PolicyName: write-logs, _action: "logs:PutLogEvents", _resource: "*"}
      - {RoleName: prod-thumbnails, PolicyName: read-assets, _action: "s3:GetObject", _resource: "arn:aws:s3:::example-prod-assets/*"}
  333333333333:
    roles:
      - {RoleName: prod-ingest, RoleId: AROAEXAMPLEINGEST0001, Description: Loads the data lake, CreateDate: 2025-03-04T08:00:00Z}
    policies:
      - {RoleName: prod-ingest, PolicyName: write-lake, _action: "s3:PutObject", _resource: "arn:aws:s3:::example-data-lake/*"}
