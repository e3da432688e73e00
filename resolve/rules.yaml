ecs:
  sources: {cluster: ListClusters.clusterArn}
  DescribeServices: {needs: [cluster]}
