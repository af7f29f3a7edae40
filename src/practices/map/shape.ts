import { isCount, isText } from '../../adapt/fact-json.js';
import { cached } from '../../codec/cache.js';
import {
  ALARM_LEVELS,
  isNumeric,
  isRecord,
  type Computation,
  type Condition,
  type Curve,
  type DataType,
  type Encoding,
  type Entry,
  type ErrorCheck,
  type MathStep,
  type Trigger,
} from '../../model/index.js';
import { CHARSETS, FLOAT_FORMS, INTEGER_FORMS } from '../../formats/xtce/vocabulary.js';

/**
 * Each shape lists its properties as `name:shape`. A name with `?` may be absent, `[shape]` is a list, and `a|b` is
 * either. Other properties pass unchecked: only what code would trip on is listed.
 */
const ITEM = 'name:text system?:text';
const MAPPED = 'id?:text lowered?:texts';
const INTERVAL = 'min?:bound max?:bound';
const ABOUT = 'shortDescription?:text longDescription?:text annotations?:texts';
const SHAPES: Readonly<Record<string, string>> = {
  source: `database:mappedRoot parameters:[mappedValue] composites:[mappedComposite] containers:[mappedContainer]
    commands:[mappedCommand] sequences:[mappedSequence] stateLists:[[state]]`,
  mappedRoot: `${MAPPED} rest:root`,
  mappedValue: `${MAPPED} rest:valued`,
  mappedComposite: `rest:valued leaves:[text]`,
  mappedContainer: `${MAPPED} rest:container parts?:[part] omitted?:[text]`,
  mappedCommand: `${MAPPED} rest:command arguments?:[mappedValue] fields?:[origin]`,
  mappedSequence: `${MAPPED} rest:sequence`,
  part: 'id:text layout:text described:text',
  origin: 'sizeInBits:size',
  root: 'name?:text systems:[system] header?:header spareTypes?:[type] framing?:framing',
  system: `${ITEM} header?:header`,
  header: `version?:text date?:text classification?:text classificationInstructions?:text validationStatus?:text
    authors?:[text] notes?:[text] history?:[text]`,
  framing: 'kind:text majorFrames?:[frame]',
  frame: 'container:text sync:bits',
  valued: `${ITEM} type?:type accessGroup?:text derivations?:[derivation] validWhen?:condition`,
  derivation: `${ITEM} formula:formula triggers:[trigger]`,
  formula: 'steps:[mathStep]',
  type: `kind?:typeKind name?:text encoding?:encoding units?:[unit] calibrator?:calibrator alarm?:alarm
    contextCalibrators?:[switchedCalibrator] contextAlarms?:[switchedAlarm] contextStates?:[switchedStates]
    validRanges?:[interval] states?:whole|[state] element?:type dimensions?:[integer] members?:[valued]
    epoch?:text relativeTo?:operand trueLabel?:text falseLabel?:text fine?:sized
    sizeRange?:interval checks?:[errorCheck]`,
  sized: 'sizeInBits:size',
  unit: 'text:text',
  state: 'label:text value:numeric maxValue?:numeric',
  calibrator: 'name?:text toEng?:curve toRaw?:curve',
  point: 'input:number output:number',
  alarm: `name?:text ranges?:[range] states?:[stateAlarm] otherStates?:level masks?:[mask]
    conditions?:[conditionAlarm] change?:change`,
  range: `level:level ${INTERVAL}`,
  interval: INTERVAL,
  bound: 'value:numeric',
  stateAlarm: 'label:text level:text',
  mask: 'level:level mask:whole expected:whole',
  conditionAlarm: 'level:level when:condition',
  change: 'ranges:[range]',
  switchedCalibrator: 'when:condition use:calibrator',
  switchedAlarm: 'when:condition use:alarm',
  switchedStates: 'when:condition use:[state]',
  switchedNumber: 'when:condition use:number',
  operand: 'name:text on:text path?:[text|number]',
  container: `${ITEM} entries:[entry] base?:containerBase signature?:[bits] presets?:[bits]
    topic?:topic sizeInBits?:integer checks?:[errorCheck]`,
  containerBase: 'container:text condition?:condition',
  topic: 'system:whole type:whole contentId:whole contentMapId:text',
  bits: 'offset:whole sizeInBits:size value:whole',
  run: 'offset:whole sizeInBits:size',
  position: 'from:text offset:integer',
  repeat: 'count:integer gap:integer',
  command: `${ITEM} arguments:[valued] base?:commandBase container?:container verifiers?:[verifier]
    significance?:significance accessGroup?:text`,
  commandBase: 'command:text assignments:[assignment]',
  significance: 'level:text reason?:text',
  verifier: 'name?:text stage:text condition:condition',
  sequence: `${ITEM} steps?:[step]`,
  step: 'command:text assignments:[assignment]',
  assignment: 'argument:text',
};

const PLACED = 'position?:position repeat?:repeat condition?:condition runs?:[run]';
const FIELD = `${PLACED} encoding?:encoding dimensions?:[integer]`;
const ORDERED = 'byteOrder?:text|[whole]';
const CHECKED = 'reference?:text bitsFromReference?:size field?:operand';
const GROUP = 'conditions:[condition]';

/** Shapes that depend on `kind`. The compiler holds each to the model's list of kinds. */
const VARIANTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  entry: {
    parameter: `${FIELD} parameter:text`,
    argument: `${FIELD} argument:text`,
    container: `${PLACED} container:text`,
    fixed: `${PLACED} name?:text sizeInBits:size value:whole`,
    computed: `${PLACED} name?:text sizeInBits:size computation:computation`,
    opaque: `${PLACED} what:text`,
  } satisfies Record<Entry['kind'], string>,
  condition: {
    comparison: 'operand:operand operator:text value:scalar|operand',
    periodic: 'operand:operand period:number phase:number',
    all: GROUP,
    any: GROUP,
    window: 'from:number clock?:operand',
    sustained: 'condition:condition clock?:operand',
    room: 'sizeInBits:number',
    opaque: 'what:text',
  } satisfies Record<Condition['kind'], string>,
  encoding: {
    integer: `${ORDERED} form:integerForm sizeInBits:size`,
    float: `${ORDERED} form:floatForm sizeInBits:size`,
    string: `${ORDERED} charset:charset sizeInBits?:integer terminator?:text`,
    binary: `${ORDERED} sizeInBits:integer`,
  } satisfies Record<Encoding['kind'], string>,
  curve: {
    polynomial: 'coefficients:[number]',
    spline: 'points:[point]',
    math: 'steps:[mathStep]',
    opaque: 'what:text',
  } satisfies Record<Curve['kind'], string>,
  mathStep: {
    input: '',
    constant: 'value:number',
    operand: 'operand:operand',
    operator: 'operator:text',
  } satisfies Record<MathStep['kind'], string>,
  trigger: {
    update: 'operand:operand',
    arrival: 'container:text',
    timer: 'seconds:number',
  } satisfies Record<Trigger['kind'], string>,
  computation: { length: '', parity: 'covers:run', checksum: '', crc: '' } satisfies Record<
    Computation['kind'],
    string
  >,
  errorCheck: {
    crc: `${CHECKED} width?:size polynomial?:whole initialRemainder?:whole finalXor?:whole`,
    checksum: `${CHECKED} algorithm:text hashSizeInBits?:size`,
    parity: `${CHECKED} form:text`,
    xor: CHECKED,
  } satisfies Record<ErrorCheck['kind'], string>,
  varying: { dynamic: 'operand:operand slope:number intercept:number', lookup: 'cases:[switchedNumber]' },
};

/** What a whole type of each kind must have. The map holds only the rest of one, so this is checked after lifting. */
const NEEDED: Readonly<Record<DataType['kind'], string | undefined>> = {
  ...{ integer: undefined, float: undefined, string: undefined, binary: undefined, boolean: undefined },
  ...{ enumerated: 'states', absoluteTime: 'scale', relativeTime: 'scale', array: 'dimensions', aggregate: 'members' },
};

const keyOf =
  (table: object) =>
  (value: unknown): boolean =>
    isText(value) && Object.hasOwn(table, value);

const LEAVES: Readonly<Record<string, (value: unknown) => boolean>> = {
  text: isText,
  texts: (value) => isRecord(value) && Object.values(value).every(isText),
  number: (value) => typeof value === 'number',
  numeric: isNumeric,
  whole: (value) => typeof value === 'bigint' || Number.isInteger(value),
  size: isCount,
  scalar: (value) => typeof value !== 'object' && value !== undefined,
  level: (value) => ALARM_LEVELS.some((level) => level === value),
  typeKind: keyOf(NEEDED),
  integerForm: keyOf(INTEGER_FORMS),
  floatForm: keyOf(FLOAT_FORMS),
  charset: keyOf({ ...CHARSETS, ebcdic: '' }),
};

const parsed = new Map<string, { key: string; optional: boolean; shape: string }[]>();

function hasProperties(data: Record<string, unknown>, listing: string): boolean {
  const properties = cached(parsed, listing, () => {
    const words = [...`${listing} ${ABOUT}`.matchAll(/(\w+)(\??):(\S+)/g)];
    return words.map(([, key = '', mark, shape = '']) => ({ key, optional: mark === '?', shape }));
  });
  return properties.every(
    ({ key, optional, shape }) => (optional && data[key] === undefined) || hasShape(data[key], shape),
  );
}

/** Whether stored data has the shape that lifting relies on. Parsing the file has already limited its depth. */
export function hasShape(data: unknown, shape: string): boolean {
  const leaf = LEAVES[shape];
  if (leaf) return leaf(data);
  if (shape.startsWith('[')) {
    return Array.isArray(data) && data.every((element) => hasShape(element, shape.slice(1, -1)));
  }
  const choices = shape === 'integer' ? ['number', 'varying'] : shape.split('|');
  if (choices.length > 1) return choices.some((choice) => hasShape(data, choice));
  if (!isRecord(data)) return false;
  const variants = VARIANTS[shape];
  const listing = variants ? isText(data.kind) && variants[data.kind] : SHAPES[shape];
  return isText(listing) && hasProperties(data, listing);
}

/** Whether the XTCE and the map together gave all that a type needs. */
export function isWholeType(type: DataType | undefined): boolean {
  if (!type || !keyOf(NEEDED)(type.kind)) return false;
  const needed = NEEDED[type.kind];
  if (needed && !Object.hasOwn(type, needed)) return false;
  if (type.kind === 'array') return isWholeType(type.element);
  if (type.kind === 'aggregate') return type.members.every((member) => isWholeType(member.type));
  return type.kind !== 'enumerated' || Array.isArray(type.states);
}
