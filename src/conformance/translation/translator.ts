import type { Rename, WriteContext } from '../../formats/format.js';
import type { OutputFile } from '../../io/files.js';
import { piecesOf } from '../../io/output.js';
import { Diagnostics, XtcekitError, type Database, type Diagnostic } from '../../model/index.js';
import { findFormat, listDialects, type RegisteredFormat } from '../../registry/index.js';
import type { FormatName, FormatReadOptions, FormatWriteOptions } from '../../registry/types.js';
import { remembered } from '../database/forms.js';
import { packFile, readSource } from '../database/source.js';
import { toModel } from '../database/to-model.js';
import type { Definition } from '../shapes/protocol.js';
import { createRenaming, type Renaming } from './renaming.js';
import { WarningIndex } from './warnings.js';

/** The step of `convert` that writes a database. It lies in a layer above this one, so it is handed in. */
export type WriteDatabase = (
  database: Database,
  diagnostics: Diagnostics,
  options: FormatWriteOptions & WriteContext & { readonly to: FormatName },
) => Promise<{ readonly files: readonly OutputFile[] }>;

/** A definition as a system that asked for a dialect gets it. */
export interface DatabaseTranslation {
  readonly definition: Definition;
  readonly renaming: Renaming;
  readonly warnings: readonly Diagnostic[];
  readonly warningIndex: WarningIndex;
}

type TranslatedDefinition = DatabaseTranslation | { readonly fault: string };

/** Puts the definitions of cases into one dialect, each once. */
export interface Translator {
  readonly dialect: string;
  /** Gives nothing for a definition that goes as it stands, and a fault for one that cannot be translated. */
  translate(definition: Definition): Promise<TranslatedDefinition | undefined>;
}

/** A user's files that were read as the dialect's own are what is to be tested. */
function isInDialect({ source }: Definition, dialect: string): boolean {
  return source !== undefined && !source.map && (source as FormatReadOptions).fromDialect === dialect;
}

async function readModel({ database, source }: Definition, diagnostics: Diagnostics): Promise<Database | undefined> {
  if (!source) return database && toModel(database);
  const findings = new Diagnostics();
  const model = await readSource(source, findings);
  // Its warnings were given when its vectors were made.
  for (const finding of findings.items) if (finding.severity === 'error') diagnostics.add(finding);
  return model;
}

function packOutput({ name, content }: OutputFile, format: RegisteredFormat): ReturnType<typeof packFile> {
  const pieces = Array.from(piecesOf(content), (piece) => Buffer.from(piece));
  return packFile(name ?? `database${format.extension}`, Buffer.concat(pieces));
}

/** Gives nothing for a dialect that no format has. */
export function createTranslator(dialect: string, write: WriteDatabase): Translator | undefined {
  const listed = listDialects().find((one) => one.dialect === dialect);
  if (!listed) return undefined;
  const format = findFormat(listed.format);
  const options = { to: format.name, dialect: dialect as FormatWriteOptions['dialect'] };

  const translate = async (definition: Definition): Promise<TranslatedDefinition | undefined> => {
    if (isInDialect(definition, dialect)) return undefined;
    const diagnostics = new Diagnostics();
    const model = await readModel(definition, diagnostics);
    if (!model) return undefined;
    let renames: readonly Rename[] = [];
    const onRenames = (heard: readonly Rename[]): void => {
      renames = renames.concat(heard);
    };
    const output = diagnostics.hasErrors ? [] : (await write(model, diagnostics, { ...options, onRenames })).files;
    const files = output.map((file) => packOutput(file, format));
    const error = diagnostics.items.find(({ severity }) => severity === 'error');
    if (error) return { fault: error.message };
    const warnings = diagnostics.items.filter(({ severity }) => severity === 'warning');
    return {
      definition: { source: { format: format.name, files }, asn1: definition.asn1 },
      renaming: createRenaming(renames),
      warnings,
      warningIndex: new WarningIndex(warnings),
    };
  };
  const describeRefusal = (error: unknown): TranslatedDefinition => {
    if (error instanceof XtcekitError) return { fault: error.message };
    throw error;
  };
  return { dialect, translate: remembered((definition) => translate(definition).catch(describeRefusal)) };
}
