// Types, encodings, calibrators, alarms and conditions. rules.ts explains the notation.

/** From XTCE 1.2, these have a second form in commands, which may also read arguments. */
function operandRules(A: '' | 'Arg'): Record<string, string> {
  const operand = `ParameterInstanceRef|ArgumentInstanceRef/${A ? '23' : '0'}`;
  const lookup = `DynamicValue:${A}Dynamic|DiscreteLookupList:${A}Lookups`;
  const later = (choices: string, versions: string): string => choices.replace(/\||$/g, `/${versions}$&`);
  return {
    [`${A}Match`]: `Comparison:${A}Comparison|ComparisonList:${A}Comparisons|BooleanExpression:${A}Expression|CustomAlgorithm:${A}InputAlgorithm`,
    [`${A}Comparisons`]: `+Comparison:${A}Comparison`,
    [`${A}Expression`]: `Condition:${A}Check|ANDedConditions:${A}And|ORedConditions:${A}Or`,
    [`${A}And`]: `2Condition:${A}Check|ORedConditions:${A}Or`,
    [`${A}Or`]: `2Condition:${A}Check|ANDedConditions:${A}And`,
    [`${A}Check`]: `${operand} ComparisonOperator:comparison Value:text|${operand}`,
    [`${A}Integer`]: `FixedValue:radix|${lookup}`,
    [`${A}BinarySize`]: `FixedValue:radix|${lookup}|Fixed/0 ?LeadingSize/0`,
    [`${A}Dynamic`]: `${operand} ?LinearAdjustment`,
    [`${A}Lookups`]: `+DiscreteLookup:${A}Lookup @defaultValue:integer!/3`,
    [`${A}Lookup`]: `<${A}Match @value:integer!!`,
    [`${A}Dimensions`]: `+Dimension:${A}Dimension|Size:${A}Integer/0`,
    [`${A}Dimension`]: `StartingIndex:${A}Integer EndingIndex:${A}Integer`,
    [`${A}InputAlgorithm`]: `<Algorithm ?InputSet:${A}InputSet`,
    [`${A}InputSet`]: `+ParameterInstanceRef>InputParameterInstanceRef/1|InputParameterInstanceRef/23|${
      A ? 'InputArgumentInstanceRef:ArgumentInstanceRef/23|Constant/13' : 'Constant'
    }`,
    [`${A}BinaryEncoding`]: `<DataEncoding SizeInBits:${A}BinarySize ?FromBinaryTransformAlgorithm:${A}InputAlgorithm
      ?ToBinaryTransformAlgorithm:${A}InputAlgorithm`,
    [`${A}StringEncoding`]: `<DataEncoding SizeInBits:StringSize|Variable:${A}Variable/23 @encoding:charset=UTF-8`,
    [`${A}Variable`]: `${later(lookup, '2')} ?LeadingSize/2 ?TerminationChar:hex/2
      ?${later(lookup, '3')} LeadingSize/3|TerminationChar:hex/3 @maxSizeInBits:positive!`,
    [`${A}Scalar`]: `<Named UnitSet/1 ?UnitSet/23 @baseType:reference
      ?IntegerDataEncoding|FloatDataEncoding|StringDataEncoding:${A}StringEncoding|BinaryDataEncoding:${A}BinaryEncoding`,
    [`${A}String`]: `<${A}Scalar ?SizeRangeInCharacters:IntegerRange @initialValue @restrictionPattern
      @characterWidth:characterWidth`,
    [`${A}Binary`]: `<${A}Scalar @initialValue:hex`,
    [`${A}Boolean`]: `<${A}Scalar @initialValue @oneStringValue=True @zeroStringValue=False`,
    [`${A}Enumerated`]: `<${A}Scalar EnumerationList @initialValue`,
    [`${A}Number`]: `<${A}Scalar ?ToString @validRangeAppliesToCalibrated:boolean=true/1`,
    [`${A}Array`]: `<Named DimensionList:${A}Dimensions/23 @arrayTypeRef:reference! @numberOfDimensions:positive!/1
      @initialValue/3`,
  };
}

const alarmed = (kind: string): string => `?DefaultAlarm:${kind}Alarm ?ContextAlarmList:${kind}ContextAlarms`;

function contextAlarmRules(kind: string): [string, string][] {
  const contexts = `ContextAlarm:${kind}ContextAlarm`;
  return [
    [`${kind}ContextAlarms`, kind === 'Enumeration' ? `${contexts}/1 +${contexts}/23` : `+${contexts}`],
    [`${kind}ContextAlarm`, `<${kind}Alarm ContextMatch:Match`],
  ];
}

export const DATA_RULES: Readonly<Record<string, string>> = {
  ...operandRules(''),
  ...operandRules('Arg'),
  ...Object.fromEntries(['Numeric', 'Enumeration', 'String', 'Time', 'Plain'].flatMap(contextAlarmRules)),

  Described: '?ShortDescription:text/0 ?LongDescription:text ?AliasSet ?AncillaryDataSet @shortDescription',
  Named: '@name:name!! <Described',
  AliasSet: '+Alias',
  Alias: '@nameSpace! @alias!',
  AncillaryDataSet: '+AncillaryData|AncillaryDataItem>AncillaryData/0',
  AncillaryData: '#text @name! @mimeType @href',
  Labelled: '?AncillaryDataSet/23 @name/23 @shortDescription/23',

  ParameterRef: '@parameterRef:reference!!',
  Instance: '@instance:integer=0 @useCalibratedValue:boolean=true',
  ParameterInstanceRef: '<ParameterRef <Instance',
  InputParameterInstanceRef: '<ParameterInstanceRef @inputName',
  ArgumentInstanceRef: '@argumentRef:reference!! @useCalibratedValue:boolean=true',
  Comparison: '<ParameterInstanceRef @comparisonOperator:comparison=== @value!!',
  ArgComparison: `ParameterInstanceRef/23|ArgumentInstanceRef/23 @parameterRef!!/1 @instance:integer=0/1
    @useCalibratedValue:boolean=true/1 @comparisonOperator:comparison=== @value!!`,
  LinearAdjustment: '@slope:slope @intercept:slope=0',

  ParameterTypeSet: `+StringParameterType|EnumeratedParameterType|IntegerParameterType|BinaryParameterType|FloatParameterType|BooleanParameterType|RelativeTimeParameterType|AbsoluteTimeParameterType:AbsoluteTime|ArrayParameterType:Array|AggregateParameterType:Aggregate`,
  ArgumentTypeSet: `+StringArgumentType:ArgString|EnumeratedArgumentType:ArgEnumerated|IntegerArgumentType|BinaryArgumentType:ArgBinary|FloatArgumentType|BooleanArgumentType:ArgBoolean|RelativeTimeAgumentType>RelativeTimeArgumentType:RelativeTime/12|RelativeTimeArgumentType:RelativeTime/3|AbsoluteTimeArgumentType:AbsoluteTime|ArrayArgumentType:ArgArray|AggregateArgumentType:Aggregate`,
  IntegerHost: '@sizeInBits:positive=32 @signed:boolean=true',
  FloatHost: '@sizeInBits:hostFloatSize=32 @initialValue:number',
  IntegerParameterType: `<Number <IntegerHost @initialValue:radix ?ValidRange:ValidIntegers ${alarmed('Numeric')}`,
  FloatParameterType: `<Number <FloatHost ?ValidRange:ValidFloats ${alarmed('Numeric')}`,
  IntegerArgumentType: `<ArgNumber <IntegerHost @initialValue:radix/13 @initialValue:pattern/2
    ?ValidRange:ValidIntegers/1 ?ValidRangeSet:IntegerRanges`,
  FloatArgumentType: '<ArgNumber <FloatHost ?ValidRange:ValidFloats/1 ?ValidRangeSet:FloatRanges',
  StringParameterType: `<String ${alarmed('String')}`,
  EnumeratedParameterType: `<Enumerated ${alarmed('Enumeration')}`,
  BooleanParameterType: `<Boolean ${alarmed('Plain')}`,
  BinaryParameterType: `<Binary ?DefaultAlarm:PlainAlarm/23
    ?ContextAlarmList:PlainContextAlarms/13|BinaryContextAlarmList>ContextAlarmList:PlainContextAlarms/2`,
  RelativeTimeParameterType: `<RelativeTime ${alarmed('Time')}`,
  Time: '<Named ?UnitSet/0 ?Encoding|IntegerDataEncoding/0|FloatDataEncoding/0 ?ReferenceTime @baseType:reference/23',
  AbsoluteTime: '<Time @initialValue:instant',
  RelativeTime: '<Time @initialValue:duration',
  Encoding: `IntegerDataEncoding|FloatDataEncoding|StringDataEncoding:StringEncoding|BinaryDataEncoding:BinaryEncoding
    @units:timeUnit=seconds @scale:number=1 @offset:number=0`,
  ReferenceTime: 'OffsetFrom:ParameterInstanceRef|Epoch',
  Epoch: '#epoch @timeOfDay/0',
  Aggregate: '<Named MemberList @initialValue/3',
  MemberList: '+Member',
  Member: `@name:name!! @typeRef:reference! @initialValue/23 @shortDescription/23 ?LongDescription:text/23 ?AliasSet/23
    ?AncillaryDataSet/23 ?ParameterProperties/0`,
  UnitSet: '*Unit',
  Unit: '#text @power:decimal=1 @factor=1 @description @form:unitForm=calibrated/23',
  EnumerationList: '+Enumeration',
  Enumeration: '@value:integer!! @maxValue:integer/23 @label!! @shortDescription/23',
  IntegerRange: '@minInclusive:radix @maxInclusive:radix @minExclusive:number/0 @maxExclusive:number/0',
  FloatRange: '@minInclusive:number @minExclusive:number @maxInclusive:number @maxExclusive:number',
  ValidIntegers: '<IntegerRange @validRangeAppliesToCalibrated:boolean/23',
  ValidFloats: '<FloatRange @validRangeAppliesToCalibrated:boolean/23',
  IntegerRanges: '+ValidRange:IntegerRange @validRangeAppliesToCalibrated:boolean',
  FloatRanges: '+ValidRange:FloatRange @validRangeAppliesToCalibrated:boolean',
  ToString: `?LongDescription:text/1 ?AliasSet/1 ?AncillaryDataSet/1 @name:name/1 @shortDescription/1
    +ValueEnumeration:Enumeration/1|RangeEnumeration:FloatRange/1|NumberFormat/1 NumberFormat/23`,
  NumberFormat: `@numberBase:base @minimumFractionDigits:count @maximumFractionDigits:count @minimumIntegerDigits:count
    @maximumIntegerDigits:count @negativeSuffix @positiveSuffix @negativePrefix=- @positivePrefix
    @showThousandsGrouping:boolean @notation:notation=normal`,

  DataEncoding: `?ErrorDetectCorrect ?ByteOrderList/1 @bitOrder:bitOrder=mostSignificantBitFirst
    @byteOrder:byteOrder=mostSignificantByteFirst/23`,
  ByteOrderList: '2Byte',
  Byte: '@byteSignificance:count!!',
  Calibrated: '<DataEncoding ?DefaultCalibrator:Calibrator ?ContextCalibratorList',
  IntegerDataEncoding: '<Calibrated @encoding:integerForm=unsigned @sizeInBits:positive @changeThreshold:count/23',
  FloatDataEncoding: '<Calibrated @encoding:floatForm=IEEE754_1985 @sizeInBits:floatSize @changeThreshold:number/23',
  StringSize: `Fixed/1|TerminationChar:hex/1|LeadingSize/1|FixedValue:radix/0
    Fixed/23 ?TerminationChar:hex/23 ?LeadingSize/23`,
  Fixed: 'FixedValue:radix|DynamicValue:Dynamic/1|DiscreteLookupList:Lookups/1',
  LeadingSize: '@sizeInBitsOfSizeTag:positive',
  ErrorDetectCorrect: 'Checksum/2|CRC/12|Parity/12 +Checksum/3|CRC/3|XOR:Checked/3|Parity/3',
  Checked: '@bitsFromReference:count @reference:end=start @parameterRef/3',
  Checksum: '<Checked ?InputAlgorithm @name:checksum! @hashSizeInBits:positive',
  Parity: '<Checked @type:parity! @bitsFromReference:count!/12',
  CRC: `<Checked Polynomial:CrcPolynomial ?InitRemainder:hex/23 ?FinalXOR:hex/23 @width:positive/2 @width:positive!/3
    @reflectData:boolean=false/23 @reflectRemainder:boolean=false/23 @direction:bitOrder=mostSignificantBitFirst/3`,
  CrcPolynomial: '#hex +Term/1',

  ContextCalibratorList: '+ContextCalibrator',
  ContextCalibrator: 'ContextMatch:Match Calibrator',
  Calibrator: `?LongDescription:text/1 ?AliasSet/1 ?AncillaryDataSet @name:name/1 @name/23 @shortDescription
    SplineCalibrator|PolynomialCalibrator|MathOperationCalibrator:Math`,
  SplineCalibrator: '<Labelled 2SplinePoint @order:positive=1/1 @order:count=1/23 @extrapolate:boolean=false',
  SplinePoint: '@order:count=1 @raw:number!! @calibrated:number!!',
  PolynomialCalibrator: '<Labelled +Term',
  Term: '@coefficient:number!! @exponent:number!!/1 @exponent:count!!/23',
  ThisParameterOperand: '',
  Math: `<Labelled
    +ValueOperand:text|ThisParameterOperand|Operator:operator|ParameterInstanceRefOperand:ParameterInstanceRef`,

  PlainAlarm: `<Labelled ?AlarmConditions|CustomAlarm @minViolations:positive=1 @minConformance:positive=1/23
    @disabled:boolean=false/3`,
  CustomAlarm: `@name:name!/1 @name/23 @shortDescription ?LongDescription:text/1 ?AliasSet/1 ?AncillaryDataSet
    ?AlgorithmText/1 ?ExternalAlgorithmSet/1 ?InputSet/1 InputAlgorithm/23`,
  AlarmConditions: '?WatchAlarm:Match ?WarningAlarm:Match ?DistressAlarm:Match ?CriticalAlarm:Match ?SevereAlarm:Match',
  Ranges: `<Labelled ?WatchRange:FloatRange ?WarningRange:FloatRange ?DistressRange:FloatRange ?CriticalRange:FloatRange
    ?SevereRange:FloatRange @rangeForm:rangeForm=outside/23 @alarmForm>rangeForm:rangeForm=outside/0`,
  NumericAlarm: '<PlainAlarm ?StaticAlarmRanges:Ranges ?ChangeAlarmRanges ?AlarmMultiRanges/23',
  ChangeAlarmRanges: `<Ranges @changeType:changeType=changePerSecond @changeBasis:changeBasis=absoluteChange
    @spanOfInterestInSamples:positive=1 @spanOfInterestInSeconds:decimal=0`,
  AlarmMultiRanges: '<Labelled +Range',
  Range: '<FloatRange @rangeForm:rangeForm=outside @level:level',
  EnumerationAlarm: `<PlainAlarm EnumerationAlarmList/1 ?EnumerationAlarmList/23 ?StaticAlarmRanges:Ranges/0
    @defaultAlarmLevel:level=normal`,
  EnumerationAlarmList: '+EnumerationAlarm:StateAlarm',
  StateAlarm: '@alarmLevel:level!! @enumerationValue>enumerationLabel!!/1 @enumerationLabel!!/23',
  StringAlarm: '<PlainAlarm StringAlarmList/1 ?StringAlarmList/23 @defaultAlarmLevel:level=normal',
  StringAlarmList: '+StringAlarm:PatternAlarm',
  PatternAlarm: '@alarmLevel:level! @matchPattern!',
  TimeAlarm: '<PlainAlarm ?StaticAlarmRanges:TimeRanges ?ChangePerSecondAlarmRanges:TimeRanges',
  TimeRanges: '<Ranges @timeUnits:timeUnit=seconds',
};
