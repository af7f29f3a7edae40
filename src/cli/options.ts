import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseInteger } from '../c3i/integers.js';
import type { Framing } from '../model/database.js';
import { listFormats, type FormatSummary } from '../registry/index.js';
import type { Flags } from './job.js';

/** The flags of a subcommand that takes `--db`. */
export type DatabaseFlags<Options> = Flags<Options> & { readonly db: readonly string[] };

export const RESTORING_MAP =
  "the map file of XTCE in the Required Practices, to restore its source's names and meaning";

const MAX_WHOLE_NUMBER = 999_999_999;

/** An option whose value goes under the name that the library has for it, where that is not the flag's. */
export function keyedOption(key: string, flag: string, help: string): Option {
  return Object.assign(new Option(flag, help), { attributeName: () => key });
}

/** An option that takes a format's name. */
export function formatOption(flag: string, help: string): Option {
  return new Option(flag, help).choices(listFormats().map(({ name }) => name));
}

/** Adds the options that the formats declare for one step. */
export function withFormatOptions(command: Command, step: keyof FormatSummary['options']): Command {
  for (const { title, options } of listFormats()) {
    for (const { key, flag, help, choices, env } of options[step]) {
      const option = keyedOption(key, flag, `for ${title}: ${help}`);
      if (choices) option.choices(choices);
      if (env) option.env(env);
      command.addOption(option);
    }
  }
  return command;
}

/** Adds the options that say how to read a database. */
export function withInputOptions(command: Command): Command {
  command.addOption(formatOption('--from <format>', 'the format of the database (default: detected)'));
  return withFormatOptions(command, 'read');
}

/** Parses an option that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Adds `--db`, with the options that say how to read it. */
export function withDatabaseOptions(command: Command, mapHelp = RESTORING_MAP): Command {
  command.requiredOption('--db <input>', 'a database file or folder; repeat it for several', collect);
  return withInputOptions(command).option('--map <file>', mapHelp);
}

/** Parses a count, in any base of Table E1.3-1. */
export function parseCount(text: string): number {
  const value = parseInteger(text);
  if (typeof value === 'number' && value >= 0 && value <= MAX_WHOLE_NUMBER) return value;
  throw new InvalidArgumentError('Give a whole number.');
}

function parseFraming(text: string): Framing {
  const kind = text.toLowerCase();
  if (kind === 'ccsds' || kind === 'dem' || kind === 'per' || kind === 'tdm') return { kind };
  const size = kind.startsWith('fixed:') && parseCount(text.slice('fixed:'.length));
  if (!size) throw new InvalidArgumentError('Give ccsds, dem, per, tdm, or fixed:N for frames of N bytes.');
  return { kind: 'fixed', sizeInBytes: size };
}

export function framingOption(): Option {
  const help = 'ccsds, dem, per, tdm or fixed:N (default: what the database implies)';
  return new Option('--framing <kind>', help).argParser(parseFraming);
}
