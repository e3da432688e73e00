"""Adds to what linked.py has made: a host name, a target, alarms, and names that repeat. It is for test/e2e/show."""

import os

import boto3


def client(service, region="us-east-1"):
    return boto3.client(service, region_name=region, endpoint_url=os.environ["AWS_ENDPOINT_URL"])


ec2, elb, route53, cloudwatch = map(client, ["ec2", "elbv2", "route53", "cloudwatch"])

awake = ec2.describe_instances(Filters=[{"Name": "tag:Name", "Values": ["awake"]}])["Reservations"][0]["Instances"][0]
served = elb.describe_target_groups(Names=["served"])["TargetGroups"][0]["TargetGroupArn"]
elb.register_targets(TargetGroupArn=served, Targets=[{"Id": awake["InstanceId"], "Port": 80}])
front = elb.describe_load_balancers(Names=["front"])["LoadBalancers"][0]

west = client("ec2", "eu-west-1")
subnets = [subnet["SubnetId"] for subnet in west.describe_subnets()["Subnets"][:2]]
far = client("elbv2", "eu-west-1").create_load_balancer(Name="far", Subnets=subnets)["LoadBalancers"][0]

zone = route53.create_hosted_zone(Name="example.test", CallerReference="1")["HostedZone"]["Id"]


def alias(name, balancer):
    target = {"DNSName": f"dualstack.{balancer['DNSName']}.", "HostedZoneId": "Z1", "EvaluateTargetHealth": False}
    return {"Name": name, "Type": "A", "AliasTarget": target}


def plain(name, kind, text):
    return {"Name": name, "Type": kind, "TTL": 60, "ResourceRecords": [{"Value": text}]}


records = [
    alias("www.example.test", front),
    alias("www.example.test", front) | {"Type": "AAAA"},
    plain("www.example.test", "TXT", '"verified"'),
    alias("far.example.test", far),
    plain("ping.example.test", "CNAME", "pong.example.test"),
    plain("pong.example.test", "CNAME", "ping.example.test"),
    plain("blog.example.test", "CNAME", "pages.example.org"),
]
changes = [{"Action": "CREATE", "ResourceRecordSet": record} for record in records]
route53.change_resource_record_sets(HostedZoneId=zone, ChangeBatch={"Changes": changes})

client("sqs").create_queue(QueueName="resize")
client("sqs", "eu-west-1").create_queue(QueueName="jobs")
for name, namespace, dimension, value in [
    ("awake-cpu", "AWS/EC2", "InstanceId", awake["InstanceId"]),
    ("resize-errors", "AWS/Lambda", "FunctionName", "resize"),
    ("resize-depth", "AWS/SQS", "QueueName", "resize"),
]:
    cloudwatch.put_metric_alarm(
        AlarmName=name,
        Namespace=namespace,
        MetricName="Any",
        Dimensions=[{"Name": dimension, "Value": value}],
        Statistic="Sum",
        Period=60,
        EvaluationPeriods=1,
        Threshold=1,
        ComparisonOperator="GreaterThanThreshold",
    )
cloudwatch.set_alarm_state(AlarmName="awake-cpu", StateValue="ALARM", StateReason="too hot")
