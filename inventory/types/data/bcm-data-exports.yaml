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
