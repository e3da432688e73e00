environment:
  list: list-environments
  details: [get-environment environmentId=<environmentId>]
  id: environmentId
  name: environmentName
  arn: environmentArn
  arns: evs:environment/*
  state: environmentState
  created: createdAt
  dead: [environmentState=DELETED]
  links:
    vpcId: ec2:vpc
    serviceAccessSubnetId: ec2:subnet
    serviceAccessSecurityGroups.securityGroups: ec2:security-group
    kmsKeyId: kms:key,kms:alias
    credentials.secretArn: secretsmanager:secret
    connectivityInfo.privateRouteServerPeerings: ec2:route-server-peer
  problems:
    - when: environmentState=CREATE_FAILED
      say: "it could not be created: <stateDetails?>"
    - each: checks
      when: checks.result=FAILED
      say: it fails the check <checks.type>
  cloudformation: AWS::EVS::Environment
