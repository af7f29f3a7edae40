<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem name="Source" xmlns:xtce="http://www.omg.org/space/xtce" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.omg.org/space/xtce SpaceSystemV1.1.xsd">
 <xtce:Header validationStatus="Working" classification="Constellation" date="2026-12-24" version="0.1.0">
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
  </xtce:ParameterTypeSet>
  <xtce:ParameterSet>
   <xtce:Parameter name="DEMContentMapIDSize" parameterTypeRef="DEMContentMapIDSizeType"/>
   <xtce:Parameter name="DEMSystem" parameterTypeRef="DEMSystemType"/>
   <xtce:Parameter name="DEMType" parameterTypeRef="DEMTypeType"/>
   <xtce:Parameter name="DEMContentID" parameterTypeRef="DEMContentIDType"/>
   <xtce:Parameter name="ContentMapID" parameterTypeRef="ContentMapIDType"/>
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
  </xtce:ContainerSet>
 </xtce:TelemetryMetaData>
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:StringArgumentType name="XXULUBSYFHX611TUType">
    <xtce:UnitSet/>
    <xtce:StringDataEncoding encoding="UTF-8">
     <xtce:SizeInBits>
      <xtce:Fixed>
       <xtce:FixedValue>32</xtce:FixedValue>
      </xtce:Fixed>
     </xtce:SizeInBits>
    </xtce:StringDataEncoding>
   </xtce:StringArgumentType>
  </xtce:ArgumentTypeSet>
  <xtce:MetaCommandSet>
   <xtce:MetaCommand name="XXNZKWLBRNQ180CM">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="AccessGroup">Default</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="XXULUBSYFHX611TU" argumentTypeRef="XXULUBSYFHX611TUType"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="XXNZKWLBRNQ180CMPacket">
     <xtce:EntryList>
      <xtce:ArgumentRefEntry argumentRef="XXULUBSYFHX611TU">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>0</xtce:FixedValue>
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
        <xtce:Comparison parameterRef="ContentMapID" value="0x7050c953d6843334"/>
       </xtce:ComparisonList>
      </xtce:RestrictionCriteria>
     </xtce:BaseContainer>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
  </xtce:MetaCommandSet>
 </xtce:CommandMetaData>
</xtce:SpaceSystem>
