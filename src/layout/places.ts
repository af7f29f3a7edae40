import type { IntegerValue } from '../model/index.js';
import type { IfFixed, PlannedGroup, PlannedPart, PlanStep } from './plan.js';
import { countBits } from './runs.js';

/** The number, unless it is read from the message. */
export function ifFixed(value: IntegerValue | undefined): IfFixed {
  return typeof value === 'number' ? value : undefined;
}

/** The sum, where both are fixed. */
export function addFixed(a: IfFixed, b: IfFixed): IfFixed {
  return a === undefined || b === undefined ? undefined : a + b;
}

function furthestOf(a: IfFixed, b: IfFixed): IfFixed {
  return a === undefined || b === undefined ? undefined : Math.max(a, b);
}

/** From the start of the first sample to the end of the last. */
export function measureSamples(count: IfFixed, size: IfFixed, gap: IfFixed): IfFixed {
  if (count === undefined) return size === 0 && gap === 0 ? 0 : undefined;
  if (count <= 0) return 0;
  const stride = addFixed(size, gap);
  return stride === undefined ? undefined : addFixed((count - 1) * stride, size);
}

/** Where the steps of one occurrence of a group lie. */
export interface GroupPlaces {
  readonly starts: readonly IfFixed[];
  /** What its steps count back from: its stated end, or else the end of whatever holds it. */
  readonly end: IfFixed;
  /** The bit after its furthest step. */
  readonly extent: IfFixed;
}

function findStart(step: PlanStep, start: IfFixed, cursor: IfFixed, end: IfFixed): IfFixed {
  if (step.obstacle) return undefined;
  const offset = ifFixed(step.offset);
  if (step.from !== 'end') return addFixed(step.from === 'start' ? start : cursor, offset);
  const back = addFixed(offset, step.size);
  return back === undefined ? undefined : addFixed(end, -back);
}

/** The bit after one sample of a part. A group that counts from its holder's end has no size until it is placed. */
export function findEnd(part: PlannedPart, start: IfFixed, holderEnd: IfFixed): IfFixed {
  const followsHolder = part.kind === 'group' && part.size === undefined && part.statedSize === undefined;
  if (followsHolder && holderEnd !== undefined) return placeSteps(part, start, holderEnd).extent;
  return addFixed(start, part.size);
}

/** Places the steps of a group that starts at `groupStart`. In a group in pieces, places count along the joined runs. */
export function placeSteps(
  { steps, statedSize, runs }: Pick<PlannedGroup, 'steps' | 'statedSize' | 'runs'>,
  groupStart: IfFixed,
  holderEnd?: IfFixed,
): GroupPlaces {
  const start = runs ? 0 : groupStart;
  let end = runs ? countBits(runs) : holderEnd;
  if (statedSize !== undefined) end = addFixed(start, ifFixed(statedSize));
  const starts: IfFixed[] = [];
  // Where the cursor is if the last step was present, and if it was absent.
  let after = start;
  let passed = start;
  let leastExtent = start;
  let mostExtent = start;
  for (const step of steps) {
    if (!step.joinsPrevious) passed = passed === after ? after : undefined;
    const at = findStart(step, start, step.joinsPrevious ? after : passed, end);
    after = step.repeat ? addFixed(at, step.size) : findEnd(step.part, at, end);
    starts.push(at);
    mostExtent = furthestOf(mostExtent, after);
    if (step.condition) continue;
    leastExtent = furthestOf(leastExtent, after);
    passed = after;
  }
  return { starts, end, extent: leastExtent === mostExtent ? mostExtent : undefined };
}
