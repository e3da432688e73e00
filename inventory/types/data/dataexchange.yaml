event-action:
  list: list-event-actions
  id: Id
  arn: Arn
  arns: dataexchange:event-actions/*
  created: CreatedAt
  cloudformation: AWS::DataExchange::EventAction
  links:
    Action.ExportRevisionToS3.RevisionDestination.Bucket: s3:bucket
    Action.ExportRevisionToS3.Encryption.KmsKeyArn: kms:key,kms:alias
    Event.RevisionPublished.DataSetId: dataexchange:data-set
data-set:
  list: list-data-sets Origin=OWNED
  id: Id
  name: Name
  arn: Arn
  arns: dataexchange:data-sets/*
  created: CreatedAt
  cloudformation: AWS::DataExchange::DataSet
