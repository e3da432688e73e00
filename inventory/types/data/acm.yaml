certificate:
  list: list-certificates
  details: [describe-certificate CertificateArn=<CertificateArn>]
  id: <CertificateArn after />
  name: DomainName
  arn: CertificateArn
  arns: acm:certificate/*
  state: Status
  created: CreatedAt
  volatile: [RenewalEligibility, RenewalSummary]
  cloudformation: AWS::CertificateManager::Certificate
  config: AWS::ACM::Certificate
  columns: [Name, State, Details.Type, InUse, NotAfter]
  links:
    CertificateAuthorityArn: acm-pca:certificate-authority
  notLinks:
    get-certificate: the certificate's own text
  problems:
    - {when: Status=ISSUED and NotAfter>now and NotAfter<+30d, say: "it expires at <NotAfter>"}
    - when: (Status=EXPIRED or NotAfter<now) and (InUse=true or InUseBy!=)
      say: "it is in use, and expired at <NotAfter?>"
    - {when: Status=REVOKED and (InUse=true or InUseBy!=), say: "it is in use, and was revoked: <RevocationReason?>"}
    - {when: "Status in FAILED,VALIDATION_TIMED_OUT", say: "it was not issued: <FailureReason|Status>"}
    - when: Status=ISSUED and RenewalSummary.RenewalStatus in FAILED,PENDING_VALIDATION
      say: "its renewal is <RenewalSummary.RenewalStatus>: <RenewalSummary.RenewalStatusReason?>"
  metrics:
    - namespace: AWS/CertificateManager
      dimensions: {CertificateArn: <CertificateArn>}
      daily: true
      levels: {days: [DaysToExpiry]}
