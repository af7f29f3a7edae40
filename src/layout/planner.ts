import {
  byQualifiedName,
  isScalarType,
  leavesOf,
  mapOperands,
  nonEmpty,
  operandsOf,
  qualifiedName,
  sameData,
  XtcekitError,
  type Argument,
  type ArgumentEntry,
  type Condition,
  type Container,
  type Database,
  type Entry,
  type Parameter,
  type ParameterEntry,
} from '../model/index.js';
import { inheritanceChain } from './inheritance.js';
import { findPayloads, listDescendantEntries, type Payloads } from './payloads.js';
import { addFixed, ifFixed, measureSamples, placeSteps } from './places.js';
import type { PlannedGroup, PlannedPart, PlannedValue, PlanStep } from './plan.js';
import { countBits, spanOf } from './runs.js';
import { countFields, shapeType, withEncoding } from './shapes.js';

export const MAX_FLAT_FIELDS = 1_000_000;
export const MAX_CONTAINER_DEPTH = 100;

/** What the entries of a layout may refer to. */
export interface LayoutScope {
  readonly parameters: ReadonlyMap<string, Parameter>;
  readonly containers: ReadonlyMap<string, Container>;
  readonly arguments?: ReadonlyMap<string, Argument>;
  readonly payloads?: Payloads;
}

/** The scope of a database's telemetry. A command adds its own arguments. */
export function layoutScope(database: Database): LayoutScope & { readonly payloads: Payloads } {
  const own = database.commands.flatMap(({ container }) => container ?? []);
  const containers = byQualifiedName([...own, ...database.containers]);
  const payloads = findPayloads(database.containers, containers);
  return { parameters: byQualifiedName(database.parameters), containers, payloads };
}

/** Refuses a message in which `entry` takes the count of fields past the limit. */
export function checkFieldCount(count: number, { source }: Entry): void {
  if (count <= MAX_FLAT_FIELDS) return;
  throw new XtcekitError('layout-too-large', `a message expands past ${MAX_FLAT_FIELDS} fields`, source);
}

const ORIGINS = { containerStart: 'start', previousEntry: 'previous', containerEnd: 'end', nextEntry: 'end' } as const;
const NOT_DEFINED: PlannedPart = { kind: 'bits', entry: undefined, size: undefined, fieldCount: 1 };

function nameEntry(entry: Entry): string {
  if (entry.kind === 'parameter') return entry.parameter;
  if (entry.kind === 'argument') return entry.argument;
  if (entry.kind === 'container') return entry.container;
  return entry.kind === 'opaque' ? '' : (entry.name ?? '');
}

/** Whether reading the step's value cannot change the outcome of a condition. */
function isUnmovedBy(step: PlanStep, condition: Condition, scope: LayoutScope): boolean {
  if ('conditions' in condition) return condition.conditions.every((part) => isUnmovedBy(step, part, scope));
  if (step.part.kind === 'group' || (condition.kind !== 'comparison' && condition.kind !== 'periodic')) return false;
  return operandsOf(condition).every((operand) => {
    const item = (operand.scope ? scope.arguments : scope.parameters)?.get(operand.name);
    // An engineering value may follow other values, through its contexts or its formula.
    const isReceivedRaw = operand.on === 'raw' && !(item && 'derivations' in item);
    const isSelfContained = isReceivedRaw || mapOperands(item, (other) => ({ ...other })) === item;
    return operand.name !== step.name && isSelfContained;
  });
}

function sharesCondition({ condition }: Entry, previous: PlanStep | undefined, scope: LayoutScope): boolean {
  if (!condition || !previous?.condition) return false;
  return sameData(condition, previous.condition) && isUnmovedBy(previous, condition, scope);
}

function planStep(entry: Entry, part: PlannedPart, joinsPrevious: boolean): PlanStep {
  const { position, condition } = entry;
  const repeat = entry.repeat?.count === 1 ? undefined : entry.repeat;
  const size = repeat ? measureSamples(ifFixed(repeat.count), part.size, ifFixed(repeat.gap)) : part.size;
  const isOneField = part.kind === 'bits' || (part.kind === 'value' && part.shape.kind === 'scalar');
  const fieldCount = isOneField ? 1 : countFields(repeat?.count ?? 1, part.fieldCount);
  const from = ORIGINS[position?.from ?? 'previousEntry'];
  const offset = position?.offset ?? 0;
  const isLost = from === 'end' && size === undefined;
  const obstacle = isLost ? 'it is placed from the end of its container, and has no fixed size' : undefined;
  return {
    entry,
    name: nameEntry(entry),
    part,
    from,
    offset,
    repeat,
    condition,
    size,
    fieldCount,
    joinsPrevious,
    obstacle,
  };
}

/** Restates a place that counts back from the next entry, from whatever that entry counts from. */
function placeBeforeNext(step: PlanStep, next: PlanStep | undefined): PlanStep {
  const gap = ifFixed(step.offset);
  const back = addFixed(gap, step.size);
  if (back !== undefined && !next) return step;
  if (back !== undefined && next && next.from !== 'previous' && !next.obstacle) {
    const shift = next.from === 'end' ? addFixed(next.size, gap) : -back;
    const offset = addFixed(ifFixed(next.offset), shift);
    if (offset !== undefined) return { ...step, from: next.from, offset };
  }
  return { ...step, obstacle: 'it is placed before the next entry, and one of the two has no fixed place or size' };
}

function planValue(entry: ParameterEntry | ArgumentEntry, item: Parameter | Argument): PlannedPart {
  const { encoding, dimensions, runs } = entry;
  const sized = item.type.kind === 'array' && dimensions ? { ...item.type, dimensions } : item.type;
  const type = withEncoding(sized, encoding);
  // Pieces belong to each scalar where they add up to one, and else to the whole array or aggregate.
  const isWholeInPieces =
    runs && !isScalarType(type) && leavesOf(type).some((leaf) => leaf.type.encoding?.sizeInBits !== countBits(runs));
  const shape = shapeType(sized, encoding, isWholeInPieces ? undefined : runs);
  const { size, fieldCount } = shape;
  const part: PlannedValue = { kind: 'value', item, type, shape, size, fieldCount };
  if (!isWholeInPieces) return part;
  const steps: PlanStep[] = [{ entry, name: nameEntry(entry), part, from: 'start', offset: 0, size, fieldCount }];
  return { kind: 'group', steps, ownSteps: 1, runs, size: spanOf(runs), fieldCount, stepCount: 0, depth: 0 };
}

/** Plans each container once, so that containers which multiply are counted and refused before they are opened out. */
class LayoutPlanner {
  readonly #planned = new Map<Container, PlannedGroup>();

  /** `open` are the payloads whose descendants are being planned. One that they include is read as it is defined. */
  constructor(
    readonly scope: LayoutScope,
    readonly open: readonly Container[] = [],
  ) {}

  planGroup(container: Container, level: number, further: readonly Entry[] = []): PlannedGroup {
    const chain = inheritanceChain(container, this.scope.containers);
    const own = chain.flatMap((link) => link.entries);
    const checks = nonEmpty(chain.flatMap((link) => link.checks ?? []));
    const steps: PlanStep[] = [];
    let stepCount = 0;
    let fieldCount = 0;
    let depth = 0;
    for (const entry of own.concat(further)) {
      const part = this.#planPart(entry, level);
      const step = planStep(entry, part, sharesCondition(entry, steps.at(-1), this.scope));
      steps.push(step);
      fieldCount += step.fieldCount;
      stepCount += part.kind === 'group' ? part.stepCount + 1 : 1;
      if (part.kind === 'group' && entry.kind === 'container') depth = Math.max(depth, part.depth + 1);
      checkFieldCount(stepCount, entry);
    }
    for (let at = steps.length - 1; at >= 0; at--) {
      const step = steps[at];
      if (step?.entry.position?.from === 'nextEntry') steps[at] = placeBeforeNext(step, steps[at + 1]);
    }
    const statedSize = container.sizeInBits;
    const size = statedSize === undefined ? placeSteps({ steps }, 0).extent : ifFixed(statedSize);
    // Each level takes work to open out, even where it holds no field.
    fieldCount = Math.max(fieldCount, depth + 1);
    return { kind: 'group', steps, ownSteps: own.length, statedSize, checks, size, fieldCount, stepCount, depth };
  }

  #planPart(entry: Entry, level: number): PlannedPart {
    const { parameters, containers, arguments: commandArguments } = this.scope;
    if (entry.kind === 'parameter' || entry.kind === 'argument') {
      const item = (entry.kind === 'parameter' ? parameters : commandArguments)?.get(nameEntry(entry));
      return item ? planValue(entry, item) : NOT_DEFINED;
    }
    if (entry.kind !== 'container') {
      return { kind: 'bits', entry, size: entry.kind === 'opaque' ? undefined : entry.sizeInBits, fieldCount: 1 };
    }
    const included = containers.get(entry.container);
    if (!included) return NOT_DEFINED;
    const group = this.#planIncluded(included, level + 1);
    return entry.runs ? { ...group, runs: entry.runs, size: spanOf(entry.runs) } : group;
  }

  #planIncluded(container: Container, level: number): PlannedGroup {
    const known = this.#planned.get(container);
    if (level + (known?.depth ?? 0) > MAX_CONTAINER_DEPTH) {
      const message = `container ${qualifiedName(container)} includes itself, or nests deeper than ${MAX_CONTAINER_DEPTH}`;
      throw new XtcekitError('container-cycle', message, container.source);
    }
    if (known) return known;
    const further = this.open.includes(container) ? [] : listDescendantEntries(container, this.scope.payloads);
    const planner = further.length > 0 ? new LayoutPlanner(this.scope, [...this.open, container]) : this;
    const group = planner.planGroup(container, level, further);
    this.#planned.set(container, group);
    return group;
  }
}

/** The layout of a whole message, which the decoder, the encoder and the flat fields all follow. */
export function planLayout(container: Container, scope: LayoutScope): PlannedGroup {
  return new LayoutPlanner(scope).planGroup(container, 0);
}
