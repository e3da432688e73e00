# The listing has neither tags nor state.
function:
  list: list-functions
  details: [get-policy FunctionName=<FunctionName>]
  id: FunctionName
  name: FunctionName
  arn: FunctionArn
  arns: lambda:function:*
  volatile: [RuntimeVersionConfig, RevisionId]
  cloudformation: AWS::Lambda::Function
alias:
  list: list-aliases
  id: <FunctionName>/<Name>
  name: Name
  arn: AliasArn
  arns: lambda:function:*:*
  tags: none
  cloudformation: AWS::Lambda::Alias
layer:
  list: list-layers
  id: LayerName
  name: LayerName
  arn: LayerArn
  arns: lambda:layer:*
  # No created: the listing has only the time of the latest version.
  tags: none
  aliases: [LatestMatchingVersion.LayerVersionArn]
event-source-mapping:
  list: list-event-source-mappings
  id: UUID
  arn: arn:<partition>:lambda:<region>:<account>:event-source-mapping:<UUID>
  state: State
  volatile: [LastProcessingResult]
  cloudformation: AWS::Lambda::EventSourceMapping
function-url:
  list: list-function-url-configs
  id: <FunctionArn from :function:>
  created: CreationTime
  aliases: [FunctionUrl]
  cloudformation: AWS::Lambda::Url
code-signing-config:
  list: list-code-signing-configs
  id: CodeSigningConfigId
  arn: CodeSigningConfigArn
  arns: lambda:code-signing-config:*
  cloudformation: AWS::Lambda::CodeSigningConfig
capacity-provider:
  list: list-capacity-providers
  id: <CapacityProviderArn after :>
  name: <CapacityProviderArn after :>
  arn: CapacityProviderArn
  arns: lambda:capacity-provider:*
  state: State
  cloudformation: AWS::Lambda::CapacityProvider
