import { findForwardCurve } from '../../../../adapt/curves/index.js';
import { encodedDomain } from '../../../../adapt/ranges.js';
import { findOutputs } from '../../../../model/index.js';
import { formatNumber } from '../../delivery/index.js';
import { RANGE_END } from '../../tables/column.js';
import { MAX_FLOAT_CELL, clamp } from '../defaults.js';
import type { Selector } from '../read/selectors.js';
import { calibratorOf } from './curves.js';
import type { MeasurementLeaf } from './leaves.js';

/** The next value below that a floating point column holds in full. */
export function justBelow(value: number): number {
  const digits = Math.max(1, Math.floor(Math.log10(Math.abs(value))) + 1);
  const decimals = Math.max(0, 13 - digits);
  return clamp(Number((value - 10 ** -decimals).toFixed(decimals)), MAX_FLOAT_CELL);
}

/** The value that a floating point column will hold. Two bounds that differ may meet there. */
export function asWritten(value: number): number {
  return Number(formatNumber(value, RANGE_END) ?? (Math.abs(value) < 1 ? 0 : value));
}

export function holdsValues({ LOW_RANGE = -MAX_FLOAT_CELL, HIGH_RANGE = MAX_FLOAT_CELL }: Selector): boolean {
  return asWritten(LOW_RANGE) < asWritten(HIGH_RANGE);
}

/** Whether it can take a value beyond any that a column holds, so that the greatest is no stand-in for an open end. */
export function isUnbounded(leaf: MeasurementLeaf): boolean {
  const { type } = leaf.parameter;
  const domain = encodedDomain(leaf);
  if (domain.max > MAX_FLOAT_CELL) return true;
  return [calibratorOf(type), ...(type.contextCalibrators ?? []).map(({ use }) => use)].some((calibrator) => {
    const curve = calibrator && findForwardCurve(calibrator, leaf)?.curve;
    const outputs = curve && findOutputs(curve, domain);
    return outputs && Math.max(-outputs.min, outputs.max) >= MAX_FLOAT_CELL;
  });
}
