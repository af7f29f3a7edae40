import { countBits } from '../../layout/index.js';
import { XtcekitError, type BitRun, type FixedBits } from '../../model/index.js';
import { bytesOfInteger } from '../values/bits.js';
import { outOfRange } from '../faults.js';

/** Bits and where they go, from the first bit of the message. */
export interface PlacedBits {
  readonly name: string;
  readonly runs: readonly BitRun[];
  /** Right-aligned. Absent for a field that has no value. */
  readonly bytes?: Uint8Array;
  /** A default, which gives way to any other value for the same bits. */
  readonly weak?: boolean;
}

export function fixedPlacement(name: string, { offset, sizeInBits, value }: FixedBits, weak = false): PlacedBits {
  if (!(value >= 0 && value < 2 ** sizeInBits)) throw outOfRange(`${name}: ${value} does not fit ${sizeInBits} bits`);
  return { name, runs: [{ offset, sizeInBits }], bytes: bytesOfInteger(value, sizeInBits), weak };
}

/** Visits a run a byte at a time, with the run's bits of that byte and how far they are from its low end. */
function eachByte(
  { offset, sizeInBits }: BitRun,
  visit: (at: number, mask: number, width: number, shift: number) => void,
): void {
  for (let bit = offset, end = offset + sizeInBits; bit < end;) {
    const width = Math.min(8 - (bit & 7), end - bit);
    const shift = 8 - (bit & 7) - width;
    visit(bit >>> 3, ((1 << width) - 1) << shift, width, shift);
    bit += width;
  }
}

/** A message being written, which knows the bits that have been given a value. */
export class Canvas {
  readonly bytes: Uint8Array;
  /** For each byte, its written bits, and above them those that are firm. */
  readonly #marks: Uint16Array;
  readonly #painted: PlacedBits[] = [];

  constructor(sizeInBytes: number) {
    this.bytes = new Uint8Array(sizeInBytes);
    this.#marks = new Uint16Array(sizeInBytes);
  }

  paint(placement: PlacedBits): void {
    const { runs, bytes, weak } = placement;
    if (!bytes) return;
    let from = 8 * bytes.length - countBits(runs);
    for (const run of runs) {
      eachByte(run, (at, mask, width, shift) => {
        const pair = ((bytes[from >>> 3] ?? 0) << 8) | (bytes[(from >>> 3) + 1] ?? 0);
        const bits = ((pair >>> (16 - (from & 7) - width)) << shift) & mask;
        const before = this.bytes[at] ?? 0;
        const marks = this.#marks[at] ?? 0;
        const clash = weak ? 0 : (before ^ bits) & mask & (marks >> 8);
        if (clash) throw this.#conflict(placement, 8 * at + Math.clz32(clash) - 24);
        const taken = weak ? mask & ~marks : mask;
        this.bytes[at] = (before & ~taken) | (bits & taken);
        this.#marks[at] = marks | mask | (weak ? 0 : mask << 8);
        from += width;
      });
    }
    if (!weak) this.#painted.push(placement);
  }

  covers(runs: readonly BitRun[]): boolean {
    let covered = true;
    for (const run of runs) eachByte(run, (at, mask) => (covered &&= ((this.#marks[at] ?? 0) & mask) === mask));
    return covered;
  }

  #conflict({ name }: PlacedBits, bit: number): XtcekitError {
    const other = this.#painted.find(({ runs }) =>
      runs.some((run) => bit >= run.offset && bit < run.offset + run.sizeInBits),
    );
    const message = `${name} and ${other?.name ?? name} share bit ${bit}, and give it different values`;
    return new XtcekitError('encode-conflict', message);
  }
}
