asset-model:
  list: list-asset-models
  id: id
  name: name
  arn: arn
  arns: iotsitewise:asset-model/*
  state: status.state
  created: creationDate
  problems:
    - when: status.state=FAILED
      say: "it has failed: <status.error.message?>"
  cloudformation: AWS::IoTSiteWise::AssetModel
gateway:
  list: list-gateways
  id: gatewayId
  name: gatewayName
  arn: arn:<partition>:iotsitewise:<region>:<account>:gateway/<gatewayId>
  created: creationDate
  links:
    gatewayPlatform.greengrassV2.coreDeviceThingName: greengrassv2:core-device
    gatewayPlatform.siemensIE.iotCoreThingName: iot:thing
  cloudformation: AWS::IoTSiteWise::Gateway
portal:
  list: list-portals
  details: [describe-portal portalId=<id>]
  id: id
  name: name
  arn: arn:<partition>:iotsitewise:<region>:<account>:portal/<id>
  state: status.state
  created: creationDate
  links:
    roleArn: iam:role
    alarms.alarmRoleArn: iam:role
    alarms.notificationLambdaArn: lambda:function
  problems:
    - when: status.state=FAILED
      say: "it has failed: <status.error.message?>"
  cloudformation: AWS::IoTSiteWise::Portal
