import type { DictionaryFacts, ItemGroup } from '../../formats/format.js';
import { qualifiedName, type Database, type DocumentHeader, type Item } from '../../model/index.js';

/** Any of the ways in which a format groups its items. */
export interface Subsystem extends Item {
  readonly key: string;
  readonly role: 'System' | ItemGroup['role'];
  readonly header?: DocumentHeader;
}

type SubsystemMember = Item & { readonly accessGroup?: string };

function addKey(group: Omit<Subsystem, 'key'>): Subsystem {
  const name = qualifiedName(group);
  return { ...group, key: `${group.role} ${group.role === 'Subsystem' ? name.toUpperCase() : name}` };
}

/** The subsystems that a database defines, whether or not anything belongs to them. */
export function listSubsystems(database: Database, formats: readonly DictionaryFacts[]): Subsystem[] {
  return [
    ...database.systems.map((system) => addKey({ ...system, role: 'System' })),
    ...formats.flatMap((format) => format.listGroups?.(database) ?? []).map(addKey),
  ];
}

/** The subsystems that an item says it belongs to, each once. */
export function findSubsystems(item: SubsystemMember, formats: readonly DictionaryFacts[]): Subsystem[] {
  const { system, accessGroup } = item;
  const all = [
    ...(system ? [addKey({ role: 'System', name: system })] : []),
    ...formats.flatMap((format) => format.findMemberships(item)).map(addKey),
    ...(accessGroup ? [addKey({ role: 'Owner', name: accessGroup })] : []),
  ];
  return all.filter(({ key }, at) => all.findIndex((one) => one.key === key) === at);
}
