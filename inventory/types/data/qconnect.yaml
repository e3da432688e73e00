assistant:
  list: list-assistants
  id: assistantId
  name: name
  arn: assistantArn
  arns: wisdom:assistant/*
  state: status
  tags: Tags
  dead: [status=DELETED]
  cloudformation: AWS::Wisdom::Assistant
  links:
    integrationConfiguration.topicIntegrationArn: sns:topic
    serverSideEncryptionConfiguration.kmsKeyId: kms:key,kms:alias
  problems:
    - {when: status~FAILED, say: its status is <status>}
knowledge-base:
  list: list-knowledge-bases
  id: knowledgeBaseId
  name: name
  arn: knowledgeBaseArn
  arns: wisdom:knowledge-base/*
  state: status
  tags: Tags
  dead: [status=DELETED]
  cloudformation: AWS::Wisdom::KnowledgeBase
  links:
    sourceConfiguration.appIntegrations.appIntegrationArn: appintegrations:data-integration
    serverSideEncryptionConfiguration.kmsKeyId: kms:key,kms:alias
  problems:
    - {when: status~FAILED, say: its status is <status>}
