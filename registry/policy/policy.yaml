# The read-only policy: what awsq may call, and what it hides.
#
# An operation listed in reviewed.tsv is a read when its name starts with the word Describe, List, Get or
# BatchGet, and is otherwise refused as a write. This file holds the exceptions, each with its reason.
# Operations that answer with a byte or event stream are refused by the generator and need no entry.
# The verdicts are model-labelled from the API documentation in the SDK and in botocore. In doubt, refuse.
#
# Services are in alphabetical order, and names are the SDK's Go names. A service may have:
#
#   refused:    Operation. Named like a read, or harmless-looking, yet it changes state or mints credentials.
#               The reason completes "X is refused: it ...".
#   read:       Operation. A read whose name has another verb.
#   secret:     Operation. Its point is a stored secret, so it needs --reveal. The reason completes "it returns ...".
#   masked:     Type.Field, or Type.Field.key for one key of a map. Prints as *** without --reveal, wherever the
#               type appears. Type is a type of the module's types package, or an operation's Output.
#   gated:      Operation.Parameter, a top-level boolean. Setting it to true needs --reveal.
#   hiding:     Operation.Parameter, a top-level boolean that awsq sets to true unless --reveal is given.
#   forbidden:  Operation.Parameter. It turns a read into a write, and is always refused.
#
# Only what is a credential by design is masked: not environment variables, user data, tags, ARNs of secrets,
# paging or idempotency tokens, public keys or access key IDs.
#
# A service whose build is "none" in services.tsv has only refused, read and secret entries, unchecked against its
# module. Where one of its reads holds a secret field, the whole operation is secret until the field can be named.

accessanalyzer:
  refused:
    GenerateFindingRecommendation: creates a stored recommendation
  read:
    CheckAccessNotGranted: analyses a supplied policy
    CheckNoNewAccess: analyses a supplied policy
    CheckNoPublicAccess: analyses a supplied policy
    ValidatePolicy: analyses a supplied policy

acm:
  read:
    SearchCertificates: only searches
  secret:
    ExportCertificate: the certificate private key

amplify:
  refused:
    GenerateAccessLogs: mints a pre-signed download URL
    GetArtifactUrl: mints a pre-signed download URL
  masked:
    App.BasicAuthCredentials: a user name and password
    AutoBranchCreationConfig.BasicAuthCredentials: a user name and password
    Branch.BasicAuthCredentials: a user name and password

amplifybackend:
  refused:
    GenerateBackendAPIModels: starts a model generation job
    GetToken: returns a login challenge code
  secret:
    GetBackendAuth: client secrets and private keys for social sign-in

amplifyuibuilder:
  read:
    ExportComponents: returns definitions inline
    ExportForms: returns definitions inline
    ExportThemes: returns definitions inline
  secret:
    GetCodegenJob: a pre-signed download URL beside the metadata

apigateway:
  refused:
    GenerateClientCertificate: creates a client certificate resource
    TestInvokeAuthorizer: runs the authorizer code
    TestInvokeMethod: really calls the backend integration
  secret:
    GetUsagePlanKey: the API key value
    GetUsagePlanKeys: the API key value
  gated:
    GetApiKey.IncludeValue: adds the value of each API key
    GetApiKeys.IncludeValues: adds the value of each API key

apigatewayv2:
  refused:
    PreviewPortal: creates a portal preview
  read:
    ExportApi: returns the API definition inline

appconfig:
  refused:
    ValidateConfiguration: runs validators, which may be Lambda functions

appconfigdata:
  refused:
    GetLatestConfiguration: uses up a single-use session token

appsync:
  secret:
    ListApiKeys: the API keys themselves, as their IDs

artifact:
  refused:
    GetReport: mints a pre-signed download URL
    GetTermForReport: mints a pre-signed download URL

athena:
  refused:
    GetResourceDashboard: mints an access URL for the session UI
    GetSessionEndpoint: mints a session auth token
  read:
    ExportNotebook: returns the notebook inline

auditmanager:
  refused:
    GetAssessmentReportUrl: mints a pre-signed download URL
    GetEvidenceFileUploadUrl: mints a pre-signed upload URL
  read:
    ValidateAssessmentReportIntegrity: checks a report signature

backup:
  read:
    ExportBackupPlanTemplate: returns the plan inline

backup-gateway:
  refused:
    TestHypervisorConfiguration: makes the gateway log in to the hypervisor

bedrock:
  read:
    ExportAutomatedReasoningPolicyVersion: returns the policy inline

bedrock-agent:
  read:
    ValidateFlowDefinition: checks a supplied definition

bedrock-agent-runtime:
  refused:
    RetrieveAndGenerate: invokes a model and keeps a conversation session
    RetrieveAndGenerateStream: invokes a model and keeps a conversation session
  read:
    Retrieve: searches a knowledge base (billed)

bedrock-agentcore:
  refused:
    GetResourceOauth2Token: mints an OAuth access token
    GetResourcePaymentToken: mints payment provider auth tokens
    GetWorkloadAccessToken: mints a workload access token
    GetWorkloadAccessTokenForJWT: mints a workload access token
    GetWorkloadAccessTokenForUserId: mints a workload access token
  read:
    RetrieveMemoryRecords: searches memory records
    SearchRegistryRecords: only searches
  secret:
    GetResourceApiKey: the stored API key

bedrock-runtime:
  read:
    CountTokens: counts tokens only

braket:
  read:
    SearchDevices: only searches
    SearchJobs: only searches
    SearchQuantumTasks: only searches
    SearchSpendingLimits: only searches

chime:
  read:
    SearchAvailablePhoneNumbers: only searches
  masked:
    Bot.SecurityToken: the bot's token

chime-sdk-meetings:
  secret:
    GetAttendee: the token for joining a meeting
    ListAttendees: the tokens for joining a meeting

chime-sdk-messaging:
  read:
    SearchChannels: only searches

chime-sdk-voice:
  read:
    SearchAvailablePhoneNumbers: only searches

cleanrooms:
  read:
    PreviewPrivacyImpact: returns an estimate

clouddirectory:
  read:
    BatchRead: reads directory objects
    LookupPolicy: reads directory objects

cloudformation:
  refused:
    DetectStackDrift: starts a drift detection run
    DetectStackResourceDrift: runs drift detection and records the result
    DetectStackSetDrift: starts a drift detection run
    TestType: starts contract tests under the execution role
  read:
    BatchDescribeTypeConfigurations: describes several at once
    EstimateTemplateCost: inspects a supplied template
    ValidateTemplate: inspects a supplied template

cloudfront:
  refused:
    TestConnectionFunction: runs function code
    TestFunction: runs function code
  read:
    VerifyDnsConfiguration: reports DNS status

cloudhsmv2:
  masked:
    Cluster.PreCoPassword: the first crypto officer's password

cloudsearchdomain:
  read:
    Search: only searches
    Suggest: suggests search terms

cloudtrail:
  read:
    LookupEvents: searches event history
    SearchSampleQueries: only searches

codeartifact:
  refused:
    GetAuthorizationToken: mints a repository auth token
    GetPackageVersionAsset: may retain a package from upstream

codecatalyst:
  read:
    VerifySession: returns the caller identity

codecommit:
  refused:
    TestRepositoryTriggers: sends events to trigger targets
  read:
    BatchDescribeMergeConflicts: describes several at once
    EvaluatePullRequestApprovalRules: reports approval status

codepipeline:
  refused:
    GetJobDetails: mints temporary artifact bucket credentials
    GetThirdPartyJobDetails: mints temporary artifact bucket credentials
    PollForJobs: hands out jobs and artifact credentials to a worker
    PollForThirdPartyJobs: hands out jobs and artifact credentials to a worker
  masked:
    WebhookAuthConfiguration.SecretToken: signs webhook requests

cognito-identity:
  refused:
    GetCredentialsForIdentity: mints temporary AWS credentials
    GetId: creates an identity or links logins
    GetOpenIdToken: links logins when given several
    GetOpenIdTokenForDeveloperIdentity: registers an identity and links logins
  read:
    LookupDeveloperIdentity: looks up an identity

cognito-idp:
  refused:
    GetTokensFromRefreshToken: can rotate and invalidate the refresh token
    GetUserAttributeVerificationCode: sends the user an email or SMS code
    VerifySoftwareToken: registers an MFA authenticator
    VerifyUserAttribute: marks the attribute verified
  read:
    AdminGetDevice: reads user data
    AdminGetUser: reads user data
    AdminListDevices: reads user data
    AdminListGroupsForUser: reads user data
    AdminListUserAuthEvents: reads user data
  masked:
    IdentityProviderType.ProviderDetails.client_secret: a client secret
    IdentityProviderType.ProviderDetails.private_key: the private key for signing in with Apple
    UserImportJobType.PreSignedUrl: a pre-signed upload URL
    UserPoolClientType.ClientSecret: a client secret

compute-optimizer:
  refused:
    ExportAutoScalingGroupRecommendations: starts a job that writes to S3
    ExportEBSVolumeRecommendations: starts a job that writes to S3
    ExportEC2InstanceRecommendations: starts a job that writes to S3
    ExportECSServiceRecommendations: starts a job that writes to S3
    ExportIdleRecommendations: starts a job that writes to S3
    ExportLambdaFunctionRecommendations: starts a job that writes to S3
    ExportLicenseRecommendations: starts a job that writes to S3
    ExportRDSDatabaseRecommendations: starts a job that writes to S3

config:
  read:
    SelectAggregateResourceConfig: queries recorded configuration
    SelectResourceConfig: queries recorded configuration

connect:
  refused:
    GetAttachedFile: mints a pre-signed download URL
    GetFederationToken: mints federation tokens and sign-in URL
    GetPromptFile: mints a pre-signed download URL
  read:
    BatchDescribeDataTableValue: reads table values
    EvaluateDataTableValues: reads table values
    SearchAgentStatuses: only searches
    SearchAvailablePhoneNumbers: only searches
    SearchContactEvaluations: only searches
    SearchContactFlowModules: only searches
    SearchContactFlows: only searches
    SearchContacts: only searches
    SearchDataTables: only searches
    SearchEmailAddresses: only searches
    SearchEvaluationForms: only searches
    SearchHoursOfOperationOverrides: only searches
    SearchHoursOfOperations: only searches
    SearchNotifications: only searches
    SearchPredefinedAttributes: only searches
    SearchPrompts: only searches
    SearchQueues: only searches
    SearchQuickConnects: only searches
    SearchResourceTags: only searches
    SearchRoutingProfiles: only searches
    SearchSecurityProfiles: only searches
    SearchTestCases: only searches
    SearchUserHierarchyGroups: only searches
    SearchUsers: only searches
    SearchViews: only searches
    SearchVocabularies: only searches
    SearchWorkspaceAssociations: only searches
    SearchWorkspaces: only searches

connectcases:
  read:
    SearchAllRelatedItems: only searches
    SearchCases: only searches
    SearchRelatedItems: only searches

connectparticipant:
  refused:
    GetAttachment: mints a pre-signed download URL
    GetAuthenticationUrl: mints a sign-in URL

controltower:
  refused:
    ListLandingZones: creates a landing zone ARN if none exists

customer-profiles:
  refused:
    GetUploadJobPath: mints a pre-signed upload URL
  read:
    SearchProfiles: only searches

dataexchange:
  masked:
    ExportAssetToSignedUrlResponseDetails.SignedUrl: a pre-signed download URL
    ImportAssetFromApiGatewayApiResponseDetails.ApiKey: an API key
    ImportAssetFromApiGatewayApiResponseDetails.ApiSpecificationUploadUrl: a pre-signed upload URL
    ImportAssetFromSignedUrlResponseDetails.SignedUrl: a pre-signed upload URL

datapipeline:
  refused:
    PollForTask: claims a task
  read:
    EvaluateExpression: reads pipeline objects
    QueryObjects: reads pipeline objects
    ValidatePipelineDefinition: checks a supplied definition

datazone:
  refused:
    GetConnection: can mint temporary AWS credentials for the connection
    GetEnvironmentCredentials: mints temporary AWS credentials
    GetIamPortalLoginUrl: mints a portal sign-in URL
  read:
    QueryGraph: reads the graph store
    Search: only searches
    SearchGroupProfiles: only searches
    SearchListings: only searches
    SearchTypes: only searches
    SearchUserProfiles: only searches

deadline:
  read:
    SearchJobs: only searches
    SearchSteps: only searches
    SearchTasks: only searches
    SearchWorkers: only searches

devicefarm:
  masked:
    Artifact.Url: a pre-signed download URL
    Sample.Url: a pre-signed download URL
    Upload.Url: a pre-signed upload URL

devops-agent:
  refused:
    ValidateAwsAssociations: sets association status

devops-guru:
  read:
    SearchInsights: only searches
    SearchOrganizationInsights: only searches

directconnect:
  secret:
    DescribeRouterConfiguration: the router configuration with the BGP key
  masked:
    BGPPeer.AuthKey: the BGP key
    VirtualInterface.AuthKey: the BGP key
    VirtualInterface.CustomerRouterConfig: holds the BGP key

discovery:
  refused:
    ExportConfigurations: starts an export task

dms:
  refused:
    ExportMetadataModelAssessment: writes a report to S3
    TestConnection: starts an endpoint connection test

drs:
  refused:
    ExportSourceNetworkCfnTemplate: writes a template to S3

ds:
  refused:
    VerifyTrust: starts trust verification with the external domain
  masked:
    RadiusSettings.SharedSecret: the RADIUS secret

ds-data:
  read:
    SearchGroups: only searches
    SearchUsers: only searches

dynamodb:
  refused:
    ExportTableToPointInTime: starts a table export to S3
  read:
    Query: reads items (uses read capacity)
    Scan: reads items (uses read capacity)
    TransactGetItems: reads items (uses read capacity)

ec2:
  refused:
    ExportImage: starts a VM export task
    ExportTransitGatewayRoutes: writes a route file to S3
    GetFlowLogsIntegrationTemplate: writes the template to S3
  read:
    ExportClientVpnClientCertificateRevocationList: returns the file inline
    ExportClientVpnClientConfiguration: returns the file inline
    SearchLocalGatewayRoutes: only searches
    SearchTransitGatewayMulticastGroups: only searches
    SearchTransitGatewayRoutes: only searches
  secret:
    ExportVerifiedAccessInstanceClientConfiguration: the OIDC client secret
    GetPasswordData: the encrypted Windows administrator password
    GetVpnConnectionDeviceSampleConfiguration: the device configuration with pre-shared keys
  masked:
    TunnelOption.PreSharedKey: the tunnel's pre-shared key
    VpnConnection.CustomerGatewayConfiguration: holds the pre-shared keys

ecr:
  refused:
    BatchGetImage: counts as a pull, and can import the image through a pull-through cache
    GetAuthorizationToken: mints a registry password
    GetDownloadUrlForLayer: mints a pre-signed download URL
    ValidatePullThroughCacheRule: logs in to the upstream registry
  read:
    BatchCheckLayerAvailability: checks that layers exist

ecr-public:
  refused:
    GetAuthorizationToken: mints a registry password
  read:
    BatchCheckLayerAvailability: checks that layers exist

elasticache:
  refused:
    ExportServerlessCacheSnapshot: copies a snapshot to S3
    TestFailover: fails over a live shard
    TestMigration: starts an asynchronous migration test

elasticbeanstalk:
  refused:
    RetrieveEnvironmentInfo: mints a pre-signed download URL
  read:
    CheckDNSAvailability: checks a CNAME is free
    ValidateConfigurationSettings: checks supplied settings

elbv2:
  refused:
    GetTrustStoreCaCertificatesBundle: mints a pre-signed download URL
    GetTrustStoreRevocationContent: mints a pre-signed download URL

emr:
  refused:
    GetClusterSessionCredentials: mints temporary user name and password
    GetOnClusterAppUIPresignedURL: mints a pre-signed UI sign-in URL
    GetPersistentAppUIPresignedURL: mints a pre-signed UI sign-in URL

emr-containers:
  refused:
    GetManagedEndpointSessionCredentials: mints an endpoint session token

emr-serverless:
  refused:
    GetDashboardForJobRun: mints an access URL for the application UI
    GetResourceDashboard: mints an access URL for the application UI
    GetSessionEndpoint: mints a session auth token

entityresolution:
  refused:
    GenerateMatchId: creates match IDs and saves them to S3

events:
  read:
    TestEventPattern: matches a pattern against a sample

finspace:
  refused:
    GetKxConnectionString: mints a signed connection string

finspace-data:
  refused:
    GetExternalDataViewAccessDetails: mints temporary AWS credentials
    GetProgrammaticAccessCredentials: mints temporary AWS credentials

firehose:
  masked:
    SplunkDestinationDescription.HECToken: the Splunk collector's token

forecastquery:
  read:
    QueryForecast: reads a forecast
    QueryWhatIfForecast: reads a forecast

frauddetector:
  refused:
    GetEventPrediction: stores the event when ingestion is on

gamelift:
  refused:
    GetComputeAccess: mints remote login credentials
    GetComputeAuthToken: mints a compute auth token
    GetGameSessionLogUrl: mints a pre-signed download URL
    GetInstanceAccess: mints remote login credentials
    GetPlayerConnectionDetails: mints player gateway tokens
  read:
    ResolveAlias: looks up the fleet ID
    SearchGameSessions: only searches
    ValidateMatchmakingRuleSet: checks syntax
  masked:
    Event.PreSignedLogUrl: a pre-signed download URL

gameliftstreams:
  refused:
    ExportStreamSessionFiles: exports session files to S3

geo-places:
  read:
    Autocomplete: looks up places, at a charge
    Geocode: looks up places, at a charge
    ReverseGeocode: looks up places, at a charge
    SearchNearby: only searches, at a charge
    SearchText: only searches, at a charge
    Suggest: looks up places, at a charge

geo-routes:
  read:
    CalculateIsolines: calculates routes, at a charge
    CalculateRouteMatrix: calculates routes, at a charge
    CalculateRoutes: calculates routes, at a charge
    OptimizeWaypoints: calculates routes, at a charge
    SnapToRoads: calculates routes, at a charge

glue:
  refused:
    TestConnection: connects to the outside data store with its credentials
  read:
    CheckSchemaVersionValidity: checks syntax
    QuerySchemaVersionMetadata: reads schema metadata
    SearchTables: only searches
  masked:
    SourceControlDetails.AuthToken: a source control token
  hiding:
    GetConnection.HidePassword: leaves out the password
    GetConnections.HidePassword: leaves out the password

greengrassv2:
  refused:
    GetComponentVersionArtifact: mints a pre-signed download URL

groundstation:
  refused:
    GetAgentTaskResponseUrl: mints a pre-signed upload URL

iam:
  refused:
    GenerateCredentialReport: starts and replaces the credential report
    GenerateOrganizationsAccessReport: starts a report job
    GenerateServiceLastAccessedDetails: starts a report job
  read:
    SimulateCustomPolicy: evaluates policies without acting
    SimulatePrincipalPolicy: evaluates policies without acting

identitystore:
  read:
    IsMemberInGroups: checks membership

inspector:
  read:
    PreviewAgents: lists installed agents

inspector2:
  read:
    SearchVulnerabilities: only searches

invoicing:
  refused:
    GetInvoicePDF: mints a pre-signed download URL
  masked:
    ProcurementPortalPreference.ProcurementPortalSharedSecret: the portal's shared secret
    TestEnvPreference.ProcurementPortalSharedSecret: the portal's shared secret

iot:
  refused:
    DescribeEndpoint: first call creates the account endpoint
    GetRegistrationCode: creates the code if none exists
    TestInvokeAuthorizer: runs the custom authorizer Lambda
  read:
    SearchIndex: only searches
    TestAuthorization: evaluates policies without acting
    ValidateSecurityProfileBehaviors: checks a supplied specification
  masked:
    SalesforceAction.Token: a Salesforce token

iotdeviceadvisor:
  refused:
    GetSuiteRunReport: mints a pre-signed download URL

iotsitewise:
  read:
    ExecuteQuery: queries asset data

iotthingsgraph:
  read:
    SearchEntities: only searches
    SearchFlowExecutions: only searches
    SearchFlowTemplates: only searches
    SearchSystemInstances: only searches
    SearchSystemTemplates: only searches
    SearchThings: only searches

iottwinmaker:
  read:
    ExecuteQuery: queries the knowledge graph

iotwireless:
  refused:
    TestWirelessDevice: sends a simulated uplink message
  masked:
    OtaaV1_0_x.AppKey: a LoRaWAN root key
    OtaaV1_0_x.GenAppKey: a LoRaWAN root key
    OtaaV1_1.AppKey: a LoRaWAN root key
    OtaaV1_1.NwkKey: a LoRaWAN root key
    SessionKeysAbpV1_0_x.AppSKey: a LoRaWAN session key
    SessionKeysAbpV1_0_x.NwkSKey: a LoRaWAN session key
    SessionKeysAbpV1_1.AppSKey: a LoRaWAN session key
    SessionKeysAbpV1_1.FNwkSIntKey: a LoRaWAN session key
    SessionKeysAbpV1_1.NwkSEncKey: a LoRaWAN session key
    SessionKeysAbpV1_1.SNwkSIntKey: a LoRaWAN session key

ivs:
  secret:
    BatchGetStreamKey: the stream key value
    GetStreamKey: the stream key value
  masked:
    Srt.Passphrase: the SRT passphrase

ivs-realtime:
  secret:
    GetIngestConfiguration: the stream key

kendra:
  read:
    Query: searches an index
    Retrieve: searches an index

kinesis-video-archived-media:
  refused:
    GetDASHStreamingSessionURL: opens a session and returns its bearer URL
    GetHLSStreamingSessionURL: opens a session and returns its bearer URL

kinesis-video-signaling:
  refused:
    GetIceServerConfig: mints TURN user name and password

kinesisanalytics:
  refused:
    DiscoverInputSchema: reads the source under a passed role

kinesisanalyticsv2:
  refused:
    DiscoverInputSchema: reads the source under a passed role

kms:
  refused:
    GenerateDataKey: mints new plaintext key material
    GenerateDataKeyPair: mints new plaintext key material
    GetParametersForImport: mints a key import token
  read:
    Verify: checks a signature or MAC
    VerifyMac: checks a signature or MAC
  secret:
    Decrypt: the decrypted plaintext

lakeformation:
  refused:
    GetTemporaryDataLocationCredentials: mints temporary AWS credentials
    GetTemporaryGluePartitionCredentials: mints temporary AWS credentials
    GetTemporaryGlueTableCredentials: mints temporary AWS credentials
  read:
    SearchDatabasesByLFTags: only searches
    SearchTablesByLFTags: only searches

lambda:
  masked:
    FunctionCodeLocation.Location: a pre-signed URL for the code
    LayerVersionContentOutput.Location: a pre-signed URL for the code

lex-models:
  refused:
    GetExport: mints a pre-signed download URL

lexv2-models:
  refused:
    GetTestExecutionArtifactsUrl: mints a pre-signed download URL
  read:
    SearchAssociatedTranscripts: only searches
  masked:
    BotRecommendationResults.AssociatedTranscriptsUrl: a pre-signed download URL
    BotRecommendationResults.BotLocaleExportUrl: a pre-signed download URL
    DescribeExportOutput.DownloadUrl: a pre-signed download URL
    DescribeTestSetDiscrepancyReportOutput.TestSetDiscrepancyRawOutputUrl: a pre-signed download URL
    EncryptionSetting.AssociatedTranscriptsPassword: the password of an archive
    EncryptionSetting.BotLocaleExportPassword: the password of an archive

license-manager:
  refused:
    CheckInLicense: releases a checked-out licence
    CheckoutBorrowLicense: consumes licence entitlements
    CheckoutLicense: consumes licence entitlements
    GetAccessToken: mints a temporary access token

lightsail:
  refused:
    DownloadDefaultKeyPair: creates the default key pair if missing
    ExportSnapshot: copies the snapshot into EC2
    GetInstanceAccessDetails: mints a temporary SSH key or RDP password
    TestAlarm: shows a banner and sends notifications
  read:
    IsVpcPeered: reports peering status
  secret:
    GetRelationalDatabaseMasterUserPassword: the database master password

location:
  refused:
    BatchEvaluateGeofences: publishes geofence enter and exit events
  read:
    CalculateRoute: calculates routes, at a charge
    CalculateRouteMatrix: calculates routes, at a charge
    SearchPlaceIndexForPosition: only searches, at a charge
    SearchPlaceIndexForSuggestions: only searches, at a charge
    SearchPlaceIndexForText: only searches, at a charge
  secret:
    DescribeKey: the API key value

logs:
  refused:
    StartQuery: starts a billed query job
    StopQuery: stops a running query
  read:
    FilterLogEvents: searches log events
    TestMetricFilter: runs on supplied samples only
    TestTransformer: runs on supplied samples only
  gated:
    FilterLogEvents.Unmask: shows what a data protection policy masks
    GetLogEvents.Unmask: shows what a data protection policy masks
    GetLogObject.Unmask: shows what a data protection policy masks
    GetLogRecord.Unmask: shows what a data protection policy masks

m2:
  refused:
    GetSignedBluinsightsUrl: mints a single sign-on URL

macie2:
  read:
    SearchResources: only searches

mailmanager:
  refused:
    GetArchiveMessage: mints a pre-signed download URL
  masked:
    GetAddressListImportJobOutput.PreSignedUrl: a pre-signed upload URL
    ImportJob.PreSignedUrl: a pre-signed upload URL

marketplace-agreement:
  read:
    SearchAgreements: only searches

marketplace-catalog:
  read:
    BatchDescribeEntities: describes several at once

marketplace-discovery:
  read:
    SearchFacets: only searches
    SearchListings: only searches

marketplace-reporting:
  refused:
    GetBuyerDashboard: mints a bearer embed URL

marketplacecommerceanalytics:
  refused:
    GenerateDataSet: writes to S3 and notifies SNS

mediaconvert:
  read:
    SearchJobs: only searches

mediapackage:
  masked:
    IngestEndpoint.Password: the ingest password

medical-imaging:
  read:
    SearchImageSets: only searches

meteringmarketplace:
  refused:
    ResolveCustomer: redeems a registration token

mturk:
  refused:
    GetFileUploadURL: mints a pre-signed download URL

observabilityadmin:
  read:
    ValidateTelemetryPipelineConfiguration: checks a supplied configuration

osis:
  read:
    ValidatePipeline: checks a supplied configuration

payment-cryptography:
  refused:
    GetParametersForExport: issues a new token and key certificate by default
    GetParametersForImport: issues a new token and key certificate by default
  secret:
    ExportKey: the wrapped key material

payment-cryptography-data:
  secret:
    DecryptData: the decrypted plaintext

pca-connector-scep:
  secret:
    GetChallengePassword: the SCEP challenge password

personalize-runtime:
  refused:
    GetRecommendations: runs a billed inference and records a recommendation ID

pinpoint:
  refused:
    VerifyOTPMessage: probably uses up an attempt
  masked:
    BaiduChannelResponse.Credential: the push provider's key
    GCMChannelResponse.Credential: the push provider's key

pinpoint-sms-voice-v2:
  refused:
    VerifyDestinationNumber: opts in the phone number

qapps:
  refused:
    ExportQAppSessionData: produces a CSV file and link

qbusiness:
  refused:
    GetDocumentContent: mints a pre-signed download URL
  read:
    CheckDocumentAccess: reports document access
    SearchRelevantContent: only searches

qconnect:
  read:
    SearchContent: only searches
    SearchMessageTemplates: only searches
    SearchQuickResponses: only searches
    SearchSessions: only searches
  secret:
    GetContent: a pre-signed download URL beside the metadata

quicksight:
  refused:
    GenerateEmbedUrlForAnonymousUser: mints a bearer embed URL
    GenerateEmbedUrlForRegisteredUser: mints a bearer embed URL
    GenerateEmbedUrlForRegisteredUserWithIdentity: mints a bearer embed URL
    GetDashboardEmbedUrl: mints a bearer embed URL
    GetIdentityContext: mints an identity token for assuming a role
    GetSessionEmbedUrl: mints a bearer embed URL
  read:
    SearchActionConnectors: only searches
    SearchAnalyses: only searches
    SearchDashboards: only searches
    SearchDataSets: only searches
    SearchDataSources: only searches
    SearchFlows: only searches
    SearchFolders: only searches
    SearchGroups: only searches
    SearchTopics: only searches
  masked:
    DescribeAssetBundleExportJobOutput.DownloadUrl: a pre-signed download URL

rds:
  read:
    DownloadDBLogFilePortion: returns log text inline

redshift:
  refused:
    GetClusterCredentials: mints a database password, and can create the user
    GetClusterCredentialsWithIAM: mints a database password, and can create the user
    GetIdentityCenterAuthToken: mints an identity auth token

redshift-serverless:
  refused:
    GetCredentials: mints a database password, and can create the user
    GetIdentityCenterAuthToken: mints an identity auth token

rekognition:
  read:
    SearchFaces: only searches, at a charge
    SearchFacesByImage: only searches, at a charge
    SearchUsers: only searches, at a charge
    SearchUsersByImage: only searches, at a charge

resiliencehub:
  refused:
    ResolveAppVersionResources: starts a resource resolution run

resource-explorer-2:
  read:
    Search: only searches

resource-groups:
  read:
    SearchResources: only searches

route53:
  read:
    TestDNSAnswer: shows the answer Route 53 would give

route53domains:
  read:
    CheckDomainAvailability: checks the status of a domain
    CheckDomainTransferability: checks the status of a domain
    ViewBilling: lists billing records
  secret:
    RetrieveDomainAuthCode: the domain transfer code

route53globalresolver:
  secret:
    GetAccessToken: the stored token value

s3:
  read:
    HeadBucket: returns metadata
    HeadObject: returns metadata

s3control:
  refused:
    GetDataAccess: mints temporary AWS credentials

s3vectors:
  read:
    QueryVectors: searches for the nearest vectors

sagemaker:
  refused:
    GetScalingConfigurationRecommendation: starts a recommendation job
  read:
    BatchDescribeModelPackage: describes several at once
    QueryLineage: reads lineage
    Search: only searches
    SearchTrainingPlanOfferings: only searches

sagemaker-geospatial:
  refused:
    ExportEarthObservationJob: writes job results to S3
    ExportVectorEnrichmentJob: writes job results to S3
  read:
    SearchRasterDataCollection: only searches

schemas:
  read:
    ExportSchema: returns the schema inline
    SearchSchemas: only searches

secretsmanager:
  read:
    ValidateResourcePolicy: checks a supplied policy
  secret:
    BatchGetSecretValue: the secret value
    GetSecretValue: the secret value

security-ir:
  refused:
    GetCaseAttachmentDownloadUrl: mints a pre-signed download URL
    GetCaseAttachmentUploadUrl: begins adding an attachment to a case

securityagent:
  refused:
    VerifyTargetDomain: starts domain ownership verification

securityhub:
  refused:
    GenerateRecommendedPolicyV2: starts policy generation

servicecatalog:
  read:
    ScanProvisionedProducts: lists provisioned products
    SearchProducts: only searches
    SearchProductsAsAdmin: only searches
    SearchProvisionedProducts: only searches

servicediscovery:
  read:
    DiscoverInstances: looks up registered instances
    DiscoverInstancesRevision: looks up registered instances

ses:
  refused:
    VerifyDomainDkim: adds a domain identity
    VerifyDomainIdentity: adds a domain identity
    VerifyEmailAddress: adds an identity and sends an email
    VerifyEmailIdentity: adds an identity and sends an email
  read:
    TestRenderTemplate: renders without sending

sesv2:
  read:
    TestRenderEmailTemplate: renders without sending
  masked:
    ExportDestination.S3Url: a pre-signed download URL
    FailureInfo.FailedRecordsS3Url: a pre-signed download URL

snowball:
  refused:
    DescribeReturnShippingLabel: mints a pre-signed download URL
    GetJobManifest: mints a pre-signed download URL
    GetSoftwareUpdates: mints a pre-signed download URL
  secret:
    GetJobUnlockCode: the device unlock code

sns:
  refused:
    VerifySMSSandboxPhoneNumber: marks the number verified
  read:
    CheckIfPhoneNumberIsOptedOut: reports opt-out status

socialmessaging:
  refused:
    GetWhatsAppMessageMedia: writes the media file to S3

sqs:
  refused:
    ReceiveMessage: hides messages from consumers and raises the receive count

ssm:
  refused:
    GetAccessToken: mints just-in-time node credentials
    GetDeployablePatchSnapshotForInstance: mints a pre-signed download URL
  gated:
    GetParameter.WithDecryption: decrypts SecureString values
    GetParameterHistory.WithDecryption: decrypts SecureString values
    GetParameters.WithDecryption: decrypts SecureString values
    GetParametersByPath.WithDecryption: decrypts SecureString values

sso:
  refused:
    GetRoleCredentials: mints temporary AWS credentials

stepfunctions:
  refused:
    GetActivityTask: claims an activity task
    TestState: really executes the state
  read:
    ValidateStateMachineDefinition: checks syntax

storagegateway:
  refused:
    RetrieveTapeArchive: brings a tape onto a gateway
    RetrieveTapeRecoveryPoint: brings a tape onto a gateway
  secret:
    DescribeChapCredentials: the iSCSI CHAP secrets

sts:
  refused:
    GetDelegatedAccessToken: mints temporary AWS credentials
    GetFederationToken: mints temporary AWS credentials
    GetSessionToken: mints temporary AWS credentials
    GetWebIdentityToken: mints a signed identity JWT
  read:
    DecodeAuthorizationMessage: decodes an access-denied message

support:
  refused:
    ResolveCase: closes the support case

swf:
  refused:
    PollForActivityTask: claims a task
    PollForDecisionTask: claims a task
  read:
    CountClosedWorkflowExecutions: returns a count
    CountOpenWorkflowExecutions: returns a count
    CountPendingActivityTasks: returns a count
    CountPendingDecisionTasks: returns a count

taxsettings:
  refused:
    GetTaxRegistrationDocument: writes to S3 when given a destination

timestream-query:
  refused:
    Query: runs SQL, and an UNLOAD statement writes to S3

tnb:
  refused:
    ValidateSolFunctionPackageContent: uploads content as a dry run
    ValidateSolNetworkPackageContent: uploads content as a dry run

transfer:
  refused:
    TestConnection: opens a session to the partner SFTP server
    TestIdentityProvider: sends a login attempt to the identity provider

translate:
  masked:
    ParallelDataDataLocation.Location: a pre-signed download URL
    TerminologyDataLocation.Location: a pre-signed download URL

verifiedpermissions:
  read:
    BatchIsAuthorized: evaluates policies without acting
    BatchIsAuthorizedWithToken: evaluates policies without acting
    IsAuthorized: evaluates policies without acting
    IsAuthorizedWithToken: evaluates policies without acting

waf:
  refused:
    GetChangeToken: provisions a change token

waf-regional:
  refused:
    GetChangeToken: provisions a change token

wafv2:
  refused:
    GenerateMobileSdkReleaseUrl: mints a pre-signed download URL
  read:
    CheckCapacity: computes rule capacity

wellarchitected:
  read:
    ExportLens: returns the lens inline

wickr:
  refused:
    GetOidcInfo: mints OIDC tokens and client secret
  read:
    BatchLookupUserUname: looks up user names
  secret:
    GetOpentdfConfig: the OIDC client secret

wisdom:
  read:
    SearchContent: only searches
    SearchQuickResponses: only searches
    SearchSessions: only searches
  secret:
    GetContent: a pre-signed download URL beside the metadata

workdocs:
  read:
    SearchResources: only searches

workmail:
  refused:
    TestAvailabilityConfiguration: logs in to EWS or invokes the provider Lambda

workspaces-thin-client:
  secret:
    GetEnvironment: device activation codes
    ListEnvironments: device activation codes

xray:
  refused:
    GetSamplingTargets: reports sampling statistics and takes a quota
