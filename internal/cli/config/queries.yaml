# The built-in saved queries that are no checks, in the format of the user's config.yaml. The checks are in checks/.
queries:
  changes:
    description: the writes in CloudTrail of the last hour, or --since
    id: Resource
    # A call that failed lists no resources, so its parameters name them. A service's own call has no user.
    command:
      - cloudtrail
      - lookup-events
      - --since=1h
      - --where=ReadOnly=false
      - --let=Time={EventTime}
      - --let=Who=first({Username}, {CloudTrailEvent.userIdentity.arn}, {CloudTrailEvent.userIdentity.invokedBy},
        {CloudTrailEvent.userIdentity.principalId})
      - --let=Action={EventName}
      - --let=Resource=first({Resources.ResourceName}, {CloudTrailEvent.resources.ARN},
        {CloudTrailEvent.requestParameters.instancesSet.items.instanceId}, {CloudTrailEvent.requestParameters.groupId},
        {CloudTrailEvent.requestParameters.bucketName}, {CloudTrailEvent.requestParameters.roleName},
        {CloudTrailEvent.requestParameters.userName}, {CloudTrailEvent.requestParameters.functionName},
        {CloudTrailEvent.requestParameters.service}, {CloudTrailEvent.requestParameters.stackName},
        {CloudTrailEvent.requestParameters.dBInstanceIdentifier}, {CloudTrailEvent.requestParameters.tableName},
        {CloudTrailEvent.requestParameters.logGroupName}, {CloudTrailEvent.requestParameters.name})
      - --let=Error={CloudTrailEvent.errorCode}
      - --let=Address={CloudTrailEvent.sourceIPAddress}
      - --
      - ^Time$
      - ^Who$
      - ^Action$
      - ^Resource$
      - ^Error$
      - ^Address$
  cost:
    description: each service's cost in the last 30 days, or --since, beside the period before; billed
    command: ce compare
  ips:
    description: every private, public and IPv6 address of every instance, a row each
    id: Address
    command:
      - ec2
      - describe-instances
      - --each
      - "Address=NetworkInterfaces.PrivateIpAddresses.PrivateIpAddress,NetworkInterfaces.PrivateIpAddress,PrivateIpAddress,\
        NetworkInterfaces.PrivateIpAddresses.Association.PublicIp,NetworkInterfaces.Association.PublicIp,PublicIpAddress,\
        NetworkInterfaces.PrivateIpAddresses.Association.CarrierIp,NetworkInterfaces.Ipv6Addresses.Ipv6Address,Ipv6Address"
      - --
      - ^InstanceId$
      - ^Tags.Name$
      - ^Address$
      - ^_List$
      - ^NetworkInterfaces.NetworkInterfaceId$
  untagged:
    description: instances without a Name tag
    id: InstanceId
    command: >-
      ec2 describe-instances --where Tags.Name= --where State.Name!=terminated
      -- ^InstanceId$ ^InstanceType$ ^State.Name$ ^PrivateIpAddress$ ^LaunchTime$
