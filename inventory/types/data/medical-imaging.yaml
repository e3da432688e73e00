datastore:
  list: list-datastores
  details: [get-datastore datastoreId=<datastoreId>]
  id: datastoreId
  name: datastoreName
  arn: datastoreArn
  arns: medical-imaging:datastore/*
  state: datastoreStatus
  created: createdAt
  dead: [datastoreStatus=DELETED]
  cloudformation: AWS::HealthImaging::Datastore
  links:
    kmsKeyArn: kms:key,kms:alias
    lambdaAuthorizerArn: lambda:function
  problems:
    - {when: datastoreStatus=CREATE_FAILED, say: it could not be created}
