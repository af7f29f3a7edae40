<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem xmlns:xtce="http://www.omg.org/space/xtce" name="Heron" shortDescription="A small weather satellite">
 <xtce:Header version="1.0" validationStatus="Working"/>
 <xtce:TelemetryMetaData>
  <xtce:ParameterTypeSet>
   <xtce:IntegerParameterType name="U5" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="5" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="U11" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="11" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="U2" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="2" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="U14" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="14" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="U16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:EnumeratedParameterType name="Mode">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="SAFE"/>
     <xtce:Enumeration value="1" label="IDLE"/>
     <xtce:Enumeration value="2" label="SOUNDING"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm>
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="warning" enumerationValue="SAFE"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
   </xtce:EnumeratedParameterType>
   <xtce:FloatParameterType name="BusVoltage" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>V</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.125" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="26" maxInclusive="32"/>
      <xtce:CriticalRange minInclusive="24" maxInclusive="34"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="Temperature" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>degC</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint raw="0" calibrated="-60"/>
       <xtce:SplinePoint raw="100" calibrated="0"/>
       <xtce:SplinePoint raw="255" calibrated="77.5"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="U8" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="PACKET_FLAGS" parameterTypeRef="U5" shortDescription="Version, type and secondary header flag"/>
   <xtce:Parameter name="APID" parameterTypeRef="U11"/>
   <xtce:Parameter name="SEQUENCE_FLAGS" parameterTypeRef="U2"/>
   <xtce:Parameter name="SEQUENCE_COUNT" parameterTypeRef="U14"/>
   <xtce:Parameter name="PACKET_LENGTH" parameterTypeRef="U16"/>
   <xtce:Parameter name="MODE" parameterTypeRef="Mode" shortDescription="Operating mode"/>
   <xtce:Parameter name="BUS_V" parameterTypeRef="BusVoltage" shortDescription="Main bus voltage">
    <xtce:AliasSet>
     <xtce:Alias alias="J4-12" nameSpace="Harness"/>
    </xtce:AliasSet>
   </xtce:Parameter>
   <xtce:Parameter name="MIRROR_T" parameterTypeRef="Temperature" shortDescription="Scan mirror temperature"/>
   <xtce:Parameter name="CHANNEL" parameterTypeRef="U8" shortDescription="Sounder channel"/>
   <xtce:Parameter name="RADIANCE" parameterTypeRef="U16" shortDescription="Sounder counts"/>
  </xtce:ParameterSet>
  <xtce:ContainerSet>
   <xtce:SequenceContainer name="Packet" abstract="true">
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PACKET_FLAGS"/>
     <xtce:ParameterRefEntry parameterRef="APID"/>
     <xtce:ParameterRefEntry parameterRef="SEQUENCE_FLAGS"/>
     <xtce:ParameterRefEntry parameterRef="SEQUENCE_COUNT"/>
     <xtce:ParameterRefEntry parameterRef="PACKET_LENGTH"/>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="Housekeeping">
    <xtce:DefaultRateInStream minimumValue="1" maximumValue="4"/>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="MODE"/>
     <xtce:ParameterRefEntry parameterRef="BUS_V"/>
     <xtce:ParameterRefEntry parameterRef="MIRROR_T"/>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:Comparison parameterRef="APID" value="100"/>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="Sounding">
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="CHANNEL"/>
     <xtce:ParameterRefEntry parameterRef="RADIANCE">
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:Comparison parameterRef="APID" value="101"/>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:IntegerArgumentType name="Opcode" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerArgumentType>
   <xtce:EnumeratedArgumentType name="ModeChoice">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="SAFE"/>
     <xtce:Enumeration value="1" label="IDLE"/>
     <xtce:Enumeration value="2" label="SOUNDING"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:FloatArgumentType name="SetPoint" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>degC</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="twosCompliment">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="2" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:ValidRangeSet>
     <xtce:ValidRange minInclusive="-20" maxInclusive="40"/>
    </xtce:ValidRangeSet>
   </xtce:FloatArgumentType>
  </xtce:ArgumentTypeSet>
  <xtce:MetaCommandSet>
   <xtce:MetaCommand name="Telecommand" abstract="true">
    <xtce:ArgumentList>
     <xtce:Argument name="OPCODE" argumentTypeRef="Opcode"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="TelecommandPacket">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">2124003f8a85 [{"at":["entries"],"from":0,"count":1,"was":"1c3398fd9030","use":[{"kind":"fixed","name":"PrimaryHeader","sizeInBits":48,"value":18024903999489}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="1064C0000001" sizeInBits="48"/>
      <xtce:ArgumentRefEntry argumentRef="OPCODE"/>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="SET_MODE" shortDescription="Changes the operating mode">
    <xtce:BaseMetaCommand metaCommandRef="Telecommand">
     <xtce:ArgumentAssignmentList>
      <xtce:ArgumentAssignment argumentName="OPCODE" argumentValue="1"/>
     </xtce:ArgumentAssignmentList>
    </xtce:BaseMetaCommand>
    <xtce:ArgumentList>
     <xtce:Argument name="TARGET" argumentTypeRef="ModeChoice"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="SetModePacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="TARGET"/>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="TelecommandPacket"/>
    </xtce:CommandContainer>
    <xtce:DefaultSignificance consequenceLevel="critical" reasonForWarning="SAFE stops the sounder"/>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="HEAT_MIRROR" shortDescription="Sets the mirror heater">
    <xtce:BaseMetaCommand metaCommandRef="Telecommand">
     <xtce:ArgumentAssignmentList>
      <xtce:ArgumentAssignment argumentName="OPCODE" argumentValue="2"/>
     </xtce:ArgumentAssignmentList>
    </xtce:BaseMetaCommand>
    <xtce:ArgumentList>
     <xtce:Argument name="SET_POINT" argumentTypeRef="SetPoint" initialValue="10"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="HeatMirrorPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="SET_POINT"/>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="TelecommandPacket"/>
    </xtce:CommandContainer>
    <xtce:VerifierSet>
     <xtce:CompleteVerifier>
      <xtce:Comparison parameterRef="MIRROR_T" comparisonOperator="&gt;" value="-20"/>
      <xtce:CheckWindow timeToStopChecking="PT120S" timeWindowIsRelativeTo="commandRelease"/>
     </xtce:CompleteVerifier>
    </xtce:VerifierSet>
   </xtce:MetaCommand>
   <xtce:BlockMetaCommand name="START_SOUNDING">
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="HEAT_MIRROR"/>
     <xtce:MetaCommandStep metaCommandRef="SET_MODE">
      <xtce:ArgumentList>
       <xtce:Argument name="TARGET" value="SOUNDING"/>
      </xtce:ArgumentList>
     </xtce:MetaCommandStep>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
  </xtce:MetaCommandSet>
 </xtce:CommandMetaData>
</xtce:SpaceSystem>
