web-acl:
  list: list-web-acls
  details: [get-web-acl WebACLId=<WebACLId>]
  id: WebACLId
  name: Name
  arn: arn:<partition>:waf::<account>:webacl/<WebACLId>
  cloudformation: AWS::WAF::WebACL
  parts:
    - get-logging-configuration ResourceArn=arn:<partition>:waf::<account>:webacl/<WebACLId> as Logging
  links:
    Logging.LogDestinationConfigs: firehose:delivery-stream
    Rules.RuleId: waf:rule,waf:rule-group if Type!=RATE_BASED
rule:
  list: list-rules
  details: [get-rule RuleId=<RuleId>]
  id: RuleId
  name: Name
  arn: arn:<partition>:waf::<account>:rule/<RuleId>
  cloudformation: AWS::WAF::Rule
  links:
    Predicates.DataId: waf:ip-set if Type=IPMatch
rule-group:
  list: list-rule-groups
  id: RuleGroupId
  name: Name
  arn: arn:<partition>:waf::<account>:rulegroup/<RuleGroupId>
ip-set:
  list: list-ip-sets
  details: [get-ip-set IPSetId=<IPSetId>]
  id: IPSetId
  name: Name
  arn: arn:<partition>:waf::<account>:ipset/<IPSetId>
  tags: none
  cloudformation: AWS::WAF::IPSet
