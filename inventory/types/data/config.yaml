config-rule:
  list: describe-config-rules
  id: ConfigRuleName
  name: ConfigRuleName
  arn: ConfigRuleArn
  arns: config:config-rule/*
  state: ConfigRuleState
  aliases: [ConfigRuleId]
  default: [CreatedBy!=]
  cloudformation: AWS::Config::ConfigRule
  parts:
    - describe-compliance-by-config-rule ConfigRuleNames=<ConfigRuleName> as Results
    - describe-remediation-configurations ConfigRuleNames=<ConfigRuleName> as Remediations
  columns: [Name, State, Compliance=Results.Compliance.ComplianceType]
  links:
    Source.SourceIdentifier: lambda:function if Owner=CUSTOM_LAMBDA
    Scope.ComplianceResourceId:
      - ec2:instance,ec2:volume,ec2:security-group,ec2:subnet,ec2:vpc if ComplianceResourceTypes=AWS::EC2::*
      - s3:bucket if ComplianceResourceTypes=AWS::S3::Bucket
    Remediations.Parameters.AutomationAssumeRole.StaticValue.Values: iam:role
    Remediations.Parameters.TopicArn.StaticValue.Values: sns:topic
    Remediations.TargetId: ssm:document if TargetId!=AWS*
configuration-recorder:
  list: describe-configuration-recorders
  id: name
  name: name
  arn: arn
  arns: config:configuration-recorder/*/*
  cloudformation: AWS::Config::ConfigurationRecorder
  parts:
    - describe-configuration-recorder-status ConfigurationRecorderNames=<name> as Status
  columns: [Name, Recording=Status.recording, LastRun=Status.lastStatus, AllTypes=recordingGroup.allSupported]
  links:
    roleARN: iam:role
  problems:
    - when: Status.recording=true and Status.lastStatus=Failure
      say: "its last recording failed: <Status.lastErrorMessage?>"
delivery-channel:
  list: describe-delivery-channels
  id: name
  name: name
  cloudformation: AWS::Config::DeliveryChannel
  columns: [Name, Bucket=s3BucketName, Topic=<snsTopicARN after :>]
  links:
    s3BucketName: s3:bucket
    s3KmsKeyArn: kms:key,kms:alias
    snsTopicARN: sns:topic
configuration-aggregator:
  list: describe-configuration-aggregators
  id: ConfigurationAggregatorName
  name: ConfigurationAggregatorName
  arn: ConfigurationAggregatorArn
  arns: config:config-aggregator/*
  created: CreationTime
  cloudformation: AWS::Config::ConfigurationAggregator
  links:
    OrganizationAggregationSource.RoleArn: iam:role
aggregation-authorization:
  list: describe-aggregation-authorizations
  id: <AggregationAuthorizationArn from />
  arn: AggregationAuthorizationArn
  arns: config:aggregation-authorization/*/*
  created: CreationTime
  cloudformation: AWS::Config::AggregationAuthorization
conformance-pack:
  list: describe-conformance-packs
  id: ConformancePackName
  name: ConformancePackName
  arn: ConformancePackArn
  arns: config:conformance-pack/*/*
  # Where AWS lacks the feature, its denial has no message. IAM's denials have one.
  notOffered: [AccessDeniedException/(no message)]
  cloudformation: AWS::Config::ConformancePack
  links:
    DeliveryS3Bucket: s3:bucket
    TemplateSSMDocumentDetails.DocumentName: ssm:document
organization-config-rule:
  list: describe-organization-config-rules
  id: OrganizationConfigRuleName
  name: OrganizationConfigRuleName
  arn: OrganizationConfigRuleArn
  arns: config:organization-config-rule/*
  notEnabled: [OrganizationAccessDeniedException, NoAvailableOrganizationException]
  cloudformation: AWS::Config::OrganizationConfigRule
  links:
    OrganizationCustomRuleMetadata.LambdaFunctionArn: lambda:function
organization-conformance-pack:
  list: describe-organization-conformance-packs
  id: OrganizationConformancePackName
  name: OrganizationConformancePackName
  arn: OrganizationConformancePackArn
  arns: config:organization-conformance-pack/*
  notEnabled: [OrganizationAccessDeniedException, NoAvailableOrganizationException]
  # Where AWS lacks the feature, its denial has no message. IAM's denials have one.
  notOffered: [AccessDeniedException/(no message)]
  cloudformation: AWS::Config::OrganizationConformancePack
  links:
    DeliveryS3Bucket: s3:bucket
stored-query:
  list: list-stored-queries
  id: QueryId
  name: QueryName
  arn: QueryArn
  arns: config:stored-query/*/*
  cloudformation: AWS::Config::StoredQuery
