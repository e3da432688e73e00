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
  links:
    DefaultSpaceSettings.ExecutionRole: iam:role
    DefaultUserSettings.ExecutionRole: iam:role
    DefaultUserSettings.CanvasAppSettings.EmrServerlessSettings.ExecutionRoleArn: iam:role
    DefaultUserSettings.CanvasAppSettings.GenerativeAiSettings.AmazonBedrockRoleArn: iam:role
    DefaultUserSettings.CanvasAppSettings.ModelRegisterSettings.CrossAccountModelRegisterRoleArn: iam:role
    DefaultUserSettings.CanvasAppSettings.TimeSeriesForecastingSettings.AmazonForecastRoleArn: iam:role
    DomainSettings.RStudioServerProDomainSettings.DomainExecutionRoleArn: iam:role
    DefaultSpaceSettings.JupyterLabAppSettings.EmrSettings.AssumableRoleArns: iam:role
    DefaultSpaceSettings.JupyterLabAppSettings.EmrSettings.ExecutionRoleArns: iam:role
    DefaultUserSettings.JupyterLabAppSettings.EmrSettings.AssumableRoleArns: iam:role
    DefaultUserSettings.JupyterLabAppSettings.EmrSettings.ExecutionRoleArns: iam:role
    DefaultUserSettings.CanvasAppSettings.WorkspaceSettings.S3KmsKeyId: kms:key,kms:alias
    DefaultUserSettings.SharingSettings.S3KmsKeyId: kms:key,kms:alias
    HomeEfsFileSystemKmsKeyId: kms:key,kms:alias
    KmsKeyId: kms:key,kms:alias
    DefaultUserSettings.CanvasAppSettings.IdentityProviderOAuthSettings.SecretArn: secretsmanager:secret
    DomainSettings.SecurityGroupIds: ec2:security-group
    DefaultSpaceSettings.SecurityGroups: ec2:security-group
    DefaultUserSettings.SecurityGroups: ec2:security-group
    SecurityGroupIdForDomainBoundary: ec2:security-group
    SubnetIds: ec2:subnet
    VpcId: ec2:vpc
    DefaultSpaceSettings.CustomFileSystemConfigs.S3FileSystemConfig.S3Uri: s3:bucket
    DefaultUserSettings.CustomFileSystemConfigs.S3FileSystemConfig.S3Uri: s3:bucket
    DefaultUserSettings.SharingSettings.S3OutputPath: s3:bucket
    DefaultUserSettings.CanvasAppSettings.WorkspaceSettings.S3ArtifactPath: s3:bucket
    DomainSettings.UnifiedStudioSettings.ProjectS3Path: s3:bucket
    DefaultSpaceSettings.CustomFileSystemConfigs.EFSFileSystemConfig.FileSystemId: efs:file-system
    DefaultUserSettings.CustomFileSystemConfigs.EFSFileSystemConfig.FileSystemId: efs:file-system
    HomeEfsFileSystemId: efs:file-system
    DefaultSpaceSettings.CustomFileSystemConfigs.FSxLustreFileSystemConfig.FileSystemId: fsx:file-system
    DefaultUserSettings.CustomFileSystemConfigs.FSxLustreFileSystemConfig.FileSystemId: fsx:file-system
    DefaultSpaceSettings.JupyterLabAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    DefaultSpaceSettings.JupyterServerAppSettings.DefaultResourceSpec.LifecycleConfigArn:
      - sagemaker:studio-lifecycle-config
    DefaultSpaceSettings.KernelGatewayAppSettings.DefaultResourceSpec.LifecycleConfigArn:
      - sagemaker:studio-lifecycle-config
    DefaultUserSettings.CodeEditorAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    DefaultUserSettings.JupyterLabAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    DefaultUserSettings.JupyterServerAppSettings.DefaultResourceSpec.LifecycleConfigArn:
      - sagemaker:studio-lifecycle-config
    DefaultUserSettings.KernelGatewayAppSettings.DefaultResourceSpec.LifecycleConfigArn:
      - sagemaker:studio-lifecycle-config
    DefaultUserSettings.RSessionAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    DefaultUserSettings.TensorBoardAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    DomainSettings.RStudioServerProDomainSettings.DefaultResourceSpec.LifecycleConfigArn:
      - sagemaker:studio-lifecycle-config
    DefaultSpaceSettings.JupyterLabAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    DefaultSpaceSettings.JupyterServerAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    DefaultSpaceSettings.KernelGatewayAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    DefaultUserSettings.CodeEditorAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    DefaultUserSettings.JupyterLabAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    DefaultUserSettings.JupyterServerAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    DefaultUserSettings.KernelGatewayAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    DefaultSpaceSettings.JupyterLabAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    DefaultSpaceSettings.KernelGatewayAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    DefaultUserSettings.CodeEditorAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    DefaultUserSettings.JupyterLabAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    DefaultUserSettings.KernelGatewayAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    DefaultUserSettings.RSessionAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    DefaultSpaceSettings.JupyterLabAppSettings.CustomImages.ImageName: sagemaker:image
    DefaultSpaceSettings.KernelGatewayAppSettings.CustomImages.ImageName: sagemaker:image
    DefaultUserSettings.CodeEditorAppSettings.CustomImages.ImageName: sagemaker:image
    DefaultUserSettings.JupyterLabAppSettings.CustomImages.ImageName: sagemaker:image
    DefaultUserSettings.KernelGatewayAppSettings.CustomImages.ImageName: sagemaker:image
    DefaultUserSettings.RSessionAppSettings.CustomImages.ImageName: sagemaker:image
    DomainSettings.UnifiedStudioSettings.SingleSignOnApplicationArn: sso-admin:application
    SingleSignOnApplicationArn: sso-admin:application
  problems:
    - {when: Status~Failed, say: "its status is <Status>: <FailureReason?>"}
user-profile:
  list: list-user-profiles
  details: [describe-user-profile DomainId=<DomainId> UserProfileName=<UserProfileName>]
  id: <DomainId>/<UserProfileName>
  name: UserProfileName
  arn: arn:<partition>:sagemaker:<region>:<account>:user-profile/<DomainId>/<UserProfileName>
  state: Status
  created: CreationTime
  cloudformation: AWS::SageMaker::UserProfile
  links:
    DomainId: sagemaker:domain
    UserSettings.ExecutionRole: iam:role
    UserSettings.CanvasAppSettings.EmrServerlessSettings.ExecutionRoleArn: iam:role
    UserSettings.CanvasAppSettings.GenerativeAiSettings.AmazonBedrockRoleArn: iam:role
    UserSettings.CanvasAppSettings.ModelRegisterSettings.CrossAccountModelRegisterRoleArn: iam:role
    UserSettings.CanvasAppSettings.TimeSeriesForecastingSettings.AmazonForecastRoleArn: iam:role
    UserSettings.JupyterLabAppSettings.EmrSettings.AssumableRoleArns: iam:role
    UserSettings.JupyterLabAppSettings.EmrSettings.ExecutionRoleArns: iam:role
    UserSettings.CanvasAppSettings.WorkspaceSettings.S3KmsKeyId: kms:key,kms:alias
    UserSettings.SharingSettings.S3KmsKeyId: kms:key,kms:alias
    UserSettings.CanvasAppSettings.IdentityProviderOAuthSettings.SecretArn: secretsmanager:secret
    UserSettings.SecurityGroups: ec2:security-group
    UserSettings.CustomFileSystemConfigs.S3FileSystemConfig.S3Uri: s3:bucket
    UserSettings.SharingSettings.S3OutputPath: s3:bucket
    UserSettings.CanvasAppSettings.WorkspaceSettings.S3ArtifactPath: s3:bucket
    UserSettings.CustomFileSystemConfigs.EFSFileSystemConfig.FileSystemId: efs:file-system
    UserSettings.CustomFileSystemConfigs.FSxLustreFileSystemConfig.FileSystemId: fsx:file-system
    UserSettings.CodeEditorAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    UserSettings.JupyterLabAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    UserSettings.JupyterServerAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    UserSettings.KernelGatewayAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    UserSettings.RSessionAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    UserSettings.TensorBoardAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    UserSettings.CodeEditorAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    UserSettings.JupyterLabAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    UserSettings.JupyterServerAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    UserSettings.KernelGatewayAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    UserSettings.CodeEditorAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    UserSettings.JupyterLabAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    UserSettings.KernelGatewayAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    UserSettings.RSessionAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    UserSettings.CodeEditorAppSettings.CustomImages.ImageName: sagemaker:image
    UserSettings.JupyterLabAppSettings.CustomImages.ImageName: sagemaker:image
    UserSettings.KernelGatewayAppSettings.CustomImages.ImageName: sagemaker:image
    UserSettings.RSessionAppSettings.CustomImages.ImageName: sagemaker:image
  problems:
    - {when: Status~Failed, say: "its status is <Status>: <FailureReason?>"}
space:
  list: list-spaces
  details: [describe-space DomainId=<DomainId> SpaceName=<SpaceName>]
  id: <DomainId>/<SpaceName>
  name: SpaceName
  arn: arn:<partition>:sagemaker:<region>:<account>:space/<DomainId>/<SpaceName>
  state: Status
  created: CreationTime
  cloudformation: AWS::SageMaker::Space
  links:
    DomainId: sagemaker:domain
    SpaceSettings.CustomFileSystems.S3FileSystem.S3Uri: s3:bucket
    SpaceSettings.CustomFileSystems.EFSFileSystem.FileSystemId: efs:file-system
    SpaceSettings.CustomFileSystems.FSxLustreFileSystem.FileSystemId: fsx:file-system
    SpaceSettings.CodeEditorAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    SpaceSettings.JupyterLabAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    SpaceSettings.JupyterServerAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    SpaceSettings.KernelGatewayAppSettings.DefaultResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
    SpaceSettings.JupyterServerAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    SpaceSettings.KernelGatewayAppSettings.LifecycleConfigArns: sagemaker:studio-lifecycle-config
    SpaceSettings.KernelGatewayAppSettings.CustomImages.AppImageConfigName: sagemaker:app-image-config
    SpaceSettings.KernelGatewayAppSettings.CustomImages.ImageName: sagemaker:image
    OwnershipSettings.OwnerUserProfileName: sagemaker:user-profile via <DomainId>/<value>
  problems:
    - {when: Status~Failed, say: "its status is <Status>: <FailureReason?>"}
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
  columns: [Name, State, ProductionVariants.CurrentInstanceCount, Created]
  links:
    AsyncInferenceConfig.OutputConfig.KmsKeyId: kms:key,kms:alias
    DataCaptureConfig.KmsKeyId: kms:key,kms:alias
    DataCaptureConfig.DestinationS3Uri: s3:bucket
    AsyncInferenceConfig.OutputConfig.S3OutputPath: s3:bucket
    AsyncInferenceConfig.OutputConfig.S3FailurePath: s3:bucket
    ExplainerConfig.ClarifyExplainerConfig.ShapConfig.ShapBaselineConfig.ShapBaselineUri: s3:bucket
    AsyncInferenceConfig.OutputConfig.NotificationConfig.ErrorTopic: sns:topic
    AsyncInferenceConfig.OutputConfig.NotificationConfig.SuccessTopic: sns:topic
    LastDeploymentConfig.AutoRollbackConfiguration.Alarms.AlarmName: cloudwatch:alarm
    PendingDeploymentSummary.ProductionVariants.DeployedImages.SpecifiedImage: ecr:repository
    PendingDeploymentSummary.ShadowProductionVariants.DeployedImages.SpecifiedImage: ecr:repository
    ProductionVariants.DeployedImages.SpecifiedImage: ecr:repository
    ShadowProductionVariants.DeployedImages.SpecifiedImage: ecr:repository
    EndpointConfigName: sagemaker:endpoint-config
    PendingDeploymentSummary.EndpointConfigName: sagemaker:endpoint-config
    ProductionVariants.CapacityReservationConfig.Ec2CapacityReservations.Ec2CapacityReservationId:
      - ec2:capacity-reservation
    ShadowProductionVariants.CapacityReservationConfig.Ec2CapacityReservations.Ec2CapacityReservationId:
      - ec2:capacity-reservation
  problems:
    - when: EndpointStatus in Failed,OutOfService,UpdateRollbackFailed
      say: "its status is <EndpointStatus>: <FailureReason?>"
endpoint-config:
  list: list-endpoint-configs
  details: [describe-endpoint-config EndpointConfigName=<EndpointConfigName>]
  id: EndpointConfigName
  name: EndpointConfigName
  arn: EndpointConfigArn
  arns: sagemaker:endpoint-config/*
  created: CreationTime
  cloudformation: AWS::SageMaker::EndpointConfig
  links:
    ExecutionRoleArn: iam:role
    ProductionVariants.CoreDumpConfig.KmsKeyId: kms:key,kms:alias
    AsyncInferenceConfig.OutputConfig.KmsKeyId: kms:key,kms:alias
    DataCaptureConfig.KmsKeyId: kms:key,kms:alias
    KmsKeyId: kms:key,kms:alias
    ShadowProductionVariants.CoreDumpConfig.KmsKeyId: kms:key,kms:alias
    VpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.Subnets: ec2:subnet
    ProductionVariants.CoreDumpConfig.DestinationS3Uri: s3:bucket
    DataCaptureConfig.DestinationS3Uri: s3:bucket
    ShadowProductionVariants.CoreDumpConfig.DestinationS3Uri: s3:bucket
    AsyncInferenceConfig.OutputConfig.S3OutputPath: s3:bucket
    AsyncInferenceConfig.OutputConfig.S3FailurePath: s3:bucket
    ExplainerConfig.ClarifyExplainerConfig.ShapConfig.ShapBaselineConfig.ShapBaselineUri: s3:bucket
    AsyncInferenceConfig.OutputConfig.NotificationConfig.ErrorTopic: sns:topic
    AsyncInferenceConfig.OutputConfig.NotificationConfig.SuccessTopic: sns:topic
    ProductionVariants.ModelName: sagemaker:model
    ShadowProductionVariants.ModelName: sagemaker:model
model:
  list: list-models
  details: [describe-model ModelName=<ModelName>]
  id: ModelName
  name: ModelName
  arn: ModelArn
  arns: sagemaker:model/*
  created: CreationTime
  cloudformation: AWS::SageMaker::Model
  links:
    ExecutionRoleArn: iam:role
    VpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.Subnets: ec2:subnet
    Containers.AdditionalModelDataSources.S3DataSource.S3Uri: s3:bucket
    Containers.AdditionalModelDataSources.S3DataSource.ManifestS3Uri: s3:bucket
    Containers.ModelDataSource.S3DataSource.S3Uri: s3:bucket
    Containers.ModelDataSource.S3DataSource.ManifestS3Uri: s3:bucket
    PrimaryContainer.AdditionalModelDataSources.S3DataSource.S3Uri: s3:bucket
    PrimaryContainer.AdditionalModelDataSources.S3DataSource.ManifestS3Uri: s3:bucket
    PrimaryContainer.ModelDataSource.S3DataSource.S3Uri: s3:bucket
    PrimaryContainer.ModelDataSource.S3DataSource.ManifestS3Uri: s3:bucket
    Containers.ModelDataUrl: s3:bucket
    PrimaryContainer.ModelDataUrl: s3:bucket
    PrimaryContainer.Image: ecr:repository
    Containers.Image: ecr:repository
    Containers.ImageConfig.RepositoryAuthConfig.RepositoryCredentialsProviderArn: lambda:function
    PrimaryContainer.ImageConfig.RepositoryAuthConfig.RepositoryCredentialsProviderArn: lambda:function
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
  columns: [Name, State, InstanceType, Created]
  links:
    RoleArn: iam:role
    KmsKeyId: kms:key,kms:alias
    SecurityGroups: ec2:security-group
    SubnetId: ec2:subnet
    NetworkInterfaceId: ec2:network-interface
    NotebookInstanceLifecycleConfigName: sagemaker:notebook-instance-lifecycle-config
    DefaultCodeRepository: sagemaker:code-repository if DefaultCodeRepository!=http*
    AdditionalCodeRepositories: sagemaker:code-repository
  problems:
    - {when: NotebookInstanceStatus=Failed, say: "it failed: <FailureReason?>"}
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
  links:
    RoleArn:
      - iam:role
      - iam:role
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
  links:
    TemplateProviderDetails.CfnTemplateProviderDetail.RoleARN: iam:role
    ServiceCatalogProvisionedProductDetails.ProvisionedProductId: servicecatalog:provisioned-product
    ServiceCatalogProvisioningDetails.ProductId: servicecatalog:product
  problems:
    - {when: ProjectStatus~Failed, say: its status is <ProjectStatus>}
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
  links:
    RoleArn: iam:role
    OfflineStoreConfig.S3StorageConfig.KmsKeyId: kms:key,kms:alias
    OnlineStoreConfig.SecurityConfig.KmsKeyId: kms:key,kms:alias
    OfflineStoreConfig.S3StorageConfig.S3Uri: s3:bucket
    OfflineStoreConfig.S3StorageConfig.ResolvedOutputS3Uri: s3:bucket
    OfflineStoreConfig.DataCatalogConfig.Database: glue:database
    OfflineStoreConfig.DataCatalogConfig.TableName: glue:table via <Database>/<value>
  problems:
    - {when: FeatureGroupStatus~Failed, say: "its status is <FeatureGroupStatus>: <FailureReason?>"}
    - when: OfflineStoreStatus.Status=Blocked
      say: "its offline store is blocked: <OfflineStoreStatus.BlockedReason?>"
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
  links:
    RoleArn: iam:role
  problems:
    - {when: ImageStatus~FAILED, say: "its status is <ImageStatus>: <FailureReason?>"}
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
  links:
    GitConfig.SecretArn: secretsmanager:secret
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
  links:
    InstanceGroups.ExecutionRole: iam:role
    ClusterRole: iam:role
    RestrictedInstanceGroups.ExecutionRole: iam:role
    InstanceGroups.InstanceStorageConfigs.EbsVolumeConfig.VolumeKmsKeyId: kms:key,kms:alias
    RestrictedInstanceGroups.InstanceStorageConfigs.EbsVolumeConfig.VolumeKmsKeyId: kms:key,kms:alias
    Orchestrator.Slurm.AccountingDatabase.SecretArn: secretsmanager:secret
    InstanceGroups.OverrideVpcConfig.SecurityGroupIds: ec2:security-group
    RestrictedInstanceGroups.OverrideVpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.SecurityGroupIds: ec2:security-group
    InstanceGroups.OverrideVpcConfig.Subnets: ec2:subnet
    RestrictedInstanceGroups.OverrideVpcConfig.Subnets: ec2:subnet
    VpcConfig.Subnets: ec2:subnet
    InstanceGroups.LifeCycleConfig.SourceS3Uri: s3:bucket
    RestrictedInstanceGroups.EnvironmentConfig.S3OutputPath: s3:bucket
    InstanceGroups.ActiveSoftwareUpdateConfig.AutoRollbackConfiguration.AlarmName: cloudwatch:alarm
    InstanceGroups.AutoPatchConfig.DeploymentConfig.AutoRollbackConfiguration.AlarmName: cloudwatch:alarm
    InstanceGroups.ScheduledUpdateConfig.DeploymentConfig.AutoRollbackConfiguration.AlarmName: cloudwatch:alarm
    RestrictedInstanceGroups.ScheduledUpdateConfig.DeploymentConfig.AutoRollbackConfiguration.AlarmName:
      - cloudwatch:alarm
    InstanceGroups.InstanceStorageConfigs.FsxLustreConfig.DnsName: fsx:file-system
    RestrictedInstanceGroups.InstanceStorageConfigs.FsxLustreConfig.DnsName: fsx:file-system
    InstanceGroups.InstanceStorageConfigs.FsxOpenZfsConfig.DnsName: fsx:file-system
    RestrictedInstanceGroups.InstanceStorageConfigs.FsxOpenZfsConfig.DnsName: fsx:file-system
    Orchestrator.Eks.ClusterArn: eks:cluster
    InstanceGroups.CurrentImageId: ec2:image
    InstanceGroups.DesiredImageId: ec2:image
  problems:
    - {when: ClusterStatus=Failed, say: "it failed: <FailureMessage?>"}
inference-component:
  list: list-inference-components
  id: InferenceComponentName
  name: InferenceComponentName
  arn: InferenceComponentArn
  arns: sagemaker:inference-component/*
  state: InferenceComponentStatus
  created: CreationTime
  cloudformation: AWS::SageMaker::InferenceComponent
  parts:
    - describe-inference-component InferenceComponentName=<InferenceComponentName> as Component
  links:
    EndpointName: sagemaker:endpoint
    Component.Specification.ModelName: sagemaker:model
    Component.Specifications.ModelName: sagemaker:model
    Component.Specification.Container.ArtifactUrl: s3:bucket
    Component.Specifications.Container.ArtifactUrl: s3:bucket
    Component.Specification.Container.DeployedImage.SpecifiedImage: ecr:repository
    Component.Specifications.Container.DeployedImage.SpecifiedImage: ecr:repository
    Component.Specification.BaseInferenceComponentName: sagemaker:inference-component
    Component.Specifications.BaseInferenceComponentName: sagemaker:inference-component
  problems:
    - {when: InferenceComponentStatus=Failed, say: it failed}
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
  links:
    RoleArn: iam:role
    ArtifactStoreUri: s3:bucket
  problems:
    - {when: TrackingServerStatus~Failed, say: its status is <TrackingServerStatus>}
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
  links:
    MonitoringScheduleConfig.MonitoringJobDefinition.RoleArn: iam:role
    MonitoringScheduleConfig.MonitoringJobDefinition.MonitoringOutputConfig.KmsKeyId: kms:key,kms:alias
    MonitoringScheduleConfig.MonitoringJobDefinition.MonitoringResources.ClusterConfig.VolumeKmsKeyId: kms:key,kms:alias
    MonitoringScheduleConfig.MonitoringJobDefinition.NetworkConfig.VpcConfig.SecurityGroupIds: ec2:security-group
    MonitoringScheduleConfig.MonitoringJobDefinition.NetworkConfig.VpcConfig.Subnets: ec2:subnet
    MonitoringScheduleConfig.MonitoringJobDefinition.MonitoringInputs.BatchTransformInput.DataCapturedDestinationS3Uri:
      - s3:bucket
    MonitoringScheduleConfig.MonitoringJobDefinition.MonitoringOutputConfig.MonitoringOutputs.S3Output.S3Uri: s3:bucket
    MonitoringScheduleConfig.MonitoringJobDefinition.BaselineConfig.ConstraintsResource.S3Uri: s3:bucket
    MonitoringScheduleConfig.MonitoringJobDefinition.BaselineConfig.StatisticsResource.S3Uri: s3:bucket
    MonitoringScheduleConfig.MonitoringJobDefinition.MonitoringAppSpecification.PostAnalyticsProcessorSourceUri:
      - s3:bucket
    MonitoringScheduleConfig.MonitoringJobDefinition.MonitoringAppSpecification.RecordPreprocessorSourceUri: s3:bucket
    MonitoringScheduleConfig.MonitoringJobDefinition.MonitoringAppSpecification.ImageUri: ecr:repository
    EndpointName: sagemaker:endpoint
    MonitoringScheduleConfig.MonitoringJobDefinition.MonitoringInputs.EndpointInput.EndpointName: sagemaker:endpoint
    MonitoringJobDefinitionName: sagemaker:data-quality-job-definition if MonitoringType=DataQuality
  problems:
    - {when: MonitoringScheduleStatus=Failed, say: "it failed: <FailureReason?>"}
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
  links:
    NotificationConfiguration.NotificationTopicArn: sns:topic
    MemberDefinitions.CognitoMemberDefinition.UserPool: cognito-idp:user-pool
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
  links:
    SecurityConfig.KmsKeyId: kms:key,kms:alias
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
  links:
    DomainId: sagemaker:domain
    UserProfileName: sagemaker:user-profile via <DomainId>/<value>
    SpaceName: sagemaker:space via <DomainId>/<value>
    ResourceSpec.LifecycleConfigArn: sagemaker:studio-lifecycle-config
  problems:
    - {when: Status=Failed, say: it failed}
flow-definition:
  list: list-flow-definitions
  details: [describe-flow-definition FlowDefinitionName=<FlowDefinitionName>]
  id: FlowDefinitionName
  name: FlowDefinitionName
  arn: FlowDefinitionArn
  arns: sagemaker:flow-definition/*
  state: FlowDefinitionStatus
  created: CreationTime
  links:
    RoleArn: iam:role
    OutputConfig.KmsKeyId: kms:key,kms:alias
    OutputConfig.S3OutputPath: s3:bucket
    HumanLoopConfig.WorkteamArn: sagemaker:workteam
  problems:
    - {when: FlowDefinitionStatus=Failed, say: "it failed: <FailureReason?>"}
data-quality-job-definition:
  list: list-data-quality-job-definitions
  details: [describe-data-quality-job-definition JobDefinitionName=<MonitoringJobDefinitionName>]
  id: MonitoringJobDefinitionName
  name: MonitoringJobDefinitionName
  arn: MonitoringJobDefinitionArn
  arns: sagemaker:data-quality-job-definition/*
  created: CreationTime
  cloudformation: AWS::SageMaker::DataQualityJobDefinition
  links:
    RoleArn: iam:role
    DataQualityJobOutputConfig.KmsKeyId: kms:key,kms:alias
    JobResources.ClusterConfig.VolumeKmsKeyId: kms:key,kms:alias
    NetworkConfig.VpcConfig.SecurityGroupIds: ec2:security-group
    NetworkConfig.VpcConfig.Subnets: ec2:subnet
    DataQualityJobInput.BatchTransformInput.DataCapturedDestinationS3Uri: s3:bucket
    DataQualityJobOutputConfig.MonitoringOutputs.S3Output.S3Uri: s3:bucket
    DataQualityBaselineConfig.ConstraintsResource.S3Uri: s3:bucket
    DataQualityBaselineConfig.StatisticsResource.S3Uri: s3:bucket
    DataQualityAppSpecification.PostAnalyticsProcessorSourceUri: s3:bucket
    DataQualityAppSpecification.RecordPreprocessorSourceUri: s3:bucket
    DataQualityAppSpecification.ImageUri: ecr:repository
    EndpointName: sagemaker:endpoint
    DataQualityJobInput.EndpointInput.EndpointName: sagemaker:endpoint
