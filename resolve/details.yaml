# Fields that an operation's rows lack, and how to get them. awsq does so only when a condition, column, sort or total
# names one. Each operation has a list of rules:
#
#   fields  the columns
#   under   the column that holds them, if not the row itself
#   send    values, as for -p, that make AWS fill them in the same reply
#   from    or the operation that is called for each row; its row has fields of the same names
#   with    that call's values, as the templates of inventory/types/data/README.md. <Field> is a field of the row or
#           a parameter of its call, and <partition>, <region> and <account> are the listing's
#   region  the field that names the region for that call
#   advice  or, if nothing can fetch them, where to look instead; a condition on them is then an error
#   why     the reason, unless it is simply that AWS's listing leaves them out
#
# Rows without a Tags column get one if the catalog shows a way (tags.go). A rule for [Tags] is needed only where the
# call takes a value that the row lacks; one with only a why says that these rows have no tags.
# An ARN that is built here stands in its type's file too, which a caller of this package may not have. A test in
# inventory/types holds the two together.
apigateway:
  GetDeployment: [{fields: [apiSummary], send: [embed=apisummary]}]
  GetDeployments:
    - {fields: [apiSummary], from: GetDeployment, with: [restApiId=<restApiId>, deploymentId=<id>, embed=apisummary]}
  GetResource: &methods [{fields: [resourceMethods], send: [embed=methods], why: without it each method is an empty object}]
  GetResources: *methods
appconfig:
  ListApplications:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:appconfig:<region>:<account>:application/<Id>"]}
  ListConfigurationProfiles:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:appconfig:<region>:<account>:application/<ApplicationId>/configurationprofile/<Id>"]}
  ListDeploymentStrategies:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:appconfig:<region>:<account>:deploymentstrategy/<Id>"]}
  ListEnvironments:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:appconfig:<region>:<account>:application/<ApplicationId>/environment/<Id>"]}
application-insights:
  ListApplications:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:applicationinsights:<region>:<account>:application/resource-group/<ResourceGroupName>"]}
appstream:
  DescribeDirectoryConfigs: [{under: ServiceAccountCredentials, fields: [AccountPassword], advice: AWS does not give it back}]
athena:
  BatchGetQueryExecution: [{fields: [ExecutionParameters], advice: AWS does not give them back}]
  GetWorkGroup:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:athena:<region>:<account>:workgroup/<Name>"]}
  ListCapacityReservations:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:athena:<region>:<account>:capacity-reservation/<Name>"]}
  ListDataCatalogs: [{fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:athena:<region>:<account>:datacatalog/<CatalogName>"]}]
  ListWorkGroups:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:athena:<region>:<account>:workgroup/<Name>"]}
bedrock:
  ListProvisionedModelThroughputs:
    - {fields: [Tags], from: ListTagsForResource, with: [resourceARN=<provisionedModelArn>]}
braket:
  GetJob: &queue [{fields: [queueInfo], send: [additionalAttributeNames=QueueInfo]}]
  GetQuantumTask: *queue
budgets:
  DescribeBudget: &budget
    - {fields: [FilterExpression, Metrics], send: [ShowFilterExpression=true]}
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:budgets::<account>:budget/<BudgetName>"]}
  DescribeBudgetActionsForAccount:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:budgets::<account>:budget/<BudgetName>/action/<ActionId>"]}
  DescribeBudgets: *budget
ce:
  ListCostCategoryDefinitions: [{fields: [Tags], from: ListTagsForResource, with: [ResourceArn=<CostCategoryArn>]}]
cloudformation:
  DescribeChangeSet:
    - under: Changes.ResourceChange
      fields: [BeforeContext, AfterContext, Details.Target.BeforeValue, Details.Target.AfterValue, Details.Target.Path]
      send: [IncludePropertyValues=true]
  ListStacks: [{fields: [Tags], from: DescribeStacks, with: [StackName=<StackId>], why: a deleted stack is found only by its ID}]
cloudtrail:
  DescribeTrails: &trail [{fields: [Tags], from: ListTags, with: [ResourceIdList=<TrailARN>], region: HomeRegion}]
  GetTrail: *trail
  ListChannels: [{fields: [Tags], from: ListTags, with: [ResourceIdList=<ChannelArn>]}]
  ListDashboards: [{fields: [Tags], from: ListTags, with: [ResourceIdList=<DashboardArn>]}]
  ListEventDataStores:
    - {fields: [Tags], from: ListTags, with: [ResourceIdList=<EventDataStoreArn>]}
    - fields: [Status, TerminationProtectionEnabled, AdvancedEventSelectors, MultiRegionEnabled, OrganizationEnabled, RetentionPeriod, CreatedTimestamp, UpdatedTimestamp]
      from: GetEventDataStore
      with: [EventDataStore=<EventDataStoreArn>]
  ListImports: &untagged [{fields: [Tags], why: "the tag call takes ARNs, though it calls them IDs"}]
  ListQueries: *untagged
  ListTrails: *trail
  LookupEvents: *untagged
cloudwatch:
  DescribeInsightRules:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:cloudwatch:<region>:<account>:insight-rule/<Name>"]}
cloudwatchomni:
  GetContextGraph: [{fields: [metadata], send: [includeMetadata=true]}]
codedeploy:
  ListApplications:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:codedeploy:<region>:<account>:application:<application>"]}
  ListDeploymentGroups:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:codedeploy:<region>:<account>:deploymentgroup:<applicationName>/<deploymentGroup>"]}
codeguruprofiler:
  ListProfilingGroups:
    - {fields: [agentOrchestrationConfig, arn, computePlatform, createdAt, name, profilingStatus, Tags, updatedAt], send: [includeDescription=true]}
cognito-identity:
  DescribeIdentityPool:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:cognito-identity:<region>:<account>:identitypool/<IdentityPoolId>"]}
  ListIdentityPools:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:cognito-identity:<region>:<account>:identitypool/<IdentityPoolId>"]}
connect:
  DescribeRoutingProfile: [{fields: [AssociatedQueueIds], advice: search-routing-profiles has them}]
  SearchRoutingProfiles:
    - fields: [AgentAvailabilityTimer, LastModifiedRegion, LastModifiedTime]
      from: DescribeRoutingProfile
      with: [InstanceId=<InstanceId>, RoutingProfileId=<RoutingProfileId>]
    - {under: MediaConcurrencies, fields: [CrossChannelBehavior], advice: describe-routing-profile has it}
cur:
  DescribeReportDefinitions: [{fields: [Tags], from: ListTagsForResource, with: [ReportName=<ReportName>]}]
deadline:
  ListFarms:
    - {fields: [Tags], from: ListTagsForResource, with: ["resourceArn=arn:<partition>:deadline:<region>:<account>:farm/<farmId>"]}
  ListFleets:
    - {fields: [Tags], from: ListTagsForResource, with: ["resourceArn=arn:<partition>:deadline:<region>:<account>:farm/<farmId>/fleet/<fleetId>"]}
  ListLicenseEndpoints:
    - {fields: [Tags], from: ListTagsForResource, with: ["resourceArn=arn:<partition>:deadline:<region>:<account>:license-endpoint/<licenseEndpointId>"]}
  ListMonitors:
    - {fields: [Tags], from: ListTagsForResource, with: ["resourceArn=arn:<partition>:deadline:<region>:<account>:monitor/<monitorId>"]}
  ListQueues:
    - {fields: [Tags], from: ListTagsForResource, with: ["resourceArn=arn:<partition>:deadline:<region>:<account>:farm/<farmId>/queue/<queueId>"]}
discovery:
  ListServerNeighbors: [{fields: [destinationPort, transportProtocol], send: [portInformationNeeded=true]}]
dms:
  DescribeEventSubscriptions:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:dms:<region>:<account>:es:<CustSubscriptionId>"]}
  DescribeReplicationSubnetGroups:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:dms:<region>:<account>:subgrp:<ReplicationSubnetGroupIdentifier>"]}
ec2:
  DescribeInstanceCreditSpecifications: &instance [{fields: [Tags], from: DescribeTags, with: ["Filters=Name=resource-id,Values=<InstanceId>"]}]
  DescribeInstanceStatus: *instance
  DescribeInstanceTopology: *instance
  DescribeKeyPairs: [{fields: [PublicKey], send: [IncludePublicKey=true]}]
  DescribeVolumeStatus: &volume [{fields: [Tags], from: DescribeTags, with: ["Filters=Name=resource-id,Values=<VolumeId>"]}]
  DescribeVolumesModifications: *volume
ecs:
  ListTaskDefinitionFamilies:
    - {fields: [Tags], from: DescribeTaskDefinition, with: [taskDefinition=<family>, include=TAGS], why: a family has the tags of its latest revision}
eks:
  ListAccessEntries: [{fields: [Tags], from: DescribeAccessEntry, with: [clusterName=<clusterName>, principalArn=<accessEntry>]}]
elasticache:
  DescribeReservedCacheNodes: [{fields: [Tags], from: ListTagsForResource, with: [ResourceName=<ReservationARN>]}]
  DescribeUpdateActions: [{fields: [NodeGroupUpdateStatus, CacheNodeUpdateStatus], send: [ShowNodeLevelUpdateStatus=true]}]
elbv2:
  DescribeListeners: [{under: Certificates, fields: [IsDefault], advice: describe-listener-certificates has it}]
  DescribeTargetHealth: [{fields: [AnomalyDetection], send: [Include=All]}]
entityresolution:
  ListSchemaMappings: [{fields: [Tags], from: ListTagsForResource, with: [resourceArn=<schemaArn>]}]
es:
  ListDomainNames:
    - {fields: [Tags], from: ListTags, with: ["ARN=arn:<partition>:es:<region>:<account>:domain/<DomainName>"]}
fsx:
  DescribeFileCaches: &tags [{fields: [Tags], from: ListTagsForResource, with: [ResourceARN=<ResourceARN>]}]
  DescribeFileSystems:
    - {fields: [Tags], from: ListTagsForResource, with: [ResourceARN=<ResourceARN>], why: AWS leaves them out for OpenZFS}
  DescribeSnapshots: *tags
  DescribeStorageVirtualMachines: *tags
  DescribeVolumes: *tags
gamelift:
  DescribeFleetAttributes: [{fields: [Tags], from: ListTagsForResource, with: [ResourceARN=<FleetArn>]}]
gameliftstreams:
  ListStreamSessions: &exports [{under: ExportFilesMetadata, fields: [OutputUri, StatusReason], advice: get-stream-session has them}]
  ListStreamSessionsByAccount: *exports
glue:
  BatchGetBlueprints:
    - &blueprint {fields: [BlueprintServiceLocation], send: [IncludeBlueprint=true]}
    - &parameters {fields: [ParameterSpec], send: [IncludeParameterSpec=true]}
  BatchGetCrawlers:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:crawler/<Name>"]}
  BatchGetJobs:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:job/<Name>"]}
  BatchGetWorkflows: [&graph {fields: [Graph, LastRun.Graph], send: [IncludeGraph=true]}]
  GetBlueprint: [*blueprint, *parameters]
  GetConnections:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:connection/<Name>"]}
  GetCrawler:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:crawler/<Name>"]}
  GetCrawlers:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:crawler/<Name>"]}
  GetDatabase:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:database/<Name>"]}
  GetDatabases:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:database/<Name>"]}
  GetDevEndpoints:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:devEndpoint/<EndpointName>"]}
  GetJob: [{fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:job/<Name>"]}]
  GetJobs: [{fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:job/<Name>"]}]
  GetMLTransforms:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:mlTransform/<TransformId>"]}
  GetTable: &status [{fields: [Status], send: [IncludeStatusDetails=true]}]
  GetTables: *status
  GetTriggers:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:trigger/<Name>"]}
  GetWorkflow:
    - *graph
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:workflow/<Name>"]}
  GetWorkflowRun: &run [{fields: [Graph], send: [IncludeGraph=true]}]
  GetWorkflowRuns: *run
  ListBlueprints:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:blueprint/<Blueprint>"]}
  ListCrawlers:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:crawler/<CrawlerName>"]}
  ListDataQualityRulesets:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:dataQualityRuleset/<Name>"]}
  ListDevEndpoints:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:devEndpoint/<DevEndpointName>"]}
  ListJobs: [{fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:job/<JobName>"]}]
  ListSessions:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:session/<Id>"]}
  ListTriggers:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:trigger/<TriggerName>"]}
  ListWorkflows:
    - {fields: [Tags], from: GetTags, with: ["ResourceArn=arn:<partition>:glue:<region>:<account>:workflow/<Workflow>"]}
  SearchTables: *status
greengrassv2:
  ListCoreDevices:
    - {fields: [Tags], from: ListTagsForResource, with: ["resourceArn=arn:<partition>:greengrass:<region>:<account>:coreDevices:<coreDeviceThingName>"]}
iam:
  GetGroup: &users [{fields: [PermissionsBoundary, Tags], from: GetUser, with: [UserName=<UserName>]}]
  GetInstanceProfile:
    - &roles
      under: Roles
      fields: [Description, MaxSessionDuration, PermissionsBoundary, RoleLastUsed, Tags]
      from: GetRole
      with: [RoleName=<RoleName>]
  ListInstanceProfiles: &profiles
    - {fields: [Tags], from: GetInstanceProfile, with: [InstanceProfileName=<InstanceProfileName>]}
    - *roles
  ListInstanceProfilesForRole: *profiles
  ListPolicies: [{fields: [Description, Tags], from: GetPolicy, with: [PolicyArn=<Arn>]}]
  ListPolicyVersions: [{fields: [Document], from: GetPolicyVersion, with: [PolicyArn=<PolicyArn>, VersionId=<VersionId>]}]
  ListRoles: [{fields: [PermissionsBoundary, RoleLastUsed, Tags], from: GetRole, with: [RoleName=<RoleName>]}]
  ListUsers: *users
  ListVirtualMFADevices:
    - {fields: [Tags], from: ListMFADeviceTags, with: [SerialNumber=<SerialNumber>]}
    - {under: User, fields: [PermissionsBoundary, Tags], advice: list-users has them}
    - {fields: [Base32StringSeed, QRCodePNG], advice: "AWS shows them once, when the device is made"}
identitystore:
  DescribeUser: &extensions [{fields: [Extensions], send: ["Extensions=aws:identitystore:enterprise"]}]
  ListUsers: *extensions
iot:
  GetCommandExecution: [{fields: [result], send: [includeResult=true]}]
  GetThingConnectivityData: [{fields: [sourceIp, sourcePort, targetIp, targetPort], send: [includeSocketInformation=true]}]
iot-data:
  GetConnection: [{fields: [sourceIp, sourcePort, targetIp, targetPort], send: [includeSocketInformation=true]}]
kendra:
  ListDataSources:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:kendra:<region>:<account>:index/<IndexId>/data-source/<Id>"]}
  ListIndices:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:kendra:<region>:<account>:index/<Id>"]}
keyspaces:
  ListKeyspaces: [{fields: [Tags], from: ListTagsForResource, with: [resourceArn=<resourceArn>]}]
  ListTables: [{fields: [Tags], from: ListTagsForResource, with: [resourceArn=<resourceArn>]}]
kinesis:
  DescribeStream: &stream [{fields: [Tags], from: ListTagsForStream, with: [StreamName=<StreamName>]}]
  DescribeStreamSummary: *stream
  ListStreams: *stream
kinesisanalyticsv2:
  DescribeApplication:
    - fields: [ApplicationConfigurationDescription.FlinkApplicationConfigurationDescription.JobPlanDescription]
      send: [IncludeAdditionalDetails=true]
lambda:
  GetDurableExecution: [{fields: [PauseDetails.Reason], send: [IncludeExecutionData=true]}]
  ListFunctions:
    - &state
      fields: [State, StateReason, StateReasonCode, LastUpdateStatus, LastUpdateStatusReason, LastUpdateStatusReasonCode, RuntimeVersionConfig]
      from: GetFunctionConfiguration
      with: [FunctionName=<FunctionArn>]
  ListVersionsByFunction: [*state]
lexv2-models:
  ListBotAliases:
    - {fields: [Tags], from: ListTagsForResource, with: ["resourceARN=arn:<partition>:lex:<region>:<account>:bot-alias/<botId>/<botAliasId>"]}
  ListBots:
    - {fields: [Tags], from: ListTagsForResource, with: ["resourceARN=arn:<partition>:lex:<region>:<account>:bot/<botId>"]}
lightsail:
  GetBucketAccessKeys: [{fields: [secretAccessKey], advice: AWS gives it only when the key is made}]
  GetBuckets:
    - {fields: [resourcesReceivingAccess], send: [includeConnectedResources=true]}
    - {fields: [cors], from: GetBuckets, with: [bucketName=<name>, includeCors=true], why: AWS sends it only for one named bucket}
  GetCertificates: [{fields: [certificateDetail], send: [includeCertificateDetails=true]}]
  GetDistributions:
    - {fields: [defaultRootObject, customErrorResponses], from: GetDistributions, with: [distributionName=<name>], why: AWS sends them only for one named distribution}
  GetInstance: &health [{fields: [instanceStatus], send: [includeHealthStatus=true]}]
  GetInstances: *health
  GetRegions:
    - {fields: [availabilityZones], send: [includeAvailabilityZones=true]}
    - {fields: [relationalDatabaseAvailabilityZones], send: [includeRelationalDatabaseAvailabilityZones=true]}
logs:
  DescribeDeliveries: &delivery [{fields: [Tags], from: ListTagsForResource, with: [resourceArn=<arn>]}]
  DescribeDeliveryDestinations: *delivery
  DescribeDeliverySources: *delivery
  DescribeLogGroups: [{fields: [Tags], from: ListTagsForResource, with: ["resourceArn=<arn before :*>"], why: the tag call refuses the ARN's final star}]
  DescribeLogStreams: [{fields: [Tags], why: only the log group has tags}]
  GetDelivery: *delivery
  GetDeliveryDestination: *delivery
  GetDeliverySource: *delivery
machinelearning:
  GetDataSource: [{fields: [DataSourceSchema], send: [Verbose=true]}]
  GetMLModel: [{fields: [Recipe, Schema], send: [Verbose=true]}]
memorydb:
  DescribeClusters: [{fields: [Shards], send: [ShowShardDetails=true]}]
  DescribeMultiRegionClusters: [{fields: [Clusters], send: [ShowClusterDetails=true]}]
  DescribeSnapshots: [{fields: [ClusterConfiguration.Shards], send: [ShowDetail=true]}]
neptune:
  DescribeDBEngineVersions:
    - {fields: [SupportedCharacterSets], send: [ListSupportedCharacterSets=true]}
    - {fields: [SupportedTimezones], send: [ListSupportedTimezones=true]}
neptune-graph:
  GetGraphSummary: [{fields: [nodeStructures, edgeStructures], send: [mode=DETAILED]}]
oam:
  GetLink: &tags [{fields: [Tags], send: [IncludeTags=true]}]
  GetSink: *tags
opensearch:
  ListInstanceTypeDetails: [{fields: [AvailabilityZones], send: [RetrieveAZs=true]}]
pi:
  ListPerformanceAnalysisReports: [{fields: [Tags], send: [ListTags=true]}]
pinpoint:
  ListTemplates: [{fields: [Tags], from: ListTagsForResource, with: [ResourceArn=<Arn>]}]
pinpoint-sms-voice-v2:
  DescribeSenderIds: [{fields: [Tags], from: ListTagsForResource, with: [ResourceArn=<SenderIdArn>]}]
quicksight:
  DescribeAutomationJob:
    - {fields: [InputPayload], send: [IncludeInputPayload=true]}
    - {fields: [OutputPayload], send: [IncludeOutputPayload=true]}
rds:
  DescribeDBEngineVersions:
    - {fields: [SupportedCharacterSets, SupportedNcharCharacterSets], send: [ListSupportedCharacterSets=true]}
    - {fields: [SupportedTimezones], send: [ListSupportedTimezones=true]}
rekognition:
  GetCelebrityRecognition:
    - under: Celebrity.Face
      fields: &faceAttributes [AgeRange, Beard, Emotions, EyeDirection, Eyeglasses, EyesOpen, FaceOccluded, Gender, MouthOpen,
        Mustache, Smile, Sunglasses]
      advice: get-face-detection has them
  GetFaceSearch: &people [{under: Person.Face, fields: *faceAttributes, advice: get-face-detection has them}]
  GetPersonTracking: *people
resourcegroupstaggingapi:
  GetResources: [{fields: [ComplianceDetails], send: [IncludeComplianceDetails=true]}]
route53:
  GetHealthCheck: &check [{fields: [Tags], from: ListTagsForResource, with: [ResourceType=healthcheck, ResourceId=<Id>]}]
  GetHostedZone: &zone [{fields: [Tags], from: ListTagsForResource, with: [ResourceType=hostedzone, "ResourceId=<Id after />"]}]
  ListHealthChecks: *check
  ListHostedZones: *zone
  ListHostedZonesByName: *zone
  ListHostedZonesByVPC: [{fields: [Tags], from: ListTagsForResource, with: [ResourceType=hostedzone, ResourceId=<HostedZoneId>]}]
s3:
  ListObjectVersions:
    - &restore {fields: [RestoreStatus], send: [OptionalObjectAttributes=RestoreStatus]}
    - {fields: [Tags], from: GetObjectTagging, with: [Bucket=<Bucket>, Key=<Key>, VersionId=<VersionId>]}
  ListObjects:
    - *restore
    - &objectTags {fields: [Tags], from: GetObjectTagging, with: [Bucket=<Bucket>, Key=<Key>]}
  ListObjectsV2: [*restore, *objectTags, {fields: [Owner], send: [FetchOwner=true]}]
s3control:
  ListStorageLensConfigurations:
    - {fields: [Tags], from: GetStorageLensConfigurationTagging, with: [AccountId=<AccountId>, ConfigId=<Id>], region: HomeRegion}
s3vectors:
  GetVectors: &vectors
    - {fields: [data], send: [returnData=true]}
    - {fields: [metadata], send: [returnMetadata=true]}
  ListVectors: *vectors
  QueryVectors:
    - {fields: [distance], send: [returnDistance=true]}
    - {fields: [metadata], send: [returnMetadata=true]}
sagemaker:
  DescribePartnerApp: [{fields: [AvailableUpgrade], send: [IncludeAvailableUpgrade=true]}]
  ListClusterNodes: [{fields: [NodeLogicalId], send: [IncludeNodeLogicalIds=true]}]
  ListDataQualityJobDefinitions: [{fields: [Tags], from: ListTags, with: [ResourceArn=<MonitoringJobDefinitionArn>]}]
  ListModelBiasJobDefinitions: [{fields: [Tags], from: ListTags, with: [ResourceArn=<MonitoringJobDefinitionArn>]}]
  ListModelExplainabilityJobDefinitions:
    - {fields: [Tags], from: ListTags, with: [ResourceArn=<MonitoringJobDefinitionArn>]}
  ListModelQualityJobDefinitions: [{fields: [Tags], from: ListTags, with: [ResourceArn=<MonitoringJobDefinitionArn>]}]
securityhub:
  GetRemediationsV2: [{fields: [Guidance], send: [ShowGuidance=true]}]
servicecatalog:
  DescribeProvisioningArtifact: [{fields: [ProvisioningArtifactParameters], send: [IncludeProvisioningArtifactParameters=true]}]
sesv2:
  ListDedicatedIpPools:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:ses:<region>:<account>:dedicated-ip-pool/<DedicatedIpPool>"]}
ssm:
  DescribeMaintenanceWindows: &window [{fields: [Tags], from: ListTagsForResource, with: [ResourceType=MaintenanceWindow, ResourceId=<WindowId>]}]
  DescribeOpsItems: [{fields: [Tags], from: ListTagsForResource, with: [ResourceType=OpsItem, ResourceId=<OpsItemId>]}]
  DescribeParameters: &parameter [{fields: [Tags], from: ListTagsForResource, with: [ResourceType=Parameter, ResourceId=<Name>]}]
  DescribePatchBaselines: &baseline [{fields: [Tags], from: ListTagsForResource, with: [ResourceType=PatchBaseline, ResourceId=<BaselineId>]}]
  GetMaintenanceWindow: *window
  GetParameter: *parameter
  GetParameters: *parameter
  GetParametersByPath: *parameter
  GetPatchBaseline: *baseline
  ListAssociations: [{fields: [Tags], from: ListTagsForResource, with: [ResourceType=Association, ResourceId=<AssociationId>]}]
  ListCommandInvocations: [{fields: [CommandPlugins], send: [Details=true]}]
stepfunctions:
  ListExecutions:
    - {fields: [Tags], why: only the state machine has tags}
storagegateway:
  DescribeGatewayInformation:
    - {fields: [Tags], from: ListTagsForResource, with: [ResourceARN=<GatewayARN>], why: the reply may have only ten of them}
  DescribeNFSFileShares: &shares
    - {fields: [Tags], from: ListTagsForResource, with: [ResourceARN=<FileShareARN>], why: the reply may have only ten of them}
  DescribeSMBFileShares: *shares
transcribe:
  ListLanguageModels:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:transcribe:<region>:<account>:language-model/<ModelName>"]}
  ListMedicalVocabularies:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:transcribe:<region>:<account>:medical-vocabulary/<VocabularyName>"]}
  ListVocabularies:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:transcribe:<region>:<account>:vocabulary/<VocabularyName>"]}
  ListVocabularyFilters:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceArn=arn:<partition>:transcribe:<region>:<account>:vocabulary-filter/<VocabularyFilterName>"]}
waf:
  ListRuleGroups:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:waf::<account>:rulegroup/<RuleGroupId>"]}
  ListRules:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:waf::<account>:rule/<RuleId>"]}
waf-regional:
  ListRuleGroups:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:waf-regional:<region>:<account>:rulegroup/<RuleGroupId>"]}
  ListRules:
    - {fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=arn:<partition>:waf-regional:<region>:<account>:rule/<RuleId>"]}
wellarchitected:
  ListLenses: [{fields: [Tags], from: ListTagsForResource, with: [WorkloadArn=<LensArn>]}]
workdocs:
  DescribeUsers: [{fields: [Storage], send: [Fields=STORAGE_METADATA]}]
  GetDocument: &custom [{fields: [CustomMetadata], send: [IncludeCustomMetadata=true]}]
  GetDocumentVersion: *custom
  GetFolder: *custom
xray:
  GetSamplingRules: [{fields: [Tags], from: ListTagsForResource, with: ["ResourceARN=<SamplingRule.RuleARN>"]}]
