geofence-collection:
  list: list-geofence-collections
  details: [describe-geofence-collection CollectionName=<CollectionName>]
  id: CollectionName
  name: CollectionName
  arn: arn:<partition>:geo:<region>:<account>:geofence-collection/<CollectionName>
  created: CreateTime
  tags: Tags
  cloudformation: AWS::Location::GeofenceCollection
  links:
    KmsKeyId: kms:key,kms:alias
map:
  list: list-maps
  id: MapName
  name: MapName
  arn: arn:<partition>:geo:<region>:<account>:map/<MapName>
  created: CreateTime
  cloudformation: AWS::Location::Map
place-index:
  list: list-place-indexes
  id: IndexName
  name: IndexName
  arn: arn:<partition>:geo:<region>:<account>:place-index/<IndexName>
  created: CreateTime
  cloudformation: AWS::Location::PlaceIndex
route-calculator:
  list: list-route-calculators
  id: CalculatorName
  name: CalculatorName
  arn: arn:<partition>:geo:<region>:<account>:route-calculator/<CalculatorName>
  created: CreateTime
  cloudformation: AWS::Location::RouteCalculator
tracker:
  list: list-trackers
  details: [describe-tracker TrackerName=<TrackerName>]
  id: TrackerName
  name: TrackerName
  arn: arn:<partition>:geo:<region>:<account>:tracker/<TrackerName>
  created: CreateTime
  tags: Tags
  cloudformation: AWS::Location::Tracker
  links:
    KmsKeyId: kms:key,kms:alias
