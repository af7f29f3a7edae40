import type { ItemReport } from '../../adapt/item-report.js';
import type { Topic } from '../../model/index.js';
import { COMMAND_TYPE, MAX_CONTENT_ID } from '../dem-header.js';
import { fingerprint } from '../map/facets.js';
import type { Mission } from '../mission.js';

/** Telemetry takes its APID where it can, so other content IDs start above the APIDs. */
const FIRST_FREE_TELEMETRY_ID = 2048;

export interface TopicRequest {
  /** Names the topic in the map. */
  readonly key: string;
  readonly type: number;
  /** Whatever, if changed, would change how the content is read. */
  readonly layout: unknown;
  readonly apid?: number;
  /** The source's own topic, and whether the layout is still the source's. */
  readonly own?: { readonly topic: Topic; readonly sameLayout: boolean };
}

/** Gives each DEM its topic. A content ID stays with its key for good; a content map ID follows the layout. */
export class TopicAllocator {
  readonly #mission: Mission;
  readonly #topics: Map<string, Topic>;
  readonly #taken = new Set<string>();
  /** Those of this lowering, each of which may have only one DEM. */
  readonly #given = new Set<string>();
  readonly #nextFree = new Map<number, number>();
  readonly #earlierSystem: number | undefined;

  constructor(mission: Mission, locked: Readonly<Record<string, Topic>>, sourceTopics: readonly Topic[]) {
    this.#mission = mission;
    this.#topics = new Map(Object.entries(locked));
    this.#earlierSystem = Object.values(locked)[0]?.system;
    for (const { type, contentId } of [...this.#topics.values(), ...sourceTopics])
      this.#taken.add(`${type} ${contentId}`);
  }

  get topics(): Record<string, Topic> {
    return Object.fromEntries(this.#topics);
  }

  allocate(request: TopicRequest, report: ItemReport): Topic {
    const { key, type, own } = request;
    const locked = this.#topics.get(key);
    const system =
      this.#mission.given.systemCode ??
      (locked ?? own?.topic)?.system ??
      this.#earlierSystem ??
      this.#mission.fact('systemCode');
    if (own && system !== own.topic.system && this.#mission.given.systemCode === undefined) {
      report.warn(
        'lower-topic-changed',
        `it keeps the map's system ${system}, not its own ${own.topic.system}; --system-code chooses`,
      );
    }
    const isFree = (id: number | undefined): boolean =>
      !!id && id <= MAX_CONTENT_ID && !this.#given.has(`${system} ${type} ${id}`);
    const earlier = (own?.topic ?? locked)?.contentId;
    const contentId = [own?.topic.contentId, locked?.contentId].find(isFree) ?? this.#freeId(request, report);
    if (earlier !== undefined && contentId !== earlier) {
      report.warn(
        'lower-topic-changed',
        `its content ID ${earlier} is another DEM's, or is reserved, so it gets ${contentId}`,
      );
    }
    this.#given.add(`${system} ${type} ${contentId}`);
    const contentMapId = own?.sameLayout ? own.topic.contentMapId : fingerprint(request.layout);
    const topic = { system, type, contentId, contentMapId };
    this.#taken.add(`${type} ${contentId}`);
    this.#topics.set(key, topic);
    return topic;
  }

  #freeId({ type, apid }: TopicRequest, report: ItemReport): number {
    if (apid && !this.#taken.has(`${type} ${apid}`)) return apid;
    let id = this.#nextFree.get(type) ?? (type === COMMAND_TYPE ? 1 : FIRST_FREE_TELEMETRY_ID);
    while (this.#taken.has(`${type} ${id}`)) id++;
    this.#nextFree.set(type, id);
    if (id > MAX_CONTENT_ID)
      report.error('lower-topics-exhausted', `no content ID up to ${MAX_CONTENT_ID} is left for it`);
    return id;
  }
}
