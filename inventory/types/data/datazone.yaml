domain:
  list: list-domains
  details: [get-domain identifier=<id>]
  id: id
  owner: arn
  name: name
  arn: arn
  arns: datazone:domain/*
  state: status
  created: createdAt
  tags: Tags
  dead: [status=DELETED]
  cloudformation: AWS::DataZone::Domain
  parts:
    - list-environment-blueprint-configurations domainIdentifier=<id> as Blueprints
  links:
    domainExecutionRole: iam:role
    kmsKeyIdentifier: kms:key,kms:alias
    serviceRole: iam:role
    singleSignOn.idcInstanceArn: sso-admin:instance
    Blueprints.manageAccessRoleArn: iam:role
    Blueprints.provisioningRoleArn: iam:role
    Blueprints.provisioningConfigurations.lakeFormationConfiguration.locationRegistrationRole: iam:role
    Blueprints.environmentRolePermissionBoundary: iam:policy
    Blueprints.regionalParameters.*.S3Location: s3:bucket
    Blueprints.regionalParameters.*.VpcId: ec2:vpc
    Blueprints.regionalParameters.*.Subnets: ec2:subnet
  problems:
    - {when: status~FAILED, say: "its state is <status>: <failureReasons.message?>"}
