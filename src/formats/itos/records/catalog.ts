import { addTo, type Diagnostics } from '../../../model/index.js';
import { clockOf, DEFAULT_EPOCH_MNEMONIC, parseDate, type TimeCount } from '../epochs.js';
import { isTag, keyOf, type DbxField, type Tag } from './layouts.js';
import { parseNumber } from './numbers.js';
import { quoted, DbxRow } from './row.js';
import { checkProse, checkShape, checkText } from '../rules/index.js';
import type { RawRecord, Scan } from './scan.js';
import { SideFacts } from './side-facts.js';
import { typeCode, widthOf, type TimeCode } from '../type-codes.js';

/** The field that groups the records of each kind, then those that tell a group's records apart. */
const KEYS: Readonly<Record<Tag, readonly [DbxField, ...DbxField[]]>> = {
  TLM: ['name'],
  ALG: ['name'],
  DSC: ['name', 'label', 'low', 'high'],
  LIM: ['name', 'switch', 'low', 'high'],
  PKT: ['apid', 'name', 'index', 'startByte', 'startBit'],
  CMD: ['name'],
  FLD: ['command', 'name'],
  SUB: ['name', 'label'],
  SSI: ['name'],
};

function keyPart(row: DbxRow, field: DbxField): string {
  if (field === 'label' && row.tag === 'DSC') return row.verbatim(field);
  if (field === 'name' || field === 'command' || field === 'label') return row.key(field);
  return String(parseNumber(row.text(field)) ?? (row.key(field) || (field === 'startBit' ? 0 : '')));
}

/** Every record of a database by name, in any letter case, with duplicates settled. */
export class DbxCatalog {
  readonly diagnostics: Diagnostics;
  readonly sideFacts: SideFacts;
  /** Records of kinds that have no definition. */
  readonly others: RawRecord[] = [];
  readonly #groups = new Map<Tag, Map<string, DbxRow[]>>();
  readonly #used = new Set<string>();
  #defaultEpochNoted = false;

  constructor({ records, directives }: Scan, diagnostics: Diagnostics) {
    this.diagnostics = diagnostics;
    this.sideFacts = new SideFacts(directives, diagnostics);
    for (const row of this.#distinct(records)) addTo(this.groups(row.tag), keyPart(row, KEYS[row.tag][0]), row);
  }

  groups(tag: Tag): Map<string, DbxRow[]> {
    const groups = this.#groups.get(tag) ?? new Map<string, DbxRow[]>();
    this.#groups.set(tag, groups);
    return groups;
  }

  /** For the kinds that have one record to a name. */
  all(tag: Tag): DbxRow[] {
    return [...this.groups(tag).values()].flat();
  }

  find(tag: Tag, name: string): DbxRow | undefined {
    return this.groups(tag).get(keyOf(name))?.[0];
  }

  /** The record that a field names. */
  follow(row: DbxRow, field: DbxField, tag: Tag, name = row.text(field)): DbxRow | undefined {
    return this.find(tag, name) ?? row.error('itos-undefined', field, `no ${tag} record defines ${quoted(name)}`);
  }

  /** The FLD records of a command. */
  fields(command: string): DbxRow[] {
    return this.groups('FLD').get(command) ?? [];
  }

  /** The SUB records that name the values of a field. */
  values(field: DbxRow): DbxRow[] {
    const isNamed = field.text('values') && this.follow(field, 'values', 'SUB');
    return (isNamed && this.groups('SUB').get(field.key('values'))) || [];
  }

  markUsed(tag: Tag, name: string): void {
    this.#used.add(`${tag} ${keyOf(name)}`);
  }

  /** `alsoKept` are the keys of sets that are wanted whether or not something uses them. */
  unused(tag: Tag, alsoKept: ReadonlySet<string>): DbxRow[] {
    return [...this.groups(tag)].flatMap(([key, rows]) =>
      this.#used.has(`${tag} ${key}`) && !(tag === 'SUB' && alsoKept.has(key)) ? [] : rows,
    );
  }

  /** How a time counts. A PKT or FLD record names its epoch mnemonic in the length field. */
  clock(code: TimeCode, row: DbxRow): TimeCount {
    const length = row.text('length');
    const stated = parseNumber(length);
    if (stated !== undefined && stated !== widthOf(code)) {
      row.error('itos-bad-size', 'length', `${code.name} is always ${widthOf(code)} bits, not ${length}`, 'ITOS 3.5');
    }
    const isName = length !== '' && stated === undefined;
    const named = isName ? this.follow(row, 'length', 'TLM') : undefined;
    const usual = this.find('TLM', DEFAULT_EPOCH_MNEMONIC);
    if (!isName && !usual?.text('initialValue') && code.absolute && row.tag !== 'TLM' && !this.#defaultEpochNoted) {
      const message = `with no ${DEFAULT_EPOCH_MNEMONIC}, times that name no epoch count from 24 May 1968`;
      this.diagnostics.note('itos-default-epoch', message, row.at('type'), 'ITOS 6.1');
      this.#defaultEpochNoted = true;
    }
    return clockOf(code, named && epochOf(named), usual?.text('initialValue') ? epochOf(usual) : undefined);
  }

  #distinct(records: readonly RawRecord[]): DbxRow[] {
    const rows = new Map<string, DbxRow>();
    const labels = new Map<string, DbxRow>();
    const keyFor = (row: DbxRow, count?: number): string =>
      [row.tag, ...KEYS[row.tag].slice(0, count).map((field) => keyPart(row, field))].join('\0');
    for (const raw of records) {
      if (!isTag(raw.tag)) {
        const at = { file: raw.file, line: raw.places[0], column: 1 };
        this.diagnostics.warning('itos-unknown-record', `${raw.tag} records are kept as text, and have no effect`, at);
        this.others.push(raw);
        continue;
      }
      const row = new DbxRow(raw.tag, raw, this.diagnostics);
      if (!checkShape(row)) continue;
      checkText(row);
      if (this.diagnostics.validating) checkProse(row);
      const key = keyFor(row);
      let earlier = rows.get(key);
      if (row.tag === 'DSC') {
        // A later file overrides a state; one file that repeats a text means it for both ranges.
        const twin = labels.get(keyFor(row, 2));
        labels.set(keyFor(row, 2), row);
        if (twin && !earlier && twin.raw.file !== raw.file) rows.delete(keyFor((earlier = twin)));
        else if (twin && !earlier) {
          const message = `${quoted(row.verbatim('label'))} names two ranges; both are kept, but ITOS may keep only the last`;
          row.warning('itos-repeated-state', 'label', message);
        }
      }
      if (earlier) {
        const message = `replaces the record at ${earlier.raw.file}:${earlier.at().line}`;
        if (row.tag !== 'FLD' || earlier.raw.file !== raw.file)
          row.warning('itos-duplicate', 'name', message, 'ITOS 7.0');
        else row.breach('itos-duplicate', 'name', `${message}; a command's fields need distinct names`, 'ITOS 5.0');
      }
      rows.set(key, row);
    }
    return [...rows.values()];
  }
}

function epochOf(mnemonic: DbxRow): string | undefined {
  const code = typeCode(mnemonic.text('type'), Number(parseNumber(mnemonic.text('size')) ?? 48));
  if (code?.kind !== 'time' || !code.absolute) {
    mnemonic.error('itos-bad-epoch', 'type', 'it is used as an epoch, so its type must be a date', 'ITOS 3.4');
  }
  const message = 'it is used as an epoch, so its initial value must be a date such as 70-001-00:00:00';
  return (
    parseDate(mnemonic.text('initialValue')) ?? mnemonic.error('itos-bad-epoch', 'initialValue', message, 'ITOS 3.4')
  );
}
