<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem name="Heron" shortDescription="A small weather satellite" xmlns:xtce="http://www.omg.org/space/xtce" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.omg.org/space/xtce SpaceSystemV1.1.xsd">
 <xtce:Header validationStatus="Working" classification="Constellation" date="2026-01-01" version="0.1.0">
  <xtce:AuthorSet>
   <xtce:Author>Not stated</xtce:Author>
  </xtce:AuthorSet>
 </xtce:Header>
 <xtce:TelemetryMetaData>
  <xtce:ParameterTypeSet>
   <xtce:IntegerParameterType name="DEMContentMapIDSizeType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="4"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="DEMSystemType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="11"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="DEMTypeType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="5"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="DEMContentIDType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:BinaryParameterType name="ContentMapIDType">
    <xtce:UnitSet/>
    <xtce:BinaryDataEncoding>
     <xtce:SizeInBits>
      <xtce:DynamicValue>
       <xtce:ParameterInstanceRef parameterRef="DEMContentMapIDSize"/>
      </xtce:DynamicValue>
     </xtce:SizeInBits>
    </xtce:BinaryDataEncoding>
   </xtce:BinaryParameterType>
   <xtce:IntegerParameterType name="PACKET_FLAGSType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="5"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="APIDType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="11"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="SEQUENCE_FLAGSType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="2"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="SEQUENCE_COUNTType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="14"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="PACKET_LENGTHType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:EnumeratedParameterType name="MODEType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="SAFE" value="0"/>
     <xtce:Enumeration label="IDLE" value="1"/>
     <xtce:Enumeration label="SOUNDING" value="2"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm>
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="warning" enumerationValue="0"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
   </xtce:EnumeratedParameterType>
   <xtce:FloatParameterType name="BUS_VType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="V">units:Volt</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.125"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="8"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="25.999999999999996" maxInclusive="32.00000000000001"/>
      <xtce:CriticalRange minInclusive="23.999999999999996" maxInclusive="34.00000000000001"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="MIRROR_TType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint order="1" raw="0" calibrated="-60"/>
       <xtce:SplinePoint order="1" raw="100" calibrated="0"/>
       <xtce:SplinePoint order="1" raw="255" calibrated="77.5"/>
       <xtce:SplinePoint order="2" raw="-60" calibrated="0"/>
       <xtce:SplinePoint order="2" raw="0" calibrated="100"/>
       <xtce:SplinePoint order="2" raw="77.5" calibrated="255"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="CHANNELType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="RADIANCEType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="DEMContentMapIDSize" parameterTypeRef="DEMContentMapIDSizeType"/>
   <xtce:Parameter name="DEMSystem" parameterTypeRef="DEMSystemType"/>
   <xtce:Parameter name="DEMType" parameterTypeRef="DEMTypeType"/>
   <xtce:Parameter name="DEMContentID" parameterTypeRef="DEMContentIDType"/>
   <xtce:Parameter name="ContentMapID" parameterTypeRef="ContentMapIDType"/>
   <xtce:Parameter name="PACKET_FLAGS" parameterTypeRef="PACKET_FLAGSType" shortDescription="Version, type and secondary header flag"/>
   <xtce:Parameter name="APID" parameterTypeRef="APIDType"/>
   <xtce:Parameter name="SEQUENCE_FLAGS" parameterTypeRef="SEQUENCE_FLAGSType"/>
   <xtce:Parameter name="SEQUENCE_COUNT" parameterTypeRef="SEQUENCE_COUNTType"/>
   <xtce:Parameter name="PACKET_LENGTH" parameterTypeRef="PACKET_LENGTHType"/>
   <xtce:Parameter name="MODE" parameterTypeRef="MODEType" shortDescription="Operating mode"/>
   <xtce:Parameter name="BUS_V" parameterTypeRef="BUS_VType" shortDescription="Main bus voltage"/>
   <xtce:Parameter name="MIRROR_T" parameterTypeRef="MIRROR_TType" shortDescription="Scan mirror temperature"/>
   <xtce:Parameter name="CHANNEL" parameterTypeRef="CHANNELType" shortDescription="Sounder channel"/>
   <xtce:Parameter name="RADIANCE" parameterTypeRef="RADIANCEType" shortDescription="Sounder counts"/>
  </xtce:ParameterSet>
  <xtce:ContainerSet>
   <xtce:SequenceContainer name="DEMHeaderAndContentMap" abstract="true">
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>248</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="DEMContentMapIDSize">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>22</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DEMSystem">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DEMType">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>43</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DEMContentID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="ContentMapID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>128</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="Housekeeping">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">4</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>328</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PACKET_FLAGS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="SEQUENCE_FLAGS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="SEQUENCE_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>18</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PACKET_LENGTH">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="MODE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BUS_V">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>56</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="MIRROR_T">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>72</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="100"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xa627d8198ef201df"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="Sounding">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>368</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PACKET_FLAGS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="SEQUENCE_FLAGS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="SEQUENCE_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>18</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PACKET_LENGTH">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="CHANNEL">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="RADIANCE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>56</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="101"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x351ab175e64a4ecb"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:EnumeratedArgumentType name="TARGETType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="SAFE" value="0"/>
     <xtce:Enumeration label="IDLE" value="1"/>
     <xtce:Enumeration label="SOUNDING" value="2"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:FloatArgumentType name="SET_POINTType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="2"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.5"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:ValidRange minInclusive="-20" maxInclusive="40"/>
   </xtce:FloatArgumentType>
  </xtce:ArgumentTypeSet>
  <xtce:MetaCommandSet>
   <xtce:MetaCommand name="SET_MODE" shortDescription="Changes the operating mode">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">Default</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="TARGET" argumentTypeRef="TARGETType"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="SET_MODEPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="1064C0000001" sizeInBits="48">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry binaryValue="01" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="TARGET">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>56</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="1"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x6e02b3541ac16d3c"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="HEAT_MIRROR" shortDescription="Sets the mirror heater">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">Default</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="SET_POINT" argumentTypeRef="SET_POINTType" initialValue="10"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="HEAT_MIRRORPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="1064C0000001" sizeInBits="48">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry binaryValue="02" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="SET_POINT">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>56</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="2"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x823fbbcbd6acedf9"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
    <xtce:VerifierSet>
     <xtce:CompleteVerifier>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="MIRROR_T" comparisonOperator="&gt;" value="-20"/>
      </xtce:ComparisonList>
      <xtce:CheckWindow timeToStopChecking="PT120S" timeWindowIsRelativeTo="commandRelease"/>
     </xtce:CompleteVerifier>
    </xtce:VerifierSet>
   </xtce:MetaCommand>
   <xtce:BlockMetaCommand name="START_SOUNDING">
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="HEAT_MIRROR">
      <xtce:ArgumentList>
       <xtce:Argument name="SET_POINT" value="10"/>
      </xtce:ArgumentList>
     </xtce:MetaCommandStep>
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
