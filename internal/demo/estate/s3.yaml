global: true
operations:
  GetBucketLocation: {from: buckets, by: {Bucket: bucket}}
  GetBucketTagging: {from: buckets, by: {Bucket: bucket}, needs: {TagSet: NoSuchTagSet}}
  GetBucketVersioning: {from: buckets, by: {Bucket: bucket}}
  ListBuckets: {from: buckets, into: Buckets, by: {Prefix: prefix, BucketRegion: region}}
keys:
  bucket: {fields: [Name], missing: NoSuchBucket}
  prefix: {fields: [Name], prefix: true}
  region: {fields: [BucketRegion]}
common:
  buckets: {BucketRegion: us-east-1, BucketArn: "arn:aws:s3:::$Name"}
places:
  111111111111:
    buckets:
      - {Name: example-dev-uploads, CreationDate: 2025-05-06T10:12:00Z, TagSet: {Env: dev, Team: web}}
      - {Name: example-prod-assets, CreationDate: 2025-01-21T09:40:00Z, Status: Enabled, TagSet: {Env: prod, Team: web}}
      - {Name: example-prod-backups, CreationDate: 2025-02-02T18:05:00Z, BucketRegion: us-west-2, LocationConstraint: us-west-2, Status: Enabled,
        TagSet: {Env: prod, Team: platform, Retention: 7y}}
      - {Name: example-scratch, CreationDate: 2026-01-15T14:27:00Z, BucketRegion: eu-west-1, LocationConstraint: eu-west-1}
  222222222222:
    buckets:
      - {Name: example-prod-invoices, CreationDate: 2025-02-12T11:00:00Z, Status: Enabled, TagSet: {Env: prod, Team: web}}
  333333333333:
    buckets:
      - {Name: example-data-lake, CreationDate: 2025-03-04T07:30:00Z, BucketRegion: us-west-2, LocationConstraint: us-west-2, Status: Suspended,
        TagSet: {Env: prod, Team: data}}
  555555555555:
    buckets:
      - {Name: example-audit-logs, CreationDate: 2025-01-08T12:00:00Z, Status: Enabled, TagSet: {Env: shared, Team: security}}
