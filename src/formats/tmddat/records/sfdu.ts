import { factOf, fileNames, HEADER_FACTS, type Label, type LabelFact } from './labels.js';
import type { TableKind } from './tables.js';

const LINE_END = '\r\n';
export const SFDU_START = 'CCSD1Z000001';
const KEYWORDS_START = 'NJPL1K00KL00';
export const MARKER_START = 'CCSD1R000003';
export const LENGTH_DIGITS = 8;

interface Product {
  readonly name: string;
  readonly objectType: string;
  readonly type: string;
  readonly decalName?: string;
}

export const PRODUCTS: Readonly<Record<TableKind, Product>> = {
  decom: { name: 'DECOM', objectType: 'DECOM_MAP', type: 'NJPL1I000170' },
  decal: { name: 'CPT', objectType: 'DECAL1', type: 'NJPL1I000171', decalName: 'CPT' },
  coefficients: { name: 'CALCOEFF', objectType: 'DECAL2', type: 'NJPL1I000172', decalName: 'CAL-COEFFS' },
  interpolation: { name: 'INTTABLE', objectType: 'DECAL3', type: 'NJPL1I000173', decalName: 'INT-TABLE' },
  status: { name: 'STATUS', objectType: 'DECAL4', type: 'NJPL1I000174', decalName: 'STATUS' },
};

const MAP_NAME_WIDTH = 12;

function labelled(label: string, value: string): string {
  return label + String(value.length).padStart(LENGTH_DIGITS, '0') + value;
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => line + LINE_END).join('');
}

function keywordsOf(label: Label, product: Product, date: Date): string[] {
  const facts = (...names: LabelFact[]): string[] =>
    names.map((fact) => `${HEADER_FACTS[fact].keyword}=${factOf(label, fact)}`);
  const common = [
    ...facts('missionId', 'spacecraftName', 'spacecraftId', 'missionName'),
    `PROCESS_TIME=${date.toISOString().slice(0, -1)}`,
    'DATA_TYPE=ENGINEERING',
    `DATA_SET_NAME=${fileNames(label).sfoc}`,
    `DATA_OBJECT_TYPE=${product.objectType}`,
  ];
  if (label.kind === 'decom') {
    const name = `MAP_NAME=${factOf(label, 'mapName').padEnd(MAP_NAME_WIDTH)}`;
    // A map has no stop in the specification, so one is written only where the source had one.
    const range = label.sclkStop ? facts('sclkStart', 'sclkStop') : facts('sclkStart');
    return [...common, ...facts('mapSequence', 'version'), name, ...range];
  }
  const mode = label.kind === 'decal' ? [`RADAR_MODE=${(label.radarMode ?? 'mapping').toUpperCase()}`] : [];
  const decalName = `DECAL_NAME=${product.decalName}`;
  return [...common, ...facts('version'), decalName, ...mode, ...facts('sclkStart', 'sclkStop')];
}

/** One table as an SFDU of section 4.2.2. */
export function wrapSfdu(kind: TableKind, label: Label, records: string, date: Date): string {
  const product = PRODUCTS[kind];
  const marker = (delimiter: string, ...more: string[]): string =>
    labelled(MARKER_START, joinLines([`DELIMITER=${delimiter}`, `PRODUCT_NAME=${product.name}`, ...more]));
  const keywords = labelled(KEYWORDS_START, joinLines(keywordsOf(label, product, date)));
  const header = labelled(SFDU_START, keywords + marker('SMARKER', `TYPE=${product.type}`, 'PROTOCOL=NONE'));
  return header + records + marker('EMARKER');
}
