portfolio:
  list: list-portfolios
  id: Id
  name: DisplayName
  arn: ARN
  arns: catalog:portfolio/*
  created: CreatedTime
  cloudformation: AWS::ServiceCatalog::Portfolio
product:
  list: search-products-as-admin
  id: ProductViewSummary.ProductId
  name: ProductViewSummary.Name
  arn: ProductARN
  arns: catalog:product/*
  state: Status
  created: CreatedTime
  volatile: [SourceConnection.LastSync]
  cloudformation: AWS::ServiceCatalog::CloudFormationProduct
  links:
    SourceConnection.ConnectionParameters.CodeStar.ConnectionArn: codeconnections:connection
provisioned-product:
  list: search-provisioned-products AccessLevelFilter=Key=Account,Value=self
  id: Id
  name: Name
  arn: Arn
  arns: servicecatalog:stack/*
  state: Status
  created: CreatedTime
  tags: Tags
  volatile: [LastProvisioningRecordId, LastRecordId, LastSuccessfulProvisioningRecordId]
  cloudformation: AWS::ServiceCatalog::CloudFormationProvisionedProduct
  parts:
    - describe-provisioned-product Id=<Id> as Product
  columns: [Name, State, ProductName, Version=<ProvisioningArtifactName>]
  links:
    ProductId: servicecatalog:product
    Product.ProvisionedProductDetail.LaunchRoleArn: iam:role
    PhysicalId: cloudformation:stack if Type=CFN_STACK
  problems:
    - {when: "Status in ERROR,TAINTED", say: "its status is <Status>: <StatusMessage?>"}
