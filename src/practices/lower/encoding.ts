import type { ItemReport } from '../../adapt/item-report.js';
import type { Charset, Encoding, ScalarType, StringEncoding } from '../../model/index.js';

/** The room given to text whose source sets no limit. */
const DEFAULT_TEXT_BYTES = 256;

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

function lowerString(encoding: StringEncoding, report: ItemReport): DemEncoding {
  const [charset, growth] = CHARSETS[encoding.charset];
  const limit = typeof encoding.sizeInBits === 'number' ? encoding.sizeInBits : encoding.maxSizeInBits;
  if (limit === undefined) {
    report.warn(
      'lower-text-size',
      `text of no fixed size gets ${DEFAULT_TEXT_BYTES} bytes; longer text cannot be sent`,
    );
  }
  const sizeInBits = roundUp((limit ?? DEFAULT_TEXT_BYTES * 8) * growth, charset === 'utf-8' ? 8 : 16);
  return { kind: 'string', charset, sizeInBits };
}

function lowerOne(encoding: Encoding, report: ItemReport): DemEncoding | undefined {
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
      return lowerString(encoding, report);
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
  switch (type.kind) {
    case 'integer': {
      const sizeInBits = Math.min(64, Math.max(2, type.host?.sizeInBits ?? 32));
      return { kind: 'integer', form: type.host?.signed === false ? 'unsigned' : 'twosComplement', sizeInBits };
    }
    case 'boolean':
      return { kind: 'integer', form: 'unsigned', sizeInBits: 1 };
    case 'enumerated':
      return {
        kind: 'integer',
        form: type.states.some(({ value }) => value < 0) ? 'twosComplement' : 'unsigned',
        sizeInBits: 32,
      };
    case 'string':
      return { kind: 'string', charset: 'utf-8', sizeInBits: DEFAULT_TEXT_BYTES * 8 };
    case 'binary':
      return { kind: 'binary', sizeInBits: 8 };
    default:
      return DOUBLE;
  }
}

export interface Carrier {
  readonly encoding: DemEncoding;
  /** False when no encoding of the profile holds the values, so that `encoding` is only nominal. */
  readonly carries: boolean;
}

/** The encoding in which a DEM carries the source's raw values unchanged, from all those that the source uses. */
export function carrierOf(type: ScalarType, placed: readonly Encoding[], report: ItemReport): Carrier {
  const used = placed.length > 0 ? placed : type.encoding ? [type.encoding] : [];
  const lowered = used.map((encoding) => lowerOne(encoding, report));
  const encoding = lowered.length > 0 ? lowered.reduce((a, b) => a && b && widest(a, b)) : undefined;
  return { encoding: encoding ?? nominalEncoding(type), carries: encoding !== undefined };
}
