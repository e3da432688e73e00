auto-scaling-group:
  list: describe-auto-scaling-groups
  id: AutoScalingGroupName
  name: AutoScalingGroupName
  arn: AutoScalingGroupARN
  arns: autoscaling:autoScalingGroup:*:autoScalingGroupName/*
  state: Status
  created: CreatedTime
  tags: Tags
  volatile: [Instances, PredictedCapacity, WarmPoolSize]
  cloudformation: AWS::AutoScaling::AutoScalingGroup
  parts:
    - describe-notification-configurations AutoScalingGroupNames=<AutoScalingGroupName> as Notifications
    - describe-scaling-activities AutoScalingGroupName=<AutoScalingGroupName> as Activities
  columns: [Name, Desired=DesiredCapacity, Min=MinSize, Max=MaxSize, Check=HealthCheckType, Created]
  links:
    CapacityReservationSpecification.CapacityReservationTarget.CapacityReservationIds: ec2:capacity-reservation
    CapacityReservationSpecification.CapacityReservationTarget.CapacityReservationResourceGroupArns:
      resource-groups:group
    Instances.InstanceId: ec2:instance
    Instances.ImageId: ec2:image
    Instances.LaunchConfigurationName: autoscaling:launch-configuration
    Instances.LaunchTemplate.LaunchTemplateId: ec2:launch-template
    Instances.LaunchTemplate.LaunchTemplateName: ec2:launch-template
    LaunchConfigurationName: autoscaling:launch-configuration
    LaunchTemplate.LaunchTemplateId: ec2:launch-template
    LaunchTemplate.LaunchTemplateName: ec2:launch-template
    LoadBalancerNames: elb:load-balancer
    MixedInstancesPolicy.LaunchTemplate.LaunchTemplateSpecification.LaunchTemplateId: ec2:launch-template
    MixedInstancesPolicy.LaunchTemplate.LaunchTemplateSpecification.LaunchTemplateName: ec2:launch-template
    MixedInstancesPolicy.LaunchTemplate.Overrides.ImageId: ec2:image
    MixedInstancesPolicy.LaunchTemplate.Overrides.LaunchTemplateSpecification.LaunchTemplateId: ec2:launch-template
    MixedInstancesPolicy.LaunchTemplate.Overrides.LaunchTemplateSpecification.LaunchTemplateName: ec2:launch-template
    PlacementGroup: ec2:placement-group
    ServiceLinkedRoleARN: iam:role
    TargetGroupARNs: elbv2:target-group
    TerminationPolicies: lambda:function if TerminationPolicies=arn:*
    TrafficSources.Identifier: elbv2:target-group,vpc-lattice:target-group if Identifier=arn:*
    VPCZoneIdentifier: ec2:subnet
    Notifications.TopicARN: sns:topic
  problems:
    - each: Instances
      when: Instances.HealthStatus=Unhealthy and Instances.LifecycleState=InService
      say: "the instance <Instances.InstanceId> is unhealthy"
    - each: Activities
      when: Activities.StatusCode=Failed and Activities.StartTime>-1h
      say: "scaling failed in the last hour: <Activities.StatusMessage?>"
  metrics:
    - namespace: AWS/EC2
      dimensions: {AutoScalingGroupName: <AutoScalingGroupName>}
      cpu: CPUUtilization
      main: [cpu, NetworkIn]
      levels: {percent: [CPUUtilization]}
      amounts: {bytes: [NetworkIn, NetworkOut]}
    - namespace: AWS/AutoScaling
      dimensions: {AutoScalingGroupName: <AutoScalingGroupName>}
      levels:
        count: [GroupDesiredCapacity, GroupInServiceInstances, GroupPendingInstances, GroupStandbyInstances,
          GroupTerminatingInstances, GroupTotalInstances, GroupMinSize, GroupMaxSize]
launch-configuration:
  list: describe-launch-configurations
  id: LaunchConfigurationName
  name: LaunchConfigurationName
  arn: LaunchConfigurationARN
  arns: autoscaling:launchConfiguration:*:launchConfigurationName/*
  created: CreatedTime
  tags: none
  cloudformation: AWS::AutoScaling::LaunchConfiguration
  columns: [Name, InstanceType, ImageId, Created]
  links:
    ImageId: ec2:image
    BlockDeviceMappings.Ebs.SnapshotId: ec2:snapshot
    ClassicLinkVPCId: ec2:vpc
    ClassicLinkVPCSecurityGroups: ec2:security-group
    IamInstanceProfile: iam:instance-profile
    KeyName: ec2:key-pair
    SecurityGroups: ec2:security-group
policy:
  list: describe-policies
  id: <AutoScalingGroupName>/<PolicyName>
  name: PolicyName
  arn: PolicyARN
  arns: autoscaling:scalingPolicy:*:autoScalingGroupName/*
  tags: none
  cloudformation: AWS::AutoScaling::ScalingPolicy
  columns: [Group=AutoScalingGroupName, Name, PolicyType, Enabled]
  links:
    AutoScalingGroupName: autoscaling:auto-scaling-group
    PredictiveScalingConfiguration.MetricSpecifications.CustomizedCapacityMetricSpecification.MetricDataQueries.MetricStat.Metric.Dimensions.Value:
      sqs:queue if Name=QueueName
    PredictiveScalingConfiguration.MetricSpecifications.CustomizedLoadMetricSpecification.MetricDataQueries.MetricStat.Metric.Dimensions.Value:
      sqs:queue if Name=QueueName
    PredictiveScalingConfiguration.MetricSpecifications.CustomizedScalingMetricSpecification.MetricDataQueries.MetricStat.Metric.Dimensions.Value:
      sqs:queue if Name=QueueName
    TargetTrackingConfiguration.CustomizedMetricSpecification.Dimensions.Value: sqs:queue if Name=QueueName
    TargetTrackingConfiguration.CustomizedMetricSpecification.Metrics.MetricStat.Metric.Dimensions.Value:
      sqs:queue if Name=QueueName
scheduled-action:
  list: describe-scheduled-actions
  id: <AutoScalingGroupName>/<ScheduledActionName>
  name: ScheduledActionName
  arn: ScheduledActionARN
  arns: autoscaling:scheduledUpdateGroupAction:*
  tags: none
  volatile: [StartTime, Time]
  cloudformation: AWS::AutoScaling::ScheduledAction
  columns: [Group=AutoScalingGroupName, Name, Recurrence, Desired=DesiredCapacity]
  links:
    AutoScalingGroupName: autoscaling:auto-scaling-group
lifecycle-hook:
  list: describe-lifecycle-hooks
  id: <AutoScalingGroupName>/<LifecycleHookName>
  name: LifecycleHookName
  cloudformation: AWS::AutoScaling::LifecycleHook
  columns: [Group=AutoScalingGroupName, Name, On=<LifecycleTransition after _>, DefaultResult]
  links:
    AutoScalingGroupName: autoscaling:auto-scaling-group
    NotificationTargetARN: sns:topic,sqs:queue,lambda:function
    RoleARN: iam:role
