# Rows that AWS leaves out of a listing unless it is asked for them. Each operation has a list of rules:
#
#   omits        what is left out; it completes "AWS leaves out …"
#   send         values, as for -p, that bring those rows into the same reply
#   also         values for further calls, one call each, whose rows are added
#   refusals     errors by which a further call says that it does not apply here
#   onRequest    the rows are history, or belong to others: they are fetched only if a condition asks for them
#   askedBy      how such rows differ: "Column=a|b", "Column!=a|b", or "Column" for any value at all
#   note         when to say that rows are left out: always (the default), asked, empty (if there are no rows) or never
#   advice       what to do, where no parameter helps
#   unless       parameters that turn the rule off, besides those that it would send; "Name~text" if the value has the text
#   onlyIf       parameters of which one must be given for the rule to hold
#   notAsParent  the rule is off when the rows are only the parents of what is asked for; onRequest implies it
#
# askedBy is no condition of package filters, because no row is tested with it: it is compared with the user's own
# conditions, before any call, to tell whether they could keep such a row.
acm:
  ListCertificates:
    - omits: certificates with larger RSA keys or elliptic curve keys
      send: ["Includes=keyTypes=RSA_1024,RSA_2048,RSA_3072,RSA_4096,EC_prime256v1,EC_secp384r1,EC_secp521r1"]
    - {omits: certificates issued through ACME, send: ["CertificateKeyPairOrigins=AWS_MANAGED,ACME,CUSTOMER_PROVIDED"]}
acm-pca:
  ListCertificateAuthorities:
    - {omits: authorities that other accounts share, also: [ResourceOwner=OTHER_ACCOUNTS], onRequest: true, askedBy: [OwnerAccount]}
apigateway:
  GetDomainNameAccessAssociations:
    - {omits: associations that other accounts own, also: [resourceOwner=OTHER_ACCOUNTS], onRequest: true, note: empty}
  GetDomainNames:
    - {omits: private domain names that other accounts share, also: [resourceOwner=OTHER_ACCOUNTS], onRequest: true, note: never}
application-autoscaling:
  DescribeScalingActivities:
    - {omits: decisions not to scale, send: [IncludeNotScaledActivities=true], onRequest: true, askedBy: [NotScaledReasons]}
application-insights:
  ListProblems:
    - {omits: problems older than seven days, send: [StartTime=-90d, EndTime=now], onRequest: true, askedBy: [StartTime, EndTime]}
application-signals:
  GetInstrumentationConfigurationStatus:
    - {omits: events older than an hour, send: [StartTime=-1d, EndTime=now], onRequest: true}
    - {omits: events in any status but ACTIVE, also: [Status=ERROR, Status=READY, Status=DISABLED], onRequest: true}
  ListGroupingAttributeDefinitions: &linked
    - {omits: what linked source accounts have, send: [IncludeLinkedAccounts=true], onRequest: true, note: empty}
  ListServiceLevelObjectives: *linked
  ListServiceStates: *linked
  ListServices: *linked
apprunner:
  ListAutoScalingConfigurations: &revisions
    - {omits: all but the latest revision of each configuration, send: [LatestOnly=false], onRequest: true}
  ListObservabilityConfigurations: *revisions
appstream:
  DescribeSessions:
    - omits: sessions of users who signed in other than by a streaming URL
      also: [AuthenticationType=SAML, AuthenticationType=USERPOOL, AuthenticationType=AWS_AD]
      refusals: [InvalidParameterCombinationException]
appsync:
  ListGraphqlApis:
    - {omits: APIs that other accounts share, also: [owner=OTHER_ACCOUNTS], onRequest: true, askedBy: [owner], note: empty}
arc-zonal-shift:
  ListAutoshifts:
    - {omits: completed autoshifts, also: [status=COMPLETED], onRequest: true, askedBy: [status=COMPLETED, endTime]}
autoscaling:
  DescribeAutoScalingGroups:
    - &managedGroups {omits: what belongs to the groups that AWS services manage, send: [IncludeManagedResources=true]}
  DescribeAutoScalingInstances: [*managedGroups]
  DescribeNotificationConfigurations: [*managedGroups]
  DescribePolicies: [*managedGroups]
  DescribeScalingActivities:
    - *managedGroups
    - omits: the activities of deleted groups
      send: [IncludeDeletedGroups=true]
      onRequest: true
      askedBy: [AutoScalingGroupState=Deleted]
  DescribeScheduledActions: [*managedGroups]
  DescribeTags: [*managedGroups]
backup:
  ListBackupJobs:
    - {omits: jobs older than 30 days, advice: list-recovery-points-by-backup-vault shows the backups that they made, note: empty}
  ListBackupPlans:
    - {omits: deleted plans, send: [IncludeDeleted=true], onRequest: true, askedBy: [DeletionDate]}
  ListBackupVaults:
    - {omits: vaults that other accounts share, also: [ByShared=true], onRequest: true, note: empty}
batch:
  ListJobs:
    - omits: the children that are not running
      also: [jobStatus=SUBMITTED, jobStatus=PENDING, jobStatus=RUNNABLE, jobStatus=STARTING, jobStatus=SUCCEEDED, jobStatus=FAILED]
      onlyIf: [arrayJobId, multiNodeJobId]
bedrock:
  ListInferenceProfiles:
    - {omits: the profiles that the account created, also: [typeEquals=APPLICATION]}
  ListPromptRouters:
    - {omits: the routers that the account created, also: [type=custom]}
bedrock-data-automation:
  ListBlueprints:
    - {omits: blueprints in development, send: [blueprintStageFilter=ALL], unless: [blueprintArn, projectFilter, resourceOwner]}
  ListDataAutomationProjects:
    - {omits: projects in development, send: [projectStageFilter=ALL], unless: [blueprintFilter, resourceOwner]}
billing:
  GetCredits:
    - {omits: the credits of the other accounts under a payer, send: [payerAccountFlag=true], onRequest: true}
  ListBillingViewSegments:
    - {omits: earlier months, advice: give -p timeRange, unless: [timeRange]}
  ListBusinessSupportSubscriptionHistory:
    - {omits: earlier months, advice: give -p billingMonth=YYYY-MM, unless: [billingMonth]}
chime-sdk-messaging:
  ListChannelMemberships:
    - {omits: hidden members, also: [Type=HIDDEN]}
clouddirectory:
  ListObjectParents:
    - {omits: all but one link to each parent, send: [IncludeAllLinksToEachParent=true], onRequest: true}
cloudformation:
  DescribeStackResourceDrifts:
    - {omits: resources that were never checked for drift, advice: list-stack-resources has them all, note: empty}
  ListResourceScans:
    - {omits: partial scans, also: [ScanTypeFilter=PARTIAL]}
  ListStackSets:
    - {omits: the stack sets of a delegated administrator, also: [CallAs=DELEGATED_ADMIN], onRequest: true, note: empty}
  ListTypeRegistrations:
    - {omits: finished registrations, also: [RegistrationStatusFilter=COMPLETE, RegistrationStatusFilter=FAILED], onRequest: true}
  ListTypeVersions:
    - {omits: deregistered versions, also: [DeprecatedStatus=DEPRECATED], onRequest: true}
  ListTypes:
    - omits: resource types that cannot be updated or provisioned
      also: [ProvisioningType=IMMUTABLE, ProvisioningType=NON_PROVISIONABLE]
      unless: [Type~module, Type~hook]
    - {omits: public extensions, also: [Visibility=PUBLIC], onRequest: true, note: empty}
    - {omits: deregistered extensions, also: [DeprecatedStatus=DEPRECATED], onRequest: true, note: never}
cloudhsmv2:
  DescribeBackups:
    - {omits: backups that other accounts share, also: [Shared=true], onRequest: true}
cloudtrail:
  ListPublicKeys:
    - {omits: keys that are no longer in use, send: [StartTime=2013-01-01], onRequest: true, askedBy: [ValidityStartTime, ValidityEndTime]}
  LookupEvents:
    - {omits: Insights events, also: [EventCategory=insight], onRequest: true, note: never}
    - {omits: data events and all that is older than 90 days, advice: a trail or an event data store may have them, note: empty}
cloudwatch:
  DescribeAlarmHistory:
    - {omits: the history of composite and log alarms, send: ["AlarmTypes=MetricAlarm,CompositeAlarm,LogAlarm"]}
  DescribeAlarms:
    - omits: composite and log alarms
      send: ["AlarmTypes=MetricAlarm,CompositeAlarm,LogAlarm"]
      unless: [ChildrenOfAlarmName, ParentsOfAlarmName]
  DescribeAlarmsForMetric:
    - {omits: alarms that use the metric in an expression, advice: describe-alarms has them all}
  DescribeAnomalyDetectors:
    - omits: detectors on metric math
      send: ["AnomalyDetectorTypes=SINGLE_METRIC,METRIC_MATH"]
      unless: [AnomalyDetectorIds, Namespace, MetricName, Dimensions]
  ListMetrics:
    - {omits: the metrics of linked source accounts, send: [IncludeLinkedAccounts=true], onRequest: true, note: never}
    - {omits: metrics with no data in the last two weeks, advice: get-metric-data still reads them, note: empty,
       notAsParent: true}
codeguru-security:
  GetFindings:
    - {omits: closed findings, send: [status=All], onRequest: true, askedBy: [status=Closed]}
  ListScans:
    - {omits: express scans, advice: get-scan reads one by its name, note: empty}
compute-optimizer:
  GetLambdaFunctionRecommendations:
    - {omits: functions that it has no finding for, also: ["filters=name=Finding,values=Unavailable"]}
config:
  DescribeConfigurationRecorderStatus: &serviceLinked
    - omits: recorders that AWS services own
      advice: list-configuration-recorders has them all
      unless: [ConfigurationRecorderNames, ServicePrincipal, Arn]
      note: empty
  DescribeConfigurationRecorders: *serviceLinked
  ListDiscoveredResources:
    - {omits: deleted resources, send: [includeDeletedResources=true], onRequest: true, askedBy: [resourceDeletionTime]}
controltower:
  ListEnabledBaselines:
    - {omits: the baselines that accounts inherit from their unit, send: [includeChildren=true]}
  ListEnabledControls:
    - {omits: the controls of the units and accounts below the target, send: [includeChildren=true], onRequest: true, onlyIf: [targetIdentifier]}
cost-optimization-hub:
  ListRecommendations:
    - {omits: all but one recommendation for each resource, send: [includeAllRecommendations=true], onRequest: true}
customer-profiles:
  ListAccountIntegrations: &hidden
    - {omits: hidden integrations, send: [IncludeHidden=true]}
  ListIntegrations: *hidden
datazone:
  ListRules:
    - {omits: rules inherited from the units above, send: [includeCascaded=true], onRequest: true}
  ListSubscriptionRequests:
    - {omits: accepted and rejected requests, also: [status=ACCEPTED, status=REJECTED], onRequest: true, askedBy: [status!=PENDING]}
  ListSubscriptions:
    - {omits: revoked and cancelled subscriptions, also: [status=REVOKED, status=CANCELLED], onRequest: true, askedBy: [status!=APPROVED]}
dax:
  DescribeEvents:
    - {omits: events older than a day, send: [Duration=20160], onRequest: true, askedBy: [Date], unless: [StartTime, EndTime]}
dms:
  DescribeEvents:
    - {omits: events older than an hour, send: [Duration=20160], onRequest: true, askedBy: [Date], unless: [StartTime, EndTime]}
docdb:
  DescribeDBClusterSnapshots:
    - omits: snapshots that other accounts share
      send: [IncludeShared=true]
      onRequest: true
      askedBy: [SnapshotType=shared]
      unless: [SnapshotType, DBClusterSnapshotIdentifier, DBClusterIdentifier]
  DescribeEvents:
    - {omits: events older than an hour, send: [Duration=20160], onRequest: true, askedBy: [Date], unless: [StartTime, EndTime]}
dynamodb:
  ListBackups:
    - {omits: backups made by DynamoDB itself or by AWS Backup, send: [BackupType=ALL]}
ec2:
  DescribeApplicationStatusChecks:
    - {omits: checks that were deleted lately, send: [IncludeAll=true], onRequest: true, askedBy: [DeletionTime], unless: [ApplicationStatusCheckIds]}
  DescribeAvailabilityZones:
    - omits: zones that the account has not opted in to
      send: [AllAvailabilityZones=true]
      onRequest: true
      askedBy: [OptInStatus=not-opted-in]
      note: never
  DescribeCapacityBlockOfferings:
    - {omits: offerings in zones that the account has not opted in to, send: [AllAvailabilityZones=true], onRequest: true, note: empty}
  DescribeFleets:
    - {omits: fleets of the type instant, advice: name them with -p FleetIds, unless: [FleetIds], notAsParent: true}
  DescribeImages:
    - {omits: disabled images, send: [IncludeDisabled=true]}
    - omits: the deprecated images of other owners
      send: [IncludeDeprecated=true]
      onRequest: true
      askedBy: [DeprecationTime]
      onlyIf: [Owners, ExecutableUsers, Filters~owner]
      unless: [ImageIds, Owners~self]
  DescribeInstanceCreditSpecifications:
    - omits: the instances whose credits are standard
      advice: for all, add -i describe-instances
      askedBy: [CpuCredits=standard]
      unless: [InstanceIds]
  DescribeInstanceStatus:
    - {omits: instances that are not running, send: [IncludeAllInstances=true]}
    - &managed {omits: resources that AWS services manage in the account, send: [IncludeManagedResources=true]}
  DescribeInstanceTypes:
    - {omits: types that the region does not offer, send: [IncludeUnsupportedInRegion=true], onRequest: true, askedBy: [SupportedInRegion=false], note: never}
  DescribeInstances: [*managed]
  DescribeLaunchTemplateVersions: [*managed]
  DescribeLaunchTemplates: [*managed]
  DescribeNetworkInterfaces: [*managed]
  DescribeRegions:
    - {omits: regions that the account has not enabled, send: [AllRegions=true], onRequest: true, askedBy: [OptInStatus=not-opted-in], note: never}
  DescribeReservedInstancesOfferings:
    - {omits: offerings for dedicated instances, also: [InstanceTenancy=dedicated], onRequest: true, askedBy: [InstanceTenancy=dedicated]}
  DescribeVolumeStatus: [*managed]
  DescribeVolumes: [*managed]
  DescribeVolumesModifications: [*managed]
  GetIpamAddressHistory:
    - {omits: earlier uses of the address, send: [StartTime=-1095d], onRequest: true, askedBy: [SampledStartTime, SampledEndTime]}
  GetSpotPlacementScores:
    - {omits: Local Zones, send: [IncludeLocalZones=true], onRequest: true, note: never}
ecr:
  DescribeImages:
    - {omits: archived images, send: [filter=imageStatus=ANY], unless: [imageIds], notAsParent: true}
  ListImageReferrers:
    - {omits: archived artifacts, send: [filter=artifactStatus=ANY]}
  ListImages:
    - {omits: archived images, send: [filter=imageStatus=ANY], notAsParent: true}
ecs:
  ListAccountSettings:
    - {omits: settings that are inherited or at their default, send: [effectiveSettings=true]}
  ListContainerInstances:
    - {omits: deregistered instances, advice: describe-container-instances reads one by its ARN, note: never}
  ListDaemonTaskDefinitions:
    - {omits: definitions that are being deleted, send: [status=ALL], onRequest: true, askedBy: [status!=ACTIVE, deleteRequestedAt]}
  ListTaskDefinitions:
    - omits: inactive task definitions
      also: [status=INACTIVE, status=DELETE_IN_PROGRESS]
      onRequest: true
      askedBy: [status!=ACTIVE, deregisteredAt]
  ListTasks:
    - omits: stopped tasks
      also: [desiredStatus=STOPPED]
      onRequest: true
      unless: [startedBy]
      askedBy:
        - lastStatus=STOPPED|STOPPING|DEACTIVATING|DEPROVISIONING|DELETED
        - desiredStatus=STOPPED
        - stopCode
        - stoppedAt
        - stoppedReason
        - stoppingAt
        - executionStoppedAt
        - containers.exitCode
        - containers.reason
        - containers.lastStatus=STOPPED
eks:
  DescribeClusterVersions:
    - omits: versions that are no longer supported
      send: [includeAll=true]
      onRequest: true
      askedBy: [status=unsupported, versionStatus=UNSUPPORTED]
      unless: [defaultOnly, clusterVersions, status, versionStatus]
  ListClusters:
    - {omits: clusters that run elsewhere and are registered through the connector, send: [include=all], notAsParent: true}
elasticache:
  DescribeEvents:
    - {omits: events older than an hour, send: [Duration=20160], onRequest: true, askedBy: [Date], unless: [StartTime, EndTime]}
elasticbeanstalk:
  DescribeEnvironments:
    - omits: environments that were terminated over an hour ago
      send: [IncludeDeleted=true, IncludedDeletedBackTo=-42d]
      onRequest: true
      askedBy: [Status=Terminated]
      note: empty
emr:
  DescribeJobFlows:
    - omits: job flows that ended and are older than two weeks
      advice: list-clusters has them
      unless: [CreatedAfter, CreatedBefore, JobFlowIds, JobFlowStates]
  ListNotebookExecutions:
    - {omits: executions older than 30 days, send: [From=2020-01-01], onRequest: true, askedBy: [StartTime, EndTime]}
fms:
  ListAppsLists: &defaultLists
    - {omits: the lists that Firewall Manager provides, also: [DefaultLists=true], onRequest: true, note: empty}
  ListProtocolsLists: *defaultLists
fsx:
  DescribeSnapshots:
    - {omits: snapshots that other accounts share, send: [IncludeShared=true], onRequest: true, unless: [SnapshotIds]}
gamelift:
  ListContainerGroupDefinitions:
    - {omits: all but the latest version of each definition, advice: list-container-group-definition-versions has them, note: never}
glue:
  GetCatalogs:
    - {omits: catalogs inside other catalogs, send: [Recursive=true]}
    - {omits: the default catalog, send: [IncludeRoot=true], unless: [ParentCatalogId]}
  GetDatabases:
    - {omits: databases that other accounts share, send: [ResourceShareType=ALL], onRequest: true, askedBy: [CatalogId], note: empty}
  SearchTables:
    - {omits: tables that other accounts share, send: [ResourceShareType=ALL], onRequest: true, askedBy: [CatalogId], note: empty}
greengrassv2:
  ListComponents:
    - {omits: the components that AWS publishes, also: [scope=PUBLIC], onRequest: true, note: empty}
  ListDeployments:
    - {omits: all but the latest deployment to each target, send: [historyFilter=ALL], onRequest: true, askedBy: [isLatestForTarget=false]}
  ListInstalledComponents:
    - {omits: components that were installed as dependencies, send: [topologyFilter=ALL]}
guardduty:
  ListMembers:
    - omits: accounts that are not associated now
      send: [OnlyAssociated=false]
      onRequest: true
      askedBy: [RelationshipStatus!=Enabled]
iam:
  ListWorkloadIdentityProviders:
    - {omits: the providers of the organization, also: [ResourceScope=ORGANIZATION], onRequest: true, note: empty}
imagebuilder:
  ListComponents:
    - {omits: deprecated components, also: ["filters=name=status,values=DEPRECATED"], onRequest: true, askedBy: [status=DEPRECATED]}
    - &shared
      omits: what other accounts share, or Amazon and others provide
      also: [owner=Shared, owner=Amazon, owner=ThirdParty, owner=AWSMarketplace]
      onRequest: true
      note: empty
  ListContainerRecipes: [*shared]
  ListImageRecipes: [*shared]
  ListImages:
    - *shared
    - {omits: the deprecated images of Amazon, send: [includeDeprecated=true], onRequest: true, onlyIf: [owner~amazon]}
  ListWorkflows: [*shared]
inspector2:
  ListMembers:
    - {omits: accounts that are not associated now, send: [onlyAssociated=false], onRequest: true, askedBy: [relationshipStatus!=ENABLED]}
internetmonitor:
  ListMonitors:
    - {omits: the monitors of linked source accounts, send: [IncludeLinkedAccounts=true], onRequest: true, note: empty}
iot:
  ListActiveViolations: &suppressed
    - {omits: suppressed alerts, also: [listSuppressedAlerts=true], onRequest: true, askedBy: [behavior.suppressAlerts=true]}
  ListAttachedPolicies:
    - {omits: policies inherited from the groups above, send: [recursive=true], onRequest: true}
  ListSecurityProfilesForTarget:
    - {omits: the profiles of child groups, send: [recursive=true], onRequest: true}
  ListThingsInThingGroup:
    - {omits: the things in child groups, send: [recursive=true], onRequest: true}
  ListViolationEvents: *suppressed
iotsitewise:
  ListAssetModelProperties: &composite
    - {omits: the properties of composite models, send: [filter=ALL]}
  ListAssetProperties: *composite
kms:
  ListKeyRotations:
    - {omits: the first key material and any that awaits rotation, send: [IncludeKeyMaterial=ALL_KEY_MATERIAL], onRequest: true, askedBy: [KeyMaterialState]}
  ListKeys:
    - {omits: keys that other accounts share through RAM, send: ["ResourceOwners=SELF,OTHER_ACCOUNTS_VIA_RAM"], onRequest: true, note: empty}
lakeformation:
  ListLFTags:
    - {omits: LF-tags that other accounts share, send: [ResourceShareType=ALL], onRequest: true, askedBy: [CatalogId], note: empty}
  ListPermissions:
    - {omits: permissions on the cell filters of the table, send: [IncludeRelated=TRUE], onRequest: true, onlyIf: [Resource~table], unless: [Principal]}
lambda:
  ListDurableExecutionsByFunction:
    - {omits: the executions of published versions, advice: give -p Qualifier=VERSION, unless: [Qualifier], notAsParent: true}
  ListFunctions:
    - {omits: published versions, send: [FunctionVersion=ALL], onRequest: true, askedBy: [Version!=$LATEST], note: never}
license-manager:
  ListLicenseAssetRulesets:
    - {omits: the rule sets that AWS manages, send: [ShowAWSManagedLicenseAssetRulesets=true], onRequest: true, note: empty}
lightsail:
  GetBlueprints: &retired
    - {omits: those that are no longer offered, send: [includeInactive=true], onRequest: true, askedBy: [isActive=false]}
  GetBucketBundles: *retired
  GetBundles: *retired
  GetKeyPairs:
    - {omits: the default key pair, send: [includeDefaultKeyPair=true]}
  GetRelationalDatabaseBundles: *retired
  GetRelationalDatabaseEvents:
    - {omits: events older than an hour, send: [durationInMinutes=20160], onRequest: true, askedBy: [createdAt]}
location:
  GetDevicePositionHistory:
    - {omits: positions older than a day, send: [StartTimeInclusive=-30d], onRequest: true, askedBy: [SampleTime, ReceivedTime]}
logs:
  DescribeFieldIndexes:
    - {omits: fields that are indexed automatically, send: ["indexCategories=DEFAULT,CUSTOM,AUTO,INACTIVE"]}
  DescribeLogGroups: &linkedGroups
    - {omits: the log groups of linked source accounts, send: [includeLinkedAccounts=true], onRequest: true, note: never}
  DescribeResourcePolicies:
    - {omits: policies that are attached to one resource, also: [policyScope=RESOURCE], unless: [resourceArn]}
  GetLogGroupFields:
    - {omits: fields that were not logged in the last 15 minutes, advice: "for another moment, give -p time", unless: [time]}
  ListAggregateLogGroupSummaries: *linkedGroups
  ListLogGroups: *linkedGroups
macie2:
  ListMembers:
    - {omits: accounts that are not associated now, send: [onlyAssociated=false], onRequest: true, askedBy: [relationshipStatus!=Enabled]}
marketplace-catalog:
  ListEntities:
    - {omits: entities that other accounts share, also: [OwnershipType=SHARED], onRequest: true, note: empty}
mediaconvert:
  ListJobTemplates: &system
    - {omits: those that AWS provides, also: [ListBy=SYSTEM], onRequest: true, askedBy: [Type=SYSTEM], note: empty}
  ListPresets: *system
memorydb:
  DescribeEvents:
    - {omits: events older than an hour, send: [Duration=20160], onRequest: true, askedBy: [Date], unless: [StartTime, EndTime]}
mturk:
  ListReviewableHITs:
    - {omits: HITs that are under review, also: [Status=Reviewing], onRequest: true, askedBy: [HITStatus=Reviewing]}
neptune:
  DescribeDBClusterSnapshots:
    - omits: snapshots that other accounts share
      send: [IncludeShared=true]
      onRequest: true
      askedBy: [SnapshotType=shared]
      unless: [SnapshotType, DBClusterSnapshotIdentifier, DBClusterIdentifier]
  DescribeEvents:
    - {omits: events older than an hour, send: [Duration=20160], onRequest: true, askedBy: [Date], unless: [StartTime, EndTime]}
neptunedata:
  ListGremlinQueries: &waiting
    - {omits: queries that wait to run, send: [includeWaiting=true]}
  ListOpenCypherQueries: *waiting
notifications:
  ListManagedNotificationEvents:
    - {omits: sensitive events, send: [includeSensitiveEvents=true], onRequest: true}
  ListNotificationEvents:
    - {omits: the single events inside an aggregate, send: [includeChildEvents=true], onRequest: true, askedBy: [aggregationEventType=CHILD]}
observabilityadmin:
  ListCentralizationRulesForOrganization:
    - {omits: rules that were made in other regions, send: [AllRegions=true], onRequest: true, note: empty}
omics:
  ListWorkflows:
    - {omits: the workflows that AWS provides, also: [type=READY2RUN], onRequest: true, askedBy: [type=READY2RUN], note: empty}
pinpoint-sms-voice-v2:
  DescribeOptOutLists: &sharedNumbers
    - {omits: those that other accounts share, also: [Owner=SHARED], onRequest: true, note: empty}
  DescribePhoneNumbers: *sharedNumbers
  DescribePools: *sharedNumbers
  DescribeRcsAgents: *sharedNumbers
  DescribeSenderIds: *sharedNumbers
polly:
  DescribeVoices:
    - {omits: bilingual voices whose second language this is, send: [IncludeAdditionalLanguageCodes=true], onlyIf: [LanguageCode]}
ram:
  ListPermissionAssociations:
    - {omits: the associations of shares that other accounts own, also: [resourceOwner=OTHER-ACCOUNTS], onRequest: true, note: empty}
rds:
  DescribeDBClusterSnapshots:
    - omits: snapshots that other accounts share
      send: [IncludeShared=true]
      onRequest: true
      askedBy: [SnapshotType=shared]
      unless: [SnapshotType, DBClusterSnapshotIdentifier, DBClusterIdentifier, DbClusterResourceId]
  DescribeDBClusters:
    - {omits: clusters that other accounts share, send: [IncludeShared=true], onRequest: true, askedBy: [CrossAccountClone=true], note: never}
  DescribeDBEngineVersions:
    - {omits: deprecated versions, send: [IncludeAll=true], onRequest: true, askedBy: [Status!=available], unless: [DefaultOnly]}
  DescribeDBSnapshots:
    - omits: snapshots that other accounts share
      send: [IncludeShared=true]
      onRequest: true
      askedBy: [SnapshotType=shared]
      unless: [SnapshotType, DBSnapshotIdentifier, DBInstanceIdentifier, DbiResourceId]
  DescribeEvents:
    - {omits: events older than an hour, send: [Duration=20160], onRequest: true, askedBy: [Date], unless: [StartTime, EndTime]}
  DescribeServerlessV2PlatformVersions:
    - {omits: versions that are no longer in use, send: [IncludeAll=true], onRequest: true, askedBy: [Status!=enabled], unless: [DefaultOnly]}
redshift:
  DescribeEvents:
    - {omits: events older than an hour, send: [Duration=20160], onRequest: true, askedBy: [Date], unless: [StartTime, EndTime]}
redshift-data:
  ListSessions:
    - {omits: closed sessions, also: [Status=CLOSED], onRequest: true, askedBy: [Status=CLOSED]}
  ListStatements:
    - {omits: statements that are running or have failed, send: [Status=ALL], notAsParent: true}
rekognition:
  DescribeProjects:
    - {omits: content moderation projects, send: ["Features=CUSTOM_LABELS,CONTENT_MODERATION"]}
resiliencehubv2:
  ListResources:
    - {omits: resources that are not billed, also: [billable=false]}
resourcegroupstaggingapi:
  GetResources:
    - omits: resources that were never tagged
      advice: awsq inventory lists those too
      askedBy: [Tags=]
      note: asked
      unless: [ResourceARNList, TagFilters]
s3:
  ListBuckets:
    - {omits: directory buckets, advice: list-directory-buckets has them, note: never}
s3control:
  ListAccessPoints:
    - {omits: access points of anything but a bucket, send: [DataSourceType=ALL], unless: [Bucket, DataSourceId]}
sagemaker:
  ListClusterNodes:
    - {omits: nodes that are still being provisioned, send: [IncludeNodeLogicalIds=true], onRequest: true, askedBy: [InstanceStatus.Status=Pending, NodeLogicalId]}
  ListModelPackageGroups:
    - {omits: groups that other accounts share, also: [CrossAccountFilterOption=CrossAccount], onRequest: true, note: empty}
  ListModelPackages:
    - {omits: the packages that are in a group, send: [ModelPackageType=Both], unless: [ModelPackageGroupName]}
  Search:
    - {omits: resources that other accounts share, also: [CrossAccountFilterOption=CrossAccount], onRequest: true, note: empty}
sagemaker-featurestore-runtime:
  ListRecords:
    - {omits: records that are marked as deleted, send: [IncludeSoftDeletedRecords=true], onRequest: true}
secretsmanager:
  ListSecretVersionIds:
    - {omits: old versions that have no stage, send: [IncludeDeprecated=true], onRequest: true, askedBy: [VersionStages=]}
  ListSecrets:
    - {omits: secrets that are scheduled for deletion, send: [IncludePlannedDeletion=true], onRequest: true, askedBy: [DeletedDate]}
securityhub:
  ListMembers:
    - {omits: accounts that are not associated now, send: [OnlyAssociated=false], onRequest: true, askedBy: [MemberStatus!=Enabled|Associated]}
  ListOrganizationAdminAccounts:
    - {omits: the administrator of Security Hub V2, also: [Feature=SecurityHubV2], onRequest: true}
service-quotas:
  ListRequestedServiceQuotaChangeHistory: &requests
    - {omits: requests about a single resource, send: [QuotaRequestedAtLevel=ALL]}
  ListRequestedServiceQuotaChangeHistoryByQuota: *requests
  ListServiceQuotas:
    - {omits: quotas that apply to a single resource, send: [QuotaAppliedAtLevel=ALL], notAsParent: true}
    - {omits: quotas that only have a default value, advice: list-aws-default-service-quotas has them, notAsParent: true}
servicecatalog:
  ListAcceptedPortfolioShares:
    - omits: portfolios shared by the organization or by AWS
      also: [PortfolioShareType=AWS_ORGANIZATIONS, PortfolioShareType=AWS_SERVICECATALOG]
  ListProvisionedProductPlans: &otherUsers
    - {omits: what other users of the account made, send: ["AccessLevelFilter=Key=Account,Value=self"]}
  ListRecordHistory: *otherUsers
  ScanProvisionedProducts: *otherUsers
servicediscovery:
  DiscoverInstances:
    - {omits: unhealthy instances, send: [HealthStatus=ALL]}
signer:
  ListSigningProfiles:
    - {omits: cancelled profiles, send: [includeCanceled=true], onRequest: true, askedBy: [status!=Active], unless: [statuses]}
ssm:
  DescribeInstanceInformation:
    - omits: nodes that are stopped
      advice: ec2 describe-instances has them, and -i ec2::instanceid takes the nodes from there
  DescribeParameters:
    - {omits: parameters that other accounts share, also: [Shared=true], onRequest: true, note: empty}
  GetParametersByPath:
    - {omits: parameters more than one level below the path, send: [Recursive=true], onRequest: true, onlyIf: [Path]}
  ListAssociations:
    - omits: associations that reach the node through tags or a resource group
      advice: describe-instance-associations-status has them
      onlyIf: [AssociationFilterList~InstanceId]
ssm-sap:
  ListConfigurationCheckOperations:
    - {omits: all but the latest run of each check, send: [ListMode=ALL_OPERATIONS], onRequest: true, askedBy: [StartTime, EndTime]}
sso-admin:
  ListInstances:
    - {omits: instances in other regions, advice: "give --region all", unless: [RegionScope], note: empty, notAsParent: true}
supplychain:
  ListDataLakeNamespaces:
    - {omits: the namespaces that every instance has, advice: get-data-lake-namespace reads one by its name}
support:
  DescribeCases:
    - {omits: resolved cases, send: [includeResolvedCases=true], onRequest: true, askedBy: [status=resolved]}
synthetics:
  GetCanaryRuns:
    - {omits: dry runs, also: [RunType=DRY_RUN], onRequest: true, askedBy: [DryRunConfig], unless: [DryRunId], note: never}
vpc-lattice:
  ListServiceNetworkResourceAssociations:
    - {omits: the associations of the resources inside a group, send: [includeChildren=true]}
wafv2:
  ListLoggingConfigurations:
    - omits: configurations that Security Lake or CloudWatch manage
      also: [LogScope=SECURITY_LAKE, LogScope=CLOUDWATCH_TELEMETRY_RULE_MANAGED]
      refusals: [WAFInvalidParameterException]
  ListResourcesForWebACL:
    - omits: every resource but load balancers
      refusals: [WAFInvalidParameterException]
      also:
        - ResourceType=API_GATEWAY
        - ResourceType=APPSYNC
        - ResourceType=COGNITO_USER_POOL
        - ResourceType=APP_RUNNER_SERVICE
        - ResourceType=VERIFIED_ACCESS_INSTANCE
        - ResourceType=AMPLIFY
        - ResourceType=AGENTCORE_GATEWAY
wellarchitected:
  GetConsolidatedReport:
    - {omits: workloads that other accounts share, send: [IncludeSharedResources=true], onRequest: true}
  ListProfiles:
    - {omits: profiles that other accounts share, also: [ProfileOwnerType=SHARED], onRequest: true, note: empty}
workdocs:
  DescribeActivities:
    - {omits: what happened to the folders around a resource, send: [IncludeIndirectActivities=true], onRequest: true, onlyIf: [ResourceId]}
  DescribeDocumentVersions: &unfinished
    - {omits: uploads that were not finished, send: [Include=INITIALIZED], onRequest: true, note: never}
  DescribeFolderContents: *unfinished
  DescribeUsers:
    - {omits: inactive users, send: [Include=ALL], onRequest: true, askedBy: [Status=INACTIVE]}
workspaces:
  DescribeWorkspaceBundles:
    - {omits: the bundles that AWS provides, also: [Owner=AMAZON], onRequest: true, askedBy: [Owner=Amazon], unless: [BundleIds], note: empty}
  DescribeWorkspaceImages:
    - {omits: images that other accounts share, also: [ImageType=SHARED], onRequest: true, askedBy: [OwnerAccountId], unless: [ImageIds], note: empty}
