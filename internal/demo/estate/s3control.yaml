operations:
  GetPublicAccessBlock: {from: blocks, into: PublicAccessBlockConfiguration, accepts: [AccountId]}
places:
  everywhere:
    blocks:
      - {BlockPublicAcls: true, IgnorePublicAcls: false, BlockPublicPolicy: false, RestrictPublicBuckets: false}
