export:
  list: list-exports
  details: [get-export ExportArn=<ExportArn>]
  id: ExportName
  name: ExportName
  arn: ExportArn
  arns: bcm-data-exports:export/*
  created: ExportStatus.CreatedAt
  volatile: [ExportStatus.LastRefreshedAt]
  cloudformation: AWS::BCMDataExports::Export
  links:
    Export.DestinationConfigurations.S3Destination.S3Bucket: s3:bucket
  problems:
    - when: ExportStatus.StatusCode=UNHEALTHY
      say: "its state is <ExportStatus.StatusCode>: <ExportStatus.StatusReason?>"
