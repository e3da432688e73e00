operations:
  DescribeLogGroups: {from: groups, into: logGroups, by: {logGroupNamePrefix: prefix, logGroupNamePattern: part}}
  DescribeLogStreams: {from: streams, into: logStreams, by: {logGroupName: log group, logGroupIdentifier: log group}}
  FilterLogEvents:
    from: events
    into: events
    by: {logGroupName: log group, logGroupIdentifier: log group, logStreamNames: log stream, logStreamNamePrefix: stream prefix}
    computes: log events
    accepts: [filterPattern, startTime, endTime, startFromHead, interleaved]
  GetLogEvents:
    from: events
    into: events
    by: {logGroupName: log group, logGroupIdentifier: log group, logStreamName: log stream}
    computes: log events
    accepts: [startTime, endTime, startFromHead]
  GetQueryResults: {from: queries, by: {queryId: query}}
  DescribeQueries: {from: queries, into: queries}
keys:
  prefix: {fields: [logGroupName], match: prefix}
  log group: {fields: [logGroupName, logGroupArn], in: groups, via: _group, missing: ResourceNotFoundException}
  log stream: {fields: [logStreamName]}
  query: {fields: [queryId], missing: ResourceNotFoundException}
  part: {fields: [logGroupName], match: contains}
  stream prefix: {fields: [logStreamName], match: prefix}
common:
  groups: {logGroupArn: "arn:aws:logs:$region:$account:log-group:$logGroupName", arn: "$logGroupArn:*", logGroupClass: STANDARD}
  events: {_group: /aws/lambda/prod-orders, logStreamName: &stream "2026/03/03/[$LATEST]a04d72458e1db8c596d48a18686390a2", ingestionTime: $timestamp}
places:
  111111111111/us-east-1:
    groups:
      - {logGroupName: /aws/lambda/dev-orders, retentionInDays: 7, storedBytes: 48213, creationTime: 2025-05-06T10:14:00Z}
      - {logGroupName: /aws/lambda/orders-api, retentionInDays: 30, storedBytes: 734003200, creationTime: 2025-09-02T08:31:00Z}
      - {logGroupName: /aws/lambda/prod-orders, retentionInDays: 90, storedBytes: 1932735283, creationTime: 2025-03-18T10:04:00Z}
      - {logGroupName: /aws/lambda/prod-thumbnails, storedBytes: 412090368, creationTime: 2025-01-21T09:44:00Z}
      - {logGroupName: /ecs/prod-apps, storedBytes: 96207267430, creationTime: 2025-04-01T09:02:00Z}
      - {logGroupName: /ecs/prod/mailer, retentionInDays: 30, storedBytes: 88080384, creationTime: 2025-08-19T10:46:00Z}
      - {logGroupName: /ecs/prod/storefront, retentionInDays: 30, storedBytes: 1503238553, creationTime: 2025-04-01T09:01:00Z}
    streams:
      - {_group: /aws/lambda/orders-api, logStreamName: &api "2026/03/10/[$LATEST]5be0c1f7d3a94e62", creationTime: now-3h, firstEventTimestamp: now-3h, lastEventTimestamp: now-0m}
      - {_group: /ecs/prod/mailer, logStreamName: &mailer mailer/app/ac9c77f063da419883d7ee2931a94e73, creationTime: now-3h, firstEventTimestamp: now-3h, lastEventTimestamp: now-0m}
      - {_group: /ecs/prod/storefront, logStreamName: &web1 storefront/app/a7fa6f45d836f47d8efcba1fcb9ba3c6, creationTime: now-3h, firstEventTimestamp: now-3h, lastEventTimestamp: now-0m}
      - {_group: /ecs/prod/storefront, logStreamName: &web2 storefront/app/aa2522fd0348d65e36e451084c7c6bb6, creationTime: now-3h, firstEventTimestamp: now-3h, lastEventTimestamp: now-0m}
      - {_group: /aws/lambda/prod-orders, logStreamName: *stream, creationTime: now-50m, firstEventTimestamp: now-50m, lastEventTimestamp: now-7m}
      - {_group: /ecs/prod-apps, logStreamName: &task payments/app/a7b40ff8d25280845bd57305e7445f7e, creationTime: now-19m, firstEventTimestamp: now-6m, lastEventTimestamp: now-6m}
    # A single event moves with the clock. Keep it at least six minutes old, or --follow prints it again each minute.
    events:
      - {timestamp: now-50m, message: "INFO order 10482 accepted: 3 items, 84.20 USD\n"}
      - {timestamp: now-31m+12s, message: "WARN the payment service took 2950 ms to answer\n"}
      - timestamp: now-12m+40s
        message: "ERROR order 10483 failed: the payment service did not answer in 3000 ms; the message goes to prod-orders-dlq\n  at charge (app.py:88)\n  at handler (app.py:31)\n"
      - {timestamp: now-7m, message: "INFO order 10484 accepted: 1 item, 19.99 USD\n"}
      - {_group: /ecs/prod-apps, logStreamName: *task, timestamp: now-6m, message: "ERROR health check failed: no connection to ledger"}
      # Streams that flow; logs.go explains them.
      - _group: /aws/lambda/orders-api
        logStreamName: *api
        _every: 2
        _lines:
          - &accepted {level: info, msg: order accepted, order: "#"}
          - *accepted
          - {level: info, msg: order shipped, order: "#"}
          - {level: warn, msg: payment is slow, order: "#", ms: 2950}
          - {level: error, msg: payment timed out, order: "#", ms: 3000}
      - _group: /ecs/prod/storefront
        logStreamName: *web1
        _every: 3
        _lines: &requests
          - {level: info, msg: request served, path: /, status: 200}
          - {level: info, msg: request served, path: "/products/#", status: 200}
          - {level: info, msg: request served, path: /cart, status: 200}
          - {level: warn, msg: no such product, path: "/products/#", status: 404}
          - {level: error, msg: payments did not answer, path: /checkout, status: 504}
      - {_group: /ecs/prod/storefront, logStreamName: *web2, _every: 4, _lines: *requests}
      - _group: /ecs/prod/mailer
        logStreamName: *mailer
        _every: 15
        _lines:
          - &sent {level: info, msg: receipt sent, order: "#"}
          - *sent
          - {level: error, msg: mailbox is full, order: "#"}
    queries:
      - queryId: ad58c289-cccb-4cec-abff-3bcdf2ccbc47
        queryString: stats count() as lines by level
        logGroupName: /aws/lambda/prod-orders
        status: Complete
        createTime: now-2m
        results:
          - [{field: level, value: INFO}, {field: lines, value: "2"}]
          - [{field: level, value: WARN}, {field: lines, value: "1"}]
          - [{field: level, value: ERROR}, {field: lines, value: "1"}]
