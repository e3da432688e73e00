archive:
  list: list-archives
  details: [get-archive ArchiveId=<ArchiveId>]
  id: ArchiveId
  name: ArchiveName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-archive/<ArchiveId>
  state: ArchiveState
  created: CreatedTimestamp
  cloudformation: AWS::SES::MailManagerArchive
  links:
    KmsKeyArn: kms:key,kms:alias
  problems:
    - {when: ArchiveState=PENDING_DELETION, say: it is scheduled for deletion}
ingress-point:
  list: list-ingress-points
  details: [get-ingress-point IngressPointId=<IngressPointId>]
  id: IngressPointId
  name: IngressPointName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-ingress-point/<IngressPointId>
  state: Status
  created: CreatedTimestamp
  cloudformation: AWS::SES::MailManagerIngressPoint
  links:
    IngressPointAuthConfiguration.SecretArn: secretsmanager:secret
    IngressPointAuthConfiguration.TlsAuthConfiguration.TrustStore.KmsKeyArn: kms:key,kms:alias
    NetworkConfiguration.PrivateNetworkConfiguration.VpcEndpointId: ec2:vpc-endpoint
    RuleSetId: mailmanager:rule-set
    TrafficPolicyId: mailmanager:traffic-policy
  problems:
    - {when: Status=FAILED, say: it failed}
relay:
  list: list-relays
  details: [get-relay RelayId=<RelayId>]
  id: RelayId
  name: RelayName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-smtp-relay/<RelayId>
  created: CreatedTimestamp
  cloudformation: AWS::SES::MailManagerRelay
  links:
    Authentication.SecretArn: secretsmanager:secret
rule-set:
  list: list-rule-sets
  details: [get-rule-set RuleSetId=<RuleSetId>]
  id: RuleSetId
  name: RuleSetName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-rule-set/<RuleSetId>
  created: CreatedDate
  cloudformation: AWS::SES::MailManagerRuleSet
  links:
    Rules.Actions.Bounce.RoleArn: iam:role
    Rules.Actions.DeliverToMailbox.RoleArn: iam:role
    Rules.Actions.DeliverToQBusiness.RoleArn: iam:role
    Rules.Actions.InvokeLambda.RoleArn: iam:role
    Rules.Actions.PublishToSns.RoleArn: iam:role
    Rules.Actions.Send.RoleArn: iam:role
    Rules.Actions.WriteToS3.RoleArn: iam:role
    Rules.Actions.InvokeLambda.FunctionArn: lambda:function
    Rules.Actions.PublishToSns.TopicArn: sns:topic
    Rules.Actions.WriteToS3.S3Bucket: s3:bucket
    Rules.Actions.WriteToS3.S3SseKmsKeyId: kms:key,kms:alias
    Rules.Actions.DeliverToQBusiness.ApplicationId: qbusiness:application
    Rules.Actions.Archive.TargetArchive: mailmanager:archive
    Rules.Actions.Relay.Relay: mailmanager:relay
    Rules.Actions.DeliverToMailbox.MailboxArn: workmail:organization
traffic-policy:
  list: list-traffic-policies
  details: [get-traffic-policy TrafficPolicyId=<TrafficPolicyId>]
  id: TrafficPolicyId
  name: TrafficPolicyName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-traffic-policy/<TrafficPolicyId>
  created: CreatedTimestamp
  cloudformation: AWS::SES::MailManagerTrafficPolicy
