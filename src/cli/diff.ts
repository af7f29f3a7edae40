import type { Command } from 'commander';
import { describeDifference, type Difference } from '../compare/diff.js';
import { diffFiles } from '../operations/diff.js';
import { despiteFindings, runAndPrint, subcommand, type Flags } from './job.js';
import { withInputOptions } from './options.js';
import { printable } from './print-diagnostics.js';

const SHOWN = 200;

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
    .action((a: string, b: string, flags: Flags) =>
      runAndPrint(flags, async (diagnostics, options) => {
        const differences = await despiteFindings(diffFiles(a, b, diagnostics, options));
        return { failed: differences.length > 0, json: { differences }, text: render(differences, !!flags.verbose) };
      }),
    );
}
