# AWS's default limits on the rate of reads, for one account and region, or for one account if the service is global
# (internal/targets/global.yaml). They are model-labelled from AWS's quota pages and API references. Where regions
# differ, the figure is that of most regions. A limit that is missing here is learnt from the first throttles.
#
#   rate      calls a second
#   burst     calls at once, after a pause; without it, one second's worth
#   each      operations that each have such a limit of their own
#   together  operations that share one limit
#
# A limit without operations is shared by all that no other limit names.

account:
  - {rate: 10, burst: 15, each: [GetAlternateContact, GetContactInformation]}
  - {rate: 5, each: [GetRegionOptStatus, ListRegions]}
  - {rate: 3, each: [GetAccountInformation, GetPrimaryEmail]}
acm:
  - {rate: 10, each: [DescribeCertificate, ListTagsForCertificate]}
  - {rate: 5, each: [ListCertificates]}
apigateway:
  - {rate: 10, burst: 40}
  - {rate: 2.5, burst: 5, each: [GetResources]}
apigatewayv2:
  - {rate: 10, burst: 40}
application-insights:
  - {rate: 5}
application-signals:
  - {rate: 10, each: [BatchGetServiceLevelObjectiveBudgetReport, GetService, ListServiceDependencies,
      ListServiceDependents, ListServiceOperations]}
  - {rate: 5, each: [GetServiceLevelObjective, ListServiceLevelObjectiveExclusionWindows, ListServiceLevelObjectives]}
athena:
  - {rate: 100, burst: 200, each: [GetQueryExecution, GetQueryResults]}
  - {rate: 20, burst: 40, each: [BatchGetQueryExecution]}
  - {rate: 5, burst: 20, each: [GetNamedQuery]}
  - {rate: 5, burst: 10, each: [BatchGetNamedQuery, ListNamedQueries, ListQueryExecutions]}
cloudtrail:
  - {rate: 10}
  - {rate: 2, each: [ListInsightsData, LookupEvents]}
cloudwatch:
  - {rate: 500, each: [GetMetricData]}
  - {rate: 400, each: [GetMetricStatistics]}
  - {rate: 25, each: [ListMetrics]}
  - {rate: 20, each: [DescribeAlarmHistory, DescribeInsightRules, GetInsightRuleReport, GetMetricWidgetImage]}
  - {rate: 10, each: [DescribeAnomalyDetectors, GetDashboard, GetMetricStream, ListDashboards, ListMetricStreams,
      ListTagsForResource]}
  - {rate: 9, each: [DescribeAlarmContributors, DescribeAlarms, DescribeAlarmsForMetric]}
cognito-identity:
  - {rate: 10, each: [ListTagsForResource]}
dax:
  - {rate: 10, each: [ListTags]}
dynamodb:
  - {rate: 10, each: [DescribeBackup, DescribeContinuousBackups, ListTagsOfResource]}
  - {rate: 5, each: [ListBackups]}
dynamodbstreams:
  - {rate: 10, each: [DescribeStream]}
  - {rate: 5, each: [ListStreams]}
ec2:
  # AWS's guide has given this both for all reads together and for each. The first reading is the safe one.
  - {rate: 20, burst: 100}
ecs:
  - {rate: 20, burst: 100, together: [DescribeServices, ListServices]}
  - {rate: 20, burst: 100, together: [DescribeContainerInstances, DescribeTasks, ListAttributes,
      ListContainerInstances, ListTasks]}
  - {rate: 20, burst: 50, together: [DescribeClusters, ListClusters]}
  - {rate: 20, burst: 50, together: [DescribeTaskDefinition, ListTaskDefinitionFamilies, ListTaskDefinitions]}
  - {rate: 20, burst: 50, together: [DescribeServiceDeployments, ListServiceDeployments]}
  - {rate: 20, burst: 50, each: [DescribeCapacityProviders, DescribeServiceRevisions, ListAccountSettings,
      ListTagsForResource]}
  - {rate: 1, burst: 10, each: [ListServicesByNamespace]}
elb:
  - {rate: 10, burst: 40}
elbv2:
  - {rate: 10, burst: 40}
firehose:
  - {rate: 5, each: [ListTagsForDeliveryStream]}
gameliftstreams:
  - {rate: 20, each: [GetStreamSession, ListStreamSessions, ListStreamSessionsByAccount]}
  - {rate: 10, each: [GetApplication, GetStreamGroup, ListApplications, ListStreamGroups, ListTagsForResource]}
iam:
  # AWS publishes no figure. This one is what users report.
  - {rate: 15}
kinesis:
  - {rate: 20, each: [DescribeStreamSummary]}
  - {rate: 10, each: [DescribeStream]}
  - {rate: 5, each: [DescribeAccountSettings, ListStreams, ListTagsForStream]}
  - {rate: 1, each: [DescribeLimits]}
kms:
  - {rate: 2000, each: [DescribeKey, GetPublicKey, ListResourceTags]}
  - {rate: 1000, each: [GetKeyPolicy, GetKeyRotationStatus]}
  - {rate: 500, each: [ListAliases, ListKeys]}
  - {rate: 100, each: [ListGrants, ListKeyPolicies, ListKeyRotations, ListRetirableGrants]}
lambda:
  - {rate: 15}
  - {rate: 100, each: [GetFunction]}
  - {rate: 15, each: [GetPolicy]}
logs:
  - {rate: 25, each: [DescribeLogStreams, GetLogEvents]}
  - {rate: 10, each: [DescribeLogGroups, FilterLogEvents, GetQueryResults]}
  - {rate: 5, each: [DescribeDestinations, DescribeExportTasks, DescribeMetricFilters, DescribeSubscriptionFilters,
      GetDataProtectionPolicy, GetTransformer, ListTagsForResource, ListTagsLogGroup]}
organizations:
  - {rate: 20, burst: 30, each: [DescribeAccount]}
  - {rate: 10, burst: 15, each: [ListTagsForResource]}
  - {rate: 8, burst: 12, each: [ListAccounts]}
  - {rate: 6, burst: 10, each: [ListChildren]}
  - {rate: 5, burst: 8, each: [ListAccountsForParent, ListCreateAccountStatus, ListDelegatedAdministrators,
      ListHandshakesForAccount, ListHandshakesForOrganization, ListOrganizationalUnitsForParent, ListParents,
      ListPolicies, ListPoliciesForTarget, ListTargetsForPolicy]}
  - {rate: 2, each: [DescribeCreateAccountStatus, DescribeOrganizationalUnit, DescribePolicy]}
  - {rate: 1, burst: 3, each: [ListAWSServiceAccessForOrganization, ListDelegatedServicesForAccount]}
  - {rate: 1, burst: 2, each: [DescribeHandshake, DescribeOrganization, ListRoots]}
quicksight:
  - {rate: 5, each: [ListIngestions]}
route53:
  # AWS's newest guide gives 10, and 50 at once. The older figure is within both.
  - {rate: 5}
  - {rate: 1, burst: 4, each: [GetHealthCheckLastFailureReason, GetHealthCheckStatus]}
securityhub:
  - {rate: 10, burst: 30}
  - {rate: 3, burst: 6, each: [GetFindings]}
service-quotas:
  - {rate: 10, burst: 20, each: [ListAWSDefaultServiceQuotas, ListServiceQuotas]}
  - {rate: 5, burst: 10, each: [GetAWSDefaultServiceQuota, GetRequestedServiceQuotaChange, GetServiceQuota,
      ListRequestedServiceQuotaChangeHistory, ListRequestedServiceQuotaChangeHistoryByQuota]}
ses:
  - {rate: 1, each: [DescribeActiveReceiptRuleSet, DescribeConfigurationSet, DescribeReceiptRule,
      DescribeReceiptRuleSet, GetAccountSendingEnabled, GetCustomVerificationEmailTemplate, GetIdentityDkimAttributes,
      GetIdentityMailFromDomainAttributes, GetIdentityNotificationAttributes, GetIdentityPolicies,
      GetIdentityVerificationAttributes, GetSendQuota, GetSendStatistics, GetTemplate, ListConfigurationSets,
      ListCustomVerificationEmailTemplates, ListIdentities, ListIdentityPolicies, ListReceiptFilters,
      ListReceiptRuleSets, ListTemplates]}
sesv2:
  - {rate: 16, each: [BatchGetMetricData]}
  - {rate: 1, each: [GetCustomVerificationEmailTemplate, GetEmailIdentityPolicies, GetEmailTemplate,
      GetMessageInsights, ListCustomVerificationEmailTemplates, ListEmailTemplates, ListRecommendations]}
sns:
  - {rate: 30, each: [ListEndpointsByPlatformApplication, ListSubscriptions, ListSubscriptionsByTopic, ListTopics]}
  - {rate: 15, each: [ListPlatformApplications]}
sso-admin:
  - {rate: 20}
stepfunctions:
  - {rate: 20, burst: 400, each: [GetExecutionHistory]}
  - {rate: 20, burst: 200, each: [DescribeStateMachine]}
  - {rate: 10, burst: 250, each: [DescribeExecution]}
  - {rate: 5, burst: 100, each: [ListActivities, ListStateMachines]}
  - {rate: 2, burst: 100, each: [ListExecutions]}
  - {rate: 1, burst: 200, each: [DescribeActivity, DescribeMapRun, DescribeStateMachineAlias,
      DescribeStateMachineForExecution]}
  - {rate: 1, burst: 100, each: [ListMapRuns, ListStateMachineAliases, ListStateMachineVersions, ListTagsForResource]}
wafv2:
  - {rate: 5, each: [GetIPSet, GetLoggingConfiguration, GetRegexPatternSet, GetRuleGroup, GetWebACL, ListIPSets,
      ListLoggingConfigurations, ListRegexPatternSets, ListRuleGroups, ListTagsForResource, ListWebACLs]}
  - {rate: 1, each: [GetWebACLForResource, ListResourcesForWebACL]}
