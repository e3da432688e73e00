accelerator:
  list: list-accelerators
  id: <AcceleratorArn from />
  name: Name
  arn: AcceleratorArn
  arns: globalaccelerator:accelerator/*
  state: Status
  created: CreatedTime
  aliases: [DnsName, IpSets.IpAddresses]
  cloudformation: AWS::GlobalAccelerator::Accelerator
listener:
  list: list-listeners
  id: <ListenerArn from />
  arn: ListenerArn
  arns: globalaccelerator:accelerator/*/listener/*
  tags: none
  cloudformation: AWS::GlobalAccelerator::Listener
endpoint-group:
  list: list-endpoint-groups
  id: <EndpointGroupArn from />
  arn: EndpointGroupArn
  arns: globalaccelerator:accelerator/*/listener/*/endpoint-group/*
  tags: none
  cloudformation: AWS::GlobalAccelerator::EndpointGroup
custom-routing-accelerator:
  list: list-custom-routing-accelerators
  id: <AcceleratorArn from />
  name: Name
  arn: AcceleratorArn
  arns: globalaccelerator:accelerator/*
  state: Status
  created: CreatedTime
