import { shown } from '../delivery/rows.js';
import { UPLINK_TYPES, isOneOf } from '../tables/index.js';
import { listOf } from './conditions.js';
import type { CommandFieldRow, UplinkField } from './fields.js';
import type { Lookup } from './lookup.js';
import type { Breach } from './rule.js';

const MAX_EXPONENT = 75;
/** The largest IBM floating point number is just under this. */
const IBM_LIMIT = 16 ** 63;

/** What a field's data stands for: a bigint for B, O and H, a number for D and G, text for A. */
type InputValue = bigint | number | string;

interface Notation {
  readonly words: string;
  readonly pattern: RegExp;
  read(text: string): InputValue | undefined;
}

/** Table I-1. */
const NOTATIONS: ReadonlyMap<string, Notation> = new Map<string, Notation>([
  ['A', { words: 'ASCII text', pattern: /^[ -~]*$/, read: (text) => text }],
  ['B', { words: 'binary digits', pattern: /^[01]+$/, read: (text) => BigInt(`0b${text}`) }],
  ['O', { words: 'octal digits', pattern: /^[0-7]+$/, read: (text) => BigInt(`0o${text}`) }],
  ['H', { words: 'hexadecimal digits', pattern: /^[\da-f]+$/i, read: (text) => BigInt(`0x${text}`) }],
  [
    'D',
    {
      words: 'a decimal number of at most 16 characters',
      pattern: /^(?=.{1,16}$)[+-]?(\d+(\.\d*)?|\.\d+)$/,
      read: Number,
    },
  ],
  [
    'G',
    {
      words: `a number of at most 22 characters with a point and a signed exponent up to ${MAX_EXPONENT}`,
      pattern: /^(?=.{1,22}$)[+-]?(\d+\.\d*|\.\d+)e[+-]\d+$/i,
      read: (text) => (Math.abs(Number(text.split(/e/i)[1])) <= MAX_EXPONENT ? Number(text) : undefined),
    },
  ],
]);

/** Reads a field's data in the notation of its input type. Undefined if malformed. */
export function parseInput(text: string | undefined, inputType: string | undefined): InputValue | undefined {
  const notation = NOTATIONS.get(inputType ?? '');
  return text !== undefined && notation?.pattern.test(text) ? notation.read(text) : undefined;
}

export function malformed(data: string | undefined, { INPUT_DATA_TYPE = '' }: UplinkField): Breach {
  const notation = NOTATIONS.get(INPUT_DATA_TYPE);
  if (data === undefined || !notation || parseInput(data, INPUT_DATA_TYPE) !== undefined) return false;
  return `input type ${INPUT_DATA_TYPE} takes ${notation.words}, not ${shown(data)}`;
}

export function unpaired({ INPUT_DATA_TYPE: input, UPLINK_DATA_TYPE: uplink = '' }: UplinkField): Breach {
  const inputs = UPLINK_TYPES.get(uplink)?.inputs;
  if (!input || !inputs || inputs.includes(input)) return false;
  const taken = inputs.length > 0 ? `input type ${listOf(inputs)}` : 'no input type';
  return `uplink type ${uplink} takes ${taken}, not ${input}`;
}

export function pointsOf(field: CommandFieldRow, lookup: Lookup): { counts: number; value: number }[] {
  return lookup
    .where('pointPairDecalibration', ['CMD_MNEMONIC', 'FIELD_MNEMONIC'], field.CMD_MNEMONIC, field.FIELD_MNEMONIC)
    .map(({ COUNTS, VALUE = NaN }) => ({ counts: COUNTS, value: VALUE }))
    .sort((a, b) => a.counts - b.counts);
}

/** The counts for a value: NaN outside the field's points, and undefined where other rules find the decalibration at fault. */
function decalibrate(value: number, field: UplinkField, lookup: Lookup): number | undefined {
  if (!('DECAL_TYPE' in field) || field.DECAL_TYPE === 'N') return value;
  if (field.DECAL_TYPE === 'PC')
    return field.CAL_COEF_1 ? (value - (field.CAL_COEF_0 ?? 0)) / field.CAL_COEF_1 : undefined;
  const points = pointsOf(field, lookup);
  for (const [at, to] of points.entries()) {
    const from = points[at - 1];
    if (to.value === value) return to.counts;
    if (from && (value - from.value) * (value - to.value) < 0) {
      return from.counts + ((to.counts - from.counts) * (value - from.value)) / (to.value - from.value);
    }
  }
  return points.length < 2 ? undefined : NaN;
}

function converted(data: string | undefined, field: UplinkField, lookup: Lookup): InputValue | undefined {
  const value = parseInput(data, field.INPUT_DATA_TYPE);
  return typeof value === 'number' ? decalibrate(value, field, lookup) : value;
}

export function tooLarge(data: string | undefined, field: UplinkField, lookup: Lookup): Breach {
  const { LENGTH: length, UPLINK_DATA_TYPE: type } = field;
  const value = converted(data, field, lookup);
  if (value === undefined || !length) return false;
  if (typeof value === 'string')
    return value.length > length && `${shown(data)} is longer than the field's ${length} characters`;
  if (Number.isNaN(value)) return `${shown(data)} is outside the field's decalibration points`;
  if (type === 'FIBM')
    return Math.abs(Number(value)) >= IBM_LIMIT && `${shown(data)} is too large for IBM floating point`;
  const counts = typeof value === 'bigint' ? value : Math.sign(value) * Math.round(Math.abs(value));
  const signed = type === 'ITWO' || type === 'IMAG';
  const end = 2 ** (signed ? length - 1 : length);
  const lowest = type === 'ITWO' ? -end : signed ? 1 - end : 0;
  return (
    (counts < lowest || counts >= end) &&
    `${shown(data)} converts to ${counts}, which does not fit ${length} bits of ${type}`
  );
}

/** Decalibration in binary floating point may miss a whole count by this much. */
const COUNT_TOLERANCE = 1e-6;

export function fractional(data: string | undefined, field: UplinkField, lookup: Lookup): Breach {
  const value = isOneOf(field.UPLINK_DATA_TYPE, ['IMAG', 'ITWO', 'IUNS']) && converted(data, field, lookup);
  const isFraction = typeof value === 'number' && Math.abs(value - Math.round(value)) > COUNT_TOLERANCE;
  return isFraction && `${shown(data)} converts to ${value}, and ${field.UPLINK_DATA_TYPE} needs a whole number`;
}
