directory:
  list: describe-directories
  id: DirectoryId
  name: Name
  arn: arn:<partition>:ds:<region>:<account>:directory/<DirectoryId>
  state: Stage
  created: LaunchTime
  aliases: [DnsIpAddrs]
  prefixes: [d-]
  parts:
    - describe-event-topics DirectoryId=<DirectoryId> as Topics
    - list-log-subscriptions DirectoryId=<DirectoryId> as LogSubscriptions
  columns: [Name, Id, Details.Type, State, Tier=<Edition|Size>]
  links:
    ConnectSettings.SecurityGroupId: ec2:security-group
    ConnectSettings.SubnetIds: ec2:subnet
    ConnectSettings.VpcId: ec2:vpc
    HybridSettings.SelfManagedInstanceIds: ec2:instance,ssm:managed-instance
    OwnerDirectoryDescription.DirectoryId: ds:directory
    OwnerDirectoryDescription.VpcSettings.SecurityGroupId: ec2:security-group
    OwnerDirectoryDescription.VpcSettings.SubnetIds: ec2:subnet
    OwnerDirectoryDescription.VpcSettings.VpcId: ec2:vpc
    VpcSettings.SecurityGroupId: ec2:security-group
    VpcSettings.SubnetIds: ec2:subnet
    VpcSettings.VpcId: ec2:vpc
    Topics.TopicArn: sns:topic
    Topics.TopicName: sns:topic
    LogSubscriptions.LogGroupName: logs:log-group
  problems:
    - {when: "Stage in Failed,Impaired,Inoperable,RestoreFailed", say: "its state is <Stage>: <StageReason?>"}
trust:
  list: describe-trusts
  id: TrustId
  state: TrustState
  created: CreatedDateTime
  prefixes: [t-]
  dead: [TrustState=Deleted]
  links:
    DirectoryId: ds:directory
  problems:
    - {when: TrustState~Failed, say: "its state is <TrustState>: <TrustStateReason?>"}
