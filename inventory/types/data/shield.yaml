notEnabled:
  - ResourceNotFoundException
protection:
  list: list-protections
  id: Id
  name: Name
  arn: ProtectionArn
  arns: shield:protection/*
  cloudformation: AWS::Shield::Protection
  links:
    HealthCheckIds: route53:health-check
    ResourceArn:
      - cloudfront:distribution if ResourceArn=arn:*:cloudfront:*
      - route53:hosted-zone if ResourceArn=arn:*:route53:*
      - globalaccelerator:accelerator if ResourceArn=arn:*:globalaccelerator:*
      - elbv2:load-balancer,elb:load-balancer if ResourceArn=arn:*:elasticloadbalancing:*
      - ec2:elastic-ip via <value after /> if ResourceArn=*:eip-allocation/*
protection-group:
  list: list-protection-groups
  id: ProtectionGroupId
  arn: ProtectionGroupArn
  arns: shield:protection-group/*
  cloudformation: AWS::Shield::ProtectionGroup
  links:
    Members: shield:protection by ResourceArn
