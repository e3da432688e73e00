application:
  list: list-applications
  details: [get-application Identifier=<Id>]
  id: Id
  arn: Arn
  arns: gameliftstreams:application/*
  state: Status
  created: CreatedAt
  links:
    ApplicationSourceUri: s3:bucket
    ApplicationLogOutputUri: s3:bucket
  problems:
    - when: Status=ERROR
      say: "it has failed: <StatusReason?>"
  cloudformation: AWS::GameLiftStreams::Application
stream-group:
  list: list-stream-groups
  details: [get-stream-group Identifier=<Id>]
  id: Id
  arn: Arn
  arns: gameliftstreams:streamgroup/*
  state: Status
  created: CreatedAt
  links:
    AssociatedApplications: gameliftstreams:application
    DefaultApplication.Arn: gameliftstreams:application
    LocationStates.VpcTransitConfiguration.VpcId: ec2:vpc
    LocationStates.VpcTransitConfiguration.TransitGatewayId: ec2:transit-gateway
  problems:
    - when: Status~ERROR
      say: "its state is <Status>: <StatusReason?>"
  cloudformation: AWS::GameLiftStreams::StreamGroup
