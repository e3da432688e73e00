portal:
  list: list-portals
  id: <portalArn from />
  name: displayName
  arn: portalArn
  arns: workspaces-web:portal/*
  state: portalStatus
  created: creationDate
  cloudformation: AWS::WorkSpacesWeb::Portal
  parts:
    - get-portal portalArn=<portalArn> as Portal
  links:
    browserSettingsArn: workspaces-web:browser-settings
    networkSettingsArn: workspaces-web:network-settings
    trustStoreArn: workspaces-web:trust-store
    userSettingsArn: workspaces-web:user-settings
    Portal.customerManagedKey: kms:key,kms:alias
browser-settings:
  list: list-browser-settings
  details: [get-browser-settings browserSettingsArn=<browserSettingsArn>]
  id: <browserSettingsArn from />
  arn: browserSettingsArn
  arns: workspaces-web:browserSettings/*
  cloudformation: AWS::WorkSpacesWeb::BrowserSettings
  links:
    customerManagedKey: kms:key,kms:alias
network-settings:
  list: list-network-settings
  details: [get-network-settings networkSettingsArn=<networkSettingsArn>]
  id: <networkSettingsArn from />
  arn: networkSettingsArn
  arns: workspaces-web:networkSettings/*
  cloudformation: AWS::WorkSpacesWeb::NetworkSettings
  links:
    vpcId: ec2:vpc
    securityGroupIds: ec2:security-group
    subnetIds: ec2:subnet
user-settings:
  list: list-user-settings
  details: [get-user-settings userSettingsArn=<userSettingsArn>]
  id: <userSettingsArn from />
  arn: userSettingsArn
  arns: workspaces-web:userSettings/*
  cloudformation: AWS::WorkSpacesWeb::UserSettings
  links:
    customerManagedKey: kms:key,kms:alias
trust-store:
  list: list-trust-stores
  details: [get-trust-store trustStoreArn=<trustStoreArn>]
  id: <trustStoreArn from />
  arn: trustStoreArn
  arns: workspaces-web:trustStore/*
  cloudformation: AWS::WorkSpacesWeb::TrustStore
