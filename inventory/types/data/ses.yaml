receipt-rule-set:
  list: list-receipt-rule-sets
  details: [describe-receipt-rule-set RuleSetName=<Name> as Rules]
  id: Name
  name: Name
  created: CreatedTimestamp
  # Only some regions receive mail.
  notOffered: [HTTP404]
  cloudformation: AWS::SES::ReceiptRuleSet
  links:
    Rules.Actions.BounceAction.TopicArn: sns:topic
    Rules.Actions.LambdaAction.TopicArn: sns:topic
    Rules.Actions.S3Action.TopicArn: sns:topic
    Rules.Actions.SNSAction.TopicArn: sns:topic
    Rules.Actions.StopAction.TopicArn: sns:topic
    Rules.Actions.WorkmailAction.TopicArn: sns:topic
    Rules.Actions.ConnectAction.IAMRoleARN: iam:role
    Rules.Actions.S3Action.IamRoleArn: iam:role
    Rules.Actions.LambdaAction.FunctionArn: lambda:function
    Rules.Actions.S3Action.BucketName: s3:bucket
    Rules.Actions.S3Action.KmsKeyArn: kms:key,kms:alias
    Rules.Actions.ConnectAction.InstanceARN: connect:instance
    Rules.Actions.WorkmailAction.OrganizationArn: workmail:organization
receipt-filter:
  list: list-receipt-filters
  id: Name
  name: Name
  notOffered: [HTTP404]
  cloudformation: AWS::SES::ReceiptFilter
identity:
  list: list-identities
  details: [sesv2:get-email-identity EmailIdentity=<Identity>]
  id: Identity
  name: Identity
  arn: arn:<partition>:ses:<region>:<account>:identity/<Identity>
  state: VerificationStatus
  tags: Tags
  volatile: [VerificationInfo, DkimAttributes.LastKeyGenerationTimestamp]
  cloudformation: AWS::SES::EmailIdentity
  parts:
    - get-identity-notification-attributes Identities=<Identity> as Notifications
  columns: [Id, IdentityType, State, Dkim=<DkimAttributes.Status>]
  links:
    ConfigurationSetName: ses:configuration-set
    Notifications.BounceTopic: sns:topic
    Notifications.ComplaintTopic: sns:topic
    Notifications.DeliveryTopic: sns:topic
  problems:
    - when: VerificationStatus in FAILED,TEMPORARY_FAILURE
      say: "its verification failed: <VerificationInfo.ErrorType?>"
    - {when: DkimAttributes.SigningEnabled=true and DkimAttributes.Status=FAILED, say: its DKIM records were not found}
    - {when: MailFromAttributes.MailFromDomainStatus=FAILED, say: the MX record of its MAIL FROM domain was not found}
configuration-set:
  list: list-configuration-sets
  details: [describe-configuration-set ConfigurationSetName=<Name>]
  id: Name
  name: Name
  arn: arn:<partition>:ses:<region>:<account>:configuration-set/<Name>
  volatile: [ReputationOptions.LastFreshStart]
  cloudformation: AWS::SES::ConfigurationSet
  parts:
    - sesv2:get-configuration-set ConfigurationSetName=<Name> as Settings
  links:
    EventDestinations.KinesisFirehoseDestination.DeliveryStreamARN: firehose:delivery-stream
    EventDestinations.KinesisFirehoseDestination.IAMRoleARN: iam:role
    EventDestinations.SNSDestination.TopicARN: sns:topic
    Settings.DeliveryOptions.SendingPoolName: sesv2:dedicated-ip-pool
    Settings.ArchivingOptions.ArchiveArn: mailmanager:archive
template:
  list: list-templates
  id: Name
  name: Name
  arn: arn:<partition>:ses:<region>:<account>:template/<Name>
  created: CreatedTimestamp
  cloudformation: AWS::SES::Template
