"""Fills moto with a little of everything that testdata/lines.txt asks about."""
import datetime
import io
import json
import os
import zipfile

import boto3


def client(name):
    return boto3.client(name, endpoint_url=os.environ["AWS_ENDPOINT_URL"])


def tags(**pairs):
    return [{"Key": key, "Value": text} for key, text in pairs.items()]


POLICY = json.dumps({"Version": "2012-10-17", "Statement": [
    {"Sid": "Z", "Effect": "Allow", "Action": ["s3:GetObject", "s3:ListBucket"], "Resource": "*"}]})
TRUST = json.dumps({"Version": "2012-10-17", "Statement": [
    {"Effect": "Allow", "Principal": {"Service": "lambda.amazonaws.com"}, "Action": "sts:AssumeRole"}]})

ec2 = client("ec2")
vpc = ec2.create_vpc(CidrBlock="10.0.0.0/16")["Vpc"]["VpcId"]
subnets = [ec2.create_subnet(VpcId=vpc, CidrBlock=f"10.0.{i}.0/24", AvailabilityZone="us-east-1" + zone)["Subnet"]["SubnetId"]
           for i, zone in enumerate("ab")]
group = ec2.create_security_group(GroupName="web", Description="naïve \"web\" <tier>", VpcId=vpc)["GroupId"]
ec2.authorize_security_group_ingress(GroupId=group, IpPermissions=[
    {"IpProtocol": "tcp", "FromPort": port, "ToPort": port, "IpRanges": [{"CidrIp": "0.0.0.0/0"}]} for port in (22, 443)])
for name, kind in (("web é", "t3.micro"), ("db", "m5.large"), (None, "t3.micro")):
    named = [{"ResourceType": "instance", "Tags": tags(Name=name, Env="prod")}] if name else []
    ec2.run_instances(ImageId="ami-12345678", InstanceType=kind, MinCount=1, MaxCount=1, SubnetId=subnets[0],
                      TagSpecifications=named)
for size in (5, 100, 35):
    ec2.create_volume(Size=size, AvailabilityZone="us-east-1a")
ec2.allocate_address(Domain="vpc")
ec2.create_launch_template(LaunchTemplateName="web", LaunchTemplateData={"ImageId": "ami-12345678", "InstanceType": "t3.micro"})

iam = client("iam")
role = iam.create_role(RoleName="app", AssumeRolePolicyDocument=TRUST)["Role"]["Arn"]
iam.put_role_policy(RoleName="app", PolicyName="inline", PolicyDocument=POLICY)
iam.attach_role_policy(RoleName="app", PolicyArn=iam.create_policy(PolicyName="read", PolicyDocument=POLICY)["Policy"]["Arn"])
for name in ("ann", "bob", "cy"):
    iam.create_user(UserName=name, Tags=tags(Team="ops"))

s3 = client("s3")
s3.create_bucket(Bucket="assets")
s3.create_bucket(Bucket="empty")
s3.put_bucket_tagging(Bucket="assets", Tagging={"TagSet": tags(Env="prod")})
s3.put_bucket_versioning(Bucket="assets", VersioningConfiguration={"Status": "Enabled"})
s3.put_bucket_policy(Bucket="assets", Policy=POLICY)
for key, size in (("a b+c%.txt", 1), ("logs/", 0), ("logs/2024/ü.gz", 2500), ("logs/top.log", 1048570), ("z", 900)):
    s3.put_object(Bucket="assets", Key=key, Body=b"x" * size, Metadata={"owner": "ann"})

code = io.BytesIO()
with zipfile.ZipFile(code, "w") as archive:
    archive.writestr("main.py", "")
for name, memory in (("resize", 512), ("notify", 128)):
    client("lambda").create_function(FunctionName=name, Runtime="python3.12", Role=role, Handler="main.run", MemorySize=memory,
                                     Code={"ZipFile": code.getvalue()}, Environment={"Variables": {"STAGE": "prod"}})

dynamodb = client("dynamodb")
dynamodb.create_table(TableName="orders", BillingMode="PAY_PER_REQUEST", KeySchema=[{"AttributeName": "id", "KeyType": "HASH"}],
                      AttributeDefinitions=[{"AttributeName": "id", "AttributeType": "S"}])
for i in range(5):
    dynamodb.put_item(TableName="orders", Item={"id": {"S": f"o{i}"}, "total": {"N": f"{i}.50"}, "raw": {"B": b"\x00\xff"},
                                                "note": {"S": "tab\there\nline"}})

client("sqs").create_queue(QueueName="jobs", tags={"Env": "prod"})
sns = client("sns")
sns.subscribe(TopicArn=sns.create_topic(Name="alerts")["TopicArn"], Protocol="sqs", Endpoint="arn:aws:sqs:us-east-1:123456789012:jobs")
client("rds").create_db_instance(DBInstanceIdentifier="main", DBInstanceClass="db.t3.micro", Engine="postgres",
                                 MasterUsername="root", MasterUserPassword="not-a-secret", AllocatedStorage=20)
client("cloudformation").create_stack(StackName="base", TemplateBody=json.dumps({
    "Resources": {"Topic": {"Type": "AWS::SNS::Topic"}}, "Outputs": {"Arn": {"Value": {"Ref": "Topic"}}}}))

logs = client("logs")
for name in ("/app/web", "/app/db", "/other"):
    logs.create_log_group(logGroupName=name)
logs.create_log_stream(logGroupName="/app/web", logStreamName="one")
now = int(datetime.datetime.now().timestamp() * 1000)
logs.put_log_events(logGroupName="/app/web", logStreamName="one",
                    logEvents=[{"timestamp": now + i, "message": text} for i, text in enumerate(("ok", "ERROR it's \x1b[1mbad"))])

cloudwatch = client("cloudwatch")
cloudwatch.put_metric_alarm(AlarmName="cpu", MetricName="CPU", Namespace="App", Period=60, EvaluationPeriods=1, Threshold=80,
                            Statistic="Average", ComparisonOperator="GreaterThanThreshold")
cloudwatch.put_metric_data(Namespace="App", MetricData=[
    {"MetricName": "CPU", "Value": number, "Timestamp": datetime.datetime(2024, 5, 1, 12, i, tzinfo=datetime.timezone.utc)}
    for i, number in enumerate((1, 2.5, 0.00001))])

ecs = client("ecs")
ecs.create_cluster(clusterName="prod")
ecs.register_task_definition(family="web", containerDefinitions=[{"name": "web", "image": "nginx", "memory": 128}])
ecs.create_service(cluster="prod", serviceName="web", taskDefinition="web", desiredCount=2)
client("ecr").create_repository(repositoryName="web")
client("eks").create_cluster(name="kube", roleArn=role, resourcesVpcConfig={"subnetIds": subnets})
client("elbv2").create_load_balancer(Name="front", Subnets=subnets)
client("elbv2").create_target_group(Name="web", Protocol="HTTP", Port=80, VpcId=vpc)
client("elb").create_load_balancer(LoadBalancerName="old", AvailabilityZones=["us-east-1a"],
                                   Listeners=[{"Protocol": "http", "LoadBalancerPort": 80, "InstancePort": 8080}])
client("autoscaling").create_auto_scaling_group(AutoScalingGroupName="web", MinSize=0, MaxSize=3, VPCZoneIdentifier=subnets[0],
                                                LaunchTemplate={"LaunchTemplateName": "web"})
client("route53").create_hosted_zone(Name="example.com", CallerReference="one")
for name in ("/app/url", "/app/mode"):
    client("ssm").put_parameter(Name=name, Value="value of " + name, Type="String")
client("secretsmanager").create_secret(Name="db", SecretString='{"password": "hunter2"}')
kms = client("kms")
kms.create_alias(AliasName="alias/app", TargetKeyId=kms.create_key(Description="app")["KeyMetadata"]["KeyId"])
client("kinesis").create_stream(StreamName="clicks", ShardCount=2)
client("events").put_rule(Name="nightly", ScheduleExpression="rate(1 day)")
client("stepfunctions").create_state_machine(name="flow", roleArn=role, definition='{"StartAt": "A", "States": {}}')
client("apigateway").create_rest_api(name="api")
client("acm").request_certificate(DomainName="example.com")
client("efs").create_file_system(CreationToken="one", Tags=tags(Name="shared"))
client("glue").create_database(DatabaseInput={"Name": "sales"})
client("organizations").create_organization(FeatureSet="ALL")
client("cognito-idp").create_user_pool(PoolName="people")
client("codedeploy").create_application(applicationName="shop", computePlatform="Server")
client("config").put_configuration_recorder(ConfigurationRecorder={"name": "default", "roleARN": role})
client("guardduty").create_detector(Enable=True)
