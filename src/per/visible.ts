import { intersect, unite, type WholeRun } from './runs.js';
import type { Alphabet, BitString, BitStringType, Bounds, Constraint } from './types.js';
import { bitAt } from './values.js';

type VisibleRun = WholeRun<bigint | number>;

/** What PER sees of a constraint (X.691 10.3): ascending, disjoint runs of integers or of sizes. */
interface VisibleSet {
  readonly runs: readonly VisibleRun[];
  readonly extensible: boolean;
}

const ALL: VisibleSet = { runs: [[-Infinity, Infinity]], extensible: false };

/** Undefined when PER sees nothing. It sees every constraint on `numbers`, though never what follows EXCEPT. */
function visibleSet(constraint: Constraint, numbers: boolean): VisibleSet | undefined {
  switch (constraint.kind) {
    case 'range': {
      const low = constraint.min === undefined ? -Infinity : BigInt(constraint.min);
      const high = constraint.max === undefined ? Infinity : BigInt(constraint.max);
      return { runs: low <= high ? [[low, high]] : [], extensible: false };
    }
    case 'size':
      return visibleSet(constraint.inner, true);
    case 'extensible': {
      const root = visibleSet(constraint.inner, numbers);
      return root && { ...root, extensible: true };
    }
    case 'union':
    case 'intersection': {
      const parts = constraint.parts.map((part) => visibleSet(part, numbers)).filter((part) => part !== undefined);
      if (parts.length === 0) return numbers ? ALL : undefined;
      const extensible = parts.some((part) => part.extensible);
      const sets = parts.map((part) => part.runs);
      if (constraint.kind === 'intersection') return { runs: intersect(sets), extensible };
      return parts.length < constraint.parts.length ? undefined : { runs: unite(sets.flat()), extensible };
    }
    default:
      return numbers ? ALL : undefined;
  }
}

/** The least and greatest that PER sees of an INTEGER's values, or of any other type's sizes. Undefined if none is left. */
export function visibleBounds(constraint: Constraint, isInteger: boolean): Bounds<bigint> | undefined {
  const { runs, extensible } = visibleSet(constraint, isInteger) ?? ALL;
  const [min, max] = [runs[0]?.[0], runs.at(-1)?.[1]].map((end) => (typeof end === 'bigint' ? end : undefined));
  return runs.length > 0 ? { min, max, extensible } : undefined;
}

/** The effective permitted alphabet. PER sees neither an extensible alphabet nor what follows EXCEPT. */
export function visibleAlphabet(constraint: Constraint, whole: Alphabet): Alphabet {
  switch (constraint.kind) {
    case 'range':
      return intersect([whole, [[Number(constraint.min ?? 0), Number(constraint.max ?? 0xffffffff)]]]);
    case 'from':
      return visibleAlphabet(constraint.inner, whole);
    case 'union':
      return unite(constraint.parts.flatMap((part) => visibleAlphabet(part, whole)));
    case 'intersection':
      return intersect([whole, ...constraint.parts.map((part) => visibleAlphabet(part, whole))]);
    default:
      return whole;
  }
}

const sizesOfTypes = new WeakMap<BitStringType, readonly VisibleRun[]>();

function sizesOf(type: BitStringType): readonly VisibleRun[] {
  let sizes = sizesOfTypes.get(type);
  if (!sizes) sizesOfTypes.set(type, (sizes = ((type.constraint && visibleSet(type.constraint, false)) ?? ALL).runs));
  return sizes;
}

/** With named bits, trailing zeros mean nothing: the shortest form of a permitted size (X.691 16.3), up to `limit`. */
export function shortestBits(type: BitStringType, value: BitString, limit: number): BitString {
  let needed = value.length;
  while (needed > 0 && !bitAt(value.bytes, needed - 1)) needed--;
  const least = sizesOf(type).find(([, high]) => high >= needed)?.[0] ?? 0;
  const length = Math.max(needed, Math.min(Number(least), limit));
  const bytes = new Uint8Array(Math.ceil(length / 8));
  bytes.set(value.bytes.subarray(0, bytes.length));
  return { bytes, length };
}
