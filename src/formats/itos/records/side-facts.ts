import { compact, isRecord, qualifiedName } from '../../../model/index.js';
import type { Container, Diagnostics, DocumentHeader, SpaceSystem } from '../../../model/index.js';
import { keyOf } from './layouts.js';
import type { Scan } from './scan.js';

/** Names and documentation that ITOS has no field for. They ride in comments, and never change what bytes mean. */
export type SideFact = Partial<Pick<Container, (typeof TEXTS)[number] | (typeof NUMBERS)[number]>> & {
  readonly header?: DocumentHeader;
};

export type Subject = 'database' | 'system' | 'packet' | 'mnemonic' | 'command' | 'field' | 'value';

const MARK = '#@xtcekit/';
const VERSION = '1';
const TEXTS = ['name', 'system', 'shortDescription', 'longDescription'] as const;
const NUMBERS = ['nominalRate', 'maximumRate', 'sizeInBits'] as const;
const HEADER_TEXTS = ['version', 'date', 'classification', 'classificationInstructions', 'validationStatus'];
const HEADER_LISTS = ['authors', 'notes', 'history'];

const isText = (value: unknown): boolean => typeof value === 'string';

function isHeader(value: unknown): boolean {
  const fits = ([key, part]: [string, unknown]): boolean =>
    HEADER_LISTS.includes(key) ? Array.isArray(part) && part.every(isText) : HEADER_TEXTS.includes(key) && isText(part);
  return isRecord(value) && Object.entries(value).every(fits);
}

function parseFact(json: string): SideFact | undefined {
  const fits = ([key, value]: [string, unknown]): boolean => {
    if (key === 'header') return isHeader(value);
    if (key === 'sizeInBits' && !Number.isSafeInteger(value)) return false;
    if (NUMBERS.some((name) => name === key)) return typeof value === 'number' && value >= 0;
    return TEXTS.some((name) => name === key) && isText(value);
  };
  try {
    const fact: unknown = JSON.parse(json);
    return isRecord(fact) && Object.entries(fact).every(fits) ? fact : undefined;
  } catch {
    return undefined;
  }
}

/** The comment line for a fact, or no line when there is nothing to say. */
export function formatSideFact(subject: Subject, key: string, fact: SideFact): string[] {
  const json = JSON.stringify(fact).replace(/[^ -~]/g, (char) => {
    return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return json === '{}' ? [] : [`${MARK}${VERSION} ${subject} ${key} ${json}`];
}

export class SideFacts {
  readonly systems = new Map<string, SpaceSystem>();
  readonly #facts = new Map<string, SideFact>();
  readonly #taken = new Set<string>();
  readonly #diagnostics: Diagnostics;

  constructor(directives: Scan['directives'], diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
    for (const { text, at } of directives) {
      if (!text.startsWith(MARK)) continue;
      const [, version, subject, key = '', json = ''] = /^(\S+) (\w+) (\S+) (.*\})/.exec(text.slice(MARK.length)) ?? [];
      const fact = version === VERSION ? parseFact(json) : undefined;
      if (!fact) {
        diagnostics.warning('itos-bad-comment', `is not a version ${VERSION} xtcekit comment, so it is ignored`, at);
      } else if (subject === 'system' && fact.name) {
        const { name, shortDescription, longDescription, header } = fact;
        const system = compact({ name, system: this.#system(fact), shortDescription, longDescription, header });
        this.systems.set(qualifiedName(system), system);
      } else this.#facts.set(`${subject} ${keyOf(key)}`, fact);
    }
  }

  about(subject: Subject, key: string): SideFact {
    return this.#facts.get(`${subject} ${keyOf(key)}`) ?? {};
  }

  /** The name that an item had before it was made legal for ITOS. Ask once for each item. */
  identity(subject: Subject, key: string, written: string, scope = ''): { name: string; system?: string } {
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
