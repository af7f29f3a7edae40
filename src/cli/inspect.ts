import type { Command } from 'commander';
import { summarise } from '../compare/summary.js';
import { loadDatabase } from '../operations/load.js';
import { despiteFindings, runAndPrint, subcommand, type Flags } from './job.js';
import { RESTORING_MAP, withInputOptions } from './options.js';
import { printable } from './print-diagnostics.js';

export function register(program: Command): void {
  withInputOptions(subcommand(program, 'inspect', 'Summarise a database.', 'xtcekit inspect mission.dbx --json'))
    .argument('<input...>', 'database files or folders')
    .option('--map <file>', RESTORING_MAP)
    .action((inputs: string[], flags: Flags) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const { database, format } = await despiteFindings(loadDatabase(inputs, diagnostics, options));
        const summary = { format, ...summarise(database) };
        const rows = Object.entries(summary).filter(([, value]) => value !== undefined);
        const lines = rows.map(([key, value]) => `${key.padEnd(12)}${printable(String(value))}\n`);
        return { json: summary, text: lines.join('') };
      }),
    );
}
