"""Fills moto with two or three of each resource that conditions are sent for."""
import time

import boto3

ec2, rds, logs, cloudwatch, s3, cloudformation, emr = (
    boto3.client(name) for name in ("ec2", "rds", "logs", "cloudwatch", "s3", "cloudformation", "emr"))
now = int(time.time() * 1000)
for i, zone in enumerate(["us-east-1a", "us-east-1b"]):
    vpc = ec2.create_vpc(CidrBlock=f"10.{i}.0.0/16")["Vpc"]["VpcId"]
    subnet = ec2.create_subnet(VpcId=vpc, CidrBlock=f"10.{i}.1.0/24", AvailabilityZone=zone)["Subnet"]["SubnetId"]
    group = ec2.create_security_group(GroupName=f"Web{i}", Description="web", VpcId=vpc)["GroupId"]
    instances = [instance["InstanceId"] for instance in ec2.run_instances(
        ImageId=f"ami-1234567{i}", InstanceType=["t3.micro", "m5.large"][i], MinCount=2, MaxCount=2, SubnetId=subnet,
        SecurityGroupIds=[group], MetadataOptions={"HttpTokens": ["required", "optional"][i]})["Instances"]]
    ec2.stop_instances(InstanceIds=instances[1:])
    volume = ec2.create_volume(AvailabilityZone=zone, Size=8, VolumeType=f"gp{i + 2}", Encrypted=i == 0)["VolumeId"]
    ec2.create_snapshot(VolumeId=volume)
    ec2.create_image(InstanceId=instances[0], Name=f"Image{i}")
    ec2.create_tags(Resources=[vpc, volume], Tags=[{"Key": "Env", "Value": ["Prod", "prod"][i]}])
    ec2.attach_internet_gateway(
        VpcId=vpc, InternetGatewayId=ec2.create_internet_gateway()["InternetGateway"]["InternetGatewayId"])
    table = ec2.create_route_table(VpcId=vpc)["RouteTable"]["RouteTableId"]
    ec2.associate_route_table(RouteTableId=table, SubnetId=subnet)
    ec2.associate_address(InstanceId=instances[0], AllocationId=ec2.allocate_address(Domain="vpc")["AllocationId"])
    ec2.create_nat_gateway(SubnetId=subnet, AllocationId=ec2.allocate_address(Domain="vpc")["AllocationId"])
    ec2.create_network_interface(SubnetId=subnet, Groups=[group])
    ec2.create_vpc_endpoint(VpcId=vpc, ServiceName="com.amazonaws.us-east-1.s3")
    ec2.create_vpc_peering_connection(VpcId=vpc, PeerVpcId=ec2.describe_vpcs()["Vpcs"][0]["VpcId"])
    ec2.create_key_pair(KeyName=f"Key{i}", KeyType="ed25519")
    ec2.create_dhcp_options(DhcpConfigurations=[{"Key": "domain-name", "Values": ["example.test"]}])
    ec2.create_managed_prefix_list(PrefixListName=f"list{i}", MaxEntries=1, AddressFamily="IPv4")
    ec2.create_carrier_gateway(VpcId=vpc)
    ec2.request_spot_instances(LaunchSpecification={"ImageId": "ami-12345678", "SubnetId": subnet})
    transit = ec2.create_transit_gateway()["TransitGateway"]["TransitGatewayId"]
    ec2.create_transit_gateway_vpc_attachment(TransitGatewayId=transit, VpcId=vpc, SubnetIds=[subnet])
    customer = ec2.create_customer_gateway(Type="ipsec.1", PublicIp=f"192.0.2.{i + 1}", BgpAsn=65000)
    gateway = ec2.create_vpn_gateway(Type="ipsec.1")["VpnGateway"]["VpnGatewayId"]
    ec2.create_vpn_connection(
        Type="ipsec.1", CustomerGatewayId=customer["CustomerGateway"]["CustomerGatewayId"], VpnGatewayId=gateway)
    s3.create_bucket(Bucket=f"bucket{i}")
    s3.put_object(Bucket=f"bucket{i}", Key="Key", Body=b"x" * (i + 1))
    ec2.create_flow_logs(ResourceType="VPC", ResourceIds=[vpc], TrafficType="ALL", LogDestinationType="s3",
                         LogDestination=f"arn:aws:s3:::bucket{i}")

    login = {"MasterUsername": "admin", "MasterUserPassword": "password"}
    rds.create_db_instance(DBInstanceIdentifier=f"db{i}", Engine=["postgres", "mysql"][i], AllocatedStorage=20,
                           DBInstanceClass="db.t3.micro", **login)
    rds.create_db_snapshot(DBInstanceIdentifier=f"db{i}", DBSnapshotIdentifier=f"snapshot{i}")
    engine = ["aurora-postgresql", "aurora-mysql"][i]
    rds.create_db_cluster(DBClusterIdentifier=f"cluster{i}", Engine=engine, **login)
    rds.create_db_instance(DBInstanceIdentifier=f"member{i}", DBClusterIdentifier=f"cluster{i}", Engine=engine,
                           DBInstanceClass="db.r5.large")
    rds.create_db_cluster_snapshot(DBClusterIdentifier=f"cluster{i}", DBClusterSnapshotIdentifier=f"whole{i}")

    logs.create_log_group(logGroupName=f"group{i}")
    logs.create_log_stream(logGroupName=f"group{i}", logStreamName="stream")
    logs.put_log_events(logGroupName=f"group{i}", logStreamName="stream", logEvents=[
        {"timestamp": now - minutes * 60_000, "message": f"{minutes} minutes ago"} for minutes in (600, 150, 90, 30)])
    cloudwatch.put_metric_alarm(AlarmName=f"alarm{i}", Namespace="Test", MetricName="m", Statistic="Sum", Period=60,
                                EvaluationPeriods=1, Threshold=1, ComparisonOperator="GreaterThanThreshold")
    cloudwatch.set_alarm_state(AlarmName=f"alarm{i}", StateValue=["OK", "ALARM"][i], StateReason="test")
    cloudformation.create_stack(StackName=f"stack{i}", TemplateBody='{"Resources": {}}')
    emr.run_job_flow(Name=f"cluster{i}", JobFlowRole="role", ServiceRole="role", ReleaseLabel="emr-6.0.0", Instances={
        "InstanceCount": 1, "MasterInstanceType": "m5.xlarge", "SlaveInstanceType": "m5.xlarge",
        "KeepJobFlowAliveWhenNoSteps": i == 0})
cloudformation.delete_stack(StackName="stack1")
