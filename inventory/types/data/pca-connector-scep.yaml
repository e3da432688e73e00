connector:
  list: list-connectors
  id: <Arn from />
  arn: Arn
  arns: pca-connector-scep:connector/*
  state: Status
  created: CreatedAt
  cloudformation: AWS::PCAConnectorSCEP::Connector
  links:
    CertificateAuthorityArn: acm-pca:certificate-authority
  problems:
    - {when: Status=FAILED, say: "it failed: <StatusReason?>"}
