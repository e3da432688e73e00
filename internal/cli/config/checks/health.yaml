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
    description: ECS services that run fewer tasks than they should
    severity: high
    id: serviceName
    remedy: Read the service's events, and why its last tasks stopped.
    command: >-
      ecs describe-services -w runningCount<{desiredCount}
      -- ^serviceName$ ^desiredCount$ ^runningCount$ ^pendingCount$
  expiring-certificates:
    description: certificates that expire within 30 days
    severity: high
    id: DomainName
    remedy: Renew or import the certificate again. If ACM should renew it, check its validation record.
    command: >-
      acm list-certificates -w Status=ISSUED -w NotAfter<+30d --sort NotAfter
      -- ^DomainName$ ^NotAfter$ ^InUse$ ^RenewalEligibility$
