import {
  nonEmpty,
  type Alarm,
  type AlarmRange,
  type Calibrator,
  type Curve,
  type DataType,
  type Described,
  type Member,
  type ScalarType,
  type State,
  type TimeType,
  type Value,
} from '../../model/index.js';
import { h, joined, type Html } from '../html/markup.js';
import { badge, counted, facts, section, table, type LabelledValue, type HtmlRow } from '../html/parts.js';
import { isOnRaw } from './curves.js';
import { bothDescriptions } from './descriptions.js';
import * as phrases from './phrases.js';
import { nameCheck } from '../../codec/checks/methods.js';
import type { Website } from './site.js';
import { choicesOf, typeFigures, type LabelledSet } from './type-figures.js';

export function validText({ validRanges = [] }: ScalarType): string {
  const name = (on: string): string => (on === 'raw' ? 'raw' : 'value');
  return validRanges
    .map((range) => (range.excluded ? phrases.outsideText : phrases.insideText)(range, name(range.on)))
    .join(', or ');
}

function timeFacts(site: Website, { epoch, relativeTo, scale, offset, fine }: TimeType): LabelledValue[] {
  return [
    ['Counts from', relativeTo ? phrases.operandPhrase(site, relativeTo) : epoch],
    ['Seconds a count', scale],
    ['Offset', !!offset && `${offset} s`],
    ['Fine part', fine && `the low ${counted(fine.sizeInBits, 'bit')}, ${fine.ticksPerSecond} ticks a second`],
  ];
}

export function typeFacts(site: Website, type: DataType): LabelledValue[] {
  const head: LabelledValue[] = [
    ['Type', [phrases.typeText(type), type.name && [' ', h('small', type.name)]]],
    ['About the type', bothDescriptions(site, type)],
  ];
  if (type.kind === 'aggregate') return head;
  if (type.kind === 'array') {
    const sizes = type.dimensions.map((size) => phrases.integerPhrase(site, size));
    return [...head, ['Elements', joined(sizes, ' × ')], ...typeFacts(site, type.element).slice(1)];
  }
  const { encoding, units = [] } = type;
  const otherUnitNames = units.flatMap((unit) => phrases.unitNames(unit)[1] ?? []).join(', ');
  const size = encoding?.sizeInBits;
  const bits =
    size !== undefined &&
    (typeof size === 'number' ? counted(size, 'bit') : ['(', phrases.integerPhrase(site, size), ') bits']);
  return [
    ...head,
    ['Encoding', encoding && joined([bits, phrases.encodingText(encoding)])],
    ['Units', joined([phrases.unitsText(type), otherUnitNames && h('small', otherUnitNames)], ' ')],
    ['Valid when', validText(type)],
    ['Size', type.sizeRange && phrases.insideText(type.sizeRange, type.kind === 'string' ? 'characters' : 'bytes')],
    ['Computed as', type.checks?.map(nameCheck).join(', ')],
    [
      'Labels',
      type.kind === 'boolean' &&
        joined([type.falseLabel && `false is ${type.falseLabel}`, type.trueLabel && `true is ${type.trueLabel}`]),
    ],
    ['Other values', type.kind === 'enumerated' && type.open && 'Plain numbers are accepted too'],
    ...(type.kind === 'absoluteTime' || type.kind === 'relativeTime' ? timeFacts(site, type) : []),
  ];
}

function about(site: Website, set: Described & { readonly name?: string }): Html {
  return joined([set.name && h('code', set.name), bothDescriptions(site, set)], ' ');
}

function calibrationRow(site: Website, { use, label }: LabelledSet<Calibrator>): HtmlRow {
  const direction = (curve: Curve | undefined, input: string, output: string): Html => {
    const points = curve?.kind === 'spline' && curve.points.map((point) => [point.input, point.output]);
    const list = points && h('details', h('summary', 'Points'), table([input, output], points));
    return curve && h('div', `${output} = `, phrases.curvePhrase(site, curve, input), list);
  };
  return [label, [direction(use.toEng, 'raw', 'value'), direction(use.toRaw, 'value', 'raw')], about(site, use)];
}

function rangeText(range: AlarmRange, name: string): string {
  return (range.when === 'inside' ? phrases.insideText : phrases.outsideText)(range, name);
}

function alarmParts(site: Website, type: ScalarType, alarm: Alarm): (readonly [level: string, when: Html])[] {
  const { ranges = [], states = [], otherStates, masks = [], conditions = [], change } = alarm;
  const name = isOnRaw(type, alarm) ? 'raw' : 'value';
  const span = change?.spanInSeconds ? `${change.spanInSeconds} s` : counted(change?.spanInSamples ?? 1, 'sample');
  const changeNote = ` (of the ${name === 'raw' ? 'raw ' : ''}value, ${change?.percentage ? 'in percent, ' : ''}${change?.perSecond ? 'a second, ' : ''}over ${span})`;
  return [
    ...ranges.map((range) => [range.level, rangeText(range, name)] as const),
    ...states.map(({ level, label }) => [level, `the state is ${label}`] as const),
    ...(otherStates ? [[otherStates, 'the state is any other'] as const] : []),
    ...masks.map(
      ({ level, mask, expected }) =>
        [level, `(${name} & ${phrases.hexText(mask)}) ≠ ${phrases.hexText(expected)}`] as const,
    ),
    ...conditions.map(({ level, when }) => [level, phrases.conditionPhrase(site, when)] as const),
    ...(change?.ranges ?? []).map(
      (range) => [range.level, [rangeText(range, 'change'), h('span.note', changeNote)]] as const,
    ),
  ];
}

function alarmRow(site: Website, type: ScalarType, { use, label }: LabelledSet<Alarm>): HtmlRow {
  const parts = alarmParts(site, type, use).map(([level, when]) =>
    h('div.level', badge(level === 'normal' ? 'good' : level, level), h('span', when)),
  );
  const clears = use.clearCount !== undefined && h('small', `clears after ${use.clearCount}`);
  const after = parts.length > 0 && [counted(use.triggerCount, 'sample'), clears];
  return [label, parts.length > 0 ? parts : 'Not checked', after, about(site, use)];
}

function statesTable(site: Website, { use, label }: LabelledSet<readonly State[]>): Html {
  const rows = use.map((state) => [
    state.maxValue === undefined ? state.value : `${state.value} to ${state.maxValue}`,
    h('code', state.label),
    bothDescriptions(site, state),
  ]);
  return [label && h('h3', label), table(['Raw', 'State', 'Description'], rows)];
}

/** What a type says beyond its facts: calibrations, limits, states and members. */
export function typeSections(site: Website, type: DataType): Html {
  if (type.kind === 'array') return typeSections(site, type.element);
  if (type.kind === 'aggregate') {
    const members = type.members.map((member) => nestedValue(site, member, member.initialValue));
    return section('Members', members);
  }
  const calibrators = choicesOf(site, type.contextCalibrators, type.calibrator);
  const alarms = choicesOf(site, type.contextAlarms, type.alarm);
  const states = type.kind === 'enumerated' ? choicesOf(site, type.contextStates, nonEmpty(type.states)) : [];
  const stateTables = states.map((choice) => statesTable(site, choice));
  const calibrationRows = calibrators.map((choice) => calibrationRow(site, choice));
  const alarmRows = alarms.map((choice) => alarmRow(site, type, choice));
  const calibrationTitle = alarms.length === 0 ? 'Calibration' : 'Calibration and limits';
  return [
    section('States', stateTables),
    section(
      calibrators.length === 0 ? 'Limits' : calibrationTitle,
      typeFigures(site, type, calibrators, alarms),
      table(['Applies', 'Calibration', 'Description'], calibrationRows),
      table(['Applies', 'Level, and when it holds', 'Raised after', 'Description'], alarmRows),
    ),
  ];
}

/** The line that gives an initial value, where there is one. */
export function initialFact(value: Value | undefined): LabelledValue {
  return ['Initial value', value !== undefined && phrases.valueText(value)];
}

/** A member or an argument, in full. */
export function nestedValue(site: Website, value: Member, initialValue?: Value): Html {
  const description = bothDescriptions(site, value);
  const own = facts([...typeFacts(site, value.type), initialFact(initialValue)]);
  return h('div.member', h('h3', value.name), description, own, typeSections(site, value.type));
}
