import type { Row } from '../../delivery/index.js';
import { presenceOf } from './selectors.js';
import type { TlmSource } from './source.js';
import type { Stream } from './streams.js';

type SubsetRow = Row<'subset'>;

function isLocated(source: TlmSource, msid: string | undefined, formats: readonly Stream[]): boolean {
  const isIn = ({ row }: Stream): boolean =>
    !!source.find('msidSampling', msid, row.STREAM_NUMBER) &&
    source.where('msidLocation', ['MSID', 'STREAM_NUMBER'], msid, row.STREAM_NUMBER).length > 0;
  return !!source.comparedBy(msid) && formats.every(isIn);
}

/** What a partial delivery lacks for finding a subset, if anything. The fields of its carrier must have been read. */
export function obstacleTo(source: TlmSource, row: SubsetRow, streams: readonly Stream[]): string | undefined {
  const formats = streams.filter(({ definition }) => definition === row);
  if (formats.length === 0) return 'it has no format';
  if (row.SAMPLE_COMP !== 'D') {
    if (/^[CR]$/.test(row.SAMPLE_COMP ?? '') && !presenceOf(source, row, row))
      return 'nothing tells when it is present';
    return formats.length > 1 && !isLocated(source, row.FORMAT_ID_MSID, formats)
      ? 'nothing tells its formats apart'
      : undefined;
  }
  const siblings = source.groups('subset', 'ENCAP_STREAM_NUMBER').get(row.ENCAP_STREAM_NUMBER) ?? [];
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
