resolver-endpoint:
  list: list-resolver-endpoints
  details: [list-resolver-endpoint-ip-addresses ResolverEndpointId=<Id> as IpAddresses]
  id: Id
  name: Name
  arn: Arn
  arns: route53resolver:resolver-endpoint/*
  state: Status
  created: CreationTime
  aliases: [IpAddresses.Ip]
  prefixes: [rslvr-in-, rslvr-out-]
  cloudformation: AWS::Route53Resolver::ResolverEndpoint
firewall-rule-group:
  list: list-firewall-rule-groups
  id: Id
  owner: OwnerId
  name: Name
  arn: Arn
  arns: route53resolver:firewall-rule-group/*
  prefixes: [rslvr-frg-]
  cloudformation: AWS::Route53Resolver::FirewallRuleGroup
firewall-rule-group-association:
  list: list-firewall-rule-group-associations
  id: Id
  name: Name
  arn: Arn
  arns: route53resolver:firewall-rule-group-association/*
  state: Status
  created: CreationTime
  prefixes: [rslvr-frgassoc-]
  cloudformation: AWS::Route53Resolver::FirewallRuleGroupAssociation
outpost-resolver:
  list: list-outpost-resolvers
  id: Id
  name: Name
  arn: Arn
  arns: route53resolver:outpost-resolver/*
  state: Status
  created: CreationTime
  cloudformation: AWS::Route53Resolver::OutpostResolver
resolver-rule:
  list: list-resolver-rules
  id: Id
  owner: OwnerId
  name: Name
  arn: Arn
  arns: route53resolver:resolver-rule/*
  state: Status
  created: CreationTime
  prefixes: [rslvr-rr-]
  default: [Id=rslvr-autodefined-*]
  cloudformation: AWS::Route53Resolver::ResolverRule
resolver-rule-association:
  list: list-resolver-rule-associations
  id: Id
  name: Name
  state: Status
  prefixes: [rslvr-rrassoc-]
  default: [Id=rslvr-autodefined-*]
  cloudformation: AWS::Route53Resolver::ResolverRuleAssociation
query-log-config:
  list: list-resolver-query-log-configs
  id: Id
  owner: OwnerId
  name: Name
  arn: Arn
  arns: route53resolver:resolver-query-log-config/*
  state: Status
  created: CreationTime
  prefixes: [rqlc-]
  volatile: [TotalCount, TotalFilteredCount]
  cloudformation: AWS::Route53Resolver::ResolverQueryLoggingConfig
firewall-domain-list:
  list: list-firewall-domain-lists
  id: Id
  name: Name
  arn: Arn
  arns: route53resolver:firewall-domain-list/*
  prefixes: [rslvr-fdl-]
  skip: [ManagedOwnerName!=]
  cloudformation: AWS::Route53Resolver::FirewallDomainList
