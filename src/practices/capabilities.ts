import { defineAccount, LEFT_OUT, type Account } from '../adapt/account.js';
import type { FactCapabilities } from '../adapt/carried.js';
import type { CurveCapabilities } from '../adapt/curves/index.js';
import type { LimitCapabilities } from '../adapt/limits/capabilities.js';
import type { NameRules } from '../adapt/names.js';

/** What lowering does with each field of the model. The map keeps the ones that are lost, for the return trip. */
export const ACCOUNT: Account = defineAccount({
  reports: { target: 'the profile', code: 'lower-facts-in-map' },
  handled: {
    database: 'name header systems parameters containers commands sequences framing descriptions',
    header: 'version date classification classificationInstructions validationStatus authors notes history',
    system: 'name system',
    framing: 'sizeInBytes majorFrames',
    majorFrame:
      'container minorFrames minorFrameInBits sync counter packetHeader offset sizeInBits value first step id',
    parameter: 'name system type initialValue role accessGroup confidential descriptions derivations validWhen',
    derivation: LEFT_OUT,
    scalarType:
      'name system descriptions initialValue encoding units validRanges calibrator contextCalibrators alarm contextAlarms',
    scalarKind:
      'host sizeInBits signed trueLabel falseLabel states contextStates open epoch relativeTo scale offset fine ticksPerSecond',
    compositeType: 'name system initialValue element dimensions members',
    member: 'name type initialValue',
    state: 'label value maxValue',
    unit: 'text power factor',
    encoding: 'byteOrder bitOrder form sizeInBits charset maxSizeInBits terminator lengthPrefixInBits padding isBinary',
    errorCheck: LEFT_OUT,
    range: 'min max value inclusive on excluded level when',
    calibrator: 'name toEng toRaw',
    curve: 'coefficients points input output order extrapolate steps value operand operator what',
    alarm: 'name triggerCount clearCount onRaw ranges states otherStates masks conditions change',
    alarmPart: 'label level mask expected when ranges perSecond percentage spanInSamples spanInSeconds',
    condition:
      'operand operator value period phase conditions scale from until clock condition seconds sizeInBits what',
    operand: 'name scope path on instance operand slope intercept cases when use',
    container:
      'name system abstract role base signature presets topic entries sizeInBits nominalRate maximumRate descriptions',
    identity: 'offset sizeInBits value system type contentId contentMapId container condition',
    entry:
      'name parameter argument container value computation what position repeat condition encoding runs dimensions sizeInBits',
    place: 'from offset count gap sizeInBits unitInBits adjustment covers method polynomial',
    command: 'name system abstract base arguments container verifiers significance accessGroup descriptions',
    commandPart: 'level reason argument value command assignments',
    argument: 'name type initialValue hidden descriptions',
    verifier: 'name stage condition startSeconds timeoutSeconds afterPreviousVerifier descriptions',
    sequence: 'name system steps descriptions',
    step: 'command assignments',
  },
  lost: {
    database: 'spareTypes',
    system: 'header descriptions',
    compositeType: 'descriptions',
    member: 'descriptions',
    state: 'descriptions',
    unit: 'description',
    calibrator: 'descriptions',
    alarm: 'descriptions',
    entry: 'descriptions',
    step: 'descriptions',
    scalarType: 'sizeRange checks',
    container: 'checks',
  },
  lostInTelemetry: { member: 'initialValue' },
  lostInCommands: { container: 'nominalRate maximumRate descriptions' },
});

/** The Required Practices hold each direction of a calibrator as 8 terms or as points. */
export const PROFILE_CURVES: CurveCapabilities = {
  maxDegree: 7,
  maxPoints: 100,
  codes: { lost: 'lower-calibrator-in-map', approximated: 'lower-calibrator-approximated' },
};

/** What an alarm of the Required Practices can say. */
export const PROFILE_LIMITS: LimitCapabilities = {
  name: 'the profile',
  levels: { distress: 'warning' },
  onLimit: 'alarm',
  precision: 'double',
  ranges: 'uniform',
  nested: true,
  states: 'values',
  change: 'signed',
  triggerCounts: [1, Infinity],
  clearCounts: [1, 1],
  codes: {
    lost: 'lower-alarm-in-map',
    changed: 'lower-alarm-in-map',
    levelChanged: 'lower-alarm-level',
    trigger: 'lower-alarm-trigger',
    clear: 'lower-alarm-clearing',
    unlabelled: 'lower-alarm-unlabelled',
    contexts: 'lower-switched-limits',
  },
  afterLoss: '; the map keeps the original',
};

/** What the map carries: all of the source that the profile's XTCE cannot say. */
export const MAP_FACTS: FactCapabilities = {
  damaged: { code: 'map-invalid', severity: 'error' },
  staleCode: 'map-overridden',
};

/** The nearest name that XTCE allows. */
export const legalName = (name: string): string => name.replace(/[^\w-]/g, '_') || '_';

/** Types and command containers take their item's name with a suffix. */
export const NAME_RULES: NameRules = { legalise: legalName, companions: (name) => [`${name}Type`, `${name}Packet`] };
