import { groupBy, UsageError, type Diagnostics } from '../../../model/index.js';
import type { TmddatReadOptions } from '../options.js';
import { factOf, type FileKind, type RadarMode } from '../records/labels.js';
import type { TmddatSource } from './files.js';
import { joinRecord } from '../records/tables.js';

/** The files that make one database. */
export type Choice = Partial<Record<FileKind | 'otherDecal', TmddatSource>>;

const sequenceOf = ({ label }: TmddatSource): string => factOf(label, 'mapSequence');
const versionOf = ({ label }: TmddatSource): string => factOf(label, 'version');

export function modeOf({ label }: TmddatSource): RadarMode {
  return label.radarMode ?? 'mapping';
}

function describeMap({ label }: TmddatSource): string {
  return `map ${factOf(label, 'mapSequence')}${label.mapName ? ` (${label.mapName})` : ''}`;
}

function contentOf({ ccl, records }: TmddatSource): string {
  return ccl ?? records.map(joinRecord).join('\n');
}

/** The highest version of one table. Between copies of a version, an SFDU wins for its header, and then the last. */
function latest(sources: readonly TmddatSource[], diagnostics: Diagnostics): TmddatSource | undefined {
  const rank = (source: TmddatSource): string => `${versionOf(source)}${source.wrapped ? 1 : 0}`;
  const best = sources.reduce((kept, next) => (kept && rank(kept) > rank(next) ? kept : next), sources[0]);
  for (const other of sources) {
    if (!best || other === best) continue;
    const winner = `version ${versionOf(best)} in ${best.at.file}`;
    if (contentOf(other) === contentOf(best)) {
      diagnostics.note('tmddat-copy-ignored', `has the same records as ${winner}, which is read`, other.at);
    } else {
      const message = `version ${versionOf(other)} is not read, since ${winner} is; name the files to choose another`;
      diagnostics.warning('tmddat-version-ignored', message, other.at);
    }
  }
  return best;
}

function chooseMap(
  maps: readonly TmddatSource[],
  wanted: string | undefined,
  diagnostics: Diagnostics,
): TmddatSource | undefined {
  const key = wanted?.trim().toUpperCase();
  const matching = (fact: 'mapSequence' | 'mapName'): TmddatSource[] =>
    maps.filter(({ label }) => factOf(label, fact) === key);
  const candidates =
    key === undefined ? maps : matching('mapSequence').length ? matching('mapSequence') : matching('mapName');
  if (wanted !== undefined && candidates.length === 0) {
    const known = [...new Set(maps.map(describeMap))].join(', ') || 'no DECOM file';
    throw new UsageError('tmddat-no-such-map', `no map is "${wanted}": the set has ${known}`);
  }
  const lowest = candidates.map(sequenceOf).sort()[0];
  const versions = candidates.filter((map) => sequenceOf(map) === lowest);
  const chosen = latest(versions, diagnostics);
  for (const other of maps) {
    if (!chosen || versions.includes(other)) continue;
    const message = `${describeMap(other)} is left out: a database has one map, and ${describeMap(chosen)} is read; --decom-map chooses`;
    const assumed = !diagnostics.validating && candidates.includes(other);
    diagnostics[assumed ? 'warning' : 'note']('tmddat-map-not-chosen', message, other.at);
  }
  return chosen;
}

export function chooseSources(
  sources: readonly TmddatSource[],
  options: TmddatReadOptions,
  diagnostics: Diagnostics,
): Choice {
  const groups = groupBy(sources, (source): FileKind | RadarMode =>
    source.label.kind === 'decal' ? modeOf(source) : source.label.kind,
  );
  const pick = (group: FileKind | RadarMode): TmddatSource | undefined => latest(groups.get(group) ?? [], diagnostics);
  const [mapping, standby] = [pick('mapping'), pick('standby')];
  const [decal, otherDecal] =
    standby && (options.radarMode === 'standby' || !mapping) ? [standby, mapping] : [mapping, standby];
  if (options.radarMode && decal?.label.radarMode && decal.label.radarMode !== options.radarMode) {
    const message = `is for the radar's ${modeOf(decal)} mode, and the set has no DECAL file for ${options.radarMode}`;
    throw new UsageError('tmddat-no-such-mode', message, decal.at);
  }
  return {
    decom: chooseMap(groups.get('decom') ?? [], options.decomMap, diagnostics),
    decal,
    otherDecal,
    status: pick('status'),
    coefficients: pick('coefficients'),
    interpolation: pick('interpolation'),
    ccl: pick('ccl'),
  };
}
