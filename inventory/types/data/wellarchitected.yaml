workload:
  list: list-workloads
  id: WorkloadId
  owner: Owner
  name: WorkloadName
  arn: WorkloadArn
  arns: wellarchitected:workload/*
  cloudformation: AWS::WellArchitected::Workload
  links:
    Lenses: wellarchitected:lens if Lenses=arn:*
lens:
  list: list-lenses LensType=CUSTOM_SELF
  id: <LensArn from />
  name: LensName
  arn: LensArn
  arns: wellarchitected:lens/*
  state: LensStatus
  created: CreatedAt
  dead: [LensStatus=DELETED]
  cloudformation: AWS::WellArchitected::Lens
