operations:
  DescribeAlarms:
    from: alarms
    into: MetricAlarms
    by: {AlarmNames: alarm, AlarmNamePrefix: prefix, StateValue: state, AlarmTypes: type}
  GetMetricData: {from: metrics, computes: series, accepts: [MetricDataQueries, StartTime, EndTime, ScanBy]}
  GetMetricStatistics: {from: metrics, computes: statistics, accepts: [Namespace, MetricName, Dimensions, StartTime, EndTime, Period, Statistics]}
  ListMetrics: {from: metrics, into: Metrics, by: {Namespace: namespace, MetricName: metric}}
keys:
  alarm: {fields: [AlarmName]}
  metric: {fields: [MetricName]}
  namespace: {fields: [Namespace]}
  prefix: {fields: [AlarmName], match: prefix}
  state: {fields: [StateValue]}
  type: {fields: [_type]}
common:
  alarms: {AlarmArn: "arn:aws:cloudwatch:$region:$account:alarm:$AlarmName", _type: MetricAlarm, ActionsEnabled: true, Statistic: Average,
    AlarmActions: ["arn:aws:sns:$region:$account:prod-alerts"], Period: 300, EvaluationPeriods: 3, ComparisonOperator: GreaterThanThreshold}
  metrics: {Namespace: AWS/EC2, MetricName: CPUUtilization, Dimensions: [{Name: InstanceId, Value: $_instance}], _unit: Percent}
places:
  111111111111/us-east-1:
    alarms:
      - {AlarmName: prod-orders-dlq-depth, StateValue: ALARM, Namespace: AWS/SQS, MetricName: ApproximateNumberOfMessagesVisible, Threshold: 0,
        Dimensions: [{Name: QueueName, Value: prod-orders-dlq}], StateUpdatedTimestamp: now-47m, StateReason: 3 datapoints were above the threshold}
      - {AlarmName: prod-web-1-cpu, StateValue: OK, Namespace: AWS/EC2, MetricName: CPUUtilization, Threshold: 85,
        Dimensions: [{Name: InstanceId, Value: i-083faebaaee69fb78}], StateUpdatedTimestamp: today-9d+14h}
      - {AlarmName: dev-worker-cpu, StateValue: INSUFFICIENT_DATA, Namespace: AWS/EC2, MetricName: CPUUtilization, Threshold: 90,
        Dimensions: [{Name: InstanceId, Value: i-00b8c99e930c6d27a}], StateUpdatedTimestamp: today-31d+18h}
      - {AlarmName: prod-storefront-unhealthy, StateValue: ALARM, Namespace: AWS/ApplicationELB, MetricName: UnHealthyHostCount, Threshold: 0,
        Dimensions: [{Name: TargetGroup, Value: targetgroup/prod-storefront/a3e85d1f60b7c924}, {Name: LoadBalancer, Value: app/prod-store/a41c7be09d52f368}],
        StateUpdatedTimestamp: now-17m, StateReason: 3 datapoints were above the threshold}
      - {AlarmName: prod-storefront-cpu, StateValue: OK, Namespace: AWS/ECS, MetricName: CPUUtilization, Threshold: 80,
        Dimensions: [{Name: ServiceName, Value: storefront}, {Name: ClusterName, Value: prod-apps}], StateUpdatedTimestamp: today-3d+9h}
    metrics:
      - {_instance: i-083faebaaee69fb78, _level: 42, _swing: 22}
      - {_instance: i-0b132a7f7d17d8311, _level: 38, _swing: 20}
      - {_instance: i-02f2dd96e539512cd, _level: 71, _swing: 14}
      - {_instance: i-00b8c99e930c6d27a}
      - {_instance: i-0921d5cef3773494f, _level: 24, _swing: 9}
      - {_instance: i-01c3c3fdbad6675d7, _level: 6, _swing: 2}
      - {_instance: i-0b5361b83e5b542c5, _level: 1, _swing: 0.4}
      - {Namespace: AWS/Lambda, MetricName: Duration, Dimensions: [{Name: FunctionName, Value: prod-orders}], _level: 180, _swing: 60, _unit: Milliseconds}
  111111111111/us-west-2:
    metrics:
      - {_instance: i-0620b83b56ab15dd0}
  111111111111/eu-west-1:
    metrics:
      - {_instance: i-05a73b7b846d7ec7d, _level: 31, _swing: 15}
  222222222222/us-east-1:
    metrics:
      - {_instance: i-0fa8b6b6d14296900, _level: 31, _swing: 15}
      - {_instance: i-0022e615d6b77018a, _level: 31, _swing: 15}
  222222222222/eu-west-1:
    metrics:
      - {_instance: i-063b0664f829cce78, _level: 31, _swing: 15}
  333333333333/us-west-2:
    metrics:
      - {_instance: i-0248facd1dc100a45, _level: 31, _swing: 15}
      - {_instance: i-03deb56293a84e334}
  444444444444/eu-west-1:
    metrics:
      - {_instance: i-0e546d937827fd095, _level: 31, _swing: 15}
  555555555555/us-east-1:
    metrics:
      - {_instance: i-09b0852d4cbd015b1, _level: 2, _swing: 1}
