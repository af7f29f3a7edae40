import { reportPayloadsLost } from '../codec/payloads.js';
import type { FormatName, FormatWriteOptions } from '../registry/types.js';
import type { InputFile, OutputFile } from '../io/files.js';
import type { Database, Diagnostics } from '../model/index.js';
import type { LowerOptions } from '../practices/lower/index.js';
import type { ProfileMap } from '../practices/map/file.js';
import { isDems, sourceNamesOf } from './dem-source.js';
import { formatNamed } from './formats.js';

export interface ConvertOptions extends FormatWriteOptions, Omit<LowerOptions, 'previousMap'> {
  readonly to: FormatName;
  /** For XTCE. The default is the Required Practices. */
  readonly profile?: 'constellation' | 'native';
  /** The map file of an earlier conversion, whose identifiers are kept. */
  readonly previousMap?: InputFile;
}

export interface Conversion {
  readonly files: readonly OutputFile[];
  /** Present when the database was lowered to the Required Practices. */
  readonly map?: OutputFile;
}

/** Whether a conversion's output describes DEMs, so that a map file serves it rather than restoring a source. */
export function writesDems({ to, profile }: Pick<ConvertOptions, 'to' | 'profile'>): boolean {
  return to === 'asn1' || (to === 'xtce' && profile !== 'native');
}

/** Writes a database in another format. The result is usable only if `diagnostics` has no errors. */
export async function convert(
  database: Database,
  diagnostics: Diagnostics,
  options: ConvertOptions,
): Promise<Conversion> {
  const keepsInheritance = options.to === 'per' || (options.to === 'xtce' && options.profile === 'native');
  if (!keepsInheritance) reportPayloadsLost(database, diagnostics);
  if (!writesDems(options)) return { files: (await formatNamed(options.to)).write(database, diagnostics, options) };
  const { lower, parseMap, serialiseMap, writeProfileXtce } = await import('../practices/index.js');
  const previousMap = options.previousMap && parseMap(options.previousMap, diagnostics);
  const moduleOf = async (dems: Database, map: ProfileMap | undefined): Promise<OutputFile[]> =>
    (await formatNamed('asn1')).write(dems, diagnostics, { ...options, sourceNames: map && sourceNamesOf(map) });
  if (options.to === 'asn1' && isDems(database)) return { files: await moduleOf(database, previousMap) };
  const lowered = lower(database, diagnostics, { ...options, previousMap });
  // The map's source part answers to the XTCE that was written with it, which a module leaves as it is.
  const source = (options.to === 'asn1' && previousMap?.source) || lowered.map.source;
  return {
    files:
      options.to === 'asn1'
        ? await moduleOf(lowered.database, lowered.map)
        : [{ content: writeProfileXtce(lowered.database, diagnostics) }],
    map: { content: serialiseMap({ ...lowered.map, source }) },
  };
}
