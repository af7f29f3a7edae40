import { conditionIntervals, findSoleOperand } from '../../../adapt/conditions.js';
import {
  conjunctsOf,
  contains,
  findState,
  integerRange,
  isNumeric,
  leafNameOf,
  type Condition,
  type Operand,
  type ScalarType,
} from '../../../model/index.js';
import { DECK_COUNTER, deckLength, FRAMES_PER_CYCLE, keyOf } from '../names.js';

/** The values that CASE's four characters hold. */
const CASE_RANGE = { min: -999, max: 9999 };
/** The records that one sample may become when its condition is spelled out case by case. */
const MAX_CASES = 512;

/** What one record can test: a SWITCH, and then a deck's slot. */
export interface RecordTest {
  readonly switch?: { readonly id: string; readonly value: number };
  readonly deck?: { readonly length: number; readonly slot: number };
}

/** Tests that must all hold, the outermost first. */
export type Route = readonly RecordTest[];

/** The BLOCK_ID and type of a parameter, if its DN is a whole number. */
export type FindSwitch = (name: string) => { readonly id: string; readonly type: ScalarType } | undefined;

function isRaw({ on }: Operand, type: ScalarType): boolean {
  return on === 'raw' || (type.kind === 'integer' && !type.calibrator && !type.contextCalibrators);
}

/** A condition on one parameter, as a test of its DN. */
function predicateOf(condition: Condition, type: ScalarType): ((dn: number) => boolean) | undefined {
  if (condition.kind === 'periodic') {
    return isRaw(condition.operand, type) ? (dn) => dn % condition.period === condition.phase : undefined;
  }
  if (condition.kind === 'all' || condition.kind === 'any') {
    const parts = condition.conditions.flatMap((part) => predicateOf(part, type) ?? []);
    if (parts.length < condition.conditions.length) return undefined;
    return (dn) => parts[condition.kind === 'all' ? 'every' : 'some']((part) => part(dn));
  }
  if (condition.kind !== 'comparison') return undefined;
  const { operand, operator, value } = condition;
  if (isRaw(operand, type)) {
    const intervals = isNumeric(value) ? conditionIntervals(condition, []) : undefined;
    return intervals && ((dn) => intervals.some((interval) => contains(interval, dn)));
  }
  if (operator !== '==' && operator !== '!=') return undefined;
  if (type.kind === 'boolean' && typeof value === 'boolean')
    return (dn) => ((dn !== 0) === value) === (operator === '==');
  if (type.kind !== 'enumerated' || type.contextStates || type.calibrator) return undefined;
  return (dn) => {
    const label = findState(type.states, dn)?.label;
    return label !== undefined && (label === value) === (operator === '==');
  };
}

function testsOf(condition: Condition, find: FindSwitch): RecordTest[] | undefined {
  const operand = findSoleOperand(condition);
  const found = operand && find(leafNameOf(operand));
  if (!found) return undefined;
  const { id, type } = found;
  if (condition.kind === 'periodic' && keyOf(id) === DECK_COUNTER && isRaw(operand, type)) {
    const { period, phase } = condition;
    if (Number.isInteger(FRAMES_PER_CYCLE / period) && deckLength(FRAMES_PER_CYCLE / period) && phase < period) {
      return [{ deck: { length: period, slot: phase } }];
    }
  }
  const fits = (value: unknown): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value >= CASE_RANGE.min && value <= CASE_RANGE.max;
  if (condition.kind === 'comparison' && condition.operator === '==' && isRaw(operand, type)) {
    return fits(condition.value) ? [{ switch: { id, value: condition.value } }] : undefined;
  }
  const holds = predicateOf(condition, type);
  if (!holds || type.encoding?.kind !== 'integer') return undefined;
  const { min, max } = integerRange(type.encoding);
  const listed = type.kind === 'enumerated' && condition.kind === 'comparison' && operand.on === 'eng';
  const complete = listed
    ? type.states.every(({ value, maxValue = value }) => fits(value) && fits(maxValue))
    : fits(min) && fits(max);
  if (!complete) return undefined;
  const tests: RecordTest[] = [];
  const last = Math.min(Number(max), CASE_RANGE.max);
  for (let value = Math.max(Number(min), CASE_RANGE.min); value <= last; value++) {
    if (holds(value)) tests.push({ switch: { id, value } });
  }
  return tests;
}

/** A slot joins the SWITCH before it in one record, unless that SWITCH is the counter itself. */
function extend(route: Route, test: RecordTest): Route {
  const last = route.at(-1);
  const joins = last && !last.deck && test.deck && keyOf(last.switch?.id) !== DECK_COUNTER;
  return joins ? [...route.slice(0, -1), { ...last, ...test }] : [...route, test];
}

/** The ways in which a condition can hold, no two at once. Undefined when records cannot say it. */
export function routesOf(condition: Condition | undefined, find: FindSwitch): Route[] | undefined {
  let routes: Route[] = [[]];
  for (const part of conjunctsOf(condition)) {
    const tests = testsOf(part, find);
    if (!tests || routes.length * tests.length > MAX_CASES) return undefined;
    routes = routes.flatMap((route) => tests.map((test) => extend(route, test)));
  }
  return routes;
}
