import { defineAccount, LEFT_OUT, type Account } from '../../adapt/account.js';

/** What the HOSC writer does with each field of the model. */
export const ACCOUNT: Account = defineAccount({
  reports: { target: 'HOSC', code: 'hosc-detail-lost' },
  handled: {
    database: 'name systems parameters containers commands sequences spareTypes framing',
    header: LEFT_OUT,
    system: 'name system header descriptions',
    framing: 'majorFrames',
    majorFrame:
      'container minorFrames minorFrameInBits sync counter packetHeader offset sizeInBits value first step id',
    parameter: 'name system type initialValue role accessGroup confidential descriptions',
    scalarType:
      'name system descriptions initialValue encoding units validRanges calibrator contextCalibrators alarm contextAlarms',
    scalarKind:
      'host sizeInBits signed trueLabel falseLabel states contextStates open epoch relativeTo scale offset fine ticksPerSecond',
    compositeType: 'name system initialValue element dimensions members',
    member: 'name type initialValue',
    state: 'label value maxValue',
    unit: 'text power factor',
    encoding: 'byteOrder bitOrder form sizeInBits charset maxSizeInBits terminator lengthPrefixInBits padding',
    range: 'min max value inclusive on excluded level when',
    calibrator: 'name toEng toRaw',
    curve: 'coefficients points input output order extrapolate steps value operand operator what',
    alarm: 'name triggerCount clearCount onRaw ranges states otherStates masks conditions change',
    alarmPart: 'label level mask expected when ranges perSecond percentage spanInSamples spanInSeconds',
    condition:
      'operand operator value period phase conditions scale from until clock condition seconds sizeInBits what',
    operand: 'name scope path on instance operand slope intercept cases when use',
    container: 'name system abstract role base signature presets topic entries sizeInBits nominalRate descriptions',
    identity: 'offset sizeInBits value system type contentId contentMapId container condition',
    entry:
      'name parameter argument container value computation what position repeat condition encoding runs dimensions sizeInBits descriptions',
    place: 'from offset count gap sizeInBits unitInBits adjustment covers method polynomial',
    command: 'name system abstract base arguments container verifiers significance accessGroup descriptions',
    commandPart: 'level reason argument value command assignments',
    argument: 'name type initialValue hidden descriptions',
    verifier: 'stage condition startSeconds timeoutSeconds afterPreviousVerifier descriptions',
    sequence: 'name system steps descriptions',
    step: 'command assignments descriptions',
  },
  lost: {
    database: 'header descriptions',
    framing: 'sizeInBytes',
    compositeType: 'descriptions',
    member: 'descriptions',
    state: 'descriptions',
    unit: 'description',
    calibrator: 'descriptions',
    alarm: 'descriptions',
    container: 'maximumRate',
    verifier: 'name',
  },
  lostInTelemetry: {
    parameter: 'initialValue',
    scalarType: 'initialValue validRanges',
    compositeType: 'initialValue',
    member: 'initialValue',
    container: 'longDescription',
    entry: 'descriptions',
  },
  lostInCommands: { container: 'nominalRate' },
});
