image-pipeline:
  list: list-image-pipelines
  id: name
  name: name
  arn: arn
  arns: imagebuilder:image-pipeline/*
  state: status
  created: dateCreated
  tags: Tags
  volatile: [lastRunStatus, dateLastRun, dateNextRun]
  columns: [Name, State, LastRun=<lastRunStatus>, dateLastRun]
  links:
    imageRecipeArn: imagebuilder:image-recipe
    containerRecipeArn: imagebuilder:container-recipe
    infrastructureConfigurationArn: imagebuilder:infrastructure-configuration
    distributionConfigurationArn: imagebuilder:distribution-configuration
    workflows.workflowArn: imagebuilder:workflow if workflowArn!=*:aws:workflow/*
    executionRole: iam:role
    imageScanningConfiguration.ecrConfiguration.repositoryName: ecr:repository
    loggingConfiguration.imageLogGroupName: logs:log-group
    loggingConfiguration.pipelineLogGroupName: logs:log-group
  problems:
    - when: lastRunStatus=FAILED
      say: its last run failed, at <dateLastRun?>
  cloudformation: AWS::ImageBuilder::ImagePipeline
distribution-configuration:
  list: list-distribution-configurations
  details: [get-distribution-configuration distributionConfigurationArn=<arn>]
  id: name
  name: name
  arn: arn
  arns: imagebuilder:distribution-configuration/*
  created: dateCreated
  tags: Tags
  links:
    distributions.amiDistributionConfiguration.kmsKeyId: kms:key,kms:alias
    distributions.containerDistributionConfiguration.targetRepository.repositoryName: ecr:repository
    distributions.fastLaunchConfigurations.launchTemplate.launchTemplateId: ec2:launch-template
    distributions.launchTemplateConfigurations.launchTemplateId: ec2:launch-template
    distributions.fastLaunchConfigurations.launchTemplate.launchTemplateName: ec2:launch-template
    distributions.licenseConfigurationArns: license-manager:license-configuration
    distributions.s3ExportConfiguration.roleName: iam:role
    distributions.s3ExportConfiguration.s3Bucket: s3:bucket
    distributions.ssmParameterConfigurations.parameterName: ssm:parameter
  cloudformation: AWS::ImageBuilder::DistributionConfiguration
infrastructure-configuration:
  list: list-infrastructure-configurations
  details: [get-infrastructure-configuration infrastructureConfigurationArn=<arn>]
  id: name
  name: name
  arn: arn
  arns: imagebuilder:infrastructure-configuration/*
  created: dateCreated
  tags: Tags
  links:
    instanceProfileName: iam:instance-profile
    subnetId: ec2:subnet
    securityGroupIds: ec2:security-group
    keyPair: ec2:key-pair
    snsTopicArn: sns:topic
    logging.s3Logs.s3BucketName: s3:bucket
    placement.hostId: ec2:host
    placement.hostResourceGroupArn: resource-groups:group
    parentInstance.autoScalingGroup.name: autoscaling:auto-scaling-group
  cloudformation: AWS::ImageBuilder::InfrastructureConfiguration
lifecycle-policy:
  list: list-lifecycle-policies
  id: name
  name: name
  arn: arn
  arns: imagebuilder:lifecycle-policy/*
  state: status
  created: dateCreated
  tags: Tags
  volatile: [dateLastRun]
  links:
    executionRole: iam:role
  cloudformation: AWS::ImageBuilder::LifecyclePolicy
image-recipe:
  list: list-image-recipes owner=Self
  details: [get-image-recipe imageRecipeArn=<arn>]
  id: <arn from />
  name: name
  arn: arn
  arns: imagebuilder:image-recipe/*/*
  created: dateCreated
  tags: Tags
  volatile: [latestVersionReferences]
  links:
    parentImage:
      - ec2:image if parentImage=ami-*
      - ssm:parameter via <value from :> if parentImage=ssm:* and parentImage!=ssm:/aws/*
    imageRecipe.components.componentArn: imagebuilder:component if componentArn!=*:aws:component/*
    imageRecipe.blockDeviceMappings.ebs.kmsKeyId: kms:key,kms:alias
    imageRecipe.blockDeviceMappings.ebs.snapshotId: ec2:snapshot
  cloudformation: AWS::ImageBuilder::ImageRecipe
container-recipe:
  list: list-container-recipes owner=Self
  details: [get-container-recipe containerRecipeArn=<arn>]
  id: <arn from />
  name: name
  arn: arn
  arns: imagebuilder:container-recipe/*/*
  created: dateCreated
  tags: Tags
  volatile: [latestVersionReferences]
  links:
    parentImage: ecr:repository if parentImage=*.dkr.ecr.*
    containerRecipe.instanceConfiguration.image: ec2:image if image=ami-*
    containerRecipe.components.componentArn: imagebuilder:component if componentArn!=*:aws:component/*
    containerRecipe.kmsKeyId: kms:key,kms:alias
    containerRecipe.instanceConfiguration.blockDeviceMappings.ebs.kmsKeyId: kms:key,kms:alias
    containerRecipe.instanceConfiguration.blockDeviceMappings.ebs.snapshotId: ec2:snapshot
    containerRecipe.targetRepository.repositoryName: ecr:repository
  cloudformation: AWS::ImageBuilder::ContainerRecipe
component:
  list: list-components owner=Self
  parts:
    - get-component componentBuildVersionArn=<arn> as Settings
  id: <arn from />
  name: name
  arn: arn
  arns: imagebuilder:component/*/*/*
  state: status
  created: dateCreated
  links:
    Settings.component.kmsKeyId: kms:key,kms:alias
  cloudformation: AWS::ImageBuilder::Component
workflow:
  list: list-workflows owner=Self
  parts:
    - get-workflow workflowBuildVersionArn=<arn> as Settings
  id: <arn from />
  name: name
  arn: arn
  arns: imagebuilder:workflow/*/*/*/*
  created: dateCreated
  links:
    Settings.workflow.kmsKeyId: kms:key,kms:alias
  cloudformation: AWS::ImageBuilder::Workflow
