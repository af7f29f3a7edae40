import { basename } from 'node:path';
import { HEAD_BYTES, type InputFile } from '../../../io/files.js';
import { decodeText } from '../../../io/text.js';
import type { Diagnostics, SourceLocation } from '../../../model/index.js';
import { factOf, fileNames, labelOfName, type Label } from '../records/labels.js';
import { isDbase, readDbase } from './dbase.js';
import { isSfdu, readSfdus } from './sfdu.js';
import { readTextRecords } from './text.js';
import { recordWidth, TABLE_KINDS, type SourceRecord } from '../records/tables.js';

/** One table, or the CCL text, from a file or from one of its SFDUs. */
export interface TmddatSource {
  readonly label: Label;
  readonly at: SourceLocation;
  readonly records: readonly SourceRecord[];
  readonly ccl?: string;
  readonly wrapped?: true;
}

/** A file under another name is known by the width of its records, which differs from table to table. */
function labelOfContent(text: string): Label | undefined {
  if (/^\s*FUNCT\s+CHAN\s*=/im.test(text) && /\bENDFUNCT\b/i.test(text)) return { kind: 'ccl' };
  const lines = text.split('\n').filter(Boolean);
  const kind = TABLE_KINDS.find((one) => lines.length > 0 && lines.every((line) => line.length === recordWidth(one)));
  return kind && /^[A-Z]-\d{4}/im.test(text) ? { kind } : undefined;
}

/** Whether `readSources` would read a file, going by its name and its start. */
export function isTable(head: InputFile): boolean {
  if (labelOfName(basename(head.path)) || isDbase(head)) return true;
  const text = decodeText(head);
  // The last line of a long file's start is cut short.
  const lines = head.bytes.length < HEAD_BYTES ? text : text.slice(0, text.lastIndexOf('\n'));
  return isSfdu(text) || labelOfContent(lines) !== undefined;
}

async function readFile(file: InputFile, diagnostics: Diagnostics): Promise<TmddatSource[]> {
  const at = { file: file.path };
  const named = labelOfName(basename(file.path));
  if (isDbase(file)) {
    const table = await readDbase(file, named?.kind === 'ccl' ? undefined : named?.kind, diagnostics);
    if (!table) return [];
    return [{ label: named?.kind === table.kind ? named : { kind: table.kind }, at, records: table.records }];
  }
  if (named && /\.dbf$/i.test(file.path)) {
    diagnostics.error('tmddat-dbase', 'is not a dBASE III table', at);
    return [];
  }
  const peek = decodeText(file);
  const [wrapped, label] = [isSfdu(peek), named ?? labelOfContent(peek)];
  if (!wrapped && !label) {
    diagnostics.note('tmddat-file-ignored', 'has neither the name nor the form of a TMDDAT file, and is not read', at);
    return [];
  }
  // Joining DOS files leaves a Control-Z after each.
  const text = decodeText(file, diagnostics).replaceAll('\x1a', '');
  if (wrapped || !label) {
    return readSfdus(text, file.path, named, diagnostics).map((body) => ({
      label: body.label,
      at: body.at,
      records: readTextRecords(body.label.kind, body.text, { ...at, line: body.firstLine }, diagnostics),
      wrapped: true,
    }));
  }
  if (label.kind === 'ccl') return [{ label, at, records: [], ccl: text }];
  return [{ label, at, records: readTextRecords(label.kind, text, { ...at, line: 1 }, diagnostics) }];
}

function identityOf({ label }: TmddatSource): string {
  return [label.kind, label.radarMode, factOf(label, 'mapSequence'), factOf(label, 'version')].join();
}

/** The tables in a set of files. An SFDU with no records is the header of the bare table that it names. */
export async function readSources(files: readonly InputFile[], diagnostics: Diagnostics): Promise<TmddatSource[]> {
  const sources: TmddatSource[] = [];
  for (const file of files) for (const source of await readFile(file, diagnostics)) sources.push(source);
  const isEmptySfdu = ({ wrapped, records }: TmddatSource): boolean => !!wrapped && records.length === 0;
  const tables = sources.filter((source) => !isEmptySfdu(source));
  const [identities, kinds] = [new Set(tables.map(identityOf)), new Set(tables.map(({ label }) => label.kind))];
  const isHeader = (source: TmddatSource): boolean => isEmptySfdu(source) && kinds.has(source.label.kind);
  for (const { at, label } of sources.filter((source) => isHeader(source) && !identities.has(identityOf(source)))) {
    diagnostics.note(
      'tmddat-file-ignored',
      `the header of ${fileNames(label).pc} has no records here, and is not read`,
      at,
    );
  }
  const headers = new Map(sources.filter(isHeader).map((source) => [identityOf(source), source.label]));
  return sources
    .filter((source) => !isHeader(source))
    .map((source) => (source.wrapped ? source : { ...source, label: headers.get(identityOf(source)) ?? source.label }));
}
