import { Diagnostics } from '../../../model/index.js';
import { gatherBlocks, type DecomBlock } from '../rules/blocks.js';
import { encodingOf } from '../data-types.js';
import { readLayout } from '../rules/placements.js';
import { TmddatRow } from '../records/row.js';
import type { TableRecord } from '../records/tables.js';

/**
 * The DECOM records that pass the rules. A message may switch on a value that it does not always hold, which a record
 * may not. Leaving one record out can leave others with no PARENT or SWITCH, so it goes on until none is at fault.
 */
export function soundRecords(
  records: readonly TableRecord[],
  dnTypes: ReadonlyMap<string, string>,
  onLost: (record: TableRecord, cause: string) => void,
): readonly TableRecord[] {
  const isCountable = ({ key, main }: DecomBlock): boolean =>
    encodingOf(dnTypes.get(key) ?? '', main.size)?.kind === 'integer';
  for (let kept = records; ;) {
    const found = new Diagnostics({ validating: true });
    const rows = kept.map((record, line) => new TmddatRow({ ...record, at: { file: 'DECOM', line } }, found));
    readLayout(gatherBlocks(rows), isCountable, found);
    const faults = new Map(found.items.filter(({ severity }) => severity === 'error').map((one) => [one.line, one]));
    if (faults.size === 0) return kept;
    kept = kept.filter((record, line) => {
      const fault = faults.get(line)?.message;
      if (fault) onLost(record, fault.slice(`${record.cells.BLOCK_ID}: `.length));
      return !fault;
    });
  }
}
