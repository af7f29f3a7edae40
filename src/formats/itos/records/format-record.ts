import { isTag, keyOf, LAYOUTS, type DbxCells, type DbxField, type Tag } from './layouts.js';

const PLAIN = /^[\w.+:-]+( [\w.+:-]+)*$/;

function formatCell(field: DbxField, text: string): string {
  // A tag is a keyword, so the same word as a value needs its quotes (section 3.1).
  const keyword = text.length === 3 && (isTag(keyOf(text)) || /^(DEL|MAP|SEL)$/i.test(text));
  if (text === '' || (field !== 'description' && !keyword && PLAIN.test(text))) return text;
  const escaped = text.replace(/[\\"“”]/g, '\\$&').replace(/(\n[ \t]*[A-Za-z]{3}[ \t]*)([|,])/g, '$1\\$2');
  return `"${escaped}"`;
}

export function formatRecord(tag: Tag, cells: DbxCells): string {
  const texts = LAYOUTS[tag].map((field) => (field === 'operation' ? '+' : formatCell(field, cells[field] ?? '')));
  return [tag, ...texts.slice(0, texts.findLastIndex(Boolean) + 1)].join('|');
}
