import { ItemReport } from '../../../../adapt/item-report.js';
import type { NameTable } from '../../../../adapt/names.js';
import {
  compact,
  qualifiedName,
  type Alarm,
  type ChangeAlarm,
  type Diagnostics,
  type NumberType,
  type Operand,
  type Parameter,
} from '../../../../model/index.js';
import { DIALECT_CODES } from '../dialect.js';
import { listSets } from './alarms.js';
import { asOperation, operate, type Formula } from './formulas.js';
import { nameBeside } from './placements.js';

const read = (operand: Operand): Formula => [{ kind: 'operand', operand }];

function isStep({ perSecond, percentage, spanInSeconds }: ChangeAlarm): boolean {
  return !perSecond && !percentage && !spanInSeconds;
}

function mapSets(type: NumberType, replace: (set: Alarm) => Alarm): Pick<NumberType, 'alarm' | 'contextAlarms'> {
  const contextAlarms = type.contextAlarms?.map(({ when, use }) => ({ when, use: replace(use) }));
  return compact({ alarm: type.alarm && replace(type.alarm), contextAlarms });
}

function derive(
  name: Pick<Parameter, 'name' | 'system'>,
  type: NumberType,
  steps: Formula,
  trigger: string,
): Parameter {
  const triggers = [{ kind: 'update', operand: { name: trigger, on: 'eng' } }] as const;
  return { ...name, type, derivations: [{ ...name, formula: asOperation(steps), triggers }] };
}

/**
 * Yamcs has no change alarm, but it can derive the change and put limits on that. It reads a sample that has not
 * come as zero, so a second parameter, which is always 1, keeps the first sample from passing for a change.
 */
export function deriveChange(parameter: Parameter, names: NameTable, diagnostics: Diagnostics): Parameter[] {
  const { type } = parameter;
  if (type.kind !== 'integer' && type.kind !== 'float') return [parameter];
  const sets = listSets(type).filter(({ change }) => change);
  const [first] = sets;
  const span = first?.change?.spanInSamples ?? 1;
  const isAlike = ({ change, onRaw }: Alarm): boolean =>
    !!change && isStep(change) && (change.spanInSamples ?? 1) === span && onRaw === first?.onRaw;
  if (!first || !sets.every(isAlike)) return [parameter];

  const seen = nameBeside(parameter, 'SEEN', names);
  const change = nameBeside(parameter, 'CHANGE', names);
  const value: Operand = { name: qualifiedName(parameter), on: first.onRaw ? 'raw' : 'eng' };
  const difference = operate(read(value), '-', read({ ...value, instance: -span }));
  const formula = operate(difference, '*', read({ name: qualifiedName(seen), on: 'eng', instance: -span }));
  const limits = mapSets(type, (set) => compact({ triggerCount: 1, ranges: set.change?.ranges }));
  ItemReport.about(parameter, diagnostics).note(
    DIALECT_CODES.note,
    `Yamcs will raise its change alarm on ${change.name}`,
  );
  return [
    { ...parameter, type: { ...type, ...mapSets(type, (set) => compact({ ...set, change: undefined })) } },
    derive(seen, { kind: 'integer' }, [{ kind: 'constant', value: 1 }], value.name),
    derive(change, { kind: 'float', ...limits }, formula, qualifiedName(seen)),
  ];
}
