# What the shape of a reply does not tell. Names have the API's spelling, and
# paths are dotted. registry/README.md says how to judge a new operation.
#
# Where the rows are
#   rows      paths from the reply to its rows, the main one first; "." is the
#             whole reply. The fields beside a path join each of its rows.
#   key       the rows are the entries of a map; its keys go in this column
#   fallback  a list that repeats the rows, used only if they are missing
#   beside    a list with one value for each row, in the same order
#   counts    members that describe one page, and are left out like tokens
#   summary   "empty": with no rows, the rest of the reply is the row;
#             "absent": so it is when the reply lacks the list altogether
#
# How a reply says that it is not whole
#   asks      parameters without which AWS sends only a part; the user's own win
#   failures  the lists in which a reply reports items that failed. Lists with
#             the usual names are found without this; [] says that there are none.
#   job       the reply holds a job's results. Its `status` gives a note while the
#             job runs, and a failure, with AWS's `detail`, if it stopped early.
#   gaps      signs that something is missing. The value `at` a path matches the
#             pattern `is`, `holds` so many items or characters, is `empty`, or has
#             fewer items than its sibling `total`. That is a failure which says `why`,
#             with AWS's `detail` (paths from the value's parent) and a `hint`.
#               note    only a side detail is cut, so a note is enough
#               final   the sign counts only when no page remains
#               given, unless   it counts only with, or only without, this parameter
#   rest      AWS stops when the list `holds` so many items. The others come from
#             `call`, with `pass` (parameter: field of an item). `by` tells items
#             apart; `copy` and `rename` give the new ones the same members.
#   neverEmpty  AWS answers with an error where nothing is set, so a reply that holds
#             nothing is a failure, and does not mean "not configured"
#   notReady  error code: how to have the report or the result made
#
# How pages combine. By default the items of a listing follow each other; in any
# other reply, lists are joined and the last page's scalars hold.
#   joins     members whose text goes on in the next page
#   adds      members that count only their own page
#   series    list: members. Items that agree in these are one row, split over pages.
#   repeats   lists that every page repeats
#   separate  each page is a row of its own
#
# How values are encoded
#   decode    member: json (percent-encoded or not), base64, octal, percent or
#             mime. Directly under a service it holds for all operations.
#   urlEncoded  the paths that S3 encodes when it is sent EncodingType=url
#   values    member: {blank or legacy value: what it stands for}
#   results   a table (see below), whose records become the rows
#   natural   other rows, which --each gives under this `name`. They come from
#               table   a table within a row
#               zip     lists that run side by side
#               costs   Cost Explorer's groups
#               pairs   tags that AWS lists under an unusual name. The own rows have them
#                       as Tags, like any others; `columns` names the key and the value.
#               text    the same row, with base64 decoded at these paths
#             They `keep` some of the row's members; `columns` names known ones.
#
# A table has a list of `records`, or one `record`, and the `names` of its columns.
# With `header`, its first record may be those names. Its `cells` are plain, or
# "wrapped" in a member for their type, "named" by their only key, "field-value"
# pairs, "csv" or "base64-csv".
accessanalyzer:
  GetFindingRecommendation: {job: {status: status, detail: error.message}}
  GetGeneratedPolicy:
    job: {status: jobDetails.status, detail: jobDetails.jobError.message}
    gaps:
      - {at: generatedPolicyResult.properties.isComplete, is: "false", note: true,
         why: the policy lacks the actions of some services}
amp:
  DescribeAlertManagerDefinition: {natural: {name: Text, text: [data]}}
  DescribeRuleGroupsNamespace: {natural: {name: Text, text: [data]}}
  GetDefaultScraperConfiguration: {natural: {name: Text, text: [configuration]}}
apigateway:
  GetApiKeys: {rows: [items]}
  GetExport: {natural: {name: Text, text: [body]}}
apigatewayv2:
  ExportApi: {natural: {name: Text, text: [body]}}
appconfig:
  GetConfiguration: {natural: {name: Text, text: [Content]}}
  GetHostedConfigurationVersion: {natural: {name: Text, text: [Content]}}
appfabric:
  BatchGetUserAccessTasks:
    gaps:
      - {at: userAccessResultsList.resultStatus, is: FAILED|EXPIRED, detail: [app, taskError.errorMessage],
         why: a task has no result}
apprunner:
  DescribeCustomDomains: {repeats: [VpcDNSTargets]}
appsync:
  GetDataSourceIntrospection: {job: {status: introspectionStatus, detail: introspectionStatusDetail}}
  GetIntrospectionSchema: {natural: {name: Text, text: [schema]}}
arc-region-switch:
  GetPlanExecution: {repeats: [generatedReportDetails]}
athena:
  GetQueryResults:
    rows: [ResultSet.Rows]
    natural:
      name: Results
      table: {record: Data, names: ResultSetMetadata.ColumnInfo.Name, cells: wrapped, header: true}
    notReady: {InvalidRequestException: "awsq athena get-query-execution shows the query's state"}
autoscaling:
  DescribeLaunchConfigurations: {natural: {name: Text, text: [UserData]}}
  DescribeWarmPool: {summary: empty}
backup:
  GetBackupVaultNotifications: {rows: [.]}
bcm-dashboards:
  ListTagsForResource: {natural: {name: Pairs, pairs: true, columns: [key, value]}}
bcm-data-exports:
  ListTagsForResource: {natural: {name: Pairs, pairs: true, columns: [Key, Value]}}
bedrock:
  GetUseCaseForModelAccess: {natural: {name: Text, text: [formData]}}
billing:
  GetCreditAllocationHistory: {failures: [failedMonths]}
  ListTagsForResource: {natural: {name: Pairs, pairs: true, columns: [key, value]}}
budgets:
  DescribeBudgetPerformanceHistory: {repeats: [BudgetPerformanceHistory.CostFilters]}
  ListTagsForResource: {natural: {name: Pairs, pairs: true, columns: [Key, Value]}}
ce:
  GetCommitmentPurchaseAnalysis: {job: {status: AnalysisStatus, detail: ErrorCode}}
  GetCostAndUsage: &costs
    rows: [ResultsByTime]
    series: {ResultsByTime: [TimePeriod]}
    repeats: [GroupDefinitions]
    natural: {name: Costs, costs: true, columns: [Start, End, Unit], keep: [Estimated]}
  GetCostAndUsageWithResources: *costs
  GetCostCategories:
    counts: [ReturnSize]
    gaps:
      - {at: CostCategoryValues, holds: 1000, given: SortBy, why: AWS sends only the first 1000 sorted values,
         hint: without SortBy every page is fetched}
  GetCostForecast: {rows: [ForecastResultsByTime]}
  GetDimensionValues:
    counts: [ReturnSize]
    gaps:
      - {at: DimensionValues, holds: 1000, given: SortBy, why: AWS sends only the first 1000 sorted values,
         hint: without SortBy every page is fetched}
  GetReservationCoverage: {series: {CoveragesByTime: [TimePeriod]}}
  GetReservationUtilization: {series: {UtilizationsByTime: [TimePeriod]}}
  GetSavingsPlansUtilization: {rows: [SavingsPlansUtilizationsByTime], summary: empty}
  GetTags:
    counts: [ReturnSize]
    gaps:
      - {at: Tags, holds: 1000, given: SortBy, why: AWS sends only the first 1000 sorted values,
         hint: without SortBy every page is fetched}
  GetUsageForecast: {rows: [ForecastResultsByTime]}
  ListTagsForResource: {natural: {name: Pairs, pairs: true, columns: [Key, Value]}}
clouddirectory:
  BatchRead:
    gaps:
      - {at: Responses.ExceptionResponse.Type, is: '\S', detail: [Type, Message], why: one of the reads failed}
  ListObjectChildren: {rows: [Children], key: LinkName}
cloudformation:
  DescribeChangeSet:
    rows: [.]
    repeats: [Capabilities, NotificationARNs, Parameters, RollbackConfiguration.RollbackTriggers]
  DescribeChangeSetHooks: {job: {status: Status}}
  DescribeStackDriftDetectionStatus: {job: {status: DetectionStatus, detail: DetectionStatusReason}}
  DescribeStackResources:
    rest:
      holds: 100
      call: ListStackResources
      pass: {StackName: StackId}
      by: LogicalResourceId
      copy: [StackName, StackId]
      rename: {LastUpdatedTimestamp: Timestamp}
  GetTemplate: {decode: {TemplateBody: json}}
cloudfront:
  GetConnectionFunction: {natural: {name: Text, text: [ConnectionFunctionCode]}}
  GetFunction: {natural: {name: Text, text: [FunctionCode]}}
cloudsearchdomain:
  Search:
    rows: [hits.hit]
    summary: empty
    gaps:
      - {at: hits.hit, total: found, unless: size, note: true, why: AWS sent only the best matches,
         hint: -p size=N gives more}
cloudtrail:
  GetQueryResults:
    rows: [QueryResultRows]
    job: {status: QueryStatus, detail: ErrorMessage}
    results: {records: QueryResultRows, cells: named}
    natural: {name: Results}
  ListInsightsMetricData:
    rows: [.]
    natural: {name: Datapoints, zip: [Timestamps, Values], keep: [EventSource, EventName, InsightType, ErrorCode]}
cloudwatch:
  DescribeAlarms: {rows: [MetricAlarms, CompositeAlarms, LogAlarms]}
  GetInsightRuleReport:
    gaps:
      - {at: Contributors, holds: 10, unless: MaxContributorCount, note: true,
         why: AWS sent only the top 10 contributors, hint: -p MaxContributorCount=100 gives more}
  GetMetricData:
    failures: [Messages]
    # One search expression gives many series, all with its Id.
    series: {MetricDataResults: [Id, Label]}
    gaps:
      - {at: MetricDataResults.StatusCode, is: Forbidden, detail: [StatusCode, Label, Messages.Value],
         why: you may not read a series}
      - {at: MetricDataResults.StatusCode, is: InternalError, detail: [StatusCode, Label, Messages.Value],
         why: AWS could not read a series, hint: try again}
      - {at: MetricDataResults.StatusCode, is: PartialData, final: true, detail: [StatusCode, Label, Messages.Value],
         why: a series lacks data points, hint: ask for a shorter time or a longer period}
    natural: {name: Datapoints, zip: [Timestamps, Values], keep: [Id, Label]}
  GetMetricStatistics: {rows: [Datapoints]}
  ListMetrics: {rows: [Metrics], beside: OwningAccounts}
cloudwatchomni:
  GetTelemetryQueryResults:
    job: {status: status}
    gaps:
      - {at: statistics.partialResults.partialResultsDetected, is: "true", why: the query gave only partial results}
codebuild:
  BatchGetReports:
    gaps:
      - {at: reports.truncated, is: "true", note: true, why: AWS kept only the first test cases of a report}
codecommit:
  GetBlob: {natural: {name: Text, text: [content]}}
  GetFile: {natural: {name: Text, text: [fileContent]}}
  GetMergeConflicts: {summary: empty}
codedeploy:
  BatchGetApplicationRevisions: &partial
    gaps:
      - {at: errorMessage, is: '\S', detail: [errorMessage], why: AWS could not get every item}
  BatchGetDeploymentGroups: *partial
  BatchGetDeploymentInstances: *partial
codeguruprofiler:
  ListProfilingGroups: {rows: [profilingGroups], fallback: profilingGroupNames}
codepipeline:
  GetPipeline: {rows: [pipeline]}
  GetPipelineState: {rows: [stageStates]}
cognito-idp:
  AdminGetUserAuthFactors: {rows: [.]}
  GetUserAuthFactors: {rows: [.]}
cognito-sync:
  ListRecords: {rows: [Records]}
config:
  DescribeAggregateComplianceByConfigRules:
    gaps:
      - {at: AggregateComplianceByConfigRules.Compliance.ComplianceContributorCount.CapExceeded, is: "true",
         note: true, why: AWS stopped a CappedCount at its limit}
  DescribeComplianceByConfigRule:
    gaps:
      - {at: ComplianceByConfigRules.Compliance.ComplianceContributorCount.CapExceeded, is: "true", note: true,
         why: AWS stopped a CappedCount at its limit, hint: get-compliance-details-by-config-rule lists every resource}
  DescribeComplianceByResource:
    gaps:
      - {at: ComplianceByResources.Compliance.ComplianceContributorCount.CapExceeded, is: "true", note: true,
         why: AWS stopped a CappedCount at its limit, hint: get-compliance-details-by-resource lists every rule}
  GetAggregateConfigRuleComplianceSummary:
    gaps:
      - {at: AggregateComplianceCounts.ComplianceSummary.CompliantResourceCount.CapExceeded, is: "true",
         note: true, why: AWS stopped a CappedCount at its limit}
      - {at: AggregateComplianceCounts.ComplianceSummary.NonCompliantResourceCount.CapExceeded, is: "true",
         note: true, why: AWS stopped a CappedCount at its limit}
  GetComplianceSummaryByConfigRule:
    gaps:
      - {at: ComplianceSummary.CompliantResourceCount.CapExceeded, is: "true",
         note: true, why: AWS stopped a CappedCount at its limit}
      - {at: ComplianceSummary.NonCompliantResourceCount.CapExceeded, is: "true",
         note: true, why: AWS stopped a CappedCount at its limit}
  GetComplianceSummaryByResourceType:
    gaps:
      - {at: ComplianceSummariesByResourceType.ComplianceSummary.CompliantResourceCount.CapExceeded, is: "true",
         note: true, why: AWS stopped a CappedCount at its limit}
      - {at: ComplianceSummariesByResourceType.ComplianceSummary.NonCompliantResourceCount.CapExceeded, is: "true",
         note: true, why: AWS stopped a CappedCount at its limit}
  SelectAggregateResourceConfig: {decode: {Results: json}}
  SelectResourceConfig: {decode: {Results: json}}
connect:
  ListRealtimeContactAnalysisSegmentsV2: {job: {status: Status}}
datasync:
  DescribeLocationObjectStorage: {natural: {name: Text, text: [ServerCertificate]}}
datazone:
  GetLineageEvent: {natural: {name: Text, text: [event]}}
  SearchListings: {repeats: [aggregates]}
deadline:
  GetSessionsStatisticsAggregation: {job: {status: status, detail: statusMessage}}
devops-guru:
  GetCostEstimation: {job: {status: Status}}
dms:
  ListTagsForResource: {natural: {name: Pairs, pairs: true, columns: [Key, Value], keep: [ResourceArn]}}
dynamodb:
  BatchGetItem: {rows: [Responses], key: _Table}
  GetItem: {rows: [Item]}
  # With Select=COUNT the reply has the counts alone.
  Query: &counted {summary: absent, adds: [Count, ScannedCount, CapacityUnits, ReadCapacityUnits]}
  Scan: *counted
  TransactGetItems: {rows: [Responses]}
dynamodbstreams:
  DescribeStream: {repeats: [StreamDescription.KeySchema]}
ec2:
  DescribeApplicationStatus: {rows: [ApplicationStatuses.Instances]}
  DescribeInstanceAttribute: {natural: {name: Text, text: [UserData.Value]}}
  DescribeInstances: {rows: [Reservations.Instances]}
  DescribeLaunchTemplateVersions: {natural: {name: Text, text: [LaunchTemplateData.UserData]}}
  DescribeSpotFleetRequests: {natural: {name: Text, text: [SpotFleetRequestConfig.LaunchSpecifications.UserData]}}
  DescribeSpotInstanceRequests: {natural: {name: Text, text: [LaunchSpecification.UserData]}}
  DescribeVpcEndpointServices: {rows: [ServiceDetails], fallback: ServiceNames}
  GetAllowedImagesSettings: {rows: [.]}
  GetAwsNetworkPerformanceData: {series: {DataResponses: [Id]}}
  GetCapacityReservationUsage: {rows: [.]}
  GetConsoleOutput: {decode: {Output: base64}}
  GetLaunchTemplateData: {natural: {name: Text, text: [UserData]}}
  GetNetworkInsightsAccessScopeAnalysisFindings: {job: {status: AnalysisStatus}}
ecr:
  DescribeImageReplicationStatus: {rows: [replicationStatuses]}
  DescribeImageScanFindings:
    rows: [imageScanFindings.findings, imageScanFindings.enhancedFindings]
    summary: empty
    job: {status: imageScanStatus.status, detail: imageScanStatus.description}
    notReady: {ScanNotFoundException: "aws ecr start-image-scan scans the image"}
  DescribeReplicationBackfillResults: {job: {status: status, detail: failureCode}}
  GetLifecyclePolicyPreview:
    summary: empty
    job: {status: status}
    notReady: {LifecyclePolicyPreviewNotFoundException: "aws ecr start-lifecycle-policy-preview makes one"}
ecr-public:
  DescribeImageScanFindings: {job: {status: imageScanStatus.status, detail: imageScanStatus.description}}
elasticache:
  DescribeCacheParameters: {rows: [Parameters, CacheNodeTypeSpecificParameters]}
  DescribeEngineDefaultParameters: {rows: [EngineDefaults.Parameters, EngineDefaults.CacheNodeTypeSpecificParameters]}
elasticbeanstalk:
  ListAvailableSolutionStacks: {rows: [SolutionStackDetails], fallback: SolutionStacks}
  ListTagsForResource: {natural: {name: Pairs, pairs: true, columns: [Key, Value], keep: [ResourceArn]}}
emr:
  DescribeJobFlows:
    gaps:
      - {at: JobFlows, holds: 512, why: AWS stops at 512 job flows, hint: awsq emr list-clusters lists them all}
  DescribeReleaseLabel: {repeats: [AvailableOSReleases]}
es:
  DescribeVpcEndpoints: {failures: [VpcEndpointErrors]}
firehose:
  DescribeDeliveryStream: {rows: [DeliveryStreamDescription]}
fms:
  GetComplianceDetail:
    gaps:
      - {at: PolicyComplianceDetail.EvaluationLimitExceeded, is: "true", why: AWS names only 100 of the violators}
  GetProtectionStatus: {separate: true}
geo-maps:
  GetStyleDescriptor: {natural: {name: Text, text: [Blob]}}
geo-routes:
  CalculateRouteMatrix:
    gaps:
      - {at: ErrorCount, is: '^[1-9]', detail: [ErrorCount], why: AWS could not calculate some routes}
  CalculateRoutes: {rows: [Routes]}
glacier:
  GetVaultAccessPolicy: {neverEmpty: true}
glue:
  ListSessions: {rows: [Sessions], fallback: Ids}
greengrassv2:
  GetComponent: {natural: {name: Text, text: [recipe]}}
guardduty:
  ListInvestigationRecords: {job: {status: Status}}
iam:
  decode: {AssumeRolePolicyDocument: json, AttestationPolicy: json, Document: json, PolicyDocument: json}
  GetAccountAuthorizationDetails: {rows: [UserDetailList, GroupDetailList, RoleDetailList, Policies]}
  GetCredentialReport:
    notReady:
      ReportExpired: &generate "aws iam generate-credential-report makes one, in a few seconds"
      ReportInProgress: ask again in a few seconds
      ReportNotPresent: *generate
    natural:
      name: Users
      table: {record: Content, cells: base64-csv, header: true}
      keep: [GeneratedTime]
      columns: [user, arn, user_creation_time, password_enabled, password_last_used, password_last_changed,
        password_next_rotation, mfa_active, access_key_1_active, access_key_1_last_rotated,
        access_key_1_last_used_date, access_key_1_last_used_region, access_key_1_last_used_service,
        access_key_2_active, access_key_2_last_rotated, access_key_2_last_used_date, access_key_2_last_used_region,
        access_key_2_last_used_service, cert_1_active, cert_1_last_rotated, cert_2_active, cert_2_last_rotated]
  GetGroup: {summary: empty}
  GetOrganizationsAccessReport: {summary: empty, job: {status: JobStatus, detail: ErrorDetails.Message}}
  GetServiceLastAccessedDetails: &accessed {summary: empty, job: {status: JobStatus, detail: Error.Message}}
  GetServiceLastAccessedDetailsWithEntities: *accessed
  GetAccountPasswordPolicy: {neverEmpty: true}
  GetGroupPolicy: {neverEmpty: true}
  GetRolePolicy: {neverEmpty: true}
  GetUserPolicy: {neverEmpty: true}
iamtoolbox:
  GetRequestAuthorizationDetails: {rows: [evaluations]}
imagebuilder:
  GetImage: {natural: {name: Text, text: [image.imageRecipe.additionalInstanceConfiguration.userDataOverride]}}
  GetImageRecipe: {natural: {name: Text, text: [imageRecipe.additionalInstanceConfiguration.userDataOverride]}}
inspector:
  GetExclusionsPreview: {job: {status: previewStatus}}
internetmonitor:
  GetQueryResults: {rows: [Data], results: {records: Data, names: Fields.Name}, natural: {name: Results}}
invoicing:
  ListTagsForResource: {natural: {name: Pairs, pairs: true, columns: [Key, Value]}}
iot:
  GetCommand: {natural: {name: Text, text: [payload.content]}}
iot-data:
  GetRetainedMessage: {natural: {name: Text, text: [payload]}}
  GetThingShadow: {natural: {name: Text, text: [payload]}}
iotsitewise:
  # skippedEntries only names the entries that an earlier page finished.
  BatchGetAssetPropertyAggregates: &entries
    failures: [errorEntries]
    counts: [skippedEntries]
    series: {successEntries: [entryId]}
  BatchGetAssetPropertyValue: {failures: [errorEntries], counts: [skippedEntries]}
  BatchGetAssetPropertyValueHistory: *entries
  ExecuteQuery: {rows: [rows], results: {records: rows, names: columns.name, cells: wrapped}, natural: {name: Results}}
  GetCaptureData: {separate: true}
  GetQueryResults:
    rows: [rows]
    results: {records: rows, names: columnInfo.name}
    natural: {name: Results}
    gaps:
      - {at: rows, empty: true, final: true, note: true, why: "there are no rows, as there are while a query runs",
         hint: describe-query shows its status}
iottwinmaker:
  ExecuteQuery: {rows: [rows], results: {records: rows, names: columnDescriptions.name}, natural: {name: Results}}
  GetPropertyValue: {rows: [tabularPropertyValues], summary: empty}
  GetPropertyValueHistory: {series: {propertyValues: [entityPropertyReference]}}
iotwireless:
  GetMetrics:
    gaps:
      - {at: SummaryMetricQueryResults.QueryStatus, is: Failed, detail: [Error], why: AWS could not read a series}
    natural: {name: Datapoints, zip: [Timestamps, Values], keep: [QueryId, MetricName, Dimensions, Unit]}
  GetPositionEstimate: {natural: {name: Text, text: [GeoJsonPayload]}}
  GetResourcePosition: {natural: {name: Text, text: [GeoJsonPayload]}}
kafka:
  DescribeConfigurationRevision: {natural: {name: Text, text: [ServerProperties]}}
kafkaconnect:
  DescribeWorkerConfiguration: {natural: {name: Text, text: [latestRevision.propertiesFileContent]}}
kendra:
  GetSnapshots:
    rows: [SnapshotsData]
    results: {records: SnapshotsData, names: SnapshotsDataHeader}
    natural: {name: Results}
  Query:
    gaps:
      - {at: ResultItems, total: TotalNumberOfResults, unless: PageSize, note: true,
         why: AWS sent only the best matches, hint: -p PageSize=100 gives more}
  Retrieve:
    gaps:
      - {at: ResultItems, holds: 10, unless: PageSize, note: true,
         why: AWS sent only the best matches, hint: -p PageSize=100 gives more}
kinesis:
  DescribeStream: {rows: [StreamDescription], repeats: [StreamDescription.EnhancedMonitoring]}
  GetRecords: {natural: {name: Text, text: [Data]}}
  ListStreams: {rows: [StreamSummaries], fallback: StreamNames}
kinesis-video-archived-media:
  GetImages:
    gaps:
      - {at: Images.Error, is: MEDIA_ERROR, detail: [TimeStamp], why: AWS could not extract an image}
kms:
  Decrypt: {natural: {name: Text, text: [Plaintext]}}
lambda:
  GetFunction:
    rows: [Configuration]
    gaps:
      - {at: TagsError.ErrorCode, is: '\S', detail: [ErrorCode, Message], why: AWS could not read the tags}
      - &variables {at: Configuration.Environment.Error.ErrorCode, is: '\S', note: true,
         why: AWS could not read a function's variables, hint: Environment.Error has the cause}
  GetFunctionConfiguration: {gaps: [{<<: *variables, at: Environment.Error.ErrorCode}]}
  ListFunctions: {gaps: [{<<: *variables, at: Functions.Environment.Error.ErrorCode}]}
  ListVersionsByFunction: {gaps: [{<<: *variables, at: Versions.Environment.Error.ErrorCode}]}
  GetLayerVersionPolicy: {neverEmpty: true}
lightsail:
  GetDomain: {decode: {name: octal}}
  GetDomains: {decode: {name: octal}}
location:
  GetMapStyleDescriptor: {natural: {name: Text, text: [Blob]}}
logs:
  # searchedLogStreams is retired, and is about the search, not the events.
  FilterLogEvents: {rows: [events], counts: [searchedLogStreams]}
  GetLookupTable:
    natural: {name: Results, table: {record: tableBody, cells: csv, header: true}}
  GetQueryResults:
    rows: [.]
    job: {status: status}
    natural: {name: Results, table: {records: results, cells: field-value}}
macie2:
  BatchGetCustomDataIdentifiers: {failures: [notFoundIdentifierIds]}
  DescribeBuckets:
    gaps:
      - &bucket {at: buckets.errorCode, is: '\S', note: true,
         why: Macie could not read some buckets, hint: errorCode marks the rows that lack fields}
  GetSensitiveDataOccurrences: {job: {status: status, detail: error}}
  SearchResources: {gaps: [{<<: *bucket, at: matchingResources.matchingBucket.errorCode}]}
mediaconvert:
  GetJobsQueryResults: {job: {status: Status}}
migrationhubstrategy:
  GetApplicationComponentDetails: {rows: [applicationComponentDetail]}
mq:
  DescribeConfigurationRevision: {natural: {name: Text, text: [Data]}}
neptunedata:
  ListLoaderJobs:
    rows: [payload.loadIds]
    gaps:
      - {at: payload.loadIds, holds: 100, unless: limit, why: AWS lists only the latest 100 loads}
  ListMLDataProcessingJobs: &jobs
    asks: {maxItems: 1024}
    gaps:
      - {at: ids, holds: 1024, why: AWS stops at 1024 items}
  ListMLEndpoints: *jobs
  ListMLModelTrainingJobs: *jobs
  ListMLModelTransformJobs: *jobs
network-firewall:
  GetAnalysisReportResults: {job: {status: Status}}
  ListFlowOperationResults: {job: {status: FlowOperationStatus, detail: StatusMessage}}
nova-act:
  ListModels: {rows: [modelSummaries, modelAliases]}
opensearch:
  DescribeVpcEndpoints: {failures: [VpcEndpointErrors]}
opensearchserverless:
  BatchGetCollection: {failures: [collectionErrorDetails]}
  BatchGetCollectionGroup: {failures: [collectionGroupErrorDetails]}
  BatchGetEffectiveLifecyclePolicy: {failures: [effectiveLifecyclePolicyErrorDetails]}
  BatchGetLifecyclePolicy: {failures: [lifecyclePolicyErrorDetails]}
  BatchGetVpcEndpoint: {failures: [vpcEndpointErrorDetails]}
pi:
  DescribeDimensionKeys: {rows: [Keys]}
  GetResourceMetrics: {series: {MetricList: [Key]}}
pricing:
  GetProducts: {decode: {PriceList: json}}
qconnect:
  GetRecommendations: {rows: [recommendations]}
  Retrieve: {failures: [errors]}
rds:
  DownloadDBLogFilePortion:
    # Without a marker AWS starts near the end of the file.
    asks: {Marker: "0"}
    joins: [LogFileData]
    gaps:
      - {at: LogFileData, is: '\[Your log message was truncated\]', why: AWS cut a line where a page ended,
         hint: "the RDS console downloads the whole file"}
redshift:
  DescribeSnapshotSchedules:
    gaps:
      - {at: SnapshotSchedules.AssociatedClusters, total: AssociatedClusterCount, note: true,
         why: AWS names only 100 of a schedule's clusters}
redshift-data:
  GetStatementResult:
    rows: [Records]
    results: {records: Records, names: ColumnMetadata.name, cells: wrapped}
    natural: {name: Results}
  GetStatementResultV2:
    rows: [Records]
    results: {records: Records, names: ColumnMetadata.name, cells: csv, header: true}
    natural: {name: Results}
rekognition:
  GetCelebrityRecognition: &video {job: {status: JobStatus, detail: StatusMessage}}
  GetContentModeration: *video
  GetFaceDetection: *video
  GetFaceSearch: *video
  GetLabelDetection: *video
  GetPersonTracking: *video
  GetSegmentDetection:
    job: {status: JobStatus, detail: StatusMessage}
    repeats: [AudioMetadata, SelectedSegmentTypes, VideoMetadata]
  GetTextDetection: *video
  ListCollections: {rows: [CollectionIds], beside: FaceModelVersions}
resiliencehub:
  ListMetrics: {rows: [rows], results: {records: rows}, natural: {name: Results}}
resource-explorer-2:
  Search:
    gaps:
      - {at: Count.Complete, is: "false", why: a search stops at 1000 resources,
         hint: awsq resource-explorer-2 list-resources lists them all}
resource-groups:
  # These two send each item twice, in a newer list and an older one.
  ListGroupResources: {rows: [ResourceIdentifiers], fallback: Resources, failures: [QueryErrors]}
  ListGroups: {rows: [GroupIdentifiers], fallback: Groups}
  SearchResources: {failures: [QueryErrors]}
rolesanywhere:
  GetCrl: {natural: {name: Text, text: [crlData]}}
route53:
  GetHealthCheck: &checked {decode: {FullyQualifiedDomainName: octal}}
  GetHostedZone: {rows: [HostedZone], decode: {Name: octal}}
  GetTrafficPolicyInstance: &named {decode: {Name: octal}}
  ListHealthChecks: *checked
  ListHostedZones: *named
  ListHostedZonesByName: {decode: {Name: octal, DNSName: octal}}
  ListHostedZonesByVPC: *named
  ListResourceRecordSets: {decode: {Name: octal, DNSName: octal}}
  ListTrafficPolicyInstances: *named
  ListTrafficPolicyInstancesByHostedZone: *named
  ListTrafficPolicyInstancesByPolicy: *named
  TestDNSAnswer: {decode: {RecordName: octal}}
route53-recovery-readiness:
  GetReadinessCheckStatus: {repeats: [Messages]}
s3:
  GetBucketAcl: {rows: [Grants], summary: empty, neverEmpty: true}
  GetBucketLifecycleConfiguration: {rows: [Rules]}
  GetBucketLocation: {values: {LocationConstraint: {"": us-east-1, EU: eu-west-1}}}
  GetObjectAcl: {rows: [Grants], summary: empty, neverEmpty: true}
  HeadObject: {decode: {Expiration: percent, Metadata: mime}}
  ListMultipartUploads:
    urlEncoded: [Uploads.Key, CommonPrefixes.Prefix, Prefix, Delimiter, KeyMarker, NextKeyMarker]
  ListObjectVersions:
    rows: [Versions, DeleteMarkers, CommonPrefixes]
    urlEncoded: [Versions.Key, DeleteMarkers.Key, CommonPrefixes.Prefix, Prefix, Delimiter, KeyMarker, NextKeyMarker]
  ListObjects:
    rows: [Contents, CommonPrefixes]
    urlEncoded: [Contents.Key, CommonPrefixes.Prefix, Prefix, Delimiter, Marker, NextMarker]
  ListObjectsV2:
    rows: [Contents, CommonPrefixes]
    urlEncoded: [Contents.Key, CommonPrefixes.Prefix, Prefix, Delimiter, StartAfter]
  GetBucketPolicy: {neverEmpty: true}
  GetBucketCors: {neverEmpty: true}
  GetBucketOwnershipControls: {neverEmpty: true}
  GetBucketWebsite: {neverEmpty: true}
  GetObjectLockConfiguration: {neverEmpty: true}
s3control:
  GetAccessPointPolicyStatus: {neverEmpty: true}
  GetBucketPolicy: {neverEmpty: true}
  GetPublicAccessBlock: {neverEmpty: true}
sagemaker:
  BatchDescribeModelPackage: {rows: [ModelPackageSummaries], key: ModelPackageArn, failures: [BatchDescribeModelPackageErrorMap]}
  DescribeDevice: {rows: [.]}
  DescribeEdgeDeploymentPlan: {rows: [.], repeats: [ModelConfigs]}
  DescribeFeatureGroup: {rows: [.]}
  DescribeNotebookInstanceLifecycleConfig: {natural: {name: Text, text: [OnCreate.Content, OnStart.Content]}}
sagemaker-metrics:
  BatchGetMetrics:
    gaps:
      - {at: MetricQueryResults.Status, is: Truncated|Error, detail: [Status, Message], why: a series lacks data points}
    natural: {name: Datapoints, zip: [XAxisValues, MetricValues]}
securityhub:
  GetInsightResults:
    gaps:
      - {at: InsightResults.ResultValues, holds: 100, why: AWS stops at the top 100 results,
         hint: awsq securityhub get-findings has every finding}
  GetRecommendedPolicyV2: {job: {status: Status, detail: Error.Message}}
service-quotas:
  GetQuotaUtilizationReport: {job: {status: Status, detail: ErrorMessage}}
servicediscovery:
  DiscoverInstances:
    asks: {MaxResults: 1000}
    gaps:
      - {at: Instances, holds: 1000, why: AWS stops at 1000 instances,
         hint: awsq servicediscovery list-instances lists them all}
ses:
  DescribeActiveReceiptRuleSet: {rows: [Rules], summary: empty}
  DescribeReceiptRuleSet: {rows: [Rules], summary: empty}
  GetIdentityDkimAttributes: {rows: [DkimAttributes], key: Identity}
  GetIdentityMailFromDomainAttributes: {rows: [MailFromDomainAttributes], key: Identity}
  GetIdentityNotificationAttributes: {rows: [NotificationAttributes], key: Identity}
  GetIdentityVerificationAttributes: {rows: [VerificationAttributes], key: Identity}
sesv2:
  BatchGetMetricData: {natural: {name: Datapoints, zip: [Timestamps, Values], keep: [Id]}}
snowball:
  ListServiceVersions: {rows: [ServiceVersions]}
sqs:
  ListMessageMoveTasks: {asks: {MaxResults: 10}}
ssm:
  DescribeAutomationExecutions:
    gaps:
      - {at: AutomationExecutionMetadataList.ResolvedTargets.Truncated, is: "true", note: true,
         why: AWS names only some of an execution's ResolvedTargets}
  DescribeDocumentPermission: {rows: [AccountSharingInfoList], fallback: AccountIds}
  GetAutomationExecution:
    gaps:
      - {at: AutomationExecution.StepExecutionsTruncated, is: "true", why: AWS sent only some of the steps,
         hint: awsq ssm describe-automation-step-executions lists them all}
      - {at: AutomationExecution.ResolvedTargets.Truncated, is: "true", note: true,
         why: AWS names only some of an execution's ResolvedTargets}
  GetCommandInvocation:
    gaps:
      - &output {at: StandardOutputContent, holds: 24000, why: AWS sends only 24000 characters of the output,
         hint: the whole is in S3 or CloudWatch Logs if the command was told to write there}
      - {<<: *output, holds: 0, is: '(?i)--output truncated--'}
      - {<<: *output, at: StandardErrorContent, holds: 8000, why: AWS sends only 8000 characters of the errors}
  GetExecutionPreview: {job: {status: Status, detail: StatusMessage}}
  ListCommandInvocations:
    gaps:
      - {at: CommandInvocations.CommandPlugins.Output, is: '(?i)--output truncated--', note: true,
         why: AWS cut an Output short, hint: get-command-invocation shows more of it}
stepfunctions:
  ValidateStateMachineDefinition:
    gaps:
      - {at: truncated, is: "true", unless: maxResults, why: AWS stops at 100 diagnostics}
swf:
  CountClosedWorkflowExecutions: &capped
    gaps:
      - {at: truncated, is: "true", why: AWS stopped counting at its limit}
  CountOpenWorkflowExecutions: *capped
  CountPendingActivityTasks: *capped
  CountPendingDecisionTasks: *capped
textract:
  GetDocumentAnalysis: &pages {failures: [Warnings], job: {status: JobStatus, detail: StatusMessage}}
  GetDocumentTextDetection: *pages
  GetExpenseAnalysis: *pages
  GetLendingAnalysis: *pages
  GetLendingAnalysisSummary: *pages
tnb:
  GetSolFunctionPackageDescriptor: {natural: {name: Text, text: [vnfd]}}
  GetSolNetworkPackageDescriptor: {natural: {name: Text, text: [nsd]}}
wafv2:
  GetRateBasedStatementManagedKeys:
    gaps:
      - {at: ManagedKeysIPV4.Addresses, holds: 10000, note: true, why: AWS limits only the 10000 busiest addresses}
  GetTopPathStatisticsByTraffic: {repeats: [TopCategories]}
wellarchitected:
  GetLensReview: {repeats: [LensReview.Profiles]}
wisdom:
  GetRecommendations: {rows: [recommendations]}
workspaces-web:
  GetTrustStoreCertificate: {natural: {name: Text, text: [body]}}
xray:
  BatchGetTraces:
    series: {Traces: [Id]}
    gaps:
      - {at: Traces.LimitExceeded, is: "true", why: a trace is too large for AWS to send all its segments}
  GetRetrievedTracesGraph: {job: {status: RetrievalStatus}}
  ListRetrievedTraces: {job: {status: RetrievalStatus}}
