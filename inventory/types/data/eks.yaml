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
  columns: [Name, State, Runs=Kubernetes <version>]
  links:
    roleArn: iam:role
    computeConfig.nodeRoleArn: iam:role
    connectorConfig.roleArn: iam:role
    resourcesVpcConfig.vpcId: ec2:vpc
    resourcesVpcConfig.subnetIds: ec2:subnet
    resourcesVpcConfig.securityGroupIds: ec2:security-group
    resourcesVpcConfig.clusterSecurityGroupId: ec2:security-group
    encryptionConfig.provider.keyArn: kms:key,kms:alias
    name: logs:log-group via /aws/eks/<value>/cluster if logging.clusterLogging.enabled=true
    identity.oidc.issuer: iam:oidc-provider via <value from //>
    outpostConfig.outpostArns: outposts:outpost
    outpostConfig.controlPlanePlacement.groupName: ec2:placement-group
  problems:
    - when: status=FAILED
      say: it has failed
    - each: health.issues
      when: health.issues.code!=
      say: "<health.issues.code>: <health.issues.message?>"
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
  columns: [Cluster=<clusterName>, Name, State, Nodes=<scalingConfig.desiredSize>, Machine=<instanceTypes>, version]
  links:
    clusterName: eks:cluster
    nodeRole: iam:role
    subnets: ec2:subnet
    remoteAccess.sourceSecurityGroups: ec2:security-group
    resources.remoteAccessSecurityGroup: ec2:security-group
    remoteAccess.ec2SshKey: ec2:key-pair
    launchTemplate.id: ec2:launch-template
    releaseVersion: ec2:image if releaseVersion=ami-*
    resources.autoScalingGroups.name: autoscaling:auto-scaling-group
  problems:
    - when: status~FAILED or status=DEGRADED
      say: its state is <status>
    - each: health.issues
      when: health.issues.code!=
      say: "<health.issues.code>: <health.issues.message?>"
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
  columns: [Cluster=<clusterName>, Name, State, selectors.namespace]
  links:
    clusterName: eks:cluster
    podExecutionRoleArn: iam:role
    subnets: ec2:subnet
  problems:
    - when: status~FAILED
      say: its state is <status>
    - each: health.issues
      when: health.issues.code!=
      say: "<health.issues.code>: <health.issues.message?>"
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
  columns: [Cluster=<clusterName>, Name, State, addonVersion]
  links:
    clusterName: eks:cluster
    serviceAccountRoleArn: iam:role
    podIdentityAssociations: eks:pod-identity-association
  problems:
    - when: status~FAILED or status=DEGRADED
      say: its state is <status>
    - each: health.issues
      when: health.issues.code!=
      say: "<health.issues.code>: <health.issues.message?>"
  cloudformation: AWS::EKS::Addon
access-entry:
  list: list-access-entries
  details: [describe-access-entry clusterName=<clusterName> principalArn=<accessEntry>]
  parts:
    - list-associated-access-policies clusterName=<clusterName> principalArn=<accessEntry> as Policies
  id: <clusterName>/<accessEntry>
  arn: accessEntryArn
  arns: eks:access-entry/*/*/*/*/*
  created: createdAt
  tags: Tags
  columns: [Cluster=<clusterName>, Principal=<accessEntry after :>, Details.type]
  links:
    clusterName: eks:cluster
    accessEntry: iam:role,iam:user
  cloudformation: AWS::EKS::AccessEntry
pod-identity-association:
  list: list-pod-identity-associations
  details: [describe-pod-identity-association associationId=<associationId> clusterName=<clusterName>]
  id: <clusterName>/<associationId>
  arn: associationArn
  arns: eks:podidentityassociation/*/*
  created: createdAt
  tags: Tags
  columns: [Cluster=<clusterName>, namespace, serviceAccount, Role=<roleArn after />]
  links:
    clusterName: eks:cluster
    roleArn: iam:role
    targetRoleArn: iam:role
    ownerArn: eks:addon
  cloudformation: AWS::EKS::PodIdentityAssociation
