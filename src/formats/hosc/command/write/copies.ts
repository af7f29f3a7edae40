import { ItemReport } from '../../../../adapt/item-report.js';
import { sameData, type Diagnostics } from '../../../../model/index.js';
import { factOf } from '../../facts.js';
import type { WrittenCommand } from './command.js';

function leadsBack(start: WrittenCommand, commands: ReadonlyMap<string | undefined, WrittenCommand>): boolean {
  const seen = new Set<WrittenCommand>();
  for (let link: WrittenCommand | undefined = start; link; link = commands.get(link.row.MASTER_COMMAND)) {
    if (seen.has(link)) return true;
    seen.add(link);
  }
  return false;
}

/** Leaves each copy the fields that it overrode, and any that differ from its master's now. */
export function withoutInherited(all: readonly WrittenCommand[], diagnostics: Diagnostics): WrittenCommand[] {
  const commands = new Map<string | undefined, WrittenCommand>(
    all.map((written) => [written.row.CMD_MNEMONIC, written]),
  );
  const shapeOf = ({ fields }: WrittenCommand): unknown => fields.map(({ place, cells }) => [place, cells.LENGTH]);
  return all.map((copy) => {
    const { command, row, fields, layout } = copy;
    const { MASTER_COMMAND, ...alone } = row;
    if (!MASTER_COMMAND || !layout) return copy;
    const master = commands.get(MASTER_COMMAND);
    if (!master || leadsBack(copy, commands) || !sameData(shapeOf(master), shapeOf(copy))) {
      const report = ItemReport.about(command, diagnostics, 'command');
      report.warn(
        'hosc-master-lost',
        `it is written in full, since it no longer has the shape of its master ${MASTER_COMMAND}`,
      );
      return { ...copy, row: alone };
    }
    const overrides = new Set(factOf(command, 'overrides')?.split(' '));
    const own = fields.filter(({ place, cells, points }, at) => {
      const original = master.fields[at];
      return overrides.has(place.FIELD_MNEMONIC) || !sameData([cells, points], [original?.cells, original?.points]);
    });
    return { ...copy, fields: own };
  });
}
