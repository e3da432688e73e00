vocabulary:
  list: list-vocabularies
  id: VocabularyName
  name: VocabularyName
  arn: arn:<partition>:transcribe:<region>:<account>:vocabulary/<VocabularyName>
  state: VocabularyState
  cloudformation: AWS::Transcribe::Vocabulary
  parts:
    - get-vocabulary VocabularyName=<VocabularyName> as Vocabulary
  links:
    Vocabulary.DataAccessRoleArn: iam:role
    Vocabulary.EncryptionConfiguration.KMSKey: kms:key,kms:alias
  problems:
    - {when: VocabularyState=FAILED, say: it failed}
vocabulary-filter:
  list: list-vocabulary-filters
  id: VocabularyFilterName
  name: VocabularyFilterName
  arn: arn:<partition>:transcribe:<region>:<account>:vocabulary-filter/<VocabularyFilterName>
  cloudformation: AWS::Transcribe::VocabularyFilter
  parts:
    - get-vocabulary-filter VocabularyFilterName=<VocabularyFilterName> as Filter
  links:
    Filter.DataAccessRoleArn: iam:role
    Filter.EncryptionConfiguration.KMSKey: kms:key,kms:alias
language-model:
  list: list-language-models
  id: ModelName
  name: ModelName
  arn: arn:<partition>:transcribe:<region>:<account>:language-model/<ModelName>
  state: ModelStatus
  created: CreateTime
  links:
    EncryptionConfiguration.KMSKey: kms:key,kms:alias
    InputDataConfig.DataAccessRoleArn: iam:role
    InputDataConfig.S3Uri: s3:bucket
    InputDataConfig.TuningDataS3Uri: s3:bucket
  problems:
    - {when: ModelStatus=FAILED, say: "it failed: <FailureReason?>"}
medical-vocabulary:
  list: list-medical-vocabularies
  id: VocabularyName
  name: VocabularyName
  arn: arn:<partition>:transcribe:<region>:<account>:medical-vocabulary/<VocabularyName>
  state: VocabularyState
  problems:
    - {when: VocabularyState=FAILED, say: it failed}
