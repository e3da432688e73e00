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
static-ip:
  list: get-static-ips
  id: name
  name: name
  arn: arn
  arns: lightsail:StaticIp/*
  created: createdAt
  aliases: [ipAddress]
  cloudformation: AWS::Lightsail::StaticIp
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
