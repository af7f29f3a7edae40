<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem xmlns:xtce="http://www.omg.org/spec/XTCE/20180204" name="SL_FRN1">
 <xtce:AncillaryDataSet>
  <xtce:AncillaryData name="xtcekit.1.facts">2987cefb36f3 [{"at":["annotations"],"set":{"hosc.telemetrySystem":"[{\"PROJECT\":\"SL\",\"MISSION\":\"FRN1\",\"REVISION\":\"0003\",\"DELIVERED_DATE\":\"05-JAN-1998 09:30:00\",\"PRE_RELEASE_DATE\":\"02-FEB-1998 14:00:00\",\"BASELINE_DATE\":\"16-MAR-1998 08:15:00\"}]","hosc.owner":"[{\"OWNER_ID\":\"BUS\",\"DESCRIPTION\":\"Power, data handling and ground links\"},{\"OWNER_ID\":\"FURNACE\",\"DESCRIPTION\":\"Crystal growth furnace\"}]","hosc.controlGroup":"[{\"GROUP_ID\":\"G1\",\"PROJECT_EM\":\"Y\",\"OWNER_ID\":\"FURNACE\"},{\"GROUP_ID\":\"G2\",\"PROJECT_EM\":\"N\",\"OWNER_ID\":\"FURNACE\"},{\"GROUP_ID\":\"G3\",\"PROJECT_EM\":\"N\",\"DELAY_TIME\":\"00:05:00\",\"OWNER_ID\":\"FURNACE\"}]","hosc.commandSystem":"[{\"PROJECT\":\"SL\",\"MISSION\":\"FRN1\",\"REV\":\"0003\",\"DELIVER_DATE\":\"05-JAN-1998 09:30:00\",\"PRE_RELEASE_DATE\":\"02-FEB-1998 14:00:00\"}]","hosc.destination":"[{\"DEST_TYPE\":\"PL\",\"MAX_HEADER_LENGTH\":1,\"MAX_WORDS\":41,\"WORD_LENGTH\":16},{\"DEST_TYPE\":\"SSI\",\"MAX_HEADER_LENGTH\":1,\"MAX_WORDS\":33,\"WORD_LENGTH\":16},{\"DEST_TYPE\":\"PSP\",\"MAX_HEADER_LENGTH\":1,\"MAX_WORDS\":65,\"WORD_LENGTH\":16}]","hosc.commandOwner":"[{\"OWNER_ID\":\"21\",\"DESCRIPTION\":\"Crystal growth furnace\"},{\"OWNER_ID\":\"30\",\"DESCRIPTION\":\"Payload commander\"}]","hosc.header":"[{\"HEADER_ID\":\"PL_HDR\",\"OWNER_ID\":\"21\",\"HEADER_TYPE\":\"P\",\"DEST_TYPE\":\"PL\",\"LENGTH\":1,\"DESCRIPTION\":\"Holds the operations code\"},{\"HEADER_ID\":\"SSI_HDR\",\"OWNER_ID\":\"21\",\"HEADER_TYPE\":\"P\",\"DEST_TYPE\":\"SSI\",\"LENGTH\":1,\"DESCRIPTION\":\"Holds the length\"},{\"HEADER_ID\":\"PSP_HDR\",\"OWNER_ID\":\"30\",\"HEADER_TYPE\":\"M\",\"DEST_TYPE\":\"PSP\",\"LENGTH\":1,\"DESCRIPTION\":\"Holds a channel that the operator may change\"}]"}},{"set":{"framing":{"kind":"ccsds","majorFrames":[{"container":"TDM_ENG_A","minorFrames":4,"minorFrameInBits":192,"sync":{"offset":0,"sizeInBits":24,"value":16446240},"counter":{"offset":24,"sizeInBits":8,"first":0,"step":1},"packetHeader":{"sizeInBits":96,"id":{"offset":5,"sizeInBits":11,"value":400}}},{"container":"TDM_ENG_B","minorFrames":4,"minorFrameInBits":192,"sync":{"offset":0,"sizeInBits":24,"value":16446240},"counter":{"offset":24,"sizeInBits":8,"first":0,"step":1},"packetHeader":{"sizeInBits":96,"id":{"offset":5,"sizeInBits":11,"value":400}}}]}}}]</xtce:AncillaryData>
 </xtce:AncillaryDataSet>
 <xtce:TelemetryMetaData>
  <xtce:ParameterTypeSet>
   <xtce:IntegerParameterType name="PKT_APID_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="11" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="PKT_SEQ_FLAGS_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="2" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="PKT_SEQ_COUNT_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="14" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="PKT_LENGTH_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="PKT_TIME_Type" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="32" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="PKT_FORMAT_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:EnumeratedParameterType name="FURN_MODE_Type">
    <xtce:IntegerDataEncoding sizeInBits="2" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="IDLE"/>
     <xtce:Enumeration value="1" label="WARMUP"/>
     <xtce:Enumeration value="2" label="MELT"/>
     <xtce:Enumeration value="3" label="COOL"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="DOOR_Type">
    <xtce:IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="CLOSED"/>
     <xtce:Enumeration value="1" label="OPEN"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm defaultAlarmLevel="critical">
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="normal" enumerationLabel="CLOSED"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
    <xtce:ContextAlarmList>
     <xtce:ContextAlarm defaultAlarmLevel="critical">
      <xtce:EnumerationAlarmList>
       <xtce:EnumerationAlarm alarmLevel="normal" enumerationLabel="CLOSED"/>
      </xtce:EnumerationAlarmList>
      <xtce:ContextMatch>
       <xtce:Comparison parameterRef="FURN_MODE" value="MELT"/>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
     <xtce:ContextAlarm minViolations="2" minConformance="1" defaultAlarmLevel="critical">
      <xtce:EnumerationAlarmList>
       <xtce:EnumerationAlarm alarmLevel="normal" enumerationLabel="OPEN"/>
      </xtce:EnumerationAlarmList>
      <xtce:ContextMatch>
       <xtce:Comparison parameterRef="FURN_MODE" value="IDLE"/>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
    </xtce:ContextAlarmList>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="VALVE_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d5cdfea1209a [{"set":{"contextStates":[{"when":{"kind":"comparison","operand":{"name":"FURN_MODE","on":"eng"},"operator":"==","value":"IDLE"},"use":[{"label":"CLOSED","value":0},{"label":"MOVING","value":1,"maxValue":6},{"label":"OPEN","value":7}]},{"when":{"kind":"comparison","operand":{"name":"FURN_MODE","on":"eng"},"operator":"==","value":"COOL"},"use":[{"label":"CLOSED","value":0,"maxValue":3},{"label":"VENTING","value":4,"maxValue":7}]}]}},{"was":"bbba16137ed3","set":{"contextAlarms":[{"when":{"kind":"sustained","condition":{"kind":"window","scale":"utc","from":893916000,"until":895170600,"clock":{"name":"PKT_TIME","on":"eng"}},"seconds":330,"clock":{"name":"PKT_TIME","on":"eng"}},"use":{"triggerCount":3,"states":[{"label":"CLOSED","level":"normal"}],"otherStates":"warning"}},{"when":{"kind":"any","conditions":[{"kind":"comparison","operand":{"name":"VALVE","on":"raw"},"operator":"&gt;=","value":0},{"kind":"comparison","operand":{"name":"VALVE","on":"raw"},"operator":"&lt;","value":0}]},"use":{"triggerCount":1}}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="3" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="CLOSED"/>
     <xtce:Enumeration value="1" maxValue="6" label="MOVING"/>
     <xtce:Enumeration value="7" label="OPEN"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm minViolations="3" minConformance="1" defaultAlarmLevel="critical">
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="normal" enumerationLabel="CLOSED"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
    <xtce:ContextAlarmList>
     <xtce:ContextAlarm minViolations="3" minConformance="1" defaultAlarmLevel="critical">
      <xtce:EnumerationAlarmList>
       <xtce:EnumerationAlarm alarmLevel="normal" enumerationLabel="CLOSED"/>
      </xtce:EnumerationAlarmList>
      <xtce:ContextMatch>
       <xtce:CustomAlgorithm name="Condition" shortDescription="this sustained condition"/>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
     <xtce:ContextAlarm>
      <xtce:ContextMatch>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="VALVE" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>&gt;=</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="VALVE" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>&lt;</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
    </xtce:ContextAlarmList>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="GAIN_Type">
    <xtce:IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="LOW"/>
     <xtce:Enumeration value="1" label="HIGH"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="HEATER_Type">
    <xtce:IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
    <xtce:EnumerationList>
     <xtce:Enumeration value="0" label="OFF"/>
     <xtce:Enumeration value="1" label="ON"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm defaultAlarmLevel="critical">
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="normal" enumerationLabel="ON"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
    <xtce:ContextAlarmList>
     <xtce:ContextAlarm defaultAlarmLevel="critical">
      <xtce:EnumerationAlarmList>
       <xtce:EnumerationAlarm alarmLevel="normal" enumerationLabel="ON"/>
      </xtce:EnumerationAlarmList>
      <xtce:ContextMatch>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&gt;" value="24"/>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&lt;=" value="32"/>
       </xtce:ComparisonList>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
     <xtce:ContextAlarm defaultAlarmLevel="critical">
      <xtce:EnumerationAlarmList>
       <xtce:EnumerationAlarm alarmLevel="normal" enumerationLabel="OFF"/>
      </xtce:EnumerationAlarmList>
      <xtce:ContextMatch>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&gt;" value="0"/>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&lt;=" value="24"/>
       </xtce:ComparisonList>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
    </xtce:ContextAlarmList>
   </xtce:EnumeratedParameterType>
   <xtce:FloatParameterType name="BUS_VOLTS_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="VDC">units:VoltDirectCurrent</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.125" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm minViolations="2" minConformance="1">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minExclusive="24" maxExclusive="30"/>
      <xtce:CriticalRange minExclusive="22" maxExclusive="31"/>
     </xtce:StaticAlarmRanges>
     <xtce:ChangeAlarmRanges changeType="changePerSample">
      <xtce:SevereRange minInclusive="-2" maxInclusive="2"/>
     </xtce:ChangeAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="CORE_TEMP_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="-20" exponent="0"/>
       <xtce:Term coefficient="0.25" exponent="1"/>
       <xtce:Term coefficient="0.00001" exponent="2"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
     <xtce:ContextCalibratorList>
      <xtce:ContextCalibrator>
       <xtce:ContextMatch>
        <xtce:Comparison parameterRef="GAIN" value="LOW"/>
       </xtce:ContextMatch>
       <xtce:Calibrator>
        <xtce:PolynomialCalibrator>
         <xtce:Term coefficient="-20" exponent="0"/>
         <xtce:Term coefficient="0.25" exponent="1"/>
         <xtce:Term coefficient="0.00001" exponent="2"/>
        </xtce:PolynomialCalibrator>
       </xtce:Calibrator>
      </xtce:ContextCalibrator>
      <xtce:ContextCalibrator>
       <xtce:ContextMatch>
        <xtce:Comparison parameterRef="GAIN" value="HIGH"/>
       </xtce:ContextMatch>
       <xtce:Calibrator>
        <xtce:PolynomialCalibrator>
         <xtce:Term coefficient="-20" exponent="0"/>
         <xtce:Term coefficient="0.0625" exponent="1"/>
        </xtce:PolynomialCalibrator>
       </xtce:Calibrator>
      </xtce:ContextCalibrator>
     </xtce:ContextCalibratorList>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minExclusive="0" maxExclusive="60"/>
      <xtce:CriticalRange minExclusive="-10" maxExclusive="80"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
    <xtce:ContextAlarmList>
     <xtce:ContextAlarm>
      <xtce:StaticAlarmRanges>
       <xtce:WarningRange minExclusive="0" maxExclusive="60"/>
       <xtce:CriticalRange minExclusive="-10" maxExclusive="80"/>
      </xtce:StaticAlarmRanges>
      <xtce:ContextMatch>
       <xtce:Comparison parameterRef="FURN_MODE" value="IDLE"/>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
     <xtce:ContextAlarm minViolations="3" minConformance="1">
      <xtce:StaticAlarmRanges>
       <xtce:WarningRange minExclusive="850" maxExclusive="1000"/>
       <xtce:CriticalRange minExclusive="800" maxExclusive="1100"/>
      </xtce:StaticAlarmRanges>
      <xtce:ChangeAlarmRanges changeType="changePerSample">
       <xtce:SevereRange minInclusive="-25" maxInclusive="25"/>
      </xtce:ChangeAlarmRanges>
      <xtce:ContextMatch>
       <xtce:Comparison parameterRef="FURN_MODE" value="MELT"/>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
    </xtce:ContextAlarmList>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="WALL_TEMP_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="twosComplement">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint raw="-128" calibrated="-40"/>
       <xtce:SplinePoint raw="0" calibrated="20"/>
       <xtce:SplinePoint raw="127" calibrated="147"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
     <xtce:ContextCalibratorList>
      <xtce:ContextCalibrator>
       <xtce:ContextMatch>
        <xtce:ComparisonList>
         <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&gt;" value="24"/>
         <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&lt;=" value="32"/>
        </xtce:ComparisonList>
       </xtce:ContextMatch>
       <xtce:Calibrator>
        <xtce:SplineCalibrator>
         <xtce:SplinePoint raw="-128" calibrated="-40"/>
         <xtce:SplinePoint raw="0" calibrated="20"/>
         <xtce:SplinePoint raw="127" calibrated="147"/>
        </xtce:SplineCalibrator>
       </xtce:Calibrator>
      </xtce:ContextCalibrator>
      <xtce:ContextCalibrator>
       <xtce:ContextMatch>
        <xtce:ComparisonList>
         <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&gt;" value="0"/>
         <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&lt;=" value="24"/>
        </xtce:ComparisonList>
       </xtce:ContextMatch>
       <xtce:Calibrator>
        <xtce:SplineCalibrator>
         <xtce:SplinePoint raw="-128" calibrated="-44"/>
         <xtce:SplinePoint raw="0" calibrated="18"/>
         <xtce:SplinePoint raw="127" calibrated="145"/>
        </xtce:SplineCalibrator>
       </xtce:Calibrator>
      </xtce:ContextCalibrator>
     </xtce:ContextCalibratorList>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange maxExclusive="70"/>
      <xtce:CriticalRange maxExclusive="90"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
    <xtce:ContextAlarmList>
     <xtce:ContextAlarm>
      <xtce:StaticAlarmRanges>
       <xtce:WarningRange maxExclusive="110"/>
       <xtce:CriticalRange maxExclusive="130"/>
      </xtce:StaticAlarmRanges>
      <xtce:ContextMatch>
       <xtce:Comparison parameterRef="FURN_MODE" value="MELT"/>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
     <xtce:ContextAlarm>
      <xtce:ContextMatch>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="WALL_TEMP" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>&gt;=</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="WALL_TEMP" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>&lt;</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
    </xtce:ContextAlarmList>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="PRESSURE_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit>KPA</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint raw="0" calibrated="0"/>
       <xtce:SplinePoint raw="1000" calibrated="50"/>
       <xtce:SplinePoint raw="3000" calibrated="110"/>
       <xtce:SplinePoint raw="4095" calibrated="200"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minExclusive="80" maxExclusive="120"/>
      <xtce:CriticalRange minExclusive="60" maxExclusive="150"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
    <xtce:ContextAlarmList>
     <xtce:ContextAlarm>
      <xtce:StaticAlarmRanges>
       <xtce:WarningRange minExclusive="80" maxExclusive="120"/>
       <xtce:CriticalRange minExclusive="60" maxExclusive="150"/>
      </xtce:StaticAlarmRanges>
      <xtce:ContextMatch>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&gt;" value="24"/>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&lt;=" value="32"/>
       </xtce:ComparisonList>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
     <xtce:ContextAlarm>
      <xtce:StaticAlarmRanges>
       <xtce:WarningRange minExclusive="70" maxExclusive="130"/>
       <xtce:CriticalRange minExclusive="50" maxExclusive="160"/>
      </xtce:StaticAlarmRanges>
      <xtce:ContextMatch>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&gt;" value="0"/>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&lt;=" value="24"/>
       </xtce:ComparisonList>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
    </xtce:ContextAlarmList>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="HTR_CURRENT_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="A">units:Ampere</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.05" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange maxExclusive="10"/>
      <xtce:CriticalRange maxExclusive="12"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
    <xtce:ContextAlarmList>
     <xtce:ContextAlarm>
      <xtce:StaticAlarmRanges>
       <xtce:WarningRange maxExclusive="10"/>
       <xtce:CriticalRange maxExclusive="12"/>
      </xtce:StaticAlarmRanges>
      <xtce:ContextMatch>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&gt;" value="24"/>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&lt;=" value="32"/>
       </xtce:ComparisonList>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
     <xtce:ContextAlarm>
      <xtce:ContextMatch>
       <xtce:BooleanExpression>
        <xtce:ORedConditions>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="HTR_CURRENT" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>&gt;=</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
         <xtce:Condition>
          <xtce:ParameterInstanceRef parameterRef="HTR_CURRENT" useCalibratedValue="false"/>
          <xtce:ComparisonOperator>&lt;</xtce:ComparisonOperator>
          <xtce:Value>0</xtce:Value>
         </xtce:Condition>
        </xtce:ORedConditions>
       </xtce:BooleanExpression>
      </xtce:ContextMatch>
     </xtce:ContextAlarm>
    </xtce:ContextAlarmList>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="FAN_SPEED_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="rev/min">units:RevolutionPerMinute</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="20" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="ZONE_TEMP_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="4" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="STRAIN_Type">
    <xtce:IntegerDataEncoding sizeInBits="12" encoding="twosComplement"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="PUMP_A_TEMP_Type">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="twosComplement"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="BATT_CURRENT_Type">
    <xtce:UnitSet>
     <xtce:Unit>MAMP</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="signMagnitude"/>
   </xtce:IntegerParameterType>
   <xtce:StringParameterType name="SAMPLE_NAME_Type">
    <xtce:StringDataEncoding encoding="US-ASCII">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:IntegerParameterType name="DMP_OFFSET_Type">
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="signMagnitude"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="DMP_POSITION_Type">
    <xtce:IntegerDataEncoding sizeInBits="32" encoding="twosComplement" byteOrder="1,0,3,2"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="DMP_SETPOINT_Type">
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="DMP_ENERGY_Type" sizeInBits="64">
    <xtce:FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="DMP_KP_Type">
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985" byteOrder="leastSignificantByteFirst"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="DMP_KI_Type">
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IBM"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="DMP_KD_Type">
    <xtce:FloatDataEncoding sizeInBits="32" encoding="MILSTD_1750A"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="DMP_DRIFT_Type" sizeInBits="64">
    <xtce:FloatDataEncoding sizeInBits="48" encoding="MILSTD_1750A"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="DMP_SLOPE_Type">
    <xtce:FloatDataEncoding sizeInBits="32" encoding="DEC"/>
   </xtce:FloatParameterType>
   <xtce:StringParameterType name="DMP_VERSION_Type">
    <xtce:StringDataEncoding encoding="US-ASCII" byteOrder="0,1">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:StringParameterType name="DMP_OPERATOR_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">066050ff3c9b [{"was":"f451b3a58588","set":{"encoding":{"kind":"string","charset":"ebcdic","sizeInBits":32}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:StringDataEncoding encoding="ISO-8859-1">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:BinaryParameterType name="DMP_MEMORY_Type">
    <xtce:BinaryDataEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>64</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryDataEncoding>
   </xtce:BinaryParameterType>
   <xtce:BinaryParameterType name="DMP_REGISTER_Type">
    <xtce:BinaryDataEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryDataEncoding>
   </xtce:BinaryParameterType>
   <xtce:IntegerParameterType name="HTR_POWER_Type" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="W">units:Watt</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="LAMP_LEVEL_Type" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="lx">units:Lux</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="ACCEL_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="G">units:Gravity</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.001" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="GAS_FLOW_Type" signed="false">
    <xtce:UnitSet>
     <xtce:Unit>MLPHR</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="MELT_DEPTH_Type">
    <xtce:UnitSet>
     <xtce:Unit>MM</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985"/>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="EVT_FAULT_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="32" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="TDM_SYNC_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="24" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="RATE_X_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="deg/s">units:DegreePerSecond</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="0.01" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="CHARGE_Type" signed="false">
    <xtce:UnitSet>
     <xtce:Unit>MAH</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="24" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="VIBRATION_Type">
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="SLANT_RANGE_Type" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="km">units:Kilometer</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985"/>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="PKT_CYCLE_MOD_2_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">phase</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:MathOperationCalibrator>
       <xtce:ThisParameterOperand/>
       <xtce:ValueOperand>2</xtce:ValueOperand>
       <xtce:Operator>%</xtce:Operator>
      </xtce:MathOperationCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="PKT_CYCLE_MOD_4_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">phase</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:MathOperationCalibrator>
       <xtce:ThisParameterOperand/>
       <xtce:ValueOperand>4</xtce:ValueOperand>
       <xtce:Operator>%</xtce:Operator>
      </xtce:MathOperationCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="CCSDS_APID_Type" signed="false">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="11" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="ID_AT_80_8_Type" signed="false">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="ID_AT_0_24_Type" signed="false">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="24" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="ID_AT_32_8_Type" signed="false">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="TDM_MAJOR_MOD_2_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">phase</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:MathOperationCalibrator>
       <xtce:ThisParameterOperand/>
       <xtce:ValueOperand>2</xtce:ValueOperand>
       <xtce:Operator>%</xtce:Operator>
      </xtce:MathOperationCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="ID_AT_24_8_Type" signed="false">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="PKT_APID" parameterTypeRef="PKT_APID_Type" shortDescription="Application process ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PKT_SEQ_FLAGS" parameterTypeRef="PKT_SEQ_FLAGS_Type" shortDescription="Sequence flags">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PKT_SEQ_COUNT" parameterTypeRef="PKT_SEQ_COUNT_Type" shortDescription="Sequence count">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PKT_LENGTH" parameterTypeRef="PKT_LENGTH_Type" shortDescription="Packet data length, less one">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PKT_TIME" parameterTypeRef="PKT_TIME_Type" shortDescription="Mission elapsed time">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PKT_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Packet format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PKT_CYCLE" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Place in the data cycle">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">a93a23557a28 [{"at":["annotations"],"set":{"hosc.DATA_TYPE":"IUND","hosc.counter":"[{\"STREAM_NUMBER\":1,\"INIT_VALUE\":0,\"END_VALUE\":3,\"WRAP_AROUND_FLAG\":\"W\",\"DIR\":\"+\",\"DELTA\":1,\"COUNTER_TYPE\":\"N\"},{\"STREAM_NUMBER\":3,\"INIT_VALUE\":0,\"END_VALUE\":3,\"WRAP_AROUND_FLAG\":\"W\",\"DIR\":\"+\",\"DELTA\":1,\"COUNTER_TYPE\":\"N\"}]"}},{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="FURN_MODE" parameterTypeRef="FURN_MODE_Type" shortDescription="Furnace mode">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DOOR" parameterTypeRef="DOOR_Type" shortDescription="Sample door">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">4685061cf2fb [{"at":["annotations"],"set":{"hosc.expectedState.1.EM_ALL_SAMP_FLAG":"A","hosc.expectedState.2.EM_ALL_SAMP_FLAG":"A","hosc.alarmSets":"1 1 2","hosc.EM_ERROR_DESCRIPTION":"Door is not as the mode requires"}},{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="VALVE" parameterTypeRef="VALVE_Type" shortDescription="Purge valve">
    <xtce:LongDescription>Its codes change with the mode; "MOVING" spans several counts</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0f10f70d49f2 [{"at":["annotations"],"set":{"hosc.calibrationSets":"1 1 2","hosc.expectedState.1.EM_ALL_SAMP_FLAG":"F","hosc.alarmSets":"1 G3:1 off"}},{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="GAIN" parameterTypeRef="GAIN_Type" shortDescription="Thermocouple gain">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="HEATER" parameterTypeRef="HEATER_Type" shortDescription="Heater relay">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">5ea4fe12064b [{"at":["annotations"],"set":{"hosc.expectedState.1.EM_ALL_SAMP_FLAG":"A","hosc.expectedState.2.EM_ALL_SAMP_FLAG":"A","hosc.alarmSets":"1 1 2"}},{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="BUS_VOLTS" parameterTypeRef="BUS_VOLTS_Type" shortDescription="Main bus voltage">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">54d6866a6c02 [{"at":["annotations"],"set":{"hosc.limit.1.EM_ALL_SAMP_FLAG":"A"}},{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CORE_TEMP" parameterTypeRef="CORE_TEMP_Type" shortDescription="Core temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">b1558455ec31 [{"at":["annotations"],"set":{"hosc.polynomialCalibration.1.ENG_UNIT_HIGH":"1171.440025","hosc.calibrationSets":"1 1 2","hosc.limit.1.EM_ALL_SAMP_FLAG":"F","hosc.limit.2.EM_ALL_SAMP_FLAG":"F","hosc.alarmSets":"1 1 2","hosc.EM_ERROR_DESCRIPTION":"Core temperature out of limits"}},{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="WALL_TEMP" parameterTypeRef="WALL_TEMP_Type" shortDescription="Wall temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">a2b76e020302 [{"at":["annotations"],"set":{"hosc.calibrationSets":"1 1 2","hosc.limit.1.EM_ALL_SAMP_FLAG":"A","hosc.limit.2.EM_ALL_SAMP_FLAG":"A","hosc.alarmSets":"1 G1:2 off"}},{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PRESSURE" parameterTypeRef="PRESSURE_Type" shortDescription="Chamber pressure">
    <xtce:LongDescription>Two syllables; the low bits are sent first</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">c6e535127506 [{"at":["annotations"],"set":{"hosc.limit.1.EM_ALL_SAMP_FLAG":"A","hosc.limit.2.EM_ALL_SAMP_FLAG":"A","hosc.alarmSets":"1 1 2"}},{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="HTR_CURRENT" parameterTypeRef="HTR_CURRENT_Type" shortDescription="Heater current">
    <xtce:LongDescription>Four samples, interleaved with the fan speed</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">78d848f9deb7 [{"at":["annotations"],"set":{"hosc.limit.1.EM_ALL_SAMP_FLAG":"A","hosc.alarmSets":"1 G2:* off"}},{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="FAN_SPEED" parameterTypeRef="FAN_SPEED_Type" shortDescription="Fan speed">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ZONE_TEMP" parameterTypeRef="ZONE_TEMP_Type" shortDescription="Zone temperatures">
    <xtce:LongDescription>A contiguous group</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="STRAIN" parameterTypeRef="STRAIN_Type" shortDescription="Strain gauges">
    <xtce:LongDescription>A group with gaps between its samples</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PUMP_A_TEMP" parameterTypeRef="PUMP_A_TEMP_Type" shortDescription="Pump A temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PUMP_B_TEMP" parameterTypeRef="PUMP_A_TEMP_Type" shortDescription="Pump B temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PULL_RATE" parameterTypeRef="PKT_LENGTH_Type" shortDescription="Crystal pull rate">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="BATT_CURRENT" parameterTypeRef="BATT_CURRENT_Type" shortDescription="Battery current">
    <xtce:LongDescription>Sent while the bus is low</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="SAMPLE_NAME" parameterTypeRef="SAMPLE_NAME_Type" shortDescription="Sample name">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_OFFSET" parameterTypeRef="DMP_OFFSET_Type" shortDescription="Sign and magnitude">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_POSITION" parameterTypeRef="DMP_POSITION_Type" shortDescription="Two's complement, words swapped">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_SETPOINT" parameterTypeRef="DMP_SETPOINT_Type" shortDescription="IEEE single">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_ENERGY" parameterTypeRef="DMP_ENERGY_Type" shortDescription="IEEE double">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_KP" parameterTypeRef="DMP_KP_Type" shortDescription="IEEE single, little-endian">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_KI" parameterTypeRef="DMP_KI_Type" shortDescription="IBM single">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_KD" parameterTypeRef="DMP_KD_Type" shortDescription="MIL-STD-1750A">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_DRIFT" parameterTypeRef="DMP_DRIFT_Type" shortDescription="MIL-STD-1750A extended">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_SLOPE" parameterTypeRef="DMP_SLOPE_Type" shortDescription="VAX F">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_VERSION" parameterTypeRef="DMP_VERSION_Type" shortDescription="ASCII, bytes swapped">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_OPERATOR" parameterTypeRef="DMP_OPERATOR_Type" shortDescription="EBCDIC">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_MEMORY" parameterTypeRef="DMP_MEMORY_Type" shortDescription="Uninterpreted bytes">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">abf39e588d62 [{"at":["annotations"],"set":{"hosc.DATA_TYPE":"SUND"}},{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_REGISTER" parameterTypeRef="DMP_REGISTER_Type" shortDescription="Uninterpreted bits">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="DMP_RECIPE" parameterTypeRef="SAMPLE_NAME_Type" shortDescription="ASCII in two syllables">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="SUB_ID" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="SUB_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="LAMP_SUB_ID" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="LAMP_SUB_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ACC_SUB_ID" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ACC_SUB_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="GAS_SUB_ID" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="GAS_SUB_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="MELT_SUB_ID" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="MELT_SUB_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="EVT_SUB_ID" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="EVT_SUB_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="HTR_POWER" parameterTypeRef="HTR_POWER_Type" shortDescription="Heater power">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="HTR_TEST" parameterTypeRef="PKT_LENGTH_Type" shortDescription="Heater self-test result">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="LAMP_LEVEL" parameterTypeRef="LAMP_LEVEL_Type" shortDescription="Lamp level">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ACCEL" parameterTypeRef="ACCEL_Type" shortDescription="Acceleration">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="GAS_FLOW" parameterTypeRef="GAS_FLOW_Type" shortDescription="Argon flow">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="MELT_DEPTH" parameterTypeRef="MELT_DEPTH_Type" shortDescription="Melt depth">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">f736527544ae [{"set":{"accessGroup":"FURNACE"}},{"set":{"confidential":true}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="EVT_DOOR_TIME" parameterTypeRef="PKT_TIME_Type" shortDescription="Time of the door event">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="EVT_FAULT" parameterTypeRef="EVT_FAULT_Type" shortDescription="Fault number">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">513eb70fbc67 [{"set":{"accessGroup":"FURNACE"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="TDM_SYNC" parameterTypeRef="TDM_SYNC_Type" shortDescription="Frame sync">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="TDM_MINOR" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Minor frame counter">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">78cf1c803f98 [{"at":["annotations"],"set":{"hosc.DATA_TYPE":"IUND","hosc.counter":"[{\"STREAM_NUMBER\":14,\"INIT_VALUE\":0,\"END_VALUE\":3,\"WRAP_AROUND_FLAG\":\"N\",\"DIR\":\"+\",\"DELTA\":1,\"COUNTER_TYPE\":\"MIN\"},{\"STREAM_NUMBER\":15,\"INIT_VALUE\":0,\"END_VALUE\":3,\"WRAP_AROUND_FLAG\":\"N\",\"DIR\":\"+\",\"DELTA\":1,\"COUNTER_TYPE\":\"MIN\"}]"}},{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="TDM_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Frame format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="TDM_MAJOR" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Major frame counter">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">e750c2baeedb [{"at":["annotations"],"set":{"hosc.DATA_TYPE":"IUND","hosc.counter":"[{\"STREAM_NUMBER\":14,\"INIT_VALUE\":0,\"END_VALUE\":255,\"WRAP_AROUND_FLAG\":\"W\",\"DIR\":\"+\",\"DELTA\":1,\"COUNTER_TYPE\":\"MAJ\"},{\"STREAM_NUMBER\":15,\"INIT_VALUE\":0,\"END_VALUE\":255,\"WRAP_AROUND_FLAG\":\"W\",\"DIR\":\"+\",\"DELTA\":1,\"COUNTER_TYPE\":\"MAJ\"}]"}},{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="TDM_TIME" parameterTypeRef="PKT_TIME_Type" shortDescription="Frame time">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="RATE_X" parameterTypeRef="RATE_X_Type" shortDescription="Roll rate">
    <xtce:LongDescription>Once in each minor frame</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CHARGE" parameterTypeRef="CHARGE_Type" shortDescription="Battery charge">
    <xtce:LongDescription>Split across two minor frames</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PANEL_TEMP" parameterTypeRef="PUMP_A_TEMP_Type" shortDescription="Panel temperature">
    <xtce:LongDescription>In the last byte of odd major frames</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="VIBRATION" parameterTypeRef="VIBRATION_Type" shortDescription="Launch vibration">
    <xtce:LongDescription>A group of two in each minor frame</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="BLK_ID" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Block ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="BLK_FORMAT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Block format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="BLK_COUNT" parameterTypeRef="PKT_FORMAT_Type" shortDescription="Block counter">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">05dcc949c0f8 [{"at":["annotations"],"set":{"hosc.DATA_TYPE":"IUND","hosc.counter":"[{\"STREAM_NUMBER\":17,\"INIT_VALUE\":0,\"END_VALUE\":255,\"WRAP_AROUND_FLAG\":\"W\",\"DIR\":\"+\",\"DELTA\":1,\"COUNTER_TYPE\":\"B\"}]"}},{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="SLANT_RANGE" parameterTypeRef="SLANT_RANGE_Type" shortDescription="Range to the ground station">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">d6b69c8d536a [{"set":{"accessGroup":"BUS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PKT_CYCLE_MOD_2" parameterTypeRef="PKT_CYCLE_MOD_2_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">phase</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="PKT_CYCLE_MOD_4" parameterTypeRef="PKT_CYCLE_MOD_4_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">phase</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="CCSDS_APID" parameterTypeRef="CCSDS_APID_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ID_AT_80_8" parameterTypeRef="ID_AT_80_8_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ID_AT_0_24" parameterTypeRef="ID_AT_0_24_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ID_AT_32_8" parameterTypeRef="ID_AT_32_8_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">identity</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="TDM_MAJOR_MOD_2" parameterTypeRef="TDM_MAJOR_MOD_2_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.synthetic">phase</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="ID_AT_24_8" parameterTypeRef="ID_AT_24_8_Type">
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
     <xtce:ParameterRefEntry parameterRef="ID_AT_80_8">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="ID_AT_0_24">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="ID_AT_32_8">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="ID_AT_24_8">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PACKET_100_HK" shortDescription="Housekeeping">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">47da92de1f2e [{"at":["entries"],"from":0,"count":2,"was":"a0fd02d8693e","use":[]},{"at":["entries"],"from":21,"count":1,"was":"2dbc78316667","use":[{"kind":"parameter","parameter":"STRAIN","position":{"from":"containerStart","offset":240},"repeat":{"count":3,"gap":4},"annotations":{"hosc.PAR_COMP":"NG"}}]},{"at":["entries"],"from":23,"count":4,"was":"132516f6cd15","use":[{"kind":"parameter","parameter":"PUMP_A_TEMP","position":{"from":"containerStart","offset":288},"condition":{"kind":"periodic","operand":{"name":"PKT_CYCLE","on":"raw"},"period":2,"phase":0},"annotations":{"hosc.CONTEXT_LVT_LOCATION":"1"}},{"kind":"parameter","parameter":"PUMP_B_TEMP","position":{"from":"containerStart","offset":296},"condition":{"kind":"periodic","operand":{"name":"PKT_CYCLE","on":"raw"},"period":4,"phase":1},"annotations":{"hosc.CONTEXT_LVT_LOCATION":"2"}},{"kind":"parameter","parameter":"PULL_RATE","position":{"from":"containerStart","offset":304},"condition":{"kind":"comparison","operand":{"name":"FURN_MODE","on":"eng"},"operator":"==","value":"MELT"},"annotations":{"hosc.CONTEXT_LVT_LOCATION":"3"}},{"kind":"parameter","parameter":"BATT_CURRENT","position":{"from":"containerStart","offset":320},"condition":{"kind":"all","conditions":[{"kind":"comparison","operand":{"name":"BUS_VOLTS","on":"eng"},"operator":"&gt;","value":0},{"kind":"comparison","operand":{"name":"BUS_VOLTS","on":"eng"},"operator":"&lt;=","value":24}]},"annotations":{"hosc.CONTEXT_LVT_LOCATION":"5"}}]},{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"1","hosc.STREAM_TYPE":"P","hosc.STREAM_ID":"100","hosc.STREAM_FORMAT_ID":"HK","hosc.STREAM_PRIORITY":"1","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"PKT_FORMAT","hosc.FORMAT":"0001","hosc.TIME_MSID":"PKT_TIME","hosc.PACKET_ID_MSID":"PKT_APID","hosc.SEC_HEADER_LENGTH":"6","hosc.CONTEXT_LVT_SIZE":"8","hosc.SEC_HEADER":"Y","hosc.DATA_CYCLE":"4"}},{"was":"4e16cd326f16","set":{"signature":[{"offset":5,"sizeInBits":11,"value":100},{"offset":80,"sizeInBits":8,"value":1}],"base":null}},{"set":{"presets":[{"offset":4,"sizeInBits":1,"value":1}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:DefaultRateInStream minimumValue="1"/>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>384</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PKT_CYCLE_MOD_2">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_CYCLE_MOD_4">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_SEQ_FLAGS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_SEQ_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>18</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_LENGTH">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_CYCLE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="FURN_MODE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DOOR">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>98</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="VALVE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>99</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="GAIN">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>102</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="HEATER">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>103</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BUS_VOLTS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="CORE_TEMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterSegmentRefEntry parameterRef="PRESSURE" order="2" sizeInBits="4">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>124</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterSegmentRefEntry>
     <xtce:ParameterSegmentRefEntry parameterRef="PRESSURE" order="1" sizeInBits="8">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterSegmentRefEntry>
     <xtce:ParameterRefEntry parameterRef="WALL_TEMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>128</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="HTR_CURRENT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>144</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="FAN_SPEED">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>152</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="ZONE_TEMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>208</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="STRAIN">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>240</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="SAMPLE_NAME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>336</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PUMP_A_TEMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>288</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="PKT_CYCLE_MOD_2" value="0"/>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PUMP_B_TEMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>296</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="PKT_CYCLE_MOD_4" value="1"/>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PULL_RATE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>304</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="FURN_MODE" value="MELT"/>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BATT_CURRENT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>320</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&gt;" value="0"/>
        <xtce:Comparison parameterRef="BUS_VOLTS" comparisonOperator="&lt;=" value="24"/>
       </xtce:ComparisonList>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="CCSDS_APID" value="100"/>
       <xtce:Comparison parameterRef="ID_AT_80_8" value="1"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PACKET_100_DMP" shortDescription="Controller dump: one field of each data type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">f0091daac1fc [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"2","hosc.STREAM_TYPE":"P","hosc.STREAM_ID":"100","hosc.STREAM_FORMAT_ID":"DMP","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"PKT_FORMAT","hosc.FORMAT":"0002","hosc.TIME_MSID":"PKT_TIME","hosc.PACKET_ID_MSID":"PKT_APID","hosc.SEC_HEADER_LENGTH":"6","hosc.CONTEXT_LVT_SIZE":"8","hosc.SEC_HEADER":"Y"}},{"was":"bbe47bcb7106","set":{"signature":[{"offset":5,"sizeInBits":11,"value":100},{"offset":80,"sizeInBits":8,"value":2}],"base":null}},{"set":{"presets":[{"offset":4,"sizeInBits":1,"value":1}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:DefaultRateInStream minimumValue="0.1"/>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>640</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PKT_APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_SEQ_FLAGS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_SEQ_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>18</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_LENGTH">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_OFFSET">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_POSITION">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_SETPOINT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>144</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_ENERGY">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>176</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_KP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>240</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_KI">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>272</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_KD">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>304</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_DRIFT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>336</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_SLOPE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>384</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_VERSION">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>416</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_OPERATOR">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>448</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_MEMORY">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>480</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_REGISTER">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>544</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterSegmentRefEntry parameterRef="DMP_RECIPE" order="1" sizeInBits="32">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>576</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterSegmentRefEntry>
     <xtce:ParameterSegmentRefEntry parameterRef="DMP_RECIPE" order="2" sizeInBits="16">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>624</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterSegmentRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="CCSDS_APID" value="100"/>
       <xtce:Comparison parameterRef="ID_AT_80_8" value="2"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PACKET_200_SCI" shortDescription="Science, in subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">a3d5403f4c6c [{"at":["entries"],"from":0,"count":1,"was":"6a21eb8f0af9","use":[]},{"at":["entries"],"from":11,"count":1,"was":"623f70e30340","use":[{"kind":"container","container":"SUBSET_13_A","position":{"from":"containerStart","offset":272},"condition":{"kind":"periodic","operand":{"name":"PKT_CYCLE","on":"raw"},"period":2,"phase":0}}]},{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"3","hosc.STREAM_TYPE":"P","hosc.STREAM_ID":"200","hosc.STREAM_FORMAT_ID":"SCI","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"PKT_FORMAT","hosc.FORMAT":"0001","hosc.TIME_MSID":"PKT_TIME","hosc.PACKET_ID_MSID":"PKT_APID","hosc.SEC_HEADER_LENGTH":"6","hosc.SEC_HEADER":"Y","hosc.DATA_CYCLE":"4"}},{"was":"afa1242f1cd6","set":{"signature":[{"offset":5,"sizeInBits":11,"value":200},{"offset":80,"sizeInBits":8,"value":1}],"base":null}},{"set":{"presets":[{"offset":4,"sizeInBits":1,"value":1}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:DefaultRateInStream minimumValue="2"/>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>352</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PKT_CYCLE_MOD_2">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_SEQ_FLAGS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_SEQ_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>18</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_LENGTH">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_CYCLE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="FURN_MODE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_10">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_12_A">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>176</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>3</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_13_A">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>272</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="PKT_CYCLE_MOD_2" value="0"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_14_A">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>304</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="FURN_MODE" value="MELT"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="CCSDS_APID" value="200"/>
       <xtce:Comparison parameterRef="ID_AT_80_8" value="1"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PACKET_300_EVT" shortDescription="Events, in random subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">54c74c84c753 [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"10","hosc.STREAM_TYPE":"P","hosc.STREAM_ID":"300","hosc.STREAM_FORMAT_ID":"EVT","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"PKT_FORMAT","hosc.FORMAT":"0001","hosc.TIME_MSID":"PKT_TIME","hosc.PACKET_ID_MSID":"PKT_APID","hosc.SEC_HEADER_LENGTH":"6","hosc.SEC_HEADER":"Y"}},{"was":"64c4733229b6","set":{"signature":[{"offset":5,"sizeInBits":11,"value":300},{"offset":80,"sizeInBits":8,"value":1}],"base":null}},{"set":{"presets":[{"offset":4,"sizeInBits":1,"value":1}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:DefaultRateInStream minimumValue="0.5"/>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>192</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PKT_APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_SEQ_FLAGS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_SEQ_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>18</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_LENGTH">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="PACKET_300_EVT_RANDOM">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="CCSDS_APID" value="300"/>
       <xtce:Comparison parameterRef="ID_AT_80_8" value="1"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PACKET_400T_ENC" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">4763a4d80765 [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"13","hosc.STREAM_TYPE":"P","hosc.STREAM_ID":"400","hosc.STREAM_FORMAT_ID":"ENC","hosc.PROTOCOL":"T","hosc.STREAM_OWNER_ID":"BUS","hosc.FORMAT_ID_MSID":"PKT_FORMAT","hosc.FORMAT":"0001","hosc.TIME_MSID":"PKT_TIME","hosc.PACKET_ID_MSID":"PKT_APID","hosc.SEC_HEADER_LENGTH":"6","hosc.CONTEXT_LVT_SIZE":"4","hosc.SEC_HEADER":"Y"}},{"was":"9b0739645de9","set":{"signature":[{"offset":5,"sizeInBits":11,"value":400},{"offset":80,"sizeInBits":8,"value":1}],"base":null}},{"set":{"presets":[{"offset":4,"sizeInBits":1,"value":1}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:DefaultRateInStream minimumValue="0.5"/>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>864</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PKT_APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="PACKET_400T_ENC_TDM_ENG">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="CCSDS_APID" value="400"/>
       <xtce:Comparison parameterRef="ID_AT_80_8" value="1"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PACKET_500B_ENC" shortDescription="Carries one block">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">c1f7c953ed3a [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"16","hosc.STREAM_TYPE":"P","hosc.STREAM_ID":"500","hosc.STREAM_FORMAT_ID":"ENC","hosc.PROTOCOL":"B","hosc.STREAM_OWNER_ID":"BUS","hosc.FORMAT_ID_MSID":"PKT_FORMAT","hosc.FORMAT":"0001","hosc.TIME_MSID":"PKT_TIME","hosc.PACKET_ID_MSID":"PKT_APID","hosc.SEC_HEADER_LENGTH":"6","hosc.SEC_HEADER":"Y"}},{"was":"6276d9895ec1","set":{"signature":[{"offset":5,"sizeInBits":11,"value":500},{"offset":80,"sizeInBits":8,"value":1}],"base":null}},{"set":{"presets":[{"offset":4,"sizeInBits":1,"value":1}]}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:DefaultRateInStream minimumValue="0.2"/>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>4896</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="PKT_APID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>5</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="PKT_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="BLOCK_1A_01">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="CCSDS_APID" value="500"/>
       <xtce:Comparison parameterRef="ID_AT_80_8" value="1"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="TDM_ENG_A" shortDescription="Engineering frame, normal">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0fc11de63f9f [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"14","hosc.STREAM_TYPE":"T","hosc.STREAM_ID":"ENG","hosc.STREAM_FORMAT_ID":"A","hosc.STREAM_OWNER_ID":"BUS","hosc.FORMAT_ID_MSID":"TDM_FORMAT","hosc.FORMAT":"0001","hosc.TIME_MSID":"TDM_TIME","hosc.SYNC_PATTERN":"FAF320","hosc.SYNC_PATTERN_MSID":"TDM_SYNC","hosc.SYNC_LENGTH":"24","hosc.BITS_PER_WORD":"16","hosc.WORDS_PER_MINOR_FRAME":"12","hosc.DATA_CYCLE":"2","hosc.ENCAP_STREAM_NUMBER":"13"}},{"was":"2ae680b8f5b3","set":{"signature":[{"offset":0,"sizeInBits":24,"value":16446240},{"offset":32,"sizeInBits":8,"value":1}],"base":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:DefaultRateInStream minimumValue="0.5"/>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>768</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="TDM_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="TDM_ENG_A_BODY">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="ID_AT_0_24" value="16446240"/>
       <xtce:Comparison parameterRef="ID_AT_32_8" value="1"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="TDM_ENG_A_BODY">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">38eec44c5784 [{"at":["entries"],"from":0,"count":1,"was":"1c613d288c48","use":[]},{"at":["entries"],"from":8,"count":1,"was":"120d027b5651","use":[{"kind":"parameter","parameter":"PANEL_TEMP","position":{"from":"containerStart","offset":760},"condition":{"kind":"periodic","operand":{"name":"TDM_MAJOR","on":"raw"},"period":2,"phase":1},"annotations":{"hosc.CONTEXT_LVT_LOCATION":"1"}}]}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>768</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="TDM_MAJOR_MOD_2">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>40</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="TDM_SYNC">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>168</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="TDM_MINOR">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>184</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="TDM_MAJOR">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>40</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="TDM_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="RATE_X">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>176</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BUS_VOLTS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterSegmentRefEntry parameterRef="CHARGE" order="1" sizeInBits="16">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>304</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterSegmentRefEntry>
     <xtce:ParameterSegmentRefEntry parameterRef="CHARGE" order="2" sizeInBits="8">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>496</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterSegmentRefEntry>
     <xtce:ParameterRefEntry parameterRef="PANEL_TEMP">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>760</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="TDM_MAJOR_MOD_2" value="1"/>
      </xtce:IncludeCondition>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="TDM_ENG_B" shortDescription="Engineering frame, launch">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">ee4d94097895 [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"15","hosc.STREAM_TYPE":"T","hosc.STREAM_ID":"ENG","hosc.STREAM_FORMAT_ID":"B","hosc.STREAM_OWNER_ID":"BUS","hosc.FORMAT_ID_MSID":"TDM_FORMAT","hosc.FORMAT":"0002","hosc.TIME_MSID":"TDM_TIME","hosc.SYNC_PATTERN":"FAF320","hosc.SYNC_PATTERN_MSID":"TDM_SYNC","hosc.SYNC_LENGTH":"24","hosc.BITS_PER_WORD":"16","hosc.WORDS_PER_MINOR_FRAME":"12","hosc.DATA_CYCLE":"1","hosc.ENCAP_STREAM_NUMBER":"13"}},{"was":"06eb51943c86","set":{"signature":[{"offset":0,"sizeInBits":24,"value":16446240},{"offset":32,"sizeInBits":8,"value":2}],"base":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:DefaultRateInStream minimumValue="0.5"/>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>768</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="TDM_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="TDM_ENG_B_BODY">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="ID_AT_0_24" value="16446240"/>
       <xtce:Comparison parameterRef="ID_AT_32_8" value="2"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="TDM_ENG_B_BODY">
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>768</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="TDM_SYNC">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>168</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="TDM_MINOR">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>184</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="TDM_MAJOR">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>40</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="TDM_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BUS_VOLTS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="VIBRATION">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="VIBRATION">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>304</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="VIBRATION">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>496</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="VIBRATION">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>688</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="BLOCK_1A_01" shortDescription="Tracking block">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">419ba4f7c915 [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"17","hosc.STREAM_TYPE":"B","hosc.STREAM_ID":"1A","hosc.STREAM_FORMAT_ID":"01","hosc.STREAM_OWNER_ID":"BUS","hosc.FORMAT_ID_MSID":"BLK_FORMAT","hosc.FORMAT":"0001","hosc.BLOCK_ID_MSID":"BLK_ID","hosc.ENCAP_STREAM_NUMBER":"16"}},{"was":"4c7840e00e75","set":{"signature":[{"offset":24,"sizeInBits":8,"value":26},{"offset":32,"sizeInBits":8,"value":1}],"base":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>4800</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="BLK_ID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BLK_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="BLK_COUNT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>40</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="SLANT_RANGE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>144</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="ID_AT_24_8" value="26"/>
       <xtce:Comparison parameterRef="ID_AT_32_8" value="1"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="GSE_900">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">51adf2d31d0d [{"at":["annotations"],"set":{"hosc.PARITY":"N","hosc.BAUD_RATE":"19.2","hosc.BYTE_SWAP":"N","hosc.PROJECT_USER":"P","hosc.GSE_OWNER_ID":"BUS","hosc.STREAM_TYPE":"GSE"}},{"was":"df645fb99738","set":{"signature":[{"offset":5,"sizeInBits":11,"value":900}],"base":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>120</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="BUS_VOLTS">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="HTR_CURRENT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>56</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:Count>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="DMP_SETPOINT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="Packet">
     <xtce:RestrictionCriteria>
      <xtce:Comparison parameterRef="CCSDS_APID" value="900"/>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_10_A" shortDescription="Heater, with the lamp subset nested in it">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">6b8562a6734e [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"4","hosc.STREAM_TYPE":"S","hosc.STREAM_ID":"10","hosc.STREAM_FORMAT_ID":"A","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"SUB_FORMAT","hosc.FORMAT":"0001","hosc.SUBSET_ID_MSID":"SUB_ID","hosc.DATA_CYCLE":"1"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>64</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="SUB_ID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="HTR_POWER">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_11_A">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_10_B" shortDescription="Heater self-test">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">57e712f964a2 [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"5","hosc.STREAM_TYPE":"S","hosc.STREAM_ID":"10","hosc.STREAM_FORMAT_ID":"B","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"SUB_FORMAT","hosc.FORMAT":"0002","hosc.SUBSET_ID_MSID":"SUB_ID","hosc.DATA_CYCLE":"1"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>64</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="SUB_ID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="HTR_TEST">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_11_A" shortDescription="Lamp">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">6679ba22a215 [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"6","hosc.STREAM_TYPE":"S","hosc.STREAM_ID":"11","hosc.STREAM_FORMAT_ID":"A","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"LAMP_SUB_FORMAT","hosc.FORMAT":"0001","hosc.SUBSET_ID_MSID":"LAMP_SUB_ID","hosc.DATA_CYCLE":"1"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="LAMP_SUB_ID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="LAMP_SUB_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="LAMP_LEVEL">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_12_A" shortDescription="Accelerometer, three times a packet">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">1fd524f7b9e7 [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"7","hosc.STREAM_TYPE":"S","hosc.STREAM_ID":"12","hosc.STREAM_FORMAT_ID":"A","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"ACC_SUB_FORMAT","hosc.FORMAT":"0001","hosc.SUBSET_ID_MSID":"ACC_SUB_ID","hosc.DATA_CYCLE":"1"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="ACC_SUB_ID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="ACC_SUB_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="ACCEL">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_13_A" shortDescription="Gas supply, on even cycles">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">eaf1d1dd8f16 [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"8","hosc.STREAM_TYPE":"S","hosc.STREAM_ID":"13","hosc.STREAM_FORMAT_ID":"A","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"GAS_SUB_FORMAT","hosc.FORMAT":"0001","hosc.SUBSET_ID_MSID":"GAS_SUB_ID","hosc.DATA_CYCLE":"2"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="GAS_SUB_ID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="GAS_SUB_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="GAS_FLOW">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_14_A" shortDescription="Melt, in MELT mode only">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">0525a46132cc [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"9","hosc.STREAM_TYPE":"S","hosc.STREAM_ID":"14","hosc.STREAM_FORMAT_ID":"A","hosc.STREAM_PROP":"Y","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"MELT_SUB_FORMAT","hosc.FORMAT":"0001","hosc.SUBSET_ID_MSID":"MELT_SUB_ID","hosc.DATA_CYCLE":"1"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>48</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="MELT_SUB_ID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="MELT_SUB_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="MELT_DEPTH">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_20_A" shortDescription="Door event">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">19057111405b [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"11","hosc.STREAM_TYPE":"S","hosc.STREAM_ID":"20","hosc.STREAM_FORMAT_ID":"A","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"EVT_SUB_FORMAT","hosc.FORMAT":"0001","hosc.SUBSET_ID_MSID":"EVT_SUB_ID","hosc.SAMPLE_COMP":"D"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>48</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="EVT_SUB_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="EVT_DOOR_TIME">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_21_A" shortDescription="Fault event">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">81167cd5ff4f [{"at":["annotations"],"set":{"hosc.STREAM_NUMBER":"12","hosc.STREAM_TYPE":"S","hosc.STREAM_ID":"21","hosc.STREAM_FORMAT_ID":"A","hosc.STREAM_OWNER_ID":"FURNACE","hosc.FORMAT_ID_MSID":"EVT_SUB_FORMAT","hosc.FORMAT":"0001","hosc.SUBSET_ID_MSID":"EVT_SUB_ID","hosc.SAMPLE_COMP":"D"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>48</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="EVT_SUB_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="EVT_FAULT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="SUBSET_10">
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>64</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="SUB_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_10_A">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="SUB_FORMAT" useCalibratedValue="false" value="1"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_10_B">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="SUB_FORMAT" useCalibratedValue="false" value="2"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PACKET_300_EVT_RANDOM">
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>48</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="EVT_SUB_ID">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_20_A">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="EVT_SUB_ID" useCalibratedValue="false" value="20"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="SUBSET_21_A">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="EVT_SUB_ID" useCalibratedValue="false" value="21"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="PACKET_400T_ENC_TDM_ENG">
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>768</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="TDM_FORMAT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ContainerRefEntry containerRef="TDM_ENG_A_BODY">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="TDM_FORMAT" useCalibratedValue="false" value="1"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
     <xtce:ContainerRefEntry containerRef="TDM_ENG_B_BODY">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:IncludeCondition>
       <xtce:Comparison parameterRef="TDM_FORMAT" useCalibratedValue="false" value="2"/>
      </xtce:IncludeCondition>
     </xtce:ContainerRefEntry>
    </xtce:EntryList>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:FloatArgumentType name="TEMP_Type" sizeInBits="64">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">92f38f747045 [{"at":["calibrator"],"was":"7a98ddf27454","set":{"toEng":{"kind":"polynomial","coefficients":[-20,0.25]},"toRaw":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term coefficient="80" exponent="0"/>
       <xtce:Term coefficient="4" exponent="1"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:ValidRangeSet>
     <xtce:ValidRange minInclusive="0" maxInclusive="1100"/>
    </xtce:ValidRangeSet>
   </xtce:FloatArgumentType>
   <xtce:FloatArgumentType name="FLOW_Type" sizeInBits="64">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">8e3d8ee31913 [{"at":["calibrator"],"was":"365da852da5e","set":{"toEng":{"kind":"spline","points":[{"input":0,"output":0},{"input":100,"output":200},{"input":200,"output":600},{"input":250,"output":900}]},"toRaw":null}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:UnitSet>
     <xtce:Unit>MLPHR</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint raw="0" calibrated="0"/>
       <xtce:SplinePoint raw="200" calibrated="100"/>
       <xtce:SplinePoint raw="600" calibrated="200"/>
       <xtce:SplinePoint raw="900" calibrated="250"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:ValidRangeSet>
     <xtce:ValidRange minInclusive="0" maxInclusive="900"/>
    </xtce:ValidRangeSet>
   </xtce:FloatArgumentType>
   <xtce:IntegerArgumentType name="MOTOR_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="6" encoding="unsigned"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="BRAKE_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="STEPS_Type">
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="TRIM_Type">
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="signMagnitude"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="CHANNEL_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="4" encoding="unsigned"/>
   </xtce:IntegerArgumentType>
   <xtce:FloatArgumentType name="KP_Type">
    <xtce:FloatDataEncoding sizeInBits="32" encoding="IBM"/>
   </xtce:FloatArgumentType>
   <xtce:FloatArgumentType name="KI_Type" sizeInBits="64">
    <xtce:FloatDataEncoding sizeInBits="64" encoding="IBM"/>
   </xtce:FloatArgumentType>
   <xtce:StringArgumentType name="SAMPLE_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">4500c9f205c1 [{"was":"243ca6fc621c","set":{"encoding":{"kind":"string","charset":"ascii","sizeInBits":48,"padding":"blank"}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:StringDataEncoding encoding="US-ASCII">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringArgumentType>
   <xtce:StringArgumentType name="OPERATOR_Type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">ee918985a13c [{"was":"f451b3a58588","set":{"encoding":{"kind":"string","charset":"ebcdic","sizeInBits":32,"padding":"blank"}}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:StringDataEncoding encoding="ISO-8859-1">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringArgumentType>
   <xtce:IntegerArgumentType name="WORDS_Type" signed="false">
    <xtce:IntegerDataEncoding sizeInBits="10" encoding="unsigned"/>
    <xtce:ValidRangeSet>
     <xtce:ValidRange minInclusive="1" maxInclusive="32"/>
    </xtce:ValidRangeSet>
   </xtce:IntegerArgumentType>
   <xtce:BinaryArgumentType name="DATA_Type">
    <xtce:BinaryDataEncoding>
     <xtce:SizeInBits>
      <xtce:DynamicValue>
       <xtce:ArgumentInstanceRef argumentRef="WORDS" useCalibratedValue="false"/>
       <xtce:LinearAdjustment slope="16" intercept="-16"/>
      </xtce:DynamicValue>
     </xtce:SizeInBits>
    </xtce:BinaryDataEncoding>
   </xtce:BinaryArgumentType>
  </xtce:ArgumentTypeSet>
  <xtce:MetaCommandSet>
   <xtce:MetaCommand name="21HTRON" shortDescription="HEATER ON">
    <xtce:LongDescription>The master of 21HTROFF</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">b2225f60d0f0 [{"at":["annotations"],"set":{"hosc.msid":"FURNPL","hosc.destination":"PL","hosc.timeConstraint":"0.5"}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="21HTRON_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">dfd70cc1d1d4 [{"at":["entries"],"from":0,"count":1,"was":"45cc379b2785","use":[{"kind":"fixed","name":"ADDRESS","position":{"from":"containerStart","offset":0},"sizeInBits":8,"shortDescription":"Payload address","annotations":{"hosc.header":"PL_HDR"},"value":165}]},{"at":["entries"],"from":1,"count":1,"was":"f8d2578be620","use":[{"kind":"fixed","name":"OP_CODE","position":{"from":"containerStart","offset":8},"sizeInBits":8,"annotations":{"hosc.header":"PL_HDR","hosc.calculation":"O"},"value":3}]},{"at":["entries"],"from":3,"count":1,"was":"612e9b8bd06b","use":[{"kind":"fixed","name":"STATE","position":{"from":"containerStart","offset":24},"sizeInBits":8,"annotations":{"hosc.inputType":"B"},"value":1}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="ADDRESS" binaryValue="A5" sizeInBits="8" shortDescription="Payload address">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="OP_CODE" binaryValue="03" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="10" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="STATE" binaryValue="01" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>24</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
    <xtce:VerifierSet>
     <xtce:CompleteVerifier>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="HEATER" value="ON"/>
       <xtce:Comparison parameterRef="HTR_CURRENT" comparisonOperator="&gt;=" value="0.5"/>
       <xtce:Comparison parameterRef="HTR_CURRENT" comparisonOperator="&lt;=" value="10"/>
      </xtce:ComparisonList>
      <xtce:CheckWindow timeToStopChecking="PT5S" timeWindowIsRelativeTo="commandRelease"/>
     </xtce:CompleteVerifier>
    </xtce:VerifierSet>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="21HTROFF" shortDescription="HEATER OFF">
    <xtce:LongDescription>A copy that overrides one field</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">8dab063b5630 [{"at":["annotations"],"set":{"hosc.msid":"FURNPL","hosc.destination":"PL","hosc.master":"21HTRON","hosc.overrides":"STATE"}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="21HTROFF_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">5a11365f9de2 [{"at":["entries"],"from":0,"count":1,"was":"45cc379b2785","use":[{"kind":"fixed","name":"ADDRESS","position":{"from":"containerStart","offset":0},"sizeInBits":8,"shortDescription":"Payload address","annotations":{"hosc.header":"PL_HDR"},"value":165}]},{"at":["entries"],"from":1,"count":1,"was":"f8d2578be620","use":[{"kind":"fixed","name":"OP_CODE","position":{"from":"containerStart","offset":8},"sizeInBits":8,"annotations":{"hosc.header":"PL_HDR","hosc.calculation":"O"},"value":3}]},{"at":["entries"],"from":3,"count":1,"was":"c7deabddc9ee","use":[{"kind":"fixed","name":"STATE","position":{"from":"containerStart","offset":24},"sizeInBits":8,"annotations":{"hosc.inputType":"B"},"value":0}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="ADDRESS" binaryValue="A5" sizeInBits="8" shortDescription="Payload address">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="OP_CODE" binaryValue="03" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="10" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="STATE" binaryValue="00" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>24</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
    <xtce:VerifierSet>
     <xtce:CompleteVerifier>
      <xtce:Comparison parameterRef="HEATER" value="OFF"/>
      <xtce:CheckWindow timeToStopChecking="PT5S" timeWindowIsRelativeTo="commandRelease"/>
     </xtce:CompleteVerifier>
    </xtce:VerifierSet>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="21VENT" shortDescription="VENT THE CHAMBER">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">abb5d8a7f3b1 [{"at":["annotations"],"set":{"hosc.msid":"FURNPL","hosc.destination":"PL","hosc.throughput":"T","hosc.critical":"Y"}},{"was":"60bd7fc97327","set":{"significance":{"level":"hazardous"}}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="21VENT_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">59a6560e8935 [{"at":["entries"],"from":0,"count":1,"was":"45cc379b2785","use":[{"kind":"fixed","name":"ADDRESS","position":{"from":"containerStart","offset":0},"sizeInBits":8,"shortDescription":"Payload address","annotations":{"hosc.header":"PL_HDR"},"value":165}]},{"at":["entries"],"from":1,"count":1,"was":"3f2d852f03b2","use":[{"kind":"fixed","name":"OP_CODE","position":{"from":"containerStart","offset":8},"sizeInBits":8,"annotations":{"hosc.header":"PL_HDR","hosc.calculation":"O"},"value":69}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="ADDRESS" binaryValue="A5" sizeInBits="8" shortDescription="Payload address">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="OP_CODE" binaryValue="45" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="DEAD" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
    <xtce:DefaultSignificance consequenceLevel="critical"/>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="21SETTEMP" shortDescription="SET THE CORE TEMPERATURE">
    <xtce:LongDescription>Ends in an exclusive-OR checksum</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">b59c2b1384ac [{"at":["annotations"],"set":{"hosc.msid":"FURNSSI","hosc.destination":"SSI","hosc.class":"SSI"}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="TEMP" argumentTypeRef="TEMP_Type" initialValue="20"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="21SETTEMP_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">e6faf2e60cea [{"at":["entries"],"from":0,"count":1,"was":"fa9d7371ad89","use":[{"kind":"fixed","name":"ADDRESS","position":{"from":"containerStart","offset":0},"sizeInBits":6,"shortDescription":"Serial address","annotations":{"hosc.header":"SSI_HDR","hosc.inputType":"O"},"value":42}]},{"at":["entries"],"from":1,"count":1,"was":"e80ef60d040b","use":[{"kind":"computed","name":"WORDS","position":{"from":"containerStart","offset":6},"sizeInBits":10,"shortDescription":"Words after the header","annotations":{"hosc.header":"SSI_HDR"},"computation":{"kind":"length","unitInBits":16,"adjustment":-1}}]},{"at":["entries"],"from":5,"count":1,"was":"9e7b0cff3d40","use":[{"kind":"computed","name":"CHECKSUM","position":{"from":"containerStart","offset":56},"sizeInBits":8,"computation":{"kind":"checksum","method":"xor","from":16}}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="ADDRESS" binaryValue="2A" sizeInBits="6" shortDescription="Serial address">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="WORDS" binaryValue="0003" sizeInBits="10" shortDescription="Words after the header">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>6</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="0020" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="TEMP">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry name="SPARE" binaryValue="00" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="CHECKSUM" binaryValue="00" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>56</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
    <xtce:DefaultSignificance consequenceLevel="critical"/>
    <xtce:VerifierSet>
     <xtce:CompleteVerifier>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="CORE_TEMP" comparisonOperator="&gt;=" value="0"/>
       <xtce:Comparison parameterRef="CORE_TEMP" comparisonOperator="&lt;=" value="1100"/>
      </xtce:ComparisonList>
      <xtce:CheckWindow timeToStopChecking="PT600S" timeWindowIsRelativeTo="commandRelease"/>
     </xtce:CompleteVerifier>
    </xtce:VerifierSet>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="21SETFLOW" shortDescription="SET THE ARGON FLOW">
    <xtce:LongDescription>Ends in a summation checksum</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">b59c2b1384ac [{"at":["annotations"],"set":{"hosc.msid":"FURNSSI","hosc.destination":"SSI","hosc.class":"SSI"}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="FLOW" argumentTypeRef="FLOW_Type"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="21SETFLOW_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">cfbbbb5341a0 [{"at":["entries"],"from":0,"count":1,"was":"fa9d7371ad89","use":[{"kind":"fixed","name":"ADDRESS","position":{"from":"containerStart","offset":0},"sizeInBits":6,"shortDescription":"Serial address","annotations":{"hosc.header":"SSI_HDR","hosc.inputType":"O"},"value":42}]},{"at":["entries"],"from":1,"count":1,"was":"fdddb4e4a899","use":[{"kind":"computed","name":"WORDS","position":{"from":"containerStart","offset":6},"sizeInBits":10,"shortDescription":"Words after the header","annotations":{"hosc.header":"SSI_HDR"},"computation":{"kind":"length","unitInBits":16,"adjustment":-1}}]},{"at":["entries"],"from":5,"count":1,"was":"b2cc50235e3d","use":[{"kind":"computed","name":"CHECKSUM","position":{"from":"containerStart","offset":40},"sizeInBits":8,"computation":{"kind":"checksum","method":"sum","from":16}}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="ADDRESS" binaryValue="2A" sizeInBits="6" shortDescription="Serial address">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="WORDS" binaryValue="0002" sizeInBits="10" shortDescription="Words after the header">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>6</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="21" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="FLOW">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>24</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry name="SPARE" binaryValue="00" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="CHECKSUM" binaryValue="00" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>40</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="21MOVE" shortDescription="MOVE THE SAMPLE">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">96eed4e87cd2 [{"at":["arguments","MOTOR","annotations"],"set":{"hosc.inputType":"O"}},{"at":["annotations"],"set":{"hosc.msid":"FURNSSI","hosc.destination":"SSI","hosc.class":"SSI"}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="MOTOR" argumentTypeRef="MOTOR_Type" initialValue="15"/>
     <xtce:Argument name="BRAKE" argumentTypeRef="BRAKE_Type" initialValue="0"/>
     <xtce:Argument name="STEPS" argumentTypeRef="STEPS_Type" initialValue="-100"/>
     <xtce:Argument name="TRIM" argumentTypeRef="TRIM_Type" initialValue="-3"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="21MOVE_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">80a475b5abdc [{"at":["entries"],"from":0,"count":1,"was":"fa9d7371ad89","use":[{"kind":"fixed","name":"ADDRESS","position":{"from":"containerStart","offset":0},"sizeInBits":6,"shortDescription":"Serial address","annotations":{"hosc.header":"SSI_HDR","hosc.inputType":"O"},"value":42}]},{"at":["entries"],"from":1,"count":1,"was":"e80ef60d040b","use":[{"kind":"computed","name":"WORDS","position":{"from":"containerStart","offset":6},"sizeInBits":10,"shortDescription":"Words after the header","annotations":{"hosc.header":"SSI_HDR"},"computation":{"kind":"length","unitInBits":16,"adjustment":-1}}]},{"at":["entries"],"from":5,"count":1,"was":"d83f77c650ae","use":[{"kind":"fixed","name":"PARITY","position":{"from":"containerStart","offset":31},"sizeInBits":1,"annotations":{"hosc.uplinkType":"IPAR"},"value":0}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="ADDRESS" binaryValue="2A" sizeInBits="6" shortDescription="Serial address">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="WORDS" binaryValue="0003" sizeInBits="10" shortDescription="Words after the header">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>6</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="30" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="MOTOR">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>24</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="BRAKE">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>30</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry name="PARITY" binaryValue="00" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>31</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="STEPS">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="TRIM">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>48</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="21TUNE" shortDescription="TUNE THE CONTROL LOOP">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">dc69d7a5713e [{"at":["arguments","KI","annotations"],"set":{"hosc.inputType":"G"}},{"at":["annotations"],"set":{"hosc.msid":"FURNPSP","hosc.destination":"PSP","hosc.class":"PSP"}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="CHANNEL" argumentTypeRef="CHANNEL_Type" initialValue="1"/>
     <xtce:Argument name="KP" argumentTypeRef="KP_Type" initialValue="1.5"/>
     <xtce:Argument name="KI" argumentTypeRef="KI_Type" initialValue="0.0625"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="21TUNE_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">32bc158c04ce [{"at":["entries"],"from":0,"count":1,"was":"43ccb53c195d","use":[{"kind":"fixed","name":"SYNC","position":{"from":"containerStart","offset":0},"sizeInBits":12,"annotations":{"hosc.header":"PSP_HDR","hosc.inputType":"B"},"value":3762}]},{"at":["entries"],"from":1,"count":1,"was":"0b37f7699252","use":[{"kind":"argument","argument":"CHANNEL","position":{"from":"containerStart","offset":12},"annotations":{"hosc.header":"PSP_HDR"}}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="SYNC" binaryValue="0EB2" sizeInBits="12">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="CHANNEL">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>12</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="0040" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="KP">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="KI">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>64</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="21LABEL" shortDescription="NAME THE SAMPLE">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">5cd2e148ffc4 [{"at":["annotations"],"set":{"hosc.msid":"FURNPSP","hosc.destination":"PSP","hosc.class":"PSP"}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="CHANNEL" argumentTypeRef="CHANNEL_Type" initialValue="1"/>
     <xtce:Argument name="SAMPLE" argumentTypeRef="SAMPLE_Type" initialValue="GAAS 1"/>
     <xtce:Argument name="OPERATOR" argumentTypeRef="OPERATOR_Type" initialValue="MS1"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="21LABEL_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">32bc158c04ce [{"at":["entries"],"from":0,"count":1,"was":"43ccb53c195d","use":[{"kind":"fixed","name":"SYNC","position":{"from":"containerStart","offset":0},"sizeInBits":12,"annotations":{"hosc.header":"PSP_HDR","hosc.inputType":"B"},"value":3762}]},{"at":["entries"],"from":1,"count":1,"was":"0b37f7699252","use":[{"kind":"argument","argument":"CHANNEL","position":{"from":"containerStart","offset":12},"annotations":{"hosc.header":"PSP_HDR"}}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="SYNC" binaryValue="0EB2" sizeInBits="12">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="CHANNEL">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>12</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="0050" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="SAMPLE">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="OPERATOR">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>80</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="21LOAD" shortDescription="LOAD A RECIPE">
    <xtce:LongDescription>Of variable length</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">b59c2b1384ac [{"at":["annotations"],"set":{"hosc.msid":"FURNSSI","hosc.destination":"SSI","hosc.class":"SSI"}},{"set":{"accessGroup":"21"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="WORDS" argumentTypeRef="WORDS_Type" shortDescription="Words after the header"/>
     <xtce:Argument name="DATA" argumentTypeRef="DATA_Type" initialValue="0102A0B0"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="21LOAD_UPLINK">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">83e9110d56cb [{"at":["entries"],"from":0,"count":1,"was":"fa9d7371ad89","use":[{"kind":"fixed","name":"ADDRESS","position":{"from":"containerStart","offset":0},"sizeInBits":6,"shortDescription":"Serial address","annotations":{"hosc.header":"SSI_HDR","hosc.inputType":"O"},"value":42}]},{"at":["entries"],"from":1,"count":1,"was":"cff1a75d035a","use":[{"kind":"argument","argument":"WORDS","position":{"from":"containerStart","offset":6},"annotations":{"hosc.header":"SSI_HDR"}}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:EntryList>
      <xtce:FixedValueEntry name="ADDRESS" binaryValue="2A" sizeInBits="6" shortDescription="Serial address">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="WORDS">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>6</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry name="FUNCTION" binaryValue="0060" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="DATA">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:BlockMetaCommand name="WARMUP" shortDescription="Set the temperature, then start heating">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">b5832845de5f [{"at":["annotations"],"set":{"hosc.owner":"30"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="21SETTEMP"/>
     <xtce:MetaCommandStep metaCommandRef="21HTRON"/>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
   <xtce:BlockMetaCommand name="CYCLE" shortDescription="Heater off and on again">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">af026ce2378a [{"at":["annotations"],"set":{"hosc.owner":"30","hosc.chainType":"M","hosc.initialState":"D"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="21HTROFF"/>
     <xtce:MetaCommandStep metaCommandRef="21HTRON"/>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
   <xtce:BlockMetaCommand name="21SETTEMP_ANNEAL">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.name">21SETTEMP_ANNEAL "21SETTEMP.ANNEAL"</xtce:AncillaryData>
     <xtce:AncillaryData name="xtcekit.1.facts">891e56c71ecc [{"at":["annotations"],"set":{"hosc.dataSet":"ANNEAL"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="21SETTEMP">
      <xtce:ArgumentAssigmentList>
       <xtce:ArgumentAssignment argumentName="TEMP" argumentValue="650"/>
      </xtce:ArgumentAssigmentList>
     </xtce:MetaCommandStep>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
   <xtce:BlockMetaCommand name="21MOVE_HOME">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.name">21MOVE_HOME "21MOVE.HOME"</xtce:AncillaryData>
     <xtce:AncillaryData name="xtcekit.1.facts">55c1c278ba95 [{"at":["annotations"],"set":{"hosc.dataSet":"HOME"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="21MOVE">
      <xtce:ArgumentAssigmentList>
       <xtce:ArgumentAssignment argumentName="MOTOR" argumentValue="1"/>
       <xtce:ArgumentAssignment argumentName="BRAKE" argumentValue="1"/>
       <xtce:ArgumentAssignment argumentName="STEPS" argumentValue="0"/>
       <xtce:ArgumentAssignment argumentName="TRIM" argumentValue="0"/>
      </xtce:ArgumentAssigmentList>
     </xtce:MetaCommandStep>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
  </xtce:MetaCommandSet>
 </xtce:CommandMetaData>
</xtce:SpaceSystem>
