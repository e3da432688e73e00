detector:
  list: list-detectors
  details: [get-detector DetectorId=<DetectorId>]
  id: DetectorId
  arn: arn:<partition>:guardduty:<region>:<account>:detector/<DetectorId>
  state: Status
  created: CreatedAt
  tags: Tags
  volatile: [UpdatedAt, Features.UpdatedAt, Features.AdditionalConfiguration.UpdatedAt]
  columns: [Id, State, Publishes=<FindingPublishingFrequency>]
  links:
    ServiceRole: iam:role
    DataSources.MalwareProtection.ServiceRole: iam:role
  cloudformation: AWS::GuardDuty::Detector
filter:
  list: list-filters
  details: [get-filter DetectorId=<DetectorId> FilterName=<FilterName>]
  id: <DetectorId>/<FilterName>
  name: FilterName
  arn: arn:<partition>:guardduty:<region>:<account>:detector/<DetectorId>/filter/<FilterName>
  created: CreatedAt
  tags: Tags
  links:
    DetectorId: guardduty:detector
  cloudformation: AWS::GuardDuty::Filter
ip-set:
  list: list-ip-sets
  details: [get-ip-set DetectorId=<DetectorId> IpSetId=<IpSetId>]
  id: <DetectorId>/<IpSetId>
  name: Name
  arn: arn:<partition>:guardduty:<region>:<account>:detector/<DetectorId>/ipset/<IpSetId>
  state: Status
  tags: Tags
  links:
    DetectorId: guardduty:detector
    Location: s3:bucket
  problems:
    - when: Status=ERROR
      say: its list could not be loaded
  cloudformation: AWS::GuardDuty::IPSet
threat-intel-set:
  list: list-threat-intel-sets
  details: [get-threat-intel-set DetectorId=<DetectorId> ThreatIntelSetId=<ThreatIntelSetId>]
  id: <DetectorId>/<ThreatIntelSetId>
  name: Name
  arn: arn:<partition>:guardduty:<region>:<account>:detector/<DetectorId>/threatintelset/<ThreatIntelSetId>
  state: Status
  tags: Tags
  links:
    DetectorId: guardduty:detector
    Location: s3:bucket
  problems:
    - when: Status=ERROR
      say: its list could not be loaded
  cloudformation: AWS::GuardDuty::ThreatIntelSet
publishing-destination:
  list: list-publishing-destinations
  details: [describe-publishing-destination DestinationId=<DestinationId> DetectorId=<DetectorId>]
  id: <DetectorId>/<DestinationId>
  arn: arn:<partition>:guardduty:<region>:<account>:detector/<DetectorId>/publishingdestination/<DestinationId>
  state: Status
  tags: Tags
  links:
    DetectorId: guardduty:detector
    DestinationProperties.DestinationArn: s3:bucket
    DestinationProperties.KmsKeyArn: kms:key,kms:alias
  problems:
    - when: Status=UNABLE_TO_PUBLISH_FIX_DESTINATION_PROPERTY or Status=STOPPED
      say: "findings are not exported: <Status>"
  cloudformation: AWS::GuardDuty::PublishingDestination
malware-protection-plan:
  list: list-malware-protection-plans
  details: [get-malware-protection-plan MalwareProtectionPlanId=<MalwareProtectionPlanId>]
  id: MalwareProtectionPlanId
  arn: arn:<partition>:guardduty:<region>:<account>:malware-protection-plan/<MalwareProtectionPlanId>
  state: Status
  created: CreatedAt
  tags: Tags
  links:
    ProtectedResource.S3Bucket.BucketName: s3:bucket
    Role: iam:role
  problems:
    - when: Status=ERROR or Status=WARNING
      say: "its state is <Status>: <StatusReasons.Message?>"
  cloudformation: AWS::GuardDuty::MalwareProtectionPlan
