import type { AlarmLevel, Domain, PlainCurve, ScalarType, State } from '../../model/index.js';
import type { ItemReport } from '../item-report.js';

/** The diagnostic code for each way in which an alarm can differ. Where one is absent, `lost` or `changed` serves. */
export type LimitCodes = Readonly<Record<'lost' | 'changed', string> & Partial<Record<LimitDifference, string>>>;

type LimitDifference = 'levelLost' | 'levelChanged' | 'trigger' | 'clear' | 'unlabelled' | 'contexts';

/** What a target's limits can say. */
export interface LimitCapabilities {
  /** As a sentence names it. */
  readonly name: string;
  /** The level that stands for each level that it lacks. */
  readonly levels: Partial<Record<AlarmLevel, AlarmLevel>>;
  /** What a value equal to a limit is. With `either`, each limit says. */
  readonly onLimit: 'alarm' | 'normal' | 'either';
  /** Whether limits can apply to the raw value of a calibrated parameter. */
  readonly rawLimits?: true;
  /** `double` holds any double. `column` is a few digits, too few to tell one double from the next. */
  readonly precision: 'double' | 'column';
  /** One range a level that alarms `outside`; the same, or else all inside, for `uniform`; or `any` at all. */
  readonly ranges: 'outside' | 'uniform' | 'any';
  /** Each level must lie within the milder ones. */
  readonly nested?: true;
  /** An enumeration has `limits` on its raw value, or a level for each of its `labels` or its labelled `values`. */
  readonly states: 'limits' | 'labels' | 'values';
  readonly masks?: true;
  readonly conditions?: true;
  /** Sets that a condition chooses. */
  readonly contexts?: true;
  /** Between two samples: that there is a change at `all`, its `size`, or a `signed` step. Or `any` kind. */
  readonly change: 'all' | 'size' | 'signed' | 'any';
  /** The one level of change alarm, unless that is of `any` kind. Absent for `emergency`. */
  readonly changeLevel?: AlarmLevel;
  /** The least and the most samples in a row that raise an alarm, and that clear it. */
  readonly triggerCounts: readonly [number, number];
  readonly clearCounts: readonly [number, number];
  readonly codes: LimitCodes;
  /** Ends the warning about a part that is left out. */
  readonly afterLoss?: string;
}

/** The value that an alarm watches, as a target has it. */
export interface LimitedValue {
  readonly type: ScalarType;
  /**
   * The curve that is written. It is `irregular` when the target has no one plain curve, `lost` when only the source
   * has an engineering value, and absent when neither has.
   */
  readonly conversion?: PlainCurve | 'irregular' | 'lost';
  /** Present when the target takes it for an enumeration. */
  readonly states?: readonly State[];
}

/** One alarm on its way to a target. */
export interface Restating extends LimitedValue {
  readonly target: LimitCapabilities;
  readonly report: ItemReport;
  /** Every raw value, valid or not, since any of them may raise an alarm. */
  readonly raw: Domain;
  readonly onRaw: boolean;
  /** A limit on counts is converted to a value between two of them. */
  readonly halfway: boolean;
}

/** A type whose fields are all listed. Once the model gives it another, nothing can be passed as it until that is handled. */
export type WithOnly<T, Field extends keyof T> = keyof T extends Field ? T : never;

type LimitReport = Pick<Restating, 'target' | 'report'>;

/** Warns that a part of an alarm means something else in the target. */
export function alter({ target, report }: LimitReport, kind: keyof LimitCodes, cause: string): void {
  report.warn(target.codes[kind] ?? target.codes.changed, cause);
}

/** Warns that a part of an alarm is left out. */
export function lose({ target, report }: LimitReport, cause: string, kind: keyof LimitCodes = 'lost'): undefined {
  return report.warn(target.codes[kind] ?? target.codes.lost, cause + (target.afterLoss ?? ''));
}
