"""Creates functions and an ECS service in moto, with their logs."""
import io
import time
import zipfile

import boto3

logs, ecs, functions = boto3.client("logs"), boto3.client("ecs"), boto3.client("lambda")
now = int(time.time() * 1000)
groups = set()


def put(group, stream, *events):
    """Each event is its age in seconds, and its message."""
    if group not in groups:
        groups.add(group)
        logs.create_log_group(logGroupName=group)
    logs.create_log_stream(logGroupName=group, logStreamName=stream)
    logs.put_log_events(
        logGroupName=group, logStreamName=stream,
        logEvents=[{"timestamp": now - int(age * 1000), "message": message} for age, message in events],
    )


code = io.BytesIO()
with zipfile.ZipFile(code, "w") as archive:
    archive.writestr("app.py", "")
role = boto3.client("iam").create_role(RoleName="app", AssumeRolePolicyDocument="{}")["Role"]["Arn"]
for name in ["plain", "idle"]:
    functions.create_function(
        FunctionName=name, Runtime="python3.13", Role=role, Handler="app.run", Code={"ZipFile": code.getvalue()}
    )
put("/aws/lambda/plain", "2026/01/01/[$LATEST]a", (9, "from plain"))


def container(name, group):
    options = {"awslogs-group": group, "awslogs-region": "us-east-1", "awslogs-stream-prefix": "ecs"}
    return {"name": name, "image": name, "memory": 64, "logConfiguration": {"logDriver": "awslogs", "options": options}}


for cluster in ["dev", "prod"]:
    ecs.create_cluster(clusterName=cluster)
ecs.register_task_definition(family="web", containerDefinitions=[container("web", "/ecs"), container("proxy", "/proxy")])
ecs.create_service(cluster="prod", serviceName="web", taskDefinition="web", desiredCount=0)
put("/ecs", "ecs/web/1", (9, "from web"))
put("/ecs", "ecs/worker/1", (8, "from another service"))
put("/proxy", "ecs/proxy/1", (7, "from the proxy"))

for stream in range(2):
    put("/busy", f"s{stream}", *[(100 - i / 10, str(i)) for i in range(stream, 500, 2)])
