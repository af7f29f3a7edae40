import { EXACT_BITS } from '../../../../codec/values/bits.js';
import { countBits } from '../../../../layout/index.js';
import { integerRange, type BitRun, type IntegerEncoding } from '../../../../model/index.js';
import { findValueRuns, type CountReading } from './counts.js';
import { compare, joinTests, type ParserTest } from './logic.js';
import { nameHelper, type PlacedValue } from './placed-value.js';
import { advance, type BitPlace } from './places.js';
import type { PacketRoute } from './route.js';

/** An integer in pieces, read as its widest piece. Each value of the other pieces has a reading of its own. */
export interface JoinedReading {
  readonly place: BitPlace;
  readonly encoding: IntegerEncoding;
  readonly cases: readonly { readonly when: ParserTest; readonly reading: CountReading }[];
}

/** The other pieces take a calibrator for each of their values. */
const MAX_OTHER_BITS = 8;

/** Declares the other pieces as helpers. Undefined for a value in one piece, or one whose other pieces are too wide. */
export function planJoinedReading(value: PlacedValue, route: PacketRoute): JoinedReading | undefined {
  const { encoding: whole } = value;
  if (whole.kind !== 'integer' || (whole.form !== 'unsigned' && whole.form !== 'twosComplement')) return undefined;
  const runs = findValueRuns(whole, value.runs) ?? [];
  const [widest] = runs.toSorted((a, b) => b.sizeInBits - a.sizeInBits);
  if (!widest || runs.length < 2 || whole.sizeInBits > EXACT_BITS) return undefined;
  if (whole.sizeInBits - widest.sizeInBits > MAX_OTHER_BITS) return undefined;

  const encodePiece = (run: BitRun): IntegerEncoding => {
    return { kind: 'integer', form: run === runs[0] ? whole.form : 'unsigned', sizeInBits: run.sizeInBits };
  };
  const weigh = (run: BitRun): number => 2 ** countBits(runs.slice(runs.indexOf(run) + 1));
  let sums: { tests: ParserTest[]; sum: number }[] = [{ tests: [], sum: 0 }];
  for (const [at, run] of runs.entries()) {
    if (run === widest) continue;
    const type = { kind: 'integer', encoding: encodePiece(run) } as const;
    const { name } = route.addRead({ stem: nameHelper(value, `PART${at}`), type }, advance(value.place, run.offset));
    const least = Number(integerRange(type.encoding).min);
    const counts = Array.from({ length: 2 ** run.sizeInBits }, (_, step) => least + step);
    sums = sums.flatMap(({ tests, sum }) =>
      counts.map((count) => ({
        tests: [...tests, compare({ name, on: 'raw' }, '==', count)],
        sum: sum + count * weigh(run),
      })),
    );
  }
  const encoding = encodePiece(widest);
  const slope = weigh(widest);
  const cases = sums.map(({ tests, sum }) => ({
    when: joinTests('all', tests),
    reading: { encoding, stretches: [{ ...integerRange(encoding), origin: -sum / slope, slope }] },
  }));
  return { place: advance(value.place, widest.offset), encoding, cases };
}
