operations:
  DescribeCluster: {from: clusters, into: cluster, by: {name: cluster}}
  DescribeNodegroup: {from: nodegroups, into: nodegroup, by: {clusterName: parent cluster, nodegroupName: node group}}
  ListClusters: {from: clusters, into: clusters, take: name, accepts: [include]}
  ListNodegroups: {from: nodegroups, into: nodegroups, take: nodegroupName, by: {clusterName: parent cluster}}
keys:
  cluster: {fields: [name], missing: ResourceNotFoundException}
  parent cluster: {fields: [name], in: clusters, via: clusterName, missing: ResourceNotFoundException}
  node group: {fields: [nodegroupName], missing: ResourceNotFoundException}
common:
  clusters: {arn: "arn:aws:eks:$region:$account:cluster/$name", status: ACTIVE, resourcesVpcConfig: {endpointPublicAccess: false, endpointPrivateAccess: true}}
  nodegroups:
    nodegroupArn: arn:aws:eks:$region:$account:nodegroup/$clusterName/$nodegroupName/7ac9e1d2-4b6f-4c08-9e35-1f2a3b4c5d6e
    status: ACTIVE
    capacityType: ON_DEMAND
    amiType: AL2023_x86_64_STANDARD
places:
  111111111111/us-east-1:
    clusters:
      - {name: dev-platform, version: "1.34", platformVersion: eks.9, createdAt: 2025-06-02T09:15:00Z, tags: {Env: dev},
        resourcesVpcConfig: {endpointPublicAccess: true, endpointPrivateAccess: true}}
      - {name: prod-platform, version: "1.33", platformVersion: eks.21, createdAt: 2025-06-16T08:00:00Z, tags: {Env: prod}}
    nodegroups:
      - {clusterName: dev-platform, nodegroupName: general, version: "1.34", instanceTypes: [t3.large], capacityType: SPOT,
        scalingConfig: {minSize: 0, maxSize: 3, desiredSize: 1}, createdAt: 2025-06-02T09:40:00Z}
      - {clusterName: prod-platform, nodegroupName: batch, version: "1.32", instanceTypes: [c6i.2xlarge], capacityType: SPOT,
        scalingConfig: {minSize: 0, maxSize: 20, desiredSize: 0}, createdAt: 2025-07-07T12:10:00Z}
      - {clusterName: prod-platform, nodegroupName: general, version: "1.33", instanceTypes: [m6i.xlarge],
        scalingConfig: {minSize: 3, maxSize: 9, desiredSize: 3}, createdAt: 2025-06-16T08:25:00Z}
  333333333333/us-west-2:
    clusters:
      - {name: prod-spark, version: "1.32", platformVersion: eks.28, createdAt: 2025-04-29T17:00:00Z, tags: {Env: prod}}
    nodegroups:
      - {clusterName: prod-spark, nodegroupName: executors, version: "1.32", instanceTypes: [r6i.4xlarge],
        scalingConfig: {minSize: 0, maxSize: 12, desiredSize: 2}, createdAt: 2025-04-29T17:30:00Z}
