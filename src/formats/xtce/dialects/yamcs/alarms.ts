import { ItemReport } from '../../../../adapt/item-report.js';
import { restateAlarm } from '../../../../adapt/limits/index.js';
import { alarmingParts } from '../../../../adapt/limits/shapes.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import {
  allOf,
  compact,
  isPlainCurve,
  nonEmpty,
  severityOf,
  type Alarm,
  type AlarmLevel,
  type AlarmRange,
  type Comparison,
  type Condition,
  type ConditionAlarm,
  type Context,
  type EnumeratedType,
  type Interval,
  type Operand,
  type ScalarType,
} from '../../../../model/index.js';
import { findConversion } from '../../write/alarms.js';
import { reportLack, YAMCS_LIMITS } from './capabilities.js';
import { fitCondition, isCalibrated, Lack, type TypePairs } from './conditions.js';
import { asOperation, INPUT, operate } from './formulas.js';
import type { FittedScalar, ScalarPiece } from './scalars.js';
import { findUnlabelled, restateFlag } from './states.js';

/** The label that Yamcs gives to a raw value that has none. An alarm can name it once a state does. */
const NO_LABEL = 'UNDEF';

/** One parameter, while its alarms are fitted. */
export interface AlarmSite {
  readonly source: ScalarType;
  readonly fitted: FittedScalar;
  readonly name: string;
  readonly hasSamples: boolean;
  readonly types: TypePairs;
  readonly report: ItemReport;
}

function testInterval(operand: Operand, { min, max }: Interval): Condition {
  const tests: Comparison[] = [];
  if (min) tests.push({ kind: 'comparison', operand, operator: min.inclusive ? '>=' : '>', value: min.value });
  if (max) tests.push({ kind: 'comparison', operand, operator: max.inclusive ? '<=' : '<', value: max.value });
  return allOf(tests) ?? { kind: 'comparison', operand, operator: '==', value: operand };
}

/** Splits ranges into those that Yamcs has, one to a level that alarms outside, and the others. */
function splitRanges(ranges: readonly AlarmRange[] = []): { limits: AlarmRange[]; bands: AlarmRange[] } {
  const limits: AlarmRange[] = [];
  const bands: AlarmRange[] = [];
  for (const range of ranges) {
    const isLimit = range.when === 'outside' && !limits.some(({ level }) => level === range.level);
    (isLimit ? limits : bands).push(range);
  }
  return { limits, bands };
}

/** The same alarm, with every value at `level` or worse. */
function raiseAll(alarm: Alarm, level: AlarmLevel, type: ScalarType): Alarm {
  const isWorse = (other: AlarmLevel | 'normal'): boolean =>
    other !== 'normal' && severityOf(other) > severityOf(level);
  const { triggerCount, clearCount } = alarm;
  if (type.kind === 'enumerated') {
    const otherStates = alarm.otherStates && isWorse(alarm.otherStates) ? alarm.otherStates : level;
    const states = alarm.states?.map((state) => (isWorse(state.level) ? state : { ...state, level }));
    return compact({ triggerCount, clearCount, states, otherStates });
  }
  // No number lies strictly between zero and zero.
  const zero = { value: 0, inclusive: false };
  const worse = alarm.ranges?.filter((range) => isWorse(range.level)) ?? [];
  return compact({ triggerCount, clearCount, ranges: [{ level, when: 'outside', min: zero, max: zero }, ...worse] });
}

/** A set as the contexts that raise its bands and conditions, the most severe first, and the limits that remain. */
function openOut(alarm: Alarm, site: AlarmSite): { raised: Context<Alarm>[]; rest: Alarm } {
  const { limits, bands } = splitRanges(alarm.ranges);
  if (bands.length > 0 && site.hasSamples)
    reportLack(site.report, 'an alarm inside a range on several samples', "judge a message's samples by its last");
  const self: Operand = { name: site.name, on: 'eng' };
  const ofBands = bands.flatMap((range) =>
    alarmingParts(range).map((part): ConditionAlarm => ({ level: range.level, when: testInterval(self, part) })),
  );
  const triggers = [...ofBands, ...(alarm.conditions ?? [])].sort((a, b) => severityOf(b.level) - severityOf(a.level));
  const rest = compact({ ...alarm, ranges: nonEmpty(limits), conditions: undefined });
  return { raised: triggers.map(({ level, when }) => ({ when, use: raiseAll(rest, level, site.fitted.type) })), rest };
}

export function listSets({ alarm, contextAlarms = [] }: ScalarType): Alarm[] {
  return [alarm ?? [], contextAlarms.map(({ use }) => use)].flat();
}

/** Yamcs has no alarm on a mask, but a second parameter can read the same bits through one. */
export function addMaskedPieces(fitted: FittedScalar, namePiece: (suffix: string) => string): FittedScalar {
  const { type, offset = 0, isRecoded } = fitted;
  const { encoding } = type;
  const sets = listSets(type).filter(({ masks }) => masks);
  const isOnCounts = type.kind === 'enumerated' || !isCalibrated(type) || sets.every(({ onRaw }) => onRaw);
  if (sets.length === 0 || !isOnCounts || isRecoded || encoding?.kind !== 'integer' || encoding.sizeInBits > 32)
    return fitted;
  const masks = new Set(sets.flatMap((set) => set.masks ?? []).map(({ mask }) => mask));
  const masked = new Map([...masks].map((mask) => [mask, namePiece(`MASK_${mask.toString(16).toUpperCase()}`)]));
  const pieces = [...masked].map(([mask, name]): ScalarPiece => {
    const calibrator = { toEng: asOperation(operate(INPUT, '&', Number(mask))) };
    return { name, offset, type: { kind: 'integer', encoding, calibrator, host: { sizeInBits: 64, signed: true } } };
  });
  return { ...fitted, pieces, masked };
}

function testMasks(alarm: Alarm, { masked }: FittedScalar): Alarm {
  if (!masked || !alarm.masks) return alarm;
  const tests = alarm.masks.map(({ level, mask, expected }): ConditionAlarm => {
    const operand: Operand = { name: masked.get(mask) ?? '', on: 'eng' };
    return { level, when: { kind: 'comparison', operand, operator: '!=', value: expected } };
  });
  return { ...alarm, masks: undefined, conditions: [...(alarm.conditions ?? []), ...tests] };
}

/** The set on the value that Yamcs watches. One that the writer can restate for itself stays as it is. */
function restate(given: Alarm, { source, fitted, report }: AlarmSite): Alarm {
  if (given.change) reportLack(report, 'a limit on its change', 'not raise that alarm');
  const alarm = compact({ ...testMasks(given, fitted), change: undefined });
  const { type } = fitted;
  const labelled = source.kind === 'boolean' ? restateFlag(source) : source;
  const watched = type.kind === 'enumerated' && !fitted.isRecoded ? type : labelled;
  const states = watched.kind === 'enumerated' ? watched.states : undefined;
  const conversion = fitted.isUncalibrated ? 'lost' : findConversion(source);
  const held = ItemReport.held();
  const restated = restateAlarm(alarm, { type: watched, conversion, states }, YAMCS_LIMITS, held.report);
  const isSameValue = !fitted.isRecoded && !fitted.isUncalibrated && type.kind === source.kind;
  const isPlain = splitRanges(restated.ranges).bands.length === 0 && !restated.conditions && !restated.otherStates;
  if (isSameValue && isPlain) return alarm;
  held.passTo(report);
  return restated;
}

/** Yamcs takes no default level in a context, so there each label is listed. */
function listEveryLabel({ otherStates, ...alarm }: Alarm, type: EnumeratedType): Alarm {
  if (!otherStates) return alarm;
  const listed = new Set(alarm.states?.map(({ label }) => label));
  const others = [...new Set(type.states.map(({ label }) => label))].filter((label) => !listed.has(label));
  return { ...alarm, states: [...(alarm.states ?? []), ...others.map((label) => ({ label, level: otherStates }))] };
}

function withContextLabels(type: EnumeratedType): EnumeratedType {
  if (!type.contextAlarms?.some(({ use }) => use.otherStates)) return type;
  const value = findUnlabelled(type);
  const labelled = value === undefined ? type : { ...type, states: [...type.states, { label: NO_LABEL, value }] };
  const contextAlarms = type.contextAlarms.map(({ when, use }) => ({ when, use: listEveryLabel(use, labelled) }));
  return { ...labelled, contextAlarms };
}

/** Yamcs carries line segments on past their ends, where the source has no value to raise an alarm. */
function silenceBeyondSegments({ source, fitted, name }: AlarmSite): Context<Alarm>[] {
  const curve = source.calibrator?.toEng;
  const points = isPlainCurve(curve) && curve.kind === 'spline' && !curve.extrapolate ? curve.points : undefined;
  if (!points || source.contextCalibrators || fitted.isRecoded || listSets(source).some(({ onRaw }) => onRaw))
    return [];
  const operand: Operand = { name, on: 'raw' };
  const { min, max } = encodedRange(source.encoding);
  const first = points[0]?.input ?? min;
  const last = points.at(-1)?.input ?? max;
  const beyond: Condition[] = [];
  if (first > min) beyond.push({ kind: 'comparison', operand, operator: '<', value: first });
  if (last < max) beyond.push({ kind: 'comparison', operand, operator: '>', value: last });
  return beyond.map((when) => ({ when, use: { triggerCount: 1 } }));
}

/** A fitted scalar's type, with its alarms as the limits, labels and contexts that Yamcs checks. */
export function fitAlarms(type: ScalarType, site: AlarmSite): ScalarType {
  const { source, report, types } = site;
  const { alarm, contextAlarms = [] } = source;
  if (!alarm && contextAlarms.length === 0) return type;
  const quiet = compact({ ...type, alarm: undefined, contextAlarms: undefined });
  const isWatched = type.kind === 'integer' || type.kind === 'float' || type.kind === 'enumerated';
  const keepsMeaning = source.kind !== 'enumerated' || type.kind === 'enumerated';
  if (!isWatched || !keepsMeaning)
    return reportLack(report, `an alarm on this ${source.kind} type`, 'not raise it') ?? quiet;

  const contexts = site.hasSamples ? [] : silenceBeyondSegments(site);
  for (const { when, use } of contextAlarms) {
    const { raised, rest } = openOut(restate(use, site), site);
    contexts.push(...raised.map((context) => ({ ...context, when: allOf([when, context.when]) ?? when })), {
      when,
      use: rest,
    });
  }
  const fallback = alarm && openOut(restate(alarm, site), site);
  contexts.push(...(fallback?.raised ?? []));
  const runnable = contexts.flatMap(({ when, use }) => {
    const fitted = fitCondition(when, types);
    if (fitted instanceof Lack) return reportLack(report, fitted.what, 'never use the limits that rest on it') ?? [];
    return { when: fitted, use };
  });
  const alarmed = compact({ ...quiet, alarm: fallback?.rest, contextAlarms: nonEmpty(runnable) });
  // A literal is read at the size of its operand's type.
  if (alarmed.kind === 'float' && runnable.length > contextAlarms.length)
    return { ...alarmed, host: { sizeInBits: 64 } };
  return alarmed.kind === 'enumerated' ? withContextLabels(alarmed) : alarmed;
}
