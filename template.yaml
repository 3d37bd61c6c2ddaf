AWSTemplateFormatVersion: "2010-09-09"
Transform: AWS::Serverless-2016-10-31
Description: firerisk, the fire risk of an industrial site by the Russian state methodology

Parameters:
  Architecture:
    Type: String
    Description: The processor that target/function.zip was built for.
    AllowedValues: [x86_64, arm64]
    Default: x86_64
  SiteMemoryMb:
    Type: Number
    Description: The memory of assess, aggregate and report, which hold a whole site.
    MinValue: 512
    MaxValue: 10240
    Default: 3008
  RunRetentionDays:
    Type: Number
    Description: How long the bucket keeps a run's result and its working files.
    MinValue: 1
    Default: 7
  LogRetentionDays:
    Type: Number
    Description: How long the functions' log is kept.
    AllowedValues: [1, 3, 7, 14, 30, 60, 90, 180, 365]
    Default: 30

Globals:
  Function:
    CodeUri: target/function.zip
    Runtime: provided.al2023
    Handler: bootstrap
    Architectures: [!Ref Architecture]
    LoggingConfig:
      LogFormat: JSON
      LogGroup: !Ref LogGroup
    Environment:
      Variables:
        DISABLE_SIGNAL_HANDLERS: "true"
        FIRERISK_BUCKET: !Ref Bucket

Resources:
  # docs/performance.md has the measurements behind each function's memory and time-out.
  OutflowFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-outflow
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: outflow}}
      MemorySize: 512
      Timeout: 300
      Role: !GetAtt StageRole.Arn

  PoolFireFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-pool-fire
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: pool-fire}}
      MemorySize: 1024
      Timeout: 300
      Role: !GetAtt StageRole.Arn

  JetFireFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-jet-fire
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: jet-fire}}
      MemorySize: 1024
      Timeout: 300
      Role: !GetAtt StageRole.Arn

  FireballFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-fireball
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: fireball}}
      MemorySize: 1024
      Timeout: 300
      Role: !GetAtt StageRole.Arn

  FlashFireFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-flash-fire
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: flash-fire}}
      MemorySize: 1024
      Timeout: 300
      Role: !GetAtt StageRole.Arn

  CloudExplosionFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-cloud-explosion
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: cloud-explosion}}
      MemorySize: 1024
      Timeout: 300
      Role: !GetAtt StageRole.Arn

  ProbitFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-probit
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: probit}}
      MemorySize: 1024
      Timeout: 300
      Role: !GetAtt StageRole.Arn

  EvacuationFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-evacuation
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: evacuation}}
      MemorySize: 512
      Timeout: 300
      Role: !GetAtt StageRole.Arn

  InstallationRiskFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-installation-risk
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: installation-risk}}
      MemorySize: 128
      Timeout: 30
      Role: !GetAtt DirectRole.Arn

  PlanFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-plan
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: plan}}
      MemorySize: 1769
      Timeout: 300
      Role: !GetAtt PlanRole.Arn

  AggregateFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-aggregate
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: aggregate}}
      MemorySize: !Ref SiteMemoryMb
      Timeout: 900
      Role: !GetAtt AggregateRole.Arn

  AssessFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-assess
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: assess}}
      MemorySize: !Ref SiteMemoryMb
      Timeout: 900
      Role: !GetAtt DirectRole.Arn

  ReportFunction:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: !Sub ${AWS::StackName}-report
      Environment: {Variables: {QUARKUS_FUNQY_EXPORT: report}}
      MemorySize: !Ref SiteMemoryMb
      Timeout: 900
      Role: !GetAtt ReportRole.Arn

  StateMachine:
    Type: AWS::Serverless::StateMachine
    Properties:
      DefinitionUri: infra/assess.asl.json
      DefinitionSubstitutions:
        OutflowFunction: !GetAtt OutflowFunction.Arn
        PoolFireFunction: !GetAtt PoolFireFunction.Arn
        JetFireFunction: !GetAtt JetFireFunction.Arn
        FireballFunction: !GetAtt FireballFunction.Arn
        FlashFireFunction: !GetAtt FlashFireFunction.Arn
        CloudExplosionFunction: !GetAtt CloudExplosionFunction.Arn
        ProbitFunction: !GetAtt ProbitFunction.Arn
        EvacuationFunction: !GetAtt EvacuationFunction.Arn
        PlanFunction: !GetAtt PlanFunction.Arn
        AggregateFunction: !GetAtt AggregateFunction.Arn
        ReportFunction: !GetAtt ReportFunction.Arn
      Role: !GetAtt StateMachineRole.Arn

  Bucket:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - ServerSideEncryptionByDefault: {SSEAlgorithm: AES256}
      OwnershipControls:
        Rules:
          - ObjectOwnership: BucketOwnerEnforced
      PublicAccessBlockConfiguration:
        BlockPublicAcls: true
        BlockPublicPolicy: true
        IgnorePublicAcls: true
        RestrictPublicBuckets: true
      LifecycleConfiguration:
        Rules:
          - {Id: runs, Status: Enabled, Prefix: runs/, ExpirationInDays: !Ref RunRetentionDays}
          - {Id: results, Status: Enabled, Prefix: results/, ExpirationInDays: !Ref RunRetentionDays}
          - {Id: broken-uploads, Status: Enabled, AbortIncompleteMultipartUpload: {DaysAfterInitiation: 1}}

  BucketPolicy:
    Type: AWS::S3::BucketPolicy
    Properties:
      Bucket: !Ref Bucket
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Deny
            Principal: "*"
            Action: s3:*
            Resource:
              - !GetAtt Bucket.Arn
              - !Sub ${Bucket.Arn}/*
            Condition:
              Bool: {"aws:SecureTransport": "false"}

  # One for all functions, so that one query finds a whole run.
  LogGroup:
    Type: AWS::Logs::LogGroup
    DeletionPolicy: Delete
    UpdateReplacePolicy: Delete
    Properties:
      RetentionInDays: !Ref LogRetentionDays

  LogPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: ["logs:CreateLogStream", "logs:PutLogEvents"]
            Resource: !GetAtt LogGroup.Arn

  # For the functions that are no step of a run.
  DirectRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - {Effect: Allow, Action: "sts:AssumeRole", Principal: {Service: lambda.amazonaws.com}}
      ManagedPolicyArns: [!Ref LogPolicy]

  # Only plan can read a caller's site.
  PlanRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - {Effect: Allow, Action: "sts:AssumeRole", Principal: {Service: lambda.amazonaws.com}}
      ManagedPolicyArns: [!Ref LogPolicy]
      Policies:
        - PolicyName: bucket
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: s3:GetObject
                Resource:
                  - !Sub ${Bucket.Arn}/sites/*
              - Effect: Allow
                Action: s3:PutObject
                Resource:
                  - !Sub ${Bucket.Arn}/runs/*

  # A stage sees its batches, but neither the site nor the result.
  StageRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - {Effect: Allow, Action: "sts:AssumeRole", Principal: {Service: lambda.amazonaws.com}}
      ManagedPolicyArns: [!Ref LogPolicy]
      Policies:
        - PolicyName: bucket
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: s3:GetObject
                Resource:
                  - !Sub ${Bucket.Arn}/runs/*/batches/*
              - Effect: Allow
                Action: s3:PutObject
                Resource:
                  - !Sub ${Bucket.Arn}/runs/*/batches/*

  # Only aggregate and report can write a result.
  AggregateRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - {Effect: Allow, Action: "sts:AssumeRole", Principal: {Service: lambda.amazonaws.com}}
      ManagedPolicyArns: [!Ref LogPolicy]
      Policies:
        - PolicyName: bucket
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: s3:GetObject
                Resource:
                  - !Sub ${Bucket.Arn}/runs/*
              - Effect: Allow
                Action: s3:PutObject
                Resource:
                  - !Sub ${Bucket.Arn}/runs/*/tiles/*
                  - !Sub ${Bucket.Arn}/runs/*/summed/*
                  - !Sub ${Bucket.Arn}/results/*

  # It sees the site and its sum, but no batch.
  ReportRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - {Effect: Allow, Action: "sts:AssumeRole", Principal: {Service: lambda.amazonaws.com}}
      ManagedPolicyArns: [!Ref LogPolicy]
      Policies:
        - PolicyName: bucket
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: s3:GetObject
                Resource:
                  - !Sub ${Bucket.Arn}/runs/*/site.json
                  - !Sub ${Bucket.Arn}/runs/*/manifest.json
                  - !Sub ${Bucket.Arn}/runs/*/summed/*
              - Effect: Allow
                Action: s3:PutObject
                Resource:
                  - !Sub ${Bucket.Arn}/results/*

  StateMachineRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRole
            Principal: {Service: states.amazonaws.com}
            Condition:
              StringEquals: {"aws:SourceAccount": !Ref "AWS::AccountId"}
      Policies:
        - PolicyName: steps
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: lambda:InvokeFunction
                Resource:
                  - !GetAtt OutflowFunction.Arn
                  - !GetAtt PoolFireFunction.Arn
                  - !GetAtt JetFireFunction.Arn
                  - !GetAtt FireballFunction.Arn
                  - !GetAtt FlashFireFunction.Arn
                  - !GetAtt CloudExplosionFunction.Arn
                  - !GetAtt ProbitFunction.Arn
                  - !GetAtt EvacuationFunction.Arn
                  - !GetAtt PlanFunction.Arn
                  - !GetAtt AggregateFunction.Arn
                  - !GetAtt ReportFunction.Arn

  # It lists neither the bucket nor the executions, so a result is found only by its run's id or its execution's name.
  CallerPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: Lets a service call firerisk's functions and its state machine.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: lambda:InvokeFunction
            Resource:
              - !GetAtt OutflowFunction.Arn
              - !GetAtt PoolFireFunction.Arn
              - !GetAtt JetFireFunction.Arn
              - !GetAtt FireballFunction.Arn
              - !GetAtt FlashFireFunction.Arn
              - !GetAtt CloudExplosionFunction.Arn
              - !GetAtt ProbitFunction.Arn
              - !GetAtt EvacuationFunction.Arn
              - !GetAtt InstallationRiskFunction.Arn
              - !GetAtt PlanFunction.Arn
              - !GetAtt AggregateFunction.Arn
              - !GetAtt AssessFunction.Arn
              - !GetAtt ReportFunction.Arn
          - Effect: Allow
            Action: states:StartExecution
            Resource: !Ref StateMachine
          - Effect: Allow
            Action: ["states:DescribeExecution", "states:StopExecution"]
            Resource: !Sub arn:${AWS::Partition}:states:${AWS::Region}:${AWS::AccountId}:execution:${StateMachine.Name}:*
          - Effect: Allow
            Action: ["s3:PutObject", "s3:DeleteObject"]
            Resource: !Sub ${Bucket.Arn}/sites/*
          - Effect: Allow
            Action: s3:GetObject
            Resource: !Sub ${Bucket.Arn}/results/*

  # Apart from the callers' policy, as this rule carries the status of every state machine in the account.
  ParentPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: With the callers' policy, lets another state machine wait for a run of firerisk's.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: ["events:DescribeRule", "events:PutRule", "events:PutTargets"]
            Resource: !Sub arn:${AWS::Partition}:events:${AWS::Region}:${AWS::AccountId}:rule/StepFunctionsGetEventsForStepFunctionsExecutionRule

Outputs:
  StateMachineArn:
    Value: !Ref StateMachine
  BucketName:
    Value: !Ref Bucket
  CallerPolicyArn:
    Value: !Ref CallerPolicy
  ParentPolicyArn:
    Value: !Ref ParentPolicy
  LogGroupName:
    Value: !Ref LogGroup
  OutflowFunctionArn:
    Value: !GetAtt OutflowFunction.Arn
  PoolFireFunctionArn:
    Value: !GetAtt PoolFireFunction.Arn
  JetFireFunctionArn:
    Value: !GetAtt JetFireFunction.Arn
  FireballFunctionArn:
    Value: !GetAtt FireballFunction.Arn
  FlashFireFunctionArn:
    Value: !GetAtt FlashFireFunction.Arn
  CloudExplosionFunctionArn:
    Value: !GetAtt CloudExplosionFunction.Arn
  ProbitFunctionArn:
    Value: !GetAtt ProbitFunction.Arn
  EvacuationFunctionArn:
    Value: !GetAtt EvacuationFunction.Arn
  InstallationRiskFunctionArn:
    Value: !GetAtt InstallationRiskFunction.Arn
  PlanFunctionArn:
    Value: !GetAtt PlanFunction.Arn
  AggregateFunctionArn:
    Value: !GetAtt AggregateFunction.Arn
  AssessFunctionArn:
    Value: !GetAtt AssessFunction.Arn
  ReportFunctionArn:
    Value: !GetAtt ReportFunction.Arn
