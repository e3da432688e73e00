# What names and types do not tell about parameters. Names have the API's spelling.
#
# Directly under a service:
#   sources  parameter: source, for every operation that needs the parameter
#   main     the source of a parameter that takes any resource, as in tag operations
#   otherwise  as sources, but tried only if the line has no plan without them. Where there is none, a small enum is
#            called with each value, and a tag call for the ARNs of all the service's resource types (fallback.go)
#   batch    the most values in a list parameter; without it, 10
#   gone     errors that mean "no such resource", besides codes like NotFound
#
# Under an operation:
#   sources  as above, for this operation alone; "a.b" is a member of a structure
#   otherwise  as above
#   needs    optional on paper, needed in practice; in "a|b", a is resolved unless a or b is given
#   scope    without this parameter AWS answers for one default; as a source, all are listed
#   batch    as above
#   fill     values to send, as for -p, where the user gave none; a list of structures grows
#   unless   parameters that turn fill off; "Name~text" if the value contains the text
#   note     what to tell the user when fill applies
#   unset    errors that mean "not configured"; gone is tried first
#
# An error is "Code" or "Code/phrase", as internal/base/awserr/rule.go explains; each phrase needs a line in
# testdata/errors.txt. A "not found" that speaks of the policy or configuration that was asked for needs no unset.
#
# A source is "[service:]Operation.field", "none", or a map:
#   from        the same text; a list gives each item, and a map each key
#   each        fixed values, in place of from
#   except      in otherwise: each value of the enum but these, in place of from
#   types       in otherwise: resource types, in place of from
#   with, note  values to send to the list operation, and what to tell the user
#   only, skip  field: value; the rows to keep, or to pass over. To skip, "~text" need only be contained,
#               and <Field> in it is another field of the row
#   after       keep what follows the last occurrence of this text
#   below       "Operation.parameter", which lists more of the same under each value
#   sets        parameter: value, which goes with this source
#   or          further sources, for when -p contradicts sets, or -i names them
account:
  sources:
    AccountId: organizations:ListAccounts.Id
  GetAlternateContact:
    sources: {AlternateContactType: {each: [BILLING, OPERATIONS, SECURITY]}}
    unset: [ResourceNotFoundException]
  # AWS refuses the management account's own ID, which is the one that every account's ARN starts with.
  GetPrimaryEmail:
    sources:
      AccountId:
        from: organizations:ListAccounts.Id
        skip: {Arn: "~::<Id>:"}
        note: AWS gives this for member accounts only; organizations describe-organization has the management account's
acm:
  main: ListCertificates.CertificateArn
  GetCertificate: {unset: [RequestInProgressException]}
acm-pca:
  GetPolicy: {unset: [ResourceNotFoundException]}
apigateway:
  sources:
    apiKey: GetApiKeys.id
    basePath: GetBasePathMappings.basePath
    documentationVersion: GetDocumentationVersions.version
    httpMethod: GetResources.resourceMethods
    responseType: GetGatewayResponses.responseType
  GetExport: {fill: [exportType=oas30]}
  GetIntegration: {unset: [NotFoundException/integration]}
  GetIntegrationResponse: {sources: {statusCode: GetIntegration.integrationResponses}}
  GetMethodResponse: {sources: {statusCode: GetMethod.methodResponses}}
  GetAccount: {unset: [NotFoundException]}
  GetUsage:
    fill: [startDate=-7d, endDate=today]
    note: a window that you leave open is the last seven days; --since and --until set it
apigatewayv2:
  ExportApi: {fill: [OutputType=JSON, Specification=OAS30]}
  GetIntegrationResponses: &webSocket {sources: {ApiId: {from: GetApis.ApiId, only: {ProtocolType: WEBSOCKET}}}}
  GetModels: *webSocket
  GetRouteResponses: *webSocket
application-autoscaling:
  # A region refuses the namespaces of services that it lacks.
  gone: [ValidationException/namespace]
  main: DescribeScalableTargets.ScalableTargetARN
  sources:
    ServiceNamespace:
      each: [ecs, dynamodb, rds, lambda, elasticache, sagemaker, kafka, ec2, elasticmapreduce, appstream, cassandra, comprehend, neptune, workspaces, custom-resource]
  GetPredictiveScalingForecast:
    fill: [StartTime=now, EndTime=+2d]
    note: a window that you leave open is the next two days; -p StartTime and -p EndTime set it
    sources: {PolicyName: {from: DescribeScalingPolicies.PolicyName, only: {PolicyType: PredictiveScaling}}}
appsync:
  main: ListGraphqlApis.arn
  sources:
    apiId: ListGraphqlApis.apiId
    fieldName: ListResolvers.fieldName
  GetApi: {sources: {apiId: ListApis.apiId}}
  GetApiAssociation: {unset: [NotFoundException/association]}
  GetApiCache: {unset: [NotFoundException/cache]}
  GetIntrospectionSchema: {fill: [format=SDL]}
  GetType: {fill: [format=SDL]}
  ListChannelNamespaces: {sources: {apiId: ListApis.apiId}}
  ListSourceApiAssociations: {sources: {apiId: {from: ListGraphqlApis.apiId, only: {apiType: MERGED}}}}
  ListTypes: {fill: [format=SDL]}
  GetSourceApiAssociation: {otherwise: &merged {mergedApiIdentifier: {from: ListGraphqlApis.apiId, only: {apiType: MERGED}}, associationId: ListSourceApiAssociations.associationId}}
  ListTypesByAssociation: {fill: [format=SDL], otherwise: *merged}
athena:
  batch: 50
  gone: [InvalidRequestException/not found, MetadataException/not found]
  GetQueryResults: {unset: [InvalidRequestException/did not finish, InvalidRequestException/not yet finished]}
  ListNamedQueries: {scope: WorkGroup}
  ListNotebookMetadata: &spark
    sources: {WorkGroup: {from: ListWorkGroups.Name, skip: {EngineVersion.EffectiveEngineVersion: Athena engine version 3}}}
  ListQueryExecutions: {scope: WorkGroup}
  ListSessions: *spark
  ListPreparedStatements:
    sources: {WorkGroup: {from: ListWorkGroups.Name, skip: {EngineVersion.EffectiveEngineVersion: "~Spark"}}}
  otherwise:
    CatalogName: {each: [AwsDataCatalog], note: "this is the catalog that every account has; for all of them, add -i list-data-catalogs"}
auditmanager:
  otherwise: {attribute: {each: [ALL]}}
autoscaling:
  gone: [ValidationError/not found]
  GetPredictiveScalingForecast:
    fill: [StartTime=now, EndTime=+2d]
    note: a window that you leave open is the next two days; -p StartTime and -p EndTime set it
    sources: {PolicyName: {from: DescribePolicies.PolicyName, only: {PolicyType: PredictiveScaling}}}
backup:
  main: ListBackupVaults.BackupVaultArn
  sources:
    RecoveryPointArn: ListRecoveryPointsByBackupVault.RecoveryPointArn
  DescribeProtectedResource: &protected {sources: {ResourceArn: ListProtectedResources.ResourceArn}}
  GetBackupVaultAccessPolicy: {unset: [ResourceNotFoundException]}
  GetBackupVaultNotifications: {unset: [ResourceNotFoundException]}
  ListBackupAccessPointsByResource: *protected
  ListRecoveryPointsByResource: *protected
  ListRestoreJobsByProtectedResource: *protected
batch:
  batch: 100
  main: DescribeJobQueues.jobQueueArn
  sources:
    consumableResource: ListConsumableResources.consumableResourceArn
    jobQueue: DescribeJobQueues.jobQueueName
    jobs: ListJobs.jobId
    # Without a status, AWS lists only the running jobs.
    jobStatus: {each: [SUBMITTED, PENDING, RUNNABLE, STARTING, RUNNING, SUCCEEDED, FAILED]}
  ListJobs: {needs: [jobQueue|arrayJobId|multiNodeJobId, jobStatus|filters|arrayJobId|multiNodeJobId]}
  ListServiceJobs:
    needs: [jobQueue, jobStatus|filters]
    sources: {jobStatus: {each: [SUBMITTED, PENDING, RUNNABLE, SCHEDULED, STARTING, RUNNING, SUCCEEDED, FAILED]}}
bedrock:
  otherwise: {assetType: none}
bedrock-agentcore:
  SearchRegistryRecords: {batch: 1}
budgets:
  sources:
    AccountId: sts:GetCallerIdentity.Account
  DescribeSubscribersForNotification:
    otherwise:
      Notification.ComparisonOperator: DescribeNotificationsForBudget.ComparisonOperator
      Notification.NotificationType: DescribeNotificationsForBudget.NotificationType
      Notification.Threshold: DescribeNotificationsForBudget.Threshold
ce:
  sources:
    CostCategoryArn: ListCostCategoryDefinitions.CostCategoryArn
  GetAnomalies: {fill: ["DateInterval=StartDate=-30d"], note: &lastMonth "without --since, the window is the last 30 days"}
  GetCostAndUsage:
    fill: [&month "TimePeriod=Start=-30d,End=today", Granularity=MONTHLY, Metrics=UnblendedCost]
    note: what you leave out is the last 30 days, by month, as unblended cost; --since, -p Granularity and -p Metrics set it
  GetCostCategories: &month30 {fill: [*month], note: *lastMonth}
  GetCostForecast:
    fill: ["TimePeriod=Start=today,End=+30d", Granularity=MONTHLY, Metric=UNBLENDED_COST]
    note: what you leave out is the next 30 days, by month, as unblended cost; -p TimePeriod, Granularity and Metric set it
  GetDimensionValues:
    fill: [*month, Dimension=SERVICE]
    note: what you leave out is the last 30 days and the dimension SERVICE; --since and -p Dimension set it
  GetReservationCoverage: *month30
  GetReservationPurchaseRecommendation:
    fill: [Service=Amazon Elastic Compute Cloud - Compute]
    note: these are for EC2; for another service, give its name in Cost Explorer with -p Service
  GetReservationUtilization: *month30
  GetRightsizingRecommendation: {fill: [Service=AmazonEC2]}
  # AWS wants these to end before today.
  GetSavingsPlansCoverage: &pastMonth
    fill: ["TimePeriod=Start=-30d,End=yesterday"]
    note: without --since, the window is from 30 days ago until yesterday
  GetSavingsPlansPurchaseRecommendation:
    fill: [SavingsPlansType=COMPUTE_SP, TermInYears=ONE_YEAR, PaymentOption=NO_UPFRONT, LookbackPeriodInDays=THIRTY_DAYS]
    note: what you leave out is a compute plan for one year, with nothing up front, from the last 30 days; --explain shows the parameters
  GetSavingsPlansUtilization: *pastMonth
  GetSavingsPlansUtilizationDetails: *pastMonth
  GetTags: *month30
  ListTagsForResource:
    otherwise: {ResourceArn: {from: GetAnomalyMonitors.MonitorArn, note: "these are the anomaly monitors; for other resources, name their list operation with -i"}}
cloudformation:
  gone: [ValidationError/does not exist]
  sources:
    LogicalResourceId: ListStackResources.LogicalResourceId
    # list-stacks has the deleted ones too, which cannot be read by name.
    StackName: DescribeStacks.StackName
    StackInstanceAccount: ListStackInstances.Account
    StackInstanceRegion: ListStackInstances.Region
    StackSetName: {from: ListStackSets.StackSetName, with: [Status=ACTIVE]}
  DescribeEvents: {needs: [StackName|ChangeSetName|OperationId]}
  DescribeStackResources: {needs: [StackName|PhysicalResourceId]}
  DescribeType: {needs: [Arn|TypeName]}
  GetTemplate: {needs: [StackName|ChangeSetName]}
  GetTemplateSummary: {needs: [StackName|StackSetName|TemplateBody|TemplateURL]}
  ListImports: {unset: [ValidationError/is not imported]}
  ListTypeVersions: {needs: [Arn|TypeName]}
cloudfront:
  main: ListDistributions.ARN
  GetFieldLevelEncryption: {sources: {Id: ListFieldLevelEncryptionConfigs.Id}}
  GetConnectionGroupByRoutingEndpoint: {sources: {RoutingEndpoint: ListConnectionGroups.RoutingEndpoint}}
  GetManagedCertificateDetails: {sources: &tenant {Identifier: ListDistributionTenants.Id}, unset: [EntityNotFound/certificate]}
  GetMonitoringSubscription: {unset: [NoSuchMonitoringSubscription]}
  GetRealtimeLogConfig: {needs: [ARN|Name]}
  GetResourcePolicy: {sources: {ResourceArn: ListVpcOrigins.Arn}, unset: [EntityNotFound]}
  ListDistributionsByWebACLId: {sources: {WebACLId: ListDistributions.WebACLId}}
  VerifyDnsConfiguration: {sources: *tenant}
  GetDistributionTenantByDomain: {otherwise: {Domain: ListDistributionTenants.Domains.Domain}}
  ListConflictingAliases: {otherwise: {Alias: ListDistributions.Aliases.Items}}
cloudhsm:
  DescribeHsm: {needs: [HsmArn|HsmSerialNumber], sources: {HsmArn: ListHsms.Hsm}}
cloudtrail:
  sources:
    Channel: ListChannels.ChannelArn
    DashboardId: ListDashboards.DashboardArn
    EventDataStore: ListEventDataStores.EventDataStoreArn
    # A trail from another region or from the organization is known only by its ARN.
    Name: DescribeTrails.TrailARN
    TrailName: DescribeTrails.TrailARN
  DescribeQuery: {needs: [QueryId|QueryAlias]}
  GetEventConfiguration: {needs: [TrailName|EventDataStore]}
  GetInsightSelectors: {needs: [TrailName|EventDataStore], unset: [InsightNotEnabledException]}
  GetResourcePolicy: {sources: {ResourceArn: ListEventDataStores.EventDataStoreArn}, unset: [ResourcePolicyNotFoundException]}
  # Tags can be read only in a trail's home region.
  ListTags:
    batch: 20
    sources: {ResourceIdList: {from: DescribeTrails.TrailARN, with: [includeShadowTrails=false]}}
  ListInsightsData: {otherwise: {InsightSource: DescribeTrails.TrailARN}}
cloudwatch:
  main: DescribeAlarms.AlarmArn
  GetAlarmMuteRule: {sources: {AlarmMuteRuleName: {from: ListAlarmMuteRules.AlarmMuteRuleArn, after: ":"}}}
  # A metric is also its dimensions, which no single field holds.
  DescribeAlarmsForMetric: &metric {sources: {MetricName: none, Namespace: none}}
  GetMetricStatistics: *metric
  GetResourceMetricsConfiguration: {sources: {ResourceArn: none}}
  ListManagedInsightRules: {sources: {ResourceARN: none}}
  GetDataset: {otherwise: {DatasetIdentifier: {each: [default]}}}
  GetInsightRuleReport:
    fill: [StartTime=-1h, EndTime=now, Period=300]
    note: what you leave out is the last hour, in periods of five minutes; --since and -p Period set it
codeartifact:
  sources:
    domain: ListDomains.name
    packageVersion: ListPackageVersions.version
    repository: ListRepositoriesInDomain.name
codebuild:
  batch: 100
  sources:
    reportArn: ListReports.report
    reportArns: ListReports.report
    reportGroupArn: ListReportGroups.reportGroup
    reportGroupArns: ListReportGroups.reportGroup
  GetResourcePolicy: {sources: {resourceArn: BatchGetProjects.arn}, unset: [ResourceNotFoundException]}
  GetReportGroupTrend:
    otherwise:
      # The other fields are those of coverage reports.
      trendField: {each: [PASS_RATE], note: "this is the pass rate; for another trend, give -p trendField"}
codecommit:
  main: GetRepository.Arn
  sources:
    revisionId: GetPullRequest.revisionId
  BatchGetRepositories: {batch: 25}
  GetBranch: {needs: [repositoryName, branchName]}
  otherwise:
    commentId: {from: GetCommentsForPullRequest.comments.commentId, note: these are the comments on pull requests}
    mergeOption: {each: [THREE_WAY_MERGE], note: "this is a three-way merge; for another, give -p mergeOption"}
  BatchDescribeMergeConflicts: &pullRequests
    otherwise:
      repositoryName: GetPullRequest.pullRequestTargets.repositoryName
      destinationCommitSpecifier: GetPullRequest.pullRequestTargets.destinationCommit
      sourceCommitSpecifier: GetPullRequest.pullRequestTargets.sourceCommit
  BatchGetCommits: {otherwise: {commitIds: &tip {from: GetBranch.commitId, note: these are the commits at the tips of the branches}}}
  GetCommentsForComparedCommit: {otherwise: {afterCommitId: *tip}}
  GetCommit: {otherwise: {commitId: *tip}}
  GetFolder: {otherwise: {folderPath: {each: [/], note: "this is the top folder; for another, give -p folderPath"}}}
  GetMergeConflicts: *pullRequests
  GetMergeOptions: *pullRequests
  GetMergeCommit: *pullRequests
  GetDifferences: {otherwise: {afterCommitSpecifier: *tip}}
codepipeline:
  main: GetPipeline.metadata.pipelineArn
  # Only a deploy action has targets.
  ListDeployActionExecutionTargets:
    sources: {actionExecutionId: {from: ListActionExecutions.actionExecutionId, only: {input.actionTypeId.category: Deploy}}}
  # AWS describes only its own and third parties' types here.
  GetActionType:
    otherwise:
      category: &actionType {from: ListActionTypes.id.category, skip: {id.owner: Custom}}
      owner: {<<: *actionType, from: ListActionTypes.id.owner}
      provider: {<<: *actionType, from: ListActionTypes.id.provider}
      version: {<<: *actionType, from: ListActionTypes.id.version}
cognito-identity:
  GetPrincipalTagAttributeMap:
    otherwise: {IdentityProviderName: {from: DescribeIdentityPool.CognitoIdentityProviders.ProviderName, note: these are the providers that are user pools}}
cognito-idp:
  main: DescribeUserPool.Arn
  sources:
    DeviceKey: none
    Username: ListUsers.Username
  AdminGetDevice: {sources: {DeviceKey: AdminListDevices.DeviceKey}}
  AdminListDevices: {unset: [InvalidUserPoolConfigurationException]}
  AdminListUserAuthEvents: {unset: [UserPoolAddOnNotEnabledException]}
  DescribeManagedLoginBrandingByClient: {unset: [ResourceNotFoundException/branding]}
  DescribeRiskConfiguration: {unset: [UserPoolAddOnNotEnabledException]}
  DescribeUserPoolDomain: {sources: {Domain: DescribeUserPool.Domain}}
  DescribeManagedLoginBranding: {otherwise: {ManagedLoginBrandingId: DescribeManagedLoginBrandingByClient.ManagedLoginBrandingId}}
  GetIdentityProviderByIdentifier: {otherwise: {IdpIdentifier: DescribeIdentityProvider.IdpIdentifiers}}
  otherwise:
    ClientId: ListUserPoolClients.ClientId
compute-optimizer:
  GetRecommendationPreferences: {otherwise: {resourceType: none}}
config:
  main: DescribeConfigRules.ConfigRuleArn
  DescribeRemediationConfigurations: {batch: 25}
  DescribeRemediationExecutionStatus: {unset: [NoSuchRemediationConfigurationException]}
  GetAggregateComplianceDetailsByConfigRule:
    sources: {ConfigRuleName: DescribeAggregateComplianceByConfigRules.ConfigRuleName}
  GetComplianceDetailsByResource: {needs: [ResourceId|ResourceEvaluationId, ResourceType|ResourceEvaluationId], sources: {ResourceId: DescribeComplianceByResource.ResourceId}}
  GetConformancePackComplianceSummary: {batch: 5}
  GetResourceConfigHistory: {sources: {resourceId: ListDiscoveredResources.resourceId}}
  ListDiscoveredResources: {sources: {resourceType: GetDiscoveredResourceCounts.resourceType}}
  BatchGetAggregateResourceConfig:
    otherwise:
      ResourceIdentifiers.ResourceId: ListAggregateDiscoveredResources.ResourceId
      ResourceIdentifiers.ResourceType: ListAggregateDiscoveredResources.ResourceType
      ResourceIdentifiers.SourceAccountId: ListAggregateDiscoveredResources.SourceAccountId
      ResourceIdentifiers.SourceRegion: ListAggregateDiscoveredResources.SourceRegion
  BatchGetResourceConfig:
    otherwise: {resourceKeys.resourceId: ListDiscoveredResources.resourceId, resourceKeys.resourceType: ListDiscoveredResources.resourceType}
  GetAggregateResourceConfig:
    otherwise:
      ResourceIdentifier.ResourceId: ListAggregateDiscoveredResources.ResourceId
      ResourceIdentifier.ResourceType: ListAggregateDiscoveredResources.ResourceType
      ResourceIdentifier.SourceAccountId: ListAggregateDiscoveredResources.SourceAccountId
      ResourceIdentifier.SourceRegion: ListAggregateDiscoveredResources.SourceRegion
  ListAggregateDiscoveredResources:
    otherwise: {ResourceType: {from: GetAggregateDiscoveredResourceCounts.GroupName, with: [GroupByKey=RESOURCE_TYPE]}}
datazone:
  BatchGetAttributesMetadata: {batch: 5}
  otherwise: {groupType: none, searchScope: none, userType: none}
devops-guru:
  SearchOrganizationInsights: {batch: 1}
  otherwise: {OrganizationResourceCollectionType: none, ResourceCollectionType: none}
directconnect:
  DescribeDirectConnectGatewayAssociations: {needs: [directConnectGatewayId|associationId|associatedGatewayId|virtualGatewayId]}
  DescribeDirectConnectGatewayAttachments: {needs: [directConnectGatewayId|virtualInterfaceId]}
  DescribeHostedConnections: {sources: {connectionId: DescribeInterconnects.interconnectId}}
docdb:
  # The endpoint is that of RDS, and answers with every engine's resources.
  DescribeDBClusterSnapshots:
    <<: &engine
      fill: ["Filters=Name=engine,Values=docdb"]
      note: these are DocumentDB's alone; the same action of rds has every engine's
    unless: [DBClusterSnapshotIdentifier, DBClusterIdentifier, Filters~engine]
  DescribeDBClusters: {<<: *engine, unless: [DBClusterIdentifier, Filters~engine]}
  DescribeDBInstances: {<<: *engine, unless: [DBInstanceIdentifier, Filters~engine]}
dynamodb:
  main: DescribeTable.TableArn
  DescribeTableReplicaAutoScaling: {unset: [ResourceNotFoundException/global table]}
  GetResourcePolicy: {unset: [PolicyNotFoundException]}
  Query: {needs: [KeyConditionExpression|KeyConditions]}
ec2:
  batch: 100
  sources:
    GroupId: DescribeSecurityGroups.GroupId
    VpnTunnelOutsideIpAddress: DescribeVpnConnections.VgwTelemetry.OutsideIpAddress
  DescribeFleetInstances: {sources: {FleetId: {from: DescribeFleets.FleetId, skip: {Type: instant}}}}
  DescribeFpgaImages:
    fill: [Owners=self]
    unless: [FpgaImageIds, Filters~owner, Filters~image-id, Filters~global-id, Filters~public]
    note: these are the account's own FPGA images; for others, give -p Owners=amazon or an account ID
  DescribeImageReferences: {batch: 10, fill: [IncludeAllResourceTypes=true], unless: [ResourceTypes]}
  DescribeImages:
    fill: [Owners=self]
    unless: [ImageIds, ExecutableUsers, Filters~owner, Filters~image-id, Filters~is-public, Filters~product-code]
    note: these are the account's own images; for others, give -p Owners=amazon, an account ID, or -p ExecutableUsers=self
  DescribeLaunchTemplateVersions: {needs: [LaunchTemplateId|LaunchTemplateName|Versions~$]}
  DescribeNetworkInsightsAnalyses: {needs: [NetworkInsightsPathId|NetworkInsightsAnalysisIds]}
  DescribeNetworkInterfaceAttribute: {needs: [Attribute]}
  DescribeSnapshotAttribute:
    fill: [Attribute=createVolumePermission]
    note: this is the attribute createVolumePermission; for the other, give -p Attribute=productCodes
  DescribeSnapshots:
    fill: [OwnerIds=self]
    unless: [SnapshotIds, RestorableByUserIds, Filters~owner, Filters~snapshot-id]
    note: these are the account's own snapshots; for others, give -p OwnerIds=amazon, an account ID, or -p RestorableByUserIds=self
  DescribeVpcEndpointServicePermissions: {sources: {ServiceId: DescribeVpcEndpointServiceConfigurations.ServiceId}}
  GetAssociatedEnclaveCertificateIamRoles: {sources: {CertificateArn: acm:ListCertificates.CertificateArn}}
  GetConsoleScreenshot: {sources: {InstanceId: {from: DescribeInstances.InstanceId, only: {State.Name: running}}}}
  GetInstanceUefiData: {sources: {InstanceId: {from: DescribeInstances.InstanceId, only: {CurrentInstanceBootMode: uefi}}}}
  GetManagedPrefixListAssociations: {sources: {PrefixListId: {from: DescribeManagedPrefixLists.PrefixListId, skip: {OwnerId: AWS}}}}
  # A quote is for the whole set.
  GetReservedInstancesExchangeQuote: {sources: {ReservedInstanceIds: none}}
  GetVpcResourcesBlockingEncryptionEnforcement: {sources: {VpcId: DescribeVpcEncryptionControls.VpcId}}
  SearchTransitGatewayRoutes: {fill: ["Filters=Name=type,Values=static,propagated"], unless: [Filters]}
  DescribeFleetHistory: &history {fill: [StartTime=-2d], note: "without --since, the window is the last two days"}
  DescribeIdentityIdFormat: {otherwise: {PrincipalArn: {types: [iam:role, iam:user]}}}
  DescribeImageAttribute:
    otherwise: {Attribute: {except: [blockDeviceMapping], note: "AWS may refuse blockDeviceMapping here; describe-images has it"}}
  DescribeInstanceAttribute:
    otherwise: {Attribute: {except: [enaSupport, enclaveOptions], note: "enaSupport and enclaveOptions are left out, as AWS may refuse them here; describe-instances has them"}}
  DescribeSpotFleetRequestHistory: *history
  GetInstanceTpmEkPub:
    fill: [KeyFormat=der]
    otherwise: {KeyType: {except: []}, InstanceId: {from: DescribeInstances.InstanceId, only: {TpmSupport: v2.0}}}
  GetIpamAddressHistory: {otherwise: {Cidr: GetIpamResourceCidrs.ResourceCidr}}
  GetIpamDiscoveredAccounts: {otherwise: {DiscoveryRegion: &operating DescribeIpamResourceDiscoveries.OperatingRegions.RegionName}}
  GetIpamDiscoveredPublicAddresses: {otherwise: {AddressRegion: *operating}}
  GetIpamDiscoveredResourceCidrs: {otherwise: {ResourceRegion: *operating}}
  GetIpamDiscoveredRoutes: {otherwise: {ResourceRegion: *operating}}
  GetIpamPrefixListResolverVersionEntries: {otherwise: {IpamPrefixListResolverVersion: GetIpamPrefixListResolverVersions.Version}}
ecr:
  main: DescribeRepositories.repositoryArn
  sources:
    imageId.imageDigest: ListImages.imageDigest
    subjectId.imageDigest: ListImages.imageDigest
  BatchGetRepositoryScanningConfiguration: {batch: 25}
  DescribeImageScanFindings: {unset: [ScanNotFoundException]}
  GetLifecyclePolicy: {unset: [LifecyclePolicyNotFoundException]}
  GetLifecyclePolicyPreview: {unset: [LifecyclePolicyPreviewNotFoundException]}
  GetRegistryPolicy: {unset: [RegistryPolicyNotFoundException]}
  GetRepositoryPolicy: {unset: [RepositoryPolicyNotFoundException]}
  GetSigningConfiguration: {unset: [SigningConfigurationNotFoundException]}
  GetAccountSetting: {otherwise: {name: {each: [BASIC_SCAN_TYPE_VERSION, REGISTRY_POLICY_SCOPE, BLOB_MOUNTING]}}}
ecs:
  batch: 20
  gone: [InvalidParameterException/identifiers mismatch]
  main: ListClusters.clusterArn
  sources:
    cluster: ListClusters.clusterArn
    clusters: ListClusters.clusterArn
    gateway: ListGateways.gatewayArn
    namespace: DescribeClusters.serviceConnectDefaults.namespace
    serviceRevisionArns: ListServiceDeployments.targetServiceRevisionArn
  DescribeCapacityProviders: {fill: [include=TAGS]}
  DescribeClusters: {needs: [clusters], batch: 100, fill: ["include=TAGS,SETTINGS,CONFIGURATIONS,STATISTICS,ATTACHMENTS"]}
  DescribeContainerInstances: {needs: [cluster], batch: 100, fill: ["include=TAGS,CONTAINER_INSTANCE_HEALTH"]}
  DescribeExpressGatewayService:
    fill: [include=TAGS]
    sources: {serviceArn: {from: ListServices.serviceArn, with: [resourceManagementType=ECS]}}
  DescribeServices: {needs: [cluster], batch: 10, fill: [include=TAGS]}
  DescribeTaskDefinition: {fill: [include=TAGS]}
  DescribeTaskSets: {fill: [include=TAGS], unset: [InvalidParameterException/deployment controller]}
  DescribeTasks: {needs: [cluster], batch: 100, fill: [include=TAGS]}
  GetTaskProtection: {needs: [tasks], batch: 10}
  ListAttributes: {needs: [cluster], fill: [targetType=container-instance]}
  ListContainerInstances: {needs: [cluster]}
  ListDaemons: {needs: [clusterArn]}
  ListServiceDeployments: {needs: [cluster|service~arn:]}
  ListServices: {needs: [cluster]}
  ListTasks: {needs: [cluster]}
  DescribeDaemonRevisions: {otherwise: {daemonRevisionArns: {from: DescribeDaemon.currentRevisions.arn, note: these are the daemons' current revisions}}}
efs:
  main: DescribeFileSystems.FileSystemId
  DescribeBackupPolicy: {unset: [PolicyNotFound]}
  DescribeFileSystemPolicy: {unset: [PolicyNotFound]}
  DescribeMountTargets: {needs: [FileSystemId|MountTargetId|AccessPointId]}
  DescribeReplicationConfigurations: {unset: [ReplicationNotFound]}
eks:
  main: DescribeCluster.arn
  sources:
    identityProviderConfig.name: ListIdentityProviderConfigs.name
    identityProviderConfig.type: ListIdentityProviderConfigs.type
    name: ListClusters.cluster
    principalArn: ListAccessEntries.accessEntry
  DescribeAddonConfiguration: {sources: {addonName: DescribeAddon.addonName, addonVersion: DescribeAddon.addonVersion}}
  ListAccessEntries: {unset: [InvalidRequestException/authentication mode]}
elasticache:
  main: DescribeCacheClusters.ARN
  DescribeCacheClusters: {fill: [ShowCacheNodeInfo=true]}
  DescribeEngineDefaultParameters: {sources: {CacheParameterGroupFamily: DescribeCacheParameterGroups.CacheParameterGroupFamily}}
  DescribeGlobalReplicationGroups: {fill: [ShowMemberInfo=true]}
  DescribeSnapshots: {fill: [ShowNodeGroupConfig=true]}
  ListAllowedNodeTypeModifications: {needs: [CacheClusterId|ReplicationGroupId]}
elasticbeanstalk:
  gone: [InvalidParameterValue/no environment found]
  main: DescribeEnvironments.EnvironmentArn
  sources:
    EnvironmentName: {from: DescribeEnvironments.EnvironmentName, with: [IncludeDeleted=false]}
  DescribeConfigurationSettings: {needs: [EnvironmentName|TemplateName]}
  DescribeEnvironmentHealth: &health
    needs: [EnvironmentName|EnvironmentId]
    fill: [AttributeNames=All]
    unset: [InvalidRequestException/not supported]
  DescribeEnvironmentManagedActionHistory: &environment {needs: [EnvironmentName|EnvironmentId]}
  DescribeEnvironmentManagedActions: *environment
  DescribeEnvironmentResources: *environment
  DescribeInstancesHealth: *health
elb:
  DescribeTags: {batch: 20}
  # Without a load balancer, AWS returns its sample policies.
  DescribeLoadBalancerPolicies: {needs: [LoadBalancerName|PolicyNames]}
elbv2:
  main: DescribeLoadBalancers.LoadBalancerArn
  DescribeListeners: {needs: [LoadBalancerArn|ListenerArns]}
  DescribeRules: {needs: [ListenerArn|RuleArns]}
  DescribeTags: {batch: 20}
  GetResourcePolicy: {sources: {ResourceArn: DescribeTrustStores.TrustStoreArn}, unset: [ResourceNotFound]}
emr:
  otherwise: {IdentityType: none}
es:
  main: DescribeElasticsearchDomain.ARN
  DescribeElasticsearchDomains: {batch: 5}
  DescribeElasticsearchInstanceTypeLimits:
    otherwise:
      ElasticsearchVersion: DescribeElasticsearchDomain.ElasticsearchVersion
      InstanceType: {from: DescribeElasticsearchDomain.ElasticsearchClusterConfig.InstanceType, note: these are the instance types of the account's domains}
events:
  main: ListRules.Arn
  sources:
    Rule: ListRules.Name
  DescribeEventBus: {scope: Name}
  ListRules: {scope: EventBusName}
  ListRuleNamesByTarget: {otherwise: {TargetArn: ListTargetsByRule.Arn}}
fms:
  GetAdminAccount: {unset: [ResourceNotFoundException]}
  GetNotificationChannel: {unset: [ResourceNotFoundException]}
fsx:
  main: DescribeFileSystems.ResourceARN
  DescribeFileSystemAliases: {sources: {FileSystemId: {from: DescribeFileSystems.FileSystemId, only: {FileSystemType: WINDOWS}}}}
gamelift:
  otherwise: {ContainerGroupType: none}
glacier:
  gone: [ResourceNotFoundException/vault not found]
  sources:
    accountId: sts:GetCallerIdentity.Account
  GetVaultAccessPolicy: &ofVault {unset: [ResourceNotFoundException]}
  GetVaultLock: *ofVault
  GetVaultNotifications: *ofVault
glue:
  batch: 25
  sources:
    ConnectionType: ListConnectionTypes.ConnectionType
    RegistryId.RegistryArn: ListRegistries.RegistryArn
    SchemaId.SchemaArn: ListSchemas.SchemaArn
  GetCatalog: {sources: {CatalogId: GetCatalogs.CatalogId}}
  GetColumnStatisticsForTable: {batch: 100, sources: {ColumnNames: GetTables.StorageDescriptor.Columns.Name}}
  GetColumnStatisticsTaskSettings: {unset: [EntityNotFoundException/settings]}
  GetJobBookmark: {unset: [EntityNotFoundException/continuation]}
  GetMaterializedViewRefreshTaskRun: &ownCatalog {sources: {CatalogId: sts:GetCallerIdentity.Account}}
  GetResourcePolicy: {unset: [EntityNotFoundException]}
  GetSchemaVersion: {needs: [SchemaVersionId|SchemaId]}
  GetStatement: {sources: {Id: ListStatements.Id}}
  GetUserDefinedFunctions: {fill: [Pattern=*], needs: [DatabaseName]}
  GetWorkflowRunProperties: {sources: {Name: ListWorkflows.Workflow}}
  ListMaterializedViewRefreshTaskRuns: *ownCatalog
  GetGlueIdentityCenterConfiguration: {unset: [EntityNotFoundException]}
  GetDataQualityModel: {otherwise: {ProfileId: GetDataQualityResult.ProfileId}}
  GetIntegrationResourceProperty: {otherwise: {ResourceArn: ListIntegrationResourceProperties.ResourceArn}}
  GetTableOptimizer: &optimizer {otherwise: {Type: {except: []}}}
  ListTableOptimizerRuns: *optimizer
guardduty:
  batch: 50
iam:
  sources:
    PolicyArn:
      from: ListPolicies.Arn
      with: [Scope=Local]
      note: these are the account's own policies; to add those that AWS manages, give -p Scope=All
    SerialNumber: ListMFADevices.SerialNumber
  GetAccountPasswordPolicy: {unset: [NoSuchEntity]}
  GetLoginProfile: {needs: [UserName], unset: [NoSuchEntity/login profile]}
  GetSSHPublicKey: {fill: [Encoding=SSH]}
  ListAccessKeys: &caller {scope: UserName}
  ListMFADeviceTags: {sources: {SerialNumber: ListVirtualMFADevices.SerialNumber}}
  ListMFADevices: *caller
  ListSSHPublicKeys: *caller
  ListServiceSpecificCredentials: *caller
  ListSigningCertificates: *caller
  GetContextKeysForPrincipalPolicy: {otherwise: {PolicySourceArn: &principals {types: [iam:role, iam:user, iam:group]}}}
  SimulatePrincipalPolicy: {otherwise: {PolicySourceArn: *principals}}
inspector2:
  GetDelegatedAdminAccount: {unset: [ResourceNotFoundException]}
iot:
  GetV2LoggingOptions: {unset: [NotConfiguredException]}
iotsitewise:
  ListAssets: {needs: [assetModelId|filter]}
  DescribeLoggingOptions: {unset: [ResourceNotFoundException]}
kafka:
  main: ListClustersV2.ClusterArn
  DescribeCluster: &provisioned {sources: {ClusterArn: ListClusters.ClusterArn}}
  DescribeClusterOperation: {sources: {ClusterOperationArn: ListClusterOperations.OperationArn}}
  DescribeConfigurationRevision: {sources: {Revision: ListConfigurationRevisions.Revision}}
  GetClusterPolicy: {unset: [NotFoundException/policy]}
  ListClusterOperations: *provisioned
  ListNodes: *provisioned
  ListScramSecrets: *provisioned
kinesis:
  main: DescribeStreamSummary.StreamARN
  sources:
    ConsumerARN: ListStreamConsumers.ConsumerARN
  DescribeStream: &stream {needs: [StreamName|StreamARN]}
  DescribeStreamConsumer: {needs: [ConsumerARN|ConsumerName]}
  DescribeStreamSummary: *stream
  GetShardIterator: *stream
  ListShards: {needs: [StreamName|StreamARN|NextToken]}
  ListTagsForStream: *stream
  otherwise:
    # Three of the five need a further parameter, and an iterator is of no use by itself.
    ShardIteratorType: none
kinesisvideo:
  DescribeEdgeConfiguration: {needs: [StreamARN|StreamName]}
  DescribeImageGenerationConfiguration: {needs: [StreamARN|StreamName]}
  DescribeMappedResourceConfiguration: {needs: [StreamARN|StreamName]}
  DescribeNotificationConfiguration: {needs: [StreamARN|StreamName]}
  DescribeSignalingChannel: {needs: [ChannelARN|ChannelName]}
  DescribeStream: {needs: [StreamARN|StreamName]}
  DescribeStreamStorageConfiguration: {needs: [StreamARN|StreamName]}
  GetDataEndpoint: {needs: [StreamARN|StreamName]}
  ListTagsForStream: {needs: [StreamARN|StreamName]}
  otherwise: {APIName: none}
kms:
  GetKeyRotationStatus: &otherKind {unset: [UnsupportedOperationException]}
  GetPublicKey: *otherKind
  ListKeyRotations: *otherKind
  otherwise: {MacAlgorithm: none, SigningAlgorithm: none}
lakeformation:
  DescribeLakeFormationIdentityCenterConfiguration: {unset: [EntityNotFoundException]}
lambda:
  gone: [ResourceNotFoundException/function not found]
  main: ListFunctions.FunctionArn
  sources:
    CapacityProviderName: {from: ListCapacityProviders.CapacityProviderArn, after: ":"}
    DurableExecutionArn: ListDurableExecutionsByFunction.DurableExecutionArn
    UUID: ListEventSourceMappings.UUID
    VersionNumber: ListLayerVersions.Version
  GetFunctionEventInvokeConfig: &optional {unset: [ResourceNotFoundException]}
  GetFunctionUrlConfig: *optional
  GetLayerVersionByArn: {sources: {Arn: ListLayerVersions.LayerVersionArn}}
  GetLayerVersionPolicy: *optional
  GetPolicy: *optional
  GetProvisionedConcurrencyConfig:
    sources: {Qualifier: {from: ListProvisionedConcurrencyConfigs.FunctionArn, after: ":"}}
    unset: [ProvisionedConcurrencyConfigNotFoundException]
  GetResourcePolicy: *optional
  ListTags: {sources: {Resource: ListFunctions.FunctionArn}}
lex-models:
  GetUtterancesView: {batch: 5}
lightsail:
  GetDistributionLatestCacheReset: {needs: [distributionName]}
logs:
  # The field arn ends with :*, which the tag operations refuse.
  main: DescribeLogGroups.logGroupArn
  sources:
    importId: DescribeImportTasks.importId
    logGroupIdentifier: DescribeLogGroups.logGroupName
    logGroupIdentifiers: DescribeLogGroups.logGroupName
    logGroupName: DescribeLogGroups.logGroupName
  DescribeAccountPolicies:
    sources: {policyType: {each: [DATA_PROTECTION_POLICY, SUBSCRIPTION_FILTER_POLICY, FIELD_INDEX_POLICY, TRANSFORMER_POLICY, METRIC_EXTRACTION_POLICY, RETENTION_POLICY]}}
  # Groups of the class Infrequent Access cannot have these.
  DescribeSubscriptionFilters:
    sources: {logGroupName: &standard {from: DescribeLogGroups.logGroupName, skip: {logGroupClass: INFREQUENT_ACCESS}}}
    unset: &otherClass ["*/only * Standard * class"]
  DescribeFieldIndexes: {batch: 100, sources: {logGroupIdentifiers: *standard}}
  DescribeIndexPolicies: {batch: 1, sources: {logGroupIdentifiers: *standard}, unset: *otherClass}
  GetDataProtectionPolicy: {unset: *otherClass}
  GetTransformer: {unset: *otherClass}
  DescribeLogStreams: &group {needs: [logGroupName|logGroupIdentifier]}
  FilterLogEvents: *group
  # Read from the end, a stream gives only its last page.
  GetLogEvents: {needs: [logGroupName|logGroupIdentifier], fill: [startFromHead=true], unless: [limit, nextToken]}
  GetLogGroupFields: *group
  GetScheduledQueryHistory: {fill: [startTime=-7d, endTime=now], note: "a window that you leave open is the last seven days; --since and --until set it"}
  ListAggregateLogGroupSummaries: {fill: [groupBy=DATA_SOURCE_NAME_TYPE_AND_FORMAT]}
  ListSourcesForS3TableIntegration: {otherwise: {integrationArn: observabilityadmin:ListS3TableIntegrations.Arn}}
macie2:
  GetAdministratorAccount: {unset: [ResourceNotFoundException]}
  GetMasterAccount: {unset: [ResourceNotFoundException]}
mediaconvert:
  GetPolicy: {unset: [NotFoundException]}
mediastore:
  DescribeContainer: {needs: [ContainerName]}
neptune:
  DescribeDBClusterSnapshots:
    <<: &graph
      fill: ["Filters=Name=engine,Values=neptune"]
      note: these are Neptune's alone; the same action of rds has every engine's
    unless: [DBClusterSnapshotIdentifier, DBClusterIdentifier, Filters~engine]
  DescribeDBClusters: {<<: *graph, unless: [DBClusterIdentifier, Filters~engine]}
  DescribeDBInstances: {<<: *graph, unless: [DBInstanceIdentifier, Filters~engine]}
network-firewall:
  DescribeContainerAssociation: {needs: [ContainerAssociationArn|ContainerAssociationName]}
  DescribeFirewall: {needs: [FirewallArn|FirewallName]}
  DescribeFirewallMetadata: {needs: [FirewallArn]}
  DescribeFirewallPolicy: {needs: [FirewallPolicyArn|FirewallPolicyName]}
  DescribeLoggingConfiguration: {needs: [FirewallArn|FirewallName]}
  DescribeProxy: {needs: [ProxyArn|ProxyName]}
  DescribeProxyConfiguration: {needs: [ProxyConfigurationArn|ProxyConfigurationName]}
  DescribeProxyRuleGroup: {needs: [ProxyRuleGroupArn|ProxyRuleGroupName]}
  DescribeRuleGroup: {needs: [RuleGroupArn|RuleGroupName]}
  DescribeRuleGroupMetadata: {needs: [RuleGroupArn|RuleGroupName]}
  DescribeRuleGroupSummary: {needs: [RuleGroupArn|RuleGroupName]}
  DescribeTLSInspectionConfiguration: {needs: [TLSInspectionConfigurationArn|TLSInspectionConfigurationName]}
  GetAnalysisReportResults: {needs: [FirewallArn|FirewallName]}
  ListAnalysisReports: {needs: [FirewallArn|FirewallName]}
odb:
  GetDbNode: {needs: [cloudVmClusterId|exadbVmClusterId]}
  ListDbNodes: {needs: [cloudVmClusterId|exadbVmClusterId]}
opensearch:
  main: DescribeDomain.ARN
  sources:
    EngineVersion: ListVersions.Version
  DescribeDomains: {batch: 5}
  ListDataSourceAttachments: {sources: {id: ListApplications.id}}
  DescribeInstanceTypeLimits:
    otherwise:
      EngineVersion: DescribeDomain.EngineVersion
      InstanceType: {from: DescribeDomain.ClusterConfig.InstanceType, note: these are the instance types of the account's domains}
  otherwise:
    Entity.Type: {each: [Account]}
    Entity.Value: sts:GetCallerIdentity.Account
organizations:
  main: ListAccounts.Id
  sources:
    ChildId: ListAccounts.Id
    CreateAccountRequestId: ListCreateAccountStatus.Id
    OrganizationalUnitId: ListOrganizationalUnitsForParent.Id
    ParentId: {from: ListRoots.Id, below: ListOrganizationalUnitsForParent.ParentId}
    TargetId: {from: ListAccounts.Id, note: "the targets are the accounts; for the units, add -i list-organizational-units-for-parent:Id"}
  DescribeEffectivePolicy: {unset: [EffectivePolicyNotFoundException]}
  DescribeResourcePolicy: {unset: [ResourcePolicyNotFoundException]}
  ListChildren: {sources: {ChildType: {each: [ORGANIZATIONAL_UNIT, ACCOUNT]}}}
  ListDelegatedServicesForAccount: {sources: {AccountId: ListDelegatedAdministrators.Id}}
  ListPolicies: &controlPolicies
    fill: [Filter=SERVICE_CONTROL_POLICY]
    note: these are the service control policies; for another type, give -p Filter=TAG_POLICY or the like
  ListPoliciesForTarget: *controlPolicies
  DescribeResponsibilityTransfer:
    otherwise: {Id: {from: ListInboundResponsibilityTransfers.Id, note: "these are the inbound transfers; for the others, add -i list-outbound"}}
partnercentralrevenuemeasurement:
  otherwise: {Catalog: {each: [AWS]}}
quicksight:
  sources:
    AwsAccountId: sts:GetCallerIdentity.Account
rds:
  main: DescribeDBInstances.DBInstanceArn
  DescribeDBClusterBacktracks: {sources: {DBClusterIdentifier: {from: DescribeDBClusters.DBClusterIdentifier, only: {Engine: aurora-mysql}}}}
  # Only manual snapshots can be shared, and so have attributes.
  DescribeDBClusterSnapshotAttributes: {sources: {DBClusterSnapshotIdentifier: {from: DescribeDBClusterSnapshots.DBClusterSnapshotIdentifier, with: [SnapshotType=manual]}}}
  DescribeDBSnapshotAttributes: {sources: {DBSnapshotIdentifier: {from: DescribeDBSnapshots.DBSnapshotIdentifier, with: [SnapshotType=manual]}}}
  DescribeEngineDefaultClusterParameters: {sources: {DBParameterGroupFamily: DescribeDBClusterParameterGroups.DBParameterGroupFamily}}
  DescribeEngineDefaultParameters: {sources: {DBParameterGroupFamily: DescribeDBParameterGroups.DBParameterGroupFamily}}
  DescribeOptionGroupOptions: {sources: {EngineName: DescribeOptionGroups.EngineName}}
  # Without a marker, AWS returns only the end of the file.
  DownloadDBLogFilePortion: {fill: [Marker=0], unless: [NumberOfLines]}
  DescribeOrderableDBInstanceOptions:
    otherwise: {Engine: {from: DescribeDBInstances.Engine, note: "these are the engines of the account's instances; for another, give -p Engine"}}
redshift:
  main: DescribeClusters.ClusterNamespaceArn
  DescribeDefaultClusterParameters: {sources: {ParameterGroupFamily: DescribeClusterParameterGroups.ParameterGroupFamily}}
  DescribePartners: {sources: {AccountId: sts:GetCallerIdentity.Account}}
  DescribeResize: {unset: [ResizeNotFound]}
  DescribeTableRestoreStatus: {needs: [ClusterIdentifier|TableRestoreRequestId]}
  GetResourcePolicy: {unset: [ResourceNotFoundFault]}
  DescribeNodeConfigurationOptions: &resize
    needs: [ClusterIdentifier|ActionType]
    otherwise: {ActionType: {each: [resize-cluster], note: "these are the options for a resize; for others, give -p ActionType"}}
  GetReservedNodeExchangeConfigurationOptions: *resize
redshift-serverless:
  GetSnapshot: {needs: [snapshotArn|snapshotName]}
resource-groups:
  GetGroup: {needs: [GroupName|Group]}
  GetGroupQuery: {needs: [GroupName|Group]}
resourcegroupstaggingapi:
  sources:
    Key: GetTagKeys.TagKey
route53:
  sources:
    CollectionId: ListCidrCollections.Id
    DelegationSetId: {from: ListReusableDelegationSets.Id, after: /}
    HostedZoneId: &zone {from: ListHostedZones.Id, after: /}
    ResourceId: &tagged
      from: ListHostedZones.Id
      after: /
      sets: {ResourceType: hostedzone}
      or: [{from: ListHealthChecks.Id, sets: {ResourceType: healthcheck}}]
    ResourceIds: *tagged
    VPCId: ec2:DescribeVpcs.VpcId
  GetAccountLimit:
    sources:
      Type:
        each: [MAX_HEALTH_CHECKS_BY_OWNER, MAX_HOSTED_ZONES_BY_OWNER, MAX_TRAFFIC_POLICY_INSTANCES_BY_OWNER, MAX_REUSABLE_DELEGATION_SETS_BY_OWNER, MAX_TRAFFIC_POLICIES_BY_OWNER,
          MAX_HEALTH_CHECK_SOURCES_BY_OWNER]
  GetDNSSEC: {sources: {HostedZoneId: {<<: *zone, skip: {Config.PrivateZone: "true"}}}}
  GetHealthCheckLastFailureReason: &calculated {unset: [InvalidInput/calculated]}
  GetHealthCheckStatus: *calculated
  GetHostedZoneLimit:
    sources: {Type: {each: [MAX_RRSETS_BY_ZONE, MAX_VPCS_ASSOCIATED_BY_ZONE]}}
    unset: [HostedZoneNotPrivate]
  GetReusableDelegationSetLimit: {fill: [Type=MAX_ZONES_BY_REUSABLE_DELEGATION_SET]}
  GetTrafficPolicy: {sources: {Id: ListTrafficPolicies.Id, Version: ListTrafficPolicyVersions.Version}}
  ListVPCAssociationAuthorizations: {sources: {HostedZoneId: {<<: *zone, only: {Config.PrivateZone: "true"}}}}
  ListTrafficPolicyInstancesByPolicy: {otherwise: {TrafficPolicyVersion: ListTrafficPolicyVersions.Version}}
rum:
  # The other destination needs its ARN.
  otherwise: {Destination: {each: [CloudWatch]}}
s3:
  sources:
    Bucket: ListBuckets.Name
    Key: ListObjectsV2.Key
  # Some regions lack transfer acceleration.
  GetBucketAccelerateConfiguration: {unset: [UnsupportedArgument, MethodNotAllowed]}
  GetBucketCors: {unset: [NoSuchCORSConfiguration]}
  GetBucketEncryption: {unset: [ServerSideEncryptionConfigurationNotFoundError]}
  GetBucketLifecycleConfiguration: {unset: [NoSuchLifecycleConfiguration]}
  GetBucketMetadataConfiguration: &metadata {unset: [MetadataConfigurationNotFound, MetadataTableConfigurationNotFound]}
  GetBucketMetadataTableConfiguration: *metadata
  GetBucketOwnershipControls: {unset: [OwnershipControlsNotFoundError]}
  GetBucketPolicy: &policy {unset: [NoSuchBucketPolicy]}
  GetBucketPolicyStatus: *policy
  GetBucketReplication: {unset: [ReplicationConfigurationNotFoundError]}
  GetBucketTagging: {unset: [NoSuchTagSet]}
  GetBucketWebsite: {unset: [NoSuchWebsiteConfiguration]}
  GetObjectAttributes: {fill: ["ObjectAttributes=ETag,Checksum,StorageClass,ObjectSize"]}
  GetObjectLegalHold: &lock {unset: [NoSuchObjectLockConfiguration, InvalidRequest/lock]}
  GetObjectLockConfiguration: {unset: [ObjectLockConfigurationNotFoundError]}
  GetObjectRetention: *lock
  GetPublicAccessBlock: {unset: [NoSuchPublicAccessBlockConfiguration]}
  ListParts: {sources: {Key: ListMultipartUploads.Key}}
s3control:
  sources:
    AccountId: sts:GetCallerIdentity.Account
  GetAccessPointPolicy: {unset: [NoSuchAccessPointPolicy]}
  GetPublicAccessBlock: {unset: [NoSuchPublicAccessBlockConfiguration]}
  GetAccessPointPolicyForObjectLambda: {unset: [NoSuchAccessPointPolicy]}
  GetAccessPointPolicyStatus: {unset: [NoSuchAccessPointPolicy]}
  GetAccessPointPolicyStatusForObjectLambda: {unset: [NoSuchAccessPointPolicy]}
s3tables:
  GetTable: {needs: [tableArn|name], sources: {tableArn: ListTables.tableARN}}
s3vectors:
  GetIndex: {needs: [indexArn|indexName]}
  GetVectorBucket: {needs: [vectorBucketArn|vectorBucketName]}
  GetVectorBucketPolicy: {needs: [vectorBucketArn|vectorBucketName]}
sagemaker:
  gone: [ValidationException/could not find, ValidationException/not found, ValidationException/does not exist, ValidationException/RecordNotFound]
  main: ListEndpoints.EndpointArn
  BatchDescribeModelPackage: {batch: 100}
  DescribeClusterNode: {needs: [NodeId|NodeLogicalId], sources: {NodeId: ListClusterNodes.InstanceId}}
  DescribeDataQualityJobDefinition: {sources: {JobDefinitionName: ListDataQualityJobDefinitions.MonitoringJobDefinitionName}}
  DescribeFeatureMetadata: {sources: {FeatureName: DescribeFeatureGroup.FeatureDefinitions.FeatureName}}
  DescribeModelBiasJobDefinition: {sources: {JobDefinitionName: ListModelBiasJobDefinitions.MonitoringJobDefinitionName}}
  DescribeModelExplainabilityJobDefinition: {sources: {JobDefinitionName: ListModelExplainabilityJobDefinitions.MonitoringJobDefinitionName}}
  # A package in a group has no name of its own, and is not listed unless asked for.
  DescribeModelPackage: {sources: {ModelPackageName: ListModelPackages.ModelPackageArn}}
  DescribeModelQualityJobDefinition: {sources: {JobDefinitionName: ListModelQualityJobDefinitions.MonitoringJobDefinitionName}}
  GetModelPackageGroupPolicy: {unset: [ValidationException/policy]}
  ListClusterEvents: {sources: {ClusterName: {from: DescribeCluster.ClusterName, only: {NodeProvisioningMode: Continuous}}}}
  otherwise:
    ReservedCapacityArn: ListTrainingPlans.ReservedCapacitySummaries.ReservedCapacityArn
  ListStageDevices: {otherwise: {StageName: DescribeEdgeDeploymentPlan.Stages.StageName}}
schemas:
  GetResourcePolicy: {unset: [NotFoundException]}
secretsmanager:
  sources:
    SecretId: ListSecrets.ARN
securitylake:
  GetDataLakeExceptionSubscription: {unset: [ResourceNotFoundException]}
ses:
  batch: 100
  DescribeConfigurationSet: {fill: ["ConfigurationSetAttributeNames=eventDestinations,trackingOptions,deliveryOptions,reputationOptions"]}
  DescribeReceiptRule: {sources: {RuleName: DescribeReceiptRuleSet.Name}}
shield:
  DescribeProtection: {needs: [ProtectionId|ResourceArn]}
  DescribeDRTAccess: {unset: [ResourceNotFoundException]}
  DescribeEmergencyContactSettings: {unset: [ResourceNotFoundException]}
  DescribeSubscription: {unset: [ResourceNotFoundException]}
sns:
  main: ListTopics.TopicArn
  sources:
    EndpointArn: ListEndpointsByPlatformApplication.EndpointArn
    SubscriptionArn: ListSubscriptions.SubscriptionArn
  GetDataProtectionPolicy: {sources: {ResourceArn: ListTopics.TopicArn}}
sqs:
  GetQueueAttributes: {fill: [AttributeNames=All]}
  GetQueueUrl: {sources: {QueueName: {from: ListQueues.QueueUrl, after: /}}}
  ListMessageMoveTasks: {sources: {SourceArn: GetQueueAttributes.Attributes.QueueArn}}
ssm:
  gone: [InvalidDocument/does not exist, InvalidInstanceId]
  sources:
    InstanceId: DescribeInstanceInformation.InstanceId
    InstanceIds: DescribeInstanceInformation.InstanceId
    OpsMetadataArn: ListOpsMetadata.OpsMetadataArn
    TaskId: DescribeMaintenanceWindowExecutionTasks.TaskExecutionId
  DescribeAssociation: {needs: [AssociationId|Name|InstanceId]}
  DescribeDocumentPermission: {fill: [PermissionType=Share], sources: {Name: ListDocuments.Name}}
  DescribeEffectivePatchesForPatchBaseline: {sources: {BaselineId: {from: DescribePatchBaselines.BaselineId, only: {OperatingSystem: WINDOWS}}}}
  DescribeInstancePatchStates: {batch: 50}
  DescribeMaintenanceWindowSchedule: {needs: [WindowId|Targets]}
  DescribeSessions: {sources: {State: {each: [Active, History]}}}
  GetCommandInvocation: {sources: {CommandId: ListCommandInvocations.CommandId, InstanceId: ListCommandInvocations.InstanceId}}
  GetConnectionStatus: {sources: {Target: DescribeInstanceInformation.InstanceId}}
  GetParameters: {batch: 10}
  GetParametersByPath: {fill: [Path=/, Recursive=true], unless: [Path]}
  ListComplianceItems: {needs: [ResourceIds], batch: 1, sources: {ResourceIds: DescribeInstanceInformation.InstanceId}}
  # Only a change template is reviewed.
  ListDocumentMetadataHistory:
    fill: [Metadata=DocumentReviews]
    sources: {Name: {from: ListDocuments.Name, only: {DocumentType: Automation.ChangeTemplate}}}
  ListDocuments:
    fill: ["Filters=Key=Owner,Values=Self"]
    unless: [DocumentFilterList, Filters~owner, Filters~name]
    note: these are the account's own documents; for others, give -p Filters=Key=Owner,Values=Amazon (or Private, Public, All)
  ListTagsForResource:
    sources:
      ResourceId:
        from: DescribeParameters.Name
        sets: {ResourceType: Parameter}
        or:
          - {from: ListDocuments.Name, sets: {ResourceType: Document}}
          - {from: DescribeMaintenanceWindows.WindowId, sets: {ResourceType: MaintenanceWindow}}
          - {from: ListAssociations.AssociationId, sets: {ResourceType: Association}}
  # With several calendars, AWS gives one state for all.
  GetCalendarState: {batch: 1, otherwise: {CalendarNames: {from: ListDocuments.Name, only: {DocumentType: ChangeCalendar}}}}
  ListInventoryEntries:
    otherwise: {TypeName: {each: ["AWS:Application"], note: "these are the applications; for another type, give -p TypeName (get-inventory-schema lists them)"}}
ssm-sap:
  GetApplication: {needs: [ApplicationArn|ApplicationId|AppRegistryArn]}
sso-admin:
  DescribeInstanceAccessControlAttributeConfiguration: {unset: [ResourceNotFoundException]}
stepfunctions:
  main: ListStateMachines.stateMachineArn
  ListExecutions:
    needs: [stateMachineArn|mapRunArn]
    # Express workflows keep no list of executions.
    unset: [StateMachineTypeNotSupported]
sts:
  GetAccessKeyInfo: {sources: {AccessKeyId: iam:ListAccessKeys.AccessKeyId}}
taxsettings:
  BatchGetTaxExemptions: {batch: 5}
transfer:
  # Other servers' users are kept by their identity provider.
  ListUsers: {sources: {ServerId: {from: ListServers.ServerId, only: {IdentityProviderType: SERVICE_MANAGED}}}}
waf:
  GetLoggingConfiguration: {unset: [WAFNonexistentItemException]}
  GetPermissionPolicy: {unset: [WAFNonexistentItemException]}
waf-regional:
  GetLoggingConfiguration: {unset: [WAFNonexistentItemException]}
  GetPermissionPolicy: {unset: [WAFNonexistentItemException]}
wafv2:
  GetRuleGroup: {needs: [Id|ARN, Name|ARN, Scope|ARN]}
  GetWebACL: {needs: [Id|ARN, Name|ARN, Scope|ARN]}
  GetLoggingConfiguration: {unset: [WAFNonexistentItemException]}
  GetPermissionPolicy: {unset: [WAFNonexistentItemException]}
  otherwise:
    # CloudFront's are the same in every region, and only us-east-1 answers for them.
    Scope: {each: [REGIONAL], note: "these are the regional ones; for CloudFront's, give -p Scope=CLOUDFRONT"}
wellarchitected:
  GetConsolidatedReport: {fill: [Format=JSON]}
workspaces:
  GetAccountLink: {needs: [LinkId|LinkedAccountId]}
xray:
  main: GetGroups.GroupARN
  BatchGetTraces: {batch: 5}
  GetGroup: {needs: [GroupName|GroupARN]}
  GetInsightSummaries:
    needs: [GroupName|GroupARN]
    fill: [StartTime=-7d, EndTime=now]
    note: a window that you leave open is the last seven days; -p StartTime=-30d widens it
  GetServiceGraph: &lastHour
    fill: [StartTime=-1h, EndTime=now]
    note: a window that you leave open is the last hour; -p StartTime=-6h widens it
  GetTraceSummaries: *lastHour
