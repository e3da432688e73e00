operations:
  DescribeTrails: {from: trails, into: trailList, accepts: [includeShadowTrails]}
  GetEventSelectors: {from: trails, by: {TrailName: trail}}
  GetTrailStatus: {from: trails, by: {Name: trail}}
  LookupEvents:
    from: events
    into: Events
    by: {StartTime: start, EndTime: end}
    filter-list: [LookupAttributes, AttributeKey, AttributeValue]
    filters: {EventName: EventName, EventSource: EventSource, EventId: EventId, Username: Username, ReadOnly: ReadOnly,
      ResourceName: Resources.ResourceName, ResourceType: Resources.ResourceType}
keys:
  trail: {fields: [Name, TrailARN], missing: TrailNotFoundException}
  start: {fields: [EventTime], match: since}
  end: {fields: [EventTime], match: before}
common:
  events:
    ReadOnly: "false"
    CloudTrailEvent: {eventTime: $EventTime, eventName: $EventName, eventSource: $EventSource, awsRegion: $region, sourceIPAddress: 198.51.100.24,
      userIdentity: {type: IAMUser, userName: $Username, arn: "arn:aws:iam::$account:user/$Username"}, requestParameters: $_request,
      errorCode: $_error}
places:
  111111111111/us-east-1:
    trails:
      - {Name: organization, TrailARN: "arn:aws:cloudtrail:$region:$account:trail/organization", HomeRegion: $region, S3BucketName: example-audit-logs,
        IsMultiRegionTrail: true, IsOrganizationTrail: true, LogFileValidationEnabled: true, IsLogging: true,
        EventSelectors: [{ReadWriteType: All, DataResources: [{Type: "AWS::S3::Object", Values: ["arn:aws:s3"]}]}]}
    events:
      - {EventName: DescribeServices, ReadOnly: "true", EventTime: now-8m, Username: on-call, EventSource: ecs.amazonaws.com, EventId: 0f6b3c52-7d1e-4a89-b3f4-52c9e07a61d8}
      - {EventName: DeleteBucket, EventTime: now-14m, Username: contractor, EventSource: s3.amazonaws.com, EventId: 6e2d94b7-18a3-4c5f-9e60-d7b1f3a8c425,
        _request: {bucketName: example-audit-logs}, _error: AccessDenied}
      - {EventName: UpdateService, EventTime: now-22m, Username: deploy, EventSource: ecs.amazonaws.com, EventId: 91c7e0a4-5b62-4f3d-8a17-3e4d6c2b9f50,
        _request: {cluster: prod-apps, service: storefront, taskDefinition: "storefront:43"}}
      - {EventName: UpdateStack, EventTime: today-1d+16h+2m, Username: deploy, EventSource: cloudformation.amazonaws.com, EventId: d9401a7d-edf6-432a-af68-58d358317f76,
        Resources: [{ResourceType: "AWS::CloudFormation::Stack", ResourceName: dev-api}], _request: {stackName: dev-api}}
      - {EventName: TerminateInstances, EventTime: today-2d+14h+31m, Username: on-call, EventSource: ec2.amazonaws.com, EventId: c436dd27-8cec-4a07-a06d-63c80d4a5ee7,
        Resources: [{ResourceType: "AWS::EC2::Instance", ResourceName: i-06de4256ccf3f623a}], _request: {instancesSet: {items: [{instanceId: i-06de4256ccf3f623a}]}}}
      - {EventName: AuthorizeSecurityGroupIngress, EventTime: today-12d+15h+9m, Username: contractor, EventSource: ec2.amazonaws.com, EventId: d387a139-e421-476e-a30c-b29c5f6361ff,
        Resources: [{ResourceType: "AWS::EC2::SecurityGroup", ResourceName: sg-03b82a525b6c0f22a}], _request: {groupId: sg-03b82a525b6c0f22a}}
      - {EventName: StopInstances, EventTime: today-31d+17h+45m, Username: on-call, EventSource: ec2.amazonaws.com, EventId: a6825e07-0497-4665-ab0a-27622c956b5f,
        Resources: [{ResourceType: "AWS::EC2::Instance", ResourceName: i-00b8c99e930c6d27a}], _request: {instancesSet: {items: [{instanceId: i-00b8c99e930c6d27a}]}}}
  222222222222/us-east-1:
    events:
      - {EventName: AttachRolePolicy, EventTime: now-37m, Username: deploy, EventSource: iam.amazonaws.com, EventId: 3a58f1d9-c046-4b7e-a2d5-8f90b6e41c73,
        _request: {roleName: basket, policyArn: "arn:aws:iam::aws:policy/AdministratorAccess"}, _error: AccessDenied}
