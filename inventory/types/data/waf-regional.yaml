web-acl:
  list: list-web-acls
  details: [get-web-acl WebACLId=<WebACLId>]
  id: WebACLId
  name: Name
  arn: arn:<partition>:waf-regional:<region>:<account>:webacl/<WebACLId>
  cloudformation: AWS::WAFRegional::WebACL
  parts:
    - get-logging-configuration ResourceArn=arn:<partition>:waf-regional:<region>:<account>:webacl/<WebACLId> as Logging
    - list-resources-for-web-acl WebACLId=<WebACLId> as LoadBalancers
  links:
    Logging.LogDestinationConfigs: firehose:delivery-stream
    Rules.RuleId: waf-regional:rule,waf-regional:rule-group if Type!=RATE_BASED
    LoadBalancers.ResourceArn: elbv2:load-balancer
rule:
  list: list-rules
  details: [get-rule RuleId=<RuleId>]
  id: RuleId
  name: Name
  arn: arn:<partition>:waf-regional:<region>:<account>:rule/<RuleId>
  cloudformation: AWS::WAFRegional::Rule
  links:
    Predicates.DataId: waf-regional:ip-set if Type=IPMatch
rule-group:
  list: list-rule-groups
  id: RuleGroupId
  name: Name
  arn: arn:<partition>:waf-regional:<region>:<account>:rulegroup/<RuleGroupId>
ip-set:
  list: list-ip-sets
  details: [get-ip-set IPSetId=<IPSetId>]
  id: IPSetId
  name: Name
  arn: arn:<partition>:waf-regional:<region>:<account>:ipset/<IPSetId>
  tags: none
  cloudformation: AWS::WAFRegional::IPSet
