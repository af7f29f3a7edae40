import { quote } from './findings.js';
import { parseBoolean, parseDouble, parseInteger } from './literals.js';
import { optional, type ProfileRow, type RowScope, type ValueRule } from './rows.js';

const MAX_SHORT_DESCRIPTION = 64;
const MAX_LONG_DESCRIPTION = 1024;

export function must(wanted: string, holds: (text: string, scope: RowScope) => boolean): ValueRule {
  return {
    code: 'profile-value',
    problem: (text, scope) => (holds(text, scope) ? undefined : `is ${quote(text)} but must be ${wanted}`),
  };
}

export function oneOf(...choices: string[]): ValueRule {
  return must(choices.length > 1 ? `one of ${choices.join(', ')}` : choices.join(), (text) => choices.includes(text));
}

export function wholeNumber(min: number, max = Infinity): ValueRule {
  return must(`a whole number ${max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`}`, (text) => {
    const value = parseInteger(text);
    return value !== undefined && value >= min && value <= max;
  });
}

export function numberThat(wanted: string, holds: (value: number) => boolean): ValueRule {
  return must(wanted, (text) => {
    const value = parseDouble(text);
    return value !== undefined && holds(value);
  });
}

export const finiteNumber = must('a finite number', (text) => parseDouble(text) !== undefined);
export const notBlank = must('filled in', (text) => text.trim() !== '');
export const xtceName = must('made of letters, digits, _ and -', (text) => /^[\w-]+$/.test(text));
export const isFalse = must('false', (text) => parseBoolean(text) === false);

export function atMost(limit: number): ValueRule {
  return {
    code: 'profile-too-long',
    problem: (text) => {
      const length = text.length > limit ? [...text].length : 0;
      return length > limit ? `has ${length} characters, over the limit of ${limit}` : undefined;
    },
  };
}

export function ascii(rule: (scope: RowScope) => string): ValueRule {
  return {
    code: 'profile-not-ascii',
    rule,
    problem: (text) => {
      const foreign = /\P{ASCII}/u.exec(text);
      return foreign ? `holds ${quote(foreign[0])}, which is not 7-bit ASCII` : undefined;
    },
  };
}

/** The two descriptions of an element, or of its child `path`. */
export function descriptions(short: string, long: string, also: ValueRule[] = [], path = ''): ProfileRow[] {
  const longLimit = atMost(MAX_LONG_DESCRIPTION);
  const withoutIndent: ValueRule = { ...longLimit, problem: (text, scope) => longLimit.problem(text.trim(), scope) };
  return [
    optional(`${path}@shortDescription`, short, { values: [atMost(MAX_SHORT_DESCRIPTION), ...also] }),
    optional(`${path && `${path}/`}LongDescription`, long, { values: [withoutIndent, ...also] }),
  ];
}
