"""Fills moto with an account that has true cases and near misses for each saved query.

A resource whose name starts with "hit" must be found by the query that it was made for, and one that starts with
"miss" must not.
"""
import datetime
import io
import json
import os
import zipfile

import boto3
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

assert os.environ["AWS_ENDPOINT_URL"].startswith("http://127.0.0.1:"), "this script is for moto alone"

ec2, iam, s3 = boto3.client("ec2"), boto3.client("iam"), boto3.client("s3")
ZONE, IMAGE = "us-east-1a", "ami-12345678"


def named(kind, name, **tags):
    tags = [{"Key": key, "Value": value} for key, value in {"Name": name, **tags}.items()]
    return {"TagSpecifications": [{"ResourceType": kind, "Tags": tags}]}


def instance(name, tokens="required", endpoint="enabled", client=ec2, **options):
    options.update(named("instance", name) if name else {})
    metadata = {"HttpTokens": tokens, "HttpEndpoint": endpoint}
    made = client.run_instances(ImageId=IMAGE, MinCount=1, MaxCount=1, MetadataOptions=metadata, **options)
    return made["Instances"][0]["InstanceId"]


def volume(name, size, attach_to=None, kind="gp3", encrypted=True):
    made = ec2.create_volume(AvailabilityZone=ZONE, Size=size, VolumeType=kind, Encrypted=encrypted, **named("volume", name))
    if attach_to:
        ec2.attach_volume(VolumeId=made["VolumeId"], InstanceId=attach_to, Device=f"/dev/sd{chr(ord('e') + size % 20)}")
    return made["VolumeId"]


def snapshot(name, of, **tags):
    return ec2.create_snapshot(VolumeId=of, **named("snapshot", name, **tags))["SnapshotId"]


def machines():
    running, stopped = instance("miss-running"), instance("hit-stopped")
    instance("hit-imdsv1", tokens="optional")
    instance("miss-metadata-off", tokens="optional", endpoint="disabled")
    instance(None, InstanceType="t3.nano")
    kept = volume("miss-attached", 21, running)
    volume("hit-gp2", 22, running, kind="gp2")
    volume("hit-unencrypted", 23, running, encrypted=False)
    volume("hit-of-stopped", 24, stopped)
    volume("hit-unattached", 25)
    ec2.stop_instances(InstanceIds=[stopped])

    gone = volume("gone", 1)
    snapshot("hit-orphan", gone)
    ec2.delete_volume(VolumeId=gone)
    # moto makes an image's snapshot of a volume that it deletes at once.
    ec2.create_image(InstanceId=running, Name="base")
    mapping = ec2.describe_images(Owners=["self"])["Images"][0]["BlockDeviceMappings"][0]
    ec2.create_tags(Resources=[mapping["Ebs"]["SnapshotId"]], Tags=[{"Key": "Name", "Value": "miss-in-image"}])
    snapshot("hit-expired", kept, DeleteOn="2020-01-01")
    snapshot("miss-not-expired", kept, DeleteOn="2999-01-01")
    for name, grant in {"hit-public": {"GroupNames": ["all"]}, "miss-shared": {"UserIds": ["111122223333"]}}.items():
        ec2.modify_snapshot_attribute(
            SnapshotId=snapshot(name, kept), Attribute="createVolumePermission", OperationType="add", **grant)

    ec2.allocate_address(Domain="vpc", **named("elastic-ip", "hit-idle"))
    used = ec2.allocate_address(Domain="vpc", **named("elastic-ip", "miss-used"))
    ec2.associate_address(AllocationId=used["AllocationId"], InstanceId=running)
    return running


def rule(protocol, ports, source):
    made = {"IpProtocol": protocol, **({"FromPort": ports[0], "ToPort": ports[1]} if ports else {})}
    if source.startswith("sg-"):
        return {**made, "UserIdGroupPairs": [{"GroupId": source}]}
    return {**made, "Ipv6Ranges": [{"CidrIpv6": source}]} if ":" in source else {**made, "IpRanges": [{"CidrIp": source}]}


def group(name, *rules):
    made = ec2.create_security_group(GroupName=name, Description=name)["GroupId"]
    if rules:
        ec2.authorize_security_group_ingress(GroupId=made, IpPermissions=list(rules))
    return made


def network(target):
    world = "0.0.0.0/0"
    in_use = [
        group("hit-ssh", rule("tcp", (22, 22), world)),
        group("hit-ssh-range", rule("tcp", (0, 1024), world)),
        group("hit-ssh-ipv6", rule("tcp", (22, 22), "::/0")),
        group("hit-all-protocols", rule("-1", None, world)),
        group("hit-rdp", rule("tcp", (3389, 3389), world)),
        group("miss-udp-22", rule("udp", (22, 22), world)),
        group("miss-two-rules", rule("tcp", (22, 22), "10.0.0.0/8"), rule("tcp", (443, 443), world)),
        group("miss-port-2222", rule("tcp", (2222, 2222), world), rule("tcp", (80, 80), group("miss-named-by-rule"))),
    ]
    subnet = ec2.describe_subnets()["Subnets"][0]
    ec2.create_network_interface(SubnetId=subnet["SubnetId"], Groups=in_use)
    ec2.create_launch_template(LaunchTemplateName="web", LaunchTemplateData={"SecurityGroupIds": [group("miss-in-template")]})
    group("hit-unused")
    boto3.client("autoscaling").create_launch_configuration(
        LaunchConfigurationName="old", ImageId=IMAGE, InstanceType="t3.micro", SecurityGroups=[group("miss-in-configuration")])
    role = iam.create_role(RoleName="function", AssumeRolePolicyDocument=json.dumps({
        "Version": "2012-10-17",
        "Statement": [{"Effect": "Allow", "Principal": {"Service": "lambda.amazonaws.com"}, "Action": "sts:AssumeRole"}],
    }))["Role"]["Arn"]
    code = io.BytesIO()
    zipfile.ZipFile(code, "w").close()
    boto3.client("lambda").create_function(
        FunctionName="idle", Runtime="python3.13", Handler="a.b", Role=role, Code={"ZipFile": code.getvalue()},
        VpcConfig={"SubnetIds": [subnet["SubnetId"]], "SecurityGroupIds": [group("miss-of-idle-function")]})

    elbv2 = boto3.client("elbv2")
    for name in ["hit-empty", "miss-full"]:
        made = elbv2.create_target_group(Name=name, Protocol="HTTP", Port=80, VpcId=subnet["VpcId"])
    elbv2.register_targets(TargetGroupArn=made["TargetGroups"][0]["TargetGroupArn"], Targets=[{"Id": target}])


def allow(principal):
    statement = {"Effect": "Allow", "Principal": principal, "Action": "s3:GetObject", "Resource": "arn:aws:s3:::*/*"}
    return json.dumps({"Version": "2012-10-17", "Statement": [statement]})


def storage():
    for name, sizes in {"hit-by-acl": [10, 20, 30], "hit-by-policy": [5], "miss-private": [], "miss-one-account": [7, 7]}.items():
        s3.create_bucket(Bucket=name)
        for i, size in enumerate(sizes):
            s3.put_object(Bucket=name, Key=f"k{i}", Body=b"x" * size)
    s3.put_bucket_acl(Bucket="hit-by-acl", ACL="public-read")
    s3.put_bucket_policy(Bucket="hit-by-policy", Policy=allow("*"))
    s3.put_bucket_policy(Bucket="miss-one-account", Policy=allow({"AWS": "arn:aws:iam::111122223333:root"}))

    logs = boto3.client("logs")
    for name in ["hit-forever", "miss-30-days"]:
        logs.create_log_group(logGroupName=name)
    logs.put_retention_policy(logGroupName="miss-30-days", retentionInDays=30)

    for name, version, public, encrypted in [
        ("hit-public", "13.15", True, True), ("hit-unencrypted", "13.4", False, False), ("miss-both", "13.9", False, True),
    ]:
        boto3.client("rds").create_db_instance(
            DBInstanceIdentifier=name, DBInstanceClass="db.t3.micro", Engine="postgres", EngineVersion=version,
            PubliclyAccessible=public, StorageEncrypted=encrypted, AllocatedStorage=20)


def identity():
    for name in ["hit-no-mfa", "miss-has-mfa"]:
        iam.create_user(UserName=name)
    iam.enable_mfa_device(UserName=name, SerialNumber="123456789", AuthenticationCode1="234567", AuthenticationCode2="987654")

    key, now = rsa.generate_private_key(65537, 2048), datetime.datetime.now(datetime.timezone.utc)
    pem = serialization.Encoding.PEM
    for domain, days in {"hit.example": 10, "miss.example": 40}.items():
        subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, domain)])
        certificate = x509.CertificateBuilder(
            subject, subject, key.public_key(), 1, now - datetime.timedelta(1), now + datetime.timedelta(days),
        ).sign(key, hashes.SHA256())
        boto3.client("acm").import_certificate(
            Certificate=certificate.public_bytes(pem),
            PrivateKey=key.private_bytes(pem, serialization.PrivateFormat.TraditionalOpenSSL, serialization.NoEncryption()))


def metrics():
    for name, load in {"hit-imdsv1": 97, "miss-running": 12}.items():
        found = ec2.describe_instances(Filters=[{"Name": "tag:Name", "Values": [name]}])["Reservations"][0]["Instances"][0]
        boto3.client("cloudwatch").put_metric_data(Namespace="Hosts", MetricData=[{
            "MetricName": "Load", "Value": load, "Dimensions": [{"Name": "InstanceId", "Value": found["InstanceId"]}],
            "Timestamp": datetime.datetime.now(datetime.timezone.utc) - datetime.timedelta(minutes=10),
        }])


network(machines())
storage()
identity()
metrics()
