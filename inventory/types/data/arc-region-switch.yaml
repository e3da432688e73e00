plan:
  list: list-plans-in-region
  details: [get-plan arn=<arn>]
  id: name
  owner: owner
  name: name
  arn: arn
  arns: arc-region-switch:plan/*
  cloudformation: AWS::ARCRegionSwitch::Plan
  links:
    executionRole: iam:role
    workflows.steps.executionBlockConfiguration.arcRoutingControlConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.auroraProvisionedScalingConfig.globalClusterIdentifier:
      rds:global-cluster
    workflows.steps.executionBlockConfiguration.auroraProvisionedScalingConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.auroraServerlessScalingConfig.globalClusterIdentifier:
      rds:global-cluster
    workflows.steps.executionBlockConfiguration.auroraServerlessScalingConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.customActionLambdaConfig.lambdas.arn: lambda:function
    workflows.steps.executionBlockConfiguration.customActionLambdaConfig.lambdas.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.documentDbConfig.databaseClusterArns: docdb:db-cluster
    workflows.steps.executionBlockConfiguration.documentDbConfig.globalClusterIdentifier: rds:global-cluster
    workflows.steps.executionBlockConfiguration.documentDbConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.ec2AsgCapacityIncreaseConfig.asgs.arn: autoscaling:auto-scaling-group
    workflows.steps.executionBlockConfiguration.ec2AsgCapacityIncreaseConfig.asgs.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.ecsCapacityIncreaseConfig.services.clusterArn: ecs:cluster
    workflows.steps.executionBlockConfiguration.ecsCapacityIncreaseConfig.services.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.ecsCapacityIncreaseConfig.services.serviceArn: ecs:service
    workflows.steps.executionBlockConfiguration.eksResourceScalingConfig.eksClusters.clusterArn: eks:cluster
    workflows.steps.executionBlockConfiguration.eksResourceScalingConfig.eksClusters.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.executionApprovalConfig.approvalRole: iam:role
    workflows.steps.executionBlockConfiguration.globalAuroraConfig.databaseClusterArns: rds:db-cluster
    workflows.steps.executionBlockConfiguration.globalAuroraConfig.globalClusterIdentifier: rds:global-cluster
    workflows.steps.executionBlockConfiguration.globalAuroraConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.neptuneGlobalDatabaseConfig.globalClusterIdentifier: rds:global-cluster
    workflows.steps.executionBlockConfiguration.neptuneGlobalDatabaseConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.rdsCreateCrossRegionReadReplicaConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.rdsPromoteReadReplicaConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.rdsSwitchoverReadReplicaConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.regionSwitchPlanConfig.arn: arc-region-switch:plan
    workflows.steps.executionBlockConfiguration.regionSwitchPlanConfig.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.route53HealthCheckConfig.hostedZoneId: route53:hosted-zone
    workflows.steps.executionBlockConfiguration.route53HealthCheckConfig.crossAccountRole: iam:role
    reportConfiguration.reportOutput.s3Configuration.bucketPath: s3:bucket
    associatedAlarms.*.resourceIdentifier: cloudwatch:alarm
    associatedAlarms.*.crossAccountRole: iam:role
    workflows.steps.executionBlockConfiguration.parallelConfig.steps.executionBlockConfiguration.customActionLambdaConfig.lambdas.arn:
      lambda:function
