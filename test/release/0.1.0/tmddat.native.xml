<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem xmlns:xtce="http://www.omg.org/spec/XTCE/20180204" name="Magellan">
 <xtce:AncillaryDataSet>
  <xtce:AncillaryData name="xtcekit.1.facts">0116ae229022 [{"at":["annotations"],"set":{"tmddat.radarModes":"mapping standby","tmddat.keptRecords":"decom:E-0900  Spare thermistor                        DECK_7               0   40    8THRM","tmddat.ccl.version":"2.0","tmddat.interpolation.version":"2.0","tmddat.interpolation.sclkStart":"00650000:00:0:0","tmddat.interpolation.sclkStop":"00999999:90:9:7","tmddat.coefficients.version":"2.1","tmddat.coefficients.sclkStart":"00650000:00:0:0","tmddat.coefficients.sclkStop":"00999999:90:9:7","tmddat.status.version":"2.0","tmddat.status.sclkStart":"00650000:00:0:0","tmddat.status.sclkStop":"00999999:90:9:7","tmddat.otherDecal.version":"2.A","tmddat.otherDecal.sclkStart":"00650000:00:0:0","tmddat.otherDecal.sclkStop":"00999999:90:9:7","tmddat.decal.version":"2.A","tmddat.decal.sclkStart":"00650000:00:0:0","tmddat.decal.sclkStop":"00999999:90:9:7","tmddat.mapName":"ORBIT","tmddat.decom.version":"1.2","tmddat.decom.sclkStart":"00650000:00:0:0"}}]</xtce:AncillaryData>
 </xtce:AncillaryDataSet>
 <xtce:TelemetryMetaData>
  <xtce:ParameterTypeSet>
   <xtce:IntegerParameterType name="STATION_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="SYNC_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="MAP_SEQ_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="3" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="CMI_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="2" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="DUMPING_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="RIM_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="24" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="DUMP_Type" sizeInBits="64" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="64" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="E-0101_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>Vdc</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.2" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="24" maxInclusive="34"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="E-0102_Type" sizeInBits="64">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d332bdeed300 [{"at":["alarm"],"was":"80ec39508949","set":{"onRaw":true,"ranges":[{"level":"warning","when":"outside","min":{"value":-20000,"inclusive":true},"max":{"value":20000,"inclusive":true}}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:UnitSet>
     <xtce:Unit>Amps</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.001" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="-20" maxInclusive="20"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:EnumeratedParameterType name="E-0107_1_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">700e3849d411 [{"at":["alarm"],"was":"672417a0e70f","set":{"ranges":[{"level":"warning","when":"outside","min":{"value":1,"inclusive":true}}],"states":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="Off"/>
     <xtce:Enumeration value="1" label="On"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm>
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationLabel="Off"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="E-0107_2_Type">
    <xtce:IntegerDataEncoding sizeInBits="2" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="Low gain"/>
     <xtce:Enumeration value="1" label="Medium gain"/>
     <xtce:Enumeration value="2" label="High gain"/>
     <xtce:Enumeration value="3" label="None"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:IntegerParameterType name="E-0110_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
    <xtce:DefaultAlarm>
     <xtce:ChangeAlarmRanges changeType="changePerSample">
      <xtce:CriticalRange minInclusive="0" maxInclusive="0"/>
     </xtce:ChangeAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="E-0111_Type" signed="false">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d1cf10a80021 [{"at":["alarm"],"set":{"masks":[{"level":"warning","mask":61441,"expected":1}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
    <xtce:DefaultAlarm/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="E-0120_Type">
    <xtce:UnitSet>
     <xtce:Unit>rad/s</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985"/>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="-0.05" maxInclusive="0.05"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="E-0201_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>Deg.C</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="-40" exponent="0"/>
       <xtce:Term coefficient="0.45" exponent="1"/>
       <xtce:Term coefficient="0.00025" exponent="2"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="-5" maxInclusive="35"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="E-0202_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>kPa</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint raw="0" calibrated="0"/>
       <xtce:SplinePoint raw="255" calibrated="2600"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="900"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="E-0301_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>Deg.C</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint raw="10" calibrated="-50"/>
       <xtce:SplinePoint raw="100" calibrated="10"/>
       <xtce:SplinePoint raw="200" calibrated="60"/>
       <xtce:SplinePoint raw="250" calibrated="110"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange maxInclusive="70"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="E-0302_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>Watts</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="2" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange minInclusive="300" maxInclusive="420"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="E-0401_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>deg</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.00549316" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges rangeForm="inside">
      <xtce:CriticalRange minExclusive="170" maxExclusive="190"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="E-0402_Type" sizeInBits="64">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">328c2643e533 [{"at":["alarm"],"was":"4fd3876bc2e3","set":{"onRaw":true,"ranges":[{"level":"warning","when":"outside","max":{"value":240,"inclusive":true}}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:UnitSet>
     <xtce:Unit>Deg.C</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="-78" exponent="0"/>
       <xtce:Term coefficient="0.62" exponent="1"/>
       <xtce:Term coefficient="0.00015" exponent="2"/>
       <xtce:Term coefficient="4e-7" exponent="3"/>
       <xtce:Term coefficient="1e-9" exponent="4"/>
       <xtce:Term coefficient="-2e-12" exponent="5"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange maxInclusive="86.6948352"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="E-0501_Type">
    <xtce:UnitSet>
     <xtce:Unit>rpm</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement"/>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges rangeForm="inside">
      <xtce:CriticalRange minExclusive="-50" maxExclusive="50"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:IntegerParameterType>
   <xtce:StringParameterType name="E-0502_Type">
    <xtce:StringDataEncoding encoding="US-ASCII">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:BinaryParameterType name="E-0503_Type">
    <xtce:BinaryDataEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryDataEncoding>
   </xtce:BinaryParameterType>
   <xtce:FloatParameterType name="E-0504_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>Deg.C</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="-40" exponent="0"/>
       <xtce:Term coefficient="0.5" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:EnumeratedParameterType name="E-0901_Type">
    <xtce:IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="Attached"/>
     <xtce:Enumeration value="1" label="Separated"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:FloatParameterType name="D-0001_Type">
    <xtce:UnitSet>
     <xtce:Unit>Watts</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985"/>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:CriticalRange maxInclusive="600"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="D-0002_Type">
    <xtce:UnitSet>
     <xtce:Unit>Watts</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985"/>
   </xtce:FloatParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="STATION" parameterTypeRef="STATION_Type" shortDescription="RECEIVING STATION">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="SYNC" parameterTypeRef="SYNC_Type" shortDescription="SYNCHRONISATION WORD">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="MAP_SEQ" parameterTypeRef="MAP_SEQ_Type" shortDescription="MAP SEQUENCE NUMBER">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CMI" parameterTypeRef="CMI_Type" shortDescription="COMMUTATION MAP INDEX">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DUMPING" parameterTypeRef="DUMPING_Type" shortDescription="MEMORY DUMP FLAG">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="RIM" parameterTypeRef="RIM_Type" shortDescription="MAJOR FRAME COUNT">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="MOD_91" parameterTypeRef="STATION_Type" shortDescription="MINOR FRAME COUNT">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DUMP" parameterTypeRef="DUMP_Type" shortDescription="MEMORY DUMP WORDS">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">be93f09ee97c [{"at":["annotations"],"set":{"tmddat.subsystem":"CDS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PB_TIME" parameterTypeRef="RIM_Type" shortDescription="TIME OF COLLECTION">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0101" parameterTypeRef="E-0101_Type" shortDescription="Main bus voltage">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">6eb8a2f2a6ba [{"at":["annotations"],"set":{"tmddat.subsystem":"EPS","tmddat.shortTitle":"Bus volts","tmddat.range":"0/51","tmddat.cclFlag":"T","tmddat.sensor":"A"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0102" parameterTypeRef="E-0102_Type" shortDescription="Battery current">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">4886c2db4e23 [{"at":["annotations"],"set":{"tmddat.subsystem":"EPS","tmddat.shortTitle":"Batt current","tmddat.range":"-32/+32","tmddat.sensor":"A"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0107" parameterTypeRef="STATION_Type" shortDescription="Radio status word">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">329b02e1724b [{"at":["annotations"],"set":{"tmddat.subsystem":"TCS","tmddat.dnType":"H","tmddat.display":"H","tmddat.units":"NONE","tmddat.shortTitle":"Radio status","tmddat.range":"00-FF","tmddat.sensor":"D"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0107_1" parameterTypeRef="E-0107_1_Type" shortDescription="Transmitter power">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.name">E-0107_1 "E-0107/1"</xtce:AncillaryData>
     <xtce:AncillaryData name="xtcekit.1.facts">a54c5e3c93f6 [{"at":["annotations"],"set":{"tmddat.subsystem":"TCS","tmddat.dnType":"H","tmddat.units":"CHAR","tmddat.shortTitle":"Xmtr power","tmddat.range":"STATUS","tmddat.sensor":"D"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0107_2" parameterTypeRef="E-0107_2_Type" shortDescription="Antenna in use">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.name">E-0107_2 "E-0107/2"</xtce:AncillaryData>
     <xtce:AncillaryData name="xtcekit.1.facts">675e7fc7233a [{"at":["annotations"],"set":{"tmddat.subsystem":"TCS","tmddat.dnType":"D","tmddat.units":"CHAR","tmddat.shortTitle":"Antenna","tmddat.range":"STATUS","tmddat.sensor":"D"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0110" parameterTypeRef="E-0110_Type" shortDescription="Command counter">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">8a2b2fde23ec [{"at":["annotations"],"set":{"tmddat.subsystem":"CDS","tmddat.shortTitle":"Cmd count","tmddat.range":"0-255","tmddat.sensor":"S"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0111" parameterTypeRef="E-0111_Type" shortDescription="Fault flags">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">70b3200ff826 [{"at":["annotations"],"set":{"tmddat.subsystem":"CDS","tmddat.dnType":"H","tmddat.display":"B","tmddat.units":"NONE","tmddat.shortTitle":"Fault flags","tmddat.range":"0000-FFFF","tmddat.sensor":"S"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0120" parameterTypeRef="E-0120_Type" shortDescription="Body rate about X">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">7d94166057f0 [{"at":["annotations"],"set":{"tmddat.subsystem":"AACS","tmddat.shortTitle":"Rate X","tmddat.sensor":"S"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0201" parameterTypeRef="E-0201_Type" shortDescription="Battery temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">732f42a3ee85 [{"at":["annotations"],"set":{"tmddat.subsystem":"THRM","tmddat.shortTitle":"Batt temp","tmddat.range":"-40/91","tmddat.hysteresis":"N","tmddat.sensor":"T"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0202" parameterTypeRef="E-0202_Type" shortDescription="Tank pressure">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">626a4a66fcc7 [{"at":["annotations"],"set":{"tmddat.subsystem":"PPS","tmddat.shortTitle":"Tank press","tmddat.range":"0/2600","tmddat.sensor":"A"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0301" parameterTypeRef="E-0301_Type" shortDescription="Radar transmitter temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">e537e2ffae84 [{"at":["annotations"],"set":{"tmddat.subsystem":"RS","tmddat.otherModeAlarm":"EU|0|40|F|H","tmddat.shortTitle":"Radar temp","tmddat.range":"-50/110","tmddat.sensor":"T"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0302" parameterTypeRef="E-0302_Type" shortDescription="Radar output power">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">b9cea3fef813 [{"at":["annotations"],"set":{"tmddat.subsystem":"RS","tmddat.otherModeAlarm":"EU|0|10|F|H","tmddat.shortTitle":"Radar power","tmddat.range":"0/510","tmddat.cclFlag":"T","tmddat.sensor":"A"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0401" parameterTypeRef="E-0401_Type" shortDescription="Solar array angle">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">ccf4900f4293 [{"at":["annotations"],"set":{"tmddat.subsystem":"EPS","tmddat.shortTitle":"Array angle","tmddat.range":"0/360","tmddat.sensor":"A"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0402" parameterTypeRef="E-0402_Type" shortDescription="Oscillator temp, stored">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">8a89b28ea328 [{"at":["annotations"],"set":{"tmddat.subsystem":"THRM","tmddat.shortTitle":"Osc temp","tmddat.range":"-78/100","tmddat.sensor":"T"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0501" parameterTypeRef="E-0501_Type" shortDescription="Wheel speed">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">7cbc9a6180bb [{"at":["annotations"],"set":{"tmddat.subsystem":"AACS","tmddat.shortTitle":"Wheel speed","tmddat.range":"-6000/+6000","tmddat.sensor":"S"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0502" parameterTypeRef="E-0502_Type" shortDescription="Sequence in progress">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">9bab1b9ede3e [{"at":["annotations"],"set":{"tmddat.subsystem":"CDS","tmddat.units":"CHAR","tmddat.shortTitle":"Sequence","tmddat.sensor":"S"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0503" parameterTypeRef="E-0503_Type" shortDescription="Gyro bias">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">8f1d769f2883 [{"at":["annotations"],"set":{"tmddat.subsystem":"AACS","tmddat.dnType":"AF","tmddat.shortTitle":"Gyro bias","tmddat.sensor":"S"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0504" parameterTypeRef="E-0504_Type" shortDescription="Star tracker temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">df31a47aa0f3 [{"at":["annotations"],"set":{"tmddat.subsystem":"AACS","tmddat.alarmLow":"-30.00","tmddat.alarmHigh":"60.00","tmddat.testType":"EU","tmddat.shortTitle":"Tracker temp","tmddat.range":"-40/88","tmddat.sensor":"T"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0900" parameterTypeRef="STATION_Type" shortDescription="Spare thermistor">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">777cc86a5a34 [{"at":["annotations"],"set":{"tmddat.subsystem":"THRM","tmddat.shortTitle":"Spare","tmddat.sensor":"T"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="E-0901" parameterTypeRef="E-0901_Type" shortDescription="Separation switch">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">cff2b9fb7791 [{"at":["annotations"],"set":{"tmddat.subsystem":"IUS","tmddat.dnType":"D","tmddat.units":"CHAR","tmddat.shortTitle":"Separation","tmddat.range":"STATUS","tmddat.sensor":"D"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="D-0001" parameterTypeRef="D-0001_Type" shortDescription="Battery power">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">17baf3e7e753 [{"at":["annotations"],"set":{"tmddat.subsystem":"EPS","tmddat.shortTitle":"Batt power","tmddat.derived":"T","tmddat.ccl":"/* Battery power, from the bus voltage and the latest battery current. */\nFUNCT CHAN=\"E-0101\"\nWATTS = GET_EU() * GET_CCV(\"E-0102\")\nDERIVE (\"D-0001\",WATTS)\nENDFUNCT"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="D-0002" parameterTypeRef="D-0002_Type" shortDescription="Radar margin">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">07922bda0fa4 [{"at":["annotations"],"set":{"tmddat.subsystem":"RS","tmddat.shortTitle":"Radar margin","tmddat.derived":"T","tmddat.ccl":"/* How far the radar's output is above the least that gives an image. */\nFUNCT CHAN=\"E-0302\"\nDERIVE (\"D-0002\",GET_EU() - 300.0)\nENDFUNCT"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
  </xtce:ParameterSet>
  <xtce:ContainerSet>
   <xtce:SequenceContainer name="RECORD" shortDescription="GROUND RECORD OF ONE MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>288</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ContainerRefEntry containerRef="GND_HDR">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="FRAME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="GND_HDR" shortDescription="GROUND HEADER">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="STATION">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="FRAME" shortDescription="MINOR FRAME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ContainerRefEntry containerRef="HEADER">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="FIXED">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
     <xtce:ParameterRefEntry parameterRef="DUMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>192</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="DUMPING" useCalibratedValue="false" value="1"/>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="VARIABLE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>192</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="DUMPING" useCalibratedValue="false" value="0"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="HEADER" shortDescription="MINOR FRAME HEADER">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>64</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="SYNC">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="MAP_SEQ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="CMI">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>19</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DUMPING">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>21</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="CLOCK">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="CLOCK" shortDescription="SPACECRAFT CLOCK">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="RIM">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="MOD_91">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="FIXED" shortDescription="FIXED SECTION">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0205252dd931 [{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>128</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="E-0101">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0102">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0107">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0107_1">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0107_2">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>25</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="DECK_7">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="DECK_13">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>40</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="DECK_91">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0101">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0110">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>72</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0111">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0120">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="DECK_7" shortDescription="DECK OF SEVEN SLOTS">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">5a9796e78e74 [{"at":["entries"],"from":0,"count":1,"was":"e2f6ed751ef3","use":[{"kind":"parameter","parameter":"E-0201","position":{"from":"containerStart","offset":0},"condition":{"kind":"periodic","operand":{"name":"MOD_91","on":"raw"},"period":7,"phase":0}}]},{"at":["entries"],"from":1,"count":1,"was":"5b540e936143","use":[{"kind":"parameter","parameter":"E-0202","position":{"from":"containerStart","offset":0},"condition":{"kind":"periodic","operand":{"name":"MOD_91","on":"raw"},"period":7,"phase":3}}]},{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>8</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="E-0201">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>7</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>14</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>21</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>28</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>35</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>42</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>49</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>56</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>63</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>70</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>77</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>84</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>91</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>98</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>105</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>112</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>119</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>126</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>133</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>140</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>147</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>154</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>161</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>168</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>175</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>182</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>189</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>196</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>203</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>210</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>217</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>224</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>231</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>238</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>245</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>252</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0202">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>3</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>10</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>17</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>24</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>31</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>38</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>45</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>52</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>59</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>66</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>73</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>80</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>87</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>94</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>101</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>108</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>115</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>122</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>129</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>136</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>143</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>150</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>157</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>164</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>171</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>178</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>185</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>192</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>199</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>206</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>213</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>220</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>227</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>234</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>241</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>248</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>255</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="DECK_13" shortDescription="DECK OF THIRTEEN SLOTS">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">3788f3dbd1aa [{"at":["entries"],"from":0,"count":1,"was":"8298261c24a8","use":[{"kind":"parameter","parameter":"E-0301","position":{"from":"containerStart","offset":0},"condition":{"kind":"periodic","operand":{"name":"MOD_91","on":"raw"},"period":13,"phase":2}}]},{"at":["entries"],"from":1,"count":1,"was":"b97f12ad741d","use":[{"kind":"parameter","parameter":"E-0302","position":{"from":"containerStart","offset":0},"condition":{"kind":"periodic","operand":{"name":"MOD_91","on":"raw"},"period":13,"phase":12}}]},{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>8</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="E-0301">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>2</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>15</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>28</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>41</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>54</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>67</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>80</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>93</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>106</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>119</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>132</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>145</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>158</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>171</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>184</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>197</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>210</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>223</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>236</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>249</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0302">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>12</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>25</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>38</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>51</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>64</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>77</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>90</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>103</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>116</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>129</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>142</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>155</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>168</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>181</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>194</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>207</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>220</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>233</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>246</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="DECK_91" shortDescription="DECK OF NINETY-ONE SLOTS">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">79ad0e95cc89 [{"at":["entries"],"from":0,"count":1,"was":"d2806f46c8a8","use":[{"kind":"parameter","parameter":"E-0401","position":{"from":"containerStart","offset":0},"condition":{"kind":"periodic","operand":{"name":"MOD_91","on":"raw"},"period":91,"phase":0}}]},{"at":["entries"],"from":1,"count":1,"was":"f6de0a15c7db","use":[{"kind":"parameter","parameter":"E-0402","position":{"from":"containerStart","offset":8},"condition":{"kind":"periodic","operand":{"name":"MOD_91","on":"raw"},"period":91,"phase":45},"shortDescription":"Oscillator temperature"}]},{"at":["entries"],"from":2,"count":1,"was":"217e0c554bdc","use":[{"kind":"parameter","parameter":"E-0402","position":{"from":"containerStart","offset":8},"condition":{"kind":"periodic","operand":{"name":"MOD_91","on":"raw"},"period":91,"phase":90},"shortDescription":"Oscillator temperature"}]},{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>16</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="E-0401">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>91</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>182</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0402" shortDescription="Oscillator temperature">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>45</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>136</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>227</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0402" shortDescription="Oscillator temperature">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>90</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>181</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="VARIABLE" shortDescription="VARIABLE SECTION">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">ba2ebed33bd1 [{"at":["entries"],"from":3,"count":1,"was":"9646a5ac8959","use":[{"kind":"parameter","parameter":"E-0504","position":{"from":"containerStart","offset":32},"condition":{"kind":"all","conditions":[{"kind":"comparison","operand":{"name":"CMI","on":"raw"},"operator":"==","value":0},{"kind":"periodic","operand":{"name":"MOD_91","on":"raw"},"period":7,"phase":2}]}}]},{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>64</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="E-0501">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="CMI" useCalibratedValue="false" value="0"/>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0502">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="CMI" useCalibratedValue="false" value="1"/>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0503">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="CMI" useCalibratedValue="false" value="2"/>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0504">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:BooleanExpression>
        <xtce:ANDedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="CMI" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
         <xtce:ORedConditions>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>2</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>9</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>16</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>23</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>30</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>37</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>44</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>51</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>58</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>65</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>72</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>79</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>86</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>93</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>100</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>107</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>114</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>121</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>128</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>135</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>142</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>149</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>156</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>163</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>170</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>177</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>184</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>191</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>198</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>205</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>212</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>219</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>226</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>233</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>240</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>247</xtce:Value>
          </xtce:Condition>
          <xtce:Condition>
           <xtce:ParameterInstanceRef parameterRef="MOD_91" useCalibratedValue="false"/>
           <xtce:ComparisonOperator>==</xtce:ComparisonOperator>
           <xtce:Value>254</xtce:Value>
          </xtce:Condition>
         </xtce:ORedConditions>
        </xtce:ANDedConditions>
       </xtce:BooleanExpression>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PLAYBACK" shortDescription="DELAYED ENGINEERING RECORD">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">7b49a56c0c13 [{"at":["entries"],"from":1,"count":1,"was":"674c6fbae2c8","use":[{"kind":"parameter","parameter":"E-0101","position":{"from":"containerStart","offset":24},"annotations":{"tmddat.frequency":"15"}}]},{"at":["entries"],"from":2,"count":1,"was":"1ff192673780","use":[{"kind":"parameter","parameter":"E-0402","position":{"from":"containerStart","offset":32},"annotations":{"tmddat.frequency":"61"}}]},{"at":["annotations"],"set":{"tmddat.subsystem":"HDR"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>64</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PB_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0101">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="E-0402">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
</xtce:SpaceSystem>
