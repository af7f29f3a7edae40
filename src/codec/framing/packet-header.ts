import { flatCommands, type FlatField, type FlatMessage } from '../../layout/index.js';
import type { BitRun, Container, Database, Entry, LengthComputation } from '../../model/index.js';
import { CCSDS_APID, CCSDS_LENGTH, CCSDS_SEQUENCE_FLAGS, CCSDS_UNSEGMENTED, isRun, MIN_CCSDS_BYTES } from './ccsds.js';

const VERSION: BitRun = { offset: 0, sizeInBits: 3 };
const TYPE: BitRun = { offset: 3, sizeInBits: 1 };
const SEQUENCE_WORD: BitRun = { offset: 16, sizeInBits: 16 };
const TELECOMMAND = 1;
const HEADER_BITS = CCSDS_LENGTH.offset + CCSDS_LENGTH.sizeInBits;

const PACKET_LENGTH: LengthComputation = { kind: 'length', unitInBits: 8, adjustment: -MIN_CCSDS_BYTES };

/** The number that the definition gives a field: its fixed value, or what it takes when it is left out. */
function findDefinedValue({ entry, item, path, type, encoding }: FlatField): bigint | undefined {
  if (entry.kind === 'fixed') return BigInt(entry.value);
  if (path.length > 0 || encoding?.kind !== 'integer' || encoding.byteOrder || type?.calibrator) return undefined;
  const value = item?.initialValue ?? type?.initialValue;
  const state = type?.kind === 'enumerated' ? type.states.find(({ label }) => label === value) : undefined;
  const count = state?.value ?? value;
  return Number.isInteger(count) ? BigInt(count as number) : undefined;
}

function findDefinedBits(fields: readonly FlatField[], run: BitRun): number | undefined {
  for (const field of fields) {
    const { offset = 0, sizeInBits = 0 } = field;
    const bitsAfter = offset + sizeInBits - (run.offset + run.sizeInBits);
    const value = offset <= run.offset && bitsAfter >= 0 ? findDefinedValue(field) : undefined;
    if (value !== undefined) return Number(BigInt.asUintN(run.sizeInBits, value >> BigInt(bitsAfter)));
  }
  return undefined;
}

/**
 * The length field of a message that starts with a CCSDS primary header. Three 16-bit words, as cFS has them, are too
 * common a shape to go by, so there the definition must also give the sequence word what a packet has in it.
 */
export function findPacketLength(message: FlatMessage): FlatField | undefined {
  if (message.topic) return undefined;
  const fields = message.fields.filter(
    ({ offset = Infinity, count, condition, runs }) => offset < HEADER_BITS && count === 1 && !condition && !runs,
  );
  const findField = (run: BitRun): FlatField | undefined => fields.find((field) => isRun(field, run));
  if (findDefinedBits(fields, VERSION)) return undefined;
  const hasOwnFields = findField(CCSDS_APID) && findField(CCSDS_SEQUENCE_FLAGS);
  const isUnsegmented = findDefinedBits(fields, CCSDS_SEQUENCE_FLAGS) === CCSDS_UNSEGMENTED;
  const awaitsCount = findDefinedBits(fields, TYPE) === TELECOMMAND && findDefinedBits(fields, SEQUENCE_WORD) === 0;
  return hasOwnFields || isUnsegmented || awaitsCount ? findField(CCSDS_LENGTH) : undefined;
}

/** The entry of a command's CCSDS length, if that is a zero which no user can change: it is for the uplink to fill. */
export function findLengthPlaceholder(message: FlatMessage): Entry | undefined {
  const length = findPacketLength(message);
  const isHeaderAlone = message.fields.every(({ offset = Infinity }) => offset < HEADER_BITS);
  if (!length || (isHeaderAlone && message.leastSize <= HEADER_BITS)) return undefined;
  const isFixed = length.entry.kind === 'fixed' || (length.item && 'hidden' in length.item);
  return isFixed && findDefinedValue(length) === 0n ? length.entry : undefined;
}

/** The entries that are a placeholder in every command that has them. */
function listLengthPlaceholders(database: Database): Set<Entry> {
  const placeholders = new Set<Entry>();
  const others = new Set<Entry>();
  for (const { message } of flatCommands(database)) {
    const placeholder = message && findLengthPlaceholder(message);
    if (placeholder) placeholders.add(placeholder);
    for (const { entry } of message?.fields ?? []) if (entry !== placeholder) others.add(entry);
  }
  return new Set([...placeholders].filter((entry) => !others.has(entry)));
}

function toComputedLength(entry: Entry): Entry {
  const { value, argument, ...rest } = entry as Entry & { value?: unknown; argument?: string };
  const named = argument === undefined ? rest : { ...rest, name: argument };
  return { ...named, kind: 'computed', sizeInBits: CCSDS_LENGTH.sizeInBits, computation: PACKET_LENGTH };
}

/** The database with a computed length wherever a command's CCSDS length is a placeholder. */
export function withComputedPacketLengths(database: Database): Database {
  const placeholders = listLengthPlaceholders(database);
  if (placeholders.size === 0) return database;
  const fill = (container: Container): Container => {
    if (!container.entries.some((entry) => placeholders.has(entry))) return container;
    const entries = container.entries.map((entry) => (placeholders.has(entry) ? toComputedLength(entry) : entry));
    return { ...container, entries };
  };
  const commands = database.commands.map((command) =>
    command.container ? { ...command, container: fill(command.container) } : command,
  );
  return { ...database, containers: database.containers.map(fill), commands };
}
