environment:
  list: list-environments
  details: [get-environment Name=<Environment>]
  id: Environment
  name: Environment
  arn: arn:<partition>:airflow:<region>:<account>:environment/<Environment>
  state: Status
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::MWAA::Environment
  columns: [Name, State, AirflowVersion, EnvironmentClass, MaxWorkers]
  links:
    ExecutionRoleArn: iam:role
    ServiceRoleArn: iam:role
    KmsKey: kms:key,kms:alias
    LoggingConfiguration.DagProcessingLogs.CloudWatchLogGroupArn: logs:log-group
    LoggingConfiguration.SchedulerLogs.CloudWatchLogGroupArn: logs:log-group
    LoggingConfiguration.TaskLogs.CloudWatchLogGroupArn: logs:log-group
    LoggingConfiguration.WebserverLogs.CloudWatchLogGroupArn: logs:log-group
    LoggingConfiguration.WorkerLogs.CloudWatchLogGroupArn: logs:log-group
    NetworkConfiguration.SecurityGroupIds: ec2:security-group
    NetworkConfiguration.SubnetIds: ec2:subnet
    SourceBucketArn: s3:bucket
  notLinks:
    CeleryExecutorQueue: a queue in AWS's own account
    "*S3Path": a key in the source bucket
  problems:
    - {when: "Status in CREATE_FAILED,UPDATE_FAILED,UNAVAILABLE", say: its status is <Status>}
    - {when: LastUpdate.Status=FAILED, say: "its last update failed: <LastUpdate.Error.ErrorMessage?>"}
