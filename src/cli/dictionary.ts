import type { Command } from 'commander';
import { writeDictionaryFiles } from '../operations/dictionary.js';
import { despiteFindings, runAndPrint, subcommand, type Flags } from './job.js';
import { RESTORING_MAP, withInputOptions } from './options.js';
import { printable } from './print-diagnostics.js';

export function register(program: Command): void {
  const example = 'xtcekit dictionary mission.dbx -o dictionary';
  withInputOptions(subcommand(program, 'dictionary', 'Write a database as a site to browse offline.', example))
    .argument('<input...>', 'database files or folders')
    .requiredOption('-o, --output <folder>', 'where to write the site')
    .option('--map <file>', RESTORING_MAP)
    .action((inputs: string[], flags: Flags & { readonly output: string }) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const written = await despiteFindings(writeDictionaryFiles(inputs, diagnostics, options));
        return { json: written, text: `${printable(written.index)}\n` };
      }),
    );
}
