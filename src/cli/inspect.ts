import type { Command } from 'commander';
import { summarise } from '../compare/summary.js';
import { loadDatabase } from '../workflows/load.js';
import { loadOptionsOf, RESTORING_MAP, withInputOptions, type InputOptions } from './database-options.js';
import { runJob, subcommand, type CommonOptions } from './job.js';
import { printable } from './print-diagnostics.js';

export function register(program: Command): void {
  withInputOptions(subcommand(program, 'inspect', 'Summarise a database.', 'xtcekit inspect mission.dbx --json'))
    .argument('<input...>', 'database files or folders')
    .option('--map <file>', RESTORING_MAP)
    .action((inputs: string[], options: CommonOptions & InputOptions) =>
      runJob(options, async (job) => {
        const { database, format } = await loadDatabase(inputs, job.diagnostics, loadOptionsOf(options));
        if (job.diagnostics.hasErrors) return {};
        const summary = { format, ...summarise(database) };
        const rows = Object.entries(summary).filter(([, value]) => value !== undefined);
        return {
          json: summary,
          text: rows.map(([key, value]) => `${key.padEnd(12)}${printable(String(value))}\n`).join(''),
        };
      }),
    );
}
