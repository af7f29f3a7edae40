import {
  conjunctsOf,
  isSoundTopic,
  type Container,
  type Diagnostics,
  type Entry,
  type Topic,
} from '../../../model/index.js';
import { DEM_HEADER_BITS } from '../vocabulary.js';
import { shifted } from './conditions.js';
import type { Mutable } from './scope.js';

const FIELDS = ['DEMSystem', 'DEMType', 'DEMContentID', 'ContentMapID', 'DEMContentMapIDSize'] as const;

/** Undefined unless the criteria are equalities on the header's fields, and give the whole topic. */
function topicOf({ base }: Container): Topic | undefined {
  const values = new Map<string, unknown>();
  for (const criterion of conjunctsOf(base?.condition)) {
    if (criterion.kind !== 'comparison' || criterion.operator !== '==') return undefined;
    const field = FIELDS.find((name) => new RegExp(`(^|/)${name}(_\\d+)?$`).test(criterion.operand.name));
    if (!field) return undefined;
    values.set(field, criterion.value);
  }
  const [system, type, contentId, contentMapId] = FIELDS.map((field) => values.get(field));
  if (typeof system !== 'number' || typeof type !== 'number' || typeof contentId !== 'number') return undefined;
  return typeof contentMapId === 'string' ? { system, type, contentId, contentMapId } : undefined;
}

/** Moves the entries that count from the container's start. */
export function moveEntries(entries: readonly Entry[], bits: number): Entry[] {
  return entries.map((entry) =>
    entry.position?.from === 'containerStart'
      ? { ...entry, position: { ...entry.position, offset: shifted(entry.position.offset, bits) } }
      : entry,
  );
}

export function contentStart({ contentMapId }: Topic): number {
  return DEM_HEADER_BITS + contentMapId.length * 4;
}

/**
 * Turns a container that builds on a DEM header into one with a topic. In the Required Practices its entries already
 * count from the content's start; in standard XTCE they count from the header's.
 */
export function liftTopic(container: Mutable<Container>, profile: boolean, diagnostics: Diagnostics): void {
  const topic = topicOf(container);
  if (!topic || !isSoundTopic(topic)) {
    const demand = topic
      ? 'needs a DEMSystem of 11 bits, a DEMType of 5, a DEMContentID of 16 and a ContentMapID of 1 to 15 bytes'
      : 'must give just DEMSystem, DEMType, DEMContentID and ContentMapID, each as an equality';
    if (profile) diagnostics.error('xtce-no-topic', `${container.name} ${demand}`, container.source, 'I3.2.4');
    return;
  }
  container.topic = topic;
  if (!profile) container.entries = moveEntries(container.entries, -contentStart(topic));
  delete container.base;
  delete container.sizeInBits;
}
