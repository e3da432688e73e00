dataset:
  list: list-datasets
  id: Name
  name: Name
  arn: ResourceArn
  arns: databrew:dataset/*
  created: CreateDate
  tags: Tags
  cloudformation: AWS::DataBrew::Dataset
  links:
    Input.DataCatalogInputDefinition.TableName: glue:table via <DatabaseName>/<value>
    Input.DataCatalogInputDefinition.TempDirectory.Bucket: s3:bucket
    Input.DatabaseInputDefinition.GlueConnectionName: glue:connection
    Input.DatabaseInputDefinition.TempDirectory.Bucket: s3:bucket
    Input.Metadata.SourceArn: appflow:flow
    Input.S3InputDefinition.Bucket: s3:bucket
project:
  list: list-projects
  id: Name
  name: Name
  arn: ResourceArn
  arns: databrew:project/*
  created: CreateDate
  tags: Tags
  cloudformation: AWS::DataBrew::Project
  links:
    RecipeName: databrew:recipe
    DatasetName: databrew:dataset
    RoleArn: iam:role
recipe:
  list: list-recipes
  id: Name
  name: Name
  arn: ResourceArn
  arns: databrew:recipe/*
  created: CreateDate
  tags: Tags
  cloudformation: AWS::DataBrew::Recipe
ruleset:
  list: list-rulesets
  id: Name
  name: Name
  arn: ResourceArn
  arns: databrew:ruleset/*
  created: CreateDate
  tags: Tags
  cloudformation: AWS::DataBrew::Ruleset
  links:
    TargetArn: databrew:dataset
schedule:
  list: list-schedules
  id: Name
  name: Name
  arn: ResourceArn
  arns: databrew:schedule/*
  created: CreateDate
  tags: Tags
  cloudformation: AWS::DataBrew::Schedule
  links:
    JobNames: databrew:job
job:
  list: list-jobs
  id: Name
  name: Name
  arn: ResourceArn
  arns: databrew:job/*
  created: CreateDate
  tags: Tags
  cloudformation: AWS::DataBrew::Job
  links:
    DataCatalogOutputs.TableName: glue:table via <DatabaseName>/<value>
    DataCatalogOutputs.DatabaseOptions.TempDirectory.Bucket: s3:bucket
    DataCatalogOutputs.S3Options.Location.Bucket: s3:bucket
    DatabaseOutputs.DatabaseOptions.TempDirectory.Bucket: s3:bucket
    DatabaseOutputs.GlueConnectionName: glue:connection
    DatasetName: databrew:dataset
    EncryptionKeyArn: kms:key,kms:alias
    Outputs.Location.Bucket: s3:bucket
    ProjectName: databrew:project
    RecipeReference.Name: databrew:recipe
    RoleArn: iam:role
    ValidationConfigurations.RulesetArn: databrew:ruleset
