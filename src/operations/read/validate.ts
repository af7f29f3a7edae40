import { Diagnostics, type Diagnostic } from '../../model/diagnostics.js';
import { findFormat, FORMATS, listTargets } from '../../registry/index.js';
import type { FormatCheckOptions } from '../../registry/types.js';
import { readDatabase, type DatabaseInput, type ReadOptions } from './database.js';

export interface ValidateOptions extends ReadOptions, FormatCheckOptions {
  /** A warning, too, makes the database invalid. */
  readonly strict?: boolean;
}

export interface Validation {
  readonly valid: boolean;
  /** Which checks ran. */
  readonly checks: { readonly format: string; readonly profile: boolean; readonly schema: boolean };
  readonly diagnostics: readonly Diagnostic[];
}

export interface ValidationReport extends Validation {
  /** In words, what the database was checked against. */
  readonly checked: readonly string[];
  /** A sentence for each check that its format has, and that did not run. */
  readonly skipped: readonly string[];
}

/** Checks a database against its format's rules, and runs the format's extra checks that the options ask for. */
export async function validate(inputs: DatabaseInput, options: ValidateOptions = {}): Promise<ValidationReport> {
  const diagnostics = new Diagnostics({ validating: true });
  const loaded = await readDatabase(inputs, diagnostics, { ...options, map: undefined });
  const format = findFormat(loaded.format);
  const all = FORMATS.flatMap(listTargets).flatMap(({ check }) => check ?? []);
  const own = listTargets(format).flatMap(({ check }) => check ?? []);
  for (const check of all) {
    if (check.refuse && check.isAsked(options) && !own.includes(check)) throw check.refuse(format.name);
  }
  const isMalformed = diagnostics.items.some(({ code }) => code === format.malformedCode);
  const asked = isMalformed ? [] : own.filter((check) => check.isAsked(options));
  for (const file of loaded.files) {
    for (const check of asked) await check.run(file, diagnostics, options);
  }
  const hasWarnings = diagnostics.items.some(({ severity }) => severity === 'warning');
  const ran = Object.fromEntries(all.map((check) => [check.key, asked.includes(check)]));
  return {
    valid: !diagnostics.hasErrors && !(options.strict && hasWarnings),
    checks: { format: format.name, profile: false, schema: false, ...ran },
    diagnostics: diagnostics.items,
    checked: [`the rules of ${format.name.toUpperCase()}`, ...asked.map(({ title }) => title)],
    skipped: own.filter((check) => !asked.includes(check)).flatMap(({ whenSkipped }) => whenSkipped ?? []),
  };
}
