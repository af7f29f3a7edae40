import { hash } from 'node:crypto';
import { reportStale } from '../../adapt/carried.js';
import type { ItemReport } from '../../adapt/item-report.js';
import { isRecord, isScalarType, sameData, withoutSources, type Container, type Parameter } from '../../model/index.js';
import { canonical } from '../../compare/meaning.js';
import { MAP_FACTS } from '../capabilities.js';

/** Parts of an item that make sense only together, each as the paths of its properties. An edit replaces a whole facet. */
export type Facets = Readonly<Record<string, readonly (readonly string[])[]>>;

/** What the map holds of an item: everything but the facets that the XTCE gives unchanged. */
export interface Remainder {
  readonly rest: Record<string, unknown>;
  /** For each facet that the XTCE has in another form: a fingerprint of that form, by which an edit is noticed. */
  readonly lowered?: Readonly<Record<string, string>>;
}

const paths = (...dotted: string[]): string[][] => dotted.map((path) => path.split('.'));
const each = (...dotted: string[]): Facets => Object.fromEntries(dotted.map((path) => [path, paths(path)]));
const inType = (...dotted: string[]): string[][] => paths(...dotted.map((path) => `type.${path}`));

const DESCRIPTIONS = each('shortDescription', 'longDescription');

export const VALUE_FACETS: Facets = {
  ...DESCRIPTIONS,
  ...each('accessGroup', 'confidential', 'role', 'type.shortDescription', 'type.longDescription'),
  'initial value': paths('initialValue', 'type.initialValue'),
  units: inType('units'),
  encoding: inType('encoding'),
  conversion: inType(
    'kind',
    'states',
    'open',
    'trueLabel',
    'falseLabel',
    'calibrator.toEng',
    'epoch',
    'relativeTo',
    'scale',
    'offset',
    'fine',
  ),
  inverse: inType('calibrator.toRaw'),
  limits: inType('alarm.ranges', 'alarm.states', 'alarm.otherStates', 'alarm.masks', 'alarm.onRaw'),
  'change limit': inType('alarm.change'),
  'trigger count': inType('alarm.triggerCount'),
  'valid range': inType('validRanges'),
};

export const CONTAINER_FACETS: Facets = { ...DESCRIPTIONS, ...each('nominalRate', 'maximumRate') };
export const COMMAND_FACETS: Facets = { ...DESCRIPTIONS, ...each('accessGroup', 'verifiers') };
export const SEQUENCE_FACETS: Facets = { ...DESCRIPTIONS, ...each('steps') };
export const DATABASE_FACETS: Facets = {
  ...DESCRIPTIONS,
  ...each('name', 'header.version', 'header.date', 'header.classification', 'header.validationStatus'),
  ...each('header.authors', 'header.notes', 'header.history'),
};

function valueAt(data: unknown, path: readonly string[]): unknown {
  let value = data;
  for (const key of path) value = isRecord(value) ? value[key] : undefined;
  return value;
}

function holdsAnything(data: Record<string, unknown>): boolean {
  for (const key in data) if (data[key] !== undefined) return true;
  return false;
}

/** Sets or, for undefined, removes a property, along with any object that this leaves empty. */
function setAt(data: Record<string, unknown>, path: readonly string[], value: unknown, depth = 0): void {
  const key = path[depth] ?? '';
  let next = value;
  if (depth < path.length - 1) {
    const child = data[key];
    if (value === undefined && child === undefined) return;
    const inner = isRecord(child) ? child : {};
    setAt(inner, path, value, depth + 1);
    next = holdsAnything(inner) ? inner : undefined;
  }
  if (next !== undefined || data[key] !== undefined) data[key] = next;
}

/** The same for equal data, whatever the order of its properties. */
export function fingerprint(data: unknown, hexDigits = 16): string {
  return hash('sha256', canonical(data)).slice(0, hexDigits);
}

/** Changes when any facet of an item does. */
export function fingerprintOf(item: object, facets: Facets): string {
  return fingerprint(Object.values(facets).flatMap((facet) => facet.map((path) => valueAt(item, path))));
}

/** Changes when a DEM's fields are added, removed, moved, resized or resampled. */
export function layoutFingerprint(
  container: Container | undefined,
  parameters: ReadonlyMap<string, Parameter>,
): string {
  const fields = container?.entries.map((entry) => {
    const name = entry.kind === 'parameter' ? entry.parameter : entry.kind;
    const type = parameters.get(name)?.type;
    const size = type && isScalarType(type) ? type.encoding?.sizeInBits : undefined;
    return [name, size, entry.position?.offset, entry.repeat?.count, entry.repeat?.gap].join(' ');
  });
  return fingerprint(fields?.join());
}

/** Keeps only what differs from the XTCE's form of an item, and so all of one that the XTCE does not have. */
export function remainderOf(source: object, lowered: object | undefined, facets: Facets): Remainder {
  const rest = withoutSources(source) as Record<string, unknown>;
  if (!lowered) return { rest };
  let fingerprints: Record<string, string> | undefined;
  for (const name in facets) {
    const facet = facets[name] ?? [];
    if (facet.every((path) => sameData(valueAt(source, path), valueAt(lowered, path)))) {
      for (const path of facet) setAt(rest, path, undefined);
    } else (fingerprints ??= {})[name] = fingerprint(facet.map((path) => valueAt(lowered, path)));
  }
  return fingerprints ? { rest, lowered: fingerprints } : { rest };
}

/** The source's item, with any edit to the XTCE taking the place of the facet that it touches. */
export function restoreItem<T extends object>(
  remainder: Remainder,
  current: object,
  facets: Facets,
  report: ItemReport,
): T {
  const item = withoutSources(remainder.rest);
  for (const name in facets) {
    const facet = facets[name] ?? [];
    const values = facet.map((path) => valueAt(current, path));
    const expected = remainder.lowered?.[name];
    if (expected !== undefined && expected === fingerprint(values)) continue;
    if (facet.some((path) => valueAt(item, path) !== undefined)) reportStale(MAP_FACTS, name, report);
    facet.forEach((path, at) => setAt(item, path, values[at]));
  }
  return withoutSources(item) as T;
}
