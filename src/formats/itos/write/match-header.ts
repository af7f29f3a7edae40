import type { BitRun, FixedBits } from '../../../model/index.js';
import { APID_FIELD, bitsOf, FUNCTION_FIELD, headerEntries, SPARE_BIT, type HeaderField } from '../command-header.js';
import { MAX_CCSDS_APID } from '../records/layouts.js';
import { covers } from '../words.js';

/** Bits of a command that are the same every time that it is sent. */
export interface Constant extends BitRun {
  readonly name: string;
  readonly value: bigint;
}

export interface MatchedHeader {
  readonly apid: number;
  readonly functionCode?: number;
  /** The bits that ITOS will fill in. */
  readonly bits: ReadonlySet<number>;
}

/** The number that constants put in some bits. Undefined if they leave out one for which `isZero` does not hold. */
export function readConstant(
  constants: readonly FixedBits[],
  runs: readonly BitRun[],
  isZero: (bit: number) => boolean = () => false,
): bigint | undefined {
  let value = 0n;
  for (const bit of bitsOf(runs)) {
    const part = constants.find((constant) => covers(constant, bit));
    if (!part && !isZero(bit)) return undefined;
    value = 2n * value + (part ? (BigInt(part.value) >> BigInt(part.offset + part.sizeInBits - 1 - bit)) & 1n : 0n);
  }
  return value;
}

/** The APID and function code from which ITOS would build exactly these header bits, if there are any. */
export function matchHeader(
  header: readonly HeaderField[],
  constants: readonly Constant[],
  variables: readonly BitRun[],
  sizeInBits: number,
): MatchedHeader | undefined {
  const isUnused = (bit: number): boolean => bit < sizeInBits && !variables.some((run) => covers(run, bit));
  const [apid, code] = [APID_FIELD, FUNCTION_FIELD].map((name) =>
    readConstant(constants, header.find((it) => it.name === name)?.runs ?? []),
  );
  if (apid === undefined || apid > MAX_CCSDS_APID) return undefined;
  for (const functionCode of code === undefined ? [undefined] : [Number(code), undefined]) {
    const entries = headerEntries(header, Number(apid), functionCode)
      .map((entry) => ({ entry, offset: entry.position.offset, sizeInBits: entry.sizeInBits }))
      .filter((run) => run.entry.name !== SPARE_BIT || readConstant(constants, [run], isUnused) === 0n);
    const agrees = (run: (typeof entries)[number]): boolean =>
      readConstant(constants, [run], isUnused) ===
      BigInt(run.entry.kind === 'fixed' ? run.entry.value : sizeInBits / 8 - 7);
    if (entries.every(agrees)) return { apid: Number(apid), functionCode, bits: new Set(bitsOf(entries)) };
  }
  return undefined;
}
