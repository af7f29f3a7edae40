import {
  flatMessage,
  layoutScope,
  messageContainers,
  type FlatMessage,
  type LayoutScope,
} from '../../../../layout/index.js';
import {
  qualifiedName,
  type Condition,
  type Container,
  type ContainerEntry,
  type Database,
  type Entry,
} from '../../../../model/index.js';
import { factOf } from '../../facts.js';

/** How a subset lies in its carrier. */
export interface Inclusion {
  readonly carrier: StreamPlan;
  /** The carrier's own entry, and the container that it names. */
  readonly entry: ContainerEntry;
  readonly included: Container;
  /** What a chooser tests before it includes the subset. */
  readonly test?: Condition | undefined;
}

/** A container that becomes a stream. */
export interface StreamPlan extends FlatMessage {
  /** Undefined for a message that was never a stream. */
  readonly kind: string | undefined;
  readonly inclusion?: Inclusion | undefined;
}

const kindOf = (container: Container): string | undefined => factOf(container, 'STREAM_TYPE');
const isInclusion = (entry: Entry): entry is ContainerEntry => entry.kind === 'container';

class StreamPlanner {
  readonly streams: StreamPlan[] = [];
  readonly #scope: LayoutScope;
  /** The parts of major frames and blocks, which their carriers include as well. */
  readonly #bodies: ReadonlySet<string>;
  readonly #seen = new Set<Container>();

  constructor(database: Database) {
    this.#scope = layoutScope(database);
    const frames = database.containers.filter((container) => /^[TB]$/.test(kindOf(container) ?? ''));
    const parts = frames.flatMap(({ entries }) => entries.filter(isInclusion).map(({ container }) => container));
    this.#bodies = new Set(parts);
  }

  add(container: Container, kind: string | undefined, hoisted: readonly Entry[] = [], inclusion?: Inclusion): void {
    const isFrame = kind === 'T' || kind === 'B';
    const carried = kind
      ? container.entries.filter(isInclusion).filter((entry) => this.#leadsToStream(entry, !isFrame))
      : [];
    const entries = [...hoisted, ...container.entries.filter((entry) => !carried.includes(entry as ContainerEntry))];
    const flat = flatMessage({ ...container, entries }, this.#scope);
    const carrier: StreamPlan = { ...flat, container, kind, inclusion };
    this.streams.push(carrier);
    for (const entry of carried) {
      const included = this.#scope.containers.get(entry.container);
      if (included) this.#descend(included, [], { carrier, entry, included });
    }
  }

  #leadsToStream({ container: name }: ContainerEntry, orBody: boolean, above = new Set<string>()): boolean {
    const container = this.#scope.containers.get(name);
    if (!container || above.has(name)) return false;
    if (kindOf(container) || (orBody && this.#bodies.has(name))) return true;
    above.add(name);
    return container.entries.filter(isInclusion).some((entry) => this.#leadsToStream(entry, orBody, above));
  }

  /** Finds the subsets below a carrier's entry, each with the ID fields that a chooser reads for it. */
  #descend(container: Container, hoisted: readonly Entry[], inclusion: Inclusion): void {
    if (this.#seen.has(container) || this.#bodies.has(qualifiedName(container))) return;
    this.#seen.add(container);
    if (kindOf(container) === 'S') {
      const tested = inclusion.test?.kind === 'comparison' ? inclusion.test.operand.name : undefined;
      const ids = hoisted.filter((entry) => entry.kind === 'parameter' && entry.parameter === tested);
      return this.add(container, 'S', ids, inclusion);
    }
    if (kindOf(container)) return;
    for (const entry of container.entries.filter(isInclusion)) {
      const inner = this.#scope.containers.get(entry.container);
      if (inner) this.#descend(inner, container.entries, { ...inclusion, test: entry.condition });
    }
  }
}

/** Each message of a database, and after each the subsets that it carries. */
export function planStreams(database: Database): StreamPlan[] {
  const planner = new StreamPlanner(database);
  const messages = new Set(messageContainers(database));
  for (const container of database.containers) {
    const kind = kindOf(container);
    if (kind === 'T' || kind === 'B' || messages.has(container))
      planner.add(container, /^(P|T|B|GSE)$/.test(kind ?? '') ? kind : undefined);
  }
  return planner.streams;
}
