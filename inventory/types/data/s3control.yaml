notEnabled:
  - AccessGrantsInstanceNotExistsError
access-point:
  list: list-access-points AccountId=<account>
  details: [get-access-point-policy AccountId=<account> Name=<Name>]
  id: Name
  name: Name
  arn: AccessPointArn
  arns: s3:accesspoint/*
  aliases: [Alias]
  cloudformation: AWS::S3::AccessPoint
  columns: [Name, Bucket, NetworkOrigin]
  links:
    Bucket: s3:bucket
    VpcConfiguration.VpcId: ec2:vpc
multi-region-access-point:
  list: list-multi-region-access-points AccountId=<account>
  home: us-west-2
  id: Name
  name: Name
  arn: arn:<partition>:s3::<account>:accesspoint/<Alias>
  state: Status
  created: CreatedAt
  tags: none
  aliases: [Alias]
  cloudformation: AWS::S3::MultiRegionAccessPoint
  links:
    Regions.Bucket: s3:bucket
storage-lens:
  list: list-storage-lens-configurations AccountId=<account>
  details: [get-storage-lens-configuration AccountId=<account> ConfigId=<Id>]
  id: Id
  arn: StorageLensArn
  arns: s3:storage-lens/*
  default: [Id=default-account-dashboard]
  skip: [HomeRegion!=<region>]
  cloudformation: AWS::S3::StorageLens
  links:
    DataExport.S3BucketDestination.Arn: s3:bucket
    ExpandedPrefixesDataExport.S3BucketDestination.Arn: s3:bucket
    Exclude.Buckets: s3:bucket
    Include.Buckets: s3:bucket
    DataExport.S3BucketDestination.Encryption.SSEKMS.KeyId: kms:key,kms:alias
    DataExport.StorageLensTableDestination.Encryption.SSEKMS.KeyId: kms:key,kms:alias
    ExpandedPrefixesDataExport.S3BucketDestination.Encryption.SSEKMS.KeyId: kms:key,kms:alias
    ExpandedPrefixesDataExport.StorageLensTableDestination.Encryption.SSEKMS.KeyId: kms:key,kms:alias
storage-lens-group:
  list: list-storage-lens-groups AccountId=<account>
  details: [get-storage-lens-group AccountId=<account> Name=<Name>]
  id: Name
  name: Name
  arn: StorageLensGroupArn
  arns: s3:storage-lens-group/*
  cloudformation: AWS::S3::StorageLensGroup
access-grants-instance:
  list: list-access-grants-instances AccountId=<account>
  id: AccessGrantsInstanceId
  arn: AccessGrantsInstanceArn
  arns: s3:access-grants/default
  created: CreatedAt
  cloudformation: AWS::S3::AccessGrantsInstance
  parts:
    - list-access-grants-locations AccountId=<account> as Locations
    - list-access-grants AccountId=<account> as Grants
  links:
    IdentityCenterApplicationArn: sso-admin:application
    IdentityCenterInstanceArn: sso-admin:instance
    Locations.IAMRoleArn: iam:role
    Locations.LocationScope: s3:bucket if LocationScope!=s3://
    Grants.GrantScope: s3:bucket
    Grants.Grantee.GranteeIdentifier: iam:role,iam:user if GranteeType=IAM
