import { MAX_FLAT_FIELDS } from '../../layout/index.js';
import {
  isScalarType,
  isSoundTopic,
  qualifiedName,
  type Database,
  type DataType,
  type Diagnostics,
  type Item,
} from '../../model/index.js';
import { cached } from '../../codec/cache.js';

const MAX_TYPE_DEPTH = 100;

interface Extent {
  readonly leaves: number;
  readonly depth: number;
}

/** Shared types can stand for far more than the file's size suggests, so each is measured once. */
function measure(type: DataType, known: Map<DataType, Extent>, above = 0): Extent {
  if (isScalarType(type)) return { leaves: 1, depth: 0 };
  if (above > MAX_TYPE_DEPTH) return { leaves: 1, depth: Infinity };
  return cached(known, type, () => {
    const inner = type.kind === 'array' ? [type.element] : type.members.map((member) => member.type);
    const extents = inner.map((one) => measure(one, known, above + 1));
    const leaves = extents.reduce((sum, one) => sum + one.leaves, 1);
    return { leaves, depth: extents.reduce((most, one) => Math.max(most, one.depth + 1), 1) };
  });
}

/** What the schema cannot promise of a file that another program wrote. */
export function checkDatabase(database: Database, diagnostics: Diagnostics): void {
  const report = (item: Item, cause: string): void =>
    diagnostics.error('per-invalid', `${qualifiedName(item)} ${cause}`, database.source);
  const namesOf = (items: readonly Item[]): Set<string> => {
    const names = new Set<string>();
    for (const item of items) if (names.size === names.add(qualifiedName(item)).size) report(item, 'is defined twice');
    return names;
  };
  const layouts = [...database.containers, ...database.commands.flatMap(({ container }) => container ?? [])];
  const [parameters, commands] = [namesOf(database.parameters), namesOf(database.commands)];
  namesOf(database.containers);
  const containers = new Set(layouts.map(qualifiedName));
  const need = (item: Item, names: ReadonlySet<string>, name: string | undefined): void => {
    if (name !== undefined && !names.has(name)) report(item, `refers to ${name}, which is not defined`);
  };
  for (const container of layouts) {
    if (container.topic && !isSoundTopic(container.topic)) report(container, 'has a topic that is out of range');
    need(container, containers, container.base?.container);
    for (const entry of container.entries) {
      if (entry.kind === 'parameter') need(container, parameters, entry.parameter);
      if (entry.kind === 'container') need(container, containers, entry.container);
    }
  }
  for (const parameter of database.parameters) {
    if (parameter.derivations?.some(({ formula }) => formula.kind !== 'math'))
      report(parameter, 'is derived by something other than a formula');
  }
  for (const command of database.commands) need(command, commands, command.base?.command);
  for (const sequence of database.sequences) for (const step of sequence.steps) need(sequence, commands, step.command);

  const extents = new Map<DataType, Extent>();
  const spare = (database.spareTypes ?? []).map((type) => ({ name: type.name ?? 'a type', type }));
  for (const item of [...database.parameters, ...database.commands.flatMap((one) => one.arguments), ...spare]) {
    const { leaves, depth } = measure(item.type, extents);
    if (leaves > MAX_FLAT_FIELDS || depth > MAX_TYPE_DEPTH)
      report(item, `has over ${MAX_FLAT_FIELDS} members, or nests deeper than ${MAX_TYPE_DEPTH}`);
  }
}
