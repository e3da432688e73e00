reference-store:
  list: list-reference-stores
  id: id
  name: name
  arn: arn
  arns: omics:referenceStore/*
  created: creationTime
  cloudformation: AWS::Omics::ReferenceStore
  links:
    sseConfig.keyArn: kms:key,kms:alias
sequence-store:
  list: list-sequence-stores
  details: [get-sequence-store id=<id>]
  id: id
  name: name
  arn: arn
  arns: omics:sequenceStore/*
  state: status
  created: creationTime
  cloudformation: AWS::Omics::SequenceStore
  links:
    sseConfig.keyArn:
      - kms:key,kms:alias
      - kms:key,kms:alias
    fallbackLocation: s3:bucket
    s3Access.accessLogLocation: s3:bucket
  notLinks:
    s3Access.s3Uri: an access point of AWS's own
  problems:
    - {when: status=FAILED, say: "it failed: <statusMessage?>"}
run-group:
  list: list-run-groups
  id: id
  name: name
  arn: arn
  arns: omics:runGroup/*
  created: creationTime
  cloudformation: AWS::Omics::RunGroup
run-cache:
  list: list-run-caches
  details: [get-run-cache id=<id>]
  id: id
  name: name
  arn: arn
  arns: omics:runCache/*
  state: status
  created: creationTime
  tags: Tags
  dead: [status=DELETED]
  cloudformation: AWS::Omics::RunCache
  links:
    cacheS3Uri: s3:bucket
workflow:
  list: list-workflows type=PRIVATE
  id: id
  name: name
  arn: arn
  arns: omics:workflow/*
  state: status
  created: creationTime
  dead: [status=DELETED]
  cloudformation: AWS::Omics::Workflow
  problems:
    - {when: status=FAILED, say: it failed}
