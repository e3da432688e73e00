keyspace:
  list: list-keyspaces
  id: keyspaceName
  name: keyspaceName
  arn: resourceArn
  arns: cassandra:/keyspace/*/
  skip: [keyspaceName=system|system_*]
  cloudformation: AWS::Cassandra::Keyspace
table:
  list: list-tables
  details: [get-table keyspaceName=<keyspaceName> tableName=<tableName>]
  id: <keyspaceName>/<tableName>
  name: tableName
  arn: resourceArn
  arns: cassandra:/keyspace/*/table/*
  state: status
  created: creationTimestamp
  skip: [keyspaceName=system|system_*]
  volatile: [pointInTimeRecovery.earliestRestorableTimestamp]
  columns: [Keyspace=<keyspaceName>, Name, State, Billing=<capacitySpecification.throughputMode>]
  links:
    keyspaceName: keyspaces:keyspace
    encryptionSpecification.kmsKeyIdentifier: kms:key,kms:alias
  problems:
    - when: status=INACCESSIBLE_ENCRYPTION_CREDENTIALS
      say: its KMS key cannot be used
  cloudformation: AWS::Cassandra::Table
