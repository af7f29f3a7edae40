import { addFixed, type IfFixed, type ValueShape } from '../../layout/index.js';
import { UsageError, type BitRun, type Framing, type MajorFrame, qualifiedName } from '../../model/index.js';
import { identityValues, isIdentified, type Catalog, type Message } from '../catalog.js';
import { CCSDS_APID, CCSDS_LENGTH, isRun } from './ccsds.js';
import { planMessage, type MessagePlan, type BoundStep } from '../plan.js';

const HEADER_BITS = CCSDS_LENGTH.offset + CCSDS_LENGTH.sizeInBits;

function shapeRuns(shape: ValueShape, start: IfFixed): Partial<BitRun>[] {
  if (shape.kind !== 'aggregate') return [{ offset: start, sizeInBits: shape.size }];
  let next = start;
  return shape.members.flatMap((member) => {
    const runs = shapeRuns(member.shape, next);
    next = addFixed(next, member.shape.size);
    return runs;
  });
}

function headerRuns(steps: readonly BoundStep[]): Partial<BitRun>[] {
  return steps.flatMap(({ at = Infinity, size, part }) => {
    if (at >= HEADER_BITS) return [];
    if (part.kind === 'group') return part.runs ? [] : headerRuns(part.steps);
    return part.kind === 'value' ? shapeRuns(part.shape, at) : [{ offset: at, sizeInBits: size }];
  });
}

/** Whether a message is known by an APID, or has fields where a primary header has its APID and its length. */
export function looksLikeCcsds({ message, body }: MessagePlan): boolean {
  if (identityValues(message, CCSDS_APID).length > 0) return true;
  const runs = headerRuns(body.steps);
  return [CCSDS_APID, CCSDS_LENGTH].every((wanted) => runs.some((run) => isRun(run, wanted)));
}

export function majorFrameOf({ database }: Catalog, { container }: Message): MajorFrame | undefined {
  return database.framing?.majorFrames?.find((frame) => frame.container === qualifiedName(container));
}

/** How a stream of these messages divides, when the user has not said. */
export function impliedFraming(catalog: Catalog, messages: readonly Message[]): Framing {
  const { framing } = catalog.database;
  if (messages.length === 0) throw new UsageError('decode-no-messages', 'the database defines no message to decode');
  if (messages.every((message) => majorFrameOf(catalog, message))) return { ...framing, kind: 'tdm' };
  if (framing && !messages.every(({ command }) => command)) return framing;
  if (messages.some(({ topic }) => topic)) return framing ?? { kind: 'dem' };
  const sizes = new Set<number>();
  // Where nothing tells messages apart, the decoder takes the first.
  const isGuess = !messages.some((message) => isIdentified(message) || message.command);
  for (const message of isGuess ? messages.slice(0, 1) : messages) {
    const plan = planMessage(message, catalog);
    if (looksLikeCcsds(plan)) return { kind: 'ccsds' };
    sizes.add(Math.ceil((plan.body.size ?? 0) / 8));
  }
  const [sizeInBytes = 0] = sizes;
  if (sizes.size === 1 && sizeInBytes > 0) return { kind: 'fixed', sizeInBytes };
  throw new UsageError('decode-no-framing', 'the database does not say where a message ends: give a framing or a root');
}
