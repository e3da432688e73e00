component:
  list: list-components scope=PRIVATE
  id: componentName
  name: componentName
  arn: arn
  arns: greengrass:components:*
core-device:
  list: list-core-devices
  id: coreDeviceThingName
  arn: arn:<partition>:greengrass:<region>:<account>:coreDevices:<coreDeviceThingName>
  state: status
  volatile: [lastStatusUpdateTimestamp]
  links:
    coreDeviceThingName: iot:thing
  problems:
    - when: status=UNHEALTHY
      say: its software or a component is broken
deployment:
  list: list-deployments historyFilter=LATEST_ONLY
  id: deploymentId
  name: deploymentName
  arn: arn:<partition>:greengrass:<region>:<account>:deployments:<deploymentId>
  state: deploymentStatus
  created: creationTimestamp
  links:
    targetArn: iot:thing,iot:thing-group
    parentTargetArn: iot:thing,iot:thing-group
  problems:
    - when: deploymentStatus=FAILED
      say: it failed
  cloudformation: AWS::GreengrassV2::Deployment
