alarm:
  list: describe-alarms
  id: AlarmName
  name: AlarmName
  arn: AlarmArn
  arns: cloudwatch:alarm:*
  state: StateValue
  volatile:
    - StateValue
    - StateReason
    - StateReasonData
    - StateUpdatedTimestamp
    - StateTransitionedTimestamp
    - EvaluationState
  cloudformation: AWS::CloudWatch::Alarm
  columns: [Name, State, MetricName]
  links:
    AlarmActions:
      sns:topic,lambda:function,autoscaling:policy,application-autoscaling:scaling-policy,ssm-incidents:response-plan
    Dimensions.Value:
      - ec2:instance if Name=InstanceId and Value=i-*
      - ec2:volume if Name=VolumeId and Value=vol-*
      - ec2:nat-gateway if Name=NatGatewayId
      - autoscaling:auto-scaling-group if Name=AutoScalingGroupName
      - lambda:function if Name=FunctionName and Namespace!=AWS/CloudFront
      - sqs:queue if Name=QueueName and Namespace!=AWS/Connect
      - sns:topic if Name=TopicName
      - s3:bucket if Name=BucketName
      - logs:log-group if Name=LogGroupName
      - acm:certificate if Name=CertificateArn
      - rds:db-instance,docdb:db-instance,neptune:db-instance if Name=DBInstanceIdentifier
      - rds:db-cluster,docdb:db-cluster,neptune:db-cluster if Name=DBClusterIdentifier
      - ecs:service via <pair.ClusterName>/<value> if Name=ServiceName
      - elb:load-balancer if Name=LoadBalancerName
      - elbv2:load-balancer via arn:<partition>:elasticloadbalancing:<region>:<account>:loadbalancer/<value>
        if Name=LoadBalancer
      - elbv2:target-group via arn:<partition>:elasticloadbalancing:<region>:<account>:<value> if Name=TargetGroup
      - dynamodb:table if Name=TableName and Namespace=AWS/DynamoDB
      - ecs:cluster if Name=ClusterName and Namespace=AWS/ECS|ECS/ContainerInsights
      - kinesis:stream if Name=StreamName and Namespace=AWS/Kinesis
      - firehose:delivery-stream if Name=DeliveryStreamName
      - elasticache:cache-cluster if Name=CacheClusterId
      - efs:file-system,fsx:file-system if Name=FileSystemId
      - stepfunctions:state-machine if Name=StateMachineArn
      - cloudfront:distribution if Name=DistributionId
      - route53:health-check if Name=HealthCheckId
      - apigateway:rest-api,apigatewayv2:api if Name=ApiName|ApiId and Namespace=AWS/ApiGateway
      - ec2:vpc-endpoint if Name=VPC Endpoint Id
      - ec2:vpn-connection if Name=VpnId
      - ec2:client-vpn-endpoint if Name=Endpoint and Namespace=AWS/ClientVPN
      - ec2:transit-gateway if Name=TransitGateway
      - ec2:transit-gateway-attachment if Name=TransitGatewayAttachment
      - rds:db-proxy if Name=ProxyName and Namespace=AWS/RDS
      - elasticache:serverless-cache if Name=clusterId and Namespace=AWS/ElastiCache
      - memorydb:cluster if Name=ClusterName and Namespace=AWS/MemoryDB
      - redshift:cluster if Name=ClusterIdentifier and Namespace=AWS/Redshift
      - opensearch:domain if Name=DomainName and Namespace=AWS/ES
      - appsync:graphql-api if Name=GraphQLAPIId
      - cloudfront:function if Name=FunctionName and Namespace=AWS/CloudFront
      - route53:hosted-zone if Name=HostedZoneId
      - route53resolver:resolver-endpoint if Name=EndpointId and Namespace=AWS/Route53Resolver
      - ecr:repository if Name=RepositoryName and Namespace=AWS/ECR
      - codebuild:project if Name=ProjectName and Namespace=AWS/CodeBuild
      - directconnect:connection if Name=ConnectionId and Namespace=AWS/DX
      - workspaces:workspace if Name=WorkspaceId and Namespace=AWS/WorkSpaces
      - synthetics:canary if Name=CanaryName
      - transfer:server if Name=ServerId and Namespace=AWS/Transfer
      - emr:cluster if Name=JobFlowId
    InsufficientDataActions:
      sns:topic,lambda:function,autoscaling:policy,application-autoscaling:scaling-policy,ssm-incidents:response-plan
    Metrics.MetricStat.Metric.Dimensions.Value:
      - ec2:instance if Name=InstanceId and Value=i-*
      - ec2:volume if Name=VolumeId and Value=vol-*
      - ec2:nat-gateway if Name=NatGatewayId
      - autoscaling:auto-scaling-group if Name=AutoScalingGroupName
      - lambda:function if Name=FunctionName and Namespace!=AWS/CloudFront
      - sqs:queue if Name=QueueName and Namespace!=AWS/Connect
      - sns:topic if Name=TopicName
      - s3:bucket if Name=BucketName
      - logs:log-group if Name=LogGroupName
      - acm:certificate if Name=CertificateArn
      - rds:db-instance,docdb:db-instance,neptune:db-instance if Name=DBInstanceIdentifier
      - rds:db-cluster,docdb:db-cluster,neptune:db-cluster if Name=DBClusterIdentifier
      - ecs:service via <pair.ClusterName>/<value> if Name=ServiceName
      - elb:load-balancer if Name=LoadBalancerName
      - elbv2:load-balancer via arn:<partition>:elasticloadbalancing:<region>:<account>:loadbalancer/<value>
        if Name=LoadBalancer
      - elbv2:target-group via arn:<partition>:elasticloadbalancing:<region>:<account>:<value> if Name=TargetGroup
    OKActions:
      sns:topic,lambda:function,autoscaling:policy,application-autoscaling:scaling-policy,ssm-incidents:response-plan
    ActionsSuppressor: cloudwatch:alarm
    ActionLogLineRoleArn: iam:role
    ScheduledQueryConfiguration.ScheduledQueryRoleARN: iam:role
    ScheduledQueryConfiguration.LogGroupIdentifiers: logs:log-group
  problems:
    - {when: StateValue=ALARM and AlarmName!~^TargetTracking-, say: "it is in alarm: <StateReason?>"}
    - {when: "EvaluationState in EVALUATION_FAILURE,EVALUATION_ERROR", say: "it cannot be evaluated: <StateReason?>"}
dashboard:
  list: list-dashboards
  id: DashboardName
  name: DashboardName
  arn: DashboardArn
  arns: cloudwatch:dashboard/*
  cloudformation: AWS::CloudWatch::Dashboard
  columns: [Name, Size, LastModified]
metric-stream:
  list: list-metric-streams
  details: [get-metric-stream Name=<Name>]
  id: Name
  name: Name
  arn: Arn
  arns: cloudwatch:metric-stream/*
  state: State
  created: CreationDate
  cloudformation: AWS::CloudWatch::MetricStream
  columns: [Name, State, OutputFormat, Firehose=<FirehoseArn after />]
  links:
    FirehoseArn: firehose:delivery-stream
    RoleArn: iam:role
insight-rule:
  list: describe-insight-rules
  id: Name
  name: Name
  arn: arn:<partition>:cloudwatch:<region>:<account>:insight-rule/<Name>
  state: State
  default: [ManagedRule=true]
  cloudformation: AWS::CloudWatch::InsightRule
  links:
    Definition.LogGroupNames: logs:log-group
    Definition.LogGroupARNs: logs:log-group
