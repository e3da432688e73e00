app-monitor:
  list: list-app-monitors
  details: [get-app-monitor Name=<Name>]
  id: Id
  name: Name
  arn: arn:<partition>:rum:<region>:<account>:appmonitor/<Name>
  state: State
  created: Created
  tags: Tags
  cloudformation: AWS::RUM::AppMonitor
  parts:
    - list-rum-metrics-destinations AppMonitorName=<Name> as MetricDestinations
  links:
    AppMonitorConfiguration.GuestRoleArn: iam:role
    MetricDestinations.IamRoleArn: iam:role
    AppMonitorConfiguration.IdentityPoolId: cognito-identity:identity-pool
    DataStorage.CwLog.CwLogGroup: logs:log-group
    DeobfuscationConfiguration.JavaScriptSourceMaps.S3Uri: s3:bucket
