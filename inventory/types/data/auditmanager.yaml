assessment:
  list: list-assessments
  details: [get-assessment assessmentId=<id>]
  id: id
  name: name
  arn: arn:<partition>:auditmanager:<region>:<account>:assessment/<id>
  state: status
  created: creationTime
  cloudformation: AWS::AuditManager::Assessment
  parts:
    - get-settings attribute=ALL as Settings
  links:
    delegations.roleArn: iam:role
    roles.roleArn: iam:role
    assessment.framework.controlSets.delegations.roleArn: iam:role
    assessment.framework.controlSets.roles.roleArn: iam:role
    assessment.framework.id: auditmanager:framework
    assessment.metadata.assessmentReportsDestination.destination: s3:bucket
    assessment.metadata.delegations.roleArn: iam:role
    assessment.metadata.roles.roleArn: iam:role
    Settings.defaultAssessmentReportsDestination.destination: s3:bucket
    Settings.defaultExportDestination.destination: s3:bucket
    Settings.kmsKey: kms:key,kms:alias if kmsKey!=DEFAULT
    Settings.snsTopic: sns:topic
    Settings.defaultProcessOwners.roleArn: iam:role
  notLinks:
    userRole.roleArn: the caller's role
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
