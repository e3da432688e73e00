accelerator:
  list: list-accelerators
  parts:
    - describe-accelerator-attributes AcceleratorArn=<AcceleratorArn> as Attributes
  id: <AcceleratorArn from />
  name: Name
  arn: AcceleratorArn
  arns: globalaccelerator:accelerator/*
  state: Status
  created: CreatedTime
  aliases: [DnsName, IpSets.IpAddresses]
  columns: [Name, State, Enabled, DnsName]
  links:
    Attributes.FlowLogsS3Bucket: s3:bucket
  cloudformation: AWS::GlobalAccelerator::Accelerator
listener:
  list: list-listeners
  id: <ListenerArn from />
  arn: ListenerArn
  arns: globalaccelerator:accelerator/*/listener/*
  tags: none
  columns: [Accelerator=accelerator/, Protocol, PortRanges.FromPort, PortRanges.ToPort]
  links:
    AcceleratorArn: globalaccelerator:accelerator receives
  cloudformation: AWS::GlobalAccelerator::Listener
endpoint-group:
  list: list-endpoint-groups
  id: <EndpointGroupArn from />
  arn: EndpointGroupArn
  arns: globalaccelerator:accelerator/*/listener/*/endpoint-group/*
  tags: none
  columns:
    - Listener=<ListenerArn after />
    - EndpointGroupRegion
    - Traffic=<TrafficDialPercentage>%
    - EndpointDescriptions.HealthState
  links:
    ListenerArn: globalaccelerator:listener receives
    EndpointDescriptions.EndpointId:
      - elbv2:load-balancer sends if EndpointId=arn:*
      - ec2:instance via arn:<partition>:ec2:<EndpointGroupRegion>:<account>:instance/<value> sends if EndpointId=i-*
      - ec2:elastic-ip via arn:<partition>:ec2:<EndpointGroupRegion>:<account>:elastic-ip/<value> sends if EndpointId=eip*
  problems:
    - each: EndpointDescriptions
      when: EndpointDescriptions.HealthState=UNHEALTHY
      say: "the endpoint <EndpointDescriptions.EndpointId from /> is unhealthy: <EndpointDescriptions.HealthReason?>"
  cloudformation: AWS::GlobalAccelerator::EndpointGroup
custom-routing-accelerator:
  list: list-custom-routing-accelerators
  parts:
    - describe-custom-routing-accelerator-attributes AcceleratorArn=<AcceleratorArn> as Attributes
  id: <AcceleratorArn from />
  name: Name
  arn: AcceleratorArn
  arns: globalaccelerator:accelerator/*
  state: Status
  created: CreatedTime
  links:
    Attributes.FlowLogsS3Bucket: s3:bucket
