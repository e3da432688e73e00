analyzer:
  list: list-analyzers
  id: name
  name: name
  arn: arn
  arns: access-analyzer:analyzer/*
  state: status
  created: createdAt
  tags: Tags
  volatile: [lastResourceAnalyzed, lastResourceAnalyzedAt]
  cloudformation: AWS::AccessAnalyzer::Analyzer
  columns: [Name, Details.type, State, lastResourceAnalyzedAt]
  problems:
    - {when: status=FAILED, say: "its state is <status>: <statusReason.code?>"}
