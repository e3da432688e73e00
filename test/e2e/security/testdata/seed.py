"""Fills moto for the checks of @security, and prints as JSON which IDs each check must find and which it must spare.

"clean" secures the account and adds near misses that no check may report. "exposed" then adds the true cases, and the
near misses of one check that are true cases of another.
"""
import collections
import json
import sys

import boto3

ACCOUNT, OTHER = "123456789012", "111122223333"
WORLD = "0.0.0.0/0"
BLOCKS = ["BlockPublicAcls", "IgnorePublicAcls", "BlockPublicPolicy", "RestrictPublicBuckets"]
ec2, iam, s3, rds = (boto3.client(name) for name in ["ec2", "iam", "s3", "rds"])
cases = collections.defaultdict(lambda: {"Finds": [], "Spares": []})


def case(made, finds="", spares=""):
    for kind, checks in {"Finds": finds, "Spares": spares}.items():
        for check in checks.split():
            cases[check][kind].append(made)
    return made


def policy(*statements):
    return json.dumps({"Version": "2012-10-17", "Statement": statements[0] if len(statements) == 1 else statements})


def allow(principal, action, **more):
    return {"Effect": "Allow", "Principal": principal, "Action": action, **more}


def group(name, *rules):
    made = ec2.create_security_group(GroupName=name, Description=name)["GroupId"]
    ec2.authorize_security_group_ingress(GroupId=made, IpPermissions=list(rules))
    return made


def rule(protocol, first, last, *sources):
    made = {"IpProtocol": protocol, **({"FromPort": first, "ToPort": last} if last else {})}
    if sources[0].startswith("pl-"):
        return {**made, "PrefixListIds": [{"PrefixListId": sources[0]}]}
    if ":" in sources[0]:
        return {**made, "Ipv6Ranges": [{"CidrIpv6": source} for source in sources]}
    return {**made, "IpRanges": [{"CidrIp": source} for source in sources]}


def prefix_list(*networks):
    return ec2.create_managed_prefix_list(
        PrefixListName="list", MaxEntries=5, AddressFamily="IPv4", Entries=[{"Cidr": network} for network in networks]
    )["PrefixList"]["PrefixListId"]


def acl(vpc, *entries):
    made = ec2.create_network_acl(VpcId=vpc)["NetworkAcl"]["NetworkAclId"]
    for number, action, port, source, *egress in entries:
        ports = {"Protocol": "6", "PortRange": {"From": port, "To": port}} if port else {"Protocol": "-1"}
        ec2.create_network_acl_entry(NetworkAclId=made, RuleNumber=number, RuleAction=action, Egress=bool(egress),
                                     **ports, **{"Ipv6CidrBlock" if ":" in source else "CidrBlock": source})
    return made


def default_group(vpc):
    filters = [{"Name": "vpc-id", "Values": [vpc]}, {"Name": "group-name", "Values": ["default"]}]
    return ec2.describe_security_groups(Filters=filters)["SecurityGroups"][0]


def instance(tokens, **more):
    made = ec2.run_instances(ImageId="ami-12345678", MinCount=1, MaxCount=1, MetadataOptions={"HttpTokens": tokens},
                             BlockDeviceMappings=[{"DeviceName": "/dev/sda1", "Ebs": {"VolumeSize": 8, "Encrypted": True}}],
                             **more)
    return made["Instances"][0]["InstanceId"]


def profile(name, *roles):
    made = iam.create_instance_profile(InstanceProfileName=name)["InstanceProfile"]
    for each in roles:
        iam.add_role_to_instance_profile(InstanceProfileName=name, RoleName=each)
    return {"IamInstanceProfile": {"Arn": made["Arn"]}}


def volume(encrypted):
    return ec2.create_volume(AvailabilityZone="us-east-1a", Size=1, Encrypted=encrypted)["VolumeId"]


def snapshot(**grant):
    made = ec2.create_snapshot(VolumeId=volume(True))["SnapshotId"]
    ec2.modify_snapshot_attribute(SnapshotId=made, Attribute="createVolumePermission", OperationType="add", **grant)
    return made


def image(of, grant):
    made = ec2.create_image(InstanceId=of, Name=of)["ImageId"]
    ec2.modify_image_attribute(ImageId=made, LaunchPermission={"Add": [grant]})
    return made


def deny_http(name, objects="/*", action="s3:*"):
    return {"Effect": "Deny", "Principal": "*", "Action": action, "Resource": f"arn:aws:s3:::{name}{objects}",
            "Condition": {"Bool": {"aws:SecureTransport": "false"}}}


def bucket(name, blocks, *statements, canned=None):
    s3.create_bucket(Bucket=name)
    if canned:
        s3.put_bucket_acl(Bucket=name, ACL=canned)
    if statements:
        s3.put_bucket_policy(Bucket=name, Policy=json.dumps({"Version": "2012-10-17", "Statement": statements}))
    if blocks:
        s3.put_public_access_block(Bucket=name, PublicAccessBlockConfiguration={b: b in blocks for b in BLOCKS})
    return name


def public_read(name, **more):
    return allow("*", "s3:GetObject", Resource=f"arn:aws:s3:::{name}/*", **more)


def database(name, safe):
    rds.create_db_instance(DBInstanceIdentifier=name, Engine="postgres", DBInstanceClass="db.t3.micro",
                           AllocatedStorage=20, StorageEncrypted=safe, PubliclyAccessible=not safe,
                           AutoMinorVersionUpgrade=safe)
    return name


def database_snapshots(name, reader):
    shared = {"AttributeName": "restore", "ValuesToAdd": [reader]}
    rds.create_db_snapshot(DBInstanceIdentifier=name, DBSnapshotIdentifier=name)
    rds.modify_db_snapshot_attribute(DBSnapshotIdentifier=name, **shared)
    cluster = name + "-cluster"
    rds.create_db_cluster(DBClusterIdentifier=cluster, Engine="aurora-postgresql", MasterUsername="admin",
                          MasterUserPassword="not-a-password", StorageEncrypted=True)
    rds.create_db_cluster_snapshot(DBClusterIdentifier=cluster, DBClusterSnapshotIdentifier=cluster)
    rds.modify_db_cluster_snapshot_attribute(DBClusterSnapshotIdentifier=cluster, **shared)
    return [name, cluster]


def with_policies(name, principal, **more):
    """Makes a queue, a topic and a repository, each of this name and with such a statement."""
    boto3.client("sqs").create_queue(
        QueueName=name, Attributes={"Policy": json.dumps({"Statement": [allow(principal, "sqs:SendMessage", **more)]})})
    boto3.client("sns").create_topic(Name=name, Attributes={"Policy": policy(allow(principal, "sns:Publish", **more))})
    ecr = boto3.client("ecr")
    ecr.create_repository(repositoryName=name)
    ecr.set_repository_policy(repositoryName=name, policyText=json.dumps(
        {"Version": "2012-10-17", "Statement": [allow(principal, "ecr:BatchGetImage", **more)]}))
    return name


def function(name, variables, **permission):
    client = boto3.client("lambda")
    client.create_function(FunctionName=name, Role=f"arn:aws:iam::{ACCOUNT}:role/service", Runtime="python3.12",
                           Handler="main.run", Code={"ZipFile": b"none"},
                           Environment={"Variables": dict.fromkeys(variables.split(), "x")})
    if permission:
        client.add_permission(FunctionName=name, StatementId="one", Action="lambda:InvokeFunction", **permission)
    return name


def role(name, principal, **more):
    iam.create_role(RoleName=name, AssumeRolePolicyDocument=policy(allow(principal, "sts:AssumeRole", **more)))
    return name


def user(name, password=False, mfa=False):
    iam.create_user(UserName=name)
    if password:
        iam.create_login_profile(UserName=name, Password="Not-a-password-123")
    if mfa:
        iam.enable_mfa_device(UserName=name, SerialNumber=f"device-{name}", AuthenticationCode1="123456",
                              AuthenticationCode2="654321")
    return name


def grant(action, resource="*", effect="Allow"):
    return {"Effect": effect, "Action": action, "Resource": resource}


def managed(name, *statements, attach=True):
    made = iam.create_policy(PolicyName=name, PolicyDocument=policy(*statements))["Policy"]["Arn"]
    if attach:
        iam.attach_role_policy(RoleName="service", PolicyArn=made)
    return name


def inline(kind, name, statement):
    getattr(iam, f"put_{kind}_policy")(**{kind.title() + "Name": name}, PolicyName="own", PolicyDocument=policy(statement))
    return f"arn:aws:iam::{ACCOUNT}:{kind}/{name}"


def key(**more):
    return boto3.client("kms").create_key(**more)["KeyMetadata"]["KeyId"]


def file_system(encrypted):
    return boto3.client("efs").create_file_system(CreationToken=str(encrypted), Encrypted=encrypted)["FileSystemId"]


def trail(name, **more):
    boto3.client("cloudtrail").create_trail(Name=name, S3BucketName="closed", IsMultiRegionTrail=True, **more)
    return name


PORTS = "open-ssh open-rdp open-smb"
ACLS = "open-acl-ssh open-acl-rdp"
POLICIES = "public-queues public-topics public-repositories"
DATABASES = "public-databases unencrypted-databases databases-without-upgrades"
TRAILS = "unvalidated-trails trails-without-key"


def clean_identities():
    iam.update_account_password_policy(MinimumPasswordLength=14, PasswordReusePrevention=24)
    case(role("service", {"Service": "lambda.amazonaws.com"}), spares="public-roles cross-account-roles")
    case(role("own", {"AWS": f"arn:aws:iam::{ACCOUNT}:root"}), spares="public-roles cross-account-roles")
    case(role("narrowed", {"AWS": "*"}, Condition={"StringEquals": {"aws:PrincipalAccount": ACCOUNT}}),
         spares="public-roles cross-account-roles")
    iam.attach_role_policy(RoleName="own", PolicyArn="arn:aws:iam::aws:policy/AWSSupportAccess")
    case(user("careful", password=True, mfa=True), spares="passwords-without-mfa users-without-mfa users-with-policies")
    iam.create_group(GroupName="staff")
    iam.add_user_to_group(GroupName="staff", UserName="careful")
    case(inline("group", "staff", grant("s3:*")), spares="inline-admin-policies")
    case(managed("unattached", grant("*"), attach=False), spares="admin-policies")
    case(managed("apart", grant("*", "arn:aws:s3:::closed"), grant("s3:*"), grant("*", effect="Deny")),
         spares="admin-policies")


def clean_network():
    vpc = case(ec2.describe_vpcs()["Vpcs"][0]["VpcId"], spares="vpcs-without-flow-logs")
    ec2.create_flow_logs(ResourceType="VPC", ResourceIds=[vpc], TrafficType="REJECT", LogDestinationType="s3",
                         LogDestination="arn:aws:s3:::closed")
    default = default_group(vpc)
    ec2.revoke_security_group_egress(GroupId=default["GroupId"], IpPermissions=default["IpPermissionsEgress"])
    if default["IpPermissions"]:
        ec2.revoke_security_group_ingress(GroupId=default["GroupId"], IpPermissions=default["IpPermissions"])
    case(default["GroupId"], spares="default-groups-with-rules")
    case(group("two-rules", rule("-1", 0, 0, "10.0.0.0/8"), rule("tcp", 443, 443, WORLD)),
         spares=PORTS + " default-groups-with-rules")
    case(group("other-ports", rule("udp", 22, 22, WORLD), rule("tcp", 446, 3388, WORLD)), spares=PORTS)
    case(group("office", rule("tcp", 0, 65535, prefix_list("203.0.113.0/30"))), spares=PORTS)
    for each in ec2.describe_network_acls()["NetworkAcls"]:
        ec2.delete_network_acl_entry(NetworkAclId=each["NetworkAclId"], RuleNumber=100, Egress=False)
    case(acl(vpc, (90, "deny", 22, WORLD), (95, "deny", 3389, WORLD), (100, "allow", None, WORLD)), spares=ACLS)
    case(acl(vpc, (1, "allow", None, "10.0.0.0/8"), (2, "allow", 443, WORLD), (3, "allow", None, WORLD, "out")), spares=ACLS)


def clean_records():
    cloudtrail, config = boto3.client("cloudtrail"), boto3.client("config")
    rotated = case(key(), spares="unrotated-keys")
    boto3.client("kms").enable_key_rotation(KeyId=rotated)
    case(key(KeySpec="ECC_NIST_P256", KeyUsage="SIGN_VERIFY"), spares="unrotated-keys")
    case(trail("whole", EnableLogFileValidation=True, KmsKeyId=rotated), spares=TRAILS)
    cloudtrail.start_logging(Name="whole")
    cloudtrail.put_event_selectors(TrailName="whole", EventSelectors=[
        {"ReadWriteType": "All", "DataResources": [{"Type": "AWS::S3::Object", "Values": ["arn:aws:s3"]}]}])
    config.put_configuration_recorder(
        ConfigurationRecorder={"name": "default", "roleARN": f"arn:aws:iam::{ACCOUNT}:role/service"})
    config.put_delivery_channel(DeliveryChannel={"name": "default", "s3BucketName": "closed"})
    config.start_configuration_recorder(ConfigurationRecorderName="default")
    boto3.client("securityhub").enable_security_hub()


def clean():
    clean_identities()
    case(bucket("closed", BLOCKS, deny_http("closed"), public_read("closed"), canned="public-read"),
         spares="public-buckets unblocked-buckets buckets-allowing-http")
    clean_network()
    clean_records()
    ec2.enable_ebs_encryption_by_default()
    machine = case(instance("required", **profile("full", "service")), spares="imdsv1 instances-without-role")
    case(image(machine, {"UserId": OTHER}), spares="public-images")
    case(volume(True), spares="unencrypted-volumes")
    case(snapshot(UserIds=[OTHER]), spares="public-snapshots")
    case(file_system(True), spares="unencrypted-file-systems")
    for made in database_snapshots(case(database("safe", True), spares=DATABASES), OTHER):
        case(made, spares="public-database-snapshots")
    case(with_policies("one-account", {"AWS": OTHER}), spares=POLICIES)
    case(with_policies("one-source", "*", Condition={"ArnLike": {"aws:SourceArn": f"arn:aws:sns:*:{ACCOUNT}:*"}}),
         spares=POLICIES)
    boto3.client("sns").create_topic(Name=case("default-policy", spares="public-topics"))
    case(function("private", "DB_SECRET_ARN MAX_TOKENS BYPASS SORT_KEY", Principal="s3.amazonaws.com"),
         spares="public-functions secrets-in-variables")
    case(function("plain", ""), spares="public-functions secrets-in-variables")
    # moto takes the default key of EBS for a customer's.
    boto3.client("kms").enable_key_rotation(KeyId=ec2.describe_volumes()["Volumes"][-1]["KmsKeyId"])


def exposed_network():
    case(group("everything", rule("-1", 0, 0, WORLD)), finds=PORTS)
    case(group("ipv6", rule("tcp", 22, 22, "::/0")), finds="open-ssh", spares="open-rdp open-smb")
    case(group("public-ipv6", rule("tcp", 445, 445, "2000::/3")), finds="open-smb", spares="open-ssh open-rdp")
    case(group("halves", rule("tcp", 0, 1024, "0.0.0.0/1", "128.0.0.0/1")), finds="open-ssh open-smb", spares="open-rdp")
    everyone = prefix_list("10.0.0.0/8", WORLD)
    case(group("by-list", rule("tcp", 0, 65535, everyone)), finds=PORTS)
    case(group("list-on-443", rule("tcp", 443, 443, everyone), rule("tcp", 22, 22, "10.0.0.0/8")), spares=PORTS)
    vpc = case(ec2.create_vpc(CidrBlock="10.1.0.0/16")["Vpc"]["VpcId"], finds="vpcs-without-flow-logs")
    case(default_group(vpc)["GroupId"], finds="default-groups-with-rules")
    case(ec2.describe_network_acls(Filters=[{"Name": "vpc-id", "Values": [vpc]}])["NetworkAcls"][0]["NetworkAclId"], finds=ACLS)
    case(acl(vpc, (20, "allow", None, WORLD), (100, "deny", None, WORLD)), finds=ACLS)
    case(acl(vpc, (1, "deny", None, "10.0.0.0/8"), (2, "deny", None, WORLD, "out"), (3, "allow", None, WORLD)), finds=ACLS)
    case(acl(vpc, (1, "deny", None, WORLD), (2, "allow", None, "::/0")), finds=ACLS)
    case(acl(vpc, (1, "deny", 22, WORLD), (2, "allow", None, WORLD)), finds="open-acl-rdp", spares="open-acl-ssh")


def exposed_identities():
    case(role("anyone", {"AWS": "*"}), finds="public-roles")
    case(role("partner", {"AWS": [f"arn:aws:iam::{ACCOUNT}:root", f"arn:aws:iam::{OTHER}:root"]}),
         finds="cross-account-roles", spares="public-roles")
    case(role("organization", {"AWS": "*"}, Condition={"StringEquals": {"aws:PrincipalOrgID": "o-example123"}}),
         finds="cross-account-roles", spares="public-roles")
    case(user("careless", password=True), finds="passwords-without-mfa users-without-mfa users-with-policies")
    case(user("program"), finds="users-without-mfa users-with-policies", spares="passwords-without-mfa")
    iam.attach_user_policy(UserName="program", PolicyArn="arn:aws:iam::aws:policy/AdministratorAccess")
    case("AdministratorAccess", finds="admin-policies")
    case(managed("everything", grant(["s3:GetObject", "*"], ["*"])), finds="admin-policies")
    iam.create_group(GroupName="admins")
    for kind, name in {"user": "careless", "role": "partner", "group": "admins"}.items():
        case(inline(kind, name, grant("*")), finds="inline-admin-policies")


def exposed_buckets():
    all_three = "public-buckets unblocked-buckets buckets-allowing-http"
    case(bucket("by-acl", [], canned="public-read"), finds=all_three)
    case(bucket("by-policy", [], public_read("by-policy", Condition={"Bool": {"aws:SecureTransport": "true"}})), finds=all_three)
    case(bucket("new-acls-blocked", set(BLOCKS) - {"IgnorePublicAcls"}, canned="public-read"), finds=all_three)
    case(bucket("new-policies-blocked", set(BLOCKS) - {"RestrictPublicBuckets"}, public_read("new-policies-blocked")),
         finds=all_three)
    case(bucket("acl-ignored", ["IgnorePublicAcls"], canned="public-read"), finds="unblocked-buckets", spares="public-buckets")
    case(bucket("one-folder", BLOCKS, deny_http("one-folder", "/logs/*")), finds="buckets-allowing-http")
    case(bucket("one-action", BLOCKS, deny_http("one-action", action="s3:PutObject")), finds="buckets-allowing-http")


def exposed():
    exposed_network()
    exposed_identities()
    exposed_buckets()
    ec2.disable_ebs_encryption_by_default()
    case("us-east-1", finds="no-default-encryption")
    machine = case(instance("optional"), finds="imdsv1 instances-without-role")
    case(instance("required", **profile("empty")), finds="instances-without-role")
    case(image(machine, {"Group": "all"}), finds="public-images")
    case(volume(False), finds="unencrypted-volumes")
    case(snapshot(GroupNames=["all"]), finds="public-snapshots")
    case(file_system(False), finds="unencrypted-file-systems")
    case(key(), finds="unrotated-keys")
    case(trail("bare"), finds=TRAILS)
    for made in database_snapshots(case(database("unsafe", False), finds=DATABASES), "all"):
        case(made, finds="public-database-snapshots")
    case(with_policies("anyone", {"AWS": "*"}), finds=POLICIES)
    case(with_policies("anyone-by-tls", "*", Condition={"Bool": {"aws:SecureTransport": "true"}}), finds=POLICIES)
    case(function("open", "DB_SECRET_ARN DB_PASSWORD", Principal="*"), finds="public-functions secrets-in-variables")
    case(function("keyed", "stripeApiKey"), finds="secrets-in-variables")


{"clean": clean, "exposed": exposed}[sys.argv[1]]()
print(json.dumps(cases))
