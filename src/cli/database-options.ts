import { Option, type Command } from 'commander';
import { FORMATS } from '../registry/index.js';
import type { FormatName } from '../registry/types.js';
import type { Database, Framing } from '../model/index.js';
import { loadDatabase, type LoadOptions } from '../workflows/load.js';
import type { Job } from './job.js';

export interface InputOptions extends Pick<LoadOptions, 'radarMode' | 'decomMap' | 'crcPolynomial'> {
  readonly from?: FormatName;
  readonly map?: string;
}

export interface DatabaseOptions extends InputOptions {
  readonly db: readonly string[];
}

export const RESTORING_MAP =
  "the map file of XTCE in the Required Practices, to restore its source's names and meaning";

/** The options that say how to read a database. */
export function withInputOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--from <format>', 'the format of the database (default: detected)').choices(
        FORMATS.map(({ name }) => name),
      ),
    )
    .addOption(new Option('--radar-mode <mode>', 'TMDDAT: which DECAL file to use').choices(['mapping', 'standby']))
    .option('--decom-map <map>', 'TMDDAT: which map to use, by sequence number or name')
    .option('--crc-polynomial <terms>', 'HOSC: the CRC of AXAF commands, such as x^8+x^2+x+1 or 0x07');
}

export function loadOptionsOf({ from, map, radarMode, decomMap, crcPolynomial }: InputOptions): LoadOptions {
  return { from, map, radarMode, decomMap, crcPolynomial };
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function withDatabaseOptions(command: Command, mapHelp = RESTORING_MAP): Command {
  command.requiredOption('--db <input>', 'a database file or folder; repeat it for several', collect);
  return withInputOptions(command).option('--map <file>', mapHelp);
}

/**
 * The database by which to code messages, or undefined when it has errors. Profile XTCE with a map describes both
 * its DEMs and its source's packets: any framing but `dem` and `per` asks for the packets.
 */
export async function loadMessageDatabase(
  job: Job,
  options: DatabaseOptions,
  framing?: Pick<Framing, 'kind'>,
): Promise<{ database: Database; files: string[] } | undefined> {
  const { database, dems, files } = await loadDatabase(options.db, job.diagnostics, loadOptionsOf(options));
  if (job.blocked) return undefined;
  const wantsDems = !framing || framing.kind === 'dem' || framing.kind === 'per';
  return { database: dems && wantsDems ? dems : database, files: files.map(({ path }) => path) };
}
