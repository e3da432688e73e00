collection:
  list: list-collections
  id: id
  name: name
  arn: arn
  arns: aoss:collection/*
  state: status
  cloudformation: AWS::OpenSearchServerless::Collection
  links:
    kmsKeyArn: kms:key,kms:alias if kmsKeyArn!=auto
  problems:
    - {when: status=FAILED, say: it failed}
vpc-endpoint:
  list: list-vpc-endpoints
  id: id
  name: name
  state: status
  cloudformation: AWS::OpenSearchServerless::VpcEndpoint
  parts:
    - batch-get-vpc-endpoint ids=<id> as Endpoint
  links:
    Endpoint.securityGroupIds: ec2:security-group
    Endpoint.subnetIds: ec2:subnet
    Endpoint.vpcId: ec2:vpc
  problems:
    - {when: status=FAILED, say: it failed}
encryption-policy:
  list: list-security-policies type=encryption
  details: [get-security-policy name=<name> type=encryption]
  id: name
  name: name
  created: createdDate
  cloudformation: AWS::OpenSearchServerless::SecurityPolicy
  links:
    policy.KmsARN: kms:key,kms:alias
network-policy:
  list: list-security-policies type=network
  details: [get-security-policy name=<name> type=network]
  id: name
  name: name
  created: createdDate
  links:
    policy.SourceVPCEs: opensearchserverless:vpc-endpoint
access-policy:
  list: list-access-policies type=data
  details: [get-access-policy name=<name> type=data]
  id: name
  name: name
  created: createdDate
  cloudformation: AWS::OpenSearchServerless::AccessPolicy
