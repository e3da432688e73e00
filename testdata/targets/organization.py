"""Fills moto with an organization, and prints the IDs of its accounts and units by name.

root: the management account, sandbox, retired (closed)
  work: shared
    prod: prod-web, prod-data

Each open account has an instance, a stack and a bucket named ACCOUNT-REGION in two regions.
"""
import json

import boto3

organizations = boto3.client("organizations")
ids = {"master": organizations.create_organization(FeatureSet="ALL")["Organization"]["MasterAccountId"]}
root = organizations.list_roots()["Roots"][0]["Id"]
ids["work"] = organizations.create_organizational_unit(ParentId=root, Name="work")["OrganizationalUnit"]["Id"]
ids["prod"] = organizations.create_organizational_unit(ParentId=ids["work"], Name="prod")["OrganizationalUnit"]["Id"]
units = {"sandbox": None, "shared": "work", "prod-web": "prod", "prod-data": "prod", "retired": None}
for name, unit in units.items():
    created = organizations.create_account(AccountName=name, Email=f"{name}@example.com", Tags=[{"Key": "Env", "Value": unit or "none"}])
    ids[name] = created["CreateAccountStatus"]["AccountId"]
    if unit:
        organizations.move_account(AccountId=ids[name], SourceParentId=root, DestinationParentId=ids[unit])
organizations.close_account(AccountId=ids["retired"])

for name in ["master", "sandbox", "shared", "prod-web", "prod-data"]:
    given = boto3.client("sts").assume_role(RoleArn=f"arn:aws:iam::{ids[name]}:role/Setup", RoleSessionName="setup")["Credentials"]
    keys = dict(aws_access_key_id=given["AccessKeyId"], aws_secret_access_key=given["SecretAccessKey"], aws_session_token=given["SessionToken"])
    for region in ["eu-west-1", "us-west-2"]:
        label = f"{name}-{region}"
        tags = [{"ResourceType": "instance", "Tags": [{"Key": "Name", "Value": label}]}]
        boto3.client("ec2", region, **keys).run_instances(ImageId="ami-12345678", MinCount=1, MaxCount=1, TagSpecifications=tags)
        template = {"Resources": {"Queue": {"Type": "AWS::SQS::Queue", "Properties": {"QueueName": label}}}}
        boto3.client("cloudformation", region, **keys).create_stack(StackName=label, TemplateBody=json.dumps(template))
        boto3.client("s3", region, **keys).create_bucket(Bucket=label, CreateBucketConfiguration={"LocationConstraint": region})
print(json.dumps(ids))
