import { reportDamaged, reportStale } from '../../../adapt/carried.js';
import { formatFactJson, hasOnly, isCount, isListOf, isText, parseFactJson } from '../../../adapt/fact-json.js';
import { ItemReport } from '../../../adapt/item-report.js';
import { compact, qualifiedName, type Container, type Diagnostics, type SpaceSystem } from '../../../model/index.js';
import { ITOS_COMMENT_FACTS } from '../capabilities.js';
import { keyOf } from './layouts.js';
import type { Scan } from './scan.js';

/** Names and documentation that ITOS has no field for. They ride in comments, and never change what bytes mean. */
export type SideFact = Partial<
  Pick<SpaceSystem, 'name' | 'system' | 'shortDescription' | 'longDescription' | 'header'>
> &
  Pick<Container, 'nominalRate' | 'maximumRate'> & { readonly sizeInBits?: number };

export type FactSubject = 'database' | 'system' | 'packet' | 'mnemonic' | 'command' | 'field' | 'value';

const MARK = '#@xtcekit/';
const VERSION = '1';

const isRate = (value: unknown): boolean => typeof value === 'number' && value >= 0;
const isSideFact = hasOnly({
  name: isText,
  system: isText,
  shortDescription: isText,
  longDescription: isText,
  nominalRate: isRate,
  maximumRate: isRate,
  sizeInBits: isCount,
  header: hasOnly({
    version: isText,
    date: isText,
    classification: isText,
    classificationInstructions: isText,
    validationStatus: isText,
    authors: isListOf(isText),
    notes: isListOf(isText),
    history: isListOf(isText),
  }),
});

/** The comment line for a fact, or no line when there is nothing to say. */
export function formatSideFact(subject: FactSubject, key: string, fact: SideFact): string[] {
  const json = formatFactJson(fact, /[^ -~]/g);
  return json === '{}' ? [] : [`${MARK}${VERSION} ${subject} ${key} ${json}`];
}

export class SideFacts {
  readonly systems = new Map<string, SpaceSystem>();
  readonly #facts = new Map<string, SideFact>();
  /** The report on each comment that no item has asked for yet. */
  readonly #unclaimed = new Map<string, ItemReport>();
  readonly #taken = new Set<string>();
  readonly #diagnostics: Diagnostics;

  constructor(directives: Scan['directives'], diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
    for (const { text, at } of directives) {
      if (!text.startsWith(MARK)) continue;
      const [, version, subject, key = '', json = ''] = /^(\S+) (\w+) (\S+) (.*\})/.exec(text.slice(MARK.length)) ?? [];
      const fact = version === VERSION ? parseFactJson<SideFact>(json, isSideFact) : undefined;
      const report = ItemReport.named(subject ? `${subject} ${key}` : 'the database', at, diagnostics);
      if (!fact) {
        reportDamaged(ITOS_COMMENT_FACTS, `its ${MARK}${version ?? VERSION} comment`, report);
      } else if (subject === 'system' && fact.name) {
        const { name, shortDescription, longDescription, header } = fact;
        const system = compact({ name, system: this.#system(fact), shortDescription, longDescription, header });
        this.systems.set(qualifiedName(system), system);
      } else {
        this.#facts.set(`${subject} ${keyOf(key)}`, fact);
        this.#unclaimed.set(`${subject} ${keyOf(key)}`, report);
      }
    }
  }

  about(subject: FactSubject, key: string): SideFact {
    const id = `${subject} ${keyOf(key)}`;
    this.#unclaimed.delete(id);
    return this.#facts.get(id) ?? {};
  }

  /** Names each comment whose item was renamed or removed. Call it once every item has been read. */
  reportUnclaimed(): void {
    for (const report of this.#unclaimed.values()) reportStale(ITOS_COMMENT_FACTS, 'name and documentation', report);
  }

  /** The name that an item had before it was made legal for ITOS. Ask once for each item. */
  identity(subject: FactSubject, key: string, written: string, scope = ''): { name: string; system?: string } {
    const fact = this.about(subject, key);
    const identity = compact({ name: fact.name || written, system: this.#system(fact) });
    if (this.#facts.size === 0) return identity;
    const claim = `${subject} ${scope} ${qualifiedName(identity)}`;
    if (this.#taken.has(claim)) {
      const message = `an xtcekit comment gives two items the name ${qualifiedName(identity)}: remove or change it`;
      this.#diagnostics.error('itos-bad-comment', message);
    }
    this.#taken.add(claim);
    return identity;
  }

  #system({ system }: SideFact): string | undefined {
    return system !== undefined && this.systems.has(system) ? system : undefined;
  }
}
