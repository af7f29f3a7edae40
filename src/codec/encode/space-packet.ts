import { flatMessage, type FlatMessage } from '../../layout/index.js';
import { byQualifiedName, XtcekitError, type FixedBits } from '../../model/index.js';
import { identityValues, type Catalog } from '../catalog.js';
import { outOfRange, resultOrFault, type MessageWarning } from '../faults.js';
import {
  CCSDS_APID,
  CCSDS_LENGTH,
  CCSDS_SEQUENCE_FLAGS,
  CCSDS_UNSEGMENTED,
  isRun,
  MAX_CCSDS_BYTES,
  MIN_CCSDS_BYTES,
} from '../framing/ccsds.js';
import { looksLikeCcsds, majorFrameOf } from '../framing/implied-framing.js';
import { findLengthPlaceholder, findPacketLength } from '../framing/packet-header.js';
import type { MessagePlan, ValueSlot } from '../plan.js';
import { readBits, windowOf } from '../values/bits.js';
import { Canvas, type PlacedBits } from './canvas.js';
import type { MessageDraft } from './draft.js';

/** What the encoder knows of a message that it takes for a CCSDS space packet. */
export interface SpacePacket {
  /** `stated` by the framing; `recognised` by its primary header; or `guessed` from the widths of two fields. */
  readonly evidence: 'stated' | 'recognised' | 'guessed';
  readonly isCommand: boolean;
  /** The parameter or argument that holds its length. */
  readonly lengthSlot?: ValueSlot;
  /** Its length is a fixed zero. */
  readonly hasPlaceholder?: boolean;
}

/** How a packet is to be completed. */
export interface PacketFilling {
  readonly sizeInBytes: number;
  /** For the bits that nothing else gives a value. */
  readonly bits: readonly FixedBits[];
  readonly warning?: MessageWarning;
}

const LENGTH_END = CCSDS_LENGTH.offset + CCSDS_LENGTH.sizeInBits;

function flatten({ message }: MessagePlan, catalog: Catalog): FlatMessage | undefined {
  const scope = { ...catalog.layout, arguments: byQualifiedName(message.arguments) };
  const flat = resultOrFault(() => flatMessage(message.container, scope));
  return flat instanceof XtcekitError ? undefined : flat;
}

/** Whether it is known by an APID, and its entries leave room for the rest of a header. */
function impliesHeader({ message }: MessagePlan, { fields }: FlatMessage): boolean {
  const inLength = fields.some(
    ({ offset = Infinity, sizeInBits = Infinity }) => offset < LENGTH_END && offset + sizeInBits > CCSDS_LENGTH.offset,
  );
  const hasData = fields.some(({ offset = Infinity }) => offset >= LENGTH_END);
  return identityValues(message, CCSDS_APID).length > 0 && !inLength && (hasData || !message.command);
}

/** Undefined for a message that is sent as its entries say, and no more. */
export function findSpacePacket(plan: MessagePlan, catalog: Catalog): SpacePacket | undefined {
  const { message } = plan;
  const { framing } = catalog.database;
  if (message.topic || majorFrameOf(catalog, message)) return undefined;
  const length = [...plan.fixedFields.values()].find(({ at, size }) =>
    isRun({ offset: at, sizeInBits: size }, CCSDS_LENGTH),
  );
  const isCommand = !!message.command;
  const known = { isCommand, lengthSlot: length?.part.shape.kind === 'scalar' ? length.part.slot : undefined };
  const hasShape = looksLikeCcsds(plan);
  if (framing && !isCommand) {
    // A database of packets may hold frames and blocks too, which other bits than an APID identify.
    const isMixed = framing.kind === 'tdm' || (framing.kind === 'ccsds' && message.signature.length > 0);
    const isPacket = isMixed ? hasShape : framing.kind === 'ccsds';
    return isPacket ? { ...known, evidence: 'stated' } : undefined;
  }
  const flat = hasShape || isCommand ? flatten(plan, catalog) : undefined;
  if (flat && (findPacketLength(flat) || impliesHeader(plan, flat) || (hasShape && framing?.kind === 'ccsds'))) {
    return { ...known, evidence: 'recognised', hasPlaceholder: isCommand && !!findLengthPlaceholder(flat) };
  }
  return hasShape && !isCommand ? { ...known, evidence: 'guessed' } : undefined;
}

/** Telemetry that keeps a wrong default length could not be split into packets again. A command's default is its own. */
export function fillsOverDefault({ evidence, isCommand }: SpacePacket): boolean {
  return !isCommand && evidence !== 'guessed';
}

/** The length that some placements give, if they give all its bits. */
function readLength(placements: readonly PlacedBits[], sizeInBytes: number): number | undefined {
  const header = new Canvas(sizeInBytes);
  for (const placement of placements) if (!placement.weak) header.paint(placement);
  for (const placement of placements) if (placement.weak) header.paint(placement);
  if (!header.covers([CCSDS_LENGTH])) return undefined;
  return readBits(windowOf(header.bytes), CCSDS_LENGTH.offset, CCSDS_LENGTH.sizeInBits);
}

function adviseOnLength({ hasPlaceholder, isCommand, lengthSlot }: SpacePacket, right: number): string {
  if (hasPlaceholder) return 'if the database leaves it for the uplink to fill, --from-dialect yamcs fills it';
  if (!isCommand) return 'with --framing ccsds, a length that is left out is filled';
  return lengthSlot && !lengthSlot.hidden ? `give ${lengthSlot.name}=${right}` : 'the definition fixes it';
}

/** The definition and the user have the last word on a length, so one that is wrong is only reported. */
function compareLength(packet: SpacePacket, name: string, length: number, size: number): MessageWarning | undefined {
  const right = size - MIN_CCSDS_BYTES;
  if (length === right || right < 0) return undefined;
  const cause = `its CCSDS length is sent as ${length}, and a packet of ${size} bytes should have ${right}`;
  return { code: 'encode-length-differs', subject: name, message: `${cause}; ${adviseOnLength(packet, right)}` };
}

function warnOfGuess(name: string): MessageWarning {
  const message = 'it is taken for a CCSDS packet, and its length is filled; --framing ccsds confirms that';
  return { code: 'encode-framing-assumed', subject: name, message };
}

/** Works out the size and the header of a packet whose content needs `contentBytes`. */
export function fillPacket(
  packet: SpacePacket,
  name: string,
  placements: MessageDraft['placements'],
  contentBytes: number,
): PacketFilling {
  const { evidence, isCommand } = packet;
  const least = Math.max(contentBytes, MIN_CCSDS_BYTES);
  const flags = { ...CCSDS_SEQUENCE_FLAGS, value: CCSDS_UNSEGMENTED };
  const inHeader = placements.filter(({ runs }) => runs.some(({ offset }) => offset < LENGTH_END));
  const firm = inHeader.filter(({ weak }) => !weak);
  const isComputed = inHeader.some(({ computed, runs: [run = {}] }) => computed && isRun(run, CCSDS_LENGTH));
  const given = readLength(firm, least);
  const defaults = fillsOverDefault(packet) ? [] : inHeader;
  const length = isComputed ? undefined : (given ?? readLength(defaults, least));
  if (evidence === 'guessed' && (length !== undefined || contentBytes < least)) {
    const warning = length === undefined ? undefined : compareLength(packet, name, length, contentBytes);
    return { sizeInBytes: contentBytes, bits: [], warning };
  }
  if (least > MAX_CCSDS_BYTES) throw outOfRange(`it needs ${least} bytes, and a CCSDS packet holds ${MAX_CCSDS_BYTES}`);
  if (length === undefined) {
    if (isComputed) return { sizeInBytes: least, bits: [flags] };
    const bits = [{ ...CCSDS_LENGTH, value: least - MIN_CCSDS_BYTES }, flags];
    return { sizeInBytes: least, bits, warning: evidence === 'guessed' ? warnOfGuess(name) : undefined };
  }
  if (isCommand) {
    return { sizeInBytes: contentBytes, bits: [flags], warning: compareLength(packet, name, length, contentBytes) };
  }
  if (length + MIN_CCSDS_BYTES >= least) return { sizeInBytes: length + MIN_CCSDS_BYTES, bits: [flags] };
  const cause = `its CCSDS length is given as ${length}, and must be at least ${least - MIN_CCSDS_BYTES}`;
  throw new XtcekitError('encode-conflict', `${cause}; leave it out to have it filled`);
}
