import {
  groupBy,
  isScalarType,
  listIncluded,
  qualifiedName,
  type Annotated,
  type Argument,
  type Assignment,
  type DocumentHeader,
  type Verifier,
} from '../../model/index.js';
import { h, isShown, joined, type Html } from '../html/markup.js';
import { facts, section, table, type LabelledValue, type HtmlRow } from '../html/parts.js';
import { derivationSection } from './derivations.js';
import { bothDescriptions, longDescription } from './descriptions.js';
import { layoutSections, messageFacts, placeCells, PLACE_HEADINGS } from './fields.js';
import { KIND_TITLES, link, linkByName, subjectTable, subsystemLinks } from './links.js';
import { listing, significanceBadge } from './lists.js';
import { conditionPhrase, hexText, placeText, sizeText, typeText, unitsText, valueText } from './phrases.js';
import { KINDS, type Website, type PageSubject } from './site.js';
import { initialFact, nestedValue, typeFacts, typeSections, validText } from './type-details.js';

const USE_HEADINGS = ['Message', 'Member', ...PLACE_HEADINGS];
const NO_LAYOUT = h('p', 'Its layout cannot be shown, because it is circular or too large.');

/** Facts that only the source's own format gives a meaning. */
export function sourceFacts(...holders: readonly (Annotated | undefined)[]): Html {
  const rows = holders
    .flatMap((holder) => Object.entries(holder?.annotations ?? {}))
    .map(([key, text]) => [h('code', key), h('code.lines', text)]);
  return (
    rows.length > 0 &&
    h('details.source-facts', h('summary', "Facts in the source's own terms"), table(['Fact', 'Value'], rows))
  );
}

export function headerFacts(header: DocumentHeader = {}): LabelledValue[] {
  const lines = (texts: readonly string[] = []): Html => joined(texts, h('br'));
  return [
    ['Version', header.version],
    ['Date', header.date],
    ['Classification', joined([header.classification, header.classificationInstructions], ': ')],
    ['Status', header.validationStatus],
    ['Authors', lines(header.authors)],
    ['Notes', lines(header.notes)],
    ['History', lines(header.history)],
  ];
}

function article(
  site: Website,
  subject: PageSubject,
  what: string,
  own: readonly LabelledValue[],
  ...sections: Html[]
): Html {
  const { item, kind, id, title } = subject;
  const { file, line } = item.source ?? {};
  return h(
    'article',
    { id },
    h('p.kind', what),
    h('h1', title),
    item.shortDescription && h('p.lead', item.shortDescription),
    longDescription(site, item),
    facts([
      ['Full name', qualifiedName(item) !== title && qualifiedName(item)],
      [kind === 'subsystems' ? 'Within' : 'Subsystem', subsystemLinks(site, subject)],
      ...own,
      // The folder is left out: it is a fact of the machine, not of the mission.
      ['Defined in', file && joined([file.split(/[\\/]/).at(-1), line !== undefined && `line ${line}`])],
    ]),
    sections,
  );
}

function related(site: Website, subject: PageSubject, part: 'readers' | 'users'): Html {
  const others = part === 'readers' ? site.readers.get(subject.key) : site.dependents.get(subject);
  const rows = (others ?? []).map((other) => [link(site, other), other.kind.slice(0, -1), other.item.shortDescription]);
  const title = part === 'readers' ? 'What depends on its value' : 'Used by';
  return section(title, subjectTable(site, subject, part, { headings: ['Name', 'Kind', 'Description'], rows }));
}

export function parameterArticle(site: Website, subject: PageSubject<'parameters'>): Html {
  const { type, initialValue = type.initialValue, role, confidential, validWhen } = subject.item;
  const uses = (site.uses.get(subject.key) ?? []).map(({ carrier, field }) => [
    link(site, carrier),
    field.path.join('.'),
    ...placeCells(site, field),
  ]);
  const own: LabelledValue[] = [
    ...typeFacts(site, type),
    initialFact(initialValue),
    ['Valid when', validWhen && conditionPhrase(site, validWhen)],
    ['Confidential', confidential && 'Yes'],
    ['Carried in', uses.length === 0 && 'No message'],
  ];
  return article(
    site,
    subject,
    role ? 'Command parameter' : 'Parameter',
    own,
    derivationSection(site, subject.item),
    typeSections(site, type),
    section('Carried in', subjectTable(site, subject, 'uses', { headings: USE_HEADINGS, rows: uses })),
    related(site, subject, 'readers'),
    sourceFacts(
      subject.item,
      type,
      isScalarType(type) ? type.encoding : undefined,
      ...(subject.item.derivations ?? []),
    ),
  );
}

export function packetArticle(site: Website, subject: PageSubject<'packets'>): Html {
  const { item } = subject;
  const message = site.layouts.get(item);
  const included = new Set(listIncluded(item));
  const frame = site.database.framing?.majorFrames?.find(({ container }) => container === subject.key);
  const own: LabelledValue[] = [
    ...messageFacts(site, message),
    ['Minor frames', frame && `${frame.minorFrames}, each of ${sizeText(frame.minorFrameInBits)}`],
    [
      'Sync pattern',
      frame && `${hexText(frame.sync.value, frame.sync.sizeInBits)} at ${placeText(frame.sync.offset)} of each`,
    ],
    ['Builds on', item.base && linkByName(site, 'packets', item.base.container)],
    ['Includes', joined([...included].map((key) => linkByName(site, 'packets', key)))],
  ];
  return article(
    site,
    subject,
    site.whole.has(item) ? 'Packet' : 'Building block',
    own,
    message ? layoutSections(site, subject, message) : NO_LAYOUT,
    related(site, subject, 'users'),
    sourceFacts(item),
  );
}

function argumentRow({ name, type, initialValue = type.initialValue, shortDescription }: Argument): HtmlRow {
  const labels = type.kind === 'enumerated' && type.states.map(({ label }) => label).join(', ');
  const allowed = joined([labels, isScalarType(type) && validText(type)], '; ');
  const initial = initialValue !== undefined && valueText(initialValue);
  return [h('code', name), typeText(type), allowed, unitsText(type), initial, shortDescription];
}

function verifierRow(site: Website, verifier: Verifier): HtmlRow {
  const { stage, condition, startSeconds = 0, timeoutSeconds, afterPreviousVerifier, name } = verifier;
  const window = `${startSeconds} s ${timeoutSeconds === undefined ? 'or more' : `to ${timeoutSeconds} s`} after ${afterPreviousVerifier ? 'the verifier before' : 'release'}`;
  return [
    stage.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    conditionPhrase(site, condition),
    window,
    joined([name, bothDescriptions(site, verifier)], ': '),
  ];
}

function assignmentsText(assignments: readonly Assignment[]): string {
  return assignments.map(({ argument, value }) => `${argument} = ${valueText(value)}`).join(', ');
}

export function commandArticle(site: Website, subject: PageSubject<'commands'>): Html {
  const { item } = subject;
  const flat = site.flatCommands.get(item);
  const { arguments: all, verifiers = [] } = flat ?? item;
  const open = all.filter(({ hidden }) => !hidden);
  const fixed = all.flatMap(({ hidden, name, initialValue }) =>
    hidden && initialValue !== undefined ? { argument: name, value: initialValue } : [],
  );
  const detailed = open.filter((argument) => argument.longDescription ?? isShown(typeSections(site, argument.type)));
  const own: LabelledValue[] = [
    ['Significance', joined([significanceBadge(item), item.significance?.reason], ' ')],
    ...messageFacts(site, flat?.message),
    ['Builds on', item.base && linkByName(site, 'commands', item.base.command)],
    ['Fixed arguments', assignmentsText(fixed)],
  ];
  const argumentRows = open.map(argumentRow);
  const values = new Map(fixed.map(({ argument, value }) => [argument, value]));
  const layout = flat ? flat.message && layoutSections(site, subject, flat.message, values) : NO_LAYOUT;
  const verifierRows = verifiers.map((verifier) => verifierRow(site, verifier));
  const details = detailed.map((argument) => nestedValue(site, argument));
  return article(
    site,
    subject,
    item.abstract ? 'Abstract command' : 'Command',
    own,
    section('Arguments', table(['Argument', 'Type', 'Allowed', 'Units', 'Default', 'Description'], argumentRows)),
    layout,
    section('Verifiers', table(['Stage', 'Holds when', 'Window', 'Description'], verifierRows)),
    section('Arguments in detail', details),
    related(site, subject, 'users'),
    sourceFacts(item, item.container),
  );
}

export function sequenceArticle(site: Website, subject: PageSubject<'sequences'>): Html {
  const rows = subject.item.steps.map((step, at) => {
    const command = site.commands.get(step.command)?.item;
    const name = joined([linkByName(site, 'commands', step.command), command && significanceBadge(command)], ' ');
    const own = bothDescriptions({ ...site, folder: 'commands' }, step);
    return [at + 1, name, assignmentsText(step.assignments), isShown(own) ? own : command?.shortDescription];
  });
  const steps = subjectTable(site, subject, 'steps', {
    headings: ['Step', 'Command', 'Arguments', 'Description'],
    rows,
  });
  return article(site, subject, 'Command sequence', [], section('Steps', steps), sourceFacts(subject.item));
}

export function subsystemArticle(site: Website, subject: PageSubject<'subsystems'>): Html {
  const members = site.members.get(subject.key) ?? [];
  const carriers = members.flatMap(({ kind, key }) => (kind === 'parameters' ? (site.uses.get(key) ?? []) : []));
  const all = new Set([...members, ...carriers.map(({ carrier }) => carrier).filter(({ kind }) => kind === 'packets')]);
  const byKind = groupBy(all, ({ kind }) => kind);
  const lists = KINDS.map((kind) => {
    const listed = listing(site, kind, byKind.get(kind) ?? []);
    return section(KIND_TITLES[kind], subjectTable(site, subject, kind, listed));
  });
  const empty = all.size === 0 && h('p', 'Nothing belongs to it.');
  const { role, header } = subject.item;
  return article(site, subject, role, headerFacts(header), lists, empty, sourceFacts(subject.item));
}
