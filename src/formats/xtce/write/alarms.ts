import { findSecondsCurve } from '../../../adapt/curves/index.js';
import { ItemReport } from '../../../adapt/item-report.js';
import type { LimitedValue } from '../../../adapt/limits/capabilities.js';
import { restateAlarm } from '../../../adapt/limits/index.js';
import {
  complement,
  isPlainCurve,
  type Alarm,
  type AlarmLevel,
  type AlarmRange,
  type EnumeratedType,
  type ScalarType,
} from '../../../model/index.js';
import { XTCE_LIMITS, XTCE_1_1_LIMITS } from '../capabilities.js';
import { element, listOf, type Attributes, type Children, type Node } from '../node.js';
import { LEVELS } from '../vocabulary.js';
import { criteria } from './conditions.js';
import { describedElement, differs, type Site } from './site.js';
import { intervalAttributes } from './values.js';

const levelWord = (level: AlarmLevel | 'normal'): string => (level === 'normal' ? level : LEVELS[level].toLowerCase());

/** An alarm inside a range that is open at one end is an alarm outside the rest. */
function preferOutside(range: AlarmRange): AlarmRange {
  const [rest, other] = range.when === 'inside' ? complement(range) : [];
  return rest && !other ? { level: range.level, when: 'outside', ...rest } : range;
}

export function findConversion(type: ScalarType): LimitedValue['conversion'] {
  if (type.contextCalibrators) return 'irregular';
  if ('scale' in type) return (type.calibrator ? undefined : findSecondsCurve(type)) ?? 'irregular';
  return isPlainCurve(type.calibrator?.toEng) ? type.calibrator.toEng : type.calibrator && 'irregular';
}

function levelRanges(name: string, ranges: readonly AlarmRange[], attributes: Attributes = {}): Node | undefined {
  const rangeForm = ranges[0]?.when === 'inside' ? 'inside' : undefined;
  const levels = ranges.map((range) => element(`${LEVELS[range.level]}Range`, intervalAttributes(range)));
  return listOf(name, levels, { ...attributes, rangeForm });
}

/** Splits off the ranges that one element of levels can hold: one to a level, all of one form. */
function splitLevels(source: readonly AlarmRange[]): [levels: AlarmRange[], others: AlarmRange[]] {
  const uniform = source.every(({ when }) => when === source[0]?.when);
  const ranges = uniform ? source : source.map(preferOutside);
  const form = uniform ? source[0]?.when : 'outside';
  const levels = new Map<AlarmLevel, AlarmRange>();
  for (const range of ranges) if (range.when === form && !levels.has(range.level)) levels.set(range.level, range);
  return [[...levels.values()], ranges.filter((range) => levels.get(range.level) !== range)];
}

function numericParts({ ranges = [], change }: Alarm, type: ScalarType, site: Site): Children {
  const [levels, others] = splitLevels(ranges);
  const more = others.map((range) =>
    element('Range', { ...intervalAttributes(range), rangeForm: range.when, level: levelWord(range.level) }),
  );
  const [limits, lostChanges] = splitLevels(change?.ranges ?? []);
  // With no minimum, a maximum would bound a fall too.
  const changes = limits.map((range) => ({ ...range, min: range.min ?? { value: -Infinity, inclusive: true } }));
  if (lostChanges.length > 0) differs(site, 'more than one change limit at a level, or limits of mixed forms');
  const changeRanges =
    type.kind === 'relativeTime' && change?.perSecond
      ? levelRanges('ChangePerSecondAlarmRanges', changes)
      : levelRanges('ChangeAlarmRanges', changes, {
          changeType: change?.perSecond ? 'changePerSecond' : 'changePerSample',
          changeBasis: change?.percentage && 'percentageChange',
          spanOfInterestInSamples: change?.spanInSamples,
          spanOfInterestInSeconds: change?.spanInSeconds,
        });
  return [levelRanges('StaticAlarmRanges', levels), changeRanges, listOf('AlarmMultiRanges', more)];
}

function stateParts({ states = [], otherStates }: Alarm, type: EnumeratedType, site: Site): Children {
  const labels = new Set(type.states.map(({ label }) => label));
  const known = states.filter(({ label }) => labels.has(label));
  if (known.length < states.length) differs(site, 'an alarm on a label that is not a default state');
  const [first] = labels;
  // XTCE 1.1 has no alarm on an enumeration without a list.
  if (site.version === '1.1' && known.length === 0 && first !== undefined)
    known.push({ label: first, level: otherStates ?? 'normal' });
  const listed = known.map(({ label, level }) =>
    element('EnumerationAlarm', { alarmLevel: levelWord(level), enumerationLabel: label }),
  );
  return [listOf('EnumerationAlarmList', listed)];
}

function alarmElement(name: string, given: Alarm, type: ScalarType, match: Node | undefined, site: Site): Node {
  const limited = {
    type,
    conversion: findConversion(type),
    states: type.kind === 'enumerated' ? type.states : undefined,
  };
  const report = ItemReport.named(site.owner, site.source, site.diagnostics);
  const alarm = restateAlarm(given, limited, site.version === '1.1' ? XTCE_1_1_LIMITS : XTCE_LIMITS, report);
  const { triggerCount, clearCount, otherStates, conditions } = alarm;
  const attributes = {
    name: site.version === '1.1' ? undefined : alarm.name,
    minViolations: triggerCount === 1 ? undefined : triggerCount,
    // The schemas' text makes it minViolations when it is absent, though their default is 1.
    minConformance: clearCount ?? (triggerCount > 1 && site.version !== '1.1' ? 1 : undefined),
    defaultAlarmLevel: otherStates && levelWord(otherStates),
  };
  const tests = conditions?.map(({ level, when }) => criteria(`${LEVELS[level]}Alarm`, when, site));
  const parts = type.kind === 'enumerated' ? stateParts(alarm, type, site) : numericParts(alarm, type, site);
  return describedElement(name, alarm, attributes, [listOf('AlarmConditions', tests), ...parts, match], site);
}

export function alarmElements(type: ScalarType, site: Site): Children {
  const contexts = type.contextAlarms?.map(({ when, use }) =>
    alarmElement('ContextAlarm', use, type, criteria('ContextMatch', when, site), site),
  );
  return [
    type.alarm && alarmElement('DefaultAlarm', type.alarm, type, undefined, site),
    listOf('ContextAlarmList', contexts),
  ];
}
