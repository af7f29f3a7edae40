<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem xmlns:xtce="http://www.omg.org/spec/XTCE/20180204" name="Kestrel">
 <xtce:AncillaryDataSet>
  <xtce:AncillaryData name="xtcekit.1.facts">30f2debad22b [{"at":["annotations"],"set":{"itos.subsystemRecords":"SSI|POWER|+|\"Battery and solar array\"\nSSI|THERMAL|+|\"Heaters and temperature sensors\"\nSSI|ACS|+|\"Attitude control\"\nSSI|CAMERA|+|\"The imager\"\nSSI|CDH|+|\"Command and data handling\"","itos.localHeader":"CMD|GBL_LCLHDR|+|||ITOS_CMD|||||||||\"Command header\"\nFLD|GBL_LCLHDR|PH_SEC_HDR|+|U1||0|4|1||1|1||\"A secondary header follows\"\nFLD|GBL_LCLHDR|PH_APPID|+|U12||0|5|11|||||\"Application ID\"\nFLD|GBL_LCLHDR|PH_PKT_LEN|+|U12||4|0|16|||||\"Bytes after the primary header, less one\"\nFLD|GBL_LCLHDR|SH_FUN_CODE|+|U12||6|1|15|||||\"Function code\""}},{"at":["header"],"was":"20f89e45fe39","set":{"validationStatus":null}},{"set":{"framing":{"kind":"ccsds"}}}]</xtce:AncillaryData>
 </xtce:AncillaryDataSet>
 <xtce:Header version="1.0" validationStatus="Unknown"/>
 <xtce:TelemetryMetaData>
  <xtce:ParameterTypeSet>
   <xtce:StringParameterType name="GBL_MISSION_Type">
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>256</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:AbsoluteTimeParameterType name="GBL_DEF_EPOCH_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d29e7b71d2be [{"was":"53af4dbdf9b2","set":{"scale":1,"fine":{"sizeInBits":16,"ticksPerSecond":65536}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:Encoding scale="0.0000152587890625">
     <xtce:IntegerDataEncoding sizeInBits="48" encoding="unsigned"/>
    </xtce:Encoding>
    <xtce:ReferenceTime>
     <xtce:Epoch>2020-01-01T00:00:00Z</xtce:Epoch>
    </xtce:ReferenceTime>
   </xtce:AbsoluteTimeParameterType>
   <xtce:IntegerParameterType name="HK_SEQ_COUNT_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="14" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:EnumeratedParameterType name="MODES">
    <xtce:IntegerDataEncoding sizeInBits="3" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="SAFE" shortDescription="Sun-pointing, camera off"/>
     <xtce:Enumeration value="1" label="NOMINAL"/>
     <xtce:Enumeration value="2" label="IMAGING"/>
     <xtce:Enumeration value="3" maxValue="7" label="TEST" shortDescription="Ground test modes"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="ON_OFF">
    <xtce:IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="OFF"/>
     <xtce:Enumeration value="1" label="ON"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:IntegerParameterType name="CMD_COUNT_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="BATT_V_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>V</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12" encoding="unsigned">
     <xtce:DefaultCalibrator name="BUS_VOLTS" shortDescription="10 mV a count">
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.01" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm name="BATT_V_LIM" minViolations="2" minConformance="2" shortDescription="Battery voltage">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minExclusive="26" maxExclusive="32"/>
      <xtce:CriticalRange minExclusive="24" maxExclusive="34"/>
     </xtce:StaticAlarmRanges>
     <xtce:ChangeAlarmRanges changeType="changePerSample">
      <xtce:SevereRange minInclusive="-2" maxInclusive="2"/>
     </xtce:ChangeAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="BATT_I_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>A</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement">
     <xtce:DefaultCalibrator name="BUS_AMPS" shortDescription="1 mA a count">
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.001" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm name="BATT_I_LIM" minViolations="2" minConformance="2">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minExclusive="-6" maxExclusive="6"/>
      <xtce:CriticalRange minExclusive="-8" maxExclusive="8"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="PANEL_TEMP_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>K</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12" encoding="unsigned">
     <xtce:DefaultCalibrator name="THERMISTOR" shortDescription="Thermistor, counts to kelvin">
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="200" exponent="0"/>
       <xtce:Term coefficient="0.04" exponent="1"/>
       <xtce:Term coefficient="0.0000025" exponent="2"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="UPTIME_Type" signed="false">
    <xtce:UnitSet>
     <xtce:Unit>s</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="32" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:AbsoluteTimeParameterType name="ACS_TIME_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">a623df1c8554 [{"was":"a05062294318","set":{"scale":1,"fine":{"sizeInBits":16,"ticksPerSecond":65536}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:Encoding scale="0.0000152587890625">
     <xtce:IntegerDataEncoding sizeInBits="48" encoding="unsigned" byteOrder="2,3,4,5,0,1"/>
    </xtce:Encoding>
    <xtce:ReferenceTime>
     <xtce:Epoch>2020-01-01T00:00:00Z</xtce:Epoch>
    </xtce:ReferenceTime>
   </xtce:AbsoluteTimeParameterType>
   <xtce:FloatParameterType name="ACS_QUAT_Type">
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985" byteOrder="leastSignificantByteFirst"/>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="WHEEL_RATE_Type">
    <xtce:UnitSet>
     <xtce:Unit>Hz</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement" byteOrder="leastSignificantByteFirst"/>
    <xtce:DefaultAlarm name="WHEEL_LIM" minViolations="2" minConformance="2" shortDescription="Resonance band">
     <xtce:StaticAlarmRanges rangeForm="inside">
      <xtce:WarningRange minInclusive="45" maxInclusive="55"/>
      <xtce:CriticalRange minInclusive="48" maxInclusive="52"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="SUN_COUNTS_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="12" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="ALTITUDE_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>m</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" byteOrder="leastSignificantByteFirst"/>
   </xtce:FloatParameterType>
   <xtce:AbsoluteTimeParameterType name="CAM_TIME_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">67967f8f7357 [{"was":"52f291d061da","set":{"scale":1,"fine":{"sizeInBits":32,"ticksPerSecond":1000000}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:Encoding scale="2.3283064365386963e-10">
     <xtce:IntegerDataEncoding sizeInBits="64" encoding="unsigned"/>
    </xtce:Encoding>
    <xtce:ReferenceTime>
     <xtce:Epoch>1970-01-01T00:00:00Z</xtce:Epoch>
    </xtce:ReferenceTime>
   </xtce:AbsoluteTimeParameterType>
   <xtce:RelativeTimeParameterType name="CAM_EXPOSURE_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">ae6b8eb007b8 [{"was":"ee58a12ee949","set":{"scale":1,"fine":{"sizeInBits":16,"ticksPerSecond":65536}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:Encoding scale="0.0000152587890625">
     <xtce:IntegerDataEncoding sizeInBits="24" encoding="unsigned"/>
    </xtce:Encoding>
   </xtce:RelativeTimeParameterType>
   <xtce:FloatParameterType name="CAM_TEMP_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>K</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12" encoding="unsigned">
     <xtce:DefaultCalibrator name="THERMISTOR" shortDescription="Thermistor, counts to kelvin">
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="200" exponent="0"/>
       <xtce:Term coefficient="0.04" exponent="1"/>
       <xtce:Term coefficient="0.0000025" exponent="2"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm name="CAM_T_LIM" minViolations="2" minConformance="2" shortDescription="At other times">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minExclusive="233" maxExclusive="313"/>
      <xtce:CriticalRange minExclusive="223" maxExclusive="323"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
    <xtce:ContextAlarmList>
     <xtce:ContextAlarm name="CAM_T_LIM" minViolations="2" minConformance="2" shortDescription="While imaging">
      <xtce:StaticAlarmRanges>
       <xtce:WarningRange minExclusive="243" maxExclusive="273"/>
       <xtce:CriticalRange minExclusive="233" maxExclusive="283"/>
      </xtce:StaticAlarmRanges>
      <xtce:ContextMatch>
       <xtce:Comparison parameterRef="SC_MODE" useCalibratedValue="false" value="2"/>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
    </xtce:ContextAlarmList>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="CAM_FRAMES_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="32" encoding="unsigned" byteOrder="1,0,3,2"/>
   </xtce:IntegerParameterType>
   <xtce:StringParameterType name="CAM_TARGET_Type">
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:IntegerParameterType name="CCSDS_APID_Type" signed="false">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="11" encoding="unsigned"/>
   </xtce:IntegerParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="GBL_MISSION" parameterTypeRef="GBL_MISSION_Type" initialValue="Kestrel" shortDescription="The mission's name">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">1b15fac23085 [{"at":["annotations"],"set":{"itos.subsystems":"ITOS_DB"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="GBL_DBVERS" parameterTypeRef="GBL_MISSION_Type" initialValue="1.0" shortDescription="The database's version">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">1b15fac23085 [{"at":["annotations"],"set":{"itos.subsystems":"ITOS_DB"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="GBL_DEF_EPOCH" parameterTypeRef="GBL_DEF_EPOCH_Type" initialValue="2020-01-01T00:00:00.065536Z" shortDescription="Epoch of the spacecraft clock">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0935450161b7 [{"at":["annotations"],"set":{"itos.subsystems":"ITOS_DB","itos.type":"DATE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CAM_EPOCH" parameterTypeRef="GBL_DEF_EPOCH_Type" initialValue="1970-01-01T00:00:00Z" shortDescription="Epoch of the camera's clock">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">027e42263f48 [{"at":["annotations"],"set":{"itos.subsystems":"CAMERA","itos.type":"DATE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="HK_SEQ_COUNT" parameterTypeRef="HK_SEQ_COUNT_Type" shortDescription="Packet sequence count">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0c7ccd83c141 [{"at":["annotations"],"set":{"itos.subsystems":"CDH"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="HK_TIME" parameterTypeRef="GBL_DEF_EPOCH_Type" shortDescription="When the packet was made">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0c7ccd83c141 [{"at":["annotations"],"set":{"itos.subsystems":"CDH"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="SC_MODE" parameterTypeRef="MODES" shortDescription="Spacecraft mode">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0c7ccd83c141 [{"at":["annotations"],"set":{"itos.subsystems":"CDH"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="HEATER_STATE" parameterTypeRef="ON_OFF" shortDescription="Battery heater">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">ba090507f3da [{"at":["annotations"],"set":{"itos.subsystems":"THERMAL"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CMD_COUNT" parameterTypeRef="CMD_COUNT_Type" shortDescription="Commands accepted">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0c7ccd83c141 [{"at":["annotations"],"set":{"itos.subsystems":"CDH"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="BATT_V" parameterTypeRef="BATT_V_Type" shortDescription="Battery voltage">
    <xtce:LongDescription>Measured at the terminals. A step of more than
     2 V between samples points to a &lt;b&gt;failed cell&lt;/b&gt;.</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">5f8e1a5a8578 [{"at":["annotations"],"set":{"itos.subsystems":"POWER"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="BATT_I" parameterTypeRef="BATT_I_Type" shortDescription="Battery current, positive on charge">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">5f8e1a5a8578 [{"at":["annotations"],"set":{"itos.subsystems":"POWER"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PANEL_TEMP" parameterTypeRef="PANEL_TEMP_Type" shortDescription="Solar panel temperatures">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">ba090507f3da [{"at":["annotations"],"set":{"itos.subsystems":"THERMAL"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="UPTIME" parameterTypeRef="UPTIME_Type" shortDescription="Time since the last reset">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0c7ccd83c141 [{"at":["annotations"],"set":{"itos.subsystems":"CDH"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ACS_TIME" parameterTypeRef="ACS_TIME_Type" shortDescription="When the attitude was measured">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">92444f5233af [{"at":["annotations"],"set":{"itos.subsystems":"ACS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ACS_QUAT" parameterTypeRef="ACS_QUAT_Type" shortDescription="Attitude quaternion">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">92444f5233af [{"at":["annotations"],"set":{"itos.subsystems":"ACS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="WHEEL_RATE" parameterTypeRef="WHEEL_RATE_Type" shortDescription="Pitch wheel rate">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">92444f5233af [{"at":["annotations"],"set":{"itos.subsystems":"ACS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="SUN_COUNTS" parameterTypeRef="SUN_COUNTS_Type" shortDescription="Sun sensor reading">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">92444f5233af [{"at":["annotations"],"set":{"itos.subsystems":"ACS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="TORQUER" parameterTypeRef="ON_OFF" shortDescription="Magnetic torquer">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">92444f5233af [{"at":["annotations"],"set":{"itos.subsystems":"ACS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ALTITUDE" parameterTypeRef="ALTITUDE_Type" shortDescription="Height above the ellipsoid">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">92444f5233af [{"at":["annotations"],"set":{"itos.subsystems":"ACS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CAM_TIME" parameterTypeRef="CAM_TIME_Type" shortDescription="Start of the last exposure">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">3dcf33afc35c [{"at":["annotations"],"set":{"itos.subsystems":"CAMERA"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CAM_EXPOSURE" parameterTypeRef="CAM_EXPOSURE_Type" shortDescription="Length of the last exposure">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">3dcf33afc35c [{"at":["annotations"],"set":{"itos.subsystems":"CAMERA"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CAM_TEMP" parameterTypeRef="CAM_TEMP_Type" shortDescription="Detector temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">c4f96779ced9 [{"at":["annotations"],"set":{"itos.subsystems":"CAMERA THERMAL"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CAM_FRAMES" parameterTypeRef="CAM_FRAMES_Type" shortDescription="Frames taken">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">3dcf33afc35c [{"at":["annotations"],"set":{"itos.subsystems":"CAMERA"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CAM_TARGET" parameterTypeRef="CAM_TARGET_Type" shortDescription="Name of the target">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">3dcf33afc35c [{"at":["annotations"],"set":{"itos.subsystems":"CAMERA"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CCSDS_APID" parameterTypeRef="CCSDS_APID_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
  </xtce:ParameterSet>
  <xtce:ContainerSet>
   <xtce:SequenceContainer name="Packet" abstract="true">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="CCSDS_APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="APID_100">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">07db53e3d816 [{"was":"a8445ecfcce6","set":{"signature":[{"offset":5,"sizeInBits":11,"value":100}],"base":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="HK_SEQ_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>18</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="HK_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="SC_MODE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="HEATER_STATE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>99</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="CMD_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BATT_V">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>116</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BATT_I">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>128</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PANEL_TEMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>148</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="UPTIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>208</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:Comparison parameterRef="CCSDS_APID" value="100"/>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="APID_200">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">e5055c4789f2 [{"was":"a12502628636","set":{"signature":[{"offset":5,"sizeInBits":11,"value":200}],"base":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="ACS_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="ACS_QUAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="WHEEL_RATE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>224</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="TORQUER">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>248</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterSegmentRefEntry parameterRef="SUN_COUNTS" order="2" sizeInBits="8">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>240</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterSegmentRefEntry>
     <xtce:ParameterSegmentRefEntry parameterRef="SUN_COUNTS" order="1" sizeInBits="4">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>252</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterSegmentRefEntry>
     <xtce:ParameterRefEntry parameterRef="ALTITUDE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>256</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:Comparison parameterRef="CCSDS_APID" value="200"/>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="APID_300">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0039bbabc3a8 [{"at":["entries"],"from":0,"count":1,"was":"b6bb83a7a770","use":[{"kind":"parameter","parameter":"CAM_TIME","position":{"from":"containerStart","offset":48},"annotations":{"itos.epoch":"CAM_EPOCH"}}]},{"was":"c40768d8c8c1","set":{"signature":[{"offset":5,"sizeInBits":11,"value":300}],"base":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="CAM_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="CAM_EXPOSURE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="SC_MODE" shortDescription="Repeated here for the limit switch">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="CAM_TEMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>148</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="CAM_FRAMES">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>160</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="CAM_TARGET">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>192</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:Comparison parameterRef="CCSDS_APID" value="300"/>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:EnumeratedArgumentType name="MODE_NAMES">
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="SAFE" shortDescription="Sun-pointing, camera off"/>
     <xtce:Enumeration value="1" label="NOMINAL"/>
     <xtce:Enumeration value="2" label="IMAGING"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:AbsoluteTimeArgumentType name="NOW_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d29e7b71d2be [{"was":"53af4dbdf9b2","set":{"scale":1,"fine":{"sizeInBits":16,"ticksPerSecond":65536}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:Encoding scale="0.0000152587890625">
     <xtce:IntegerDataEncoding sizeInBits="48" encoding="unsigned"/>
    </xtce:Encoding>
    <xtce:ReferenceTime>
     <xtce:Epoch>2020-01-01T00:00:00Z</xtce:Epoch>
    </xtce:ReferenceTime>
   </xtce:AbsoluteTimeArgumentType>
   <xtce:EnumeratedArgumentType name="ZONES">
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="1" label="BATTERY"/>
     <xtce:Enumeration value="2" label="CAMERA"/>
     <xtce:Enumeration value="3" label="default" shortDescription="Both heaters"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:FloatArgumentType name="SETPOINT_Type">
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985"/>
    <xtce:ValidRangeSet>
     <xtce:ValidRange minInclusive="253" maxInclusive="303"/>
    </xtce:ValidRangeSet>
   </xtce:FloatArgumentType>
   <xtce:EnumeratedArgumentType name="EXPOSURES">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">21475d2ebf2c [{"set":{"validRanges":[{"on":"raw","min":{"value":1,"inclusive":true},"max":{"value":5000,"inclusive":true}}]}},{"set":{"open":true}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned" byteOrder="leastSignificantByteFirst"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="20" label="DAY"/>
     <xtce:Enumeration value="2000" label="NIGHT"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:EnumeratedArgumentType name="FILTERS">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">b1a8b2785502 [{"at":["annotations"],"set":{"itos.string":"S1"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="32" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="1379284272" label="RED"/>
     <xtce:Enumeration value="1228420400" label="INFRARED"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedArgumentType>
   <xtce:StringArgumentType name="TARGET_Type">
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringArgumentType>
   <xtce:IntegerArgumentType name="KEY_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
    <xtce:ValidRangeSet>
     <xtce:ValidRange minInclusive="42330" maxInclusive="42330"/>
    </xtce:ValidRangeSet>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="PATTERN_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="32" encoding="unsigned"/>
    <xtce:ValidRangeSet>
     <xtce:ValidRange minInclusive="3235774465" maxInclusive="3235774465"/>
    </xtce:ValidRangeSet>
   </xtce:IntegerArgumentType>
  </xtce:ArgumentTypeSet>
  <xtce:MetaCommandSet>
   <xtce:MetaCommand name="NOOP" shortDescription="Adds one to CMD_COUNT">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0c7ccd83c141 [{"at":["annotations"],"set":{"itos.subsystems":"CDH"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="NOOP">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">6a198696aac9 [{"at":["entries"],"from":0,"count":1,"was":"ce4315952c63","use":[{"kind":"fixed","name":"PH_VERSION","position":{"from":"containerStart","offset":0},"sizeInBits":3,"annotations":{"itos.header":"PH_VERSION"},"value":0}]},{"at":["entries"],"from":1,"count":1,"was":"ca21841797be","use":[{"kind":"fixed","name":"PH_TYPE","position":{"from":"containerStart","offset":3},"sizeInBits":1,"annotations":{"itos.header":"PH_TYPE"},"value":1}]},{"at":["entries"],"from":2,"count":1,"was":"398e78add9a5","use":[{"kind":"fixed","name":"PH_SEC_HDR","position":{"from":"containerStart","offset":4},"sizeInBits":1,"annotations":{"itos.header":"PH_SEC_HDR"},"value":1}]},{"at":["entries"],"from":3,"count":1,"was":"3ff8cdebc494","use":[{"kind":"fixed","name":"PH_APPID","position":{"from":"containerStart","offset":5},"sizeInBits":11,"annotations":{"itos.header":"PH_APPID"},"value":16}]},{"at":["entries"],"from":4,"count":1,"was":"aa3c0788f56d","use":[{"kind":"fixed","name":"PH_SEQ_FLAGS","position":{"from":"containerStart","offset":16},"sizeInBits":2,"annotations":{"itos.header":"PH_SEQ_FLAGS"},"value":3}]},{"at":["entries"],"from":5,"count":1,"was":"fda5f766ecfd","use":[{"kind":"fixed","name":"PH_SEQ_COUNT","position":{"from":"containerStart","offset":18},"sizeInBits":14,"annotations":{"itos.header":"PH_SEQ_COUNT"},"value":0}]},{"at":["entries"],"from":6,"count":1,"was":"c847fb32b39d","use":[{"kind":"computed","name":"PH_PKT_LEN","position":{"from":"containerStart","offset":32},"sizeInBits":16,"annotations":{"itos.header":"PH_PKT_LEN"},"computation":{"kind":"length","unitInBits":8,"adjustment":-7}}]},{"at":["entries"],"from":7,"count":1,"was":"72a11d1f9f50","use":[{"kind":"fixed","name":"SH_SPARE","position":{"from":"containerStart","offset":48},"sizeInBits":1,"annotations":{"itos.header":"SH_SPARE"},"value":0}]},{"at":["entries"],"from":8,"count":1,"was":"617fcdd42feb","use":[{"kind":"fixed","name":"SH_FUN_CODE","position":{"from":"containerStart","offset":49},"sizeInBits":15,"annotations":{"itos.header":"SH_FUN_CODE"},"value":0}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:BinaryEncoding>
      <xtce:SizeInBits>
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:SizeInBits>
     </xtce:BinaryEncoding>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="PH_VERSION" binaryValue="00" sizeInBits="3">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_TYPE" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEC_HDR" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_APPID" binaryValue="0010" sizeInBits="11">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>5</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_FLAGS" binaryValue="03" sizeInBits="2">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_COUNT" binaryValue="0000" sizeInBits="14">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>18</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_PKT_LEN" binaryValue="0001" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_SPARE" binaryValue="00" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_FUN_CODE" binaryValue="0000" sizeInBits="15">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>49</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="SET_MODE" shortDescription="Changes the spacecraft mode">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0c7ccd83c141 [{"at":["annotations"],"set":{"itos.subsystems":"CDH"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="MODE" argumentTypeRef="MODE_NAMES" shortDescription="The new mode"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="SET_MODE">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">c672c85a2ba0 [{"at":["entries"],"from":0,"count":1,"was":"ce4315952c63","use":[{"kind":"fixed","name":"PH_VERSION","position":{"from":"containerStart","offset":0},"sizeInBits":3,"annotations":{"itos.header":"PH_VERSION"},"value":0}]},{"at":["entries"],"from":1,"count":1,"was":"ca21841797be","use":[{"kind":"fixed","name":"PH_TYPE","position":{"from":"containerStart","offset":3},"sizeInBits":1,"annotations":{"itos.header":"PH_TYPE"},"value":1}]},{"at":["entries"],"from":2,"count":1,"was":"398e78add9a5","use":[{"kind":"fixed","name":"PH_SEC_HDR","position":{"from":"containerStart","offset":4},"sizeInBits":1,"annotations":{"itos.header":"PH_SEC_HDR"},"value":1}]},{"at":["entries"],"from":3,"count":1,"was":"3ff8cdebc494","use":[{"kind":"fixed","name":"PH_APPID","position":{"from":"containerStart","offset":5},"sizeInBits":11,"annotations":{"itos.header":"PH_APPID"},"value":16}]},{"at":["entries"],"from":4,"count":1,"was":"aa3c0788f56d","use":[{"kind":"fixed","name":"PH_SEQ_FLAGS","position":{"from":"containerStart","offset":16},"sizeInBits":2,"annotations":{"itos.header":"PH_SEQ_FLAGS"},"value":3}]},{"at":["entries"],"from":5,"count":1,"was":"fda5f766ecfd","use":[{"kind":"fixed","name":"PH_SEQ_COUNT","position":{"from":"containerStart","offset":18},"sizeInBits":14,"annotations":{"itos.header":"PH_SEQ_COUNT"},"value":0}]},{"at":["entries"],"from":6,"count":1,"was":"536eeabba782","use":[{"kind":"computed","name":"PH_PKT_LEN","position":{"from":"containerStart","offset":32},"sizeInBits":16,"annotations":{"itos.header":"PH_PKT_LEN"},"computation":{"kind":"length","unitInBits":8,"adjustment":-7}}]},{"at":["entries"],"from":7,"count":1,"was":"72a11d1f9f50","use":[{"kind":"fixed","name":"SH_SPARE","position":{"from":"containerStart","offset":48},"sizeInBits":1,"annotations":{"itos.header":"SH_SPARE"},"value":0}]},{"at":["entries"],"from":8,"count":1,"was":"67cb66e61d0f","use":[{"kind":"fixed","name":"SH_FUN_CODE","position":{"from":"containerStart","offset":49},"sizeInBits":15,"annotations":{"itos.header":"SH_FUN_CODE"},"value":1}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:BinaryEncoding>
      <xtce:SizeInBits>
       <xtce:FixedValue>72</xtce:FixedValue>
      </xtce:SizeInBits>
     </xtce:BinaryEncoding>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="PH_VERSION" binaryValue="00" sizeInBits="3">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_TYPE" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEC_HDR" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_APPID" binaryValue="0010" sizeInBits="11">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>5</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_FLAGS" binaryValue="03" sizeInBits="2">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_COUNT" binaryValue="0000" sizeInBits="14">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>18</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_PKT_LEN" binaryValue="0002" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_SPARE" binaryValue="00" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_FUN_CODE" binaryValue="0001" sizeInBits="15">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>49</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="MODE">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>64</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
    <xtce:DefaultSignificance consequenceLevel="critical"/>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="SET_CLOCK" shortDescription="Sets the spacecraft clock">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">056e6cc30856 [{"at":["annotations"],"set":{"itos.subsystems":"CDH","itos.criticality":"C"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="NOW" argumentTypeRef="NOW_Type" shortDescription="The time to set"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="SET_CLOCK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">2d7779127ae8 [{"at":["entries"],"from":0,"count":1,"was":"ce4315952c63","use":[{"kind":"fixed","name":"PH_VERSION","position":{"from":"containerStart","offset":0},"sizeInBits":3,"annotations":{"itos.header":"PH_VERSION"},"value":0}]},{"at":["entries"],"from":1,"count":1,"was":"ca21841797be","use":[{"kind":"fixed","name":"PH_TYPE","position":{"from":"containerStart","offset":3},"sizeInBits":1,"annotations":{"itos.header":"PH_TYPE"},"value":1}]},{"at":["entries"],"from":2,"count":1,"was":"398e78add9a5","use":[{"kind":"fixed","name":"PH_SEC_HDR","position":{"from":"containerStart","offset":4},"sizeInBits":1,"annotations":{"itos.header":"PH_SEC_HDR"},"value":1}]},{"at":["entries"],"from":3,"count":1,"was":"3ff8cdebc494","use":[{"kind":"fixed","name":"PH_APPID","position":{"from":"containerStart","offset":5},"sizeInBits":11,"annotations":{"itos.header":"PH_APPID"},"value":16}]},{"at":["entries"],"from":4,"count":1,"was":"aa3c0788f56d","use":[{"kind":"fixed","name":"PH_SEQ_FLAGS","position":{"from":"containerStart","offset":16},"sizeInBits":2,"annotations":{"itos.header":"PH_SEQ_FLAGS"},"value":3}]},{"at":["entries"],"from":5,"count":1,"was":"fda5f766ecfd","use":[{"kind":"fixed","name":"PH_SEQ_COUNT","position":{"from":"containerStart","offset":18},"sizeInBits":14,"annotations":{"itos.header":"PH_SEQ_COUNT"},"value":0}]},{"at":["entries"],"from":6,"count":1,"was":"4f8e4ff2ef9e","use":[{"kind":"computed","name":"PH_PKT_LEN","position":{"from":"containerStart","offset":32},"sizeInBits":16,"annotations":{"itos.header":"PH_PKT_LEN"},"computation":{"kind":"length","unitInBits":8,"adjustment":-7}}]},{"at":["entries"],"from":7,"count":1,"was":"72a11d1f9f50","use":[{"kind":"fixed","name":"SH_SPARE","position":{"from":"containerStart","offset":48},"sizeInBits":1,"annotations":{"itos.header":"SH_SPARE"},"value":0}]},{"at":["entries"],"from":8,"count":1,"was":"26dc3637435a","use":[{"kind":"fixed","name":"SH_FUN_CODE","position":{"from":"containerStart","offset":49},"sizeInBits":15,"annotations":{"itos.header":"SH_FUN_CODE"},"value":2}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:BinaryEncoding>
      <xtce:SizeInBits>
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:SizeInBits>
     </xtce:BinaryEncoding>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="PH_VERSION" binaryValue="00" sizeInBits="3">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_TYPE" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEC_HDR" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_APPID" binaryValue="0010" sizeInBits="11">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>5</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_FLAGS" binaryValue="03" sizeInBits="2">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_COUNT" binaryValue="0000" sizeInBits="14">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>18</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_PKT_LEN" binaryValue="0007" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_SPARE" binaryValue="00" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_FUN_CODE" binaryValue="0002" sizeInBits="15">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>49</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="NOW">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>64</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
    <xtce:DefaultSignificance consequenceLevel="critical"/>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="SET_HEATER" shortDescription="Sets a heater's thermostat">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">e72873c84038 [{"at":["annotations"],"set":{"itos.subsystems":"THERMAL","itos.virtualChannel":"1"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="ZONE" argumentTypeRef="ZONES" initialValue="default" shortDescription="Which heater"/>
     <xtce:Argument name="SETPOINT" argumentTypeRef="SETPOINT_Type" shortDescription="Kelvin"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="SET_HEATER">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">3b1e4119e1f3 [{"at":["entries"],"from":0,"count":1,"was":"ce4315952c63","use":[{"kind":"fixed","name":"PH_VERSION","position":{"from":"containerStart","offset":0},"sizeInBits":3,"annotations":{"itos.header":"PH_VERSION"},"value":0}]},{"at":["entries"],"from":1,"count":1,"was":"ca21841797be","use":[{"kind":"fixed","name":"PH_TYPE","position":{"from":"containerStart","offset":3},"sizeInBits":1,"annotations":{"itos.header":"PH_TYPE"},"value":1}]},{"at":["entries"],"from":2,"count":1,"was":"398e78add9a5","use":[{"kind":"fixed","name":"PH_SEC_HDR","position":{"from":"containerStart","offset":4},"sizeInBits":1,"annotations":{"itos.header":"PH_SEC_HDR"},"value":1}]},{"at":["entries"],"from":3,"count":1,"was":"b803301a9684","use":[{"kind":"fixed","name":"PH_APPID","position":{"from":"containerStart","offset":5},"sizeInBits":11,"annotations":{"itos.header":"PH_APPID"},"value":32}]},{"at":["entries"],"from":4,"count":1,"was":"aa3c0788f56d","use":[{"kind":"fixed","name":"PH_SEQ_FLAGS","position":{"from":"containerStart","offset":16},"sizeInBits":2,"annotations":{"itos.header":"PH_SEQ_FLAGS"},"value":3}]},{"at":["entries"],"from":5,"count":1,"was":"fda5f766ecfd","use":[{"kind":"fixed","name":"PH_SEQ_COUNT","position":{"from":"containerStart","offset":18},"sizeInBits":14,"annotations":{"itos.header":"PH_SEQ_COUNT"},"value":0}]},{"at":["entries"],"from":6,"count":1,"was":"f77731b31302","use":[{"kind":"computed","name":"PH_PKT_LEN","position":{"from":"containerStart","offset":32},"sizeInBits":16,"annotations":{"itos.header":"PH_PKT_LEN"},"computation":{"kind":"length","unitInBits":8,"adjustment":-7}}]},{"at":["entries"],"from":7,"count":1,"was":"72a11d1f9f50","use":[{"kind":"fixed","name":"SH_SPARE","position":{"from":"containerStart","offset":48},"sizeInBits":1,"annotations":{"itos.header":"SH_SPARE"},"value":0}]},{"at":["entries"],"from":8,"count":1,"was":"67cb66e61d0f","use":[{"kind":"fixed","name":"SH_FUN_CODE","position":{"from":"containerStart","offset":49},"sizeInBits":15,"annotations":{"itos.header":"SH_FUN_CODE"},"value":1}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:BinaryEncoding>
      <xtce:SizeInBits>
       <xtce:FixedValue>104</xtce:FixedValue>
      </xtce:SizeInBits>
     </xtce:BinaryEncoding>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="PH_VERSION" binaryValue="00" sizeInBits="3">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_TYPE" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEC_HDR" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_APPID" binaryValue="0020" sizeInBits="11">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>5</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_FLAGS" binaryValue="03" sizeInBits="2">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_COUNT" binaryValue="0000" sizeInBits="14">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>18</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_PKT_LEN" binaryValue="0006" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_SPARE" binaryValue="00" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_FUN_CODE" binaryValue="0001" sizeInBits="15">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>49</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="ZONE">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>64</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="SETPOINT">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>72</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="TAKE_IMAGE" shortDescription="Takes one frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">3dcf33afc35c [{"at":["annotations"],"set":{"itos.subsystems":"CAMERA"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="EXPOSURE" argumentTypeRef="EXPOSURES" shortDescription="Milliseconds"/>
     <xtce:Argument name="FILTER" argumentTypeRef="FILTERS" shortDescription="Filter wheel position"/>
     <xtce:Argument name="TARGET" argumentTypeRef="TARGET_Type" shortDescription="A name for the frame"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="TAKE_IMAGE">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">e475a98fd17e [{"at":["entries"],"from":0,"count":1,"was":"ce4315952c63","use":[{"kind":"fixed","name":"PH_VERSION","position":{"from":"containerStart","offset":0},"sizeInBits":3,"annotations":{"itos.header":"PH_VERSION"},"value":0}]},{"at":["entries"],"from":1,"count":1,"was":"ca21841797be","use":[{"kind":"fixed","name":"PH_TYPE","position":{"from":"containerStart","offset":3},"sizeInBits":1,"annotations":{"itos.header":"PH_TYPE"},"value":1}]},{"at":["entries"],"from":2,"count":1,"was":"398e78add9a5","use":[{"kind":"fixed","name":"PH_SEC_HDR","position":{"from":"containerStart","offset":4},"sizeInBits":1,"annotations":{"itos.header":"PH_SEC_HDR"},"value":1}]},{"at":["entries"],"from":3,"count":1,"was":"965eec25098a","use":[{"kind":"fixed","name":"PH_APPID","position":{"from":"containerStart","offset":5},"sizeInBits":11,"annotations":{"itos.header":"PH_APPID"},"value":48}]},{"at":["entries"],"from":4,"count":1,"was":"aa3c0788f56d","use":[{"kind":"fixed","name":"PH_SEQ_FLAGS","position":{"from":"containerStart","offset":16},"sizeInBits":2,"annotations":{"itos.header":"PH_SEQ_FLAGS"},"value":3}]},{"at":["entries"],"from":5,"count":1,"was":"fda5f766ecfd","use":[{"kind":"fixed","name":"PH_SEQ_COUNT","position":{"from":"containerStart","offset":18},"sizeInBits":14,"annotations":{"itos.header":"PH_SEQ_COUNT"},"value":0}]},{"at":["entries"],"from":6,"count":1,"was":"764a521257ac","use":[{"kind":"computed","name":"PH_PKT_LEN","position":{"from":"containerStart","offset":32},"sizeInBits":16,"annotations":{"itos.header":"PH_PKT_LEN"},"computation":{"kind":"length","unitInBits":8,"adjustment":-7}}]},{"at":["entries"],"from":7,"count":1,"was":"72a11d1f9f50","use":[{"kind":"fixed","name":"SH_SPARE","position":{"from":"containerStart","offset":48},"sizeInBits":1,"annotations":{"itos.header":"SH_SPARE"},"value":0}]},{"at":["entries"],"from":8,"count":1,"was":"67cb66e61d0f","use":[{"kind":"fixed","name":"SH_FUN_CODE","position":{"from":"containerStart","offset":49},"sizeInBits":15,"annotations":{"itos.header":"SH_FUN_CODE"},"value":1}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:BinaryEncoding>
      <xtce:SizeInBits>
       <xtce:FixedValue>176</xtce:FixedValue>
      </xtce:SizeInBits>
     </xtce:BinaryEncoding>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="PH_VERSION" binaryValue="00" sizeInBits="3">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_TYPE" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEC_HDR" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_APPID" binaryValue="0030" sizeInBits="11">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>5</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_FLAGS" binaryValue="03" sizeInBits="2">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_COUNT" binaryValue="0000" sizeInBits="14">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>18</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_PKT_LEN" binaryValue="000F" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_SPARE" binaryValue="00" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="SH_FUN_CODE" binaryValue="0001" sizeInBits="15">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>49</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="EXPOSURE">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>64</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="FILTER">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>80</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="TARGET">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>112</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="DEPLOY_PANELS" shortDescription="Releases the solar panels">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">7edcd4d20d87 [{"at":["arguments","KEY"],"set":{"hidden":true}},{"at":["annotations"],"set":{"itos.subsystems":"POWER"}},{"was":"60bd7fc97327","set":{"significance":{"level":"hazardous"}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="KEY" argumentTypeRef="KEY_Type" initialValue="42330" shortDescription="Arming key"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="DEPLOY_PANELS">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">0c646b66d2db [{"at":["entries"],"from":0,"count":1,"was":"ce4315952c63","use":[{"kind":"fixed","name":"PH_VERSION","position":{"from":"containerStart","offset":0},"sizeInBits":3,"annotations":{"itos.header":"PH_VERSION"},"value":0}]},{"at":["entries"],"from":1,"count":1,"was":"ca21841797be","use":[{"kind":"fixed","name":"PH_TYPE","position":{"from":"containerStart","offset":3},"sizeInBits":1,"annotations":{"itos.header":"PH_TYPE"},"value":1}]},{"at":["entries"],"from":2,"count":1,"was":"32d9a7a82eac","use":[{"kind":"fixed","name":"PH_SEC_HDR","position":{"from":"containerStart","offset":4},"sizeInBits":1,"annotations":{"itos.header":"PH_SEC_HDR"},"value":0}]},{"at":["entries"],"from":3,"count":1,"was":"f6acff660499","use":[{"kind":"fixed","name":"PH_APPID","position":{"from":"containerStart","offset":5},"sizeInBits":11,"annotations":{"itos.header":"PH_APPID"},"value":64}]},{"at":["entries"],"from":4,"count":1,"was":"aa3c0788f56d","use":[{"kind":"fixed","name":"PH_SEQ_FLAGS","position":{"from":"containerStart","offset":16},"sizeInBits":2,"annotations":{"itos.header":"PH_SEQ_FLAGS"},"value":3}]},{"at":["entries"],"from":5,"count":1,"was":"fda5f766ecfd","use":[{"kind":"fixed","name":"PH_SEQ_COUNT","position":{"from":"containerStart","offset":18},"sizeInBits":14,"annotations":{"itos.header":"PH_SEQ_COUNT"},"value":0}]},{"at":["entries"],"from":6,"count":1,"was":"c847fb32b39d","use":[{"kind":"computed","name":"PH_PKT_LEN","position":{"from":"containerStart","offset":32},"sizeInBits":16,"annotations":{"itos.header":"PH_PKT_LEN"},"computation":{"kind":"length","unitInBits":8,"adjustment":-7}}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:BinaryEncoding>
      <xtce:SizeInBits>
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:SizeInBits>
     </xtce:BinaryEncoding>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="PH_VERSION" binaryValue="00" sizeInBits="3">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_TYPE" binaryValue="01" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEC_HDR" binaryValue="00" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_APPID" binaryValue="0040" sizeInBits="11">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>5</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_FLAGS" binaryValue="03" sizeInBits="2">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_SEQ_COUNT" binaryValue="0000" sizeInBits="14">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>18</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="PH_PKT_LEN" binaryValue="0001" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="KEY">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
    <xtce:DefaultSignificance consequenceLevel="critical"/>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="HARD_RESET" shortDescription="Power-cycles the computer, from the radio">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">bef763e8bc7c [{"at":["arguments","PATTERN"],"set":{"hidden":true}},{"at":["annotations"],"set":{"itos.subsystems":"CDH"}},{"was":"60bd7fc97327","set":{"significance":{"level":"hazardous"}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="PATTERN" argumentTypeRef="PATTERN_Type" initialValue="3235774465" shortDescription="What the radio looks for"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="HARD_RESET">
     <xtce:BinaryEncoding>
      <xtce:SizeInBits>
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:SizeInBits>
     </xtce:BinaryEncoding>
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="PATTERN">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
    <xtce:DefaultSignificance consequenceLevel="critical"/>
   </xtce:MetaCommand>
  </xtce:MetaCommandSet>
 </xtce:CommandMetaData>
</xtce:SpaceSystem>
