budget:
  list: describe-budgets AccountId=<account>
  id: BudgetName
  name: BudgetName
  arn: arn:<partition>:budgets::<account>:budget/<BudgetName>
  volatile: [CalculatedSpend, LastUpdatedTime]
  cloudformation: AWS::Budgets::Budget
  columns:
    - Name
    - TimeUnit
    - Limit=<BudgetLimit.Amount> <BudgetLimit.Unit>
    - Spent=CalculatedSpend.ActualSpend.Amount
    - Forecast=CalculatedSpend.ForecastedSpend.Amount
  problems:
    - {when: HealthStatus.Status=UNHEALTHY, say: "it is not being updated: <HealthStatus.StatusReason?>"}
budget-action:
  list: describe-budget-actions-for-account AccountId=<account>
  id: ActionId
  arn: arn:<partition>:budgets::<account>:budget/<BudgetName>/action/<ActionId>
  state: Status
  cloudformation: AWS::Budgets::BudgetsAction
  links:
    BudgetName: budgets:budget
    Definition.IamActionDefinition.PolicyArn: iam:policy if PolicyArn!=arn:*:iam::aws:*
    Definition.IamActionDefinition.Groups: iam:group
    Definition.IamActionDefinition.Roles: iam:role
    Definition.IamActionDefinition.Users: iam:user
    Definition.ScpActionDefinition.PolicyId: organizations:policy
    Definition.ScpActionDefinition.TargetIds: organizations:account,organizations:organizational-unit
    Definition.SsmActionDefinition.InstanceIds: ec2:instance,rds:db-instance
    ExecutionRoleArn: iam:role
    Subscribers.Address: sns:topic if SubscriptionType=SNS
  problems:
    - {when: Status~FAILURE, say: "its state is <Status>"}
