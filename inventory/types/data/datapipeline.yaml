pipeline:
  list: describe-pipelines
  id: pipelineId
  name: name
  arn: arn:<partition>:datapipeline:<region>:<account>:pipeline/<pipelineId>
  tags: Tags
  prefixes: [df-]
  cloudformation: AWS::DataPipeline::Pipeline
  parts:
    - get-pipeline-definition pipelineId=<pipelineId> as Definition
  links:
    Definition.pipelineObjects.fields.stringValue:
      - iam:role if key=role
      - iam:instance-profile if key=resourceRole
      - ec2:subnet if stringValue=subnet-*
      - ec2:security-group if stringValue=sg-*
      - ec2:image if stringValue=ami-*
      - sns:topic if key=topicArn
      - s3:bucket if stringValue=s3://*
    Definition.parameterValues.stringValue: s3:bucket if stringValue=s3://*
