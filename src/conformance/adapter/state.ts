import { createDecoder, createEncoder, type Decoder, type Encoder } from '../../codec/index.js';
import { Diagnostics, formatDiagnostic, XtcekitError, type Database } from '../../model/index.js';
import { parseModules, type Asn1Module } from '../../per/index.js';
import { readDatabase } from '../../operations/read/database.js';
import { requiredPractices } from '../../practices/descriptor.js';
import { readSource } from '../database/source.js';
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

async function readDefinition(
  { database, xtce, source }: Definition,
  diagnostics: Diagnostics,
): Promise<Database | undefined> {
  if (database) return toModel(database);
  if (xtce === undefined) return source && readSource(source, diagnostics);
  const read = await readDatabase(textFile('database.xml', xtce), diagnostics, { from: requiredPractices.variantOf });
  return read.database;
}

export async function load(definition: Definition): Promise<Loaded> {
  const sources = definition.asn1?.map((text, at) => ({ file: `module ${at + 1}`, text }));
  const diagnostics = new Diagnostics();
  const database = await readDefinition(definition, diagnostics);
  const fault = diagnostics.items.find(({ severity }) => severity === 'error');
  if (fault) throw new XtcekitError(fault.code, formatDiagnostic(fault));
  return new Loaded(database, sources && parseModules(sources));
}
