cell:
  list: list-cells
  id: CellName
  name: CellName
  arn: CellArn
  arns: route53-recovery-readiness:cell/*
  tags: Tags
  cloudformation: AWS::Route53RecoveryReadiness::Cell
  links:
    Cells: route53-recovery-readiness:cell
readiness-check:
  list: list-readiness-checks
  id: ReadinessCheckName
  name: ReadinessCheckName
  arn: ReadinessCheckArn
  arns: route53-recovery-readiness:readiness-check/*
  tags: Tags
  cloudformation: AWS::Route53RecoveryReadiness::ReadinessCheck
  links:
    ResourceSet: route53-recovery-readiness:resource-set
recovery-group:
  list: list-recovery-groups
  id: RecoveryGroupName
  name: RecoveryGroupName
  arn: RecoveryGroupArn
  arns: route53-recovery-readiness:recovery-group/*
  tags: Tags
  cloudformation: AWS::Route53RecoveryReadiness::RecoveryGroup
  links:
    Cells: route53-recovery-readiness:cell
resource-set:
  list: list-resource-sets
  id: ResourceSetName
  name: ResourceSetName
  arn: ResourceSetArn
  arns: route53-recovery-readiness:resource-set/*
  tags: Tags
  cloudformation: AWS::Route53RecoveryReadiness::ResourceSet
  links:
    Resources.ResourceArn:
      - sns:topic,sns:subscription if ResourceArn=arn:*:sns:*
      - sqs:queue if ResourceArn=arn:*:sqs:*
      - lambda:function if ResourceArn=arn:*:lambda:*
      - cloudwatch:alarm if ResourceArn=arn:*:cloudwatch:*
      - ec2:vpc,ec2:volume,ec2:customer-gateway,ec2:vpn-connection,ec2:vpn-gateway if ResourceArn=arn:*:ec2:*
      - autoscaling:auto-scaling-group if ResourceArn=arn:*:autoscaling:*
      - elbv2:load-balancer,elb:load-balancer if ResourceArn=arn:*:elasticloadbalancing:*
      - route53:health-check if ResourceArn=arn:*:route53:*
      - dynamodb:table if ResourceArn=arn:*:dynamodb:*
      - rds:db-cluster if ResourceArn=arn:*:rds:*
      - kafka:cluster if ResourceArn=arn:*:kafka:*
    Resources.DnsTargetResource.HostedZoneArn: route53:hosted-zone
    Resources.DnsTargetResource.TargetResource.NLBResource.Arn: elbv2:load-balancer
