# The columns that awsq shows when none are asked for: what an engineer looks
# for first, in the order name, ID, state, size, place, age. An operation that
# is not here gets an automatic choice.
#
# Entries are column words, as typed after `--`. Each is anchored at both ends,
# so that it picks one column, or the entries of one map. Parameters that awsq
# resolves lead the rows by themselves. Where a reply has several lists, an entry
# names the identifying column of each, and _List.
#
# An entry may also have these keys. id and unique hold paths, and all others but each column words.
#
#   each     the --each that tables and CSV use when no column words are given. An
#            operation with natural rows (rows/replies.yaml) has those by itself.
#   natural  the columns of natural rows; without it, all of them
#   omit     columns that the defaults leave out, although a word picks them
#   id       the column that -q prints, where its name does not give it away
#   unique   the columns that -q prints, joined by /, for different rows with the same id.
#            Without it, rows with the same name get their ARN or ID.
#   keep     what the operation exists to tell, which a narrow terminal keeps. Without
#            it: the first column, the identifier, the first state, and a message or value.
#   spare    the columns that a narrow terminal leaves out first, even if keep matches them
#   bytes    columns that count bytes, though their names do not say so
#   series   the time and the values of a series, which a terminal draws as a sparkline
#
# Scripts read these columns by position, so add new ones at the end.
#
# To change an entry, put it in awsq/defaults.yaml in your config folder, or in
# a file passed to --defaults. In this file a service stands alone on its line.
accessanalyzer:
  get_finding_v2: {id: id}
  list_analyzers:
    columns: [^name$, ^status$, ^type$, ^createdAt$, ^arn$]
    keep: [^name$, ^status$]
    spare: [^arn$]
  list_findings:
    columns: [^id$, ^status$, ^resourceType$, ^resourceOwnerAccount$, ^createdAt$, ^resource$, ^isPublic$, ^action$]
    keep: [^resource$, ^status$, ^isPublic$]
    spare: [^id$, ^resourceOwnerAccount$]
  list_findings_v2:
    columns: [^id$, ^status$, ^findingType$, ^resourceOwnerAccount$, ^createdAt$, ^resource$, ^resourceType$]
    keep: [^resource$, ^status$, ^findingType$]
    spare: [^id$, ^resourceOwnerAccount$]
account:
  get_account_information: {columns: [^AccountName$, ^AccountId$, ^AccountCreatedDate$]}
  get_alternate_contact: {columns: [^AlternateContactType$, ^Name$, ^Title$, ^EmailAddress$, ^PhoneNumber$]}
  get_contact_information: {columns: [^FullName$, ^CompanyName$, ^City$, ^CountryCode$, ^PhoneNumber$]}
  get_region_opt_status: {columns: [^RegionName$, ^RegionOptStatus$]}
  list_regions: {columns: [^RegionName$, ^RegionOptStatus$]}
acm:
  describe_certificate:
    columns: [^DomainName$, ^Status$, ^Type$, ^KeyAlgorithm$, ^Issuer$, ^NotAfter$, ^RenewalEligibility$]
    keep: [^DomainName$, ^Status$, ^NotAfter$]
  list_certificates:
    columns: [^DomainName$, ^Status$, ^Type$, ^InUse$, ^NotAfter$, ^CertificateArn$]
    keep: [^DomainName$, ^Status$, ^NotAfter$]
acm-pca:
  list_certificate_authorities:
    columns: [^Status$, ^Type$, ^OwnerAccount$, ^CreatedAt$, ^Arn$, ^CertificateAuthorityConfiguration.Subject.CommonName$, ^NotAfter$]
    keep: [^CertificateAuthorityConfiguration.Subject.CommonName$, ^Status$]
    spare: [^OwnerAccount$, ^CreatedAt$]
amplify:
  list_apps:
    columns: [^name$, ^appId$, ^productionBranch.status$, ^cacheConfig.type$, ^createTime$, ^defaultDomain$]
    keep: [^name$, ^appId$]
    spare: [^cacheConfig.type$]
  list_branches:
    columns: [^branchName$, ^activeJobId$, ^createTime$, ^branchArn$, ^description$, ^stage$, ^enableAutoBuild$, ^updateTime$]
    keep: [^branchName$, ^stage$]
    spare: [^createTime$, ^branchArn$, ^description$]
  list_domain_associations: {id: domainName}
apigateway:
  get_api_keys: {columns: [^name$, ^id$, ^enabled$, ^description$, ^createdDate$]}
  get_authorizers: {columns: [^name$, ^id$, ^type$, ^identitySource$, ^authorizerResultTtlInSeconds$]}
  get_base_path_mappings:
    columns: [^basePath$, ^restApiId$, ^stage$]
    id: basePath
  get_client_certificates: {columns: [^clientCertificateId$, ^description$, ^createdDate$, ^expirationDate$]}
  get_deployments: {columns: [^id$, ^description$, ^createdDate$]}
  get_documentation_versions: {id: version}
  get_domain_name: {id: domainName}
  get_domain_names:
    columns: [^domainName$, ^domainNameStatus$, ^endpointConfiguration.types$, ^securityPolicy$, ^regionalDomainName$]
    id: domainName
    unique: [domainName, domainNameId]
  get_models: {columns: [^name$, ^id$, ^contentType$, ^description$]}
  get_resources: {columns: [^path$, ^id$, ^parentId$]}
  get_rest_api: {columns: [^name$, ^id$, ^endpointConfiguration.types$, ^description$, ^createdDate$]}
  get_rest_apis: {columns: [^name$, ^id$, ^endpointConfiguration.types$, ^description$, ^createdDate$]}
  get_stage: {columns: [^stageName$, ^deploymentId$, ^cacheClusterEnabled$, ^tracingEnabled$, ^lastUpdatedDate$]}
  get_stages: {columns: [^stageName$, ^deploymentId$, ^cacheClusterEnabled$, ^tracingEnabled$, ^lastUpdatedDate$]}
  get_usage_plans: {columns: [^name$, ^id$, ^throttle.rateLimit$, ^throttle.burstLimit$, ^quota.limit$, ^quota.period$]}
  get_vpc_links: {columns: [^name$, ^id$, ^status$, ^targetArns$]}
apigatewayv2:
  get_api: {columns: [^Name$, ^ApiId$, ^ProtocolType$, ^ApiEndpoint$, ^CreatedDate$]}
  get_api_mappings: {columns: [^ApiMappingKey$, ^ApiMappingId$, ^ApiId$, ^Stage$]}
  get_apis: {columns: [^Name$, ^ApiId$, ^ProtocolType$, ^ApiEndpoint$, ^CreatedDate$]}
  get_authorizers: {columns: [^Name$, ^AuthorizerId$, ^AuthorizerType$, ^IdentitySource$, ^JwtConfiguration.Issuer$]}
  get_deployments: {columns: [^DeploymentId$, ^DeploymentStatus$, ^AutoDeployed$, ^CreatedDate$]}
  get_domain_names: {columns: [^DomainName$, ^DomainNameConfigurations.DomainNameStatus$, ^DomainNameConfigurations.EndpointType$, ^DomainNameConfigurations.ApiGatewayDomainName$]}
  get_integrations: {columns: [^IntegrationId$, ^IntegrationType$, ^ConnectionType$, ^TimeoutInMillis$, ^IntegrationUri$]}
  get_routes: {columns: [^RouteKey$, ^RouteId$, ^AuthorizationType$, ^Target$]}
  get_stages: {columns: [^StageName$, ^AutoDeploy$, ^DeploymentId$, ^LastUpdatedDate$]}
  get_vpc_links: {columns: [^Name$, ^VpcLinkId$, ^VpcLinkStatus$, ^SubnetIds$, ^CreatedDate$]}
application-autoscaling:
  describe_scalable_targets: {columns: [^ResourceId$, ^ScalableDimension$, ^MinCapacity$, ^MaxCapacity$, ^CreationTime$]}
  describe_scaling_activities: {columns: [^ResourceId$, ^StatusCode$, ^Description$, ^StartTime$]}
  describe_scaling_policies: {columns: [^PolicyName$, ^ResourceId$, ^PolicyType$, ^TargetTrackingScalingPolicyConfiguration.TargetValue$]}
  describe_scheduled_actions: {columns: [^ScheduledActionName$, ^ResourceId$, ^Schedule$, ^ScalableTargetAction.MinCapacity$, ^ScalableTargetAction.MaxCapacity$]}
application-insights:
  list_applications: {id: ResourceGroupName}
appsync:
  get_graphql_api: {columns: [^name$, ^apiId$, ^apiType$, ^authenticationType$, ^visibility$, ^xrayEnabled$]}
  list_apis: {columns: [^name$, ^apiId$, ^ownerContact$, ^created$]}
  list_data_sources: {columns: [^name$, ^type$, ^description$]}
  list_domain_names: {columns: [^domainName$, ^appsyncDomainName$, ^description$]}
  list_functions: {columns: [^name$, ^functionId$, ^dataSourceName$, ^runtime.name$]}
  list_graphql_apis: {columns: [^name$, ^apiId$, ^apiType$, ^authenticationType$, ^visibility$, ^xrayEnabled$]}
  list_resolvers: {columns: [^typeName$, ^fieldName$, ^kind$, ^dataSourceName$, ^runtime.name$]}
arc-region-switch:
  get_plan_execution: {id: executionId}
athena:
  batch_get_named_query: {columns: [^Name$, ^NamedQueryId$, ^Database$, ^WorkGroup$, ^Description$]}
  batch_get_query_execution: {columns: [^QueryExecutionId$, ^Status.State$, ^WorkGroup$, ^Statistics.DataScannedInBytes$, ^Status.SubmissionDateTime$]}
  get_named_query: {columns: [^Name$, ^NamedQueryId$, ^Database$, ^WorkGroup$, ^Description$]}
  get_query_execution: {columns: [^QueryExecutionId$, ^Status.State$, ^WorkGroup$, ^Statistics.DataScannedInBytes$, ^Status.SubmissionDateTime$]}
  get_query_results:
    keep: [^]
  get_work_group: {columns: [^Name$, ^State$, ^Configuration.ResultConfiguration.OutputLocation$, ^CreationTime$]}
  list_data_catalogs: {columns: [^CatalogName$, ^Type$, ^Status$]}
  list_databases: {columns: [^Name$, ^Description$]}
  list_table_metadata: {columns: [^Name$, ^TableType$, ^PartitionKeys.Name$, ^CreateTime$]}
  list_work_groups: {columns: [^Name$, ^State$, ^EngineVersion.EffectiveEngineVersion$, ^Description$, ^CreationTime$]}
autoscaling:
  describe_auto_scaling_groups:
    columns: [^AutoScalingGroupName$, ^DesiredCapacity$, ^MinSize$, ^MaxSize$, ^HealthCheckType$, ^AvailabilityZones$, ^CreatedTime$]
    keep: [^AutoScalingGroupName$, ^DesiredCapacity$]
  describe_auto_scaling_instances: {columns: [^InstanceId$, ^AutoScalingGroupName$, ^LifecycleState$, ^HealthStatus$, ^InstanceType$, ^AvailabilityZone$]}
  describe_instance_refreshes: {columns: [^AutoScalingGroupName$, ^InstanceRefreshId$, ^Status$, ^PercentageComplete$, ^StartTime$]}
  describe_launch_configurations: {columns: [^LaunchConfigurationName$, ^InstanceType$, ^ImageId$, ^KeyName$, ^CreatedTime$]}
  describe_lifecycle_hooks: {columns: [^LifecycleHookName$, ^AutoScalingGroupName$, ^LifecycleTransition$, ^HeartbeatTimeout$, ^DefaultResult$]}
  describe_notification_configurations: {columns: [^AutoScalingGroupName$, ^NotificationType$, ^TopicARN$]}
  describe_policies:
    columns: [^PolicyName$, ^AutoScalingGroupName$, ^PolicyType$, ^Enabled$, ^TargetTrackingConfiguration.TargetValue$]
    unique: [AutoScalingGroupName, PolicyName]
  describe_scaling_activities:
    columns: [^AutoScalingGroupName$, ^StatusCode$, ^Description$, ^StartTime$]
    keep: [^AutoScalingGroupName$, ^StatusCode$, ^Description$]
  describe_scheduled_actions:
    columns: [^ScheduledActionName$, ^AutoScalingGroupName$, ^Recurrence$, ^DesiredCapacity$, ^MinSize$, ^MaxSize$, ^StartTime$]
    unique: [AutoScalingGroupName, ScheduledActionName]
  describe_tags: {columns: [^ResourceId$, ^Key$, ^Value$, ^PropagateAtLaunch$]}
backup:
  describe_backup_job: {columns: [^BackupJobId$, ^State$, ^ResourceType$, ^ResourceName$, ^BackupSizeInBytes$, ^CreationDate$]}
  describe_backup_vault: {columns: [^BackupVaultName$, ^VaultType$, ^NumberOfRecoveryPoints$, ^Locked$, ^CreationDate$]}
  get_backup_plan: {columns: [^BackupPlan.BackupPlanName$, ^BackupPlan.Rules.RuleName$, ^BackupPlan.Rules.ScheduleExpression$, ^BackupPlan.Rules.TargetBackupVaultName$, ^LastExecutionDate$]}
  list_backup_jobs: {columns: [^BackupJobId$, ^State$, ^ResourceType$, ^ResourceName$, ^BackupSizeInBytes$, ^CreationDate$]}
  list_backup_plans: {columns: [^BackupPlanName$, ^BackupPlanId$, ^LastExecutionDate$, ^CreationDate$]}
  list_backup_selections: {columns: [^SelectionName$, ^SelectionId$, ^BackupPlanId$, ^CreationDate$]}
  list_backup_vaults: {columns: [^BackupVaultName$, ^VaultType$, ^NumberOfRecoveryPoints$, ^Locked$, ^CreationDate$]}
  list_copy_jobs: {columns: [^CopyJobId$, ^State$, ^ResourceType$, ^ResourceName$, ^BackupSizeInBytes$, ^CreationDate$]}
  list_frameworks: {columns: [^FrameworkName$, ^DeploymentStatus$, ^NumberOfControls$, ^CreationTime$]}
  list_protected_resources: {columns: [^ResourceName$, ^ResourceType$, ^LastBackupTime$, ^ResourceArn$]}
  list_protected_resources_by_backup_vault: {id: ResourceArn}
  list_recovery_points_by_backup_vault: {columns: [^ResourceName$, ^ResourceType$, ^Status$, ^BackupSizeInBytes$, ^CreationDate$, ^RecoveryPointArn$]}
  list_report_plans: {columns: [^ReportPlanName$, ^DeploymentStatus$, ^ReportSetting.ReportTemplate$, ^LastSuccessfulExecutionTime$]}
  list_restore_jobs: {columns: [^RestoreJobId$, ^Status$, ^ResourceType$, ^PercentDone$, ^CreationDate$]}
batch:
  describe_compute_environments: {columns: [^computeEnvironmentName$, ^state$, ^status$, ^computeResources.type$, ^computeResources.desiredvCpus$, ^computeResources.maxvCpus$]}
  describe_job_definitions:
    columns: [^jobDefinitionName$, ^revision$, ^status$, ^type$, ^containerProperties.image$]
    unique: [jobDefinitionArn]
  describe_job_queues: {columns: [^jobQueueName$, ^state$, ^status$, ^priority$, ^computeEnvironmentOrder.computeEnvironment$]}
  describe_jobs:
    columns: [^jobName$, ^jobId$, ^status$, ^statusReason$, ^createdAt$, ^container.exitCode$, ^container.reason$]
    keep: [^jobName$, ^jobId$, ^status$, ^container.exitCode$]
  list_jobs: {columns: [^jobName$, ^jobId$, ^status$, ^container.exitCode$, ^createdAt$]}
bcm-dashboards:
  list_tags_for_resource:
    natural: [^key$, ^value$]
    id: key
bcm-data-exports:
  list_tags_for_resource:
    natural: [^Key$, ^Value$]
    id: Key
bedrock:
  list_foundation_models:
    columns: [^modelName$, ^modelId$, ^modelLifecycle.status$, ^modelArn$, ^providerName$, ^outputModalities$]
    keep: [^modelId$, ^modelLifecycle.status$]
    spare: [^modelArn$]
bedrock-agent:
  get_knowledge_base_documents: {id: identifier.s3.uri}
  list_knowledge_base_documents: {id: identifier.s3.uri}
billing:
  list_tags_for_resource:
    natural: [^key$, ^value$]
    id: key
budgets:
  describe_budget: {columns: [^BudgetName$, ^BudgetType$, ^TimeUnit$, ^BudgetLimit.Amount$, ^BudgetLimit.Unit$, ^CalculatedSpend.ActualSpend.Amount$]}
  describe_budget_actions_for_account: {columns: [^BudgetName$, ^ActionId$, ^ActionType$, ^Status$, ^ActionThreshold.ActionThresholdValue$]}
  describe_budgets:
    columns: [^BudgetName$, ^BudgetType$, ^TimeUnit$, ^BudgetLimit.Amount$, ^BudgetLimit.Unit$, ^CalculatedSpend.ActualSpend.Amount$]
    keep: [^BudgetName$, ^BudgetLimit.Amount$, ^CalculatedSpend.ActualSpend.Amount$]
  describe_notifications_for_budget: {columns: [^NotificationType$, ^ComparisonOperator$, ^Threshold$, ^ThresholdType$, ^NotificationState$]}
  list_tags_for_resource:
    natural: [^Key$, ^Value$]
    id: Key
ce:
  get_anomalies: {columns: [^AnomalyId$, ^DimensionValue$, ^Impact.TotalImpact$, ^AnomalyStartDate$, ^AnomalyEndDate$]}
  get_anomaly_monitors: {columns: [^MonitorName$, ^MonitorType$, ^MonitorDimension$, ^LastEvaluatedDate$, ^CreationDate$]}
  get_anomaly_subscriptions: {columns: [^SubscriptionName$, ^Frequency$, ^Subscribers.Address$, ^AccountId$]}
  get_cost_and_usage:
    columns: [^TimePeriod.Start$, ^TimePeriod.End$, ^Total$, ^Groups.Keys$, ^Groups.Metrics$, ^Estimated$]
    keep: [^]
    series: {time: [^Start$, ^TimePeriod.Start$], values: [Cost$, Quantity$, Amount$]}
    spare: [^End$, ^TimePeriod.End$, ^Estimated$]
  get_cost_and_usage_with_resources:
    keep: [^]
    spare: [^End$, ^Estimated$]
    series: {time: [^Start$, ^TimePeriod.Start$], values: [Cost$, Quantity$, Amount$]}
  get_cost_forecast:
    columns: [^TimePeriod.Start$, ^TimePeriod.End$, ^MeanValue$, ^PredictionIntervalLowerBound$, ^PredictionIntervalUpperBound$]
    keep: [^TimePeriod.Start$, ^MeanValue$]
    series: {time: [^TimePeriod.Start$], values: [^MeanValue$]}
  get_usage_forecast:
    series: {time: [^TimePeriod.Start$], values: [^MeanValue$]}
  list_cost_allocation_tags: {columns: [^TagKey$, ^Type$, ^Status$, ^LastUsedDate$]}
  list_cost_category_definitions: {columns: [^Name$, ^NumberOfRules$, ^DefaultValue$, ^EffectiveStart$]}
  list_tags_for_resource:
    natural: [^Key$, ^Value$]
    id: Key
cleanrooms:
  list_members: {id: accountId, unique: [accountId, displayName]}
cloudformation:
  describe_change_set: {columns: [^ChangeSetName$, ^StackName$, ^Status$, ^ExecutionStatus$, ^Changes.ResourceChange.LogicalResourceId$, ^CreationTime$]}
  describe_change_set_hooks: {id: TypeName}
  describe_stack_events:
    columns: [^StackName$, ^Timestamp$, ^LogicalResourceId$, ^ResourceStatus$, ^ResourceStatusReason$]
    keep: [^Timestamp$, ^LogicalResourceId$, ^ResourceStatus$, ^ResourceStatusReason$]
    id: EventId
  describe_stack_resource: {columns: [^StackName$, ^LogicalResourceId$, ^ResourceType$, ^ResourceStatus$, ^PhysicalResourceId$]}
  describe_stack_resource_drifts: {columns: [^LogicalResourceId$, ^ResourceType$, ^StackResourceDriftStatus$, ^PropertyDifferences.PropertyPath$, ^Timestamp$]}
  describe_stack_resources:
    columns: [^StackName$, ^LogicalResourceId$, ^ResourceType$, ^ResourceStatus$, ^PhysicalResourceId$]
    keep: [^LogicalResourceId$, ^ResourceStatus$, ^PhysicalResourceId$]
    id: PhysicalResourceId
  describe_stack_set: {columns: [^StackSetName$, ^Status$, ^PermissionModel$, ^AutoDeployment.Enabled$, ^Description$]}
  describe_stacks:
    columns: [^StackName$, ^StackStatus$, ^DriftInformation.StackDriftStatus$, ^CreationTime$, ^LastUpdatedTime$]
    keep: [^StackName$, ^StackStatus$]
  list_change_sets: {columns: [^ChangeSetName$, ^StackName$, ^Status$, ^ExecutionStatus$, ^CreationTime$]}
  list_exports: {columns: [^Name$, ^Value$, ^ExportingStackId$]}
  list_stack_instances: {columns: [^Account$, ^Region$, ^Status$, ^StackInstanceStatus.DetailedStatus$, ^DriftStatus$, ^StatusReason$]}
  list_stack_resources:
    columns: [^LogicalResourceId$, ^ResourceType$, ^ResourceStatus$, ^PhysicalResourceId$]
    keep: [^LogicalResourceId$, ^ResourceStatus$, ^PhysicalResourceId$]
    id: PhysicalResourceId
  list_stack_set_operations: {columns: [^OperationId$, ^Action$, ^Status$, ^CreationTimestamp$, ^EndTimestamp$]}
  list_stack_sets: {columns: [^StackSetName$, ^Status$, ^PermissionModel$, ^DriftStatus$, ^Description$]}
  list_stacks:
    columns: [^StackName$, ^StackStatus$, ^CreationTime$, ^LastUpdatedTime$, ^DeletionTime$]
    keep: [^StackName$, ^StackStatus$]
    id: StackName
    unique: [StackId]
  list_types: {columns: [^TypeName$, ^Type$, ^DefaultVersionId$, ^IsActivated$, ^LastUpdated$]}
cloudfront:
  get_distribution: {columns: [^Id$, ^DomainName$, ^Status$, ^DistributionConfig.Enabled$, ^DistributionConfig.Aliases.Items$, ^LastModifiedTime$]}
  list_cache_policies: {columns: [^CachePolicy.CachePolicyConfig.Name$, ^CachePolicy.Id$, ^Type$, ^CachePolicy.CachePolicyConfig.DefaultTTL$]}
  list_cloud_front_origin_access_identities: {columns: [^Id$, ^Comment$, ^S3CanonicalUserId$]}
  list_distributions:
    columns: [^Id$, ^DomainName$, ^Aliases.Items$, ^Status$, ^Enabled$, ^Origins.Items.DomainName$]
    keep: [^Id$, ^Aliases.Items$, ^Status$]
  list_functions: {columns: [^Name$, ^Status$, ^FunctionConfig.Runtime$, ^FunctionMetadata.Stage$, ^FunctionMetadata.LastModifiedTime$]}
  list_invalidations: {columns: [^Id$, ^Status$, ^CreateTime$]}
  list_key_groups: {columns: [^KeyGroup.KeyGroupConfig.Name$, ^KeyGroup.Id$, ^KeyGroup.LastModifiedTime$]}
  list_key_value_stores: {columns: [^Name$, ^Id$, ^Status$, ^LastModifiedTime$]}
  list_origin_access_controls: {columns: [^Name$, ^Id$, ^OriginAccessControlOriginType$, ^SigningBehavior$]}
  list_origin_request_policies: {columns: [^OriginRequestPolicy.OriginRequestPolicyConfig.Name$, ^OriginRequestPolicy.Id$, ^Type$]}
  list_public_keys: {columns: [^Name$, ^Id$, ^Comment$, ^CreatedTime$]}
  list_response_headers_policies: {columns: [^ResponseHeadersPolicy.ResponseHeadersPolicyConfig.Name$, ^ResponseHeadersPolicy.Id$, ^Type$]}
  list_vpc_origins: {columns: [^Name$, ^Id$, ^Status$, ^OriginEndpointArn$]}
cloudtrail:
  describe_trails:
    columns: [^Name$, ^HomeRegion$, ^S3BucketName$, ^IsMultiRegionTrail$, ^IsOrganizationTrail$, ^LogFileValidationEnabled$]
    spare: [^HomeRegion$]
  get_query_results:
    keep: [^]
  get_trail: {columns: [^Name$, ^HomeRegion$, ^S3BucketName$, ^IsMultiRegionTrail$, ^IsOrganizationTrail$, ^LogFileValidationEnabled$]}
  get_trail_status: {columns: [^IsLogging$, ^LatestDeliveryTime$, ^LatestDeliveryError$, ^StartLoggingTime$]}
  list_event_data_stores: {columns: [^Name$, ^EventDataStoreArn$]}
  list_insights_metric_data:
    series: {time: [^Timestamp$], values: [^Value$]}
  list_trails: {columns: [^Name$, ^HomeRegion$, ^TrailARN$]}
  lookup_events:
    columns: [^EventName$, ^EventTime$, ^Username$, ^EventSource$, ^Resources.ResourceName$]
    keep: [^EventName$, ^EventTime$, ^Username$, ^Resources.ResourceName$]
cloudwatch:
  describe_alarm_history: {columns: [^AlarmName$, ^Timestamp$, ^HistoryItemType$, ^HistorySummary$]}
  describe_alarms:
    columns: [^AlarmName$, ^StateValue$, ^Namespace$, ^MetricName$, ^Threshold$, ^StateUpdatedTimestamp$, ^_List$]
    spare: [^Namespace$, ^Threshold$]
  describe_alarms_for_metric: {columns: [^AlarmName$, ^StateValue$, ^ComparisonOperator$, ^Threshold$, ^StateUpdatedTimestamp$]}
  describe_insight_rules: {columns: [^Name$, ^State$, ^ManagedRule$]}
  get_metric_data:
    columns: [^Id$, ^Label$, ^StatusCode$, ^Timestamps$, ^Values$]
    keep: [^Id$, ^Timestamp$, ^Value$]
    series: {time: [^Timestamp$, ^Timestamps$], values: [^Value$, ^Values$]}
  get_metric_statistics:
    columns: [^Timestamp$, ^Average$, ^Sum$, ^Minimum$, ^Maximum$, ^SampleCount$, ^Unit$]
    keep: [^Timestamp$, ^Average$, ^Sum$, ^Minimum$, ^Maximum$, ^SampleCount$]
    series: {time: [^Timestamp$], values: [^Average$, ^Sum$, ^Minimum$, ^Maximum$, ^SampleCount$, ^ExtendedStatistics.]}
  list_dashboards:
    columns: [^DashboardName$, ^Size$, ^LastModified$]
    bytes: [^Size$]
  list_metric_streams: {columns: [^Name$, ^State$, ^OutputFormat$, ^CreationDate$]}
  list_metrics:
    columns: [^MetricName$, ^Namespace$, ^Dimensions.Name$, ^Dimensions.Value$, ^OwningAccount$]
    keep: [^MetricName$, ^Namespace$, ^Dimensions.Value$]
    id: MetricName
codeartifact:
  list_repositories:
    columns: [^name$, ^administratorAccount$, ^createdTime$, ^arn$, ^description$, ^domainName$, ^domainOwner$]
    keep: [^name$, ^domainName$]
    spare: [^administratorAccount$, ^arn$, ^domainOwner$]
codebuild:
  batch_get_builds: {columns: [^projectName$, ^buildNumber$, ^buildStatus$, ^currentPhase$, ^sourceVersion$, ^startTime$, ^endTime$]}
  batch_get_projects: {columns: [^name$, ^source.type$, ^environment.computeType$, ^environment.image$, ^lastModified$]}
  batch_get_report_groups: {columns: [^name$, ^type$, ^status$, ^created$]}
  list_source_credentials: {columns: [^serverType$, ^authType$, ^arn$]}
codecommit:
  batch_get_repositories: {columns: [^repositoryName$, ^defaultBranch$, ^repositoryDescription$, ^lastModifiedDate$]}
  get_branch: {columns: [^branchName$, ^commitId$]}
  get_comments_for_compared_commit: {id: comments.commentId}
  get_comments_for_pull_request: {id: comments.commentId}
  get_pull_request: {columns: [^pullRequestId$, ^title$, ^pullRequestStatus$, ^pullRequestTargets.sourceReference$, ^lastActivityDate$]}
  get_repository: {columns: [^repositoryName$, ^defaultBranch$, ^cloneUrlHttp$, ^lastModifiedDate$]}
  list_repositories: {columns: [^repositoryName$, ^repositoryId$]}
codedeploy:
  batch_get_deployments:
    columns: [^applicationName$, ^deploymentId$, ^status$, ^deploymentStyle.deploymentType$, ^createTime$, ^deploymentGroupName$, ^errorInformation.message$]
    keep: [^applicationName$, ^deploymentId$, ^status$]
    spare: [^deploymentStyle.deploymentType$]
  get_deployment:
    columns: [^applicationName$, ^deploymentId$, ^status$, ^deploymentStyle.deploymentType$, ^createTime$, ^deploymentGroupName$, ^errorInformation.message$]
    keep: [^applicationName$, ^deploymentId$, ^status$, ^errorInformation.message$]
    spare: [^deploymentStyle.deploymentType$]
codepipeline:
  get_pipeline: {columns: [^name$, ^version$, ^pipelineType$, ^stages.name$, ^metadata.updated$]}
  get_pipeline_state: {columns: [^pipelineName$, ^stageName$, ^latestExecution.status$, ^actionStates.actionName$, ^actionStates.latestExecution.status$]}
  list_action_executions: {columns: [^stageName$, ^actionName$, ^status$, ^pipelineExecutionId$, ^startTime$]}
  list_pipeline_executions: {columns: [^pipelineExecutionId$, ^status$, ^trigger.triggerType$, ^startTime$, ^lastUpdateTime$]}
  list_pipelines: {columns: [^name$, ^version$, ^pipelineType$, ^executionMode$, ^updated$]}
  list_webhooks: {columns: [^definition.name$, ^definition.targetPipeline$, ^definition.authentication$, ^lastTriggered$]}
cognito-identity:
  describe_identity_pool: {columns: [^IdentityPoolName$, ^IdentityPoolId$, ^AllowUnauthenticatedIdentities$, ^CognitoIdentityProviders.ProviderName$]}
  list_identities: {columns: [^IdentityId$, ^Logins$, ^CreationDate$, ^LastModifiedDate$]}
  list_identity_pools: {columns: [^IdentityPoolName$, ^IdentityPoolId$]}
cognito-idp:
  admin_get_user: {columns: [^Username$, ^UserStatus$, ^Enabled$, ^PreferredMfaSetting$, ^UserCreateDate$]}
  describe_user_pool: {columns: [^Name$, ^Id$, ^EstimatedNumberOfUsers$, ^MfaConfiguration$, ^DeletionProtection$, ^CreationDate$]}
  describe_user_pool_client: {columns: [^ClientName$, ^ClientId$, ^AllowedOAuthFlows$, ^CallbackURLs$, ^CreationDate$]}
  list_groups: {columns: [^GroupName$, ^Precedence$, ^Description$, ^CreationDate$]}
  list_identity_providers: {columns: [^ProviderName$, ^ProviderType$, ^CreationDate$, ^LastModifiedDate$]}
  list_resource_servers: {columns: [^Name$, ^Identifier$, ^Scopes.ScopeName$]}
  list_user_pool_clients: {columns: [^ClientName$, ^ClientId$, ^UserPoolId$]}
  list_user_pools: {columns: [^Name$, ^Id$, ^CreationDate$, ^LastModifiedDate$]}
  list_users: {columns: [^Username$, ^UserStatus$, ^Enabled$, ^UserCreateDate$, ^UserLastModifiedDate$]}
  list_users_in_group: {columns: [^Username$, ^UserStatus$, ^Enabled$, ^UserCreateDate$]}
compute-optimizer:
  get_ebs_volume_recommendations:
    columns: [^Tags.Name$, ^accountId$, ^currentConfiguration.volumeType$, ^currentConfiguration.volumeSize$, ^finding$, ^volumeArn$, ^volumeRecommendationOptions.configuration.volumeType$]
    keep: [^volumeArn$, ^finding$]
    spare: [^Tags.Name$, ^accountId$]
    id: volumeArn
  get_ec2_instance_recommendations:
    columns: [^instanceName$, ^accountId$, ^instanceState$, ^currentInstanceType$, ^finding$, ^recommendationOptions.instanceType$, ^instanceArn$]
    keep: [^instanceName$, ^currentInstanceType$, ^finding$, ^recommendationOptions.instanceType$]
    spare: [^accountId$, ^instanceState$]
    id: instanceArn
config:
  describe_aggregate_compliance_by_config_rules: {columns: [^ConfigRuleName$, ^AccountId$, ^AwsRegion$, ^Compliance.ComplianceType$]}
  describe_compliance_by_config_rule: {columns: [^ConfigRuleName$, ^Compliance.ComplianceType$, ^Compliance.ComplianceContributorCount.CappedCount$]}
  describe_compliance_by_resource: {columns: [^ResourceId$, ^ResourceType$, ^Compliance.ComplianceType$]}
  describe_config_rule_evaluation_status: {columns: [^ConfigRuleName$, ^LastSuccessfulEvaluationTime$, ^LastFailedEvaluationTime$, ^LastErrorCode$]}
  describe_config_rules: {columns: [^ConfigRuleName$, ^ConfigRuleState$, ^Source.Owner$, ^Source.SourceIdentifier$]}
  describe_configuration_aggregators: {columns: [^ConfigurationAggregatorName$, ^AccountAggregationSources.AccountIds$, ^OrganizationAggregationSource.AllAwsRegions$, ^CreationTime$]}
  describe_configuration_recorder_status: {columns: [^name$, ^recording$, ^lastStatus$, ^lastStartTime$, ^lastErrorCode$]}
  describe_configuration_recorders: {columns: [^name$, ^recordingGroup.allSupported$, ^recordingMode.recordingFrequency$, ^roleARN$]}
  describe_conformance_packs: {columns: [^ConformancePackName$, ^ConformancePackId$, ^DeliveryS3Bucket$, ^LastUpdateRequestedTime$]}
  describe_delivery_channels: {columns: [^name$, ^s3BucketName$, ^s3KeyPrefix$, ^snsTopicARN$]}
  describe_organization_config_rules: {columns: [^OrganizationConfigRuleName$, ^OrganizationManagedRuleMetadata.RuleIdentifier$, ^ExcludedAccounts$, ^LastUpdateTime$]}
  get_aggregate_compliance_details_by_config_rule: {id: EvaluationResultIdentifier.EvaluationResultQualifier.ResourceId}
  get_compliance_details_by_config_rule:
    columns: [^EvaluationResultIdentifier.EvaluationResultQualifier.ResourceId$, ^ComplianceType$, ^ResultRecordedTime$, ^Annotation$]
    id: EvaluationResultIdentifier.EvaluationResultQualifier.ResourceId
  get_compliance_details_by_resource: {id: EvaluationResultIdentifier.EvaluationResultQualifier.ConfigRuleName}
  get_conformance_pack_compliance_details: {id: EvaluationResultIdentifier.EvaluationResultQualifier.ResourceId}
  get_discovered_resource_counts: {columns: [^resourceType$, ^count$]}
  get_resource_config_history:
    columns: [^resourceId$, ^resourceType$, ^configurationItemStatus$, ^awsRegion$, ^configurationItemCaptureTime$]
    id: resourceId
    unique: [resourceId, configurationItemCaptureTime]
  list_aggregate_discovered_resources: {columns: [^ResourceId$, ^ResourceName$, ^ResourceType$, ^SourceAccountId$, ^SourceRegion$]}
  list_discovered_resources: {columns: [^resourceId$, ^resourceName$, ^resourceType$, ^resourceDeletionTime$]}
cost-optimization-hub:
  list_recommendations:
    columns: [^Tags.Name$, ^accountId$, ^actionType$, ^region$, ^source$, ^resourceId$, ^estimatedMonthlySavings$, ^currencyCode$, ^recommendedResourceSummary$]
    keep: [^resourceId$, ^actionType$, ^estimatedMonthlySavings$]
    spare: [^Tags.Name$, ^accountId$, ^source$]
customer-profiles:
  batch_get_calculated_attribute_for_profile: {id: ProfileId}
deadline:
  list_step_consumers: {id: stepId}
  list_step_dependencies: {id: stepId}
directconnect:
  describe_connections: {columns: [^connectionName$, ^connectionId$, ^connectionState$, ^bandwidth$, ^location$, ^vlan$]}
  describe_direct_connect_gateway_associations: {columns: [^directConnectGatewayId$, ^associatedGateway.id$, ^associatedGateway.type$, ^associatedGateway.region$, ^associationState$]}
  describe_direct_connect_gateways: {columns: [^directConnectGatewayName$, ^directConnectGatewayId$, ^directConnectGatewayState$, ^amazonSideAsn$]}
  describe_lags: {columns: [^lagName$, ^lagId$, ^lagState$, ^numberOfConnections$, ^connectionsBandwidth$, ^location$]}
  describe_locations: {columns: [^locationCode$, ^locationName$, ^region$, ^availablePortSpeeds$]}
  describe_virtual_gateways: {columns: [^virtualGatewayId$, ^virtualGatewayState$]}
  describe_virtual_interfaces: {columns: [^virtualInterfaceName$, ^virtualInterfaceId$, ^virtualInterfaceState$, ^virtualInterfaceType$, ^vlan$, ^bgpPeers.bgpStatus$]}
dms:
  describe_endpoints:
    columns: [^Username$, ^EndpointIdentifier$, ^Status$, ^EndpointType$, ^EndpointArn$, ^EngineName$, ^ServerName$]
    keep: [^EndpointIdentifier$, ^Status$]
    spare: [^Username$, ^EndpointArn$]
  describe_replication_instances:
    columns: [^ReplicationInstanceIdentifier$, ^ReplicationInstanceStatus$, ^ReplicationInstanceClass$, ^AvailabilityZone$, ^ReplicationInstanceArn$, ^EngineVersion$]
    keep: [^ReplicationInstanceIdentifier$, ^ReplicationInstanceStatus$]
    spare: [^ReplicationInstanceArn$]
  describe_replication_tasks:
    columns: [^ReplicationTaskIdentifier$, ^Status$, ^MigrationType$, ^ReplicationTaskArn$, ^ReplicationTaskSettings$, ^ReplicationTaskStats.FullLoadProgressPercent$, ^LastFailureMessage$]
    keep: [^ReplicationTaskIdentifier$, ^Status$, ^LastFailureMessage$]
    spare: [^ReplicationTaskArn$, ^ReplicationTaskSettings$]
  list_tags_for_resource: {natural: [^Key$, ^Value$, ^ResourceArn$]}
docdb:
  describe_db_clusters:
    columns: [^MasterUsername$, ^DBClusterIdentifier$, ^Status$, ^Engine$, ^DBClusterArn$, ^EngineVersion$, ^Endpoint$]
    keep: [^DBClusterIdentifier$, ^Status$, ^EngineVersion$]
    spare: [^MasterUsername$, ^DBClusterArn$]
  describe_db_instances:
    columns: [^DBInstanceIdentifier$, ^DBInstanceStatus$, ^DBInstanceClass$, ^AvailabilityZone$, ^DBInstanceArn$, ^EngineVersion$]
    keep: [^DBInstanceIdentifier$, ^DBInstanceStatus$]
    spare: [^DBInstanceArn$]
docdb-elastic:
  list_cluster_snapshots: {id: snapshotArn}
ds:
  describe_directories:
    columns: [^Alias$, ^DirectoryId$, ^RadiusStatus$, ^Type$, ^Size$, ^LaunchTime$, ^Name$, ^Stage$, ^DnsIpAddrs$]
    keep: [^Name$, ^DirectoryId$, ^Stage$]
    spare: [^Alias$, ^RadiusStatus$, ^Size$, ^LaunchTime$]
dynamodb:
  describe_continuous_backups: {columns: [^ContinuousBackupsStatus$, ^PointInTimeRecoveryDescription.PointInTimeRecoveryStatus$, ^PointInTimeRecoveryDescription.EarliestRestorableDateTime$]}
  describe_table:
    columns: [^TableName$, ^TableStatus$, ^ItemCount$, ^TableSizeBytes$, ^BillingModeSummary.BillingMode$, ^CreationDateTime$]
    keep: [^TableName$, ^TableStatus$, ^ItemCount$, ^TableSizeBytes$]
  describe_time_to_live: {columns: [^TimeToLiveStatus$, ^AttributeName$]}
  list_backups: {columns: [^BackupName$, ^TableName$, ^BackupStatus$, ^BackupType$, ^BackupSizeBytes$, ^BackupCreationDateTime$]}
  list_exports: {columns: [^ExportArn$, ^ExportStatus$, ^ExportType$]}
  list_global_tables: {columns: [^GlobalTableName$, ^ReplicationGroup.RegionName$]}
  list_tables: {columns: [^TableName$]}
dynamodbstreams:
  describe_stream: {id: StreamArn}
ec2:
  describe_account_attributes: {columns: [^AttributeName$, ^AttributeValues.AttributeValue$]}
  describe_addresses:
    columns: [^Tags.Name$, ^PublicIp$, ^AllocationId$, ^InstanceId$, ^NetworkInterfaceId$, ^PrivateIpAddress$]
    keep: [^Tags.Name$, ^PublicIp$, ^InstanceId$, ^PrivateIpAddress$]
    id: AllocationId
    spare: [^AllocationId$]
  describe_availability_zones:
    columns: [^ZoneName$, ^ZoneId$, ^State$, ^ZoneType$, ^RegionName$, ^OptInStatus$]
    id: ZoneName
  describe_capacity_reservations: {columns: [^CapacityReservationId$, ^State$, ^InstanceType$, ^AvailabilityZone$, ^TotalInstanceCount$, ^AvailableInstanceCount$]}
  describe_carrier_gateways: {columns: [^Tags.Name$, ^CarrierGatewayId$, ^State$, ^VpcId$]}
  describe_client_vpn_connections: {columns: [^ConnectionId$, ^Username$, ^CommonName$, ^ClientIp$, ^Status.Code$, ^ConnectionEstablishedTime$]}
  describe_client_vpn_endpoints: {columns: [^Tags.Name$, ^ClientVpnEndpointId$, ^Status.Code$, ^ClientCidrBlock$, ^VpcId$, ^SplitTunnel$]}
  describe_client_vpn_routes:
    columns: [^DestinationCidr$, ^TargetSubnet$, ^Status.Code$, ^Type$, ^Origin$]
    id: DestinationCidr
    unique: [DestinationCidr, TargetSubnet]
  describe_customer_gateways: {columns: [^Tags.Name$, ^CustomerGatewayId$, ^State$, ^IpAddress$, ^BgpAsn$, ^Type$]}
  describe_dhcp_options: {columns: [^Tags.Name$, ^DhcpOptionsId$, ^DhcpConfigurations.Key$, ^DhcpConfigurations.Values.Value$]}
  describe_egress_only_internet_gateways: {columns: [^Tags.Name$, ^EgressOnlyInternetGatewayId$, ^Attachments.State$, ^Attachments.VpcId$]}
  describe_fast_snapshot_restores: {columns: [^SnapshotId$, ^State$, ^AvailabilityZone$, ^EnabledTime$]}
  describe_fleets: {columns: [^FleetId$, ^FleetState$, ^Type$, ^TargetCapacitySpecification.TotalTargetCapacity$, ^FulfilledCapacity$, ^CreateTime$]}
  describe_flow_logs: {columns: [^FlowLogId$, ^ResourceId$, ^FlowLogStatus$, ^TrafficType$, ^LogDestinationType$, ^LogGroupName$]}
  describe_hosts: {columns: [^HostId$, ^State$, ^HostProperties.InstanceFamily$, ^HostProperties.InstanceType$, ^AvailabilityZone$, ^AllocationTime$]}
  describe_iam_instance_profile_associations: {columns: [^InstanceId$, ^State$, ^IamInstanceProfile.Arn$, ^AssociationId$]}
  describe_images: {columns: [^Name$, ^ImageId$, ^State$, ^Architecture$, ^Public$, ^CreationDate$]}
  describe_import_image_tasks: {columns: [^ImportTaskId$, ^Status$, ^Progress$, ^ImageId$, ^StatusMessage$]}
  describe_instance_connect_endpoints: {columns: [^Tags.Name$, ^InstanceConnectEndpointId$, ^State$, ^VpcId$, ^SubnetId$, ^CreatedAt$]}
  describe_instance_credit_specifications: {columns: [^InstanceId$, ^CpuCredits$]}
  describe_instance_image_metadata: {id: InstanceId}
  describe_instance_status:
    columns: [^InstanceId$, ^InstanceState.Name$, ^InstanceStatus.Status$, ^SystemStatus.Status$, ^AvailabilityZone$, ^Events.Code$]
    keep: [^InstanceId$, ^InstanceState.Name$, ^InstanceStatus.Status$, ^SystemStatus.Status$, ^Events.Code$]
  describe_instance_type_offerings: {columns: [^InstanceType$, ^Location$, ^LocationType$]}
  describe_instance_types:
    columns: [^InstanceType$, ^VCpuInfo.DefaultVCpus$, ^MemoryInfo.SizeInMiB$, ^ProcessorInfo.SupportedArchitectures$, ^NetworkInfo.NetworkPerformance$]
    id: InstanceType
  describe_instances:
    columns: [^Tags.Name$, ^InstanceId$, ^InstanceType$, ^State.Name$, ^PrivateIpAddress$, ^PublicIpAddress$, ^LaunchTime$]
    keep: [^Tags.Name$, ^InstanceId$, ^State.Name$, ^PrivateIpAddress$]
  describe_internet_gateways: {columns: [^Tags.Name$, ^InternetGatewayId$, ^Attachments.State$, ^Attachments.VpcId$]}
  describe_ipam_pools: {columns: [^Tags.Name$, ^IpamPoolId$, ^State$, ^AddressFamily$, ^Locale$, ^Description$]}
  describe_ipam_scopes: {columns: [^IpamScopeId$, ^State$, ^IpamScopeType$, ^IsDefault$, ^PoolCount$]}
  describe_ipams: {columns: [^Tags.Name$, ^IpamId$, ^State$, ^Tier$, ^IpamRegion$, ^ScopeCount$]}
  describe_key_pairs:
    columns: [^KeyName$, ^KeyPairId$, ^KeyType$, ^CreateTime$]
    id: KeyName
  describe_launch_template_versions:
    columns: [^LaunchTemplateName$, ^VersionNumber$, ^DefaultVersion$, ^LaunchTemplateData.InstanceType$, ^LaunchTemplateData.ImageId$, ^CreateTime$]
    id: LaunchTemplateId
    unique: [LaunchTemplateId, VersionNumber]
  describe_launch_templates: {columns: [^LaunchTemplateName$, ^LaunchTemplateId$, ^DefaultVersionNumber$, ^LatestVersionNumber$, ^CreateTime$]}
  describe_managed_prefix_lists: {columns: [^PrefixListName$, ^PrefixListId$, ^State$, ^AddressFamily$, ^MaxEntries$, ^OwnerId$]}
  describe_nat_gateways: {columns: [^Tags.Name$, ^NatGatewayId$, ^State$, ^NatGatewayAddresses.PublicIp$, ^VpcId$, ^SubnetId$]}
  describe_network_acls: {columns: [^Tags.Name$, ^NetworkAclId$, ^VpcId$, ^IsDefault$, ^Associations.SubnetId$]}
  describe_network_insights_analyses: {columns: [^NetworkInsightsAnalysisId$, ^NetworkInsightsPathId$, ^Status$, ^NetworkPathFound$, ^StartDate$]}
  describe_network_insights_paths: {columns: [^Tags.Name$, ^NetworkInsightsPathId$, ^Source$, ^Destination$, ^Protocol$, ^DestinationPort$]}
  describe_network_interfaces:
    columns: [^NetworkInterfaceId$, ^Status$, ^InterfaceType$, ^PrivateIpAddress$, ^Association.PublicIp$, ^Attachment.InstanceId$, ^Description$]
    keep: [^NetworkInterfaceId$, ^Status$, ^PrivateIpAddress$]
    spare: [^InterfaceType$]
  describe_placement_groups: {columns: [^GroupName$, ^GroupId$, ^State$, ^Strategy$, ^PartitionCount$]}
  describe_prefix_lists: {columns: [^PrefixListName$, ^PrefixListId$, ^Cidrs$]}
  describe_public_ipv4_pools: {columns: [^PoolId$, ^TotalAddressCount$, ^TotalAvailableAddressCount$, ^NetworkBorderGroup$]}
  describe_regions: {columns: [^RegionName$, ^OptInStatus$, ^Endpoint$]}
  describe_reserved_instances: {columns: [^ReservedInstancesId$, ^State$, ^InstanceType$, ^InstanceCount$, ^OfferingType$, ^End$]}
  describe_reserved_instances_offerings: {columns: [^InstanceType$, ^OfferingClass$, ^OfferingType$, ^ProductDescription$, ^Duration$, ^FixedPrice$, ^ReservedInstancesOfferingId$]}
  describe_route_tables:
    columns: [^Tags.Name$, ^RouteTableId$, ^VpcId$, ^Associations.SubnetId$, ^Routes.DestinationCidrBlock$]
    keep: [^Tags.Name$, ^RouteTableId$, ^Associations.SubnetId$]
    spare: [^VpcId$]
  describe_security_group_rules:
    columns: [^SecurityGroupRuleId$, ^GroupId$, ^IsEgress$, ^IpProtocol$, ^FromPort$, ^ToPort$, ^CidrIpv4$, ^ReferencedGroupInfo.GroupId$, ^CidrIpv6$, ^PrefixListId$]
    keep: [^GroupId$, ^IsEgress$, ^CidrIpv4$, ^CidrIpv6$, ^PrefixListId$, ^ReferencedGroupInfo.GroupId$]
  describe_security_groups: {columns: [^GroupName$, ^GroupId$, ^VpcId$, ^IpPermissions.FromPort$, ^Description$, ^IpPermissions.ToPort$, ^IpPermissions.IpProtocol$]}
  describe_snapshot_tier_status: {columns: [^SnapshotId$, ^VolumeId$, ^Status$, ^StorageTier$, ^LastTieringStartTime$]}
  describe_snapshots:
    columns: [^Tags.Name$, ^SnapshotId$, ^State$, ^VolumeId$, ^VolumeSize$, ^StartTime$]
    keep: [^Tags.Name$, ^SnapshotId$, ^State$, ^VolumeSize$]
  describe_spot_fleet_requests: {columns: [^SpotFleetRequestId$, ^SpotFleetRequestState$, ^ActivityStatus$, ^SpotFleetRequestConfig.TargetCapacity$, ^CreateTime$]}
  describe_spot_instance_requests: {columns: [^SpotInstanceRequestId$, ^State$, ^Status.Code$, ^InstanceId$, ^LaunchSpecification.InstanceType$, ^CreateTime$]}
  describe_spot_price_history: {columns: [^InstanceType$, ^AvailabilityZone$, ^SpotPrice$, ^ProductDescription$, ^Timestamp$]}
  describe_subnets:
    columns: [^Tags.Name$, ^SubnetId$, ^VpcId$, ^CidrBlock$, ^AvailabilityZone$, ^AvailableIpAddressCount$]
    keep: [^Tags.Name$, ^SubnetId$, ^CidrBlock$]
    spare: [^VpcId$]
  describe_tags: {columns: [^ResourceId$, ^ResourceType$, ^Key$, ^Value$]}
  describe_traffic_mirror_sessions: {columns: [^TrafficMirrorSessionId$, ^NetworkInterfaceId$, ^TrafficMirrorTargetId$, ^SessionNumber$, ^Description$]}
  describe_traffic_mirror_targets: {columns: [^TrafficMirrorTargetId$, ^Type$, ^NetworkInterfaceId$, ^Description$]}
  describe_transit_gateway_attachments: {columns: [^Tags.Name$, ^TransitGatewayAttachmentId$, ^State$, ^ResourceType$, ^ResourceId$, ^TransitGatewayId$]}
  describe_transit_gateway_peering_attachments: {columns: [^TransitGatewayAttachmentId$, ^State$, ^RequesterTgwInfo.TransitGatewayId$, ^AccepterTgwInfo.TransitGatewayId$, ^AccepterTgwInfo.Region$]}
  describe_transit_gateway_route_tables: {columns: [^Tags.Name$, ^TransitGatewayRouteTableId$, ^State$, ^TransitGatewayId$, ^DefaultAssociationRouteTable$]}
  describe_transit_gateway_vpc_attachments: {columns: [^Tags.Name$, ^TransitGatewayAttachmentId$, ^State$, ^TransitGatewayId$, ^VpcId$, ^VpcOwnerId$]}
  describe_transit_gateways: {columns: [^Tags.Name$, ^TransitGatewayId$, ^State$, ^OwnerId$, ^Options.AmazonSideAsn$, ^CreationTime$]}
  describe_verified_access_endpoints: {columns: [^VerifiedAccessEndpointId$, ^Status.Code$, ^EndpointType$, ^ApplicationDomain$, ^CreationTime$]}
  describe_volume_status: {columns: [^VolumeId$, ^VolumeStatus.Status$, ^AvailabilityZone$, ^Events.EventType$, ^Actions.Code$]}
  describe_volumes:
    columns: [^Tags.Name$, ^VolumeId$, ^State$, ^VolumeType$, ^Size$, ^AvailabilityZone$, ^Attachments.InstanceId$]
    keep: [^Tags.Name$, ^VolumeId$, ^State$, ^Size$]
    spare: [^AvailabilityZone$]
  describe_volumes_modifications: {columns: [^VolumeId$, ^ModificationState$, ^Progress$, ^TargetVolumeType$, ^OriginalSize$, ^TargetSize$, ^StartTime$]}
  describe_vpc_endpoint_connections: {columns: [^VpcEndpointId$, ^ServiceId$, ^VpcEndpointState$, ^VpcEndpointOwner$, ^CreationTimestamp$]}
  describe_vpc_endpoint_service_configurations: {columns: [^ServiceId$, ^ServiceName$, ^ServiceState$, ^AcceptanceRequired$]}
  describe_vpc_endpoint_services:
    columns: [^ServiceName$, ^ServiceType.ServiceType$, ^Owner$, ^PrivateDnsName$]
    unique: [ServiceName, ServiceId]
  describe_vpc_endpoints: {columns: [^VpcEndpointId$, ^ServiceName$, ^State$, ^VpcEndpointType$, ^VpcId$]}
  describe_vpc_peering_connections: {columns: [^Tags.Name$, ^VpcPeeringConnectionId$, ^Status.Code$, ^RequesterVpcInfo.VpcId$, ^AccepterVpcInfo.VpcId$, ^AccepterVpcInfo.OwnerId$]}
  describe_vpcs:
    columns: [^Tags.Name$, ^VpcId$, ^State$, ^CidrBlock$, ^IsDefault$, ^OwnerId$]
    keep: [^Tags.Name$, ^VpcId$, ^CidrBlock$]
  describe_vpn_connections: {columns: [^Tags.Name$, ^VpnConnectionId$, ^State$, ^CustomerGatewayId$, ^VgwTelemetry.Status$, ^VgwTelemetry.OutsideIpAddress$]}
  describe_vpn_gateways: {columns: [^Tags.Name$, ^VpnGatewayId$, ^State$, ^VpcAttachments.VpcId$, ^AmazonSideAsn$]}
  get_image_ancestry: {id: ImageId}
  get_ipam_pool_allocations: {columns: [^Cidr$, ^ResourceId$, ^ResourceType$, ^ResourceRegion$, ^ResourceOwner$]}
  get_managed_prefix_list_entries: {columns: [^Cidr$, ^Description$]}
  get_transit_gateway_route_table_associations: {columns: [^TransitGatewayAttachmentId$, ^ResourceId$, ^ResourceType$, ^State$]}
  get_transit_gateway_route_table_propagations: {columns: [^TransitGatewayAttachmentId$, ^ResourceId$, ^ResourceType$, ^State$]}
  list_snapshots_in_recycle_bin: {columns: [^SnapshotId$, ^VolumeId$, ^Description$, ^RecycleBinExitTime$]}
  search_local_gateway_routes: {id: DestinationCidrBlock}
  search_transit_gateway_routes:
    columns: [^DestinationCidrBlock$, ^State$, ^Type$, ^TransitGatewayAttachments.ResourceId$, ^TransitGatewayAttachments.ResourceType$]
    id: DestinationCidrBlock
ecr:
  describe_image_scan_findings: {columns: [^name$, ^title$, ^severity$, ^imageScanStatus.status$, ^imageId.imageTag$, ^_List$]}
  describe_images:
    columns: [^repositoryName$, ^imageTags$, ^imageSizeInBytes$, ^imagePushedAt$, ^imageDigest$]
    keep: [^imageTags$, ^imageSizeInBytes$, ^imagePushedAt$]
    id: imageDigest
  describe_pull_through_cache_rules:
    columns: [^ecrRepositoryPrefix$, ^upstreamRegistryUrl$, ^createdAt$]
    id: ecrRepositoryPrefix
  describe_repositories: {columns: [^repositoryName$, ^imageTagMutability$, ^imageScanningConfiguration.scanOnPush$, ^createdAt$, ^repositoryUri$]}
  describe_repository_creation_templates: {id: prefix}
  get_lifecycle_policy: {columns: [^repositoryName$, ^lastEvaluatedAt$, ^lifecyclePolicyText$]}
  list_images: {columns: [^imageTag$, ^imageDigest$]}
ecs:
  describe_capacity_providers: {columns: [^name$, ^status$, ^autoScalingGroupProvider.managedScaling.status$, ^autoScalingGroupProvider.managedScaling.targetCapacity$]}
  describe_clusters:
    columns: [^clusterName$, ^status$, ^activeServicesCount$, ^runningTasksCount$, ^pendingTasksCount$, ^registeredContainerInstancesCount$]
    keep: [^clusterName$, ^status$, ^activeServicesCount$, ^runningTasksCount$]
  describe_container_instances: {columns: [^ec2InstanceId$, ^status$, ^agentConnected$, ^runningTasksCount$, ^versionInfo.agentVersion$, ^registeredAt$]}
  describe_services:
    columns: [^serviceName$, ^status$, ^launchType$, ^desiredCount$, ^runningCount$, ^pendingCount$, ^createdAt$, ^deployments.rolloutState$, ^clusterArn$]
    keep: [^serviceName$, ^status$, ^desiredCount$, ^runningCount$, ^deployments.rolloutState$, ^clusterArn$]
  describe_task_definition:
    columns: [^family$, ^revision$, ^status$, ^cpu$, ^memory$, ^containerDefinitions.image$]
    keep: [^family$, ^revision$, ^containerDefinitions.image$]
  describe_tasks:
    columns: [^group$, ^lastStatus$, ^healthStatus$, ^launchType$, ^startedAt$, ^taskArn$, ^stoppedReason$, ^containers.exitCode$, ^containers.reason$]
    keep: [^group$, ^lastStatus$, ^taskArn$, ^stoppedReason$]
  list_account_settings: {columns: [^name$, ^value$, ^principalArn$]}
  list_clusters: {columns: [^clusterArn$]}
  list_service_deployments: {columns: [^serviceDeploymentArn$, ^status$, ^startedAt$, ^finishedAt$]}
  list_services: {columns: [^serviceArn$]}
  list_tasks: {columns: [^taskArn$]}
efs:
  describe_access_points: {columns: [^Name$, ^AccessPointId$, ^FileSystemId$, ^LifeCycleState$, ^RootDirectory.Path$]}
  describe_file_systems: {columns: [^Name$, ^FileSystemId$, ^LifeCycleState$, ^SizeInBytes.Value$, ^ThroughputMode$, ^Encrypted$, ^CreationTime$]}
  describe_mount_targets: {columns: [^MountTargetId$, ^FileSystemId$, ^LifeCycleState$, ^IpAddress$, ^AvailabilityZoneName$, ^SubnetId$]}
  describe_replication_configurations: {columns: [^SourceFileSystemId$, ^Destinations.FileSystemId$, ^Destinations.Region$, ^Destinations.Status$, ^Destinations.LastReplicatedTimestamp$]}
eks:
  describe_access_entry: {columns: [^clusterName$, ^principalArn$, ^type$, ^kubernetesGroups$]}
  describe_addon: {columns: [^clusterName$, ^addonName$, ^addonVersion$, ^status$, ^health.issues.code$, ^modifiedAt$]}
  describe_addon_versions: {columns: [^addonName$, ^type$, ^owner$, ^publisher$, ^addonVersions.addonVersion$]}
  describe_cluster:
    columns: [^name$, ^status$, ^version$, ^platformVersion$, ^resourcesVpcConfig.endpointPublicAccess$, ^createdAt$]
    keep: [^name$, ^status$, ^version$]
  describe_cluster_versions: {columns: [^clusterVersion$, ^versionStatus$, ^defaultVersion$, ^endOfStandardSupportDate$, ^endOfExtendedSupportDate$]}
  describe_fargate_profile: {columns: [^clusterName$, ^fargateProfileName$, ^status$, ^selectors.namespace$, ^createdAt$]}
  describe_nodegroup:
    columns: [^clusterName$, ^nodegroupName$, ^status$, ^version$, ^instanceTypes$, ^capacityType$, ^scalingConfig.desiredSize$]
    keep: [^status$, ^version$, ^scalingConfig.desiredSize$]
  describe_pod_identity_association: {columns: [^clusterName$, ^namespace$, ^serviceAccount$, ^roleArn$]}
  describe_update: {columns: [^id$, ^type$, ^status$, ^errors.errorCode$, ^createdAt$]}
  list_clusters: {columns: [^cluster$]}
  list_insights: {columns: [^name$, ^category$, ^insightStatus.status$, ^kubernetesVersion$, ^lastRefreshTime$]}
  list_nodegroups: {columns: [^nodegroup$]}
  list_pod_identity_associations: {columns: [^clusterName$, ^namespace$, ^serviceAccount$, ^associationId$]}
elasticache:
  describe_cache_clusters: {columns: [^CacheClusterId$, ^CacheClusterStatus$, ^Engine$, ^EngineVersion$, ^CacheNodeType$, ^NumCacheNodes$, ^PreferredAvailabilityZone$]}
  describe_cache_engine_versions: {columns: [^Engine$, ^EngineVersion$, ^CacheParameterGroupFamily$]}
  describe_cache_parameter_groups: {columns: [^CacheParameterGroupName$, ^CacheParameterGroupFamily$, ^Description$]}
  describe_cache_parameters: {columns: [^ParameterName$, ^ParameterValue$, ^Source$, ^IsModifiable$, ^_List$]}
  describe_cache_subnet_groups: {columns: [^CacheSubnetGroupName$, ^VpcId$, ^Subnets.SubnetIdentifier$, ^CacheSubnetGroupDescription$]}
  describe_events: {columns: [^SourceIdentifier$, ^SourceType$, ^Date$, ^Message$]}
  describe_global_replication_groups: {columns: [^GlobalReplicationGroupId$, ^Status$, ^Engine$, ^CacheNodeType$, ^Members.ReplicationGroupRegion$]}
  describe_replication_groups: {columns: [^ReplicationGroupId$, ^Status$, ^Engine$, ^CacheNodeType$, ^ClusterEnabled$, ^MultiAZ$, ^AutomaticFailover$]}
  describe_reserved_cache_nodes: {columns: [^ReservedCacheNodeId$, ^State$, ^CacheNodeType$, ^CacheNodeCount$, ^Duration$, ^StartTime$]}
  describe_serverless_caches: {columns: [^ServerlessCacheName$, ^Status$, ^Engine$, ^FullEngineVersion$, ^Endpoint.Address$, ^CreateTime$]}
  describe_service_updates: {columns: [^ServiceUpdateName$, ^ServiceUpdateStatus$, ^ServiceUpdateSeverity$, ^Engine$, ^ServiceUpdateRecommendedApplyByDate$]}
  describe_snapshots: {columns: [^SnapshotName$, ^SnapshotStatus$, ^SnapshotSource$, ^Engine$, ^CacheNodeType$, ^NodeSnapshots.SnapshotCreateTime$]}
  describe_update_actions: {columns: [^ServiceUpdateName$, ^ReplicationGroupId$, ^CacheClusterId$, ^ServiceUpdateSeverity$, ^UpdateActionStatus$]}
  describe_user_groups: {columns: [^UserGroupId$, ^Status$, ^Engine$, ^UserIds$]}
  describe_users: {columns: [^UserName$, ^UserId$, ^Status$, ^Authentication.Type$, ^AccessString$]}
elasticbeanstalk:
  describe_application_versions: {columns: [^ApplicationName$, ^VersionLabel$, ^Status$, ^Description$, ^DateCreated$]}
  describe_applications: {columns: [^ApplicationName$, ^Description$, ^DateCreated$, ^DateUpdated$]}
  describe_environment_health: {columns: [^EnvironmentName$, ^HealthStatus$, ^Status$, ^Color$, ^Causes$]}
  describe_environments: {columns: [^EnvironmentName$, ^ApplicationName$, ^Status$, ^Health$, ^VersionLabel$, ^Tier.Name$, ^DateUpdated$]}
  describe_events: {columns: [^EnvironmentName$, ^EventDate$, ^Severity$, ^Message$]}
  describe_instances_health: {columns: [^InstanceId$, ^HealthStatus$, ^InstanceType$, ^AvailabilityZone$, ^Deployment.VersionLabel$, ^LaunchedAt$]}
  list_platform_versions: {columns: [^PlatformBranchName$, ^PlatformVersion$, ^PlatformStatus$, ^PlatformLifecycleState$]}
  list_tags_for_resource: {natural: [^Key$, ^Value$, ^ResourceArn$]}
elb:
  describe_instance_health: {columns: [^InstanceId$, ^State$, ^ReasonCode$, ^Description$]}
  describe_load_balancer_policies: {columns: [^PolicyName$, ^PolicyTypeName$]}
  describe_load_balancers: {columns: [^LoadBalancerName$, ^Scheme$, ^VPCId$, ^DNSName$, ^CreatedTime$]}
  describe_tags: {columns: [^LoadBalancerName$, ^Tags$]}
elbv2:
  describe_account_limits: {columns: [^Name$, ^Max$]}
  describe_listener_certificates: {columns: [^CertificateArn$, ^IsDefault$]}
  describe_listeners:
    columns: [^Port$, ^Protocol$, ^DefaultActions.Type$, ^SslPolicy$, ^ListenerArn$]
    keep: [^Port$, ^Protocol$, ^DefaultActions.Type$]
  describe_load_balancer_attributes: {columns: [^Key$, ^Value$]}
  describe_load_balancers:
    columns: [^LoadBalancerName$, ^Type$, ^Scheme$, ^State.Code$, ^DNSName$]
    keep: [^LoadBalancerName$, ^State.Code$, ^DNSName$]
  describe_rules:
    columns: [^Priority$, ^IsDefault$, ^Conditions.Field$, ^Conditions.Values$, ^Actions.Type$, ^Actions.TargetGroupArn$, ^Actions.ForwardConfig.TargetGroups.TargetGroupArn$]
    keep: [^Priority$]
    spare: [^IsDefault$]
  describe_ssl_policies: {columns: [^Name$, ^SslProtocols$, ^SupportedLoadBalancerTypes$]}
  describe_tags: {columns: [^ResourceArn$, ^Tags$]}
  describe_target_group_attributes: {columns: [^Key$, ^Value$]}
  describe_target_groups: {columns: [^TargetGroupName$, ^Protocol$, ^Port$, ^TargetType$, ^VpcId$, ^HealthCheckPath$]}
  describe_target_health:
    columns: [^Target.Id$, ^Target.Port$, ^TargetHealth.State$, ^TargetHealth.Reason$, ^Target.AvailabilityZone$]
    keep: [^Target.Id$, ^Target.Port$, ^TargetHealth.State$, ^TargetHealth.Reason$]
    id: Target.Id
  describe_trust_stores: {columns: [^Name$, ^Status$, ^NumberOfCaCertificates$, ^TotalRevokedEntries$]}
emr:
  list_clusters:
    columns: [^Name$, ^Id$, ^Status.State$, ^ClusterArn$, ^NormalizedInstanceHours$, ^Status.Timeline.CreationDateTime$]
    keep: [^Name$, ^Id$, ^Status.State$]
    spare: [^ClusterArn$, ^NormalizedInstanceHours$]
  list_steps:
    columns: [^Name$, ^Id$, ^Status.State$, ^ActionOnFailure$, ^EncryptionKeyArn$, ^Status.Timeline.StartDateTime$, ^Status.FailureDetails.Message$]
    keep: [^Name$, ^Id$, ^Status.State$]
    spare: [^ActionOnFailure$, ^EncryptionKeyArn$]
es:
  describe_elasticsearch_domain: {columns: [^DomainName$, ^ElasticsearchVersion$, ^ElasticsearchClusterConfig.InstanceType$, ^ElasticsearchClusterConfig.InstanceCount$, ^Processing$]}
  describe_elasticsearch_domains: {columns: [^DomainName$, ^ElasticsearchVersion$, ^ElasticsearchClusterConfig.InstanceType$, ^ElasticsearchClusterConfig.InstanceCount$, ^Processing$]}
  list_domain_names: {columns: [^DomainName$, ^EngineType$]}
  list_domains_for_package: {id: DomainName}
events:
  describe_event_bus: {columns: [^Name$, ^Description$, ^CreationTime$, ^Arn$]}
  describe_rule: {columns: [^Name$, ^State$, ^EventBusName$, ^ScheduleExpression$, ^EventPattern$]}
  list_api_destinations: {columns: [^Name$, ^ApiDestinationState$, ^HttpMethod$, ^InvocationEndpoint$]}
  list_archives: {columns: [^ArchiveName$, ^State$, ^EventCount$, ^SizeBytes$, ^RetentionDays$, ^CreationTime$]}
  list_connections: {columns: [^Name$, ^ConnectionState$, ^AuthorizationType$, ^LastAuthorizedTime$]}
  list_event_buses: {columns: [^Name$, ^Description$, ^CreationTime$, ^Arn$]}
  list_replays: {columns: [^ReplayName$, ^State$, ^ReplayStartTime$, ^ReplayEndTime$]}
  list_rules: {columns: [^Name$, ^State$, ^EventBusName$, ^ScheduleExpression$, ^Description$]}
  list_targets_by_rule: {columns: [^Id$, ^Arn$, ^RoleArn$]}
firehose:
  describe_delivery_stream: {columns: [^DeliveryStreamName$, ^DeliveryStreamStatus$, ^DeliveryStreamType$, ^DeliveryStreamEncryptionConfiguration.Status$, ^CreateTimestamp$]}
  list_delivery_streams: {columns: [^DeliveryStreamName$]}
frauddetector:
  get_models: {unique: [modelType, modelId]}
fsx:
  describe_backups: {columns: [^BackupId$, ^Lifecycle$, ^Type$, ^FileSystem.FileSystemId$, ^CreationTime$]}
  describe_data_repository_associations: {columns: [^AssociationId$, ^FileSystemId$, ^Lifecycle$, ^FileSystemPath$, ^DataRepositoryPath$]}
  describe_file_systems: {columns: [^Tags.Name$, ^FileSystemId$, ^FileSystemType$, ^Lifecycle$, ^StorageCapacity$, ^StorageType$, ^CreationTime$]}
  describe_snapshots: {columns: [^Name$, ^SnapshotId$, ^VolumeId$, ^Lifecycle$, ^CreationTime$]}
  describe_storage_virtual_machines: {columns: [^Name$, ^StorageVirtualMachineId$, ^FileSystemId$, ^Lifecycle$, ^CreationTime$]}
  describe_volumes: {columns: [^Name$, ^VolumeId$, ^FileSystemId$, ^VolumeType$, ^Lifecycle$, ^CreationTime$]}
globalaccelerator:
  list_accelerators:
    columns: [^Name$, ^Enabled$, ^IpAddressType$, ^CreatedTime$, ^AcceleratorArn$, ^Status$, ^DnsName$, ^IpSets.IpAddresses$]
    keep: [^Name$, ^Status$]
    spare: [^IpAddressType$, ^CreatedTime$, ^AcceleratorArn$]
glue:
  batch_get_partition: {id: Values}
  get_connections: {columns: [^Name$, ^ConnectionType$, ^PhysicalConnectionRequirements.SubnetId$, ^LastUpdatedTime$]}
  get_crawler: {columns: [^Name$, ^State$, ^DatabaseName$, ^Schedule.ScheduleExpression$, ^LastCrawl.Status$, ^LastCrawl.StartTime$]}
  get_crawler_metrics: {columns: [^CrawlerName$, ^LastRuntimeSeconds$, ^TablesCreated$, ^TablesUpdated$, ^TablesDeleted$]}
  get_crawlers: {columns: [^Name$, ^State$, ^DatabaseName$, ^Schedule.ScheduleExpression$, ^LastCrawl.Status$, ^LastCrawl.StartTime$]}
  get_database: {columns: [^Name$, ^Description$, ^LocationUri$, ^CreateTime$]}
  get_databases: {columns: [^Name$, ^Description$, ^LocationUri$, ^CreateTime$]}
  get_job: {columns: [^Name$, ^Command.Name$, ^GlueVersion$, ^WorkerType$, ^NumberOfWorkers$, ^LastModifiedOn$]}
  get_job_run: {columns: [^JobName$, ^JobRunState$, ^StartedOn$, ^ExecutionTime$, ^ErrorMessage$, ^Id$]}
  get_job_runs: {columns: [^JobName$, ^JobRunState$, ^StartedOn$, ^ExecutionTime$, ^ErrorMessage$, ^Id$]}
  get_jobs: {columns: [^Name$, ^Command.Name$, ^GlueVersion$, ^WorkerType$, ^NumberOfWorkers$, ^LastModifiedOn$]}
  get_partitions:
    columns: [^TableName$, ^Values$, ^StorageDescriptor.Location$, ^CreationTime$]
    id: Values
  get_table: {columns: [^Name$, ^DatabaseName$, ^TableType$, ^StorageDescriptor.Location$, ^UpdateTime$]}
  get_tables: {columns: [^Name$, ^DatabaseName$, ^TableType$, ^StorageDescriptor.Location$, ^UpdateTime$]}
  get_triggers:
    columns: [^Name$, ^Type$, ^State$, ^Schedule$, ^Actions.JobName$, ^WorkflowName$]
    id: Name
  get_unfiltered_partitions_metadata: {id: Partition.Values}
  get_workflow: {columns: [^Name$, ^LastRun.Status$, ^LastRun.StartedOn$, ^Description$, ^LastModifiedOn$]}
  list_registries: {columns: [^RegistryName$, ^Status$, ^Description$, ^CreatedTime$]}
  list_schemas:
    columns: [^SchemaName$, ^RegistryName$, ^SchemaStatus$, ^UpdatedTime$]
    unique: [RegistryName, SchemaName]
  list_sessions: {columns: [^Id$, ^Status$, ^GlueVersion$, ^WorkerType$, ^NumberOfWorkers$, ^CreatedOn$]}
  search_tables: {columns: [^Name$, ^DatabaseName$, ^TableType$, ^StorageDescriptor.Location$, ^UpdateTime$]}
guardduty:
  get_detector:
    columns: [^Tags.Name$, ^Status$, ^CreatedAt$, ^ServiceRole$, ^FindingPublishingFrequency$]
    keep: [^Status$]
    spare: [^Tags.Name$, ^ServiceRole$]
  get_findings:
    columns: [^Title$, ^Id$, ^Severity$, ^Type$, ^AccountId$, ^Region$, ^CreatedAt$, ^Resource.ResourceType$, ^UpdatedAt$]
    keep: [^Title$, ^Severity$]
    spare: [^Id$, ^AccountId$, ^Region$, ^CreatedAt$]
health:
  describe_affected_entities:
    columns: [^entityValue$, ^statusCode$, ^awsAccountId$, ^lastUpdatedTime$]
    keep: [^entityValue$, ^statusCode$]
    id: entityValue
  describe_events:
    columns: [^service$, ^eventTypeCode$, ^statusCode$, ^region$, ^startTime$, ^eventTypeCategory$, ^arn$]
    keep: [^service$, ^eventTypeCode$, ^statusCode$]
iam:
  get_access_key_last_used: {columns: [^UserName$, ^LastUsedDate$, ^ServiceName$, ^Region$]}
  get_account_authorization_details: {columns: [^UserName$, ^GroupName$, ^RoleName$, ^PolicyName$, ^CreateDate$, ^_List$]}
  get_account_password_policy: {columns: [^MinimumPasswordLength$, ^RequireSymbols$, ^RequireNumbers$, ^MaxPasswordAge$, ^PasswordReusePrevention$]}
  get_credential_report:
    keep: [^user$, ^mfa_active$, ^password_last_used$, ^access_key_1_active$]
    spare: [^arn$, ^ReportFormat$, ^GeneratedTime$]
  get_group: {columns: [^Group.GroupName$, ^UserName$, ^PasswordLastUsed$, ^CreateDate$]}
  get_group_policy:
    columns: [^GroupName$, ^PolicyName$, ^PolicyDocument.Statement.Effect$, ^PolicyDocument.Statement.Action$, ^PolicyDocument.Statement.Resource$]
    keep: [^]
  get_instance_profile: {columns: [^InstanceProfileName$, ^Roles.RoleName$, ^Path$, ^CreateDate$]}
  get_login_profile: {columns: [^UserName$, ^PasswordResetRequired$, ^CreateDate$]}
  get_policy: {columns: [^PolicyName$, ^DefaultVersionId$, ^AttachmentCount$, ^Description$, ^UpdateDate$]}
  get_policy_version:
    columns: [^VersionId$, ^IsDefaultVersion$, ^Document.Statement.Effect$, ^Document.Statement.Action$, ^Document.Statement.Resource$]
    keep: [^Document.]
  get_role:
    columns: [^RoleName$, ^Path$, ^Description$, ^RoleLastUsed.LastUsedDate$, ^CreateDate$]
    id: RoleName
  get_role_policy:
    columns: [^RoleName$, ^PolicyName$, ^PolicyDocument.Statement.Effect$, ^PolicyDocument.Statement.Action$, ^PolicyDocument.Statement.Resource$]
    keep: [^]
  get_user:
    columns: [^UserName$, ^UserId$, ^Path$, ^PasswordLastUsed$, ^CreateDate$]
    id: UserName
  get_user_policy:
    columns: [^UserName$, ^PolicyName$, ^PolicyDocument.Statement.Effect$, ^PolicyDocument.Statement.Action$, ^PolicyDocument.Statement.Resource$]
    keep: [^]
  list_access_keys: {columns: [^UserName$, ^AccessKeyId$, ^Status$, ^CreateDate$]}
  list_attached_group_policies:
    columns: [^PolicyName$, ^PolicyArn$]
    id: PolicyArn
  list_attached_role_policies:
    columns: [^PolicyName$, ^PolicyArn$]
    id: PolicyArn
  list_attached_user_policies:
    columns: [^PolicyName$, ^PolicyArn$]
    id: PolicyArn
  list_entities_for_policy: {columns: [^GroupName$, ^RoleName$, ^UserName$, ^_List$]}
  list_groups:
    columns: [^GroupName$, ^GroupId$, ^Path$, ^CreateDate$]
    id: GroupName
  list_groups_for_user: {columns: [^GroupName$, ^GroupId$, ^Path$, ^CreateDate$]}
  list_instance_profiles:
    columns: [^InstanceProfileName$, ^Roles.RoleName$, ^Path$, ^CreateDate$]
    id: InstanceProfileName
  list_instance_profiles_for_role: {columns: [^InstanceProfileName$, ^InstanceProfileId$, ^Path$, ^CreateDate$]}
  list_mfa_devices:
    columns: [^UserName$, ^SerialNumber$, ^EnableDate$]
    id: SerialNumber
  list_policies:
    columns: [^PolicyName$, ^Path$, ^DefaultVersionId$, ^AttachmentCount$, ^UpdateDate$]
    keep: [^PolicyName$, ^AttachmentCount$]
    id: Arn
  list_policy_versions: {columns: [^VersionId$, ^IsDefaultVersion$, ^CreateDate$]}
  list_role_policies: {columns: [^PolicyName$]}
  list_roles:
    columns: [^RoleName$, ^Path$, ^Description$, ^CreateDate$]
    id: RoleName
  list_saml_providers: {columns: [^Arn$, ^ValidUntil$, ^CreateDate$]}
  list_server_certificates: {columns: [^ServerCertificateName$, ^Path$, ^UploadDate$, ^Expiration$]}
  list_service_specific_credentials: {columns: [^UserName$, ^ServiceName$, ^ServiceSpecificCredentialId$, ^Status$, ^CreateDate$]}
  list_signing_certificates: {columns: [^UserName$, ^CertificateId$, ^Status$, ^UploadDate$]}
  list_ssh_public_keys: {columns: [^UserName$, ^SSHPublicKeyId$, ^Status$, ^UploadDate$]}
  list_users:
    columns: [^UserName$, ^UserId$, ^Path$, ^PasswordLastUsed$, ^CreateDate$]
    id: UserName
  list_virtual_mfa_devices:
    columns: [^SerialNumber$, ^User.UserName$, ^EnableDate$]
    id: SerialNumber
  simulate_principal_policy: {columns: [^EvalActionName$, ^EvalDecision$, ^EvalResourceName$, ^MatchedStatements.SourcePolicyId$]}
identitystore:
  list_groups:
    columns: [^DisplayName$, ^GroupId$, ^CreatedAt$, ^GroupArn$, ^Revision$, ^Description$]
    keep: [^DisplayName$, ^GroupId$]
    spare: [^CreatedAt$, ^GroupArn$, ^Revision$]
  list_users:
    columns: [^Title$, ^UserId$, ^UserStatus$, ^UserType$, ^CreatedAt$, ^UserName$, ^DisplayName$, ^Emails.Value$]
    keep: [^UserName$, ^UserId$]
    spare: [^Title$, ^UserType$, ^CreatedAt$]
inspector2:
  list_findings:
    columns: [^title$, ^awsAccountId$, ^severity$, ^type$, ^description$, ^status$, ^resources.id$, ^fixAvailable$]
    keep: [^title$, ^severity$, ^resources.id$]
    spare: [^awsAccountId$, ^type$, ^description$]
    id: findingArn
invoicing:
  list_tags_for_resource:
    natural: [^Key$, ^Value$]
    id: Key
ivs-realtime:
  list_participant_events: {id: participantId, unique: [participantId, eventTime]}
kafka:
  describe_cluster: {columns: [^ClusterName$, ^State$, ^CurrentBrokerSoftwareInfo.KafkaVersion$, ^BrokerNodeGroupInfo.InstanceType$, ^NumberOfBrokerNodes$]}
  describe_cluster_v2: {columns: [^ClusterName$, ^State$, ^ClusterType$, ^Provisioned.NumberOfBrokerNodes$, ^CreationTime$]}
  list_cluster_operations: {columns: [^OperationType$, ^OperationState$, ^CreationTime$, ^EndTime$]}
  list_clusters: {columns: [^ClusterName$, ^State$, ^CurrentBrokerSoftwareInfo.KafkaVersion$, ^BrokerNodeGroupInfo.InstanceType$, ^NumberOfBrokerNodes$]}
  list_clusters_v2: {columns: [^ClusterName$, ^State$, ^ClusterType$, ^Provisioned.NumberOfBrokerNodes$, ^CreationTime$]}
  list_configurations: {columns: [^Name$, ^State$, ^LatestRevision.Revision$, ^KafkaVersions$, ^CreationTime$]}
  list_kafka_versions: {columns: [^Version$, ^Status$]}
  list_nodes: {columns: [^BrokerNodeInfo.BrokerId$, ^NodeType$, ^InstanceType$, ^BrokerNodeInfo.ClientVpcIpAddress$, ^AddedToClusterTime$]}
kinesis:
  describe_stream: {columns: [^StreamName$, ^StreamStatus$, ^StreamModeDetails.StreamMode$, ^RetentionPeriodHours$, ^EncryptionType$, ^StreamCreationTimestamp$]}
  describe_stream_summary: {columns: [^StreamName$, ^StreamStatus$, ^StreamModeDetails.StreamMode$, ^OpenShardCount$, ^RetentionPeriodHours$, ^ConsumerCount$]}
  list_shards: {columns: [^ShardId$, ^ParentShardId$, ^HashKeyRange.StartingHashKey$, ^HashKeyRange.EndingHashKey$]}
  list_stream_consumers: {columns: [^ConsumerName$, ^ConsumerStatus$, ^ConsumerCreationTimestamp$]}
  list_streams: {columns: [^StreamName$, ^StreamStatus$, ^StreamModeDetails.StreamMode$, ^StreamCreationTimestamp$]}
kms:
  describe_custom_key_stores: {columns: [^CustomKeyStoreName$, ^CustomKeyStoreId$, ^CustomKeyStoreType$, ^ConnectionState$, ^CreationDate$]}
  describe_key:
    columns: [^KeyId$, ^KeyState$, ^KeyManager$, ^KeySpec$, ^Description$, ^CreationDate$]
    spare: [^KeyManager$, ^CreationDate$]
  get_key_rotation_status: {columns: [^KeyId$, ^KeyRotationEnabled$, ^RotationPeriodInDays$, ^NextRotationDate$]}
  list_aliases: {columns: [^AliasName$, ^TargetKeyId$, ^CreationDate$]}
  list_grants: {columns: [^Name$, ^GranteePrincipal$, ^Operations$, ^CreationDate$, ^GrantId$]}
  list_keys: {columns: [^KeyId$, ^KeyArn$]}
lambda:
  get_account_settings: {columns: [^AccountUsage.FunctionCount$, ^AccountUsage.TotalCodeSize$, ^AccountLimit.ConcurrentExecutions$, ^AccountLimit.UnreservedConcurrentExecutions$]}
  get_alias: {columns: [^Name$, ^FunctionVersion$, ^Description$]}
  get_function: {columns: [^FunctionName$, ^State$, ^Runtime$, ^MemorySize$, ^LastModified$]}
  get_function_configuration: {columns: [^FunctionName$, ^State$, ^Runtime$, ^MemorySize$, ^Timeout$, ^Handler$, ^LastModified$]}
  get_function_url_config: {columns: [^FunctionUrl$, ^AuthType$, ^InvokeMode$, ^LastModifiedTime$]}
  list_aliases: {columns: [^Name$, ^FunctionVersion$, ^Description$]}
  list_event_source_mappings:
    columns: [^UUID$, ^State$, ^BatchSize$, ^EventSourceArn$, ^FunctionArn$]
    keep: [^State$, ^EventSourceArn$, ^FunctionArn$]
    id: UUID
  list_function_event_invoke_configs: {id: FunctionArn}
  list_function_url_configs: {columns: [^FunctionUrl$, ^AuthType$, ^InvokeMode$, ^LastModifiedTime$]}
  list_functions: {columns: [^FunctionName$, ^Runtime$, ^MemorySize$, ^Timeout$, ^CodeSize$, ^LastModified$]}
  list_layer_versions: {columns: [^Version$, ^CompatibleRuntimes$, ^Description$, ^CreatedDate$]}
  list_layers: {columns: [^LayerName$, ^LatestMatchingVersion.Version$, ^LatestMatchingVersion.CompatibleRuntimes$, ^LatestMatchingVersion.CreatedDate$]}
  list_provisioned_concurrency_configs:
    columns: [^FunctionArn$, ^Status$, ^RequestedProvisionedConcurrentExecutions$, ^AvailableProvisionedConcurrentExecutions$]
    id: FunctionArn
  list_versions_by_function: {columns: [^FunctionName$, ^Version$, ^Runtime$, ^CodeSize$, ^Description$, ^LastModified$]}
lexv2-models:
  list_bot_aliases: {unique: [botId, botAliasId]}
lightsail:
  get_instance_metric_data:
    series: {time: [^metricData.timestamp$], values: [^metricData.average$, ^metricData.maximum$, ^metricData.minimum$, ^metricData.sum$]}
    columns: [^metricName$, ^metricData.average$, ^metricData.maximum$, ^metricData.minimum$, ^metricData.sum$, ^metricData.timestamp$]
  get_instance_port_states:
    columns: [^state$, ^protocol$, ^fromPort$, ^toPort$, ^cidrs$, ^cidrListAliases$, ^ipv6Cidrs$]
    keep: [^state$]
    spare: [^cidrListAliases$, ^ipv6Cidrs$]
  get_instances:
    columns: [^name$, ^blueprintId$, ^instanceStatus.status$, ^ipAddressType$, ^createdAt$, ^state.name$, ^bundleId$, ^publicIpAddress$]
    keep: [^name$, ^state.name$, ^publicIpAddress$]
    spare: [^instanceStatus.status$, ^ipAddressType$, ^createdAt$]
logs:
  describe_deliveries: {columns: [^id$, ^deliverySourceName$, ^deliveryDestinationType$, ^deliveryDestinationArn$]}
  describe_delivery_destinations: {columns: [^name$, ^deliveryDestinationType$, ^outputFormat$, ^deliveryDestinationConfiguration.destinationResourceArn$]}
  describe_delivery_sources: {columns: [^name$, ^service$, ^logType$, ^resourceArns$]}
  describe_destinations: {columns: [^destinationName$, ^targetArn$, ^creationTime$]}
  describe_export_tasks: {columns: [^taskId$, ^status.code$, ^logGroupName$, ^destination$, ^executionInfo.creationTime$]}
  describe_log_groups:
    columns: [^logGroupName$, ^retentionInDays$, ^storedBytes$, ^logGroupClass$, ^creationTime$]
    keep: [^logGroupName$, ^retentionInDays$, ^storedBytes$]
  describe_log_streams:
    columns: [^logStreamName$, ^firstEventTimestamp$, ^lastEventTimestamp$, ^creationTime$]
    keep: [^logStreamName$, ^lastEventTimestamp$]
  describe_metric_filters:
    columns: [^filterName$, ^logGroupName$, ^metricTransformations.metricName$, ^filterPattern$]
    unique: [logGroupName, filterName]
  describe_queries: {columns: [^queryId$, ^status$, ^logGroupName$, ^createTime$]}
  describe_query_definitions: {columns: [^name$, ^queryDefinitionId$, ^logGroupNames$, ^lastModified$]}
  describe_resource_policies:
    columns: [^policyName$, ^lastUpdatedTime$, ^policyDocument$]
    id: resourceArn
  describe_subscription_filters: {columns: [^filterName$, ^logGroupName$, ^filterPattern$, ^destinationArn$]}
  filter_log_events:
    columns: [^timestamp$, ^logStreamName$, ^message$]
    keep: [^timestamp$, ^message$]
  get_log_events: {columns: [^timestamp$, ^message$]}
  get_query_results:
    omit: ["^@ptr$"]
    keep: [^]
  list_log_groups: {columns: [^logGroupName$, ^logGroupClass$]}
macie2:
  get_findings:
    columns: [^title$, ^id$, ^type$, ^count$, ^region$, ^createdAt$, ^severity.description$, ^resourcesAffected.s3Bucket.name$]
    keep: [^title$, ^severity.description$]
    spare: [^id$, ^count$, ^region$]
memorydb:
  describe_clusters:
    columns: [^Name$, ^KmsKeyId$, ^Status$, ^Engine$, ^ARN$, ^EngineVersion$, ^NodeType$, ^NumberOfShards$]
    keep: [^Name$, ^Status$]
    spare: [^KmsKeyId$, ^ARN$]
mq:
  list_brokers:
    columns: [^BrokerName$, ^BrokerId$, ^BrokerState$, ^EngineType$, ^BrokerArn$, ^HostInstanceType$, ^DeploymentMode$]
    keep: [^BrokerName$, ^BrokerState$]
    spare: [^BrokerId$, ^BrokerArn$]
neptune:
  describe_db_clusters:
    columns: [^CharacterSetName$, ^DBClusterIdentifier$, ^Status$, ^Engine$, ^CrossAccountClone$, ^EngineVersion$, ^Endpoint$]
    keep: [^DBClusterIdentifier$, ^Status$, ^EngineVersion$]
    spare: [^CharacterSetName$, ^CrossAccountClone$]
odb:
  list_autonomous_database_clones: {id: autonomousDatabaseId}
  list_autonomous_database_peers: {id: autonomousDatabaseId}
opensearch:
  describe_domain: {columns: [^DomainName$, ^EngineVersion$, ^DomainProcessingStatus$, ^ClusterConfig.InstanceType$, ^ClusterConfig.InstanceCount$, ^EBSOptions.VolumeSize$]}
  describe_domain_health: {columns: [^ClusterHealth$, ^DomainState$, ^DataNodeCount$, ^TotalShards$, ^TotalUnAssignedShards$]}
  describe_domain_nodes: {columns: [^NodeId$, ^NodeType$, ^NodeStatus$, ^InstanceType$, ^AvailabilityZone$, ^StorageSize$]}
  describe_domains: {columns: [^DomainName$, ^EngineVersion$, ^DomainProcessingStatus$, ^ClusterConfig.InstanceType$, ^ClusterConfig.InstanceCount$, ^EBSOptions.VolumeSize$]}
  describe_packages: {columns: [^PackageName$, ^PackageID$, ^PackageType$, ^PackageStatus$, ^LastUpdatedAt$]}
  describe_reserved_instances: {columns: [^ReservationName$, ^State$, ^InstanceType$, ^InstanceCount$, ^StartTime$]}
  list_domain_names: {columns: [^DomainName$, ^EngineType$]}
  list_domains_for_package: {id: DomainName}
organizations:
  describe_account: {columns: [^Name$, ^Id$, ^State$, ^Email$, ^JoinedTimestamp$]}
  describe_organization: {columns: [^Id$, ^FeatureSet$, ^MasterAccountId$, ^MasterAccountEmail$]}
  describe_organizational_unit: {columns: [^Name$, ^Id$, ^Arn$]}
  describe_policy: {columns: [^PolicySummary.Name$, ^PolicySummary.Id$, ^PolicySummary.Type$, ^Content$]}
  list_accounts: {columns: [^Name$, ^Id$, ^State$, ^Email$, ^JoinedTimestamp$]}
  list_accounts_for_parent: {columns: [^Name$, ^Id$, ^State$, ^Email$, ^JoinedTimestamp$]}
  list_aws_service_access_for_organization: {columns: [^ServicePrincipal$, ^DateEnabled$]}
  list_children: {columns: [^Id$, ^Type$]}
  list_create_account_status: {columns: [^AccountName$, ^AccountId$, ^State$, ^FailureReason$, ^RequestedTimestamp$]}
  list_delegated_administrators: {columns: [^Name$, ^Id$, ^Email$, ^DelegationEnabledDate$]}
  list_handshakes_for_organization: {columns: [^Id$, ^Action$, ^State$, ^Parties.Id$, ^RequestedTimestamp$]}
  list_organizational_units_for_parent: {columns: [^Name$, ^Id$, ^Arn$]}
  list_parents: {columns: [^Id$, ^Type$]}
  list_policies: {columns: [^Name$, ^Id$, ^Type$, ^AwsManaged$, ^Description$]}
  list_policies_for_target: {columns: [^Name$, ^Id$, ^Type$, ^AwsManaged$, ^Description$]}
  list_roots: {columns: [^Name$, ^Id$, ^PolicyTypes.Type$, ^PolicyTypes.Status$]}
  list_tags_for_resource: {columns: [^Tags$]}
  list_targets_for_policy: {columns: [^Name$, ^TargetId$, ^Type$]}
pinpoint-sms-voice-v2:
  describe_sender_ids: {unique: [SenderId, IsoCountryCode]}
pipes:
  list_pipes:
    columns: [^Name$, ^CurrentState$, ^CreationTime$, ^Arn$, ^Enrichment$, ^Source$, ^Target$]
    keep: [^Name$, ^CurrentState$]
    spare: [^CreationTime$, ^Arn$, ^Enrichment$]
ram:
  get_resource_share_associations: {unique: [resourceShareArn, associatedEntity]}
  list_resources:
    columns: [^status$, ^type$, ^creationTime$, ^arn$, ^lastUpdatedTime$]
    keep: [^arn$, ^status$]
    spare: [^lastUpdatedTime$]
rds:
  describe_account_attributes: {columns: [^AccountQuotaName$, ^Used$, ^Max$]}
  describe_blue_green_deployments: {columns: [^BlueGreenDeploymentName$, ^BlueGreenDeploymentIdentifier$, ^Status$, ^CreateTime$]}
  describe_certificates: {columns: [^CertificateIdentifier$, ^CertificateType$, ^ValidFrom$, ^ValidTill$]}
  describe_db_cluster_endpoints: {columns: [^DBClusterIdentifier$, ^EndpointType$, ^Status$, ^Endpoint$]}
  describe_db_cluster_parameter_groups: {columns: [^DBClusterParameterGroupName$, ^DBParameterGroupFamily$, ^Description$]}
  describe_db_cluster_parameters: {columns: [^ParameterName$, ^ParameterValue$, ^Source$, ^ApplyType$, ^IsModifiable$]}
  describe_db_cluster_snapshots: {columns: [^DBClusterSnapshotIdentifier$, ^DBClusterIdentifier$, ^Status$, ^SnapshotType$, ^AllocatedStorage$, ^SnapshotCreateTime$]}
  describe_db_clusters: {columns: [^DBClusterIdentifier$, ^Status$, ^Engine$, ^EngineVersion$, ^MultiAZ$, ^DBClusterMembers.DBInstanceIdentifier$]}
  describe_db_engine_versions: {columns: [^Engine$, ^EngineVersion$, ^Status$, ^DBParameterGroupFamily$]}
  describe_db_instance_automated_backups: {columns: [^DBInstanceIdentifier$, ^Status$, ^Engine$, ^BackupRetentionPeriod$, ^RestoreWindow.LatestTime$]}
  describe_db_instances:
    columns: [^DBInstanceIdentifier$, ^DBInstanceStatus$, ^Engine$, ^EngineVersion$, ^DBInstanceClass$, ^AllocatedStorage$, ^MultiAZ$]
    keep: [^DBInstanceIdentifier$, ^DBInstanceStatus$, ^Engine$, ^EngineVersion$]
  describe_db_log_files:
    columns: [^LogFileName$, ^Size$, ^LastWritten$]
    bytes: [^Size$]
  describe_db_parameter_groups: {columns: [^DBParameterGroupName$, ^DBParameterGroupFamily$, ^Description$]}
  describe_db_parameters: {columns: [^ParameterName$, ^ParameterValue$, ^Source$, ^ApplyType$, ^IsModifiable$]}
  describe_db_proxies: {columns: [^DBProxyName$, ^Status$, ^EngineFamily$, ^RequireTLS$, ^Endpoint$]}
  describe_db_proxy_endpoints: {columns: [^DBProxyEndpointName$, ^DBProxyName$, ^Status$, ^TargetRole$, ^Endpoint$]}
  describe_db_proxy_targets: {columns: [^RdsResourceId$, ^Type$, ^Role$, ^Port$, ^TargetHealth.State$]}
  describe_db_recommendations: {columns: [^Severity$, ^Status$, ^Category$, ^Detection$, ^ResourceArn$]}
  describe_db_snapshots:
    columns: [^DBSnapshotIdentifier$, ^DBInstanceIdentifier$, ^Status$, ^SnapshotType$, ^AllocatedStorage$, ^SnapshotCreateTime$]
    spare: [^SnapshotType$, ^AllocatedStorage$]
  describe_db_subnet_groups: {columns: [^DBSubnetGroupName$, ^SubnetGroupStatus$, ^VpcId$, ^Subnets.SubnetIdentifier$]}
  describe_event_subscriptions: {columns: [^CustSubscriptionId$, ^Status$, ^Enabled$, ^SourceType$, ^SnsTopicArn$]}
  describe_events:
    columns: [^SourceIdentifier$, ^SourceType$, ^Date$, ^Message$]
    keep: [^SourceIdentifier$, ^Date$, ^Message$]
  describe_export_tasks: {columns: [^ExportTaskIdentifier$, ^Status$, ^PercentProgress$, ^S3Bucket$, ^TaskStartTime$]}
  describe_global_clusters: {columns: [^GlobalClusterIdentifier$, ^Status$, ^Engine$, ^EngineVersion$, ^DeletionProtection$]}
  describe_option_groups: {columns: [^OptionGroupName$, ^EngineName$, ^MajorEngineVersion$, ^Options.OptionName$]}
  describe_orderable_db_instance_options: {columns: [^DBInstanceClass$, ^Engine$, ^EngineVersion$, ^StorageType$, ^MultiAZCapable$]}
  describe_pending_maintenance_actions: {columns: [^ResourceIdentifier$, ^PendingMaintenanceActionDetails.Action$, ^PendingMaintenanceActionDetails.CurrentApplyDate$]}
  describe_reserved_db_instances: {columns: [^ReservedDBInstanceId$, ^State$, ^DBInstanceClass$, ^DBInstanceCount$, ^ProductDescription$, ^StartTime$]}
redshift:
  describe_cluster_parameter_groups: {columns: [^ParameterGroupName$, ^ParameterGroupFamily$, ^Description$]}
  describe_cluster_parameters: {columns: [^ParameterName$, ^ParameterValue$, ^Source$, ^IsModifiable$]}
  describe_cluster_snapshots: {columns: [^SnapshotIdentifier$, ^ClusterIdentifier$, ^Status$, ^SnapshotType$, ^TotalBackupSizeInMegaBytes$, ^SnapshotCreateTime$]}
  describe_cluster_subnet_groups: {columns: [^ClusterSubnetGroupName$, ^SubnetGroupStatus$, ^VpcId$, ^Subnets.SubnetIdentifier$]}
  describe_clusters: {columns: [^ClusterIdentifier$, ^ClusterStatus$, ^NodeType$, ^NumberOfNodes$, ^AvailabilityZone$, ^Encrypted$, ^ClusterCreateTime$]}
  describe_endpoint_access: {columns: [^EndpointName$, ^ClusterIdentifier$, ^EndpointStatus$, ^Address$, ^Port$]}
  describe_events: {columns: [^SourceIdentifier$, ^Severity$, ^Date$, ^Message$]}
  describe_logging_status: {columns: [^LoggingEnabled$, ^LogDestinationType$, ^BucketName$, ^LastSuccessfulDeliveryTime$]}
  describe_reserved_nodes: {columns: [^ReservedNodeId$, ^State$, ^NodeType$, ^NodeCount$, ^StartTime$]}
  describe_scheduled_actions: {columns: [^ScheduledActionName$, ^State$, ^Schedule$, ^NextInvocations$]}
  describe_table_restore_status: {id: TableRestoreRequestId}
redshift-serverless:
  list_workgroups:
    columns: [^workgroupName$, ^workgroupId$, ^status$, ^workgroupVersion$, ^baseCapacity$, ^creationDate$, ^namespaceName$, ^publiclyAccessible$]
    keep: [^workgroupName$, ^status$]
    spare: [^workgroupId$, ^workgroupVersion$, ^creationDate$]
resource-explorer-2:
  search:
    columns: [^OwningAccountId$, ^ResourceType$, ^Region$, ^Arn$, ^Service$]
    keep: [^Arn$, ^ResourceType$]
    spare: [^Service$]
resourcegroupstaggingapi:
  get_compliance_summary: {columns: [^TargetId$, ^Region$, ^ResourceType$, ^NonCompliantResources$, ^LastUpdated$]}
  get_resources: {columns: [^ResourceARN$, ^Tags.Name$]}
route53:
  get_health_check: {columns: [^Id$, ^HealthCheckConfig.Type$, ^HealthCheckConfig.FullyQualifiedDomainName$, ^HealthCheckConfig.Port$]}
  get_health_check_status: {columns: [^Region$, ^IPAddress$, ^StatusReport.Status$, ^StatusReport.CheckedTime$]}
  get_hosted_zone: {columns: [^Name$, ^Id$, ^Config.PrivateZone$, ^ResourceRecordSetCount$, ^DelegationSet.NameServers$, ^VPCs.VPCId$]}
  list_health_checks: {columns: [^Id$, ^HealthCheckConfig.Type$, ^HealthCheckConfig.FullyQualifiedDomainName$, ^HealthCheckConfig.Port$]}
  list_hosted_zones: {columns: [^Name$, ^Id$, ^Config.PrivateZone$, ^ResourceRecordSetCount$, ^Config.Comment$]}
  list_hosted_zones_by_name: {columns: [^Name$, ^Id$, ^Config.PrivateZone$, ^ResourceRecordSetCount$, ^Config.Comment$]}
  list_hosted_zones_by_vpc: {columns: [^Name$, ^HostedZoneId$, ^Owner.OwningAccount$, ^Owner.OwningService$]}
  list_query_logging_configs: {columns: [^Id$, ^HostedZoneId$, ^CloudWatchLogsLogGroupArn$]}
  list_resource_record_sets:
    columns: [^Name$, ^Type$, ^TTL$, ^ResourceRecords.Value$, ^AliasTarget.DNSName$, ^SetIdentifier$]
    keep: [^Name$, ^Type$, ^ResourceRecords.Value$, ^AliasTarget.DNSName$]
    id: Name
    unique: [Name, Type, SetIdentifier]
  list_traffic_policies: {columns: [^Name$, ^Id$, ^Type$, ^LatestVersion$]}
route53domains:
  get_domain_suggestions: {id: DomainName}
  list_domains:
    columns: [^DomainName$, ^Expiry$, ^AutoRenew$, ^TransferLock$]
    keep: [^DomainName$, ^Expiry$, ^AutoRenew$]
route53resolver:
  list_resolver_endpoints:
    columns: [^Name$, ^Id$, ^Status$, ^ResolverEndpointType$, ^IpAddressCount$, ^CreationTime$, ^Direction$, ^HostVPCId$]
    keep: [^Name$, ^Id$, ^Status$]
    spare: [^ResolverEndpointType$, ^IpAddressCount$, ^CreationTime$]
  list_resolver_rules:
    columns: [^Name$, ^Id$, ^Status$, ^RuleType$, ^CreationTime$, ^DomainName$, ^TargetIps.Ip$]
    keep: [^Name$, ^DomainName$]
    spare: [^CreationTime$]
s3:
  get_bucket_acl:
    columns: [^Grantee.Type$, ^Grantee.ID$, ^Grantee.URI$, ^Permission$]
    keep: [^Grantee.Type$, ^Grantee.URI$, ^Permission$]
  get_bucket_cors: {columns: [^ID$, ^AllowedOrigins$, ^AllowedMethods$, ^AllowedHeaders$, ^MaxAgeSeconds$]}
  get_bucket_encryption: {columns: [^Rules.ApplyServerSideEncryptionByDefault.SSEAlgorithm$, ^Rules.BucketKeyEnabled$, ^Rules.ApplyServerSideEncryptionByDefault.KMSMasterKeyID$]}
  get_bucket_lifecycle_configuration:
    columns: [^ID$, ^Status$, ^Filter.Prefix$, ^Transitions.Days$, ^Transitions.StorageClass$, ^Expiration.Days$]
    keep: [^ID$, ^Status$, ^Transitions.Days$, ^Transitions.StorageClass$, ^Expiration.Days$]
    spare: [^Filter.Prefix$]
  get_bucket_location: {columns: [^LocationConstraint$]}
  get_bucket_logging: {columns: [^TargetBucket$, ^TargetPrefix$]}
  get_bucket_replication: {columns: [^Rules.ID$, ^Rules.Status$, ^Rules.Destination.Bucket$, ^Rules.Destination.StorageClass$]}
  get_bucket_tagging: {columns: [^Tags$]}
  get_bucket_versioning: {columns: [^Status$, ^MFADelete$]}
  get_public_access_block:
    columns: [^BlockPublicAcls$, ^IgnorePublicAcls$, ^BlockPublicPolicy$, ^RestrictPublicBuckets$]
    keep: [^]
  head_object: {columns: [^ContentLength$, ^ContentType$, ^StorageClass$, ^ServerSideEncryption$, ^LastModified$]}
  list_buckets:
    columns: [^Name$, ^BucketRegion$, ^CreationDate$]
    id: Name
  list_directory_buckets: {columns: [^Name$, ^BucketRegion$, ^CreationDate$]}
  list_multipart_uploads:
    columns: [^Key$, ^Initiated$, ^StorageClass$, ^UploadId$, ^Prefix$, ^_List$]
  list_object_versions:
    columns: [^Key$, ^VersionId$, ^IsLatest$, ^Size$, ^LastModified$, ^Prefix$, ^_List$]
    keep: [^Key$, ^VersionId$, ^Size$, ^Prefix$]
    bytes: [^Size$]
    id: Key
    unique: [Key, VersionId]
  list_objects:
    columns: [^Key$, ^Size$, ^StorageClass$, ^LastModified$, ^Prefix$, ^_List$]
    keep: [^Key$, ^Size$, ^Prefix$]
    bytes: [^Size$]
    id: Key
  list_objects_v2:
    columns: [^Key$, ^Size$, ^StorageClass$, ^LastModified$, ^Prefix$, ^_List$]
    keep: [^Key$, ^Size$, ^Prefix$]
    bytes: [^Size$]
    id: Key
sagemaker:
  describe_domain: {columns: [^DomainName$, ^DomainId$, ^Status$, ^AuthMode$, ^VpcId$, ^CreationTime$]}
  describe_endpoint: {columns: [^EndpointName$, ^EndpointStatus$, ^EndpointConfigName$, ^ProductionVariants.CurrentInstanceCount$, ^LastModifiedTime$]}
  describe_endpoint_config: {columns: [^EndpointConfigName$, ^ProductionVariants.ModelName$, ^ProductionVariants.InstanceType$, ^CreationTime$]}
  describe_model: {columns: [^ModelName$, ^PrimaryContainer.Image$, ^EnableNetworkIsolation$, ^CreationTime$]}
  describe_notebook_instance: {columns: [^NotebookInstanceName$, ^NotebookInstanceStatus$, ^InstanceType$, ^VolumeSizeInGB$, ^DirectInternetAccess$, ^CreationTime$]}
  describe_training_job: {columns: [^TrainingJobName$, ^TrainingJobStatus$, ^ResourceConfig.InstanceType$, ^BillableTimeInSeconds$, ^CreationTime$]}
  list_apps:
    columns: [^AppName$, ^AppType$, ^Status$, ^DomainId$, ^UserProfileName$, ^SpaceName$, ^CreationTime$]
    unique: [DomainId, UserProfileName, SpaceName, AppType, AppName]
  list_cluster_nodes: {id: InstanceId}
  list_clusters: {columns: [^ClusterName$, ^ClusterStatus$, ^CreationTime$]}
  list_domains: {columns: [^DomainName$, ^DomainId$, ^Status$, ^CreationTime$]}
  list_endpoint_configs: {columns: [^EndpointConfigName$, ^CreationTime$]}
  list_endpoints: {columns: [^EndpointName$, ^EndpointStatus$, ^CreationTime$, ^LastModifiedTime$]}
  list_experiments: {columns: [^ExperimentName$, ^DisplayName$, ^CreationTime$, ^LastModifiedTime$]}
  list_feature_groups: {columns: [^FeatureGroupName$, ^FeatureGroupStatus$, ^OfflineStoreStatus.Status$, ^CreationTime$]}
  list_hyper_parameter_tuning_jobs: {columns: [^HyperParameterTuningJobName$, ^HyperParameterTuningJobStatus$, ^Strategy$, ^CreationTime$]}
  list_model_package_groups: {columns: [^ModelPackageGroupName$, ^ModelPackageGroupStatus$, ^ModelPackageGroupDescription$, ^CreationTime$]}
  list_model_packages: {columns: [^ModelPackageName$, ^ModelPackageGroupName$, ^ModelPackageVersion$, ^ModelPackageStatus$, ^ModelApprovalStatus$, ^CreationTime$]}
  list_models: {columns: [^ModelName$, ^CreationTime$]}
  list_notebook_instances: {columns: [^NotebookInstanceName$, ^NotebookInstanceStatus$, ^InstanceType$, ^CreationTime$, ^LastModifiedTime$]}
  list_pipeline_executions: {columns: [^PipelineExecutionDisplayName$, ^PipelineExecutionStatus$, ^StartTime$, ^PipelineExecutionFailureReason$]}
  list_pipelines: {columns: [^PipelineName$, ^LastExecutionTime$, ^CreationTime$, ^PipelineDescription$]}
  list_processing_jobs: {columns: [^ProcessingJobName$, ^ProcessingJobStatus$, ^CreationTime$, ^ProcessingEndTime$]}
  list_spaces:
    columns: [^SpaceName$, ^DomainId$, ^Status$, ^SpaceSettingsSummary.AppType$, ^CreationTime$]
    unique: [DomainId, SpaceName]
  list_training_jobs: {columns: [^TrainingJobName$, ^TrainingJobStatus$, ^CreationTime$, ^TrainingEndTime$]}
  list_transform_jobs: {columns: [^TransformJobName$, ^TransformJobStatus$, ^CreationTime$, ^TransformEndTime$]}
  list_user_profiles:
    columns: [^UserProfileName$, ^DomainId$, ^Status$, ^CreationTime$]
    unique: [DomainId, UserProfileName]
savingsplans:
  describe_savings_plans:
    columns: [^Tags.Name$, ^savingsPlanId$, ^state$, ^savingsPlanType$, ^recurringPaymentAmount$, ^region$, ^commitment$, ^end$]
    keep: [^state$, ^savingsPlanType$, ^commitment$, ^end$]
    spare: [^Tags.Name$, ^recurringPaymentAmount$, ^region$]
secretsmanager:
  describe_secret: {columns: [^Name$, ^RotationEnabled$, ^LastRotatedDate$, ^LastChangedDate$, ^LastAccessedDate$, ^Description$]}
  list_secret_version_ids: {columns: [^Name$, ^VersionId$, ^VersionStages$, ^CreatedDate$, ^LastAccessedDate$]}
  list_secrets: {columns: [^Name$, ^RotationEnabled$, ^LastChangedDate$, ^LastAccessedDate$, ^Description$]}
securityhub:
  get_findings:
    columns: [^Title$, ^Id$, ^RecordState$, ^SchemaVersion$, ^AwsAccountId$, ^Region$, ^CreatedAt$, ^Severity.Label$, ^Resources.Id$, ^Workflow.Status$, ^Compliance.Status$]
    keep: [^Title$, ^Severity.Label$, ^Resources.Id$]
    spare: [^Id$, ^RecordState$, ^SchemaVersion$, ^AwsAccountId$, ^Region$, ^CreatedAt$]
serverlessrepo:
  list_application_dependencies: {id: ApplicationId, unique: [ApplicationId, SemanticVersion]}
service-quotas:
  get_quota_utilization_report: {id: QuotaCode}
  list_service_quotas:
    columns: [^QuotaName$, ^Value$, ^Adjustable$, ^Description$, ^QuotaArn$, ^QuotaCode$]
    keep: [^QuotaName$, ^Value$, ^QuotaCode$]
    spare: [^Description$, ^QuotaArn$]
    id: QuotaCode
ses:
  get_identity_dkim_attributes: {columns: [^Identity$, ^DkimEnabled$, ^DkimVerificationStatus$]}
  get_identity_verification_attributes: {columns: [^Identity$, ^VerificationStatus$]}
  get_send_quota: {columns: [^SentLast24Hours$, ^Max24HourSend$, ^MaxSendRate$]}
  get_send_statistics:
    columns: [^Timestamp$, ^DeliveryAttempts$, ^Bounces$, ^Complaints$, ^Rejects$]
    series: {time: [^Timestamp$], values: [^DeliveryAttempts$, ^Bounces$, ^Complaints$, ^Rejects$]}
  list_identities: {columns: [^Identity$]}
  list_receipt_rule_sets: {columns: [^Name$, ^CreatedTimestamp$]}
  list_templates: {columns: [^Name$, ^CreatedTimestamp$]}
sesv2:
  list_suppressed_destinations:
    columns: [^Reason$, ^EmailAddress$, ^LastUpdateTime$]
    keep: [^Reason$, ^EmailAddress$]
    id: EmailAddress
sns:
  get_subscription_attributes: {columns: [^Attributes.Protocol$, ^Attributes.Endpoint$, ^Attributes.PendingConfirmation$, ^Attributes.RawMessageDelivery$]}
  get_topic_attributes: {columns: [^Attributes.DisplayName$, ^Attributes.SubscriptionsConfirmed$, ^Attributes.SubscriptionsPending$, ^Attributes.KmsMasterKeyId$]}
  list_subscriptions:
    columns: [^TopicArn$, ^Protocol$, ^Endpoint$, ^SubscriptionArn$]
    keep: [^TopicArn$, ^Protocol$, ^Endpoint$]
    unique: [TopicArn, Protocol, Endpoint]
  list_subscriptions_by_topic:
    columns: [^Protocol$, ^Endpoint$, ^Owner$, ^SubscriptionArn$]
    unique: [TopicArn, Protocol, Endpoint]
  list_topics: {columns: [^TopicArn$]}
sqs:
  get_queue_attributes:
    columns: [^Attributes.ApproximateNumberOfMessages$, ^Attributes.ApproximateNumberOfMessagesNotVisible$, ^Attributes.VisibilityTimeout$]
    keep: [^Attributes.ApproximateNumberOfMessages$]
  list_queue_tags: {columns: [^Tags$]}
  list_queues: {columns: [^QueueUrl$]}
ssm:
  describe_activations: {columns: [^ActivationId$, ^DefaultInstanceName$, ^RegistrationsCount$, ^RegistrationLimit$, ^Expired$, ^ExpirationDate$]}
  describe_automation_executions: {columns: [^AutomationExecutionId$, ^DocumentName$, ^AutomationExecutionStatus$, ^ExecutionStartTime$]}
  describe_document: {columns: [^Name$, ^DocumentType$, ^Status$, ^DocumentVersion$, ^Owner$, ^CreatedDate$]}
  describe_instance_associations_status: {id: AssociationId}
  describe_instance_information:
    columns: [^InstanceId$, ^ComputerName$, ^PingStatus$, ^PlatformName$, ^PlatformVersion$, ^AgentVersion$, ^LastPingDateTime$]
    spare: [^ComputerName$]
    id: InstanceId
  describe_instance_patch_states: {columns: [^InstanceId$, ^InstalledCount$, ^MissingCount$, ^FailedCount$, ^Operation$, ^OperationEndTime$]}
  describe_instance_patches: {columns: [^Title$, ^State$, ^Severity$, ^Classification$, ^InstalledTime$]}
  describe_maintenance_windows: {columns: [^Name$, ^WindowId$, ^Enabled$, ^Schedule$, ^Duration$, ^NextExecutionTime$]}
  describe_ops_items: {columns: [^OpsItemId$, ^Title$, ^Status$, ^Severity$, ^Source$, ^CreatedTime$]}
  describe_parameters: {columns: [^Name$, ^Type$, ^Tier$, ^Version$, ^LastModifiedDate$]}
  describe_patch_baselines: {columns: [^BaselineName$, ^OperatingSystem$, ^DefaultBaseline$, ^BaselineId$]}
  describe_patch_groups: {columns: [^PatchGroup$, ^BaselineIdentity.BaselineName$, ^BaselineIdentity.OperatingSystem$]}
  describe_sessions: {columns: [^SessionId$, ^Target$, ^Status$, ^StartDate$, ^EndDate$]}
  get_command_invocation: {columns: [^CommandId$, ^InstanceId$, ^Status$, ^ResponseCode$, ^StandardOutputContent$]}
  get_inventory_schema: {id: TypeName}
  get_parameter: {columns: [^Name$, ^Type$, ^Value$, ^Version$, ^LastModifiedDate$]}
  get_parameter_history: {columns: [^Name$, ^Version$, ^Type$, ^Value$, ^LastModifiedDate$]}
  get_parameters: {columns: [^Name$, ^Type$, ^Value$, ^Version$, ^LastModifiedDate$]}
  get_parameters_by_path: {columns: [^Name$, ^Type$, ^Value$, ^Version$, ^LastModifiedDate$]}
  list_associations: {columns: [^AssociationName$, ^Name$, ^Overview.Status$, ^ScheduleExpression$, ^LastExecutionDate$, ^AssociationId$]}
  list_command_invocations: {columns: [^CommandId$, ^InstanceId$, ^DocumentName$, ^Status$, ^RequestedDateTime$]}
  list_commands: {columns: [^CommandId$, ^DocumentName$, ^Status$, ^TargetCount$, ^ErrorCount$, ^RequestedDateTime$]}
  list_compliance_items: {columns: [^ResourceId$, ^ComplianceType$, ^Title$, ^Status$, ^Severity$]}
  list_compliance_summaries: {columns: [^ComplianceType$, ^CompliantSummary.CompliantCount$, ^NonCompliantSummary.NonCompliantCount$]}
  list_documents: {columns: [^Name$, ^DocumentType$, ^Owner$, ^DocumentVersion$, ^PlatformTypes$]}
  list_resource_compliance_summaries:
    columns: [^ResourceId$, ^ComplianceType$, ^Status$, ^OverallSeverity$, ^ExecutionSummary.ExecutionTime$]
    unique: [ResourceId, ComplianceType]
sso-admin:
  list_account_assignments:
    columns: [^AccountId$, ^PrincipalType$, ^PermissionSetArn$, ^PrincipalId$]
    keep: [^AccountId$, ^PrincipalType$, ^PrincipalId$]
    id: PrincipalId
  list_account_assignments_for_principal: {id: AccountId, unique: [AccountId, PermissionSetArn]}
  list_instances:
    columns: [^Name$, ^IdentityStoreId$, ^Status$, ^OwnerAccountId$, ^PrimaryRegion$, ^CreatedDate$, ^InstanceArn$]
    keep: [^InstanceArn$, ^IdentityStoreId$]
    spare: [^OwnerAccountId$, ^PrimaryRegion$, ^CreatedDate$]
stepfunctions:
  describe_execution: {columns: [^name$, ^status$, ^startDate$, ^stopDate$, ^error$]}
  describe_state_machine: {columns: [^name$, ^status$, ^type$, ^loggingConfiguration.level$, ^creationDate$]}
  get_execution_history: {columns: [^id$, ^type$, ^timestamp$, ^stateEnteredEventDetails.name$, ^executionFailedEventDetails.error$]}
  list_activities: {columns: [^name$, ^creationDate$, ^activityArn$]}
  list_executions: {columns: [^name$, ^status$, ^startDate$, ^stopDate$]}
  list_state_machines: {columns: [^name$, ^type$, ^creationDate$]}
sts:
  get_caller_identity:
    columns: [^Account$, ^Arn$, ^UserId$]
    keep: [^Account$, ^Arn$]
    id: Account
support:
  describe_cases:
    columns: [^displayId$, ^subject$, ^status$, ^severityCode$, ^serviceCode$, ^timeCreated$, ^caseId$]
    keep: [^displayId$, ^subject$, ^status$]
synthetics:
  describe_canaries:
    columns: [^Name$, ^Id$, ^Status.State$, ^RuntimeVersion$, ^ArtifactS3Location$, ^Schedule.Expression$]
    keep: [^Name$, ^Status.State$]
    spare: [^Id$, ^ArtifactS3Location$]
  describe_canaries_last_run: {id: CanaryName}
timestream-write:
  list_tables: {unique: [DatabaseName, TableName]}
trustedadvisor:
  list_recommendations:
    columns: [^name$, ^status$, ^pillars$, ^resourcesAggregates.errorCount$, ^resourcesAggregates.warningCount$, ^lastUpdatedAt$]
    keep: [^name$, ^status$]
wafv2:
  list_available_managed_rule_group_versions: {id: Name}
  list_web_acls:
    columns: [^Name$, ^Id$, ^ARN$, ^Description$, ^LockToken$]
    keep: [^Name$, ^Id$]
    spare: [^ARN$, ^LockToken$]
wellarchitected:
  list_lens_review_improvements: {id: QuestionId}
workspaces:
  describe_workspaces:
    columns: [^WorkspaceName$, ^WorkspaceId$, ^State$, ^BundleId$, ^ComputerName$, ^UserName$, ^IpAddress$]
    keep: [^WorkspaceId$, ^UserName$, ^State$]
    spare: [^WorkspaceName$, ^BundleId$]
xray:
  get_groups: {columns: [^GroupName$, ^FilterExpression$, ^InsightsConfiguration.InsightsEnabled$]}
  get_sampling_rules: {columns: [^SamplingRule.RuleName$, ^SamplingRule.Priority$, ^SamplingRule.FixedRate$, ^SamplingRule.ReservoirSize$, ^SamplingRule.ServiceName$]}
  get_service_graph: {columns: [^Name$, ^Type$, ^State$, ^SummaryStatistics.TotalCount$, ^SummaryStatistics.FaultStatistics.TotalCount$]}
  get_trace_summaries: {columns: [^Id$, ^Duration$, ^Http.HttpStatus$, ^HasFault$, ^Http.HttpURL$]}
