alias:
  list: list-aliases
  id: AliasId
  name: Name
  arn: AliasArn
  arns: gamelift:alias/*
  created: CreationTime
  cloudformation: AWS::GameLift::Alias
build:
  list: list-builds
  id: BuildId
  name: Name
  arn: BuildArn
  arns: gamelift:build/*
  state: Status
  created: CreationTime
  cloudformation: AWS::GameLift::Build
script:
  list: list-scripts
  id: ScriptId
  name: Name
  arn: ScriptArn
  arns: gamelift:script/*
  created: CreationTime
  cloudformation: AWS::GameLift::Script
game-session-queue:
  list: describe-game-session-queues
  id: Name
  name: Name
  arn: GameSessionQueueArn
  arns: gamelift:gamesessionqueue/*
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
  cloudformation: AWS::GameLift::GameServerGroup
container-fleet:
  list: list-container-fleets
  id: FleetId
  arn: FleetArn
  arns: gamelift:containerfleet/*
  state: Status
  created: CreationTime
  volatile: [DeploymentDetails.LatestDeploymentId]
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
  cloudformation: AWS::GameLift::Fleet
matchmaking-configuration:
  list: describe-matchmaking-configurations
  id: Name
  name: Name
  arn: ConfigurationArn
  arns: gamelift:matchmakingconfiguration/*
  created: CreationTime
  cloudformation: AWS::GameLift::MatchmakingConfiguration
matchmaking-rule-set:
  list: describe-matchmaking-rule-sets
  id: RuleSetName
  name: RuleSetName
  arn: RuleSetArn
  arns: gamelift:matchmakingruleset/*
  created: CreationTime
  cloudformation: AWS::GameLift::MatchmakingRuleSet
