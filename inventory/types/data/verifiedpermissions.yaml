policy-store:
  list: list-policy-stores
  id: policyStoreId
  arn: arn
  arns: verifiedpermissions:policy-store/*
  created: createdDate
  cloudformation: AWS::VerifiedPermissions::PolicyStore
  parts:
    - get-policy-store policyStoreId=<policyStoreId> as Store
  links:
    Store.encryptionState.kmsEncryptionState.key: kms:key,kms:alias
