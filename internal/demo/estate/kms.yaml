operations:
  DescribeKey: {from: keys, into: KeyMetadata, by: {KeyId: key}}
  GetKeyRotationStatus: {from: keys, by: {KeyId: key}}
  ListAliases: {from: keys, into: Aliases, by: {KeyId: key}}
  ListKeys: {from: keys, into: Keys}
keys:
  key: {fields: [KeyId, Arn, AliasName], missing: NotFoundException}
common:
  keys: {Arn: "arn:aws:kms:$region:$account:key/$KeyId", KeyArn: $Arn, TargetKeyId: $KeyId, AliasArn: "arn:aws:kms:$region:$account:$AliasName",
    KeyState: Enabled, KeyManager: CUSTOMER, KeySpec: SYMMETRIC_DEFAULT, Origin: AWS_KMS, KeyRotationEnabled: true}
places:
  111111111111/us-east-1:
    keys:
      - {KeyId: eddf3f0e-09d4-4728-a329-cffe102cfae4, AliasName: alias/prod-orders, Description: Order data, CreationDate: 2025-03-17T15:00:00Z}
      - {KeyId: 54edcb10-cde2-40ed-a92a-bfca58831e74, AliasName: alias/old-wiki, Description: Wiki attachments, KeyState: PendingDeletion, CreationDate: 2025-01-30T09:00:00Z}
      - {KeyId: 53c20021-7ce2-4a81-a02c-93997cc60643, AliasName: alias/aws/ebs, Description: Default key for volumes, KeyManager: AWS, CreationDate: 2025-02-17T11:12:00Z}
