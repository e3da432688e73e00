scalable-target:
  list: describe-scalable-targets
  id: <ResourceId>/<ScalableDimension>
  arn: ScalableTargetARN
  arns: application-autoscaling:scalable-target/*
  created: CreationTime
  cloudformation: AWS::ApplicationAutoScaling::ScalableTarget
  columns: [ResourceId, Scales=<ScalableDimension after :>, Min=MinCapacity, Max=MaxCapacity]
  links:
    ResourceId:
      - ecs:service via <value from /> if ServiceNamespace=ecs
      - dynamodb:table via <value from /> if ScalableDimension=dynamodb:table:*
      - lambda:function via arn:<partition>:lambda:<region>:<account>:<value> if ServiceNamespace=lambda
      - rds:db-cluster via <value from :> if ServiceNamespace=rds
      - neptune:db-cluster via <value from :> if ServiceNamespace=neptune
      - elasticache:replication-group via <value from /> if ResourceId=replication-group/*
      - ec2:spot-fleet-request via <value from /> if ServiceNamespace=ec2
      - appstream:fleet via <value from /> if ServiceNamespace=appstream
      - kafka:cluster,comprehend:endpoint if ServiceNamespace=kafka|comprehend
    RoleARN: iam:role
scaling-policy:
  list: describe-scaling-policies
  id: <ResourceId>/<ScalableDimension>/<PolicyName>
  name: PolicyName
  arn: PolicyARN
  arns: autoscaling:scalingPolicy:*:resource/*:policyName/*
  created: CreationTime
  tags: none
  cloudformation: AWS::ApplicationAutoScaling::ScalingPolicy
  columns: [Name, ResourceId, Target=TargetTrackingScalingPolicyConfiguration.TargetValue]
  links:
    ResourceId:
      - ecs:service via <value from /> if ServiceNamespace=ecs
      - dynamodb:table via <value from /> if ScalableDimension=dynamodb:table:*
      - lambda:function via arn:<partition>:lambda:<region>:<account>:<value> if ServiceNamespace=lambda
      - rds:db-cluster via <value from :> if ServiceNamespace=rds
      - neptune:db-cluster via <value from :> if ServiceNamespace=neptune
      - elasticache:replication-group via <value from /> if ResourceId=replication-group/*
      - ec2:spot-fleet-request via <value from /> if ServiceNamespace=ec2
      - appstream:fleet via <value from /> if ServiceNamespace=appstream
      - kafka:cluster,comprehend:endpoint if ServiceNamespace=kafka|comprehend
      - application-autoscaling:scalable-target via <value>/<ScalableDimension>
    PredictiveScalingPolicyConfiguration.MetricSpecifications.CustomizedCapacityMetricSpecification.MetricDataQueries.MetricStat.Metric.Dimensions.Value:
      sqs:queue if Name=QueueName
    PredictiveScalingPolicyConfiguration.MetricSpecifications.CustomizedLoadMetricSpecification.MetricDataQueries.MetricStat.Metric.Dimensions.Value:
      sqs:queue if Name=QueueName
    PredictiveScalingPolicyConfiguration.MetricSpecifications.CustomizedScalingMetricSpecification.MetricDataQueries.MetricStat.Metric.Dimensions.Value:
      sqs:queue if Name=QueueName
    TargetTrackingScalingPolicyConfiguration.CustomizedMetricSpecification.Dimensions.Value: sqs:queue if Name=QueueName
    TargetTrackingScalingPolicyConfiguration.CustomizedMetricSpecification.Metrics.MetricStat.Metric.Dimensions.Value:
      sqs:queue if Name=QueueName
scheduled-action:
  list: describe-scheduled-actions
  id: <ResourceId>/<ScalableDimension>/<ScheduledActionName>
  name: ScheduledActionName
  arn: ScheduledActionARN
  arns: autoscaling:scheduledAction:*
  created: CreationTime
  tags: none
  columns: [Name, ResourceId, Schedule]
  links:
    ResourceId:
      - ecs:service via <value from /> if ServiceNamespace=ecs
      - dynamodb:table via <value from /> if ScalableDimension=dynamodb:table:*
      - lambda:function via arn:<partition>:lambda:<region>:<account>:<value> if ServiceNamespace=lambda
      - rds:db-cluster via <value from :> if ServiceNamespace=rds
      - neptune:db-cluster via <value from :> if ServiceNamespace=neptune
      - elasticache:replication-group via <value from /> if ResourceId=replication-group/*
      - ec2:spot-fleet-request via <value from /> if ServiceNamespace=ec2
      - appstream:fleet via <value from /> if ServiceNamespace=appstream
      - kafka:cluster,comprehend:endpoint if ServiceNamespace=kafka|comprehend
      - application-autoscaling:scalable-target via <value>/<ScalableDimension>
