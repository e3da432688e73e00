voice-connector:
  list: list-voice-connectors
  id: VoiceConnectorId
  name: Name
  arn: VoiceConnectorArn
  arns: chime:vc/*
  created: CreatedTimestamp
  cloudformation: AWS::Chime::VoiceConnector
sip-media-application:
  list: list-sip-media-applications
  id: SipMediaApplicationId
  name: Name
  arn: SipMediaApplicationArn
  arns: chime:sma/*
  created: CreatedTimestamp
  cloudformation: AWS::Chime::SipMediaApplication
  links:
    Endpoints.LambdaArn: lambda:function
