operations:
  GetFunction: {from: functions, into: Configuration, by: {FunctionName: function}}
  GetFunctionConfiguration: {from: functions, by: {FunctionName: function}}
  ListEventSourceMappings: {from: mappings, into: EventSourceMappings, by: {FunctionName: target}}
  ListFunctions: {from: functions, into: Functions, omits: [State]}
  ListTags: {from: functions, by: {Resource: function}}
keys:
  target: {fields: [_function, FunctionArn]}
  function: {fields: [FunctionName, FunctionArn], missing: ResourceNotFoundException}
common:
  functions:
    FunctionArn: arn:aws:lambda:$region:$account:function:$FunctionName
    Role: arn:aws:iam::$account:role/$FunctionName
    Handler: app.handler
    State: Active
    Tags: {}
    PackageType: Zip
    Architectures: [arm64]
    Version: $LATEST
places:
  111111111111/us-east-1:
    functions:
      - {FunctionName: prod-orders, Runtime: python3.13, MemorySize: 512, Timeout: 30, CodeSize: 4821337, LastModified: "2026-02-24T15:20:40.000+0000",
        Environment: {Variables: {TABLE: prod-orders, DB_PASSWORD: not-a-real-password}}, Tags: {Env: prod, Team: web}}
      - {FunctionName: prod-thumbnails, Runtime: nodejs18.x, MemorySize: 1024, Timeout: 60, CodeSize: 18204551, Architectures: [x86_64],
        LastModified: "2025-01-21T09:40:30.000+0000"}
      - {FunctionName: dev-orders, Runtime: python3.13, MemorySize: 256, Timeout: 30, CodeSize: 4830112, LastModified: "2026-03-03T11:02:45.000+0000",
        VpcConfig: {VpcId: vpc-0ff2681aec70d38f9, SubnetIds: [subnet-0056fa8c939cbeeb5], SecurityGroupIds: [sg-07c41d9e2b6a58f30]}}
      - {FunctionName: orders-api, Runtime: python3.13, MemorySize: 512, Timeout: 10, CodeSize: 3120448, LastModified: "2026-03-02T09:14:05.000+0000",
        Role: "arn:aws:iam::$account:role/prod-orders", LoggingConfig: {LogFormat: JSON, LogGroup: /aws/lambda/orders-api}, Tags: {Env: prod, Team: web}}
    mappings:
      - {UUID: 7392fec8-0cdd-46ee-a896-d64ef8a15d7e, _function: prod-orders, FunctionArn: "arn:aws:lambda:$region:$account:function:$_function", State: Enabled, BatchSize: 10,
        EventSourceArn: "arn:aws:sqs:$region:$account:prod-orders"}
  333333333333/us-west-2:
    functions:
      - {FunctionName: prod-ingest, Runtime: python3.12, MemorySize: 2048, Timeout: 900, CodeSize: 35110920, LastModified: "2025-11-18T07:12:09.000+0000"}
