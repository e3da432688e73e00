"""Fills moto with a few resources, and makes a user for each policy in the arguments.

Prints each user's keys on a line, and then has moto enforce IAM.
"""
import os
import sys
import urllib.request

import boto3

endpoint = os.environ["AWS_ENDPOINT_URL"]


def client(service):
    return boto3.client(service, endpoint_url=endpoint)


ec2, iam = client("ec2"), client("iam")
volume = ec2.create_volume(AvailabilityZone="us-east-1a", Size=1)["VolumeId"]
ec2.create_snapshot(VolumeId=volume)
iam.create_role(RoleName="web", AssumeRolePolicyDocument="{}", Tags=[{"Key": "Team", "Value": "shop"}])
client("s3").create_bucket(Bucket="logs")
client("sns").create_topic(Name="alerts")
client("sqs").create_queue(QueueName="jobs")

for number, policy in enumerate(sys.argv[1:]):
    name = f"user{number}"
    iam.create_user(UserName=name)
    iam.put_user_policy(UserName=name, PolicyName="printed", PolicyDocument=policy)
    key = iam.create_access_key(UserName=name)["AccessKey"]
    print(key["AccessKeyId"], key["SecretAccessKey"])

urllib.request.urlopen(urllib.request.Request(endpoint + "/moto-api/reset-auth", b"0", {"Content-Type": "text/plain"}))
