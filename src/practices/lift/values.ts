import type { ItemReport } from '../../adapt/item-report.js';
import {
  compact,
  isScalarType,
  sameData,
  toNumeric,
  type Argument,
  type Encoding,
  type Parameter,
  type ScalarType,
  type State,
} from '../../model/index.js';
import { isSigned } from '../lower/encoding.js';
import { keepNarrowing } from '../lower/valid-range.js';
import { restoreItem, VALUE_FACETS, type Remainder } from '../map/facets.js';

type Valued = Parameter | Argument;

const ALARM_PARTS = ['ranges', 'states', 'otherStates', 'masks', 'conditions', 'change', 'triggerCount'] as const;

export interface Lifted<T extends Valued> {
  /** As the source had it, with any edits. */
  readonly item: T;
  /** The same meaning, in the encoding of the DEM. */
  readonly inDem: T;
}

/** Names an item of the map that was deleted from the XTCE. */
export function reportRemoved(kind: string, report: ItemReport): void {
  report.warn('map-item-removed', `the XTCE no longer has this ${kind}, so it is left out`);
}

export function reportUnheld(what: string, report: ItemReport): void {
  report.warn('map-edit-unused', `the XTCE gives it ${what}, which the profile does not allow, so that is left out`);
}

/** A DEM is big-endian whatever the source is, so an edit to its encoding says nothing of the source's order. */
function inSourceOrder(edited: Encoding | undefined, stored: Encoding | undefined): Encoding | undefined {
  if (!edited || !stored || edited.sizeInBits !== stored.sizeInBits) return edited;
  return compact({ ...edited, byteOrder: stored.byteOrder, bitOrder: stored.bitOrder });
}

/** The profile has no ASCII, and writes UTF-8 for it, which has the same bytes but takes more characters. */
function keepAscii(inDem: Encoding | undefined, source: Encoding | undefined): Encoding | undefined {
  const isAscii = source?.kind === 'string' && source.charset === 'ascii';
  return isAscii && inDem?.kind === 'string' && inDem.charset === 'utf-8' ? { ...inDem, charset: 'ascii' } : inDem;
}

/** Edited states are read back as signed if the source's were, and keep what the map knows of those left unchanged. */
function editedStates(states: readonly State[], stored: readonly State[], signedBits: number | undefined): State[] {
  return states.map((state) => {
    const value = signedBits ? toNumeric(BigInt.asIntN(signedBits, BigInt(state.value))) : state.value;
    const kept = stored.find((old) => old.label === state.label && old.value === value && old.maxValue === undefined);
    return kept ?? { ...state, value };
  });
}

/** Drops what the map holds about a part that the XTCE no longer has, and mends what an edit would otherwise change. */
function reconciled(type: ScalarType, current: ScalarType, remainder: Remainder): ScalarType {
  const { alarm, calibrator } = type;
  const stored = (remainder.rest.type ?? {}) as Partial<ScalarType & { states: State[] }>;
  const newLimits = alarm?.ranges && sameData(alarm.ranges, current.alarm?.ranges) && !stored.alarm?.ranges;
  const onRaw = alarm?.onRaw ?? (newLimits && calibrator?.toEng && !current.calibrator ? true : undefined);
  const hasAlarm = alarm && ALARM_PARTS.some((part) => alarm[part]);
  const result = compact({
    ...type,
    encoding: inSourceOrder(type.encoding, stored.encoding),
    calibrator: (calibrator?.toEng ?? calibrator?.toRaw) ? calibrator : undefined,
    alarm: hasAlarm ? compact({ ...alarm, triggerCount: alarm.triggerCount ?? 1, onRaw }) : undefined,
  });
  if (result.kind !== 'enumerated' || current.kind !== 'enumerated') return result;
  if (!stored.states || sameData(result.states, stored.states)) return result;
  const signedBits = isSigned(type.encoding) ? Number(current.encoding?.sizeInBits) : undefined;
  return { ...result, states: editedStates(result.states, stored.states, signedBits) };
}

/** The item of the XTCE, in the form in which lowering recorded it. */
export function normalised<T extends Valued>(item: T): T {
  const { initialValue, ...type } = item.type;
  return initialValue === undefined ? item : { ...item, type, initialValue: item.initialValue ?? initialValue };
}

export function liftValue<T extends Valued>(remainder: Remainder, current: T, report: ItemReport): Lifted<T> {
  const restored = restoreItem<T>(remainder, normalised(current), VALUE_FACETS, report);
  if (!Object.hasOwn(restored, 'type')) {
    report.error('map-invalid', 'the map has lost its type; converting the source again rewrites it');
    return { item: current, inDem: current };
  }
  if (!isScalarType(restored.type) || !isScalarType(current.type)) {
    report.error('map-conflict', 'the XTCE gives it a type that the Required Practices do not allow');
    return { item: current, inDem: current };
  }
  const { contextAlarms, contextCalibrators, alarm } = current.type;
  if (contextAlarms ?? contextCalibrators) reportUnheld('switched limits or calibrators', report);
  if (alarm?.conditions ?? alarm?.clearCount) reportUnheld('alarm conditions or a count for clearing', report);
  const type = reconciled(restored.type, current.type, remainder);
  const item = { ...restored, type, source: current.source };
  const encoding = keepAscii(current.type.encoding, type.encoding);
  const signed = current.type.kind === 'enumerated' && encoding?.kind === 'integer' && isSigned(type.encoding);
  const inDem = { ...type, encoding: signed ? { ...encoding, form: 'twosComplement' as const } : encoding };
  const narrowed = keepNarrowing(type, current.type);
  return { item, inDem: { ...item, type: narrowed ? { ...inDem, validRanges: [narrowed] } : inDem } };
}
