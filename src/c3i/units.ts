import { groupByEach } from '../model/groups.js';
import { MISLEADING, MISPRINTS, SI_SYMBOLS } from './unit-errata.js';
import { NON_SI_ROWS } from './unit-rows-non-si.js';
import { SI_ROWS, WAIVED_ROWS } from './unit-rows-si.js';

export type UnitTable = 'si' | 'nonSi' | 'waived';

/** A unit of C3I's Appendix F. */
export interface C3iUnit {
  /** Such as `units:Volt`. */
  readonly qname: string;
  /** Two units may share one. */
  readonly code: number;
  /** The one to display: Appendix F's, unless that is a misprint. Empty when there is none. */
  readonly abbreviation: string;
  /** Every abbreviation that Appendix F prints for it, misprints included. */
  readonly printedAbbreviations: readonly string[];
  /** Appendix F's label, where it is more than the words of the QNAME. */
  readonly label?: string;
  readonly tables: readonly UnitTable[];
  /** The 16th character of a CxCUI in this unit. */
  readonly category: string;
}

export type UnitResolution =
  | { readonly kind: 'found'; readonly unit: C3iUnit }
  /** There is a single candidate when the text is a misprint, or commonly means a unit outside Appendix F. */
  | { readonly kind: 'ambiguous'; readonly candidates: readonly C3iUnit[] }
  | { readonly kind: 'unknown' };

const PREFIX = 'units:';

/** A row is: name | code | CxCUI category | abbreviations as printed, split by `;` | label, if it differs. */
const TABLES: readonly (readonly [UnitTable, string])[] = [
  ['si', SI_ROWS],
  ['nonSi', NON_SI_ROWS],
  ['waived', WAIVED_ROWS],
];

interface UnitIndex {
  readonly byQName: ReadonlyMap<string, C3iUnit>;
  readonly byAbbreviation: ReadonlyMap<string, C3iUnit[]>;
  readonly byFoldedAbbreviation: ReadonlyMap<string, C3iUnit[]>;
  readonly byCode: ReadonlyMap<string, C3iUnit[]>;
  readonly byName: ReadonlyMap<string, C3iUnit[]>;
  readonly doubtful: ReadonlySet<string>;
}

export function localName(unit: C3iUnit): string {
  return unit.qname.slice(PREFIX.length);
}

function foldName(text: string): string {
  return text.replace(/[\s(),]/g, '').toLowerCase();
}

function readRows(): Map<string, C3iUnit> {
  const units = new Map<string, C3iUnit>();
  for (const [table, rows] of TABLES) {
    for (const row of rows.trim().split('\n')) {
      const [name = '', code, category = '', printed = '', label] = row.split('|');
      const qname = PREFIX + name;
      const printedAbbreviations = printed.split(';');
      const [misprint, usual] = MISPRINTS.get(name) ?? [];
      const abbreviation = usual ?? printedAbbreviations.find((text) => text !== misprint) ?? '';
      const tables = [...(units.get(qname)?.tables ?? []), table];
      const unit = { qname, code: Number(code), abbreviation, printedAbbreviations, tables, category };
      units.set(qname, label ? { ...unit, label } : unit);
    }
  }
  return units;
}

function buildIndex(): UnitIndex {
  const byQName = readRows();
  const indexBy = (keysOf: (unit: C3iUnit) => readonly string[]): Map<string, C3iUnit[]> =>
    groupByEach(byQName.values(), (unit) => new Set(keysOf(unit).filter(Boolean)));
  const abbreviations = (unit: C3iUnit): string[] =>
    [unit.abbreviation, ...unit.printedAbbreviations, ...(SI_SYMBOLS.get(localName(unit)) ?? [])].map((text) =>
      text.normalize('NFKC'),
    );
  return {
    byQName,
    byAbbreviation: indexBy(abbreviations),
    byFoldedAbbreviation: indexBy((unit) => abbreviations(unit).map(foldName)),
    byCode: indexBy((unit) => [String(unit.code)]),
    byName: indexBy((unit) => [localName(unit), unit.label ?? ''].map(foldName)),
    doubtful: new Set([...MISLEADING.keys(), ...[...MISPRINTS.values()].map(([printed]) => printed)]),
  };
}

let builtIndex: UnitIndex | undefined;

function index(): UnitIndex {
  return (builtIndex ??= buildIndex());
}

export function allUnits(): C3iUnit[] {
  return [...index().byQName.values()];
}

export function unitByQName(qname: string): C3iUnit | undefined {
  return index().byQName.get(qname);
}

function oneOf(candidates: readonly C3iUnit[], doubtful = false): UnitResolution {
  const [unit] = candidates;
  if (!unit) return { kind: 'unknown' };
  return doubtful || candidates.length > 1 ? { kind: 'ambiguous', candidates } : { kind: 'found', unit };
}

/** Finds a unit by QNAME, abbreviation (in its exact letter case), code or name. It never guesses. */
export function resolveUnit(text: string): UnitResolution {
  const { byQName, byAbbreviation, byFoldedAbbreviation, byCode, byName, doubtful } = index();
  const key = text.trim();
  const named = byQName.get(key);
  if (named) return { kind: 'found', unit: named };
  if (/^\d+$/.test(key)) return oneOf(byCode.get(String(Number(key))) ?? []);
  // Unicode has two code points each for the micro, ohm and angstrom signs.
  const abbreviated = byAbbreviation.get(key.normalize('NFKC'));
  if (abbreviated) return oneOf(abbreviated, doubtful.has(key));
  const folded = foldName(key);
  const spelledOut = byName.get(folded);
  if (!spelledOut) return { kind: 'unknown' };
  // `RAD` is the name of a dose, and as likely to be the radian's abbreviation in capitals.
  return oneOf([...new Set([...spelledOut, ...(byFoldedAbbreviation.get(folded) ?? [])])]);
}
