contact-list:
  list: list-contact-lists
  details: [get-contact-list ContactListName=<ContactListName>]
  id: ContactListName
  name: ContactListName
  arn: arn:<partition>:ses:<region>:<account>:contact-list/<ContactListName>
  created: CreatedTimestamp
  cloudformation: AWS::SES::ContactList
  notLinks:
    Topics.TopicName: a subject that contacts subscribe to
dedicated-ip-pool:
  list: list-dedicated-ip-pools
  id: DedicatedIpPool
  name: DedicatedIpPool
  arn: arn:<partition>:ses:<region>:<account>:dedicated-ip-pool/<DedicatedIpPool>
  cloudformation: AWS::SES::DedicatedIpPool
