import type { NameTable } from '../../../adapt/names.js';
import type { LayoutScope } from '../../../layout/index.js';
import type { Argument, Command, Container, DataType, Diagnostics, Entry, Parameter } from '../../../model/index.js';
import type { XtceVersion } from '../options.js';

/** A database's items in terms that standard XTCE has, with the made-up items that this takes. */
export interface Standard {
  readonly parameters: Parameter[];
  readonly containers: Container[];
  readonly commands: Command[];
  /** Made-up items and their types, with what each is for. */
  readonly synthetic: Map<object, string>;
  /** The source's item, for each one that had to change. */
  readonly originals: Map<object, object>;
  /** A command's arguments by name, inherited ones included. */
  readonly argumentsOf: (command: Command) => ReadonlyMap<string, Argument>;
}

export interface StandIns extends Standard {
  readonly version: XtceVersion;
  readonly diagnostics: Diagnostics;
  readonly scope: LayoutScope;
  /** Made-up parameters' names, by what they stand for. */
  readonly made: Map<string, string>;
  readonly names: NameTable;
  readonly roots: { identified?: Container & { entries: Entry[] }; dem?: Container; empty?: Container };
}

export const unsigned = (sizeInBits: number): DataType => ({
  kind: 'integer',
  encoding: { kind: 'integer', form: 'unsigned', sizeInBits },
});

/** One parameter for each `key`. */
export function madeUpParameter(
  key: string,
  stem: string,
  purpose: string,
  type: () => DataType,
  standIns: StandIns,
): string {
  let name = standIns.made.get(key);
  if (name !== undefined) return name;
  name = standIns.names.claim(stem.replace(/[^\w-]/g, '_'));
  const parameter = { name, type: type() };
  standIns.parameters.push(parameter);
  standIns.synthetic.set(parameter, purpose).set(parameter.type, purpose);
  standIns.made.set(key, name);
  return name;
}
