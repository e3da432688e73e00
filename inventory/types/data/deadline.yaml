farm:
  list: list-farms
  id: farmId
  name: displayName
  arn: arn:<partition>:deadline:<region>:<account>:farm/<farmId>
  created: createdAt
  cloudformation: AWS::Deadline::Farm
  links:
    kmsKeyArn: kms:key,kms:alias
fleet:
  list: list-fleets
  details: [get-fleet farmId=<farmId> fleetId=<fleetId>]
  id: <farmId>/<fleetId>
  name: displayName
  arn: arn:<partition>:deadline:<region>:<account>:farm/<farmId>/fleet/<fleetId>
  state: status
  created: createdAt
  cloudformation: AWS::Deadline::Fleet
  links:
    configuration.serviceManagedEc2.vpcConfiguration.resourceConfigurationArns: vpc-lattice:resource-configuration
    farmId: deadline:farm
    fleetId: logs:log-group via /aws/deadline/<farmId>/<value>
    roleArn: iam:role
  problems:
    - {when: status~FAILED, say: "its state is <status>: <statusMessage?>"}
queue:
  list: list-queues
  details: [get-queue farmId=<farmId> queueId=<queueId>]
  id: <farmId>/<queueId>
  name: displayName
  arn: arn:<partition>:deadline:<region>:<account>:farm/<farmId>/queue/<queueId>
  state: status
  created: createdAt
  cloudformation: AWS::Deadline::Queue
  parts:
    - list-queue-fleet-associations farmId=<farmId> queueId=<queueId> as Fleets
  links:
    farmId: deadline:farm
    queueId: logs:log-group via /aws/deadline/<farmId>/<value>
    jobAttachmentSettings.s3BucketName: s3:bucket
    jobRunAsUser.windows.passwordArn: secretsmanager:secret
    roleArn: iam:role
    Fleets.fleetId: deadline:fleet via <farmId>/<value>
  notLinks:
    Fleets.queueId: its own
license-endpoint:
  list: list-license-endpoints
  details: [get-license-endpoint licenseEndpointId=<licenseEndpointId>]
  id: licenseEndpointId
  arn: arn:<partition>:deadline:<region>:<account>:license-endpoint/<licenseEndpointId>
  state: status
  cloudformation: AWS::Deadline::LicenseEndpoint
  links:
    vpcId: ec2:vpc
    securityGroupIds: ec2:security-group
    subnetIds: ec2:subnet
  problems:
    - {when: status=NOT_READY, say: "its state is <status>: <statusMessage?>"}
monitor:
  list: list-monitors
  id: monitorId
  name: displayName
  arn: arn:<partition>:deadline:<region>:<account>:monitor/<monitorId>
  created: createdAt
  cloudformation: AWS::Deadline::Monitor
  links:
    identityCenterApplicationArn: sso-admin:application
    identityCenterInstanceArn: sso-admin:instance
    roleArn: iam:role
