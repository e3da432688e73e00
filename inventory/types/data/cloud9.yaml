environment:
  list: describe-environments
  id: id
  owner: arn
  name: name
  arn: arn
  arns: cloud9:environment:*
  state: lifecycle.status
  cloudformation: AWS::Cloud9::EnvironmentEC2
  links:
    ownerArn: iam:user if ownerArn=arn:*:user/*
  problems:
    - {when: lifecycle.status~FAILED, say: "its state is <lifecycle.status>: <lifecycle.reason?>"}
