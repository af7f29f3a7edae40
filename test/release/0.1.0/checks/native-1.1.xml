<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem xmlns:xtce="http://www.omg.org/space/xtce" name="Probe">
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:IntegerArgumentType name="A8" signed="false">
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
   </xtce:IntegerArgumentType>
   <xtce:IntegerArgumentType name="CRC_T" signed="false" initialValue="0">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">ec3712e7286a [{"at":["annotations"],"was":"9a3cdb124238","set":{"xtce.IntegerDataEncoding/ErrorDetectCorrect":"&lt;ErrorDetectCorrect&gt;&lt;CRC bitsFromReference=\"0\" width=\"16\"&gt;&lt;Polynomial&gt;1021&lt;/Polynomial&gt;&lt;InitRemainder&gt;ffff&lt;/InitRemainder&gt;&lt;/CRC&gt;&lt;/ErrorDetectCorrect&gt;"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:UnitSet/>
    <xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned">
     <xtce:ErrorDetectCorrect>
      <xtce:CRC bitsFromReference="0">
       <xtce:Polynomial>
        <xtce:Term coefficient="1" exponent="16"/>
        <xtce:Term coefficient="1" exponent="12"/>
        <xtce:Term coefficient="1" exponent="5"/>
        <xtce:Term coefficient="1" exponent="0"/>
       </xtce:Polynomial>
      </xtce:CRC>
     </xtce:ErrorDetectCorrect>
    </xtce:IntegerDataEncoding>
   </xtce:IntegerArgumentType>
  </xtce:ArgumentTypeSet>
  <xtce:MetaCommandSet>
   <xtce:MetaCommand name="ARM">
    <xtce:ArgumentList>
     <xtce:Argument name="KEY" argumentTypeRef="A8"/>
     <xtce:Argument name="CRC" argumentTypeRef="CRC_T"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="ARM_BITS">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="KEY"/>
      <xtce:ArgumentRefEntry argumentRef="CRC"/>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
  </xtce:MetaCommandSet>
 </xtce:CommandMetaData>
</xtce:SpaceSystem>
