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
  cloudformation: AWS::ECS::Cluster
service:
  list: describe-services
  id: <clusterArn after />/<serviceName>
  name: serviceName
  arn: serviceArn
  arns: ecs:service/*/*
  state: status
  created: createdAt
  tags: Tags
  dead: [status=INACTIVE]
  volatile: [events, deployments, runningCount, pendingCount, taskSets]
  cloudformation: AWS::ECS::Service
task:
  list: describe-tasks
  id: <taskArn from />
  arn: taskArn
  arns: ecs:task/*/*
  state: lastStatus
  created: createdAt
  tags: Tags
  aliases: [containers.networkInterfaces.privateIpv4Address]
  dead: [lastStatus=STOPPED]
  volatile: [containers.healthStatus, healthStatus, version, containers.managedAgents.lastStartedAt]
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
  cloudformation: AWS::ECS::CapacityProvider
