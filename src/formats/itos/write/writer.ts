import { reportDamaged } from '../../../adapt/carried.js';
import { ItemReport } from '../../../adapt/item-report.js';
import { NameTable } from '../../../adapt/names.js';
import { Diagnostics } from '../../../model/index.js';
import type { Annotated, Database, Described, Item, SourceLocation } from '../../../model/index.js';
import { factOf, ITOS_FACTS, MAX_NAME_LENGTH, NAME_RULES } from '../capabilities.js';
import { formatRecord } from '../records/format-record.js';
import { CARRIED, isTag, type DbxCells, type Tag } from '../records/layouts.js';
import { DbxRow } from '../records/row.js';
import { MAX_SHORT_DESCRIPTION } from '../rules/index.js';
import { scan, type RawRecord } from '../records/scan.js';
import { formatSideFact, type FactSubject } from '../records/side-facts.js';
import { EpochTable } from './epochs.js';

type SetTag = 'ALG' | 'DSC' | 'LIM' | 'SUB';

export function carriedCells(tag: Tag, item: Annotated): DbxCells {
  return item.annotations ? Object.fromEntries((CARRIED[tag] ?? []).map((field) => [field, factOf(item, field)])) : {};
}

/** The records that an annotation holds. They are scanned, never pasted, so an edit cannot break the output. */
export function recordsIn(item: Annotated, fact: string, report: ItemReport): RawRecord[] {
  const diagnostics = new Diagnostics();
  const text = factOf(item, fact);
  // The leading record keeps one of an unknown kind from being taken for a title row.
  const records = text ? scan(`SSI|X|+\n${text}`, fact, diagnostics).records.slice(1) : [];
  if (!diagnostics.hasErrors && (records.length > 0 || !text)) return records;
  reportDamaged(ITOS_FACTS, `itos.${fact}`, report);
  return [];
}

export function rowsOf(records: readonly RawRecord[]): DbxRow[] {
  return records.flatMap((raw) => (isTag(raw.tag) ? [new DbxRow(raw.tag, raw, new Diagnostics())] : []));
}

/** What the parts of the writer share: the named sets, and the reporting of losses. */
export class DbxWriter {
  readonly diagnostics: Diagnostics;
  readonly setLines: Record<SetTag, string[]> = { ALG: [], DSC: [], LIM: [], SUB: [] };
  /** The records that the reader kept as text. */
  readonly kept: readonly RawRecord[];
  /** Those of the mnemonics. */
  readonly names = new NameTable(NAME_RULES);
  readonly epochs = new EpochTable(this.names);
  readonly #setNames: Record<SetTag, NameTable>;
  readonly #sets = new Map<string, string>();
  readonly #longNames: { name: string; at?: SourceLocation }[] = [];

  constructor(database: Database, diagnostics: Diagnostics) {
    this.diagnostics = diagnostics;
    const facts = ['subsystemRecords', 'localHeader', 'unusedSets', 'otherRecords'];
    this.kept = facts.flatMap((fact) => recordsIn(database, fact, this.about(database)));
    const table = (...tags: string[]): NameTable => {
      const taken = this.kept.filter(({ tag }) => tags.includes(tag)).map(({ cells }) => cells[1] ?? '');
      return new NameTable(NAME_RULES, taken);
    };
    const conversions = table('ALG', 'DSC');
    this.#setNames = { ALG: conversions, DSC: conversions, LIM: table('LIM'), SUB: table('SUB') };
  }

  about(item: Item): ItemReport {
    return ItemReport.about(item, this.diagnostics);
  }

  /** Adds a set unless an equal one is there, and returns its name. `fallback` names a set that has no name. */
  defineSet(tag: SetTag, records: readonly DbxCells[], name: string | undefined, fallback: string, most = 255): string {
    const key = JSON.stringify([tag, name, records]);
    let written = this.#sets.get(key);
    if (written !== undefined) return written;
    written = this.#setNames[tag].claim(name || fallback, most);
    this.#sets.set(key, written);
    for (const cells of records) this.setLines[tag].push(formatRecord(tag, { ...cells, name: written }));
    return written;
  }

  description({ shortDescription = '', longDescription }: Described, report: ItemReport): string {
    const short = shortDescription.replace(/<(?=html>)/gi, '&lt;');
    if (short !== shortDescription)
      report.warn('itos-text-changed', '<html> in a short description is written as &lt;html>');
    if (short.length > MAX_SHORT_DESCRIPTION) {
      const message = `its short description is kept whole, though ITOS cuts one to ${MAX_SHORT_DESCRIPTION} characters`;
      report.warn('itos-long-text', message);
    }
    return longDescription ? `${short}<html>${longDescription}` : short;
  }

  /** Reports a change of name, and returns the comment from which the reader restores the old one. */
  rename(subject: FactSubject, key: string, item: Item, written: string, report: ItemReport): string[] {
    if (written.length > MAX_NAME_LENGTH) this.#longNames.push({ name: written, at: item.source });
    if (written !== item.name) report.warn('itos-renamed', `its ITOS name is ${written}`);
    return formatSideFact(subject, key, { name: written === item.name ? undefined : item.name, system: item.system });
  }

  reportLongNames(): void {
    for (const { name, at } of this.#longNames) {
      const message = `${name} is kept whole, though ITOS 7.2 allows ${MAX_NAME_LENGTH} characters`;
      this.diagnostics.warning('itos-long-name', message, at, 'ITOS 3.0');
    }
  }
}
