import type { InputFile } from '../../io/files.js';
import type { Database, Diagnostics } from '../../model/index.js';
import { readDatabase } from '../../operations/read/database.js';
import type { Definition } from '../shapes/protocol.js';

type Source = NonNullable<Definition['source']>;
type CarriedFile = Source['files'][number];

export function packFile(name: string, bytes: Uint8Array): CarriedFile {
  return { name, base64: Buffer.from(bytes).toString('base64') };
}

function unpackFile({ name, base64 }: CarriedFile): InputFile {
  return { path: name, bytes: Buffer.from(base64, 'base64') };
}

/** The messages that a definition's `source` describes. Usable only if `diagnostics` has no errors. */
export async function readSource(source: Source, diagnostics: Diagnostics): Promise<Database> {
  const { format, files, map, ...readOptions } = source;
  const options = { ...readOptions, from: format, map: map && unpackFile(map) };
  const { database, dems } = await readDatabase(files.map(unpackFile), diagnostics, options);
  return dems ?? database;
}
