vault:
  list: list-vaults accountId=-
  parts:
    - get-vault-notifications accountId=- vaultName=<VaultName> as Notifications
    - get-vault-access-policy accountId=- vaultName=<VaultName> as AccessPolicy
  id: VaultName
  name: VaultName
  arn: VaultARN
  arns: glacier:vaults/*
  created: CreationDate
  tags: none
  volatile: [LastInventoryDate, SizeInBytes, NumberOfArchives]
  columns: [Name, NumberOfArchives, SizeInBytes, Created]
  links:
    Notifications.SNSTopic: sns:topic
