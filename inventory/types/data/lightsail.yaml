instance:
  list: get-instances
  id: name
  name: name
  arn: arn
  arns: lightsail:Instance/*
  state: state.name
  created: createdAt
  tags: Tags
  aliases: [publicIpAddress, privateIpAddress]
  cloudformation: AWS::Lightsail::Instance
  columns: [Name, State, bundleId, blueprintId, publicIpAddress]
  links:
    sshKeyName: lightsail:key-pair if sshKeyName!=LightsailDefaultKeyPair
disk:
  list: get-disks
  id: name
  name: name
  arn: arn
  arns: lightsail:Disk/*
  state: state
  created: createdAt
  tags: Tags
  cloudformation: AWS::Lightsail::Disk
  columns: [Name, State, sizeInGb, attachedTo]
  links:
    attachedTo: lightsail:instance
  problems:
    - {when: state=error, say: it is in error}
instance-snapshot:
  list: get-instance-snapshots
  id: name
  name: name
  arn: arn
  arns: lightsail:InstanceSnapshot/*
  state: state
  created: createdAt
  tags: Tags
  volatile: [progress]
  cloudformation: AWS::Lightsail::InstanceSnapshot
  links:
    fromInstanceArn: lightsail:instance
  problems:
    - {when: state=error, say: it failed}
disk-snapshot:
  list: get-disk-snapshots
  id: name
  name: name
  arn: arn
  arns: lightsail:DiskSnapshot/*
  state: state
  created: createdAt
  tags: Tags
  volatile: [progress]
  cloudformation: AWS::Lightsail::DiskSnapshot
  links:
    fromDiskArn: lightsail:disk
    fromInstanceArn: lightsail:instance
  problems:
    - {when: state=error, say: it failed}
static-ip:
  list: get-static-ips
  id: name
  name: name
  arn: arn
  arns: lightsail:StaticIp/*
  created: createdAt
  aliases: [ipAddress]
  cloudformation: AWS::Lightsail::StaticIp
  columns: [Name, ipAddress, attachedTo]
  links:
    attachedTo: lightsail:instance
load-balancer:
  list: get-load-balancers
  id: name
  name: name
  arn: arn
  arns: lightsail:LoadBalancer/*
  state: state
  created: createdAt
  tags: Tags
  aliases: [dnsName]
  volatile: [instanceHealthSummary]
  cloudformation: AWS::Lightsail::LoadBalancer
  links:
    instanceHealthSummary.instanceName: lightsail:instance sends
  problems:
    - each: instanceHealthSummary
      when: instanceHealthSummary.instanceHealth=unhealthy
      say: "<instanceHealthSummary.instanceName> is unhealthy: <instanceHealthSummary.instanceHealthReason?>"
    - {when: "state in failed,active_impaired", say: its state is <state>}
relational-database:
  list: get-relational-databases
  id: name
  name: name
  arn: arn
  arns: lightsail:RelationalDatabase/*
  state: state
  created: createdAt
  tags: Tags
  volatile: [latestRestorableTime, pendingMaintenanceActions]
  cloudformation: AWS::Lightsail::Database
  columns: [Name, State, engine, engineVersion, publiclyAccessible]
  notLinks:
    caCertificateIdentifier: one of AWS's authorities
  problems:
    - {when: "state in failed,storage-full or state~incompatible", say: its state is <state>}
relational-database-snapshot:
  list: get-relational-database-snapshots
  id: name
  name: name
  arn: arn
  arns: lightsail:RelationalDatabaseSnapshot/*
  state: state
  created: createdAt
  tags: Tags
  cloudformation: AWS::Lightsail::DatabaseSnapshot
  links:
    fromRelationalDatabaseArn: lightsail:relational-database
bucket:
  list: get-buckets
  id: name
  name: name
  arn: arn
  arns: lightsail:Bucket/*
  state: state.code
  created: createdAt
  tags: Tags
  volatile: [accountLevelBpaSync.lastSyncedAt]
  cloudformation: AWS::Lightsail::Bucket
  links:
    accessLogConfig.destination: lightsail:bucket
    resourcesReceivingAccess.name: lightsail:instance,lightsail:container-service
container-service:
  list: get-container-services
  id: containerServiceName
  name: containerServiceName
  arn: arn
  arns: lightsail:ContainerService/*
  state: state
  created: createdAt
  tags: Tags
  volatile: [nextDeployment]
  cloudformation: AWS::Lightsail::Container
  columns: [Name, State, power, scale, Created]
  problems:
    - {when: nextDeployment.state=FAILED or state=FAILED, say: "its deployment failed: <stateDetail.message?>"}
key-pair:
  list: get-key-pairs
  id: name
  name: name
  arn: arn
  arns: lightsail:KeyPair/*
  created: createdAt
  tags: Tags
  default: [name=LightsailDefaultKeyPair]
  cloudformation: AWS::Lightsail::KeyPair
certificate:
  list: get-certificates includeCertificateDetails=true
  id: certificateName
  name: certificateName
  arn: certificateArn
  arns: lightsail:Certificate/*
  state: certificateDetail.status
  created: certificateDetail.createdAt
  tags: Tags
  cloudformation: AWS::Lightsail::Certificate
  problems:
    - when: certificateDetail.status in FAILED,VALIDATION_TIMED_OUT,REVOKED
      say: "its status is <certificateDetail.status>: <certificateDetail.requestFailureReason?>"
    - when: certificateDetail.notAfter<+30d and certificateDetail.inUseResourceCount>0
      say: it is in use, and valid only until <certificateDetail.notAfter>
alarm:
  list: get-alarms
  id: name
  name: name
  arn: arn
  arns: lightsail:Alarm/*
  state: state
  created: createdAt
  tags: Tags
  cloudformation: AWS::Lightsail::Alarm
  links:
    monitoredResourceInfo.arn: lightsail:instance,lightsail:relational-database,lightsail:load-balancer
  problems:
    - {when: state=ALARM, say: "it is ringing: <metricName?>"}
distribution:
  list: get-distributions
  home: us-east-1
  id: name
  name: name
  arn: arn
  arns: lightsail:Distribution/*
  state: status
  created: createdAt
  tags: Tags
  cloudformation: AWS::Lightsail::Distribution
  links:
    certificateName: lightsail:certificate
    origin.name: lightsail:instance,lightsail:container-service,lightsail:load-balancer,lightsail:bucket sends
domain:
  list: get-domains
  home: us-east-1
  id: name
  name: name
  arn: arn
  arns: lightsail:Domain/*
  created: createdAt
  tags: Tags
  cloudformation: AWS::Lightsail::Domain
