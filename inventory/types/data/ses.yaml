receipt-rule-set:
  list: list-receipt-rule-sets
  details: [describe-receipt-rule-set RuleSetName=<Name> as Rules]
  id: Name
  name: Name
  created: CreatedTimestamp
  # Only some regions receive mail.
  notOffered: [HTTP404]
  cloudformation: AWS::SES::ReceiptRuleSet
receipt-filter:
  list: list-receipt-filters
  id: Name
  name: Name
  notOffered: [HTTP404]
  cloudformation: AWS::SES::ReceiptFilter
identity:
  list: list-identities
  details: [sesv2:get-email-identity EmailIdentity=<Identity>]
  id: Identity
  name: Identity
  arn: arn:<partition>:ses:<region>:<account>:identity/<Identity>
  state: VerificationStatus
  tags: Tags
  volatile: [VerificationInfo, DkimAttributes.LastKeyGenerationTimestamp]
  cloudformation: AWS::SES::EmailIdentity
configuration-set:
  list: list-configuration-sets
  details: [describe-configuration-set ConfigurationSetName=<Name>]
  id: Name
  name: Name
  arn: arn:<partition>:ses:<region>:<account>:configuration-set/<Name>
  volatile: [ReputationOptions.LastFreshStart]
  cloudformation: AWS::SES::ConfigurationSet
template:
  list: list-templates
  id: Name
  name: Name
  arn: arn:<partition>:ses:<region>:<account>:template/<Name>
  created: CreatedTimestamp
  cloudformation: AWS::SES::Template
