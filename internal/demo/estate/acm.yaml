operations:
  DescribeCertificate: {from: certificates, into: Certificate, by: {CertificateArn: certificate}}
  ListCertificates: {from: certificates, into: CertificateSummaryList, by: {CertificateStatuses: status}, accepts: [Includes, CertificateKeyPairOrigins]}
keys:
  certificate: {fields: [CertificateArn], missing: ResourceNotFoundException}
  status: {fields: [Status]}
common:
  certificates: {CertificateArn: "arn:aws:acm:$region:$account:certificate/$_id", Status: ISSUED, Type: AMAZON_ISSUED, KeyAlgorithm: RSA_2048,
    Issuer: Amazon, InUse: false, RenewalEligibility: INELIGIBLE}
places:
  111111111111/us-east-1:
    certificates:
      - {DomainName: www.example.com, _id: bfcc9c45-261f-4ef9-a6ef-9c1adef9dd84, NotAfter: today+210d, CreatedAt: 2025-01-21T09:00:00Z, InUse: true, RenewalEligibility: ELIGIBLE,
        InUseBy: ["arn:aws:elasticloadbalancing:$region:$account:loadbalancer/app/prod-web/a6f758564194ce93",
          "arn:aws:elasticloadbalancing:$region:$account:loadbalancer/app/prod-store/a41c7be09d52f368"], SubjectAlternativeNames: [www.example.com, www.example.test]}
      - {DomainName: vpn.example.com, _id: 2da7ac9e-97dd-468e-a125-c4e8f0d73794, NotAfter: today+12d, ImportedAt: 2025-02-17T11:00:00Z, Type: IMPORTED, Issuer: Example CA}
      - {DomainName: api.example.com, _id: e7fd92e1-d5d6-4c7c-abd5-c7ed0fb9eab4, NotAfter: today+45d, CreatedAt: 2025-03-18T09:00:00Z}
      - {DomainName: wiki.example.com, _id: 195b881b-13c5-4b86-a0fb-755378f97d12, NotAfter: today-60d, CreatedAt: 2025-01-30T09:00:00Z, Status: EXPIRED}
