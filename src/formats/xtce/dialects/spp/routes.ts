import type { ItemReport } from '../../../../adapt/item-report.js';
import type { Catalog, Message } from '../../../../codec/catalog.js';
import { planMessage, type BoundStep } from '../../../../codec/plan.js';
import { groupByEach, operandsOf, sameData, toModelJson, type FixedBits } from '../../../../model/index.js';
import { HeldFindings } from './findings.js';
import { joinTests, negate, type ParserTest } from './logic.js';
import { listNeeds, type PacketRead, type ParameterTable } from './parameters.js';
import type { BitPlace } from './places.js';
import { PacketRoute, type GuardedRead } from './route.js';
import { SampleStore } from './samples.js';
import { MessageWalker } from './walk.js';

/** Everything that the parser reads in one layout of one message. */
export interface LayoutLeaf {
  readonly message: Message;
  readonly reads: readonly PacketRead[];
  /** Labels, which are read last since they may be absent. */
  readonly labels: readonly PacketRead[];
  readonly end: BitPlace | undefined;
}

/** Layouts, and the tests that choose among them. No two tests of a branching hold together. */
export type LayoutTree = LayoutLeaf | LayoutBranching;

export interface LayoutBranching {
  readonly branches: readonly { readonly when: ParserTest; readonly tree: LayoutTree }[];
  /** Readings that the tests need, and that the layouts may lack. */
  readonly keys?: readonly PacketRead[];
  /** Set where all the layouts below are of one message. */
  readonly message?: Message;
}

/** A message, with what identifies it. */
export interface MessageTree {
  readonly message: Message;
  readonly tree: LayoutTree;
  readonly signature: readonly FixedBits[];
  /** Undefined when the parser cannot judge them, or not until `fork` is decided. */
  readonly criteria: ParserTest | undefined;
  /** By name, the readings that all its layouts share, among which are those that `criteria` or `fork` needs. */
  readonly reads: ReadonlyMap<string, PacketRead>;
  /** Present where the layout decides what the criteria read, or where that lies. */
  readonly fork?: { readonly test: ParserTest; readonly ifTrue: MessageTree; readonly ifFalse: MessageTree };
}

/** Enough for a count of one byte. The parser's time to load grows with the square of the containers. */
const MAX_ROUTES = 300;
const MAX_READS = 250_000;
/** Each group of guarded labels doubles a layout's containers. */
const MAX_LABEL_GROUPS = 3;

/** Every way through a message, or else the parameter that multiplies them most. */
function exploreRoutes(
  table: ParameterTable,
  makeRoute: (outcomes: readonly boolean[]) => PacketRoute,
): PacketRoute[] | string {
  const routes: PacketRoute[] = [];
  let reads = 0;
  for (let outcomes: boolean[] = []; ;) {
    const route = makeRoute(outcomes);
    routes.push(route);
    reads += route.reads.size;
    const lastOpen = route.forks.findLastIndex(({ outcome }) => outcome);
    if (lastOpen < 0) return routes;
    if (routes.length >= MAX_ROUTES || reads > MAX_READS) break;
    outcomes = [...route.forks.slice(0, lastOpen).map(({ outcome }) => outcome), false];
  }
  const tests = new Map(routes.flatMap(({ forks }) => forks.map(({ test }) => [toModelJson(test), test])));
  const uses = groupByEach(
    tests.values(),
    (test) => new Set(operandsOf(test).map(({ name }) => table.findSourceName(name))),
  );
  return [...uses].reduce((most, next) => (next[1].length >= most[1].length ? next : most))[0];
}

function groupLabels(guarded: readonly GuardedRead[], routeCount: number): GuardedRead[][] {
  const affordable = Math.max(1, Math.floor(Math.log2(MAX_ROUTES / routeCount)));
  const count = Math.min(guarded.length, MAX_LABEL_GROUPS, affordable);
  const findStart = (group: number): number => Math.floor((group * guarded.length) / count);
  return Array.from({ length: count }, (_, group) => guarded.slice(findStart(group), findStart(group + 1)));
}

function branchOnLabels(leaf: LayoutLeaf, [group, ...others]: readonly GuardedRead[][]): LayoutTree {
  if (!group) return leaf;
  const guards = group.map((guarded) => guarded.when);
  const when = joinTests('all', guards);
  const labelled = { ...leaf, labels: [...leaf.labels, ...group.map(({ read }) => read)] };
  const branches = [
    { when, tree: branchOnLabels(labelled, others) },
    { when: negate(when), tree: branchOnLabels(leaf, others) },
  ];
  return { branches, message: leaf.message };
}

function followFork(routes: readonly PacketRoute[], depth: number, outcome: boolean): PacketRoute[] {
  return routes.filter(({ forks }) => forks[depth]?.outcome === outcome);
}

function joinRoutes(routes: readonly PacketRoute[], message: Message, routeCount: number, depth = 0): LayoutTree {
  const [first] = routes as [PacketRoute];
  const fork = first.forks[depth];
  if (!fork) {
    const leaf = { message, reads: [...first.reads.values()], labels: [], end: first.end };
    return branchOnLabels(leaf, groupLabels(first.guarded, routeCount));
  }
  const follow = (outcome: boolean): LayoutTree =>
    joinRoutes(followFork(routes, depth, outcome), message, routeCount, depth + 1);
  const branches = [
    { when: fork.test, tree: follow(true) },
    { when: negate(fork.test), tree: follow(false) },
  ];
  return { branches, message };
}

function canRead(names: Iterable<string>, reads: MessageTree['reads']): boolean {
  return [...names].every((name) => {
    const read = reads.get(name);
    return read !== undefined && canRead(listNeeds(read), reads);
  });
}

function canTest(test: ParserTest, reads: MessageTree['reads']): boolean {
  const names = operandsOf(test).map(({ name }) => name);
  return canRead(names, reads);
}

/** Whether the parser can tell the message from others. */
export function isJudged({ criteria, fork }: MessageTree): boolean {
  return (criteria ?? fork) !== undefined;
}

/** Joins routes, and settles what identifies them: at once where all read that alike, and else after their forks. */
function identifyRoutes(
  routes: readonly PacketRoute[],
  identity: Pick<MessageTree, 'message' | 'signature'>,
  routeCount: number,
  depth = 0,
): MessageTree {
  const [first] = routes as [PacketRoute];
  const shared = [...first.reads].filter(([name, { key }]) =>
    routes.every(({ reads }) => reads.get(name)?.key === key),
  );
  const reads = new Map(shared);
  const tree = joinRoutes(routes, identity.message, routeCount, depth);
  const unjudged = { ...identity, tree, reads, criteria: undefined };
  const { criteria } = first;
  if (!criteria) return unjudged;
  if (routes.every((route) => sameData(route.criteria, criteria)) && canTest(criteria, reads))
    return { ...unjudged, criteria };

  const test = first.forks[depth]?.test;
  if (!test || !canTest(test, reads)) return unjudged;
  const ifTrue = identifyRoutes(followFork(routes, depth, true), identity, routeCount, depth + 1);
  const ifFalse = identifyRoutes(followFork(routes, depth, false), identity, routeCount, depth + 1);
  return isJudged(ifTrue) && isJudged(ifFalse) ? { ...unjudged, fork: { test, ifTrue, ifFalse } } : unjudged;
}

function reportSharedGuards(routes: readonly PacketRoute[], message: Message, findings: HeldFindings): void {
  const groups = routes.flatMap(({ guarded }) => groupLabels(guarded, routes.length));
  const shared = groups.filter((group) => group.length > 1).flat();
  for (const name of new Set(shared.map(({ read }) => read.name))) {
    const { about = { name } } = (routes[0] as PacketRoute).table.findWanted(name);
    const cause = `spp fails on a count with no label, so while a neighbour in ${message.name} has one`;
    const effect = 'it will give only this count, under its name with _COUNT';
    findings.about(about).warn('xtce-dialect-label-shared', `${cause}, ${effect}`);
  }
}

/** The decoder passes over a message whose fixed bits differ, so those identify it too. */
function listFixedBits(steps: readonly BoundStep[], isCertain: boolean, report: ItemReport): FixedBits[] {
  return steps.flatMap(({ part, at, condition, repeat }) => {
    const isAlways = isCertain && !condition && !repeat;
    if (part.kind === 'group') return listFixedBits(part.steps, isAlways && !part.runs, report);
    if (part.kind !== 'fixed' || part.sizeInBits === 0) return [];
    if (isAlways && at !== undefined) return [{ offset: at, sizeInBits: part.sizeInBits, value: part.value }];
    report.warn('xtce-dialect-unused', 'some of its fixed bits have no fixed place, so spp will not check them');
    return [];
  });
}

/** Lays a message out in every way that its conditions allow. Where those are too many, some conditions are given up. */
export function buildMessageTree(
  message: Message,
  catalog: Catalog,
  table: ParameterTable,
  kept: HeldFindings,
): MessageTree {
  const plan = planMessage(message, catalog);
  const unforked = new Set<string>();
  for (;;) {
    const findings = new HeldFindings();
    const routes = exploreRoutes(table, (outcomes) => {
      const route = new PacketRoute(table, outcomes, unforked);
      new MessageWalker(new SampleStore(plan, catalog, route, findings)).walk();
      return route;
    });
    if (typeof routes === 'string') {
      unforked.add(routes);
      continue;
    }
    reportSharedGuards(routes, message, findings);
    findings.keepIn(kept);
    const signature = [...message.signature, ...listFixedBits(plan.body.steps, true, kept.about(message.container))];
    return identifyRoutes(routes, { message, signature }, routes.length);
  }
}
