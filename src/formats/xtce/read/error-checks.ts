import {
  compact,
  nonEmpty,
  toNumeric,
  type CrcCheck,
  type ErrorCheck,
  type Numeric,
  type Operand,
} from '../../../model/index.js';
import { flag, number, peek, take, takeAll, text, type Node } from '../node.js';
import { toNeutralShape } from '../reshape.js';

/** Gives the operand that an element's `parameterRef` names. */
export type FieldFinder = (node: Node) => Operand | undefined;

function readHex(node: Node | undefined): Numeric | undefined {
  return node && /^[\da-f]+$/i.test(node.text) ? toNumeric(BigInt(`0x${node.text}`)) : undefined;
}

/** XTCE 1.1 lists the terms. Ones that are no CRC's are left to be carried. */
function readPolynomial(node: Node): Pick<CrcCheck, 'width' | 'polynomial'> {
  const neutral = toNeutralShape(node);
  const digits = peek(neutral, 'Polynomial');
  const polynomial = readHex(digits);
  if (!digits || polynomial === undefined) return {};
  const width = number(neutral, 'width') ?? 4 * digits.text.length;
  text(node, 'width');
  take(node, 'Polynomial')?.children.splice(0);
  return { width, polynomial };
}

function readCrc(node: Node): CrcCheck {
  return {
    kind: 'crc',
    ...readPolynomial(node),
    initialRemainder: readHex(take(node, 'InitRemainder')) || undefined,
    finalXor: readHex(take(node, 'FinalXOR')) || undefined,
    reflectData: flag(node, 'reflectData') || undefined,
    reflectRemainder: flag(node, 'reflectRemainder') || undefined,
    direction: text(node, 'direction') === 'leastSignificantBitFirst' ? 'leastSignificantFirst' : undefined,
  };
}

function readAlgorithm(node: Node): ErrorCheck {
  if (node.name === 'CRC') return readCrc(node);
  if (node.name === 'XOR') return { kind: 'xor' };
  if (node.name === 'Parity') return { kind: 'parity', form: text(node, 'type') === 'Odd' ? 'odd' : 'even' };
  const algorithm = text(node, 'name') ?? 'custom';
  return { kind: 'checksum', algorithm, hashSizeInBits: number(node, 'hashSizeInBits') };
}

/** The checks of a data encoding, or of a container's BinaryEncoding. */
export function readErrorChecks(encoding: Node | undefined, findField: FieldFinder): readonly ErrorCheck[] | undefined {
  const nodes = takeAll(take(encoding, 'ErrorDetectCorrect'), 'CRC', 'Checksum', 'Parity', 'XOR');
  const checks = nodes.map((node): ErrorCheck =>
    compact({
      ...readAlgorithm(node),
      reference: text(node, 'reference') === 'end' ? 'end' : undefined,
      bitsFromReference: number(node, 'bitsFromReference') || undefined,
      field: node.attributes.parameterRef === undefined ? undefined : findField(node),
    }),
  );
  return nonEmpty(checks);
}
