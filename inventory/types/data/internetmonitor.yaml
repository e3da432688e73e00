monitor:
  list: list-monitors
  details: [get-monitor MonitorName=<MonitorName>]
  id: MonitorName
  name: MonitorName
  arn: MonitorArn
  arns: internetmonitor:monitor/*
  state: Status
  created: CreatedAt
  tags: Tags
  links:
    Resources: ec2:vpc,elbv2:load-balancer,cloudfront:distribution,workspaces:directory
    InternetMeasurementsLogDelivery.S3Config.BucketName: s3:bucket
    MonitorName:
      - logs:log-group via /aws/internet-monitor/<value>/byCity
      - logs:log-group via /aws/internet-monitor/<value>/byMetro
      - logs:log-group via /aws/internet-monitor/<value>/bySubdivision
      - logs:log-group via /aws/internet-monitor/<value>/byCountry
  problems:
    - when: Status=ERROR or ProcessingStatus~FAULT
      say: "it has failed: <ProcessingStatusInfo?>"
  cloudformation: AWS::InternetMonitor::Monitor
