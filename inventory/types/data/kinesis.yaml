stream:
  list: list-streams
  details: [describe-stream-summary StreamName=<StreamName>]
  parts:
    - get-resource-policy ResourceARN=<StreamARN> as ResourcePolicy
  id: StreamName
  name: StreamName
  arn: arn:<partition>:kinesis:<region>:<account>:stream/<StreamName>
  state: StreamStatus
  created: StreamCreationTimestamp
  columns:
    - Name
    - State
    - Mode=<StreamModeDetails.StreamMode>
    - Shards=<OpenShardCount>
    - Retention=<RetentionPeriodHours>h
  links:
    KeyId: kms:key,kms:alias
  cloudformation: AWS::Kinesis::Stream
  metrics:
    - namespace: AWS/Kinesis
      dimensions: {StreamName: <StreamName>}
      main: [IncomingRecords, GetRecords.IteratorAgeMilliseconds]
      levels: {ms: [GetRecords.IteratorAgeMilliseconds, GetRecords.Latency]}
      amounts:
        count: [IncomingRecords, GetRecords.Records, ReadProvisionedThroughputExceeded,
          WriteProvisionedThroughputExceeded]
        bytes: [IncomingBytes, GetRecords.Bytes]
stream-consumer:
  list: list-stream-consumers
  id: <ConsumerARN from />
  name: ConsumerName
  arn: ConsumerARN
  arns: kinesis:*/*/consumer/*:*
  state: ConsumerStatus
  created: ConsumerCreationTimestamp
  columns: [Stream=<StreamARN after />, Name, State, Created]
  links:
    StreamARN: kinesis:stream
  cloudformation: AWS::Kinesis::StreamConsumer
