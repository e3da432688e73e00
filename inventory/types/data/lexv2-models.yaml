bot:
  list: list-bots
  details: [describe-bot botId=<botId>]
  id: botId
  name: botName
  arn: arn:<partition>:lex:<region>:<account>:bot/<botId>
  state: botStatus
  created: creationDateTime
  cloudformation: AWS::Lex::Bot
  links:
    roleArn: iam:role
    botMembers.botMemberId: lexv2-models:bot
  problems:
    - {when: botStatus=Failed, say: "it failed: <failureReasons?>"}
bot-alias:
  list: list-bot-aliases
  details: [describe-bot-alias botAliasId=<botAliasId> botId=<botId>]
  id: <botId>/<botAliasId>
  name: botAliasName
  arn: arn:<partition>:lex:<region>:<account>:bot-alias/<botId>/<botAliasId>
  state: botAliasStatus
  created: creationDateTime
  default: [botAliasId=TSTALIASID]
  cloudformation: AWS::Lex::BotAlias
  links:
    botId: lexv2-models:bot
    conversationLogSettings.audioLogSettings.destination.s3Bucket.s3BucketArn: s3:bucket
    conversationLogSettings.audioLogSettings.destination.s3Bucket.kmsKeyArn: kms:key,kms:alias
    conversationLogSettings.textLogSettings.destination.cloudWatch.cloudWatchLogGroupArn: logs:log-group
    botAliasLocaleSettings.*.codeHookSpecification.lambdaCodeHook.lambdaARN: lambda:function
  problems:
    - {when: botAliasStatus=Failed, say: it failed}
