import { createHash } from 'node:crypto';
import type { InputFile, OutputFile } from '../../io/files.js';
import { emptyDatabase, UsageError, XtcekitError, type Database, type Diagnostics } from '../../model/index.js';
import { Asn1ValueError, compileType, type Asn1Record } from '../../per/index.js';
import type { Format } from '../format.js';
import { ACCOUNT } from './capabilities.js';
import { checkDatabase } from './check.js';
import { ValueReader } from '../../metadata/from-values.js';
import { schemaType, schemaValue } from '../../metadata/schema.js';
import { ValueWriter } from '../../metadata/to-values.js';

const PREAMBLE_BYTES = 42;

const checksumOf = (body: Uint8Array): Buffer => createHash('sha256').update(body).digest();

function write(database: Database, diagnostics: Diagnostics): OutputFile[] {
  const writer = new ValueWriter();
  const value = writer.convert(schemaType('Database'), database);
  for (const key of writer.strays) diagnostics.warning('per-fact-lost', `the property ${key} has no place in PER`);
  let body: Uint8Array;
  try {
    body = compileType(schemaType('Body')).encode({ texts: writer.texts, tables: writer.tables, database: value });
  } catch (error) {
    throw error instanceof Asn1ValueError ? new XtcekitError('per-unwritable', error.message) : error;
  }
  const preamble = {
    magic: schemaValue('file-magic'),
    version: schemaValue('file-version'),
    checksum: checksumOf(body),
  };
  return [{ content: Buffer.concat([compileType(schemaType('Preamble')).encode(preamble), body]) }];
}

/** The bytes after the preamble, once that has vouched for them. */
function bodyOf({ path, bytes }: InputFile): Uint8Array {
  const at = { file: path };
  const magic = Buffer.from(schemaValue('file-magic') as Uint8Array);
  if (!magic.equals(bytes.subarray(0, magic.length))) {
    throw new UsageError('per-not-database', 'is not a database in PER, or was altered by a transfer as text', at);
  }
  if (bytes.length < PREAMBLE_BYTES) throw new XtcekitError('per-damaged', 'is cut short', at);
  const { version, checksum } = compileType(schemaType('Preamble')).decodePrefix(bytes).value as Asn1Record;
  const known = schemaValue('file-version');
  if (version !== known) {
    const message = `has format version ${String(version)}, and this xtcekit reads version ${String(known)}`;
    throw new UsageError('per-version', message, at);
  }
  const body = bytes.subarray(PREAMBLE_BYTES);
  if (!checksumOf(body).equals(checksum as Uint8Array))
    throw new XtcekitError('per-damaged', 'fails its checksum: it is damaged, or cut short', at);
  return body;
}

function read(files: readonly InputFile[], diagnostics: Diagnostics): Database {
  const [file, other] = files;
  if (!file) return emptyDatabase('');
  if (other)
    throw new UsageError('per-several', `a database in PER is one file, and ${file.path} is one already`, {
      file: other.path,
    });
  const at = { file: file.path };
  const skipped = new Set<string>();
  let body: Asn1Record;
  try {
    body = compileType(schemaType('Body')).decode(bodyOf(file), {
      onSkippedExtension: ({ type }) => skipped.add(type ?? 'other items'),
    }) as Asn1Record;
  } catch (error) {
    if (!(error instanceof Asn1ValueError)) throw error;
    throw new XtcekitError('per-invalid', `${error.message}; a later xtcekit may have written it`, at);
  }
  if (skipped.size > 0) {
    const cause = `it adds to ${[...skipped].join(', ')} in ways that this xtcekit does not know, and those are left out`;
    diagnostics.warning('per-later-additions', cause, at);
  }
  const reader = new ValueReader(body.texts as string[], body.tables as Asn1Record, at);
  const database = reader.convert(schemaType('Database'), body.database as Asn1Record) as Database;
  checkDatabase(database, diagnostics);
  return database;
}

export const format: Format = { account: ACCOUNT, read, write };
