# The cases of each check in @health. server_test.go explains the form of a reply.
unhealthy-targets:
  finds: [i-failing]
  hits:
    elasticloadbalancing DescribeTargetHealth /web/:
      TargetHealthDescriptions: [{Target: {Id: i-failing}, TargetHealth: {State: unhealthy}}]
  misses:
    elasticloadbalancing DescribeTargetGroups:
      TargetGroups:
        - {TargetGroupName: web,
            TargetGroupArn: "arn:aws:elasticloadbalancing:us-east-1:111122223333:targetgroup/web/1"}
    elasticloadbalancing DescribeTargetHealth /web/:
      TargetHealthDescriptions:
        - {Target: {Id: i-well}, TargetHealth: {State: healthy}}
        - {Target: {Id: i-leaving}, TargetHealth: {State: draining}}
short-services:
  finds: [short, undone]
  hits:
    ecs ListServices: {serviceArns: [short, undone]}
    ecs DescribeServices:
      services:
        - &service {serviceArn: short, serviceName: short, clusterArn: main, desiredCount: 10, runningCount: 9}
        - <<: *service
          serviceArn: undone
          serviceName: undone
          runningCount: 10
          deployments: [{rolloutState: COMPLETED}, {rolloutState: FAILED}]
  misses:
    ecs ListClusters: {clusterArns: [main]}
    ecs ListServices: {serviceArns: [surplus]}
    ecs DescribeServices:
      services:
        - <<: *service
          serviceArn: surplus
          serviceName: surplus
          runningCount: 11
          deployments: [{rolloutState: COMPLETED, createdAt: now-9d}]
stuck-rollouts:
  finds: [main/slow, main/crashing]
  hits:
    ecs ListServices: {serviceArns: [slow, crashing]}
    ecs DescribeServices:
      services:
        - &rolling
          serviceArn: slow
          serviceName: slow
          clusterArn: main
          desiredCount: 2
          runningCount: 2
          deployments: [{rolloutState: IN_PROGRESS, createdAt: now-4h}]
        - <<: *rolling
          serviceArn: crashing
          serviceName: crashing
          deployments:
            [{rolloutState: IN_PROGRESS, createdAt: now-1h, failedTasks: 3, desiredCount: 2, runningCount: 0}]
  misses:
    ecs ListServices: {serviceArns: [rolling]}
    ecs DescribeServices:
      services:
        - <<: *rolling
          serviceArn: rolling
          serviceName: rolling
          deployments:
            - {rolloutState: IN_PROGRESS, createdAt: now-2h, failedTasks: 1, desiredCount: 2, runningCount: 2}
            - {rolloutState: COMPLETED, createdAt: now-9d}
expiring-certificates:
  finds: [soon.example, expired-in-use.example]
  hits:
    acm ListCertificates:
      CertificateSummaryList:
        - {CertificateArn: a/1, DomainName: soon.example, Status: ISSUED, NotAfter: now+29d}
        - {CertificateArn: a/2, DomainName: expired-in-use.example, Status: EXPIRED, InUse: true, NotAfter: now-2d}
  misses:
    acm ListCertificates:
      CertificateSummaryList:
        - {CertificateArn: a/3, DomainName: later.example, Status: ISSUED, InUse: true, NotAfter: now+31d}
        - {CertificateArn: a/4, DomainName: retired.example, Status: EXPIRED, InUse: false, NotAfter: now-2d}
expiring-server-certificates:
  finds: [soon]
  hits:
    iam ListServerCertificates:
      ServerCertificateMetadataList: [{ServerCertificateName: soon, Expiration: now+29d}]
  misses:
    iam ListServerCertificates:
      ServerCertificateMetadataList: [{ServerCertificateName: later, Expiration: now+31d}]
expiring-domains:
  finds: [soon.example, lapsed.example]
  hits:
    route53domains ListDomains:
      Domains:
        - {DomainName: soon.example, Expiry: now+29d, AutoRenew: false}
        - {DomainName: lapsed.example, Expiry: now-1d, AutoRenew: true}
  misses:
    route53domains ListDomains:
      Domains:
        - {DomainName: later.example, Expiry: now+31d, AutoRenew: false}
        - {DomainName: renews.example, Expiry: now+29d, AutoRenew: true}
dangling-aliases:
  finds: [gone.example., gone-network.example.]
  hits:
    route53 rrset:
      ResourceRecordSets/ResourceRecordSet:
        - {Name: gone.example., Type: A, AliasTarget: {DNSName: dualstack.gone-1.us-east-1.elb.amazonaws.com.}}
        - {Name: gone-network.example., Type: A, AliasTarget: {DNSName: gone-2.elb.us-east-1.amazonaws.com.}}
  misses:
    route53 hostedzone: {HostedZones/HostedZone: [{Id: /hostedzone/Z1, Name: example.}]}
    route53 rrset:
      ResourceRecordSets/ResourceRecordSet:
        - {Name: www.example., Type: A, AliasTarget: {DNSName: dualstack.front-1.us-east-1.elb.amazonaws.com.}}
        - {Name: cdn.example., Type: A, AliasTarget: {DNSName: d1.cloudfront.net.}}
        - {Name: old.example., Type: A, AliasTarget: {DNSName: www.elb.example.}}
    elasticloadbalancing DescribeLoadBalancers 2012-06-01:
      LoadBalancerDescriptions: [{LoadBalancerName: front, DNSName: Front-1.us-east-1.elb.amazonaws.com}]
ringing-alarms:
  finds: [ringing, composite]
  hits:
    monitoring DescribeAlarms:
      MetricAlarms: [{AlarmName: ringing, StateValue: ALARM}]
      CompositeAlarms: [{AlarmName: composite, StateValue: ALARM}]
  misses:
    monitoring DescribeAlarms:
      MetricAlarms:
        - {AlarmName: quiet, StateValue: INSUFFICIENT_DATA}
        - {AlarmName: TargetTracking-table/orders-AlarmLow-1, StateValue: ALARM}
failed-stacks:
  finds: [undone, stuck]
  hits:
    cloudformation DescribeStacks:
      Stacks:
        - {StackName: undone, StackId: undone, StackStatus: UPDATE_ROLLBACK_COMPLETE}
        - {StackName: stuck, StackId: stuck, StackStatus: UPDATE_IN_PROGRESS, LastUpdatedTime: now-25h}
  misses:
    cloudformation DescribeStacks:
      Stacks:
        - {StackName: done, StackId: done, StackStatus: UPDATE_COMPLETE, LastUpdatedTime: now-25h}
        - {StackName: busy, StackId: busy, StackStatus: UPDATE_IN_PROGRESS, LastUpdatedTime: now-23h}
failed-deployments:
  finds: [shop/failed]
  hits:
    codedeploy ListDeploymentGroups: {deploymentGroups: [failed]}
    codedeploy GetDeploymentGroup failed: {deploymentGroupInfo: {lastAttemptedDeployment: {status: Failed}}}
  misses:
    codedeploy ListApplications: {applications: [shop]}
    codedeploy ListDeploymentGroups: {deploymentGroups: [stopped]}
    codedeploy GetDeploymentGroup stopped: {deploymentGroupInfo: {lastAttemptedDeployment: {status: Stopped}}}
failed-status-checks:
  finds: [i-bad-host, i-bad-guest, i-bad-volume]
  hits:
    ec2 DescribeInstanceStatus:
      instanceStatusSet:
        - {instanceId: i-bad-host, systemStatus: {status: impaired}}
        - {instanceId: i-bad-guest, instanceStatus: {status: impaired}}
        - {instanceId: i-bad-volume, attachedEbsStatus: {status: impaired}}
  misses:
    ec2 DescribeInstanceStatus:
      instanceStatusSet: [{instanceId: i-starting, systemStatus: {status: ok}, instanceStatus: {status: initializing}}]
scheduled-events:
  finds: [i-retiring]
  hits:
    ec2 DescribeInstanceStatus:
      instanceStatusSet:
        - instanceId: i-retiring
          eventsSet:
            - &done {code: system-reboot, description: "[Completed] Reboot"}
            - {code: instance-retirement, description: Old hardware, notBefore: now+9d}
  misses:
    ec2 DescribeInstanceStatus:
      instanceStatusSet:
        - {instanceId: i-rebooted, eventsSet: [*done, {code: instance-stop, description: "[Canceled] Stop"}]}
impaired-volumes:
  finds: [vol-impaired, vol-slow]
  hits:
    ec2 DescribeVolumeStatus:
      volumeStatusSet:
        - {volumeId: vol-impaired, volumeStatus: {status: impaired}}
        - {volumeId: vol-slow, volumeStatus: {status: warning}}
  misses:
    ec2 DescribeVolumeStatus: {volumeStatusSet: [{volumeId: vol-new, volumeStatus: {status: insufficient-data}}]}
dead-letters:
  finds: [of-queue, of-function]
  hits:
    sqs ListQueues:
      QueueUrls: [http://sqs.example/111122223333/of-queue, http://sqs.example/111122223333/of-function]
    sqs GetQueueAttributes of-queue: &some {Attributes: {ApproximateNumberOfMessages: "2"}}
    sqs ListDeadLetterSourceQueues of-queue: &source {queueUrls: [&work http://sqs.example/111122223333/work]}
    sqs GetQueueAttributes of-function: *some
    lambda functions:
      Functions:
        [{FunctionName: fails, DeadLetterConfig: {TargetArn: "arn:aws:sqs:us-east-1:111122223333:of-function"}}]
  misses:
    sqs ListQueues: {QueueUrls: [*work, http://sqs.example/111122223333/drained]}
    sqs GetQueueAttributes /work: *some
    sqs GetQueueAttributes drained: {Attributes: {ApproximateNumberOfMessages: "0"}}
    sqs ListDeadLetterSourceQueues drained: *source
full-subnets:
  finds: [subnet-full]
  hits:
    ec2 DescribeSubnets: {subnetSet: [{subnetId: subnet-full, cidrBlock: 10.0.0.0/24, availableIpAddressCount: 15}]}
  misses:
    ec2 DescribeSubnets:
      subnetSet:
        - {subnetId: subnet-small, cidrBlock: 10.0.1.0/28, availableIpAddressCount: 10}
        - {subnetId: subnet-ipv6, availableIpAddressCount: 0}
broken-routes:
  finds: [rtb-broken]
  hits:
    {ec2 DescribeRouteTables: {routeTableSet: [{routeTableId: rtb-broken, routeSet: [state: active,
      state: blackhole]}]}}
  misses: {ec2 DescribeRouteTables: {routeTableSet: [{routeTableId: rtb-whole, routeSet: [state: active]}]}}
down-tunnels:
  finds: [vpn-limping]
  hits:
    ec2 DescribeVpnConnections:
      vpnConnectionSet:
        [{vpnConnectionId: vpn-limping, state: available, vgwTelemetry: &half [status: UP, status: DOWN]}]
  misses:
    ec2 DescribeVpnConnections: {vpnConnectionSet: [{vpnConnectionId: vpn-new, state: pending, vgwTelemetry: *half}]}
failing-databases:
  finds: [db-full]
  hits:
    rds DescribeDBInstances: {DBInstances/DBInstance: [{DBInstanceIdentifier: db-full, DBInstanceStatus: storage-full}]}
  misses:
    rds DescribeDBInstances:
      DBInstances/DBInstance: [{DBInstanceIdentifier: db-growing, DBInstanceStatus: storage-optimization}]
failing-load-balancers:
  finds: [impaired, lost-one]
  hits:
    elasticloadbalancing DescribeLoadBalancers 2015-12-01:
      LoadBalancers: [{LoadBalancerName: impaired, LoadBalancerArn: impaired, State: {Code: active_impaired}}]
    elasticloadbalancing DescribeLoadBalancers 2012-06-01: {LoadBalancerDescriptions: [LoadBalancerName: lost-one]}
    elasticloadbalancing DescribeInstanceHealth lost-one: {InstanceStates: [{InstanceId: i-1, State: OutOfService}]}
  misses:
    elasticloadbalancing DescribeInstanceHealth front:
      InstanceStates: [{InstanceId: i-2, State: OutOfService, Description: Registration is in progress.}]
