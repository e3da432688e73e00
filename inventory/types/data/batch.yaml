compute-environment:
  list: describe-compute-environments
  id: computeEnvironmentName
  name: computeEnvironmentName
  arn: computeEnvironmentArn
  arns: batch:compute-environment/*
  state: state
  tags: Tags
  volatile: [computeResources.desiredvCpus]
  cloudformation: AWS::Batch::ComputeEnvironment
  columns:
    - Name
    - State
    - status
    - Capacity=computeResources.type
    - vCPUs=<computeResources.desiredvCpus>/<computeResources.maxvCpus>
  links:
    computeResources.ec2Configuration.imageIdOverride: ec2:image
    computeResources.ec2KeyPair: ec2:key-pair
    computeResources.imageId: ec2:image
    computeResources.instanceRole: iam:instance-profile
    computeResources.launchTemplate.launchTemplateId: ec2:launch-template
    computeResources.launchTemplate.launchTemplateName: ec2:launch-template
    computeResources.launchTemplate.overrides.launchTemplateId: ec2:launch-template
    computeResources.launchTemplate.overrides.launchTemplateName: ec2:launch-template
    computeResources.managedInstancesProvider.infrastructureRoleArn: iam:role
    computeResources.managedInstancesProvider.instanceLaunchTemplate.ec2InstanceProfileArn: iam:instance-profile
    computeResources.managedInstancesProvider.instanceLaunchTemplate.networkConfiguration.securityGroups:
      ec2:security-group
    computeResources.managedInstancesProvider.instanceLaunchTemplate.networkConfiguration.subnets: ec2:subnet
    computeResources.managedInstancesProvider.instanceLaunchTemplate.capacityReservations.reservationGroupArn:
      resource-groups:group
    computeResources.placementGroup: ec2:placement-group
    computeResources.securityGroupIds: ec2:security-group
    computeResources.spotIamFleetRole: iam:role
    computeResources.subnets: ec2:subnet
    ecsClusterArn: ecs:cluster
    eksConfiguration.eksClusterArn: eks:cluster
    serviceRole: iam:role
  problems:
    - {when: status=INVALID, say: "it is invalid: <statusReason?>"}
job-queue:
  list: describe-job-queues
  id: jobQueueName
  name: jobQueueName
  arn: jobQueueArn
  arns: batch:job-queue/*
  state: state
  tags: Tags
  cloudformation: AWS::Batch::JobQueue
  columns: [Name, State, status, priority, Environment=compute-environment/]
  links:
    computeEnvironmentOrder.computeEnvironment: batch:compute-environment
    schedulingPolicyArn: batch:scheduling-policy
    serviceEnvironmentOrder.serviceEnvironment: batch:service-environment
  problems:
    - {when: status=INVALID, say: "it is invalid: <statusReason?>"}
scheduling-policy:
  list: describe-scheduling-policies
  id: name
  name: name
  arn: arn
  arns: batch:scheduling-policy/*
  tags: Tags
  cloudformation: AWS::Batch::SchedulingPolicy
consumable-resource:
  list: list-consumable-resources
  id: consumableResourceName
  name: consumableResourceName
  arn: consumableResourceArn
  arns: batch:consumable-resource/*
  cloudformation: AWS::Batch::ConsumableResource
service-environment:
  list: describe-service-environments
  id: serviceEnvironmentName
  name: serviceEnvironmentName
  arn: serviceEnvironmentArn
  arns: batch:service-environment/*
  state: state
  tags: Tags
  cloudformation: AWS::Batch::ServiceEnvironment
  problems:
    - {when: status=INVALID, say: "it is invalid"}
job-definition:
  list: describe-job-definitions status=ACTIVE
  id: <jobDefinitionName>:<revision>
  name: jobDefinitionName
  arn: jobDefinitionArn
  arns: batch:job-definition/*
  state: status
  tags: Tags
  cloudformation: AWS::Batch::JobDefinition
  columns: [Name, revision, Details.type, Image=<containerProperties.image after />]
  links:
    jobDefinitionName:
      logs:log-group via /aws/batch/job
        if eksProperties= and containerProperties.logConfiguration.options.awslogs-group=
    consumableResourceProperties.consumableResourceList.consumableResource: batch:consumable-resource
    containerProperties.executionRoleArn: iam:role
    containerProperties.image: ecr:repository if image=*.dkr.ecr.*
    containerProperties.jobRoleArn: iam:role
    containerProperties.logConfiguration.secretOptions.valueFrom: secretsmanager:secret,ssm:parameter
    containerProperties.repositoryCredentials.credentialsParameter: secretsmanager:secret
    containerProperties.secrets.valueFrom: secretsmanager:secret,ssm:parameter
    containerProperties.volumes.efsVolumeConfiguration.fileSystemId: efs:file-system
    containerProperties.volumes.efsVolumeConfiguration.authorizationConfig.accessPointId: efs:access-point
    containerProperties.volumes.s3filesVolumeConfiguration.fileSystemArn: s3files:file-system
    containerProperties.volumes.s3filesVolumeConfiguration.accessPointArn: s3files:access-point
    ecsProperties.taskProperties.containers.image: ecr:repository if image=*.dkr.ecr.*
    ecsProperties.taskProperties.containers.logConfiguration.secretOptions.valueFrom:
      secretsmanager:secret,ssm:parameter
    ecsProperties.taskProperties.containers.repositoryCredentials.credentialsParameter: secretsmanager:secret
    ecsProperties.taskProperties.containers.secrets.valueFrom: secretsmanager:secret,ssm:parameter
    ecsProperties.taskProperties.executionRoleArn: iam:role
    ecsProperties.taskProperties.taskRoleArn: iam:role
    ecsProperties.taskProperties.volumes.efsVolumeConfiguration.fileSystemId: efs:file-system
    ecsProperties.taskProperties.volumes.efsVolumeConfiguration.authorizationConfig.accessPointId: efs:access-point
    ecsProperties.taskProperties.volumes.s3filesVolumeConfiguration.fileSystemArn: s3files:file-system
    ecsProperties.taskProperties.volumes.s3filesVolumeConfiguration.accessPointArn: s3files:access-point
    eksProperties.podProperties.containers.image: ecr:repository if image=*.dkr.ecr.*
    eksProperties.podProperties.initContainers.image: ecr:repository if image=*.dkr.ecr.*
    nodeProperties.nodeRangeProperties.consumableResourceProperties.consumableResourceList.consumableResource:
      batch:consumable-resource
    nodeProperties.nodeRangeProperties.container.executionRoleArn: iam:role
    nodeProperties.nodeRangeProperties.container.image: ecr:repository if image=*.dkr.ecr.*
    nodeProperties.nodeRangeProperties.container.jobRoleArn: iam:role
    nodeProperties.nodeRangeProperties.container.logConfiguration.secretOptions.valueFrom:
      secretsmanager:secret,ssm:parameter
    nodeProperties.nodeRangeProperties.container.repositoryCredentials.credentialsParameter: secretsmanager:secret
    nodeProperties.nodeRangeProperties.container.secrets.valueFrom: secretsmanager:secret,ssm:parameter
    nodeProperties.nodeRangeProperties.container.volumes.efsVolumeConfiguration.fileSystemId: efs:file-system
    nodeProperties.nodeRangeProperties.container.volumes.efsVolumeConfiguration.authorizationConfig.accessPointId:
      efs:access-point
    nodeProperties.nodeRangeProperties.container.volumes.s3filesVolumeConfiguration.fileSystemArn: s3files:file-system
    nodeProperties.nodeRangeProperties.container.volumes.s3filesVolumeConfiguration.accessPointArn: s3files:access-point
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.containers.image:
      ecr:repository if image=*.dkr.ecr.*
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.containers.logConfiguration.secretOptions.valueFrom:
      secretsmanager:secret,ssm:parameter
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.containers.repositoryCredentials.credentialsParameter:
      secretsmanager:secret
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.containers.secrets.valueFrom:
      secretsmanager:secret,ssm:parameter
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.executionRoleArn: iam:role
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.taskRoleArn: iam:role
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.volumes.efsVolumeConfiguration.fileSystemId:
      efs:file-system
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.volumes.efsVolumeConfiguration.authorizationConfig.accessPointId:
      efs:access-point
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.volumes.s3filesVolumeConfiguration.fileSystemArn:
      s3files:file-system
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.volumes.s3filesVolumeConfiguration.accessPointArn:
      s3files:access-point
    nodeProperties.nodeRangeProperties.eksProperties.podProperties.containers.image: ecr:repository if image=*.dkr.ecr.*
    nodeProperties.nodeRangeProperties.eksProperties.podProperties.initContainers.image:
      ecr:repository if image=*.dkr.ecr.*
    containerProperties.logConfiguration.options.awslogs-group: logs:log-group
    nodeProperties.nodeRangeProperties.container.logConfiguration.options.awslogs-group: logs:log-group
    ecsProperties.taskProperties.containers.logConfiguration.options.awslogs-group: logs:log-group
    nodeProperties.nodeRangeProperties.ecsProperties.taskProperties.containers.logConfiguration.options.awslogs-group:
      logs:log-group
