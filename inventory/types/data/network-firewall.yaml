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
firewall-policy:
  list: list-firewall-policies
  details: [describe-firewall-policy FirewallPolicyArn=<Arn>]
  id: Name
  owner: Arn
  name: Name
  arn: Arn
  arns: network-firewall:firewall-policy/*
  cloudformation: AWS::NetworkFirewall::FirewallPolicy
rule-group:
  list: list-rule-groups Scope=ACCOUNT
  details: [describe-rule-group RuleGroupArn=<Arn>]
  id: <Arn after :>
  owner: Arn
  name: Name
  arn: Arn
  arns: network-firewall:state*-rulegroup/*
  cloudformation: AWS::NetworkFirewall::RuleGroup
tls-inspection-configuration:
  list: list-tls-inspection-configurations
  details: [describe-tls-inspection-configuration TLSInspectionConfigurationArn=<Arn>]
  id: Name
  name: Name
  arn: Arn
  arns: network-firewall:tls-configuration/*
  cloudformation: AWS::NetworkFirewall::TLSInspectionConfiguration
