import type { ItemReport } from '../../../../adapt/item-report.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import {
  closedInterval,
  compact,
  nonEmpty,
  overlap,
  unite,
  type Calibrator,
  type Context,
  type NumberType,
  type ScalarType,
} from '../../../../model/index.js';
import type { CountReading } from './counts.js';
import { NO_VALUE, splitCalibration, type CurvePiece } from './curves.js';
import { ALWAYS, compare, joinTests, listAlternatives, NEVER, testWithin, type ParserTest } from './logic.js';
import { OWN_RAW } from './parameters.js';

/** A calibration, and the test under which it applies. */
export interface CalibrationChoice {
  readonly when: ParserTest;
  readonly use: Calibrator | undefined;
  /** Where the count means something else under this test. */
  readonly reading?: CountReading;
}

function testCount({ counts, curve }: CurvePiece, { encoding }: CountReading): ParserTest {
  if (encoding.kind === 'float') {
    const test = testWithin(OWN_RAW, counts);
    // A spline fails on NaN, which no comparison lets through.
    return test === ALWAYS && curve.kind === 'spline' ? compare(OWN_RAW, '>=', -Infinity) : test;
  }
  const possible = closedInterval(encodedRange(encoding));
  const [whole] = overlap(unite([counts], true), [possible]);
  return whole ? testWithin(OWN_RAW, whole, possible) : NEVER;
}

/**
 * A number's type, with a context for each piece of each calibration. The last choice is the default.
 * Undefined when one of them has no form that the parser runs.
 */
export function buildNumberType(
  source: ScalarType,
  reading: CountReading,
  choices: readonly CalibrationChoice[],
  report: ItemReport,
): NumberType | undefined {
  const { encoding, stretches } = reading;
  if (!stretches && choices.every(({ use }) => !use)) return { kind: encoding.kind, encoding };

  const contexts: Context<Calibrator>[] = [];
  for (const { when, use, reading: own = reading } of choices) {
    const pieces = splitCalibration(source, use, own, report);
    if (!pieces) return undefined;
    for (const piece of [...pieces, { counts: {}, curve: NO_VALUE }]) {
      const ownTest = testCount(piece, reading);
      // Only a plain list of comparisons can read the count that is being calibrated.
      const alternatives = ownTest === ALWAYS ? [when] : listAlternatives(joinTests('all', [when, ownTest]));
      if (!alternatives) return undefined;
      const calibrator = { toEng: piece.curve };
      if (alternatives.includes(ALWAYS)) {
        return compact<NumberType>({ kind: 'float', encoding, calibrator, contextCalibrators: nonEmpty(contexts) });
      }
      contexts.push(...alternatives.filter((test) => test !== NEVER).map((test) => ({ when: test, use: calibrator })));
      if (ownTest === ALWAYS) break;
    }
  }
  return undefined;
}
