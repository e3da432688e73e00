fleet:
  list: describe-fleets
  id: Name
  name: Name
  arn: Arn
  arns: appstream:fleet/*
  state: State
  created: CreatedTime
  volatile: [ComputeCapacityStatus]
  cloudformation: AWS::AppStream::Fleet
  parts:
    - list-associated-stacks FleetName=<Name> as Stacks
  links:
    DomainJoinInfo.DirectoryName: appstream:directory-config
    IamRoleArn: iam:role
    ImageArn: appstream:image if ImageArn!=arn:*::image/*
    SessionScriptS3Location.S3Bucket: s3:bucket
    VpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.SubnetIds: ec2:subnet
    Stacks.Name: appstream:stack
  problems:
    - each: FleetErrors
      when: FleetErrors.ErrorCode!=
      say: "it reports <FleetErrors.ErrorCode>: <FleetErrors.ErrorMessage?>"
stack:
  list: describe-stacks
  id: Name
  name: Name
  arn: Arn
  arns: appstream:stack/*
  created: CreatedTime
  cloudformation: AWS::AppStream::Stack
  links:
    AccessEndpoints.VpceId: ec2:vpc-endpoint
    AgentAccessConfig.S3BucketArn: s3:bucket
    ApplicationSettings.S3BucketName: s3:bucket
    StorageConnectors.ResourceIdentifier: s3:bucket if ConnectorType=HOMEFOLDERS
image-builder:
  list: describe-image-builders
  id: Name
  name: Name
  arn: Arn
  arns: appstream:image-builder/*
  state: State
  created: CreatedTime
  volatile: [LatestAppstreamAgentVersion]
  cloudformation: AWS::AppStream::ImageBuilder
  links:
    AccessEndpoints.VpceId: ec2:vpc-endpoint
    DomainJoinInfo.DirectoryName: appstream:directory-config
    IamRoleArn: iam:role
    ImageArn: appstream:image if ImageArn!=arn:*::image/*
    NetworkAccessConfiguration.EniId: ec2:network-interface
    VpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.SubnetIds: ec2:subnet
  problems:
    - {when: State=FAILED, say: "its state is <State>: <StateChangeReason.Message?>"}
app-block:
  list: describe-app-blocks
  id: Name
  name: Name
  arn: Arn
  arns: appstream:app-block/*
  state: State
  created: CreatedTime
  cloudformation: AWS::AppStream::AppBlock
  links:
    PostSetupScriptDetails.ScriptS3Location.S3Bucket: s3:bucket
    SetupScriptDetails.ScriptS3Location.S3Bucket: s3:bucket
    SourceS3Location.S3Bucket: s3:bucket
app-block-builder:
  list: describe-app-block-builders
  id: Name
  name: Name
  arn: Arn
  arns: appstream:app-block-builder/*
  state: State
  created: CreatedTime
  cloudformation: AWS::AppStream::AppBlockBuilder
  links:
    VpcConfig.SecurityGroupIds: ec2:security-group
    VpcConfig.SubnetIds: ec2:subnet
    AccessEndpoints.VpceId: ec2:vpc-endpoint
    IamRoleArn: iam:role
application:
  list: describe-applications
  id: Name
  name: Name
  arn: Arn
  arns: appstream:application/*
  created: CreatedTime
  cloudformation: AWS::AppStream::Application
  links:
    AppBlockArn: appstream:app-block
    IconS3Location.S3Bucket: s3:bucket
image:
  list: describe-images Type=PRIVATE
  id: Name
  name: Name
  arn: Arn
  arns: appstream:image/*
  state: State
  created: CreatedTime
  volatile: [LatestAppstreamAgentVersion]
  links:
    Applications.AppBlockArn: appstream:app-block
    Applications.IconS3Location.S3Bucket: s3:bucket
    BaseImageArn: appstream:image if BaseImageArn!=arn:*::image/*
  problems:
    - {when: State=FAILED, say: "its state is <State>: <StateChangeReason.Message?>"}
directory-config:
  list: describe-directory-configs
  id: DirectoryName
  created: CreatedTime
  cloudformation: AWS::AppStream::DirectoryConfig
  links:
    CertificateBasedAuthProperties.CertificateAuthorityArn: acm-pca:certificate-authority
