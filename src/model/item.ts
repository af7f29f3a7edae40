import type { SourceLocation } from './diagnostics.js';

/**
 * Facts of one format that have no common meaning, keyed `format.fact`, such as `itos.subsystems`.
 * They travel through every translation as text, and only their own format interprets them.
 */
export type Annotations = Readonly<Record<string, string>>;

export interface Annotated {
  readonly annotations?: Annotations;
  readonly source?: SourceLocation;
}

export interface Described extends Annotated {
  readonly shortDescription?: string;
  readonly longDescription?: string;
}

/** Anything that others refer to by name. */
export interface Item extends Described {
  /** As the source spells it. It may hold any character, `/` included. */
  readonly name: string;
  /** The qualified name of the system that holds it; absent in the root system. */
  readonly system?: string;
}

/** The key by which the model refers to an item. Look it up, never split it: a name may itself hold `/`. */
export function qualifiedName(item: Pick<Item, 'name' | 'system'>): string {
  return item.system ? `${item.system}/${item.name}` : item.name;
}

/**
 * The paths that users may give for a qualified name: `/Root/System/Item`, and the same without the root, which is the
 * full path where several files each bring a root of their own.
 */
export function listFullPaths(qualified: string, rootName: string): string[] {
  return [`/${rootName}/${qualified}`, `/${qualified}`];
}

export function byQualifiedName<T extends Pick<Item, 'name' | 'system'>>(items: readonly T[]): Map<string, T> {
  return new Map(items.map((item) => [qualifiedName(item), item]));
}

/** The name that users see for each qualified name: the plain one, unless two items share it. */
export function displayNames(items: readonly Pick<Item, 'name' | 'system'>[]): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { name } of items) uses.set(name, (uses.get(name) ?? 0) + 1);
  return new Map(
    items.map((item) => [qualifiedName(item), uses.get(item.name) === 1 ? item.name : qualifiedName(item)]),
  );
}
