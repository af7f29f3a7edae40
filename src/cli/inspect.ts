import type { Command } from 'commander';
import { inspectFiles } from '../operations/inspect.js';
import { despiteFindings, runAndPrint, subcommand, type Flags } from './job.js';
import { RESTORING_MAP, withInputOptions } from './options.js';
import { printable } from './print-diagnostics.js';

export function register(program: Command): void {
  withInputOptions(subcommand(program, 'inspect', 'Summarise a database.', 'xtcekit inspect mission.dbx --json'))
    .argument('<input...>', 'database files or folders')
    .option('--map <file>', RESTORING_MAP)
    .action((inputs: string[], flags: Flags) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const summary = await despiteFindings(inspectFiles(inputs, diagnostics, options));
        const rows = Object.entries(summary).filter(([, value]) => value !== undefined);
        return {
          json: summary,
          text: rows.map(([key, value]) => `${key.padEnd(12)}${printable(String(value))}\n`).join(''),
        };
      }),
    );
}
