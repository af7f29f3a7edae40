/** The whole numbers from one to another, both included. Among bigints, an infinite end is a number. */
export type WholeRun<End extends number | bigint> = readonly [low: End, high: End];

/** What lies in at least `count` of the runs, as ascending runs with gaps between them. */
function sharedBy<End extends number | bigint>(runs: readonly WholeRun<End>[], count: number): WholeRun<End>[] {
  const edges = runs
    .filter(([low, high]) => low <= high)
    .flatMap(([low, high]) => [
      { at: low, step: 1 },
      { at: high, step: -1 },
    ])
    .sort((a, b) => (a.at < b.at ? -1 : a.at > b.at ? 1 : b.step - a.step));
  const shared: [End, End][] = [];
  let depth = 0;
  for (const { at, step } of edges) {
    const last = shared.at(-1);
    if (last && depth >= count) last[1] = at;
    depth += step;
    if (step < 0 || depth !== count) continue;
    if (!last || BigInt(at) - BigInt(last[1]) > 1n) shared.push([at, at]);
  }
  return shared;
}

/** What lies in any of the runs, which may overlap. */
export function unite<End extends number | bigint>(runs: readonly WholeRun<End>[]): WholeRun<End>[] {
  return sharedBy(runs, 1);
}

/** What lies in all of the sets, each of which is runs that do not overlap. */
export function intersect<End extends number | bigint>(sets: readonly (readonly WholeRun<End>[])[]): WholeRun<End>[] {
  return sharedBy(sets.flat(), sets.length);
}
