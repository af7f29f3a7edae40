import { createDecoder, createEncoder, type Decoder, type Encoder } from '../../codec/index.js';
import type { InputFile } from '../../io/files.js';
import { Diagnostics, formatDiagnostic, XtcekitError, type Database } from '../../model/index.js';
import { parseModules, type Asn1Module } from '../../per/index.js';
import { readDatabase, type LoadOptions } from '../../operations/read/database.js';
import { requiredPractices } from '../../practices/descriptor.js';
import { toModel } from '../database/to-model.js';
import type { Definition, OperationName, RequestOf } from '../shapes/protocol.js';
import { textFile } from './files.js';

/** What the last `load` gave, and what the messages since then have left behind. */
export class Loaded {
  readonly modules: readonly Asn1Module[];
  readonly #database: Database | undefined;
  #decoder: Decoder | undefined;
  #encoder: Encoder | undefined;

  constructor(database?: Database, modules: readonly Asn1Module[] = []) {
    this.#database = database;
    this.modules = modules;
  }

  get database(): Database {
    if (!this.#database) throw new XtcekitError('adapter-no-database', 'no database is loaded');
    return this.#database;
  }

  get decoder(): Decoder {
    return (this.#decoder ??= createDecoder(this.database));
  }

  get encoder(): Encoder {
    return (this.#encoder ??= createEncoder(this.database));
  }

  reset(): void {
    this.#decoder = this.#encoder = undefined;
  }
}

export type Handlers<Names extends OperationName> = {
  readonly [Name in Names]: (request: RequestOf<Name>, loaded: Loaded) => object | Promise<object>;
};

async function read(files: readonly InputFile[], options: LoadOptions): Promise<Database> {
  const diagnostics = new Diagnostics();
  const { database, dems } = await readDatabase(files, diagnostics, options);
  const fault = diagnostics.items.find(({ severity }) => severity === 'error');
  if (fault) throw new XtcekitError(fault.code, formatDiagnostic(fault));
  return dems ?? database;
}

async function databaseOf({ database, xtce, source }: Definition): Promise<Database | undefined> {
  if (database) return toModel(database);
  if (xtce !== undefined) return read([textFile('database.xml', xtce)], { from: requiredPractices.variantOf });
  if (!source) return undefined;
  const { format, files, map, ...options } = source;
  const fileOf = ({ name, base64 }: (typeof files)[number]): InputFile => ({
    path: name,
    bytes: Buffer.from(base64, 'base64'),
  });
  return read(files.map(fileOf), { ...options, from: format, map: map && fileOf(map) });
}

export async function load(definition: Definition): Promise<Loaded> {
  const sources = definition.asn1?.map((text, at) => ({ file: `module ${at + 1}`, text }));
  return new Loaded(await databaseOf(definition), sources && parseModules(sources));
}
