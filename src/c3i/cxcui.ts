import { XtcekitError } from '../model/diagnostics.js';

/** The fields of a Constellation Compact Unique Identifier (C3I K2.0). */
export interface CxCui {
  readonly vehicle: string;
  readonly system: string;
  readonly subsystem: string;
  readonly unit: string;
  readonly component: string;
  readonly index: number;
  readonly dataType: string;
  /** The kind of unit, command or group. */
  readonly category: string;
}

/** The last two characters describe an item, and do not identify it. */
export const CXCUI_UNIQUE_LENGTH = 14;

const UNIT_CATEGORIES = 'ABCDEFILMNOPQRSTUVXZ';

/** By the 15th character, what the 16th may be. K2.0 lets a command take a unit category as well as M, P or S. */
const CATEGORIES: ReadonlyMap<string, string> = new Map([
  ...[...'ABCEFHITZ'].map((dataType) => [dataType, UNIT_CATEGORIES] as const),
  ['G', 'CDGLRSW'],
]);

/** Every way in which a name breaks K2.0. Only the registry could say whether its field codes are assigned. */
export function cxCuiFaults(name: string): string[] {
  const faults: string[] = [];
  if (/[^A-Z0-9]/.test(name)) faults.push('it has characters other than A to Z and 0 to 9');
  if (name.length !== 16) return [...faults, `it has ${name.length} characters, not 16`];
  if (/[IO]/.test(name.slice(6, 8)) && name.slice(6, 8) !== 'O2') {
    // K2.0 bars both letters from this field, yet gives O2 as one of its codes.
    faults.push('its unit field (characters 7 and 8) has the letter I or O');
  }
  if (!/^\d{3}$/.test(name.slice(11, 14))) faults.push('its index (characters 12 to 14) is not three digits');
  const categories = CATEGORIES.get(name.charAt(14));
  if (!categories) faults.push(`its 15th character is not one of ${[...CATEGORIES.keys()].sort().join('')}`);
  else if (!categories.includes(name.charAt(15))) faults.push(`its 16th character is not one of ${categories}`);
  return faults;
}

export function isCxCui(name: string): boolean {
  return cxCuiFaults(name).length === 0;
}

export function parseCxCui(name: string): CxCui {
  const faults = cxCuiFaults(name);
  if (faults.length) throw new XtcekitError('cui-malformed', `"${name}" is not a CxCUI: ${faults.join('; ')}`);
  return {
    vehicle: name.slice(0, 2),
    system: name.slice(2, 4),
    subsystem: name.slice(4, 6),
    unit: name.slice(6, 8),
    component: name.slice(8, 11),
    index: Number(name.slice(11, 14)),
    dataType: name.charAt(14),
    category: name.charAt(15),
  };
}
