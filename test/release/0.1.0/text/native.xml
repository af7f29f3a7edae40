<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem xmlns:xtce="http://www.omg.org/spec/XTCE/20180204" name="source">
 <xtce:AncillaryDataSet>
  <xtce:AncillaryData name="xtcekit.1.facts">a1ac6e48c068 [{"set":{"framing":{"kind":"ccsds"}}}]</xtce:AncillaryData>
 </xtce:AncillaryDataSet>
 <xtce:CommandMetaData>
  <xtce:ArgumentTypeSet>
   <xtce:StringArgumentType name="WORD_Type">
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
   <xtce:MetaCommand name="SAY">
    <xtce:AncillaryDataSet>
     <xtce:AncillaryData name="xtcekit.1.facts">92444f5233af [{"at":["annotations"],"set":{"itos.subsystems":"ACS"}}]</xtce:AncillaryData>
    </xtce:AncillaryDataSet>
    <xtce:ArgumentList>
     <xtce:Argument name="WORD" argumentTypeRef="WORD_Type"/>
    </xtce:ArgumentList>
    <xtce:CommandContainer name="SAY">
     <xtce:AncillaryDataSet>
      <xtce:AncillaryData name="xtcekit.1.facts">458aec8f3c11 [{"at":["entries"],"from":0,"count":1,"was":"ce4315952c63","use":[{"kind":"fixed","name":"PH_VERSION","position":{"from":"containerStart","offset":0},"sizeInBits":3,"annotations":{"itos.header":"PH_VERSION"},"value":0}]},{"at":["entries"],"from":1,"count":1,"was":"ca21841797be","use":[{"kind":"fixed","name":"PH_TYPE","position":{"from":"containerStart","offset":3},"sizeInBits":1,"annotations":{"itos.header":"PH_TYPE"},"value":1}]},{"at":["entries"],"from":2,"count":1,"was":"398e78add9a5","use":[{"kind":"fixed","name":"PH_SEC_HDR","position":{"from":"containerStart","offset":4},"sizeInBits":1,"annotations":{"itos.header":"PH_SEC_HDR"},"value":1}]},{"at":["entries"],"from":3,"count":1,"was":"3ff8cdebc494","use":[{"kind":"fixed","name":"PH_APPID","position":{"from":"containerStart","offset":5},"sizeInBits":11,"annotations":{"itos.header":"PH_APPID"},"value":16}]},{"at":["entries"],"from":4,"count":1,"was":"aa3c0788f56d","use":[{"kind":"fixed","name":"PH_SEQ_FLAGS","position":{"from":"containerStart","offset":16},"sizeInBits":2,"annotations":{"itos.header":"PH_SEQ_FLAGS"},"value":3}]},{"at":["entries"],"from":5,"count":1,"was":"fda5f766ecfd","use":[{"kind":"fixed","name":"PH_SEQ_COUNT","position":{"from":"containerStart","offset":18},"sizeInBits":14,"annotations":{"itos.header":"PH_SEQ_COUNT"},"value":0}]},{"at":["entries"],"from":6,"count":1,"was":"68dcec39883f","use":[{"kind":"computed","name":"PH_PKT_LEN","position":{"from":"containerStart","offset":32},"sizeInBits":16,"annotations":{"itos.header":"PH_PKT_LEN"},"computation":{"kind":"length","unitInBits":8,"adjustment":-7}}]},{"at":["entries"],"from":7,"count":1,"was":"72a11d1f9f50","use":[{"kind":"fixed","name":"SH_SPARE","position":{"from":"containerStart","offset":48},"sizeInBits":1,"annotations":{"itos.header":"SH_SPARE"},"value":0}]},{"at":["entries"],"from":8,"count":1,"was":"67cb66e61d0f","use":[{"kind":"fixed","name":"SH_FUN_CODE","position":{"from":"containerStart","offset":49},"sizeInBits":15,"annotations":{"itos.header":"SH_FUN_CODE"},"value":1}]}]</xtce:AncillaryData>
     </xtce:AncillaryDataSet>
     <xtce:BinaryEncoding>
      <xtce:SizeInBits>
       <xtce:FixedValue>96</xtce:FixedValue>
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
      <xtce:FixedValueEntry name="PH_PKT_LEN" binaryValue="0005" sizeInBits="16">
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
      <xtce:ArgumentRefEntry argumentRef="WORD">
       <xtce:LocationInContainerInBits referenceLocation="containerStart">
        <xtce:FixedValue>64</xtce:FixedValue>
       </xtce:LocationInContainerInBits>
      </xtce:ArgumentRefEntry>
     </xtce:EntryList>
    </xtce:CommandContainer>
   </xtce:MetaCommand>
  </xtce:MetaCommandSet>
 </xtce:CommandMetaData>
</xtce:SpaceSystem>
