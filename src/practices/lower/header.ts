import type { ItemReport } from '../../adapt/item-report.js';
import { compact, nonEmpty, UsageError, type Database, type DocumentHeader } from '../../model/index.js';
import type { Mission } from '../mission.js';
import { lowerText } from './text.js';

const CLASSIFICATIONS = ['Public', 'NASA', 'Constellation'];
const MAX_NOTE = 1024;
const SINGLE_FIELDS = ['version', 'date', 'classification', 'classificationInstructions', 'validationStatus'] as const;

/** The versions that section I1.4.4 allows for each status, and the first of them. The schema spells Release `Released`. */
const STATUSES = [
  { status: 'Working', versions: /^0\.0*[1-9]\d*\.\d+$/, first: '0.1.0' },
  { status: 'Draft', versions: /^0\.9\.\d+$/, first: '0.9.0' },
  { status: 'Released', versions: /^0*[1-9]\d*\.\d+\.\d+$/, first: '1.0.0' },
  { status: 'Withdrawn', versions: /^\d+\.\d+\.\d+$/, first: '0.1.0' },
];

function statusAndVersion(source: DocumentHeader, { given }: Mission): DocumentHeader {
  const named = (name: string | undefined): (typeof STATUSES)[number] | undefined =>
    STATUSES.find(({ status }) => status === name || status === `${name}d`);
  const { documentVersion } = given;
  const fitting = (version = ''): typeof STATUSES => STATUSES.filter(({ versions }) => versions.test(version));
  const sourceStatus = named(source.validationStatus);
  const inherited =
    documentVersion && !fitting(documentVersion).some((row) => row === sourceStatus) ? undefined : sourceStatus;
  const row =
    named(given.validationStatus) ??
    inherited ??
    fitting(documentVersion ?? '0.1.0').find(({ status }) => status !== 'Withdrawn');
  if (!row || (documentVersion && !row.versions.test(documentVersion))) {
    throw new UsageError(
      'config-invalid',
      `documentVersion ${documentVersion} does not go with its validationStatus (C3I I1.4.4)`,
    );
  }
  const version = documentVersion ?? (row.versions.test(source.version ?? '') ? source.version : row.first);
  return { validationStatus: row.status, version };
}

export function lowerHeader(
  { header: source = {} }: Database,
  mission: Mission,
  date: Date,
  report: ItemReport,
): DocumentHeader {
  const texts = (list: readonly string[] | undefined, what: string): readonly string[] | undefined =>
    nonEmpty(list?.map((text) => lowerText(text, MAX_NOTE, what, report)).filter(Boolean));
  const { author, classification } = mission.given;
  const own = CLASSIFICATIONS.includes(source.classification ?? '') ? source.classification : undefined;
  const header: DocumentHeader = compact({
    ...statusAndVersion(source, mission),
    date: /^\d{4}-\d\d-\d\d$/.test(source.date ?? '') ? source.date : date.toISOString().slice(0, 10),
    classification: classification ?? own ?? mission.fact('classification'),
    authors: texts(author ? [author] : source.authors, 'author') ?? [mission.fact('author')],
    notes: texts(source.notes, 'note'),
    history: texts(source.history, 'history'),
  });
  const replaced = SINGLE_FIELDS.filter((key) => source[key] !== undefined && source[key] !== header[key]);
  if (replaced.length > 0)
    report.warn('lower-header', `the XTCE does not have the source's ${replaced.join(', ')}; the map does`);
  return header;
}

/** A camel-case common name, as section I1.1 asks. */
export function systemName(name: string): string {
  const words = name.normalize('NFKD').match(/[A-Za-z0-9]+/g) ?? [];
  const camel = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^[A-Z]/.test(camel) ? camel : `Mission${camel}`;
}
