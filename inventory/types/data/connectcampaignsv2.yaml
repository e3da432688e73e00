campaign:
  list: list-campaigns
  details: [describe-campaign id=<id>]
  id: id
  name: name
  arn: arn
  arns: connect-campaigns:campaign/*
  tags: Tags
  cloudformation: AWS::ConnectCampaignsV2::Campaign
  links:
    connectInstanceId: connect:instance
    connectCampaignFlowArn: connect:contact-flow
    channelSubtypeConfig.sms.defaultOutboundConfig.connectSourcePhoneNumberArn: connect:phone-number
    channelSubtypeConfig.telephony.defaultOutboundConfig.connectContactFlowId:
      connect:contact-flow via <connectInstanceId>/<value after />
    channelSubtypeConfig.telephony.connectQueueId: connect:queue via <connectInstanceId>/<value after />
    channelSubtypeConfig.whatsApp.defaultOutboundConfig.connectSourcePhoneNumberArn: connect:phone-number
    source.eventTrigger.customerProfilesDomainArn: customer-profiles:domain
