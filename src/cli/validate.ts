import type { Command } from 'commander';
import { validate, type ValidationReport } from '../operations/read/validate.js';
import { runAndPrint, subcommand, type Flags } from './job.js';
import { withFormatOptions, withInputOptions } from './options.js';

function render({ valid, checked, skipped, diagnostics }: ValidationReport): string {
  const count = (severity: string): string => {
    const total = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return `${total} ${severity}${total === 1 ? '' : 's'}`;
  };
  const verdict = `${valid ? 'Valid' : 'Not valid'}: ${count('error')}, ${count('warning')}.`;
  return [`${verdict} Checked: ${checked.join(', ')}.`, ...skipped].map((line) => `${line}\n`).join('');
}

export function register(program: Command): void {
  const description = "Check a database against its format's rules.";
  const command = subcommand(program, 'validate', description, 'xtcekit validate mission.xml --profile constellation');
  withFormatOptions(withInputOptions(command), 'check')
    .argument('<input...>', 'database files or folders')
    .action((inputs: string[], flags: Flags) =>
      runAndPrint(flags, async (diagnostics) => {
        const report = await validate(inputs, flags);
        for (const diagnostic of report.diagnostics) diagnostics.add(diagnostic);
        return { text: render(report), json: { valid: report.valid, checks: report.checks } };
      }),
    );
}
