import type { Command } from 'commander';
import { encodeFile, type EncodeFileOptions } from '../operations/encode.js';
import { chooseOutput, runAndPrint, subcommand } from './job.js';
import { framingOption, withDatabaseOptions, type DatabaseFlags } from './options.js';

export function register(program: Command): void {
  const example = 'xtcekit encode values.jsonl --db mission.xml -o packets.bin';
  withDatabaseOptions(subcommand(program, 'encode', "Turn decode's JSON Lines back into messages.", example))
    .argument('<values>', 'a file of JSON lines, or - for standard input')
    .addOption(framingOption())
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .action((path: string, flags: DatabaseFlags<EncodeFileOptions>) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const held: Buffer[] = [];
        const output = chooseOutput(flags, held);
        const counts = await encodeFile(path, flags.db, diagnostics, { ...options, output });
        if (typeof output === 'string') return { json: counts };
        return { json: { ...counts, bytes: Buffer.concat(held).toString('hex') } };
      }),
    );
}
