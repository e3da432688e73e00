datastore:
  list: list-fhir-datastores
  id: DatastoreId
  name: DatastoreName
  arn: DatastoreArn
  arns: healthlake:datastore/fhir/*
  state: DatastoreStatus
  created: CreatedAt
  dead: [DatastoreStatus=DELETED]
  volatile: [BackupStatusInfo.LatestRestorePoint, BackupStatusInfo.EarliestRestorePoint]
  links:
    SseConfiguration.KmsEncryptionConfig.KmsKeyId: kms:key,kms:alias
    IdentityProviderConfiguration.IdpLambdaArn: lambda:function
  problems:
    - when: DatastoreStatus~FAILED
      say: "its state is <DatastoreStatus>: <ErrorCause.ErrorMessage?>"
  cloudformation: AWS::HealthLake::FHIRDatastore
