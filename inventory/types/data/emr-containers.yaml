virtual-cluster:
  list: list-virtual-clusters
  parts:
    - list-managed-endpoints virtualClusterId=<id> states=CREATING,ACTIVE as Endpoints
  id: id
  name: name
  arn: arn
  arns: emr-containers:/virtualclusters/*
  state: state
  created: createdAt
  tags: Tags
  dead: [state=TERMINATED]
  links:
    containerProvider.id: eks:cluster
    Endpoints.executionRoleArn: iam:role
    Endpoints.securityGroup: ec2:security-group
    Endpoints.subnetIds: ec2:subnet
    Endpoints.certificateArn: acm:certificate
    Endpoints.certificateAuthority.certificateArn: acm:certificate
    Endpoints.configurationOverrides.monitoringConfiguration.cloudWatchMonitoringConfiguration.logGroupName:
      - logs:log-group
    Endpoints.configurationOverrides.monitoringConfiguration.s3MonitoringConfiguration.logUri: s3:bucket
    Endpoints.configurationOverrides.monitoringConfiguration.managedLogs.encryptionKeyArn: kms:key,kms:alias
    Endpoints.configurationOverrides.monitoringConfiguration.s3MonitoringConfiguration.encryptionKeyArn:
      - kms:key,kms:alias
  problems:
    - when: state=ARRESTED
      say: "it lacks the permissions to work: <stateDetails?>"
  cloudformation: AWS::EMRContainers::VirtualCluster
job-template:
  list: list-job-templates
  id: id
  name: name
  arn: arn
  arns: emr-containers:/jobtemplates/*
  created: createdAt
  tags: Tags
  links:
    kmsKeyArn: kms:key,kms:alias
    jobTemplateData.executionRoleArn: iam:role
    jobTemplateData.jobDriver.sparkSqlJobDriver.entryPoint: s3:bucket if entryPoint=s3*
    jobTemplateData.jobDriver.sparkSubmitJobDriver.entryPoint: s3:bucket if entryPoint=s3*
    jobTemplateData.configurationOverrides.monitoringConfiguration.cloudWatchMonitoringConfiguration.logGroupName:
      - logs:log-group
    jobTemplateData.configurationOverrides.monitoringConfiguration.s3MonitoringConfiguration.logUri: s3:bucket
  cloudformation: AWS::EMRContainers::JobTemplate
