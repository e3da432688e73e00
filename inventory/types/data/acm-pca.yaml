certificate-authority:
  list: list-certificate-authorities
  id: <Arn from />
  owner: OwnerAccount
  arn: Arn
  arns: acm-pca:certificate-authority/*
  state: Status
  created: CreatedAt
  dead: [Status=DELETED]
  volatile: [LastStateChangeAt]
  cloudformation: AWS::ACMPCA::CertificateAuthority
