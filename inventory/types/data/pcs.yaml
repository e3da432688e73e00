cluster:
  list: list-clusters
  details: [get-cluster clusterIdentifier=<id>]
  id: id
  name: name
  arn: arn
  arns: pcs:cluster/*
  state: status
  created: createdAt
  cloudformation: AWS::PCS::Cluster
  links:
    networking.securityGroupIds: ec2:security-group
    networking.subnetIds: ec2:subnet
    slurmConfiguration.authKey.secretArn: secretsmanager:secret
    slurmConfiguration.jwtAuth.jwtKey.secretArn: secretsmanager:secret
  problems:
    - {when: status~FAILED, say: "its status is <status>: <errorInfo.message?>"}
compute-node-group:
  list: list-compute-node-groups
  details: [get-compute-node-group clusterIdentifier=<clusterIdentifier> computeNodeGroupIdentifier=<id>]
  id: <clusterIdentifier>/<id>
  name: name
  arn: arn
  arns: pcs:cluster/*/computenodegroup/*
  state: status
  created: createdAt
  dead: [status=DELETED]
  cloudformation: AWS::PCS::ComputeNodeGroup
  links:
    clusterId: pcs:cluster
    customLaunchTemplate.id: ec2:launch-template
    iamInstanceProfileArn: iam:instance-profile
    subnetIds: ec2:subnet
    amiId: ec2:image
    nodeLifecycleActions.stages.nodeBootstrapped.scriptSource.scriptLocation: s3:bucket if scriptLocation=s3://*
    nodeLifecycleActions.stages.nodeReady.scriptSource.scriptLocation: s3:bucket if scriptLocation=s3://*
  problems:
    - {when: status~FAILED, say: "its status is <status>: <errorInfo.message?>"}
queue:
  list: list-queues
  id: <clusterIdentifier>/<id>
  name: name
  arn: arn
  arns: pcs:cluster/*/queue/*
  state: status
  created: createdAt
  cloudformation: AWS::PCS::Queue
  parts:
    - get-queue clusterIdentifier=<clusterId> queueIdentifier=<id> as Scheduling
  links:
    clusterId: pcs:cluster
    Scheduling.computeNodeGroupConfigurations.computeNodeGroupId: pcs:compute-node-group by id
  problems:
    - {when: status~FAILED, say: its status is <status>}
