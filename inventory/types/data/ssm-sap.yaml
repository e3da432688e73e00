application:
  list: list-applications
  details: [get-application ApplicationArn=<Arn>]
  id: Id
  arn: Arn
  arns: ssm-sap:*/*
  state: Status
  tags: Tags
  links:
    AppRegistryArn: servicecatalog-appregistry:application
    AssociatedApplicationArns: ssm-sap:application
  problems:
    - {when: Status=FAILED, say: "it failed: <StatusMessage?>"}
