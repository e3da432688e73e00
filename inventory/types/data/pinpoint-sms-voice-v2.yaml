configuration-set:
  list: describe-configuration-sets
  id: ConfigurationSetName
  name: ConfigurationSetName
  arn: ConfigurationSetArn
  arns: sms-voice:configuration-set/*
  created: CreatedTimestamp
  cloudformation: AWS::SMSVOICE::ConfigurationSet
  links:
    EventDestinations.CloudWatchLogsDestination.IamRoleArn: iam:role
    EventDestinations.KinesisFirehoseDestination.IamRoleArn: iam:role
    EventDestinations.CloudWatchLogsDestination.LogGroupArn: logs:log-group
    EventDestinations.KinesisFirehoseDestination.DeliveryStreamArn: firehose:delivery-stream
    EventDestinations.SnsDestination.TopicArn: sns:topic
phone-number:
  list: describe-phone-numbers
  id: PhoneNumberId
  arn: PhoneNumberArn
  arns: sms-voice:phone-number/*
  state: Status
  created: CreatedTimestamp
  dead: [Status=DELETED]
  cloudformation: AWS::SMSVOICE::PhoneNumber
  links:
    PoolId: pinpoint-sms-voice-v2:pool
    OptOutListName: pinpoint-sms-voice-v2:opt-out-list
    TwoWayChannelArn: sns:topic,connect:instance
    TwoWayChannelRole: iam:role
pool:
  list: describe-pools
  id: PoolId
  arn: PoolArn
  arns: sms-voice:pool/*
  state: Status
  created: CreatedTimestamp
  cloudformation: AWS::SMSVOICE::Pool
  links:
    OptOutListName: pinpoint-sms-voice-v2:opt-out-list
    TwoWayChannelArn: sns:topic,connect:instance
    TwoWayChannelRole: iam:role
opt-out-list:
  list: describe-opt-out-lists
  id: OptOutListName
  name: OptOutListName
  arn: OptOutListArn
  arns: sms-voice:opt-out-list/*
  created: CreatedTimestamp
  default: [OptOutListName=Default]
  cloudformation: AWS::SMSVOICE::OptOutList
sender-id:
  list: describe-sender-ids
  id: <SenderId>/<IsoCountryCode>
  arn: SenderIdArn
  arns: sms-voice:sender-id/*/*
  cloudformation: AWS::SMSVOICE::SenderId
