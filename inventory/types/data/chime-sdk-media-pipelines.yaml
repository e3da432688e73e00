media-insights-pipeline-configuration:
  list: list-media-insights-pipeline-configurations
  details: [get-media-insights-pipeline-configuration Identifier=<MediaInsightsPipelineConfigurationId>]
  id: MediaInsightsPipelineConfigurationId
  name: MediaInsightsPipelineConfigurationName
  arn: MediaInsightsPipelineConfigurationArn
  arns: chime:media-insights-pipeline-configuration/*
  created: CreatedTimestamp
  cloudformation: AWS::Chime::MediaInsightsPipelineConfiguration
  links:
    Elements.AmazonTranscribeCallAnalyticsProcessorConfiguration.LanguageModelName: transcribe:language-model
    Elements.AmazonTranscribeCallAnalyticsProcessorConfiguration.PostCallAnalyticsSettings.DataAccessRoleArn: iam:role
    Elements.AmazonTranscribeCallAnalyticsProcessorConfiguration.PostCallAnalyticsSettings.OutputLocation: s3:bucket
    Elements.AmazonTranscribeCallAnalyticsProcessorConfiguration.PostCallAnalyticsSettings.OutputEncryptionKMSKeyId:
      kms:key,kms:alias
    Elements.AmazonTranscribeCallAnalyticsProcessorConfiguration.VocabularyFilterName: transcribe:vocabulary-filter
    Elements.AmazonTranscribeCallAnalyticsProcessorConfiguration.VocabularyName: transcribe:vocabulary
    Elements.AmazonTranscribeProcessorConfiguration.LanguageModelName: transcribe:language-model
    Elements.AmazonTranscribeProcessorConfiguration.VocabularyFilterName: transcribe:vocabulary-filter
    Elements.AmazonTranscribeProcessorConfiguration.VocabularyFilterNames: transcribe:vocabulary-filter
    Elements.AmazonTranscribeProcessorConfiguration.VocabularyName: transcribe:vocabulary
    Elements.AmazonTranscribeProcessorConfiguration.VocabularyNames: transcribe:vocabulary
    Elements.KinesisDataStreamSinkConfiguration.InsightsTarget: kinesis:stream
    Elements.LambdaFunctionSinkConfiguration.InsightsTarget: lambda:function
    Elements.S3RecordingSinkConfiguration.Destination: s3:bucket
    Elements.SnsTopicSinkConfiguration.InsightsTarget: sns:topic
    Elements.SqsQueueSinkConfiguration.InsightsTarget: sqs:queue
    ResourceAccessRoleArn: iam:role
