operations:
  DescribeClusters: {from: clusters, into: clusters, by: {clusters: cluster}, assume: {clusters: default}, accepts: [include]}
  DescribeServices: {from: services, into: services, by: {cluster: parent cluster, services: service}, assume: {cluster: default}, accepts: [include]}
  DescribeTaskDefinition: {from: definitions, into: taskDefinition, by: {taskDefinition: task definition}, accepts: [include]}
  DescribeTasks: {from: tasks, into: tasks, by: {cluster: parent cluster, tasks: task}, assume: {cluster: default}, accepts: [include]}
  ListClusters: {from: clusters, into: clusterArns, take: clusterArn}
  ListServices: {from: services, into: serviceArns, take: serviceArn, by: {cluster: parent cluster, launchType: launch type}, assume: {cluster: default}}
  ListTaskDefinitionFamilies: {from: families, into: families, take: family, accepts: [status]}
  ListTaskDefinitions: {from: definitions, into: taskDefinitionArns, take: taskDefinitionArn, by: {familyPrefix: family, status: status}}
  ListTasks:
    from: tasks
    into: taskArns
    take: taskArn
    by: {cluster: parent cluster, serviceName: service of task, desiredStatus: desired status}
    assume: {cluster: default, desiredStatus: RUNNING}
keys:
  desired status: {fields: [desiredStatus]}
  family: {fields: [family]}
  service of task: {fields: [_service]}
  status: {fields: [status]}
  task: {fields: [taskArn, _id], missing: MISSING, batch: true}
  task definition: {fields: [taskDefinitionArn, family, _name], missing: ClientException}
  cluster: {fields: [clusterName, clusterArn], missing: MISSING, batch: true}
  parent cluster: {fields: [clusterName, clusterArn], in: clusters, via: _cluster, missing: ClusterNotFoundException}
  service: {fields: [serviceName, serviceArn], missing: MISSING, batch: true}
  launch type: {fields: [launchType]}
derived:
  definitions:
    from: services
    as:
      - {family: $serviceName, revision: $_revision, _name: "$serviceName:$_revision", taskDefinitionArn: $taskDefinition, status: ACTIVE, cpu: "512", memory: "1024",
        containerDefinitions: [{name: app, image: "111111111111.dkr.ecr.us-east-1.amazonaws.com/$serviceName:v$_revision", essential: true,
          logConfiguration: {logDriver: awslogs, options: {awslogs-group: $_logs, awslogs-region: $region, awslogs-stream-prefix: $serviceName}}}]}
common:
  tasks:
    taskArn: arn:aws:ecs:$region:$account:task/$_cluster/$_id
    clusterArn: arn:aws:ecs:$region:$account:cluster/$_cluster
    taskDefinitionArn: arn:aws:ecs:$region:$account:task-definition/$_service:$_revision
    group: service:$_service
    lastStatus: RUNNING
    desiredStatus: RUNNING
    healthStatus: HEALTHY
    launchType: FARGATE
  clusters:
    clusterArn: arn:aws:ecs:$region:$account:cluster/$clusterName
    status: ACTIVE
    pendingTasksCount: 0
    registeredContainerInstancesCount: 0
    capacityProviders: [FARGATE]
  services:
    serviceArn: arn:aws:ecs:$region:$account:service/$_cluster/$serviceName
    clusterArn: arn:aws:ecs:$region:$account:cluster/$_cluster
    taskDefinition: arn:aws:ecs:$region:$account:task-definition/$serviceName:$_revision
    status: ACTIVE
    launchType: FARGATE
    schedulingStrategy: REPLICA
    _logs: /ecs/$_cluster
    pendingCount: 0
    deployments: [{status: PRIMARY, taskDefinition: $taskDefinition, desiredCount: $desiredCount, runningCount: $runningCount, failedTasks: 0, rolloutState: COMPLETED}]
places:
  111111111111/us-east-1:
    families: [{family: mailer}, {family: payments}, {family: storefront}]
    definitions:
      - {family: storefront, revision: 42, _name: "storefront:42", taskDefinitionArn: "arn:aws:ecs:$region:$account:task-definition/storefront:42", status: ACTIVE,
        cpu: "512", memory: "1024", containerDefinitions: [{name: app, image: "111111111111.dkr.ecr.us-east-1.amazonaws.com/storefront:v42", essential: true,
          logConfiguration: {logDriver: awslogs, options: {awslogs-group: /ecs/prod/storefront, awslogs-region: $region, awslogs-stream-prefix: storefront}}}]}
    clusters:
      - {clusterName: prod-apps, activeServicesCount: 3, runningTasksCount: 8, pendingTasksCount: 1, tags: {Env: prod}}
      - {clusterName: dev-apps, activeServicesCount: 2, runningTasksCount: 1, tags: {Env: dev}}
    services:
      - {_cluster: prod-apps, serviceName: storefront, _revision: 43, desiredCount: 4, runningCount: 4, createdAt: 2025-04-01T09:00:00Z, tags: {Team: web}, _logs: /ecs/prod/storefront,
        loadBalancers: [{targetGroupArn: "arn:aws:elasticloadbalancing:$region:$account:targetgroup/prod-storefront/a3e85d1f60b7c924", containerName: app, containerPort: 8080}],
        networkConfiguration: {awsvpcConfiguration: {subnets: [subnet-0503913744d213e76, subnet-00c0bb3bc5d64c27b], securityGroups: [sg-0aec8d0e79260bf47]}},
        deployments: [
          {status: PRIMARY, taskDefinition: "arn:aws:ecs:$region:$account:task-definition/storefront:43", desiredCount: 4, runningCount: 2, failedTasks: 6, createdAt: now-22m,
            rolloutState: FAILED, rolloutStateReason: "ECS deployment circuit breaker: tasks failed to start."},
          {status: ACTIVE, taskDefinition: "arn:aws:ecs:$region:$account:task-definition/storefront:42", desiredCount: 2, runningCount: 2, failedTasks: 0, createdAt: today-3d+9h,
            rolloutState: COMPLETED}]}
      - {_cluster: prod-apps, serviceName: payments, _revision: 17, desiredCount: 3, runningCount: 2, pendingCount: 1, createdAt: 2025-04-08T13:30:00Z, tags: {Team: web}, _logs: /ecs/prod-apps}
      - {_cluster: prod-apps, serviceName: mailer, _revision: 6, desiredCount: 2, runningCount: 2, createdAt: 2025-08-19T10:45:00Z, tags: {Team: platform}, _logs: /ecs/prod/mailer}
      - {_cluster: dev-apps, serviceName: storefront, _revision: 44, desiredCount: 1, runningCount: 1, createdAt: 2025-03-25T15:10:00Z, tags: {Team: web}}
      - {_cluster: dev-apps, serviceName: payments, _revision: 18, desiredCount: 0, runningCount: 0, createdAt: 2025-03-27T11:25:00Z, tags: {Team: web}}
    tasks:
      - {_cluster: prod-apps, _service: storefront, _revision: 42, _id: a7fa6f45d836f47d8efcba1fcb9ba3c6, startedAt: today-3d+9h,
        containers: [{name: app, networkInterfaces: [{privateIpv4Address: 10.0.1.61}]}]}
      - {_cluster: prod-apps, _service: storefront, _revision: 42, _id: aa2522fd0348d65e36e451084c7c6bb6, startedAt: today-3d+10h,
        containers: [{name: app, networkInterfaces: [{privateIpv4Address: 10.0.2.62}]}]}
      - {_cluster: prod-apps, _service: storefront, _revision: 43, _id: a6534a9e3fe6874cdf63074aa23601c1, startedAt: now-9m, healthStatus: UNKNOWN,
        containers: [{name: app, networkInterfaces: [{privateIpv4Address: 10.0.1.63}]}]}
      - {_cluster: prod-apps, _service: storefront, _revision: 43, _id: aa2f304395fc95eeaa527c8adcd72968, startedAt: now-8m, healthStatus: UNKNOWN,
        containers: [{name: app, networkInterfaces: [{privateIpv4Address: 10.0.2.64}]}]}
      - {_cluster: prod-apps, _service: payments, _revision: 17, _id: add852adc4fa2c1030e286221799a220, startedAt: today-3d+9h}
      - {_cluster: prod-apps, _service: payments, _revision: 17, _id: a171be042e7774094d9268cb9d063b41, startedAt: today-3d+10h}
      - {_cluster: prod-apps, _service: mailer, _revision: 6, _id: ac9c77f063da419883d7ee2931a94e73, startedAt: today-3d+9h}
      - {_cluster: prod-apps, _service: mailer, _revision: 6, _id: a63506b2ba91cc65f5845a1a09b2073d, startedAt: today-3d+10h}
      - {_cluster: dev-apps, _service: storefront, _revision: 44, _id: a233d3bbf5d7c3846b25d2ee5fdeeb6f, startedAt: today-3d+9h}
      - {_cluster: prod-apps, _service: payments, _revision: 17, _id: a1f2537def43cc2d72eb56ffb696e66b, lastStatus: PENDING, healthStatus: UNKNOWN}
      - {_cluster: prod-apps, _service: payments, _revision: 17, _id: a7b40ff8d25280845bd57305e7445f7e, lastStatus: STOPPED, desiredStatus: STOPPED, healthStatus: UNHEALTHY,
        startedAt: now-19m, stoppedAt: now-2m, stoppedReason: Task failed container health checks}
  222222222222/eu-west-1:
    families: [{family: basket}]
    tasks:
      - {_cluster: prod-shop, _service: basket, _revision: 9, _id: a18f060d11c0ed44559bccb8c35d63be, startedAt: today-8d+8h}
      - {_cluster: prod-shop, _service: basket, _revision: 9, _id: a460418676d3c97a845b25c042c55a55, startedAt: today-8d+8h}
    clusters:
      - {clusterName: prod-shop, activeServicesCount: 1, runningTasksCount: 2, tags: {Env: prod}}
    services:
      - {_cluster: prod-shop, serviceName: basket, _revision: 9, desiredCount: 2, runningCount: 2, createdAt: 2025-10-14T08:20:00Z, tags: {Team: web}}
