<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem xmlns:xtce="http://www.omg.org/space/xtce" name="Sat">
 <xtce:TelemetryMetaData>
  <xtce:ParameterTypeSet>
   <xtce:IntegerParameterType name="U8" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="Watched" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange maxInclusive="100"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="WatchedReal" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange maxInclusive="100"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="Real" sizeInBits="64">
    <xtce:UnitSet/>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="Patient" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
    <xtce:DefaultAlarm minViolations="2">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange maxInclusive="100"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="Halves" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.5" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="Whole">
    <xtce:UnitSet/>
   </xtce:IntegerParameterType>
   <xtce:BooleanParameterType name="Flag">
    <xtce:UnitSet/>
   </xtce:BooleanParameterType>
   <xtce:EnumeratedParameterType name="Mode">
    <xtce:UnitSet/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="IDLE"/>
     <xtce:Enumeration value="1" label="BUSY"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="ID" parameterTypeRef="U8"/>
   <xtce:Parameter name="A" parameterTypeRef="Watched">
    <xtce:ParameterProperties readOnly="true">
     <xtce:SystemName>Power</xtce:SystemName>
     <xtce:ValidityCondition>
      <xtce:Comparison parameterRef="B" value="1"/>
     </xtce:ValidityCondition>
    </xtce:ParameterProperties>
   </xtce:Parameter>
   <xtce:Parameter name="B" parameterTypeRef="U8"/>
   <xtce:Parameter name="C" parameterTypeRef="U8"/>
   <xtce:Parameter name="D" parameterTypeRef="WatchedReal"/>
   <xtce:Parameter name="E" parameterTypeRef="Real"/>
  </xtce:ParameterSet>
  <xtce:ContainerSet>
   <xtce:SequenceContainer name="HEAD" abstract="true">
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="ID"/>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="ONE">
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="A"/>
     <xtce:ParameterRefEntry parameterRef="B"/>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="HEAD">
     <xtce:RestrictionCriteria>
      <xtce:Comparison parameterRef="ID" value="1"/>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="TWO">
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="C"/>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="HEAD">
     <xtce:RestrictionCriteria>
      <xtce:Comparison parameterRef="ID" value="2"/>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
  <xtce:AlgorithmSet>
   <xtce:CustomAlgorithm name="Script"/>
   <xtce:MathAlgorithm name="Make_D">
    <xtce:MathOperation outputParameterRef="D">
     <xtce:ParameterInstanceRefOperand parameterRef="A"/>
     <xtce:ValueOperand>2</xtce:ValueOperand>
     <xtce:Operator>*</xtce:Operator>
     <xtce:TriggerSet>
      <xtce:OnParameterUpdateTrigger parameterRef="A"/>
     </xtce:TriggerSet>
    </xtce:MathOperation>
   </xtce:MathAlgorithm>
  </xtce:AlgorithmSet>
 </xtce:TelemetryMetaData>
 <xtce:SpaceSystem name="Below">
  <xtce:AncillaryDataSet>
   <xtce:AncillaryData name="xtcekit.1.facts">58f420636dd8 [{"at":["annotations"],"was":"440266258426","set":{"xtce.TelemetryMetaData/AlgorithmSet":"&lt;AlgorithmSet&gt;&lt;MathAlgorithm name=\"Gap\"&gt;&lt;MathOperation outputParameterRef=\"/Sat/E\"&gt;&lt;ParameterInstanceRefOperand parameterRef=\"../C\"/&gt;&lt;ParameterInstanceRefOperand parameterRef=\"D\"/&gt;&lt;Operator&gt;-&lt;/Operator&gt;&lt;Operator&gt;abs&lt;/Operator&gt;&lt;TriggerSet&gt;&lt;OnContainerUpdateTrigger containerRef=\"HEAD\"/&gt;&lt;/TriggerSet&gt;&lt;/MathOperation&gt;&lt;/MathAlgorithm&gt;&lt;/AlgorithmSet&gt;"}}]</xtce:AncillaryData>
  </xtce:AncillaryDataSet>
  <xtce:TelemetryMetaData>
   <xtce:AlgorithmSet>
    <xtce:MathAlgorithm name="Gap">
     <xtce:MathOperation outputParameterRef="/Sat/E">
      <xtce:ParameterInstanceRefOperand parameterRef="../C"/>
      <xtce:ParameterInstanceRefOperand parameterRef="D"/>
      <xtce:Operator>-</xtce:Operator>
      <xtce:TriggerSet>
       <xtce:OnContainerUpdateTrigger containerRef="HEAD"/>
      </xtce:TriggerSet>
     </xtce:MathOperation>
    </xtce:MathAlgorithm>
   </xtce:AlgorithmSet>
  </xtce:TelemetryMetaData>
 </xtce:SpaceSystem>
</xtce:SpaceSystem>
