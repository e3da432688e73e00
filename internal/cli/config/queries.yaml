# The built-in saved queries that are no checks, in the format of the user's config.yaml. The checks are in checks/.
queries:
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
      ec2 describe-instances --where Tags.Name=
      -- ^InstanceId$ ^InstanceType$ ^State.Name$ ^PrivateIpAddress$ ^LaunchTime$
