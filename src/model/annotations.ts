import type { Database } from './database.js';
import type { SourceLocation } from './diagnostics.js';
import type { Annotated } from './item.js';

/** The format that an annotation's key belongs to. */
export function namespaceOf(key: string): string {
  return key.split('.', 1)[0] ?? key;
}

/** Visits every annotation in a database, with the name and place of the nearest item that has them. */
export function forEachAnnotation(
  database: Database,
  visit: (key: string, owner: string, at: SourceLocation | undefined, text: string) => void,
): void {
  const seen = new Set<object>();
  const walk = (data: object, owner: string, at: SourceLocation | undefined): void => {
    if (Array.isArray(data)) {
      for (const item of data as unknown[]) if (typeof item === 'object' && item !== null) walk(item, owner, at);
      return;
    }
    const { annotations, source = at, name = owner } = data as Annotated & { name?: string };
    for (const key in annotations) visit(key, name, source, annotations[key] ?? '');
    for (const key in data) {
      const value = (data as Record<string, unknown>)[key];
      if (typeof value !== 'object' || value === null || key === 'annotations' || key === 'source') continue;
      if (key === 'type' && (seen.has(value) || !seen.add(value))) continue;
      walk(value, name, source);
    }
  };
  walk(database, database.name, undefined);
}
