import { findSecondsCurve } from '../../../../adapt/curves/index.js';
import { rebaseRuns, joinRuns, through } from '../../../../layout/index.js';
import {
  compact,
  polynomial,
  sameData,
  type IntegerEncoding,
  type NumberType,
  type Polynomial,
  type TimeType,
} from '../../../../model/index.js';
import { findValueRuns, planCountReading } from './counts.js';
import { SAME_VALUE } from './curves.js';
import { DIFFERS } from './findings.js';
import type { PlacedValue } from './placed-value.js';
import { advance } from './places.js';

function makeSeconds(toEng: Polynomial): NumberType {
  return compact({
    kind: 'float',
    units: [{ text: 's' }],
    calibrator: sameData(toEng, SAME_VALUE) ? undefined : { toEng },
  });
}

/** Some of a time's bits, counted from its most significant, as a value of their own. */
function takePart(value: PlacedValue, encoding: IntegerEncoding, offset: number, type: NumberType): PlacedValue {
  const all = findValueRuns(value.encoding as IntegerEncoding, value.runs) ?? [];
  const part = rebaseRuns(joinRuns(through([{ offset, sizeInBits: encoding.sizeInBits }], all)));
  return { ...value, type, encoding, runs: part.runs, place: advance(value.place, part.offset) };
}

/** A time as seconds. Where no one count gives those, it is two values to add: the whole part, and the fine one. */
export function restateAsSeconds(value: PlacedValue, time: TimeType): { whole: PlacedValue; fine?: PlacedValue } {
  const { encoding, report, runs } = value;
  const { fine, scale, offset = 0, relativeTo, epoch } = time;
  const since = relativeTo?.name ?? epoch;
  const from = time.kind === 'absoluteTime' && since !== undefined ? ` from ${since}` : '';
  const curve = findSecondsCurve(time);
  if (time.calibrator ?? time.contextCalibrators) {
    if (from || !sameData(curve, SAME_VALUE)) report.warn(DIFFERS, 'spp will give its calibrated count, and no time');
    const { calibrator, contextCalibrators } = time;
    return { whole: { ...value, type: compact({ kind: 'float', calibrator, contextCalibrators }) } };
  }
  const isSplit =
    fine && encoding.kind === 'integer' && encoding.sizeInBits > fine.sizeInBits && findValueRuns(encoding, runs);
  if (!isSplit || (curve && planCountReading(encoding, runs))) {
    if (!curve) report.warn(DIFFERS, 'spp will give its count, and no time');
    else if (from) report.warn('xtce-dialect-seconds', `spp has no dates, and will give it as seconds${from}`);
    return { whole: { ...value, type: curve ? makeSeconds(curve) : { kind: 'integer' } } };
  }
  const wholeBits = encoding.sizeInBits - fine.sizeInBits;
  const wholeEncoding = { kind: 'integer', form: encoding.form, sizeInBits: wholeBits } as const;
  const fineEncoding = { kind: 'integer', form: 'unsigned', sizeInBits: fine.sizeInBits } as const;
  const effect = `will give the whole part as seconds${from}, and the seconds to add under its name with _FINE`;
  report.warn('xtce-dialect-seconds', `spp cannot join the two parts of this time, and ${effect}`);
  return {
    whole: takePart(value, wholeEncoding, 0, makeSeconds(polynomial([offset, scale]))),
    fine: takePart(value, fineEncoding, wholeBits, makeSeconds(polynomial([0, 1 / fine.ticksPerSecond]))),
  };
}
