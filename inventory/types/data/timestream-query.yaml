scheduled-query:
  list: list-scheduled-queries
  details: [describe-scheduled-query ScheduledQueryArn=<Arn>]
  id: <Arn from />
  name: Name
  arn: Arn
  arns: timestream:scheduled-query/*
  state: State
  created: CreationTime
  volatile: [LastRunStatus, NextInvocationTime, LastRunSummary, RecentlyFailedRuns]
  cloudformation: AWS::Timestream::ScheduledQuery
