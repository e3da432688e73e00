operations:
  DescribeClusters: {from: clusters, into: clusters, by: {clusters: cluster}, assume: {clusters: default}, accepts: [include]}
  DescribeServices: {from: services, into: services, by: {cluster: parent cluster, services: service}, assume: {cluster: default}, accepts: [include]}
  ListClusters: {from: clusters, into: clusterArns, take: clusterArn}
  ListServices: {from: services, into: serviceArns, take: serviceArn, by: {cluster: parent cluster, launchType: launch type}, assume: {cluster: default}}
keys:
  cluster: {fields: [clusterName, clusterArn], missing: MISSING, batch: true}
  parent cluster: {fields: [clusterName, clusterArn], in: clusters, via: _cluster, missing: ClusterNotFoundException}
  service: {fields: [serviceName, serviceArn], missing: MISSING, batch: true}
  launch type: {fields: [launchType]}
common:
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
    pendingCount: 0
places:
  111111111111/us-east-1:
    clusters:
      - {clusterName: prod-apps, activeServicesCount: 3, runningTasksCount: 8, pendingTasksCount: 1, tags: {Env: prod}}
      - {clusterName: dev-apps, activeServicesCount: 2, runningTasksCount: 1, tags: {Env: dev}}
    services:
      - {_cluster: prod-apps, serviceName: storefront, _revision: 42, desiredCount: 4, runningCount: 4, createdAt: 2025-04-01T09:00:00Z, tags: {Team: web}}
      - {_cluster: prod-apps, serviceName: payments, _revision: 17, desiredCount: 3, runningCount: 2, pendingCount: 1, createdAt: 2025-04-08T13:30:00Z, tags: {Team: web}}
      - {_cluster: prod-apps, serviceName: mailer, _revision: 6, desiredCount: 2, runningCount: 2, createdAt: 2025-08-19T10:45:00Z, tags: {Team: platform}}
      - {_cluster: dev-apps, serviceName: storefront, _revision: 44, desiredCount: 1, runningCount: 1, createdAt: 2025-03-25T15:10:00Z, tags: {Team: web}}
      - {_cluster: dev-apps, serviceName: payments, _revision: 18, desiredCount: 0, runningCount: 0, createdAt: 2025-03-27T11:25:00Z, tags: {Team: web}}
  222222222222/eu-west-1:
    clusters:
      - {clusterName: prod-shop, activeServicesCount: 1, runningTasksCount: 2, tags: {Env: prod}}
    services:
      - {_cluster: prod-shop, serviceName: basket, _revision: 9, desiredCount: 2, runningCount: 2, createdAt: 2025-10-14T08:20:00Z, tags: {Team: web}}
