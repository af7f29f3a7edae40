import { groupBy } from '../../../../model/groups.js';
import { sameData, type Alarm, type Context } from '../../../../model/index.js';
import { factOf } from '../../facts.js';
import { MAX_FLOAT_CELL, MONITORING } from '../defaults.js';
import { withFacts, type SomeCells } from '../facts.js';
import { isUnbounded } from './bounds.js';
import type { ControlGroups } from './control-groups.js';
import { hasStates, isNumber } from './leaves.js';
import { NO_LIMITS, expectedCells, limitCells, type ExpectedCells, type LimitCells } from './limits.js';
import { SetNumbers, hintOf, reportTooManySets, switchOf, tokensOf, type LeafWriting } from './sets.js';

type Cells = LimitCells | ExpectedCells;
type Tagged = Context<Alarm> & { readonly token: string };

const isSilent = ({ triggerCount, name, source, ...parts }: Alarm): boolean => Object.keys(parts).length === 0;

/** `members` are the contexts of one group. Several follow the switch, and the last has the group's condition alone. */
function writeMembership(
  writing: LeafWriting,
  groups: ControlGroups,
  members: readonly Tagged[],
  ungrouped: readonly (Alarm | undefined)[],
  numberOf: (context: Tagged) => number | undefined,
): void {
  const { target, leaf } = writing;
  const last = members.at(-1);
  if (!last) return;
  const id = last.token.slice(0, last.token.lastIndexOf(':'));
  const follows = members.every(({ use }, at) => sameData(use, ungrouped[at]) || (!ungrouped[at] && isSilent(use)));
  const isOwn = !last.token.endsWith('*') || (!follows && members.length === 1);
  if (!isOwn && !follows)
    leaf.report.warn('hosc-alarm-changed', `in group ${id} it follows its switch and its default set`);
  const cells = groups.join(writing, id, last.when);
  const MSID_SET_NUM = cells && isOwn ? numberOf(last) : undefined;
  if (cells && (!isOwn || MSID_SET_NUM !== undefined))
    target.add('groupContent', { ...cells, MSID: leaf.msid, MSID_SET_NUM });
  else leaf.report.warn('hosc-switch-lost', `its place in group ${id} is lost: no group or no set can hold it`);
}

function writeSet({ target, leaf }: LeafWriting, number: number, cells: Cells, byState: boolean): void {
  const { parameter, msid: MSID } = leaf;
  const table = byState ? 'expectedState' : 'limit';
  const noted = withFacts(table, MONITORING, parameter.annotations, `${table}.${number}.`);
  // An empty tolerance means the same as 0.
  const monitoring = {
    EM_ALL_SAMP_FLAG: noted.EM_ALL_SAMP_FLAG ?? 'N',
    TOLER: cells.TOLER || (noted.TOLER === undefined ? undefined : 0),
  };
  if (!target.isNative && 'WARNING_HIGH' in cells && cells.WARNING_HIGH === MAX_FLOAT_CELL && isUnbounded(leaf)) {
    const message = `a set needs a limit, so in set ${number} a value from ${MAX_FLOAT_CELL} up is in alarm`;
    leaf.report.warn('hosc-alarm-changed', message);
  }
  if (byState) target.add('expectedState', { ...cells, ...monitoring, MSID, ES_SET_NUM: number });
  else target.add('limit', { ...cells, ...monitoring, MSID, LIMIT_SET_NUM: number });
}

/** Writes a measurement's limits or expected states, and gives the cells of its own row that name them. */
export function writeAlarms(writing: LeafWriting, groups: ControlGroups): SomeCells<'measurement'> {
  const { target, leaf } = writing;
  const { parameter, msid: MSID } = leaf;
  const { alarm, contextAlarms = [] } = parameter.type;
  if (!alarm && contextAlarms.length === 0) return {};
  const byState = hasStates(parameter.type);
  if (!isNumber(leaf) || (byState && leaf.encoding.kind !== 'integer')) {
    return leaf.report.warn('hosc-alarm-lost', `its alarms are lost, since ${leaf.dataType} can have none`) ?? {};
  }
  const converted = new Map<Alarm, Cells | undefined>();
  const cellsOf = (set: Alarm): Cells | undefined => {
    if (!converted.has(set)) converted.set(set, byState ? expectedCells(writing, set) : limitCells(writing, set));
    return converted.get(set);
  };
  const tokens = tokensOf(factOf(parameter, 'alarmSets'), contextAlarms);
  const tagged = contextAlarms.map((context, at): Tagged => ({ ...context, token: tokens[at + 1] ?? '' }));
  const switched = tagged.filter(({ token }) => token !== 'off' && !token.includes(':'));
  const standard = alarm && (target.isNative || !isSilent(alarm)) ? cellsOf(alarm) : undefined;
  const hinted = switched.map(({ when, use, token }) => {
    const cells = cellsOf(use);
    return { when, use: cells && { cells, hint: hintOf(token) } };
  });
  const { by, rows } = switchOf<Cells>(writing, 'alarms', hinted, standard ?? (byState ? undefined : NO_LIMITS));

  const kept = byState
    ? target.restore(parameter, 'expectedState', { MSID }).map((row) => row.ES_SET_NUM)
    : target.restore(parameter, 'limit', { MSID }).map((row) => row.LIMIT_SET_NUM);
  const numbers = new SetNumbers<Cells>(tokens.map(hintOf), new Set(kept));
  const standardNumber = standard && numbers.number({ cells: standard, hint: hintOf(tokens[0]) });
  for (const row of rows) {
    const number = numbers.number(row, true);
    if (number === undefined) reportTooManySets(writing, 'alarms');
    else if (byState) target.add('expectedStateSwitch', { MSID, ES_SET_NUM: number, ...row.selector });
    else target.add('limitSwitch', { MSID, LIMIT_SET_NUM: number, ...row.selector });
  }
  for (const members of groupBy(
    tagged.filter(({ token }) => token.includes(':')),
    ({ token }) => token,
  ).values()) {
    writeMembership(writing, groups, members, [...switched.map(({ use }) => use), alarm], ({ use, token }) => {
      const cells = cellsOf(use);
      return cells && numbers.number({ cells, hint: hintOf(token) });
    });
  }
  for (const [number, cells] of [...numbers.sets].sort(([a], [b]) => a - b)) writeSet(writing, number, cells, byState);
  return byState
    ? { ES_DEFAULT_SET_NUM: standardNumber, ES_SWITCH_MSID: by?.msid }
    : { LIMIT_DEFAULT_SET_NUM: standardNumber, LIMIT_SWITCH_MSID: by?.msid };
}
