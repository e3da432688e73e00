allow-list:
  list: list-allow-lists
  details: [get-allow-list id=<id>]
  id: id
  name: name
  arn: arn
  arns: macie2:allow-list/*
  state: status.code
  created: createdAt
  tags: Tags
  cloudformation: AWS::Macie::AllowList
  links:
    criteria.s3WordsList.bucketName: s3:bucket
  problems:
    - {when: status.code!=OK and status.code!=, say: "its list cannot be read: <status.description|status.code>"}
custom-data-identifier:
  list: list-custom-data-identifiers
  id: id
  name: name
  arn: arn
  arns: macie2:custom-data-identifier/*
  created: createdAt
  cloudformation: AWS::Macie::CustomDataIdentifier
findings-filter:
  list: list-findings-filters
  id: id
  name: name
  arn: arn
  arns: macie2:findings-filter/*
  tags: Tags
  cloudformation: AWS::Macie::FindingsFilter
classification-job:
  list: list-classification-jobs
  id: jobId
  name: name
  arn: arn:<partition>:macie2:<region>:<account>:classification-job/<jobId>
  state: jobStatus
  created: createdAt
  dead: [jobStatus=CANCELLED]
  skip: [jobType=ONE_TIME]
  volatile: [lastRunErrorStatus]
  parts:
    - describe-classification-job jobId=<jobId> as Job
  links:
    bucketDefinitions.buckets: s3:bucket
    Job.allowListIds: macie2:allow-list
    Job.customDataIdentifierIds: macie2:custom-data-identifier
  notLinks:
    Job.*.buckets: repeats the listing
