import type { Condition } from '../../../../model/index.js';
import type { Row } from '../../delivery/index.js';
import { counting, selection } from './selectors.js';
import type { TlmSource } from './source.js';
import type { Stream } from './streams.js';

type SubsetRow = Row<'subset'>;

/** Undefined for a subset that is always there, or whose measurement cannot tell. */
export function presenceOf(source: TlmSource, row: SubsetRow): Condition | undefined {
  if (row.SAMPLE_COMP === 'C') return counting(source, row.COUNTER_MSID, row);
  return row.SAMPLE_COMP === 'R' ? selection(source, row.RANGE_MSID, row) : undefined;
}

function isLocated(source: TlmSource, msid: string | undefined, formats: readonly Stream[]): boolean {
  const rows = [source.where('msidSampling', 'MSID', msid), source.where('msidLocation', 'MSID', msid)];
  const isIn = ({ row }: Stream): boolean =>
    rows.every((own) => own.some((one) => one.STREAM_NUMBER === row.STREAM_NUMBER));
  return !!source.comparedBy(msid) && formats.every(isIn);
}

/** What a partial delivery lacks for finding a subset, if anything. The fields of its carrier must have been read. */
export function obstacleTo(source: TlmSource, row: SubsetRow, streams: readonly Stream[]): string | undefined {
  const formats = streams.filter(({ definition }) => definition === row);
  if (formats.length === 0) return 'it has no format';
  if (row.SAMPLE_COMP !== 'D') {
    if (/^[CR]$/.test(row.SAMPLE_COMP ?? '') && !presenceOf(source, row)) return 'nothing tells when it is present';
    return formats.length > 1 && !isLocated(source, row.FORMAT_ID_MSID, formats)
      ? 'nothing tells its formats apart'
      : undefined;
  }
  const siblings = source.where('subset', 'ENCAP_STREAM_NUMBER', row.ENCAP_STREAM_NUMBER);
  const isKnown = (one: SubsetRow): boolean => {
    const own = streams.filter(({ definition }) => definition === one);
    return one.SAMPLE_COMP === 'D'
      ? own.length > 0 && isLocated(source, one.SUBSET_ID_MSID, own)
      : !obstacleTo(source, one, streams);
  };
  const fixed = source.where('msidSampling', 'STREAM_NUMBER', row.ENCAP_STREAM_NUMBER);
  return siblings.every(isKnown) && fixed.every((one) => source.isUsed(one))
    ? undefined
    : 'a random subset is found only when its ID, and all else in its packet, has a place';
}
