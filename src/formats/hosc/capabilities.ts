import { defineAccount, LEFT_OUT, type Account } from '../../adapt/account.js';
import type { FactCapabilities } from '../../adapt/carried.js';
import type { CurveCapabilities } from '../../adapt/curves/index.js';
import type { AnnotationCapabilities } from '../../adapt/facts.js';
import type { LimitCapabilities } from '../../adapt/limits/capabilities.js';
import { formatNumber } from './delivery/index.js';
import { columnsOf, isNumericColumn, TABLE_NAMES, tableOf, TABLES } from './tables/index.js';
import { clamp, MAX_FLOAT_CELL } from './telemetry/defaults.js';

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
    derivation: LEFT_OUT,
    scalarType:
      'name system descriptions initialValue encoding units validRanges calibrator contextCalibrators alarm contextAlarms',
    scalarKind:
      'host sizeInBits signed trueLabel falseLabel states contextStates open epoch relativeTo scale offset fine ticksPerSecond',
    compositeType: 'name system initialValue element dimensions members',
    member: 'name type initialValue',
    state: 'label value maxValue',
    unit: 'text power factor',
    encoding: 'byteOrder bitOrder form sizeInBits charset maxSizeInBits terminator lengthPrefixInBits padding',
    errorCheck: LEFT_OUT,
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
    parameter: 'derivations validWhen',
    compositeType: 'descriptions',
    member: 'descriptions',
    encoding: 'isBinary',
    state: 'descriptions',
    unit: 'description',
    calibrator: 'descriptions',
    alarm: 'descriptions',
    container: 'maximumRate checks',
    verifier: 'name',
    scalarType: 'sizeRange checks',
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

const { COEF0 } = TABLES.polynomialCalibration.columns;
const { ENG_UNIT_VALUE } = TABLES.pointPair.columns;
const { COUNTS, VALUE } = TABLES.pointPairDecalibration.columns;
const DECALIBRATION_COLUMNS = { coefficient: TABLES.commandField.columns.CAL_COEF_0, input: COUNTS, output: VALUE };

/** A calibration set is coefficients or point pairs, of 16 characters each. */
export const HOSC_TELEMETRY_CURVES: CurveCapabilities = {
  maxDegree: 9,
  maxPoints: 21,
  maxWholeInput: 99_999_999_999,
  round(value, role) {
    if (role === 'coefficient') return Number(formatNumber(value, COEF0));
    // Once clamped, only a value too small to leave a digit does not fit.
    return Number(formatNumber(clamp(value, MAX_FLOAT_CELL), ENG_UNIT_VALUE) ?? 0);
  },
  codes: {
    lost: 'hosc-calibration-lost',
    approximated: 'hosc-calibration-approximated',
    restated: 'hosc-calibration-approximated',
    rounded: 'hosc-number-rounded',
  },
};

/** A decalibration is a line or point pairs from counts to values, which the HOSC solves for counts. */
export const HOSC_COMMAND_CURVES: CurveCapabilities = {
  maxDegree: 1,
  maxPoints: Infinity,
  // This many segments follow a smooth curve closely and stay readable.
  fittedPoints: 64,
  maxWholeInput: 99_999_999_999,
  isSolved: true,
  round: (value, role) => Number(formatNumber(value, DECALIBRATION_COLUMNS[role])),
  codes: {
    lost: 'hosc-decalibration-lost',
    approximated: 'hosc-decalibration-approximated',
    restated: 'hosc-decalibration-approximated',
  },
};

/** What a row of the Limit table can say. TOLER, of two digits, is one less than the trigger count. */
export const HOSC_LIMITS: LimitCapabilities = {
  name: 'HOSC',
  levels: { advisory: 'caution', distress: 'caution', emergency: 'warning' },
  onLimit: 'alarm',
  precision: 'column',
  ranges: 'outside',
  states: 'labels',
  contexts: true,
  change: 'size',
  triggerCounts: [1, 100],
  clearCounts: [1, 1],
  codes: { lost: 'hosc-alarm-lost', changed: 'hosc-alarm-changed' },
};

/** A state that is not the expected one is a warning. */
export const EXPECTED_STATES: LimitCapabilities = {
  ...HOSC_LIMITS,
  levels: { advisory: 'warning', caution: 'warning', distress: 'warning', emergency: 'warning' },
};

/** The fact for a cell that is empty where the writer would fill it. */
export const EMPTY_CELL = '(empty)';

const NUMBER = { test: (text: string) => text.trim() !== '' && Number.isFinite(Number(text)) };

const NUMBER_CELL = { test: (text: string) => text === EMPTY_CELL || NUMBER.test(text) };

const COMMAND_NUMBERS = 'length wordLength timeConstraint verifierTimeout coefficient0 coefficient1 position'.split(
  ' ',
);

/** The columns that hold a number in every telemetry table that has them. */
function listNumberColumns(): string[] {
  const columns = TABLE_NAMES.filter((table) => tableOf(table).volume === 1).flatMap(columnsOf);
  const texts = new Set(columns.filter(([, column]) => !isNumericColumn(column)).map(([name]) => name));
  return columns.map(([name]) => name).filter((name) => !texts.has(name));
}

/** The cells and rows of a delivery that travel as annotations. */
export const HOSC_FACTS: AnnotationCapabilities = {
  namespace: 'hosc',
  lostCode: 'hosc-fact-lost',
  damaged: { code: 'hosc-fact-damaged', severity: 'error' },
  staleCode: 'hosc-stale-fact',
  forms: new Map([
    ...listNumberColumns().map((name) => [name, NUMBER_CELL] as const),
    ...COMMAND_NUMBERS.map((name) => [name, NUMBER] as const),
  ]),
};

/** Damaged rows of the command tables have a code of their own. */
export const COMMAND_ROW_FACTS: FactCapabilities = {
  ...HOSC_FACTS,
  damaged: { code: 'hosc-bad-fact', severity: 'error' },
};
