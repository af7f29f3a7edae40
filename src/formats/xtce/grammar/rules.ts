import type { XtceVersion } from '../options.js';
import { DATA_RULES } from './data-rules.js';
import { SYSTEM_RULES } from './system-rules.js';
import { VALUE_KINDS, type ValueKind } from './values.js';

/*
 * What each element may hold, in a notation of words:
 *
 *   <Other                  everything in the rule Other
 *   #kind                   text of a kind in values.ts
 *   @name:kind=default      an attribute; `!` after the kind if required, `!!` if it has no meaning without it
 *   ?A|B:Rule               children in order: `?` optional, `*` any, `+` one or more, `2` two or more, else one
 *
 * A child follows the rule of its own name unless it names another. `Spelling>Neutral` gives the name under which all
 * versions are read. `/12` limits a word to XTCE 1.1 and 1.2, and `/0` marks what no version allows but files have.
 */

export const NAMESPACES: Readonly<Record<XtceVersion, string>> = {
  '1.1': 'http://www.omg.org/space/xtce',
  '1.2': 'http://www.omg.org/spec/XTCE/20180204',
  '1.3': 'http://www.omg.org/spec/XTCE/20250214',
};

interface Spelled {
  readonly spelling: string;
  readonly name: string;
  /** Whether the rule's version allows it. */
  readonly allowed: boolean;
}

export interface AttributeRule extends Spelled {
  readonly kind: ValueKind;
  readonly required: boolean;
  readonly essential: boolean;
  readonly preset: string | undefined;
}

export interface Particle {
  readonly index: number;
  readonly min: number;
  readonly max: number;
  readonly names: string;
}

export interface ChildRule extends Spelled {
  readonly rule: string;
  readonly slot: Particle;
}

export interface ElementRule {
  readonly text: ValueKind | undefined;
  /** By spelling, those of other versions included. */
  readonly attributes: ReadonlyMap<string, AttributeRule>;
  readonly children: ReadonlyMap<string, ChildRule>;
  /** By neutral name, for this version only. */
  readonly writableAttributes: ReadonlyMap<string, AttributeRule>;
  readonly writableChildren: ReadonlyMap<string, ChildRule>;
  readonly requiredAttributes: readonly AttributeRule[];
  readonly requiredSlots: readonly Particle[];
}

const SOURCES = new Map(Object.entries({ ...DATA_RULES, ...SYSTEM_RULES }));
const WORD = /^(xml:base|[\w-]+)(?:>(\w+))?(?::(\w+))?(!*)(?:=([^/]*))?(?:\/(\d+))?$/;
const OCCURS: Readonly<Record<string, readonly [number, number]>> = {
  '?': [0, 1],
  '*': [0, Infinity],
  '+': [1, Infinity],
  '2': [2, Infinity],
};

/** A rule named after a kind of value is an element with such text. */
function wordsOf(name: string): string[] {
  const source = SOURCES.get(name) ?? (name in VALUE_KINDS ? `#${name}` : undefined);
  if (source === undefined) throw new Error(`no XTCE rule is named ${name}`);
  return (source.match(/\S+/g) ?? []).flatMap((word) => (word.startsWith('<') ? wordsOf(word.slice(1)) : [word]));
}

/** The engine's one copy of a name, as property keys are, which it compares by address rather than letter by letter. */
const interned = (name: string): string => Object.keys({ [name]: true })[0] ?? name;

function indexed<T extends Spelled>(all: readonly T[]): [Map<string, T>, Map<string, T>] {
  const allowed = all.filter((item) => item.allowed);
  return [
    new Map([...all, ...allowed].map((item) => [item.spelling, item])),
    new Map(allowed.map((item) => [item.name, item])),
  ];
}

function compile(ruleName: string, version: XtceVersion): ElementRule {
  const parse = (word: string): Spelled & { type?: string; marks: string; preset?: string } => {
    const [, spelling = '', name = spelling, type, marks = '', preset, versions = '123'] = WORD.exec(word) ?? [];
    return {
      spelling,
      name: interned(name),
      type: type && interned(type),
      marks,
      preset,
      allowed: versions.includes(version.charAt(2)),
    };
  };
  const allAttributes: AttributeRule[] = [];
  const allChildren: ChildRule[] = [];
  const requiredSlots: Particle[] = [];
  let text: ValueKind | undefined;
  for (const [index, word] of wordsOf(ruleName).entries()) {
    if (word.startsWith('#')) {
      const { name, allowed } = parse(word.slice(1));
      if (allowed) text = VALUE_KINDS[name];
    } else if (word.startsWith('@')) {
      const { type = 'text', marks, preset, ...spelled } = parse(word.slice(1));
      const kind = VALUE_KINDS[type] as ValueKind;
      allAttributes.push({ ...spelled, kind, preset, required: marks !== '', essential: marks === '!!' });
    } else {
      const occurs = OCCURS[word.charAt(0)];
      const [min, max] = occurs ?? [1, 1];
      const choices = (occurs ? word.slice(1) : word).split('|').map(parse);
      const names = choices.flatMap(({ allowed, spelling }) => (allowed ? [spelling] : [])).join(' or ');
      const slot = { index, min, max, names };
      if (min > 0 && names) requiredSlots.push(slot);
      for (const { spelling, name, allowed, type } of choices) {
        allChildren.push({ spelling, name, allowed, rule: type ?? name, slot });
      }
    }
  }
  const [attributes, writableAttributes] = indexed(allAttributes);
  const [children, writableChildren] = indexed(allChildren);
  const requiredAttributes = [...writableAttributes.values()].filter(({ required }) => required);
  return { text, attributes, children, writableAttributes, writableChildren, requiredAttributes, requiredSlots };
}

const compiled: Record<XtceVersion, Map<string, ElementRule>> = {
  '1.1': new Map(),
  '1.2': new Map(),
  '1.3': new Map(),
};

export function ruleFor(name: string, version: XtceVersion): ElementRule {
  let rule = compiled[version].get(name);
  if (!rule) compiled[version].set(name, (rule = compile(name, version)));
  return rule;
}
