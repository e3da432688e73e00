domain:
  list: list-domains
  details: [describe-domain DomainId=<DomainId>]
  id: DomainId
  name: DomainName
  arn: DomainArn
  arns: sagemaker:domain/*
  state: Status
  created: CreationTime
  cloudformation: AWS::SageMaker::Domain
user-profile:
  list: list-user-profiles
  details: [describe-user-profile DomainId=<DomainId> UserProfileName=<UserProfileName>]
  id: <DomainId>/<UserProfileName>
  name: UserProfileName
  arn: arn:<partition>:sagemaker:<region>:<account>:user-profile/<DomainId>/<UserProfileName>
  state: Status
  created: CreationTime
  cloudformation: AWS::SageMaker::UserProfile
space:
  list: list-spaces
  details: [describe-space DomainId=<DomainId> SpaceName=<SpaceName>]
  id: <DomainId>/<SpaceName>
  name: SpaceName
  arn: arn:<partition>:sagemaker:<region>:<account>:space/<DomainId>/<SpaceName>
  state: Status
  created: CreationTime
  cloudformation: AWS::SageMaker::Space
endpoint:
  list: list-endpoints
  details: [describe-endpoint EndpointName=<EndpointName>]
  id: EndpointName
  name: EndpointName
  arn: EndpointArn
  arns: sagemaker:endpoint/*
  state: EndpointStatus
  created: CreationTime
  volatile:
    - ProductionVariants.CurrentInstanceCount
    - ProductionVariants.CapacityReservationConfig.AvailableInstanceCount
    - ProductionVariants.CapacityReservationConfig.UsedByCurrentEndpoint
  cloudformation: AWS::SageMaker::Endpoint
endpoint-config:
  list: list-endpoint-configs
  details: [describe-endpoint-config EndpointConfigName=<EndpointConfigName>]
  id: EndpointConfigName
  name: EndpointConfigName
  arn: EndpointConfigArn
  arns: sagemaker:endpoint-config/*
  created: CreationTime
  cloudformation: AWS::SageMaker::EndpointConfig
model:
  list: list-models
  details: [describe-model ModelName=<ModelName>]
  id: ModelName
  name: ModelName
  arn: ModelArn
  arns: sagemaker:model/*
  created: CreationTime
  cloudformation: AWS::SageMaker::Model
notebook-instance:
  list: list-notebook-instances
  details: [describe-notebook-instance NotebookInstanceName=<NotebookInstanceName>]
  id: NotebookInstanceName
  name: NotebookInstanceName
  arn: NotebookInstanceArn
  arns: sagemaker:notebook-instance/*
  state: NotebookInstanceStatus
  created: CreationTime
  cloudformation: AWS::SageMaker::NotebookInstance
notebook-instance-lifecycle-config:
  list: list-notebook-instance-lifecycle-configs
  id: NotebookInstanceLifecycleConfigName
  name: NotebookInstanceLifecycleConfigName
  arn: NotebookInstanceLifecycleConfigArn
  arns: sagemaker:notebook-instance-lifecycle-config/*
  created: CreationTime
  cloudformation: AWS::SageMaker::NotebookInstanceLifecycleConfig
pipeline:
  list: list-pipelines
  details: [describe-pipeline PipelineName=<PipelineName>]
  id: PipelineName
  name: PipelineName
  arn: PipelineArn
  arns: sagemaker:pipeline/*
  state: PipelineStatus
  created: CreationTime
  volatile: [LastExecutionTime, LastRunTime]
  cloudformation: AWS::SageMaker::Pipeline
project:
  list: list-projects
  details: [describe-project ProjectName=<ProjectName>]
  id: ProjectId
  name: ProjectName
  arn: ProjectArn
  arns: sagemaker:project/*
  state: ProjectStatus
  created: CreationTime
  dead: [ProjectStatus=DeleteCompleted]
  cloudformation: AWS::SageMaker::Project
feature-group:
  list: list-feature-groups
  details: [describe-feature-group FeatureGroupName=<FeatureGroupName>]
  id: FeatureGroupName
  name: FeatureGroupName
  arn: FeatureGroupArn
  arns: sagemaker:feature-group/*
  state: FeatureGroupStatus
  created: CreationTime
  volatile: [OnlineStoreTotalSizeBytes]
  cloudformation: AWS::SageMaker::FeatureGroup
model-package-group:
  list: list-model-package-groups
  details: [describe-model-package-group ModelPackageGroupName=<ModelPackageGroupName>]
  id: ModelPackageGroupName
  name: ModelPackageGroupName
  arn: ModelPackageGroupArn
  arns: sagemaker:model-package-group/*
  state: ModelPackageGroupStatus
  created: CreationTime
  cloudformation: AWS::SageMaker::ModelPackageGroup
image:
  list: list-images
  details: [describe-image ImageName=<ImageName>]
  id: ImageName
  name: ImageName
  arn: ImageArn
  arns: sagemaker:image/*
  state: ImageStatus
  created: CreationTime
  cloudformation: AWS::SageMaker::Image
app-image-config:
  list: list-app-image-configs
  id: AppImageConfigName
  name: AppImageConfigName
  arn: AppImageConfigArn
  arns: sagemaker:app-image-config/*
  created: CreationTime
  cloudformation: AWS::SageMaker::AppImageConfig
code-repository:
  list: list-code-repositories
  id: CodeRepositoryName
  name: CodeRepositoryName
  arn: CodeRepositoryArn
  arns: sagemaker:code-repository/*
  created: CreationTime
  cloudformation: AWS::SageMaker::CodeRepository
cluster:
  list: list-clusters
  details: [describe-cluster ClusterName=<ClusterName>]
  id: ClusterName
  name: ClusterName
  arn: ClusterArn
  arns: sagemaker:cluster/*
  state: ClusterStatus
  created: CreationTime
  volatile: [InstanceGroups.CurrentCount]
  cloudformation: AWS::SageMaker::Cluster
inference-component:
  list: list-inference-components
  id: InferenceComponentName
  name: InferenceComponentName
  arn: InferenceComponentArn
  arns: sagemaker:inference-component/*
  state: InferenceComponentStatus
  created: CreationTime
  cloudformation: AWS::SageMaker::InferenceComponent
mlflow-tracking-server:
  list: list-mlflow-tracking-servers
  details: [describe-mlflow-tracking-server TrackingServerName=<TrackingServerName>]
  id: TrackingServerName
  name: TrackingServerName
  arn: TrackingServerArn
  arns: sagemaker:mlflow-tracking-server/*
  state: TrackingServerStatus
  created: CreationTime
  cloudformation: AWS::SageMaker::MlflowTrackingServer
monitoring-schedule:
  list: list-monitoring-schedules
  details: [describe-monitoring-schedule MonitoringScheduleName=<MonitoringScheduleName>]
  id: MonitoringScheduleName
  name: MonitoringScheduleName
  arn: MonitoringScheduleArn
  arns: sagemaker:monitoring-schedule/*
  state: MonitoringScheduleStatus
  created: CreationTime
  volatile: [LastMonitoringExecutionSummary]
  cloudformation: AWS::SageMaker::MonitoringSchedule
studio-lifecycle-config:
  list: list-studio-lifecycle-configs
  id: StudioLifecycleConfigName
  name: StudioLifecycleConfigName
  arn: StudioLifecycleConfigArn
  arns: sagemaker:studio-lifecycle-config/*
  created: CreationTime
  cloudformation: AWS::SageMaker::StudioLifecycleConfig
workteam:
  list: list-workteams
  id: WorkteamName
  name: WorkteamName
  arn: WorkteamArn
  arns: sagemaker:workteam/*
  created: CreateDate
  cloudformation: AWS::SageMaker::Workteam
model-card:
  list: list-model-cards
  details: [describe-model-card ModelCardName=<ModelCardName>]
  id: ModelCardName
  name: ModelCardName
  arn: ModelCardArn
  arns: sagemaker:model-card/*
  state: ModelCardStatus
  created: CreationTime
  cloudformation: AWS::SageMaker::ModelCard
experiment:
  list: list-experiments
  id: ExperimentName
  name: ExperimentName
  arn: ExperimentArn
  arns: sagemaker:experiment/*
  created: CreationTime
  cloudformation: AWS::SageMaker::Experiment
app:
  list: list-apps
  id: <DomainId>/<UserProfileName|SpaceName>/<AppType>/<AppName>
  name: AppName
  arn: arn:<partition>:sagemaker:<region>:<account>:app/<DomainId>/<UserProfileName|SpaceName>/<AppType>/<AppName>
  state: Status
  created: CreationTime
  dead: [Status=Deleted|Failed]
  cloudformation: AWS::SageMaker::App
flow-definition:
  list: list-flow-definitions
  details: [describe-flow-definition FlowDefinitionName=<FlowDefinitionName>]
  id: FlowDefinitionName
  name: FlowDefinitionName
  arn: FlowDefinitionArn
  arns: sagemaker:flow-definition/*
  state: FlowDefinitionStatus
  created: CreationTime
data-quality-job-definition:
  list: list-data-quality-job-definitions
  details: [describe-data-quality-job-definition JobDefinitionName=<MonitoringJobDefinitionName>]
  id: MonitoringJobDefinitionName
  name: MonitoringJobDefinitionName
  arn: MonitoringJobDefinitionArn
  arns: sagemaker:data-quality-job-definition/*
  created: CreationTime
  cloudformation: AWS::SageMaker::DataQualityJobDefinition
