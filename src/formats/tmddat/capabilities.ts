import { defineAccount, LEFT_OUT, type Account } from '../../adapt/account.js';
import type { CurveCapabilities } from '../../adapt/curves/index.js';
import type { AnnotationCapabilities } from '../../adapt/facts.js';
import type { LimitCapabilities } from '../../adapt/limits/capabilities.js';
import { NameTable, type NameRules } from '../../adapt/names.js';
import { DERIVED, NO_PARENT, toAscii } from './names.js';
import { HEADER_FACTS } from './records/labels.js';
import { fitNumber } from './records/numbers.js';
import { MAX_COEFFICIENTS, MAX_PAIRS, WIDTHS } from './records/tables.js';

/** What the TMDDAT writer does with each field of the model. */
export const ACCOUNT: Account = defineAccount({
  reports: { target: 'TMDDAT', code: 'tmddat-detail-lost' },
  handled: {
    database: 'name systems parameters containers commands sequences framing',
    header: LEFT_OUT,
    system: LEFT_OUT,
    framing: '',
    majorFrame: LEFT_OUT,
    parameter: 'name system type shortDescription',
    derivation: LEFT_OUT,
    scalarType: 'name system encoding units calibrator contextCalibrators alarm contextAlarms',
    scalarKind:
      'host sizeInBits signed trueLabel falseLabel states contextStates open epoch relativeTo scale offset fine ticksPerSecond',
    compositeType: 'name system element dimensions members',
    member: 'name type',
    state: 'label value maxValue',
    unit: 'text',
    encoding: 'byteOrder bitOrder form sizeInBits charset maxSizeInBits lengthPrefixInBits',
    errorCheck: LEFT_OUT,
    range: 'min max value inclusive on excluded level when',
    calibrator: 'name toEng toRaw',
    curve: 'coefficients points input output order extrapolate steps value operand operator what',
    alarm: 'name triggerCount clearCount onRaw ranges states otherStates masks conditions change',
    alarmPart: 'label level mask expected when ranges perSecond percentage spanInSamples spanInSeconds',
    condition:
      'operand operator value period phase conditions scale from until clock condition seconds sizeInBits what',
    operand: 'name scope path on instance operand slope intercept cases when use',
    container: 'name system abstract role base signature topic entries sizeInBits shortDescription',
    identity: 'offset sizeInBits value system type contentId contentMapId container condition',
    entry:
      'name parameter argument container value computation what position repeat condition encoding runs dimensions sizeInBits shortDescription',
    place: 'from offset count gap sizeInBits unitInBits adjustment covers method polynomial',
    command: LEFT_OUT,
    commandPart: LEFT_OUT,
    argument: LEFT_OUT,
    verifier: LEFT_OUT,
    sequence: LEFT_OUT,
    step: LEFT_OUT,
  },
  lost: {
    database: 'header spareTypes descriptions',
    framing: 'sizeInBytes majorFrames',
    parameter: 'initialValue role accessGroup confidential longDescription derivations validWhen',
    scalarType: 'initialValue validRanges descriptions sizeRange checks',
    compositeType: 'initialValue descriptions',
    member: 'initialValue descriptions',
    state: 'descriptions',
    unit: 'description power factor',
    encoding: 'terminator padding isBinary',
    calibrator: 'descriptions',
    alarm: 'descriptions',
    container: 'presets nominalRate maximumRate longDescription checks',
    entry: 'longDescription',
  },
});

const CURVE_WIDTHS = { coefficient: WIDTHS.coefficient, input: WIDTHS.dn, output: WIDTHS.eu };

/** A conversion is coefficients or pairs, in columns of a fixed width. */
export const TMDDAT_CURVES: CurveCapabilities = {
  maxDegree: MAX_COEFFICIENTS - 1,
  maxPoints: MAX_PAIRS,
  round: (value, role) => Number(fitNumber(value, CURVE_WIDTHS[role])),
  codes: {
    lost: 'tmddat-conversion-lost',
    approximated: 'tmddat-approximated',
    restated: 'tmddat-approximated',
    rounded: 'tmddat-number-rounded',
  },
};

/** What a DECAL record's alarm can say. It is red, which is `warning`. */
export const TMDDAT_LIMITS: LimitCapabilities = {
  name: 'TMDDAT',
  levels: { advisory: 'warning', caution: 'warning', distress: 'warning', emergency: 'warning' },
  onLimit: 'normal',
  rawLimits: true,
  precision: 'column',
  ranges: 'uniform',
  states: 'limits',
  masks: true,
  change: 'all',
  changeLevel: 'warning',
  triggerCounts: [1, 1],
  clearCounts: [1, 1],
  codes: { lost: 'tmddat-alarm-lost', changed: 'tmddat-alarm-changed', contexts: 'tmddat-sets-lost' },
};

/** The cells, labels and records of TMDDAT that travel as annotations. */
export const TMDDAT_FACTS: AnnotationCapabilities = {
  namespace: 'tmddat',
  lostCode: 'tmddat-fact-lost',
  damaged: { code: 'tmddat-text-changed', severity: 'warning' },
  staleCode: 'tmddat-stale-fact',
  forms: new Map([
    ...Object.entries(HEADER_FACTS).map(([fact, { form }]) => [fact, form] as const),
    ['frequency', /^\d+$/],
    ['radarModes', /^(mapping|standby)( (mapping|standby))?$/],
    ['otherModeAlarm', /^([^|]*\|){4}[^|]*$/],
  ]),
};

function abbreviate(name: string, length: number): string {
  const plain = name.replace(/[ ?]+/g, '_');
  if (plain.length <= length) return plain;
  // Names in a family tend to differ at their ends.
  const bare = plain.replace(/[^A-Za-z0-9]/g, '') || plain;
  return bare.length <= length ? bare : bare.slice(0, length / 2) + bare.slice(-length / 2);
}

const NAME_RULES: NameRules = {
  legalise: (wanted) => toAscii(wanted) || 'X',
  maxLength: WIDTHS.name,
  shorten: abbreviate,
  ignoresCase: true,
  seriesLength: 3,
};

/** The BLOCK_IDs of one set. */
export function createBlockNames(): NameTable {
  return new NameTable(NAME_RULES, [DERIVED, NO_PARENT, 'BLOCK_ID', 'BLOCK-ID']);
}
