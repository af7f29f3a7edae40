import type { Command } from 'commander';
import { describeDifference, diffDatabases, type Difference } from '../compare/diff.js';
import { UsageError } from '../model/index.js';
import { applyMap, isInProfile, loadDatabase, type LoadedDatabase } from '../workflows/load.js';
import { loadOptionsOf, withInputOptions, type InputOptions } from './database-options.js';
import { runJob, subcommand, type CommonOptions, type Job } from './job.js';
import { printable } from './print-diagnostics.js';

const SHOWN = 200;

async function restore(sides: LoadedDatabase[], map: string, job: Job): Promise<LoadedDatabase[]> {
  if (!sides.some(isInProfile)) {
    throw new UsageError('map-unused', 'neither side is XTCE in the Required Practices', { file: map });
  }
  return Promise.all(sides.map((side) => (isInProfile(side) ? applyMap(side, map, job.diagnostics) : side)));
}

function render(differences: readonly Difference[], verbose: boolean): string {
  const shown = verbose ? differences : differences.slice(0, SHOWN);
  const lines = shown.map((difference) => {
    const at = difference.sourceAfter ?? difference.sourceBefore;
    return printable(`${at?.line ? `${at.file}:${at.line}: ` : ''}${describeDifference(difference)}`);
  });
  const rest = shown.length < differences.length ? `; --verbose lists them all` : '';
  const total = `${differences.length || 'No'} difference${differences.length === 1 ? '' : 's'}${rest}.`;
  return `${[...lines, total].join('\n')}\n`;
}

export function register(program: Command): void {
  const description = 'Compare the meaning of two databases, in any formats.';
  withInputOptions(
    subcommand(program, 'diff', description, 'xtcekit diff mission.dbx mission.xml --map mission.map.json'),
  )
    .argument('<a>', 'a database file or folder')
    .argument('<b>', 'another')
    .option('--map <file>', 'the map file of the side that is in the Required Practices')
    .action((a: string, b: string, options: CommonOptions & InputOptions) =>
      runJob(options, async (job) => {
        const { map, ...loadOptions } = loadOptionsOf(options);
        let sides: LoadedDatabase[] = [];
        for (const input of [a, b]) sides.push(await loadDatabase([input], job.diagnostics, loadOptions));
        if (options.map && !job.diagnostics.hasErrors) sides = await restore(sides, options.map, job);
        const [before, after] = sides;
        if (!before || !after || job.diagnostics.hasErrors) return {};
        const differences = diffDatabases(before.database, after.database);
        return { failed: differences.length > 0, json: { differences }, text: render(differences, !!options.verbose) };
      }),
    );
}
