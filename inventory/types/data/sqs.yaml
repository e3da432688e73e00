queue:
  list: list-queues
  details:
    - get-queue-attributes QueueUrl=<QueueUrl>
    - list-queue-tags QueueUrl=<QueueUrl>
  id: <QueueUrl after />
  name: <QueueUrl after />
  arn: arn:<partition>:sqs:<region>:<account>:<QueueUrl after />
  created: Attributes.CreatedTimestamp
  tags: Tags
  aliases: [QueueUrl]
  volatile:
    - Attributes.ApproximateNumberOfMessages
    - Attributes.ApproximateNumberOfMessagesDelayed
    - Attributes.ApproximateNumberOfMessagesNotVisible
  cloudformation: AWS::SQS::Queue
  parts:
    - list-dead-letter-source-queues QueueUrl=<QueueUrl> as DeadLetterSources
  columns:
    - Name
    - Messages=<Attributes.ApproximateNumberOfMessages>
    - InFlight=<Attributes.ApproximateNumberOfMessagesNotVisible>
    - DeadLetters=<Attributes.RedrivePolicy.deadLetterTargetArn after :>
  links:
    Attributes.KmsMasterKeyId: kms:key,kms:alias
    Attributes.RedrivePolicy.deadLetterTargetArn: sqs:queue
  notLinks:
    DeadLetterSources*: the other end of those queues' redrive policies
  problems:
    - when: Attributes.ApproximateNumberOfMessages>0 and DeadLetterSources.queueUrl!=
      say: "it is a dead-letter queue, and holds messages: <Attributes.ApproximateNumberOfMessages>"
  metrics:
    - namespace: AWS/SQS
      dimensions: {QueueName: <QueueUrl after />}
      main: [ApproximateNumberOfMessagesVisible, ApproximateAgeOfOldestMessage, NumberOfMessagesSent]
      levels:
        count: [ApproximateNumberOfMessagesVisible, ApproximateNumberOfMessagesNotVisible,
          ApproximateNumberOfMessagesDelayed]
        s: [ApproximateAgeOfOldestMessage]
        bytes: [SentMessageSize]
      amounts:
        count: [NumberOfMessagesSent, NumberOfMessagesReceived, NumberOfMessagesDeleted, NumberOfEmptyReceives]
