app-bundle:
  list: list-app-bundles
  details: [get-app-bundle appBundleIdentifier=<arn>]
  id: <arn from />
  arn: arn
  arns: appfabric:appbundle/*
  cloudformation: AWS::AppFabric::AppBundle
  links:
    customerManagedKeyArn: kms:key,kms:alias
