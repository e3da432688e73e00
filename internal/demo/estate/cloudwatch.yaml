operations:
  DescribeAlarms:
    from: alarms
    into: MetricAlarms
    by: {AlarmNames: alarm, AlarmNamePrefix: prefix, StateValue: state, AlarmTypes: type}
  GetMetricData:
    from: &metrics metrics others of-servers of-volumes of-databases of-functions of-queues of-tables of-buckets of-balancers of-groups of-services
    computes: series
    accepts: [MetricDataQueries, StartTime, EndTime, ScanBy]
  GetMetricStatistics:
    from: *metrics
    computes: statistics
    accepts: [Namespace, MetricName, Dimensions, StartTime, EndTime, Period, Statistics, ExtendedStatistics]
  ListMetrics:
    from: *metrics
    into: Metrics
    by: {Namespace: namespace, MetricName: metric}
    filter-list: [Dimensions, Name, Value]
    filters: {BucketName: Dimensions.Value, DBInstanceIdentifier: Dimensions.Value, FunctionName: Dimensions.Value, InstanceId: Dimensions.Value,
      LoadBalancer: Dimensions.Value, QueueName: Dimensions.Value, TableName: Dimensions.Value, VolumeId: Dimensions.Value}
keys:
  alarm: {fields: [AlarmName]}
  metric: {fields: [MetricName]}
  namespace: {fields: [Namespace]}
  prefix: {fields: [AlarmName], match: prefix}
  state: {fields: [StateValue]}
  type: {fields: [_type]}
# A metric swings around _level, by _swing or else by a third, and from the time _from on around _then. _times scales it.
# Without a _level it has no samples, and without a _unit it counts.
derived:
  of-servers:
    from: metrics
    as:
      - {Namespace: AWS/EC2, MetricName: NetworkIn, _level: $_level, _times: 900000, _unit: Bytes, Dimensions: &servers [{Name: InstanceId, Value: $_instance}]}
      - {Namespace: AWS/EC2, MetricName: NetworkOut, _level: $_level, _times: 2400000, _unit: Bytes, Dimensions: *servers}
  of-volumes:
    from: volumes
    as:
      - {Namespace: AWS/EBS, MetricName: VolumeReadOps, _level: $_load, _times: 30, Dimensions: &volumes [{Name: VolumeId, Value: $_id}]}
      - {Namespace: AWS/EBS, MetricName: VolumeWriteOps, _level: $_load, _times: 110, Dimensions: *volumes}
      - {Namespace: AWS/EBS, MetricName: VolumeQueueLength, _level: $_load, _times: 0.01, _unit: None, Dimensions: *volumes}
  of-databases:
    from: databases
    as:
      - {Namespace: AWS/RDS, MetricName: CPUUtilization, _level: $_cpu, _unit: Percent, Dimensions: &databases [{Name: $_kind, Value: $_id}]}
      - {Namespace: AWS/RDS, MetricName: DatabaseConnections, _level: $_connections, Dimensions: *databases}
      - {Namespace: AWS/RDS, MetricName: FreeableMemory, _level: $_free, _swing: 0.1, _times: 1073741824, _unit: Bytes, Dimensions: *databases}
  of-functions:
    from: functions
    as:
      - {Namespace: AWS/Lambda, MetricName: Invocations, _level: $_calls, Dimensions: &functions [{Name: FunctionName, Value: $_id}]}
      - {Namespace: AWS/Lambda, MetricName: Errors, _level: $_errors, _from: $_from, _then: $_then, Dimensions: *functions}
      - {Namespace: AWS/Lambda, MetricName: Throttles, _level: $_calls, _times: 0, Dimensions: *functions}
      - {Namespace: AWS/Lambda, MetricName: Duration, _level: $_ms, _unit: Milliseconds, Dimensions: *functions}
  of-queues:
    from: queues
    as:
      - {Namespace: AWS/SQS, MetricName: NumberOfMessagesSent, _level: $_sent, Dimensions: &queues [{Name: QueueName, Value: $_id}]}
      - {Namespace: AWS/SQS, MetricName: ApproximateNumberOfMessagesVisible, _level: $_waiting, _swing: 0, _from: $_from, _then: $_then, Dimensions: *queues}
      - {Namespace: AWS/SQS, MetricName: ApproximateAgeOfOldestMessage, _level: $_waiting, _from: $_from, _then: $_age, _unit: Seconds, Dimensions: *queues}
  of-tables:
    from: tables
    as:
      - {Namespace: AWS/DynamoDB, MetricName: ConsumedReadCapacityUnits, _level: $_load, _times: 4, Dimensions: &tables [{Name: TableName, Value: $_id}]}
      - {Namespace: AWS/DynamoDB, MetricName: ConsumedWriteCapacityUnits, _level: $_load, Dimensions: *tables}
  of-buckets:
    from: buckets
    as:
      - {Namespace: AWS/S3, MetricName: NumberOfObjects, _level: $_objects, _swing: 0, _daily: true,
        Dimensions: [{Name: BucketName, Value: $_id}, {Name: StorageType, Value: AllStorageTypes}]}
      - {Namespace: AWS/S3, MetricName: BucketSizeBytes, _level: $_gib, _times: 1073741824, _swing: 0, _daily: true, _unit: Bytes,
        Dimensions: [{Name: BucketName, Value: $_id}, {Name: StorageType, Value: StandardStorage}]}
  of-balancers:
    from: balancers
    as:
      - {Namespace: AWS/ApplicationELB, MetricName: RequestCount, _level: $_requests, Dimensions: &balancers [{Name: LoadBalancer, Value: $_id}]}
      - {Namespace: AWS/ApplicationELB, MetricName: HTTPCode_ELB_5XX_Count, _level: 1, _from: $_from, _then: $_errors, Dimensions: *balancers}
      - {Namespace: AWS/ApplicationELB, MetricName: HTTPCode_Target_5XX_Count, _level: 3, _from: $_from, _then: $_errors, Dimensions: *balancers}
      - {Namespace: AWS/ApplicationELB, MetricName: TargetResponseTime, _level: 0.12, _from: $_from, _then: $_seconds, _unit: Seconds, Dimensions: *balancers}
  of-groups:
    from: groups
    as:
      - {Namespace: AWS/ApplicationELB, MetricName: RequestCount, _level: $_requests, Dimensions: &groups [{Name: LoadBalancer, Value: $_balancer}, {Name: TargetGroup, Value: $_id}]}
      - {Namespace: AWS/ApplicationELB, MetricName: HealthyHostCount, _level: $_hosts, _swing: 0, _from: $_from, _then: $_healthy, Dimensions: *groups}
      - {Namespace: AWS/ApplicationELB, MetricName: UnHealthyHostCount, _level: 0, _swing: 0, _from: $_from, _then: $_unhealthy, Dimensions: *groups}
  of-services:
    from: services
    as:
      - {Namespace: AWS/ECS, MetricName: CPUUtilization, _level: $_cpu, _from: $_from, _then: $_then, _unit: Percent, Dimensions: &services [{Name: ClusterName, Value: $_cluster}, {Name: ServiceName, Value: $_id}]}
      - {Namespace: AWS/ECS, MetricName: MemoryUtilization, _level: $_memory, _swing: 2, _unit: Percent, Dimensions: *services}
common:
  alarms: {AlarmArn: "arn:aws:cloudwatch:$region:$account:alarm:$AlarmName", _type: MetricAlarm, ActionsEnabled: true, Statistic: Average,
    AlarmActions: ["arn:aws:sns:$region:$account:prod-alerts"], Period: 300, EvaluationPeriods: 3, ComparisonOperator: GreaterThanThreshold}
  metrics: {Namespace: AWS/EC2, MetricName: CPUUtilization, Dimensions: [{Name: InstanceId, Value: $_instance}], _unit: Percent}
  databases: {_kind: DBInstanceIdentifier}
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
    volumes:
      - {_id: vol-0e83d9dcf4378da31, _load: 20}
      - {_id: vol-0cee127ad6edd45c3, _load: 18}
      - {_id: vol-02a91a5f216caf7af, _load: 45}
      - {_id: vol-023272656a8365e4e, _load: 8}
      - {_id: vol-0b254d27f3f39c9cb, _load: 2}
      - {_id: vol-0abd603257009fbce, _load: 1}
      - {_id: vol-00aac65f1a206ec17, _load: 160}
    databases:
      - {_id: prod-orders, _cpu: 34, _connections: 58, _free: 5.2}
      - {_id: old-reports, _cpu: 2, _connections: 0, _free: 6.8}
      - {_id: ledger-1, _cpu: 18, _connections: 21, _free: 9.4}
      - {_id: ledger, _kind: DBClusterIdentifier, _cpu: 18, _connections: 21, _free: 9.4}
    functions:
      - {_id: prod-orders, _calls: 420, _errors: 1, _from: now-55m, _then: 9, _ms: 180}
      - {_id: orders-api, _calls: 1300, _errors: 4, _ms: 64}
      - {_id: prod-thumbnails, _calls: 35, _errors: 0, _ms: 910}
    queues:
      - {_id: prod-orders, _sent: 410, _waiting: 3}
      - {_id: prod-orders-dlq, _sent: 0, _waiting: 0, _from: now-55m, _then: 17, _age: 1800}
    tables:
      - {_id: prod-orders, _load: 450}
      - {_id: dev-orders, _load: 0}
    buckets:
      - {_id: example-prod-assets, _objects: 48210, _gib: 37.5}
      - {_id: example-dev-uploads, _objects: 312, _gib: 0.75}
    balancers:
      - {_id: app/prod-web/a6f758564194ce93, _requests: 9200}
      - {_id: app/prod-store/a41c7be09d52f368, _requests: 15400, _from: now-21m, _errors: 640, _seconds: 1.9}
    groups:
      - {_id: targetgroup/prod-web/a77634e1e8a79636, _balancer: app/prod-web/a6f758564194ce93, _requests: 8100, _hosts: 2,
        _from: now-70m, _healthy: 1, _unhealthy: 1}
      - {_id: targetgroup/prod-search/a90ac84f33dce68b, _balancer: app/prod-web/a6f758564194ce93, _requests: 1100, _hosts: 1}
      - {_id: targetgroup/prod-storefront/a3e85d1f60b7c924, _balancer: app/prod-store/a41c7be09d52f368, _requests: 15400, _hosts: 4,
        _from: now-21m, _healthy: 2, _unhealthy: 2}
    services:
      - {_cluster: prod-apps, _id: storefront, _cpu: 31, _from: now-21m, _then: 58, _memory: 46}
      - {_cluster: prod-apps, _id: payments, _cpu: 22, _memory: 88}
      - {_cluster: prod-apps, _id: mailer, _cpu: 7, _memory: 19}
      - {_cluster: dev-apps, _id: storefront, _cpu: 1, _memory: 24}
    others:
      - {Namespace: AWS/NATGateway, MetricName: BytesOutToDestination, _level: 52000000, _unit: Bytes, Dimensions: [{Name: NatGatewayId, Value: nat-02966a0fa4d5a9a00}]}
      - {Namespace: AWS/NATGateway, MetricName: ActiveConnectionCount, _level: 140, Dimensions: [{Name: NatGatewayId, Value: nat-02966a0fa4d5a9a00}]}
      - {Namespace: AWS/NATGateway, MetricName: ErrorPortAllocation, _level: 0, Dimensions: [{Name: NatGatewayId, Value: nat-02966a0fa4d5a9a00}]}
      - {Namespace: AWS/ElastiCache, MetricName: CPUUtilization, _level: 9, _unit: Percent, Dimensions: [{Name: CacheClusterId, Value: prod-sessions}]}
      - {Namespace: AWS/ElastiCache, MetricName: CurrConnections, _level: 46, Dimensions: [{Name: CacheClusterId, Value: prod-sessions}]}
      - {Namespace: AWS/ElastiCache, MetricName: Evictions, _level: 0, Dimensions: [{Name: CacheClusterId, Value: prod-sessions}]}
      - {Namespace: AWS/ApiGateway, MetricName: Count, _level: 1300, Dimensions: [{Name: ApiName, Value: prod-api}]}
      - {Namespace: AWS/ApiGateway, MetricName: 5XXError, _level: 4, Dimensions: [{Name: ApiName, Value: prod-api}]}
      - {Namespace: AWS/ApiGateway, MetricName: Latency, _level: 81, _unit: Milliseconds, Dimensions: [{Name: ApiName, Value: prod-api}]}
      - {Namespace: AWS/CloudFront, MetricName: Requests, _level: 26000, Dimensions: [{Name: DistributionId, Value: E1EXAMPLECDN01}, {Name: Region, Value: Global}]}
      - {Namespace: AWS/CloudFront, MetricName: 5xxErrorRate, _level: 0.2, _unit: Percent, Dimensions: [{Name: DistributionId, Value: E1EXAMPLECDN01}, {Name: Region, Value: Global}]}
      - {Namespace: AWS/CloudFront, MetricName: BytesDownloaded, _level: 830000000, _unit: Bytes, Dimensions: [{Name: DistributionId, Value: E1EXAMPLECDN01}, {Name: Region, Value: Global}]}
      - {Namespace: AWS/SNS, MetricName: NumberOfMessagesPublished, _level: 410, Dimensions: [{Name: TopicName, Value: prod-order-events}]}
      - {Namespace: AWS/SNS, MetricName: NumberOfNotificationsFailed, _level: 0, Dimensions: [{Name: TopicName, Value: prod-order-events}]}
      - {Namespace: AWS/DynamoDB, MetricName: SuccessfulRequestLatency, _level: 4, _unit: Milliseconds, Dimensions: [{Name: TableName, Value: prod-orders}, {Name: Operation, Value: GetItem}]}
      - {Namespace: AWS/DynamoDB, MetricName: SuccessfulRequestLatency, _level: 11, _unit: Milliseconds, Dimensions: [{Name: TableName, Value: prod-orders}, {Name: Operation, Value: Query}]}
  111111111111/us-west-2:
    buckets:
      - {_id: example-prod-backups, _objects: 1460, _gib: 120}
    others:
      - {Namespace: AWS/S3, MetricName: BucketSizeBytes, _level: 2199023255552, _swing: 0, _daily: true, _unit: Bytes, Dimensions: [{Name: BucketName, Value: example-prod-backups}, {Name: StorageType, Value: GlacierStorage}]}
    metrics:
      - {_instance: i-0620b83b56ab15dd0}
  111111111111/eu-west-1:
    volumes:
      - {_id: vol-002c0ff5cd3d65c2d, _load: 60}
    metrics:
      - {_instance: i-05a73b7b846d7ec7d, _level: 31, _swing: 15}
  222222222222/us-east-1:
    volumes:
      - {_id: vol-093b70d766c15bbcc, _load: 14}
      - {_id: vol-0ee585a19785f66d4, _load: 15}
    buckets:
      - {_id: example-prod-invoices, _objects: 90344, _gib: 12.25}
    queues:
      - {_id: prod-invoices, _sent: 60, _waiting: 1}
    metrics:
      - {_instance: i-0fa8b6b6d14296900, _level: 31, _swing: 15}
      - {_instance: i-0022e615d6b77018a, _level: 31, _swing: 15}
  222222222222/eu-west-1:
    volumes:
      - {_id: vol-09d6ce95d5d619769, _load: 9}
    databases:
      - {_id: prod-catalog, _cpu: 27, _connections: 33, _free: 3.1}
    services:
      - {_cluster: prod-shop, _id: basket, _cpu: 26, _memory: 41}
    metrics:
      - {_instance: i-063b0664f829cce78, _level: 31, _swing: 15}
  333333333333/us-west-2:
    volumes:
      - {_id: vol-007f54040551fe2fd, _load: 210}
    functions:
      - {_id: prod-ingest, _calls: 75, _errors: 0, _ms: 2400}
    buckets:
      - {_id: example-data-lake, _objects: 7204118, _gib: 9400}
    metrics:
      - {_instance: i-0248facd1dc100a45, _level: 31, _swing: 15}
      - {_instance: i-03deb56293a84e334}
  444444444444/eu-west-1:
    volumes:
      - {_id: vol-021afefa4de74c10c, _load: 3}
    metrics:
      - {_instance: i-0e546d937827fd095, _level: 31, _swing: 15}
  555555555555/us-east-1:
    volumes:
      - {_id: vol-0beeb1bab1c11123b, _load: 2}
    buckets:
      - {_id: example-audit-logs, _objects: 2310552, _gib: 186}
    metrics:
      - {_instance: i-09b0852d4cbd015b1, _level: 2, _swing: 1}
