import {
  allOf,
  compact,
  nonEmpty,
  between,
  changeBeyond,
  type Alarm,
  type AlarmRange,
  type ScalarType,
} from '../../../../model/index.js';
import type { Row } from '../../delivery/index.js';
import { SENSING, type SensingTable } from '../../tables/measurement-tables.js';
import { MONITORING, whenSampled } from '../defaults.js';
import type { Facts } from '../facts.js';
import { activation } from './control-groups.js';
import {
  contextsOf,
  setList,
  switchChoices,
  type SetChoice,
  type NumberedSet,
  type SetsByNumber,
} from './selectors.js';
import type { Measurement, TlmSource } from './source.js';

const NO_SENSING: Alarm = { triggerCount: 1 };

/** A value equal to a limit is in alarm. */
function limits(level: AlarmRange['level'], low: number | undefined, high: number | undefined): AlarmRange[] {
  const allowed = between(low, high, 'exclusive');
  return allowed ? [{ level, when: 'outside', ...allowed }] : [];
}

function limitAlarm(row: Row<'limit'>): Omit<Alarm, 'triggerCount'> {
  const ranges = [
    ...limits('caution', row.CAUTION_LOW, row.CAUTION_HIGH),
    ...limits('warning', row.WARNING_LOW, row.WARNING_HIGH),
  ];
  // The delta is the greatest change that is expected, so only a greater one is reported.
  const change = row.DELTA === undefined ? undefined : changeBeyond(Math.abs(row.DELTA), 'emergency');
  return compact({ ranges: nonEmpty(ranges), change });
}

function stateAlarm(source: TlmSource, row: Row<'expectedState'>): Omit<Alarm, 'triggerCount'> {
  const label = row.EXPECTED_STATE ?? '';
  if (!label) source.about('expectedState', row).error('hosc-incomplete-row', 'it names no state');
  return { states: [{ label, level: 'normal' }], otherStates: 'warning' };
}

function setsOf(source: TlmSource, msid: string, table: SensingTable, facts: Facts): SetsByNumber<Alarm> {
  const sets = new Map<number, NumberedSet<Alarm>>();
  for (const row of source.where(table, 'MSID', msid)) {
    const number = 'ES_SET_NUM' in row ? row.ES_SET_NUM : row.LIMIT_SET_NUM;
    const parts = 'ES_SET_NUM' in row ? stateAlarm(source, row) : limitAlarm(row);
    const TOLER = Math.max(0, row.TOLER ?? 0);
    const take = (): void => {
      facts.differences(row, { ...MONITORING, TOLER }, `${table}.${number}.`);
      source.use([row]);
    };
    sets.set(number, { number, value: { triggerCount: TOLER + 1, ...parts }, take });
  }
  return sets;
}

/** Section 2.29: an active group's own set, else what the switch or the default gives; with no group active, nothing. */
function groupChoices(
  source: TlmSource,
  msid: string,
  sets: SetsByNumber<Alarm>,
  ungrouped: readonly SetChoice<Alarm>[],
  standard: Alarm | undefined,
): SetChoice<Alarm>[] {
  const members = source.where('groupContent', 'MSID', msid).toSorted((a, b) => (a.GROUP_ID < b.GROUP_ID ? -1 : 1));
  const choices = members.flatMap((member): SetChoice<Alarm>[] => {
    const group = source.find('controlGroup', member.GROUP_ID);
    const own = sets.get(member.MSID_SET_NUM);
    if (!group || (!own && member.MSID_SET_NUM !== undefined)) {
      const message = `its ${group ? 'set' : 'group'} is not delivered, so it is not applied`;
      return source.about('groupContent', member).warn('hosc-group-unused', message) ?? [];
    }
    const when = activation(source, group, member);
    source.use([member]);
    own?.take();
    const token = `${group.GROUP_ID.replaceAll(' ', '_')}:${own?.number ?? '*'}`;
    if (own) return [{ when, use: own.value, token }];
    const switched = ungrouped.map((choice) => ({ when: allOf([when, choice.when]) ?? when, use: choice.use, token }));
    return [...switched, { when, use: standard ?? NO_SENSING, token }];
  });
  return choices.length > 0 ? [...choices, { when: whenSampled(msid), use: NO_SENSING, token: 'off' }] : [];
}

export interface Sensing extends Pick<ScalarType, 'alarm' | 'contextAlarms'> {
  /** The columns of the measurement's row that these hold. */
  readonly held: readonly string[];
}

export function readAlarms(source: TlmSource, row: Measurement, table: SensingTable, facts: Facts): Sensing {
  const sets = setsOf(source, row.MSID, table, facts);
  if (sets.size === 0) return { held: [] };
  const { switchColumn, defaultColumn } = SENSING[table];
  const switched = switchChoices(source, `${table}Switch`, row.MSID, row[switchColumn], sets);
  const standard = sets.get(row[defaultColumn]);
  standard?.take();
  const choices = [...groupChoices(source, row.MSID, sets, switched, standard?.value), ...switched];
  facts.set('alarmSets', setList(standard?.number, choices));
  return {
    alarm: standard?.value,
    contextAlarms: contextsOf(choices),
    held: [...(standard ? [defaultColumn] : []), ...(switched.length > 0 ? [switchColumn] : [])],
  };
}
