import type { FormatDescriptor, FormatOption, TargetDescriptor, VariantDescriptor } from '../formats/format.js';
import { UsageError } from '../model/diagnostics.js';
import * as list from './list.js';
import type { FormatName, FormatReadOptions } from './types.js';

export type RegisteredFormat = FormatDescriptor<FormatName>;

const LISTED: readonly (RegisteredFormat | VariantDescriptor)[] = Object.values(list);

/** In order of name, which settles a tie in detection. */
export const FORMATS = LISTED.filter((one) => 'name' in one).sort((a, b) => (a.name < b.name ? -1 : 1));

/** Refuses a name that no format has. */
export function findFormat(name: string): RegisteredFormat {
  const format = FORMATS.find((one) => one.name === name);
  if (!format) throw new UsageError('format-unknown', `the format ${name} is not supported`);
  return format;
}

function listVariants({ name }: RegisteredFormat): VariantDescriptor[] {
  return LISTED.filter((one) => 'variantOf' in one).filter(({ variantOf }) => variantOf === name);
}

/** A format's variants, then the format itself. */
export function listTargets(format: RegisteredFormat): TargetDescriptor[] {
  return [...listVariants(format), format];
}

/** The variant of a format that the options choose, or else the format itself. */
export function chooseTarget(format: RegisteredFormat, options: object): TargetDescriptor {
  const variant = listVariants(format).find((one) => one.isChosen(options));
  const misuse = variant?.findMisuse?.(options);
  if (misuse) throw new UsageError('usage', misuse);
  return variant ?? format;
}

/** An option, with the name that the library knows it by. */
export interface NamedFormatOption extends FormatOption {
  readonly key: string;
}

/** What a program needs to offer a format to its users. The options of its variants are among its own. */
export interface FormatSummary {
  readonly name: FormatName;
  readonly title: string;
  readonly isFolder: boolean;
  readonly options: Readonly<Record<'read' | 'write' | 'check', readonly NamedFormatOption[]>>;
}

function nameOptions(table: object = {}): NamedFormatOption[] {
  return Object.entries(table).map(([key, option]: [string, FormatOption]) => ({ key, ...option }));
}

/** Every format that xtcekit reads and writes. */
export function listFormats(): FormatSummary[] {
  return FORMATS.map((format) => ({
    name: format.name,
    title: format.title,
    isFolder: format.folder !== undefined,
    options: {
      read: nameOptions(format.readOptions),
      write: listTargets(format).flatMap(({ writeOptions }) => nameOptions(writeOptions)),
      check: listTargets(format).flatMap(({ check }) => nameOptions(check?.options)),
    },
  }));
}

/** Every dialect in which a format can be written. */
export function listDialects(): { readonly dialect: string; readonly format: FormatName }[] {
  return listFormats().flatMap(({ name, options }) => {
    const dialects = options.write.find(({ key }) => key === 'dialect')?.choices ?? [];
    return dialects.map((dialect) => ({ dialect, format: name }));
  });
}

/** The options with which any format is read. */
export const READ_OPTIONS = listFormats().flatMap(({ options }) => options.read);

/** Those of some options that are for a format's reader. */
export function pickReadOptions(options: FormatReadOptions): FormatReadOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.filter(([name]) => READ_OPTIONS.some(({ key }) => key === name)));
}
