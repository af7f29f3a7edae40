import { compact, normalByteOrder, type Encoding, type ScalarType } from '../../model/index.js';

interface CodeBase {
  readonly name: string;
  /** The significance of each byte as sent, 0 the highest. For text, the pattern that repeats. */
  readonly order: readonly number[];
}

export interface TimeCode extends CodeBase {
  readonly kind: 'time';
  readonly absolute: boolean;
  /** Seconds to each coarse count. */
  readonly scale: number;
  readonly fineBits: number;
  /** Unless the epoch says otherwise. */
  readonly ticksPerSecond: number;
}

export type TypeCode = TimeCode | (CodeBase & { readonly kind: 'unsigned' | 'signed' | 'float' | 'string' });

const WORDS = ['1', '12', '21', '1234', '4321', '3412', '2143'];
const LONG_WORDS = ['12345678', '87654321', '78563412', '43218765', '21436587'];

const orderOf = (digits: string): number[] => [...digits].map((digit) => Number(digit) - 1);

function family(letter: string, kind: Exclude<TypeCode['kind'], 'time'>, words: readonly string[]): TypeCode[] {
  return words.map((digits) => ({ name: letter + digits, kind, order: orderOf(digits) }));
}

function timeCode(name: string, digits: string, fineBits: number, ticksPerSecond: number, scale = 1): TimeCode {
  return { name, kind: 'time', order: orderOf(digits), absolute: digits.length >= 4, scale, fineBits, ticksPerSecond };
}

/** `R` reverses the bytes of the coarse and fine parts separately; it does not mean relative. */
const TIMES: readonly TimeCode[] = [
  timeCode('TIME12', '123', 16, 65_536),
  timeCode('RTIME12', '132', 16, 65_536),
  timeCode('TIME20', '12', 0, 0),
  timeCode('RTIME20', '21', 0, 0),
  timeCode('TIME40', '1234', 0, 0),
  timeCode('RTIME40', '4321', 0, 0),
  timeCode('TIME42', '123456', 16, 65_536),
  timeCode('RTIME42', '432165', 16, 65_536),
  timeCode('TIME44', '12345678', 32, 1_000_000),
  timeCode('RTIME44', '43218765', 32, 1_000_000),
  timeCode('TIMET42', '123456', 16, 500_000, 0.1),
  timeCode('RTIMET42', '432165', 16, 65_536, 0.1),
];

/** Narrowest first, and big-endian first among those of one width. */
export const TYPE_CODES: readonly TypeCode[] = [
  ...family('U', 'unsigned', [...WORDS, ...LONG_WORDS]),
  ...family('I', 'signed', [...WORDS, ...LONG_WORDS]),
  ...family('F', 'float', [...WORDS.slice(3), ...LONG_WORDS]),
  ...family('S', 'string', ['1', '21']),
  ...TIMES,
];

const BY_NAME = new Map(TYPE_CODES.map((code) => [code.name, code]));
const ALIASES = new Map(Object.entries({ S: 'S1', CHAR: 'S1', UB: 'U1', UI: 'U12' }));

export const widthOf = (code: TypeCode): number => code.order.length * 8;
export const isInteger = (code: TypeCode): boolean => code.kind === 'unsigned' || code.kind === 'signed';
export const isSwapped = (code: TypeCode): boolean => code.order.some((rank, index) => rank !== index);

/** Values of one class can stand in for each other. */
export function classOf({ kind }: TypeCode): 'number' | 'string' | 'time' {
  return kind === 'string' || kind === 'time' ? kind : 'number';
}

/** `TIME` and `DATE` name no layout: they stand for the big-endian CUC time of their size. */
export function typeCode(text: string, sizeInBits = 48): TypeCode | undefined {
  const name = text.toUpperCase().replace(/^(R?TIMET?) /, '$1');
  if (name !== 'TIME' && name !== 'DATE') return BY_NAME.get(ALIASES.get(name) ?? name);
  const sized =
    TYPE_CODES.find((code) => code.kind === 'time' && widthOf(code) === sizeInBits) ?? BY_NAME.get('TIME42');
  return sized && { ...sized, name };
}

/** The encoding of a value of some bits. Part of a swapped word has no byte order: its runs put it in order. */
export function encodingOf(code: TypeCode, sizeInBits: number): Encoding {
  const pattern = isSwapped(code) ? code.order : undefined;
  if (code.kind === 'string') return compact({ kind: 'string', charset: 'utf-8', sizeInBits, byteOrder: pattern });
  const byteOrder = sizeInBits === widthOf(code) ? normalByteOrder(code.order) : undefined;
  if (code.kind === 'float') return compact({ kind: 'float', form: 'ieee754', sizeInBits, byteOrder });
  const form = code.kind === 'signed' ? 'twosComplement' : 'unsigned';
  return compact({ kind: 'integer', form, sizeInBits, byteOrder });
}

/** The significance of each byte of a number as sent. */
export function byteOrderOf({ byteOrder }: Encoding, sizeInBits: number): readonly number[] {
  if (typeof byteOrder === 'object') return byteOrder;
  const ranks = Array.from({ length: Math.ceil(sizeInBits / 8) }, (_, rank) => rank);
  return byteOrder ? ranks.reverse() : ranks;
}

export function kindOf(encoding: Encoding): TypeCode['kind'] {
  if (encoding.kind === 'float' || encoding.kind === 'string') return encoding.kind;
  return encoding.kind === 'integer' && encoding.form === 'twosComplement' ? 'signed' : 'unsigned';
}

/** The code that holds exactly this encoding of the type, if there is one. */
export function wholeCode(type: ScalarType, encoding: Encoding): TypeCode | undefined {
  if (encoding.kind === 'string') return BY_NAME.get(encoding.byteOrder ? 'S21' : 'S1');
  const size = Number(encoding.sizeInBits);
  const order = size <= 64 ? byteOrderOf(encoding, size).join() : '';
  const time = type.kind === 'absoluteTime' || type.kind === 'relativeTime' ? type : undefined;
  return TYPE_CODES.find((code) => {
    if (code.kind !== (time ? 'time' : kindOf(encoding)) || widthOf(code) !== size) return false;
    if (code.order.join() !== order) return false;
    if (code.kind !== 'time' || !time) return true;
    const sameCount = code.scale === time.scale && code.fineBits === (time.fine?.sizeInBits ?? 0);
    return sameCount && code.absolute === (time.kind === 'absoluteTime');
  });
}

/** The destination type and size that a TLM record gets when no annotation gives others. */
export function destinationOf(type: ScalarType, encoding: Encoding): { type: string; size: number } {
  const size = Number(encoding.sizeInBits);
  if (encoding.kind === 'string') return { type: encoding.byteOrder ? 'S21' : 'S1', size: size / 8 };
  if (type.kind === 'float' && !type.calibrator && encoding.kind !== 'float') return { type: 'F12345678', size: 64 };
  const code =
    wholeCode(type, encoding) ?? TYPE_CODES.find((word) => word.kind === kindOf(encoding) && widthOf(word) >= size);
  return { type: code?.name ?? '', size };
}
