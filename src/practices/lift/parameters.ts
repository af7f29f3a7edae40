import { ItemReport } from '../../adapt/item-report.js';
import { compact, qualifiedName, type DataType, type Diagnostics, type Parameter } from '../../model/index.js';
import type { MappedComposite, MappedItem, MappedSource } from '../map/file.js';
import { parametersWithStates } from '../map/state-lists.js';
import { liftValue, reportRemoved } from './values.js';

export interface LiftedParameters {
  readonly parameters: Parameter[];
  /** One for each parameter of the XTCE. */
  readonly inDems: Parameter[];
  /** The source's leaf name, by the name in the XTCE. */
  readonly sourceNames: Map<string, string>;
  /** Leaves of the source that the XTCE no longer has. */
  readonly removed: Set<string>;
}

const sourceName = ({ rest }: MappedItem): string => qualifiedName(rest as unknown as Parameter);

/** Puts the leaves back into the skeleton of an array or aggregate type, in order. */
function fill(skeleton: DataType | undefined, leaves: Iterator<DataType>): DataType {
  if (skeleton?.kind === 'array') return { ...skeleton, element: fill(skeleton.element, leaves) };
  if (skeleton?.kind !== 'aggregate') return leaves.next().value as DataType;
  return { ...skeleton, members: skeleton.members.map((member) => ({ ...member, type: fill(member.type, leaves) })) };
}

function assemble(
  { rest, leaves: names }: MappedComposite,
  byName: ReadonlyMap<string, Parameter>,
  diagnostics: Diagnostics,
): Parameter | undefined {
  const skeleton = rest as unknown as Parameter;
  const leaves = names.flatMap((name) => byName.get(name) ?? []);
  const [first] = leaves;
  const report = ItemReport.named(qualifiedName(skeleton), first?.source, diagnostics);
  if (leaves.length < names.length) {
    if (first)
      report.error('map-conflict', 'some of its members were removed from the XTCE, which would move the others');
    return undefined;
  }
  const own = ({ shortDescription, longDescription, accessGroup, confidential }: Parameter): string =>
    JSON.stringify([shortDescription, longDescription, accessGroup, confidential]);
  if (leaves.some((leaf) => leaf.initialValue !== undefined || own(leaf) !== own(first ?? leaf))) {
    const cause = "it takes its first member's description and access from the XTCE, and no member's initial value";
    report.warn('map-edit-unused', cause);
  }
  const type = fill(skeleton.type, leaves.map((leaf) => leaf.type).values());
  return compact({ ...first, ...skeleton, initialValue: skeleton.initialValue, type });
}

export function liftParameters(
  current: readonly Parameter[],
  map: MappedSource,
  diagnostics: Diagnostics,
): LiftedParameters {
  const remainders = new Map(parametersWithStates(map).map((remainder) => [remainder.id, remainder]));
  const sourceNames = new Map<string, string>();
  const byName = new Map<string, Parameter>();
  const inDems: Parameter[] = [];
  for (const parameter of current) {
    const remainder = remainders.get(parameter.name);
    remainders.delete(parameter.name);
    const report = remainder && ItemReport.named(sourceName(remainder), parameter.source, diagnostics);
    const { item, inDem } = report ? liftValue(remainder, parameter, report) : { item: parameter, inDem: parameter };
    const name = qualifiedName(item);
    if (byName.has(name)) {
      const message = `${name}: the XTCE adds a parameter whose name the source already has`;
      diagnostics.error('map-conflict', message, parameter.source);
    }
    sourceNames.set(qualifiedName(parameter), name);
    byName.set(name, item);
    inDems.push(inDem);
  }
  const removed = new Set([...remainders.values()].map(sourceName));
  for (const name of removed) reportRemoved('parameter', ItemReport.named(name, undefined, diagnostics));

  const compositeOf = new Map(
    map.composites.flatMap((composite) => composite.leaves.map((leaf) => [leaf, composite] as const)),
  );
  // An array or an aggregate takes the place of its first leaf.
  const wholes = new Set<MappedComposite | Parameter>();
  for (const [name, item] of byName) wholes.add(compositeOf.get(name) ?? item);
  for (const composite of map.composites) if (composite.leaves.length === 0) wholes.add(composite);
  const parameters = [...wholes].flatMap(
    (whole) => ('leaves' in whole ? assemble(whole, byName, diagnostics) : whole) ?? [],
  );
  return { parameters, inDems, sourceNames, removed };
}
