import type { Item } from '../../model/index.js';
import type { ItemGroup } from '../format.js';

/** Section 4.2.1.1 of Magellan's SIS SES-115. */
const SUBSYSTEMS: ReadonlyMap<string, string> = new Map([
  ['IUS', 'Inertial upper stage'],
  ['TCS', 'Telecommunications'],
  ['EPS', 'Electrical power'],
  ['CDS', 'Command and data'],
  ['AACS', 'Attitude and articulation control'],
  ['PPS', 'Propulsion and pyrotechnics'],
  ['THRM', 'Thermal'],
  ['RS', 'Radar'],
]);

/** A channel's subsystem, and the DECAL file's where that differs. */
export function findMemberships({ annotations = {} }: Item): ItemGroup[] {
  const codes = [annotations['tmddat.subsystem'], annotations['tmddat.decalSubsystem']];
  return codes.flatMap((name) => (name ? { role: 'Subsystem', name, shortDescription: SUBSYSTEMS.get(name) } : []));
}
