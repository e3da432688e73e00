domain:
  list: list-domains
  id: DomainName
  name: DomainName
  volatile: [Expiry]
