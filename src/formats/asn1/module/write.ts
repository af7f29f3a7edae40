import { ItemReport } from '../../../adapt/item-report.js';
import { catalogOf } from '../../../codec/catalog.js';
import { demMessages, endOf, type DemField } from '../../../codec/per/fields.js';
import { PerForm } from '../../../codec/per/form.js';
import type { OutputFile } from '../../../io/files.js';
import { messageContainers } from '../../../layout/index.js';
import { qualifiedName, type Database, type Diagnostics, type Topic } from '../../../model/index.js';
import type { WriteContext } from '../../format.js';
import type { Asn1WriteOptions } from '../options.js';
import { schemaText } from '../../../io/package-files.js';
import { arrange, type ContentPiece } from './arrange.js';
import { factLines, MODULE_VERSION } from './facts.js';
import { describedFacts, FieldFacts } from './field-facts.js';
import { inParts, listOf, sequenceText, type ComponentLines } from './sequences.js';
import { Names } from './names.js';
import { SampleTypes } from './sample-types.js';
import { resultOrFault } from '../../../codec/faults.js';

const INTRODUCTIONS = {
  dem: 'The unaligned PER of each message type is the Data Exchange Message itself, bit for bit.',
  per: 'Each message type is a DEM header, then its content with restricted ranges and enumerations, in unaligned PER.',
};

interface ModuleWriting {
  readonly diagnostics: Diagnostics;
  readonly types: SampleTypes;
  readonly facts: FieldFacts;
}

function layoutComponents(pieces: readonly ContentPiece[], form: PerForm, writing: ModuleWriting): ComponentLines[] {
  const { types, facts } = writing;
  const names = new Names();
  const components = pieces.map((piece) => {
    if (piece.kind === 'spare') return [`${names.lower('spare')} ${types.spare(piece.sizeInBits)}`];
    if (piece.kind === 'group')
      return [
        `${names.lower('samples')} ${listOf(piece.count, sequenceText(layoutComponents(piece.pieces, form, writing)))}`,
      ];
    const { natural, count } = piece;
    const component = `${names.lower(facts.nameOf(natural.field))} ${listOf(count, types.of(natural))}`;
    return [...facts.linesOf(natural.field, form), component];
  });
  return inParts(components, names);
}

function reportInexact({ message, fields }: PerForm, overlaid: readonly DemField[], diagnostics: Diagnostics): void {
  const warn = (code: string, { name, entry }: DemField, cause: string): void =>
    ItemReport.named(message.name, entry.source ?? message.container.source, diagnostics).warn(
      code,
      `${name || 'a field'} ${cause}`,
    );
  for (const field of overlaid)
    warn('asn1-field-overlaid', field, 'shares its bits, so the layout type has no component for it');
  const always = fields.reduce((most, { field }) => (field.condition ? most : Math.max(most, endOf(field))), 0);
  const ends = new Map<string, number>();
  for (const { field } of fields) {
    if (Math.ceil(endOf(field) / 8) > Math.ceil(always / 8))
      warn('asn1-size-varies', field, 'is conditional and last, so the layout type fits only the DEMs that hold it');
    if (field.type && field.offset < (ends.get(field.name) ?? 0))
      warn(
        'asn1-sample-order',
        field,
        'has samples out of order, and the layout type gives them in the order of their bits',
      );
    ends.set(field.name, endOf(field));
  }
}

function contentComponents(form: PerForm, writing: ModuleWriting): ComponentLines[] {
  const { types, facts, diagnostics } = writing;
  if (!types.isNatural) {
    const { pieces, overlaid } = arrange(form.fields);
    reportInexact(form, overlaid, diagnostics);
    return layoutComponents(pieces, form, writing);
  }
  const names = new Names();
  const components = form.fields.map((natural) => {
    const { offset, count, stride, sizeInBits, condition } = natural.field;
    const type = `${listOf(count, types.of(natural))}${condition ? ' OPTIONAL' : ''}`;
    return [
      ...facts.linesOf(natural.field, form),
      ...factLines({ 'start bit': offset, stride: stride === sizeInBits ? undefined : stride }),
      `${names.lower(facts.nameOf(natural.field))} ${type}`,
    ];
  });
  return inParts(components, names);
}

function topicValue({ system, type, contentId, contentMapId }: Topic): string {
  return `{ system ${system}, type ${type}, contentId ${contentId}, contentMapId '${contentMapId.toUpperCase()}'H }`;
}

function messageText(form: PerForm, name: string, contentName: string, writing: ModuleWriting): string {
  const { message } = form;
  const { isNatural } = writing.types;
  const topic = isNatural ? form.topic : message.topic;
  const frame = [
    ['header DemHeader'],
    [`contentMapId OCTET STRING (SIZE (${topic.contentMapId.length / 2}))`],
    [`content ${contentName}`],
  ];
  const facts = factLines({
    [message.command ? 'command' : 'container']: message.name,
    'source name': writing.facts.sourceNames.get(message.name),
    ...describedFacts(message.command ?? message.container),
    'DEM content map ID': isNatural ? message.topic.contentMapId : undefined,
  });
  return [
    ...facts,
    `${name} ::= ${sequenceText(frame)}\n`,
    `topic-${name} DemTopic ::= ${topicValue(topic)}\n`,
    `${contentName} ::= ${sequenceText(contentComponents(form, writing))}`,
  ].join('\n');
}

function formsOf(database: Database, diagnostics: Diagnostics): PerForm[] {
  const catalog = catalogOf(database);
  const messages = demMessages(catalog);
  const written = new Set(messages.map(({ command, container }) => command ?? container));
  for (const item of [...messageContainers(database), ...database.commands.filter(({ abstract }) => !abstract)]) {
    if (!written.has(item))
      diagnostics.warning('asn1-not-dem', `${qualifiedName(item)} is not a DEM, so it is left out`, item.source);
  }
  const owners = new Map<string, string>();
  return messages.flatMap((message) => {
    const { name, container } = message;
    const [topic, owner] = [topicValue(message.topic), owners.get(topicValue(message.topic))];
    if (owner !== undefined)
      diagnostics.warning(
        'asn1-shared-topic',
        `the module cannot tell ${name} from ${owner}, whose topic it has`,
        container.source,
      );
    owners.set(topic, name);
    const form = resultOrFault(() => new PerForm(message, catalog));
    if (form instanceof PerForm) return form;
    diagnostics.error(form.code, `${name}: ${form.message}`, form.at);
    return [];
  });
}

/** Writes the messages of a database that is DEMs already. */
export function writeModule(
  database: Database,
  diagnostics: Diagnostics,
  options: Asn1WriteOptions & WriteContext = {},
): OutputFile[] {
  const { encoding: form = 'dem', sourceNames = new Map<string, string>() } = options;
  const forms = formsOf(database, diagnostics);
  if (forms.length === 0 && !diagnostics.hasErrors)
    diagnostics.warning('asn1-no-messages', 'the database defines no message, so the module has only the header');
  diagnostics.note(
    'asn1-structure-only',
    'a module holds messages and their fields; calibration, limits, defaults, verifiers, sequences and parameters in no message need the XTCE',
  );
  const moduleName = new Names().upper(`${database.name.slice(0, 48)}${form === 'per' ? 'Per' : 'Layout'}`);
  const names = new Names([moduleName, 'DemHeader', 'DemTopic']);
  // Messages have the first choice of names.
  const named = forms.map((one) => ({ one, name: names.upper(one.message.name) }));
  const types = new SampleTypes(names, form === 'per');
  const writing = { diagnostics, types, facts: new FieldFacts(catalogOf(database), forms, sourceNames) };
  const messages = named.map(({ one, name }) => messageText(one, name, names.upper(`${name}-Content`), writing));
  const head = [
    `-- ${INTRODUCTIONS[form]}`,
    ...factLines({ 'xtcekit module': MODULE_VERSION, form, database: database.name, ...describedFacts(database) }),
    `${moduleName} DEFINITIONS AUTOMATIC TAGS ::= BEGIN`,
  ];
  const header = /\bBEGIN\b([^]*)\bEND\s*$/.exec(schemaText('Dem'))?.[1]?.trim();
  return [{ content: `${[head.join('\n'), header, ...messages, ...types.definitions, 'END'].join('\n\n')}\n` }];
}
