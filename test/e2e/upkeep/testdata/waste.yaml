# The cases of each check in @waste. server_test.go explains the form of a reply.
unattached-volumes:
  finds: [vol-loose]
  hits: {ec2 DescribeVolumes: {volumeSet: [{volumeId: vol-loose, status: available}]}}
  misses: {ec2 DescribeVolumes: {volumeSet: [{volumeId: vol-new, status: creating}]}}
gp2:
  finds: [vol-gp2]
  hits: {ec2 DescribeVolumes: {volumeSet: [{volumeId: vol-gp2, volumeType: gp2}]}}
  misses: {ec2 DescribeVolumes: {volumeSet: [{volumeId: vol-gp3, volumeType: gp3}]}}
stopped-volumes:
  finds: [vol-asleep, vol-both-asleep]
  hits:
    ec2 DescribeVolumes:
      volumeSet:
        - {volumeId: vol-asleep, attachmentSet: [{instanceId: i-paused}]}
        - {volumeId: vol-both-asleep, attachmentSet: [{instanceId: i-paused}, {instanceId: i-warm}]}
  misses:
    ec2 DescribeVolumes:
      volumeSet:
        - {volumeId: vol-shared, attachmentSet: [{instanceId: i-paused}, {instanceId: i-busy}]}
        - {volumeId: vol-awake, attachmentSet: [{instanceId: i-busy}]}
unattached-addresses:
  finds: [203.0.113.1]
  hits: {ec2 DescribeAddresses: {addressesSet: [{publicIp: 203.0.113.1}]}}
  misses:
    ec2 DescribeAddresses:
      addressesSet: [{publicIp: 203.0.113.2, networkInterfaceId: eni-nat}, {publicIp: 203.0.113.3, serviceManaged: alb}]
orphaned-snapshots:
  finds: [snap-orphan]
  hits: {ec2 DescribeSnapshots: {snapshotSet: [{snapshotId: snap-orphan, volumeId: vol-gone}]}}
  misses:
    ec2 DescribeSnapshots:
      snapshotSet:
        - {snapshotId: snap-of-live-volume, volumeId: vol-gp3}
        - {snapshotId: snap-copy, volumeId: vol-ffffffff}
        - {snapshotId: snap-other-copy, volumeId: vol-any, description: "[Copied snap-1 from eu-west-1]"}
        - {snapshotId: snap-backup, volumeId: vol-gone, tagSet: [{key: "aws:backup:source-resource", value: vol-gone}]}
        - {snapshotId: snap-policy, volumeId: vol-gone, tagSet: [{key: "aws:dlm:lifecycle-policy-id", value: p}]}
        - {snapshotId: snap-in-image, volumeId: vol-gone}
        - {snapshotId: snap-in-template, volumeId: vol-gone}
        - {snapshotId: snap-shared, volumeId: vol-gone}
    ec2 DescribeSnapshotAttribute snap-shared: {createVolumePermission: [{userId: "999999999999"}]}
    ec2 DescribeImages: {imagesSet: [{imageId: ami-base, blockDeviceMapping: [{ebs: {snapshotId: snap-in-image}}]}]}
    ec2 DescribeLaunchTemplates:
      launchTemplates:
        [{launchTemplateId: lt-web, launchTemplateName: web, defaultVersionNumber: 1, latestVersionNumber: 1}]
    ec2 DescribeLaunchTemplateVersions:
      launchTemplateVersionSet:
        - launchTemplateData:
            blockDeviceMappingSet: [{ebs: {snapshotId: snap-in-template}}]
            securityGroupIdSet: [sg-in-template]
            networkInterfaceSet: [{networkInterfaceId: eni-in-template}]
            imageId: ami-in-template
expired-snapshots:
  finds: [snap-due]
  hits:
    ec2 DescribeSnapshots:
      snapshotSet: [{snapshotId: snap-due, volumeId: vol-gp3, tagSet: [{key: DeleteOn, value: today-0d}]}]
  misses:
    ec2 DescribeSnapshots:
      snapshotSet: [{snapshotId: snap-not-due, volumeId: vol-gp3, tagSet: [{key: DeleteOn, value: today+1d}]}]
empty-target-groups:
  finds: [&empty "arn:aws:elasticloadbalancing:us-east-1:111122223333:targetgroup/empty/1"]
  hits:
    elasticloadbalancing DescribeTargetGroups: {TargetGroups: [{TargetGroupName: empty, TargetGroupArn: *empty}]}
  misses:
    elasticloadbalancing DescribeTargetGroups:
      TargetGroups:
        - TargetGroupName: of-service
          TargetGroupArn: &ofService arn:aws:elasticloadbalancing:us-east-1:111122223333:targetgroup/of-service/1
        - TargetGroupName: of-scaling
          TargetGroupArn: &ofScaling arn:aws:elasticloadbalancing:us-east-1:111122223333:targetgroup/of-scaling/1
    autoscaling DescribeAutoScalingGroups:
      AutoScalingGroups: [{AutoScalingGroupName: nightly, TargetGroupARNs: [*ofScaling]}]
    ecs ListServices: {serviceArns: [scaled-to-zero]}
    ecs DescribeServices:
      services:
        - serviceArn: scaled-to-zero
          serviceName: scaled-to-zero
          clusterArn: main
          desiredCount: 0
          runningCount: 0
          loadBalancers: [{targetGroupArn: *ofService}]
          networkConfiguration: {awsvpcConfiguration: {securityGroups: [sg-of-service]}}
logs-kept-forever:
  finds: [forever]
  hits: {logs DescribeLogGroups: {logGroups: [{logGroupName: forever}]}}
  misses: {logs DescribeLogGroups: {logGroups: [{logGroupName: ten-years, retentionInDays: 3653}]}}
unattached-groups:
  finds: [sg-unused, sg-names-itself, sg-names-another]
  hits:
    ec2 DescribeSecurityGroups:
      securityGroupInfo:
        - {groupId: sg-unused, groupName: unused}
        - {groupId: sg-names-itself, groupName: itself, ipPermissions: [{groups: [{groupId: sg-names-itself}]}]}
        - {groupId: sg-names-another, groupName: another, ipPermissions: [{groups: [{groupId: sg-attached}]}]}
  misses:
    ec2 DescribeSecurityGroups:
      securityGroupInfo:
        - {groupId: sg-default, groupName: default}
        - groupId: sg-attached
          groupName: attached
          ipPermissions: [{groups: [{groupId: sg-in-rule}]}]
          ipPermissionsEgress: [{groups: [{groupId: sg-in-egress}]}]
        - {groupId: sg-in-rule, groupName: in-rule}
        - {groupId: sg-in-egress, groupName: in-egress}
        - {groupId: sg-in-template, groupName: in-template}
        - {groupId: sg-in-configuration, groupName: in-configuration}
        - {groupId: sg-of-function, groupName: of-function}
        - {groupId: sg-of-service, groupName: of-service}
        - {groupId: sg-of-build, groupName: of-build}
        - {groupId: sg-of-job, groupName: of-job}
    ec2 DescribeNetworkInterfaces:
      networkInterfaceSet: [{networkInterfaceId: eni-used, status: in-use, groupSet: [{groupId: sg-attached}]}]
    autoscaling DescribeLaunchConfigurations:
      LaunchConfigurations: [{LaunchConfigurationName: old, SecurityGroups: [sg-in-configuration], KeyName: configured}]
    lambda functions: {Functions: [{FunctionName: in-vpc, VpcConfig: {SecurityGroupIds: [sg-of-function]}}]}
    codebuild ListProjects: {projects: [build]}
    codebuild BatchGetProjects: {projects: [{name: build, vpcConfig: {securityGroupIds: [sg-of-build]}}]}
    glue GetConnections:
      ConnectionList: [{Name: job, PhysicalConnectionRequirements: {SecurityGroupIdList: [sg-of-job]}}]
idle-instances:
  finds: [i-idle]
  hits:
    ec2 DescribeInstances:
      reservationSet:
        [instancesSet: [{instanceId: i-idle, instanceState: &running {name: running}, launchTime: now-15d}]]
    monitoring GetMetricStatistics i-idle CPU: &low {Datapoints: [{Timestamp: now-1d, Maximum: 4}]}
    monitoring GetMetricStatistics i-idle NetworkOut: {Datapoints: [{Timestamp: now-1d, Sum: 90000000}]}
  misses:
    ec2 DescribeInstances:
      reservationSet:
        - instancesSet:
            - {instanceId: i-busy, instanceState: *running, launchTime: now-15d, keyName: launched,
                imageId: ami-running}
            - {instanceId: i-proxy, instanceState: *running, launchTime: now-15d}
            - {instanceId: i-young, instanceState: *running, launchTime: now-13d}
    monitoring GetMetricStatistics i-busy CPU:
      Datapoints: [{Timestamp: now-9d, Maximum: 60}, {Timestamp: now-1d, Maximum: 1}]
    monitoring GetMetricStatistics i-proxy CPU: *low
    monitoring GetMetricStatistics i-proxy NetworkOut: {Datapoints: [{Timestamp: now-1d, Sum: 2000000000}]}
    monitoring GetMetricStatistics i-young CPU: *low
idle-databases:
  finds: [db-idle]
  hits:
    rds DescribeDBInstances:
      DBInstances/DBInstance:
        [&database {DBInstanceIdentifier: db-idle, DBInstanceStatus: available, InstanceCreateTime: now-15d}]
    monitoring GetMetricStatistics db-idle: &none {Datapoints: [{Timestamp: now-1d, Maximum: 0, Sum: 0}]}
  misses:
    rds DescribeDBInstances:
      DBInstances/DBInstance:
        - {<<: *database, DBInstanceIdentifier: db-used}
        - {<<: *database, DBInstanceIdentifier: db-spare-new, InstanceCreateTime: now-13d}
        - {<<: *database, DBInstanceIdentifier: db-spare-replica, ReadReplicaSourceDBInstanceIdentifier: db-used}
        - {<<: *database, DBInstanceIdentifier: db-spare-reader, DBClusterIdentifier: cluster-used}
    monitoring GetMetricStatistics db-used: &one {Datapoints: [{Timestamp: now-9d, Maximum: 1, Sum: 1}]}
    monitoring GetMetricStatistics db-spare: *none
idle-database-clusters:
  finds: [cluster-idle]
  hits:
    rds DescribeDBClusters:
      DBClusters/DBCluster:
        [&cluster {DBClusterIdentifier: cluster-idle, Status: available, ClusterCreateTime: now-15d}]
    monitoring GetMetricStatistics cluster-idle: *none
  misses:
    rds DescribeDBClusters:
      DBClusters/DBCluster:
        - {<<: *cluster, DBClusterIdentifier: cluster-used}
        - {<<: *cluster, DBClusterIdentifier: cluster-spare-replica, ReplicationSourceIdentifier: cluster-used}
        - {<<: *cluster, DBClusterIdentifier: cluster-spare-global, GlobalClusterIdentifier: world}
    monitoring GetMetricStatistics cluster-used: *one
    monitoring GetMetricStatistics cluster-spare: *none
idle-load-balancers:
  finds: [lb-silent, lb-zero, lb-classic]
  hits:
    elasticloadbalancing DescribeLoadBalancers 2015-12-01:
      LoadBalancers:
        - &application
          LoadBalancerName: lb-silent
          LoadBalancerArn: arn:aws:elasticloadbalancing:us-east-1:111122223333:loadbalancer/app/lb-silent/1
          Type: application
          CreatedTime: now-15d
        - <<: *application
          LoadBalancerName: lb-zero
          LoadBalancerArn: arn:aws:elasticloadbalancing:us-east-1:111122223333:loadbalancer/net/lb-zero/1
          Type: network
    elasticloadbalancing DescribeLoadBalancers 2012-06-01:
      LoadBalancerDescriptions: [{LoadBalancerName: lb-classic, CreatedTime: now-15d}]
    monitoring GetMetricStatistics lb-zero: *none
  misses:
    elasticloadbalancing DescribeLoadBalancers 2015-12-01:
      LoadBalancers:
        - <<: *application
          LoadBalancerName: lb-requests
          LoadBalancerArn: arn:aws:elasticloadbalancing:us-east-1:111122223333:loadbalancer/app/lb-requests/1
        - <<: *application
          LoadBalancerName: lb-redirects
          LoadBalancerArn: arn:aws:elasticloadbalancing:us-east-1:111122223333:loadbalancer/app/lb-redirects/1
        - <<: *application
          LoadBalancerName: lb-flows
          LoadBalancerArn: arn:aws:elasticloadbalancing:us-east-1:111122223333:loadbalancer/net/lb-flows/1
          Type: network
        - <<: *application
          LoadBalancerName: lb-new
          LoadBalancerArn: arn:aws:elasticloadbalancing:us-east-1:111122223333:loadbalancer/app/lb-new/1
          CreatedTime: now-13d
    monitoring GetMetricStatistics lb-requests RequestCount: *one
    monitoring GetMetricStatistics lb-redirects ProcessedBytes: *one
    monitoring GetMetricStatistics lb-flows NewFlowCount: *one
idle-nat-gateways:
  finds: [nat-idle]
  hits:
    ec2 DescribeNatGateways: {natGatewaySet: [&nat {natGatewayId: nat-idle, state: available, createTime: now-15d}]}
    monitoring GetMetricStatistics nat-idle: *none
  misses:
    ec2 DescribeNatGateways:
      natGatewaySet:
        - {<<: *nat, natGatewayId: nat-used}
        - {<<: *nat, natGatewayId: nat-new, createTime: now-13d}
        - {<<: *nat, natGatewayId: nat-going, state: deleting}
    monitoring GetMetricStatistics nat-used BytesOutToDestination: *one
unused-functions:
  finds: [fn-unused]
  hits: {lambda functions: {Functions: [{FunctionName: fn-unused, LastModified: &old "today-92dT09:00:00.000+0000"}]}}
  misses:
    lambda functions:
      Functions:
        - {FunctionName: fn-quarterly, LastModified: *old}
        - {FunctionName: fn-new, LastModified: "today-88dT09:00:00.000+0000"}
    monitoring GetMetricStatistics fn-quarterly Invocations: {Datapoints: [{Timestamp: now-80d, Sum: 1}]}
unused-images:
  finds: [ami-unused, ami-launched-long-ago]
  hits:
    ec2 DescribeImages:
      imagesSet:
        - &image {imageId: ami-unused, creationDate: now-91d, isPublic: false}
        - {<<: *image, imageId: ami-launched-long-ago, lastLaunchedTime: now-91d}
  misses:
    ec2 DescribeImages:
      imagesSet:
        - {<<: *image, imageId: ami-new, creationDate: now-89d}
        - {<<: *image, imageId: ami-launched, lastLaunchedTime: now-89d}
        - {<<: *image, imageId: ami-running}
        - {<<: *image, imageId: ami-in-template}
        - {<<: *image, imageId: ami-public, isPublic: true}
        - {<<: *image, imageId: ami-shared}
        - {<<: *image, imageId: ami-backup, tagSet: [{key: "aws:backup:source-resource", value: i-busy}]}
    ec2 DescribeImageAttribute ami-shared: {launchPermission: [{userId: "999999999999"}]}
unused-key-pairs:
  finds: [key-unused]
  hits: {ec2 DescribeKeyPairs: {keySet: [{keyPairId: key-unused, keyName: unused}]}}
  misses:
    ec2 DescribeKeyPairs:
      keySet: [{keyPairId: key-launched, keyName: launched}, {keyPairId: key-configured, keyName: configured}]
unattached-interfaces:
  finds: [eni-loose]
  hits:
    ec2 DescribeNetworkInterfaces:
      networkInterfaceSet: [&interface {networkInterfaceId: eni-loose, status: available, requesterManaged: false}]
  misses:
    ec2 DescribeNetworkInterfaces:
      networkInterfaceSet:
        - {<<: *interface, networkInterfaceId: eni-of-aws, requesterManaged: true}
        - {<<: *interface, networkInterfaceId: eni-of-function, interfaceType: lambda}
        - {<<: *interface, networkInterfaceId: eni-in-template}
long-stopped-instances:
  finds: [i-forgotten]
  hits:
    ec2 DescribeInstances:
      reservationSet:
        - instancesSet:
            - &stopped
              instanceId: i-forgotten
              instanceState: {name: stopped}
              launchTime: now-400d
              reason: User initiated (today-92d 09:30:00 GMT)
  misses:
    ec2 DescribeInstances:
      reservationSet:
        - instancesSet:
            - {<<: *stopped, instanceId: i-paused, reason: User initiated (today-88d 09:30:00 GMT)}
            - {<<: *stopped, instanceId: i-warm, tagSet: [{key: "aws:autoscaling:groupName", value: nightly}]}
            - {<<: *stopped, instanceId: i-undated, reason: User initiated}
endless-uploads:
  finds: [no-rules, rule-is-off, rule-for-a-prefix, other-rule]
  hits:
    s3 /:
      Buckets/Bucket:
        - {Name: no-rules, BucketRegion: us-east-1}
        - {Name: rule-is-off, BucketRegion: us-east-1}
        - {Name: rule-for-a-prefix, BucketRegion: us-east-1}
        - {Name: other-rule, BucketRegion: us-east-1}
    s3 rule-is-off lifecycle:
      Rule:
        - {Status: Disabled, AbortIncompleteMultipartUpload: &week {DaysAfterInitiation: 7}}
        - &expiry {Status: Enabled, Expiration: {Days: 30}}
    s3 rule-for-a-prefix lifecycle:
      Rule: [{Status: Enabled, Filter: {Prefix: tmp/}, AbortIncompleteMultipartUpload: *week}]
    s3 other-rule lifecycle: {Rule: [*expiry]}
  misses:
    s3 /: {Buckets/Bucket: [{Name: tidy, BucketRegion: us-east-1}]}
    s3 tidy lifecycle: {Rule: [*expiry, {Status: Enabled, Filter: {Prefix: ""}, AbortIncompleteMultipartUpload: *week}]}
unused-certificates:
  finds: [spare]
  hits:
    acm ListCertificates:
      CertificateSummaryList:
        - &certificate {CertificateArn: "arn:aws:acm:us-east-1:111122223333:certificate/spare", InUse: false,
            CreatedAt: now-31d}
  misses:
    acm ListCertificates:
      CertificateSummaryList:
        - {<<: *certificate, CertificateArn: "arn:aws:acm:us-east-1:111122223333:certificate/used", InUse: true}
        - {<<: *certificate, CertificateArn: "arn:aws:acm:us-east-1:111122223333:certificate/exported", Exported: true}
        - {<<: *certificate, CertificateArn: "arn:aws:acm:us-east-1:111122223333:certificate/new", CreatedAt: now-29d}
unused-secrets:
  finds: [never-read, read-long-ago]
  hits:
    secretsmanager ListSecrets:
      SecretList:
        [&secret {Name: never-read, CreatedDate: now-91d}, {<<: *secret, Name: read-long-ago,
          LastAccessedDate: now-91d}]
  misses:
    secretsmanager ListSecrets:
      SecretList:
        - {<<: *secret, Name: read, LastAccessedDate: now-89d}
        - {<<: *secret, Name: new, CreatedDate: now-89d}
        - {<<: *secret, Name: of-a-database, OwningService: rds}
        - {<<: *secret, Name: replica, PrimaryRegion: eu-west-1}
