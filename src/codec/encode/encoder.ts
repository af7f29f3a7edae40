import { isDeeperThan, MAX_JSON_DEPTH } from '../../io/json.js';
import { spanOf } from '../../layout/index.js';
import {
  conjunctsOf,
  operandsOf,
  XtcekitError,
  type ComputedEntry,
  type Condition,
  type Database,
  type FixedBits,
} from '../../model/index.js';
import { windowOf } from '../values/bits.js';
import { Canvas, fixedPlacement } from './canvas.js';
import { fillChecks } from '../checks/fill.js';
import { catalogOf, findNamed, type Catalog, type Message } from '../catalog.js';
import { CCSDS_LENGTH, isRun, MIN_CCSDS_BYTES } from '../framing/ccsds.js';
import { compute, COMPUTING_ORDER } from '../values/computations.js';
import { holds } from '../values/conditions.js';
import type { NamedValues } from '../decode/decoder.js';
import { followDerived, withoutDerived } from '../derive/encoding.js';
import { demHeaderBits, type DemHeader } from '../framing/dem-header.js';
import { MessageDraft, SIZE_PENDING } from './draft.js';
import { badValue, naming, outOfRange, shown, someOf, type MessageWarning } from '../faults.js';
import { majorFrameOf } from '../framing/implied-framing.js';
import { listSettable, SlotInputs, type SettableSlots } from './inputs.js';
import { respellPaths } from './spellings.js';
import { wireForm } from '../per/index.js';
import { planMessage } from '../plan.js';
import { fillPacket, fillsOverDefault, findSpacePacket, type PacketFilling, type SpacePacket } from './space-packet.js';
import { keyOf, Scope } from '../values/scope.js';
import { framingBits } from '../framing/tdm.js';
import { cached } from '../cache.js';

/** A decoded message will do. For each parameter, `raw` is used where it has a value, else `eng`. */
export interface MessageValues {
  /** A container's name, or a command's. */
  readonly container: string;
  readonly raw?: NamedValues;
  readonly eng?: NamedValues;
  readonly header?: Partial<DemHeader>;
}

/** Remembers the values that later messages' conditions may read. */
export interface Encoder {
  /** `onWarning` hears of each value that a condition needed, and that this message did not give. */
  encode(values: MessageValues, onWarning?: (warning: MessageWarning) => void): Uint8Array;
}

/** What is worked out once for each message. */
interface Recipe extends SettableSlots {
  readonly packet?: SpacePacket;
  /** The sync pattern and the count of each minor frame. */
  readonly marks: readonly FixedBits[];
  /** The criteria that this message's own values decide. */
  readonly criteria: readonly Condition[];
}

const recipes = new WeakMap<Message, Recipe>();

export function recipeOf(message: Message, catalog: Catalog): Recipe {
  const known = recipes.get(message);
  if (known) return known;
  const settable = listSettable(planMessage(message, catalog));
  const { plan, slots } = settable;
  const frame = majorFrameOf(catalog, message);
  const packet = findSpacePacket(plan, catalog);
  // A packet's length follows from its size, even where some of its data is sized by that length.
  const isLength = (key: string): boolean => key === packet?.lengthSlot?.key && packet.evidence !== 'guessed';
  const sized = new Map([...settable.sized].filter(([key]) => !isLength(key)));
  const criteria = conjunctsOf(message.criteria).filter(
    (part) => part.kind !== 'opaque' && operandsOf(part).every((one) => slots.has(keyOf(one))),
  );
  const recipe = { ...settable, sized, marks: frame ? framingBits(frame) : [], packet, criteria };
  recipes.set(message, recipe);
  return recipe;
}

/** The bytes that the content needs, or more where a given length or a fixed framing says so. */
function measureMessage(
  { plan: { message }, packet }: Recipe,
  draft: MessageDraft,
  { framing }: Database,
): PacketFilling {
  const needed = Math.ceil(Math.max(spanOf(message.signature), draft.sizeInBits) / 8);
  if (packet) return fillPacket(packet, message.name, draft.placements, needed);
  if (framing?.kind !== 'fixed' || message.command) return { sizeInBytes: needed, bits: [] };
  if (needed > framing.sizeInBytes)
    throw outOfRange(`it needs ${needed} bytes, and a frame has ${framing.sizeInBytes}`);
  return { sizeInBytes: framing.sizeInBytes, bits: [] };
}

function finish(
  { plan, packet, marks }: Recipe,
  draft: MessageDraft,
  { sizeInBytes: size, bits: packetBits }: PacketFilling,
  header: Partial<DemHeader>,
  scope: Scope,
): Uint8Array {
  const { message } = plan;
  const canvas = new Canvas(size);
  for (const bits of message.signature) canvas.paint(fixedPlacement("the message's identity", bits));
  for (const placement of draft.placements) if (!placement.weak) canvas.paint(placement);
  if (message.topic)
    for (const bits of demHeaderBits(header, size)) canvas.paint(fixedPlacement('the DEM header', bits));
  const length = packet && fillsOverDefault(packet) ? packetBits.find((bits) => isRun(bits, CCSDS_LENGTH)) : undefined;
  if (length) canvas.paint(fixedPlacement('the CCSDS length', length, true));
  for (const bits of marks) canvas.paint(fixedPlacement('the sync pattern or the count', bits, true));
  for (const placement of draft.placements) if (placement.weak) canvas.paint(placement);
  for (const bits of message.container.presets ?? []) canvas.paint(fixedPlacement('a preset', bits, true));
  for (const bits of packetBits) canvas.paint(fixedPlacement('the primary header', bits, true));

  const computed = draft.placements.filter((one): one is typeof one & { computed: ComputedEntry } => !!one.computed);
  computed.sort((a, b) => COMPUTING_ORDER[a.computed.computation.kind] - COMPUTING_ORDER[b.computed.computation.kind]);
  for (const { computed: entry, name, runs } of computed) {
    const value = compute(entry, windowOf(canvas.bytes), runs[0]?.offset ?? 0);
    canvas.paint({ ...fixedPlacement(name, { offset: 0, sizeInBits: entry.sizeInBits, value }), runs });
  }
  scope.adopt(fillChecks(plan, draft.checks, canvas));
  const missing = new Set(
    draft.placements.filter(({ bytes, runs }) => !bytes && !canvas.covers(runs)).map(({ name }) => name),
  );
  if (missing.size > 0) throw new XtcekitError('encode-missing', `no value is given for ${someOf([...missing])}`);
  return canvas.bytes;
}

/** `read` holds the keys that a condition, a size or a calibration has asked for. */
function checkAllUsed(inputs: SlotInputs, draft: MessageDraft, read: ReadonlySet<string>): void {
  for (const { slot, raws, origin } of inputs.all()) {
    const used = draft.used.get(slot.key) ?? 0;
    if (origin !== 'given' || used >= raws.length) continue;
    if (slot.index < 0 && read.has(slot.key)) continue;
    if (slot.index < 0) throw badValue(`${slot.name} is given, but no entry sends it, and no bits depend on it`);
    if (used === 0) throw badValue(`${slot.name} is given, but the other values leave it out of the message`);
    throw badValue(`${slot.name}: it has ${raws.length} samples, and the message holds ${used}`);
  }
}

/** An entry that follows one at the end of a message lies outside it, whatever its size. */
function checkWithinSize({ placements, sizeInBits }: MessageDraft, sizeInBytes: number): void {
  if (sizeInBits <= 8 * sizeInBytes) return;
  const outside = new Set(placements.filter(({ runs }) => spanOf(runs) > 8 * sizeInBytes).map(({ name }) => name));
  const cause = outside.size > 0 ? `: its definition places ${someOf([...outside])} past its end` : '';
  throw outOfRange(`its ${sizeInBits} bits do not fit its length of ${sizeInBytes} bytes${cause}`);
}

export function encodeMessage(
  message: Message,
  values: Omit<MessageValues, 'container'>,
  catalog: Catalog,
  scope: Scope,
): Uint8Array {
  const recipe = recipeOf(message, catalog);
  const { plan, slots, packet } = recipe;
  const lengthSlot = packet?.evidence === 'guessed' ? undefined : packet?.lengthSlot;
  if (values.header && !message.topic) throw badValue('it is not a DEM, so it takes no header');
  const inputs = new SlotInputs(recipe, respellPaths(withoutDerived(values, plan, catalog), recipe), scope);
  scope.begin();
  let isPlacing = false;
  const read = new Set<string>();
  scope.ahead = (key) => {
    read.add(key);
    // Telemetry is laid out as its decoder will find it, which cannot look ahead to a place that varies.
    if (isPlacing && !message.command && !plan.fixedFields.has(key)) return undefined;
    const input = inputs.get(key);
    if (input) return { type: input.slot.type, raws: input.raws };
    if (key === lengthSlot?.key)
      throw new XtcekitError(SIZE_PENDING, `it depends on ${lengthSlot.name}, which has no value`);
    // An earlier message's value must not stand in for one that this message holds.
    const name = plan.fixedFields.get(key)?.name;
    if (name !== undefined && !inputs.isPending(key))
      throw new XtcekitError('encode-missing', `it depends on ${name}, which has no value`);
    return undefined;
  };
  const finishDerived = followDerived(values, plan, catalog, scope);
  const overrulesDefault = lengthSlot && packet && fillsOverDefault(packet);
  if (overrulesDefault && inputs.get(lengthSlot.key)?.origin === 'default') inputs.set(lengthSlot, undefined);
  inputs.resolve();
  isPlacing = true;

  let draft = new MessageDraft(plan, inputs, scope);
  const filling = measureMessage(recipe, draft, catalog.database);
  const size = filling.sizeInBytes;
  if (draft.isProvisional) {
    if (lengthSlot && !inputs.get(lengthSlot.key)) inputs.set(lengthSlot, [size - MIN_CCSDS_BYTES]);
    const { lacking } = scope;
    scope.begin();
    scope.adopt(lacking);
    draft = new MessageDraft(plan, inputs, scope, 8 * size);
    checkWithinSize(draft, size);
  }
  checkAllUsed(inputs, draft, read);
  const bytes = finish(recipe, draft, filling, values.header ?? {}, scope);
  if (filling.warning) scope.adopt([filling.warning]);
  const unmet = recipe.criteria.find((criterion) => !holds(criterion, scope));
  if (unmet) {
    const names = operandsOf(unmet).map((operand) => slots.get(keyOf(operand))?.name ?? operand.name);
    throw new XtcekitError('encode-conflict', `its criteria on ${someOf(names)} do not hold`);
  }
  finishDerived();
  scope.commit();
  return bytes;
}

/** A container and a command may share a name; the values then tell which is meant. */
function messagesNamed(catalog: Catalog, name: string): Message[] {
  const container = findNamed(catalog.database.containers, name, catalog.database);
  const command = findNamed(catalog.database.commands, name, catalog.database);
  const found = [container && catalog.telemetry(container), command && catalog.command(command)];
  const concrete = found.flatMap((message) =>
    message && !(message.command ?? message.container).abstract ? message : [],
  );
  if (concrete.length > 0) return concrete.sort((a, b) => Number(b.name === name) - Number(a.name === name));
  const cause = container || command ? 'is abstract, or has no layout' : 'is not a container or a command';
  throw new XtcekitError('encode-unknown-container', `${shown(name)} ${cause}`);
}

/** Depth is measured only once the stack has overflowed, so that sound values pay nothing for it. */
function withinDepth<T>(values: MessageValues, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError) || !isDeeperThan(values, MAX_JSON_DEPTH)) throw error;
    throw badValue(`its values nest deeper than the limit of ${MAX_JSON_DEPTH}`);
  }
}

export function createEncoder(database: Database): Encoder {
  const catalog = catalogOf(database);
  const scope = new Scope(catalog);
  const found = new Map<string, Message[]>();
  const onWire = wireForm(database);
  return {
    encode(values, onWarning) {
      const { container } = values;
      if (typeof container !== 'string') throw new XtcekitError('encode-unknown-container', 'no container is named');
      const messages = cached(found, container, () => messagesNamed(catalog, container));
      const fits = (message: Message): boolean => {
        const recipe = recipeOf(message, catalog);
        const { raw, eng } = respellPaths(withoutDerived(values, recipe.plan, catalog), recipe);
        return Object.keys({ ...raw, ...eng }).every((name) => recipe.names.has(name));
      };
      const message = ((messages.length > 1 && messages.find(fits)) || messages[0]) as Message;
      const bytes = naming(message.name, () =>
        onWire(withinDepth(values, () => encodeMessage(message, values, catalog, scope))),
      );
      for (const warning of scope.warnings ?? []) onWarning?.(warning);
      return bytes;
    },
  };
}
