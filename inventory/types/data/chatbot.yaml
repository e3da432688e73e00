slack-channel-configuration:
  list: describe-slack-channel-configurations
  id: ConfigurationName
  name: ConfigurationName
  arn: ChatConfigurationArn
  arns: chatbot:chat-configuration/slack-channel/*
  state: State
  tags: Tags
  cloudformation: AWS::Chatbot::SlackChannelConfiguration
  links:
    IamRoleArn: iam:role
    SnsTopicArns: sns:topic
    ConfigurationName:
      logs:log-group via arn:<partition>:logs:us-east-1:<account>:log-group:/aws/chatbot/<value>
        if LoggingLevel=INFO|ERROR
    GuardrailPolicyArns: iam:policy
microsoft-teams-channel-configuration:
  list: list-microsoft-teams-channel-configurations
  id: <ChatConfigurationArn after />
  name: ConfigurationName
  arn: ChatConfigurationArn
  arns: chatbot:chat-configuration/microsoft-teams-channel/*
  state: State
  tags: Tags
  cloudformation: AWS::Chatbot::MicrosoftTeamsChannelConfiguration
  links:
    IamRoleArn: iam:role
    SnsTopicArns: sns:topic
    ConfigurationName:
      logs:log-group via arn:<partition>:logs:us-east-1:<account>:log-group:/aws/chatbot/<value>
        if LoggingLevel=INFO|ERROR
    GuardrailPolicyArns: iam:policy
