import { countBits } from '../../layout/index.js';
import { atBit, toNumeric, type BitRun, type ComputedEntry, type FixedEntry } from '../../model/index.js';
import type { DbxCatalog } from './records/catalog.js';
import { isWhole } from './records/numbers.js';
import type { DbxRow } from './records/row.js';
import { isInteger } from './type-codes.js';
import { readSlot, readTypeCode, runsOf } from './words.js';

export const LOCAL_HEADER = 'GBL_LCLHDR';
export const PRIMARY_HEADER_BITS = 48;
/** A CCSDS command's stated length leaves out its primary header and one more byte. */
export const UNCOUNTED_BITS = PRIMARY_HEADER_BITS + 8;
export const SPARE_BIT = 'SH_SPARE';
export const APID_FIELD = 'PH_APPID';
export const FUNCTION_FIELD = 'SH_FUN_CODE';
const SECONDARY_FLAG = 'PH_SEC_HDR';
const LENGTH_FIELD = 'PH_PKT_LEN';
const PACKET_LENGTH = { kind: 'length', unitInBits: 8, adjustment: -7 } as const;
const FILLED_IN = [APID_FIELD, FUNCTION_FIELD, LENGTH_FIELD];

export interface HeaderField {
  readonly name: string;
  /** Most significant first. */
  readonly runs: readonly BitRun[];
  readonly value: bigint;
}

const STANDARD: readonly HeaderField[] = (
  [
    ['PH_VERSION', 0, 3, 0n],
    ['PH_TYPE', 3, 1, 1n],
    [SECONDARY_FLAG, 4, 1, 1n],
    [APID_FIELD, 5, 11, 0n],
    ['PH_SEQ_FLAGS', 16, 2, 3n],
    ['PH_SEQ_COUNT', 18, 14, 0n],
    [LENGTH_FIELD, 32, 16, 0n],
    [SPARE_BIT, 48, 1, 0n],
    [FUNCTION_FIELD, 49, 15, 0n],
  ] as const
).map(([name, offset, sizeInBits, value]) => ({ name, runs: [{ offset, sizeInBits }], value }));

/** The offset of each bit of some runs, in order. */
export function bitsOf(runs: readonly BitRun[]): number[] {
  return runs.flatMap(({ offset, sizeInBits }) => Array.from({ length: sizeInBits }, (_, bit) => offset + bit));
}

function readField(row: DbxRow, catalog: DbxCatalog): HeaderField | undefined {
  const name = row.key();
  const slot = readSlot(row, row.require('type') ? readTypeCode(row) : undefined, () => undefined);
  if (!slot) return undefined;
  const runs = runsOf(slot);
  if (!isInteger(slot.code) || (name === LENGTH_FIELD && runs.length > 1)) {
    return row.error('itos-bad-header', 'type', `this header field cannot be a ${slot.code.name}`, 'ITOS 6.2');
  }
  const set = catalog.values(row);
  const usual = set.find((value) => value.key('label') === 'DEFAULT')?.number('value');
  const value = usual ?? (row.number('low') === row.number('high') ? row.number('low') : undefined);
  if (value !== undefined) {
    const wrap = slot.code.kind === 'signed' ? BigInt.asIntN : BigInt.asUintN;
    if (isWhole(value) && wrap(slot.sizeInBits, BigInt(value)) === BigInt(value))
      return { name, runs, value: BigInt(value) };
    return row.error('itos-out-of-range', 'low', `${value} does not fit its ${slot.sizeInBits} bits`);
  }
  const standard = STANDARD.find((field) => field.name === name || JSON.stringify(field.runs) === JSON.stringify(runs));
  if (!standard) row.warning('itos-header-assumed', 'low', 'it has no fixed value, so it is sent as 0', 'ITOS 6.2');
  return { name, runs, value: standard?.value ?? 0n };
}

/** What is left of a field that is one run, once other fields have taken some of its bits. */
export function remainder(field: HeaderField, taken: ReadonlySet<number>): HeaderField[] {
  const bits = bitsOf(field.runs);
  const parts: { name: string; runs: [{ offset: number; sizeInBits: number }]; value: bigint }[] = [];
  bits.forEach((offset, at) => {
    if (taken.has(offset)) return;
    const [last, bit] = [parts.at(-1), (field.value >> BigInt(bits.length - 1 - at)) & 1n];
    if (last && last.runs[0].offset + last.runs[0].sizeInBits === offset) {
      last.runs[0].sizeInBits++;
      last.value = last.value * 2n + bit;
    } else parts.push({ name: field.name, runs: [{ offset, sizeInBits: 1 }], value: bit });
  });
  return parts;
}

/** The header of every CCSDS command: the standard one, except where GBL_LCLHDR's fields say otherwise. */
export function readHeader(catalog: DbxCatalog): HeaderField[] {
  const rows = catalog.fields(LOCAL_HEADER);
  const names = new Set(rows.map((row) => row.key()));
  const needed = STANDARD.filter(({ name }) => FILLED_IN.includes(name) && !names.has(name));
  const reserved = new Set(needed.flatMap(({ runs }) => bitsOf(runs)));
  const taken = new Set<number>();
  const local = rows.flatMap((row) => {
    const field = readField(row, catalog);
    const bits = bitsOf(field?.runs ?? []);
    if (bits.some((bit) => taken.has(bit) || reserved.has(bit))) {
      return row.error('itos-bad-header', 'startByte', 'it overlaps another field of the header', 'ITOS 6.2') ?? [];
    }
    for (const bit of bits) taken.add(bit);
    return field ?? [];
  });
  const standard = STANDARD.filter(({ name }) => !local.some((field) => field.name === name));
  return [...standard.flatMap((field) => remainder(field, taken)), ...local].sort(
    (a, b) => (a.runs[0]?.offset ?? 0) - (b.runs[0]?.offset ?? 0),
  );
}

/** One command's header. With no function code there is no secondary header, and its flag is 0. */
export function headerEntries(
  header: readonly HeaderField[],
  apid: number,
  functionCode: number | undefined,
): ((FixedEntry | ComputedEntry) & { readonly position: { readonly offset: number } })[] {
  const given = new Map([
    [APID_FIELD, apid],
    [FUNCTION_FIELD, functionCode],
    [SECONDARY_FLAG, functionCode === undefined ? 0 : undefined],
  ]);
  return header.flatMap((field) => {
    const { name, runs } = field;
    if (functionCode === undefined && runs.some(({ offset }) => offset >= PRIMARY_HEADER_BITS)) return [];
    const value = BigInt(given.get(name) ?? field.value);
    let below = countBits(field.runs);
    return runs.map(({ offset, sizeInBits }) => {
      below -= sizeInBits;
      const common = { name, position: { ...atBit(offset), offset }, sizeInBits, annotations: { 'itos.header': name } };
      if (name === LENGTH_FIELD) return { kind: 'computed', ...common, computation: PACKET_LENGTH };
      return { kind: 'fixed', ...common, value: toNumeric(BigInt.asUintN(sizeInBits, value >> BigInt(below))) };
    });
  });
}
