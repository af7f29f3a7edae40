import { reportLosses } from '../adapt/losses.js';
import { withSignedEncodings } from '../adapt/signed-counts.js';
import { reportPayloadsLost } from '../codec/payloads.js';
import type { WriteContext } from '../formats/format.js';
import type { InputFile, OutputFile } from '../io/files.js';
import type { Database, Diagnostics } from '../model/index.js';
import type { LowerOptions } from '../practices/lower/index.js';
import type { ProfileMap } from '../practices/map/file.js';
import { chooseTarget, findFormat } from '../registry/index.js';
import type { FormatName, FormatWriteOptions } from '../registry/types.js';
import { checkSourceKept, isDems, sourceNamesOf } from './dem-source.js';

export interface TranslateOptions
  extends FormatWriteOptions, Pick<WriteContext, 'onRenames'>, Omit<LowerOptions, 'previousMap'> {
  readonly to: FormatName;
  /** The map file of an earlier conversion, whose identifiers are kept. */
  readonly previousMap?: InputFile;
}

export interface Translation {
  readonly files: readonly OutputFile[];
  /** Present when the database was lowered to the Required Practices. */
  readonly map?: OutputFile;
}

/** The step of `convert` that touches no disk. The result is usable only if `diagnostics` has no errors. */
export async function translate(
  database: Database,
  diagnostics: Diagnostics,
  options: TranslateOptions,
): Promise<Translation> {
  const target = chooseTarget(findFormat(options.to), options);
  const writer = await target.load(options);
  if (!target.keepsInheritance) reportPayloadsLost(database, diagnostics);
  const write = (written: Database, sourceNames?: Map<string, string>): OutputFile[] => {
    reportLosses(written, writer.account, diagnostics);
    return writer.write(written, diagnostics, { ...options, sourceNames });
  };
  if (!target.dems) return { files: write(target.keepsInheritance ? database : withSignedEncodings(database)) };

  const { lower } = await import('../practices/lower/index.js');
  const { parseMap, serialiseMap } = await import('../practices/map/file.js');
  const previousMap = options.previousMap && parseMap(options.previousMap, diagnostics);
  const onlyDescribes = target.dems === 'describes';
  const nameSources = (map?: ProfileMap): Map<string, string> | undefined =>
    onlyDescribes && map ? sourceNamesOf(map) : undefined;
  if (onlyDescribes && isDems(database)) return { files: write(database, nameSources(previousMap)) };
  if (!onlyDescribes && previousMap) checkSourceKept(database, previousMap);
  const lowered = lower(database, diagnostics, { ...options, previousMap });
  // The map's source part answers to the XTCE that was written with it, which a description leaves as it is.
  const source = (onlyDescribes && previousMap?.source) || lowered.map.source;
  return {
    files: write(lowered.database, nameSources(lowered.map)),
    map: { content: serialiseMap({ ...lowered.map, source }) },
  };
}
