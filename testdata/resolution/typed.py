"""Seeds what test/e2e/resolution/types_test.go asks about."""
import json

import boto3


def policy(*actions):
    return json.dumps({"Version": "2012-10-17", "Statement": [{"Effect": "Allow", "Action": a, "Resource": "*"} for a in actions]})


iam = boto3.client("iam")
admin = iam.create_policy(PolicyName="admin", PolicyDocument=policy("*"))["Policy"]["Arn"]
for name in ("deploy", "reader"):
    iam.create_role(RoleName=name, AssumeRolePolicyDocument="{}")
    iam.put_role_policy(RoleName=name, PolicyName="own", PolicyDocument=policy("s3:GetObject", "sqs:SendMessage"))
iam.attach_role_policy(RoleName="deploy", PolicyArn=admin)
iam.create_group(GroupName="ops")
iam.attach_group_policy(GroupName="ops", PolicyArn=admin)
iam.create_user(UserName="ann")
iam.add_user_to_group(GroupName="ops", UserName="ann")

s3 = boto3.client("s3")
for name in ("kept", "plain"):
    s3.create_bucket(Bucket=name)
s3.put_bucket_versioning(Bucket="kept", VersioningConfiguration={"Status": "Enabled"})

glue = boto3.client("glue")
glue.create_job(Name="load", Role="role", Command={"Name": "glueetl"}, Tags={"Team": "data"})

queue = boto3.client("sqs").create_queue(QueueName="orders")
events = boto3.client("events")
events.put_rule(Name="nightly", ScheduleExpression="rate(1 day)")
events.put_targets(Rule="nightly", Targets=[{"Id": "1", "Arn": "arn:aws:sqs:us-east-1:123456789012:orders"}])
