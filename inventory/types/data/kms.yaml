key:
  list: list-keys
  details:
    - describe-key KeyId=<KeyId>
    - get-key-policy KeyId=<KeyId> PolicyName=default
  parts:
    - get-key-rotation-status KeyId=<KeyId> as Rotation
    - list-grants KeyId=<KeyId> as Grants
  id: KeyId
  arn: KeyArn
  arns: kms:key/*
  state: KeyState
  created: CreationDate
  prefixes: [mrk-]
  default: [KeyManager=AWS]
  volatile: [CurrentKeyMaterialId]
  columns: [Id, Alias=alias/, State]
  links:
    CustomKeyStoreId: kms:custom-key-store
    CloudHsmClusterId: cloudhsmv2:cluster
    MultiRegionConfiguration.PrimaryKey.Arn: kms:key
  problems:
    - when: KeyState=PendingDeletion and DeletionDate!=
      say: it will be deleted at <DeletionDate>
    - when: KeyState=PendingDeletion and DeletionDate=
      say: it is pending deletion
    - when: KeyState=PendingReplicaDeletion
      say: it will be deleted after its replicas
    - when: KeyState=Unavailable
      say: its key store is disconnected
    - when: KeyState=Enabled and ValidTo<+30d
      say: its key material expires at <ValidTo>
  cloudformation: AWS::KMS::Key
# AWS lists an alias for each service, whether or not its key exists.
alias:
  list: list-aliases
  id: AliasName
  name: AliasName
  arn: AliasArn
  arns: kms:alias/*
  created: CreationDate
  tags: none
  default: [AliasName=alias/aws/*]
  skip: [TargetKeyId=]
  columns: [Name, TargetKeyId]
  links:
    TargetKeyId: kms:key
  cloudformation: AWS::KMS::Alias
custom-key-store:
  list: describe-custom-key-stores
  id: CustomKeyStoreId
  name: CustomKeyStoreName
  state: ConnectionState
  created: CreationDate
  prefixes: [cks-]
  links:
    CloudHsmClusterId: cloudhsmv2:cluster
    XksProxyConfiguration.VpcEndpointServiceName: ec2:vpc-endpoint-service
  notLinks:
    TrustAnchorCertificate: the certificate's text
  problems:
    - when: ConnectionState=FAILED
      say: "it cannot connect: <ConnectionErrorCode?>"
