assessment:
  list: list-assessments
  details: [get-assessment assessmentId=<id>]
  id: id
  name: name
  arn: arn:<partition>:auditmanager:<region>:<account>:assessment/<id>
  state: status
  created: creationTime
  cloudformation: AWS::AuditManager::Assessment
framework:
  list: list-assessment-frameworks frameworkType=Custom
  id: id
  name: name
  arn: arn
  arns: auditmanager:assessmentFramework/*
  created: createdAt
control:
  list: list-controls controlType=Custom
  id: id
  name: name
  arn: arn
  arns: auditmanager:control/*
  created: createdAt
