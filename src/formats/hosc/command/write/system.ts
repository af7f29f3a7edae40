import type { Database } from '../../../../model/index.js';
import type { Delivery, Row } from '../../delivery/index.js';
import { legalName } from '../../shared/index.js';
import { TABLES } from '../../tables/index.js';
import { DEFAULT_OWNER } from '../../telemetry/defaults.js';
import { DEFAULT_DESTINATION } from '../facts.js';
import type { WrittenCommand } from './command.js';
import { DEFAULT_WORD_BITS } from './layout.js';
import type { CmdWriter } from './writer.js';

const DEFAULT_REVISION = '0001';
const MOST_WORDS = 10 ** TABLES.destination.columns.MAX_WORDS.length - 1;

/** Just large enough for the commands that go to it. */
function destinationOf(commands: readonly WrittenCommand[]): Row<'destination'> {
  let [MAX_HEADER_LENGTH, MAX_WORDS] = [1, 1];
  for (const { layout, row } of commands) {
    if (!layout || row.DEST_TYPE !== DEFAULT_DESTINATION) continue;
    const headerWords = layout.headerBits / layout.wordBits;
    MAX_HEADER_LENGTH = Math.max(MAX_HEADER_LENGTH, headerWords);
    MAX_WORDS = Math.max(MAX_WORDS, layout.words === undefined ? MOST_WORDS : headerWords + layout.words);
  }
  return { DEST_TYPE: DEFAULT_DESTINATION, MAX_HEADER_LENGTH, MAX_WORDS, WORD_LENGTH: DEFAULT_WORD_BITS };
}

/**
 * The system, the destination and the owners that commands from another format need. The project is ISS, whose rules
 * leave names and lengths free. A partial HOSC delivery stays as partial as it was.
 */
export function systemTables(
  database: Database,
  commands: readonly WrittenCommand[],
  owned: readonly { readonly OWNER_ID?: string }[],
  telemetry: Delivery,
  { stored, diagnostics }: CmdWriter,
): Delivery {
  const isForeign = commands.some(({ isNative }) => !isNative);
  const owners = new Set(isForeign || stored.commandOwner ? owned.flatMap(({ OWNER_ID }) => OWNER_ID ?? []) : []);
  for (const { OWNER_ID } of stored.commandOwner ?? []) owners.delete(OWNER_ID);
  const commandOwner = [...(stored.commandOwner ?? []), ...[...owners].map((OWNER_ID) => ({ OWNER_ID }))];
  if (!isForeign) return { commandOwner };
  const { MISSION = legalName(database.name).slice(0, 4), REVISION = DEFAULT_REVISION } =
    telemetry.telemetrySystem?.[0] ?? {};
  const commandSystem = stored.commandSystem ?? [{ PROJECT: DEFAULT_DESTINATION, MISSION, REV: REVISION }];
  const destination = stored.destination ?? [destinationOf(commands)];
  diagnostics.warning(
    'hosc-command-defaults',
    `commands take defaults for what the source does not say: project ${commandSystem[0]?.PROJECT}, mission ${commandSystem[0]?.MISSION}, ` +
      `destination ${destination[0]?.DEST_TYPE} with ${destination[0]?.WORD_LENGTH}-bit words, owner ${stored.commandOwner?.[0]?.OWNER_ID ?? DEFAULT_OWNER}, ` +
      'the mnemonic as the MSID, and the first fields as the header',
  );
  return { commandSystem, destination, commandOwner };
}
