import type { FlatField, FlatMessage } from '../../layout/index.js';
import type { Position } from '../../model/index.js';
import { h, joined, type Html } from '../html/markup.js';
import { counted, section, type LabelledValue, type HtmlRow } from '../html/parts.js';
import { bothDescriptions } from './descriptions.js';
import { drawLayout, fieldName, fixedText, sizeOf, type FixedArguments } from './layout.js';
import { link, subjectTable } from './links.js';
import * as phrases from './phrases.js';
import type { Website, PageSubject } from './site.js';

const ORIGINS: Readonly<Record<Position['from'], string>> = {
  containerStart: 'from the start',
  previousEntry: 'after the field before',
  containerEnd: 'before the end',
  nextEntry: 'before the next field',
};

export const PLACE_HEADINGS = ['Byte:bit', 'Bits', 'Encoding', 'Samples', 'Present when'];

function samplesOf(site: Website, { entry, count, stride }: FlatField): Html {
  if (count === 1) return undefined;
  const number = count ?? (entry.repeat ? phrases.integerPhrase(site, entry.repeat.count) : 'varies');
  return [number, stride !== undefined && h('small', `every ${counted(stride, 'bit')}`)];
}

/** Where and how a field lies, under `PLACE_HEADINGS`. */
export function placeCells(site: Website, field: FlatField): HtmlRow {
  const { entry, offset, sizeInBits, runs, encoding, condition } = field;
  const { position } = entry;
  const floating = [
    'varies',
    position && h('small', phrases.integerPhrase(site, position.offset), ` bits ${ORIGINS[position.from]}`),
  ];
  const pieces = runs?.map(
    (run) => `${run.sizeInBits} at ${offset === undefined ? `+${run.offset}` : phrases.placeText(offset + run.offset)}`,
  );
  const size =
    sizeInBits ?? (encoding?.sizeInBits === undefined ? 'varies' : phrases.integerPhrase(site, encoding.sizeInBits));
  return [
    offset === undefined ? floating : phrases.placeText(offset),
    [size, pieces && h('small', pieces.join(', '))],
    encoding && phrases.encodingText(encoding),
    samplesOf(site, field),
    condition && phrases.conditionPhrase(site, condition),
  ];
}

function fieldRow(site: Website, field: FlatField, fixed: FixedArguments): HtmlRow {
  const { entry, type } = field;
  const parameter = entry.kind === 'parameter' ? site.parameters.get(entry.parameter) : undefined;
  const name = fieldName(site, field);
  const value = entry.kind === 'computed' ? phrases.computationText(entry.computation) : fixedText(field, fixed);
  const general = parameter?.item.shortDescription;
  const own = bothDescriptions(site, entry);
  return [
    parameter ? link(site, parameter, name) : name || '(fixed)',
    ...placeCells(site, field),
    value,
    type && phrases.unitsText(type),
    joined([general !== entry.shortDescription && general, own], h('br')),
  ];
}

/** What tells a message from the others. */
export function identityOf(site: Website, message: FlatMessage | undefined): Html {
  if (!message) return undefined;
  const { topic, signature, otherCriteria } = message;
  const apid = phrases.apidOf(site, message);
  const bits = signature.map(({ offset, sizeInBits, value }) => {
    if (apid !== undefined && offset === 5 && sizeInBits === 11) return `APID ${apid} (${phrases.hexText(apid, 11)})`;
    const field = message.fields.find((it) => it.offset === offset && it.sizeInBits === sizeInBits && it.name);
    return `${field ? fieldName(site, field) : `${counted(sizeInBits, 'bit')} at ${phrases.placeText(offset)}`} = ${value}`;
  });
  const dem =
    topic &&
    `DEM system ${topic.system}, type ${topic.type}, content ID ${topic.contentId}, content map 0x${topic.contentMapId}`;
  return joined([dem, ...bits, otherCriteria && phrases.conditionPhrase(site, otherCriteria, bits.length > 0)]);
}

export function sizePhrase(site: Website, message: FlatMessage | undefined): Html {
  if (!message) return undefined;
  const size = sizeOf(message);
  const stated = message.container.sizeInBits;
  if (size !== undefined) return phrases.sizeText(size);
  return stated === undefined ? 'varies' : ['(', phrases.integerPhrase(site, stated), ') bits'];
}

export function messageFacts(site: Website, message: FlatMessage | undefined): LabelledValue[] {
  const { nominalRate, maximumRate, sizeInBits } = message?.container ?? {};
  const isInferred = message && sizeInBits === undefined && sizeOf(message) !== undefined;
  const nominal = nominalRate !== undefined && `${nominalRate} a second`;
  const maximum = maximumRate !== undefined && `at most ${maximumRate} a second`;
  return [
    ['Identified by', identityOf(site, message)],
    ['Size', [sizePhrase(site, message), isInferred && h('small', ' to the end of its last field')]],
    ['Rate', joined([nominal, maximum])],
  ];
}

/** The drawing of a message and the table of its fields. */
export function layoutSections(
  site: Website,
  subject: PageSubject,
  message: FlatMessage,
  fixed: FixedArguments = new Map(),
): Html {
  const rows = message.fields.map((field) => fieldRow(site, field, fixed));
  const headings = ['Field', ...PLACE_HEADINGS, 'Value', 'Units', 'Description'];
  return [
    section('Layout', drawLayout(site, message, fixed)),
    section('Fields', subjectTable(site, subject, 'fields', { headings, rows })),
  ];
}
