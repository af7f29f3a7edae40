import { contentOffset } from '../../../codec/framing/dem-header.js';
import {
  conjunctsOf,
  isSoundTopic,
  type Container,
  type Diagnostics,
  type Entry,
  type Topic,
} from '../../../model/index.js';
import { HEADER_PARAMETERS } from '../dem-header.js';
import { shifted } from './conditions.js';
import type { Mutable } from './scope.js';

/** Undefined unless the criteria are equalities on the header's fields, and give the whole topic. */
function topicOf({ base }: Container): Topic | undefined {
  const values: Record<string, unknown> = {};
  for (const criterion of conjunctsOf(base?.condition)) {
    if (criterion.kind !== 'comparison' || criterion.operator !== '==') return undefined;
    const field = HEADER_PARAMETERS.find(({ name }) =>
      new RegExp(`(^|/)${name}(_\\d+)?$`).test(criterion.operand.name),
    );
    if (!field) return undefined;
    values[field.name] = criterion.value;
  }
  const { DEMSystem: system, DEMType: type, DEMContentID: contentId, ContentMapID: contentMapId } = values;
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
  if (!profile) container.entries = moveEntries(container.entries, -contentOffset(topic));
  delete container.base;
  delete container.sizeInBits;
}
