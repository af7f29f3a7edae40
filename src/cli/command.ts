import type { Command } from 'commander';
import { writeCommand, type WriteCommandOptions } from '../operations/command.js';
import { chooseOutput, runAndPrint, subcommand } from './job.js';
import { framingOption, withDatabaseOptions, type DatabaseFlags } from './options.js';

export function register(program: Command): void {
  const example = 'xtcekit command heaterctl shade temp=22.4 --db mission.dbx';
  withDatabaseOptions(subcommand(program, 'command', 'Build one command, or a sequence, and print it as hex.', example))
    .argument('<name>', 'a command or a sequence')
    .argument('[arguments...]', 'NAME=VALUE in engineering units, or a label that only one argument has')
    .addOption(framingOption())
    .option('-o, --output <file>', 'where to write the hex (default: standard output)')
    .action((name: string, words: string[], flags: DatabaseFlags<WriteCommandOptions>) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const output = chooseOutput(flags, []);
        const built = await writeCommand([name, ...words], flags.db, diagnostics, { ...options, output });
        const commands = built.map((command) => ({
          ...command,
          warnings: undefined,
          bytes: Buffer.from(command.bytes).toString('hex'),
        }));
        return { json: { bytes: commands.map(({ bytes }) => bytes).join(''), commands } };
      }),
    );
}
