thing:
  list: list-things
  id: thingName
  name: thingName
  arn: thingArn
  arns: iot:thing/*
  tags: none
  cloudformation: AWS::IoT::Thing
thing-group:
  list: list-thing-groups
  details: [describe-thing-group thingGroupName=<groupName>]
  id: groupName
  name: groupName
  arn: groupArn
  arns: iot:thinggroup/*
  state: status
  created: thingGroupMetadata.creationDate
  cloudformation: AWS::IoT::ThingGroup
thing-type:
  list: list-thing-types
  id: thingTypeName
  name: thingTypeName
  arn: thingTypeArn
  arns: iot:thingtype/*
  created: thingTypeMetadata.creationDate
  cloudformation: AWS::IoT::ThingType
billing-group:
  list: list-billing-groups
  details: [describe-billing-group billingGroupName=<groupName>]
  id: groupName
  name: groupName
  arn: groupArn
  arns: iot:billinggroup/*
  created: billingGroupMetadata.creationDate
  cloudformation: AWS::IoT::BillingGroup
authorizer:
  list: list-authorizers
  details: [describe-authorizer authorizerName=<authorizerName>]
  id: authorizerName
  name: authorizerName
  arn: authorizerArn
  arns: iot:authorizer/*
  state: status
  created: creationDate
  cloudformation: AWS::IoT::Authorizer
role-alias:
  list: list-role-aliases
  details: [describe-role-alias roleAlias=<roleAlias>]
  id: roleAlias
  name: roleAlias
  arn: arn:<partition>:iot:<region>:<account>:rolealias/<roleAlias>
  created: creationDate
  cloudformation: AWS::IoT::RoleAlias
provisioning-template:
  list: list-provisioning-templates
  details: [describe-provisioning-template templateName=<templateName>]
  id: templateName
  name: templateName
  arn: templateArn
  arns: iot:provisioningtemplate/*
  created: creationDate
  cloudformation: AWS::IoT::ProvisioningTemplate
security-profile:
  list: list-security-profiles
  details: [describe-security-profile securityProfileName=<name>]
  id: name
  name: name
  arn: arn
  arns: iot:securityprofile/*
  created: creationDate
  cloudformation: AWS::IoT::SecurityProfile
mitigation-action:
  list: list-mitigation-actions
  details: [describe-mitigation-action actionName=<actionName>]
  id: actionName
  name: actionName
  arn: actionArn
  arns: iot:mitigationaction/*
  created: creationDate
  cloudformation: AWS::IoT::MitigationAction
scheduled-audit:
  list: list-scheduled-audits
  id: scheduledAuditName
  name: scheduledAuditName
  arn: scheduledAuditArn
  arns: iot:scheduledaudit/*
  cloudformation: AWS::IoT::ScheduledAudit
job-template:
  list: list-job-templates
  details: [describe-job-template jobTemplateId=<jobTemplateId>]
  id: jobTemplateId
  arn: jobTemplateArn
  arns: iot:jobtemplate/*
  created: createdAt
  cloudformation: AWS::IoT::JobTemplate
fleet-metric:
  list: list-fleet-metrics
  details: [describe-fleet-metric metricName=<metricName>]
  id: metricName
  name: metricName
  arn: metricArn
  arns: iot:fleetmetric/*
  created: creationDate
  cloudformation: AWS::IoT::FleetMetric
policy:
  list: list-policies
  details: [get-policy policyName=<policyName>]
  id: policyName
  name: policyName
  arn: policyArn
  arns: iot:policy/*
  created: creationDate
  cloudformation: AWS::IoT::Policy
certificate:
  list: list-certificates
  id: certificateId
  arn: certificateArn
  arns: iot:cert/*
  state: status
  created: creationDate
  tags: none
  cloudformation: AWS::IoT::Certificate
ca-certificate:
  list: list-ca-certificates
  details: [describe-ca-certificate certificateId=<certificateId>]
  id: certificateId
  arn: certificateArn
  arns: iot:cacert/*
  state: status
  created: creationDate
  cloudformation: AWS::IoT::CACertificate
topic-rule:
  list: list-topic-rules
  details: [get-topic-rule ruleName=<ruleName>]
  id: ruleName
  name: ruleName
  arn: ruleArn
  arns: iot:rule/*
  created: createdAt
  cloudformation: AWS::IoT::TopicRule
topic-rule-destination:
  list: list-topic-rule-destinations
  id: <arn from />
  arn: arn
  arns: iot:ruledestination/*/*
  state: status
  created: createdAt
  tags: none
  cloudformation: AWS::IoT::TopicRuleDestination
domain-configuration:
  list: list-domain-configurations
  details: [describe-domain-configuration domainConfigurationName=<domainConfigurationName>]
  id: domainConfigurationName
  name: domainConfigurationName
  arn: domainConfigurationArn
  arns: iot:domainconfiguration/*/*
  state: domainConfigurationStatus
  default: [domainConfigurationName=iot:*]
  volatile: [lastStatusChangeDate]
  cloudformation: AWS::IoT::DomainConfiguration
