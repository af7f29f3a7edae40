<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem name="Magellan" xmlns:xtce="http://www.omg.org/space/xtce" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.omg.org/space/xtce SpaceSystemV1.1.xsd">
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
   <xtce:IntegerParameterType name="XXFBDXZHQMQ968IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXZLWYZZYUM812IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXENYEWUSCK448IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="3"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXHMCYPYQRE949IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="2"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXCHNYVVMDQ336IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXZLHCPXGYG885IUType" sizeInBits="32" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="24"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXWCDZXTNMC611IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXYMBUAQRXE904IUType" sizeInBits="64" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="64"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXGFZEFTVDX912IUType" sizeInBits="32" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="24"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="XXACFYRATKQ656FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.2"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="5"/>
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
      <xtce:CriticalRange minInclusive="23.999999999999996" maxInclusive="34.00000000000001"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXVCXXDPDPM119FUType" sizeInBits="64">
    <xtce:UnitSet/>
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
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="-20.001" maxInclusive="20.001"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="XXBPVMCQSNM608IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:EnumeratedParameterType name="XXDBHKVUXYP548EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="Off" value="0"/>
     <xtce:Enumeration label="On" value="1"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm>
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="0"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="XXHEKHHWXWJ581EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="2"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="Low gain" value="0"/>
     <xtce:Enumeration label="Medium gain" value="1"/>
     <xtce:Enumeration label="High gain" value="2"/>
     <xtce:Enumeration label="None" value="3"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:IntegerParameterType name="XXKNWBLLYAN371IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
    <xtce:DefaultAlarm>
     <xtce:ChangeAlarmRanges changeType="changePerSample">
      <xtce:SevereRange minInclusive="-1" maxInclusive="1"/>
     </xtce:ChangeAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXEKUXPVPQE720IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="XXDKHZLSSGM552FAType" sizeInBits="32">
    <xtce:UnitSet>
     <xtce:Unit description="rad/s">units:RadianPerSecond</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding/>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="-0.05000000000000001" maxInclusive="0.05000000000000001"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXTCGLLTRUA745FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="-40"/>
       <xtce:Term exponent="1" coefficient="0.45"/>
       <xtce:Term exponent="2" coefficient="0.00025"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="84.88577904436933"/>
       <xtce:Term exponent="1" coefficient="2.0306923197014424"/>
       <xtce:Term exponent="2" coefficient="-0.002093485897411476"/>
       <xtce:Term exponent="3" coefficient="0.000004316408911466101"/>
       <xtce:Term exponent="4" coefficient="-1.1141371245675328e-8"/>
       <xtce:Term exponent="5" coefficient="3.237665564114233e-11"/>
       <xtce:Term exponent="6" coefficient="-9.45993052741972e-14"/>
       <xtce:Term exponent="7" coefficient="1.8451562431923635e-16"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="-5.000000000000001" maxInclusive="35.00000000000001"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXYMDWURZZY752FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint order="1" raw="0" calibrated="0"/>
       <xtce:SplinePoint order="1" raw="255" calibrated="2600"/>
       <xtce:SplinePoint order="2" raw="0" calibrated="0"/>
       <xtce:SplinePoint order="2" raw="2600" calibrated="255"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="899.9999999999999"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXVGDTAQPAF084FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint order="1" raw="10" calibrated="-50"/>
       <xtce:SplinePoint order="1" raw="100" calibrated="10"/>
       <xtce:SplinePoint order="1" raw="200" calibrated="60"/>
       <xtce:SplinePoint order="1" raw="250" calibrated="110"/>
       <xtce:SplinePoint order="2" raw="-50" calibrated="10"/>
       <xtce:SplinePoint order="2" raw="10" calibrated="100"/>
       <xtce:SplinePoint order="2" raw="60" calibrated="200"/>
       <xtce:SplinePoint order="2" raw="110" calibrated="250"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange maxInclusive="70.00000000000001"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXQGZSLZDKK308FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8">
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
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="299.99999999999994" maxInclusive="420.00000000000006"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXWAXHMJJFL779FAType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="deg">units:Degree</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.00549316"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="182.04457907652426"/>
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
     <xtce:CustomAlarm name="OutsideAlarm"/>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="170.00000000000003" maxInclusive="189.99999999999997"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXPSZNYSMQY192FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="-78"/>
       <xtce:Term exponent="1" coefficient="0.62"/>
       <xtce:Term exponent="2" coefficient="0.00015"/>
       <xtce:Term exponent="3" coefficient="4e-7"/>
       <xtce:Term exponent="4" coefficient="1e-9"/>
       <xtce:Term exponent="5" coefficient="-2e-12"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="120.87143737641595"/>
       <xtce:Term exponent="1" coefficient="1.4733558271544531"/>
       <xtce:Term exponent="2" coefficient="-0.0011110139164182153"/>
       <xtce:Term exponent="3" coefficient="-0.0000011102714545703447"/>
       <xtce:Term exponent="4" coefficient="8.759832583236636e-9"/>
       <xtce:Term exponent="5" coefficient="3.119863752910829e-12"/>
       <xtce:Term exponent="6" coefficient="-1.2050385949801848e-13"/>
       <xtce:Term exponent="7" coefficient="3.0138806583036086e-16"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange maxInclusive="87.478580926598"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="XXEYAUJYHSZ933IUType" sizeInBits="16">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16"/>
    <xtce:DefaultAlarm>
     <xtce:CustomAlarm name="OutsideAlarm"/>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="-49" maxInclusive="49"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:IntegerParameterType>
   <xtce:StringParameterType name="XXULBABRFLB495TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:BinaryParameterType name="XXJRXFKHWTB222HUType">
    <xtce:UnitSet/>
    <xtce:BinaryDataEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryDataEncoding>
   </xtce:BinaryParameterType>
   <xtce:FloatParameterType name="XXBDHEAHRPS090FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="-40"/>
       <xtce:Term exponent="1" coefficient="0.5"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="80"/>
       <xtce:Term exponent="1" coefficient="2"/>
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
   <xtce:IntegerParameterType name="XXSMKCKDTDT093IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:EnumeratedParameterType name="XXSVTQQZWWZ948EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="Attached" value="0"/>
     <xtce:Enumeration label="Separated" value="1"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:FloatParameterType name="XXUBALVUSTE280FUType" sizeInBits="32">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding/>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange maxInclusive="600.0000000000001"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXYEAYDQHEM788FUType" sizeInBits="32">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding/>
   </xtce:FloatParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="DEMContentMapIDSize" parameterTypeRef="DEMContentMapIDSizeType"/>
   <xtce:Parameter name="DEMSystem" parameterTypeRef="DEMSystemType"/>
   <xtce:Parameter name="DEMType" parameterTypeRef="DEMTypeType"/>
   <xtce:Parameter name="DEMContentID" parameterTypeRef="DEMContentIDType"/>
   <xtce:Parameter name="ContentMapID" parameterTypeRef="ContentMapIDType"/>
   <xtce:Parameter name="XXFBDXZHQMQ968IU" parameterTypeRef="XXFBDXZHQMQ968IUType" shortDescription="RECEIVING STATION"/>
   <xtce:Parameter name="XXZLWYZZYUM812IU" parameterTypeRef="XXZLWYZZYUM812IUType" shortDescription="SYNCHRONISATION WORD"/>
   <xtce:Parameter name="XXENYEWUSCK448IU" parameterTypeRef="XXENYEWUSCK448IUType" shortDescription="MAP SEQUENCE NUMBER"/>
   <xtce:Parameter name="XXHMCYPYQRE949IU" parameterTypeRef="XXHMCYPYQRE949IUType" shortDescription="COMMUTATION MAP INDEX"/>
   <xtce:Parameter name="XXCHNYVVMDQ336IU" parameterTypeRef="XXCHNYVVMDQ336IUType" shortDescription="MEMORY DUMP FLAG"/>
   <xtce:Parameter name="XXZLHCPXGYG885IU" parameterTypeRef="XXZLHCPXGYG885IUType" shortDescription="MAJOR FRAME COUNT"/>
   <xtce:Parameter name="XXWCDZXTNMC611IU" parameterTypeRef="XXWCDZXTNMC611IUType" shortDescription="MINOR FRAME COUNT"/>
   <xtce:Parameter name="XXYMBUAQRXE904IU" parameterTypeRef="XXYMBUAQRXE904IUType" shortDescription="MEMORY DUMP WORDS"/>
   <xtce:Parameter name="XXGFZEFTVDX912IU" parameterTypeRef="XXGFZEFTVDX912IUType" shortDescription="TIME OF COLLECTION"/>
   <xtce:Parameter name="XXACFYRATKQ656FU" parameterTypeRef="XXACFYRATKQ656FUType" shortDescription="Main bus voltage"/>
   <xtce:Parameter name="XXVCXXDPDPM119FU" parameterTypeRef="XXVCXXDPDPM119FUType" shortDescription="Battery current"/>
   <xtce:Parameter name="XXBPVMCQSNM608IU" parameterTypeRef="XXBPVMCQSNM608IUType" shortDescription="Radio status word"/>
   <xtce:Parameter name="XXDBHKVUXYP548EU" parameterTypeRef="XXDBHKVUXYP548EUType" shortDescription="Transmitter power"/>
   <xtce:Parameter name="XXHEKHHWXWJ581EU" parameterTypeRef="XXHEKHHWXWJ581EUType" shortDescription="Antenna in use"/>
   <xtce:Parameter name="XXKNWBLLYAN371IU" parameterTypeRef="XXKNWBLLYAN371IUType" shortDescription="Command counter"/>
   <xtce:Parameter name="XXEKUXPVPQE720IU" parameterTypeRef="XXEKUXPVPQE720IUType" shortDescription="Fault flags"/>
   <xtce:Parameter name="XXDKHZLSSGM552FA" parameterTypeRef="XXDKHZLSSGM552FAType" shortDescription="Body rate about X"/>
   <xtce:Parameter name="XXTCGLLTRUA745FU" parameterTypeRef="XXTCGLLTRUA745FUType" shortDescription="Battery temperature"/>
   <xtce:Parameter name="XXYMDWURZZY752FU" parameterTypeRef="XXYMDWURZZY752FUType" shortDescription="Tank pressure"/>
   <xtce:Parameter name="XXVGDTAQPAF084FU" parameterTypeRef="XXVGDTAQPAF084FUType" shortDescription="Radar transmitter temperature"/>
   <xtce:Parameter name="XXQGZSLZDKK308FU" parameterTypeRef="XXQGZSLZDKK308FUType" shortDescription="Radar output power"/>
   <xtce:Parameter name="XXWAXHMJJFL779FA" parameterTypeRef="XXWAXHMJJFL779FAType" shortDescription="Solar array angle"/>
   <xtce:Parameter name="XXPSZNYSMQY192FU" parameterTypeRef="XXPSZNYSMQY192FUType" shortDescription="Oscillator temp, stored"/>
   <xtce:Parameter name="XXEYAUJYHSZ933IU" parameterTypeRef="XXEYAUJYHSZ933IUType" shortDescription="Wheel speed"/>
   <xtce:Parameter name="XXULBABRFLB495TU" parameterTypeRef="XXULBABRFLB495TUType" shortDescription="Sequence in progress"/>
   <xtce:Parameter name="XXJRXFKHWTB222HU" parameterTypeRef="XXJRXFKHWTB222HUType" shortDescription="Gyro bias"/>
   <xtce:Parameter name="XXBDHEAHRPS090FU" parameterTypeRef="XXBDHEAHRPS090FUType" shortDescription="Star tracker temperature"/>
   <xtce:Parameter name="XXSMKCKDTDT093IU" parameterTypeRef="XXSMKCKDTDT093IUType" shortDescription="Spare thermistor"/>
   <xtce:Parameter name="XXSVTQQZWWZ948EU" parameterTypeRef="XXSVTQQZWWZ948EUType" shortDescription="Separation switch"/>
   <xtce:Parameter name="XXUBALVUSTE280FU" parameterTypeRef="XXUBALVUSTE280FUType" shortDescription="Battery power"/>
   <xtce:Parameter name="XXYEAYDQHEM788FU" parameterTypeRef="XXYEAYDQHEM788FUType" shortDescription="Radar margin"/>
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
   <xtce:SequenceContainer name="XXNESQVEZFZ336GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>416</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXFBDXZHQMQ968IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXZLWYZZYUM812IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXENYEWUSCK448IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXHMCYPYQRE949IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>27</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXCHNYVVMDQ336IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>29</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXZLHCPXGYG885IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWCDZXTNMC611IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>56</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXACFYRATKQ656FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>1</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXVCXXDPDPM119FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXBPVMCQSNM608IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDBHKVUXYP548EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXHEKHHWXWJ581EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>105</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXKNWBLLYAN371IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXEKUXPVPQE720IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>120</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDKHZLSSGM552FA">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2048"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x70ae9b262968e82c"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXNKEWVRAHV757GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXTCGLLTRUA745FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2049"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xe2672f59e67458ae"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXDPMQCFMBB507GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXYMDWURZZY752FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2050"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x80c8872ae1b56372"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXTNADMCRUU570GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXVGDTAQPAF084FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2051"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x7b83467b635823a4"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXKBDSGWXUA746GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXQGZSLZDKK308FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2052"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x2a6238ca8cea0c78"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXWZEQHLJRW720GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>264</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXWAXHMJJFL779FA">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2053"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x1e2dc1103eb394e3"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXCAHSNFCPP030GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXPSZNYSMQY192FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2054"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xf57f09d92a03e8cc"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXLCPPCRYDR283GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>312</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXYMBUAQRXE904IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2055"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x48a6ce6b8de3d543"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXKNBSDXGGZ515GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>264</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXEYAUJYHSZ933IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2056"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x76a5e010428cf8e9"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXANKQLCZUZ984GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>280</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXULBABRFLB495TU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2057"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x52e303148d0ac681"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXCNFZRBHNT282GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>280</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXJRXFKHWTB222HU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2058"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x533fa6544520b80c"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXVFNNJUWXN215GD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXBDHEAHRPS090FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2059"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x681e460456f37e04"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXCETCDFQCB780GD" shortDescription="DELAYED ENGINEERING RECORD">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>288</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXGFZEFTVDX912IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXACFYRATKQ656FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXPSZNYSMQY192FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2060"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xd764494c610436f1"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
</xtce:SpaceSystem>
