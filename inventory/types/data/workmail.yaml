organization:
  list: list-organizations
  id: OrganizationId
  arn: arn:<partition>:workmail:<region>:<account>:organization/<OrganizationId>
  state: State
  dead: [State=Deleted]
  parts:
    - describe-organization OrganizationId=<OrganizationId> as Organization
  links:
    Organization.DirectoryId: ds:directory
  problems:
    - {when: State=Failed, say: "it failed: <ErrorMessage?>"}
