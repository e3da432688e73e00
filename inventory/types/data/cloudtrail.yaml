trail:
  list: describe-trails includeShadowTrails=false
  id: Name
  owner: TrailARN
  name: Name
  arn: TrailARN
  arns: cloudtrail:trail/*
  cloudformation: AWS::CloudTrail::Trail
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
