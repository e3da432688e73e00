alias:
  list: list-aliases
  id: AliasId
  name: Name
  arn: AliasArn
  arns: gamelift:alias/*
  created: CreationTime
  links:
    RoutingStrategy.FleetId: gamelift:fleet,gamelift:container-fleet sends
  cloudformation: AWS::GameLift::Alias
build:
  list: list-builds
  id: BuildId
  name: Name
  arn: BuildArn
  arns: gamelift:build/*
  state: Status
  created: CreationTime
  problems:
    - when: Status=FAILED
      say: its upload failed
  cloudformation: AWS::GameLift::Build
script:
  list: list-scripts
  id: ScriptId
  name: Name
  arn: ScriptArn
  arns: gamelift:script/*
  created: CreationTime
  links:
    StorageLocation.Bucket: s3:bucket
    StorageLocation.RoleArn: iam:role
  cloudformation: AWS::GameLift::Script
game-session-queue:
  list: describe-game-session-queues
  id: Name
  name: Name
  arn: GameSessionQueueArn
  arns: gamelift:gamesessionqueue/*
  links:
    Destinations.DestinationArn: gamelift:fleet,gamelift:container-fleet,gamelift:alias
    NotificationTarget: sns:topic
  cloudformation: AWS::GameLift::GameSessionQueue
game-server-group:
  list: list-game-server-groups
  id: GameServerGroupName
  name: GameServerGroupName
  arn: GameServerGroupArn
  arns: gamelift:gameservergroup/*
  state: Status
  created: CreationTime
  dead: [Status=DELETED]
  links:
    AutoScalingGroupArn: autoscaling:auto-scaling-group
    RoleArn: iam:role
  problems:
    - when: Status=ERROR
      say: "it has failed: <StatusReason?>"
  cloudformation: AWS::GameLift::GameServerGroup
container-fleet:
  list: list-container-fleets
  id: FleetId
  arn: FleetArn
  arns: gamelift:containerfleet/*
  state: Status
  created: CreationTime
  volatile: [DeploymentDetails.LatestDeploymentId]
  links:
    FleetRoleArn: iam:role
    LogConfiguration.LogGroupArn: logs:log-group
    LogConfiguration.S3BucketName: s3:bucket
  cloudformation: AWS::GameLift::ContainerFleet
fleet:
  list: describe-fleet-attributes
  id: FleetId
  name: Name
  arn: FleetArn
  arns: gamelift:fleet/*
  state: Status
  created: CreationTime
  dead: [Status=TERMINATED]
  links:
    BuildId: gamelift:build
    ScriptId: gamelift:script
    InstanceRoleArn: iam:role
  problems:
    - when: Status=ERROR
      say: it could not be set up
  cloudformation: AWS::GameLift::Fleet
matchmaking-configuration:
  list: describe-matchmaking-configurations
  id: Name
  name: Name
  arn: ConfigurationArn
  arns: gamelift:matchmakingconfiguration/*
  created: CreationTime
  links:
    GameSessionQueueArns: gamelift:game-session-queue
    RuleSetArn: gamelift:matchmaking-rule-set
    NotificationTarget: sns:topic
  cloudformation: AWS::GameLift::MatchmakingConfiguration
matchmaking-rule-set:
  list: describe-matchmaking-rule-sets
  id: RuleSetName
  name: RuleSetName
  arn: RuleSetArn
  arns: gamelift:matchmakingruleset/*
  created: CreationTime
  cloudformation: AWS::GameLift::MatchmakingRuleSet
