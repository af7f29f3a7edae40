import type { BitRun } from '../model/index.js';

/** How many bits some runs hold. */
export function countBits(runs: readonly BitRun[]): number {
  return runs.reduce((sum, run) => sum + run.sizeInBits, 0);
}

/** The same bits in the same order, with each run that follows on from the last joined to it. */
export function joinRuns(runs: Iterable<BitRun>): BitRun[] {
  const joined: { offset: number; sizeInBits: number }[] = [];
  for (const { offset, sizeInBits } of runs) {
    const last = joined.at(-1);
    if (last && last.offset + last.sizeInBits === offset) last.sizeInBits += sizeInBits;
    else joined.push({ offset, sizeInBits });
  }
  return joined;
}

/** Runs as an entry states them: where the first bit lies, and the runs from there if there are several. */
export function rebaseRuns(runs: readonly BitRun[]): { offset: number; runs?: BitRun[] } {
  const offset = Math.min(...runs.map((run) => run.offset));
  return runs.length > 1 ? { offset, runs: runs.map((run) => ({ ...run, offset: run.offset - offset })) } : { offset };
}

/** The bit after the furthest run. */
export function spanOf(runs: readonly BitRun[]): number {
  return runs.reduce((end, run) => Math.max(end, run.offset + run.sizeInBits), 0);
}

/** The same runs, further on. */
export function shiftRuns(runs: readonly BitRun[], by: number): BitRun[] {
  return runs.map(({ offset, sizeInBits }) => ({ offset: offset + by, sizeInBits }));
}

/** Where `inner`, which counts along the joined `outer` runs, lies among them. */
export function through(inner: readonly BitRun[], outer: readonly BitRun[]): BitRun[] {
  const result: BitRun[] = [];
  for (const { offset, sizeInBits } of inner) {
    let passed = 0;
    for (const run of outer) {
      const from = Math.max(offset, passed);
      const to = Math.min(offset + sizeInBits, passed + run.sizeInBits);
      if (from < to) result.push({ offset: run.offset + from - passed, sizeInBits: to - from });
      passed += run.sizeInBits;
    }
  }
  return result;
}
