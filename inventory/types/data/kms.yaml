key:
  list: list-keys
  details:
    - describe-key KeyId=<KeyId>
    - get-key-policy KeyId=<KeyId> PolicyName=default
  id: KeyId
  arn: KeyArn
  arns: kms:key/*
  state: KeyState
  created: CreationDate
  prefixes: [mrk-]
  default: [KeyManager=AWS]
  volatile: [CurrentKeyMaterialId]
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
  cloudformation: AWS::KMS::Alias
custom-key-store:
  list: describe-custom-key-stores
  id: CustomKeyStoreId
  name: CustomKeyStoreName
  state: ConnectionState
  created: CreationDate
  prefixes: [cks-]
