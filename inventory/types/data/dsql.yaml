cluster:
  list: list-clusters
  details: [get-cluster identifier=<identifier>]
  id: identifier
  arn: arn
  arns: dsql:cluster/*
  state: status
  created: creationTime
  tags: Tags
  cloudformation: AWS::DSQL::Cluster
  links:
    encryptionDetails.kmsKeyArn: kms:key,kms:alias
    multiRegionProperties.clusters: dsql:cluster
  problems:
    - {when: status=FAILED, say: "its state is <status>"}
    - {when: encryptionDetails.encryptionStatus=KMS_KEY_INACCESSIBLE, say: "it cannot use its key"}
