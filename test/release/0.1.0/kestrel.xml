<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem name="Kestrel" xmlns:xtce="http://www.omg.org/space/xtce" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.omg.org/space/xtce SpaceSystemV1.1.xsd">
 <xtce:Header validationStatus="Working" classification="Public" date="2026-01-01" version="0.1.0">
  <xtce:AuthorSet>
   <xtce:Author>Kestrel database team</xtce:Author>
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
   <xtce:StringParameterType name="OPSWYCKPZZA607TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>256</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:StringParameterType name="OPSWGFVLWKV557TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>256</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:FloatParameterType name="OPSWKVMFKBL915ZZType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="48">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.0000152587890625"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="65536"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="OPSWUPTSPBL920ZZType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="48">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.0000152587890625"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="65536"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="OPSWVCYNQXE965IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="14"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="OPSWCGTUMQG796ZZType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="48">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.0000152587890625"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="65536"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:EnumeratedParameterType name="OPSWMHGRMXP787EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="3"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="SAFE" value="0"/>
     <xtce:Enumeration label="NOMINAL" value="1"/>
     <xtce:Enumeration label="IMAGING" value="2"/>
     <xtce:Enumeration label="TEST" value="3"/>
     <xtce:Enumeration label="TEST" value="4"/>
     <xtce:Enumeration label="TEST" value="5"/>
     <xtce:Enumeration label="TEST" value="6"/>
     <xtce:Enumeration label="TEST" value="7"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="OPSWEEXEHVL744EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="OFF" value="0"/>
     <xtce:Enumeration label="ON" value="1"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:IntegerParameterType name="OPSWLHMVGHL089IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="OPSWGVKURAE808FVType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="V">units:Volt</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.01"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="100"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm minViolations="2">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="26" maxInclusive="32"/>
      <xtce:CriticalRange minInclusive="24" maxInclusive="34"/>
     </xtce:StaticAlarmRanges>
     <xtce:ChangeAlarmRanges changeType="changePerSample">
      <xtce:SevereRange minInclusive="-2.0000000000000004" maxInclusive="2.0000000000000004"/>
     </xtce:ChangeAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="OPSWPHGNFVB260FCType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="A">units:Ampere</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.001"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="1000"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm minViolations="2">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="-6" maxInclusive="6"/>
      <xtce:CriticalRange minInclusive="-8" maxInclusive="8"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="OPSWJDLGBTG640FTType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="K">units:Kelvin</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="200"/>
       <xtce:Term exponent="1" coefficient="0.04"/>
       <xtce:Term exponent="2" coefficient="0.0000025"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="-8759.900932975252"/>
       <xtce:Term exponent="1" coefficient="83.91913158973067"/>
       <xtce:Term exponent="2" coefficient="-0.3855492036249644"/>
       <xtce:Term exponent="3" coefficient="0.0014863150963692544"/>
       <xtce:Term exponent="4" coefficient="-0.000003855891161480517"/>
       <xtce:Term exponent="5" coefficient="6.3340857623178764e-9"/>
       <xtce:Term exponent="6" coefficient="-5.957101827112226e-12"/>
       <xtce:Term exponent="7" coefficient="2.445079941811652e-15"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="OPSWADEDKGC876IZType" sizeInBits="32" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="32"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="OPSWTGAQUWE671ZZType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="48">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.0000152587890625"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="65536"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="OPSWXQYWFZX916FUType" sizeInBits="32">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding/>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="OPSWAGYRSVZ156IFType" sizeInBits="16">
    <xtce:UnitSet>
     <xtce:Unit description="Hz">units:Hertz</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16"/>
    <xtce:DefaultAlarm minViolations="2">
     <xtce:CustomAlarm name="OutsideAlarm"/>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="45" maxInclusive="55"/>
      <xtce:CriticalRange minInclusive="48" maxInclusive="52"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="OPSWNVBKQAP195IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="12"/>
   </xtce:IntegerParameterType>
   <xtce:EnumeratedParameterType name="OPSWUAVTUQG999EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="OFF" value="0"/>
     <xtce:Enumeration label="ON" value="1"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:FloatParameterType name="OPSWFFNLXLT078FLType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="m">units:Meter</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="OPSWBKJSVYC224ZZType" sizeInBits="64" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="64"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="OPSWYKXTECU037ZZType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="24">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.0000152587890625"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="65536"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="OPSWHECENRH750FTType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="K">units:Kelvin</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="200"/>
       <xtce:Term exponent="1" coefficient="0.04"/>
       <xtce:Term exponent="2" coefficient="0.0000025"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="-8759.900932975252"/>
       <xtce:Term exponent="1" coefficient="83.91913158973067"/>
       <xtce:Term exponent="2" coefficient="-0.3855492036249644"/>
       <xtce:Term exponent="3" coefficient="0.0014863150963692544"/>
       <xtce:Term exponent="4" coefficient="-0.000003855891161480517"/>
       <xtce:Term exponent="5" coefficient="6.3340857623178764e-9"/>
       <xtce:Term exponent="6" coefficient="-5.957101827112226e-12"/>
       <xtce:Term exponent="7" coefficient="2.445079941811652e-15"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm minViolations="2">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="233" maxInclusive="313"/>
      <xtce:CriticalRange minInclusive="223" maxInclusive="323"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="OPSWWFVGWAR122IUType" sizeInBits="32" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="32"/>
   </xtce:IntegerParameterType>
   <xtce:StringParameterType name="OPSWXHJAGSP531TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="DEMContentMapIDSize" parameterTypeRef="DEMContentMapIDSizeType"/>
   <xtce:Parameter name="DEMSystem" parameterTypeRef="DEMSystemType"/>
   <xtce:Parameter name="DEMType" parameterTypeRef="DEMTypeType"/>
   <xtce:Parameter name="DEMContentID" parameterTypeRef="DEMContentIDType"/>
   <xtce:Parameter name="ContentMapID" parameterTypeRef="ContentMapIDType"/>
   <xtce:Parameter name="OPSWYCKPZZA607TU" parameterTypeRef="OPSWYCKPZZA607TUType" shortDescription="The mission's name" initialValue="Kestrel"/>
   <xtce:Parameter name="OPSWGFVLWKV557TU" parameterTypeRef="OPSWGFVLWKV557TUType" shortDescription="The database's version" initialValue="1.0"/>
   <xtce:Parameter name="OPSWKVMFKBL915ZZ" parameterTypeRef="OPSWKVMFKBL915ZZType" shortDescription="Epoch of the spacecraft clock"/>
   <xtce:Parameter name="OPSWUPTSPBL920ZZ" parameterTypeRef="OPSWUPTSPBL920ZZType" shortDescription="Epoch of the camera's clock"/>
   <xtce:Parameter name="OPSWVCYNQXE965IU" parameterTypeRef="OPSWVCYNQXE965IUType" shortDescription="Packet sequence count"/>
   <xtce:Parameter name="OPSWCGTUMQG796ZZ" parameterTypeRef="OPSWCGTUMQG796ZZType" shortDescription="When the packet was made"/>
   <xtce:Parameter name="OPSWMHGRMXP787EU" parameterTypeRef="OPSWMHGRMXP787EUType" shortDescription="Spacecraft mode"/>
   <xtce:Parameter name="OPSWEEXEHVL744EU" parameterTypeRef="OPSWEEXEHVL744EUType" shortDescription="Battery heater"/>
   <xtce:Parameter name="OPSWLHMVGHL089IU" parameterTypeRef="OPSWLHMVGHL089IUType" shortDescription="Commands accepted"/>
   <xtce:Parameter name="OPSWGVKURAE808FV" parameterTypeRef="OPSWGVKURAE808FVType" shortDescription="Battery voltage">
    <xtce:LongDescription>Measured at the terminals. A step of more than 2 V between samples points to a &lt;b&gt;failed cell&lt;/b&gt;.</xtce:LongDescription>
   </xtce:Parameter>
   <xtce:Parameter name="OPSWPHGNFVB260FC" parameterTypeRef="OPSWPHGNFVB260FCType" shortDescription="Battery current, positive on charge"/>
   <xtce:Parameter name="OPSWJDLGBTG640FT" parameterTypeRef="OPSWJDLGBTG640FTType" shortDescription="Solar panel temperatures"/>
   <xtce:Parameter name="OPSWADEDKGC876IZ" parameterTypeRef="OPSWADEDKGC876IZType" shortDescription="Time since the last reset"/>
   <xtce:Parameter name="OPSWTGAQUWE671ZZ" parameterTypeRef="OPSWTGAQUWE671ZZType" shortDescription="When the attitude was measured"/>
   <xtce:Parameter name="OPSWXQYWFZX916FU" parameterTypeRef="OPSWXQYWFZX916FUType" shortDescription="Attitude quaternion"/>
   <xtce:Parameter name="OPSWAGYRSVZ156IF" parameterTypeRef="OPSWAGYRSVZ156IFType" shortDescription="Pitch wheel rate"/>
   <xtce:Parameter name="OPSWNVBKQAP195IU" parameterTypeRef="OPSWNVBKQAP195IUType" shortDescription="Sun sensor reading"/>
   <xtce:Parameter name="OPSWUAVTUQG999EU" parameterTypeRef="OPSWUAVTUQG999EUType" shortDescription="Magnetic torquer"/>
   <xtce:Parameter name="OPSWFFNLXLT078FL" parameterTypeRef="OPSWFFNLXLT078FLType" shortDescription="Height above the ellipsoid"/>
   <xtce:Parameter name="OPSWBKJSVYC224ZZ" parameterTypeRef="OPSWBKJSVYC224ZZType" shortDescription="Start of the last exposure"/>
   <xtce:Parameter name="OPSWYKXTECU037ZZ" parameterTypeRef="OPSWYKXTECU037ZZType" shortDescription="Length of the last exposure"/>
   <xtce:Parameter name="OPSWHECENRH750FT" parameterTypeRef="OPSWHECENRH750FTType" shortDescription="Detector temperature"/>
   <xtce:Parameter name="OPSWWFVGWAR122IU" parameterTypeRef="OPSWWFVGWAR122IUType" shortDescription="Frames taken"/>
   <xtce:Parameter name="OPSWXHJAGSP531TU" parameterTypeRef="OPSWXHJAGSP531TUType" shortDescription="Name of the target"/>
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
   <xtce:SequenceContainer name="OPSWCFZHFSB601GD">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>440</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="OPSWVCYNQXE965IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWCGTUMQG796ZZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWMHGRMXP787EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWEEXEHVL744EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>67</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWLHMVGHL089IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>72</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWGVKURAE808FV">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWPHGNFVB260FC">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWJDLGBTG640FT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="OPSWADEDKGC876IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>160</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="100"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="100"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xe486fdc60f79f5ff"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="OPSWTELVMGJ962GD">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">4</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">10</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>520</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="OPSWTGAQUWE671ZZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWXQYWFZX916FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="OPSWAGYRSVZ156IF">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>176</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWUAVTUQG999EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>192</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWNVBKQAP195IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>193</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWFFNLXLT078FL">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>208</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="100"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="200"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xb6f39310f659fdad"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="OPSWKDXDKCQ930GD">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>448</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="OPSWBKJSVYC224ZZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWYKXTECU037ZZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWMHGRMXP787EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWHECENRH750FT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>91</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWWFVGWAR122IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="OPSWXHJAGSP531TU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="100"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="300"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x2a62cd45fec255da"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:EnumeratedArgumentType name="OPSWZCXBXJW365EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="SAFE" value="0"/>
     <xtce:Enumeration label="NOMINAL" value="1"/>
     <xtce:Enumeration label="IMAGING" value="2"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:FloatArgumentType name="OPSWVCRCNTA841ZZType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="48">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="65536"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.0000152587890625"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatArgumentType>
   <xtce:EnumeratedArgumentType name="OPSWFFYEWHW529EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="BATTERY" value="1"/>
     <xtce:Enumeration label="CAMERA" value="2"/>
     <xtce:Enumeration label="default" value="3"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:FloatArgumentType name="OPSWTLSHCNL353FUType" sizeInBits="32">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding/>
    <xtce:ValidRange minInclusive="253" maxInclusive="303"/>
   </xtce:FloatArgumentType>
   <xtce:IntegerArgumentType name="OPSWQVRNGEY349EUType" sizeInBits="16" signed="false" validRangeAppliesToCalibrated="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
    <xtce:ValidRange minInclusive="1" maxInclusive="5000"/>
   </xtce:IntegerArgumentType>
   <xtce:EnumeratedArgumentType name="OPSWMQGTNHX998EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="32"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="RED" value="1379284272"/>
     <xtce:Enumeration label="INFRARED" value="1228420400"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:StringArgumentType name="OPSWAKCHALN199TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringArgumentType>
  </xtce:ArgumentTypeSet>
  <xtce:MetaCommandSet>
   <xtce:MetaCommand name="OPSWCKFAGNR568CP" shortDescription="Adds one to CMD_COUNT">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FlightOperations</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="OPSWCKFAGNR568CPPacket">
     <xtce:EntryList/>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="100"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="1"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x4f53cda18c2baa0c"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="OPSWJKMZJYW103CM" shortDescription="Changes the spacecraft mode">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FlightOperations</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="OPSWZCXBXJW365EU" argumentTypeRef="OPSWZCXBXJW365EUType" shortDescription="The new mode"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="OPSWJKMZJYW103CMPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="OPSWZCXBXJW365EU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="100"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="2"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x285233cc58b60b26"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="OPSWBLECFPP935CM" shortDescription="Sets the spacecraft clock">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FlightOperations</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="OPSWVCRCNTA841ZZ" argumentTypeRef="OPSWVCRCNTA841ZZType" shortDescription="The time to set"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="OPSWBLECFPP935CMPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="OPSWVCRCNTA841ZZ">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="100"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="3"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0xca025258ad367fa9"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="OPSWRCTNAZX798CM" shortDescription="Sets a heater's thermostat">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FlightOperations</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="OPSWFFYEWHW529EU" argumentTypeRef="OPSWFFYEWHW529EUType" shortDescription="Which heater" initialValue="default"/>
     <xtce:Argument name="OPSWTLSHCNL353FU" argumentTypeRef="OPSWTLSHCNL353FUType" shortDescription="Kelvin"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="OPSWRCTNAZX798CMPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="OPSWFFYEWHW529EU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="OPSWTLSHCNL353FU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="100"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="4"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x347cf1e7dab6c60b"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="OPSWMAZQDRN473CM" shortDescription="Takes one frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FlightOperations</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="OPSWQVRNGEY349EU" argumentTypeRef="OPSWQVRNGEY349EUType" shortDescription="Milliseconds"/>
     <xtce:Argument name="OPSWMQGTNHX998EU" argumentTypeRef="OPSWMQGTNHX998EUType" shortDescription="Filter wheel position"/>
     <xtce:Argument name="OPSWAKCHALN199TU" argumentTypeRef="OPSWAKCHALN199TUType" shortDescription="A name for the frame"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="OPSWMAZQDRN473CMPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="OPSWQVRNGEY349EU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="OPSWMQGTNHX998EU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="OPSWAKCHALN199TU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="100"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="5"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x4222d83dc8c3c4d6"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="OPSWHRAQHGJ027CP" shortDescription="Releases the solar panels">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FlightOperations</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="OPSWHRAQHGJ027CPPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="A55A" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="100"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="6"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x39b1a32f5e7d50bc"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="OPSWSKREVAP529CP" shortDescription="Power-cycles the computer, from the radio">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FlightOperations</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="OPSWSKREVAP529CPPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="C0DE0001" sizeInBits="32">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="100"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="7"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x7a67872f1368c473"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
  </xtce:MetaCommandSet>
 </xtce:CommandMetaData>
</xtce:SpaceSystem>
