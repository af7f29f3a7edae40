import { formatFixedValue } from '../../formats/xtce/write/values.js';
import type { Container, Entry, Topic } from '../../model/index.js';
import type { XmlWriter } from '../../xml/writer.js';
import {
  COMMAND_TYPE,
  CONTENT_MAP_ID,
  HEADER_CONTAINER,
  HEADER_CONTAINER_BITS,
  HEADER_INTEGERS,
} from '../dem-header.js';
import { writeType } from './types.js';
import { writeDescription, writeFixedValue } from './values.js';

const HEADER_FIELDS = [...HEADER_INTEGERS, CONTENT_MAP_ID];

function writeLocation(xml: XmlWriter, offset: number): void {
  writeFixedValue(xml, 'LocationInContainerInBits', offset, { referenceLocation: 'containerStart' });
}

function writeSize(xml: XmlWriter, contentBits: number): void {
  xml.element('BinaryEncoding', undefined, () =>
    writeFixedValue(xml, 'SizeInBits', HEADER_CONTAINER_BITS + contentBits),
  );
}

export function writeHeaderTypes(xml: XmlWriter): void {
  for (const { name, sizeInBits } of HEADER_INTEGERS) {
    writeType(xml, name, { kind: 'integer', encoding: { kind: 'integer', form: 'unsigned', sizeInBits } }, 'telemetry');
  }
  const nest = (name: string, inner: () => void) => (): void => xml.element(name, undefined, inner);
  const sizeReference = (): void => xml.element('ParameterInstanceRef', { parameterRef: HEADER_INTEGERS[0].name });
  xml.element('BinaryParameterType', { name: `${CONTENT_MAP_ID.name}Type` }, () => {
    xml.element('UnitSet');
    xml.element('BinaryDataEncoding', undefined, nest('SizeInBits', nest('DynamicValue', sizeReference)));
  });
}

export function writeHeaderParameters(xml: XmlWriter): void {
  for (const { name } of HEADER_FIELDS) xml.element('Parameter', { name, parameterTypeRef: `${name}Type` });
}

export function writeHeaderContainer(xml: XmlWriter): void {
  xml.element('SequenceContainer', { name: HEADER_CONTAINER, abstract: true }, () => {
    writeSize(xml, 0);
    xml.list('EntryList', HEADER_FIELDS, ({ name, offset }) =>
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
      writeFixedValue(xml, 'Count', Number(repeat.count) - 1);
      writeFixedValue(xml, 'Offset', Number(repeat.gap));
    });
  };
  if (entry.kind === 'parameter') xml.element('ParameterRefEntry', { parameterRef: entry.parameter }, place);
  if (entry.kind === 'argument') xml.element('ArgumentRefEntry', { argumentRef: entry.argument }, place);
  if (entry.kind === 'fixed') {
    xml.element('FixedValueEntry', { binaryValue: formatFixedValue(entry), sizeInBits: entry.sizeInBits }, place);
  }
}

function writeTopic(xml: XmlWriter, { system, type, contentId, contentMapId }: Topic): void {
  const comparisons = [
    ...(type === COMMAND_TYPE ? [{ parameterRef: 'DEMContentMapIDSize', value: contentMapId.length / 2 }] : []),
    { parameterRef: 'DEMSystem', value: system },
    { parameterRef: 'DEMType', value: type },
    { parameterRef: 'DEMContentID', value: contentId },
    { parameterRef: CONTENT_MAP_ID.name, value: `0x${contentMapId}` },
  ];
  xml.element('BaseContainer', { containerRef: HEADER_CONTAINER }, () =>
    xml.element('RestrictionCriteria', undefined, () =>
      xml.list('ComparisonList', comparisons, (comparison) => xml.element('Comparison', comparison)),
    ),
  );
}

/** `contentBits` is absent for a command, since Table I7.1-35 allows it no size. */
export function writeContainer(xml: XmlWriter, element: string, container: Container, contentBits?: number): void {
  const { name, shortDescription, nominalRate, maximumRate, entries, topic } = container;
  xml.element(element, { name, shortDescription }, () => {
    writeDescription(xml, container, { NominalRate: nominalRate, MaximumRate: maximumRate });
    if (contentBits !== undefined) writeSize(xml, contentBits);
    xml.element(
      'EntryList',
      undefined,
      entries.length === 0 ? undefined : () => entries.forEach((entry) => writeEntry(xml, entry)),
    );
    if (topic) writeTopic(xml, topic);
  });
}
