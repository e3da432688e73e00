dataset-group:
  list: list-dataset-groups
  details: [describe-dataset-group datasetGroupArn=<datasetGroupArn>]
  id: name
  name: name
  arn: datasetGroupArn
  arns: personalize:dataset-group/*
  state: status
  created: creationDateTime
  cloudformation: AWS::Personalize::DatasetGroup
  links:
    kmsKeyArn: kms:key,kms:alias
    roleArn: iam:role
  problems:
    - {when: status~FAILED, say: "its status is <status>: <failureReason?>"}
dataset:
  list: list-datasets
  details: [describe-dataset datasetArn=<datasetArn>]
  id: <datasetArn from />
  name: name
  arn: datasetArn
  arns: personalize:dataset/*
  state: status
  created: creationDateTime
  volatile: [latestDatasetUpdate]
  cloudformation: AWS::Personalize::Dataset
  links:
    schemaArn: personalize:schema
    datasetGroupArn: personalize:dataset-group
  problems:
    - {when: status~FAILED, say: its status is <status>}
campaign:
  list: list-campaigns
  details: [describe-campaign campaignArn=<campaignArn>]
  id: name
  name: name
  arn: campaignArn
  arns: personalize:campaign/*
  state: status
  created: creationDateTime
  volatile: [latestCampaignUpdate]
  cloudformation: AWS::Personalize::Campaign
  links:
    solutionVersionArn: personalize:solution
  problems:
    - {when: status~FAILED, say: "its status is <status>: <failureReason?>"}
solution:
  list: list-solutions
  details: [describe-solution solutionArn=<solutionArn>]
  id: name
  name: name
  arn: solutionArn
  arns: personalize:solution/*
  state: status
  created: creationDateTime
  volatile: [latestSolutionUpdate, latestSolutionVersion]
  cloudformation: AWS::Personalize::Solution
  links:
    datasetGroupArn: personalize:dataset-group
  problems:
    - {when: status~FAILED, say: its status is <status>}
recommender:
  list: list-recommenders
  id: name
  name: name
  arn: recommenderArn
  arns: personalize:recommender/*
  state: status
  created: creationDateTime
  cloudformation: AWS::Personalize::Recommender
  links:
    datasetGroupArn: personalize:dataset-group
  problems:
    - {when: status~FAILED, say: its status is <status>}
event-tracker:
  list: list-event-trackers
  details: [describe-event-tracker eventTrackerArn=<eventTrackerArn>]
  id: <eventTrackerArn from />
  name: name
  arn: eventTrackerArn
  arns: personalize:event-tracker/*
  state: status
  created: creationDateTime
  cloudformation: AWS::Personalize::EventTracker
  links:
    datasetGroupArn: personalize:dataset-group
  problems:
    - {when: status~FAILED, say: its status is <status>}
schema:
  list: list-schemas
  id: name
  name: name
  arn: schemaArn
  arns: personalize:schema/*
  created: creationDateTime
  cloudformation: AWS::Personalize::Schema
