"""Fills moto with a few resources that refer to one another, for test/e2e/nouns."""

import io
import json
import os
import zipfile

import boto3


def client(service):
    return boto3.client(service, endpoint_url=os.environ["AWS_ENDPOINT_URL"])


def named(kind, name):
    return [{"ResourceType": kind, "Tags": [{"Key": "Name", "Value": name}]}]


ec2, iam, s3, sqs, elb = map(client, ["ec2", "iam", "s3", "sqs", "elbv2"])

vpc = ec2.create_vpc(CidrBlock="10.0.0.0/16", TagSpecifications=named("vpc", "shop"))["Vpc"]["VpcId"]
subnets = [
    ec2.create_subnet(
        VpcId=vpc,
        CidrBlock=f"10.0.{i}.0/24",
        AvailabilityZone=f"us-east-1{zone}",
        TagSpecifications=named("subnet", f"shop-{zone}"),
    )["Subnet"]["SubnetId"]
    for i, zone in enumerate("ab")
]
groups = {
    name: ec2.create_security_group(GroupName=name, Description=name, VpcId=vpc)["GroupId"]
    for name in ["web", "function", "template", "peer", "only-itself", "unused"]
}
for group, source in [("web", "peer"), ("only-itself", "only-itself")]:
    rule = {"IpProtocol": "-1", "UserIdGroupPairs": [{"GroupId": groups[source]}]}
    ec2.authorize_security_group_ingress(GroupId=groups[group], IpPermissions=[rule])

image = ec2.describe_images(Owners=["amazon"])["Images"][0]["ImageId"]
template = {"ImageId": image, "InstanceType": "t3.micro", "SecurityGroupIds": [groups["template"]]}
ec2.create_launch_template(LaunchTemplateName="idle", LaunchTemplateData=template)
for name in ["awake", "asleep"]:
    instance = ec2.run_instances(
        ImageId=image,
        MinCount=1,
        MaxCount=1,
        SubnetId=subnets[0],
        SecurityGroupIds=[groups["web"]],
        TagSpecifications=named("instance", name),
    )["Instances"][0]["InstanceId"]
    volume = ec2.create_volume(Size=77, AvailabilityZone="us-east-1a", TagSpecifications=named("volume", name + "-data"))
    ec2.attach_volume(VolumeId=volume["VolumeId"], InstanceId=instance, Device="/dev/sdf")
ec2.stop_instances(InstanceIds=[instance])

statement = {"Effect": "Allow", "Action": "sts:AssumeRole", "Principal": {"Service": "lambda.amazonaws.com"}}
trust = {"Version": "2012-10-17", "Statement": [statement]}
roles = {
    name: iam.create_role(RoleName=name, AssumeRolePolicyDocument=json.dumps(trust))["Role"]["Arn"]
    for name in ["runs-resize", "runs-nothing"]
}
queues = {name: sqs.create_queue(QueueName=name)["QueueUrl"] for name in ["jobs", "failed-jobs", "deleted"]}
arns = {name: f"arn:aws:sqs:us-east-1:123456789012:{name}" for name in queues}
for source, target in [("jobs", "failed-jobs"), ("failed-jobs", "deleted")]:
    redrive = json.dumps({"deadLetterTargetArn": arns[target], "maxReceiveCount": 3})
    sqs.set_queue_attributes(QueueUrl=queues[source], Attributes={"RedrivePolicy": redrive})
sqs.delete_queue(QueueUrl=queues["deleted"])

code = io.BytesIO()
with zipfile.ZipFile(code, "w") as archive:
    archive.writestr("main.py", "")
client("lambda").create_function(
    FunctionName="resize",
    Runtime="python3.12",
    Handler="main.run",
    Role=roles["runs-resize"],
    Code={"ZipFile": code.getvalue()},
    VpcConfig={"SubnetIds": subnets, "SecurityGroupIds": [groups["function"]]},
)
client("autoscaling").create_auto_scaling_group(
    AutoScalingGroupName="workers",
    LaunchTemplate={"LaunchTemplateName": "idle", "Version": "1"},
    MinSize=0,
    MaxSize=0,
    VPCZoneIdentifier=",".join(subnets),
)

for name in ["kept", "overwritten"]:
    s3.create_bucket(Bucket=name)
s3.put_bucket_versioning(Bucket="kept", VersioningConfiguration={"Status": "Enabled"})

balancer = elb.create_load_balancer(Name="front", Subnets=subnets)["LoadBalancers"][0]["LoadBalancerArn"]
target_groups = {
    name: elb.create_target_group(Name=name, Protocol="HTTP", Port=80, VpcId=vpc)["TargetGroups"][0]["TargetGroupArn"]
    for name in ["served", "forgotten"]
}
forward = [{"Type": "forward", "TargetGroupArn": target_groups["served"]}]
elb.create_listener(LoadBalancerArn=balancer, Protocol="HTTP", Port=80, DefaultActions=forward)

dns = client("route53")
zone = dns.create_hosted_zone(Name="linked.test", CallerReference="1")["HostedZone"]["Id"]
records = [
    {"Name": "linked.test", "Type": "A", "TTL": 60, "ResourceRecords": [{"Value": "203.0.113.7"}]},
    {"Name": "linked.test", "Type": "MX", "TTL": 60, "ResourceRecords": [{"Value": "10 mail.example.net"}]},
    {"Name": "www.linked.test", "Type": "CNAME", "TTL": 60, "ResourceRecords": [{"Value": "linked.test"}]},
]
changes = [{"Action": "CREATE", "ResourceRecordSet": record} for record in records]
dns.change_resource_record_sets(HostedZoneId=zone, ChangeBatch={"Changes": changes})
