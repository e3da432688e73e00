pipeline:
  list: list-pipelines
  details: [get-pipeline PipelineName=<PipelineName>]
  id: PipelineName
  name: PipelineName
  arn: PipelineArn
  arns: osis:pipeline/*
  state: Status
  created: CreatedAt
  tags: Tags
  cloudformation: AWS::OSIS::Pipeline
  links:
    EncryptionAtRestOptions.KmsKeyArn: kms:key,kms:alias
    LogPublishingOptions.CloudWatchLogDestination.LogGroup: logs:log-group
    PipelineRoleArn: iam:role
    ServiceVpcEndpoints.VpcEndpointId: ec2:vpc-endpoint
    VpcEndpoints.VpcEndpointId: ec2:vpc-endpoint
    VpcEndpoints.VpcId: ec2:vpc
    VpcEndpoints.VpcOptions.SubnetIds: ec2:subnet
    VpcEndpoints.VpcOptions.SecurityGroupIds: ec2:security-group
    Destinations.Endpoint: opensearch:domain if Endpoint=*.es.amazonaws.com*
  problems:
    - {when: Status~FAILED, say: "its status is <Status>: <StatusReason.Description?>"}
