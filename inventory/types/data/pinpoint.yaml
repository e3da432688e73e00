app:
  list: get-apps
  id: Id
  name: Name
  arn: Arn
  arns: mobiletargeting:apps/*
  created: CreationDate
  tags: Tags
  cloudformation: AWS::Pinpoint::App
  parts:
    - get-event-stream ApplicationId=<Id> as EventStream
  links:
    EventStream.DestinationStreamArn: kinesis:stream,firehose:delivery-stream
    EventStream.RoleArn: iam:role
