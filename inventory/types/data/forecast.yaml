dataset-group:
  list: list-dataset-groups
  details: [describe-dataset-group DatasetGroupArn=<DatasetGroupArn>]
  id: DatasetGroupName
  name: DatasetGroupName
  arn: DatasetGroupArn
  arns: forecast:dataset-group/*
  state: Status
  created: CreationTime
  cloudformation: AWS::Forecast::DatasetGroup
  links:
    DatasetArns: forecast:dataset
dataset:
  list: list-datasets
  details: [describe-dataset DatasetArn=<DatasetArn>]
  id: DatasetName
  name: DatasetName
  arn: DatasetArn
  arns: forecast:dataset/*
  state: Status
  created: CreationTime
  cloudformation: AWS::Forecast::Dataset
  links:
    EncryptionConfig.KMSKeyArn: kms:key,kms:alias
    EncryptionConfig.RoleArn: iam:role
predictor:
  list: list-predictors
  id: PredictorName
  name: PredictorName
  arn: PredictorArn
  arns: forecast:predictor/*
  state: Status
  created: CreationTime
  parts:
    - describe-predictor PredictorArn=<PredictorArn> as Predictor if IsAutoPredictor!=true
    - describe-auto-predictor PredictorArn=<PredictorArn> as AutoPredictor if IsAutoPredictor=true
  links:
    DatasetGroupArn: forecast:dataset-group
    ReferencePredictorSummary.Arn: forecast:predictor
    Predictor.EncryptionConfig.KMSKeyArn: kms:key,kms:alias
    AutoPredictor.EncryptionConfig.KMSKeyArn: kms:key,kms:alias
    Predictor.EncryptionConfig.RoleArn: iam:role
    AutoPredictor.EncryptionConfig.RoleArn: iam:role
  problems:
    - {when: Status~FAILED, say: "its state is <Status>: <Message?>"}
