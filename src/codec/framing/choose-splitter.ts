import { UsageError, type Framing } from '../../model/index.js';
import { identityValues, type Catalog, type Message } from '../catalog.js';
import { MAX_MESSAGE_BYTES } from '../faults.js';
import { CCSDS_RULE, DEM_RULE } from './frame-rules.js';
import { impliedFraming } from './implied-framing.js';
import { FixedSplitter, SizedSplitter, type FrameListener, type Splitter } from './splitter.js';
import { createTdmSplitter } from './tdm.js';

/** `messages` are those that the stream may hold: their identities show where it can be taken up after damage. */
export function createSplitter(
  catalog: Catalog,
  messages: readonly Message[],
  { framing: given, skipBytes: skip = 0 }: { readonly framing?: Framing; readonly skipBytes?: number },
  listener: FrameListener,
): Splitter {
  // A framing that the user gives takes its major frames from the database.
  const majorFrames = catalog.database.framing?.majorFrames;
  const framing = given ? { majorFrames, ...given } : impliedFraming(catalog, messages);
  const check = (what: string, bytes: number, least: number): void => {
    if (Number.isInteger(bytes) && bytes >= least && bytes <= MAX_MESSAGE_BYTES) return;
    throw new UsageError('decode-bad-framing', `${what} must be ${least} to ${MAX_MESSAGE_BYTES} bytes, not ${bytes}`);
  };
  check('a prefix', skip, 0);
  if (framing.kind === 'tdm') return createTdmSplitter(framing.majorFrames ?? [], skip, messages, listener);
  if (framing.kind === 'fixed') {
    check('a frame', framing.sizeInBytes, 1);
    return new FixedSplitter(listener, skip, framing.sizeInBytes);
  }
  const rule = framing.kind === 'ccsds' ? CCSDS_RULE : DEM_RULE;
  const defined = new Set(messages.flatMap((message) => identityValues(message, rule.identity)));
  return new SizedSplitter(listener, skip, rule, defined);
}
