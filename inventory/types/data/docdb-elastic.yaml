cluster:
  list: list-clusters
  details: [get-cluster clusterArn=<clusterArn>]
  id: <clusterArn from />
  name: clusterName
  arn: clusterArn
  arns: docdb-elastic:cluster/*
  state: status
  created: createTime
  cloudformation: AWS::DocDBElastic::Cluster
  links:
    kmsKeyId: kms:key,kms:alias
    subnetIds: ec2:subnet
    vpcSecurityGroupIds: ec2:security-group
  problems:
    - {when: status matches ^(INVALID|INACCESSIBLE|INCOMPATIBLE)|EXCEEDED, say: "its state is <status>"}
cluster-snapshot:
  list: list-cluster-snapshots
  details: [get-cluster-snapshot snapshotArn=<snapshotArn>]
  id: <snapshotArn from />
  name: snapshotName
  arn: snapshotArn
  arns: docdb-elastic:cluster-snapshot/*
  state: status
  created: snapshotCreationTime
  cloudformation: AWS::DocDBElastic::ClusterSnapshot
  links:
    clusterArn: docdb-elastic:cluster
    kmsKeyId: kms:key,kms:alias
    subnetIds: ec2:subnet
    vpcSecurityGroupIds: ec2:security-group
