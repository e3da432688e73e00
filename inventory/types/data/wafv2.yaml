web-acl:
  list: list-web-acls Scope=REGIONAL
  details:
    - get-web-acl Name=<Name> Id=<Id> Scope=REGIONAL
    - list-resources-for-web-acl WebACLArn=<ARN> as LoadBalancers
  id: Name
  name: Name
  arn: ARN
  arns: wafv2:regional/webacl/*
  aliases: [Id]
  cloudformation: AWS::WAFv2::WebACL
  parts:
    - get-logging-configuration ResourceArn=<ARN> as Logging
    - list-resources-for-web-acl WebACLArn=<ARN> ResourceType=COGNITO_USER_POOL as UserPools
  columns: [Name, Capacity, Rules.Name]
  links:
    Rules.Statement.IPSetReferenceStatement.ARN: wafv2:ip-set
    Rules.Statement.RegexPatternSetReferenceStatement.ARN: wafv2:regex-pattern-set
    Rules.Statement.RuleGroupReferenceStatement.ARN: wafv2:rule-group
    PostProcessFirewallManagerRuleGroups.FirewallManagerStatement.RuleGroupReferenceStatement.ARN: wafv2:rule-group
    PreProcessFirewallManagerRuleGroups.FirewallManagerStatement.RuleGroupReferenceStatement.ARN: wafv2:rule-group
    LoadBalancers.ResourceArn: elbv2:load-balancer
    UserPools.ResourceArn: cognito-idp:user-pool
    Logging.LogDestinationConfigs: logs:log-group,s3:bucket,firehose:delivery-stream
rule-group:
  list: list-rule-groups Scope=REGIONAL
  details: [get-rule-group Name=<Name> Id=<Id> Scope=REGIONAL]
  id: Name
  name: Name
  arn: ARN
  arns: wafv2:regional/rulegroup/*
  aliases: [Id]
  cloudformation: AWS::WAFv2::RuleGroup
  links:
    Rules.Statement.IPSetReferenceStatement.ARN: wafv2:ip-set
    Rules.Statement.RegexPatternSetReferenceStatement.ARN: wafv2:regex-pattern-set
ip-set:
  list: list-ip-sets Scope=REGIONAL
  details: [get-ip-set Name=<Name> Id=<Id> Scope=REGIONAL]
  id: Name
  name: Name
  arn: ARN
  arns: wafv2:regional/ipset/*
  aliases: [Id]
  cloudformation: AWS::WAFv2::IPSet
  columns: [Name, IPAddressVersion, Addresses]
regex-pattern-set:
  list: list-regex-pattern-sets Scope=REGIONAL
  details: [get-regex-pattern-set Name=<Name> Id=<Id> Scope=REGIONAL]
  id: Name
  name: Name
  arn: ARN
  arns: wafv2:regional/regexpatternset/*
  aliases: [Id]
  cloudformation: AWS::WAFv2::RegexPatternSet
cloudfront-web-acl:
  list: list-web-acls Scope=CLOUDFRONT
  details: [get-web-acl Name=<Name> Id=<Id> Scope=CLOUDFRONT]
  home: us-east-1
  id: Name
  name: Name
  arn: ARN
  arns: wafv2:global/webacl/*
  aliases: [Id]
  parts:
    - get-logging-configuration ResourceArn=<ARN> as Logging
  columns: [Name, Capacity, Rules.Name]
  links:
    Rules.Statement.IPSetReferenceStatement.ARN: wafv2:cloudfront-ip-set
    Rules.Statement.RegexPatternSetReferenceStatement.ARN: wafv2:cloudfront-regex-pattern-set
    Rules.Statement.RuleGroupReferenceStatement.ARN: wafv2:cloudfront-rule-group
    PostProcessFirewallManagerRuleGroups.FirewallManagerStatement.RuleGroupReferenceStatement.ARN:
      - wafv2:cloudfront-rule-group
    PreProcessFirewallManagerRuleGroups.FirewallManagerStatement.RuleGroupReferenceStatement.ARN:
      - wafv2:cloudfront-rule-group
    Logging.LogDestinationConfigs: logs:log-group,s3:bucket,firehose:delivery-stream
cloudfront-rule-group:
  list: list-rule-groups Scope=CLOUDFRONT
  details: [get-rule-group Name=<Name> Id=<Id> Scope=CLOUDFRONT]
  home: us-east-1
  id: Name
  name: Name
  arn: ARN
  arns: wafv2:global/rulegroup/*
  aliases: [Id]
  links:
    Rules.Statement.IPSetReferenceStatement.ARN: wafv2:cloudfront-ip-set
    Rules.Statement.RegexPatternSetReferenceStatement.ARN: wafv2:cloudfront-regex-pattern-set
cloudfront-ip-set:
  list: list-ip-sets Scope=CLOUDFRONT
  details: [get-ip-set Name=<Name> Id=<Id> Scope=CLOUDFRONT]
  home: us-east-1
  id: Name
  name: Name
  arn: ARN
  arns: wafv2:global/ipset/*
  aliases: [Id]
  columns: [Name, IPAddressVersion, Addresses]
cloudfront-regex-pattern-set:
  list: list-regex-pattern-sets Scope=CLOUDFRONT
  details: [get-regex-pattern-set Name=<Name> Id=<Id> Scope=CLOUDFRONT]
  home: us-east-1
  id: Name
  name: Name
  arn: ARN
  arns: wafv2:global/regexpatternset/*
  aliases: [Id]
