import { basename } from 'node:path';
import type { FormatName } from '../registry/types.js';
import type { InputFile } from '../io/files.js';
import { decodeText } from '../io/text.js';
import { UsageError } from '../model/index.js';

const HEAD_BYTES = 1 << 16;

interface Sign {
  readonly format: FormatName;
  readonly name?: RegExp;
  readonly content?: RegExp;
}

/** Tried in order: first by content, then by name. */
const SIGNS: readonly Sign[] = [
  { format: 'per', name: /\.u?per$/i, content: /^.XTCEDB\n/ },
  { format: 'xtce', name: /\.(xml|xtce)$/i, content: /^\s*<[?!A-Za-z_]/ },
  { format: 'itos', name: /\.(dbx|rec)$/i, content: /^[ \t]*"?(TLM|PKT|ALG|DSC|LIM|CMD|FLD|SUB|SSI)"?[ \t]*[|,]/im },
  {
    format: 'tmddat',
    name: /^(decom\d?|decal([ms]|-map|-sby|-st|-cc|-it)?|dn-eu-(st|cc|it))(\.?\w\.?\w)?\.(txt|dbf)$|^(stat|coef|int)\w-\w\.(txt|dbf)$|^dmdcc[l1]\.|\.(dcm|cpt|dst|dcc|dit)$/i,
    content: /^\s*CCSD1Z000001/i,
  },
  {
    format: 'hosc',
    name: /^([tc]dblist|(tdb_)?(msid|measurement))\.txt$/i,
    content: /^\s*"?MSID"?\s*[,\t]\s*"?TECHNICAL_NAME\b/i,
  },
  { format: 'asn1', name: /\.asn1?$/i, content: /\bDEFINITIONS\b[A-Z\s]{0,80}::=\s*BEGIN\b/ },
  // As a spreadsheet may save ITOS records. The reader says what to do about it.
  { format: 'itos', content: /^"?(TLM|PKT|ALG|DSC|LIM|CMD|FLD|SUB|SSI)"? *[;\t](.*[;\t])? *"?\+"? *[;\t]/im },
];

/** What people hand over in place of the text inside it, by its first bytes in hex. */
const PACKAGES = [
  ['504b0304', 'is a ZIP archive or an Office file; unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'is an Office file; save it as CSV or plain text'],
  ['1f8b08', 'is compressed with gzip; unpack it first'],
  ['255044462d', 'is a PDF document, not a database'],
  ['7b5c727466', 'is rich text; save it as plain text'],
] as const;

export function checkNotPacked(file: InputFile): InputFile {
  const start = Buffer.from(file.bytes.subarray(0, 8)).toString('hex');
  const cause = PACKAGES.find(([mark]) => start.startsWith(mark))?.[1];
  if (cause) throw new UsageError('format-unknown', cause, { file: file.path });
  return file;
}

export function formatByName(path: string): FormatName | undefined {
  return SIGNS.find(({ name }) => name?.test(basename(path)))?.format;
}

export function detectFormat(file: InputFile): FormatName | undefined {
  const head = decodeText({ path: file.path, bytes: file.bytes.subarray(0, HEAD_BYTES) });
  return SIGNS.find(({ content }) => content?.test(head))?.format ?? formatByName(file.path);
}
