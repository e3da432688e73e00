resource-share:
  list: get-resource-shares resourceOwner=SELF
  details:
    - get-resource-share-associations associationType=RESOURCE resourceShareArns=<resourceShareArn> as Resources
    - get-resource-share-associations associationType=PRINCIPAL resourceShareArns=<resourceShareArn> as Principals
  id: <resourceShareArn after />
  name: name
  arn: resourceShareArn
  arns: ram:resource-share/*
  state: status
  created: creationTime
  tags: Tags
  dead: [status=DELETED]
  cloudformation: AWS::RAM::ResourceShare
  columns: [Name, State, External=<allowExternalPrincipals>, Created]
  links:
    Resources.associatedEntity: "* if status!=DISASSOCIATED"
    Principals.associatedEntity: iam:role,iam:user if associatedEntity=arn:*:iam::* and status!=DISASSOCIATED
  problems:
    - {when: status=FAILED, say: "it failed: <statusMessage?>"}
    - each: Resources
      when: Resources.status=FAILED
      say: "<Resources.associatedEntity> could not be shared: <Resources.statusMessage?>"
permission:
  list: list-permissions permissionType=CUSTOMER_MANAGED
  id: name
  name: name
  arn: arn
  arns: ram:permission/*
  state: status
  created: creationTime
  tags: Tags
  cloudformation: AWS::RAM::Permission
