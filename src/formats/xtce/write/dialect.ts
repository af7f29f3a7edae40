import type { OutputFile } from '../../../io/files.js';
import { Diagnostics, type Database } from '../../../model/index.js';
import type { WriteContext } from '../../format.js';
import type { DialectWriter } from '../dialects/dialect.js';
import { findRewrites } from '../facts/find-rewrites.js';
import type { XtceDialect } from '../options.js';
import { readXtce } from '../read/database.js';
import { draftDocument } from './native.js';
import { listChangeStandIns } from './renames.js';

/** Writes a dialect's rewrite of a database as native XTCE, together with the way back to the source. */
export function writeDialect(
  source: Database,
  name: XtceDialect,
  writer: DialectWriter,
  diagnostics: Diagnostics,
  context?: WriteContext,
): OutputFile[] {
  const rewritten = writer.rewrite(source, diagnostics);
  context?.onRenames?.(listChangeStandIns(source, rewritten));
  const finish = draftDocument(rewritten, { version: '1.2', dialect: { name, writer } }, diagnostics, context);
  const bytes = Buffer.concat(finish());
  if (diagnostics.hasErrors) return [{ content: [bytes] }];
  const readBack = readXtce([{ path: '', bytes }], new Diagnostics());
  const rewrites = findRewrites(source, rewritten, readBack);
  return [{ content: rewrites.length > 0 ? finish(rewrites) : [bytes] }];
}
