hosted-zone:
  list: list-hosted-zones
  details:
    - get-hosted-zone Id=<Id after />
    - list-tags-for-resource ResourceType=hostedzone ResourceId=<Id after /> as Tagging
  id: <Id after />
  name: Name
  arn: arn:<partition>:route53:::hostedzone/<Id after />
  tags: Tagging.Tags
  volatile: [ResourceRecordSetCount]
  cloudformation: AWS::Route53::HostedZone
  parts:
    - get-dnssec HostedZoneId=<Id after /> as Dnssec if Config.PrivateZone!=true
  columns: [Name, Id, Private=<Config.PrivateZone>, Records=<ResourceRecordSetCount>]
  links:
    VPCs.VPCId: ec2:vpc
    DelegationSet.Id: route53:delegation-set via <value after />
    Dnssec.KeySigningKeys.KmsArn: kms:key,kms:alias
  problems:
    - when: Dnssec.Status.ServeSignature in ACTION_NEEDED,INTERNAL_FAILURE
      say: "signing with DNSSEC is in trouble: <Dnssec.Status.StatusMessage?>"
  metrics:
    - namespace: AWS/Route53
      dimensions: {HostedZoneId: <Id after />}
      main: [DNSQueries]
      amounts: {count: [DNSQueries]}
record-set:
  list: list-resource-record-sets
  id: <HostedZoneId>/<Name>/<Type>/<SetIdentifier?>
  name: Name
  default: [Type=SOA]
  cloudformation: AWS::Route53::RecordSet
  columns: [Name, Details.Type, Target=<all AliasTarget.DNSName|ResourceRecords.Value>]
  links:
    HostedZoneId: route53:hosted-zone
    HealthCheckId: route53:health-check
    TrafficPolicyInstanceId: route53:traffic-policy-instance
    CidrRoutingConfig.CollectionId: route53:cidr-collection
    AliasTarget.DNSName:
      - elbv2:load-balancer,elb:load-balancer sends if DNSName=*.elb.*
      - cloudfront:distribution,apigateway:domain-name sends if DNSName=*.cloudfront.net*
      - apigateway:domain-name sends if DNSName=d-*.execute-api.*
      - elasticbeanstalk:environment sends if DNSName=*.elasticbeanstalk.com*
      - globalaccelerator:accelerator sends if DNSName=*.awsglobalaccelerator.com*
      - ec2:vpc-endpoint sends if DNSName=*.vpce.amazonaws.com*
      - apprunner:service by ServiceUrl sends if DNSName=*.awsapprunner.com*
      - >-
        route53:record-set whose Type=A|AAAA|CNAME sends if
        DNSName!=*.amazonaws.com*|*.cloudfront.net*|*.elasticbeanstalk.com* and
        DNSName!=*.awsglobalaccelerator.com*|*.awsapprunner.com*
    Name: s3:bucket sends if AliasTarget.DNSName=s3-website*
    ResourceRecords.Value:
      - ec2:instance,ec2:elastic-ip,ec2:network-interface sends if Type=A|AAAA
      - >-
        route53:record-set,apigateway:domain-name whose Type!=MX|TXT|NS|SOA|CAA|SPF sends if Type=CNAME and
        Value!=*.amazonaws.com*|*.cloudfront.net*|*.elasticbeanstalk.com* and
        Value!=*.awsglobalaccelerator.com*|*.awsapprunner.com*|*.aws|*.aws.
      - elbv2:load-balancer,elb:load-balancer sends if Type=CNAME and Value=*.elb.*
      - cloudfront:distribution,apigateway:domain-name sends if Type=CNAME and Value=*.cloudfront.net*
      - apigateway:domain-name,apigatewayv2:api sends if Type=CNAME and Value=*.execute-api.*
      - elasticbeanstalk:environment sends if Type=CNAME and Value=*.elasticbeanstalk.com*
      - globalaccelerator:accelerator sends if Type=CNAME and Value=*.awsglobalaccelerator.com*
      - ec2:vpc-endpoint sends if Type=CNAME and Value=*.vpce.amazonaws.com*
      - apprunner:service by ServiceUrl sends if Type=CNAME and Value=*.awsapprunner.com*
      - ec2:instance sends if Type=CNAME and Value=ec2-*.amazonaws.com*|ip-*.internal*
      - s3:bucket via <value before .s3> sends if Type=CNAME and Value=*.s3*.amazonaws.com*
      - rds:db-instance,rds:db-cluster,rds:db-proxy sends if Type=CNAME and Value=*.rds.amazonaws.com*
      - docdb:db-cluster,docdb:db-instance sends if Type=CNAME and Value=*.docdb.amazonaws.com*
      - elasticache:cache-cluster,elasticache:replication-group sends if Type=CNAME and Value=*.cache.amazonaws.com*
      - elasticache:serverless-cache sends if Type=CNAME and Value=*.serverless.*.cache.amazonaws.com*
      - redshift:cluster sends if Type=CNAME and Value=*.redshift.amazonaws.com*
      - opensearch:domain sends if Type=CNAME and Value=*.es.amazonaws.com*
health-check:
  list: list-health-checks
  details: [list-tags-for-resource ResourceType=healthcheck ResourceId=<Id> as Tagging]
  id: Id
  arn: arn:<partition>:route53:::healthcheck/<Id>
  tags: Tagging.Tags
  cloudformation: AWS::Route53::HealthCheck
  parts:
    - get-health-check-status HealthCheckId=<Id> as Observations if HealthCheckConfig.Type=HTTP*|TCP
  columns:
    - Id
    - Checks=<HealthCheckConfig.Type>
    - Target=<HealthCheckConfig.FullyQualifiedDomainName|HealthCheckConfig.IPAddress>
  links:
    HealthCheckConfig.AlarmIdentifier.Name: cloudwatch:alarm
    HealthCheckConfig.ChildHealthChecks: route53:health-check
    HealthCheckConfig.RoutingControlArn: route53-recovery-control-config:routing-control
    HealthCheckConfig.IPAddress: ec2:elastic-ip,ec2:network-interface
    HealthCheckConfig.FullyQualifiedDomainName:
      - route53:record-set,elbv2:load-balancer,elb:load-balancer,cloudfront:distribution
  problems:
    - when: Observations.StatusReport.Status~Failure and Observations.StatusReport.Status!~Success and HealthCheckConfig.Disabled!=true and HealthCheckConfig.Inverted!=true
      say: "no checker gets a healthy answer: <Observations.StatusReport.Status?>"
  metrics:
    - namespace: AWS/Route53
      dimensions: {HealthCheckId: <Id>}
      main: [HealthCheckStatus, HealthCheckPercentageHealthy]
      levels:
        count: [HealthCheckStatus]
        percent: [HealthCheckPercentageHealthy]
        ms: [ConnectionTime, TimeToFirstByte]
traffic-policy:
  list: list-traffic-policies
  id: Id
  name: Name
  arn: arn:<partition>:route53:::trafficpolicy/<Id>
  tags: none
  cloudformation: AWS::Route53::TrafficPolicy
traffic-policy-instance:
  list: list-traffic-policy-instances
  id: Id
  name: Name
  arn: arn:<partition>:route53:::trafficpolicyinstance/<Id>
  state: State
  tags: none
  cloudformation: AWS::Route53::TrafficPolicyInstance
  links:
    HostedZoneId: route53:hosted-zone
    TrafficPolicyId: route53:traffic-policy
  problems:
    - {when: State=Failed, say: "it failed: <Message?>"}
query-logging-config:
  list: list-query-logging-configs
  id: Id
  arn: arn:<partition>:route53:::queryloggingconfig/<Id>
  tags: none
  links:
    HostedZoneId: route53:hosted-zone
    CloudWatchLogsLogGroupArn: logs:log-group
delegation-set:
  list: list-reusable-delegation-sets
  id: <Id after />
  arn: arn:<partition>:route53:::delegationset/<Id after />
  tags: none
  skip: [Id=]
  cloudformation: AWS::Route53::DelegationSet
cidr-collection:
  list: list-cidr-collections
  id: Id
  name: Name
  arn: Arn
  arns: route53:cidrcollection/*
  tags: none
  cloudformation: AWS::Route53::CidrCollection
