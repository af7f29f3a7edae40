import { findSecondsCurve } from '../../../../adapt/curves/index.js';
import { minus, toNumber } from '../../../../c3i/ratio.js';
import { parseEpoch } from '../../../../c3i/time.js';
import { resultOrFault } from '../../../../codec/faults.js';
import { through } from '../../../../layout/index.js';
import { compact, XtcekitError, type BitRun, type NumberType, type TimeType } from '../../../../model/index.js';
import { findPlainEncoding } from '../shared/encodings.js';
import { makeUnsigned } from './bits.js';

/**
 * A time from the epoch that Yamcs counts as the source does: UNIX where days have 86,400 seconds, and GPS where leap
 * seconds count. Undefined when its epoch is no date.
 */
export function moveEpoch(type: TimeType): TimeType | undefined {
  const { epoch, offset = 0 } = type;
  if (epoch === undefined) return undefined;
  const own = resultOrFault(() => parseEpoch(epoch));
  if (own instanceof XtcekitError) return undefined;
  const common = own.atomic ? 'GPS' : 'UNIX';
  const shift = toNumber(minus(own.start, parseEpoch(common).start));
  return compact({ ...type, epoch: common, offset: offset + shift || undefined });
}

/** A time as a number of seconds, or as its count where no straight line gives those. */
export function restateAsSeconds(type: TimeType): NumberType {
  const { scale, offset, fine, epoch, relativeTo, ...rest } = type;
  const toEng = findSecondsCurve(type);
  const isScaled = toEng && (toEng.coefficients[1] !== 1 || offset);
  return compact({ ...rest, kind: 'float', calibrator: type.calibrator ?? (isScaled ? { toEng } : undefined) });
}

/** One of the two fields of a split time, and the bit at which it starts. */
export interface TimePart {
  readonly type: TimeType;
  readonly offset: number;
}

/** A time as a coarse count, and a fine one that is to count from it. Undefined unless Yamcs can find each. */
export function splitTime(
  type: TimeType,
  runs: readonly BitRun[],
  isAligned: boolean,
): [TimePart, TimePart] | undefined {
  const { encoding, scale, offset, fine, epoch, relativeTo } = type;
  if (encoding?.kind !== 'integer') return undefined;
  const fineBits = fine?.sizeInBits ?? Math.floor(encoding.sizeInBits / 2);
  const coarseBits = encoding.sizeInBits - fineBits;
  const locate = (start: number, sizeInBits: number): BitRun[] => through([{ offset: start, sizeInBits }], runs);
  if (fineBits < 1 || coarseBits < 1 || !['unsigned', 'twosComplement'].includes(encoding.form)) return undefined;
  const high = findPlainEncoding(
    { ...makeUnsigned(coarseBits), form: encoding.form },
    locate(0, coarseBits),
    isAligned,
  );
  const low = findPlainEncoding(makeUnsigned(fineBits), locate(coarseBits, fineBits), isAligned);
  if (!high || !low) return undefined;

  const coarseScale = fine ? scale : scale * 2 ** fineBits;
  const coarse = { kind: type.kind, encoding: high.encoding, scale: coarseScale, offset, epoch, relativeTo };
  const counted = { encoding: low.encoding, scale: fine ? 1 / fine.ticksPerSecond : scale };
  const ticks = { ...type, ...counted, offset: undefined, fine: undefined, epoch: undefined };
  return [
    { type: compact(coarse), offset: high.offset },
    { type: compact(ticks), offset: low.offset },
  ];
}
