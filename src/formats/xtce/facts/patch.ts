import { isRecord, sameData, toModelJson, VERBATIM_KEYS, withoutSources } from '../../../model/index.js';
import type { Data } from './fact.js';

/** What turns one object or list into another, by property or index. */
export interface Patch {
  /** New values; null takes a property away. */
  readonly set?: Data;
  readonly within?: Readonly<Record<string, Patch>>;
}

function haveOneShape(from: unknown, to: unknown): boolean {
  if (Array.isArray(from) && Array.isArray(to)) return from.length === to.length;
  return isRecord(from) && isRecord(to) && from.kind === to.kind;
}

export function findPatch(from: object, to: object): Patch {
  const set: Data = {};
  const within: Record<string, Patch> = {};
  for (const key of new Set([...Object.keys(from), ...Object.keys(to)])) {
    const old = (from as Data)[key];
    const wanted = (to as Data)[key];
    if (key === 'source' || sameData(old, wanted)) continue;
    if (wanted === undefined) set[key] = null;
    else if (VERBATIM_KEYS.has(key)) set[key] = wanted;
    else if (haveOneShape(old, wanted) || (key === 'type' && old))
      within[key] = findPatch(old as object, wanted as object);
    else set[key] = withoutSources(wanted);
  }
  return {
    ...(Object.keys(set).length > 0 && { set }),
    ...(Object.keys(within).length > 0 && { within }),
  };
}

export function isPatch(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { set = {}, within = {} } = value;
  const isSafe = (part: unknown): part is Data => isRecord(part) && !Object.hasOwn(part, '__proto__');
  return isSafe(set) && isSafe(within) && Object.values(within).every(isPatch);
}

/** Applies patches to copies. Items that shared a type before one patch still share a type after it. */
export class Patcher {
  readonly #types = new Map<unknown, Map<string, unknown>>();

  apply(data: unknown, { set = {}, within = {} }: Patch): unknown {
    const copy = (Array.isArray(data) ? [...(data as unknown[])] : { ...(data as Data) }) as Data;
    for (const [key, patch] of Object.entries(within)) {
      const isType = key === 'type' || key === 'element';
      copy[key] = isType ? this.#applyToType(copy[key], patch) : this.apply(copy[key], patch);
    }
    for (const [key, value] of Object.entries(set)) {
      if (value === null) delete copy[key];
      else copy[key] = value;
    }
    return copy;
  }

  #applyToType(type: unknown, patch: Patch): unknown {
    const results = this.#types.get(type) ?? new Map<string, unknown>();
    this.#types.set(type, results);
    const key = toModelJson(patch);
    if (!results.has(key)) results.set(key, this.apply(type, patch));
    return results.get(key);
  }
}
