application:
  list: list-applications
  details: [get-application applicationId=<applicationId>]
  id: applicationId
  name: displayName
  arn: arn:<partition>:qbusiness:<region>:<account>:application/<applicationId>
  state: status
  created: createdAt
  cloudformation: AWS::QBusiness::Application
  links:
    encryptionConfiguration.kmsKeyId: kms:key,kms:alias
    roleArn: iam:role
    iamIdentityProviderArn: iam:oidc-provider,iam:saml-provider
    identityCenterApplicationArn: sso-admin:application
  problems:
    - {when: status=FAILED, say: "it failed: <error.errorMessage?>"}
