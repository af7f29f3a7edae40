import { isUtf8 } from 'node:buffer';
import type { Charset, StringEncoding } from '../../model/index.js';
import { asBuffer } from '../../per/values.js';

/** Each direction gives undefined where the other could not give the same thing back. */
interface TextCoding {
  decode(bytes: Uint8Array): string | undefined;
  encode(text: string): Uint8Array | undefined;
}

const LONE_SURROGATE = /\p{Cs}/u;

/** `characters` holds the character of each byte, with U+FFFD for a byte that has none. */
function singleByte(characters: string): TextCoding {
  const bytesOf = new Map([...characters].map((character, byte) => [character, byte]));
  bytesOf.delete('\ufffd');
  return {
    decode(bytes) {
      let text = '';
      for (const byte of bytes) text += characters[byte] ?? '\ufffd';
      return text.includes('\ufffd') ? undefined : text;
    },
    encode(text) {
      const bytes = [...text].map((character) => bytesOf.get(character) ?? -1);
      return bytes.includes(-1) ? undefined : Uint8Array.from(bytes);
    },
  };
}

function utf16(bigEndian: boolean): TextCoding {
  const ordered = (bytes: Buffer): Buffer => (bigEndian ? bytes.swap16() : bytes);
  return {
    decode(bytes) {
      const text = bytes.length % 2 ? undefined : ordered(Buffer.from(bytes)).toString('utf16le');
      return text === undefined || LONE_SURROGATE.test(text) ? undefined : text;
    },
    encode: (text) => (LONE_SURROGATE.test(text) ? undefined : ordered(Buffer.from(text, 'utf16le'))),
  };
}

function utf32(bigEndian: boolean): TextCoding {
  return {
    decode(bytes) {
      if (bytes.length % 4) return undefined;
      const buffer = asBuffer(bytes);
      let text = '';
      for (let at = 0; at < bytes.length; at += 4) {
        const point = bigEndian ? buffer.readUInt32BE(at) : buffer.readUInt32LE(at);
        if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) return undefined;
        text += String.fromCodePoint(point);
      }
      return text;
    },
    encode(text) {
      if (LONE_SURROGATE.test(text)) return undefined;
      const characters = [...text];
      const bytes = Buffer.alloc(characters.length * 4);
      characters.forEach((character, at) => bytes.writeUInt32BE(character.codePointAt(0) ?? 0, at * 4));
      return bigEndian ? bytes : bytes.swap32();
    },
  };
}

const LATIN_1 = String.fromCharCode(...Array(256).keys());
const WINDOWS_80_TO_9F = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** IBM code page 037, as the Latin-1 code of each byte. */
const EBCDIC =
  '000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f80818283840a171b88898a8b8c050607' +
  '909116939495960498999a9b14159e1a20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac' +
  '2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22d8616263646566676869abbbf0fdfeb1' +
  'b06a6b6c6d6e6f707172aabae6b8c6a4b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7' +
  '7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff5cf7535455565758595ab2d4d6d2d3d5' +
  '30313233343536373839b3dbdcd9da9f';

export const CHARSETS: Readonly<Record<Charset, TextCoding>> = {
  'utf-8': {
    decode: (bytes) => (isUtf8(bytes) ? asBuffer(bytes).toString() : undefined),
    encode: (text) => (LONE_SURROGATE.test(text) ? undefined : Buffer.from(text)),
  },
  'utf-16be': utf16(true),
  'utf-16le': utf16(false),
  'utf-32be': utf32(true),
  'utf-32le': utf32(false),
  ascii: singleByte(LATIN_1.slice(0, 128)),
  latin1: singleByte(LATIN_1),
  'windows-1252': singleByte(LATIN_1.slice(0, 0x80) + WINDOWS_80_TO_9F + LATIN_1.slice(0xa0)),
  ebcdic: singleByte(Buffer.from(EBCDIC, 'hex').toString('latin1')),
};

const HEX_DIGITS: TextCoding = {
  decode: (bytes) => asBuffer(bytes).toString('hex'),
  encode: (text) => (/^(0x)?([\da-f]{2})*$/i.test(text) ? Buffer.from(text.replace(/^0x/i, ''), 'hex') : undefined),
};

export function chooseTextCoding({ charset, isBinary }: StringEncoding): TextCoding {
  return isBinary ? HEX_DIGITS : CHARSETS[charset];
}
