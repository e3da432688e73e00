cluster:
  list: list-clusters
  details: [describe-cluster name=<cluster>]
  id: cluster
  name: cluster
  arn: arn
  arns: eks:cluster/*
  state: status
  created: createdAt
  tags: Tags
  aliases: [endpoint]
  volatile: [platformVersion, health]
  cloudformation: AWS::EKS::Cluster
nodegroup:
  list: list-nodegroups
  details: [describe-nodegroup clusterName=<clusterName> nodegroupName=<nodegroup>]
  id: <clusterName>/<nodegroup>
  name: nodegroup
  arn: nodegroupArn
  arns: eks:nodegroup/*/*/*
  state: status
  created: createdAt
  tags: Tags
  volatile: [health]
  cloudformation: AWS::EKS::Nodegroup
fargate-profile:
  list: list-fargate-profiles
  details: [describe-fargate-profile clusterName=<clusterName> fargateProfileName=<fargateProfileName>]
  id: <clusterName>/<fargateProfileName>
  name: fargateProfileName
  arn: fargateProfileArn
  arns: eks:fargateprofile/*/*/*
  state: status
  created: createdAt
  tags: Tags
  volatile: [health]
  cloudformation: AWS::EKS::FargateProfile
addon:
  list: list-addons
  details: [describe-addon addonName=<addon> clusterName=<clusterName>]
  id: <clusterName>/<addon>
  name: addon
  arn: addonArn
  arns: eks:addon/*/*/*
  state: status
  created: createdAt
  tags: Tags
  volatile: [health]
  cloudformation: AWS::EKS::Addon
access-entry:
  list: list-access-entries
  details: [describe-access-entry clusterName=<clusterName> principalArn=<accessEntry>]
  id: <clusterName>/<accessEntry>
  arn: accessEntryArn
  arns: eks:access-entry/*/*/*/*/*
  created: createdAt
  tags: Tags
  cloudformation: AWS::EKS::AccessEntry
pod-identity-association:
  list: list-pod-identity-associations
  details: [describe-pod-identity-association associationId=<associationId> clusterName=<clusterName>]
  id: <clusterName>/<associationId>
  arn: associationArn
  arns: eks:podidentityassociation/*/*
  created: createdAt
  tags: Tags
  cloudformation: AWS::EKS::PodIdentityAssociation
