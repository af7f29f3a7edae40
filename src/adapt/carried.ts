import type { ItemReport } from './item-report.js';

/** How a format carries facts that the model, or the format itself, has no place for. */
export interface FactCapabilities {
  /** A damaged fact is never used. That is an error where the output would be unsound without it. */
  readonly damaged: { readonly code: string; readonly severity: 'error' | 'warning' };
  /** The code for a fact that an edit has overruled. */
  readonly staleCode: string;
}

const DAMAGED = 'is not as xtcekit writes it';

/** Names a fact that cannot be read. It gives undefined, which stands for the fact from then on. */
export function reportDamaged({ damaged }: FactCapabilities, what: string, report: ItemReport): undefined {
  if (damaged.severity === 'error') return report.error(damaged.code, `${what} ${DAMAGED}`);
  return report.warn(damaged.code, `${what} ${DAMAGED}, so it is left out`);
}

/** Names a fact that an edit has overruled. */
export function reportStale({ staleCode }: FactCapabilities, what: string, report: ItemReport): undefined {
  return report.warn(staleCode, `it was edited, and the edit overrules the source's ${what}`);
}

/** Something that was kept of the source, and whether the item is still as it was when that was kept. */
export interface CarriedFact<T> {
  /** In the user's words. */
  readonly what: string;
  readonly value: T | undefined;
  readonly holds: boolean;
}

/** An edit wins: gives the carried value only while it holds, and else says that it is dropped. */
export function restoreFact<T>(
  capabilities: FactCapabilities,
  { what, value, holds }: CarriedFact<T>,
  report: ItemReport,
): T | undefined {
  return value === undefined || holds ? value : reportStale(capabilities, what, report);
}

/** An edit wins, for whole rows: the kept ones whose keys no built row has. A row with no key always returns. */
export function restoreRows<T>(kept: readonly T[], built: readonly T[], keyOf: (row: T) => string | undefined): T[] {
  if (kept.length === 0) return [];
  const taken = new Set(built.map(keyOf));
  return kept.filter((row) => {
    const key = keyOf(row);
    if (key !== undefined && taken.has(key)) return false;
    taken.add(key);
    return true;
  });
}
