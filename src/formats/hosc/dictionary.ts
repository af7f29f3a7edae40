import { parseFactJson } from '../../adapt/fact-json.js';
import { isRecord, type Database, type Item } from '../../model/index.js';
import type { ItemGroup } from '../format.js';

function parseOwners(rowsAsJson = '[]'): ItemGroup[] {
  // Damaged text is still shown among the database's facts, and the owners that items name are still listed.
  const rows = parseFactJson<unknown[]>(rowsAsJson, Array.isArray) ?? [];
  return rows.filter(isRecord).map(({ OWNER_ID, DESCRIPTION }) => ({
    role: 'Owner',
    name: String(OWNER_ID),
    shortDescription: typeof DESCRIPTION === 'string' ? DESCRIPTION : undefined,
  }));
}

/** The rows of both Owner tables. */
export function listGroups({ annotations = {} }: Database): ItemGroup[] {
  return [annotations['hosc.owner'], annotations['hosc.commandOwner']].flatMap((rows) => parseOwners(rows));
}

/** The owners that are no access group. */
export function findMemberships({ annotations = {} }: Item): ItemGroup[] {
  const owners = [annotations['hosc.STREAM_OWNER_ID'], annotations['hosc.GSE_OWNER_ID'], annotations['hosc.owner']];
  return owners.flatMap((name) => (name ? { role: 'Owner', name } : []));
}
