# The time windows of operations, for --since and --until, and for sending conditions on times to AWS.
#
# Two parameters whose names differ only as start and end do (StartTime and EndTime, Filter.CreatedAfter and
# Filter.CreatedBefore) are a window without an entry here. Of several such pairs, the one about creation is. The
# catalog and dates.yaml tell the form of each. An entry says what names cannot:
#
#   start, end    the dotted paths of the ends, or "filter NAME" for an item of the list of filters
#   minutes       a parameter that counts minutes back from now, and cannot stand beside the ends
#   milliseconds  the ends count milliseconds since 1970, though the catalog does not say so
#   with          path: value; what AWS needs beside the ends, unless the user gives it
#   needsEnd      AWS refuses a start without an end
#   keeps         how far back AWS answers
#   refusesOlder  an earlier start is an error, so awsq moves it
#   column        the column that the window is about, if every row outside it is left out and no other row changes.
#                 Conditions on it are sent. Without the ends, AWS must give all that it keeps, or hidden.yaml must
#                 ask for that with the minutes
#   namesColumn   that column has the name of the start, without After
#   none          why the operation's times are no window
#
# The key "*" stands for each operation of the service that has no entry.
application-insights:
  ListProblems: {needsEnd: true}
application-signals:
  GetInstrumentationConfigurationStatus: {needsEnd: true}
autoscaling:
  DescribeScalingActivities:
    start: filter StartTimeLowerBound
    end: filter StartTimeUpperBound
    keeps: 42d
    column: StartTime
autoscaling-plans:
  GetScalingPlanResourceForecastData: {keeps: 56d}
backup:
  ListBackupJobs: &jobs {keeps: 30d}
  ListRecoveryPointsByBackupVault: {column: CreationDate}
  ListScanJobs: *jobs
batch:
  ListJobs: &jobs {start: filter AFTER_CREATED_AT, milliseconds: true}
  ListServiceJobs: *jobs
bedrock:
  "*": {namesColumn: true}
billing:
  GetCredits: {keeps: 365d}
ce:
  GetAnomalies: {keeps: 90d}
  GetCostAndUsageComparisons: &two {none: "it compares two periods, which -p gives"}
  GetCostAndUsageWithResources: {keeps: 14d}
  GetCostComparisonDrivers: *two
  GetReservationCoverage: &year {keeps: 396d}
  GetSavingsPlansCoverage: *year
  GetSavingsPlansUtilization: *year
  GetSavingsPlansUtilizationDetails: *year
chime-sdk-messaging:
  ListChannelMessages: {start: NotBefore, end: NotAfter}
clouddirectory:
  "*": {none: its ranges are of an attribute's values}
cloudtrail:
  ListInsightsData: &events {keeps: 90d, column: EventTime}
  ListInsightsMetricData: {keeps: 90d}
  ListQueries: {keeps: 7d, needsEnd: true}
  LookupEvents: *events
cloudwatch:
  DescribeAlarmHistory: {keeps: 30d, column: Timestamp}
  GetMetricData: &metrics {keeps: 455d}
  GetMetricStatistics: *metrics
codecatalyst:
  ListEventLogs: {keeps: 30d}
codecommit:
  GetBlobDifferences: &commits {none: it compares two versions}
  GetCommentsForComparedCommit: *commits
  GetCommentsForPullRequest: *commits
  GetDifferences: *commits
connect:
  GetMetricData: {keeps: 24h}
  GetMetricDataV2: {keeps: 92d}
  ListTestCaseExecutions: {start: StartTime, end: EndTime, milliseconds: true}
  SearchContacts: {with: {TimeRange.Type: INITIATION_TIMESTAMP}}
dax:
  DescribeEvents: {minutes: Duration, keeps: 14d, refusesOlder: true, column: Date}
devops-guru:
  ListInsights: &any
    start: StatusFilter.Any.StartTimeRange.FromTime
    end: StatusFilter.Any.StartTimeRange.ToTime
  ListOrganizationInsights: *any
dms:
  DescribeEvents: {minutes: Duration, keeps: 14d, refusesOlder: true, column: Date}
docdb:
  DescribeEvents: {minutes: Duration, keeps: 14d, refusesOlder: true, column: Date}
dynamodb:
  ListBackups: {column: BackupCreationDateTime}
ec2:
  DescribeCapacityBlockOfferings: {start: StartDateRange, end: EndDateRange}
  DescribeFleetHistory: &fleet {start: StartTime, keeps: 48h}
  DescribeNetworkInsightsAccessScopeAnalyses: {start: AnalysisStartTimeBegin, end: AnalysisStartTimeEnd}
  DescribeSpotFleetRequestHistory: *fleet
  DescribeSpotPriceHistory: {keeps: 90d}
ecs:
  ListServiceDeployments: {keeps: 90d, column: createdAt}
elasticache:
  DescribeEvents: {minutes: Duration, keeps: 14d, refusesOlder: true, column: Date}
elasticbeanstalk:
  DescribeEvents: {keeps: 42d, column: EventDate}
emr:
  DescribeJobFlows: {keeps: 60d}
  ListClusters: {column: Status.Timeline.CreationDateTime}
emr-containers:
  ListJobRuns: {column: createdAt}
emr-serverless:
  ListJobRuns: {column: createdAt}
guardduty:
  GetFindingsStatistics: &findings
    start: FindingCriteria.Criterion.updatedAt.GreaterThanOrEqual
    end: FindingCriteria.Criterion.updatedAt.LessThan
    milliseconds: true
    keeps: 90d
  ListFindings: *findings
health:
  DescribeAffectedEntities: {start: filter.lastUpdatedTimes.from, end: filter.lastUpdatedTimes.to}
  DescribeEventAggregates: &events {start: filter.startTimes.from, end: filter.startTimes.to, keeps: 90d}
  DescribeEvents: *events
  DescribeEventsForOrganization: {start: filter.startTime.from, end: filter.startTime.to, keeps: 90d}
inspector:
  ListAssessmentRuns: {start: filter.startTimeRange.beginDate, end: filter.startTimeRange.endDate}
inspector2:
  ListCisScans:
    start: filterCriteria.scanAtFilters.earliestScanStartTime
    end: filterCriteria.scanAtFilters.latestScanStartTime
  ListCoverage: &scanned
    start: filterCriteria.lastScannedAt.startInclusive
    end: filterCriteria.lastScannedAt.endInclusive
  ListCoverageStatistics: *scanned
  ListFindingAggregations: {none: only two kinds of aggregation take a time}
  ListFindings: {start: filterCriteria.updatedAt.startInclusive, end: filterCriteria.updatedAt.endInclusive}
iot:
  ListAuditFindings: {keeps: 90d, needsEnd: true}
  ListAuditTasks: {keeps: 90d}
  ListCommandExecutions: {start: startedTimeFilter.after, end: startedTimeFilter.before}
  ListDetectMitigationActionsExecutions: {needsEnd: true}
iotsitewise:
  BatchGetAssetPropertyAggregates: {none: each of the entries needs its own startDate and endDate}
  BatchGetAssetPropertyValueHistory: {start: entries.startDate, end: entries.endDate}
  ListPipelineExecutions: {start: startTimeAfter, end: startTimeBefore}
iottwinmaker:
  GetPropertyValueHistory: {start: startTime, end: endTime, needsEnd: true}
iotwireless:
  GetMetrics: {start: SummaryMetricQueries.StartTimestamp, end: SummaryMetricQueries.EndTimestamp, needsEnd: true}
kinesis-video-archived-media:
  ListFragments: {with: {FragmentSelector.FragmentSelectorType: SERVER_TIMESTAMP}}
lambda:
  ListDurableExecutionsByFunction: {column: StartTimestamp}
lightsail:
  GetRelationalDatabaseEvents: {minutes: durationInMinutes, keeps: 14d, refusesOlder: true, column: createdAt}
logs:
  FilterLogEvents: &events {column: timestamp}
  GetLogEvents: *events
lookoutequipment:
  ListInferenceExecutions: {start: DataStartTimeAfter, end: DataEndTimeBefore}
macie2:
  GetFindingStatistics: &findings
    start: findingCriteria.criterion.updatedAt.gte
    end: findingCriteria.criterion.updatedAt.lt
    milliseconds: true
    keeps: 90d
  ListFindings: *findings
memorydb:
  DescribeEvents: {minutes: Duration, keeps: 14d, refusesOlder: true, column: Date}
neptune:
  DescribeEvents: {minutes: Duration, keeps: 14d, refusesOlder: true, column: Date}
partnercentralrevenuemeasurement:
  ListRevenueAttributionAllocations: {start: AfterEffectiveFrom, end: BeforeEffectiveFrom}
pinpoint-sms-voice-v2:
  ListProtectConfigurationRuleSetNumberOverrides: {start: filter created-after, end: filter created-before}
proton:
  ListServiceInstances: {start: filter createdAtAfter, end: filter createdAtBefore}
rds:
  DescribeDBLogFiles: {start: FileLastWritten, milliseconds: true, column: LastWritten}
  DescribeDBRecommendations: {column: UpdatedTime}
  DescribeEvents: {minutes: Duration, keeps: 14d, refusesOlder: true, column: Date}
redshift:
  DescribeClusterSnapshots: {column: SnapshotCreateTime}
  DescribeEvents: {minutes: Duration, keeps: 14d, refusesOlder: true, column: Date}
resiliencehubv2:
  ListFailureModeAssessments: {start: startedAfter, end: endedBefore}
route53domains:
  ListOperations: {start: SubmittedSince, column: SubmittedDate}
rum:
  GetAppMonitorData: {start: TimeRange.After, end: TimeRange.Before, milliseconds: true, keeps: 30d}
sagemaker:
  "*": {namesColumn: true}
  ListDevices: {start: LatestHeartbeatAfter}
  SearchTrainingPlanOfferings: {start: StartTimeAfter, end: EndTimeBefore}
sagemaker-metrics:
  BatchGetMetrics: {none: "its ends count steps or time, as each query's axis says"}
securityhub:
  GetFindingHistory: {keeps: 90d}
  GetFindings: {start: Filters.UpdatedAt.Start, end: Filters.UpdatedAt.End, needsEnd: true, keeps: 90d}
sesv2:
  BatchGetMetricData: {none: each item of Queries needs its own StartDate and EndDate}
shield:
  ListAttacks: {start: StartTime.FromInclusive, end: StartTime.ToExclusive}
ssm:
  DescribeAutomationExecutions:
    start: filter StartTimeAfter
    end: filter StartTimeBefore
    keeps: 30d
    column: ExecutionStartTime
  DescribeAutomationStepExecutions: {start: filter StartTimeAfter, end: filter StartTimeBefore}
  DescribeMaintenanceWindowExecutions: {start: filter ExecutedAfter, end: filter ExecutedBefore, keeps: 30d}
  DescribeSessions: {start: filter InvokedAfter, end: filter InvokedBefore, keeps: 30d, column: StartDate}
  ListCommandInvocations: {start: filter InvokedAfter, end: filter InvokedBefore, keeps: 30d}
  ListCommands: {start: filter InvokedAfter, end: filter InvokedBefore, keeps: 30d, column: RequestedDateTime}
ssm-contacts:
  ListPreviewRotationShifts: {start: StartTime, end: EndTime}
ssm-incidents:
  "*": {none: "a filter names its own time, as in -p 'filters=key=creationTime,condition={after=-1d}'"}
support:
  DescribeCases: &cases {keeps: 730d}
  DescribeCommunications: *cases
swf:
  CountClosedWorkflowExecutions: &closed {start: startTimeFilter.oldestDate, end: startTimeFilter.latestDate}
  ListClosedWorkflowExecutions: *closed
waf:
  GetSampledRequests: {keeps: 3h}
waf-regional:
  GetSampledRequests: {keeps: 3h}
wafv2:
  GetSampledRequests: {keeps: 3h}
xray:
  GetInsightImpactGraph: &insights {keeps: 30d, refusesOlder: true}
  GetInsightSummaries: *insights
  GetServiceGraph: &traces {keeps: 30d}
  GetTimeSeriesServiceStatistics: *traces
  GetTraceSummaries: *traces
