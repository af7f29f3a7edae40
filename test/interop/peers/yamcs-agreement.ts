import { buildCommand, createDecoder } from '../../../src/codec/index.js';
import { toJson } from '../../../src/codec/output/json.js';
import {
  asFixedBits,
  flatCommands,
  flatMessage,
  inheritanceChain,
  layoutScope,
  mapScalars,
} from '../../../src/layout/index.js';
import { conjunctsOf, displayNames, groupBy, qualifiedName, XtcekitError } from '../../../src/model/index.js';
import { chooseArguments, createRandom } from './seeded-values.js';
import type { Yamcs, YamcsFile } from './yamcs.js';

const PACKET_BYTES = 1536;
const SEEDED_BYTES = 192;

export const toFullPath = (database, item) =>
  `${database.name === 'Mission' ? '' : `/${database.name}`}/${qualifiedName(item)}`;

export function tryToBuild(database, name, values) {
  try {
    return { bytes: Buffer.from(buildCommand(database, name, values)).toString('hex') };
  } catch (error) {
    if (!(error instanceof XtcekitError)) throw error;
    return { error: error.message };
  }
}

/** Yamcs leaves a CCSDS length to its uplink, so this does what the uplink would. */
function fillLength(hex) {
  const bytes = Buffer.from(hex, 'hex');
  if (bytes.readUInt16BE(4) === 0) bytes.writeUInt16BE(bytes.length - 7, 4);
  return bytes.toString('hex');
}

/** Builds every command in both, from several sets of arguments. `overruns` are those that only Yamcs sends, cut short. */
export async function compareCommands(yamcs: Yamcs, database) {
  const tally = { commands: 0, built: 0, equal: 0, refused: 0, overruns: 0, differences: [] };
  for (const flat of flatCommands(database)) {
    const name = toFullPath(database, flat.command);
    const hasLength = flat.message?.fields.some(({ entry }) => entry.computation?.kind === 'length');
    const equalBefore = tally.equal;
    for (const { values, overruns } of chooseArguments(flat.arguments, createRandom(name))) {
      const ours = tryToBuild(database, name, values);
      const theirs = await yamcs.encodeCommand(name, values);
      const sent = theirs.bytes && hasLength ? fillLength(theirs.bytes) : theirs.bytes;
      if (ours.error && theirs.error) tally.refused++;
      else if (ours.bytes === sent) tally.equal++;
      else if (ours.error && overruns) tally.overruns++;
      else tally.differences.push(`${name} ${toJson(values)}: ${ours.bytes ?? ours.error} / ${sent ?? theirs.error}`);
    }
    tally.commands++;
    if (tally.equal > equalBefore) tally.built++;
  }
  return tally;
}

function paint(packet, { offset, sizeInBits, value }) {
  for (let bit = 0; bit < sizeInBits; bit++) {
    const at = offset + sizeInBits - 1 - bit;
    const mask = 0x80 >> (at % 8);
    packet[at >> 3] = (BigInt(value) >> BigInt(bit)) & 1n ? packet[at >> 3] | mask : packet[at >> 3] & ~mask;
  }
}

/** The bits that identify a message, alone and with those that bring in each of its conditional fields. */
function listVariants({ fields, signature }) {
  const variants = new Map([['', signature]]);
  for (const { condition } of fields) {
    const bits = conjunctsOf(condition).flatMap((part) => asFixedBits(part, fields) ?? []);
    if (bits.length > 0) variants.set(toJson(bits), [...signature, ...bits]);
  }
  return [...variants.values()];
}

/** Changes byte after byte, and takes back any change that makes the packet another's, or unreadable. */
function seedPacket(fixed, random, isSound) {
  const packet = Buffer.alloc(PACKET_BYTES);
  const identify = () => fixed.forEach((bits) => paint(packet, bits));
  packet.forEach((_, at) => (packet[at] = random(256)));
  identify();
  if (isSound(packet)) return packet;
  // Text needs its terminator, which may be a line feed.
  packet.fill(0x0a);
  identify();
  if (!isSound(packet)) packet.fill(0);
  for (let at = 0; at < SEEDED_BYTES; at++) {
    const before = packet[at];
    for (const byte of [random(256), 0x20 + random(0x5f), 1 + random(3), before]) {
      packet[at] = byte;
      identify();
      if (isSound(packet)) break;
    }
  }
  return packet;
}

/** Yamcs refuses text that fills its maximum size with no terminator, which we read. */
function findUnendedText({ parameters }) {
  const shown = displayNames(parameters);
  const ended = parameters.filter(({ type }) => type.encoding?.terminator && type.encoding.maxSizeInBits);
  return (raw) =>
    ended.some((one) => {
      const text = raw[shown.get(qualifiedName(one))];
      const { maxSizeInBits } = one.type.encoding;
      return typeof text === 'string' && 8 * Buffer.byteLength(text) >= maxSizeInBits;
    });
}

function agrees(ours, theirs, type) {
  if (ours === null || theirs === null || typeof ours !== 'object') return agreesAsScalar(ours, theirs, type);
  if (typeof theirs !== 'object' || Object.keys(ours).length !== Object.keys(theirs).length) return false;
  const findType = (key) => type?.members?.find(({ name }) => name === key)?.type ?? type?.element ?? type;
  return Object.keys(ours).every((key) =>
    agrees(ours[key], theirs[key], Array.isArray(ours) ? (type?.element ?? type) : findType(key)),
  );
}

/** Yamcs keeps padding, and holds a value in 32 bits unless its type asks for more. We keep all its bits. */
function agreesAsScalar(ours, theirs, type) {
  if (String(ours) === String(theirs)) return true;
  if (ours === null || theirs === null) return false;
  if (type?.kind === 'absoluteTime') return Math.abs(Date.parse(ours) - Date.parse(theirs)) <= 1;
  if (type?.kind === 'string') return ours === theirs.replace(/\0+$/, '');
  const isWide = type?.host?.sizeInBits > 32;
  if (type?.kind === 'integer' && !isWide && type.encoding.sizeInBits > 32)
    return BigInt.asUintN(32, BigInt(ours)) === BigInt.asUintN(32, BigInt(theirs));
  if (type?.kind !== 'float') return false;
  const round = isWide ? Number : Math.fround;
  const difference = Math.abs(round(Number(ours)) - round(Number(theirs)));
  return (
    round(Number(ours)) === round(Number(theirs)) || difference <= Math.abs(Number(ours)) * (isWide ? 1e-12 : 2e-7)
  );
}

function toRawType({ encoding }) {
  return { kind: encoding.kind, encoding, host: { sizeInBits: encoding.sizeInBits } };
}

/** The values of one packet that differ, raw or engineering. */
export function listDifferences(database, ours, theirs) {
  const shown = displayNames(database.parameters);
  const differences = [];
  const names = [];
  for (const parameter of database.parameters) {
    const name = shown.get(qualifiedName(parameter));
    const path = toFullPath(database, parameter);
    if (!(name in ours.raw) && !(path in theirs.raw)) continue;
    names.push(name);
    const rawAgrees = agrees(ours.raw[name], theirs.raw[path], mapScalars(parameter.type, toRawType));
    if (rawAgrees && agrees(ours.eng[name], theirs.eng[path], parameter.type)) continue;
    differences.push(
      `${name}: ${toJson([ours.raw[name], ours.eng[name]])} / ${toJson([theirs.raw[path], theirs.eng[path]])}`,
    );
  }
  return { differences, names };
}

/** Decodes seeded packets of every container in both. Yamcs takes no notice of `abstract`, so nor does this. */
export async function comparePackets(yamcs: Yamcs, files: readonly YamcsFile[], source, packetsEach: number) {
  const tally = { containers: 0, packets: 0, values: 0, parameters: new Set(), differences: [] };
  const database = { ...source, containers: source.containers.map(({ abstract: _, ...container }) => container) };
  const scope = layoutScope(database);
  const shown = displayNames(database.containers);
  const lacksTerminator = findUnendedText(database);
  const telemetry = database.containers.filter(({ role }) => !role);
  for (const [root, containers] of groupBy(telemetry, (one) => inheritanceChain(one, scope.containers)[0])) {
    const loaded = await yamcs.load(files, { root: toFullPath(database, root), fullPaths: true });
    if (loaded.error) throw new Error(loaded.error);
    const options = { root: toFullPath(database, root) };
    const prober = createDecoder(database, options);
    const decoder = createDecoder(database, options);
    for (const container of containers) {
      const name = shown.get(qualifiedName(container));
      const random = createRandom(name);
      const isSound = (packet) => {
        const { raw, error, warnings = [] } = prober.decode(packet);
        return (
          !error &&
          !lacksTerminator(raw) &&
          !warnings.some(({ code }) => code === 'decode-ill-formed' || code === 'decode-bad-time')
        );
      };
      const [plain, ...conditional] = listVariants(flatMessage(container, scope));
      const packetsBefore = tally.packets;
      for (const fixed of [...Array(packetsEach).fill(plain), ...conditional]) {
        const packet = seedPacket(fixed, random, isSound);
        const ours = decoder.decode(packet);
        const theirs = await yamcs.decode(packet);
        if (ours.error || theirs.error) {
          if (!ours.error || !theirs.error)
            tally.differences.push(`${name}: ${toJson(ours.error ?? '')} / ${theirs.error}`);
          continue;
        }
        const { differences, names } = listDifferences(database, ours, theirs);
        const found = database.containers.find((one) => shown.get(qualifiedName(one)) === ours.container);
        if (toFullPath(database, found) !== theirs.container)
          differences.push(`${ours.container} / ${theirs.container}`);
        tally.differences.push(...differences.map((difference) => `${name}: ${difference}`));
        tally.values += names.length;
        for (const parameter of names) tally.parameters.add(parameter);
        if (theirs.containers.includes(toFullPath(database, container))) tally.packets++;
      }
      if (tally.packets > packetsBefore) tally.containers++;
    }
  }
  return { ...tally, parameters: tally.parameters.size };
}
