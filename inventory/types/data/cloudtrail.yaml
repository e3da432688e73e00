trail:
  list: describe-trails includeShadowTrails=false
  id: Name
  owner: TrailARN
  name: Name
  arn: TrailARN
  arns: cloudtrail:trail/*
  cloudformation: AWS::CloudTrail::Trail
  parts:
    - get-trail-status Name=<TrailARN> as Status
    - get-event-selectors TrailName=<TrailARN> as Selectors
  columns: [Name, Logging=Status.IsLogging, AllRegions=IsMultiRegionTrail, Bucket=S3BucketName]
  links:
    CloudWatchLogsLogGroupArn: logs:log-group
    CloudWatchLogsRoleArn: iam:role
    KmsKeyId: kms:key,kms:alias
    S3BucketName: s3:bucket
    SnsTopicARN: sns:topic
    SnsTopicName: sns:topic
    Selectors.DataResources.Values:
      - s3:bucket via <value before /> if Values=arn:*:s3:::*/*
      - lambda:function if Values=arn:*:function:*
      - dynamodb:table if Values=arn:*:table/*
    Selectors.FieldSelectors.Equals: s3:bucket,lambda:function,sns:topic,sqs:queue,dynamodb:table if Field=resources.ARN
    Selectors.FieldSelectors.StartsWith: s3:bucket via <value before /> if StartsWith=arn:*:s3:::*/*
  problems:
    - when: Status.IsLogging=true and Status.LatestDeliveryError!=
      say: "it cannot write to its bucket: <Status.LatestDeliveryError>"
    - when: Status.IsLogging=true and Status.LatestDigestDeliveryError!=
      say: "it cannot deliver digests: <Status.LatestDigestDeliveryError>"
    - when: Status.IsLogging=true and Status.LatestCloudWatchLogsDeliveryError!=
      say: "it cannot write to its log group: <Status.LatestCloudWatchLogsDeliveryError>"
    - when: Status.IsLogging=true and Status.LatestNotificationError!=
      say: "it cannot notify its topic: <Status.LatestNotificationError>"
event-data-store:
  list: list-event-data-stores
  details: [get-event-data-store EventDataStore=<EventDataStoreArn>]
  id: Name
  owner: EventDataStoreArn
  name: Name
  arn: EventDataStoreArn
  arns: cloudtrail:eventdatastore/*
  state: Status
  created: CreatedTimestamp
  notOffered: ["*/not supported"]
  cloudformation: AWS::CloudTrail::EventDataStore
  columns: [Name, State, Days=RetentionPeriod, AllRegions=MultiRegionEnabled]
  links:
    FederationRoleArn: iam:role
    KmsKeyId: kms:key,kms:alias
  problems:
    - {when: Status=PENDING_DELETION, say: "it is about to be deleted"}
channel:
  list: list-channels
  details: [get-channel Channel=<ChannelArn>]
  id: Name
  name: Name
  arn: ChannelArn
  arns: cloudtrail:channel/*
  default: [Name=aws-service-channel/*]
  volatile: [IngestionStatus]
  cloudformation: AWS::CloudTrail::Channel
  links:
    Destinations.Location: cloudtrail:event-data-store if Type=EVENT_DATA_STORE
dashboard:
  list: list-dashboards
  details: [get-dashboard DashboardId=<DashboardArn>]
  id: <DashboardArn from />
  arn: DashboardArn
  arns: cloudtrail:dashboard/*
  state: Status
  created: CreatedTimestamp
  default: [Type=MANAGED]
  volatile: [LastRefreshId, LastRefreshFailureReason]
  cloudformation: AWS::CloudTrail::Dashboard
