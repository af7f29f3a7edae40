import { checkFieldCount, listStarts, joinRuns, whyUnfixed, type FlatField } from '../../../../layout/index.js';
import { valueRuns } from '../../../../codec/values/bit-order.js';
import { XtcekitError, sameData, groupBy, type BitRun } from '../../../../model/index.js';
import { factOf } from '../../facts.js';
import { lengthUnit } from '../../shared/index.js';
import { compositionOf } from '../defaults.js';
import { withFacts, type SomeCells } from '../facts.js';
import { inPlainOrder, type MeasurementLeaf, type Leaves } from './leaves.js';
import { closed, MAX_COUNTER_CELL, nameDependence, presenceOf, type Presence } from './selectors.js';
import type { TlmDelivery } from './target.js';

const MAX_SAMPLES = 999;
const MAX_SYLLABLES = 99;

/** A stream that measurements are being placed in. */
export interface OpenStream {
  readonly target: TlmDelivery;
  readonly leaves: Leaves;
  readonly name: string;
  readonly STREAM_NUMBER: number;
  readonly wordBits: number;
  /** For a TDM stream. */
  readonly minorFrameBits?: number | undefined;
  /** The packet that keeps the last values of its dependent measurements, and the next free byte there. */
  readonly context: { readonly CONTEXT_PACKET_ID?: number; readonly CONTEXT_PROTOCOL?: string; next: number };
}

/** The syllables that the measurement's data type reads as the field's value. */
function syllablesOf({ encoding, sent, sizeInBits }: MeasurementLeaf, field: FlatField): readonly BitRun[] | undefined {
  const own = field.encoding;
  if (!own || field.sizeInBits !== sizeInBits) return undefined;
  if (sameData(own, encoding)) return field.runs ?? [{ offset: 0, sizeInBits }];
  if (!sameData(inPlainOrder(own), inPlainOrder(sent))) return undefined;
  try {
    return joinRuns(valueRuns(own, sizeInBits, field.runs));
  } catch (error) {
    if (error instanceof XtcekitError) return undefined;
    throw error;
  }
}

/** Where each sample starts; undefined if that depends on the message. */
export function startsOf(fields: readonly FlatField[]): number[] | undefined {
  let total = 0;
  for (const { count = 1, entry } of fields) {
    total += count;
    checkFieldCount(total, entry);
  }
  return fields.some(whyUnfixed) ? undefined : fields.flatMap(listStarts);
}

/** The samples as groups of `perGroup`, if they are evenly spaced in that way. */
function composition(
  starts: readonly number[],
  perGroup: number,
  size: number,
  wordBits: number,
): SomeCells<'msidSampling'> | undefined {
  const [first = 0, second = 0] = starts;
  const rate = starts.length / perGroup;
  const stride = perGroup > 1 ? second - first : 1;
  const period = rate > 1 ? (starts[perGroup] ?? 0) - first : wordBits;
  if (!Number.isInteger(rate) || Math.max(rate, perGroup) > MAX_SAMPLES) return undefined;
  if (stride < 1 || period < 1 || period % wordBits !== 0) return undefined;
  if (starts.some((start, at) => start !== first + (at % perGroup) * stride + Math.floor(at / perGroup) * period))
    return undefined;
  return {
    ...(perGroup > 1 && {
      SAMPLE_PER_GROUP: perGroup,
      ...(stride === size ? { PAR_COMP: 'BG' } : { PAR_COMP: 'NG', GROUP_SAMPLE_OFFSET: stride }),
    }),
    ...(rate > 1 && { SAMPLE_COMP: 'S', SAMPLE_RATE: rate, OFFSET: period / wordBits }),
  };
}

function compose(
  site: OpenStream,
  leaf: MeasurementLeaf,
  fields: readonly FlatField[],
  starts: readonly number[],
  isSplit: boolean,
): SomeCells<'msidSampling'> | undefined {
  const [{ entry, count = 1, stride = 0, condition }] = fields as [FlatField];
  const { length } = starts;
  const noted = factOf(entry, 'PAR_COMP');
  const usual = noted ?? compositionOf(leaf.sizeInBits, stride, site.wordBits, !!condition);
  const preferred = fields.length > 1 ? count : usual === 'T' ? 1 : length;
  const divisors = Array.from({ length: Math.min(length, MAX_SAMPLES) }, (_, at) => at + 1).filter(
    (size) => length % size === 0,
  );
  for (const perGroup of isSplit ? [1] : [preferred, ...divisors]) {
    const cells = composition(starts, perGroup, noted === 'NG' ? NaN : leaf.sizeInBits, site.wordBits);
    if (cells && !(condition && cells.SAMPLE_COMP && !site.target.isNative)) return cells;
  }
  return undefined;
}

/** A measurement depends on one other, in every stream. */
function depend({ target, STREAM_NUMBER }: OpenStream, leaf: MeasurementLeaf, presence: Presence): boolean {
  const { SAMPLE_COMP, by } = presence;
  const dependence = nameDependence(presence);
  if (SAMPLE_COMP === 'C' && by.isRange && !target.isNative) return false;
  leaf.dependence ??= dependence;
  if (!sameData(leaf.dependence, dependence)) return false;
  if (SAMPLE_COMP === 'R') by.isRange = true;
  if (SAMPLE_COMP === 'R' || target.isNative) return true;
  by.dataType = 'IUND';
  if (!target.rows('counter').some((row) => row.MSID === by.msid && row.STREAM_NUMBER === STREAM_NUMBER)) {
    const END_VALUE = Math.min(MAX_COUNTER_CELL, 2 ** by.sizeInBits - 1);
    target.add('counter', {
      MSID: by.msid,
      STREAM_NUMBER,
      INIT_VALUE: 0,
      END_VALUE,
      WRAP_AROUND_FLAG: 'W',
      DIR: '+',
      DELTA: 1,
      COUNTER_TYPE: 'N',
    });
  }
  return true;
}

function dependentCells(
  site: OpenStream,
  leaf: MeasurementLeaf,
  { condition, entry }: FlatField,
): SomeCells<'msidSampling'> | undefined {
  const { target, leaves, context } = site;
  const presence = condition && presenceOf(leaves, condition);
  if (condition && !(presence && depend(site, leaf, presence))) return undefined;
  const { next, ...packet } = context;
  const usual = presence ? { ...packet, CONTEXT_LVT_LOCATION: target.isNative ? undefined : next } : {};
  const noted = withFacts('msidSampling', usual, entry.annotations);
  const { CONTEXT_PACKET_ID, CONTEXT_PROTOCOL, CONTEXT_LVT_LOCATION } = noted;
  const cells = { CONTEXT_PACKET_ID, CONTEXT_PROTOCOL, CONTEXT_LVT_LOCATION };
  if (!presence) return cells;
  context.next += Math.ceil(leaf.sizeInBits / 8);
  const { SAMPLE_COMP } = presence;
  const selecting = SAMPLE_COMP === 'R' && !target.isNative ? closed(presence.cells) : presence.cells;
  return { ...cells, SAMPLE_COMP, ...selecting };
}

/** Writes one measurement's place in a stream. */
export function place(
  site: OpenStream,
  leaf: MeasurementLeaf,
  syllables: readonly BitRun[],
  start: number,
  cells: SomeCells<'msidSampling'> = {},
): void {
  const { target, STREAM_NUMBER, wordBits, minorFrameBits } = site;
  const key = { MSID: leaf.msid, STREAM_NUMBER };
  target.add('msidSampling', {
    ...key,
    PAR_COMP: syllables.length > 1 ? 'MS' : 'T',
    SAMPLE_COMP: 'N',
    SAMPLE_RATE: 1,
    ...cells,
  });
  syllables.forEach(({ offset, sizeInBits }, at) => {
    const bit = (start + offset) % (minorFrameBits ?? Infinity);
    target.add('msidLocation', {
      ...key,
      SYLLABLE_NUMBER: at + 1,
      START_MINOR_FRAME: minorFrameBits && Math.floor((start + offset) / minorFrameBits),
      START_WORD: Math.floor(bit / wordBits) + 1,
      START_BIT: bit % wordBits,
      LENGTH: sizeInBits / lengthUnit(leaf.dataType),
    });
  });
  leaf.isPlaced = true;
}

function placeLeaf(site: OpenStream, leaf: MeasurementLeaf, all: readonly FlatField[], shift: number): void {
  const [first] = all as [FlatField];
  const lose = (what: string, cause: string): undefined =>
    leaf.report.warn('hosc-sample-lost', `${what} in ${site.name} are lost: ${cause}`);
  const syllables = syllablesOf(leaf, first);
  const isAlike = (field: FlatField): boolean =>
    sameData(field.condition, first.condition) && sameData(syllablesOf(leaf, field), syllables);
  const fields = all.filter(isAlike);
  const starts = startsOf(fields);
  if (!starts) return lose('its samples', 'their place, size or number depends on the message');
  if (
    !syllables ||
    syllables.length > MAX_SYLLABLES ||
    syllables.some(({ sizeInBits }) => sizeInBits % lengthUnit(leaf.dataType))
  ) {
    return lose(
      'its samples',
      `they are not sent as ${leaf.dataType} of ${leaf.sizeInBits} bits, in up to ${MAX_SYLLABLES} syllables`,
    );
  }
  const dependent = dependentCells(site, leaf, first);
  if (!dependent)
    return lose('its samples', 'their condition is not a count, a state or a range of its one independent measurement');
  if (fields.length < all.length)
    lose('some of its samples', 'they differ from the first in their condition or their form');
  const cells = starts.length > 1 ? compose(site, leaf, fields, starts, syllables.length > 1) : {};
  if (!cells) lose('all but the first of its samples', 'no composition spaces them in that way');
  return place(site, leaf, syllables, shift + (starts[0] ?? 0), { ...cells, ...dependent });
}

/** `shift` is the size of a header that the source's message lacks. */
export function placeFields(site: OpenStream, fields: readonly FlatField[], shift = 0): void {
  for (const [name, own] of groupBy(fields, (field) => (field.entry.kind === 'parameter' ? field.name : undefined))) {
    const leaf = name === undefined ? undefined : site.leaves.byName.get(name);
    if (leaf) placeLeaf(site, leaf, own, shift);
    else {
      const names = own.map((field) => field.name || `${field.entry.kind} bits`).join(', ');
      site.target
        .about({ name: site.name })
        .warn('hosc-detail-lost', `only measurements have a place in a stream, so it loses ${names}`);
    }
  }
}
