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
  columns: [Subject=CertificateAuthorityConfiguration.Subject.CommonName, Details.Type, State, NotAfter]
  links:
    RevocationConfiguration.CrlConfiguration.S3BucketName: s3:bucket
  problems:
    - {when: "Status in FAILED,EXPIRED", say: "its state is <Status>: <FailureReason?>"}
    - {when: Status=ACTIVE and NotAfter<+30d, say: "its certificate expires at <NotAfter>"}
