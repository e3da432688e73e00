signing-profile:
  list: list-signing-profiles
  id: profileName
  name: profileName
  arn: arn
  arns: signer:/signing-profiles/*
  state: status
  tags: Tags
  cloudformation: AWS::Signer::SigningProfile
  links:
    signingMaterial.certificateArn: acm:certificate
