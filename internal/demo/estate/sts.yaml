global: true
operations:
  GetCallerIdentity: {from: callers}
places:
  everywhere:
    callers:
      - {Account: $account, UserId: "AROAEXAMPLEREADONLY01:awsq", Arn: "arn:aws:sts::$account:assumed-role/read-only/awsq"}
