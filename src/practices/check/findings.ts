import { HEADER_CONTAINER } from '../../formats/xtce/dem-header.js';
import type { Diagnostic, Severity } from '../../model/diagnostics.js';
import type { XmlElement } from '../../xml/tree.js';

const MAX_QUOTED_LENGTH = 48;

/** `rule` is a passage of C3I, such as `I1.4.3, Table I7.1-3`. */
type ReportFinding = (code: string, at: XmlElement, message: string, rule: string) => void;

export interface FindingLog {
  readonly error: ReportFinding;
  readonly warning: ReportFinding;
}

export function findingsInto(found: Diagnostic[], file: string): FindingLog {
  const reporter =
    (severity: Severity): ReportFinding =>
    (code, { line, column }, message, rule) => {
      found.push({ severity, code, message, file, line, column, rule: `C3I ${rule}` });
    };
  return { error: reporter('error'), warning: reporter('warning') };
}

/** A section of 3.4 together with its table of attributes. */
export function attributeTable(section: string): string {
  return `${section}, Table ${section}-1`;
}

/** The user's text, on one short line. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}...` : text);
}

export function nameOf(element: XmlElement): string {
  return element.attributes.name ?? '';
}

export function isHeader(container: XmlElement): boolean {
  return nameOf(container) === HEADER_CONTAINER;
}

/** `Parameter "X"`, or just the tag of an element with no name. */
export function label(element: XmlElement): string {
  return nameOf(element) ? `${element.name} ${quote(nameOf(element))}` : element.name;
}

/** Remembers which element first claimed a key, and returns it to each later claimant. */
export function firstClaims<Key>(): (key: Key, element: XmlElement) => XmlElement | undefined {
  const claims = new Map<Key, XmlElement>();
  return (key, element) => {
    const first = claims.get(key);
    if (!first) claims.set(key, element);
    return first;
  };
}
