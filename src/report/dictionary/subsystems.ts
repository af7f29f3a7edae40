import { isRecord, qualifiedName, type Database, type DocumentHeader, type Item } from '../../model/index.js';

/** Any of the ways in which a format groups its items. */
export interface Subsystem extends Item {
  readonly key: string;
  /** What its format calls it. */
  readonly role: 'System' | 'Subsystem' | 'Owner';
  readonly header?: DocumentHeader;
}

type SubsystemMember = Item & { readonly accessGroup?: string };

/** Section 4.2.1.1 of Magellan's SIS SES-115. */
const MAGELLAN_CODES: ReadonlyMap<string, string> = new Map([
  ['IUS', 'Inertial upper stage'],
  ['TCS', 'Telecommunications'],
  ['EPS', 'Electrical power'],
  ['CDS', 'Command and data'],
  ['AACS', 'Attitude and articulation control'],
  ['PPS', 'Propulsion and pyrotechnics'],
  ['THRM', 'Thermal'],
  ['RS', 'Radar'],
]);

/** An SSI record as the ITOS reader keeps it: a name, which may be quoted, and a quoted description. */
const SSI_RECORD = /^SSI\|(?:"((?:[^"\\]|\\.)*)"|([^|\n]*))\|\+(?:\|"((?:[^"\\]|\\.)*)")?/gms;

function named(role: Subsystem['role'], name: string, shortDescription?: string, longDescription?: string): Subsystem {
  const key = `${role} ${role === 'Subsystem' ? name.toUpperCase() : name}`;
  return { role, name, key, shortDescription, longDescription };
}

export function systemKey(system: string): string {
  return `System ${system}`;
}

function itosSubsystems({ annotations }: Database): Subsystem[] {
  const unquote = (text: string): string => text.replace(/\\(.)/gs, '$1');
  return [...(annotations?.['itos.subsystemRecords'] ?? '').matchAll(SSI_RECORD)].map(
    ([, quoted, plain, text = '']) => {
      const [short, ...long] = unquote(text).split(/<html>/i);
      return named('Subsystem', plain ?? unquote(quoted ?? ''), short?.trim(), long.join(''));
    },
  );
}

function hoscOwners(rowsAsJson = '[]'): Subsystem[] {
  let rows: unknown;
  try {
    rows = JSON.parse(rowsAsJson);
  } catch {
    // The text is still shown among the database's facts, and the owners that items name are still listed.
    return [];
  }
  return (Array.isArray(rows) ? rows.filter(isRecord) : []).map(({ OWNER_ID, DESCRIPTION }) =>
    named('Owner', String(OWNER_ID), typeof DESCRIPTION === 'string' ? DESCRIPTION : undefined),
  );
}

/** The subsystems that a database defines, whether or not anything belongs to them. */
export function definedSubsystems(database: Database): Subsystem[] {
  return [
    ...database.systems.map((system): Subsystem => ({
      ...system,
      role: 'System',
      key: systemKey(qualifiedName(system)),
    })),
    ...itosSubsystems(database),
    ...hoscOwners(database.annotations?.['hosc.owner']),
    ...hoscOwners(database.annotations?.['hosc.commandOwner']),
  ];
}

/** The subsystems that an item says it belongs to. */
export function subsystemsOf({ system, accessGroup, annotations = {} }: SubsystemMember): Subsystem[] {
  const itos = annotations['itos.subsystems']?.split(/\s+/) ?? [];
  const magellan = [annotations['tmddat.subsystem'], annotations['tmddat.decalSubsystem']];
  const owners = [
    accessGroup,
    annotations['hosc.STREAM_OWNER_ID'],
    annotations['hosc.GSE_OWNER_ID'],
    annotations['hosc.owner'],
  ];
  return [
    ...(system ? [named('System', system)] : []),
    ...itos.flatMap((name) => (name ? named('Subsystem', name) : [])),
    ...magellan.flatMap((code) => (code ? named('Subsystem', code, MAGELLAN_CODES.get(code)) : [])),
    ...owners.flatMap((owner) => (owner ? named('Owner', owner) : [])),
  ];
}
