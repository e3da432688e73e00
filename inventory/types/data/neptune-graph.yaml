graph:
  list: list-graphs
  id: id
  name: name
  arn: arn
  arns: neptune-graph:graph/*
  state: status
  cloudformation: AWS::NeptuneGraph::Graph
  parts:
    - get-graph graphIdentifier=<id> as Graph
  links:
    kmsKeyIdentifier: kms:key,kms:alias
    Graph.sourceSnapshotId: neptune-graph:graph-snapshot
  notLinks:
    Graph.kmsKeyIdentifier: repeats the listing
  problems:
    - {when: status=FAILED, say: it failed}
graph-snapshot:
  list: list-graph-snapshots
  id: id
  name: name
  arn: arn
  arns: neptune-graph:graph-snapshot/*
  state: status
  created: snapshotCreateTime
  cloudformation: AWS::NeptuneGraph::GraphSnapshot
  links:
    kmsKeyIdentifier: kms:key,kms:alias
    sourceGraphId: neptune-graph:graph
  problems:
    - {when: status=FAILED, say: it failed}
