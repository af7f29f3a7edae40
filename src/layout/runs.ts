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
