"""Fills moto with a few resources of many kinds."""
import io
import json
import zipfile

import boto3

client = boto3.client
TAGS = [{"Key": "Env", "Value": "test"}]
TRUST = json.dumps({"Version": "2012-10-17", "Statement": [
    {"Effect": "Allow", "Principal": {"Service": "lambda.amazonaws.com"}, "Action": "sts:AssumeRole"}]})
POLICY = json.dumps({"Version": "2012-10-17", "Statement": [{"Effect": "Allow", "Action": "s3:Get*", "Resource": "*"}]})

ec2 = client("ec2")
vpc = ec2.create_vpc(CidrBlock="10.0.0.0/16", AmazonProvidedIpv6CidrBlock=True)["Vpc"]["VpcId"]
subnets = [ec2.create_subnet(VpcId=vpc, CidrBlock=f"10.0.{i}.0/24", AvailabilityZone="us-east-1" + zone)["Subnet"]["SubnetId"]
           for i, zone in enumerate("ab")]
# One reservation that holds a prod, a dev and a nameless instance.
instances = [i["InstanceId"] for i in ec2.run_instances(ImageId="ami-12345678", MinCount=3, MaxCount=3, SubnetId=subnets[0])["Instances"]]
for instance, name in zip(instances, ["prod-web", "dev-web"]):
    ec2.create_tags(Resources=[instance], Tags=[{"Key": "Name", "Value": name}])
interface = ec2.create_network_interface(
    SubnetId=subnets[0], Ipv6Addresses=[{"Ipv6Address": "2001:db8::5"}],
    PrivateIpAddresses=[{"PrivateIpAddress": "10.0.0.200", "Primary": True}, {"PrivateIpAddress": "10.0.0.201", "Primary": False}],
)["NetworkInterface"]["NetworkInterfaceId"]
ec2.attach_network_interface(NetworkInterfaceId=interface, InstanceId=instances[1], DeviceIndex=1)
ec2.associate_address(AllocationId=ec2.allocate_address(Domain="vpc")["AllocationId"], NetworkInterfaceId=interface)
for kind, delete_on in [("gp2", "2020-01-01"), ("gp3", "2099-01-01")]:
    volume = ec2.create_volume(AvailabilityZone="us-east-1a", Size=5, VolumeType=kind)["VolumeId"]
    ec2.create_snapshot(VolumeId=volume, TagSpecifications=[
        {"ResourceType": "snapshot", "Tags": [{"Key": "DeleteOn", "Value": delete_on}]}])

code = io.BytesIO()
with zipfile.ZipFile(code, "w") as archive:
    archive.writestr("main.py", "")
iam, s3, ecs = client("iam"), client("s3"), client("ecs")
for name in ["one", "two"]:
    role = iam.create_role(RoleName=name, AssumeRolePolicyDocument=TRUST, Tags=TAGS)["Role"]["Arn"]
    iam.put_role_policy(RoleName=name, PolicyName="inline", PolicyDocument=POLICY)
    iam.create_user(UserName=name)
    s3.create_bucket(Bucket="bucket-" + name)
    s3.put_object(Bucket="bucket-one", Key=name + " ü.txt", Body=b"x")
    s3.put_bucket_tagging(Bucket="bucket-" + name, Tagging={"TagSet": TAGS})
    ecs.create_cluster(clusterName=name, tags=[{"key": "Env", "value": "test"}])
    client("lambda").create_function(FunctionName=name, Runtime="python3.12", Role=role, Handler="main.run", Code={"ZipFile": code.getvalue()})
    client("sqs").create_queue(QueueName=name)
    client("sns").create_topic(Name=name)
    client("dynamodb").create_table(TableName=name + "-table", BillingMode="PAY_PER_REQUEST", KeySchema=[{"AttributeName": "id", "KeyType": "HASH"}],
                                    AttributeDefinitions=[{"AttributeName": "id", "AttributeType": "S"}])
    client("dynamodb").put_item(TableName="one-table", Item={"id": {"S": name}, "n": {"N": "12345678901234567890"}, "off": {"BOOL": False}})
    client("logs").create_log_group(logGroupName="/" + name)
    client("ssm").put_parameter(Name="/" + name, Value="v", Type="String")
    client("secretsmanager").create_secret(Name=name, SecretString="v", Tags=TAGS)
    client("kms").create_key()
    client("ecr").create_repository(repositoryName=name)
    client("eks").create_cluster(name=name, roleArn=role, resourcesVpcConfig={"subnetIds": subnets}, tags={"Env": "test"})
    client("efs").create_file_system(CreationToken=name, Tags=TAGS)
    client("apigateway").create_rest_api(name=name)
    client("route53").create_hosted_zone(Name=name + ".example.", CallerReference=name)
    client("elbv2").create_load_balancer(Name=name, Subnets=subnets)
    client("events").put_rule(Name=name, ScheduleExpression="rate(5 minutes)")
    client("cloudformation").create_stack(StackName=name, Tags=TAGS, TemplateBody=json.dumps(
        {"Resources": {"Queue": {"Type": "AWS::SQS::Queue"}}}))
    client("rds").create_db_instance(DBInstanceIdentifier=name, DBInstanceClass="db.t3.micro", Engine="postgres", AllocatedStorage=20,
                                     MasterUsername="root", MasterUserPassword="not-a-secret", Tags=TAGS)
