"""Fills moto with at least two of each resource, and prints as JSON the IDs that moto chose."""
import io
import json
import os
import zipfile

import boto3

assert os.environ["AWS_ENDPOINT_URL"].startswith("http://127.0.0.1:"), "this script is for moto alone"

STAGES = ["prod", "dev"]
POLICY = json.dumps({"Version": "2012-10-17", "Statement": [{"Effect": "Allow", "Action": "s3:GetObject", "Resource": "*"}]})
ids = {}


def keep(kind, value):
    ids.setdefault(kind, []).append(value)
    return value


def function_code():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("main.py", "def handle(event, context): pass")
    return {"ZipFile": data.getvalue()}


def identity():
    iam = boto3.client("iam")
    for s in STAGES:
        role = iam.create_role(RoleName=f"{s}-role", AssumeRolePolicyDocument=POLICY, Tags=[{"Key": "Env", "Value": s}])
        iam.create_user(UserName=f"{s}-user")
        iam.create_group(GroupName=f"{s}-group")
        iam.add_user_to_group(GroupName=f"{s}-group", UserName=f"{s}-user")
        keep("accessKey", iam.create_access_key(UserName=f"{s}-user")["AccessKey"]["AccessKeyId"])
        arn = keep("policy", iam.create_policy(PolicyName=f"{s}-managed", PolicyDocument=POLICY)["Policy"]["Arn"])
        iam.attach_role_policy(RoleName=f"{s}-role", PolicyArn=arn)
        iam.create_instance_profile(InstanceProfileName=f"{s}-profile")
        iam.put_user_policy(UserName=f"{s}-user", PolicyName=f"{s}-own", PolicyDocument=POLICY)
        for n in "ab":
            iam.put_role_policy(RoleName=f"{s}-role", PolicyName=f"{s}-{n}", PolicyDocument=POLICY)
    iam.create_login_profile(UserName="prod-user", Password="only-for-moto")
    return role["Role"]["Arn"]


def network():
    ec2, elbv2, elb, scaling = (boto3.client(name) for name in ["ec2", "elbv2", "elb", "autoscaling"])
    vpc = ec2.create_vpc(CidrBlock="10.0.0.0/16")["Vpc"]["VpcId"]
    subnets = [ec2.create_subnet(VpcId=vpc, CidrBlock=f"10.0.{i}.0/24", AvailabilityZone="us-east-1" + "ab"[i])["Subnet"]["SubnetId"] for i in range(2)]
    for s in STAGES:
        tags = [{"Key": "Env", "Value": s}]
        instance = ec2.run_instances(ImageId="ami-12345678", MinCount=1, MaxCount=1, SubnetId=subnets[0],
                                     TagSpecifications=[{"ResourceType": "instance", "Tags": tags}])["Instances"][0]["InstanceId"]
        keep("instance", instance)
        ec2.create_launch_template(LaunchTemplateName=f"{s}-template", LaunchTemplateData={"ImageId": "ami-12345678", "InstanceType": "t3.micro"})
        scaling.create_auto_scaling_group(AutoScalingGroupName=f"{s}-asg", MinSize=0, MaxSize=1, VPCZoneIdentifier=subnets[0],
                                          LaunchTemplate={"LaunchTemplateName": f"{s}-template", "Version": "1"})
        scaling.put_lifecycle_hook(AutoScalingGroupName=f"{s}-asg", LifecycleHookName=f"{s}-hook", LifecycleTransition="autoscaling:EC2_INSTANCE_LAUNCHING")
        balancer = keep("balancer", elbv2.create_load_balancer(Name=f"{s}-lb", Subnets=subnets, Tags=tags)["LoadBalancers"][0]["LoadBalancerArn"])
        group = keep("targetGroup", elbv2.create_target_group(Name=f"{s}-tg", Protocol="HTTP", Port=80, VpcId=vpc, Tags=tags)["TargetGroups"][0]["TargetGroupArn"])
        elbv2.register_targets(TargetGroupArn=group, Targets=[{"Id": instance}])
        listener = elbv2.create_listener(LoadBalancerArn=balancer, Protocol="HTTP", Port=80, DefaultActions=[{"Type": "forward", "TargetGroupArn": group}])
        keep("listener", listener["Listeners"][0]["ListenerArn"])
        elb.create_load_balancer(LoadBalancerName=f"{s}-classic", Subnets=subnets, Tags=tags,
                                 Listeners=[{"Protocol": "http", "LoadBalancerPort": 80, "InstancePort": 80}])
    return subnets


def containers(role, subnets):
    ecs, eks, ecr = (boto3.client(name) for name in ["ecs", "eks", "ecr"])
    for s, count in [("prod", 23), ("dev", 2)]:
        ecs.create_cluster(clusterName=f"{s}-ecs", tags=[{"key": "Env", "value": s}])
        ecs.register_task_definition(family=f"{s}-task", containerDefinitions=[{"name": "app", "image": "app", "memory": 128}])
        for n in range(count):
            ecs.create_service(cluster=f"{s}-ecs", serviceName=keep("service", f"{s}-service-{n}"), taskDefinition=f"{s}-task", desiredCount=0)
        eks.create_cluster(name=f"{s}-eks", roleArn=role, resourcesVpcConfig={"subnetIds": subnets})
        for n in "ab":
            eks.create_nodegroup(clusterName=f"{s}-eks", nodegroupName=f"{s}-{n}", subnets=subnets, nodeRole=role)
            eks.create_fargate_profile(clusterName=f"{s}-eks", fargateProfileName=f"{s}-{n}", podExecutionRoleArn=role, selectors=[{"namespace": n}])
        ecr.create_repository(repositoryName=f"{s}-repo")
        manifest = {"schemaVersion": 2, "mediaType": "application/vnd.docker.distribution.manifest.v2+json", "layers": [{"digest": s, "size": 1}], "config": {"size": 1}}
        ecr.put_image(repositoryName=f"{s}-repo", imageManifest=json.dumps(manifest), imageTag=s)
    ecr.set_repository_policy(repositoryName="prod-repo", policyText=json.dumps(
        {"Version": "2012-10-17", "Statement": [{"Effect": "Allow", "Principal": "*", "Action": "ecr:ListImages"}]}))


def storage(subnets):
    s3, dynamodb, efs, rds, glue = (boto3.client(name) for name in ["s3", "dynamodb", "efs", "rds", "glue"])
    s3.create_bucket(Bucket="bare-bucket")
    for s in STAGES:
        tags = [{"Key": "Env", "Value": s}]
        s3.create_bucket(Bucket=f"{s}-bucket")
        s3.put_bucket_tagging(Bucket=f"{s}-bucket", Tagging={"TagSet": tags})
        dynamodb.create_table(TableName=f"{s}-table", BillingMode="PAY_PER_REQUEST", Tags=tags, KeySchema=[{"AttributeName": "id", "KeyType": "HASH"}],
                              AttributeDefinitions=[{"AttributeName": "id", "AttributeType": "S"}])
        system = keep("fileSystem", efs.create_file_system(CreationToken=s)["FileSystemId"])
        efs.create_mount_target(FileSystemId=system, SubnetId=subnets[0])
        database = rds.create_db_instance(DBInstanceIdentifier=f"{s}-db", Engine="postgres", DBInstanceClass="db.t3.micro", AllocatedStorage=20,
                                          MasterUsername="owner", MasterUserPassword="only-for-moto", Tags=tags)
        keep("database", database["DBInstance"]["DBInstanceArn"])
        glue.create_database(DatabaseInput={"Name": f"{s}-glue"})
        for n in "ab":
            s3.put_object(Bucket=f"{s}-bucket", Key=f"{s}-{n}", Body=b"text")
            glue.create_table(DatabaseName=f"{s}-glue", TableInput={"Name": f"{s}-{n}"})


def messaging():
    sqs, sns, kinesis, events, logs = (boto3.client(name) for name in ["sqs", "sns", "kinesis", "events", "logs"])
    events.create_event_bus(Name="prod-bus")
    for s in STAGES:
        url = keep("queue", sqs.create_queue(QueueName=f"{s}-queue", tags={"Env": s})["QueueUrl"])
        queue = keep("queueArn", sqs.get_queue_attributes(QueueUrl=url, AttributeNames=["QueueArn"])["Attributes"]["QueueArn"])
        topic = keep("topic", sns.create_topic(Name=f"{s}-topic", Tags=[{"Key": "Env", "Value": s}])["TopicArn"])
        keep("subscription", sns.subscribe(TopicArn=topic, Protocol="sqs", Endpoint=queue)["SubscriptionArn"])
        kinesis.create_stream(StreamName=f"{s}-stream", ShardCount=1)
        bus = "default" if s == "dev" else "prod-bus"
        events.put_rule(Name=f"{s}-rule", EventBusName=bus, EventPattern='{"source": ["app"]}')
        events.put_targets(Rule=f"{s}-rule", EventBusName=bus, Targets=[{"Id": f"{s}-target", "Arn": queue}])
        logs.create_log_group(logGroupName=f"/{s}/app")
        for n in "ab":
            logs.create_log_stream(logGroupName=f"/{s}/app", logStreamName=f"{s}-{n}")


def applications(role):
    functions, stacks, machines, rest, http, pools = (
        boto3.client(name) for name in ["lambda", "cloudformation", "stepfunctions", "apigateway", "apigatewayv2", "cognito-idp"])
    for s in STAGES:
        code = {"Runtime": "python3.12", "Role": role, "Handler": "main.handle"}
        functions.create_function(FunctionName=f"{s}-fn", Code=function_code(), Publish=True, Tags={"Env": s}, **code)
        functions.create_alias(FunctionName=f"{s}-fn", Name=f"{s}-alias", FunctionVersion="1")
        stacks.create_stack(StackName=f"{s}-stack", TemplateBody=json.dumps({"Resources": {
            "Handler": {"Type": "AWS::Lambda::Function", "Properties": {"FunctionName": f"{s}-handler", "Code": {"ZipFile": "pass"}, **code}},
            "Gateway": {"Type": "AWS::EC2::InternetGateway"}}}))
        machine = machines.create_state_machine(name=f"{s}-machine", roleArn=role, definition='{"StartAt": "A", "States": {"A": {"Type": "Succeed"}}}')
        machines.start_execution(stateMachineArn=machine["stateMachineArn"], name=f"{s}-run")
        keep("restApi", rest.create_rest_api(name=f"{s}-rest")["id"])
        http.create_api(Name=f"{s}-http", ProtocolType="HTTP")
        pool = pools.create_user_pool(PoolName=f"{s}-pool")["UserPool"]["Id"]
        pools.create_user_pool_client(UserPoolId=pool, ClientName=f"{s}-client")
        pools.admin_create_user(UserPoolId=pool, Username=f"{s}-person")
    functions.add_permission(FunctionName="prod-fn", StatementId="s3", Action="lambda:InvokeFunction", Principal="s3.amazonaws.com")
    stacks.create_stack(StackName="old-stack", TemplateBody='{"Resources": {"Gateway": {"Type": "AWS::EC2::InternetGateway"}}}')
    stacks.delete_stack(StackName="old-stack")


def governance():
    kms, secrets, ssm, acm, route53, organizations, trails = (
        boto3.client(name) for name in ["kms", "secretsmanager", "ssm", "acm", "route53", "organizations", "cloudtrail"])
    organizations.create_organization(FeatureSet="ALL")
    parent = organizations.list_roots()["Roots"][0]["Id"]
    for s in STAGES:
        keep("key", kms.create_key()["KeyMetadata"]["KeyId"])
        secrets.create_secret(Name=f"{s}-secret", SecretString="only-for-moto")
        ssm.put_parameter(Name=f"/{s}/setting", Value=s, Type="String", Tags=[{"Key": "Env", "Value": s}])
        acm.request_certificate(DomainName=f"{s}.example.com")
        zone = keep("zone", route53.create_hosted_zone(Name=f"{s}.example.com", CallerReference=s)["HostedZone"]["Id"].split("/")[-1])
        route53.change_tags_for_resource(ResourceType="hostedzone", ResourceId=zone, AddTags=[{"Key": "Env", "Value": s}])
        trails.create_trail(Name=f"{s}-trail", S3BucketName=f"{s}-bucket")
        # The second unit lies inside the first.
        parent = organizations.create_organizational_unit(ParentId=parent, Name=f"{s}-unit")["OrganizationalUnit"]["Id"]


role_arn = identity()
subnet_ids = network()
containers(role_arn, subnet_ids)
storage(subnet_ids)
messaging()
applications(role_arn)
governance()
print(json.dumps(ids))
