import { defineAccount, LEFT_OUT, type Account } from '../../adapt/account.js';

/** A module describes messages and their fields. It is written from DEMs, and the rest is left to their XTCE. */
export const ACCOUNT: Account = defineAccount({
  reports: { target: 'a module', code: 'asn1-detail-lost', asNotes: true },
  handled: {
    database: 'name systems parameters containers commands framing descriptions',
    header: LEFT_OUT,
    system: LEFT_OUT,
    framing: 'sizeInBytes majorFrames',
    majorFrame: LEFT_OUT,
    parameter: 'name system type role descriptions',
    derivation: LEFT_OUT,
    scalarType: 'name system descriptions encoding units validRanges',
    scalarKind:
      'host sizeInBits signed trueLabel falseLabel states open epoch relativeTo scale offset fine ticksPerSecond',
    compositeType: 'name system descriptions initialValue element dimensions members',
    member: 'name type initialValue descriptions',
    state: 'label value maxValue descriptions',
    unit: 'text description power factor',
    encoding: 'byteOrder bitOrder form sizeInBits charset maxSizeInBits terminator lengthPrefixInBits padding isBinary',
    errorCheck: LEFT_OUT,
    range: 'min max value inclusive on excluded level when',
    calibrator: LEFT_OUT,
    curve: LEFT_OUT,
    alarm: LEFT_OUT,
    alarmPart: LEFT_OUT,
    condition:
      'operand operator value period phase conditions scale from until clock condition seconds sizeInBits what',
    operand: 'name scope path on instance operand slope intercept cases when use',
    container: 'name system abstract role base signature presets topic entries sizeInBits descriptions',
    identity: 'offset sizeInBits value system type contentId contentMapId container condition',
    entry:
      'name parameter argument container value computation what position repeat condition encoding runs dimensions sizeInBits descriptions',
    place: 'from offset count gap sizeInBits unitInBits adjustment covers method polynomial',
    command: 'name system abstract base arguments container descriptions',
    commandPart: 'level reason argument value command assignments',
    argument: 'name type hidden descriptions',
    verifier: LEFT_OUT,
    sequence: LEFT_OUT,
    step: LEFT_OUT,
  },
  lost: {
    database: 'header sequences spareTypes',
    parameter: 'initialValue accessGroup confidential derivations validWhen',
    scalarType: 'initialValue calibrator contextCalibrators alarm contextAlarms sizeRange checks',
    scalarKind: 'contextStates',
    container: 'nominalRate maximumRate checks',
    command: 'verifiers significance accessGroup',
    argument: 'initialValue',
  },
});
