domain:
  list: list-domains
  id: DomainName
  name: DomainName
  volatile: [Expiry]
  columns: [Name, Expiry, AutoRenew, TransferLock]
  problems:
    - {when: Expiry<now, say: it expired on <Expiry before T>}
    - when: Expiry>=now and Expiry<+30d and AutoRenew!=true
      say: it expires on <Expiry before T>, and does not renew itself
