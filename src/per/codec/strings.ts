import { isUtf8 } from 'node:buffer';
import { codePoints, stringKind } from '../alphabets.js';
import { Asn1ValueError, mismatch } from '../errors.js';
import { MAX_ENCODING_BYTES } from '../limits.js';
import type { Alphabet, BitString, BitStringType, OctetStringType, CharacterStringType } from '../types.js';
import { asBuffer, isRecord } from '../values.js';
import { shortestBits } from '../visible.js';
import { widthOf, type Coder } from './coder.js';
import {
  fixedLengthOf,
  framingOf,
  joined,
  readOctetItems,
  readOctets,
  writeOctetItems,
  writeOctets,
} from './lengths.js';
import type { BitReader } from './reader.js';
import type { BitWriter } from './writer.js';

const MAX_CODE_POINT = 0x10ffff;
/** Each is an argument in a call. */
const CHARACTERS_PER_PIECE = 1024;
const LONE_SURROGATE = /\p{Surrogate}/u;

export function octetStringCoder({ size }: OctetStringType): Coder {
  const framing = framingOf(size);
  const fixed = fixedLengthOf(size);
  return {
    encode(writer, value) {
      if (!(value instanceof Uint8Array)) throw mismatch('a Uint8Array', value);
      if (value.length === fixed) writer.run(value, 0, fixed * 8);
      else framing.write(writer, value, value.length, writeOctetItems);
    },
    decode(reader) {
      if (fixed !== undefined) return reader.run(fixed * 8);
      const pieces: Uint8Array[] = [];
      framing.read(reader, pieces, readOctetItems);
      return joined(pieces);
    },
  };
}

function checkedBits(value: unknown): BitString {
  const { bytes, length } = isRecord(value) ? value : {};
  if (!(bytes instanceof Uint8Array) || typeof length !== 'number' || !Number.isInteger(length) || length < 0) {
    throw mismatch('a bit string, as {bytes, length}', value);
  }
  const needed = Math.ceil(length / 8);
  if (bytes.length !== needed) throw new Asn1ValueError(`${length} bits take ${needed} octets, not ${bytes.length}`);
  if ((bytes.at(-1) ?? 0) & ((1 << (-length & 7)) - 1))
    throw new Asn1ValueError(`a bit is set past the first ${length}`);
  return { bytes, length };
}

/** The form in which a value is encoded, and judged against its constraint. */
export function canonicalBits(type: BitStringType, value: unknown): BitString {
  const bits = checkedBits(value);
  return type.namedBits.length > 0 ? shortestBits(type, bits, MAX_ENCODING_BYTES * 8) : bits;
}

export function bitStringCoder(type: BitStringType): Coder {
  const framing = framingOf(type.size);
  const writeItems = (writer: BitWriter, bytes: Uint8Array, from: number, count: number): void =>
    writer.run(bytes, from / 8, count);
  const readItems = (reader: BitReader, pieces: Uint8Array[], count: number): unknown => pieces.push(reader.run(count));
  return {
    encode(writer, value) {
      const { bytes, length } = canonicalBits(type, value);
      framing.write(writer, bytes, length, writeItems);
    },
    decode(reader) {
      const pieces: Uint8Array[] = [];
      const length = framing.read(reader, pieces, readItems);
      return { bytes: joined(pieces), length };
    },
  };
}

function notPermitted(code: number): string {
  return `the character U+${code.toString(16).toUpperCase().padStart(4, '0')} is not permitted`;
}

/** A character's place in an alphabet, or -1. */
function indexIn(alphabet: Alphabet, code: number): number {
  let before = 0;
  for (const run of alphabet) {
    if (code <= run[1]) return code < run[0] ? -1 : before + code - run[0];
    before += run[1] - run[0] + 1;
  }
  return -1;
}

function characterAt(alphabet: Alphabet, index: number): number | undefined {
  let rest = index;
  for (const run of alphabet) {
    if (run[0] + rest <= run[1]) return run[0] + rest;
    rest -= run[1] - run[0] + 1;
  }
  return undefined;
}

/** X.691 30: each character takes the same bits, as its own code if all the codes fit and else as an index. */
function fixedWidthCoder({ size, alphabet }: CharacterStringType): Coder {
  const framing = framingOf(size);
  const width = widthOf(alphabet.reduce((count, run) => count + run[1] - run[0] + 1, 0) - 1);
  const highest = alphabet.at(-1)?.[1] ?? 0;
  const indexed = widthOf(highest) > width;
  const textOf = highest > 0xffff ? String.fromCodePoint : String.fromCharCode;
  // Most alphabets are one run.
  const [low = 0, high = -1] = alphabet[0] ?? [];
  const indexOf = (code: number): number => (code >= low && code <= high ? code - low : indexIn(alphabet, code));
  const writeItems = (writer: BitWriter, codes: number[], from: number, count: number): void => {
    for (let at = from; at < from + count; at++) {
      const code = codes[at] as number;
      const index = indexOf(code);
      if (index < 0) throw new Asn1ValueError(notPermitted(code));
      writer.number(indexed ? index : code, width);
    }
  };
  const readCode = (reader: BitReader): number => {
    const read = reader.number(width);
    const code = indexed ? characterAt(alphabet, read) : read;
    if (code !== undefined && code <= MAX_CODE_POINT && (indexed || indexOf(code) >= 0)) return code;
    const reason = code === undefined ? `the alphabet has no character at index ${read}` : notPermitted(code);
    throw reader.fault(reason, reader.position - width);
  };
  const readItems = (reader: BitReader, into: { text: string }, count: number): void => {
    if (width === 0) reader.countZeroWidth(count);
    reader.need(count * width);
    for (let left = count; left > 0; left -= CHARACTERS_PER_PIECE) {
      const codes = new Array<number>(Math.min(left, CHARACTERS_PER_PIECE));
      for (let at = 0; at < codes.length; at++) codes[at] = readCode(reader);
      into.text += textOf(...codes);
    }
  };
  return {
    encode(writer, value) {
      if (typeof value !== 'string') throw mismatch('a string', value);
      const codes = codePoints(value);
      framing.write(writer, codes, codes.length, writeItems);
    },
    decode(reader) {
      const into = { text: '' };
      const length = framing.read(reader, into, readItems);
      const { text } = into;
      // Two halves of a surrogate pair would read as one character that the type does not have.
      if (highest >= 0xdc00 && codePoints(text).length !== length) {
        throw reader.fault('a surrogate pair is not two characters', reader.position - length * width);
      }
      return text;
    },
  };
}

function octetTextCoder(encoding: 'utf8' | 'latin1'): Coder {
  const unfit = encoding === 'utf8' ? LONE_SURROGATE : /[\u0100-\u{10ffff}]/u;
  return {
    encode(writer, value) {
      if (typeof value !== 'string') throw mismatch('a string', value);
      const stray = unfit.exec(value)?.[0].codePointAt(0);
      if (stray !== undefined) throw new Asn1ValueError(notPermitted(stray));
      writeOctets(writer, Buffer.from(value, encoding));
    },
    decode(reader) {
      const start = reader.position;
      const octets = readOctets(reader);
      if (encoding === 'utf8' && !isUtf8(octets)) throw reader.fault('this string is not valid UTF-8', start);
      return asBuffer(octets).toString(encoding);
    },
  };
}

export function stringCoder(type: CharacterStringType): Coder {
  const { octets } = stringKind(type.keyword);
  return octets ? octetTextCoder(octets) : fixedWidthCoder(type);
}
