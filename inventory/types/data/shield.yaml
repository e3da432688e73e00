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
      - cloudfront:distribution,route53:hosted-zone,globalaccelerator:accelerator
      - elbv2:load-balancer,elb:load-balancer
      - ec2:elastic-ip via <value after /> if ResourceArn=*:eip-allocation/*
protection-group:
  list: list-protection-groups
  id: ProtectionGroupId
  arn: ProtectionGroupArn
  arns: shield:protection-group/*
  cloudformation: AWS::Shield::ProtectionGroup
  links:
    Members: shield:protection by ResourceArn
