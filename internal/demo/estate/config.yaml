operations:
  DescribeConfigurationRecorderStatus: {from: recorders, into: ConfigurationRecordersStatus}
places:
  111111111111/us-east-1:
    recorders:
      - {name: default, recording: true, lastStatus: Success}
