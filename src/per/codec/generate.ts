// Straight-line code for a run of fields. Its source is made of fixed text, field positions and checked numbers only:
// names and everything else from a module reach it as constants.
import { within } from '../errors.js';
import type { Asn1Record, Asn1Value, Asn1Field } from '../types.js';
import { asKey, fieldOf } from '../values.js';
import { placesOf, type CoderOf } from './coder.js';
import { defaultOf, isDefault } from './defaults.js';
import { inlineOf, type Inline, type InlineBits } from './inline.js';
import type { BitReader } from './reader.js';
import type { BitWriter } from './writer.js';

export type DecodedRecord = Record<string, Asn1Value>;

export interface RunWriter {
  valuesOf(record: Asn1Record): unknown[];
  /** Writes the presence bits of the optional fields. */
  writePresence(writer: BitWriter, values: readonly unknown[]): void;
  /** Returns how many of the fields have a value. */
  write(writer: BitWriter, values: readonly unknown[]): number;
}

/**
 * Reads the fields, whose presence bits start at `presence`, into `this`. As a constructor it makes a plain object
 * with room for them all, which the engine keeps in its fast form.
 */
export type RunReader = (new (reader: BitReader, presence: number) => DecodedRecord) &
  ((this: DecodedRecord, reader: BitReader, presence: number) => void);

/** Keeps each function small enough for the optimising compiler. */
export const FIELDS_PER_RUN = 100;
const SHAPES_PER_GETTER = 4;
const MAX_GETTERS = 16;

interface RunField {
  readonly field: Asn1Field;
  readonly at: number;
  readonly inline: Inline | undefined;
}

/**
 * Neighbouring inline fields that are always there lie at fixed offsets, so they move as whole words, cut and joined
 * by constant shifts. Anything out of the ordinary sends the stretch to its fields' coders, which alone give errors.
 */
type Stretch = [RunField, ...RunField[]];

function stretchesOf(slots: readonly RunField[]): Stretch[] {
  const joins = (slot: RunField | undefined): boolean => !!slot?.inline && !slot.field.optional;
  const stretches: Stretch[] = [];
  for (const slot of slots) {
    if (joins(slot) && joins(slots[slot.at - 1])) stretches.at(-1)?.push(slot);
    else stretches.push([slot]);
  }
  return stretches;
}

function eachWord(bits: number, source: (word: number) => string): string {
  return Array.from({ length: Math.ceil(bits / 32) }, (_, word) => source(word)).join(' ');
}

/** Each step is a statement, and the pieces that are then ready. Nothing is written until all have run. */
function writeWords(steps: readonly (readonly [string, readonly InlineBits[]])[]): string {
  let offset = 0;
  const join = ({ width, source }: InlineBits): string => {
    const word = offset >> 5;
    const spare = 32 - (offset & 31) - width;
    offset += width;
    if (spare >= 0) return `w${word} |= (${source}) << ${spare};`;
    return `w${word} |= (${source}) >>> ${-spare}; w${word + 1} = (${source}) << ${32 + spare};`;
  };
  const joins = steps.map(([statement, pieces]) => `${statement} ${pieces.map(join).join(' ')}`).join('\n');
  const store = (word: number): string =>
    `v.setInt32(i + ${4 * word}, ${word ? `w${word - 1}` : 'w.pending'} << 1 << 31 - s | w${word} >>> s);`;
  // The bits already pending can push the last ones into a further word.
  return `${eachWord(offset + 7, (word) => `let w${word} = 0;`)} ${joins}
    w.reserve(${(offset + 7) >> 3}); const v = w.view, i = w.length, s = w.pendingCount;
    ${eachWord(offset + 7, store)} w.advance(${offset});`;
}

function isSent({ field, at }: RunField): string {
  return `o[${at}] !== undefined${field.default === undefined ? '' : ` && !isDefault(fields[f = ${at}], o[${at}])`}`;
}

function writePresence(slots: readonly RunField[]): string {
  const optional = slots.filter(({ field }) => field.optional);
  return writeWords(optional.map((slot) => ['', [{ width: 1, source: `${isSent(slot)} ? 1 : 0` }]]));
}

function write(stretch: Stretch): string {
  const [first] = stretch;
  let body = stretch.map(({ at }) => `f = ${at}; c${at}.encode(w, o[${at}]);`).join(' ');
  if (first.inline) {
    const steps = stretch.map(({ at, inline }) => {
      const { accepts, pieces } = inline as Inline;
      return [`x = o[${at}]; if (!(${accepts})) break inPlace;`, pieces] as const;
    });
    body = `done: { inPlace: { ${writeWords(steps)} break done; } ${body} }`;
  }
  return first.field.optional
    ? `if (o[${first.at}] === undefined) held--; else if (${isSent(first)}) { ${body} }`
    : body;
}

function readInPlace(stretch: Stretch): string {
  let offset = 0;
  const cut = ({ width }: InlineBits): string => {
    const word = offset >> 5;
    const shift = offset & 31;
    const spill = shift + width > 32 ? ` | w${word + 1} >>> ${32 - shift}` : '';
    offset += width;
    return `((w${word} << ${shift}${spill}) >>> ${32 - width})`;
  };
  const cuts = stretch.map(({ at, inline }) => `${inline?.decode(inline.pieces.map(cut))} x${at} = x;`).join('\n');
  const load = (word: number): string =>
    `const w${word} = v.getInt32(i + ${4 * word}) << s | v.getUint8(i + ${4 * word + 4}) >> 8 - s;`;
  return `if (p <= end - ${offset}) {
    const i = p >> 3, s = p & 7; ${eachWord(offset, load)} ${cuts} p += ${offset}; break done; }`;
}

function read(stretch: Stretch): string {
  const [{ field, at, inline }] = stretch;
  const calls = stretch.map((slot) => `f = ${slot.at}; x${slot.at} = c${slot.at}.decode(r);`);
  let body = `r.position = p; ${calls.join(' ')} p = r.position;`;
  if (inline) body = `done: { inPlace: ${readInPlace(stretch)} ${body} }`;
  if (!field.optional) return body;
  const otherwise = field.default === undefined ? '' : `else x${at} = defaultOf(fields[${at}]);`;
  return `if (b[q >> 3] & 128 >> (q++ & 7)) { ${body} } ${otherwise}`;
}

/** The fields that are always there go first, so that records share as much of their shape as they can. */
function store(slots: readonly RunField[]): string {
  const always = ({ field }: RunField): boolean => !field.optional || field.default !== undefined;
  return slots
    .toSorted((a, b) => +always(b) - +always(a))
    .map((slot) => `${always(slot) ? '' : `if (x${slot.at} !== undefined) `}this[k${slot.at}] = x${slot.at};`)
    .join('\n');
}

function constantsOf({ at, inline }: RunField): string {
  const listed = inline?.values ? `, values${at} = lists[${at}], places${at} = placesOf(values${at})` : '';
  return `const k${at} = keys[${at}], c${at} = coders[${at}]${listed};`;
}

let evaluated = 0;

/** The number keeps equal sources apart, since the engine would pool what it learns about them. */
function evaluate(source: string, constants: Record<string, unknown>): unknown {
  const body = `'use strict'; /* ${evaluated++} */ ${source}`;
  return new Function(...Object.keys(constants), body)(...Object.values(constants));
}

function generateGetter(keys: readonly string[]): RunWriter['valuesOf'] {
  const constants = keys.map((_, at) => `const k${at} = keys[${at}];`);
  const reads = keys.map((key, at) => (key in Object.prototype ? `fieldOf(o, k${at})` : `o[k${at}]`));
  return evaluate(`${constants.join(' ')} return (o) => [${reads.join()}];`, {
    keys,
    fieldOf,
  }) as RunWriter['valuesOf'];
}

/**
 * Each pattern of optional fields gives records another shape, and code that has met more than a few shapes gets
 * fields many times more slowly. So the first patterns met have a getter each, and the rest share one.
 */
function getterOf(fields: readonly Asn1Field[]): RunWriter['valuesOf'] {
  const keys = fields.map((field) => asKey(field.name));
  const optional = keys.filter((_, at) => fields[at]?.optional);
  const shared = generateGetter(keys);
  if (2 ** optional.length <= SHAPES_PER_GETTER) return shared;
  const getters = new Map<number, typeof shared>();
  return (record) => {
    let pattern = 0;
    for (const key of optional) pattern = (pattern * 3 + (record[key] === undefined ? 0 : 1)) | 0;
    let getter = getters.get(pattern);
    if (!getter && getters.size < MAX_GETTERS) getters.set(pattern, (getter = generateGetter(keys)));
    return (getter ?? shared)(record);
  };
}

/** Functions are in parentheses so that the engine compiles them at once, and does not parse them twice. */
function generate(fields: readonly Asn1Field[], coderOf: CoderOf, source: (slots: RunField[]) => string): unknown {
  const slots = fields.map((field, at) => ({ field, at, inline: inlineOf(field.type, at) }));
  const keys = fields.map((field) => asKey(field.name));
  const coders = fields.map((field) => coderOf(field.type));
  const lists = slots.map((slot) => slot.inline?.values);
  const constants = { fields, keys, coders, lists, placesOf, within, isDefault, defaultOf };
  return evaluate(`${slots.map(constantsOf).join('\n')} return ${source(slots)};`, constants);
}

function guarded(source: string): string {
  return `let f = 0, u = 0, x; try {\n${source}\n} catch (error) { throw within(error, fields[f].name); }`;
}

export function generateReader(fields: readonly Asn1Field[], coderOf: CoderOf): RunReader {
  const source = (slots: RunField[]): string => `(function (r, q) {
    const b = r.bytes, v = r.view, end = r.end < r.viewEnd ? r.end : r.viewEnd;
    let p = r.position;
    ${slots.map(({ at }) => `let x${at};`).join(' ')}
    ${guarded(stretchesOf(slots).map(read).join('\n'))}
    r.position = p;
    ${store(slots)}
  })`;
  return Object.assign(generate(fields, coderOf, source) as RunReader, { prototype: Object.prototype });
}

export function generateWriter(fields: readonly Asn1Field[], coderOf: CoderOf): RunWriter {
  const source = (slots: RunField[]): string => `{
    writePresence: (function (w, o) { ${guarded(writePresence(slots))} }),
    write: (function (w, o) {
      let held = ${fields.length}; ${guarded(stretchesOf(slots).map(write).join('\n'))} return held;
    }),
  }`;
  return { ...(generate(fields, coderOf, source) as RunWriter), valuesOf: getterOf(fields) };
}
