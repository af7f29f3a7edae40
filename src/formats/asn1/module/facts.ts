import { formatFactJson, parseFactJson } from '../../../adapt/fact-json.js';
import { XtcekitError } from '../../../model/index.js';
import { compileType, type Commented } from '../../../per/index.js';
import { schemaType } from '../../../metadata/schema.js';
import { ValueWriter } from '../../../metadata/to-values.js';

export const MODULE_VERSION = 1;

/** A module says what ASN.1 cannot in comments of the form `key: JSON`. */
export type FactKey =
  | 'xtcekit module'
  | 'form'
  | 'database'
  | 'container'
  | 'command'
  | 'parameter'
  | 'argument'
  | 'fixed'
  | 'computed'
  | 'field name'
  | 'source name'
  | 'description'
  | 'details'
  | 'units'
  | 'when'
  | 'start bit'
  | 'stride'
  | 'DEM content map ID'
  | 'encoding'
  | 'state'
  | 'label';

/** All that could end a comment or open another, and all that is not printable ASCII. Outside strings, JSON has none. */
const UNSAFE = /(?<=-)-|(?<=\/)\*|(?<=\*)\/|[^ -~]/g;

export function factLines(facts: Partial<Record<FactKey, unknown>>): string[] {
  return Object.entries(facts).flatMap(([key, value]) =>
    value === undefined ? [] : `-- ${key}: ${formatFactJson(value, UNSAFE)}`,
  );
}

export function badModule(message: string, { at }: Pick<Commented, 'at'>): XtcekitError {
  return new XtcekitError('asn1-bad-module', message, at);
}

/** A test for model data of one of the types in schemas/. */
export function isModel<T>(typeName: string): (value: unknown) => value is T {
  return (value): value is T => {
    const [writer, type] = [new ValueWriter(), schemaType(typeName)];
    compileType(type).encode(writer.convert(type, value));
    return writer.strays.size === 0;
  };
}

export function allFacts<T>(item: Commented, key: FactKey, accepts: (value: unknown) => value is T): T[] {
  return item.comments
    .filter((comment) => comment.startsWith(`${key}: `))
    .map((comment) => {
      const value = parseFactJson<T>(comment.slice(key.length + 1), accepts);
      if (value === undefined) throw badModule(`its "${key}" comment is not as xtcekit writes it`, item);
      return value;
    });
}

export function factOf<T>(item: Commented, key: FactKey, accepts: (value: unknown) => value is T): T | undefined {
  const [fact, other] = allFacts(item, key, accepts);
  if (other !== undefined) throw badModule(`it has two "${key}" comments`, item);
  return fact;
}
