import type { InputFile } from '../../../io/files.js';
import { Diagnostics, formatDiagnostic, type Database, type SourceLocation } from '../../../model/index.js';
import type { TmddatReadOptions } from '../options.js';
import { annotationOf } from '../facts.js';
import { chooseSources, modeOf, type Choice } from './choose.js';
import { readSources, type TmddatSource } from './files.js';
import { readSet } from './set.js';

/** Checks each map that was not chosen, and reports what is new. */
function validateOtherMaps(sources: readonly TmddatSource[], choice: Choice, diagnostics: Diagnostics): void {
  const known = new Set(diagnostics.items.map(formatDiagnostic));
  for (const decom of sources) {
    if (decom.label.kind !== 'decom' || decom === choice.decom) continue;
    const found = new Diagnostics({ validating: true });
    readSet({ ...choice, decom }, found);
    for (const item of found.items) {
      if (!known.has(formatDiagnostic(item))) diagnostics.add(item);
      known.add(formatDiagnostic(item));
    }
  }
}

function reportOtherMode(choice: Choice, database: Database, chosen: boolean, diagnostics: Diagnostics): void {
  const { decal, otherDecal } = choice;
  const names = database.parameters.filter((parameter) => annotationOf(parameter, 'otherModeAlarm'));
  if (!decal || !otherDecal || !names[0]) return;
  const which = `${names[0].name}${names.length > 1 ? ` and ${names.length - 1} more` : ''}`;
  const message = `the ${modeOf(decal)} limits apply; the ${modeOf(otherDecal)} limits of ${which} differ, and are kept only as annotations; --radar-mode chooses`;
  diagnostics[chosen || diagnostics.validating ? 'note' : 'warning']('tmddat-mode-not-chosen', message, otherDecal.at);
}

function reportMissing({ decom, decal }: Choice, at: SourceLocation | undefined, diagnostics: Diagnostics): void {
  if (!decom?.records.length && !decal?.records.length) {
    diagnostics.error('tmddat-no-records', 'no DECOM or DECAL record was found; give the whole set, or its folder', at);
  } else if (!decom?.records.length) {
    const message = 'the set has no DECOM records, so no channel has a size or a place';
    diagnostics.warning('tmddat-file-missing', message, decom?.at ?? at);
  } else if (!decal?.records.length) {
    const message = 'the set has no DECAL records, so every channel is an unsigned number';
    diagnostics.warning('tmddat-file-missing', message, decal?.at ?? at);
  }
}

export async function readTmddat(
  files: readonly InputFile[],
  diagnostics: Diagnostics,
  options: TmddatReadOptions = {},
): Promise<Database> {
  const errors = diagnostics.errorCount;
  const sources = await readSources(files, diagnostics);
  const choice = chooseSources(sources, options, diagnostics);
  if (diagnostics.errorCount === errors) reportMissing(choice, files[0] && { file: files[0].path }, diagnostics);
  const database = readSet(choice, diagnostics);
  reportOtherMode(choice, database, options.radarMode !== undefined, diagnostics);
  if (diagnostics.validating) validateOtherMaps(sources, choice, diagnostics);
  return database;
}
