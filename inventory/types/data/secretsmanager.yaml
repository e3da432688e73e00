secret:
  list: list-secrets
  details: [get-resource-policy SecretId=<ARN>]
  id: Name
  name: Name
  arn: ARN
  arns: secretsmanager:secret:*
  created: CreatedDate
  tags: Tags
  volatile: [LastAccessedDate, LastRotatedDate, NextRotationDate, SecretVersionsToStages]
  cloudformation: AWS::SecretsManager::Secret
  parts:
    - describe-secret SecretId=<ARN> as Secret if PrimaryRegion!=
  columns: [Name, Rotates=<RotationEnabled>, LastChangedDate, LastAccessedDate]
  links:
    KmsKeyId: kms:key,kms:alias
    Secret.ReplicationStatus.KmsKeyId: kms:key,kms:alias
    RotationLambdaARN: lambda:function
    ExternalSecretRotationRoleArn: iam:role
    Secret.CrossAccountReplicas.ReplicationRoleARN: iam:role
  notLinks:
    Secret.KmsKeyId: repeats the listing
    Secret.RotationLambdaARN: repeats the listing
    Secret.ExternalSecretRotationRoleArn: repeats the listing
  problems:
    - {when: DeletedDate!=, say: it is scheduled for deletion}
    - {when: RotationEnabled=true and NextRotationDate<-2d, say: its rotation is overdue}
    - each: Secret.ReplicationStatus
      when: Secret.ReplicationStatus.Status=Failed
      say: "replication to <Secret.ReplicationStatus.Region> failed: <Secret.ReplicationStatus.StatusMessage?>"
