import type { ItemReport } from '../../../../adapt/item-report.js';
import { listStates } from '../../../../adapt/plain-types.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import { integerBits } from '../../../../codec/values/integers.js';
import { through } from '../../../../layout/index.js';
import {
  closedInterval,
  compact,
  complement,
  findInputs,
  isPlainCurve,
  overlap,
  toNumeric,
  unite,
  type BitRun,
  type BooleanType,
  type EnumeratedType,
  type IntegerEncoding,
  type Interval,
  type Numeric,
  type State,
} from '../../../../model/index.js';
import { asInterval, cover } from '../shared/states.js';
import { reportLack } from './capabilities.js';

/** The most raw values whose bits are listed one by one. */
const MAX_LISTED_VALUES = 4096;

/** The least raw value that has no label. */
export function findUnlabelled({ states, encoding }: EnumeratedType): Numeric | undefined {
  const { min, max } = encodedRange(encoding);
  const all = closedInterval({ min: min < -(2 ** 31) ? -(2 ** 31) : min, max });
  const free = states.reduce((left, state) => overlap(left, complement(asInterval(state))), [all]);
  return unite(free, true)[0]?.min?.value;
}

/** A flag as the states that its labels name, since Yamcs has no alarm on a flag. */
export function restateFlag(type: BooleanType): EnumeratedType {
  const { trueLabel, falseLabel, initialValue, ...rest } = type;
  const states = listStates(type);
  const initialLabel = initialValue === undefined ? undefined : states[initialValue ? 1 : 0]?.label;
  return compact({ ...rest, kind: 'enumerated', states, initialValue: initialLabel });
}

/** Yamcs labels the raw value, so the states go back through any calibration. */
export function uncalibrateStates(type: EnumeratedType, report: ItemReport): EnumeratedType {
  const { calibrator, contextCalibrators, ...rest } = type;
  const curve = calibrator?.toEng;
  if (!calibrator && !contextCalibrators) return type;
  if (contextCalibrators || !isPlainCurve(curve))
    return reportLack(report, 'this calibration before its states', 'label the raw value') ?? rest;
  const encoded = [closedInterval(encodedRange(type.encoding))];
  const findRaw = (state: State): Interval[] => overlap(findInputs(curve, asInterval(state), true), encoded);
  return { ...rest, states: type.states.flatMap((state) => cover(state, findRaw(state))) };
}

/** The unsigned span that holds a raw value, whose bits lie in `runs` of it. */
export function spreadBits(raw: Numeric, encoding: IntegerEncoding, runs: readonly BitRun[], span: number): Numeric {
  const { sizeInBits } = encoding;
  const bits = BigInt(integerBits(encoding, raw));
  let spread = 0n;
  for (let bit = 0; bit < sizeInBits; bit++) {
    const [{ offset } = { offset: 0 }] = through([{ offset: bit, sizeInBits: 1 }], runs);
    spread |= ((bits >> BigInt(sizeInBits - 1 - bit)) & 1n) << BigInt(span - 1 - offset);
  }
  return toNumeric(spread);
}

/** The span that holds negative zero, in the forms that have one. */
function spreadNegativeZero(encoding: IntegerEncoding, runs: readonly BitRun[]): Numeric | undefined {
  const { form, sizeInBits } = encoding;
  if (form !== 'signMagnitude' && form !== 'onesComplement') return undefined;
  const sign = 1n << BigInt(sizeInBits - 1);
  const bits = form === 'signMagnitude' ? sign : 2n * sign - 1n;
  return spreadBits(toNumeric(bits), { ...encoding, form: 'unsigned' }, runs, sizeInBits);
}

/** States by the bits that are sent for them. Undefined when they are too many to list. */
export function recodeStates(
  states: readonly State[],
  encoding: IntegerEncoding,
  runs: readonly BitRun[],
): State[] | undefined {
  const encoded = [closedInterval(encodedRange(encoding))];
  const recoded: State[] = [];
  for (const { value, maxValue = value, ...state } of states.flatMap((one) =>
    cover(one, overlap([asInterval(one)], encoded)),
  )) {
    if (recoded.length + Number(maxValue) - Number(value) >= MAX_LISTED_VALUES) return undefined;
    for (let raw = BigInt(value); raw <= maxValue; raw++) {
      recoded.push({ ...state, value: spreadBits(toNumeric(raw), encoding, runs, encoding.sizeInBits) });
    }
    const otherZero = value <= 0 && maxValue >= 0 ? spreadNegativeZero(encoding, runs) : undefined;
    if (otherZero !== undefined) recoded.push({ ...state, value: otherZero });
  }
  return recoded;
}
