import { defineAccount, type Account } from '../../adapt/account.js';

/** The schema of the PER database has a component for every field. */
export const ACCOUNT: Account = defineAccount({
  reports: { target: 'PER', code: 'per-fact-lost' },
  handled: {
    database: 'name header systems parameters containers commands sequences spareTypes framing descriptions',
    header: 'version date classification classificationInstructions validationStatus authors notes history',
    system: 'name system header descriptions',
    framing: 'sizeInBytes majorFrames',
    majorFrame:
      'container minorFrames minorFrameInBits sync counter packetHeader offset sizeInBits value first step id',
    parameter: 'name system type initialValue role accessGroup confidential descriptions derivations validWhen',
    derivation: 'name system formula triggers operand container seconds descriptions',
    scalarType:
      'name system descriptions initialValue encoding units validRanges calibrator contextCalibrators alarm contextAlarms sizeRange checks',
    scalarKind:
      'host sizeInBits signed trueLabel falseLabel states contextStates open epoch relativeTo scale offset fine ticksPerSecond',
    compositeType: 'name system descriptions initialValue element dimensions members',
    member: 'name type initialValue descriptions',
    state: 'label value maxValue descriptions',
    unit: 'text description power factor',
    encoding: 'byteOrder bitOrder form sizeInBits charset maxSizeInBits terminator lengthPrefixInBits padding isBinary',
    errorCheck:
      'reference bitsFromReference field width polynomial initialRemainder finalXor reflectData reflectRemainder direction algorithm hashSizeInBits form',
    range: 'min max value inclusive on excluded level when',
    calibrator: 'name toEng toRaw descriptions',
    curve: 'coefficients points input output order extrapolate steps value operand operator what',
    alarm: 'name triggerCount clearCount onRaw ranges states otherStates masks conditions change descriptions',
    alarmPart: 'label level mask expected when ranges perSecond percentage spanInSamples spanInSeconds',
    condition:
      'operand operator value period phase conditions scale from until clock condition seconds sizeInBits what',
    operand: 'name scope path on instance operand slope intercept cases when use',
    container:
      'name system abstract role base signature presets topic entries sizeInBits nominalRate maximumRate descriptions checks',
    identity: 'offset sizeInBits value system type contentId contentMapId container condition',
    entry:
      'name parameter argument container value computation what position repeat condition encoding runs dimensions sizeInBits descriptions',
    place: 'from offset count gap sizeInBits unitInBits adjustment covers method polynomial',
    command: 'name system abstract base arguments container verifiers significance accessGroup descriptions',
    commandPart: 'level reason argument value command assignments',
    argument: 'name type initialValue hidden descriptions',
    verifier: 'name stage condition startSeconds timeoutSeconds afterPreviousVerifier descriptions',
    sequence: 'name system steps descriptions',
    step: 'command assignments descriptions',
  },
});
