archive:
  list: list-archives
  details: [get-archive ArchiveId=<ArchiveId>]
  id: ArchiveId
  name: ArchiveName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-archive/<ArchiveId>
  state: ArchiveState
  created: CreatedTimestamp
  cloudformation: AWS::SES::MailManagerArchive
ingress-point:
  list: list-ingress-points
  details: [get-ingress-point IngressPointId=<IngressPointId>]
  id: IngressPointId
  name: IngressPointName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-ingress-point/<IngressPointId>
  state: Status
  created: CreatedTimestamp
  cloudformation: AWS::SES::MailManagerIngressPoint
relay:
  list: list-relays
  details: [get-relay RelayId=<RelayId>]
  id: RelayId
  name: RelayName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-smtp-relay/<RelayId>
  created: CreatedTimestamp
  cloudformation: AWS::SES::MailManagerRelay
rule-set:
  list: list-rule-sets
  details: [get-rule-set RuleSetId=<RuleSetId>]
  id: RuleSetId
  name: RuleSetName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-rule-set/<RuleSetId>
  created: CreatedDate
  cloudformation: AWS::SES::MailManagerRuleSet
traffic-policy:
  list: list-traffic-policies
  details: [get-traffic-policy TrafficPolicyId=<TrafficPolicyId>]
  id: TrafficPolicyId
  name: TrafficPolicyName
  arn: arn:<partition>:ses:<region>:<account>:mailmanager-traffic-policy/<TrafficPolicyId>
  created: CreatedTimestamp
  cloudformation: AWS::SES::MailManagerTrafficPolicy
