db-instance:
  list: list-db-instances
  details: [get-db-instance identifier=<id>]
  id: id
  name: name
  arn: arn
  arns: timestream-influxdb:db-instance/*
  state: status
  dead: [status=DELETED]
  volatile: [dbBackupConfigurations.nextAutomatedBackupTime, lastMaintenanceTime, nextMaintenanceTime]
  cloudformation: AWS::Timestream::InfluxDBInstance
  links:
    dbClusterId: timestream-influxdb:db-cluster
    influxAuthParametersSecretArn: secretsmanager:secret
    kmsKeyId: kms:key,kms:alias
    logDeliveryConfiguration.s3Configuration.bucketName: s3:bucket
    vpcSecurityGroupIds: ec2:security-group
    vpcSubnetIds: ec2:subnet
  problems:
    - {when: status~FAILED, say: its status is <status>}
db-cluster:
  list: list-db-clusters
  details: [get-db-cluster dbClusterId=<id>]
  id: id
  name: name
  arn: arn
  arns: timestream-influxdb:db-cluster/*
  state: status
  dead: [status=DELETED]
  volatile: [dbBackupConfigurations.nextAutomatedBackupTime, lastMaintenanceTime, nextMaintenanceTime]
  links:
    influxAuthParametersSecretArn: secretsmanager:secret
    kmsKeyId: kms:key,kms:alias
    logDeliveryConfiguration.s3Configuration.bucketName: s3:bucket
    vpcSecurityGroupIds: ec2:security-group
    vpcSubnetIds: ec2:subnet
  problems:
    - {when: status~FAILED, say: its status is <status>}
