import type { XmlElement } from '../../xml/tree.js';

export type XtceSide = 'telemetry' | 'command';

/** What a row may ask about the place where it applies. */
export interface RowScope {
  /** The element that has, or lacks, the row's item. */
  readonly owner: XmlElement;
  readonly parent: RowScope | undefined;
  readonly side: XtceSide;
  /** The sets that exist anywhere in the document, and the kinds of member they hold. */
  readonly inDocument: ReadonlySet<string>;
}

/** `default` is forbidden because only the default is permitted; `expected` gives a warning when absent. */
export type RowUse = 'required' | 'expected' | 'optional' | 'default' | 'forbidden';

export interface ValueRule {
  readonly code: string;
  /** Completes a sentence about the item, or is undefined when the text is good. */
  readonly problem: (text: string, scope: RowScope) => string | undefined;
  readonly warning?: true;
  /** Cited in place of the row's own section and table. */
  readonly rule?: (scope: RowScope) => string;
}

export interface ProfileRow {
  /** A path from the table's element: `@name`, `Child`, `Child@name` or `Child/Grandchild`. */
  readonly item: string;
  readonly section: string;
  readonly use: RowUse | ((scope: RowScope) => RowUse);
  /** Added to the message when the item is missing or not allowed. */
  readonly why?: string;
  readonly values?: readonly ValueRule[];
  /** The number of the table that governs the item's own content. */
  readonly table?: number | ((scope: RowScope) => number);
  readonly repeats?: true;
}

/** The rows of each Table I7.1-N, by N. They include what the prose says of the same elements. */
export type ProfileTables = Readonly<Record<number, readonly ProfileRow[]>>;

/** Says that the tables list everything allowed. Rows with no section of their own rest on it. */
export const SUMMARY_SECTION = 'I7.1.1';

type Details = Omit<ProfileRow, 'item' | 'section' | 'use'>;

export function row(item: string, section: string, use: ProfileRow['use'], details: Details = {}): ProfileRow {
  return { item, section, use, ...details };
}

export function required(item: string, section: string, details?: Details): ProfileRow {
  return row(item, section, 'required', details);
}

export function optional(item: string, section: string, details?: Details): ProfileRow {
  return row(item, section, 'optional', details);
}

export function leftAtDefault(item: string, section: string): ProfileRow {
  return row(item, section, 'default');
}

export function forbidden(...items: string[]): ProfileRow[] {
  return items.map((item) => row(item, SUMMARY_SECTION, 'forbidden'));
}

/** The schema has no empty sets and references cross systems, so a set is owed once by the whole document. */
export function onceInDocument(item: string, section: string, details: Details, satisfiedBy = [item]): ProfileRow {
  const use = ({ inDocument }: RowScope): RowUse =>
    satisfiedBy.some((name) => inDocument.has(name)) ? 'optional' : 'required';
  return row(item, section, use, { why: 'no other part of the document has one', ...details });
}
