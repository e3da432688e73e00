notEnabled:
  - AccessDeniedException/service role not found
license-configuration:
  list: list-license-configurations
  id: LicenseConfigurationId
  owner: OwnerAccountId
  name: Name
  arn: LicenseConfigurationArn
  arns: license-manager:license-configuration:*
  state: Status
  volatile:
    - AutomatedDiscoveryInformation.LastRunTime
    - ConsumedLicenses
    - ConsumedLicenseSummaryList
    - ManagedResourceSummaryList
  cloudformation: AWS::LicenseManager::LicenseConfiguration
