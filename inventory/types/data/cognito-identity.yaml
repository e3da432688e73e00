identity-pool:
  list: list-identity-pools
  details:
    - describe-identity-pool IdentityPoolId=<IdentityPoolId>
    - get-identity-pool-roles IdentityPoolId=<IdentityPoolId>
  id: IdentityPoolId
  name: IdentityPoolName
  arn: arn:<partition>:cognito-identity:<region>:<account>:identitypool/<IdentityPoolId>
  tags: IdentityPoolTags
  cloudformation: AWS::Cognito::IdentityPool
  columns: [Name, Id, Guests=AllowUnauthenticatedIdentities]
  links:
    CognitoIdentityProviders.ClientId: cognito-idp:user-pool-client via <ProviderName after />/<value>
    CognitoIdentityProviders.ProviderName: cognito-idp:user-pool via <value after />
    OpenIdConnectProviderARNs: iam:oidc-provider
    SamlProviderARNs: iam:saml-provider
    Roles: iam:role
    RoleMappings.*.RulesConfiguration.Rules.RoleARN: iam:role
