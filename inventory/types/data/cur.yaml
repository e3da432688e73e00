# What a member account is told, whose reports are the payer's.
notEnabled:
  - AccessDeniedException/not authorized to call * DescribeReportDefinitions
report-definition:
  list: describe-report-definitions
  id: ReportName
  name: ReportName
  arn: arn:<partition>:cur:<region>:<account>:definition/<ReportName>
  volatile: [ReportStatus.lastDelivery, ReportStatus.lastStatus]
  cloudformation: AWS::CUR::ReportDefinition
  links:
    S3Bucket: s3:bucket
  problems:
    - {when: ReportStatus.lastStatus~ERROR, say: "its last delivery failed: <ReportStatus.lastStatus>"}
