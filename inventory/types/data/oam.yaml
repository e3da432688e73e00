link:
  list: list-links
  id: Id
  arn: Arn
  arns: oam:link/*
  cloudformation: AWS::Oam::Link
  links:
    SinkArn: oam:sink
sink:
  list: list-sinks
  id: Id
  name: Name
  arn: Arn
  arns: oam:sink/*
  cloudformation: AWS::Oam::Sink
