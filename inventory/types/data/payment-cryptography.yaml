key:
  list: list-keys
  details: [get-key KeyIdentifier=<KeyArn>]
  id: <KeyArn from />
  arn: KeyArn
  arns: payment-cryptography:key/*
  state: KeyState
  created: CreateTimestamp
  dead: [KeyState=DELETE_COMPLETE]
  cloudformation: AWS::PaymentCryptography::Key
  problems:
    - {when: KeyState=DELETE_PENDING, say: it is scheduled for deletion}
alias:
  list: list-aliases
  id: AliasName
  name: AliasName
  arn: arn:<partition>:payment-cryptography:<region>:<account>:<AliasName>
  tags: none
  cloudformation: AWS::PaymentCryptography::Alias
  links:
    KeyArn: payment-cryptography:key
