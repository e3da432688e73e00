document-classifier:
  list: list-document-classifiers
  id: <DocumentClassifierArn from />
  arn: DocumentClassifierArn
  arns: comprehend:document-classifier/*
  state: Status
  cloudformation: AWS::Comprehend::DocumentClassifier
  links:
    DataAccessRoleArn: iam:role
    FlywheelArn: comprehend:flywheel
    InputDataConfig.AugmentedManifests.S3Uri: s3:bucket
    InputDataConfig.AugmentedManifests.AnnotationDataS3Uri: s3:bucket
    InputDataConfig.AugmentedManifests.SourceDocumentsS3Uri: s3:bucket
    InputDataConfig.Documents.S3Uri: s3:bucket
    InputDataConfig.Documents.TestS3Uri: s3:bucket
    InputDataConfig.S3Uri: s3:bucket
    InputDataConfig.TestS3Uri: s3:bucket
    ModelKmsKeyId: kms:key,kms:alias
    OutputDataConfig.FlywheelStatsS3Prefix: s3:bucket
    OutputDataConfig.KmsKeyId: kms:key,kms:alias
    OutputDataConfig.S3Uri: s3:bucket
    SourceModelArn: comprehend:document-classifier,comprehend:entity-recognizer
    VolumeKmsKeyId: kms:key,kms:alias
    VpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.Subnets: ec2:subnet
  problems:
    - {when: Status=IN_ERROR, say: "its state is <Status>: <Message?>"}
entity-recognizer:
  list: list-entity-recognizers
  id: <EntityRecognizerArn from />
  arn: EntityRecognizerArn
  arns: comprehend:entity-recognizer/*
  state: Status
  cloudformation: AWS::Comprehend::EntityRecognizer
  links:
    DataAccessRoleArn: iam:role
    FlywheelArn: comprehend:flywheel
    InputDataConfig.Annotations.S3Uri: s3:bucket
    InputDataConfig.Annotations.TestS3Uri: s3:bucket
    InputDataConfig.AugmentedManifests.S3Uri: s3:bucket
    InputDataConfig.AugmentedManifests.AnnotationDataS3Uri: s3:bucket
    InputDataConfig.AugmentedManifests.SourceDocumentsS3Uri: s3:bucket
    InputDataConfig.Documents.S3Uri: s3:bucket
    InputDataConfig.Documents.TestS3Uri: s3:bucket
    InputDataConfig.EntityList.S3Uri: s3:bucket
    ModelKmsKeyId: kms:key,kms:alias
    OutputDataConfig.FlywheelStatsS3Prefix: s3:bucket
    SourceModelArn: comprehend:document-classifier,comprehend:entity-recognizer
    VolumeKmsKeyId: kms:key,kms:alias
    VpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.Subnets: ec2:subnet
  problems:
    - {when: Status=IN_ERROR, say: "its state is <Status>: <Message?>"}
flywheel:
  list: list-flywheels
  details: [describe-flywheel FlywheelArn=<FlywheelArn>]
  id: <FlywheelArn from />
  arn: FlywheelArn
  arns: comprehend:flywheel/*
  state: Status
  created: CreationTime
  volatile: [LatestFlywheelIteration]
  cloudformation: AWS::Comprehend::Flywheel
  links:
    ActiveModelArn: comprehend:document-classifier,comprehend:entity-recognizer
    DataLakeS3Uri: s3:bucket
    DataAccessRoleArn: iam:role
    DataSecurityConfig.DataLakeKmsKeyId: kms:key,kms:alias
    DataSecurityConfig.ModelKmsKeyId: kms:key,kms:alias
    DataSecurityConfig.VolumeKmsKeyId: kms:key,kms:alias
    DataSecurityConfig.VpcConfig.SecurityGroupIds: ec2:security-group
    DataSecurityConfig.VpcConfig.Subnets: ec2:subnet
  problems:
    - {when: Status=FAILED, say: "its state is <Status>: <Message?>"}
endpoint:
  list: list-endpoints
  id: <EndpointArn from />
  arn: EndpointArn
  arns: comprehend:*-endpoint/*
  state: Status
  created: CreationTime
  links:
    DataAccessRoleArn: iam:role
    DesiredDataAccessRoleArn: iam:role
    DesiredModelArn: comprehend:document-classifier,comprehend:entity-recognizer
    FlywheelArn: comprehend:flywheel
    ModelArn: comprehend:document-classifier,comprehend:entity-recognizer
  problems:
    - {when: Status=FAILED, say: "its state is <Status>: <Message?>"}
