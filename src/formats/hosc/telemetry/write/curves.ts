import { polynomial, type Calibrator, type ScalarType } from '../../../../model/index.js';

/** A time is written as its count of seconds. */
export function calibratorOf(type: ScalarType): Calibrator | undefined {
  if (!('scale' in type) || type.calibrator) return type.calibrator;
  const slope = type.fine ? type.scale / 2 ** type.fine.sizeInBits : type.scale;
  return slope === 1 && !type.offset ? undefined : { toEng: polynomial([type.offset ?? 0, slope]) };
}
