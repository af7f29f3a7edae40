import { measureSamples, spanOf } from '../../../../layout/index.js';
import { groupBy, type Condition, type Container, type Entry } from '../../../../model/index.js';
import type { Row } from '../../delivery/index.js';
import { PRIMARY_HEADER_OCTETS } from '../defaults.js';
import { equals, formatChooser, include, includeRepeated, sharedField, type Inclusions } from './inclusion.js';
import { byDefinition, ofKind, type StreamLayout } from './layouts.js';
import { sizeOf } from './source.js';
import type { SubsetStream } from './streams.js';
import { presenceOf } from './selectors.js';

type SubsetLayout = StreamLayout<SubsetStream>;

function includeFixed(formats: readonly SubsetLayout[], row: Row<'subset'>, room: number, into: Inclusions): void {
  const { source } = into;
  const fail = (message: string): undefined => source.about('subset', row).error('hosc-layout-unclear', message);
  const { SAMPLE_COMP = '', START_OCTET = 0, SAMPLE_RATE: count = 0, OFFSET = 0 } = row;
  if (!/^[NSCR]$/.test(SAMPLE_COMP)) return fail(`${SAMPLE_COMP || 'an empty cell'} is not a sampling composition`);
  if (START_OCTET < 1) return fail('it needs a START_OCTET of 1 or more');
  const repeats = SAMPLE_COMP === 'S' && count !== 1;
  if (repeats && !(count > 1 && count < 1000 && OFFSET > 0))
    return fail('its SAMPLE_RATE or its OFFSET is missing or out of range');

  const chooser = formats.length > 1 ? formatChooser(source, formats, ({ stream }) => stream.name) : undefined;
  const target = formats.length > 1 ? chooser : formats[0]?.stream;
  if (!target)
    return fail(`its formats cannot be told apart: ${row.FORMAT_ID_MSID} is not one number in the same place in each`);
  if (chooser) {
    into.choosers.push(chooser);
    for (const format of formats) into.hoisted.set(format, [row.FORMAT_ID_MSID]);
  }
  if (8 * (START_OCTET - 1 + (repeats ? (count - 1) * OFFSET : 0)) + Number(target.sizeInBits) > room) {
    source.breach('hosc-subset-overruns', 'subset', row, 'it runs past the end of the stream that carries it');
  }
  const repeat = repeats ? { count, gap: 8 * OFFSET - Number(target.sizeInBits) } : undefined;
  const entry = include(target.name, 8 * (START_OCTET - 1), { repeat, condition: presenceOf(source, row, row) });
  return into.add(row.ENCAP_STREAM_NUMBER, entry);
}

/** The bit after a carrier's headers, its measurements and its other subsets. */
function endOfFixedPart(carrier: StreamLayout, into: Inclusions, sizes: ReadonlyMap<string, number>): number {
  const { stream, fields } = carrier;
  const sizeOfEntry = (entry: Entry): number => {
    if (entry.kind === 'container') return sizes.get(entry.container) ?? 0;
    const measurement = entry.kind === 'parameter' ? into.source.measurements.get(entry.parameter) : undefined;
    return 'runs' in entry && entry.runs ? spanOf(entry.runs) : measurement ? sizeOf(measurement) : 0;
  };
  let end = stream.kind === 'P' ? 8 * (PRIMARY_HEADER_OCTETS + (stream.definition.SEC_HEADER_LENGTH ?? 0)) : 0;
  for (const entry of [...[...fields.values()].flatMap(({ entries }) => entries), ...into.of(carrier)]) {
    const { count = 1, gap = 0 } = entry.repeat ?? {};
    const size = measureSamples(Number(count), sizeOfEntry(entry), Number(gap));
    end = Math.max(end, Number(entry.position?.offset) + Number(size));
  }
  return 8 * Math.ceil(end / 8);
}

/** Random subsets follow one another from the end of the fixed part, each known by its ID, for as long as they fit. */
function includeRandom(subsets: readonly SubsetLayout[], carrier: StreamLayout, start: number, into: Inclusions): void {
  const { source } = into;
  const { row, name, sizeInBits } = carrier.stream;
  const fail = (message: string): undefined => source.about('streamId', row).error('hosc-layout-unclear', message);
  const ids = groupBy(subsets, ({ stream }) => stream.definition.SUBSET_ID_MSID ?? '');
  const idFields = [...ids].map(([msid, own]) => sharedField(source, own, msid));
  if (idFields.includes(undefined))
    return fail('a random subset of it has no SUBSET_ID_MSID that is one number in one place');
  if (byDefinition(subsets).length < subsets.length) return fail('a random subset of it has more than one format');
  const sizes = subsets.map(({ stream }) => stream.sizeInBits);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (start + most > sizeInBits)
    return fail(`its other fields leave no room for a random subset of ${most / 8} octets`);

  const tests = subsets.map(({ stream: { definition } }) =>
    equals(definition.SUBSET_ID_MSID ?? '', definition.SUBSET_ID),
  );
  const choices = subsets.map(({ stream }, at) => include(stream.name, 0, { condition: tests[at] }));
  const slot: Container = {
    name: `${name}_RANDOM`,
    entries: [...idFields.flatMap((entries) => entries ?? []), ...choices],
  };
  for (const subset of subsets) into.hoisted.set(subset, [subset.stream.definition.SUBSET_ID_MSID]);
  const count = Math.floor((sizeInBits - start) / least);
  if (least === most) {
    into.choosers.push({ ...slot, sizeInBits: most });
    return into.add(row.STREAM_NUMBER, includeRepeated(slot.name, start, count));
  }
  // Only a known ID tells where the next subset starts.
  const known: Condition = { kind: 'any', conditions: tests };
  const condition: Condition = { kind: 'all', conditions: [known, { kind: 'room', sizeInBits: least }] };
  const next: Container = { name: `${slot.name}_NEXT`, entries: [include(slot.name, 0, { condition })] };
  into.choosers.push(slot, next);
  into.add(row.STREAM_NUMBER, include(slot.name, start));
  return into.add(row.STREAM_NUMBER, { kind: 'container', container: next.name, repeat: { count: count - 1, gap: 0 } });
}

export function includeSubsets(layouts: readonly StreamLayout[], into: Inclusions): void {
  const subsets = ofKind(layouts, 'S');
  const isRandom = ({ stream }: SubsetLayout): boolean => stream.definition.SAMPLE_COMP === 'D';
  for (const formats of byDefinition(subsets.filter((subset) => !isRandom(subset)))) {
    const row = formats[0]?.stream.definition;
    const carrier = layouts.find(({ stream }) => stream.row.STREAM_NUMBER === row?.ENCAP_STREAM_NUMBER);
    if (row && carrier) includeFixed(formats, row, carrier.stream.sizeInBits, into);
  }
  const sized = [...layouts.map(({ stream }) => stream), ...into.choosers];
  const sizes = new Map(sized.map(({ name, sizeInBits }) => [name, Number(sizeInBits)]));
  const random = groupBy(subsets.filter(isRandom), ({ stream }) => stream.definition.ENCAP_STREAM_NUMBER);
  const carriers = new Set(subsets.map(({ stream }) => stream.definition.ENCAP_STREAM_NUMBER));
  for (const carrier of layouts) {
    const { stream, facts } = carrier;
    const own = random.get(stream.row.STREAM_NUMBER);
    if (own) includeRandom(own, carrier, endOfFixedPart(carrier, into, sizes), into);
    const SUBSET_FLAG = carriers.has(stream.row.STREAM_NUMBER) ? 'Y' : 'N';
    if (stream.kind === 'P' || stream.kind === 'S') facts.differences(stream.format, { SUBSET_FLAG });
  }
}
