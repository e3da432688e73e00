config-rule:
  list: describe-config-rules
  id: ConfigRuleName
  name: ConfigRuleName
  arn: ConfigRuleArn
  arns: config:config-rule/*
  state: ConfigRuleState
  aliases: [ConfigRuleId]
  default: [CreatedBy!=]
  cloudformation: AWS::Config::ConfigRule
configuration-recorder:
  list: describe-configuration-recorders
  id: name
  name: name
  arn: arn
  arns: config:configuration-recorder/*/*
  cloudformation: AWS::Config::ConfigurationRecorder
delivery-channel:
  list: describe-delivery-channels
  id: name
  name: name
  cloudformation: AWS::Config::DeliveryChannel
configuration-aggregator:
  list: describe-configuration-aggregators
  id: ConfigurationAggregatorName
  name: ConfigurationAggregatorName
  arn: ConfigurationAggregatorArn
  arns: config:config-aggregator/*
  created: CreationTime
  cloudformation: AWS::Config::ConfigurationAggregator
aggregation-authorization:
  list: describe-aggregation-authorizations
  id: <AggregationAuthorizationArn from />
  arn: AggregationAuthorizationArn
  arns: config:aggregation-authorization/*/*
  created: CreationTime
  cloudformation: AWS::Config::AggregationAuthorization
conformance-pack:
  list: describe-conformance-packs
  id: ConformancePackName
  name: ConformancePackName
  arn: ConformancePackArn
  arns: config:conformance-pack/*/*
  # Where AWS lacks the feature, its denial has no message. IAM's denials have one.
  notOffered: [AccessDeniedException/(no message)]
  cloudformation: AWS::Config::ConformancePack
organization-config-rule:
  list: describe-organization-config-rules
  id: OrganizationConfigRuleName
  name: OrganizationConfigRuleName
  arn: OrganizationConfigRuleArn
  arns: config:organization-config-rule/*
  notEnabled: [OrganizationAccessDeniedException, NoAvailableOrganizationException]
  cloudformation: AWS::Config::OrganizationConfigRule
organization-conformance-pack:
  list: describe-organization-conformance-packs
  id: OrganizationConformancePackName
  name: OrganizationConformancePackName
  arn: OrganizationConformancePackArn
  arns: config:organization-conformance-pack/*
  notEnabled: [OrganizationAccessDeniedException, NoAvailableOrganizationException]
  # Where AWS lacks the feature, its denial has no message. IAM's denials have one.
  notOffered: [AccessDeniedException/(no message)]
  cloudformation: AWS::Config::OrganizationConformancePack
stored-query:
  list: list-stored-queries
  id: QueryId
  name: QueryName
  arn: QueryArn
  arns: config:stored-query/*/*
  cloudformation: AWS::Config::StoredQuery
