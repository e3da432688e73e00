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
  links:
    ErrorReportConfiguration.S3Configuration.BucketName:
      - s3:bucket
      - s3:bucket
    LastRunSummary.ErrorReportLocation.S3ReportLocation.BucketName: s3:bucket
    RecentlyFailedRuns.ErrorReportLocation.S3ReportLocation.BucketName: s3:bucket
    NotificationConfiguration.SnsConfiguration.TopicArn: sns:topic
    KmsKeyId: kms:key,kms:alias
    ScheduledQueryExecutionRoleArn: iam:role
    TargetDestination.TimestreamDestination.DatabaseName: timestream-write:database
    TargetDestination.TimestreamDestination.TableName: timestream-write:table via <DatabaseName>/<value>
  problems:
    - {when: State=ENABLED and LastRunStatus~FAILURE, say: "its last run failed: <LastRunSummary.FailureReason?>"}
