import type { Command } from 'commander';
import { writeVectors } from '../operations/vectors.js';
import { runAndPrint, subcommand } from './job.js';
import { withDatabaseOptions, type DatabaseFlags } from './options.js';

export function register(program: Command): void {
  const example = 'xtcekit vectors --db mission.xml -o vectors';
  withDatabaseOptions(subcommand(program, 'vectors', 'Generate boundary vectors for a database.', example))
    .requiredOption('-o, --output <folder>', 'where to write vectors.json')
    .action((flags: DatabaseFlags<object> & { readonly output: string }) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const { vectors, file } = await writeVectors(flags.db, diagnostics, options);
        const text = `Wrote ${vectors} vectors to ${file}. Their expected values come from xtcekit's codec.\n`;
        return { text, json: { vectors, file } };
      }),
    );
}
