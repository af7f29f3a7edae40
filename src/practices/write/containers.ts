import { HEADER_CONTAINER, HEADER_PARAMETERS, MAP_ID, MAP_ID_SIZE } from '../../formats/xtce/dem-header.js';
import { formatFixedValue } from '../../formats/xtce/write/values.js';
import type { Container, Entry, Topic } from '../../model/index.js';
import type { XmlWriter } from '../../xml/writer.js';
import { COMMAND_TYPE, HEADER_CONTAINER_BITS } from '../dem-header.js';
import { writeType } from './types.js';
import { writeDescription } from './values.js';

function writeLocation(xml: XmlWriter, offset: number): void {
  const attributes = { referenceLocation: 'containerStart' };
  xml.element('LocationInContainerInBits', attributes, () => xml.element('FixedValue', undefined, offset));
}

function writeSize(xml: XmlWriter, contentBits: number): void {
  xml.nest(['BinaryEncoding', 'SizeInBits', 'FixedValue'], HEADER_CONTAINER_BITS + contentBits);
}

export function writeHeaderTypes(xml: XmlWriter): void {
  for (const { name, sizeInBits } of HEADER_PARAMETERS) {
    if (sizeInBits === undefined) continue;
    writeType(xml, name, { kind: 'integer', encoding: { kind: 'integer', form: 'unsigned', sizeInBits } }, 'telemetry');
  }
  xml.element('BinaryParameterType', { name: `${MAP_ID}Type` }, () => {
    xml.element('UnitSet');
    xml.nest(['BinaryDataEncoding', 'SizeInBits', 'DynamicValue'], () =>
      xml.element('ParameterInstanceRef', { parameterRef: MAP_ID_SIZE }),
    );
  });
}

export function writeHeaderContainer(xml: XmlWriter): void {
  xml.element('SequenceContainer', { name: HEADER_CONTAINER, abstract: true }, () => {
    writeSize(xml, 0);
    xml.list('EntryList', HEADER_PARAMETERS, ({ name, offset }) =>
      xml.element('ParameterRefEntry', { parameterRef: name }, () => writeLocation(xml, offset)),
    );
  });
}

function writeEntry(xml: XmlWriter, entry: Entry): void {
  const place = (): void => {
    writeLocation(xml, Number(entry.position?.offset));
    const { repeat } = entry;
    if (!repeat) return;
    xml.element('RepeatEntry', undefined, () => {
      // The profile counts the samples after the first.
      xml.nest(['Count', 'FixedValue'], Number(repeat.count) - 1);
      xml.nest(['Offset', 'FixedValue'], Number(repeat.gap));
    });
  };
  if (entry.kind === 'parameter') xml.element('ParameterRefEntry', { parameterRef: entry.parameter }, place);
  if (entry.kind === 'argument') xml.element('ArgumentRefEntry', { argumentRef: entry.argument }, place);
  if (entry.kind === 'fixed') {
    xml.element('FixedValueEntry', { binaryValue: formatFixedValue(entry), sizeInBits: entry.sizeInBits }, place);
  }
}

function writeTopic(xml: XmlWriter, topic: Topic): void {
  const compared = HEADER_PARAMETERS.filter(({ name }) => name !== MAP_ID_SIZE || topic.type === COMMAND_TYPE);
  xml.element('BaseContainer', { containerRef: HEADER_CONTAINER }, () =>
    xml.nest(['RestrictionCriteria', 'ComparisonList'], () => {
      for (const { name, readValue } of compared) {
        const value = readValue(topic);
        xml.element('Comparison', { parameterRef: name, value: name === MAP_ID ? `0x${value}` : value });
      }
    }),
  );
}

/** `contentBits` is absent for a command, since Table I7.1-35 allows it no size. */
export function writeContainer(xml: XmlWriter, element: string, container: Container, contentBits?: number): void {
  const { name, shortDescription, nominalRate, maximumRate, entries, topic } = container;
  xml.element(element, { name, shortDescription }, () => {
    writeDescription(xml, container, { NominalRate: nominalRate, MaximumRate: maximumRate });
    if (contentBits !== undefined) writeSize(xml, contentBits);
    if (entries.length === 0) xml.element('EntryList');
    else xml.list('EntryList', entries, (entry) => writeEntry(xml, entry));
    if (topic) writeTopic(xml, topic);
  });
}
