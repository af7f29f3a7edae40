import { formatNumeric } from '../../formats/xtce/grammar/values.js';
import { isNumeric, type DataType, type Described, type Value } from '../../model/index.js';
import type { XmlAttributes, XmlWriter } from '../../xml/writer.js';

export function valueText(value: Value | undefined, type: DataType | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (isNumeric(value)) return formatNumeric(value);
  return type?.kind === 'binary' ? `0x${String(value)}` : String(value);
}

/** The children that every described element starts with. */
export function writeDescription(xml: XmlWriter, item: Described, ancillary: XmlAttributes = {}): void {
  if (item.longDescription) xml.element('LongDescription', undefined, item.longDescription);
  const given = Object.entries(ancillary).filter(([, value]) => value !== undefined);
  xml.list('AncillaryDataSet', given, ([name, value]) => xml.element('AncillaryData', { name }, String(value)));
}
