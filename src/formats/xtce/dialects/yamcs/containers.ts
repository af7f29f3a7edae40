import { ItemReport } from '../../../../adapt/item-report.js';
import type { NameTable } from '../../../../adapt/names.js';
import { checkFieldCount, placeSteps, planLayout, type LayoutScope, type PlanStep } from '../../../../layout/index.js';
import {
  atBit,
  compact,
  leavesOf,
  mapOperands,
  type Container,
  type Diagnostics,
  type DynamicValue,
  type Entry,
  type IntegerValue,
  type Parameter,
  type Position,
} from '../../../../model/index.js';
import { listBitsInByte } from './alignment.js';
import { reportLack } from './capabilities.js';
import { fitCondition, fitInteger, Lack, type TypePairs } from './conditions.js';
import { findIncludeFault, isIdentified } from './includes.js';
import type { FittedParameter } from './parameters.js';

export interface ContainerScope {
  readonly layout: LayoutScope;
  readonly fitted: ReadonlyMap<string, FittedParameter>;
  readonly types: TypePairs;
  readonly names: NameTable;
  readonly diagnostics: Diagnostics;
  /** Takes the parameters that are made up to pass over bits. */
  readonly spacers: Parameter[];
  readonly done: Map<Container, FittedContainer>;
}

interface FittedContainer {
  readonly container: Container;
  /** After its last entry, Yamcs stands at another bit than the source does. */
  readonly endsAdrift: boolean;
}

/** What takes the place of one entry. */
interface FittedStep {
  readonly entries: readonly Entry[];
  readonly endsAdrift: boolean;
}

function follow(offset: number): Position | undefined {
  return offset === 0 ? undefined : { from: 'previousEntry', offset };
}

function shift(position: Position | undefined, bits: number): Position | undefined {
  const offset = Number(position?.offset ?? 0) + bits;
  return position?.from === 'containerStart' ? atBit(offset) : follow(offset);
}

/** Yamcs takes a location that depends on the message for zero, but it does pass over bytes of such a size. */
function makeSpacer(offset: DynamicValue, from: Position['from'], scope: ContainerScope): Entry | Lack {
  const { slope, intercept } = offset;
  if (slope <= 0 || slope % 8 !== 0 || intercept % 8 !== 0) return new Lack('a place that varies by parts of a byte');
  const name = scope.names.claim('SKIPPED');
  const sizeInBits = { ...offset, intercept: Math.min(intercept, 0) };
  scope.spacers.push({ name, type: { kind: 'binary', encoding: { kind: 'binary', sizeInBits } } });
  return compact({ kind: 'parameter', parameter: name, position: shift({ from, offset: 0 }, Math.max(intercept, 0)) });
}

/** Where Yamcs is to start an entry, after any entry that leads it there. */
function fitPosition(
  { entry, from, offset, obstacle }: PlanStep,
  start: number | undefined,
  isAdrift: boolean,
  scope: ContainerScope,
): { lead?: Entry; position?: Position | undefined } | Lack {
  const isKept = !obstacle && (from === 'start' || (from === 'previous' && !isAdrift));
  const isPlain = isKept && entry.position?.from !== 'nextEntry';
  if (isPlain && typeof offset === 'number') return { position: entry.position };
  if (start !== undefined) return { position: atBit(start) };
  if (!isPlain)
    return new Lack(
      from === 'previous' ? 'a place after an entry that it cannot read' : 'a place that counts from the end',
    );
  const fitted = fitInteger(offset, scope.types);
  if (fitted instanceof Lack) return fitted;
  const lead = makeSpacer(fitted as DynamicValue, entry.position?.from ?? 'previousEntry', scope);
  return lead instanceof Lack ? lead : { lead };
}

/** The entries for one sample, each with its offset in the sample and the bits that it takes. */
function listSampleEntries(
  entry: Entry,
  { part }: PlanStep,
  scope: ContainerScope,
): { entry: Entry; offset: number; size: number }[] {
  const parts = entry.kind === 'parameter' ? scope.fitted.get(entry.parameter)?.parts : undefined;
  if (!parts) return [{ entry, offset: 0, size: part.size ?? 0 }];
  return parts.map(({ parameter, offset, sizeInBits = 0 }) => ({
    entry: compact({ ...entry, parameter, runs: undefined }),
    offset,
    size: sizeInBits,
  }));
}

/** The number of samples, with an array that was opened out counted by its elements. */
function countSamples({ entry, part, repeat }: PlanStep, scope: ContainerScope): IntegerValue | Lack {
  const isOpenedOut = entry.kind === 'parameter' && scope.fitted.get(entry.parameter)?.isOpenedOut;
  if (!isOpenedOut || part.kind !== 'value' || part.shape.kind !== 'array')
    return fitInteger(repeat?.count ?? 1, scope.types);
  if (!repeat) return fitInteger(part.shape.count, scope.types);
  const { count } = part.shape;
  const isRun = typeof count === 'number' && typeof repeat.count === 'number' && repeat.gap === 0;
  return isRun ? count * repeat.count : new Lack('limits on an array that is repeated in this way');
}

/** Yamcs drops the gap between samples, so each of those is an entry by itself. */
function spellSamples(entry: Entry, step: PlanStep, scope: ContainerScope): FittedStep | Lack {
  const count = countSamples(step, scope);
  if (count instanceof Lack) return count;
  const gap = step.repeat?.gap ?? 0;
  const size = step.part.size ?? 0;
  const sample = listSampleEntries(entry, step, scope);
  const [only] = sample;
  if (only && sample.length === 1 && gap === 0 && only.offset === 0 && only.size === size) {
    const repeat = count === 1 ? entry.repeat : { count, gap };
    return { entries: [compact({ ...only.entry, repeat })], endsAdrift: false };
  }
  if (typeof count !== 'number' || typeof gap !== 'number')
    return new Lack('a gap between samples that is not fixed in size and number');

  checkFieldCount(count, entry);
  const entries: Entry[] = [];
  const isLocated = entry.position?.from === 'containerStart' && step.part.size !== undefined;
  let end = 0;
  for (let index = 0; index < count; index++) {
    for (const part of sample) {
      const at = index * (size + gap) + part.offset;
      const position = isLocated || entries.length === 0 ? shift(entry.position, at) : follow(at - end);
      entries.push(compact({ ...part.entry, position, repeat: undefined }));
      end = at + part.size;
    }
  }
  return { entries, endsAdrift: end !== count * (size + gap) - gap };
}

function fitDimensions(entry: Entry, scope: ContainerScope): Entry | Lack {
  if (entry.kind !== 'parameter' || !entry.dimensions) return entry;
  if (scope.fitted.get(entry.parameter)?.isOpenedOut) return compact({ ...entry, dimensions: undefined });
  const dimensions = entry.dimensions.map((size) => fitInteger(size, scope.types));
  return dimensions.find((size) => size instanceof Lack) ?? { ...entry, dimensions: dimensions as IntegerValue[] };
}

function findEntryFault(step: PlanStep, bitInByte: number | undefined): string | undefined {
  const { entry, part } = step;
  if (entry.kind === 'opaque') return entry.what;
  if (entry.kind === 'argument' || (part.kind === 'bits' && !part.entry)) return 'an entry for what is not defined';
  const isEncoded = part.kind !== 'value' || leavesOf(part.type).every(({ type }) => type.encoding);
  return isEncoded ? findIncludeFault(step, bitInByte) : 'an entry for a value with no encoding';
}

function fitStep(
  step: PlanStep,
  start: number | undefined,
  isAdrift: boolean,
  scope: ContainerScope,
): FittedStep | Lack {
  const isLeftOut = step.entry.kind === 'parameter' && scope.fitted.get(step.name)?.parts?.length === 0;
  const isWideFiller = step.part.kind === 'bits' && (step.part.size ?? 0) > 64;
  if (isLeftOut || isWideFiller) return { entries: [], endsAdrift: true };
  const condition = step.condition && fitCondition(step.condition, scope.types);
  if (condition instanceof Lack) return condition;
  const sized = fitDimensions(step.entry, scope);
  if (sized instanceof Lack) return sized;
  const place = fitPosition(step, start, isAdrift, scope);
  if (place instanceof Lack) return place;
  const samples = spellSamples(compact({ ...sized, position: place.position, condition }), step, scope);
  if (samples instanceof Lack) return samples;

  const included = step.entry.kind === 'container' ? scope.layout.containers.get(step.name) : undefined;
  if (included && isIdentified(included)) return new Lack('an included message of no fixed layout');
  const isLost =
    included &&
    typeof included.sizeInBits !== 'number' &&
    (included.sizeInBits !== undefined || fitContainer(included, scope).endsAdrift);
  const lead = place.lead ? [compact({ ...place.lead, condition })] : [];
  return { entries: [...lead, ...samples.entries], endsAdrift: samples.endsAdrift || Boolean(isLost) };
}

/** The parameters that must be known before an entry can be read and calibrated. */
function listNeeded({ entry, part }: PlanStep): Set<string> {
  const needed = new Set<string>();
  const types = part.kind === 'value' ? leavesOf(part.type).map(({ type }) => type) : [];
  const decoding = types.map((type) => [
    type.contextCalibrators,
    type.encoding,
    'relativeTo' in type && type.relativeTo,
  ]);
  mapOperands([entry, decoding], (operand) => {
    if (!operand.instance) needed.add(operand.name);
    return operand;
  });
  return needed;
}

/** Yamcs reads entries in order, so one that an earlier entry needs must go first. */
function findNeededEarlier(
  steps: readonly PlanStep[],
  starts: readonly (number | undefined)[],
  first: number,
): Set<PlanStep> {
  const needed = new Set<string>();
  const seen = new Set<string>();
  const hoisted = new Set<PlanStep>();
  for (const [index, step] of steps.entries()) {
    const isMovable = index >= first && starts[index] !== undefined && !step.condition && !seen.has(step.name);
    if (needed.has(step.name) && isMovable && step.entry.kind === 'parameter') hoisted.add(step);
    seen.add(step.name);
    for (const name of listNeeded(step)) if (!seen.has(name) && index >= first) needed.add(name);
  }
  return hoisted;
}

function listHeld({ entry, part, name }: PlanStep): string[] {
  if (part.kind === 'group' && entry.kind === 'container') return part.steps.flatMap(listHeld);
  return entry.kind === 'parameter' ? [name] : [];
}

function reportLeftOut(step: PlanStep, lack: Lack, container: Container, { diagnostics }: ContainerScope): void {
  const held = [...new Set(listHeld(step))];
  for (const name of held) {
    const report = ItemReport.named(name, step.entry.source ?? container.source, diagnostics);
    reportLack(report, lack.what, `give it no value in ${container.name}`);
  }
  if (held.length === 0) reportLack(ItemReport.about(container, diagnostics), lack.what, 'pass over that entry');
}

function fitBase(container: Container, scope: ContainerScope): Container['base'] {
  const { base } = container;
  const condition = base?.condition && fitCondition(base.condition, scope.types);
  if (!(condition instanceof Lack)) return base && compact({ ...base, condition });
  return reportLack(ItemReport.about(container, scope.diagnostics), condition.what, 'never recognise this container');
}

/** A container whose entries Yamcs finds where the source has them. */
export function fitContainer(container: Container, scope: ContainerScope): FittedContainer {
  const known = scope.done.get(container);
  if (known) return known;
  const plan = planLayout(container, scope.layout);
  const { steps } = plan;
  const { starts } = placeSteps(plan, 0);
  const bits = listBitsInByte(plan, 0);
  const first = steps.length - container.entries.length;
  const hoisted = findNeededEarlier(steps, starts, first);
  const parent = container.base && scope.layout.containers.get(container.base.container);
  let isAdrift = hoisted.size > 0 || (parent !== undefined && fitContainer(parent, scope).endsAdrift);

  const leading: Entry[] = [];
  const entries: Entry[] = [];
  for (const [index, step] of steps.entries()) {
    if (index < first) continue;
    const isHoisted = hoisted.has(step);
    const fault = findEntryFault(step, bits[index]);
    const fitted = fault ? new Lack(fault) : fitStep(step, starts[index], isAdrift || isHoisted, scope);
    if (fitted instanceof Lack) reportLeftOut(step, fitted, container, scope);
    else for (const entry of fitted.entries) (isHoisted ? leading : entries).push(entry);
    isAdrift = fitted instanceof Lack || fitted.endsAdrift || isHoisted || (isAdrift && step.condition !== undefined);
  }
  const sizeInBits = typeof container.sizeInBits === 'number' ? container.sizeInBits : undefined;
  if (container.checks)
    reportLack(ItemReport.about(container, scope.diagnostics), 'its error check', 'take every message as sound');
  const fitted = compact({
    ...container,
    checks: undefined,
    base: fitBase(container, scope),
    entries: [...leading, ...entries],
    sizeInBits,
  });
  const result = { container: fitted, endsAdrift: isAdrift };
  scope.done.set(container, result);
  return result;
}
