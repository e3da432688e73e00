"""Makes resources, and their metrics under the dimensions that AWS uses. Prints the instance's ID."""
import boto3, os, sys, datetime as dt
start = dt.datetime.fromisoformat(sys.argv[1].replace("Z", "+00:00"))
def client(name): return boto3.client(name, region_name="us-east-1", endpoint_url=os.environ["AWS_ENDPOINT_URL"])
def put(namespace, name, samples, **dimensions):
    client("cloudwatch").put_metric_data(Namespace="AWS/" + namespace, MetricData=[
        {"MetricName": name, "Dimensions": [{"Name": k, "Value": v} for k, v in dimensions.items()],
         "Timestamp": start + dt.timedelta(minutes=minute), "Value": value} for minute, value in samples])
ec2, elb = client("ec2"), client("elbv2")
instance = ec2.run_instances(ImageId="ami-12345678", MinCount=1, MaxCount=1)["Instances"][0]["InstanceId"]
put("EC2", "CPUUtilization", [(-30, 99), (1, 10), (2, 20), (3, 30), (4, 40), (66, 80), (101, 7.5)], InstanceId=instance)

subnets = [s["SubnetId"] for s in ec2.describe_subnets()["Subnets"][:2]]
vpc = ec2.describe_vpcs()["Vpcs"][0]["VpcId"]
for name, kind, protocol, namespace in [("web", "application", "HTTP", "ApplicationELB"), ("tcp", "network", "TCP", "NetworkELB")]:
    balancer = elb.create_load_balancer(Name=name, Type=kind, Subnets=subnets)["LoadBalancers"][0]["LoadBalancerArn"]
    group = elb.create_target_group(Name=name, Protocol=protocol, Port=80, VpcId=vpc)["TargetGroups"][0]["TargetGroupArn"]
    elb.create_listener(LoadBalancerArn=balancer, Protocol=protocol, Port=80, DefaultActions=[{"Type": "forward", "TargetGroupArn": group}])
    short = balancer.split(":loadbalancer/")[1]
    put(namespace, "ProcessedBytes", [(5, 100), (50, len(kind))], LoadBalancer=short)
    put(namespace, "HealthyHostCount", [(5, 1), (50, len(kind))], LoadBalancer=short, TargetGroup=group.split(":")[-1])

client("s3").create_bucket(Bucket="logs")
put("S3", "BucketSizeBytes", [(-2880, 100), (-1440, 200)], BucketName="logs", StorageType="StandardStorage")
put("S3", "BucketSizeBytes", [(-2880, 5000), (-1440, 3000)], BucketName="logs", StorageType="GlacierStorage")
put("S3", "NumberOfObjects", [(-1440, 12)], BucketName="logs", StorageType="AllStorageTypes")

client("dynamodb").create_table(TableName="orders", BillingMode="PAY_PER_REQUEST", KeySchema=[{"AttributeName": "k", "KeyType": "HASH"}],
    AttributeDefinitions=[{"AttributeName": "k", "AttributeType": "S"}])
put("DynamoDB", "SuccessfulRequestLatency", [(1, 2), (2, 2), (3, 2)], TableName="orders", Operation="GetItem")
put("DynamoDB", "SuccessfulRequestLatency", [(1, 10)], TableName="orders", Operation="Query")

check = client("route53").create_health_check(CallerReference="r", HealthCheckConfig={"Type": "TCP", "IPAddress": "192.0.2.1", "Port": 1})
put("Route53", "HealthCheckStatus", [(1, 1)], HealthCheckId=check["HealthCheck"]["Id"])
print(instance)
