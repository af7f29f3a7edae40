import type { ItemReport } from '../../adapt/item-report.js';
import { assumeEncoding } from '../../adapt/plain-types.js';
import type { FlatCommand, FlatMessage } from '../../layout/index.js';
import { groupBy, type Charset, type Encoding, type ScalarType, type StringEncoding } from '../../model/index.js';
import { MAX_CONTENT_BITS } from '../dem-header.js';

/** The room given to text whose source sets no limit. */
const DEFAULT_TEXT_BITS = 256 * 8;

/** How many times its size a text grows in the profile, and the charset that then holds every character. */
const CHARSETS: Readonly<Record<Charset, readonly [Charset, number]>> = {
  'utf-8': ['utf-8', 1],
  ascii: ['utf-8', 1],
  'utf-16be': ['utf-16be', 1],
  'utf-16le': ['utf-16be', 1],
  'utf-32be': ['utf-16be', 1],
  'utf-32le': ['utf-16be', 1],
  latin1: ['utf-16be', 2],
  'windows-1252': ['utf-16be', 2],
  ebcdic: ['utf-16be', 2],
};

/** An encoding that the profile allows: big-endian, and of a fixed size. */
export type DemEncoding = Encoding & { readonly sizeInBits: number };

const DOUBLE: DemEncoding = { kind: 'float', form: 'ieee754', sizeInBits: 64 };

const roundUp = (bits: number, step: number): number => Math.max(step, Math.ceil(bits / step) * step);

/** Where a field goes when the next free bit is `next`: on a byte if it is whole bytes, or too wide to read in one word. */
export function alignedOffset(next: number, sizeInBits: number): number {
  return sizeInBits % 8 === 0 || (next % 8) + sizeInBits > 32 ? Math.ceil(next / 8) * 8 : next;
}

export function isSigned(encoding: Encoding | undefined): boolean {
  return encoding?.kind === 'integer' && ['twosComplement', 'onesComplement', 'signMagnitude'].includes(encoding.form);
}

/** The bits that text takes in the profile, for those that it takes in the source. */
function growText({ charset }: StringEncoding, bits: number): number {
  const [lowered, growth] = CHARSETS[charset];
  return roundUp(bits * growth, lowered === 'utf-8' ? 8 : 16);
}

function findStatedBits({ sizeInBits, maxSizeInBits }: StringEncoding): number | undefined {
  return typeof sizeInBits === 'number' ? sizeInBits : maxSizeInBits;
}

/** The bits of the longest text that the source can send. */
function findTextRoom(encoding: StringEncoding): number {
  const { lengthPrefixInBits: prefix = 0 } = encoding;
  const room = (findStatedBits(encoding) ?? Infinity) - prefix;
  return 8 * Math.min(Math.floor(room / 8), prefix ? 2 ** prefix - 1 : Infinity);
}

/** An argument's field, cut to the longest text that its source can send. */
export function narrowText(encoding: DemEncoding, sent: Encoding | undefined): DemEncoding {
  const room = sent?.kind === 'string' ? growText(sent, findTextRoom(sent)) : Infinity;
  return room < encoding.sizeInBits ? { ...encoding, sizeInBits: room } : encoding;
}

/** The profile limits text by its size alone. */
export function reportWiderText(encoding: DemEncoding, sentAs: readonly Encoding[], report: ItemReport): void {
  for (const sent of sentAs) {
    if (sent.kind !== 'string') continue;
    const accepts = (what: string): void => report.warn('lower-range-in-map', `without the map, it accepts ${what}`);
    if (!sent.charset.startsWith('utf')) accepts(`characters that ${sent.charset} does not have`);
    if (/[^0]/.test(sent.terminator ?? '')) accepts(`text that holds its terminator, ${sent.terminator}`);
    // The greatest size of such text holds its terminator too.
    const isTerminated = sent.terminator && sent.sizeInBits === undefined && sent.maxSizeInBits !== undefined;
    if (isTerminated || sent.charset.startsWith('utf-32') || narrowText(encoding, sent) !== encoding)
      accepts('longer text than its source can send');
  }
}

function isRoomy(encoding: Encoding | undefined): encoding is StringEncoding {
  if (encoding?.kind !== 'string' || typeof encoding.sizeInBits === 'number') return false;
  return (encoding.maxSizeInBits ?? 0) > DEFAULT_TEXT_BITS;
}

/**
 * The encodings of text whose maximum size leaves a message too large for DEMs: a generator's way to say "no limit".
 * A command must fit one DEM, where telemetry may give each parameter its own.
 */
export function findRoomyText(messages: readonly FlatMessage[], commands: readonly FlatCommand[]): Set<Encoding> {
  const roomy = new Set<Encoding>();
  const parameters = messages
    .filter(({ fields }) => fields.some(({ encoding }) => isRoomy(encoding)))
    .flatMap(({ fields }) => [...groupBy(fields, ({ name }) => name).values()]);
  for (const together of [...parameters, ...commands.map(({ message }) => message?.fields ?? [])]) {
    let bits = 0;
    for (const { encoding, sizeInBits = 0, count = 1 } of together) {
      const isText = encoding?.kind === 'string';
      bits += count * (isText ? growText(encoding, findStatedBits(encoding) ?? DEFAULT_TEXT_BITS) : sizeInBits);
    }
    if (bits <= MAX_CONTENT_BITS) continue;
    for (const { encoding } of together) if (isRoomy(encoding)) roomy.add(encoding);
  }
  return roomy;
}

function lowerString(encoding: StringEncoding, isUnlimited: boolean, report: ItemReport): DemEncoding {
  const limit = isUnlimited ? undefined : findStatedBits(encoding);
  if (limit === undefined) {
    const what = isUnlimited ? 'whose maximum size is too large for a DEM' : 'of no fixed size';
    report.warn('lower-text-size', `text ${what} gets ${DEFAULT_TEXT_BITS / 8} bytes; longer text cannot be sent`);
  }
  const [charset] = CHARSETS[encoding.charset];
  return { kind: 'string', charset, sizeInBits: growText(encoding, limit ?? DEFAULT_TEXT_BITS) };
}

function lowerOne(encoding: Encoding, isUnlimited: boolean, report: ItemReport): DemEncoding | undefined {
  switch (encoding.kind) {
    case 'integer':
      if (encoding.sizeInBits > 64) return undefined;
      return isSigned(encoding)
        ? { kind: 'integer', form: 'twosComplement', sizeInBits: Math.max(2, encoding.sizeInBits) }
        : { kind: 'integer', form: 'unsigned', sizeInBits: encoding.sizeInBits };
    case 'float':
      if (encoding.sizeInBits > 64 || (encoding.sizeInBits === 64 && encoding.form !== 'ieee754')) {
        report.warn('lower-precision', 'its floats are rounded to the 53 bits of an IEEE double');
      }
      return encoding.form === 'ieee754' && encoding.sizeInBits <= 32 ? { ...DOUBLE, sizeInBits: 32 } : DOUBLE;
    case 'string':
      return lowerString(encoding, isUnlimited, report);
    case 'binary': {
      const { sizeInBits } = encoding;
      if (typeof sizeInBits !== 'number' || sizeInBits < 1) return undefined;
      return { kind: 'binary', sizeInBits: sizeInBits > 64 ? roundUp(sizeInBits, 8) : sizeInBits };
    }
  }
}

/** One encoding that holds every value of two. */
function widest(a: DemEncoding, b: DemEncoding): DemEncoding | undefined {
  const sizeInBits = Math.max(a.sizeInBits, b.sizeInBits);
  if (a.kind === 'integer' && b.kind === 'integer' && a.form !== b.form) {
    const needed = Math.max(sizeInBits, (isSigned(a) ? b : a).sizeInBits + 1);
    return needed > 64 ? undefined : { kind: 'integer', form: 'twosComplement', sizeInBits: needed };
  }
  if (a.kind === 'string' && b.kind === 'string' && a.charset !== b.charset) {
    return { kind: 'string', charset: 'utf-16be', sizeInBits: 2 * sizeInBits };
  }
  if (a.kind === b.kind) return a.kind === 'binary' && a.sizeInBits !== b.sizeInBits ? undefined : { ...a, sizeInBits };
  const fitsDouble = ({ kind, sizeInBits }: DemEncoding): boolean =>
    kind === 'float' || (kind === 'integer' && sizeInBits <= 53);
  return fitsDouble(a) && fitsDouble(b) ? DOUBLE : undefined;
}

/** The profile wants an encoding even for a value that never travels. */
function nominalEncoding(type: ScalarType): DemEncoding {
  if (type.kind === 'string') return { kind: 'string', charset: 'utf-8', sizeInBits: DEFAULT_TEXT_BITS };
  return type.kind === 'binary' ? { kind: 'binary', sizeInBits: 8 } : assumeEncoding(type);
}

/** How a value's raw form travels. */
export interface Carriage {
  /** Carries the source's raw values in a DEM. */
  readonly encoding: DemEncoding;
  /** The encodings in which the source sends them. */
  readonly sentAs: readonly Encoding[];
}

export interface Carrier extends Carriage {
  /** False when no encoding of the profile holds the values, so that `encoding` is only nominal. */
  readonly carries: boolean;
}

/** The encoding in which a DEM carries the source's raw values unchanged, from all those that the source uses. */
export function carrierOf(
  type: ScalarType,
  placed: readonly Encoding[],
  report: ItemReport,
  roomyText?: ReadonlySet<Encoding>,
): Carrier {
  const used = placed.length > 0 ? placed : type.encoding ? [type.encoding] : [];
  const lowered = used.map((encoding) => lowerOne(encoding, !!roomyText?.has(encoding), report));
  const encoding = lowered.length > 0 ? lowered.reduce((a, b) => a && b && widest(a, b)) : undefined;
  return { encoding: encoding ?? nominalEncoding(type), carries: encoding !== undefined, sentAs: encoding ? used : [] };
}
