operations:
  DescribeListeners: {from: listeners, into: Listeners, by: {LoadBalancerArn: parent load balancer}}
  DescribeLoadBalancers: {from: balancers, into: LoadBalancers, by: {LoadBalancerArns: load balancer, Names: load balancer}}
  DescribeRules: {from: rules, into: Rules, by: {ListenerArn: parent listener}}
  DescribeTargetGroups: {from: groups, into: TargetGroups, by: {TargetGroupArns: target group, Names: target group, LoadBalancerArn: load balancer of group}}
  DescribeTargetHealth: {from: targets, into: TargetHealthDescriptions, by: {TargetGroupArn: parent target group}, accepts: [Include]}
keys:
  load balancer: {fields: [LoadBalancerArn, LoadBalancerName], missing: LoadBalancerNotFound}
  load balancer of group: {fields: [LoadBalancerArn], in: balancers, via: LoadBalancerArns, missing: LoadBalancerNotFound}
  parent load balancer: {fields: [LoadBalancerArn], in: balancers, via: LoadBalancerArn, missing: LoadBalancerNotFound}
  parent listener: {fields: [ListenerArn], in: listeners, via: _listener, missing: ListenerNotFound}
  target group: {fields: [TargetGroupArn, TargetGroupName], missing: TargetGroupNotFound}
  parent target group: {fields: [TargetGroupArn], in: groups, via: _group, missing: TargetGroupNotFound}
common:
  balancers: {VpcId: vpc-032d4122807d354d4, State: {Code: active}}
  groups: {VpcId: vpc-032d4122807d354d4, Protocol: HTTP, TargetType: instance, HealthCheckPath: /health}
places:
  111111111111/us-east-1:
    balancers:
      - {LoadBalancerName: prod-web, LoadBalancerArn: &web "arn:aws:elasticloadbalancing:$region:$account:loadbalancer/app/prod-web/a6f758564194ce93",
        Type: application, Scheme: internet-facing, DNSName: prod-web-1402337719.$region.elb.amazonaws.com, CreatedTime: 2025-01-21T09:10:00Z,
        SecurityGroups: [sg-0bae162a325103ebd], AvailabilityZones: [{ZoneName: us-east-1a, SubnetId: subnet-0e4cc58090b78a0f0}]}
      - {LoadBalancerName: prod-store, LoadBalancerArn: &store "arn:aws:elasticloadbalancing:$region:$account:loadbalancer/app/prod-store/a41c7be09d52f368",
        Type: application, Scheme: internet-facing, DNSName: prod-store-730418255.$region.elb.amazonaws.com, CreatedTime: 2025-04-01T08:40:00Z,
        SecurityGroups: [sg-0bae162a325103ebd], AvailabilityZones: [{ZoneName: us-east-1a, SubnetId: subnet-0e4cc58090b78a0f0}]}
    groups:
      - {TargetGroupName: prod-web, TargetGroupArn: &webGroup "arn:aws:elasticloadbalancing:$region:$account:targetgroup/prod-web/a77634e1e8a79636",
        Port: 443, Protocol: HTTPS, LoadBalancerArns: [*web]}
      - {TargetGroupName: prod-search, TargetGroupArn: &searchGroup "arn:aws:elasticloadbalancing:$region:$account:targetgroup/prod-search/a90ac84f33dce68b",
        Port: 8080, LoadBalancerArns: [*web]}
      - {TargetGroupName: old-wiki, TargetGroupArn: "arn:aws:elasticloadbalancing:$region:$account:targetgroup/old-wiki/a6dd8f475ecf063a", Port: 80}
      - {TargetGroupName: prod-storefront, TargetGroupArn: &storeGroup "arn:aws:elasticloadbalancing:$region:$account:targetgroup/prod-storefront/a3e85d1f60b7c924",
        Port: 8080, TargetType: ip, LoadBalancerArns: [*store]}
    targets:
      - {_group: *webGroup, Target: {Id: i-083faebaaee69fb78, Port: 443}, TargetHealth: {State: healthy}}
      - {_group: *webGroup, Target: {Id: i-0b132a7f7d17d8311, Port: 443}, TargetHealth: {State: unhealthy, Reason: Target.Timeout, Description: Request timed out}}
      - {_group: *searchGroup, Target: {Id: i-0921d5cef3773494f, Port: 8080}, TargetHealth: {State: healthy}}
      - {_group: *storeGroup, Target: {Id: 10.0.1.61, Port: 8080}, TargetHealth: {State: healthy}}
      - {_group: *storeGroup, Target: {Id: 10.0.2.62, Port: 8080}, TargetHealth: {State: healthy}}
      - {_group: *storeGroup, Target: {Id: 10.0.1.63, Port: 8080},
        TargetHealth: &failing {State: unhealthy, Reason: Target.ResponseCodeMismatch, Description: "Health checks failed with these codes: [503]"}}
      - {_group: *storeGroup, Target: {Id: 10.0.2.64, Port: 8080}, TargetHealth: *failing}
    listeners:
      - {LoadBalancerArn: *web, ListenerArn: "arn:aws:elasticloadbalancing:$region:$account:listener/app/prod-web/a6f758564194ce93/a97c50837ca9db93",
        Port: 80, Protocol: HTTP, DefaultActions: [{Type: redirect}]}
      - {LoadBalancerArn: *web, ListenerArn: "arn:aws:elasticloadbalancing:$region:$account:listener/app/prod-web/a6f758564194ce93/a25bf1483b6c670f",
        Port: 443, Protocol: HTTPS, SslPolicy: ELBSecurityPolicy-TLS13-1-2-2021-06, DefaultActions: [{Type: forward, TargetGroupArn: *webGroup}],
        Certificates: [{CertificateArn: "arn:aws:acm:$region:$account:certificate/bfcc9c45-261f-4ef9-a6ef-9c1adef9dd84"}]}
      - {LoadBalancerArn: *store, ListenerArn: &storeListener "arn:aws:elasticloadbalancing:$region:$account:listener/app/prod-store/a41c7be09d52f368/a08d3f6b92e1c574",
        Port: 443, Protocol: HTTPS, SslPolicy: ELBSecurityPolicy-TLS13-1-2-2021-06, DefaultActions: [&notFound {Type: fixed-response, FixedResponseConfig: {StatusCode: "404"}}],
        Certificates: [{CertificateArn: "arn:aws:acm:$region:$account:certificate/bfcc9c45-261f-4ef9-a6ef-9c1adef9dd84"}]}
    rules:
      - {_listener: *storeListener, RuleArn: "arn:aws:elasticloadbalancing:$region:$account:listener-rule/app/prod-store/a41c7be09d52f368/a08d3f6b92e1c574/a5b90e27c4f1d683",
        Priority: "10", IsDefault: false, Conditions: [{Field: host-header, Values: [www.example.test]}], Actions: [{Type: forward, TargetGroupArn: *storeGroup}]}
      - {_listener: *storeListener, RuleArn: "arn:aws:elasticloadbalancing:$region:$account:listener-rule/app/prod-store/a41c7be09d52f368/a08d3f6b92e1c574/ac62d8417f0e39b5",
        Priority: default, IsDefault: true, Actions: [*notFound]}
