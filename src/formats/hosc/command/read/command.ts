import { unlessUsual, type FactTexts } from '../../../../adapt/facts.js';
import {
  compact,
  nonEmpty,
  type Command,
  type Container,
  type Described,
  type Significance,
} from '../../../../model/index.js';
import { locationOf } from '../../delivery/index.js';
import { annotate, factOf } from '../../facts.js';
import { isChecksum, ownFields, type CommandFieldRow } from '../../rules/fields.js';
import { DEFAULT_DESTINATION, UNPLACED_FACTS, type CommandRow } from '../facts.js';
import { isTechnicalName } from '../notation.js';
import { fieldsOfCommand, readLayout } from './layout.js';
import type { CmdSource } from './source.js';
import { readVerifiers } from './verifiers.js';

/** A flag that is neither Y nor N is taken the safe way. */
function significanceOf({ HAZARDOUS = 'N', CRITICAL = 'N' }: CommandRow): Significance | undefined {
  if (HAZARDOUS !== 'N') return { level: 'hazardous' };
  return CRITICAL === 'N' ? undefined : { level: 'critical' };
}

function descriptionsOf({ TECHNICAL_NAME, DESCRIPTION }: CommandRow): Described {
  const standsAlone = TECHNICAL_NAME === undefined && DESCRIPTION !== undefined && !isTechnicalName(DESCRIPTION);
  if (standsAlone) return { shortDescription: DESCRIPTION };
  return { shortDescription: TECHNICAL_NAME, longDescription: DESCRIPTION };
}

/** The columns that its fields say already are left out. */
function factsOf(
  row: CommandRow,
  fields: readonly CommandFieldRow[],
  container: Container | undefined,
  source: CmdSource,
): FactTexts {
  const isHazardous = significanceOf(row)?.level === 'hazardous';
  const holdsOpCode = container?.entries.some((entry) => factOf(entry, 'calculation') === 'O');
  const overrides = row.MASTER_COMMAND && container ? ownFields(row.CMD_MNEMONIC, source) : [];
  const overridden = overrides.map(({ FIELD_MNEMONIC }) => FIELD_MNEMONIC);
  const hasVerifiers = source.where('telemetryVerifier', 'CMD_MNEMONIC', row.CMD_MNEMONIC).length > 0;
  const unplaced = container ? [] : Object.entries(UNPLACED_FACTS);
  return {
    msid: unlessUsual(row.CMD_MNEMONIC, row.MSID),
    destination: unlessUsual(DEFAULT_DESTINATION, row.DEST_TYPE),
    class: row.CLASS,
    opCode: holdsOpCode ? undefined : row.OP_CODE,
    initialState: unlessUsual(isHazardous ? 'D' : 'E', row.INIT_STATE),
    throughput: unlessUsual('N', row.THRU_TYPE),
    critical: isHazardous ? unlessUsual('N', row.CRITICAL) : undefined,
    master: row.MASTER_COMMAND,
    overrides: overridden.sort().join(' '),
    specialProcess: fields.some(isChecksum) ? undefined : unlessUsual('S', row.SPECIAL_PROCESS),
    parityProcess: fields.some((field) => field.UPLINK_DATA_TYPE === 'IPAR') ? undefined : row.PARITY_PROCESS,
    timeConstraint: row.TIME_CONSTRAINT?.toString(),
    verified: hasVerifiers ? undefined : unlessUsual('N', row.TLM_VERIF_FLAG),
    verifierTimeout: hasVerifiers ? undefined : row.TLM_VERIF_TIMEOUT?.toString(),
    ...Object.fromEntries(unplaced.map(([fact, column]) => [fact, row[column]?.toString()])),
  };
}

export function readCommand(row: CommandRow, source: CmdSource): Command {
  const fields = fieldsOfCommand(row, source);
  const isComplete = fields && (fields.length > 0 || (row.LENGTH === 0 && row.VAR_LENGTH === 'N'));
  if (!isComplete) {
    const cause = fields ? 'its fields were not delivered' : 'its master is missing, or leads round in a circle';
    source.about('command', row).warn('hosc-command-incomplete', `${cause}, so it cannot be built`);
  }
  const layout = isComplete ? readLayout(row, fields, source) : undefined;
  return compact({
    name: row.CMD_MNEMONIC,
    ...descriptionsOf(row),
    arguments: layout?.arguments ?? [],
    container: layout?.container,
    verifiers: nonEmpty(readVerifiers(row, source)),
    significance: significanceOf(row),
    accessGroup: row.OWNER_ID,
    annotations: annotate(factsOf(row, fields ?? [], layout?.container, source)),
    source: locationOf(row),
  });
}
