import type { Encoding, FloatEncoding, StringEncoding } from '../../../model/index.js';
import { VALUE_KINDS } from '../grammar/values.js';
import { element, type Attributes, type Children, type Node } from '../node.js';
import { CHARSETS, FLOAT_FORMS, INTEGER_FORMS, NO_SIZE_REFERENCE } from '../vocabulary.js';
import { integerChoice, integerElement } from './conditions.js';
import { differs, type Site } from './site.js';

/** XTCE demands a greatest size for text that varies. This is the most that a CCSDS packet can carry. */
const DEFAULT_MAX_STRING_BITS = 65_536 * 8;

function withOrder(name: string, encoding: Encoding, attributes: Attributes, children: Children, site: Site): Node {
  const { byteOrder, bitOrder, sizeInBits } = encoding;
  const node = element(name, { ...attributes, bitOrder: bitOrder && 'leastSignificantBitFirst' }, children);
  if (!byteOrder || (byteOrder === 'littleEndian' && typeof sizeInBits === 'number' && sizeInBits <= 8)) return node;
  const listed = byteOrder === 'littleEndian' ? undefined : byteOrder.map((rank) => byteOrder.length - 1 - rank);
  if (site.version !== '1.1') node.attributes.byteOrder = listed?.join(',') ?? 'leastSignificantByteFirst';
  else if (listed ?? (typeof sizeInBits === 'number' && sizeInBits % 8 === 0)) {
    const significance = listed ?? Array.from({ length: Number(sizeInBits) / 8 }, (_, rank) => rank);
    const bytes = significance.map((byteSignificance) => element('Byte', { byteSignificance }));
    node.children.push(element('ByteOrderList', {}, bytes));
  } else differs(site, 'a byte order on a value that is not a fixed number of bytes');
  return node;
}

function stringSize({ sizeInBits, maxSizeInBits, terminator, lengthPrefixInBits }: StringEncoding, site: Site): Node {
  const prefix =
    lengthPrefixInBits === undefined ? undefined : element('LeadingSize', { sizeInBitsOfSizeTag: lengthPrefixInBits });
  const end = terminator === undefined ? undefined : element('TerminationChar', {}, terminator.toUpperCase());
  if (sizeInBits !== undefined && (typeof sizeInBits === 'number' || site.version === '1.1')) {
    return element('SizeInBits', {}, [integerElement('Fixed', sizeInBits, site), end, prefix]);
  }
  const delimiters = (prefix ?? end) ? [prefix, end] : [element('TerminationChar', {}, '00')];
  if (site.version === '1.1') return element('SizeInBits', {}, delimiters);
  const unsized = element('DynamicValue', {}, [element('ParameterInstanceRef', { parameterRef: NO_SIZE_REFERENCE })]);
  const size = sizeInBits === undefined ? site.version === '1.2' && unsized : integerChoice(sizeInBits, site);
  const ends = site.version === '1.2' && sizeInBits !== undefined ? [prefix, end] : delimiters;
  return element('Variable', { maxSizeInBits: maxSizeInBits ?? DEFAULT_MAX_STRING_BITS }, [size, ...ends]);
}

function stringElement(encoding: StringEncoding, site: Site): Node {
  const { charset } = encoding;
  const first = site.version === '1.1';
  const name = first
    ? { 'utf-8': 'UTF-8', ascii: 'UTF-8', 'utf-16be': 'UTF-16', 'utf-16le': 'UTF-16' }[charset as string]
    : CHARSETS[charset];
  const written = name ?? (first ? 'UTF-8' : 'ISO-8859-1');
  if (!name) differs(site, `${charset} text`, `other tools will read it as ${written}`);
  if (encoding.padding) differs(site, 'text that is padded with blanks', 'other tools will pad it with zeros');
  const ordered = first && charset === 'utf-16le' ? { ...encoding, byteOrder: [1, 0] } : encoding;
  return withOrder('StringDataEncoding', ordered, { encoding: written }, [stringSize(encoding, site)], site);
}

/** A size of -1 is how Yamcs says that it is not known. The transform that reads a leading size is carried. */
function unsizedElement({ lengthPrefixInBits }: StringEncoding, site: Site): Node {
  const what = lengthPrefixInBits ? 'binary data with a leading size' : 'binary data of no stated size';
  differs(site, what, 'other tools will see a size of -1');
  return element('BinaryDataEncoding', {}, [integerElement('SizeInBits', -1, site)]);
}

function floatForm({ form, sizeInBits }: FloatEncoding, { version }: Site): string | undefined {
  const name = FLOAT_FORMS[form];
  const fits =
    name && VALUE_KINDS.floatForm?.write(name, version) && VALUE_KINDS.floatSize?.write(String(sizeInBits), version);
  return fits ? name : undefined;
}

/** `calibrators` are the elements that a numeric encoding holds. */
export function encodingElement(encoding: Encoding, calibrators: Children, site: Site): Node {
  const { sizeInBits } = encoding;
  if (encoding.kind === 'integer') {
    const attributes = { sizeInBits: encoding.sizeInBits, encoding: INTEGER_FORMS[encoding.form] };
    return withOrder('IntegerDataEncoding', encoding, attributes, calibrators, site);
  }
  const form =
    encoding.kind === 'float'
      ? floatForm(encoding, site)
      : site.version !== '1.1' && encoding.annotations?.['xtce.floatForm'];
  if (form) {
    const attributes = { sizeInBits: Number(sizeInBits), encoding: form };
    return withOrder('FloatDataEncoding', encoding, attributes, calibrators, site);
  }
  if (calibrators.some(Boolean)) differs(site, 'a calibrator on text or plain bits');
  if (encoding.kind === 'string' && encoding.isBinary) return unsizedElement(encoding, site);
  if (encoding.kind === 'string' && sizeInBits !== 0) return stringElement(encoding, site);
  if (encoding.kind === 'float')
    differs(site, `a ${sizeInBits}-bit ${encoding.form} float`, 'other tools will see plain bits');
  return withOrder('BinaryDataEncoding', encoding, {}, [integerElement('SizeInBits', sizeInBits ?? 0, site)], site);
}
