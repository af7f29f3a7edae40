import { hash } from 'node:crypto';
import type { ItemReport } from '../../adapt/item-report.js';
import { NameTable } from '../../adapt/names.js';
import { CXCUI_UNIQUE_LENGTH, isCxCui } from '../../c3i/cxcui.js';
import { unitByQName } from '../../c3i/units.js';
import { listFullPaths, UsageError, type Diagnostics, type ScalarType } from '../../model/index.js';
import { legalName, NAME_RULES } from '../capabilities.js';
import { HEADER_NAMES } from '../dem-header.js';

export type NamedKind = 'parameter' | 'container' | 'command' | 'argument' | 'sequence';

export interface NamingOptions {
  /** Use the source's names, made legal and unique, instead of CxCUIs. */
  readonly keepNames?: boolean;
  /** CxCUIs that a registry has assigned, by source name. An argument is `COMMAND.ARGUMENT`. */
  readonly assignedCuis?: ReadonlyMap<string, string>;
}

const TYPE_LETTERS: Readonly<Record<ScalarType['kind'], string>> = {
  integer: 'I',
  float: 'F',
  enumerated: 'E',
  boolean: 'B',
  string: 'T',
  binary: 'H',
  absoluteTime: 'Z',
  relativeTime: 'Z',
};

/** The last two characters of a CxCUI: the data type, then the category of its unit. */
export function typeLetters(source: ScalarType, lowered: ScalarType): string {
  const letter = TYPE_LETTERS[source.kind];
  const unit = unitByQName(lowered.units?.[0]?.text ?? '');
  return letter + (letter === 'Z' ? 'Z' : (unit?.category ?? 'U'));
}

/** Appendix K bars I and O from the unit field. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

const uniquePart = (cui: string): string => cui.slice(0, CXCUI_UNIQUE_LENGTH);

/** Gives each item its name in the XTCE. A CxCUI comes from the user's list, else the map, else a hash of the source name. */
export class Namer {
  readonly #options: NamingOptions;
  readonly #rootName: string;
  readonly #prefix: string;
  readonly #locked: Map<string, string>;
  /** Who holds each CxCUI, by its unique part. */
  readonly #holders = new Map<string, string>();
  readonly #used = new NameTable(
    NAME_RULES,
    HEADER_NAMES.flatMap((name) => [name, `${name}Type`]),
  );
  readonly #unusedAssignments: Set<string>;

  constructor(
    options: NamingOptions,
    prefix: string | undefined,
    locked: Readonly<Record<string, string>>,
    rootName: string,
  ) {
    this.#rootName = rootName;
    this.#options = options;
    this.#prefix = prefix ?? 'XX';
    if (!/^[A-Z][A-Z0-9]{1,7}$/.test(this.#prefix) || !isCxCui(`${this.#prefix.padEnd(11, 'X')}000IU`)) {
      throw new UsageError(
        'config-invalid',
        `the CxCUI prefix "${this.#prefix}" must be 2 to 8 capitals and digits, starting with a letter, with no I or O past the sixth`,
      );
    }
    this.#locked = new Map(Object.entries(locked));
    this.#unusedAssignments = new Set(options.assignedCuis?.keys());
    for (const [key, cui] of this.#locked) this.#holders.set(uniquePart(cui), key);
  }

  /** Every CxCUI that has been given, those of retired items included. */
  get identifiers(): Record<string, string> {
    return Object.fromEntries(this.#locked);
  }

  /** `name` is qualified; `plainName` is tried first when names are kept. */
  name(kind: NamedKind, name: string, plainName: string, letters: string, report: ItemReport): string {
    const key = `${kind} ${name}`;
    const spelling = [name, ...listFullPaths(name, this.#rootName)].find((one) => this.#options.assignedCuis?.has(one));
    const assigned = this.#options.assignedCuis?.get(spelling ?? name);
    if (assigned === undefined && this.#options.keepNames) return this.#kept(plainName, name, report);
    this.#unusedAssignments.delete(spelling ?? name);
    const own = isCxCui(plainName) && !this.#used.has(plainName) ? plainName : undefined;
    const cui = assigned ?? this.#locked.get(key) ?? own ?? this.#generated(key, letters);
    const holder = this.#holders.get(uniquePart(cui)) ?? key;
    if (holder !== key && cui !== own)
      report.error(
        'lower-cui-taken',
        `its CxCUI ${cui} already belongs to ${holder}; removing that line from the map frees it`,
      );
    this.#holders.set(uniquePart(cui), key);
    this.#locked.set(key, cui);
    this.#used.take(cui);
    return cui;
  }

  reportUnusedAssignments(diagnostics: Diagnostics): void {
    for (const name of this.#unusedAssignments) {
      diagnostics.warning('lower-cui-unused', `a CxCUI is assigned to ${name}, which the database does not have`);
    }
  }

  #generated(key: string, letters: string): string {
    for (let attempt = 0; ; attempt++) {
      const digest = Buffer.from(hash('sha256', `${attempt} ${key}`), 'hex');
      let cui = this.#prefix;
      while (cui.length < 11) cui += LETTERS.charAt((digest[cui.length] ?? 0) % LETTERS.length);
      cui += String(digest.readUInt32BE(16) % 1000).padStart(3, '0');
      if (!this.#holders.has(cui)) return cui + letters;
    }
  }

  #kept(plainName: string, qualified: string, report: ItemReport): string {
    const name = this.#used.keep(legalName(plainName)) ?? this.#used.claim(qualified);
    if (name !== plainName)
      report.note('lower-renamed', `it is ${name} in the XTCE, where names must be plain and unique`);
    return name;
  }
}
