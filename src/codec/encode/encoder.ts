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
import { readBits, windowOf } from '../values/bits.js';
import { Canvas, fixedPlacement } from './canvas.js';
import { catalogOf, findNamed, type Catalog, type Message } from '../catalog.js';
import {
  CCSDS_LENGTH,
  CCSDS_SEQUENCE_FLAGS,
  CCSDS_UNSEGMENTED,
  isRun,
  MAX_CCSDS_BYTES,
  MIN_CCSDS_BYTES,
} from '../framing/ccsds.js';
import { compute, COMPUTING_ORDER } from '../values/computations.js';
import { holds } from '../values/conditions.js';
import type { NamedValues } from '../decode/decoder.js';
import { demHeaderBits, type DemHeader } from '../framing/dem-header.js';
import { MessageDraft, SIZE_PENDING } from './draft.js';
import { badValue, naming, outOfRange, shown, someOf, type MessageWarning } from '../faults.js';
import { looksLikeCcsds, majorFrameOf } from '../framing/implied-framing.js';
import { listSettable, SlotInputs, type SettableSlots } from './inputs.js';
import { wireForm } from '../per/index.js';
import { planMessage, type ValueSlot } from '../plan.js';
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
  readonly isCcsds: boolean;
  /** The sync pattern and the count of each minor frame. */
  readonly marks: readonly FixedBits[];
  /** The parameter or argument that holds the CCSDS length. */
  readonly lengthSlot?: ValueSlot;
  /** The criteria that this message's own values decide. */
  readonly criteria: readonly Condition[];
}

const recipes = new WeakMap<Message, Recipe>();

export function recipeOf(message: Message, catalog: Catalog): Recipe {
  const known = recipes.get(message);
  if (known) return known;
  const { plan, slots, names } = listSettable(planMessage(message, catalog));
  const { framing } = catalog.database;
  const frame = majorFrameOf(catalog, message);
  // A database of packets may hold frames and blocks too, which other bits than an APID identify.
  const isMixed = framing?.kind === 'tdm' || (framing?.kind === 'ccsds' && message.signature.length > 0);
  const isCcsds =
    !message.topic &&
    !frame &&
    (message.command || !framing || isMixed ? looksLikeCcsds(plan) : framing.kind === 'ccsds');
  const length = [...plan.fixedFields.values()].find(({ at, size }) =>
    isRun({ offset: at, sizeInBits: size }, CCSDS_LENGTH),
  );
  const criteria = conjunctsOf(message.criteria).filter(
    (part) => part.kind !== 'opaque' && operandsOf(part).every((one) => slots.has(keyOf(one))),
  );
  const lengthSlot = isCcsds && length?.part.shape.kind === 'scalar' ? length.part.slot : undefined;
  const recipe = { marks: frame ? framingBits(frame) : [], plan, slots, names, isCcsds, lengthSlot, criteria };
  recipes.set(message, recipe);
  return recipe;
}

/** The bytes that the content needs, or more where a given length or a fixed framing says so. */
function sizeOf({ plan: { message }, isCcsds }: Recipe, draft: MessageDraft, { framing }: Database): number {
  const bits = Math.max(spanOf(message.signature), draft.sizeInBits);
  const needed = Math.max(Math.ceil(bits / 8), isCcsds ? MIN_CCSDS_BYTES : 0);
  if (framing?.kind === 'fixed' && !message.command) {
    if (needed > framing.sizeInBytes)
      throw outOfRange(`it needs ${needed} bytes, and a frame has ${framing.sizeInBytes}`);
    return framing.sizeInBytes;
  }
  if (!isCcsds) return needed;
  if (needed > MAX_CCSDS_BYTES)
    throw outOfRange(`it needs ${needed} bytes, and a CCSDS packet holds ${MAX_CCSDS_BYTES}`);
  const header = new Canvas(needed);
  const inHeader = ({ offset }: { offset: number }): boolean => offset < 8 * MIN_CCSDS_BYTES;
  for (const placement of draft.placements)
    if (!placement.weak && placement.runs.some(inHeader)) header.paint(placement);
  if (!header.covers([CCSDS_LENGTH])) return needed;
  const length = readBits(windowOf(header.bytes), CCSDS_LENGTH.offset, CCSDS_LENGTH.sizeInBits);
  // A command's own definition has the last word: some leave the length for the uplink to fill.
  if (message.command) return needed;
  if (length + MIN_CCSDS_BYTES >= needed) return length + MIN_CCSDS_BYTES;
  const cause = `its CCSDS length is given as ${length}, and must be at least ${needed - MIN_CCSDS_BYTES}`;
  throw new XtcekitError('encode-conflict', `${cause}; leave it out to have it filled`);
}

function finish(
  { plan: { message }, isCcsds, marks }: Recipe,
  draft: MessageDraft,
  size: number,
  header: Partial<DemHeader>,
): Uint8Array {
  const canvas = new Canvas(size);
  for (const bits of message.signature) canvas.paint(fixedPlacement("the message's identity", bits));
  for (const placement of draft.placements) if (!placement.weak) canvas.paint(placement);
  if (message.topic)
    for (const bits of demHeaderBits(header, size)) canvas.paint(fixedPlacement('the DEM header', bits));
  if (isCcsds)
    canvas.paint(fixedPlacement('the CCSDS length', { ...CCSDS_LENGTH, value: size - MIN_CCSDS_BYTES }, true));
  for (const bits of marks) canvas.paint(fixedPlacement('the sync pattern or the count', bits, true));
  for (const placement of draft.placements) if (placement.weak) canvas.paint(placement);
  for (const bits of message.container.presets ?? []) canvas.paint(fixedPlacement('a preset', bits, true));
  if (isCcsds)
    canvas.paint(fixedPlacement('the sequence flags', { ...CCSDS_SEQUENCE_FLAGS, value: CCSDS_UNSEGMENTED }, true));

  const computed = draft.placements.filter((one): one is typeof one & { computed: ComputedEntry } => !!one.computed);
  computed.sort((a, b) => COMPUTING_ORDER[a.computed.computation.kind] - COMPUTING_ORDER[b.computed.computation.kind]);
  for (const { computed: entry, name, runs } of computed) {
    const value = compute(entry, windowOf(canvas.bytes), runs[0]?.offset ?? 0);
    canvas.paint({ ...fixedPlacement(name, { offset: 0, sizeInBits: entry.sizeInBits, value }), runs });
  }
  const missing = new Set(
    draft.placements.filter(({ bytes, runs }) => !bytes && !canvas.covers(runs)).map(({ name }) => name),
  );
  if (missing.size > 0) throw new XtcekitError('encode-missing', `no value is given for ${someOf([...missing])}`);
  return canvas.bytes;
}

function checkAllUsed(inputs: SlotInputs, draft: MessageDraft): void {
  for (const { slot, raws, origin } of inputs.all()) {
    const used = draft.used.get(slot.key) ?? 0;
    if (origin !== 'given' || slot.index < 0 || used >= raws.length) continue;
    if (used === 0) throw badValue(`${slot.name} is given, but the other values leave it out of the message`);
    throw badValue(`${slot.name}: it has ${raws.length} samples, and the message holds ${used}`);
  }
}

export function encodeMessage(
  message: Message,
  values: Omit<MessageValues, 'container'>,
  catalog: Catalog,
  scope: Scope,
): Uint8Array {
  const recipe = recipeOf(message, catalog);
  const { plan, slots, lengthSlot } = recipe;
  if (values.header && !message.topic) throw badValue('it is not a DEM, so it takes no header');
  const inputs = new SlotInputs(recipe, values, scope);
  scope.begin();
  let isPlacing = false;
  scope.ahead = (key) => {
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
  if (lengthSlot && inputs.get(lengthSlot.key)?.origin === 'default') inputs.set(lengthSlot, undefined);
  inputs.resolve();
  isPlacing = true;

  let draft = new MessageDraft(plan, inputs, scope);
  const size = sizeOf(recipe, draft, catalog.database);
  if (draft.isProvisional) {
    if (lengthSlot && !inputs.get(lengthSlot.key)) inputs.set(lengthSlot, [size - MIN_CCSDS_BYTES]);
    const { lacking } = scope;
    scope.begin();
    scope.adopt(lacking);
    draft = new MessageDraft(plan, inputs, scope, 8 * size);
    if (draft.sizeInBits > 8 * size)
      throw outOfRange(`its ${draft.sizeInBits} bits do not fit its length of ${size} bytes`);
  }
  checkAllUsed(inputs, draft);
  const bytes = finish(recipe, draft, size, values.header ?? {});
  const unmet = recipe.criteria.find((criterion) => !holds(criterion, scope));
  if (unmet) {
    const names = operandsOf(unmet).map((operand) => slots.get(keyOf(operand))?.name ?? operand.name);
    throw new XtcekitError('encode-conflict', `its criteria on ${someOf(names)} do not hold`);
  }
  scope.commit();
  return bytes;
}

/** A container and a command may share a name; the values then tell which is meant. */
function messagesNamed(catalog: Catalog, name: string): Message[] {
  const container = findNamed(catalog.database.containers, name);
  const command = findNamed(catalog.database.commands, name);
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
        const { names } = recipeOf(message, catalog);
        return Object.keys({ ...values.raw, ...values.eng }).every((name) => names.has(name));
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
