# The names under which AWS Config records a type, where Type.ConfigType does not give them all. That goes by the enum
# in Config's API, which lacks some types, and knows one name for each.
#
# The names were checked against the enum and the list in github.com/awslabs/aws-config-resource-schema (Apache-2.0).

# Recorded under their CloudFormation names, though the enum lacks them.
recorded:
  - AWS::ApiGateway::DomainName
  - AWS::Batch::ConsumableResource
  - AWS::Bedrock::AutomatedReasoningPolicy
  - AWS::Bedrock::Blueprint
  - AWS::Bedrock::DataAutomationProject
  - AWS::Bedrock::DataSource
  - AWS::Bedrock::Flow
  - AWS::BedrockAgentCore::CodeInterpreterCustom
  - AWS::BedrockAgentCore::Gateway
  - AWS::BedrockAgentCore::GatewayTarget
  - AWS::BedrockAgentCore::Memory
  - AWS::BedrockAgentCore::PolicyEngine
  - AWS::BedrockAgentCore::WorkloadIdentity
  - AWS::DMS::ReplicationInstance
  - AWS::DMS::ReplicationTask
  - AWS::NetworkFirewall::TLSInspectionConfiguration
  - AWS::Route53::HealthCheck
  - AWS::SageMaker::EndpointConfig
  - AWS::SageMaker::NotebookInstance

# Recorded under other names, or under further ones.
names:
  apigatewayv2:vpc-link: [AWS::ApiGatewayV2::VPCLink]
  datasync:location:
    - AWS::DataSync::LocationEFS
    - AWS::DataSync::LocationFSxLustre
    - AWS::DataSync::LocationFSxWindows
    - AWS::DataSync::LocationHDFS
    - AWS::DataSync::LocationNFS
    - AWS::DataSync::LocationObjectStorage
    - AWS::DataSync::LocationS3
    - AWS::DataSync::LocationSMB
  docdb:db-cluster: [AWS::RDS::DBCluster]
  docdb:db-instance: [AWS::RDS::DBInstance]
  kafka:cluster: [AWS::MSK::ServerlessCluster]
  neptune:db-cluster: [AWS::RDS::DBCluster]
  neptune:db-instance: [AWS::RDS::DBInstance]
  opensearch:domain: [AWS::Elasticsearch::Domain]
  redshift:snapshot: [AWS::Redshift::ClusterSnapshot]
  servicediscovery:namespace: [AWS::ServiceDiscovery::HttpNamespace, AWS::ServiceDiscovery::PublicDnsNamespace]
  shield:protection: [AWS::ShieldRegional::Protection]
