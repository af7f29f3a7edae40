import { Option, type Command } from 'commander';
import { transcodeFile, type TranscodeFileOptions } from '../operations/transcode.js';
import { chooseOutput, despiteFindings, runAndPrint, subcommand } from './job.js';
import { framingOption, parseCount, withDatabaseOptions, type DatabaseFlags } from './options.js';

export function register(program: Command): void {
  const example = 'xtcekit transcode packets.bin --db mission.dbx --map mission.map.json --to dem -o dems.bin';
  const command = subcommand(program, 'transcode', "Rewrite a source database's packets as DEMs, or back.", example);
  withDatabaseOptions(command, 'the map file that convert wrote for this database, unless it is DEMs already')
    .argument('<data>', 'a file of messages, or - for standard input')
    .addOption(new Option('--to <form>', 'what to write').choices(['dem', 'per', 'native']).makeOptionMandatory())
    .addOption(framingOption())
    .option('--skip-bytes <n>', 'the size of a prefix before each message', parseCount)
    .option('--root <name>', 'read only this container and its descendants')
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .action((data: string, flags: DatabaseFlags<TranscodeFileOptions>) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const output = chooseOutput(flags);
        return { json: await despiteFindings(transcodeFile(data, flags.db, diagnostics, { ...options, output })) };
      }),
    );
}
