import type { CrcCheck, ErrorCheck, Numeric } from '../../../model/index.js';
import { element, listOf, type Attributes, type Node } from '../node.js';
import { operandAttributes } from './conditions.js';
import type { Site } from './site.js';

const MAX_PADDED_BITS = 1024;

function writeHex(name: string, value: Numeric | undefined, width = 0): Node | undefined {
  if (value === undefined) return undefined;
  const digits = value.toString(16);
  const bytes = Math.ceil(Math.max(Math.min(width, MAX_PADDED_BITS), 4 * digits.length) / 8);
  return element(name, {}, digits.padStart(2 * bytes, '0'));
}

function writeCrc(check: CrcCheck, common: Attributes): Node {
  const { width, reflectData, reflectRemainder } = check;
  const direction = check.direction && 'leastSignificantBitFirst';
  return element('CRC', { width, reflectData, reflectRemainder, direction, ...common }, [
    writeHex('Polynomial', check.polynomial, width),
    writeHex('InitRemainder', check.initialRemainder, width),
    writeHex('FinalXOR', check.finalXor, width),
  ]);
}

function writeCheck(check: ErrorCheck, site: Site): Node {
  const { reference, bitsFromReference, field } = check;
  const parameterRef = field && operandAttributes(field, { ...site, seesArguments: false }).parameterRef;
  const common = { bitsFromReference, reference, parameterRef };
  switch (check.kind) {
    case 'crc':
      return writeCrc(check, common);
    case 'checksum':
      return element('Checksum', { name: check.algorithm, hashSizeInBits: check.hashSizeInBits, ...common });
    case 'xor':
      return element('XOR', common);
    case 'parity': {
      const type = check.form === 'odd' ? 'Odd' : 'Even';
      return element('Parity', { type, ...common, bitsFromReference: bitsFromReference ?? 0 });
    }
  }
}

/** The ErrorDetectCorrect of a data encoding, or of a container's BinaryEncoding. */
export function writeErrorChecks(checks: readonly ErrorCheck[] | undefined, site: Site): Node | undefined {
  return listOf(
    'ErrorDetectCorrect',
    checks?.map((check) => writeCheck(check, site)),
  );
}
