user:
  list: list-users -i sso-admin:list-instances:IdentityStoreId
  needs: sso-admin:list-instances if OwnerAccountId=<account>
  parts:
    - list-group-memberships-for-member IdentityStoreId=<IdentityStoreId> MemberId.UserId=<UserId> as Memberships
  id: UserId
  name: UserName
  arn: arn:<partition>:identitystore:::user/<UserId>
  state: UserStatus
  created: CreatedAt
  tags: none
  columns: [Name, DisplayName, State]
  links:
    IdentityStoreId: sso-admin:instance by IdentityStoreId
    Memberships.GroupId: identitystore:group
  cloudformation: AWS::IdentityStore::User
group:
  list: list-groups -i sso-admin:list-instances:IdentityStoreId
  needs: sso-admin:list-instances if OwnerAccountId=<account>
  id: GroupId
  name: DisplayName
  arn: arn:<partition>:identitystore:::group/<GroupId>
  created: CreatedAt
  tags: none
  columns: [Name, Description]
  links:
    IdentityStoreId: sso-admin:instance by IdentityStoreId
  cloudformation: AWS::IdentityStore::Group
