import type { ItemReport } from '../../../../adapt/item-report.js';
import {
  inheritanceChain,
  inheritedCriteria,
  placeSteps,
  planLayout,
  type FlatCommand,
  type LayoutScope,
  type PlannedGroup,
  type PlanStep,
} from '../../../../layout/index.js';
import {
  byQualifiedName,
  equalitiesOf,
  groupBy,
  isScalarType,
  leavesOf,
  mapOperands,
  sameData,
  type DataType,
  type Scalar,
  type Argument,
  type Container,
  type ErrorCheck,
} from '../../../../model/index.js';
import { DIALECT_CODES } from '../dialect.js';
import { Lack } from './conditions.js';

/** One entry of a command, with its bases and included containers opened out. */
export interface OpenedCommandEntry {
  readonly step: PlanStep;
  /** From the start of the message, or of a DEM's content. Undefined when it depends on the arguments. */
  readonly start: number | undefined;
  /** Present when an operator gives its value. A parameter that the ground supplies counts as an argument. */
  readonly argument?: Argument | undefined;
  /** Present when it holds a CRC, a checksum or a parity. */
  readonly check?: ErrorCheck | undefined;
  /** Set on an entry of an included container. */
  readonly isIncluded?: boolean;
}

function listSteps(
  group: PlannedGroup,
  start: number | undefined,
  outer: readonly ErrorCheck[] = [],
): OpenedCommandEntry[] | Lack {
  const checks = [...outer, ...(group.checks ?? [])].filter(({ field }) => field);
  const { starts } = placeSteps(group, start);
  const fields: OpenedCommandEntry[] = [];
  for (const [index, step] of group.steps.entries()) {
    const { entry, part, from, offset } = step;
    const at = starts[index];
    if (entry.kind === 'opaque') return new Lack(entry.what);
    if (part.kind === 'bits' && !part.entry) return new Lack(`an entry for ${step.name}, which is not defined`);
    if (step.condition) return new Lack('a condition on an entry of a command');
    if (at === undefined && (from !== 'previous' || typeof offset !== 'number'))
      return new Lack('a place that depends on the arguments');
    if (part.kind !== 'group') {
      const own = part.kind === 'value' && isScalarType(part.type) ? (part.type.checks ?? []) : [];
      const check = [...own, ...checks].find(({ field }) => (field ? field.name === step.name && !field.path : true));
      fields.push({ step, start: at, check });
      continue;
    }
    const isPlain = !step.repeat && !part.runs && (at !== undefined || (offset === 0 && part.statedSize === undefined));
    const inner = isPlain ? listSteps(part, at, checks) : new Lack('a repeated or scattered part of a command');
    if (inner instanceof Lack) return inner;
    fields.push(...inner.map((field) => ({ ...field, isIncluded: true })));
  }
  return fields;
}

/** The arguments that some size rests on. Yamcs needs those even where they are hidden. */
function listCounts({ arguments: all }: FlatCommand, fields: readonly OpenedCommandEntry[]): Set<string> {
  const counts = new Set<string>();
  mapOperands([all.filter(({ hidden }) => !hidden), fields.map(({ step }) => step.entry)], (operand) => {
    if (operand.scope === 'argument') counts.add(operand.name);
    return operand;
  });
  return counts;
}

function withMemberDefault(type: DataType, [step, ...below]: readonly (string | number)[], value: Scalar): DataType {
  if (type.kind !== 'aggregate') return type;
  const members = type.members.map((member) => {
    if (member.name !== step) return member;
    return below.length > 0
      ? { ...member, type: withMemberDefault(member.type, below, value) }
      : { ...member, initialValue: value };
  });
  return { ...type, members };
}

export function listCommandFields(
  flat: FlatCommand,
  container: Container,
  scope: LayoutScope,
  report: ItemReport,
): OpenedCommandEntry[] | Lack {
  const fields = listSteps(planLayout(container, { ...scope, arguments: byQualifiedName(flat.arguments) }), 0);
  if (fields instanceof Lack) return fields;
  const criteria = inheritedCriteria(inheritanceChain(container, scope.containers));
  const equalities = groupBy(equalitiesOf(criteria), ({ operand }) => operand.name);
  const counts = listCounts(flat, fields);
  return fields.map((field) => {
    const { entry, part, name } = field.step;
    if (part.kind !== 'value' || field.check) return field;
    const { shortDescription, longDescription, annotations, source, initialValue } = part.item;
    const assigned = entry.kind === 'parameter' ? (equalities.get(name) ?? []) : [];
    const isAssigned = leavesOf(part.type).every(({ path }) =>
      assigned.some(({ operand }) => sameData(operand.path ?? [], path)),
    );
    if (isAssigned || ('hidden' in part.item && part.item.hidden && !counts.has(name))) return field;
    if (assigned.length > 0)
      report.warn(DIALECT_CODES.range, `Yamcs will let an operator change the fixed members of ${part.item.name}`);
    const type = assigned.reduce(
      (whole, { operand, value }) => withMemberDefault(whole, operand.path ?? [], value),
      part.type,
    );
    const described = { shortDescription, longDescription, source, initialValue };
    const own = entry.kind === 'argument' ? { ...part.item, annotations } : described;
    return { ...field, argument: { ...own, name: part.item.name, type } };
  });
}
