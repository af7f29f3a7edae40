import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseInteger } from '../c3i/integers.js';
import { convertFiles, type ConvertFilesOptions } from '../operations/convert.js';
import type { MissionFacts } from '../practices/mission.js';
import { listFormats } from '../registry/index.js';
import { chooseOutput, runAndPrint, subcommand, type Flags } from './job.js';
import { formatOption, withFormatOptions, withInputOptions } from './options.js';

function parseSystemCode(text: string): number {
  const code = parseInteger(text);
  if (typeof code !== 'number' || code < 0 || code > 2047) throw new InvalidArgumentError('It must be 0 to 2047.');
  return code;
}

function parseRate(text: string): number {
  const value = Number(text);
  if (!(value > 0 && Number.isFinite(value))) throw new InvalidArgumentError('It must be a positive number.');
  return value;
}

/** The facts that the Required Practices need and most sources lack. */
function withMissionOptions(command: Command): Command {
  const classification = new Option('--classification <level>', 'who may have the document');
  return command
    .optionsGroup('Required Practices:')
    .option('--config <file>', 'a JSON file of mission facts; flags take precedence')
    .option('--keep-names', "keep the source's names instead of CxCUIs")
    .option('--cuis <file>', 'a CSV file of assigned CxCUIs: name,CxCUI')
    .option('--cui-prefix <text>', 'the first characters of generated CxCUIs')
    .option('--system-code <n>', 'the DEM system code', parseSystemCode)
    .option('--author <text>', 'the point of contact')
    .addOption(classification.choices(['Public', 'NASA', 'Constellation']))
    .option('--nominal-rate <n>', 'DEMs a second, for packets that state no rate', parseRate)
    .option('--maximum-rate <n>', 'the most DEMs a second, for the same packets', parseRate)
    .option('--access-group <name>', 'for commands that state none');
}

export function register(program: Command): void {
  const description = 'Translate a database to another format.';
  const folders = listFormats().flatMap(({ name, isFolder }) => (isFolder ? name : []));
  const mapHelp = 'the map file to reuse and write (default: OUT with .map.json), or to restore a source from';
  const command = subcommand(program, 'convert', description, 'xtcekit convert mission.dbx --to xtce -o mission.xml')
    .argument('<input...>', 'database files or folders')
    .addOption(formatOption('--to <format>', 'the format to write').makeOptionMandatory())
    .option(
      '-o, --output <path>',
      `the file to write, or the folder for ${folders.join(' or ')} (default: standard output)`,
    );
  withFormatOptions(command, 'write').option('--map <file>', mapHelp);
  withMissionOptions(withInputOptions(command)).action(
    (inputs: string[], flags: Flags<ConvertFilesOptions> & MissionFacts) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const { cuiPrefix, systemCode, author, classification, nominalRate, maximumRate, accessGroup } = flags;
        const mission = { cuiPrefix, systemCode, author, classification, nominalRate, maximumRate, accessGroup };
        const outputs = await convertFiles(inputs, diagnostics, { ...options, mission, output: chooseOutput(flags) });
        return { json: { outputs } };
      }),
  );
}
