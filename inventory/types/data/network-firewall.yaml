firewall:
  list: list-firewalls
  details: [describe-firewall FirewallArn=<FirewallArn>]
  id: FirewallName
  owner: FirewallArn
  name: FirewallName
  arn: FirewallArn
  arns: network-firewall:firewall/*
  state: FirewallStatus.Status
  tags: Firewall.Tags
  volatile: [FirewallStatus.CapacityUsageSummary, FirewallStatus.ConfigurationSyncStateSummary]
  cloudformation: AWS::NetworkFirewall::Firewall
  parts:
    - describe-logging-configuration FirewallArn=<FirewallArn> as Logging
  links:
    Firewall.FirewallPolicyArn: network-firewall:firewall-policy
    Firewall.SubnetMappings.SubnetId: ec2:subnet
    Firewall.VpcEndpoint.SubnetMappings.SubnetId: ec2:subnet
    Firewall.VpcId: ec2:vpc
    Firewall.VpcEndpoint.VpcId: ec2:vpc
    Firewall.NatGatewayMappings.NatGatewayId: ec2:nat-gateway
    Firewall.TransitGatewayId: ec2:transit-gateway
    TransitGatewayAttachmentId: ec2:transit-gateway-attachment
    Firewall.EncryptionConfiguration.KeyId: kms:key,kms:alias if Type=CUSTOMER_KMS
    FirewallStatus.SyncStates.*.Attachment.EndpointId: ec2:vpc-endpoint
    Logging.LogDestinationConfigs.LogDestination.bucketName: s3:bucket
    Logging.LogDestinationConfigs.LogDestination.logGroup: logs:log-group
    Logging.LogDestinationConfigs.LogDestination.deliveryStream: firehose:delivery-stream
  problems:
    - when: FirewallStatus.ConfigurationSyncStateSummary=CAPACITY_CONSTRAINED
      say: it lacks the capacity for its configuration
firewall-policy:
  list: list-firewall-policies
  details: [describe-firewall-policy FirewallPolicyArn=<Arn>]
  id: Name
  owner: Arn
  name: Name
  arn: Arn
  arns: network-firewall:firewall-policy/*
  cloudformation: AWS::NetworkFirewall::FirewallPolicy
  links:
    FirewallPolicy.StatefulRuleGroupReferences.ResourceArn: network-firewall:rule-group if ResourceArn!=*:aws-managed:*
    FirewallPolicy.StatelessRuleGroupReferences.ResourceArn: network-firewall:rule-group if ResourceArn!=*:aws-managed:*
    FirewallPolicy.TLSInspectionConfigurationArn: network-firewall:tls-inspection-configuration
    FirewallPolicyResponse.EncryptionConfiguration.KeyId: kms:key,kms:alias if Type=CUSTOMER_KMS
rule-group:
  list: list-rule-groups Scope=ACCOUNT
  details: [describe-rule-group RuleGroupArn=<Arn>]
  id: <Arn after :>
  owner: Arn
  name: Name
  arn: Arn
  arns: network-firewall:state*-rulegroup/*
  cloudformation: AWS::NetworkFirewall::RuleGroup
  links:
    RuleGroupResponse.EncryptionConfiguration.KeyId: kms:key,kms:alias if Type=CUSTOMER_KMS
    RuleGroupResponse.SnsTopic: sns:topic
    RuleGroup.ReferenceSets.IPSetReferences.*.ReferenceArn: ec2:prefix-list,resource-groups:group
tls-inspection-configuration:
  list: list-tls-inspection-configurations
  details: [describe-tls-inspection-configuration TLSInspectionConfigurationArn=<Arn>]
  id: Name
  name: Name
  arn: Arn
  arns: network-firewall:tls-configuration/*
  cloudformation: AWS::NetworkFirewall::TLSInspectionConfiguration
  links:
    TLSInspectionConfigurationResponse.EncryptionConfiguration.KeyId: kms:key,kms:alias if Type=CUSTOMER_KMS
    TLSInspectionConfigurationResponse.CertificateAuthority.CertificateArn: acm:certificate
    TLSInspectionConfigurationResponse.Certificates.CertificateArn: acm:certificate
    TLSInspectionConfiguration.ServerCertificateConfigurations.CertificateAuthorityArn: acm:certificate
    TLSInspectionConfiguration.ServerCertificateConfigurations.ServerCertificates.ResourceArn: acm:certificate
