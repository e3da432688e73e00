cluster:
  list: describe-clusters
  id: clusterName
  name: clusterName
  arn: clusterArn
  arns: ecs:cluster/*
  state: status
  tags: Tags
  dead: [status=INACTIVE]
  volatile: [runningTasksCount, pendingTasksCount, registeredContainerInstancesCount, statistics]
  columns: [Name, State, Runs=<runningTasksCount> task(s) and <activeServicesCount> service(s)]
  links:
    capacityProviders: ecs:capacity-provider
    configuration.executeCommandConfiguration.kmsKeyId: kms:key,kms:alias
    configuration.managedStorageConfiguration.kmsKeyId: kms:key,kms:alias
    configuration.managedStorageConfiguration.fargateEphemeralStorageKmsKeyId: kms:key,kms:alias
    configuration.executeCommandConfiguration.logConfiguration.cloudWatchLogGroupName: logs:log-group
    configuration.executeCommandConfiguration.logConfiguration.s3BucketName: s3:bucket
    serviceConnectDefaults.namespace: servicediscovery:namespace
    settings.value:
      - logs:log-group via /aws/ecs/containerinsights/<clusterName>/performance if name=containerInsights and value!=disabled
  problems:
    - when: status=FAILED
      say: its capacity providers could not be set up
    - when: attachmentsStatus=UPDATE_FAILED
      say: the update of its capacity providers failed
  cloudformation: AWS::ECS::Cluster
  metrics:
    - namespace: AWS/ECS
      dimensions: {ClusterName: <clusterName>}
      cpu: CPUUtilization
      main: [cpu, MemoryUtilization]
      levels: {percent: [CPUUtilization, MemoryUtilization, CPUReservation, MemoryReservation]}
service:
  list: describe-services
  parts:
    - describe-task-definition taskDefinition=<taskDefinition> as Definition
  id: <clusterArn after />/<serviceName>
  name: serviceName
  arn: serviceArn
  arns: ecs:service/*/*
  state: status
  created: createdAt
  tags: Tags
  dead: [status=INACTIVE]
  volatile: [events, deployments, runningCount, pendingCount, taskSets]
  columns:
    - Cluster=<clusterArn after />
    - Name
    - Running=<runningCount>/<desiredCount>
    - Revision=<taskDefinition after :>
    - Rollout=<deployments.rolloutState>
  links:
    clusterArn: ecs:cluster
    taskDefinition: ecs:task-definition
    deployments.taskDefinition: ecs:task-definition
    taskSets.taskDefinition: ecs:task-definition
    networkConfiguration.awsvpcConfiguration.subnets: ec2:subnet
    deployments.networkConfiguration.awsvpcConfiguration.subnets: ec2:subnet
    taskSets.networkConfiguration.awsvpcConfiguration.subnets: ec2:subnet
    networkConfiguration.awsvpcConfiguration.securityGroups: ec2:security-group
    deployments.networkConfiguration.awsvpcConfiguration.securityGroups: ec2:security-group
    taskSets.networkConfiguration.awsvpcConfiguration.securityGroups: ec2:security-group
    loadBalancers.targetGroupArn: elbv2:target-group receives
    taskSets.loadBalancers.targetGroupArn: elbv2:target-group receives
    loadBalancers.loadBalancerName: elb:load-balancer receives
    taskSets.loadBalancers.loadBalancerName: elb:load-balancer receives
    loadBalancers.advancedConfiguration.alternateTargetGroupArn: elbv2:target-group receives
    loadBalancers.advancedConfiguration.productionListenerRule: elbv2:listener-rule,elbv2:listener
    loadBalancers.advancedConfiguration.testListenerRule: elbv2:listener-rule,elbv2:listener
    roleArn: iam:role
    loadBalancers.advancedConfiguration.roleArn: iam:role
    taskSets.loadBalancers.advancedConfiguration.roleArn: iam:role
    deploymentConfiguration.lifecycleHooks.roleArn: iam:role
    serviceRegistries.registryArn: servicediscovery:service
    taskSets.serviceRegistries.registryArn: servicediscovery:service
    capacityProviderStrategy.capacityProvider: ecs:capacity-provider if capacityProvider!=FARGATE|FARGATE_SPOT
    deploymentConfiguration.alarms.alarmNames: cloudwatch:alarm
    deploymentConfiguration.lifecycleHooks.hookTargetArn: lambda:function
    deployments.fargateEphemeralStorage.kmsKeyId: kms:key,kms:alias
    taskSets.fargateEphemeralStorage.kmsKeyId: kms:key,kms:alias
    deployments.serviceConnectConfiguration.namespace: servicediscovery:namespace
    deployments.serviceConnectConfiguration.logConfiguration.options.awslogs-group: logs:log-group
    deployments.serviceConnectConfiguration.logConfiguration.secretOptions.valueFrom:
      - secretsmanager:secret,ssm:parameter
    deployments.serviceConnectConfiguration.services.tls.issuerCertificateAuthority.awsPcaAuthorityArn:
      - acm-pca:certificate-authority
    deployments.serviceConnectConfiguration.services.tls.kmsKey: kms:key,kms:alias
    deployments.volumeConfigurations.managedEBSVolume.kmsKeyId: kms:key,kms:alias
    deployments.serviceConnectConfiguration.services.tls.roleArn: iam:role
    deployments.volumeConfigurations.managedEBSVolume.roleArn: iam:role
    deployments.vpcLatticeConfigurations.roleArn: iam:role
    deployments.serviceConnectResources.discoveryArn: servicediscovery:service
    deployments.volumeConfigurations.managedEBSVolume.snapshotId: ec2:snapshot
    deployments.vpcLatticeConfigurations.targetGroupArn: vpc-lattice:target-group receives
    Definition.taskRoleArn: iam:role
    Definition.executionRoleArn: iam:role
    Definition.containerDefinitions.image: ecr:repository if image=*.dkr.ecr.*
    Definition.containerDefinitions.logConfiguration.options.awslogs-group: logs:log-group
    Definition.containerDefinitions.logConfiguration.options.log_group_name: logs:log-group
    Definition.containerDefinitions.secrets.valueFrom: secretsmanager:secret,ssm:parameter
    Definition.containerDefinitions.logConfiguration.secretOptions.valueFrom: secretsmanager:secret,ssm:parameter
    Definition.containerDefinitions.repositoryCredentials.credentialsParameter: secretsmanager:secret
    Definition.containerDefinitions.environmentFiles.value: s3:bucket
    Definition.volumes.efsVolumeConfiguration.fileSystemId: efs:file-system
  problems:
    - each: deployments
      when: deployments.rolloutState=FAILED
      say: "the rollout of <deployments.taskDefinition after /> failed: <deployments.rolloutStateReason?>"
    - each: deployments
      when: deployments.rolloutState!=FAILED and deployments.failedTasks>0 and deployments.runningCount<{deployments.desiredCount}
      say: "tasks of <deployments.taskDefinition after /> fail to start: <deployments.failedTasks> so far"
    - each: deployments
      when: deployments.rolloutState=IN_PROGRESS and deployments.createdAt<-3h
      say: the rollout of <deployments.taskDefinition after /> has not ended since <deployments.createdAt>
    - when: runningCount<{desiredCount} and pendingCount=0 and not deployments.rolloutState=IN_PROGRESS
      say: "only <runningCount> of <desiredCount> tasks are running: <events.message?>"
  cloudformation: AWS::ECS::Service
  metrics:
    - namespace: AWS/ECS
      dimensions: {ClusterName: <clusterArn after />, ServiceName: <serviceName>}
      cpu: CPUUtilization
      main: [cpu, MemoryUtilization]
      levels: {percent: [CPUUtilization, MemoryUtilization]}
task:
  list: describe-tasks
  parts:
    - describe-task-definition taskDefinition=<taskDefinitionArn> as Definition
  id: <taskArn from />
  arn: taskArn
  arns: ecs:task/*/*
  state: lastStatus
  created: createdAt
  tags: Tags
  aliases: [containers.networkInterfaces.privateIpv4Address]
  dead: [lastStatus=STOPPED]
  volatile: [containers.healthStatus, healthStatus, version, containers.managedAgents.lastStartedAt]
  columns: [Id, Revision=<taskDefinitionArn after />, State, Health=<healthStatus>]
  links:
    clusterArn: ecs:cluster
    group: ecs:service via <clusterArn after />/<value from :> if group=service:*
    taskDefinitionArn: ecs:task-definition
    containerInstanceArn: ecs:container-instance
    capacityProviderName: ecs:capacity-provider if capacityProviderName!=FARGATE|FARGATE_SPOT
    attachments.details.value:
      - ec2:subnet if name=subnetId
      - ec2:network-interface if name=networkInterfaceId
      - ec2:volume if name=volumeId
      - iam:role if name=roleArn
    containers.image: ecr:repository if image=*.dkr.ecr.*
    overrides.taskRoleArn: iam:role
    overrides.executionRoleArn: iam:role
    Definition.taskRoleArn: iam:role
    Definition.executionRoleArn: iam:role
    overrides.containerOverrides.environmentFiles.value: s3:bucket
    Definition.containerDefinitions.environmentFiles.value: s3:bucket
    Definition.containerDefinitions.logConfiguration.options.awslogs-group: logs:log-group
    Definition.containerDefinitions.logConfiguration.options.log_group_name: logs:log-group
    Definition.containerDefinitions.secrets.valueFrom: secretsmanager:secret,ssm:parameter
    fargateEphemeralStorage.kmsKeyId: kms:key,kms:alias
  problems:
    - each: containers
      when: containers.healthStatus=UNHEALTHY
      say: the container <containers.name> fails its health check
    - when: desiredStatus=RUNNING and lastStatus matches ^(PROVISIONING|PENDING|ACTIVATING)$ and createdAt<-30m
      say: "it is still <lastStatus>: <containers.reason?>"
# One row a family, with its latest active revision.
task-definition:
  list: list-task-definition-families status=ACTIVE
  details: [describe-task-definition taskDefinition=<family>]
  id: family
  name: family
  arn: taskDefinitionArn
  arns: ecs:task-definition/*:*
  state: status
  # No created: registeredAt is the time of the latest revision.
  tags: Tags
  columns: [Name, revision, cpu, memory, Network=<networkMode>, registeredAt]
  links:
    taskRoleArn: iam:role
    executionRoleArn: iam:role
    containerDefinitions.image: ecr:repository if image=*.dkr.ecr.*
    containerDefinitions.logConfiguration.options.awslogs-group: logs:log-group
    containerDefinitions.logConfiguration.options.log_group_name: logs:log-group
    containerDefinitions.logConfiguration.options.delivery_stream: firehose:delivery-stream
    containerDefinitions.logConfiguration.options.bucket: s3:bucket
    containerDefinitions.logConfiguration.options.role_arn: iam:role
    containerDefinitions.firelensConfiguration.options.config-file-value: s3:bucket if config-file-type=s3
    containerDefinitions.secrets.valueFrom: secretsmanager:secret,ssm:parameter
    containerDefinitions.logConfiguration.secretOptions.valueFrom: secretsmanager:secret,ssm:parameter
    containerDefinitions.repositoryCredentials.credentialsParameter: secretsmanager:secret
    containerDefinitions.environmentFiles.value: s3:bucket
    containerDefinitions.credentialSpecs: s3:bucket,ssm:parameter via <value from :>
    volumes.efsVolumeConfiguration.fileSystemId: efs:file-system
    volumes.efsVolumeConfiguration.authorizationConfig.accessPointId: efs:access-point
    volumes.fsxWindowsFileServerVolumeConfiguration.fileSystemId: fsx:file-system
    volumes.fsxWindowsFileServerVolumeConfiguration.authorizationConfig.credentialsParameter:
      - secretsmanager:secret,ssm:parameter
    volumes.s3filesVolumeConfiguration.fileSystemArn: s3files:file-system
    volumes.s3filesVolumeConfiguration.accessPointArn: s3files:access-point
  cloudformation: AWS::ECS::TaskDefinition
container-instance:
  list: describe-container-instances
  id: <containerInstanceArn from />
  arn: containerInstanceArn
  arns: ecs:container-instance/*/*
  state: status
  created: registeredAt
  tags: Tags
  dead: [status=INACTIVE]
  volatile:
    - remainingResources
    - runningTasksCount
    - pendingTasksCount
    - version
    - healthStatus
    - gpuDevices.containerCount
    - gpuDevices.remainingMemoryInMiB
    - agentConnected
  columns:
    - Instance=<ec2InstanceId>
    - ClusterName=<cluster after />
    - State
    - Connected=<agentConnected>
    - Tasks=<runningTasksCount>
  links:
    cluster: ecs:cluster
    ec2InstanceId: ec2:instance,ssm:managed-instance
    capacityProviderName: ecs:capacity-provider
  problems:
    - when: status=REGISTRATION_FAILED
      say: "it could not register: <statusReason?>"
    - when: status=ACTIVE and agentConnected=false
      say: its agent is not connected
    - when: healthStatus.overallStatus=IMPAIRED
      say: "it fails a health check: <healthStatus.details.statusReason?>"
capacity-provider:
  list: describe-capacity-providers
  id: name
  name: name
  arn: capacityProviderArn
  arns: ecs:capacity-provider/*
  state: status
  tags: Tags
  dead: [status=INACTIVE]
  skip: [name=FARGATE|FARGATE_SPOT]
  links:
    cluster: ecs:cluster
    autoScalingGroupProvider.autoScalingGroupArn: autoscaling:auto-scaling-group
    managedInstancesProvider.infrastructureRoleArn: iam:role
    managedInstancesProvider.instanceLaunchTemplate.ec2InstanceProfileArn: iam:instance-profile
    managedInstancesProvider.instanceLaunchTemplate.networkConfiguration.subnets: ec2:subnet
    managedInstancesProvider.instanceLaunchTemplate.networkConfiguration.securityGroups: ec2:security-group
    managedInstancesProvider.instanceLaunchTemplate.capacityReservations.reservationGroupArn: resource-groups:group
  problems:
    - when: updateStatus~FAILED
      say: "its last change ended as <updateStatus>: <updateStatusReason?>"
  cloudformation: AWS::ECS::CapacityProvider
