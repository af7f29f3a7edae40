import type { Database, Item } from '../../model/index.js';
import type { ItemGroup, LinkedPage } from '../format.js';

/** An SSI record as the reader keeps it: a name, which may be quoted, and a quoted description. */
const SSI_RECORD = /^SSI\|(?:"((?:[^"\\]|\\.)*)"|([^|\n]*))\|\+(?:\|"((?:[^"\\]|\\.)*)")?/gms;

/** The folders of ITOS's own dictionary, to which descriptions link (section 3.8.1 of its format document). */
const FOLDERS = new Map<string, LinkedPage['kind']>([
  ['mnemonics', 'parameters'],
  ['packets', 'packets'],
  ['commands', 'commands'],
  ['subsystems', 'subsystems'],
]);
const PAGE = /^(?:\.\/)?(?:\.\.\/(\w+)\/)?([^/:?#]+)\.html?(?:#.*)?$/i;
const CONTENTS = /^\.\.\/dir\.html?(#.*)?$/i;

const unquote = (text: string): string => text.replace(/\\(.)/gs, '$1');

/** The subsystems of the SSI records. */
export function listGroups({ annotations = {} }: Database): ItemGroup[] {
  const records = annotations['itos.subsystemRecords']?.matchAll(SSI_RECORD) ?? [];
  return Array.from(records, ([, quoted = '', plain, text = '']) => {
    const [short, ...long] = unquote(text).split(/<html>/i);
    const name = plain ?? unquote(quoted);
    return { role: 'Subsystem', name, shortDescription: short?.trim(), longDescription: long.join('') };
  });
}

/** The subsystems that an item's record lists. */
export function findMemberships({ annotations = {} }: Item): ItemGroup[] {
  const names = annotations['itos.subsystems']?.match(/\S+/g) ?? [];
  return names.map((name) => ({ role: 'Subsystem', name }));
}

/** Reads a link such as `../mnemonics/VOLTS.html` or `../packets/app0017.html`. */
export function parseLink(href: string): LinkedPage | 'front' | undefined {
  if (CONTENTS.test(href)) return 'front';
  const [, folder, name] = PAGE.exec(href) ?? [];
  const kind = folder === undefined ? undefined : FOLDERS.get(folder.toLowerCase());
  if (name === undefined || (folder && !kind)) return undefined;
  return { kind, name, apid: /^app\d{4}$/i.test(name) ? Number(name.slice(3)) : undefined };
}
