index:
  list: list-indexes Regions=<region>
  id: <Arn from />
  arn: Arn
  arns: resource-explorer-2:index/*
  cloudformation: AWS::ResourceExplorer2::Index
view:
  list: list-views
  details: [get-view ViewArn=<View> as Definition]
  id: <View from />
  owner: View
  arn: View
  arns: resource-explorer-2:view/*/*
  cloudformation: AWS::ResourceExplorer2::View
