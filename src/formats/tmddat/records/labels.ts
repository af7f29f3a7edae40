import { compact } from '../../../model/index.js';
import type { TableKind } from './tables.js';

export type RadarMode = 'mapping' | 'standby';

export type FileKind = TableKind | 'ccl';

/**
 * What a header may say of a file: the keyword of each fact, its usual value, and the form that keeps it safe in a file
 * name or a header.
 */
export const HEADER_FACTS = {
  mapSequence: { keyword: 'MAP_SEQUENCE_NUMBER', usual: '0', form: /^[0-7]$/ },
  mapName: { keyword: 'MAP_NAME', usual: undefined, form: /^[ -`{-~]{1,12}$/ },
  version: { keyword: 'VERSION_ID', usual: '1.0', form: /^[1-9A-Z]\.[0-9A-Z]$/ },
  sclkStart: { keyword: 'SCLK_START_VALUE', usual: '00000000:00:0:0', form: /^\d{8}:\d\d:\d:\d$/ },
  sclkStop: { keyword: 'SCLK_STOP_VALUE', usual: '99999999:00:0:0', form: /^\d{8}:\d\d:\d:\d$/ },
  missionId: { keyword: 'MISSION_ID', usual: '4', form: /^[ -~]+$/ },
  missionName: { keyword: 'MISSION_NAME', usual: 'MAGELLAN', form: /^[ -~]+$/ },
  spacecraftId: { keyword: 'SPACECRAFT_ID', usual: '18', form: /^[ -~]+$/ },
  spacecraftName: { keyword: 'SPACECRAFT_NAME', usual: 'MAGELLAN', form: /^[ -~]+$/ },
};

export type LabelFact = keyof typeof HEADER_FACTS;

export const LABEL_FACTS = Object.keys(HEADER_FACTS) as LabelFact[];

/** What a file's name or SFDU header says of it. */
export interface Label extends Readonly<Partial<Record<LabelFact, string>>> {
  readonly kind: FileKind;
  readonly radarMode?: RadarMode;
}

/** Each file has its own of these. The rest hold for the whole set. */
const FILE_FACTS: readonly LabelFact[] = ['version', 'sclkStart', 'sclkStop'];

/** A fact of a label, or its usual value. A map is usually named after its number. */
export function factOf(label: Label, fact: LabelFact): string {
  return label[fact] ?? HEADER_FACTS[fact].usual ?? `MAP${factOf(label, 'mapSequence')}`;
}

export function isDefault(label: Label, fact: LabelFact): boolean {
  return factOf(label, fact) === factOf({ ...label, [fact]: undefined }, fact);
}

/** `role` tells the files apart: their kind, or `otherDecal`. */
export function factName(role: string, fact: LabelFact): string {
  return FILE_FACTS.includes(fact) ? `${role}.${fact}` : fact;
}

/** The facts of a label that are not at their defaults, by the names of their annotations. */
export function listLabelFacts(role: string, label: Label): [string, string | undefined][] {
  return LABEL_FACTS.filter((fact) => !isDefault(label, fact)).map((fact) => [factName(role, fact), label[fact]]);
}

const VERSION = '(?:[.-]?(?<a>[0-9A-Z])[.-]?(?<b>[0-9A-Z]))?';

function named(stem: string, extensions: string): RegExp {
  return new RegExp(`^(?:${stem})${VERSION}(?:\\.(?:${extensions}))?$`, 'i');
}

/** The PC and SFOC names of section 1.4.5, and those in the headings of section 4.2.2. */
const FILE_NAMES: readonly (readonly [RegExp, Label])[] = [
  [named('DECOM(?<map>\\d)?', 'TXT|DBF|DCM|MAP'), { kind: 'decom' }],
  [named('DECAL(?:M|-MAP)', 'TXT|DBF|CPT'), { kind: 'decal', radarMode: 'mapping' }],
  [named('DECAL(?:S|-SBY)', 'TXT|DBF|CPT'), { kind: 'decal', radarMode: 'standby' }],
  [named('STATUS|STAT|DECAL-ST|DN-EU-ST', 'TXT|DBF|DST'), { kind: 'status' }],
  [named('COEF|DECAL-CC|DN-EU-CC', 'TXT|DBF|DCC'), { kind: 'coefficients' }],
  [/^INT(?:(?<a>[0-9A-Z])-(?<b>[0-9A-Z]))?\.(?:TXT|DBF)$/i, { kind: 'interpolation' }],
  [named('DECAL-IT|DN-EU-IT', 'TXT|DBF|DIT'), { kind: 'interpolation' }],
  [named('DECAL', 'TXT|DBF|CPT'), { kind: 'decal' }],
  [named('DMDCC[L1]', 'SRC|TXT'), { kind: 'ccl' }],
  [/\.DCM$/i, { kind: 'decom' }],
  [/\.CPT$/i, { kind: 'decal' }],
  [/\.DST$/i, { kind: 'status' }],
  [/\.DCC$/i, { kind: 'coefficients' }],
  [/\.DIT$/i, { kind: 'interpolation' }],
];

export function labelOfName(name: string): Label | undefined {
  for (const [pattern, label] of FILE_NAMES) {
    const match = pattern.exec(name);
    if (!match) continue;
    const { map, a, b } = match.groups ?? {};
    return compact({ ...label, mapSequence: map, version: a && `${a}.${b}`.toUpperCase() });
  }
  return undefined;
}

export function fileNames(label: Label): { pc: string; sfoc: string } {
  const [map, dotted] = [factOf(label, 'mapSequence'), factOf(label, 'version')];
  const [joined, dashed] = [dotted.replace('.', ''), dotted.replace('.', '-')];
  const standby = label.radarMode === 'standby';
  return {
    decom: { pc: `DECOM${map}${joined}.TXT`, sfoc: `DECOM${map}.${dotted}.DCM` },
    decal: { pc: `DECAL${standby ? 'S' : 'M'}${joined}.TXT`, sfoc: `DECAL-${standby ? 'SBY' : 'MAP'}.${dotted}.CPT` },
    status: { pc: `STAT${dashed}.TXT`, sfoc: `DECAL-ST.${dotted}.DST` },
    coefficients: { pc: `COEF${dashed}.TXT`, sfoc: `DECAL-CC.${dotted}.DCC` },
    interpolation: { pc: `INT${dashed}.TXT`, sfoc: `DECAL-IT.${dotted}.DIT` },
    ccl: { pc: `DMDCCL.${dashed}`, sfoc: `dmdccl.${dotted}.src` },
  }[label.kind];
}
