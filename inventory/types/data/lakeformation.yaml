resource:
  list: list-resources
  id: ResourceArn
  cloudformation: AWS::LakeFormation::Resource
  links:
    ResourceArn: s3:bucket if ResourceArn=arn:*:s3:::*
    RoleArn: iam:role
lf-tag:
  list: list-lf-tags
  id: TagKey
  cloudformation: AWS::LakeFormation::Tag
