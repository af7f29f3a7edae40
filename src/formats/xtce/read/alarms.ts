import {
  ALARM_LEVELS,
  compact,
  nonEmpty,
  severityOf,
  type Alarm,
  type AlarmRange,
  type Bound,
  type ChangeAlarm,
  type Context,
  type DataType,
  type EnumeratedType,
  type StateAlarm,
} from '../../../model/index.js';
import { parseNumeric, SECONDS_IN } from '../grammar/values.js';
import { at, detach, detachAll, number, peek, take, takeAll, text, type Node } from '../node.js';
import { inverse, LEVELS } from '../vocabulary.js';
import { requireCriteria } from './conditions.js';
import { describe } from './described.js';
import { reportCarried, type XtceScope } from './scope.js';
import { labelOf, readInterval } from './values.js';

const levelOf = inverse(LEVELS);
const RANGE_ELEMENTS = ALARM_LEVELS.map((level) => ({ level, name: `${LEVELS[level]}Range` }));

function readRanges(node: Node | undefined, scope: XtceScope, inside = false): AlarmRange[] {
  if (!node) return [];
  const when = text(node, 'rangeForm') === 'inside' || inside ? 'inside' : 'outside';
  const unit = SECONDS_IN[text(node, 'timeUnits') ?? ''];
  const scaled = (end: Bound | undefined): Bound | undefined =>
    end && unit ? { ...end, value: Number(end.value) * unit } : end;
  const ranges: AlarmRange[] = [];
  for (const { level, name } of RANGE_ELEMENTS) {
    for (const range of takeAll(node, name)) {
      // In the profile, a value on a limit is in alarm, whatever the attribute is called.
      const { min, max } = readInterval(range, scope.profile ? when === 'inside' : undefined);
      ranges.push(compact({ level, when, min: scaled(min), max: scaled(max) }));
    }
  }
  return ranges;
}

function readMultiRanges(node: Node | undefined): AlarmRange[] {
  return (node?.children ?? []).flatMap((range): AlarmRange[] => {
    const level = levelOf(range.attributes.level);
    if (!level) return [];
    range.taken = true;
    text(range, 'level');
    return [{ level, when: text(range, 'rangeForm') === 'inside' ? 'inside' : 'outside', ...readInterval(range) }];
  });
}

/** XTCE tests the size of a change, so a limit that is given only as a maximum bounds a fall as well as a rise. */
function readChangeRanges(node: Node, scope: XtceScope): AlarmRange[] {
  const oneSided = node.children.filter(({ attributes }) => !(attributes.minInclusive ?? attributes.minExclusive));
  const levels = new Set(scope.profile ? [] : oneSided.map(({ name }) => levelOf(name.replace(/Range$/, ''))));
  return readRanges(node, scope).map((range) => {
    if (!range.max || range.min || !levels.has(range.level)) return range;
    const { value, inclusive } = range.max;
    const [low, high] = value < 0 ? [value, -value] : [value === 0 ? 0 : -value, value];
    return { ...range, min: { value: low, inclusive }, max: { value: high, inclusive } };
  });
}

function readChange(alarm: Node, scope: XtceScope): ChangeAlarm | undefined {
  const node = take(alarm, 'ChangeAlarmRanges') ?? take(alarm, 'ChangePerSecondAlarmRanges');
  if (!node) return undefined;
  return compact({
    ranges: readChangeRanges(node, scope),
    perSecond: text(node, 'changeType') !== 'changePerSample' || undefined,
    percentage: text(node, 'changeBasis') === 'percentageChange' || undefined,
    spanInSamples: number(node, 'spanOfInterestInSamples'),
    spanInSeconds: number(node, 'spanOfInterestInSeconds') || undefined,
  });
}

/** An alarm that names a value is put on its label, unless other values with that label differ from it. */
function readStateAlarms(alarm: Node, type: EnumeratedType, scope: XtceScope): [StateAlarm[], AlarmRange[]] {
  const labels = new Set(type.states.map(({ label }) => label));
  const listed = takeAll(take(alarm, 'EnumerationAlarmList')).map((node) => {
    const written = text(node, 'enumerationLabel') ?? '';
    const value = scope.profile || !labels.has(written) ? parseNumeric(written) : undefined;
    if (value === undefined && !labels.has(written)) {
      const message = `the alarm names ${written}, which is not a state`;
      scope.reading.diagnostics.breach('xtce-unknown-label', message, at(node));
    }
    const level = levelOf(text(node, 'alarmLevel')) ?? ('normal' as const);
    return { value, level, label: value === undefined ? written : labelOf(type, value) };
  });
  const levelByValue = new Map(listed.map(({ value, level }) => [value, level]));
  const levelsByLabel = new Map<string | undefined, Set<string | undefined>>();
  for (const { label, value, maxValue } of type.states) {
    const levels = levelsByLabel.get(label) ?? new Set();
    levelsByLabel.set(label, levels.add(maxValue === undefined ? levelByValue.get(value) : undefined));
  }
  const states = new Map<string, StateAlarm>();
  const ranges: AlarmRange[] = [];
  for (const { value, level, label } of listed) {
    const levels = levelsByLabel.get(label);
    if (label !== undefined && (value === undefined || (levels?.size === 1 && levels.has(level)))) {
      if (!states.has(label)) states.set(label, { label, level });
    } else if (value !== undefined && level !== 'normal') {
      ranges.push({ level, when: 'inside', min: { value, inclusive: true }, max: { value, inclusive: true } });
    }
  }
  return [[...states.values()], ranges];
}

function readAlarm(node: Node, type: DataType, scope: XtceScope): Alarm {
  const triggerCount = number(node, 'minViolations') ?? 1;
  const name = text(node, 'name');
  const clearCount = number(node, 'minConformance');
  // A disabled alarm senses nothing, so its parts are only carried.
  if (node.attributes.disabled) return describe(node, { name, triggerCount, clearCount });
  const inside = scope.profile && peek(node, 'CustomAlarm')?.attributes.name === 'OutsideAlarm';
  if (inside) detach(node, 'CustomAlarm');
  for (const part of node.children) {
    if (part.name !== 'CustomAlarm' && part.name !== 'StringAlarmList') continue;
    reportCarried(`${part.name} is carried, but raises no alarm here`, node, scope);
  }
  const [states, valueRanges] = type.kind === 'enumerated' ? readStateAlarms(node, type, scope) : [[], []];
  const ranges = [
    ...readRanges(take(node, 'StaticAlarmRanges'), scope, inside),
    ...readMultiRanges(take(node, 'AlarmMultiRanges')),
    ...valueRanges,
  ];
  const conditions = takeAll(take(node, 'AlarmConditions')).map((condition) => ({
    level: levelOf(condition.name.replace(/Alarm$/, '')) ?? 'emergency',
    when: requireCriteria(condition, scope),
  }));
  return describe(node, {
    name,
    triggerCount,
    clearCount,
    ranges: nonEmpty(ranges.sort((a, b) => severityOf(a.level) - severityOf(b.level))),
    states: nonEmpty(states),
    otherStates: type.kind === 'enumerated' ? levelOf(text(node, 'defaultAlarmLevel')) : undefined,
    conditions: nonEmpty(conditions),
    change: readChange(node, scope),
  });
}

export function readAlarms(
  node: Node,
  type: DataType,
  scope: XtceScope,
): { alarm?: Alarm; contextAlarms?: readonly Context<Alarm>[] } {
  const standing = detach(node, 'DefaultAlarm');
  const contexts = detachAll(take(node, 'ContextAlarmList')).map((context) => ({
    when: requireCriteria(take(context, 'ContextMatch'), scope),
    use: readAlarm(context, type, scope),
  }));
  return compact({ alarm: standing && readAlarm(standing, type, scope), contextAlarms: nonEmpty(contexts) });
}
