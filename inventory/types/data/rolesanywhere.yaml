profile:
  list: list-profiles
  id: profileId
  name: name
  arn: profileArn
  arns: rolesanywhere:profile/*
  created: createdAt
  cloudformation: AWS::RolesAnywhere::Profile
  links:
    roleArns: iam:role
    managedPolicyArns: iam:policy
trust-anchor:
  list: list-trust-anchors
  id: trustAnchorId
  name: name
  arn: trustAnchorArn
  arns: rolesanywhere:trust-anchor/*
  created: createdAt
  cloudformation: AWS::RolesAnywhere::TrustAnchor
  links:
    source.sourceData.acmPcaArn: acm-pca:certificate-authority
crl:
  list: list-crls
  id: crlId
  name: name
  arn: crlArn
  arns: rolesanywhere:crl/*
  created: createdAt
  cloudformation: AWS::RolesAnywhere::CRL
  links:
    trustAnchorArn: rolesanywhere:trust-anchor
