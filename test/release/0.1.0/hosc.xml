<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem name="SLFRN1" xmlns:xtce="http://www.omg.org/space/xtce" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.omg.org/space/xtce SpaceSystemV1.1.xsd">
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
   <xtce:IntegerParameterType name="XXNNENVTTXS974IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="11"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXJUTJVQGHE786IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="2"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXFRAZLDJPP127IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="14"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXUTZMKNVXV021IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXDZCGNENUG989IZType" sizeInBits="32" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="32"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXWJKMHNFHL423IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXJRBESTCCC349IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:EnumeratedParameterType name="XXMPKGQSBUC790EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="2"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="IDLE" value="0"/>
     <xtce:Enumeration label="WARMUP" value="1"/>
     <xtce:Enumeration label="MELT" value="2"/>
     <xtce:Enumeration label="COOL" value="3"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="XXMNQWFTYWK769EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="CLOSED" value="0"/>
     <xtce:Enumeration label="OPEN" value="1"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm>
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="1"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="XXELAWENVDH754EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="3"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="CLOSED" value="0"/>
     <xtce:Enumeration label="MOVING" value="1"/>
     <xtce:Enumeration label="MOVING" value="2"/>
     <xtce:Enumeration label="MOVING" value="3"/>
     <xtce:Enumeration label="MOVING" value="4"/>
     <xtce:Enumeration label="MOVING" value="5"/>
     <xtce:Enumeration label="MOVING" value="6"/>
     <xtce:Enumeration label="OPEN" value="7"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm>
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="1"/>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="2"/>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="3"/>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="4"/>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="5"/>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="6"/>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="7"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="XXZPYXPKQTX564EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="LOW" value="0"/>
     <xtce:Enumeration label="HIGH" value="1"/>
    </xtce:EnumerationList>
   </xtce:EnumeratedParameterType>
   <xtce:EnumeratedParameterType name="XXFUJMMFYKD393EUType">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
    <xtce:EnumerationList>
     <xtce:Enumeration label="OFF" value="0"/>
     <xtce:Enumeration label="ON" value="1"/>
    </xtce:EnumerationList>
    <xtce:DefaultAlarm>
     <xtce:EnumerationAlarmList>
      <xtce:EnumerationAlarm alarmLevel="critical" enumerationValue="0"/>
     </xtce:EnumerationAlarmList>
    </xtce:DefaultAlarm>
   </xtce:EnumeratedParameterType>
   <xtce:FloatParameterType name="XXMYDKQLMQW674FVType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="VDC">units:VoltDirectCurrent</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8">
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
    <xtce:DefaultAlarm minViolations="2">
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="24" maxInclusive="30"/>
      <xtce:CriticalRange minInclusive="22" maxInclusive="31"/>
     </xtce:StaticAlarmRanges>
     <xtce:ChangeAlarmRanges changeType="changePerSample">
      <xtce:SevereRange minInclusive="-2.0000000000000004" maxInclusive="2.0000000000000004"/>
     </xtce:ChangeAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXVWFCZSEAY441FTType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="12">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="-20"/>
       <xtce:Term exponent="1" coefficient="0.25"/>
       <xtce:Term exponent="2" coefficient="0.00001"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="79.74563494607838"/>
       <xtce:Term exponent="1" coefficient="3.9746383174604136"/>
       <xtce:Term exponent="2" coefficient="-0.0006278038752104215"/>
       <xtce:Term exponent="3" coefficient="1.976156962983987e-7"/>
       <xtce:Term exponent="4" coefficient="-7.542244622655709e-11"/>
       <xtce:Term exponent="5" coefficient="2.836788148753816e-14"/>
       <xtce:Term exponent="6" coefficient="-8.206630883643494e-18"/>
       <xtce:Term exponent="7" coefficient="1.2241415018274537e-21"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="0" maxInclusive="60"/>
      <xtce:CriticalRange minInclusive="-10" maxInclusive="80"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXNZFNSQJRD283FTType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint order="1" raw="-128" calibrated="-40"/>
       <xtce:SplinePoint order="1" raw="0" calibrated="20"/>
       <xtce:SplinePoint order="1" raw="127" calibrated="147"/>
       <xtce:SplinePoint order="2" raw="-40" calibrated="-128"/>
       <xtce:SplinePoint order="2" raw="20" calibrated="0"/>
       <xtce:SplinePoint order="2" raw="147" calibrated="127"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange maxInclusive="70"/>
      <xtce:CriticalRange maxInclusive="90"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXRTARMPQCU247FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="12">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint order="1" raw="0" calibrated="0"/>
       <xtce:SplinePoint order="1" raw="1000" calibrated="50"/>
       <xtce:SplinePoint order="1" raw="3000" calibrated="110"/>
       <xtce:SplinePoint order="1" raw="4095" calibrated="200"/>
       <xtce:SplinePoint order="2" raw="0" calibrated="0"/>
       <xtce:SplinePoint order="2" raw="50" calibrated="1000"/>
       <xtce:SplinePoint order="2" raw="110" calibrated="3000"/>
       <xtce:SplinePoint order="2" raw="200" calibrated="4095"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:DefaultAlarm>
     <xtce:StaticAlarmRanges>
      <xtce:WarningRange minInclusive="80" maxInclusive="120"/>
      <xtce:CriticalRange minInclusive="60" maxInclusive="150"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXYMUUJBLHL026FCType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="A">units:Ampere</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.05"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="20"/>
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
      <xtce:WarningRange maxInclusive="10"/>
      <xtce:CriticalRange maxInclusive="12"/>
     </xtce:StaticAlarmRanges>
    </xtce:DefaultAlarm>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXEJJKTESDD679FAType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="rev/min">units:RevolutionPerMinute</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="20"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.05"/>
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
   <xtce:FloatParameterType name="XXTFFDFMFFH500FTType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="4"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="0"/>
       <xtce:Term exponent="1" coefficient="0.25"/>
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
   <xtce:IntegerParameterType name="XXWADQCPRCQ736IUType" sizeInBits="16">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="12"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXWQEDWQHPQ338ITType" sizeInBits="16">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXVRZTDYRZD453ITType" sizeInBits="16">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXKBQBYHTZG265IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXFKJBNBPMP338IUType" sizeInBits="16">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:StringParameterType name="XXKLRNESBSF163TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:IntegerParameterType name="XXWPDZYJJPR471IUType" sizeInBits="16">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXRLWVZHWQM260IUType" sizeInBits="32">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="32"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="XXHMSFWGWSZ875FUType" sizeInBits="32">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXCLTKKJGAT407FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXJLHRSDTDT589FUType" sizeInBits="32">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXGMYBHVZSE115FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXNUGSPQSNW638FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXHTLQKJLCG054FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatParameterType>
   <xtce:FloatParameterType name="XXJXGFDSLFK344FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatParameterType>
   <xtce:StringParameterType name="XXWSPCRQCRU941TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:StringParameterType name="XXWJNCUDHBT243TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-16">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:BinaryParameterType name="XXMRALCQUPG472HUType">
    <xtce:UnitSet/>
    <xtce:BinaryDataEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>64</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryDataEncoding>
   </xtce:BinaryParameterType>
   <xtce:BinaryParameterType name="XXVJHSKTKCJ397HUType">
    <xtce:UnitSet/>
    <xtce:BinaryDataEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>32</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryDataEncoding>
   </xtce:BinaryParameterType>
   <xtce:StringParameterType name="XXLBPBRJWJD654TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringParameterType>
   <xtce:IntegerParameterType name="XXCHUBXFKEN715IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXMXHEXPGGW708IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXSCZXXKSRK842IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXKKZQJDANE794IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXDXPLLGMSD245IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXYUARRFVPT878IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXGWFCCAKNE545IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXSSWDBXSRA301IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXJVLTJMCQF377IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXCDFMBFLET036IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXAGRPPWHVP166IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXJDGNGBTZC011IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXLLWKCFVTW419IEType" sizeInBits="16" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="W">units:Watt</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXAYPFHCUGT365IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXUDNFNXDGX201IIType" sizeInBits="16" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="lx">units:Lux</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="XXMDCYMXVVH500FRType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="G">units:Gravity</xtce:Unit>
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
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="XXPLKPKAXLP402IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="XXZCLRWDYYB679FUType" sizeInBits="32">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding/>
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="XXCSUAUDJFM593IZType" sizeInBits="32" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="32"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXNHEQKMHBV477IUType" sizeInBits="32" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="32"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXSLGWLJDLH581IUType" sizeInBits="32" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="24"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXNTNVNJZMV960IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXRFUVECBMK788IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXTLGNMXTWT744IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXPBLEBSNEJ636IZType" sizeInBits="32" signed="false">
    <xtce:UnitSet>
     <xtce:Unit description="s">units:SecondTime</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="32"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="XXQFDSTYSYF163FAType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="deg/s">units:DegreePerSecond</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16">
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
   </xtce:FloatParameterType>
   <xtce:IntegerParameterType name="XXDSFSLFCCQ144IUType" sizeInBits="32" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="24"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXYUJDLGBTG640ITType" sizeInBits="16">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXKQWMBJQEL340IUType" sizeInBits="16">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXBNCLWKUWH224IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXACADSUTXH303IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:IntegerParameterType name="XXUSEVKRLHT126IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8"/>
   </xtce:IntegerParameterType>
   <xtce:FloatParameterType name="XXQGBBZCGSW476FLType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="km">units:Kilometer</xtce:Unit>
    </xtce:UnitSet>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatParameterType>
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="DEMContentMapIDSize" parameterTypeRef="DEMContentMapIDSizeType"/>
   <xtce:Parameter name="DEMSystem" parameterTypeRef="DEMSystemType"/>
   <xtce:Parameter name="DEMType" parameterTypeRef="DEMTypeType"/>
   <xtce:Parameter name="DEMContentID" parameterTypeRef="DEMContentIDType"/>
   <xtce:Parameter name="ContentMapID" parameterTypeRef="ContentMapIDType"/>
   <xtce:Parameter name="XXNNENVTTXS974IU" parameterTypeRef="XXNNENVTTXS974IUType" shortDescription="Application process ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXJUTJVQGHE786IU" parameterTypeRef="XXJUTJVQGHE786IUType" shortDescription="Sequence flags">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXFRAZLDJPP127IU" parameterTypeRef="XXFRAZLDJPP127IUType" shortDescription="Sequence count">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXUTZMKNVXV021IU" parameterTypeRef="XXUTZMKNVXV021IUType" shortDescription="Packet data length, less one">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXDZCGNENUG989IZ" parameterTypeRef="XXDZCGNENUG989IZType" shortDescription="Mission elapsed time">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXWJKMHNFHL423IU" parameterTypeRef="XXWJKMHNFHL423IUType" shortDescription="Packet format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXJRBESTCCC349IU" parameterTypeRef="XXJRBESTCCC349IUType" shortDescription="Place in the data cycle">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXMPKGQSBUC790EU" parameterTypeRef="XXMPKGQSBUC790EUType" shortDescription="Furnace mode">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXMNQWFTYWK769EU" parameterTypeRef="XXMNQWFTYWK769EUType" shortDescription="Sample door">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXELAWENVDH754EU" parameterTypeRef="XXELAWENVDH754EUType" shortDescription="Purge valve">
    <xtce:LongDescription>Its codes change with the mode; "MOVING" spans several counts</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXZPYXPKQTX564EU" parameterTypeRef="XXZPYXPKQTX564EUType" shortDescription="Thermocouple gain">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXFUJMMFYKD393EU" parameterTypeRef="XXFUJMMFYKD393EUType" shortDescription="Heater relay">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXMYDKQLMQW674FV" parameterTypeRef="XXMYDKQLMQW674FVType" shortDescription="Main bus voltage">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXVWFCZSEAY441FT" parameterTypeRef="XXVWFCZSEAY441FTType" shortDescription="Core temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXNZFNSQJRD283FT" parameterTypeRef="XXNZFNSQJRD283FTType" shortDescription="Wall temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXRTARMPQCU247FU" parameterTypeRef="XXRTARMPQCU247FUType" shortDescription="Chamber pressure">
    <xtce:LongDescription>Two syllables; the low bits are sent first</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXYMUUJBLHL026FC" parameterTypeRef="XXYMUUJBLHL026FCType" shortDescription="Heater current">
    <xtce:LongDescription>Four samples, interleaved with the fan speed</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXEJJKTESDD679FA" parameterTypeRef="XXEJJKTESDD679FAType" shortDescription="Fan speed">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXTFFDFMFFH500FT" parameterTypeRef="XXTFFDFMFFH500FTType" shortDescription="Zone temperatures">
    <xtce:LongDescription>A contiguous group</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXWADQCPRCQ736IU" parameterTypeRef="XXWADQCPRCQ736IUType" shortDescription="Strain gauges">
    <xtce:LongDescription>A group with gaps between its samples</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXWQEDWQHPQ338IT" parameterTypeRef="XXWQEDWQHPQ338ITType" shortDescription="Pump A temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXVRZTDYRZD453IT" parameterTypeRef="XXVRZTDYRZD453ITType" shortDescription="Pump B temperature">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXKBQBYHTZG265IU" parameterTypeRef="XXKBQBYHTZG265IUType" shortDescription="Crystal pull rate">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXFKJBNBPMP338IU" parameterTypeRef="XXFKJBNBPMP338IUType" shortDescription="Battery current">
    <xtce:LongDescription>Sent while the bus is low</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXKLRNESBSF163TU" parameterTypeRef="XXKLRNESBSF163TUType" shortDescription="Sample name">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXWPDZYJJPR471IU" parameterTypeRef="XXWPDZYJJPR471IUType" shortDescription="Sign and magnitude">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXRLWVZHWQM260IU" parameterTypeRef="XXRLWVZHWQM260IUType" shortDescription="Two's complement, words swapped">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXHMSFWGWSZ875FU" parameterTypeRef="XXHMSFWGWSZ875FUType" shortDescription="IEEE single">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXCLTKKJGAT407FU" parameterTypeRef="XXCLTKKJGAT407FUType" shortDescription="IEEE double">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXJLHRSDTDT589FU" parameterTypeRef="XXJLHRSDTDT589FUType" shortDescription="IEEE single, little-endian">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXGMYBHVZSE115FU" parameterTypeRef="XXGMYBHVZSE115FUType" shortDescription="IBM single">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXNUGSPQSNW638FU" parameterTypeRef="XXNUGSPQSNW638FUType" shortDescription="MIL-STD-1750A">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXHTLQKJLCG054FU" parameterTypeRef="XXHTLQKJLCG054FUType" shortDescription="MIL-STD-1750A extended">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXJXGFDSLFK344FU" parameterTypeRef="XXJXGFDSLFK344FUType" shortDescription="VAX F">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXWSPCRQCRU941TU" parameterTypeRef="XXWSPCRQCRU941TUType" shortDescription="ASCII, bytes swapped">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXWJNCUDHBT243TU" parameterTypeRef="XXWJNCUDHBT243TUType" shortDescription="EBCDIC">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXMRALCQUPG472HU" parameterTypeRef="XXMRALCQUPG472HUType" shortDescription="Uninterpreted bytes">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXVJHSKTKCJ397HU" parameterTypeRef="XXVJHSKTKCJ397HUType" shortDescription="Uninterpreted bits">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXLBPBRJWJD654TU" parameterTypeRef="XXLBPBRJWJD654TUType" shortDescription="ASCII in two syllables">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXCHUBXFKEN715IU" parameterTypeRef="XXCHUBXFKEN715IUType" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXMXHEXPGGW708IU" parameterTypeRef="XXMXHEXPGGW708IUType" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXSCZXXKSRK842IU" parameterTypeRef="XXSCZXXKSRK842IUType" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXKKZQJDANE794IU" parameterTypeRef="XXKKZQJDANE794IUType" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXDXPLLGMSD245IU" parameterTypeRef="XXDXPLLGMSD245IUType" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXYUARRFVPT878IU" parameterTypeRef="XXYUARRFVPT878IUType" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXGWFCCAKNE545IU" parameterTypeRef="XXGWFCCAKNE545IUType" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXSSWDBXSRA301IU" parameterTypeRef="XXSSWDBXSRA301IUType" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXJVLTJMCQF377IU" parameterTypeRef="XXJVLTJMCQF377IUType" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXCDFMBFLET036IU" parameterTypeRef="XXCDFMBFLET036IUType" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXAGRPPWHVP166IU" parameterTypeRef="XXAGRPPWHVP166IUType" shortDescription="Subset ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXJDGNGBTZC011IU" parameterTypeRef="XXJDGNGBTZC011IUType" shortDescription="Subset format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXLLWKCFVTW419IE" parameterTypeRef="XXLLWKCFVTW419IEType" shortDescription="Heater power">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXAYPFHCUGT365IU" parameterTypeRef="XXAYPFHCUGT365IUType" shortDescription="Heater self-test result">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXUDNFNXDGX201II" parameterTypeRef="XXUDNFNXDGX201IIType" shortDescription="Lamp level">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXMDCYMXVVH500FR" parameterTypeRef="XXMDCYMXVVH500FRType" shortDescription="Acceleration">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXPLKPKAXLP402IU" parameterTypeRef="XXPLKPKAXLP402IUType" shortDescription="Argon flow">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXZCLRWDYYB679FU" parameterTypeRef="XXZCLRWDYYB679FUType" shortDescription="Melt depth">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="ConfidentialData">true</xtce:AncillaryData>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXCSUAUDJFM593IZ" parameterTypeRef="XXCSUAUDJFM593IZType" shortDescription="Time of the door event">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXNHEQKMHBV477IU" parameterTypeRef="XXNHEQKMHBV477IUType" shortDescription="Fault number">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">FURNACE</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXSLGWLJDLH581IU" parameterTypeRef="XXSLGWLJDLH581IUType" shortDescription="Frame sync">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXNTNVNJZMV960IU" parameterTypeRef="XXNTNVNJZMV960IUType" shortDescription="Minor frame counter">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXRFUVECBMK788IU" parameterTypeRef="XXRFUVECBMK788IUType" shortDescription="Frame format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXTLGNMXTWT744IU" parameterTypeRef="XXTLGNMXTWT744IUType" shortDescription="Major frame counter">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXPBLEBSNEJ636IZ" parameterTypeRef="XXPBLEBSNEJ636IZType" shortDescription="Frame time">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXQFDSTYSYF163FA" parameterTypeRef="XXQFDSTYSYF163FAType" shortDescription="Roll rate">
    <xtce:LongDescription>Once in each minor frame</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXDSFSLFCCQ144IU" parameterTypeRef="XXDSFSLFCCQ144IUType" shortDescription="Battery charge">
    <xtce:LongDescription>Split across two minor frames</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXYUJDLGBTG640IT" parameterTypeRef="XXYUJDLGBTG640ITType" shortDescription="Panel temperature">
    <xtce:LongDescription>In the last byte of odd major frames</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXKQWMBJQEL340IU" parameterTypeRef="XXKQWMBJQEL340IUType" shortDescription="Launch vibration">
    <xtce:LongDescription>A group of two in each minor frame</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXBNCLWKUWH224IU" parameterTypeRef="XXBNCLWKUWH224IUType" shortDescription="Block ID">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXACADSUTXH303IU" parameterTypeRef="XXACADSUTXH303IUType" shortDescription="Block format">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXUSEVKRLHT126IU" parameterTypeRef="XXUSEVKRLHT126IUType" shortDescription="Block counter">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
   <xtce:Parameter name="XXQGBBZCGSW476FL" parameterTypeRef="XXQGBBZCGSW476FLType" shortDescription="Range to the ground station">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">BUS</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
   </xtce:Parameter>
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
   <xtce:SequenceContainer name="XXEJAYDYYRU584GD" shortDescription="Housekeeping">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>576</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXNNENVTTXS974IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXJUTJVQGHE786IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>11</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXFRAZLDJPP127IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>13</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXUTZMKNVXV021IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDZCGNENUG989IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWJKMHNFHL423IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXJRBESTCCC349IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXMPKGQSBUC790EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXMNQWFTYWK769EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>98</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXELAWENVDH754EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>99</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXZPYXPKQTX564EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>102</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXFUJMMFYKD393EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>103</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXMYDKQLMQW674FV">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXVWFCZSEAY441FT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXRTARMPQCU247FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>124</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXNZFNSQJRD283FT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXYMUUJBLHL026FC">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>144</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXEJJKTESDD679FA">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>176</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXTFFDFMFFH500FT">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>208</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXWADQCPRCQ736IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>240</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXKLRNESBSF163TU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>280</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="100"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x85bed4316b354ee9"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXJMTBZCFUH908GD" shortDescription="Housekeeping">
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
     <xtce:ParameterRefEntry parameterRef="XXWQEDWQHPQ338IT">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2048"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x870466b372ee1fa9"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXCETLLVCNL945GD" shortDescription="Housekeeping">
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
     <xtce:ParameterRefEntry parameterRef="XXVRZTDYRZD453IT">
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
       <xtce:Comparison parameterRef="ContentMapID" value="0xfbd1bd8d8ae64d7a"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXKUUZYYQKP765GD" shortDescription="Housekeeping">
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
     <xtce:ParameterRefEntry parameterRef="XXKBQBYHTZG265IU">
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
       <xtce:Comparison parameterRef="ContentMapID" value="0xd5e3c4054dc7010a"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXYSKFPSKME775GD" shortDescription="Housekeeping">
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
     <xtce:ParameterRefEntry parameterRef="XXFKJBNBPMP338IU">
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
       <xtce:Comparison parameterRef="ContentMapID" value="0x71896e76ab62444b"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXVUJDHXFWA177GD" shortDescription="Controller dump: one field of each data type">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>1008</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXNNENVTTXS974IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXJUTJVQGHE786IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>11</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXFRAZLDJPP127IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>13</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXUTZMKNVXV021IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDZCGNENUG989IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWJKMHNFHL423IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWPDZYJJPR471IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXRLWVZHWQM260IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXHMSFWGWSZ875FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXCLTKKJGAT407FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>168</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXJLHRSDTDT589FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>232</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXGMYBHVZSE115FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>264</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXNUGSPQSNW638FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>328</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXHTLQKJLCG054FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>392</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXJXGFDSLFK344FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>456</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWSPCRQCRU941TU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>520</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWJNCUDHBT243TU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>552</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXMRALCQUPG472HU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>616</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXVJHSKTKCJ397HU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>680</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXLBPBRJWJD654TU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>712</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2052"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xee9903b97f062524"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXTSLDRCDCB398GD" shortDescription="Science, in subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">2</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">2</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>456</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXNNENVTTXS974IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXJUTJVQGHE786IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>11</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXFRAZLDJPP127IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>13</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXUTZMKNVXV021IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDZCGNENUG989IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWJKMHNFHL423IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXJRBESTCCC349IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXMPKGQSBUC790EU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>96</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXMXHEXPGGW708IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDXPLLGMSD245IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>112</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXYUARRFVPT878IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
       </xtce:Count>
       <xtce:Offset>
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:Offset>
      </xtce:RepeatEntry>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXMDCYMXVVH500FR">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>160</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>2</xtce:FixedValue>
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
       <xtce:Comparison parameterRef="DEMContentID" value="200"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x3a71768e299be420"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXMABTTUDHV211GD" shortDescription="Science, in subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">2</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">2</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXCHUBXFKEN715IU">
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
       <xtce:Comparison parameterRef="ContentMapID" value="0xf0267d88106ed95e"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXATYEFWGBQ479GD" shortDescription="Science, in subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">2</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">2</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>296</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXLLWKCFVTW419IE">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXSCZXXKSRK842IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXKKZQJDANE794IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXUDNFNXDGX201II">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2054"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xc7a6720a4dfb0f9c"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXDQGGEXRNC590GD" shortDescription="Science, in subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">2</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">2</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>264</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXAYPFHCUGT365IU">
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
       <xtce:Comparison parameterRef="ContentMapID" value="0x140cc2f2f5ca3636"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXTUBCHVHPC401GD" shortDescription="Science, in subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">2</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">2</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>280</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXGWFCCAKNE545IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXSSWDBXSRA301IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXPLKPKAXLP402IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2056"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x8772a815c1199186"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXWVFZMDTZN973GD" shortDescription="Science, in subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">2</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">2</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>296</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXJVLTJMCQF377IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXCDFMBFLET036IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXZCLRWDYYB679FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2057"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xbcef01dd05490308"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXLALLRPGUG657GD" shortDescription="Events, in random subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>352</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXNNENVTTXS974IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXJUTJVQGHE786IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>11</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXFRAZLDJPP127IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>13</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXUTZMKNVXV021IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDZCGNENUG989IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWJKMHNFHL423IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXAGRPPWHVP166IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>88</xtce:FixedValue>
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
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="300"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x6ac2ae1208e3ed86"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXJRFWNGHYG185GD" shortDescription="Events, in random subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXJDGNGBTZC011IU">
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
       <xtce:Comparison parameterRef="ContentMapID" value="0xdd86ca487dd3c0b0"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXSTDUWZCXT730GD" shortDescription="Events, in random subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>280</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXCSUAUDJFM593IZ">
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
       <xtce:Comparison parameterRef="ContentMapID" value="0x6cfe5c465a3fef8c"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXSFSBQBEGL588GD" shortDescription="Events, in random subsets">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>280</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXNHEQKMHBV477IU">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2060"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x90c56b7816ffa27a"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXJXBNDJSRZ825GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>312</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXNNENVTTXS974IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDZCGNENUG989IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWJKMHNFHL423IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXRFUVECBMK788IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>56</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="400"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x229c8d90845fbbf6"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXLDVJCKBAJ007GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>272</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXSLGWLJDLH581IU">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2061"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x554f0311737138d4"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXCXFMHAPHD507GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXNTNVNJZMV960IU">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2062"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x4a9bcc78957b68d3"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXECZZSEJBE713GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXTLGNMXTWT744IU">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2063"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xa79d759c58f8f2da"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXUPBJMTBES764GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>280</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXPBLEBSNEJ636IZ">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2064"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x575d9c964f5e954d"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXUHJTUFZMT976GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>336</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXQFDSTYSYF163FA">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXDSFSLFCCQ144IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2065"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x805ea6648ff91449"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXUZBLAVNLN209GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXMYDKQLMQW674FV">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2066"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x668062a38ff8d302"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXBUASMUXNC099GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXYUJDLGBTG640IT">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2067"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x15c592de1aa241e4"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXWNLPKVFXC018GD" shortDescription="Carries one TDM major frame">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>376</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXKQWMBJQEL340IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>7</xtce:FixedValue>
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
       <xtce:Comparison parameterRef="DEMContentID" value="2068"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x05de239f9f752f38"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXRMLGYBUDL952GD" shortDescription="Carries one block">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.2</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.2</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>392</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXNNENVTTXS974IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDZCGNENUG989IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXWJKMHNFHL423IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXBNCLWKUWH224IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>56</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXACADSUTXH303IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXUSEVKRLHT126IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>72</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXQGBBZCGSW476FL">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>80</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="500"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0xcea55cb08f1d2a16"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXSMNSCRRGY084GD" shortDescription="Engineering frame, normal">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>520</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXRFUVECBMK788IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXSLGWLJDLH581IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXNTNVNJZMV960IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXTLGNMXTWT744IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXPBLEBSNEJ636IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>144</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXQFDSTYSYF163FA">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>176</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXMYDKQLMQW674FV">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>240</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXDSFSLFCCQ144IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>248</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2069"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x0674bdc075e4c5f0"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXTYTGQGDDW612GD" shortDescription="Engineering frame, normal">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>256</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXYUJDLGBTG640IT">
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
       <xtce:Comparison parameterRef="DEMContentID" value="2070"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x15c592de1aa241e4"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXQVDDVGUYA693GD" shortDescription="Engineering frame, launch">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">0.5</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">0.5</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>560</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXRFUVECBMK788IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXSLGWLJDLH581IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXNTNVNJZMV960IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>104</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXTLGNMXTWT744IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>136</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXPBLEBSNEJ636IZ">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>144</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXMYDKQLMQW674FV">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>176</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXKQWMBJQEL340IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>184</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
      <xtce:RepeatEntry>
       <xtce:Count>
        <xtce:FixedValue>7</xtce:FixedValue>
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
       <xtce:Comparison parameterRef="DEMContentID" value="2071"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x18b448d8f69ced15"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXSHQYCEBKN322GD" shortDescription="Tracking block">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>336</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXBNCLWKUWH224IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXACADSUTXH303IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXUSEVKRLHT126IU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>16</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXQGBBZCGSW476FL">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>24</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="2072"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x9fe603db09c49461"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
   <xtce:SequenceContainer name="XXPSDMNHNDD672GD">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="NominalRate">1</xtce:AncillaryData>
     <xtce:AncillaryData name="MaximumRate">1</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:BinaryEncoding>
     <xtce:SizeInBits>
      <xtce:FixedValue>320</xtce:FixedValue>
     </xtce:SizeInBits>
    </xtce:BinaryEncoding>
    <xtce:EntryList>
     <xtce:ParameterRefEntry parameterRef="XXMYDKQLMQW674FV">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>0</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
     <xtce:ParameterRefEntry parameterRef="XXYMUUJBLHL026FC">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>8</xtce:FixedValue>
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
     <xtce:ParameterRefEntry parameterRef="XXHMSFWGWSZ875FU">
      <xtce:LocationInContainerInBits referenceLocation="containerStart">
       <xtce:FixedValue>40</xtce:FixedValue>
      </xtce:LocationInContainerInBits>
     </xtce:ParameterRefEntry>
    </xtce:EntryList>
    <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
     <xtce:RestrictionCriteria>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="DEMSystem" value="1"/>
       <xtce:Comparison parameterRef="DEMType" value="2"/>
       <xtce:Comparison parameterRef="DEMContentID" value="900"/>
       <xtce:Comparison parameterRef="ContentMapID" value="0x19bdef22c626032a"/>
      </xtce:ComparisonList>
     </xtce:RestrictionCriteria>
    </xtce:BaseContainer>
   </xtce:SequenceContainer>
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:FloatArgumentType name="XXWVAEJWMYZ542FTType" sizeInBits="64">
    <xtce:UnitSet>
     <xtce:Unit description="degC">units:DegreeCelsius</xtce:Unit>
    </xtce:UnitSet>
    <xtce:IntegerDataEncoding sizeInBits="16">
     <xtce:DefaultCalibrator>
      <xtce:PolynomialCalibrator>
       <xtce:Term exponent="0" coefficient="80"/>
       <xtce:Term exponent="1" coefficient="4"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
       <xtce:Term exponent="0" coefficient="-20"/>
       <xtce:Term exponent="1" coefficient="0.25"/>
       <xtce:Term exponent="2" coefficient="0"/>
       <xtce:Term exponent="3" coefficient="0"/>
       <xtce:Term exponent="4" coefficient="0"/>
       <xtce:Term exponent="5" coefficient="0"/>
       <xtce:Term exponent="6" coefficient="0"/>
       <xtce:Term exponent="7" coefficient="0"/>
      </xtce:PolynomialCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:ValidRange minInclusive="0" maxInclusive="1100"/>
   </xtce:FloatArgumentType>
   <xtce:FloatArgumentType name="XXSJHWMBWUF728FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8">
     <xtce:DefaultCalibrator>
      <xtce:SplineCalibrator>
       <xtce:SplinePoint order="1" raw="0" calibrated="0"/>
       <xtce:SplinePoint order="1" raw="200" calibrated="100"/>
       <xtce:SplinePoint order="1" raw="600" calibrated="200"/>
       <xtce:SplinePoint order="1" raw="900" calibrated="250"/>
       <xtce:SplinePoint order="2" raw="0" calibrated="0"/>
       <xtce:SplinePoint order="2" raw="100" calibrated="200"/>
       <xtce:SplinePoint order="2" raw="200" calibrated="600"/>
       <xtce:SplinePoint order="2" raw="250" calibrated="900"/>
      </xtce:SplineCalibrator>
     </xtce:DefaultCalibrator>
    </xtce:IntegerDataEncoding>
    <xtce:ValidRange minInclusive="0" maxInclusive="900"/>
   </xtce:FloatArgumentType>
   <xtce:IntegerArgumentType name="XXXNWJTPJCY665IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="6"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="XXDHUXCCYCP562IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="1"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="XXBSSVPVADZ212IUType" sizeInBits="16">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="XXYPBZQMSYY347IUType" sizeInBits="16">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding encoding="twosCompliment" sizeInBits="16"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="XXMDRPFBLDQ407IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="4"/>
   </xtce:IntegerArgumentType>
   <xtce:FloatArgumentType name="XXDEBAZZXGK427FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatArgumentType>
   <xtce:FloatArgumentType name="XXYYNJQZBQD829FUType" sizeInBits="64">
    <xtce:UnitSet/>
    <xtce:FloatDataEncoding sizeInBits="64"/>
   </xtce:FloatArgumentType>
   <xtce:IntegerArgumentType name="XXCPPTGGTQJ540IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="4"/>
   </xtce:IntegerArgumentType>
   <xtce:StringArgumentType name="XXGGFYLVMAT990TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>48</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringArgumentType>
   <xtce:StringArgumentType name="XXQWGDHWXAB193TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-16">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>64</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringArgumentType>
   <xtce:IntegerArgumentType name="XXTANVJUPSU034IUType" sizeInBits="16" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="10"/>
    <xtce:ValidRange minInclusive="1" maxInclusive="32"/>
   </xtce:IntegerArgumentType>
  </xtce:ArgumentTypeSet>
  <xtce:MetaCommandSet>
   <xtce:MetaCommand name="XXSXAVCZLYD060CP" shortDescription="HEATER ON">
    <xtce:LongDescription>The master of 21HTROFF</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="XXSXAVCZLYD060CPPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="10" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry binaryValue="01" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="1"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x56df36a00ad386c3"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
    <xtce:VerifierSet>
     <xtce:CompleteVerifier>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="XXFUJMMFYKD393EU" value="ON"/>
       <xtce:Comparison parameterRef="XXYMUUJBLHL026FC" comparisonOperator="&gt;=" value="0.5"/>
       <xtce:Comparison parameterRef="XXYMUUJBLHL026FC" comparisonOperator="&lt;=" value="10"/>
      </xtce:ComparisonList>
      <xtce:CheckWindow timeToStopChecking="PT5S" timeWindowIsRelativeTo="commandRelease"/>
     </xtce:CompleteVerifier>
    </xtce:VerifierSet>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="XXKATABKXZU549CP" shortDescription="HEATER OFF">
    <xtce:LongDescription>A copy that overrides one field</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="XXKATABKXZU549CPPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="10" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry binaryValue="00" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="2"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x915f243aa6187c59"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
    <xtce:VerifierSet>
     <xtce:CompleteVerifier>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="XXFUJMMFYKD393EU" value="OFF"/>
      </xtce:ComparisonList>
      <xtce:CheckWindow timeToStopChecking="PT5S" timeWindowIsRelativeTo="commandRelease"/>
     </xtce:CompleteVerifier>
    </xtce:VerifierSet>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="XXMUKAJCHTP859CP" shortDescription="VENT THE CHAMBER">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:CommandContainer name="XXMUKAJCHTP859CPPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="DEAD" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="3"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x1c70ee73ac774d4e"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="XXXDQRCQMUZ524CM" shortDescription="SET THE CORE TEMPERATURE">
    <xtce:LongDescription>Ends in an exclusive-OR checksum</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="XXWVAEJWMYZ542FT" argumentTypeRef="XXWVAEJWMYZ542FTType" initialValue="20"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="XXXDQRCQMUZ524CMPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="0020" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="XXWVAEJWMYZ542FT">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry binaryValue="00" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="4"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x11547401e857ca5e"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
    <xtce:VerifierSet>
     <xtce:CompleteVerifier>
      <xtce:ComparisonList>
       <xtce:Comparison parameterRef="XXVWFCZSEAY441FT" comparisonOperator="&gt;=" value="0"/>
       <xtce:Comparison parameterRef="XXVWFCZSEAY441FT" comparisonOperator="&lt;=" value="1100"/>
      </xtce:ComparisonList>
      <xtce:CheckWindow timeToStopChecking="PT600S" timeWindowIsRelativeTo="commandRelease"/>
     </xtce:CompleteVerifier>
    </xtce:VerifierSet>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="XXQLYJWHPRW756CM" shortDescription="SET THE ARGON FLOW">
    <xtce:LongDescription>Ends in a summation checksum</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="XXSJHWMBWUF728FU" argumentTypeRef="XXSJHWMBWUF728FUType"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="XXQLYJWHPRW756CMPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="21" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="XXSJHWMBWUF728FU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry binaryValue="00" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="5"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0xbb4ca5a1959199dc"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="XXGWGZTLXQF439CM" shortDescription="MOVE THE SAMPLE">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="XXXNWJTPJCY665IU" argumentTypeRef="XXXNWJTPJCY665IUType" initialValue="15"/>
     <xtce:Argument name="XXDHUXCCYCP562IU" argumentTypeRef="XXDHUXCCYCP562IUType" initialValue="0"/>
     <xtce:Argument name="XXBSSVPVADZ212IU" argumentTypeRef="XXBSSVPVADZ212IUType" initialValue="-100"/>
     <xtce:Argument name="XXYPBZQMSYY347IU" argumentTypeRef="XXYPBZQMSYY347IUType" initialValue="-3"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="XXGWGZTLXQF439CMPacket">
     <xtce:EntryList>
      <xtce:FixedValueEntry binaryValue="30" sizeInBits="8">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="XXXNWJTPJCY665IU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="XXDHUXCCYCP562IU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>14</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry binaryValue="00" sizeInBits="1">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>15</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="XXBSSVPVADZ212IU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="XXYPBZQMSYY347IU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>32</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="6"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x4d1e7aae6ea897ab"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="XXAEBTPAHLC771CM" shortDescription="TUNE THE CONTROL LOOP">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="XXMDRPFBLDQ407IU" argumentTypeRef="XXMDRPFBLDQ407IUType" initialValue="1"/>
     <xtce:Argument name="XXDEBAZZXGK427FU" argumentTypeRef="XXDEBAZZXGK427FUType" initialValue="1.5"/>
     <xtce:Argument name="XXYYNJQZBQD829FU" argumentTypeRef="XXYYNJQZBQD829FUType" initialValue="0.0625"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="XXAEBTPAHLC771CMPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="XXMDRPFBLDQ407IU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry binaryValue="00" sizeInBits="4">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry binaryValue="0040" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="XXDEBAZZXGK427FU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>24</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="XXYYNJQZBQD829FU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>88</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="7"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0xb6fa1a306e2eb10e"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="XXHTMWBACJV488CM" shortDescription="NAME THE SAMPLE">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="XXCPPTGGTQJ540IU" argumentTypeRef="XXCPPTGGTQJ540IUType" initialValue="1"/>
     <xtce:Argument name="XXGGFYLVMAT990TU" argumentTypeRef="XXGGFYLVMAT990TUType" initialValue="GAAS 1"/>
     <xtce:Argument name="XXQWGDHWXAB193TU" argumentTypeRef="XXQWGDHWXAB193TUType" initialValue="MS1"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="XXHTMWBACJV488CMPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="XXCPPTGGTQJ540IU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry binaryValue="00" sizeInBits="4">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>4</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry binaryValue="0050" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>8</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:ArgumentRefEntry argumentRef="XXGGFYLVMAT990TU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>24</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:ArgumentRefEntry argumentRef="XXQWGDHWXAB193TU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>72</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="8"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0x08f9b57c086ed23f"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:MetaCommand name="XXYRYEZQBSA297CM" shortDescription="LOAD A RECIPE">
    <xtce:LongDescription>Of variable length</xtce:LongDescription>
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">21</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="XXTANVJUPSU034IU" argumentTypeRef="XXTANVJUPSU034IUType" shortDescription="Words after the header"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="XXYRYEZQBSA297CMPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="XXTANVJUPSU034IU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
      <xtce:FixedValueEntry binaryValue="00" sizeInBits="6">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>10</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
      <xtce:FixedValueEntry binaryValue="0060" sizeInBits="16">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>16</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:FixedValueEntry>
     </xtce:EntryList>
     <xtce:BaseContainer containerRef="DEMHeaderAndContentMap">
      <xtce:RestrictionCriteria>
       <xtce:ComparisonList>
        <xtce:Comparison parameterRef="DEMContentMapIDSize" value="8"/>
        <xtce:Comparison parameterRef="DEMSystem" value="1"/>
        <xtce:Comparison parameterRef="DEMType" value="1"/>
        <xtce:Comparison parameterRef="DEMContentID" value="9"/>
        <xtce:Comparison parameterRef="ContentMapID" value="0xcb7ccd4ccab8d5ea"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
   <xtce:BlockMetaCommand name="XXJXPHUZDJE237GG" shortDescription="Set the temperature, then start heating">
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="XXXDQRCQMUZ524CM">
      <xtce:ArgumentList>
       <xtce:Argument name="XXWVAEJWMYZ542FT" value="20"/>
      </xtce:ArgumentList>
     </xtce:MetaCommandStep>
     <xtce:MetaCommandStep metaCommandRef="XXSXAVCZLYD060CP"/>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
   <xtce:BlockMetaCommand name="XXNVFTAZTCB513GG" shortDescription="Heater off and on again">
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="XXKATABKXZU549CP"/>
     <xtce:MetaCommandStep metaCommandRef="XXSXAVCZLYD060CP"/>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
   <xtce:BlockMetaCommand name="XXNXWLVXNHJ665GG">
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="XXXDQRCQMUZ524CM">
      <xtce:ArgumentList>
       <xtce:Argument name="XXWVAEJWMYZ542FT" value="650"/>
      </xtce:ArgumentList>
     </xtce:MetaCommandStep>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
   <xtce:BlockMetaCommand name="XXYGTCGYZTQ350GG">
    <xtce:MetaCommandStepList>
     <xtce:MetaCommandStep metaCommandRef="XXGWGZTLXQF439CM">
      <xtce:ArgumentList>
       <xtce:Argument name="XXXNWJTPJCY665IU" value="1"/>
       <xtce:Argument name="XXDHUXCCYCP562IU" value="1"/>
       <xtce:Argument name="XXBSSVPVADZ212IU" value="0"/>
       <xtce:Argument name="XXYPBZQMSYY347IU" value="0"/>
      </xtce:ArgumentList>
     </xtce:MetaCommandStep>
    </xtce:MetaCommandStepList>
   </xtce:BlockMetaCommand>
  </xtce:MetaCommandSet>
 </xtce:CommandMetaData>
</xtce:SpaceSystem>
