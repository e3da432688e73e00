global: true
operations:
  ListHostedZones: {from: zones, into: HostedZones}
  ListResourceRecordSets: {from: records, into: ResourceRecordSets, by: {HostedZoneId: hosted zone}}
keys:
  hosted zone: {fields: [_id, Id], in: zones, via: _zone, missing: NoSuchHostedZone}
common:
  zones: {Id: /hostedzone/$_id, CallerReference: $Name}
  records: {_zone: Z0EXAMPLEPUBLIC00001}
places:
  111111111111:
    zones:
      - {_id: Z0EXAMPLEPUBLIC00001, Name: example.com., ResourceRecordSetCount: 4, Config: {PrivateZone: false, Comment: Public names}}
      - {_id: Z0EXAMPLESTORE000001, Name: example.test., ResourceRecordSetCount: 1, Config: {PrivateZone: false, Comment: The new storefront}}
      - {_id: Z0EXAMPLEPRIVATE0001, Name: internal.example., ResourceRecordSetCount: 2, Config: {PrivateZone: true}}
    records:
      - {Name: example.com., Type: MX, TTL: 3600, ResourceRecords: [{Value: 10 mx1.example.net}, {Value: 20 mx2.example.net}]}
      - {Name: cdn.example.com., Type: CNAME, TTL: 300, ResourceRecords: [{Value: d1example.cloudfront.net}]}
      - {Name: vpn.example.com., Type: A, TTL: 300, ResourceRecords: [{Value: 203.0.113.10}]}
      - {Name: www.example.com., Type: A, AliasTarget: {DNSName: prod-web-1402337719.us-east-1.elb.amazonaws.com., HostedZoneId: Z0EXAMPLEBALANCER001, EvaluateTargetHealth: true}}
      - {_zone: Z0EXAMPLESTORE000001, Name: www.example.test., Type: A,
        AliasTarget: {DNSName: dualstack.prod-store-730418255.us-east-1.elb.amazonaws.com., HostedZoneId: Z0EXAMPLEBALANCER001, EvaluateTargetHealth: false}}
      - {_zone: Z0EXAMPLEPRIVATE0001, Name: search.internal.example., Type: A, TTL: 60, ResourceRecords: [{Value: 10.0.2.50}]}
      - {_zone: Z0EXAMPLEPRIVATE0001, Name: web-1.internal.example., Type: A, TTL: 60, ResourceRecords: [{Value: 10.0.1.21}]}
