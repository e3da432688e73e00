workspace-instance:
  list: list-workspace-instances
  id: WorkspaceInstanceId
  arn: arn:<partition>:workspaces-instances:<region>:<account>:workspaceinstance/<WorkspaceInstanceId>
  state: ProvisionState
  dead: [ProvisionState=DEALLOCATED]
  cloudformation: AWS::WorkspacesInstances::WorkspaceInstance
  links:
    EC2ManagedInstance.InstanceId: ec2:instance
  problems:
    - {when: ProvisionState~ERROR, say: its state is <ProvisionState>}
