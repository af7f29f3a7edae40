import { spanOf, rebaseRuns, countBits } from '../../../../layout/index.js';
import { atBit, compact, type BitRun, type ParameterEntry } from '../../../../model/index.js';
import { locationOf, type Row } from '../../delivery/index.js';
import { lengthUnit } from '../../shared/index.js';
import { ONCE, isClear, reachOf, spacingsOf, type Spacing } from '../../shared/spacing.js';
import { compositionOf } from '../defaults.js';
import { Facts } from '../facts.js';
import { presenceOf } from './selectors.js';
import { sizeOf, type TlmSource } from './source.js';
import type { Stream } from './streams.js';

/** The samples of one measurement in one stream. */
export interface StreamField {
  readonly msid: string;
  /** The syllables of the first sample, from the start of the stream. */
  readonly runs: readonly BitRun[];
  readonly entries: readonly ParameterEntry[];
  /** The column of the Measurement table that its condition holds. */
  readonly dependence?: 'COUNTER_MSID' | 'RANGE_MSID' | undefined;
}

type Sampling = Row<'msidSampling'>;

/** Words count from 1; minor frames and bits count from 0. */
function runOf(row: Row<'msidLocation'>, { minorFrameBits, wordBits }: Stream, unit: number): BitRun {
  const offset = (row.START_MINOR_FRAME ?? 0) * minorFrameBits + (row.START_WORD - 1) * wordBits + row.START_BIT;
  return { offset, sizeInBits: row.LENGTH * unit };
}

function faultOf(
  row: Sampling,
  runs: readonly BitRun[],
  size: number,
  spacings: readonly Spacing[],
): string | undefined {
  const held = countBits(runs);
  if (held !== size) return `its syllables hold ${held} bits, and the measurement has ${size}`;
  if (runs.some((run) => run.offset < 0 || run.sizeInBits < 1)) return 'a syllable is empty, or starts before word 1';
  if (!/^(T|MS|BG|NG)$/.test(row.PAR_COMP)) return `${row.PAR_COMP} is not a parameter composition`;
  if (!/^[NSCR]$/.test(row.SAMPLE_COMP)) return `${row.SAMPLE_COMP} is not a sampling composition`;
  return spacings.every(isClear)
    ? undefined
    : 'the number of its samples, or the offset between them, is missing or out of range';
}

/** The packet that holds a stream's last values. */
export type ContextPacket = Pick<Sampling, 'CONTEXT_PACKET_ID' | 'CONTEXT_PROTOCOL'>;

function readField(source: TlmSource, row: Sampling, stream: Stream, carrier: ContextPacket): StreamField | undefined {
  const measurement = source.measurements.get(row.MSID);
  const locations = source
    .where('msidLocation', ['MSID', 'STREAM_NUMBER'], row.MSID, row.STREAM_NUMBER)
    .toSorted((a, b) => a.SYLLABLE_NUMBER - b.SYLLABLE_NUMBER);
  const [first] = locations;
  if (!measurement || !first || locations.some(({ origin }) => origin?.damaged)) return undefined;
  const size = sizeOf(measurement);
  const runs = locations.map((location) => runOf(location, stream, lengthUnit(measurement.DATA_TYPE)));
  const [group, occurrences] = spacingsOf(row, size, stream.wordBits);
  const lacksFrame = stream.kind === 'T' && locations.some(({ START_MINOR_FRAME }) => START_MINOR_FRAME === undefined);
  const fault = lacksFrame ? 'a syllable has no START_MINOR_FRAME' : faultOf(row, runs, size, [group, occurrences]);
  if (fault) return source.about('msidSampling', row).error('hosc-layout-unclear', fault);

  const dependence = row.SAMPLE_COMP === 'C' ? 'COUNTER_MSID' : row.SAMPLE_COMP === 'R' ? 'RANGE_MSID' : undefined;
  const condition = presenceOf(source, row, measurement);
  if (dependence && !condition) {
    const message = `its ${dependence} cannot tell when it is present, so it is left unplaced`;
    return source.about('msidSampling', row).warn('hosc-sample-unplaced', message);
  }
  const { offset: start, runs: pieces } = rebaseRuns(runs);
  const span = pieces ? spanOf(pieces) : size;
  if (start + span + reachOf([group, occurrences]) > stream.sizeInBits) {
    const message = 'it runs past the end of its stream, so it is left unplaced';
    return source.about('msidSampling', row).warn('hosc-sample-unplaced', message);
  }
  if (measurement.EHS_HEADER_FLAG === 'H') {
    const message = 'it is in the EHS header, which no document at hand describes; its place is counted like any other';
    source.about('msidSampling', row).warn('hosc-header-assumed', message);
  }

  const [inner, outer] = group.count > 1 ? [group, occurrences] : [occurrences, ONCE];
  const facts = new Facts();
  const usual = inner.count > 1 ? compositionOf(size, inner.stride, stream.wordBits, !!condition) : 'T';
  if (runs.length === 1 && inner.count > 1 && outer.count === 1) facts.differences(row, { PAR_COMP: usual });
  facts.differences(row, {
    CONTEXT_PACKET_ID: undefined,
    CONTEXT_PROTOCOL: undefined,
    CONTEXT_LVT_LOCATION: undefined,
    ...(condition && carrier),
  });
  const entries = Array.from({ length: outer.count }, (_, at): ParameterEntry =>
    compact({
      kind: 'parameter',
      parameter: row.MSID,
      position: atBit(start + at * outer.stride),
      runs: pieces,
      repeat: inner.count > 1 ? { count: inner.count, gap: inner.stride - span } : undefined,
      condition,
      annotations: at === 0 ? facts.annotations : undefined,
      source: locationOf(first),
    }),
  );
  source.use([row, ...locations]);
  return { msid: row.MSID, runs, entries, dependence };
}

/** The fields of a stream by MSID, in the order of their places. */
export function readFields(source: TlmSource, stream: Stream, carrier: ContextPacket): Map<string, StreamField> {
  const rows = source.where('msidSampling', 'STREAM_NUMBER', stream.row.STREAM_NUMBER);
  const fields = rows.flatMap((row) => readField(source, row, stream, carrier) ?? []);
  const placeOf = ({ entries }: StreamField): number => Number(entries[0]?.position?.offset);
  fields.sort((a, b) => placeOf(a) - placeOf(b) || (a.msid < b.msid ? -1 : 1));
  return new Map(fields.map((field) => [field.msid, field]));
}
