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
  columns: [Name, Id, State, Direction]
  links:
    HostVPCId: ec2:vpc
    SecurityGroupIds: ec2:security-group
    IpAddresses.SubnetId: ec2:subnet
    OutpostArn: outposts:outpost
  problems:
    - {when: Status=ACTION_NEEDED, say: "it needs action: <StatusMessage?>"}
  metrics:
    - namespace: AWS/Route53Resolver
      dimensions: {EndpointId: <Id>}
      main: [InboundQueryVolume, OutboundQueryVolume]
      amounts: {count: [InboundQueryVolume, OutboundQueryVolume, OutboundQueryAggregateVolume]}
firewall-rule-group:
  list: list-firewall-rule-groups
  id: Id
  owner: OwnerId
  name: Name
  arn: Arn
  arns: route53resolver:firewall-rule-group/*
  prefixes: [rslvr-frg-]
  cloudformation: AWS::Route53Resolver::FirewallRuleGroup
  parts:
    - list-firewall-rules FirewallRuleGroupId=<Id> as Rules
  links:
    Rules.FirewallDomainListId: route53resolver:firewall-domain-list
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
  links:
    FirewallRuleGroupId: route53resolver:firewall-rule-group
    VpcId: ec2:vpc
outpost-resolver:
  list: list-outpost-resolvers
  id: Id
  name: Name
  arn: Arn
  arns: route53resolver:outpost-resolver/*
  state: Status
  created: CreationTime
  cloudformation: AWS::Route53Resolver::OutpostResolver
  links:
    OutpostArn: outposts:outpost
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
  columns: [Name, State, DomainName, RuleType]
  links:
    ResolverEndpointId: route53resolver:resolver-endpoint
  problems:
    - {when: Status=FAILED, say: "it failed: <StatusMessage?>"}
resolver-rule-association:
  list: list-resolver-rule-associations
  id: Id
  name: Name
  state: Status
  prefixes: [rslvr-rrassoc-]
  default: [Id=rslvr-autodefined-*]
  cloudformation: AWS::Route53Resolver::ResolverRuleAssociation
  links:
    ResolverRuleId: route53resolver:resolver-rule
    VPCId: ec2:vpc
  problems:
    - {when: Status=FAILED, say: "it failed: <StatusMessage?>"}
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
  parts:
    - >-
        list-resolver-query-log-config-associations Filters=[{"Name":"ResolverQueryLogConfigId","Values":["<Id>"]}] as
        Associations
  links:
    DestinationArn: logs:log-group,s3:bucket,firehose:delivery-stream
    Associations.ResourceId: ec2:vpc
  problems:
    - {when: Status=FAILED, say: it failed}
firewall-domain-list:
  list: list-firewall-domain-lists
  id: Id
  name: Name
  arn: Arn
  arns: route53resolver:firewall-domain-list/*
  prefixes: [rslvr-fdl-]
  skip: [ManagedOwnerName!=]
  cloudformation: AWS::Route53Resolver::FirewallDomainList
