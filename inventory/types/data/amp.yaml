workspace:
  list: list-workspaces
  id: workspaceId
  name: alias
  arn: arn
  arns: aps:workspace/*
  state: status.statusCode
  created: createdAt
  tags: Tags
  cloudformation: AWS::APS::Workspace
  parts:
    - describe-logging-configuration workspaceId=<workspaceId> as Logging
    - describe-query-logging-configuration workspaceId=<workspaceId> as QueryLogging
  links:
    kmsKeyArn: kms:key,kms:alias
    Logging.logGroupArn: logs:log-group
    QueryLogging.destinations.cloudWatchLogs.logGroupArn: logs:log-group
  problems:
    - {when: status.statusCode~FAILED, say: "its state is <status.statusCode>"}
scraper:
  list: list-scrapers
  id: scraperId
  name: alias
  arn: arn
  arns: aps:scraper/*
  state: status.statusCode
  created: createdAt
  tags: Tags
  cloudformation: AWS::APS::Scraper
  links:
    destination.ampConfiguration.workspaceArn: amp:workspace
    roleArn: iam:role
    source.eksConfiguration.clusterArn: eks:cluster
    source.eksConfiguration.subnetIds: ec2:subnet
    source.eksConfiguration.securityGroupIds: ec2:security-group
    source.vpcConfiguration.securityGroupIds: ec2:security-group
    source.vpcConfiguration.subnetIds: ec2:subnet
    exporters.kafkaConfiguration.clusterArn: kafka:cluster
    exporters.openSearchConfiguration.domainArn: opensearch:domain
    roleConfiguration.sourceRoleArn: iam:role
    roleConfiguration.targetRoleArn: iam:role
  problems:
    - {when: status.statusCode~FAILED, say: "its state is <status.statusCode>: <statusReason?>"}
rule-groups-namespace:
  list: list-rule-groups-namespaces
  id: <workspaceId>/<name>
  name: name
  arn: arn
  arns: aps:rulegroupsnamespace/*/*
  created: createdAt
  tags: Tags
  cloudformation: AWS::APS::RuleGroupsNamespace
  links:
    workspaceId: amp:workspace
  problems:
    - {when: status.statusCode~FAILED, say: "its state is <status.statusCode>: <status.statusReason?>"}
