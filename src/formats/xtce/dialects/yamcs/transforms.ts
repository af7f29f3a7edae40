import type { Encoding, ScalarType } from '../../../../model/index.js';

function nameTransform(encoding: Encoding, coder: 'Decoder' | 'Encoder'): string | undefined {
  if (encoding.kind === 'binary') return encoding.byteOrder === 'littleEndian' ? `ReverseBinary${coder}` : undefined;
  if (encoding.kind !== 'string' || !encoding.isBinary) return undefined;
  if (encoding.lengthPrefixInBits) return `LeadingSizeBinary${coder}(${encoding.lengthPrefixInBits})`;
  return coder === 'Decoder' ? 'RemainingBinaryDecoder' : undefined;
}

/** Binary data with the transform of Yamcs's own that finds its end or turns it round. Undefined if it needs none. */
export function addTransform(type: ScalarType, direction: 'receive' | 'send'): ScalarType | undefined {
  const { encoding, annotations } = type;
  const transform = encoding && nameTransform(encoding, direction === 'receive' ? 'Decoder' : 'Encoder');
  if (!transform || encoding.bitOrder) return undefined;
  const tag = direction === 'receive' ? 'FromBinaryTransformAlgorithm' : 'ToBinaryTransformAlgorithm';
  const text = `<AlgorithmText language="java">org.yamcs.algo.${transform}</AlgorithmText>`;
  const carried = { [`xtce.BinaryDataEncoding/${tag}`]: `<${tag} name="Transform">${text}</${tag}>` };
  return { ...type, annotations: { ...carried, ...annotations } };
}
