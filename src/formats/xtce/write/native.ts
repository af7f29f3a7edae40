import type { OutputFile } from '../../../io/files.js';
import { Diagnostics, type Database } from '../../../model/index.js';
import type { WriteContext } from '../../format.js';
import type { XtceWriteOptions } from '../options.js';
import { DIALECT_CODES } from '../dialects/dialect.js';
import { findHazard } from '../dialects/yamcs/hazards.js';
import { findFacts } from '../facts/find.js';
import { readStandard } from '../read/database.js';
import { writeDocument, type DocumentForm, type FindItemFacts } from './document.js';
import { planDocument } from './plan.js';
import { listRenames } from './renames.js';
import { toStandard } from './stand-ins.js';

/**
 * Writes the nearest standard XTCE and reads that back. The function that it returns writes the document again, with a
 * fact for each thing that came back different. So nothing depends on the writer knowing what it left out.
 */
export function draftDocument(
  database: Database,
  form: DocumentForm,
  diagnostics: Diagnostics,
  { onRenames }: WriteContext = {},
): (rewrites?: readonly string[]) => Uint8Array[] {
  const { version } = form;
  const plan = planDocument(database, toStandard(database, version, diagnostics), version);
  const draft = Buffer.concat(writeDocument(plan, form, diagnostics, () => undefined));
  onRenames?.(listRenames(plan));

  const findings = new Diagnostics();
  const declared = readStandard([{ path: '', bytes: draft }], findings)?.reading.declared;
  for (const { severity, message } of findings.items) {
    if (severity === 'error')
      diagnostics.error('xtce-unwritable', `the database cannot be written as XTCE: ${message}`);
  }
  const findItemFacts: FindItemFacts = (kind, path, source) => {
    const standard = declared?.[kind].get(path)?.item;
    if (standard) return findFacts(standard, source);
    const message = `${kind} ${source.name ?? path} cannot be written as XTCE ${version}`;
    diagnostics.error('xtce-unwritable', message, source.source);
    return undefined;
  };
  return (rewrites) => writeDocument(plan, { ...form, rewrites }, new Diagnostics(), findItemFacts);
}

export function writeNative(
  database: Database,
  diagnostics: Diagnostics,
  options: XtceWriteOptions = {},
): OutputFile[] {
  const finish = draftDocument(database, { version: options.xtceVersion ?? '1.2' }, diagnostics);
  const hazard = diagnostics.hasErrors ? undefined : findHazard(database);
  if (hazard) {
    const message = `Yamcs would refuse or misread this file, starting with ${hazard.name}; --dialect yamcs writes one that it runs`;
    diagnostics.note(DIALECT_CODES.note, message, hazard.source);
  }
  return [{ content: finish() }];
}
