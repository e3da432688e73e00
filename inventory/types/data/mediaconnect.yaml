flow:
  list: list-flows
  details: [describe-flow FlowArn=<FlowArn>]
  id: <FlowArn from :flow:>
  name: Name
  arn: FlowArn
  arns: mediaconnect:flow:*:*
  state: Status
  cloudformation: AWS::MediaConnect::Flow
  links:
    Flow.Entitlements.Encryption.RoleArn: iam:role
    Flow.Outputs.Encryption.RoleArn: iam:role
    Flow.Outputs.RouterIntegrationTransitEncryption.EncryptionKeyConfiguration.SecretsManager.RoleArn: iam:role
    Flow.Source.Decryption.RoleArn: iam:role
    Flow.Source.RouterIntegrationTransitDecryption.EncryptionKeyConfiguration.SecretsManager.RoleArn: iam:role
    Flow.Sources.Decryption.RoleArn: iam:role
    Flow.Sources.RouterIntegrationTransitDecryption.EncryptionKeyConfiguration.SecretsManager.RoleArn: iam:role
    Flow.VpcInterfaces.RoleArn: iam:role
    Flow.Entitlements.Encryption.SecretArn: secretsmanager:secret
    Flow.Outputs.Encryption.SecretArn: secretsmanager:secret
    Flow.Outputs.RouterIntegrationTransitEncryption.EncryptionKeyConfiguration.SecretsManager.SecretArn:
      - secretsmanager:secret
    Flow.Source.Decryption.SecretArn: secretsmanager:secret
    Flow.Source.RouterIntegrationTransitDecryption.EncryptionKeyConfiguration.SecretsManager.SecretArn:
      - secretsmanager:secret
    Flow.Sources.Decryption.SecretArn: secretsmanager:secret
    Flow.Sources.RouterIntegrationTransitDecryption.EncryptionKeyConfiguration.SecretsManager.SecretArn:
      - secretsmanager:secret
    Flow.Outputs.BridgeArn: mediaconnect:bridge
    Flow.Source.GatewayBridgeSource.BridgeArn: mediaconnect:bridge
    Flow.Sources.GatewayBridgeSource.BridgeArn: mediaconnect:bridge
    Flow.Outputs.MediaLiveInputArn: medialive:input
    Flow.VpcInterfaces.NetworkInterfaceIds: ec2:network-interface
    Flow.VpcInterfaces.SecurityGroupIds: ec2:security-group
    Flow.VpcInterfaces.SubnetId: ec2:subnet
  problems:
    - {when: Status=ERROR, say: "it is in error: <Messages.Errors?>"}
bridge:
  list: list-bridges
  details: [describe-bridge BridgeArn=<BridgeArn>]
  id: <BridgeArn from :bridge:>
  name: Name
  arn: BridgeArn
  arns: mediaconnect:bridge:*:*
  state: BridgeState
  tags: none
  dead: [BridgeState=DELETED]
  cloudformation: AWS::MediaConnect::Bridge
  links:
    PlacementArn: mediaconnect:gateway
    Outputs.FlowOutput.FlowArn: mediaconnect:flow
    Sources.FlowSource.FlowArn: mediaconnect:flow
  problems:
    - {when: "BridgeState in START_FAILED,STOP_FAILED", say: "its state is <BridgeState>: <BridgeMessages.Message?>"}
gateway:
  list: list-gateways
  details: [describe-gateway GatewayArn=<GatewayArn>]
  id: <GatewayArn from :gateway:>
  name: Name
  arn: GatewayArn
  arns: mediaconnect:gateway:*:*
  state: GatewayState
  tags: none
  dead: [GatewayState=DELETED]
  cloudformation: AWS::MediaConnect::Gateway
  problems:
    - {when: GatewayState=ERROR, say: "it is in error: <GatewayMessages.Message?>"}
