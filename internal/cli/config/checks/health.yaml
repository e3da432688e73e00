# The checks of the bundle @health. Each has the format of a saved query in the user's config.yaml.
description: what is failing now, or soon will
queries:
  unhealthy-targets:
    description: load balancer targets that fail their health check
    severity: high
    id: Target.Id
    remedy: >-
      Check that the target answers on the port and path of the health check, and that its security group lets the
      load balancer in.
    command: >-
      elbv2 describe-target-health -w TargetHealth.State~^unhealthy
      -- ^Target.Id$ ^Target.Port$ ^TargetHealth.State$ ^TargetHealth.Reason$
  short-services:
    description: ECS services that run fewer tasks than they should, or whose rollout failed
    severity: high
    id: serviceName
    remedy: Read the service's events, and why its last tasks stopped.
    command: >-
      ecs describe-services --let Rollout={deployments.rolloutState} -w 'runningCount<{desiredCount} or Rollout=FAILED'
      -- ^serviceName$ ^desiredCount$ ^runningCount$ ^pendingCount$ ^Rollout$
  expiring-certificates:
    description: certificates that expire within 30 days, or have expired and are in use
    severity: high
    id: DomainName
    remedy: Renew or import the certificate again. If ACM should renew it, check its validation record.
    command: >-
      acm list-certificates -w 'Status=ISSUED or InUse=true' -w NotAfter<+30d --sort NotAfter
      -- ^DomainName$ ^NotAfter$ ^InUse$ ^RenewalEligibility$
  expiring-server-certificates:
    description: server certificates in IAM that expire within 30 days
    severity: high
    id: Name
    remedy: Move what uses the certificate to one from ACM, which renews itself.
    command: iam:server-certificate -w Expiration>=now -w Expiration<+30d -- ^Name$ Expiration$
  expiring-domains:
    description: domains that have expired, or expire within 30 days and do not renew themselves
    severity: critical
    id: Name
    remedy: Renew the domain, and turn on automatic renewal.
    command: route53domains:domain -w Problems!= -- ^Name$ ^Problems$
  dangling-aliases:
    description: DNS aliases to a load balancer that is gone
    severity: high
    id: Name
    remedy: Delete the record or point it elsewhere, unless the load balancer is in an account that was not read.
    command: >-
      records -w 'AliasTarget.DNSName matches (?i)[.]elb[.].*amazonaws' -w load-balancer/Id=
      -- ^Name$ AliasTarget.DNSName$
  ringing-alarms:
    description: alarms that ring or cannot be evaluated, apart from those of target tracking
    severity: high
    id: Name
    remedy: Mend what the alarm watches, or change an alarm that always rings.
    command: alarms -w Problems!= -- ^Name$ ^Problems$
  # The first condition spares a call for each stack that is well.
  failed-stacks:
    description: stacks whose last change failed, or has taken more than a day
    severity: medium
    id: Name
    remedy: Mend the cause of the first failure among the stack's events, and deploy again.
    command: >-
      stacks -w 'State not in CREATE_COMPLETE,UPDATE_COMPLETE,IMPORT_COMPLETE' -w Problems!= -- ^Name$ ^Problems$
  failed-deployments:
    description: CodeDeploy groups whose last deployment failed
    severity: medium
    id: Id
    remedy: Read the deployment's error, mend the cause, and deploy again.
    command: codedeploy:deployment-group -w Problems!= -- ^Id$ ^Problems$
  stuck-rollouts:
    description: ECS services whose rollout has run for 3 hours, or whose new tasks fail to start
    severity: high
    id: Id
    remedy: Read why the new tasks stop. Turn on the circuit breaker, so that such a rollout is undone.
    command: >-
      services -w 'any deployments (rolloutState=IN_PROGRESS
      and (createdAt<-3h or failedTasks>0 and runningCount<{desiredCount}))'
      -- ^Id$ ^Problems$
  # This check and the next two read one listing, where Problems would make a call for each resource.
  failed-status-checks:
    description: instances that fail a status check
    severity: high
    id: InstanceId
    remedy: If the system is impaired, stop and start the instance to move it. Otherwise read its console output.
    command: >-
      ec2 describe-instance-status -p IncludeAllInstances=true --let System={SystemStatus.Status}
      --let Instance={InstanceStatus.Status} --let Volumes={AttachedEbsStatus.Status}
      -w 'System=impaired or Instance=impaired or Volumes=impaired or ApplicationStatus.Status=impaired'
      -- ^InstanceId$ ^System$ ^Instance$ ^Volumes$
  scheduled-events:
    description: instances that AWS is going to stop, reboot or retire
    severity: medium
    id: InstanceId
    remedy: Stop and start the instance at a time of your own choice, before that date.
    command: >-
      ec2 describe-instance-status -p IncludeAllInstances=true --each Events -w Events.Code!=
      -w 'Events.Description not matches ^.(Completed|Canceled)'
      -- ^InstanceId$ ^Events.Code$ ^Events.NotBefore$
  impaired-volumes:
    description: volumes that fail their status check, or are slower than they should be
    severity: high
    id: VolumeId
    remedy: Read the volume's events. Check its file system, or restore it from a snapshot.
    command: >-
      ec2 describe-volume-status -w 'VolumeStatus.Status in impaired,warning'
      -- ^VolumeId$ ^VolumeStatus.Status$ ^Events.EventType$
  dead-letters:
    description: dead-letter queues of queues and functions that hold messages
    severity: medium
    id: Name
    remedy: Mend what failed to handle the messages, and send them back before they expire.
    command: >-
      queues -w Messages>0 -w 'Problems!= or Arn in (lambda list-functions -- DeadLetterConfig.TargetArn)'
      -- ^Name$ ^Messages$
  full-subnets:
    description: subnets that are short of addresses, or have failed
    severity: medium
    id: Id
    remedy: Delete the subnet's unattached interfaces, or add a larger subnet in the same zone.
    command: subnets -w Problems!= -- ^Id$ ^Problems$
  broken-routes:
    description: route tables with a route whose target is gone
    severity: medium
    id: Id
    remedy: Give the route a new target, or delete it.
    command: route-tables -w Problems!= -- ^Id$ ^Problems$
  down-tunnels:
    description: VPN connections with a tunnel that is down
    severity: medium
    id: Id
    remedy: Bring the tunnel up on your gateway. With only one, AWS's maintenance cuts the connection.
    command: ec2:vpn-connection -w Problems!= -- ^Id$ ^Problems$
  failing-databases:
    description: RDS instances that are full, have failed, or no longer replicate
    severity: critical
    id: Id
    remedy: Read the database's events. Add storage if it is full, and restore its key if it is inaccessible.
    command: databases -w Problems!= -- ^Id$ ^Problems$
  failing-load-balancers:
    description: load balancers that are impaired, and classic ones with an instance out of service
    severity: high
    id: Name
    remedy: Check that the load balancer's subnets have free addresses, and that its instances answer the health check.
    command: load-balancers -w Problems!= -- ^Name$ ^Problems$
