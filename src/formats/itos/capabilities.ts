import { defineAccount, LEFT_OUT, type Account } from '../../adapt/account.js';
import type { FactCapabilities } from '../../adapt/carried.js';
import type { CurveCapabilities } from '../../adapt/curves/index.js';
import { accessFacts, type AnnotationCapabilities } from '../../adapt/facts.js';
import type { LimitCapabilities } from '../../adapt/limits/capabilities.js';
import { stripAccents, type NameRules } from '../../adapt/names.js';
import { CONSECUTIVE_SAMPLES } from './conventions.js';
import { COEFFICIENTS, MAX_ARRAY_LENGTH, NAME } from './records/layouts.js';
import { parseNumber } from './records/numbers.js';
import { typeCode } from './type-codes.js';

/** What the ITOS writer does with each field of the model. */
export const ACCOUNT: Account = defineAccount({
  reports: { target: 'ITOS', code: 'itos-property-lost' },
  handled: {
    database: 'name header systems parameters containers commands sequences spareTypes framing descriptions',
    header: 'version date classification classificationInstructions validationStatus authors notes history',
    system: 'name system header descriptions',
    framing: 'sizeInBytes',
    majorFrame: LEFT_OUT,
    parameter: 'name system type initialValue descriptions',
    derivation: LEFT_OUT,
    scalarType:
      'name system descriptions initialValue encoding units validRanges calibrator contextCalibrators alarm contextAlarms',
    scalarKind:
      'host sizeInBits signed trueLabel falseLabel states contextStates open epoch relativeTo scale offset fine ticksPerSecond',
    compositeType: 'name system initialValue element dimensions members',
    member: 'name type initialValue',
    state: 'label value maxValue descriptions',
    unit: 'text description power factor',
    encoding: 'byteOrder bitOrder form sizeInBits charset maxSizeInBits terminator lengthPrefixInBits',
    errorCheck: LEFT_OUT,
    range: 'min max value inclusive on excluded level when',
    calibrator: 'name toEng toRaw descriptions',
    curve: 'coefficients points input output order extrapolate steps value operand operator what',
    alarm: 'name triggerCount clearCount onRaw ranges states otherStates masks conditions change descriptions',
    alarmPart: 'label level mask expected when ranges perSecond percentage spanInSamples spanInSeconds',
    condition:
      'operand operator value period phase conditions scale from until clock condition seconds sizeInBits what',
    operand: 'name scope path on instance operand slope intercept cases when use',
    container:
      'name system abstract role base signature presets topic entries sizeInBits nominalRate maximumRate descriptions',
    identity: 'offset sizeInBits value system type contentId contentMapId container condition',
    entry:
      'name parameter argument container value computation what position repeat condition encoding runs dimensions sizeInBits descriptions',
    place: 'from offset count gap sizeInBits unitInBits adjustment covers method polynomial',
    command: 'name system abstract base arguments container verifiers significance descriptions',
    commandPart: 'level reason argument value command assignments',
    argument: 'name type initialValue hidden descriptions',
    verifier: LEFT_OUT,
    sequence: LEFT_OUT,
    step: LEFT_OUT,
  },
  lost: {
    framing: 'majorFrames',
    parameter: 'role accessGroup confidential derivations validWhen',
    compositeType: 'descriptions',
    member: 'descriptions',
    encoding: 'padding isBinary',
    command: 'accessGroup',
    scalarType: 'sizeRange checks',
    container: 'checks',
  },
  lostInTelemetry: { scalarType: 'validRanges', member: 'initialValue', container: 'presets' },
  lostInCommands: {
    scalarType: 'units alarm contextAlarms',
    calibrator: 'descriptions',
    container: 'nominalRate maximumRate descriptions',
  },
});

/** The most characters in a mnemonic, a field's name or a value's name. */
export const MAX_NAME_LENGTH = 16;

function legalName(wanted: string): string {
  if (NAME.test(wanted)) return wanted;
  const plain = stripAccents(wanted).replace(/\W+/g, '_');
  return NAME.test(plain) ? plain : `X${plain}`;
}

/** Names tend to share their start and differ at their end, so more of the end is kept. */
function shortened(name: string, most: number): string {
  const head = Math.ceil(most / 3);
  return name.length <= most ? name : name.slice(0, head) + name.slice(head - most);
}

export const NAME_RULES: NameRules = {
  legalise: legalName,
  preferredLength: MAX_NAME_LENGTH,
  shorten: shortened,
  ignoresCase: true,
};

/** An ALG record holds a polynomial, with every digit of each coefficient. */
export const ITOS_CURVES: CurveCapabilities = {
  maxDegree: COEFFICIENTS.length - 1,
  maxPoints: 0,
  codes: { lost: 'itos-conversion-lost', approximated: 'itos-approximated' },
};

/** What LIM records and a delta limit can say. Yellow is `caution`, and red is `warning`. */
export const ITOS_LIMITS: LimitCapabilities = {
  name: 'ITOS',
  levels: { advisory: 'caution', distress: 'caution', emergency: 'warning' },
  onLimit: 'alarm',
  precision: 'double',
  ranges: 'uniform',
  states: 'limits',
  contexts: true,
  change: 'size',
  triggerCounts: [CONSECUTIVE_SAMPLES, CONSECUTIVE_SAMPLES],
  clearCounts: [CONSECUTIVE_SAMPLES, CONSECUTIVE_SAMPLES],
  codes: {
    lost: 'itos-alarm-lost',
    changed: 'itos-alarm-changed',
    levelLost: 'itos-level-lost',
    levelChanged: 'itos-level-changed',
    trigger: 'itos-trigger-count',
    clear: 'itos-trigger-count',
  },
};

const NUMBER = { test: (text: string) => parseNumber(text) !== undefined };

const LENGTH = { test: (text: string) => /^[1-9]\d*$/.test(text) && Number(text) <= MAX_ARRAY_LENGTH };

/** The cells and records of ITOS that travel as annotations. */
export const ITOS_FACTS: AnnotationCapabilities = {
  namespace: 'itos',
  lostCode: 'itos-fact-lost',
  damaged: { code: 'itos-fact-lost', severity: 'warning' },
  staleCode: 'itos-stale-fact',
  forms: new Map([
    ['id', NUMBER],
    ['type', { test: (text) => typeCode(text) !== undefined }],
    ['size', LENGTH],
    ['arrayLength', LENGTH],
    ['arrayOffset', NUMBER],
    ['index', /^\d+$/],
    ['readOnly', /^[TF]$/],
    ['criticality', /^C$/],
    ['virtualChannel', /^\d+$/],
    ['string', /^S2?1$/],
  ]),
};

/** The comments are read with the file, so a damaged one has a code of its own. */
export const ITOS_COMMENT_FACTS: FactCapabilities = {
  ...ITOS_FACTS,
  damaged: { code: 'itos-bad-comment', severity: 'warning' },
};

export const { annotate, factOf, numberFact } = accessFacts(ITOS_FACTS);
