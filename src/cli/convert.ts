import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { Option, type Command } from 'commander';
import type { XtceVersion } from '../formats/xtce/options.js';
import { FORMATS } from '../registry/index.js';
import type { FormatName } from '../registry/types.js';
import { outputDate } from '../io/date.js';
import { readInputFile } from '../io/files.js';
import { piecesOf } from '../io/output.js';
import { UsageError } from '../model/index.js';
import { convert, writesDems } from '../workflows/convert.js';
import { applyMap, isInProfile, loadDatabase } from '../workflows/load.js';
import { loadOptionsOf, withInputOptions, type InputOptions } from './database-options.js';
import { print, runJob, subcommand, type CommonOptions, type Job, type Outcome } from './job.js';
import { lowerOptionsOf, withMissionOptions, type MissionOptions } from './mission-options.js';

interface Options extends CommonOptions, InputOptions, MissionOptions {
  readonly to: FormatName;
  readonly output?: string;
  readonly profile?: 'constellation' | 'native';
  readonly xtceVersion?: XtceVersion;
  readonly sfdu?: boolean;
  readonly encoding?: 'dem' | 'per';
}

function checkUsage({ to, output, profile, xtceVersion, sfdu, encoding, json }: Options): void {
  const refuse = (message: string): never => {
    throw new UsageError('usage', message);
  };
  if (to !== 'xtce' && (profile ?? xtceVersion)) refuse('--profile and --xtce-version go with --to xtce');
  if (profile !== 'native' && xtceVersion && xtceVersion !== '1.1') {
    refuse(`the Required Practices use XTCE 1.1; add --profile native for ${xtceVersion}`);
  }
  if (sfdu && to !== 'tmddat') refuse('--sfdu goes with --to tmddat');
  if (encoding && to !== 'asn1') refuse('--encoding goes with --to asn1');
  if (output !== undefined && output !== '-') return;
  if (to === 'hosc' || to === 'tmddat') refuse(`--to ${to} writes a folder; name it with -o`);
  if (json) refuse('--json takes standard output; name the output with -o');
}

async function run(inputs: readonly string[], options: Options, job: Job): Promise<Outcome> {
  checkUsage(options);
  const { to, profile, xtceVersion, sfdu, encoding } = options;
  const output = options.output === '-' ? undefined : options.output;
  const lowering = writesDems(options);
  const mission = await lowerOptionsOf(options, job.diagnostics);
  const loadOptions = {
    ...loadOptionsOf({ crcPolynomial: mission.crcPolynomial, ...options }),
    map: lowering ? undefined : options.map,
  };
  const loaded = await loadDatabase(inputs, job.diagnostics, loadOptions);
  if (job.diagnostics.hasErrors) return {};
  // Lowering profile XTCE again must go through its source, or the new map would forget what the old one held.
  const relowered =
    lowering && to === 'xtce' && options.map !== undefined && isInProfile(loaded) && existsSync(options.map);
  const { database } = relowered ? await applyMap(loaded, options.map, job.diagnostics) : loaded;
  if (job.diagnostics.hasErrors) return {};

  const mapPath = options.map ?? (output && `${output.slice(0, output.length - extname(output).length)}.map.json`);
  const previousMap = lowering && mapPath && existsSync(mapPath) ? readInputFile(mapPath) : undefined;
  const convertOptions = {
    ...mission.lowering,
    to,
    profile,
    xtceVersion,
    sfdu,
    encoding,
    previousMap,
    date: outputDate(),
  };
  const { files, map } = await convert(database, job.diagnostics, convertOptions);
  if (map && !mapPath) job.diagnostics.warning('map-not-written', 'no map file is written; name one with --map or -o');
  if (job.blocked) return {};

  const outputs = job.outputs([...loaded.files.map(({ path }) => path), ...mission.files]);
  const written: string[] = [];
  const write = (path: string, content: (typeof files)[number]['content']): void => {
    outputs.add(path, content);
    written.push(path);
  };
  // The map goes first: a new XTCE file must never stand beside a map that lacks its identifiers.
  if (map && mapPath) write(mapPath, map.content);
  for (const { name, content } of files) {
    if (output !== undefined) write(name === undefined ? output : join(output, name), content);
    else for (const piece of piecesOf(content)) await print(piece);
  }
  return { json: { outputs: written } };
}

export function register(program: Command): void {
  const description = 'Translate a database to another format.';
  const command = subcommand(program, 'convert', description, 'xtcekit convert mission.dbx --to xtce -o mission.xml')
    .argument('<input...>', 'database files or folders')
    .addOption(
      new Option('--to <format>', 'the format to write').choices(FORMATS.map(({ name }) => name)).makeOptionMandatory(),
    )
    .option('-o, --output <path>', 'the file to write, or the folder for hosc and tmddat (default: standard output)')
    .addOption(new Option('--profile <name>', 'for XTCE (default: constellation)').choices(['constellation', 'native']))
    .addOption(
      new Option('--xtce-version <version>', 'for --profile native (default: 1.2)').choices(['1.1', '1.2', '1.3']),
    )
    .addOption(
      new Option('--encoding <form>', 'for ASN.1: the DEM layout, or natural types (default: dem)').choices([
        'dem',
        'per',
      ]),
    )
    .option('--sfdu', 'wrap TMDDAT files as SFDUs')
    .option(
      '--map <file>',
      'the map file to reuse and write (default: OUT with .map.json), or to restore a source from',
    );
  withMissionOptions(withInputOptions(command)).action((inputs: string[], options: Options) =>
    runJob(options, (job) => run(inputs, options, job)),
  );
}
