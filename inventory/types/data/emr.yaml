cluster:
  list: list-clusters ClusterStates=STARTING,BOOTSTRAPPING,RUNNING,WAITING,TERMINATING
  details: [describe-cluster ClusterId=<Id>]
  id: Id
  name: Name
  arn: ClusterArn
  arns: elasticmapreduce:cluster/*
  state: Status.State
  created: Status.Timeline.CreationDateTime
  tags: Tags
  prefixes: [j-]
  volatile: [NormalizedInstanceHours, Status.State, Status.StateChangeReason]
  cloudformation: AWS::EMR::Cluster
security-configuration:
  list: list-security-configurations
  id: Name
  name: Name
  created: CreationDateTime
  cloudformation: AWS::EMR::SecurityConfiguration
studio:
  list: list-studios
  details: [describe-studio StudioId=<StudioId>]
  id: StudioId
  name: Name
  arn: arn:<partition>:elasticmapreduce:<region>:<account>:studio/<StudioId>
  created: CreationTime
  tags: Tags
  prefixes: [es-]
  cloudformation: AWS::EMR::Studio
