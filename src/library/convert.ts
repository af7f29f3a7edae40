import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { readAssignedCuis } from '../c3i/assigned-cuis.js';
import type { XtceVersion } from '../formats/xtce/options.js';
import type { FormatName } from '../registry/types.js';
import { outputDate } from '../io/date.js';
import type { InputFile, OutputFile } from '../io/files.js';
import { piecesOf } from '../io/output.js';
import { UsageError, type Database, type Diagnostics } from '../model/index.js';
import type { MissionFacts } from '../practices/mission.js';
import { parseConfig, type Config } from '../workflows/config.js';
import { convert as write, writesDems } from '../workflows/convert.js';
import { asFile, type Input } from '../workflows/load.js';
import { checked, refuseErrors } from './checked.js';
import { sourceFilesOf } from './load.js';
import { save } from './save.js';

export interface ConvertOptions {
  readonly to: FormatName;
  /** The file to write, or the folder for `hosc` and `tmddat`. Without it, nothing is written. */
  readonly output?: string;
  /** For XTCE. The default is the Required Practices. */
  readonly profile?: 'constellation' | 'native';
  /** For native XTCE. The default is 1.2. */
  readonly xtceVersion?: XtceVersion;
  /** Wrap TMDDAT files as SFDUs. */
  readonly sfdu?: boolean;
  /** Which form of DEM an ASN.1 module describes. The default is `dem`. */
  readonly encoding?: 'dem' | 'per';
  /** For outputs that carry one. The default is that of `SOURCE_DATE_EPOCH`, else today. */
  readonly date?: Date;
  /**
   * The map whose identifiers are kept, if it exists. The new map is saved to the same path. By default, and for a map
   * in memory, that is `output` with the extension `.map.json`.
   */
  readonly map?: Input;
  /** A JSON file of mission facts. */
  readonly config?: Input;
  /** These take precedence over `config`. */
  readonly mission?: MissionFacts;
  /** A CSV file of assigned CxCUIs. */
  readonly cuis?: Input;
  /** Keep the source's names in place of CxCUIs. */
  readonly keepNames?: boolean;
}

/** It serves as the input of any other function, whether or not it was saved. */
export interface ConvertedFile extends InputFile {
  /** The bytes, read as UTF-8. */
  text(): string;
}

export interface Conversion {
  /** One file, or several for `hosc` and `tmddat`. */
  readonly files: readonly [ConvertedFile, ...ConvertedFile[]];
  /** Present when the database was lowered to the Required Practices. */
  readonly map?: ConvertedFile;
}

const EXTENSIONS = { xtce: '.xml', itos: '.dbx', asn1: '.asn', per: '.per', hosc: '', tmddat: '' } as const;

const pathOf = (input: Input): string => (typeof input === 'string' ? input : input.path);

function held(path: string, { content }: OutputFile): ConvertedFile {
  const bytes = Buffer.concat(Array.from(piecesOf(content), (piece) => Buffer.from(piece)));
  return { path, bytes, text: () => bytes.toString() };
}

function checkOptions(options: ConvertOptions): void {
  const { profile, xtceVersion = '1.1', map } = options;
  if (profile !== 'native' && xtceVersion !== '1.1') {
    throw new UsageError('usage', `XTCE ${xtceVersion} needs the native profile`);
  }
  if (map !== undefined && !writesDems(options)) {
    throw new UsageError('map-unused', 'this conversion writes no map; to restore a source, give it to loadDatabase');
  }
}

/** Facts given in code meet the same checks as those in a file. */
async function configOf({ config, mission }: ConvertOptions, diagnostics: Diagnostics): Promise<Config> {
  const given = mission && { path: 'options.mission', bytes: Buffer.from(JSON.stringify(mission)) };
  return {
    ...(config !== undefined && (await parseConfig(asFile(config), diagnostics))),
    ...(given && (await parseConfig(given, diagnostics))),
  };
}

/** Writes a database in another format. It rejects, and saves nothing, if there are errors. */
export function convert(database: Database, diagnostics: Diagnostics, options: ConvertOptions): Promise<Conversion> {
  return checked(diagnostics, async (own) => {
    checkOptions(options);
    const { to, output, profile, xtceVersion, sfdu, encoding, keepNames, date = outputDate() } = options;
    const { cuis: configuredCuis, crcPolynomial, ...mission } = await configOf(options, own);
    const cuis = options.cuis ?? configuredCuis;
    const assignedCuis = cuis === undefined ? undefined : readAssignedCuis(asFile(cuis), own);
    refuseErrors(own);

    const path = output ?? `database${EXTENSIONS[to]}`;
    const beside = `${path.slice(0, path.length - extname(path).length)}.map.json`;
    const earlier = options.map ?? (output === undefined || !writesDems(options) ? undefined : beside);
    const previousMap = earlier && (typeof earlier !== 'string' || existsSync(earlier)) ? asFile(earlier) : undefined;
    const settings = { to, profile, xtceVersion, sfdu, encoding, date, mission, keepNames, assignedCuis, previousMap };
    const written = await write(database, own, settings);
    const [first, ...others] = written.files.map((file) => held(file.name ? join(path, file.name) : path, file));
    const map = written.map && held(typeof earlier === 'string' ? earlier : beside, written.map);
    refuseErrors(own);
    if (!first) throw new UsageError('input-empty', `the database holds nothing that ${to} can describe`);

    if (output !== undefined) {
      // The map goes first: a new XTCE file must never stand beside a map that lacks its identifiers.
      const files = [map ?? [], first, others].flat().map((file) => [file.path, file.bytes] as const);
      save(files, [...sourceFilesOf(database), ...[options.config ?? [], cuis ?? []].flat().map(pathOf)]);
    }
    return { files: [first, ...others], ...(map && { map }) };
  });
}
