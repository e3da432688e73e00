mission-profile:
  list: list-mission-profiles
  details: [get-mission-profile missionProfileId=<missionProfileId>]
  id: missionProfileId
  name: name
  arn: missionProfileArn
  arns: groundstation:mission-profile/*
  tags: Tags
  links:
    streamsKmsKey.kmsKeyArn: kms:key,kms:alias
    streamsKmsKey.kmsAliasArn: kms:key,kms:alias
    streamsKmsKey.kmsAliasName: kms:key,kms:alias
    streamsKmsRole: iam:role
    trackingConfigArn: groundstation:config
    telemetrySinkConfigArn: groundstation:config
    dataflowEdges: groundstation:config
  cloudformation: AWS::GroundStation::MissionProfile
dataflow-endpoint-group:
  list: list-dataflow-endpoint-groups
  details: [get-dataflow-endpoint-group dataflowEndpointGroupId=<dataflowEndpointGroupId>]
  id: dataflowEndpointGroupId
  arn: dataflowEndpointGroupArn
  arns: groundstation:dataflow-endpoint-group/*
  tags: Tags
  links:
    endpointsDetails.securityDetails.roleArn: iam:role
    endpointsDetails.securityDetails.subnetIds: ec2:subnet
    endpointsDetails.securityDetails.securityGroupIds: ec2:security-group
  cloudformation: AWS::GroundStation::DataflowEndpointGroup
config:
  list: list-configs
  details: [get-config configId=<configId> configType=<configType>]
  id: configId
  name: name
  arn: configArn
  arns: groundstation:config/*/*
  links:
    configData.s3RecordingConfig.bucketArn: s3:bucket
    configData.s3RecordingConfig.roleArn: iam:role
    configData.telemetrySinkConfig.telemetrySinkData.kinesisDataStreamData.kinesisRoleArn: iam:role
    configData.telemetrySinkConfig.telemetrySinkData.kinesisDataStreamData.kinesisDataStreamArn: kinesis:stream
    configData.uplinkEchoConfig.antennaUplinkConfigArn: groundstation:config
  cloudformation: AWS::GroundStation::Config
