import {
  countBits,
  joinRuns,
  placeSteps,
  planLayout,
  rebaseRuns,
  shiftRuns,
  through,
  type LayoutScope,
  type PlannedGroup,
  type PlanStep,
} from '../../../../layout/index.js';
import {
  allOf,
  atBit,
  compact,
  type BitRun,
  type Condition,
  type Container,
  type Entry,
} from '../../../../model/index.js';
import { driftsInByte, listBitsInByte } from './alignment.js';

function conjoin(outer: Condition | undefined, own: Condition | undefined): Condition | undefined {
  return allOf([outer ?? [], own ?? []].flat());
}

/** Where the pieces of an included container put one of its entries. */
function scatter(
  entry: Entry,
  step: PlanStep,
  at: number,
  pieces: readonly BitRun[],
  start: number,
): Entry | undefined {
  if (entry.kind !== 'parameter' || step.size === undefined || step.repeat) return undefined;
  const own = entry.runs ?? [{ offset: 0, sizeInBits: step.size }];
  const runs = joinRuns(through(shiftRuns(own, at), pieces));
  if (countBits(runs) !== countBits(own)) return undefined;
  const rebased = rebaseRuns(runs);
  return compact({ ...entry, position: atBit(start + rebased.offset), runs: rebased.runs });
}

/** The entries of one occurrence of a group, each at its own bit. Undefined when some have no fixed one. */
function openGroup(group: PlannedGroup, start: number, condition: Condition | undefined): Entry[] | undefined {
  const { starts } = placeSteps(group, start);
  const entries = group.steps.flatMap((step, index) => {
    const at = starts[index];
    if (at === undefined) return [undefined];
    const opened = step.entry.kind === 'container' && !group.runs ? openStep(step, at, condition) : undefined;
    const entry = compact({ ...step.entry, position: atBit(at), condition: conjoin(condition, step.condition) });
    return opened ?? [group.runs ? scatter(entry, step, at, group.runs, start) : entry];
  });
  return entries.every((entry) => entry !== undefined) ? entries : undefined;
}

function openStep({ part, repeat, condition }: PlanStep, start: number, outer?: Condition): Entry[] | undefined {
  const { count = 1, gap = 0 } = repeat ?? {};
  if (part.kind !== 'group' || typeof count !== 'number' || typeof gap !== 'number') return undefined;
  const stride = count > 1 ? part.size : 0;
  if (stride === undefined) return undefined;
  const samples = Array.from({ length: count }, (_, sample) =>
    openGroup(part, start + sample * (stride + gap), conjoin(outer, condition)),
  );
  return samples.every((entries) => entries !== undefined) ? samples.flat() : undefined;
}

/** The entries of a group that simply follow each other, so that they need no fixed places. */
function openInTurn({ entry, part, repeat, condition }: PlanStep): Entry[] | undefined {
  if (part.kind !== 'group' || repeat || part.runs || part.statedSize !== undefined) return undefined;
  const follows = ({ from, offset }: PlanStep): boolean =>
    from === 'previous' && typeof offset === 'number' && offset >= 0;
  const [first] = part.steps;
  if (!part.steps.every(follows) || (entry.position && (first?.condition ?? first?.entry.position))) return undefined;
  return part.steps.flatMap((step) => {
    const position = step === first ? (entry.position ?? step.entry.position) : step.entry.position;
    const inner = compact({ ...step.entry, position, condition: conjoin(condition, step.condition) });
    return openInTurn({ ...step, entry: inner, condition: inner.condition }) ?? inner;
  });
}

/** The writer gives such a container a base of its own making. */
export function isIdentified({ signature, topic }: Container): boolean {
  return topic !== undefined || Boolean(signature?.length);
}

/** Why Yamcs would not read an included container in its place. */
export function findIncludeFault(step: PlanStep, bitInByte = 0): string | undefined {
  const { entry } = step;
  if (entry.kind !== 'container') return undefined;
  if (entry.runs) return 'an included container in pieces';
  return bitInByte === 0 && !driftsInByte(step) ? undefined : 'an included container that starts inside a byte';
}

/**
 * Puts the entries of an included container in its place, wherever Yamcs would not read it there. It reads one from the
 * top of its family, and on into any descendant that matches, which is right only for a payload.
 */
export function openIncludes(container: Container, scope: LayoutScope, bases: ReadonlySet<string>): Container {
  if (!container.entries.some(({ kind }) => kind === 'container')) return container;
  const plan = planLayout(container, scope);
  const { starts } = placeSteps(plan, 0);
  const bits = listBitsInByte(plan, 0);
  const first = plan.steps.length - container.entries.length;
  let wasOpened = false;
  const entries = plan.steps.slice(first).flatMap((step, index): Entry[] => {
    const start = starts[first + index];
    const followsOpened = wasOpened;
    wasOpened = false;
    const included = step.entry.kind === 'container' ? scope.containers.get(step.name) : undefined;
    const hasKin =
      included &&
      (isIdentified(included) || (!scope.payloads?.has(included) && (included.base ?? bases.has(step.name))));
    const entry = followsOpened && start !== undefined ? { ...step.entry, position: atBit(start) } : step.entry;
    if (!hasKin && !findIncludeFault(step, bits[first + index])) return [entry];
    const inTurn = openInTurn({ ...step, entry });
    const placed = inTurn || start === undefined ? undefined : openStep(step, start);
    wasOpened = placed !== undefined;
    return inTurn ?? placed ?? [entry];
  });
  const end = (starts.at(-1) ?? 0) + (plan.steps.at(-1)?.size ?? 0);
  // A descendant's first entry follows the last of these.
  const mark: Entry[] =
    wasOpened && end > 0 ? [{ kind: 'fixed', sizeInBits: 1, value: 0, position: atBit(end - 1) }] : [];
  const opened = { ...container, entries };
  const isInPlace = (): boolean => {
    const own = planLayout(opened, scope);
    return (placeSteps(own, 0).starts.at(-1) ?? NaN) + (own.steps.at(-1)?.size ?? NaN) === end;
  };
  return mark.length === 0 || isInPlace() ? opened : { ...opened, entries: [...entries, ...mark] };
}
