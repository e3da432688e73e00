destination:
  list: list-destinations
  id: Name
  name: Name
  arn: Arn
  arns: iotwireless:Destination/*
  links:
    RoleArn: iam:role
    Expression: iot:topic-rule if ExpressionType=RuleName
  cloudformation: AWS::IoTWireless::Destination
device-profile:
  list: list-device-profiles
  details: [get-device-profile Id=<Id>]
  id: Id
  name: Name
  arn: Arn
  arns: iotwireless:DeviceProfile/*
  notLinks:
    Sidewalk.*: Amazon Sidewalk's own
  cloudformation: AWS::IoTWireless::DeviceProfile
service-profile:
  list: list-service-profiles
  details: [get-service-profile Id=<Id>]
  id: Id
  name: Name
  arn: Arn
  arns: iotwireless:ServiceProfile/*
  cloudformation: AWS::IoTWireless::ServiceProfile
wireless-gateway:
  list: list-wireless-gateways
  id: Id
  name: Name
  arn: Arn
  arns: iotwireless:WirelessGateway/*
  volatile: [LastUplinkReceivedAt]
  cloudformation: AWS::IoTWireless::WirelessGateway
